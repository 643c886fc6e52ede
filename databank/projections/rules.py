"""Read projection rules: one a line, as `NAMES [FIRST LAST] RULE [ARGUMENTS]`. See docs/reference/methods.md."""

import math
import re
from dataclasses import dataclass
from enum import StrEnum
from itertools import product

from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.formula.statements import Sets, Window
from adambank.databank.periods import Period, Span

_MAX_NAMES = 1_000_000  # that one name with sets in it stands for
_COMMENT = re.compile(r"//.*|#.*")
_NAME = re.compile(r"(?:[\w*?]|\{\w+\})+", re.ASCII)
_SET = re.compile(r"\{(\w+)\}")
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.ASCII | re.IGNORECASE)


class Kind(StrEnum):
    LAST = "last"
    ZERO = "zero"
    CONSTANT = "constant"
    MEAN = "mean"
    GROWTH = "growth"
    FOLLOW = "follow"
    SEASON = "season"
    PATH = "path"

    @property
    def gives_levels(self) -> bool:
        """Such a rule needs no history, and legislated changes are not added to it."""
        return self in (Kind.ZERO, Kind.CONSTANT, Kind.PATH)


_EXAMPLES = {
    Kind.LAST: "last",
    Kind.ZERO: "zero",
    Kind.CONSTANT: "constant 0.03",
    Kind.MEAN: "mean 5",
    Kind.GROWTH: "growth 1.5",
    Kind.FOLLOW: "follow SERIES",
    Kind.SEASON: "season",
    Kind.PATH: "FIRST LAST path 1.2 1.3",
}


@dataclass(frozen=True, eq=False)
class Rule:
    """`names` are the series or patterns that one `written` name stands for. `default` is for a template's rules."""

    written: str
    names: tuple[str, ...]
    kind: Kind
    place: Place
    window: Window = Window()  # noqa: RUF009 (it is immutable)
    numbers: tuple[float, ...] = ()
    leader: str = ""
    default: bool = False

    @property
    def is_pattern(self) -> bool:
        return "*" in self.written or "?" in self.written


@dataclass(frozen=True, eq=False)
class Shares:
    """Coefficients of one column, which keep their sum."""

    names: tuple[str, ...]
    place: Place


@dataclass(frozen=True)
class Rules:
    """The rules are in rising order of precedence."""

    rules: tuple[Rule, ...] = ()
    columns: tuple[Shares, ...] = ()

    def __add__(self, later: "Rules") -> "Rules":
        return Rules(self.rules + later.rules, self.columns + later.columns)


def parse_rules(text: str, file: str = "<text>", sets: Sets | None = None, default: bool = False) -> Rules:
    """Within a file a name beats a pattern, and then a later line beats an earlier one."""
    rules: list[Rule] = []
    columns: list[Shares] = []
    for number, line in enumerate(text.split("\n"), 1):
        line, place = _COMMENT.sub("", line).strip().removesuffix(";"), Place(file, number)
        if not line:
            continue
        if decimal := re.search(r"\s[-+]?\d+,\d+", line):
            raise InputError(f"write{decimal[0]} with a decimal point, and put blanks between numbers", place)
        first, *words = re.sub(r"\s*,\s*", ",", line).split()
        for name in first.split(","):
            if not _NAME.fullmatch(name):
                raise InputError(f"{name!r} is not a name or a pattern", place)
            if [word.lower() for word in words[:1]] == ["shares"]:
                columns += _columns(name, words[1:], sets or {}, place)
            else:
                rules.append(_rule(name, words, sets or {}, place, default))
    return Rules(tuple(sorted(rules, key=lambda rule: not rule.is_pattern)), tuple(columns))


def _expand(name: str, sets: Sets, place: Place, keep: str = "") -> tuple[str, ...]:
    """The name for each element of its sets. A set that stands twice has the same element in both places."""
    used = list(dict.fromkeys(found.lower() for found in _SET.findall(name) if found.lower() != keep))
    for own in used:
        if own not in sets:
            raise InputError(f"there is no set {own}{did_you_mean(own, sets)}", place)
    if math.prod(len(sets[own]) for own in used) > _MAX_NAMES:
        raise InputError(f"{name} stands for more than {_MAX_NAMES:,} names, which is the limit", place)
    choices = (dict(zip(used, elements, strict=True)) for elements in product(*(sets[own] for own in used)))
    return tuple(_filled(name, choice) for choice in choices)


def _filled(name: str, choice: dict[str, str]) -> str:
    return _SET.sub(lambda found: choice.get(found[1].lower(), found[0]), name)


def _columns(name: str, words: list[str], sets: Sets, place: Place) -> list[Shares]:
    over = words[0].lower().strip("{}") if len(words) == 1 else ""
    if f"{{{over}}}" not in name.lower() or re.search(r"[*?]", name):
        raise InputError("`shares` takes the set that the sum runs over, as in: a{rows}_{columns} shares rows", place)
    _expand(name, sets, place)  # refuses too many names in all
    return [Shares(_expand(column, sets, place), place) for column in _expand(name, sets, place, keep=over)]


def _rule(name: str, words: list[str], sets: Sets, place: Place, default: bool) -> Rule:
    window = Window()
    if words and (words[0] == "*" or words[0][0].isdigit()):
        window, words = _window(words[:2], place), words[2:]
    if not words or words[0].lower() not in list(Kind):
        found = f"{words[0]!r} is not a rule{did_you_mean(words[0], Kind)}" if words else f"{name} has no rule"
        raise InputError(f"{found}; the rules are {', '.join(Kind)}", place)
    kind, arguments = Kind(words[0].lower()), " ".join(words[1:]).replace(",", " ").split()
    wanted = {Kind.LAST: 0, Kind.ZERO: 0, Kind.SEASON: 0, Kind.PATH: max(len(arguments), 1)}.get(kind, 1)
    if len(arguments) != wanted or (kind == Kind.PATH and None in window):
        raise InputError(f"write the rule as: {name} {_EXAMPLES[kind]}", place)
    names = _expand(name, sets, place)
    if kind == Kind.FOLLOW:
        return Rule(name, names, kind, place, window, leader=arguments[0], default=default)
    numbers = tuple(_number(word, kind, place) for word in arguments)
    if kind == Kind.PATH and window.first and window.last and len(span := Span(window.first, window.last)) != wanted:
        raise InputError(f"{span} needs {len(span)} values, but the path has {wanted}", place)
    return Rule(name, names, kind, place, window, numbers, default=default)


def _window(words: list[str], place: Place) -> Window:
    bounds = [Period.match(word) for word in words]
    if len(words) < 2 or any(bound is None and word != "*" for bound, word in zip(bounds, words, strict=True)):
        raise InputError(f"{' '.join(words)!r} is not a first and a last period, such as 2022 2025 or 2022 *", place)
    first, last = bounds
    if first and last and (first.frequency != last.frequency or first > last):
        raise InputError(f"{first} to {last} is not a span of periods", place)
    return Window(first, last)


def _number(word: str, kind: Kind, place: Place) -> float:
    text = word.removesuffix("%") if kind == Kind.GROWTH else word
    if not _NUMBER.fullmatch(text) or not math.isfinite(number := float(text)):
        raise InputError(f"{word!r} is not a number", place)
    if kind == Kind.MEAN and (number < 1 or not number.is_integer()):
        raise InputError("a mean is taken over a whole number of years, 1 or more", place)
    if kind == Kind.GROWTH and number <= -100:
        raise InputError("a growth rate is in per cent, and must be above -100", place)
    return number
