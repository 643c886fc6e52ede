"""Warn where holding leads constant beyond the window gives the last period too much weight.

With z = 0.99*z[+1] + 0.01*x, z is an average of x far ahead. If z[+1] is taken to be z in the last period, z is simply
that period's x there. Whatever x does at the end is then expected to last for ever, and the model reacts to that.
"""

from adambank.databank.bank import Floats
from adambank.databank.errors import listing
from adambank.databank.formula.evaluator import evaluate
from adambank.model.solving.schedule import Schedule

_HEAVY = 0.9
_STEP = 1e-6


def terminal_warning(schedule: Schedule, table: Floats) -> str | None:
    model, last = schedule.model, schedule.window.last
    if schedule.options.terminal != "constant":
        return None
    weights = {model.names[c]: _weight(schedule, table, c) for c in schedule.leads if c < len(model.relations)}
    heavy = sorted((name for name, weight in weights.items() if weight >= _HEAVY), key=lambda name: -weights[name])
    if not heavy:
        return None
    return (
        f"leads beyond {last} are held at their figures in {last}, and the result may depend heavily on that. The "
        f"equation for {heavy[0]} puts a weight of {weights[heavy[0]]:.3f} on its own lead, so whatever happens in "
        f"{last} is expected to last for ever"
        + (f". The same holds for {listing(heavy[1:], 4)}" if heavy[1:] else "")
        + f'. If the bank has a baseline to {schedule.span.last}, use --terminal bank (terminal = "bank" under '
        "[model]). Otherwise, simulate far beyond the periods that you need"
    )


def _weight(schedule: Schedule, table: Floats, column: int) -> float:
    """How much a variable moves in the last period when all its own leads move by 1."""
    model, row = schedule.model, schedule.rows.stop - 1
    step = _STEP * (abs(table[row, column]) or 1)

    def right_side(change: float) -> float:
        def read(name: str, shift: int) -> float:
            own = model.column(name)
            return float(table[row + shift, own] + change * (own == column and shift > 0))

        return float(evaluate(model.relations[column].expression, read))

    return float((right_side(step) - right_side(0)) / step)
