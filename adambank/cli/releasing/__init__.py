"""Manage the vintages."""
