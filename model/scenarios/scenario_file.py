"""Scenario files (*.upd): update lines, and the lines that start with a keyword, such as `title` and `goal`."""

import re
import shlex
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.formats.text import read_text
from adambank.databank.periods import Span
from adambank.model.control.lines import Instrument, Loss, parse_instrument, parse_loss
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


class After(NamedTuple):
    """The name of a scenario that is applied first."""

    name: str
    place: Place


@dataclass(frozen=True, slots=True)
class Scenario:
    title: str = ""
    periods: Bounds | None = None
    updates: tuple[Update, ...] = ()
    directives: tuple[Directive, ...] = ()
    after: tuple[After, ...] = ()
    file: str = ""
    instruments: tuple[Instrument, ...] = ()
    losses: tuple[Loss, ...] = ()

    @property
    def is_empty(self) -> bool:
        return not (self.updates or self.directives or self.instruments or self.losses)

    def window(self, default: Span) -> Span:
        return default if self.periods is None else self.periods.within(default)

    def options(self, base: Options, window: Span) -> Options:
        """The baseline's options, with this scenario's directives."""
        for role, name, bounds in self.directives:
            held = Held(name, bounds.within(window), bounds.place)
            longer: dict[str, Any] = {role: (*getattr(base, role), held)}
            base = replace(base, **longer)
        return base

    def pinned(self, window: Span) -> "Scenario":
        """With `first` and `last` spelled out as those of `window`, for a run over a longer one."""

        def pin(bounds: Bounds) -> Bounds:
            return Bounds.of(bounds.within(window), bounds.place)

        updates = tuple(replace(update, bounds=pin(update.bounds)) for update in self.updates)
        directives = tuple(directive._replace(bounds=pin(directive.bounds)) for directive in self.directives)
        instruments = tuple(one._replace(bounds=pin(one.bounds)) for one in self.instruments)
        losses = tuple(loss._replace(bounds=pin(loss.bounds)) for loss in self.losses)
        return replace(self, updates=updates, directives=directives, instruments=instruments, losses=losses)

    def extended(self, more: "Scenario") -> "Scenario":
        """With further lines at its end."""
        return replace(
            self,
            periods=more.periods or self.periods,
            updates=self.updates + more.updates,
            directives=self.directives + more.directives,
            instruments=self.instruments + more.instruments,
            losses=self.losses + more.losses,
        )


class _Line(NamedTuple):
    """What follows a line's keyword, as words and as it is written."""

    words: list[str]
    text: str
    place: Place


def _title(scenario: Scenario, line: _Line) -> Scenario:
    return replace(scenario, title=line.text)


def _simulate(scenario: Scenario, line: _Line) -> Scenario:
    if len(line.words) != 2 or scenario.periods:
        raise InputError("a scenario has at most one line `simulate FIRST LAST`", line.place)
    return replace(scenario, periods=Bounds.parse(line.words[0], line.words[1], line.place))


def _after(scenario: Scenario, line: _Line) -> Scenario:
    if not line.text:
        raise InputError("name the scenario that this one builds on, as in `after vat`", line.place)
    return replace(scenario, after=(*scenario.after, After(line.text, line.place)))


def _directive(role: str, scenario: Scenario, line: _Line) -> Scenario:
    return replace(scenario, directives=(*scenario.directives, *parse_directive(role, line.words, line.place)))


def _instrument(scenario: Scenario, line: _Line) -> Scenario:
    return replace(scenario, instruments=(*scenario.instruments, parse_instrument(line.text, line.place)))


def _minimise(scenario: Scenario, line: _Line) -> Scenario:
    return replace(scenario, losses=(*scenario.losses, parse_loss(line.text, line.place)))


# What a line that starts with each word does to the scenario. Any other line is an update.
_KEYWORDS: dict[str, Callable[[Scenario, _Line], Scenario]] = {
    "title": _title,
    "simulate": _simulate,
    "after": _after,
    "instrument": _instrument,
    "minimise": _minimise,
    "minimize": _minimise,
    **{word: partial(_directive, role) for word, role in _ROLES.items()},
}


def read_scenario(path: Path, name: str | None = None) -> Scenario:
    return parse_scenario(read_text(path, name), name or str(path))


def parse_scenario(text: str, file: str = "<scenario>") -> Scenario:
    scenario = Scenario(file=file)
    updates: list[Update] = []
    for number, raw in enumerate(text.split("\n"), 1):
        place = Place(file, number)
        line = _COMMENT.sub("", raw.replace('"', "").lstrip("\ufeff").strip()).strip(" \t;,")
        words = _words(line)
        keyword = words[0].lower() if words else ""
        if not words or re.fullmatch("sep=.?", line):
            continue
        # A loss such as `1000 * x` starts as an update's two periods do.
        if keyword in _KEYWORDS and (_KEYWORDS[keyword] is _minimise or not _is_update(words)):
            rest = " ".join(line[len(keyword) :].lstrip(" \t;,:").split())
            scenario = _KEYWORDS[keyword](scenario, _Line(words[1:], rest, place))
        elif not _is_update(words) and (hint := did_you_mean(keyword, _KEYWORDS)):
            raise InputError(f"a line cannot start with {words[0]}{hint}", place)
        else:
            updates.append(parse_update(" ".join(words), place))
    return replace(scenario, updates=tuple(updates))


def parse_shocks(lines: Sequence[str], flags: Collection[str] = ()) -> Scenario:
    """What a command got by --update. `flags` are the keywords for which that command has options of their own."""
    for words in map(str.split, lines):
        if words and (keyword := words[0].lower()) in _KEYWORDS and not _is_update(words):
            option = f"write `--{keyword} {shlex.quote(' '.join(words[1:]))}`"
            advice = option if keyword in flags else f"put the line `{' '.join(words)}` in a file for --scenario"
            raise InputError(f"--update takes only a shock; {advice}")
    return Scenario(updates=tuple(map(parse_update, lines)))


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
