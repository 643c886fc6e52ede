"""Show how far an update has come: as one bar on a terminal, and as a line for each step in a log."""

import logging
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

from adambank.cli.output import progress
from adambank.databank.lineage.drawing import printable

# The word that each step's line starts with, and the part of the bar that the step fills, in per cent.
_STEPS = {
    "Fetching": (0, 10),
    "Starting": (10, 20),
    "Reading": (20, 30),
    "Forming": (30, 35),
    "Building": (30, 35),
    "Step": (35, 55),
    "Checking": (55, 65),
    "Vintage": (65, 70),
    "Simulating": (70, 85),
    "Gathering": (85, 95),
    "Writing": (95, 100),
}
_COUNT = re.compile(r"(\d+) of ([1-9]\d*)")


@contextmanager
def shown_progress() -> Iterator[Callable[[str], None]]:
    """Gives the function to report to. A line that is not a step, such as a warning, stays on the screen."""
    if not sys.stderr.isatty():
        yield progress
        return
    with ExitStack() as stack:
        move: Callable[[float, str], None] | None = None

        def report(line: str) -> None:
            nonlocal move
            if (done := per_cent_done(line)) is None:
                progress(line)
                return
            move = move or stack.enter_context(_bar())  # an update with nothing to do draws none
            move(done, line)

        yield report


def per_cent_done(line: str) -> float | None:
    """Where the bar stands when the step begins. None if the line is not a step."""
    if (part := _STEPS.get(line.partition(" ")[0])) is None:
        return None
    start, end = part
    count = _COUNT.search(line)
    return start + (end - start) * (int(count[1]) - 1) / int(count[2]) if count else start


@contextmanager
def _bar() -> Iterator[Callable[[float, str], None]]:
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn

    console = Console(file=sys.stderr)
    if not console.is_interactive:  # a terminal that cannot redraw a line
        yield lambda _, line: progress(line)
        return
    columns = BarColumn(24), TextColumn("{task.description}", markup=False)
    solver = logging.getLogger("adambank.progress")
    handlers = solver.handlers
    # The bar is redrawn only at a step, since a thread that redraws it would be unsafe when the workers are forked.
    with Progress(*columns, console=console, auto_refresh=False, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", total=100)

        def move(done: float, line: str) -> None:
            bar.update(task, completed=max(done, bar.tasks[0].completed), description=printable(line), refresh=True)

        solver.handlers = [logging.StreamHandler(sys.stderr)]  # which the bar has replaced, to print above itself
        try:
            yield move
        finally:
            solver.handlers = handlers
