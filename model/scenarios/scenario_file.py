"""Scenario files (*.upd): update lines, and directives for the title, the window, exogenising, goals and means."""

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.formats.text import read_text
from adambank.databank.periods import Span
from adambank.model.scenarios.bounds import Bounds, is_bound
from adambank.model.scenarios.updates import Update, parse_update
from adambank.model.solving.options import Held, Options

_ROLES = {
    "exogenise": "exogenised",
    "exogenize": "exogenised",
    "endogenise": "endogenised",
    "endogenize": "endogenised",
    "goal": "goals",
    "goals": "goals",
    "means": "means",
}
_COMMENT = re.compile(r"(?<!:)//.*|\(\).*|^#.*")
_SEPARATORS = re.compile(r"[;\t]|,(?!\d)|(?<!\d),")  # a comma between digits is a decimal comma
_PATTERN = re.compile(r"[A-Za-z_*?{][\w*?{}]*", re.ASCII)


class Directive(NamedTuple):
    """Gives a series, or those that fit a pattern, one of the roles in `Options`."""

    role: str
    name: str
    bounds: Bounds


@dataclass(frozen=True, slots=True)
class Scenario:
    title: str = ""
    periods: Bounds | None = None
    updates: tuple[Update, ...] = ()
    directives: tuple[Directive, ...] = ()

    def window(self, default: Span) -> Span:
        return default if self.periods is None else self.periods.within(default)

    def options(self, base: Options, window: Span) -> Options:
        """The baseline's options, with this scenario's directives."""
        for role, name, bounds in self.directives:
            held = Held(name, bounds.within(window), bounds.place)
            longer: dict[str, Any] = {role: (*getattr(base, role), held)}
            base = replace(base, **longer)
        return base


def read_scenario(path: Path, name: str | None = None) -> Scenario:
    return parse_scenario(read_text(path, name), name or str(path))


def parse_scenario(text: str, file: str = "<scenario>") -> Scenario:
    scenario = Scenario()
    updates: list[Update] = []
    directives: list[Directive] = []
    for number, raw in enumerate(text.split("\n"), 1):
        place = Place(file, number)
        line = _COMMENT.sub("", raw.replace('"', "").lstrip("\ufeff").strip()).strip(" \t;,")
        words = _words(line)
        keyword = words[0].lower() if words else ""
        if not words or re.fullmatch("sep=.?", line):
            continue
        if keyword == "title" and not _is_update(words):
            scenario = replace(scenario, title=" ".join(line[len(keyword) :].lstrip(" \t;,:").split()))
        elif keyword == "simulate" and not _is_update(words):
            if len(words) != 3 or scenario.periods:
                raise InputError("a scenario has at most one line `simulate FIRST LAST`", place)
            scenario = replace(scenario, periods=Bounds.parse(words[1], words[2], place))
        elif keyword in _ROLES and not _is_update(words):
            directives += parse_directive(_ROLES[keyword], words[1:], place)
        elif not _is_update(words) and (hint := did_you_mean(keyword, ["title", "simulate", *_ROLES])):
            raise InputError(f"a line cannot start with {words[0]}{hint}", place)
        else:
            updates.append(parse_update(" ".join(words), place))
    return replace(scenario, updates=tuple(updates), directives=tuple(directives))


def _words(line: str) -> list[str]:
    """A spreadsheet separates the cells by tabs, semicolons or commas, and keeps an operator as text with '."""
    cells = (
        line.split(",") if re.match(r"\S+?,\S+,", line) and not re.search("[;\t]", line) else _SEPARATORS.split(line)
    )
    return [word.removeprefix("'") for word in " ".join(cells).split()]


def _is_update(words: list[str]) -> bool:
    return len(words) > 3 and all(map(is_bound, words[1:3]))


def parse_directive(role: str, words: list[str], place: Place) -> list[Directive]:
    """`NAME... [FIRST LAST]`"""
    bounds = Bounds.parse("*", "*", place)
    if len(words) > 2 and is_bound(words[-1]):
        words, bounds = words[:-2], Bounds.parse(words[-2], words[-1], place)
    if not words or not all(map(_PATTERN.fullmatch, words)):
        raise InputError("expected one or more names, and then perhaps the first and the last period", place)
    return [Directive(role, name, bounds) for name in words]
