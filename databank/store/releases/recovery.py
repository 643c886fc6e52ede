"""What the vintages' own files can tell the log: all that it has, when both of its files are lost."""

from contextlib import suppress
from dataclasses import replace

from adambank.databank.formats.text import decode
from adambank.databank.store.archive import Archive
from adambank.databank.store.database import UnreadableError
from adambank.databank.store.releases.ledger import Ledger, Making
from adambank.databank.store.snapshot import file_hash, inputs_hash
from adambank.databank.workspace import SETTINGS_FILE


def noted(archive: Archive, ledger: Ledger, number: int) -> Ledger:
    """With the hash and the making of a vintage, if they are lacking and its file is whole."""
    if number in ledger.makings:
        return ledger
    with suppress(UnreadableError):
        inputs, vintage = inputs_hash(archive.files(number)), archive.vintage(number)
        return replace(
            ledger,
            hashes=ledger.hashes | {number: file_hash(vintage.path)},
            makings=ledger.makings | {number: Making(vintage.fingerprint, inputs)},
        )
    return ledger


def rebuilt(archive: Archive) -> Ledger:
    """Nothing tells which vintage was current or which were withdrawn, so none is current until a person says so."""
    ledger = Ledger()
    for number in archive.numbers():
        ledger = noted(archive, ledger, number).recover(number, _approvals_lacking(archive, number))
    return ledger


def _approvals_lacking(archive: Archive, number: int) -> int:
    """Only a current vintage gets runs. One without runs lacks all the approvals that its own settings ask for."""
    from adambank.databank.settings.base import parse_settings  # pydantic is slow to import
    from adambank.databank.settings.root import Settings

    if archive.run_paths(number):
        return 0
    try:
        content = {file.name: file.content for file in archive.files(number)}.get(SETTINGS_FILE)
    except UnreadableError:
        return 1
    return parse_settings(decode(content or b"", SETTINGS_FILE), SETTINGS_FILE, Settings).release.approvals
