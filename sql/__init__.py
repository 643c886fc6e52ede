"""The schema, views and queries of a vintage, as .sql files."""

from functools import cache
from pathlib import Path


@cache
def statement(name: str) -> str:
    """The text of a file in this package: `statement("read/steps")`."""
    return (Path(__file__).parent / f"{name}.sql").read_text(encoding="utf-8")
