"""Start a workspace and keep it up to date."""
