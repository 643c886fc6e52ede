"""What the store keeps over the years: the sources' content, a vintage's workspace, and what may be removed."""
