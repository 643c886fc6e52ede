"""Dagster's objects, one file a topic. They only wire the routine together."""
