"""The store as one report reads it."""

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from adambank.databank.bank import Bank
from adambank.databank.provenance import SeriesInfo
from adambank.databank.store.archive import Reference
from adambank.databank.store.store import Store

_BANKS_KEPT = 16


class RememberingStore(Store):
    """Loads a vintage's or a run's figures once, since scenarios and exhibits ask for the same ones many times."""

    def __init__(self, root: Path) -> None:
        super().__init__(root)
        self._figures = lru_cache(_BANKS_KEPT)(super().load)

    def load(
        self,
        vintage: Reference = None,
        run: str | None = None,
        names: Iterable[str] | None = None,
        lineage: bool = True,
    ) -> Bank:
        if lineage:
            return super().load(vintage, run, names)
        bank = self._figures(vintage, run, None, False)
        return bank if names is None else bank.select(names)

    def series(self, vintage: Reference = None, run: str | None = None) -> tuple[SeriesInfo, ...]:
        return self.load(vintage, run, lineage=False).series
