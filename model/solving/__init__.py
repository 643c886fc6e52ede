"""Solving a model: machine code, systems of equations and Newton's method."""
