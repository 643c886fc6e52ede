import pytest

from adambank.pipelines.routine.stages import build_bank
from tests.model.estimation.economy import FILES


@pytest.fixture
def economy(make_workspace):
    """economy(changed files) is the small economy's workspace and its bank. None leaves a file out."""

    def make(changes=None):
        workspace = make_workspace({name: text for name, text in (FILES | (changes or {})).items() if text is not None})
        return workspace, build_bank(workspace)

    return make
