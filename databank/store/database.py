"""Open and create the DuckDB files of vintages and runs."""

import contextlib
import errno
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from adambank.databank.errors import InputError
from adambank.databank.store.aside import written_aside
from adambank.databank.store.snapshot import file_hash
from adambank.sql import statement

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Connection

FORMAT = 1
# A fixed storage version keeps a file open to older DuckDB clients. Small blocks keep a run's file small.
_STORAGE = "STORAGE_VERSION 'v1.2.0', BLOCK_SIZE 16384"
_idle: dict[int, list["Connection"]] = {}  # by process, since a forked one must not use its parent's


class UnreadableError(InputError):
    """A file of the store is damaged or of a newer format. `problem` says which, in a few words."""

    def __init__(self, subject: str, problem: str = "", advice: str = "") -> None:
        super().__init__(" ".join(filter(None, (subject, problem and f"is {problem}.", advice))))
        self.problem = problem


def newer_format(subject: str, version: int) -> UnreadableError:
    problem = f"of a newer format ({version}; this release reads up to {FORMAT})"
    return UnreadableError(subject, problem, "Upgrade adambank to open it")


def damaged(subject: str) -> UnreadableError:
    return UnreadableError(subject, "damaged", "Restore the file from a backup; the others still open")


def connect() -> "Connection":
    """An empty database in memory, which never fetches or loads an extension and spills nothing to disk."""
    import duckdb

    return duckdb.connect(
        config={
            "autoinstall_known_extensions": False,
            "autoload_known_extensions": False,
            "python_enable_replacements": False,
            "temp_directory": "",
            "threads": 1,
        }
    )


@contextlib.contextmanager
def interruptible() -> Iterator[None]:
    """DuckDB answers Ctrl+C with a plain RuntimeError, which does not always name its cause."""
    try:
        yield
    except RuntimeError as error:
        if str(error) == "Query interrupted":
            raise KeyboardInterrupt from None
        raise


def literal(text: object) -> str:
    """For the few places where SQL takes no parameter."""
    return "'" + str(text).replace("'", "''") + "'"


@contextlib.contextmanager
def naming_damage(subject: str) -> Iterator[None]:
    """DuckDB checks each block as it reads it, so damage may show at any query."""
    import duckdb

    try:
        yield
    except (duckdb.OutOfMemoryException, duckdb.InterruptException):
        raise
    except (duckdb.Error, UnicodeDecodeError) as error:
        if "newer version of DuckDB" in str(error):
            problem = "of a newer format (a later DuckDB wrote it)"
            raise UnreadableError(subject, problem, "Upgrade adambank to open it") from None
        if "lock on file" in str(error) or "another process" in str(error):
            problem = "held by a program that has opened it for writing"
            raise UnreadableError(subject, problem, "Close it there, and open it read-only") from None
        raise damaged(subject) from None


def attach(connection: "Connection", path: Path, alias: str, subject: str) -> None:
    """Attach a file read-only, which blocks nobody, and refuse one that this release cannot read."""
    try:
        path.open("rb").close()
    except FileNotFoundError:
        raise UnreadableError(subject, "missing", "Restore the file from a backup; the others still open") from None
    with naming_damage(subject):
        connection.execute(f"ATTACH {literal(path)} AS {alias} (TYPE duckdb, READ_ONLY)")
        (version,) = connection.execute(f"SELECT max(version) FROM {alias}.format").fetchall()[0]
    if not isinstance(version, int):
        raise damaged(subject)
    if version > FORMAT:
        raise newer_format(subject, version)


@contextlib.contextmanager
def _borrowed() -> Iterator["Connection"]:
    """A connection to attach one file to, as `stored`. Making one costs more than most reads, so it is used again."""
    idle = _idle.setdefault(os.getpid(), [])
    try:
        connection = idle.pop()
    except IndexError:
        connection = connect()
    try:
        with interruptible():
            yield connection
            connection.execute("USE memory; DETACH stored")
    except BaseException:
        connection.close()
        raise
    idle.append(connection)


@contextlib.contextmanager
def opened(path: Path, subject: str) -> Iterator["Connection"]:
    """`subject` is what an error calls the file."""
    with _borrowed() as connection:
        attach(connection, path, "stored", subject)
        with naming_damage(subject):
            yield connection.execute("USE stored")


def read_through(path: Path, subject: str) -> None:
    """Read every value of every table, to find damage that opening the file does not."""
    with opened(path, subject) as connection:
        for (table,) in connection.execute("SHOW TABLES").fetchall():
            connection.execute(f"SELECT max(hash(COLUMNS(*))) FROM {table}").fetchall()


@contextlib.contextmanager
def created(path: Path, hash_path: Path | None = None) -> Iterator["Connection"]:
    """A file with the schema's empty tables, to fill. It appears under its name only when it is whole.

    With `hash_path`, its SHA-256 is written there first.
    """
    import duckdb

    with written_aside(path) as target:
        try:
            with _writable(target) as aside, _borrowed() as connection:
                connection.execute(f"ATTACH {literal(aside)} AS stored (TYPE duckdb, {_STORAGE}); USE stored; BEGIN")
                connection.execute(statement("schema"))
                connection.execute("INSERT INTO format VALUES (?)", [FORMAT])
                yield connection
                # Closing would make the checkpoint too, but would keep quiet about a full disk.
                connection.execute("COMMIT; CHECKPOINT stored")
        except (duckdb.OperationalError, duckdb.FatalException) as error:
            raise OSError(errno.EIO, str(error).splitlines()[0].rpartition(": ")[2]) from None
        if hash_path is not None:
            with written_aside(hash_path) as note:
                note.write_text(file_hash(target) + "\n", encoding="ascii")


@contextlib.contextmanager
def _writable(path: Path) -> Iterator[Path]:
    """DuckDB misplaces its log if the path holds a question mark, so such a file is written elsewhere and copied."""
    if "?" not in str(path):
        yield path
        return
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder, "new.duckdb")
        shutil.copyfile(Path(folder, "new.duckdb"), path)
