"""A table of two rows and two columns for 2001, with series for 2000-2003."""

CELLS = "row,column,value\nX,C,40\nX,I,20\nM,C,20\nM,I,10\nX,total,60\nM,total,30\ntotal,C,60\ntotal,I,30\n"
SETTINGS = """
first_year = 2000
last_data_year = 2003
[sources.table]
files = "table.csv"
format = "cells"
year = 2001
[tables.io]
source = "table"
rows = "[X, M]"
columns = "[C, I]"
row_total = "{row}"
column_total = "{column}"
[sources.series]
files = "series.csv"
"""


def economy(settings, cells=CELLS, files=None, **series):
    """The workspace's files. Each series has four figures, or None for a missing one."""
    years = [[2000 + at, *(own[at] for own in series.values())] for at in range(4)]
    lines = [",".join("" if cell is None else str(cell) for cell in row) for row in [["period", *series], *years]]
    sources = {"sources/table.csv": cells, "sources/series.csv": "\n".join(lines)}
    return {"adambank.toml": SETTINGS + settings, **sources, **(files or {})}
