"""The update without Dagster: the stages, what is due, and the state of one update."""
