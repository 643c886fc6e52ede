"""The tools that are tied to one period: fixed periods, base years, chained volumes and the time trend."""

from functools import partial

from adambank.databank.errors import InputError
from adambank.databank.formula.nodes import Binary, Expression, Number, paired
from adambank.databank.formula.tools.operands import Operand
from adambank.databank.periods import Frequency, Period

_times = partial(Binary, "*")


def fixed(_: int, series: Operand, when: Operand) -> Expression:
    return series.mean(when.period_in_bank())


def rebase(at: int, series: Operand, base: Operand) -> Expression:
    return Binary("/", _times(Number(100.0), series.at(at)), fixed(at, series, base))


def at_prices(at: int, volume: Operand, price: Operand, base: Operand) -> Expression:
    return _times(volume.at(at), fixed(at, price, base))


def trend(at: int, zero: Operand) -> Expression:
    return Number(float(at - zero.positions(zero.period).start))


def chain(at: int, value: Operand, at_previous_prices: Operand, base: Operand) -> Expression:
    """A chained Laspeyres volume. Quarters and months are linked by the annual overlap method."""
    if base.period_in_bank().frequency != Frequency.ANNUAL:
        raise InputError(f"the base of a chain index must be a whole year, not {base.period}", base.place)

    def price_changes(first: int, last: int) -> list[Expression]:
        years = map(Period.of, range(first, last + 1))
        return [Binary("/", value.total(year), at_previous_prices.total(year)) for year in years]

    year, base_year = (value.span.first + at).year, base.period.year
    if year > base_year:
        since = price_changes(base_year + 1, year - 1)
        return Binary("/", at_previous_prices.at(at), paired(since, _times)) if since else at_previous_prices.at(at)
    if value.span.frequency == Frequency.ANNUAL:  # the first year has no figure at the prices of the year before
        return paired([value.at(at), *price_changes(year + 1, base_year)], _times)
    return paired([at_previous_prices.at(at), *price_changes(year, base_year)], _times)
