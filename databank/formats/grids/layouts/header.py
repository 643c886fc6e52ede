"""The rows over a table whose periods run down, and the names and texts that they give its series."""

import itertools
from collections.abc import Mapping, Sequence

from adambank.databank.formats.block import Heading
from adambank.databank.formats.cells.labels import (
    ABOUT_WORDS,
    ROLES,
    TEXTS,
    TIME_WORDS,
    Cells,
    column_labels,
    label,
    word,
)
from adambank.databank.formats.grids.layouts.axis import Axis
from adambank.databank.formats.grids.layouts.roles import Roles
from adambank.databank.formats.grids.sheet import Sheet


def header_row(rows: Sequence[Cells], axis: Axis) -> int | None:
    above = list(reversed(range(axis.row)))
    if worded := [n for n in above if word(rows[n][axis.column]) in TIME_WORDS]:
        return worded[0]
    named = (n for n in above if any(cell != "" for cell in rows[n][axis.column + 1 :]))
    corners = ((n, text) for n in named if (text := word(rows[n][axis.column])) not in ABOUT_WORDS)
    return next((n for n, text in corners if ROLES.get(text, "name") == "name" and not text[:1].isdigit()), None)


def labels_over(sheet: Sheet, top: int | None, columns: Roles) -> list[tuple[str, ...]]:
    """The header's labels, with those of the rows over it where they are needed to tell the columns apart."""
    if top is None or columns.is_long:
        return [()] * len(columns.figures)
    names = [label(sheet.rows[top][c]) for c in columns.figures]
    if len(set(names)) == len(names):
        return [(name,) if name else () for name in names]
    return column_labels([*sheet.rows_over(top, columns.time + 1), sheet.rows[top]], columns.figures)


def headings_of(
    sheet: Sheet,
    stubs: Sequence[Heading],
    over: Sequence[tuple[str, ...]],
    described: Mapping[str, int],
    columns: Roles,
    former: int | None,
) -> list[Heading]:
    """One for each stub and column. `described` has the rows of descriptions, units and sources."""
    headings = []
    for stub, (labels, c) in itertools.product(stubs, zip(over, columns.figures, strict=False)):
        description, unit, source = (
            label(sheet.rows[described[role]][c]) if role in described else "" for role in TEXTS
        )
        texts = description or stub.description, unit or stub.unit, source or stub.source
        aliases = () if former is None else (*stub.labels, label(sheet.rows[former][c]))
        headings.append(Heading(stub.labels + labels, (), *texts, aliases))
    return headings


def former_header(sheet: Sheet, axis: Axis, top: int | None, columns: Roles) -> int | None:
    """The row from which release 0.1 took a part of the names, where it is not taken from now."""
    rows = reversed(range(0 if top is None else top + 1, axis.row))
    about = (n for n in rows if word(sheet.rows[n][axis.column]) in ABOUT_WORDS)
    return top if columns.had_suffix else next(about, None)
