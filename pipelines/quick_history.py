"""Write Dagster's own history files at half the cost, for a process that runs an update and then ends.

Dagster opens a database for each event, and loads all its migrations for each run. That costs seconds an update.
"""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import sqlalchemy
from dagster import DagsterInstance, EventLogEntry
from dagster._core.instance.ref import InstanceRef
from dagster._core.storage.event_log import SqlEventLogStorageMetadata, SqliteEventLogStorage
from dagster._core.storage.sqlite import SQLITE_BUSY_TIMEOUT_SECONDS


def quick_settings(home: Path) -> dict[str, Any]:
    folder = {"base_dir": str(home / "history" / "runs")}
    return {
        "instance_class": {"module": __name__, "class": QuickInstance.__name__},
        "event_log_storage": {"module": __name__, "class": QuickEventLog.__name__, "config": folder},
    }


class QuickInstance(DagsterInstance):
    """An event that cannot be written does not stop the step. `lost` is the error, to be told once at the end."""

    lost: sqlalchemy.exc.DBAPIError | None = None

    @staticmethod
    def config_schema() -> dict[str, Any]:
        return {}

    config_defaults = staticmethod(InstanceRef.config_defaults)

    def handle_new_event(self, event: EventLogEntry, **options: Any) -> None:
        try:
            super().handle_new_event(event, **options)
        except sqlalchemy.exc.DBAPIError as error:
            self.lost = error


class QuickEventLog(SqliteEventLogStorage):
    """Connections stay open. A run's database gets its migration stamp from Dagster, when the UI first opens it."""

    def __init__(self, base_dir: str, inst_data: Any = None) -> None:
        self._engines: dict[str, sqlalchemy.Engine] = {}
        super().__init__(base_dir, inst_data)

    @classmethod
    def from_config_value(cls, inst_data: Any, config_value: Any) -> "QuickEventLog":
        return cls(inst_data=inst_data, **config_value)

    @contextmanager
    def _connect(self, shard: str) -> Iterator[sqlalchemy.Connection]:
        with self._db_lock:
            if shard not in self._engines:
                waiting = {"timeout": SQLITE_BUSY_TIMEOUT_SECONDS}
                engine = sqlalchemy.create_engine(self.conn_string_for_shard(shard), connect_args=waiting)
                sqlalchemy.event.listen(engine, "connect", _sync_at_checkpoints)
                with engine.begin() as connection:
                    connection.exec_driver_sql("BEGIN IMMEDIATE")  # the UI or a worker may be making the tables too
                    SqlEventLogStorageMetadata.create_all(connection)
                self._engines[shard] = engine
            with self._engines[shard].begin() as connection:
                yield connection

    def dispose(self) -> None:
        for engine in self._engines.values():
            engine.dispose()
        super().dispose()


def _sync_at_checkpoints(connection: sqlite3.Connection, _: object) -> None:
    connection.execute("PRAGMA journal_mode = WAL")
    connection.execute("PRAGMA synchronous = NORMAL")
