"""Give each tax its rates and its revenue by component, in all the years with data."""

import numpy as np

from adambank.databank.bank import Bank, Draft, Floats
from adambank.databank.errors import FailureError, InputError, did_you_mean, listing
from adambank.databank.formula.nodes import Series
from adambank.databank.iotable.balancing.balanced import complete_periods, figures
from adambank.databank.iotable.balancing.gras import Flags
from adambank.databank.iotable.balancing.preliminary import runs_to_fill
from adambank.databank.periods import Period
from adambank.databank.provenance import Input, Method, SeriesInfo, Status, Step
from adambank.databank.taxes.changes import Change, Changes, read_changes
from adambank.databank.taxes.correction import correct_rates
from adambank.databank.taxes.definition import Component, Tax, rate_names, read_taxes
from adambank.databank.terms import Term, lagged
from adambank.databank.workspace import Workspace


def correct_tax_rates(workspace: Workspace, bank: Bank) -> Bank:
    """The years after the data are left to the projections, which lay the legislated changes on the revised level."""
    taxes = read_taxes(workspace, bank)
    if not taxes:
        return bank
    draft, changes = bank.edit(), read_changes(workspace, bank, [*bank.names, *rate_names(taxes)])
    for tax in taxes:
        _Corrector(draft, tax, changes).run(bank.span.positions(last=bank.last_data))
    return draft.freeze()


def _factor(term: Term) -> str:
    return str(term) if isinstance(term.expression, Series) else f"({term})"


