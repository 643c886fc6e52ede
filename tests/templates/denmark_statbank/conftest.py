from tests.databank.fetching.server import server  # noqa: F401
