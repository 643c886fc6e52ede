"""What the report takes from the model's own files: its J, D and Z terms, and how its equations fit the data."""

import hashlib
from dataclasses import replace

from adambank.databank.bank import Bank, Floats
from adambank.databank.errors import AdambankError
from adambank.databank.formula.printer import format_equation
from adambank.databank.periods import Span
from adambank.databank.store.store import Store
from adambank.databank.workspace import SETTINGS_FILE, Workspace
from adambank.model.definition.loading import load_model, require_model
from adambank.model.definition.model import Model
from adambank.model.definition.named import model_names, of_model
from adambank.model.definition.relations import Relation
from adambank.report.figures import Data
from adambank.report.folder import DataFolder

_ADD_FACTORS = ("j", "jd", "jr", "jl", "jdl")  # what stands before the name of the equation's variable


def model_files(
    store: Store, vintage: int, workspace: Workspace, bank: Bank, folder: DataFolder
) -> tuple[str, str | None]:
    """The data files of the terms and of the equations. `workspace` has the vintage's own model.

    They are kept while the model and the data stay the same, so an edited rule does not make them again.
    """
    model = [file for file in store.files(vintage) if file.name.startswith(("model/", "models/", SETTINGS_FILE))]
    terms = folder.add_once("terms", [], lambda: _terms(workspace), model)
    if not any(file.name.startswith("model/") for file in model):
        return terms, None
    history = bank.over(Span(bank.span.first, bank.last_data))
    figures = hashlib.sha256(history.values.tobytes()).hexdigest()
    data = history.names, history.span, history.last_final, figures
    return terms, folder.add_once("equations", [], lambda: _equations(workspace, history), (model, data))


def _terms(workspace: Workspace) -> list[str]:
    """In lower case: those that the equations' codes make, and the add-factors that an equation spells out."""
    views = (workspace, *(of_model(workspace, name) for name in model_names(workspace)))
    models = filter(None, map(load_model, views))
    return sorted({name.lower() for model in models for name in (*model.terms, *_spelt_add_factors(model))})


def _spelt_add_factors(model: Model) -> list[str]:
    names = (start + name for name in model.endogenous for start in _ADD_FACTORS)
    return [name for name in names if name in model and not model.solves(name)]


def _without_add_factors(model: Model, history: Bank) -> Bank:
    """Those that an equation spells out are calibrated, so with them it would fit exactly."""
    values = history.values.copy()
    values[[history.row(name) for name in _spelt_add_factors(model) if name in history]] = 0
    return replace(history, values=values)


def _equations(workspace: Workspace, history: Bank) -> Data:
    """Those with coefficients to estimate, and the other behavioural ones, whose coefficients are written out."""
    if load_model(workspace) is None:
        return {"equations": [], "note": ""}
    from adambank.model.calibration.residuals import sides
    from adambank.model.estimation.coefficients import accepted_coefficients, estimate, statistics
    from adambank.model.estimation.fitting import estimated_equations

    model, note = require_model(workspace).at(history.span.frequency), ""
    try:
        estimated = estimated_equations(model, accepted_coefficients(workspace))
        fits = estimate(workspace, history).fits if estimated else ()
    except AdambankError as error:
        fits, note = (), f"The coefficients cannot be estimated on this vintage: {error}"
    constants, both = model.program.constants, sides(model, _without_add_factors(model, history), history.span)
    estimates = {
        fit.name: {
            "statistics": statistics(fit),
            "coefficients": [
                (one.name, constants.get(one.name.lower()), one.value, one.standard_error, one.t_value, one.remark)
                for one in fit.coefficients
            ],
        }
        for fit in fits
    }
    chosen = (relation for relation in model.relations if relation.kind == "S" or relation.name in estimates)
    equations = [_equation(relation, *both[relation.name]) | estimates.get(relation.name, {}) for relation in chosen]
    return {"equations": equations, "note": note}


def _equation(relation: Relation, actual: Floats, fitted: Floats) -> Data:
    name, function = relation.name, relation.equation.function
    return {
        "name": name,
        "left": f"{function}({name})" if function else name,
        "text": format_equation(relation.equation),
        "place": str(relation.equation.place),
        "actual": actual.tolist(),
        "fitted": fitted.tolist(),
    }
