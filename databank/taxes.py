from databank.bank import Bank
from databank.workspace import Workspace


def correct_tax_rates(workspace: Workspace, bank: Bank) -> Bank:
    return bank
