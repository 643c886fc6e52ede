"""The pages on commands, settings and functions say what the code has."""

import re
import tomllib
from pathlib import Path
from typing import get_args, get_origin

from adambank.databank.formula.nodes import FUNCTIONS
from adambank.databank.settings.base import Section
from adambank.databank.settings.model import ModelSettings
from adambank.databank.settings.root import Settings
from docs.commands_page import PAGE, commands_page

REFERENCE = Path(__file__).parents[2] / "docs" / "reference"
# These take the settings of another table, and the page says so instead of listing them again.
LISTED_ELSEWHERE = (
    "checks.controls.NAME.source",
    "sources.NAME.expect.limits",
    *(f"models.NAME.{key}" for key in ModelSettings.model_fields),
)


def test_the_page_on_commands_is_current():
    assert PAGE.read_text(encoding="utf-8") == commands_page(), "run `make commands`"


def test_the_page_on_settings_has_every_setting_and_no_other():
    in_code = {key for key in settings_of(Settings) if not key.startswith(LISTED_ELSEWHERE)}
    assert set(documented_defaults()) == in_code | set(LISTED_ELSEWHERE[:2])


def test_the_page_on_settings_gives_the_defaults_of_the_code():
    """Where the code has no default value, the page says in words what happens."""
    fields, wrong = settings_of(Settings), {}
    for key, shown in documented_defaults().items():
        if key not in fields:
            continue
        if fields[key].is_required():
            is_right = shown == "required"
        elif isinstance(default := fields[key].default, str | int | float) and default != "":
            is_right = shown.startswith("`") and tomllib.loads(f"x = {shown.strip('`')}")["x"] == default
        else:
            is_right = shown != "required"
        if not is_right:
            wrong[key] = shown
    assert wrong == {}


def test_the_page_on_the_language_has_every_function():
    page = (REFERENCE / "language.md").read_text(encoding="utf-8")
    assert [name for name in FUNCTIONS if not re.search(rf"`{name}[(`]", page)] == []


def settings_of(section, prefix=""):
    """Each setting by its whole path, such as sources.NAME.files."""
    found = {}
    for name, field in section.model_fields.items():
        kinds = (field.annotation, *get_args(field.annotation))
        inner = next((kind for kind in kinds if isinstance(kind, type) and issubclass(kind, Section)), None)
        if inner is None:
            found[prefix + name] = field
        else:
            found |= settings_of(inner, f"{prefix}{name}.{'NAME.' if get_origin(field.annotation) is dict else ''}")
    return found


def documented_defaults():
    """A table's first heading is "Setting", or "In `[path]`"."""
    defaults, prefix = {}, ""
    for line in (REFERENCE / "settings.md").read_text(encoding="utf-8").splitlines():
        if heading := re.match(r"\| (?:Setting|In `\[+(\S+?)\]+`) \|", line):
            prefix = f"{heading[1]}." if heading[1] else ""
        elif row := re.match(r"\| `(\S+)` \| (.*?) \|", line):
            defaults[prefix + row[1]] = row[2]
    return defaults
