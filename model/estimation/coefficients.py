"""A workspace's coefficient file: estimate it anew, propose the result, and accept the proposal."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.formula.parser import parse
from adambank.databank.periods import Period, Span
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import require_model
from adambank.model.estimation.estimates import Estimates, Fit
from adambank.model.estimation.fitting import fit_model
from adambank.model.estimation.methods import methods_of

ACCEPTED = "model/coefficients.frm"
PROPOSED = "proposed_coefficients.frm"  # outside model/, so that it is no part of the model or of a vintage


def accepted_coefficients(workspace: Workspace) -> dict[str, float]:
    return _read(workspace, ACCEPTED)


def _read(workspace: Workspace, name: str) -> dict[str, float]:
    path = workspace.root / name
    if not path.is_file():
        return {}
    program = parse(workspace.read_text(path), name)
    if program.equations or program.restrictions or program.series or program.sets or program.conditions:
        raise InputError("the file may hold only VAL statements, since `adambank estimate` writes it anew", name)
    return program.constants


def estimation_sample(
    workspace: Workspace, bank: Bank, first: Period | None = None, last: Period | None = None
) -> Span:
    """By default, what [estimation] names of the periods with final figures."""
    settings, frequency = workspace.settings.estimation, bank.span.frequency
    start = max((first or settings.first_year or bank.span.first).start(frequency), bank.span.first)
    end = min((last or settings.last_year or usual_end(bank, start)).end(frequency), bank.last_data)
    if start > end:
        data = Span(bank.span.first, bank.last_data)
        raise InputError(f"there is nothing to estimate on from {start} to {end}: the data cover {data}")
    return Span(start, end)


def usual_end(bank: Bank, first: Period | None) -> Period:
    """The last period with final figures, or the last with data if `first` comes later than that."""
    return bank.last_data if first and first.start(bank.span.frequency) > bank.last_final else bank.last_final


def estimate(
    workspace: Workspace, bank: Bank, first: Period | None = None, last: Period | None = None, only: Sequence[str] = ()
) -> Estimates:
    """Fit the constants of the coefficient file, and those that have no value yet. Nothing is written."""
    sample = estimation_sample(workspace, bank, first, last)
    return fit_model(
        require_model(workspace), bank, sample, accepted_coefficients(workspace), only, methods_of(workspace)
    )


def propose(workspace: Workspace, estimates: Estimates, data: str) -> Path:
    """Write the proposal. `data` says what was estimated on. Coefficients that were not estimated are kept."""
    lines = ["// Estimated with `adambank estimate`.", f"// Data: {' '.join(data.split())}"]
    written: set[str] = set()
    for fit in estimates.fits:
        lines += ["", f"// {fit.name}: {statistics(fit)}"]
        if fit.rho:
            rho = ", ".join(f"{value:.4g}" for value in fit.rho)
            lines.append(f"// Autocorrelation of the errors, which a simulation does not carry forward: {rho}")
        for coefficient in fit.coefficients:
            if coefficient.name.lower() not in written:
                remark = coefficient.remark or f"standard error {coefficient.standard_error:.3g}"
                lines.append(f"VAL %{coefficient.name} = {coefficient.value:.10g};  // {remark}")
                written.add(coefficient.name.lower())
    lines += _kept({name: value for name, value in accepted_coefficients(workspace).items() if name not in written})
    path = workspace.root / PROPOSED
    path.write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")
    return path


def _kept(coefficients: Mapping[str, float]) -> list[str]:
    lines = [f"VAL %{name} = {value!r};" for name, value in coefficients.items()]
    return ["", "// Kept from the earlier file.", *lines] if lines else []


def statistics(fit: Fit) -> str:
    method = "" if fit.method == "least squares" else f", by {fit.method}"
    return f"{fit.sample}, s = {fit.s:.3g}, R2 = {fit.r2:.3f}, DW = {fit.durbin_watson:.2f}{method}"


def accept(workspace: Workspace) -> list[str]:
    """Let the proposal take the coefficient file's place. Gives the names whose values change."""
    if not (workspace.root / PROPOSED).is_file():
        raise InputError(f"there is no {PROPOSED} to accept. Run `adambank estimate` first")
    old, new = accepted_coefficients(workspace), _read(workspace, PROPOSED)
    (workspace.root / ACCEPTED).parent.mkdir(exist_ok=True)
    (workspace.root / PROPOSED).replace(workspace.root / ACCEPTED)
    return [name for name in new | old if new.get(name) != old.get(name)]
