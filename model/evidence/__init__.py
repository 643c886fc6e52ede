"""How well a model does: back-tests, stochastic simulation, and the evidence that an update keeps for the report."""
