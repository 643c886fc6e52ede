"""What the commands that take expressions share: their options, and the figures that these name."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from adambank.cli.output import point_to_baseline, progress

if TYPE_CHECKING:
    from adambank.databank.bank import Bank
    from adambank.databank.store.records import Address
    from adambank.databank.store.store import Store

SERIES_HELP = "Series, patterns with * and ?, or expressions such as 'pch(fY)' and 'share=Cp/Y'."
ReferenceOption = Annotated[
    str | None,
    typer.Option(
        "--reference",
        metavar="V",
        help="Where @fY in an expression takes fY from: a vintage (previous), a run (baseline) or both (3:baseline). "
        "By default the scenario's baseline.",
    ),
]


def asked(
    store: "Store", address: "Address", texts: Sequence[str], reference: str | None, watch: bool = True
) -> "Bank":
    """Warnings go to standard error. With `watch`, so do those of an outdated run."""
    from adambank.databank.exhibits.subjects import stored_subject
    from adambank.databank.formula.queries import answer, read_queries
    from adambank.pipelines.routine.standing import warn_if_outdated

    subject = stored_subject(store, address, reference, warn_if_outdated if watch else None)
    queries = read_queries(texts, subject)
    if reference is not None and not any(query.compares for query in queries):
        progress("warning: --reference has no effect, as no expression reads it with @, as in 'fY - @fY'")
    bank = answer(queries, subject)
    for note in bank.notes:
        progress(f"warning: {note}")
    return bank


def explain_blanks(store: "Store", address: "Address", shown: "Bank") -> None:
    """Say where the figures are, if a vintage has none after its data."""
    if address.run is None and not shown.status[:, shown.span.positions(shown.last_data + 1)].all():
        point_to_baseline(store, address.vintage)
