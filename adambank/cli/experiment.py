"""Print how a simulation lies beside its baseline."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from adambank.cli.options import Format
from adambank.cli.output import print_labels, print_series, print_table, progress

if TYPE_CHECKING:
    from adambank.databank.bank import Bank
    from adambank.databank.formula.statements import Program
    from adambank.databank.periods import Span

_LEVEL_DIGITS = 7  # a difference beyond a series' seventh digit is the solver's noise
_MOST_DECIMALS = 12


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
    plain = [query.name for query in queries if not query.compares]
    if form == Format.TABLE:
        print_labels(levels)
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
    print("Difference from the baseline, in each series' own unit")
    decimals = [_decimals(_largest(differences, name), _largest(levels, name)) for name in plain]
    print_series(differences.select(plain), decimals=decimals)
    print("\nPer cent from the baseline")
    print_series(per_cents.select(plain), decimals=[_per_cent_decimals(_largest(per_cents, name)) for name in plain])
    if own := [query.name for query in queries if query.compares]:
        print("\nExpressions that read the baseline")
        print_series(levels.select(own))


def _largest(bank: "Bank", name: str) -> float:
    return float(max((abs(figure) for figure in bank[name] if math.isfinite(figure)), default=0))


def _decimals(effect: float, level: float) -> int:
    """Enough for four digits of the largest effect. A series that does not move gets none."""
    most = min(_MOST_DECIMALS, _places(level, _LEVEL_DIGITS)) if level else _MOST_DECIMALS
    return min(most, _places(effect, 4)) if round(effect, most) else 0


def _per_cent_decimals(effect: float) -> int:
    """Two, or up to four if it takes that to show two digits of the largest effect."""
    return min(4, max(2, _places(effect, 2))) if round(effect, 4) else 2


def _places(figure: float, digits: int) -> int:
    return max(0, digits - 1 - math.floor(math.log10(figure) + 1e-6))  # 0.00999999999 counts as 0.01
