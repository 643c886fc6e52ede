from databank.bank import Bank
from databank.workspace import Workspace


def split_industries(workspace: Workspace, bank: Bank) -> Bank:
    return bank
