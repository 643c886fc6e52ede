from collections.abc import Mapping

from databank.bank import Bank
from databank.periods import Span
from databank.workspace import Workspace


def project(workspace: Workspace, bank: Bank, needed: Mapping[str, Span]) -> Bank:
    return bank
