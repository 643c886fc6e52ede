"""Optimal control: the lines that ask for it, and the search for the instruments that give the least loss."""
