"""One forecast beside an earlier one: what has changed, and why."""
