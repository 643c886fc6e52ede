"""Which findings are news to the bank's keeper, and which of those hold the release."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

from adambank.databank.findings import CheckResult, Finding

# These set the bank beside the current vintage, so all that they find is news.
COMPARING = ("units", "revisions")
# A miss that has changed by less than this share of itself is the same finding.
_SAME_MISS = 0.25


def news(results: Sequence[CheckResult], current: Sequence[CheckResult]) -> list[CheckResult]:
    """The warnings, without the findings that the current vintage has already."""
    known: dict[object, list[float | None]] = {}
    for result in current:
        for finding in () if result.name in COMPARING else result.findings:
            known.setdefault(_subject(result.name, finding), []).append(finding.miss)

    def is_new(check: str, finding: Finding) -> bool:
        return not any(_same(finding.miss, miss) for miss in known.get(_subject(check, finding), ()))

    return [
        replace(result, findings=tuple(finding for finding in result.findings if is_new(result.name, finding)))
        for result in results
        if not result.blocking
    ]


def holding(new: Sequence[CheckResult], named: Collection[str]) -> list[CheckResult]:
    """A change of unit holds the release in every workspace, and the other warnings where the keeper has named them."""
    return [result for result in new if result.findings and (result.name == "units" or result.name in named)]


def _subject(check: str, finding: Finding) -> object:
    """Its words without its figures and line numbers, which a small revision or an added comment changes."""
    words = finding.message if finding.miss is None else re.sub(r"[-+]?\d[\d.]*(e[-+]?\d+)?", "", finding.message)
    return check, finding.series, finding.period, words


def _same(miss: float | None, before: float | None) -> bool:
    if miss is None or before is None:
        return miss == before
    return miss == before or abs(miss - before) <= _SAME_MISS * abs(before)
