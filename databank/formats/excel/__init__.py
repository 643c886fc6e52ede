"""Open a workbook safely, as grids of cells. What the cells mean is for the other readers to say."""
