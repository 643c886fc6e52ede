"""The ways to split the change in one figure: by inputs, terms, a chain's components or a balancing."""
