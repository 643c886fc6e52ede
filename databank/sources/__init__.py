"""The sources that a workspace names, and how they become basis series."""
