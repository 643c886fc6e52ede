"""Estimate a workspace's model on a vintage and propose the result, for the command line and the Python API."""

from collections.abc import Callable, Mapping, Sequence
from itertools import takewhile

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.periods import Period
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import require_model
from adambank.model.definition.model import Model
from adambank.model.estimation.coefficients import estimate, propose
from adambank.model.estimation.estimates import Estimates, Fit
from adambank.model.estimation.fitting import estimated_equations
from adambank.model.estimation.stability import chow, recursive

COEFFICIENT_COLUMNS = ("coefficient", "estimate", "standard_error", "t", "accepted", "remark")
COLUMNS = ("equation", *COEFFICIENT_COLUMNS, "first", "last", "s", "r2", "durbin_watson", "method")
STABILITY_COLUMNS = ("equation", "break", "test", "F", "df1", "df2", "p", "cusum_leaves_bounds")
RECURSIVE_COLUMNS = ("equation", "period", "recursive_residual", "cusum", "bound", "coefficient", "estimate")


def estimate_and_propose(
    workspace: Workspace,
    names: Sequence[str],
    first: Period | None,
    last: Period | None,
    vintage: int | str | None,
    progress: Callable[[str], None],
) -> Estimates:
    """Writes the proposal, and leaves the model as it is."""
    estimates, data = estimate_on(workspace, names, first, last, vintage, progress)
    propose(workspace, estimates, data)
    return estimates


def estimate_on(
    workspace: Workspace,
    names: Sequence[str],
    first: Period | None,
    last: Period | None,
    vintage: int | str | None,
    progress: Callable[[str], None],
) -> tuple[Estimates, str]:
    """The estimates, and the data that they rest on, in words. Nothing is written."""
    model, store = require_model(workspace), Store(workspace.root)
    data = list(dict.fromkeys(source.credit for source in workspace.settings.sources.values() if source.credit))
    if vintage is None and store.current() is None:
        progress("There is no vintage yet, so the data are built from the sources.")
        bank = _unpublished(workspace, model)
    else:
        number = store.vintage(vintage).id
        bank = store.load(number, lineage=False)
        data.append(f"vintage {number}")
    return estimate(workspace, bank, first, last, names), "; ".join(data) or "the workspace's sources"


def _unpublished(workspace: Workspace, model: Model) -> Bank:
    """The data, with what the model completes. A coefficient that has no value yet counts as 0 in that."""
    from adambank.databank.basis import basis_series
    from adambank.model.calibration.factors import calibrate, calibrate_terms
    from adambank.model.solving.options import Held
    from adambank.model.solving.schedule import columns_of
    from adambank.pipelines.routine.stages import STAGES

    bank = basis_series(workspace)
    for stage in takewhile(lambda stage: stage.step is not calibrate, STAGES):
        bank = stage.run(workspace, bank)
    unknown = {name: 0.0 for _, names in estimated_equations(model, free=()) for name in names}
    model = model.at(bank.span.frequency).with_constants(unknown)
    patterns = (
        Held(pattern, None, workspace.place("model", "complete")) for pattern in workspace.settings.model.complete
    )
    return calibrate_terms(model, bank, (), [model.names[c] for one in patterns for c in columns_of(model, one, True)])


def coefficient_rows(fit: Fit, accepted: Mapping[str, float]) -> list[list[object]]:
    """Laid out as COEFFICIENT_COLUMNS."""
    rows: list[list[object]] = [
        [c.name, c.value, c.standard_error, c.t_value, accepted.get(c.name.lower()), c.remark] for c in fit.coefficients
    ]
    remark = "of the errors; a simulation does not carry them forward"
    return rows + [[f"rho{lag}", rho, None, None, None, remark] for lag, rho in enumerate(fit.rho, 1)]


def estimate_rows(estimates: Estimates, accepted: Mapping[str, float]) -> list[list[object]]:
    """Laid out as COLUMNS."""
    return [
        [fit.name, *row, fit.sample.first, fit.sample.last, fit.s, fit.r2, fit.durbin_watson, fit.method]
        for fit in estimates.fits
        for row in coefficient_rows(fit, accepted)
    ]


def stability_rows(estimates: Estimates, start: Period | None) -> list[list[object]]:
    """Laid out as STABILITY_COLUMNS. An equation that cannot be tested says why, unless it is the only one."""
    rows: list[list[object]] = []
    for fit in estimates.fits:
        outside = next((step.period for step in recursive(fit) if abs(step.cusum) > step.bound), None)
        try:
            test = chow(fit, start)
        except InputError as error:
            if len(estimates.fits) == 1:
                raise
            rows.append([fit.name, start, str(error), None, None, None, None, outside])
        else:
            kind = "Chow, predictive" if test.predictive else "Chow"
            rows.append([fit.name, test.start, kind, test.f, test.numerator, test.denominator, test.p, outside])
    return rows


def recursive_rows(estimates: Estimates) -> list[list[object]]:
    """Laid out as RECURSIVE_COLUMNS."""
    return [
        [fit.name, step.period, step.residual, step.cusum, step.bound, coefficient.name, value]
        for fit in estimates.fits
        for step in recursive(fit)
        for coefficient, value in zip(fit.coefficients, step.coefficients, strict=True)
    ]
