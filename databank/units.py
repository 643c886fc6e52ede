"""The multiplier in a unit's name: `1000 DKK`, `mio. kr.` and `billion euro`."""

import math
import re

_WORDS = {
    1e3: r"thousands?|ths|tsd|tusinde?r?|1[ ,.]?000(?![ ,.]?\d)|000s",
    1e6: r"mill?ions?|millioner|mill|mio|mln|mn|m(?=\.? ?(?:dkk|eur|usd|kr))|1[ ,.]?000[ ,.]?000(?![ ,.]?\d)",
    1e9: r"billions?|milliarder|mia|mrd|bn|bln",
    1e12: r"trillions?|tn",
}
_PATTERN = re.compile("|".join(rf"(?<![a-z\d.,=])({words})(?![a-z\d])" for words in _WORDS.values()))
# What a source's `scale` adds to the file's unit.
_SCALED = re.compile(r" x (\d[\d.]*(?:e[+-]\d+)?)$")


def multiplier(unit: str) -> float | None:
    """1000 for `1000 DKK`, and a million for `mio. kr.`. None if the unit names no multiplier, or is a ratio."""
    text, scale = unit.lower(), 1.0
    if scaled := _SCALED.search(text):
        text, scale = text[: scaled.start()], float(scaled[1])
    found = [list(_WORDS)[match.lastindex - 1] for match in _PATTERN.finditer(text) if match.lastindex]
    return scale * found[0] if len(found) == 1 and not re.search(r"\b(per|pr)\b|/", text) else None


def conversion(stated: str, wanted: str) -> float | None:
    """What figures in the stated unit must be multiplied by to be in the wanted one, if both name a multiplier."""
    ours, theirs = multiplier(stated), multiplier(wanted)
    if ours is None or theirs is None:
        return None
    return 1.0 if math.isclose(ours, theirs) else ours / theirs
