"""The causes of a revision as text, and as data for JSON."""

import math
from collections.abc import Sequence
from typing import Any

from adambank.databank.lineage.drawing import count, draw, number, printable
from adambank.databank.lineage.rendering import finite
from adambank.databank.revisions.causes import Cause
from adambank.databank.revisions.folding import SLIGHT
from adambank.databank.revisions.parts import Kind

_SOURCES = 10  # shown, unless all are asked for


def as_text(cause: Cause, whole: bool = False) -> str:
    seen: set[str | None] = set()

    def describe(part: Cause) -> tuple[list[str], Sequence[Cause]]:
        head = f"{_contribution(part)}  {_title(part)}".lstrip()
        if part is cause and part.contribution and part.old and math.isfinite(part.contribution):
            per_cent = 100 * part.contribution / abs(part.old)
            head += f" ({per_cent:{'+.3g' if abs(per_cent) < 100 else '+.0f'}}%)"
        if part.name not in seen:
            head = f"{head}  {part.description}".rstrip()
        seen.add(part.name)
        return [f"{head}  (...)"] if part.folded else [head, *filter(None, [part.note])], part.parts

    lines = draw(cause, describe)
    if cause.sources and (cause.parts or not cause.contribution):
        lines += ["", "Where it starts:", *_source_lines(cause.sources, whole)]
    if cause.settings:
        shown = cause.settings if whole else cause.settings[:_SOURCES]
        lines += ["", "Changed constants, settings and keys:", *(printable(f"  {setting}") for setting in shown)]
        lines += [f"  and {len(cause.settings) - len(shown)} more; --all lists them"] * (shown != cause.settings)
    return "\n".join(lines)


def _contribution(cause: Cause) -> str:
    return "" if math.isnan(cause.contribution) else number(cause.contribution, "+")


def _title(cause: Cause) -> str:
    return f"{cause.label}: {number(cause.old)} -> {number(cause.new)}" if cause.kind == Kind.FIGURE else cause.label


def _source_lines(sources: Sequence[Cause], whole: bool) -> list[str]:
    starts = [source for source in sources if source.kind != Kind.REMAINDER]
    shown = [start for start in starts if abs(start.contribution) >= SLIGHT * abs(starts[0].contribution)][:_SOURCES]
    if whole or len(starts) <= len(shown) + 1:
        shown = starts
    if small := starts[len(shown) :]:
        shown.append(Cause(Kind.OTHERS, count(len(small), "smaller part"), math.fsum(s.contribution for s in small)))
    shown = [*shown, *sources[len(starts) :]]
    width = max(len(_contribution(source)) for source in shown)
    return [printable(f"  {_contribution(s):>{width}}  {s.label}  {s.note}".rstrip()) for s in shown]


def as_data(cause: Cause) -> dict[str, Any]:
    data = {
        "kind": str(cause.kind),
        "label": cause.label,
        "name": cause.name,
        "period": cause.period and str(cause.period),
        "old": finite(cause.old),
        "new": finite(cause.new),
        "contribution": finite(cause.contribution),
        "note": cause.note,
        "origin": cause.origin and cause.origin._asdict(),
        "folded": cause.folded,
        "parts": [as_data(part) for part in cause.parts],
    }
    if cause.settings:
        data["settings"] = [setting._asdict() for setting in cause.settings]
    return data | {"sources": [as_data(source) for source in cause.sources]} if cause.sources else data
