"""The baseline beside earlier ones. The page has their figures already, so only the split of each revision is added."""

from collections.abc import Sequence
from dataclasses import asdict, replace
from functools import partial

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.errors import AdambankError
from adambank.databank.periods import Span
from adambank.databank.revisions.history import changed_inputs, replaced_runs
from adambank.databank.store.records import BASELINE, Address
from adambank.databank.store.store import Store
from adambank.model.forecasts.revision import GROUPS, compare_forecasts
from adambank.model.scenarios.folders import MECHANICAL
from adambank.report.figures import Data, figures_of, only
from adambank.report.folder import DataFolder
from adambank.report.history import Earlier, run_file

_WHOLE = "whole"  # in place of a part's figures: it is the whole revision
_SOLE_CAUSES = {"rules": "assumptions", "judgement": "judgement"}  # by the kind of the files that changed


def forecast_comparisons(
    store: Store, vintage: int, earlier: Sequence[Earlier], has_mechanical: bool, folder: DataFolder
) -> list[Data]:
    """With the last vintage's baseline, with that before the last edit of the judgement, and with no judgement."""
    new = Address(vintage, BASELINE)
    olds = [(Address(one.name, BASELINE), _since(f"vintage {one.name}")) for one in earlier if one.baseline][:1]
    olds += [(run, _since("the last edit of the judgement")) for run in replaced_runs(store, new)[-1:]]
    if has_mechanical:
        words = {"title": "The forecast beside the mechanical run", "summary": "what the judgement does"}
        olds.append((Address(vintage, MECHANICAL), words | {"label": "Mechanical"}))
    return [
        {
            **words,
            "name": old.reference,
            "vintage": old.vintage,
            "baseline": run_file(store, old, folder),
            "split": folder.add_once("split", [store.path(old), store.path(new)], partial(_split, store, old, new)),
        }
        for old, words in olds
    ]


def _since(event: str) -> dict[str, str]:
    return {"title": f"The forecast since {event}", "summary": "what changed, and why", "label": "Earlier"}


def _split(store: Store, old: Address, new: Address) -> Data:
    """`parts` has None for a group that is unchanged, and lacks one that cannot be solved alone."""
    files = changed_inputs(store, old, new)
    before, after = (store.load(run.vintage, None, [], lineage=False) for run in (old, new))
    if before.span.frequency != after.span.frequency:
        return {"fault": f"The earlier forecast is {before.span.frequency}, and this one is {after.span.frequency}."}
    about = {"files": [asdict(file) for file in files], "lastData": before.last_data.ordinal - after.span.first.ordinal}
    kinds = {file.kind for file in files}
    if len(kinds) == 1 and (cause := _SOLE_CAUSES.get(*kinds)) and _same_data(store, old.vintage, new.vintage):
        return about | {"parts": dict.fromkeys(GROUPS) | {cause: _WHOLE}, "notes": []}  # nothing need be solved
    try:
        revision = compare_forecasts(store, old, new)
    except AdambankError as error:
        return about | {"parts": {}, "notes": [f"The revision cannot be split: {error}"]}
    parts = {group: step and _effect(*step, revision.span) for group, step in revision.steps.items()}
    return about | {"parts": parts, "notes": revision.notes}


def _same_data(store: Store, old: int, new: int) -> bool:
    """The same files may give other figures in another version of adambank."""
    return old == new or store.vintage(old).program == store.vintage(new).program


def _effect(before: Bank, after: Bank, span: Span) -> Data:
    """Only the series that differ by more than the solver's last digits, or that one of the two lacks."""
    new = after.over(span)
    shared = [name for name in new.names if name in before]
    old = np.full(new.values.shape, np.nan)
    old[[new.row(name) for name in shared]] = before.select(shared).over(span).values
    effect = np.where(np.isclose(new.values, old, rtol=1e-9, atol=0), 0, new.values - old)
    return figures_of(only(replace(new, values=effect), (effect != 0) & np.isfinite(new.values)))
