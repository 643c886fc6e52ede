"""Carry the exogenous series to the horizon."""
