"""Read input-output tables as their publishers give them, before any key is applied."""
