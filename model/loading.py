from databank.bank import Bank
from databank.periods import Span
from databank.workspace import Workspace


def needed_periods(workspace: Workspace, bank: Bank) -> dict[str, Span]:
    """What the baseline reads from the bank: for each series but the J, D and Z terms, the periods."""
    return {}
