import hashlib
import signal
import sys

import pytest

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.store.querying import query
from adambank.databank.store.snapshot import Snapshot
from adambank.databank.store.store import Store
from tests.databank.store.economy import FIGURES, MODELLED, publish, revised


@pytest.fixture
def store(make_workspace):
    publish(make_workspace(MODELLED))
    return publish(make_workspace(revised(71)))


def test_the_views_show_every_vintage_and_run(store):
    def rows(text):
        return query(store, text)[1]

    assert rows("SELECT vintage, value FROM observations WHERE name = 'y' AND period = 2019 ORDER BY 1") == [
        (1, 100),
        (2, 101),
    ]
    assert rows("SELECT sum(value) FROM current_observations WHERE name = 'C' AND period BETWEEN 2018 AND 2019") == [
        (131,)
    ]
    assert rows(
        "SELECT run, year, value FROM run_observations WHERE vintage = 2 AND name = 'G' AND year IN (2020, 2021)"
    ) == [
        ("baseline", 2020, 40),
        ("baseline", 2021, 40),
        ("spending", 2020, 40),
        ("spending", 2021, 50),
    ]
    assert rows("SELECT DISTINCT input FROM run_dependencies WHERE name = 'C' AND method = 'equation'") == [("Y",)]
    assert query(store, "SELECT DISTINCT vintage FROM series", vintage="previous")[1] == [(1,)]


def test_every_view_can_be_read(store):
    views = [name for (name,) in query(store, "SHOW TABLES")[1]]
    counts = ", ".join(f"(SELECT count(whole::VARCHAR) FROM {view} AS whole)" for view in views)
    empty = [view for view, count in zip(views, query(store, f"SELECT {counts}")[1][0], strict=True) if not count]
    assert empty == ["checks", "findings"]


def test_lineage_can_be_followed_to_the_sources_in_sql(store):
    text = """
        WITH RECURSIVE up(name, period) AS (
            SELECT 'N', 2019
            UNION SELECT input, input_period FROM dependencies JOIN up USING (name, period) WHERE vintage = 1
        )
        SELECT name, source_file, sha256 FROM lineage JOIN up USING (name, period)
        WHERE vintage = 1 AND source_file IS NOT NULL ORDER BY 1"""
    source = ("sources/accounts.csv", hashlib.sha256(FIGURES.encode()).hexdigest())
    assert query(store, text)[1] == [("C", *source), ("G", *source), ("p", *source)]


def test_a_pivot_is_a_query(store):
    text = (
        "PIVOT (SELECT vintage, value FROM observations WHERE name = 'C' AND year = 2019) ON vintage USING sum(value);"
    )
    assert query(store, text) == (["1", "2"], [(70, 71)])


def test_quarters_are_spelled_out(tmp_path):
    store = Store(tmp_path)
    store.add_vintage(Bank.from_dict("2019Q4", {"x": [1, 2]}), (), Snapshot("a", ()))
    assert query(store, "SELECT period, year FROM observations")[1] == [("2019Q4", 2019), ("2020Q1", 2020)]


def test_a_query_can_change_nothing_and_read_no_other_file(store):
    out, source = store.root / "out.csv", store.root / "sources" / "accounts.csv"
    for text in (
        "DELETE FROM observations",
        f"COPY series TO '{out}'",
        f"COPY (PIVOT series ON name USING count(*)) TO '{out}'",
        f"SELECT 1; COPY series TO '{out}'",
        f"FROM '{source}'",
        "",
        "SELEC 1",
    ):
        with pytest.raises(InputError):
            query(store, text)
    assert not out.exists()


def test_no_extension_is_fetched(store):
    settings = "autoinstall_known_extensions", "autoload_known_extensions", "enable_external_access"
    text = "SELECT " + ", ".join(f"current_setting('{name}')" for name in settings)
    assert query(store, text)[1] == [(False, False, False)]


def test_columns_of_one_name_are_told_apart(store):
    assert query(store, "SELECT 1 AS a, 2 AS a, 3 AS a_1") == (["a", "a_2", "a_1"], [(1, 2, 3)])


@pytest.mark.skipif(sys.platform == "win32", reason="needs a timer that counts CPU time")
def test_ctrl_c_ends_a_long_query_quietly(store, cli):
    assert cli("sql", "SELECT 1", "-w", store.root).status == 0  # does the imports
    before = signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.5)
    try:
        stopped = cli("sql", "SELECT sum(range % 7) FROM range(100_000_000_000)", "-w", store.root)
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, before)
    assert (stopped.status, stopped.err) == (130, "")
