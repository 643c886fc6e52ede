"""Where a figure comes from, and what depends on a series."""
