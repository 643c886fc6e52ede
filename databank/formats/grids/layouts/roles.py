"""What each column holds in a table whose periods run down."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from adambank.databank.errors import InputError
from adambank.databank.formats.cells.dates import is_period, plain_number
from adambank.databank.formats.cells.figures import is_figure, is_missing
from adambank.databank.formats.cells.labels import (
    FLAG_WORDS,
    IGNORED_WORDS,
    PARTS_OF_YEAR,
    ROLES,
    TIME_WORDS,
    VALUE_WORDS,
    YEAR_WORDS,
    Cells,
    label,
    word,
)
from adambank.databank.formats.grids.flagged import flag_of, is_flag_word, split_flag
from adambank.databank.formats.grids.layouts.periods import filled, is_named_part, is_numbered_part
from adambank.databank.formats.grids.sheet import NOT_NAMED, ROW_NUMBERS, Sheet, is_index


@dataclass(frozen=True)
class Roles:
    """`part` is the quarter or month of the year in `time`. `flags` is about all the figures in its row.

    Release 0.1 put the heading `value` in the names where a column of flags was empty, so they `had_suffix`.
    """

    time: int
    part: int | None
    stubs: list[int]
    figures: list[int]
    is_long: bool = False
    had_suffix: bool = False
    flags: int | None = None
    reasons: dict[int, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()


def roles_of(sheet: Sheet, header: Cells, body: Sequence[Cells], time: int) -> Roles:
    """As the settings say, and for the rest as the headings and the cells suggest."""
    titles = list(map(word, header))
    part = _part(sheet, titles, body, time)
    index = time > 0 and 0 not in sheet.given and is_index(header, body)
    others = [c for c in range(index, len(header)) if c not in (time, part)]
    others = [c for c in others if header[c] != "" or any(cells[c] != "" for cells in body)]
    if sheet.holding("name", "value"):
        roles = _given(sheet, titles, body, Roles(time, part, [], []), others)
    else:
        roles = _guessed(header, body, time, part, others)
    unused = [c for c in others if c not in (*roles.stubs, *roles.figures)]
    if len(roles.figures) > 1:  # flags are about the whole row only if they have one column, with a heading of its own
        unused = [c for c in unused if titles[c] in (*FLAG_WORDS, "status") or _holds_flag_words(body, c)]
        unused = unused if len(unused) == 1 and titles[unused[0]] else []
    roles = replace(roles, flags=next((c for c in unused if _holds_flags(body, c, titles[c])), None))
    if index:
        roles = replace(roles, reasons={0: ROW_NUMBERS, **roles.reasons})
    return roles if sheet.holding("name") else _unsplit(sheet, header, body, roles)


def _holds_flags(body: Sequence[Cells], column: int, title: str) -> bool:
    cells = {cells[column] for cells in body}
    may_be = title in (*FLAG_WORDS, "status") or ("" in cells and len(cells) > 1) or _holds_flag_words(body, column)
    return title in ("obs_flag", "obs_status") or (may_be and all(flag_of(cell) is not None for cell in cells))


def _holds_flag_words(body: Sequence[Cells], column: int) -> bool:
    return all(is_flag_word(cells[column]) for cells in body)


def _given(sheet: Sheet, titles: Sequence[str], body: Sequence[Cells], roles: Roles, others: Sequence[int]) -> Roles:
    rest = [c for c in others if c not in sheet.given]
    texts = [c for c in rest if titles[c] in ROLES or _holds_text(body, c)]
    stubs = sheet.holding("name") or _identifying(texts, titles, body, roles.time)
    describing = [c for c in rest if c not in stubs and ROLES.get(titles[c], "name") != "name"]
    figures = sheet.holding("value") or [c for c in rest if c not in describing and not _holds_only_words(body, c)]
    is_long = len(figures) == 1 and bool(stubs) and bool(sheet.holding("name") or titles[figures[0]] in VALUE_WORDS)
    stubs = [*stubs, *describing] if sheet.holding("name") else stubs
    return replace(roles, stubs=stubs, figures=figures, is_long=is_long, reasons=dict.fromkeys(rest, NOT_NAMED))


def _guessed(header: Cells, body: Sequence[Cells], time: int, part: int | None, others: Sequence[int]) -> Roles:
    titles = list(map(word, header))
    periods = [cells[time] for cells in body if cells[time] != ""]
    repeats = len(set(periods)) < len(periods)
    if len(values := [c for c in others if titles[c] in VALUE_WORDS]) == 1:
        stubs = [c for c in others if c not in values and (header[c] != "" or c < time)]
        odd = [c for c in stubs if c > time and titles[c] not in ROLES and not _holds_text(body, c)]
        if stubs and ((repeats and part is None) or not odd):
            return Roles(time, part, _identifying(stubs, titles, body, time), values, is_long=True)
        rest = [c for c in stubs if c not in odd]
        if rest and all(titles[c] in (*FLAG_WORDS, "status") and all(cells[c] == "" for cells in body) for c in odd):
            return Roles(time, part, _identifying(rest, titles, body, time), values, is_long=True, had_suffix=True)
    # Left of the periods, named figures are a series, unless the periods repeat, which makes them codes.
    stubs = [c for c in others if c < time and (repeats or titles[c] in ("", *ROLES) or _holds_text(body, c))]
    for c in (c for c in others if c > time):
        if not _holds_text(body, c) or (header[c] != "" and not repeats and titles[c] not in ROLES):
            break
        stubs.append(c)
    unnamed = not any(header[time + 1 :])
    figures = [c for c in others if c not in stubs and (header[c] != "" or unnamed)]
    remarks = [c for c in figures if _holds_only_words(body, c)]
    stubs += [c for c in remarks if titles[c] in ROLES]
    figures = sorted(set(figures) - set(remarks))
    reasons = dict.fromkeys(remarks, "with words in place of figures")
    return Roles(time, part, _identifying(stubs, titles, body, time), figures, reasons=reasons)


def _part(sheet: Sheet, titles: Sequence[str], body: Sequence[Cells], time: int) -> int | None:
    if given := [c for c in sheet.holding("period", "quarter", "month") if c != time]:
        return given[0]
    years = [label(cells[time]) for cells in body if cells[time] != ""]
    for column in (c for c in (time + 1, time - 1) if 0 <= c < len(titles) and c not in sheet.given):
        if titles[time] in PARTS_OF_YEAR or titles[column] in ROLES:
            continue
        parts = {label(cells[column]) for cells in body} - {""}
        if not 0 < len(parts) <= 12 or any(map(is_period, parts)):
            continue
        several = len(parts) > 1 and len(set(years)) < len(body)
        if titles[column] in PARTS_OF_YEAR and (titles[time] in YEAR_WORDS or several):
            return column
        may_be_numbered = titles[column] in ("period", "periode") or (several and titles[column] in ("q", "k", "m"))
        are_parts = all(is_named_part(part) or (may_be_numbered and is_numbered_part(part)) for part in parts)
        if len(parts) > 1 and are_parts and all(map(plain_number, filter(is_period, years))):
            return column
    return None


def _identifying(stubs: Sequence[int], titles: Sequence[str], body: Sequence[Cells], time: int) -> list[int]:
    """Flags and remarks are no part of what a series is. Nor is anything else, where the names alone are enough."""
    stubs = [c for c in stubs if titles[c] not in IGNORED_WORDS | TIME_WORDS]
    names = [c for c in stubs if ROLES.get(titles[c]) == "name"]
    if names and len({(cells[names[0]], cells[time]) for cells in body}) == len(body):
        return [c for c in stubs if titles[c] in ROLES or c < names[0]]
    return stubs


def _unsplit(sheet: Sheet, header: Cells, body: Sequence[Cells], roles: Roles) -> Roles:
    """A column that tells no rows apart, but changes from period to period, would cut a series in pieces."""
    if not roles.stubs:
        return roles
    rows = [n for n, row in enumerate(body) if any(row[c] != "" for c in roles.figures)]
    years = [label(row[roles.time]) for row in body]
    fillings = [filled(years)] if roles.part is None or all(years) else [filled(years), filled(years[::-1])[::-1]]
    datings = [[(own[n], "" if roles.part is None else body[n][roles.part]) for n in rows] for own in fillings]
    body = [body[n] for n in rows]
    cells = {c: [row[c] for row in body] for c in roles.stubs}
    kinds = {c: set(own) for c, own in cells.items()}
    flags = {c for c in cells if all(flag_of(cell) is not None for cell in kinds[c])}
    needed = [c for c in cells if len(kinds[c]) > 1]
    spare = []
    for c in sorted(
        (c for c in needed if word(header[c]) not in ROLES), key=lambda c: (c not in flags, -len(kinds[c]))
    ):
        others = [cells[other] for other in needed if other != c]
        if any(len(set(zip(periods, *others, strict=True))) == len(body) for periods in datings):
            needed.remove(c)
            spare.append(c)
    series = list(zip([""] * len(body), *(cells[c] for c in needed), strict=True))
    for c in (c for c in spare if len(set(zip(series, cells[c], strict=True))) > len(set(series))):
        name = f"column {sheet.letter(c)}" + (f" ({label(header[c])})" if header[c] != "" else "")
        remedy = f'columns = {{ skip = "{sheet.letter(c)}" }}'
        if c in flags and (c > roles.time or "" in kinds[c] or word(header[c]) == "status"):
            roles = replace(roles, stubs=[other for other in roles.stubs if other != c], flags=c)
        elif all(map(is_figure, kinds[c] - {""})) and 2 * len(kinds[c]) > len(body):
            message = f"the numbers in {name} can be labels or figures; say which with `columns`, or set {remedy}"
            raise InputError(message, sheet.where)
        elif c > roles.time or needed:
            note = f"{name} starts a new series where its text changes; if it only holds remarks, set {remedy}"
            roles = replace(roles, notes=(*roles.notes, note))
    return roles


def _holds_text(body: Sequence[Cells], column: int) -> bool:
    """A column of figures with a typing error in it must not pass for labels."""
    cells = [cell for row in body[:500] if not is_missing(str(cell := row[column]))]
    figures = sum(is_figure(cell) or split_flag(cell) is not None for cell in cells)
    return 2 * figures < len(cells) and any(re.search(r"[^\W\d]|^\*+$", str(cell)) for cell in cells)


def _holds_only_words(body: Sequence[Cells], column: int) -> bool:
    found = False
    for cells in body:
        if (cell := cells[column]) != "" and not (isinstance(cell, str) and is_missing(cell)):
            if not isinstance(cell, str) or not re.match(r"[^\W\d_]|\*+$", cell) or re.search(r"\d|^inf$", cell):
                return False
            found = found or any(map(is_period, cells[:column]))  # a footnote's words do not count
    return found
