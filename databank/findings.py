"""What the checks found. A vintage stores it, and the report shows it."""

from dataclasses import dataclass

from adambank.databank.periods import Period


@dataclass(frozen=True, slots=True)
class Finding:
    """`message` stands alone: it names the place, the series, the period and the size of the miss."""

    message: str
    series: str | None = None
    period: Period | None = None
    miss: float | None = None


@dataclass(frozen=True, slots=True)
class CheckResult:
    """One check. `tested` counts the figures it looked at. A check that is not `blocking` only warns."""

    name: str
    description: str
    blocking: bool
    tested: int
    findings: tuple[Finding, ...] = ()

    @property
    def passed(self) -> bool:
        return not self.findings

    @property
    def verdict(self) -> str:
        if self.findings:
            return "failed" if self.blocking else "warning"
        return "passed" if self.tested else "not used"
