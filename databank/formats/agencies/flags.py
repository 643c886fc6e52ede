"""What an agency's flags and multipliers mean: SDMX's OBS_STATUS and UNIT_MULT, and Eurostat's letters."""

import re
from functools import lru_cache
from typing import NamedTuple

from adambank.databank.provenance import Status
from adambank.databank.units import multiplier

_POWERS = {"0": "", "3": "thousand", "6": "million", "9": "billion", "12": "trillion", "units": ""}


class Flag(NamedTuple):
    status: Status
    is_break: bool


@lru_cache(maxsize=1024)
def read_flag(text: str) -> Flag:
    """A flag is letters, such as `bp`, or the same in words. What follows | or @ is about confidentiality."""
    text = re.split(r"[|@]", text)[0].strip()
    if len(letters := re.sub(r"[\s,;()]", "", text)) > 4 or letters.lower() in ("na", "nan", "n/a", "null", "none"):
        meanings = {"f": "forecast|projection", "p": "provisional|preliminary|estimate|imputed", "b": "break"}
        letters = "".join(letter for letter, words in meanings.items() if re.search(words, text, re.IGNORECASE))
    # Eurostat's s is its own estimate, but SDMX's S is a strike. I is imputed, and V is not validated.
    status = Status.PRELIMINARY if set(letters) & set("pPeEsiIV*") else Status.FINAL
    return Flag(Status.PROJECTED if "f" in letters.lower() else status, "b" in letters.lower())


def stated_unit(unit: str, power: str = "") -> str:
    """The unit with its multiplier, which is a power of ten or a word. Eurostat's CP_MEUR has it in the code."""
    if not power and re.fullmatch(r"(\w+_)?M(EUR|NAC|PPS)(_\w+)?", unit):
        power = "6"
    word = _POWERS.get(power.lower(), f"10^{power}" if re.fullmatch(r"-?\d+", power) else power.lower().rstrip("s"))
    return unit if not word or multiplier(unit) == multiplier(word) is not None else f"{word} {unit}".strip()
