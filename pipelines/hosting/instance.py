"""A workspace's Dagster instance: the history of its runs, in bank/dagster."""

import re
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import sqlalchemy
import yaml
from dagster import DagsterEventType, DagsterInstance, DagsterInvalidConfigError

from adambank.databank.errors import InputError
from adambank.databank.formats.text import read_text
from adambank.databank.store.aside import written_aside
from adambank.databank.store.locking import locked
from adambank.pipelines.dagster_private import DagsterExecutionInterruptedError
from adambank.pipelines.hosting.postgres import with_postgres_driver
from adambank.pipelines.routine.runs import digest

HOME = "bank/dagster"
_CONFIG_FILE = "dagster.yaml"
_INTERRUPTIONS = (DagsterExecutionInterruptedError.__name__, KeyboardInterrupt.__name__)
_CONFIG = {
    "telemetry": {"enabled": False},
    "nux": {"enabled": False},  # the dialogue that asks for an e-mail address
    # Keeps the events off the terminal. They are stored all the same.
    "python_logs": {"python_log_level": "CRITICAL"},
    # No limit: the store's lock puts the runs in line, and a killed run would keep its place in a queue for ever.
    "run_queue": {"max_concurrent_runs": -1, "dequeue_interval_seconds": 2},
    "compute_logs": {"module": "dagster._core.storage.noop_compute_log_manager", "class": "NoOpComputeLogManager"},
    "retention": {"sensor": {"purge_after_days": {"skipped": 1}}},
}


@contextmanager
def opened_instance(root: Path) -> Iterator[DagsterInstance]:
    """A dagster.yaml in the workspace adds to our settings."""
    home, own = root / HOME, own_config(root)
    try:
        if not home.is_dir():
            _create(home)
        config = _CONFIG | with_postgres_driver(own, _CONFIG_FILE)
        _write_config(home, config)
        with _instance(home, config) as instance:
            yield instance
    except DagsterInvalidConfigError as error:
        if not own:
            raise
        raise InputError(error.errors[0].message if error.errors else str(error), _CONFIG_FILE) from None
    except sqlalchemy.exc.DBAPIError as error:
        advice = "If the disk is not full, delete this folder: it holds no vintage and no run, only their history"
        raise InputError(f"Dagster cannot keep its history ({error.orig}). {advice}", HOME) from None


def first_error(instance: DagsterInstance, run_id: str, of_simulations: bool = True) -> str | None:
    """The message of what made a run fail, without the errors that Dagster has wrapped it in.

    A simulation that cannot be solved is the one thing that raises Dagster's `Failure`.
    """
    for entry in instance.all_logs(run_id, {DagsterEventType.STEP_FAILURE, DagsterEventType.RUN_FAILURE}):
        error = getattr(entry.get_dagster_event().event_specific_data, "error", None)
        while error is not None and error.cause is not None and error.cls_name.startswith("Dagster"):
            error = error.cause
        if error is not None and error.cls_name in _INTERRUPTIONS:
            return "the job was stopped before it had finished; the next update does the rest"
        if error is not None and (of_simulations or error.cls_name != "Failure"):
            return str(error.message).partition(": ")[2].strip() or str(error.cls_name)
    return None


def own_config(root: Path) -> dict[str, Any]:
    if not (root / _CONFIG_FILE).is_file():
        return {}
    try:
        config = yaml.safe_load(read_text(root / _CONFIG_FILE, _CONFIG_FILE)) or {}
    except yaml.YAMLError as error:
        raise InputError(" ".join(str(error).split()), _CONFIG_FILE) from None
    if not isinstance(config, dict):
        raise InputError("expected Dagster's instance settings, such as `storage:`", _CONFIG_FILE)
    return config


def _create(home: Path) -> None:
    """Built aside, since Dagster cannot recover from databases that a kill has left half made."""
    with locked(home.with_suffix(".lock")):
        if home.is_dir():
            return
        aside = home.with_name(f".{home.name}.tmp")
        shutil.rmtree(aside, ignore_errors=True)
        aside.mkdir()
        _instance(aside, _CONFIG).dispose()
        aside.rename(home)


def _instance(home: Path, config: Mapping[str, Any]) -> DagsterInstance:
    """The settings are handed over, since Dagster seeks its file by a pattern and misses it under `bank [2026]`."""
    return DagsterInstance.local_temp(str(_plain_path(home)), overrides=dict(config))


def _plain_path(home: Path) -> Path:
    """Dagster puts the path into a URL as it is, where % and ? mean something else. Such a path gets a link to it."""
    if not re.search(r"%[0-9A-Fa-f]{2}|\?", str(home)):
        return home
    link = Path.home() / ".cache" / "adambank" / digest(home)[:16]
    link.parent.mkdir(parents=True, exist_ok=True)
    try:
        link.symlink_to(home, target_is_directory=True)
    except OSError:  # it is there already; or Windows refuses links to this user, and the history is kept here
        link.mkdir(exist_ok=True)
    return link


def _write_config(home: Path, config: Mapping[str, Any]) -> None:
    """For Dagster's own commands, with this folder as DAGSTER_HOME."""
    path, content = home / _CONFIG_FILE, yaml.safe_dump(dict(config)).encode()
    if not path.is_file() or path.read_bytes() != content:
        with written_aside(path) as aside:
            aside.write_bytes(content)
