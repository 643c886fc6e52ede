from databank.bank import Bank
from databank.workspace import Workspace


def calibrate(workspace: Workspace, bank: Bank) -> Bank:
    return bank
