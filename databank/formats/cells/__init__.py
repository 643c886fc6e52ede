"""What the text of one cell says: a period, a figure or a label."""
