"""The main job, as the command line and the Python API start it."""

from collections.abc import Callable
from pathlib import Path

from adambank.pipelines.routine.outcome import Outcome
from adambank.pipelines.update import update_workspace


def update(root: str | Path = ".", progress: Callable[[str], None] = lambda _: None) -> Outcome:
    """Build, check and publish the bank if its files have changed; then make the runs and the report that are due."""
    return update_workspace(root, write_report, progress)


def write_report(root: Path) -> Path:
    from adambank.report import writing  # an update with nothing to do need not wait for it

    return writing.write_report(root)
