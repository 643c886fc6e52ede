"""Vintages and runs on disk, and which vintage is current."""
