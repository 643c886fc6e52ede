"""Read model files: cut out their sections, parse the rest, and refuse what a model cannot hold."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from adambank.databank.errors import InputError, Place
from adambank.databank.formats.text import read_bytes, read_text
from adambank.databank.formula.parser import MAX_CHARACTERS, parse
from adambank.databank.formula.statements import Equation, Program, Window
from adambank.databank.periods import Frequency
from adambank.databank.provenance import SeriesInfo
from adambank.model.definition.dialects import from_dump, from_plain_list, is_plain_list, refuse_foreign
from adambank.model.definition.model import Model
from adambank.model.definition.relations import kind_of, variable_of
from adambank.model.definition.tags import check_tags
from adambank.model.definition.variable_list import parse_variable_list

_DUMPS = (".pcim", ".pcims", ".pcimz")  # ModelFlow's: with data, without, and for large models
MODEL_SUFFIXES = (".frm", *_DUMPS)
VARIABLE_LISTS = ("varlist.dat", "varlist.txt")
_SECTION = re.compile(r"^[^\S\n]*(varlist|runbefore|runafter)[;$]", re.IGNORECASE | re.MULTILINE)
_NO_COMMAND = re.compile(r"(?://|\(\))[^\n]*|/\*.*?(?:\*/|\Z)|[\s;$]+", re.DOTALL)
_FREQUENCY = re.compile(
    r"^[^\S\n]*(?://|\(\))[^\S\n]*Freq: +(?i:(a|q|m)(?:nnual|uarterly|onthly)?)[^\S\n]*$", re.MULTILINE
)
_FREQUENCIES = {"a": Frequency.ANNUAL, "q": Frequency.QUARTERLY, "m": Frequency.MONTHLY}
_EQUATION = re.compile(r"^[^\S\n]*frml[^\S\n][^\n=]*=", re.IGNORECASE | re.MULTILINE)
_UNSOLVED = {"P": "is never run", "T": "runs only after each period", "Y": "runs only after each period"}


def read_model(path: str | Path) -> Model:
    """A model file. If it has no descriptions, those of a varlist.dat beside it are read."""
    path, program = Path(path), Program()
    _add_file(program, path, str(path))
    if not program.series:
        beside = [other for other in sorted(path.parent.iterdir()) if other.name.lower() in VARIABLE_LISTS]
        return read_files(program, beside[:1], str, str(path))
    return _checked(program, str(path))


def parse_model(text: str, file: str = "<model>") -> Model:
    program = Program()
    _add_text(program, text, file)
    return _checked(program, file)


def read_files(program: Program, paths: Sequence[Path], name: Callable[[Path], str], where: str) -> Model:
    """Add model files and variable lists to a program. `name` gives what messages call a file."""
    for path in paths:
        if path.name.lower() in VARIABLE_LISTS:
            text = _text_of(path, name(path))
            program.series[:0] = parse_variable_list(text, name(path))  # first, so that SERIES statements win
        else:
            _add_file(program, path, name(path))
    return _checked(program, where)


def _add_file(program: Program, path: Path, name: str) -> None:
    if path.suffix.lower() in _DUMPS:
        _add_dump(program, path, name)
    else:
        _add_text(program, _text_of(path, name), name)


def _add_dump(program: Program, path: Path, name: str) -> None:
    from adambank.databank.formats.frames.pcim import read_dump

    dump = read_dump(read_bytes(path, name), name)
    program.series += [SeriesInfo(*described) for described in dump.descriptions.items()]
    start = len(program.equations)
    parse(from_dump(dump.equations, name), name, program)
    latest = {equation.name.lower(): equation for equation in program.equations[start:]}
    for equation in program.equations[start:]:
        if (later := latest[equation.name.lower()]) is not equation:
            message = f"this equation is not used, since ModelFlow takes the last one for {equation.name}"
            program.warnings.append(f"{equation.place}: {message}, at {later.place}")
    program.equations[start:] = latest.values()


def _text_of(path: Path, name: str) -> str:
    if path.is_file() and path.stat().st_size > MAX_CHARACTERS:
        raise InputError(f"the file is larger than {MAX_CHARACTERS // 10**6} MB, which is the limit", name)
    return read_text(path, name).rstrip("\x1a\n")  # DOS ended a file with Ctrl-Z


def _add_text(program: Program, text: str, file: str) -> None:
    equations, *sections = _SECTION.split(text)
    if header := _FREQUENCY.search(equations):
        program.frequencies[_FREQUENCIES[header[1].lower()]] = Place(file, text.count("\n", 0, header.start()) + 1)
    line = equations.count("\n") + 1
    for heading, body in zip(sections[::2], sections[1::2], strict=True):
        if heading.lower() == "varlist":
            program.series += parse_variable_list("\n" * (line - 1) + body, file)
            if stray := _EQUATION.search(body):
                place = Place(file, line + body.count("\n", 0, stray.start()))
                program.warnings.append(f"{place}: this equation is not read, as in Gekko; move it above VARLIST")
        elif _NO_COMMAND.sub("", body):
            message = f"{heading.upper()} holds Gekko commands, which are not supported"
            raise InputError(f"{message}; write them as shocks in a scenario, or as Y equations", Place(file, line))
        line += body.count("\n")
    try:
        parse(from_plain_list(equations) if is_plain_list(equations) else equations, file, program)
    except InputError:
        refuse_foreign(equations, file)
        raise


def _checked(program: Program, where: str) -> Model:
    if program.conditions:
        raise InputError("CHECK and WARN belong in a file under checks/", program.conditions[0].place)
    first: dict[tuple[str, bool], Equation] = {}
    for equation in program.equations:
        if equation.reason is not None or equation.window != Window():
            raise InputError("ASSUME and PERIOD belong in a file under formulas/, not in a model", equation.place)
        kind, name = kind_of(equation.code), variable_of(equation)
        other = first.setdefault((name.lower(), kind == "P"), equation)
        if other is not equation:
            raise InputError(f"{name} already has an equation, at {other.place}", equation.place)
        if _is_mistaken_label(equation.code.lower(), kind, name.lower()):
            program.warnings.append(
                f"{equation.place}: the label {equation.code} begins with {kind}, so the equation for {equation.name} "
                f"{_UNSOLVED[kind]}, as in Gekko; give it the code _I to have it solved"
            )
    program.warnings += check_tags(program.equations)
    if not program.equations:
        raise InputError("there is no equation (FRML code left = right;)", where)
    return Model(program, next(iter(program.frequencies), Frequency.ANNUAL))


def _is_mistaken_label(code: str, kind: str, name: str) -> bool:
    """Gekko's users label a Y equation with Y and its variable. A simulation warns of a T equation that it reads."""
    if kind == "Y":
        return code not in ("y", f"y{name}", f"y_{name}")
    return kind == "P" or (kind == "T" and len(code) > 1 and code == name)
