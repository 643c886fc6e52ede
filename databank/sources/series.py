"""Read the sources that hold series."""

from databank.bank import Bank
from databank.workspace import Workspace


def read_series(workspace: Workspace) -> Bank | None:
    """All series of all such sources under their mapped names, with steps and origins. None if there are none."""
    return None
