"""Dagster's history in PostgreSQL, where the workspace's dagster.yaml asks for that."""

import os
from importlib.util import find_spec
from typing import Any

import sqlalchemy

from adambank.databank.errors import InputError

# Dagster needs the driver psycopg2, but SQLAlchemy 2.1 takes a plain `postgresql://` for psycopg 3.
_SCHEME, _PLAIN = "postgresql+psycopg2", ("postgresql", "postgres")


def with_postgres_driver(config: dict[str, Any], place: str) -> dict[str, Any]:
    """Dagster's settings with the driver named. A server that cannot be used is an error of the file at `place`."""
    storage = config.get("storage")
    if not isinstance(storage, dict) or not isinstance(storage.get("postgres"), dict):
        return config
    if find_spec("dagster_postgres") is None:
        raise InputError('this needs the extra `postgres`: pip install ".[postgres]" in adambank\'s folder', place)
    postgres = dict(storage["postgres"])
    if isinstance(url := postgres.get("postgres_url"), str):
        scheme, _, rest = url.partition("://")
        postgres["postgres_url"] = f"{_SCHEME}://{rest}" if scheme in _PLAIN else url
    elif isinstance(url, dict) and os.environ.get(str(url.get("env")), "").partition("://")[0] in _PLAIN:
        raise InputError(f"the URL in the variable {url['env']} must start with {_SCHEME}://", place)
    if isinstance(postgres.get("postgres_db"), dict):
        postgres["postgres_db"] = {"scheme": _SCHEME} | postgres["postgres_db"]
    _try_to_connect(postgres, place)
    return config | {"storage": storage | {"postgres": postgres}}


def _try_to_connect(postgres: dict[str, Any], place: str) -> None:
    """Dagster itself would retry for some time, and then raise an error that hides the server's reason."""
    from dagster_postgres.utils import get_conn_string

    if "auth_provider" in postgres:  # Dagster fetches a token in place of the password
        return
    if ("postgres_url" in postgres) == ("postgres_db" in postgres):
        raise InputError("`postgres:` needs either `postgres_url` or `postgres_db`", place)
    try:
        if "postgres_url" in postgres:
            url = _given(postgres["postgres_url"], place)
        else:
            url = get_conn_string(**{key: _given(value, place) for key, value in dict(postgres["postgres_db"]).items()})
        sqlalchemy.create_engine(url, poolclass=sqlalchemy.NullPool).connect().close()
    except (sqlalchemy.exc.SQLAlchemyError, ImportError, TypeError, ValueError) as error:
        reason = " ".join(str(getattr(error, "orig", error)).split())
        raise InputError(f"cannot connect to PostgreSQL: {reason}", place) from None


def _given(value: Any, place: str) -> Any:
    """A setting stands in the file, or as `env: NAME` in an environment variable."""
    if not isinstance(value, dict) or "env" not in value:
        return value
    if value["env"] not in os.environ:
        raise InputError(f"the environment variable {value['env']} is not set", place)
    return os.environ[value["env"]]
