"""A stored vintage or run that expressions are asked of, with the bank that `@` reads."""

from collections.abc import Callable, Sequence

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError, did_you_mean, listing
from adambank.databank.formula.queries import Subject
from adambank.databank.formula.statements import Program
from adambank.databank.lineage.drawing import printable
from adambank.databank.store.records import Address
from adambank.databank.store.store import Store

# Is told of each vintage or run that is loaded, and of the series, so that it can warn of outdated figures.
Watcher = Callable[[Store, int, str | None, Sequence[str]], None]


def stored_subject(
    store: Store, address: Address, reference: str | None = None, watch: Watcher | None = None
) -> Subject:
    """Only the series that are asked for are loaded."""

    def load(own: Address, names: Sequence[str]) -> Bank:
        bank = store.load(*own, names, lineage=False)
        if watch is not None:
            watch(store, own.vintage, own.run, bank.names)
        return bank

    def load_reference(names: Sequence[str]) -> Bank:
        other = reference_of(store, address, reference)
        known = {info.name.lower(): info.name for info in store.series(*other)}
        for name in names:
            if name.lower() not in known:
                raise InputError(f"the reference, {other}, has no series {name}{did_you_mean(name, known.values())}")
        return load(other, names)

    return Subject(
        store.series(*address), lambda names: load(address, names), load_reference, lambda: program_of(store, address)
    )


def reference_of(store: Store, address: Address, reference: str | None) -> Address:
    """By default a scenario's baseline. A run that is set beside a vintage meets that vintage's run of its name.

    A run that is named without a vintage is on the vintage that is asked, which need not be the current one.
    """
    if reference is not None:
        other = store.address(reference)
        if other.run is not None and ":" not in reference:
            other = store.address(f"{address.vintage}:{other.run}")
        return Address(other.vintage, other.run or address.run)
    baseline = None if address.run is None else store.run(address.vintage, address.run).settings.get("baseline")
    if not baseline:
        raise InputError(f"{address} has no baseline to compare with, so name one, as in --reference previous")
    return Address(address.vintage, baseline)


def program_of(store: Store, address: Address) -> Program:
    """The sets and constants of the formulas that the vintage was built with."""
    with store.workspace_of(address.vintage) as workspace:
        return workspace.program("formulas", store.load(address.vintage, None, [], lineage=False))


def origin_of(addresses: list[Address], references: list[Address]) -> str:
    """The footnote that names the vintage and runs of the figures, and what they are compared with."""
    runs = list(dict.fromkeys(address.run for address in addresses if address.run))
    text = f"Vintage {addresses[0].vintage}" + (f", run{'s' * (len(runs) > 1)} {listing(runs)}" if runs else "")
    others = [other.run or other if other.vintage == addresses[0].vintage else other for other in references]
    return printable(f"{text}, compared with {listing(others)}." if others else f"{text}.")
