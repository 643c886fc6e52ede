"""Call compiled equations from Python. kernels.ll describes the tasks and the loops; the calls release the GIL."""

from collections.abc import Callable, Sequence
from ctypes import CFUNCTYPE, c_double, c_int64, c_void_p
from functools import cache
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from adambank.model.solving.machine_code.compiler import addresses_of, compile_module
from adambank.model.solving.machine_code.shapes import Flat

Integers = NDArray[np.int64]
FUNCTION, OPERANDS, ROW, LEFT, UNKNOWN = range(5)  # the fields of a task


class Kernels(NamedTuple):
    run: Callable[[int, int, int], float]
    residuals: Callable[[int, int], float]
    probe: Callable[[int, int, int, int], None]
    changes: Callable[[int, int, int, int], None]
    chord: Callable[[int, int, int, float, float, float], int]


@cache
def kernels() -> Kernels:
    source = "".join(Path(__file__).with_name(name).read_text(encoding="utf-8") for name in ("kernels.ll", "chord.ll"))
    run, residuals, probe, changes, chord = compile_module(source, Kernels._fields, optimise=True)
    return Kernels(
        CFUNCTYPE(c_double, c_void_p, c_int64, c_void_p)(run),
        CFUNCTYPE(c_double, c_void_p, c_void_p)(residuals),
        CFUNCTYPE(None, c_void_p, c_void_p, c_void_p, c_void_p)(probe),
        CFUNCTYPE(None, c_void_p, c_int64, c_void_p, c_void_p)(changes),
        CFUNCTYPE(c_int64, c_void_p, c_void_p, c_void_p, c_double, c_double, c_double)(chord),
    )


def offsets_of(flats: Sequence[Flat], width: int) -> Integers:
    """The `offsets` of many expressions, one after another."""
    columns = np.fromiter(chain.from_iterable(flat.columns for flat in flats), np.int64)
    return columns + width * np.fromiter(chain.from_iterable(flat.shifts for flat in flats), np.int64)


class Code:
    """Expressions compiled for a table of `width` columns. Its tasks are valid only while it is kept."""

    def __init__(self, flats: Sequence[Flat], lefts: Sequence[int], width: int) -> None:
        self.flats = flats
        sizes = np.array([(len(flat.columns), len(flat.numbers)) for flat in flats], np.int64).reshape(-1, 2)
        is_number = np.repeat(np.tile([False, True], len(flats)), sizes.ravel())
        self._operands = np.empty(len(is_number), np.int64)
        self._operands[~is_number] = offsets_of(flats, width)
        self._operands.view(np.float64)[is_number] = [number for flat in flats for number in flat.numbers]
        lengths = sizes.sum(axis=1)
        self.tasks: Integers = np.zeros((len(flats), 5), np.int64)
        self.tasks[:, FUNCTION] = addresses_of([flat.shape for flat in flats])
        self.tasks[:, OPERANDS] = self._operands.ctypes.data + 8 * (np.cumsum(lengths) - lengths)
        self.tasks[:, LEFT] = self.tasks[:, UNKNOWN] = lefts


class Recursion:
    """Tasks that are computed in turn."""

    def __init__(self, tasks: Integers) -> None:
        self.tasks = np.ascontiguousarray(tasks)
        self._run, self.address = kernels().run, self.tasks.ctypes.data

    def run(self, now: int) -> bool:
        """`now` is the address of a row of the table. True if every result is finite."""
        return not len(self.tasks) or self._run(self.address, len(self.tasks), now) == 0
