"""Read a TOML file into a settings class, with errors that name the line."""

import re
import tomllib
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, ConfigDict, PlainSerializer, PlainValidator, ValidationError, model_validator
from pydantic_core import ErrorDetails, PydanticCustomError

from adambank.databank.errors import InputError, Place, did_you_mean
from adambank.databank.periods import Period


def _period(value: object) -> Period:
    period = Period.match(str(value))
    if period is None:
        raise ValueError(f'{value!r} is not a period (write 2020, "2020Q1" or "2020M01")')
    return period


PeriodSetting = Annotated[Period, PlainValidator(_period), PlainSerializer(str)]


class Section(BaseModel):
    """A table of settings. Keys ignore case, and an unknown key is an error."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, table: Any) -> Any:
        if not isinstance(table, dict):
            return table
        known = [field.alias or name for name, field in cls.model_fields.items()]
        for key in table:
            if key.lower() not in known:
                context = {"key": key, "hint": did_you_mean(key, known)}
                raise PydanticCustomError("unknown_key", "there is no such setting{hint}", context)
        lowered = {key.lower(): value for key, value in table.items()}
        if len(lowered) < len(table):
            raise ValueError("a setting is given twice, with different upper and lower case")
        return lowered


SectionType = TypeVar("SectionType", bound=Section)


def parse_settings(text: str, file: str, section: type[SectionType]) -> SectionType:
    try:
        return section.model_validate(tomllib.loads(text))
    except tomllib.TOMLDecodeError as error:
        raise _syntax_error(str(error), text, file) from None
    except RecursionError:
        raise InputError("the brackets are nested too deep", file) from None
    except ValidationError as error:
        raise _value_error(error.errors()[0], text, file) from None


def _syntax_error(message: str, text: str, file: str) -> InputError:
    found = re.fullmatch(r"(.*) \(at line (\d+), column (\d+)\)", message)
    if found is None:
        return InputError(message, file)
    line, hint = text.split("\n")[int(found[2]) - 1], ""
    if re.search("[\u2018\u2019\u201c\u201d]", line):
        hint = '; use straight quotes (")'
    elif "\u00a0" in line:
        hint = "; the line has a no-break space, so type its blanks again"
    elif "\\" in line:
        hint = "; write paths with /"
    elif re.search(r"=\s*-?\d+,\d", line):
        hint = "; write numbers with a decimal point"
    return InputError(f"{found[1].lower()} at column {found[3]}{hint}", Place(file, int(found[2])))


def _value_error(error: ErrorDetails, text: str, file: str) -> InputError:
    # Pydantic puts the names of a union's members, such as list[str], among the keys.
    path = [part for part in error["loc"] if not re.search(r"\[|^(str|int|float|bool)$", str(part))]
    if error["type"] == "unknown_key":
        path.append(error["ctx"]["key"])
    message = "this setting is required" if error["type"] == "missing" else error["msg"]
    message = message.removeprefix("Value error, ").replace("Input should", "the value should")
    name = ".".join(part for part in path if isinstance(part, str))
    return InputError(f"{name}: {message}" if name else message, Place(file, line_of(path, text)))


def line_of(path: list[str | int], text: str) -> int | None:
    """The line of the deepest part of a setting's path that is written out. A number picks a [[table]]."""
    text = re.sub(r"(?m)^\s*?#.*$", lambda comment: re.sub(".", " ", comment[0]), text)
    position, pattern = None, None
    for part in path:
        if isinstance(part, str):
            key = re.escape(part)
            pattern = re.compile(rf"""(?im)(?:^|[\[.{{,])[ \t"']*({key})["' \t]*[=.\]]""")
            found = pattern.search(text, position or 0)
            position = position if found is None else found.start(1)
        elif pattern is not None and position is not None:
            later = list(pattern.finditer(text, position))
            position = later[part - 1].start(1) if 0 < part <= len(later) else position
    return None if position is None else text.count("\n", 0, position) + 1
