"""Estimate a model's coefficients, test their stability, and propose them."""
