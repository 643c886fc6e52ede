"""Several models on one bank: the main one in model/, and one in models/NAME/ for each [models.NAME]."""

import re
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import TYPE_CHECKING

from adambank.databank.errors import InputError, Place, did_you_mean, listing
from adambank.databank.workspace import Workspace

if TYPE_CHECKING:
    from adambank.databank.settings.root import Settings

MAIN = "main"
# The folders that each model has its own of, and where those of the named models stand.
_HOMES = {"model": "models", "scenarios": "scenarios", "judgement": "judgement"}


class ModelView(Workspace):
    """The workspace as a named model sees it, so that whatever serves the main model serves this one too.

    Its model/ is models/NAME/, its scenarios/ and judgement/ are their subfolders NAME/, and its [model] is
    [models.NAME]. All else is shared.
    """

    def __init__(self, whole: Workspace, model: str) -> None:
        super().__init__(whole.root)
        self.whole, self.model, self.own = whole, model, whole.settings.models[model]

    def files(self, folder: str, *suffixes: str) -> list[Path]:
        """A version of another model has that one's files too, but for those whose names it has itself."""
        if folder not in _HOMES:
            return self.whole.files(folder, *suffixes)
        own = _files_of(self.whole, _HOMES[folder], self.model, *suffixes)
        if self.own.based_on is None:
            return own
        replaced = {path.name.lower() for path in own}
        base = own_files(of_model(self.whole, self.own.based_on), folder, *suffixes)
        return sorted([*(path for path in base if path.name.lower() not in replaced), *own], key=lambda path: path.name)

    @cached_property
    def settings(self) -> "Settings":
        """A version starts from the settings of its base, and an after-model from the window of the one it reads."""
        from adambank.databank.settings.model import ModelSettings

        whole, own, model = self.whole.settings, self.own, ModelSettings()
        key_series = own.key_series
        if own.based_on is not None:
            base = of_model(self.whole, own.based_on).settings
            model, key_series = base.model, key_series or list(base.report.key_series)
        elif (before := model_before(self)) is not None:
            window = before.settings.model
            model = ModelSettings(simulate_from=window.simulate_from, simulate_to=window.simulate_to)
        given = {key: getattr(own, key) for key in own.model_fields_set if key in ModelSettings.model_fields}
        report = whole.report.model_copy(update={"key_series": key_series})
        return whole.model_copy(update={"model": model.model_copy(update=given), "report": report})

    def place(self, *setting: str | int) -> Place:
        return self.whole.place(*(("models", self.model, *setting[1:]) if setting[:1] == ("model",) else setting))


def model_names(workspace: Workspace) -> list[str]:
    """The named models, each behind those that it reads or is based on."""
    return workspace.remember("model names", lambda: _in_order(workspace))


def of_model(workspace: Workspace, name: str) -> Workspace:
    """The workspace as the model of that name sees it. The main model sees it as it is."""
    whole = workspace.whole if isinstance(workspace, ModelView) else workspace
    if name.lower() == MAIN:
        return whole
    known = {own.lower(): own for own in model_names(whole)}
    if name.lower() not in known:
        names = [MAIN, *known.values()]
        raise InputError(f"there is no model {name}{did_you_mean(name, names) or f'; there is {listing(names)}'}")
    return whole.remember(("model view", name.lower()), lambda: ModelView(whole, known[name.lower()]))


def every_model(workspace: Workspace) -> list[Workspace]:
    return [of_model(workspace, name) for name in (MAIN, *model_names(workspace))]


def name_of(workspace: Workspace) -> str:
    return workspace.model if isinstance(workspace, ModelView) else MAIN


def model_before(workspace: Workspace | None) -> Workspace | None:
    """The model whose runs this one reads, if it is an after-model or a version of one."""
    if not isinstance(workspace, ModelView):
        return None
    if workspace.own.after is not None:
        return of_model(workspace, workspace.own.after)
    return None if workspace.own.based_on is None else model_before(of_model(workspace, workspace.own.based_on))


def own_files(workspace: Workspace, folder: str, *suffixes: str) -> list[Path]:
    """One model's files. The main model's are those that lie in no named model's subfolder."""
    files = workspace.files(folder, *suffixes)
    if isinstance(workspace, ModelView) or folder == "model" or not (workspace.root / "models").is_dir():
        return files
    others = {path for name in model_names(workspace) for path in _files_of(workspace, folder, name)}
    return [path for path in files if path not in others]


def unread_models(workspace: Workspace) -> list[str]:
    """A note on the equations in models/ that belong to no model."""
    read = {path for name in model_names(workspace) for path in _files_of(workspace, "models", name)}
    unread = [workspace.name(path) for path in workspace.files("models", ".frm", ".pcim") if path not in read]
    remedy = "a further model needs a folder models/NAME/, and [models.NAME] in adambank.toml"
    return [f"nothing reads {listing(unread)}: {remedy}"] if unread else []


def _files_of(workspace: Workspace, folder: str, model: str, *suffixes: str) -> list[Path]:
    """Those in the model's subfolder, whatever the case of its name."""
    start = f"{folder}/{model.lower()}/"
    return [path for path in workspace.files(folder, *suffixes) if workspace.name(path).lower().startswith(start)]


def _in_order(workspace: Workspace) -> list[str]:
    models = workspace.settings.models
    spellings = {name.lower(): name for name in (*models, MAIN)}
    needs: dict[str, list[str]] = {}
    for name, settings in models.items():
        if not re.fullmatch(r"\w+", name, re.ASCII) or spellings[name.lower()] != name or name == MAIN:
            message = f"a model needs a name of its own, of letters, digits and _; {MAIN} is the one in model/"
            raise InputError(message, workspace.place("models", name))
        needs[name] = []
        for key, other in (("after", settings.after), ("based_on", settings.based_on)):
            if other is not None and other.lower() not in spellings:
                message = f"there is no model {other}{did_you_mean(other, spellings.values())}"
                raise InputError(message, workspace.place("models", name, key))
            needs[name] += [] if other is None else [spellings[other.lower()]]
    try:
        return [name for name in TopologicalSorter({MAIN: [], **needs}).static_order() if name != MAIN]
    except CycleError as error:
        circle = error.args[1]
        message = f"models cannot build on each other in a circle: {', '.join(circle)}"
        raise InputError(message, workspace.place("models", circle[0])) from None
