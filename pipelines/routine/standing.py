"""Whether stored figures still stand: which files make a run, and whether they have been edited since."""

import hashlib
import json
import warnings
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from adambank.databank.errors import AdambankError, InputError, listing
from adambank.databank.periods import Period
from adambank.databank.store.records import BASELINE, Run, StoreWarning
from adambank.databank.store.snapshot import file_hash
from adambank.databank.store.store import Store
from adambank.databank.workspace import SETTINGS_FILE, Workspace
from adambank.model.definition.named import MAIN, model_before, of_model
from adambank.model.scenarios.folders import MECHANICAL, in_turn, judgement_files, scenario_files, text_of

_NOISE = 1e-5  # a bank that another solver wrote agrees with the baseline to about this share


def digest(state: object) -> str:
    return hashlib.sha256(json.dumps(state, default=str).encode()).hexdigest()


def file_hashes(workspace: Workspace) -> dict[str, str]:
    paths = (*workspace.files("judgement"), *workspace.files("scenarios"))
    return {workspace.name(path): file_hash(path) for path in paths}


def files_of_run(workspace: Workspace, scenario: Path | None, judged: bool) -> list[str]:
    """The names of the judgement and the scenarios that make a run, in the order in which they are applied."""
    judgement = [workspace.name(path) for path in judgement_files(_first_model(workspace)) if judged]
    if scenario is None:
        return judgement
    try:
        return judgement + [earlier.file for _, earlier in in_turn(workspace, [scenario])]
    except InputError:  # the fault may lie in any file that it builds on, so an edit of any is worth another try
        return judgement + [workspace.name(path) for path in scenario_files(workspace).values()]


def _first_model(workspace: Workspace) -> Workspace:
    """The one whose judgement reaches an after-model."""
    before = model_before(workspace)
    return workspace if before is None else _first_model(before)


def hash_of_run(files: Sequence[str], hashes: Mapping[str, str]) -> str:
    """Empty for a run of no file, and the file's own hash for a scenario that stands alone."""
    states = [(name, hashes.get(name, "unread")) for name in files]
    if len(files) == 1 and files[0].startswith("scenarios/"):
        return states[0][1]
    return digest(states) if files else ""


def failure_path(store: Store, vintage: int, run: str, state: str) -> Path:
    """Where the reason is kept that a run failed, when its files had the hash `state`."""
    return store.folder / "runs" / str(vintage) / f"{digest([run.lower(), state])[:16]}.failed.json"


def read_failure(path: Path) -> str | None:
    with suppress(OSError, ValueError, KeyError):
        return str(json.loads(path.read_bytes())["message"])
    return None


def warn_if_outdated(store: Store, vintage: int, run: str | None, names: Iterable[str] = ()) -> None:
    """Warn if today's files would not give this run, or if the vintage's forecast of `names` is not the baseline's."""
    for text in _old_forecast(store, vintage, list(names)) if run is None else run_warnings(store, vintage, run):
        warnings.warn(text, StoreWarning, stacklevel=2)


def _old_forecast(store: Store, vintage: int, names: list[str]) -> list[str]:
    """A bank from Gekko holds the forecast of its day, and judgement may have changed a projection."""
    if not names or BASELINE not in store.run_paths(vintage):
        return []
    bank = store.load(vintage, None, names, lineage=False)
    ahead = bank.span.positions(bank.last_data + 1)
    if np.isnan(bank.values[:, ahead]).all():
        return []
    try:
        baseline = store.load(vintage, BASELINE, names, lineage=False).over(bank.span)
    except InputError:  # the vintage can be read without its run
        return []
    own, solved = bank.values[:, ahead], baseline.values[:, ahead]
    differs = (np.abs(own - solved) > _NOISE * np.maximum(1, np.abs(solved))).any(axis=1)
    if not differs.any():
        return []
    found = listing([bank.names[row] for row in np.flatnonzero(differs)])
    return [
        f"after {bank.last_data}, the bank's own figures for {found} differ from the baseline's. "
        f"For today's forecast, add --run {BASELINE}"
    ]


def run_warnings(store: Store, vintage: int, name: str) -> list[str]:
    """Why today's files would not give a stored run. A name such as `vat#1` asks for an old one, and gets none."""
    if name.lower() not in store.run_paths(vintage) or not (store.root / SETTINGS_FILE).is_file():
        return []
    run = store.run(vintage, name)
    if run.problem or "last" not in run.settings:
        return []
    subject = f"the run {run.name} of vintage {vintage}"
    source = run
    while "reads" in source.settings and source.settings["reads"].lower() in store.run_paths(vintage):
        source = store.run(vintage, source.settings["reads"])  # an after-model's run has the files of the one it read
    model, _, own_name = source.name.rpartition("/")
    try:
        workspace = of_model(Workspace(store.root), model or MAIN)
        scenario = {own.lower(): path for own, path in scenario_files(workspace).items()}.get(own_name.lower())
    except InputError as error:
        return [f"{subject} cannot be compared with today's files: {error}"]
    if scenario is None and run.settings.get("baseline"):
        return [f"{subject} was made from a scenario that has since been removed from scenarios/"]
    is_plain = (scenario is None and own_name == MECHANICAL) or not judgement_files(_first_model(workspace))
    judged = not is_plain and Period.parse(run.settings["last"]) > store.load(vintage, None, [], False).last_data
    files = files_of_run(workspace, scenario, judged)
    if (state := hash_of_run(files, file_hashes(of_model(workspace, MAIN)))) == run.scenario_hash:
        return []
    stale = f"{subject} was made before {listing(_changed(run, workspace, files, scenario))} changed"
    if failure := read_failure(failure_path(store, vintage, run.name, state)):
        return [f"{stale}, and the new run failed: {failure}"]
    current = store.current()
    return [f"{stale}; `adambank update` makes it again" if current and current.id == vintage else stale]


def _changed(run: Run, workspace: Workspace, files: list[str], scenario: Path | None) -> list[str]:
    """A run that has kept no texts had no judgement, and no scenario but its own."""
    own = [] if scenario is None else [workspace.name(scenario)]
    judgement = [file for file in files if file.startswith("judgement/")]
    if "texts" not in run.settings:
        return judgement or own
    texts, changed = run.settings["texts"], []
    for file in dict.fromkeys([*texts, *judgement]):
        with suppress(AdambankError, OSError):
            if texts.get(file) == text_of(workspace, workspace.root / file):
                continue
        changed.append(file)
    return changed or own or judgement
