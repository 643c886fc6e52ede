from databank.bank import Bank
from databank.workspace import Workspace


def balance_tables(workspace: Workspace, bank: Bank) -> Bank:
    return bank
