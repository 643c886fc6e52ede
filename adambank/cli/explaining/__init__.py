"""Explain a figure or a revision."""
