"""What to ask StatBank for: the settings' codes, what their patterns stand for, and parts within its limit."""

import math
import re
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase

from adambank.databank.errors import InputError, did_you_mean, listing
from adambank.databank.fetching.source import RequestError, Source
from adambank.databank.fetching.statbank_api import TableInfo, Variable
from adambank.databank.iotable.publications.naio import leaf_codes

CELL_LIMIT = 1_000_000  # StatBank's own, for one request. It counts each row's codes and its figure as cells
Selection = dict[str, list[str]]


def selections_of(source: Source, infos: Sequence[TableInfo]) -> dict[str, Selection]:
    """For each of the source's tables."""
    if not source.settings.tables:
        return {info.name: _from_settings(source, info) for info in infos}
    tables = {info.name: {variable.code: variable.values for variable in info.variables} for info in infos}
    try:
        return leaf_codes(tables, source.settings.ignore)
    except ValueError as error:
        raise RequestError(str(error), source.workspace.place(*source.setting, "tables")) from None


def _from_settings(source: Source, info: TableInfo) -> Selection:
    """The settings' codes as the table spells them. All periods are asked for unless the settings choose."""
    variables = {variable.code.lower(): variable for variable in info.variables}
    selection, wrong = {}, RequestError if source.settings.holds_tables else InputError
    for code, values in source.settings.select.items():
        place = source.workspace.place(*source.setting, "select", code)
        if (variable := variables.get(code.lower())) is None:
            raise wrong(f"the table has no variable {code}; it has {listing([v.code for v in info.variables])}", place)
        for value in values:
            if not _expanded(value, variable):
                hint = did_you_mean(value, variable.values) or f"; it has {listing(variable.values)}"
                raise wrong(f"{variable.code} has no value {value}{hint}", place)
        known = {value.lower(): value for value in variable.values}
        selection[variable.code] = [known.get(value.lower(), value) for value in values]
    for variable in info.variables:
        if variable.is_time or not variable.can_be_left_out or source.settings.holds_tables:
            selection.setdefault(variable.code, ["*"])
    return selection


def listed(selection: Selection, info: TableInfo) -> Selection:
    """With the patterns written out."""
    variables = {variable.code: variable for variable in info.variables}
    return {
        code: list(dict.fromkeys(one for value in values for one in _expanded(value, variables[code])))
        for code, values in selection.items()
    }


def _expanded(value: str, variable: Variable) -> Sequence[str]:
    """The codes that a value stands for. What only StatBank can resolve, such as `sum(...)`, stands for itself."""
    codes, pattern = variable.values, value.lower().replace(" ", "")
    positions = {code.lower(): position for position, code in enumerate(codes)}
    if value.lower() in positions:
        return [codes[positions[value.lower()]]]
    if newest := re.fullmatch(r"\((-n\+)?(\d+)\)", pattern):  # (1) is the newest, and (-n+5) the five newest
        count = int(newest[2])
        return codes[::-1][0 if newest[1] else max(count - 1, 0) : count][::-1]
    if bounds := re.fullmatch(r"(?:(>=?)([^<>=]+))?(?:(<=?)([^<>=]+))?", pattern):  # by the table's own order
        above, low, below, high = bounds.groups()
        if any(bound and bound not in positions for bound in (low, high)):
            return [value]
        start = positions[low] + (above == ">") if low else 0
        return codes[start : positions[high] + (below == "<=") if high else None] if pattern else []
    if set(value) & set("<>("):
        return [value]
    return [code for code in codes if fnmatchcase(code.lower(), re.sub(r"[\[?]", r"[\g<0>]", value.lower()))]


def count_rows(selection: Selection, info: TableInfo) -> int:
    return math.prod(map(len, listed(selection, info).values()))


def within_limit(selection: Selection, info: TableInfo, by_time: bool) -> Iterator[Selection]:
    """The selection in parts that StatBank will serve."""
    most, rows = CELL_LIMIT // (len(info.variables) + 1), count_rows(selection, info)
    if rows <= most or not (parts := divided(selection, info, by_time, most / rows)):
        yield selection
        return
    for part in parts:
        yield from within_limit(part, info, by_time)


def divided(selection: Selection, info: TableInfo, by_time: bool, share: float) -> list[Selection]:
    """Parts that each have this share of one variable's codes, or none if it cannot be divided.

    Tables are divided `by_time` first, so that a part is whole years. Series never are, so that each stays whole.
    """
    codes = listed(selection, info)
    divisible = [one for one in info.variables if len(codes.get(one.code, ())) > 1 and (by_time or not one.is_time)]
    if not divisible:
        return []
    code = max(divisible, key=lambda one: (one.is_time, len(codes[one.code]))).code
    size = max(1, int(len(codes[code]) * share))
    return [{**selection, code: codes[code][at : at + size]} for at in range(0, len(codes[code]), size)]
