"""Estimate a model's coefficients, and gather the evidence on how well it does."""
