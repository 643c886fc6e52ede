"""Read the bank, and exchange files."""
