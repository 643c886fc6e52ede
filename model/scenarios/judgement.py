"""The baseline: the model solved with the files of judgement laid on it in turn."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.errors import AdambankError, Place
from adambank.databank.periods import Span
from adambank.model.definition.model import Model
from adambank.model.scenarios.laying.layers import Layer, Solution, lay, settle
from adambank.model.scenarios.scenario_file import Scenario
from adambank.model.solving.options import Held, Options
from adambank.model.solving.schedule import columns_of


class Baselines:
    """A model's baseline on a bank, over any window. The judgement is laid on the `usual` one."""

    def __init__(
        self, model: Model, bank: Bank, options: Options, usual: Span | None = None, judgement: Sequence[Scenario] = ()
    ) -> None:
        self.model, self.bank, self.options = model.at(bank.span.frequency), bank, options
        self.usual, self.judgement = usual, judgement
        self._solved: dict[Span, Solution] = {}

    def solved(self, window: Span) -> Solution:
        if window not in self._solved:
            is_forecast = self.judgement and window == self.usual and not self.options.static
            self._solved[window] = self._forecast if is_forecast else self.unsolved(window).solved()
        return self._solved[window]

    def run(self, window: Span) -> Bank:
        run = self.solved(window).run
        assert run is not None
        return run

    def unsolved(self, window: Span) -> Solution:
        """A window that reaches past the data has the forecast's terms and instruments, and its lags."""
        plain, usual = Solution(self.model, self.bank, window, self.options), self.usual
        if usual is None or window.last <= self.bank.last_data:
            return plain
        if not self.judgement and window.first <= max(usual.first, self.bank.last_data + 1):
            return plain
        try:
            forecast = self._forecast
            if window.first > usual.last + 1:
                forecast = forecast.over(Span(usual.first, window.first - 1)).solved()
        except AdambankError as error:
            if self.judgement:
                raise
            reason = f"the baseline from {usual.first} cannot be solved: {error}"
            note = f"the lagged figures are taken from the bank, since {reason}"
            return replace(plain, inputs=replace(self.bank, notes=(*self.bank.notes, note)))
        moved = forecast.over(window)
        return replace(moved, options=replace(moved.options, static=self.options.static))

    @cached_property
    def _forecast(self) -> Solution:
        assert self.usual is not None
        solution = Solution(self.model, self.bank, self.usual, replace(self.options, static=False))
        if not self.judgement:
            return solution.solved()
        with suppress(AdambankError):  # the judgement may give what the model lacks
            solution = solution.solved()
        layers = []
        for file in self.judgement:
            layers.append(lay(file, solution, data_win=True, baseline=solution.run))
            solution = settle(layers[-1])
        notes = dict.fromkeys(note for layer in layers[:-1] for note in _moved_paths(layer, layers[-1].run))
        inputs, run = (
            replace(bank, notes=(*bank.notes, *notes)) for bank in (solution.inputs, solution.run or layers[-1].run)
        )
        return replace(solution, inputs=inputs, run=run)


def _moved_paths(layer: Layer, baseline: Bank) -> Iterator[str]:
    """A file's goals are met before the next file is applied, which may move them."""
    model, window = layer.below.model, layer.below.window
    own = layer.scenario.options(Options(), window)
    place = Place(layer.scenario.file)
    switched = (Held(model.names[column], Span(period, period), place) for period, column in layer.switched)
    for held in (*own.goals, *own.exogenised, *switched):
        names = [model.names[column] for column in columns_of(model, held, True)]
        wanted, found = (bank.select(names).over(held.span or window).values for bank in (layer.run, baseline))
        if not np.allclose(found, wanted, 1e-6, 1e-9, equal_nan=True):
            yield (
                f"{held.place}: a later file of judgement moves {held.name} off this path. "
                "To keep the path, put its lines in the last file"
            )
