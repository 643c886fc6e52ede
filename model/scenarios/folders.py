"""The files in a workspace's judgement/ and scenarios/, and the order in which they are applied."""

import re
from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import chain, count
from pathlib import Path

from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.periods import Span
from adambank.databank.workspace import Workspace
from adambank.model.definition.named import MAIN, model_before, name_of, own_files
from adambank.model.scenarios.scenario_file import Scenario, parse_scenario, read_scenario

BASELINE, MECHANICAL = "baseline", "mechanical"
_BASELINE_NAME = re.compile(rf"{BASELINE}(-[0-9].*)?", re.IGNORECASE)
_FILE_NAME = re.compile(r"(.+)\.upd(\.txt)?", re.IGNORECASE)  # Notepad adds .txt unasked


def judgement_files(workspace: Workspace) -> list[Path]:
    """In order of name, whatever its case. An after-model has none."""

    def find() -> list[Path]:
        paths = [] if model_before(workspace) else own_files(workspace, "judgement")
        return sorted((path for path in paths if _FILE_NAME.fullmatch(path.name)), key=order)

    def order(path: Path) -> str:
        """A version's own files take their place among those of its base."""
        return workspace.name(path).lower().removeprefix("judgement/").removeprefix(own_folder)

    own_folder = "" if name_of(workspace) == MAIN else f"{name_of(workspace).lower()}/"

    return workspace.remember("judgement files", find)


def unread_judgement(workspace: Workspace) -> list[str]:
    """A note for each file in judgement/ that is left out."""
    reason = (
        "a model that runs after another takes no judgement of its own"
        if model_before(workspace)
        else "its name does not end in .upd"
    )
    unread = [path for path in own_files(workspace, "judgement") if path not in judgement_files(workspace)]
    return [f"{workspace.name(path)}: this file is not applied, since {reason}" for path in unread]


def scenario_files(workspace: Workspace) -> dict[str, Path]:
    """By the file's name without .upd. Where that is taken, or is a baseline's, the name is made longer."""
    files: dict[str, Path] = {}
    for path in own_files(workspace, "scenarios"):
        if named := _FILE_NAME.fullmatch(path.name):
            taken = {name.lower() for name in files}
            is_kept = _BASELINE_NAME.fullmatch(named[1]) or (
                named[1].lower() == MECHANICAL and judgement_files(workspace)
            )
            stem = f"scenario-{named[1]}" if is_kept else named[1]
            names = chain([stem], (f"{stem}-{number}" for number in count(2)))
            files[next(name for name in names if name.lower() not in taken)] = path
    return files


def text_of(workspace: Workspace, path: Path) -> str:
    """Read once, so that the text that a run keeps is the one that made it."""
    return workspace.remember(("text", path), lambda: workspace.read_text(path))


def parse_judgement(text: str, file: str) -> Scenario:
    judgement = parse_scenario(text, file)
    if judgement.periods:
        message = (
            "a file of judgement cannot choose the periods to simulate; "
            "set those of the baseline under [model] in adambank.toml"
        )
        raise InputError(message, judgement.periods.place)
    if judgement.after:
        raise InputError(
            "the files of judgement are applied in the order of their names, so remove the line `after`",
            judgement.after[0].place,
        )
    return judgement


def read_judgement(workspace: Workspace) -> list[Scenario]:
    return [parse_judgement(text_of(workspace, path), workspace.name(path)) for path in judgement_files(workspace)]


def find_scenario(workspace: Workspace | None, name: str | Path) -> Path:
    """A file, or else the workspace's scenario of that name."""
    return Path(name) if Path(name).is_file() else _named(workspace, str(name), Place(str(name)))


def in_turn(workspace: Workspace | None, paths: Iterable[Path]) -> list[tuple[Path, Scenario]]:
    """The scenarios of these files, each behind those that it comes `after`.

    One that several build on is applied once. Only a file that `paths` has twice is applied twice.
    """
    ordered: list[tuple[Path, Scenario]] = []

    def add(path: Path, waiting: list[Path]) -> None:
        scenario = _read(workspace, path)
        for name, place in scenario.after:
            earlier = _earlier(workspace, path, name, place)
            if earlier.resolve() in waiting:
                circle = " after ".join(link.stem for link in (*waiting[waiting.index(earlier.resolve()) :], earlier))
                raise InputError(f"scenarios cannot build on each other in a circle: {circle}", place)
            if earlier.resolve() not in dict(ordered):
                add(earlier, [*waiting, earlier.resolve()])
        ordered.append((path.resolve(), scenario))

    named: set[Path] = set()
    for path in paths:
        if path.resolve() in named or path.resolve() not in dict(ordered):
            add(path, [path.resolve()])
        named.add(path.resolve())
    return ordered


def common_window(scenarios: Sequence[Scenario], usual: Span) -> tuple[list[Scenario], Span]:
    """The window that covers those that the scenarios state. `first` and `last` keep to a scenario's own."""
    stated = [scenario.window(usual) for scenario in scenarios if scenario.periods]
    window = reduce(Span.union, stated) if stated else usual
    return [scenario.pinned(scenario.window(usual)) if scenario.periods else scenario for scenario in scenarios], window


def _is_own(workspace: Workspace | None, path: Path) -> bool:
    return workspace is not None and path.is_relative_to(workspace.root / "scenarios")


def _read(workspace: Workspace | None, path: Path) -> Scenario:
    if workspace is None or not _is_own(workspace, path):
        return read_scenario(path)
    return workspace.remember(
        ("scenario", path), lambda: parse_scenario(text_of(workspace, path), workspace.name(path))
    )


def _earlier(workspace: Workspace | None, path: Path, name: str, place: Place) -> Path:
    """A file outside the workspace's scenarios/ may build on one that stands beside it."""
    beside = [] if _is_own(workspace, path) else [path.parent / name, path.parent / f"{name}.upd"]
    return next((file for file in beside if file.is_file()), None) or _named(workspace, name, place)


def _known(workspace: Workspace | None) -> dict[str, Path]:
    """An after-model also knows the scenarios of the model before it."""
    if workspace is None:
        return {}
    return workspace.remember("scenario files", lambda: _known(model_before(workspace)) | scenario_files(workspace))


def _named(workspace: Workspace | None, name: str, place: Place) -> Path:
    known = _known(workspace)
    paths = {own.lower(): path for own, path in known.items()}
    if (path := paths.get(name.lower().removesuffix(".upd"))) is None:
        what = "such scenario" if place.line is None else f"scenario {name}"
        raise InputError(f"there is no {what}{did_you_mean(Path(name).stem, known)}", place)
    return path
