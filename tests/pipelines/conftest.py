import shutil

import pytest

from adambank.updating import update
from tests.pipelines.tiny import FILES, write


@pytest.fixture
def new(tmp_path):
    """The tiny workspace, never updated."""
    return write(tmp_path / "ws", FILES)


@pytest.fixture(scope="session")
def first_update(once):
    """The tiny workspace after its first update. Only read it."""
    return once("tiny-updated", lambda folder: update(write(folder, FILES)))


@pytest.fixture
def ws(first_update, tmp_path):
    """A copy of that, to change."""
    return shutil.copytree(first_update, tmp_path / "ws")
