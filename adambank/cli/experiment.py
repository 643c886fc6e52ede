"""Print how a simulation lies beside its baseline."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from adambank.cli.options import Format
from adambank.cli.output import print_series, print_table, progress

if TYPE_CHECKING:
    from adambank.databank.bank import Bank
    from adambank.databank.formula.statements import Program
    from adambank.databank.periods import Span


def print_experiment(
    run: "Bank", baseline: "Bank | None", window: "Span", texts: Sequence[str], program: "Program", form: Format
) -> None:
    """An expression with @ compares with the baseline by itself, so it is printed as it stands."""
    from adambank.databank.formula.queries import Subject, answer, read_queries
    from adambank.model.scenarios.multipliers import multipliers

    subject = Subject.of(run, baseline, lambda: program)
    queries = read_queries(texts, subject)
    levels = answer(queries, subject).over(window)
    for note in levels.notes:
        progress(f"warning: {note}")
    plain = [query for query in queries if not query.compares]
    if baseline is None or baseline is run or (not plain and form == Format.TABLE):
        print_series(levels, form)
        return
    before = answer(queries, Subject.of(baseline, baseline, lambda: program)).over(window)
    differences, per_cents = (multipliers(levels, before, levels.names, window, share) for share in (False, True))
    if form != Format.TABLE:
        tables = (before, levels, differences, per_cents)
        rows = [[name, at, *(table.value(name, at) for table in tables)] for name in levels.names for at in window]
        print_table(["series", "period", "baseline", "value", "difference", "per_cent"], rows, form)
        return
    for title, table in (("Difference from the baseline", differences), ("\nPer cent from the baseline", per_cents)):
        print(title)
        print_series(table.select(query.name for query in plain))
    if own := [query.name for query in queries if query.compares]:
        print("\nExpressions that read the baseline")
        print_series(levels.select(own))
