"""The lineage of a figure in a stored vintage or run."""

from adambank.databank.bank import Bank
from adambank.databank.formula.lowering import normalise
from adambank.databank.formula.nodes import inputs
from adambank.databank.formula.printer import format_equation
from adambank.databank.lineage.links import Dependent, Links
from adambank.databank.lineage.tree import Node, trace
from adambank.databank.periods import Period
from adambank.databank.provenance import Method, Step
from adambank.databank.store.archive import Reference
from adambank.databank.store.records import BASELINE
from adambank.databank.store.store import Store


def lineage(
    store: Store,
    name: str,
    period: str | int | Period | None = None,
    vintage: Reference = None,
    run: str | None = None,
    depth: int | None = None,
    fold: bool = True,
    size: int | None = None,
) -> Node:
    number = store.number(vintage)
    hashes = {file.name: file.sha256 for file in store.files(number)}
    return trace(store.load(number, run), name, period, depth, hashes, fold, size)


def dependents(
    store: Store,
    name: str,
    vintage: Reference = None,
    run: str | None = None,
    depth: int | None = None,
    period: str | int | Period | None = None,
    fold: bool = True,
) -> Dependent:
    """The model's equations are those that the run solved: by default the baseline."""
    number = store.number(vintage)
    if run is None and BASELINE not in store.run_paths(number):
        bank = store.load(number)
        links = Links(bank, equations=_equations(store, number, bank))
    else:
        links = Links(store.load(number), store.load(number, run or BASELINE))
    return links.down(name, depth, period, fold)


def _equations(store: Store, vintage: int, bank: Bank) -> dict[str, Step]:
    """Those of the vintage's model files, for a vintage that has not been simulated, such as a candidate."""
    if not any(file.name.startswith("model/") for file in store.files(vintage)):
        return {}
    with store.workspace_of(vintage) as workspace:
        program = workspace.program("model")
    constants = program.constants
    return {
        equation.name: Step(
            Method.EQUATION,
            format_equation(equation),
            equation.place,
            inputs(normalise(equation, constants, bank.span.frequency)),
        )
        for equation in program.equations
    }
