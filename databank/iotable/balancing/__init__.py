"""Estimate the cells of a table from its row and column totals, and judge the estimates."""
