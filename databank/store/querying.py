"""SQL over all vintages and runs, through the views in sql/views/."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from itertools import count
from typing import TYPE_CHECKING, Any

from adambank.databank.errors import InputError
from adambank.databank.store.archive import Archive, Reference
from adambank.databank.store.database import (
    UnreadableError,
    attach,
    connect,
    interruptible,
    literal,
    naming_damage,
    read_through,
)
from adambank.databank.store.narrowing import vintages_read
from adambank.databank.store.reading import read_about
from adambank.databank.store.records import Address, State, Vintage
from adambank.sql import statement

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Connection


def query(
    archive: Archive,
    text: str,
    warn: Callable[[str], None] | None = None,
    vintage: Reference = None,
    watch: Callable[[Address], None] | None = None,
) -> tuple[list[str], list[tuple[Any, ...]]]:
    """The header and the rows. `warn` is told of files that are left out. With `vintage`, only that one is seen.

    `watch` is given each run of the current vintage that the query can see.
    A query can read nothing but the views, and change nothing.
    """
    import duckdb

    attached: list[Address] = []
    with interruptible(), connect() as connection:
        try:
            _refuse_all_but_queries(connection, text)
            vintages = _vintages_for(connection, archive, text) if vintage is None else [archive.vintage(vintage)]
            # Runs are many, so they are opened only for a query that may name their views.
            _make_views(connection, archive, vintages, "run" in text.lower(), warn, attached)
            connection.execute("SET enable_external_access = false; SET lock_configuration = true")
            rows = connection.execute(text).fetchall()
        except duckdb.Error as error:
            if "corrupt database" in str(error).lower():  # DuckDB does not say which
                for address in attached:
                    read_through(archive.path(address), archive.subject(address))
            raise InputError(f"the query failed: {_message(error)}") from None
        header = _distinct([column[0] for column in connection.description])
    current = [found.id for found in vintages if found.state == State.CURRENT]
    for address in attached:
        if watch is not None and address.run and address.vintage in current:
            watch(address)
    return header, [tuple(float(cell) if isinstance(cell, Decimal) else cell for cell in row) for row in rows]


def _vintages_for(connection: "Connection", archive: Archive, text: str) -> list[Vintage]:
    numbers, current = archive.numbers() or [archive.number()], archive.current()
    read = vintages_read(connection, text, None if current is None else current.id)
    return archive.vintages() if read is None else [archive.vintage(number) for number in numbers if number in read]


def _distinct(names: list[str]) -> list[str]:
    """A join may give two columns one name, and JSON would keep only the last. They become value and value_1."""
    taken: list[str] = []
    for name in names:
        numbered = (f"{name}_{number}" for number in count(1))
        taken.append(next(new for new in numbered if new not in (*taken, *names)) if name in taken else name)
    return taken


def _refuse_all_but_queries(connection: "Connection", text: str) -> None:
    """DuckDB calls a PIVOT several statements, whether it is in a query or in something that writes."""
    kinds = [found.type.name for found in connection.extract_statements(text)]
    if kinds == ["MULTI"]:
        kinds = [found.type.name for found in connection.extract_statements(f"FROM ({text.strip().rstrip(';')}\n)")]
        kinds = ["SELECT"] if kinds == ["MULTI"] else kinds
    if kinds != ["SELECT"]:
        raise InputError("give one query, such as SELECT, DESCRIBE or SHOW TABLES; the bank is read-only")


def _message(error: Exception) -> str:
    if "file system operations are disabled" in str(error).lower() or re.search(r"INSTALL \w+", str(error)):
        return "it can read only the bank's views, not other files or extensions"
    return str(error)


def _insert(connection: "Connection", table: str, rows: Sequence[Sequence[object]]) -> None:
    """In one statement, since a log of many years has thousands of rows."""
    values = (", ".join("NULL" if cell is None else literal(cell) for cell in row) for row in rows)
    if rows:
        connection.execute(f"INSERT INTO stored.{table} VALUES ({'), ('.join(values)})")


def _make_views(
    connection: "Connection",
    archive: Archive,
    vintages: list[Vintage],
    with_runs: bool,
    warn: Callable[[str], None] | None,
    attached: list[Address],
) -> None:
    """Each file that opens is added to `attached`."""
    files: list[tuple[str, int, str]] = []  # the alias, the vintage and the run
    for vintage in vintages:
        runs = list(archive.run_paths(vintage.id)) if with_runs and not vintage.problem else []
        for address in (Address(vintage.id, run) for run in (None, *runs)):
            alias = f"file_{vintage.id}_{len(files)}"
            try:
                if vintage.problem:
                    raise UnreadableError(str(address), vintage.problem)
                attach(connection, path := archive.path(address), alias, str(address))
                with naming_damage(str(address)):
                    archive.verify(address, path, about := read_about(connection, alias))
            except UnreadableError as error:
                connection.execute(f"DETACH DATABASE IF EXISTS {alias}")
                if warn is not None:
                    warn(f"Left out: {address} is {error.problem}.")
            else:
                attached.append(address)
                files.append((alias, vintage.id, about["run"] or ""))

    connection.execute(statement("views/tables"))
    _insert(connection, "states", [(v.id, v.state, v.problem) for v in vintages])
    _insert(
        connection,
        "log",
        [(e.when.replace(tzinfo=None), e.action, e.vintage, e.who, e.account, e.approvals) for e in archive.log()],
    )
    # An empty file gives the views their columns even if no vintage opens.
    connection.execute(f"ATTACH ':memory:' AS blank; USE blank; {statement('schema')}")
    tables = [name for (name,) in connection.execute("SHOW TABLES").fetchall()]
    connection.execute("USE memory")
    for table in tables:
        columns = "* EXCLUDE (vintage, run)" if table == "about" else "*"
        parts = (
            f"SELECT {number} AS vintage, {literal(run)} AS run, {columns} FROM {alias}.{table}"
            for alias, number, run in (("blank", 0, ""), *files)
        )
        connection.execute(f"CREATE VIEW stored.{table} AS {' UNION ALL '.join(parts)}")
    annual = connection.execute("SELECT 1 FROM stored.about WHERE frequency > 1").fetchone() is None
    for name in ("annual" if annual else "subannual", "stored", "public"):
        connection.execute(statement(f"views/{name}"))
