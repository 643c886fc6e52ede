"""What the parser of statements is built from: tokens, loop variables, and expressions in both dialects."""
