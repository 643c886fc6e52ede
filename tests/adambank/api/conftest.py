import pytest

import adambank
from tests.adambank.toyland import revised_toyland


@pytest.fixture(scope="session")
def toyland(once):
    """With two vintages. Only read it."""
    return adambank.Workspace(once("toyland", revised_toyland))
