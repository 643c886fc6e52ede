"""Lay one file of shocks on a solution: what lapses, what has no effect, and how its paths are settled."""
