"""The formula language: Gekko's FRML with sets, loops and period windows. Parsed, never `eval`ed."""
