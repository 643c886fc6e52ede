"""Name many cells of a file in few words: as ranges of a sheet, or as runs of lines."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from adambank.databank.formats.excel.workbook import column_letters


def cell_ranges(rows: list[int], columns: list[int]) -> Iterator[str]:
    """Such as C5:D6. Rows and columns count from 1."""
    for top, bottom in _runs(rows):
        for left, right in _runs(columns):
            yield ":".join(dict.fromkeys((f"{column_letters(left)}{top}", f"{column_letters(right)}{bottom}")))


def line_numbers(numbers: NDArray[np.int64]) -> str:
    """Such as `lines 2,3,7-12`. A cell that the list leaves out has no positive number."""
    lines = np.unique(numbers[numbers > 0]).tolist()
    if not lines:
        return "no line, which means 0"
    runs = [("-" if run[1] > run[0] + 1 else ",").join(map(str, dict.fromkeys(run))) for run in _runs(lines)]
    return ("line " if len(lines) == 1 else "lines ") + ",".join(runs)


def _runs(numbers: list[int]) -> list[list[int]]:
    """The first and last of each unbroken run."""
    runs: list[list[int]] = []
    for number in sorted(numbers):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return runs
