"""The slow parts of the evidence, kept under bank/cache by the hash of all that they are made from."""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.periods import Span
from adambank.databank.store.snapshot import file_hash, program_version
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import require_model
from adambank.model.evidence.evidence_file import Evidence, read_evidence_file, save_evidence
from adambank.model.solving.options import Options
from adambank.model.solving.schedule import schedule_of


def history_of(workspace: Workspace, bank: Bank) -> Bank:
    """The periods with data. A model with leads also reads the first projected periods when it solves history."""
    model = require_model(workspace).at(bank.span.frequency)
    reach = schedule_of(model, Span(bank.last_data, bank.last_data), Options()).span.last
    return bank.over(Span(bank.span.first, min(reach, bank.span.last)))


def cached_part(
    root: Path | None, workspace: Workspace, name: str, read: Bank, gather: Callable[[], Evidence]
) -> Evidence:
    """`name` tells the parts apart, and `read` is the bank that `gather` reads. Without a `root`, nothing is kept."""
    if root is None:
        return gather()
    path = root / "bank" / "cache" / f"{_digest(name, workspace, read)}.json"
    with suppress(InputError, OSError):
        part = read_evidence_file(path, path.name)
        with suppress(OSError):
            path.touch()  # `prune` removes the entries that the current vintage has not used
        return part
    part = gather()
    with suppress(OSError):  # a full disk only costs time
        save_evidence(part, path)
    return part


def _digest(part: str, workspace: Workspace, bank: Bank) -> str:
    settings = workspace.settings
    state = (
        part,
        program_version(),
        [(workspace.name(path), file_hash(path)) for path in workspace.files("model")],
        (settings.sets, settings.constants, settings.model, settings.estimation),
        (bank.names, bank.span, bank.last_final, bank.last_data),
    )
    return hashlib.sha256(repr(state).encode() + bank.values.tobytes()).hexdigest()
