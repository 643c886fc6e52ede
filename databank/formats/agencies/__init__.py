"""Readers of the formats that statistical agencies publish. Each follows its standard, and guesses nothing."""
