"""Dagster's history in PostgreSQL. `.ci/run` starts a server, and names it in ADAMBANK_POSTGRES."""

import os
import socket
import uuid

import pytest
import sqlalchemy
import yaml

from adambank.databank.errors import InputError
from adambank.updating import update
from tests.pipelines.tiny import SETTINGS, income, jobs, write

pytest.importorskip("dagster_postgres")


def query(url, statement):
    url = url.set(drivername="postgresql+psycopg2")
    engine = sqlalchemy.create_engine(url, isolation_level="AUTOCOMMIT", poolclass=sqlalchemy.NullPool)
    with engine.connect() as connection:
        result = connection.execute(sqlalchemy.text(statement))
        return result.scalars().all() if result.returns_rows else None


@pytest.fixture
def database():
    """The URL of a new, empty database."""
    if "ADAMBANK_POSTGRES" not in os.environ:
        pytest.skip("needs the URL of a PostgreSQL server in ADAMBANK_POSTGRES")
    server, name = sqlalchemy.make_url(os.environ["ADAMBANK_POSTGRES"]), f"adambank_{uuid.uuid4().hex}"
    query(server, f"CREATE DATABASE {name}")
    yield server.set(drivername="postgresql", database=name)
    query(server, f"DROP DATABASE {name} WITH (FORCE)")


def with_storage(root, **postgres):
    return write(root, {"dagster.yaml": yaml.safe_dump({"storage": {"postgres": postgres}})})


def test_two_dask_workers_keep_their_history_in_postgresql(new, database):
    distributed = pytest.importorskip("distributed")
    with_storage(new, postgres_url=database.render_as_string(hide_password=False))
    loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "worker_dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **loopback) as cluster:
        execution = f'[execution]\nworkers = 2\ndask_scheduler = "{cluster.scheduler_address}"'
        update(write(new, {"adambank.toml": SETTINGS + execution}))
    assert [income(new, run) for run in ("baseline", "more", "less")] == pytest.approx([24, 26, 20])
    assert set(query(database, "SELECT status FROM runs")) == {"SUCCESS"}
    steps = query(database, "SELECT step_key FROM event_logs WHERE dagster_event_type = 'STEP_SUCCESS'")
    assert {"vintage", "worker_1", "worker_2"} <= set(steps)


def test_the_server_may_be_given_in_parts_with_the_password_in_a_variable(new, database, monkeypatch):
    monkeypatch.setenv("HISTORY_PASSWORD", database.password or "")
    server = {"hostname": database.host, "port": database.port or 5432, "db_name": database.database}
    with_storage(new, postgres_db=server | {"username": database.username, "password": {"env": "HISTORY_PASSWORD"}})
    (new / "bank").mkdir()
    assert jobs(new) == []
    assert query(database, "SELECT count(*) FROM runs") == [0]


def test_a_server_that_does_not_answer_is_named_without_the_password(new):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        port = unused.getsockname()[1]
        with pytest.raises(InputError, match=rf"^dagster\.yaml: cannot connect to PostgreSQL: .*{port}") as failure:
            update(with_storage(new, postgres_url=f"postgresql://me:secret@127.0.0.1:{port}/history"))
    assert "secret" not in str(failure.value)


@pytest.mark.parametrize(
    ("postgres", "message"),
    [
        ({"postgres_url": {"env": "HISTORY_URL"}}, r"HISTORY_URL must start with postgresql\+psycopg2://"),
        ({"postgres_url": {"env": "HISTORY_UNSET"}}, "HISTORY_UNSET is not set"),
        ({"postgres_url": "history"}, "cannot connect to PostgreSQL"),
        ({}, "needs either"),
    ],
)
def test_a_wrong_setting_gets_a_clear_error(new, monkeypatch, postgres, message):
    monkeypatch.setenv("HISTORY_URL", "postgresql://me@127.0.0.1/history")
    with pytest.raises(InputError, match=rf"^dagster\.yaml: .*{message}"):
        update(with_storage(new, **postgres))
