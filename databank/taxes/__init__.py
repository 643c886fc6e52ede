"""Tax rates: corrected to the published revenue, and moved by legislated changes."""
