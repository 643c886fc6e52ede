"""Revisions that cancel in a series, and so leave it unchanged. They still count where they come by another way."""

from collections.abc import Iterator

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.formula.evaluator import evaluate
from adambank.databank.lineage.figures import Figure, inputs_of, observe, spelled
from adambank.databank.provenance import Method, Step
from adambank.databank.revisions.parts import Kind, Part, differs, parsed

_NUDGE = 1e-4  # of an input, to find how the figure follows it


class Offsets:
    """Finds the inputs of a formula that have not moved, though something behind them has."""

    def __init__(self, old: Bank, new: Bank) -> None:
        self._old, self._new = old, new
        self._stirred: dict[Figure, bool] = {}

    def parts(self, figure: Figure) -> Iterator[Part]:
        """Each has no amount, but a slope by which its own causes are handed on."""
        step = self._formula(figure)
        if step is None or step.expression is None:
            return
        for read in inputs_of(self._new, figure, step):
            if not self._moved(read) and self._is_stirred(read):
                slope = self._slope(figure, step.expression, read)
                if slope and np.isfinite(slope):
                    yield Part(Kind.FIGURE, str(read), 0.0, read, slope=slope)

    def _formula(self, figure: Figure) -> Step | None:
        """A model's equations are left out, since their causes go round in circles."""
        step = observe(self._new, figure).step
        return step if step and step.expression is not None and step.method != Method.EQUATION else None

    def _moved(self, figure: Figure) -> bool:
        return differs(observe(self._old, figure).value, observe(self._new, figure).value)

    def _is_stirred(self, top: Figure) -> bool:
        """Whether a figure behind it has moved, or has another formula. A long chain of lags needs no recursion."""
        waiting = [top]
        reads: dict[Figure, list[Figure]] = {}
        while waiting:
            figure = waiting[-1]
            if figure in reads:
                self._stirred[figure] = any(self._stirred.get(read) for read in reads.pop(waiting.pop()))
            elif figure in self._stirred:
                waiting.pop()
            else:
                step, before = self._formula(figure), observe(self._old, figure).step
                is_rewritten = step is not None and before is not None and before.expression != step.expression
                self._stirred[figure] = self._moved(figure) or is_rewritten
                if step is not None and not self._stirred[figure]:
                    reads[figure] = inputs_of(self._new, figure, step)
                    waiting += [read for read in reads[figure] if read not in self._stirred]
        return self._stirred[top]

    def _slope(self, figure: Figure, text: str, read: Figure) -> float:
        step = _NUDGE * (abs(observe(self._old, read).value) or 1.0)

        def nudged(name: str, shift: int) -> object:
            at = Figure(spelled(self._new, name), figure.period + shift)
            return observe(self._old, at).value + np.array([-step, step]) * (at == read)

        below, above = np.broadcast_to(evaluate(parsed(text), nudged), 2).tolist()
        return float((above - below) / (2 * step))
