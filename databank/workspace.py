"""A workspace: the folder of text files and sources that a bank is built from."""

from collections.abc import Callable, Hashable, Iterator
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING, Any, TypeVar

from adambank.databank.bank import Bank, matching
from adambank.databank.errors import InputError, Place
from adambank.databank.formats.text import read_text
from adambank.databank.formula.parser import parse, parse_set
from adambank.databank.formula.statements import Elements, Program, Sets

if TYPE_CHECKING:
    from adambank.databank.settings.base import SectionType
    from adambank.databank.settings.root import Settings

SETTINGS_FILE = "adambank.toml"
# Hidden files, Office's lock files and downloads that are still running.
_IGNORED_STARTS, _IGNORED_ENDS = (
    (".", "~$"),
    ("~", ".tmp", ".part", ".crdownload", "thumbs.db", "desktop.ini"),
)
Result = TypeVar("Result")


def enclosing_workspace(folder: Path) -> Path | None:
    """The folder itself if it is a workspace, or else the nearest workspace above it."""
    return next((path for path in (folder, *folder.resolve().parents) if (path / SETTINGS_FILE).is_file()), None)


class Workspace:
    """Remembers what it has read, so make a new one to see edited files."""

    def __init__(self, root: str | Path = ".") -> None:
        self.root = Path(root).resolve()
        if not (self.root / SETTINGS_FILE).is_file():
            raise InputError(
                f"{self.root} is not a workspace: it has no {SETTINGS_FILE}. "
                "Name one with -w, or make one with `adambank init`"
            )
        self._memory: dict[Hashable, Any] = {}

    def remember(self, key: Hashable, compute: Callable[[], Result]) -> Result:
        """Compute something from the files once, however many steps ask for it."""
        if key not in self._memory:
            self._memory[key] = compute()
        result: Result = self._memory[key]
        return result

    def name(self, path: Path) -> str:
        """What messages and lineage call a file: `formulas/prices.frm`."""
        return path.relative_to(self.root).as_posix()

    def files(self, folder: str, *suffixes: str) -> list[Path]:
        """The user's files in a folder and below it, in order. With `suffixes`, only those."""
        paths = sorted(self._walk(self.root / folder, ()), key=self.name)
        return [path for path in paths if not suffixes or path.suffix.lower() in suffixes]

    def _walk(self, path: Path, above: tuple[Path, ...]) -> Iterator[Path]:
        """Links are followed. `above` are the real folders that lead to this path."""
        if path.name.startswith(_IGNORED_STARTS) or (path.name.lower().endswith(_IGNORED_ENDS) and not path.is_dir()):
            return
        if path.is_dir():
            if (real := path.resolve()) in above:
                raise InputError("this link leads back to a folder that holds it; remove it", self.name(path))
            for child in path.iterdir():
                yield from self._walk(child, (*above, real))
        elif path.is_file():
            yield path
        elif path.is_symlink():
            message = f"this link points to {path.readlink()}, which is not there; mend the link or remove it"
            raise InputError(message, self.name(path))

    def source_files(self, pattern: str) -> list[Path]:
        """The files that a pattern names under sources/, in any case. A `*` does not reach into a subfolder."""
        wanted = PurePosixPath("sources", pattern.replace("\\", "/"))
        paths = {self.name(path): path for path in self.files("sources")}
        level = [name for name in paths if name.count("/") == len(wanted.parts) - 1]
        if str(wanted) in paths:
            return [paths[str(wanted)]]
        return [paths[name] for name in matching(str(wanted).replace("[", "[[]"), level)]  # a bracket is no wildcard

    def read_text(self, path: Path) -> str:
        return read_text(path, self.name(path))

    def read_toml(self, path: Path, section: "type[SectionType]") -> "SectionType":
        from adambank.databank.settings.base import parse_settings  # pydantic is slow to import

        return parse_settings(self.read_text(path), self.name(path), section)

    @cached_property
    def settings(self) -> "Settings":
        from adambank.databank.settings.root import Settings

        return self.read_toml(self.root / SETTINGS_FILE, Settings)

    @cached_property
    def _settings_text(self) -> str:
        return self.read_text(self.root / SETTINGS_FILE)

    def place(self, *setting: str | int) -> Place:
        """Where a setting stands, for an error or a lineage: `place("tables", "current", "rows")`."""
        from adambank.databank.settings.base import line_of

        return self.remember(setting, lambda: Place(SETTINGS_FILE, line_of(list(setting), self._settings_text)))

    @cached_property
    def sets(self) -> Sets:
        sets: dict[str, Elements] = {}
        for name, given in self.settings.sets.items():
            if isinstance(given, str):
                given = dict(parse_set(given, str(self.place("sets", name)), sets))
            sets[name.lower()] = given if isinstance(given, dict) else {element: element for element in given}
        return sets

    def elements(self, expression: str, *setting: str | int) -> Elements:
        """The elements of the set expression that stands in a setting."""
        return parse_set(expression, str(self.place(*setting)), self.sets)

    def constants(self, bank: Bank | None = None) -> dict[str, float]:
        """The `%` constants of the settings and, with a bank, its years."""
        constants = {name.lower(): value for name, value in self.settings.constants.items()}
        if bank is None:
            return constants
        first, last = bank.span.first.year, bank.last_data.year
        every = self.settings.base_year_every
        base = self.settings.base_year or (bank.last_final.year // every * every if every else first)
        return constants | {
            "first_year": first,
            "base_year": min(max(base, first), last),
            "last_final_year": bank.last_final.year,
            "last_data_year": last,
            "horizon": bank.span.last.year,
        }

    def program(self, folder: str, bank: Bank | None = None) -> Program:
        """The .frm files of a folder, parsed in order of name, with the workspace's sets and constants."""
        constants = self.constants(bank)

        def read() -> Program:
            program = Program(dict(self.sets), dict(constants))
            for path in self.files(folder, ".frm"):
                parse(self.read_text(path), self.name(path), program)
            return program

        return self.remember(("program", folder, *constants.items()), read)
