"""The checks that every bank goes through, and their verdict in words."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from adambank.databank.findings import CheckResult
from adambank.databank.workspace import Workspace
from adambank.validation.conditions import conditions
from adambank.validation.holes import model_inputs
from adambank.validation.subject import Subject, Tally
from adambank.validation.sums import published_sums, table_sums
from adambank.validation.surprises import jumps, outside_controls, revisions
from adambank.validation.unit_changes import unit_changes

_MOST_TITLES = 8


@dataclass(frozen=True)
class Check:
    name: str
    description: str
    blocking: bool
    test: Callable[[Subject], Tally]

    def run(self, subject: Subject) -> CheckResult:
        return self.result(self.test(subject))

    def result(self, tally: Tally) -> CheckResult:
        parts = "; ".join([*tally.titles[:_MOST_TITLES], *(["and more"] if tally.titles[_MOST_TITLES:] else [])])
        description = f"{self.description[:-1]}: {parts}." if parts else self.description
        return CheckResult(self.name, description, self.blocking, tally.tested, tuple(tally.findings))


def _schema(name: str) -> Callable[[Subject], Tally]:
    def test(subject: Subject) -> Tally:
        from adambank.validation import schemas  # Pandera takes a second to import

        tally: Tally = getattr(schemas, name)(subject)
        return tally

    return test


def source_delivery(workspace: Workspace, source: str) -> Tally:
    """Tested once, whether the source's own asset asks first or the check on the whole bank."""
    from adambank.validation.deliveries import delivery  # Pandera takes a second to import

    return workspace.remember(("delivery", source), lambda: delivery(workspace, source))


def _deliveries(subject: Subject) -> Tally:
    sources = subject.workspace.settings.sources
    parts = [source_delivery(subject.workspace, name) for name in sources if sources[name].expect]
    return sum(parts, Tally())


DELIVERIES = Check("deliveries", "Each source delivers what it must.", True, _deliveries)
CHECKS = (
    DELIVERIES,
    Check("source_schema", "The sources hold finite figures.", True, _schema("source_schema")),
    Check("table_schema", "The tables are whole.", True, _schema("table_schema")),
    Check("series_schema", "The series have names, statuses and finite figures.", True, _schema("series_schema")),
    Check("published_sums", "The published tables' rows and columns add up.", True, published_sums),
    Check("table_sums", "The bank's tables' rows and columns add up.", True, table_sums),
    Check("identities", "The identities hold.", True, partial(conditions, blocking=True)),
    Check("model_inputs", "No figure that the model reads is missing.", True, model_inputs),
    Check("units", "No source seems to have changed its unit.", False, unit_changes),
    Check("limits", "The series keep within their limits.", False, partial(conditions, blocking=False)),
    Check("jumps", "No watched series jumps.", False, jumps),
    Check(
        "revisions",
        "No figure of the last vintage is lost, and no watched series is revised beyond its limit.",
        False,
        revisions,
    ),
    Check("outside_controls", "The bank agrees with outside figures.", False, outside_controls),
)


def run_checks(subject: Subject) -> list[CheckResult]:
    return [check.run(subject) for check in CHECKS]


def _lines(result: CheckResult, most: int) -> list[str]:
    lines = [finding.message for finding in result.findings[:most]]
    if len(result.findings) > most:
        lines.append(f"and {len(result.findings) - most} more from {result.name}; `adambank check` lists them all")
    return lines


def failure_message(results: Sequence[CheckResult]) -> str:
    """What the blocking checks found, all at once. Empty if they passed."""
    failed = [result for result in results if result.blocking and not result.passed]
    if not failed:
        return ""
    lines = [f"  {line}" for result in failed for line in _lines(result, 20)]
    return "\n".join([f"the bank failed its checks ({', '.join(result.name for result in failed)}):", *lines])


def warning_lines(results: Sequence[CheckResult]) -> list[str]:
    return [line for result in results if not result.blocking for line in _lines(result, 8)]