class _Corrector:
    def __init__(self, draft: Draft, tax: Tax, changes: Changes) -> None:
        self.draft, self.tax, self.changes = draft, tax, changes
        self.factors: dict[Period, float] = {}
        self.guessed: list[Period] = []
        for part in tax.components:
            self._declare(part.revenue, f"Revenue of {tax.name}, {part.label}", "")
            if part.rate:
                self._declare(part.rate, f"Rate of {tax.name}, {part.label}", "rate")
        if tax.total and tax.total not in draft:
            raise InputError(f"{tax.total} is not defined{did_you_mean(tax.total, draft.names)}", tax.place)
        self.bases, self.other = tax.bases(draft), tax.other.values(draft)
        self.totals = figures(draft, [tax.total or ""])[:, 0]
        # Each of a component's rate and revenue follows from the other.
        given = figures(draft, [part.rate or "" for part in tax.components])
        self.revenue = figures(draft, [part.revenue for part in tax.components])
        implied = np.array([bases.revenue(rates) for bases, rates in zip(self.bases, given, strict=True)])
        self.revenue = np.where(np.isnan(self.revenue), implied, self.revenue)
        implied = np.array([bases.rates(paid) for bases, paid in zip(self.bases, self.revenue, strict=True)])
        untaxed = (self.revenue == 0) & np.array([np.asarray(bases.values) == 0 for bases in self.bases])
        self.rates = np.where(np.isnan(given), np.where(untaxed, 0.0, implied), given)

    def _declare(self, name: str, description: str, unit: str) -> None:
        if name not in self.draft:
            self.draft.declare(SeriesInfo(name, description, unit))
        if not (info := self.draft.info(name)).source:
            self.draft.declare(SeriesInfo(info.name, source=f"Tax correction of {self.tax.name}"))

    def run(self, data: slice) -> None:
        complete = complete_periods(self.rates[data] + self.revenue[data])
        if not complete.any():
            at = int(np.argmin(np.isnan(self.rates[data]).sum(axis=1)))
            lacking = [part.revenue for part in self._parts(np.isnan(self.rates[at] + self.revenue[at]))]
            message = f"{self.tax.name} needs a year with the revenue and the base of every component"
            raise InputError(
                f"{message}; {self.draft.span[at]} lacks one of them for {listing(lacking)}", self.tax.place
            )
        for number, part in enumerate(self.tax.components):
            self._put_revenue_from_rate(part, self.revenue[data, number])
        for history, run in runs_to_fill(complete.tolist()):
            for neighbour, at in zip([history[-1], *run], run, strict=False):
                if not self._has_bases(at):
                    break
                self._correct(at, neighbour)
        for number, part in enumerate(self.tax.components):
            self._put_rate_from_revenue(part, self.rates[data, number])
        self._put_total(data)
        self._report()

    def _report(self) -> None:
        name, factors = self.tax.name, self.factors
        if factors:
            low, high = (min(factors, key=factors.__getitem__), max(factors, key=factors.__getitem__))
            extremes = ", ".join(f"{factors[period]:.3f} ({period})" for period in sorted({low, high}))
            label = "Factor" if low == high else "Factors" if len(factors) == 2 else "Smallest and largest factor"
            self.draft.note(f"The revenue of {name} by use was scaled to the published total. {label}: {extremes}")
        if self.guessed:
            periods = listing(sorted(self.guessed))
            self.draft.note(
                f"The tax {name} has no published total in {periods}, "
                "so its rates are carried from a neighbouring year without scaling"
            )

    def _parts(self, chosen: Flags) -> list[Component]:
        return [self.tax.components[number] for number in np.flatnonzero(chosen)]

    def _has_bases(self, at: int) -> bool:
        """A year with no base at all lies outside the tax's data."""
        tax, bases = self.tax, self.bases[at]
        lacking = [part.base for part in self._parts(np.isnan(np.asarray(bases.values)))]
        if lacking and len(lacking) == sum(bool(part.base.inputs) for part in tax.components):
            self.draft.note(
                f"The tax {tax.name} has no base in {self.draft.span[at]}, so its rates are not estimated from then on"
            )
            return False
        lacking += [tax.standard_rate] * bool(np.isnan(bases.standard_rate))
        lacking += [tax.other] * bool(np.isnan(self.other[at]) and not np.isnan(self.totals[at]))
        if lacking:
            message = f"{tax.name} cannot be corrected in {self.draft.span[at]}: {listing(lacking)} is missing"
            raise InputError(message, lacking[0].place)
        return True

    def _correct(self, at: int, neighbour: int) -> None:
        tax, span, shift = self.tax, self.draft.span, neighbour - at
        estimated = np.isnan(self.revenue[at])
        own = [self.changes.get((part.rate or "").lower(), {}).get(span[max(at, neighbour)]) for part in tax.components]
        guess = self.rates[neighbour] - shift * np.array([change.amount if change else 0.0 for change in own])
        try:
            result = correct_rates(guess, self.bases[at], self.totals[at] - self.other[at], self.revenue[at])
        except FailureError as error:
            raise FailureError(f"{tax.name} cannot be corrected in {span[at]}: {error}", tax.place) from None
        published = not np.isnan(self.totals[at])
        text = f"{tax.name} at the rates of {span[neighbour]}{self._legislated(own)}"
        if published and estimated.any():
            text += f", scaled by {result.factor:.6g} to add up to {tax.total}"
            self.factors[span[at]] = result.factor
        elif estimated.any():
            self.guessed.append(span[at])
        parts = self._parts(estimated)
        guesses = [self._guess(tax.components[n], shift, own[n]) for n in np.flatnonzero(estimated)]
        if published:
            steps = self._scaling_steps(text, guesses, estimated, shift)
        else:
            steps = [
                Step(Method.TAX_CORRECTION, text, tax.place, self._guess_inputs(part, shift), guessed)
                for part, guessed in zip(parts, guesses, strict=True)
            ]
        for part, revenue, step in zip(parts, result.revenue[estimated], steps, strict=True):
            self.draft.put(part.revenue, at, revenue, Status.BALANCED if published else Status.ASSUMED, step)
        self.revenue[at] = result.revenue
        self.rates[at] = np.where(np.isnan(self.rates[at]), result.rates, self.rates[at])

    def _scaling_steps(self, text: str, guesses: list[str], estimated: Flags, shift: int) -> list[Step]:
        """Each estimated component gets its guess's share of what the others leave of the total."""
        tax, known = self.tax, [part.revenue for part in self._parts(~estimated)]
        guessed = (read for part in self._parts(estimated) for read in self._guess_inputs(part, shift))
        reads = tuple(dict.fromkeys([Input(tax.total or ""), *tax.other.inputs, *map(Input, known), *guessed]))
        left = " - ".join([tax.total or "", *self._other_terms(), *known])
        factor = f"({left})/({' + '.join(guesses)})"
        return [Step(Method.TAX_CORRECTION, text, tax.place, reads, f"{guess}*{factor}") for guess in guesses]

    def _guess(self, part: Component, shift: int, change: Change | None) -> str:
        """The revenue at the neighbouring period's rate and its legislated change, in the formula language."""
        if part.rate:
            rate = f"{part.rate}[{shift:+}]"
            return self._revenue_formula(part, f"({rate} + ({-shift * change.amount!r}))" if change else rate)
        return self._revenue_formula(part, f"({self._rate_formula(part, shift)})")

    def _revenue_formula(self, part: Component, rate: str) -> str:
        levied = rate + self._times_standard_rate()
        return f"{_factor(part.base)}*{levied}" + (f"/(1 + {levied})" if self.tax.inclusive else "")

    def _rate_formula(self, part: Component, shift: int = 0) -> str:
        revenue, base = part.revenue + (f"[{shift:+}]" if shift else ""), part.base.shifted(shift)
        net = f"({base} - {revenue})" if self.tax.inclusive else _factor(base)
        standard = self._times_standard_rate(shift)
        return f"{revenue}/({net}{standard})" if standard else f"{revenue}/{net}"

    def _legislated(self, changes: list[Change | None]) -> str:
        pairs = zip(self.tax.components, changes, strict=True)
        named = [f"{part.rate} {change.amount:+g} at {change.place}" for part, change in pairs if change]
        return f" and the legislated changes ({', '.join(named)})" if named else ""

    def _guess_inputs(self, part: Component, shift: int) -> tuple[Input, ...]:
        base = (*part.base.inputs, *self.tax.standard_rate.inputs)
        earlier = [Input(part.rate, shift)] if part.rate else lagged([Input(part.revenue), *base], shift)
        return tuple(dict.fromkeys([*earlier, *base]))

    def _put_revenue_from_rate(self, part: Component, revenue: Floats) -> None:
        if part.rate:
            reads = (Input(part.rate), *part.base.inputs, *self.tax.standard_rate.inputs)
            self._fill(part.revenue, revenue, reads, self._revenue_formula(part, part.rate))

    def _put_rate_from_revenue(self, part: Component, rates: Floats) -> None:
        if part.rate:
            reads = (Input(part.revenue), *part.base.inputs, *self.tax.standard_rate.inputs)
            self._fill(part.rate, rates, reads, self._rate_formula(part))

    def _times_standard_rate(self, shift: int = 0) -> str:
        return "" if str(self.tax.standard_rate) == "1" else f"*{_factor(self.tax.standard_rate.shifted(shift))}"

    def _other_terms(self) -> list[str]:
        return [] if str(self.tax.other) == "0" else [_factor(self.tax.other)]

    def _put_total(self, data: slice) -> None:
        if self.tax.total:
            names = [part.revenue for part in self.tax.components]
            expression = " + ".join([*names, *self._other_terms()])
            totals = (self.revenue.sum(axis=1) + self.other)[data]
            self._fill(self.tax.total, totals, (*map(Input, names), *self.tax.other.inputs), expression)

    def _fill(self, name: str, values: Floats, reads: tuple[Input, ...], expression: str) -> None:
        """Fill what is missing, with the status that a formula would give."""
        at = np.flatnonzero(np.isnan(self.draft[name][: len(values)]) & ~np.isnan(values))
        if len(at):
            status = np.max([self.draft.statuses(read)[at + shift] for read, shift in reads], axis=0)
            status = np.where(status == Status.BALANCED, Status.PRELIMINARY, np.maximum(status, Status.DERIVED))
            step = Step(Method.TAX_CORRECTION, f"{name} = {expression}", self.tax.place, reads, expression)
            self.draft.put(name, at, values[at], status.astype(np.uint8), step)
