"""Tell what kind of text a model file holds: bring ModelFlow's into our form, and name those that we cannot read."""

import re

from adambank.databank.errors import InputError, Place

_FLAGS = re.IGNORECASE | re.MULTILINE
_COMMENT = re.compile(r"(?://|\(\)|£)[^\n]*|^[^\S\n]*!(?!=)[^\n]*|/\*.*?\*/", re.MULTILINE | re.DOTALL)
_FRML = re.compile(r"\bfrml\b", re.IGNORECASE)
_STATEMENT = re.compile(r"\bFRML\s+(?:\w*\s*(<[^>$]*>)|\w+\s+(?=[\w(]))?([^$]*\$?)", re.IGNORECASE)
_OUR_STATEMENT = re.compile(r"\s*(val|set|series|for|restrict|period|check|warn|assume)\s+[^=\s]", re.IGNORECASE)
_REWRITE = "Write each equation as FRML _I y = ...; or as a plain line y = ..., with x(-1) for a lag"
# What gives a file away, what it is then, and what to do.
_FOREIGN = (
    (r"^[ \t]*(identity|behavioral|equation|eq)>", "a bimets model", f"{_REWRITE}. The EQ> lines hold the equations"),
    (r"\b(usemod|addeq|addsym|modedit)\s", "a Troll input file", f"{_REWRITE}. The ADDEQ commands hold the equations"),
    (
        r"\bvarexo\s|(^|;)[ \t]*model[ \t]*(\([^()\n]*\))?[ \t]*;",
        "a Dynare model",
        f"{_REWRITE}. The model block holds the equations, and each parameter becomes VAL %name = ...;",
    ),
    (
        r"^[ \t]*(@(identity|add|innov)\b|assign[ \t]+@|:\w)|@(recode|movav|pchy?|trend|elem|during|date)\b",
        "an EViews model",
        f"{_REWRITE} and no @ words. Or let ModelFlow import the workfile, and use the .pcim file that it saves",
    ),
    (
        r"^[ \t]*(do|doable|list)[ \t]+[^=\s][^$;]{0,500}\$",
        "a ModelFlow template",
        "Let ModelFlow expand its lists and loops, and use the .pcim file that modeldump saves",
    ),
    (
        r"(^|;)[ \t]*((model|read|time|prt|mulprt|upd|option|run)[ \t]+[\w<'\"]|(sim|reset|restart)[ \t]*[;<\d])",
        "a Gekko command file",
        "Name the .frm file that its MODEL command reads; docs/reference/gekko.md gives our word for each command",
    ),
)


def refuse_foreign(text: str, file: str) -> None:
    """For a text that could not be parsed: say so if it is in another program's language."""
    text = _without_comments(text)
    for pattern, kind, advice in _FOREIGN:
        if (found := re.search(pattern, text, _FLAGS)) and ("template" in kind or not _FRML.search(text)):
            place = Place(file, text.count("\n", 0, found.start()) + 1)
            raise InputError(f"this looks like {kind}, which adambank cannot read. {advice}", place) from None


def is_plain_list(text: str) -> bool:
    """Equations with no FRML before them."""
    if _FRML.search(text) and _FRML.search(_without_comments(text)):
        return False
    return "=" in (bare := _without_comments(text)) and not _OUR_STATEMENT.match(bare)


def from_plain_list(text: str) -> str:
    """Each equation ends with its line, unless the list ends them with ; or $. It may begin with ModelFlow's tags."""
    text = _without_comments(text)
    is_wrapped = any(line.strip() and "=" not in line for line in text.split("\n")) and re.search("[;$]", text)
    equation = r"[^;$\s][^;$]*" if is_wrapped else r"[^;$\s][^;$\n]*"
    return re.sub(equation, lambda found: f"FRML {'' if found[0][0] == '<' else '<>'} {found[0]};", text)


def from_dump(text: str, file: str) -> str:
    """The text of a .pcim file as ModelFlow runs it: only FRML statements count, and a label has no meaning."""
    if "$" not in text:
        return from_plain_list(text)
    pieces, end = [], 0
    for found in _STATEMENT.finditer(text):
        if "//" in found[2]:
            place = Place(file, text.count("\n", 0, found.start()) + 1)
            raise InputError("ModelFlow's whole-number division, //, is not supported", place)
        pieces += ["\n" * text.count("\n", end, found.start(2)), f"FRML {' '.join((found[1] or '<>').split())} "]
        pieces.append(found[2])
        end = found.end()
    return "".join(pieces)


def _without_comments(text: str) -> str:
    """The lines keep their numbers."""
    return _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text)
