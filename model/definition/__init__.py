"""What a model is: its files and their dialects, equation codes, ordering and variable lists."""
