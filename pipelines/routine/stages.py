"""The steps that build a bank, in order. Dagster's assets are made from them; this module does not import it."""

from collections.abc import Callable
from dataclasses import dataclass

from adambank.databank.bank import Bank
from adambank.databank.basis import basis_series
from adambank.databank.errors import InputError
from adambank.databank.formula.derive import derive_series
from adambank.databank.iotable.aggregation import aggregate_tables
from adambank.databank.iotable.balancing.margins import prepare_margins
from adambank.databank.iotable.balancing.preliminary import balance_tables
from adambank.databank.iotable.balancing.small_cells import zero_small_cells
from adambank.databank.iotable.splitting import split_industries
from adambank.databank.projections.projection import project
from adambank.databank.taxes.rates import correct_tax_rates
from adambank.databank.workspace import Workspace
from adambank.model.calibration.factors import calibrate
from adambank.model.definition.loading import needed_periods, solved_names
from adambank.model.definition.unknown import unknown_names_traced


@dataclass(frozen=True)
class Stage:
    """With `derives`, the formulas are applied again afterwards, to the figures that the stage has added."""

    name: str
    group: str
    description: str
    step: Callable[[Workspace, Bank], Bank]
    derives: bool = True

    def run(self, workspace: Workspace, bank: Bank) -> Bank:
        result = self.step(workspace, bank)
        return derive_series(workspace, result) if self.derives and result is not bank else result


def _project(workspace: Workspace, bank: Bank) -> Bank:
    with unknown_names_traced(workspace, bank):
        return project(workspace, bank, needed_periods(workspace, bank), solved_names(workspace))


STAGES = (
    Stage("input_output_tables", "tables", "The published tables, aggregated by the keys.", aggregate_tables, False),
    Stage("derived_series", "formulas", "Totals, volumes, deflators, coefficients and rates.", derive_series, False),
    Stage("zeroed_cells", "tables", "Small cells set to zero, within the same totals.", zero_small_cells),
    Stage("carried_margins", "preliminary_years", "Totals carried by indicators, and made to agree.", prepare_margins),
    Stage("tax_rates", "preliminary_years", "Tax rates, scaled to the published revenue.", correct_tax_rates),
    Stage("balanced_tables", "preliminary_years", "Cells balanced to the year's totals.", balance_tables),
    Stage("industry_splits", "preliminary_years", "Industries split out of their parents.", split_industries),
    Stage(
        "calibrated_terms",
        "model_inputs",
        "Correction factors and add-factors (J-terms) that reproduce history.",
        calibrate,
    ),
    Stage("projected_bank", "model_inputs", "The exogenous series, carried to the horizon.", _project),
)


def build_bank(workspace: Workspace, until: str | None = None) -> Bank:
    """The bank that an update would check and publish, or as it stands after the stage that `until` names."""
    names = ["basis_series", *(stage.name for stage in STAGES)]
    if until is not None and until not in names:
        raise InputError(f"there is no stage {until}; the stages are {', '.join(names)}")
    bank = basis_series(workspace)
    for stage in STAGES[: names.index(until or names[-1])]:
        bank = stage.run(workspace, bank)
    return bank
