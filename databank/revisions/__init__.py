"""What differs between two banks, and why."""
