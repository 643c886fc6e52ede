"""Draw series on Matplotlib's axes, such that data can be told from figures that are not."""

from collections.abc import Sequence
from itertools import cycle
from typing import Literal

import numpy as np
from matplotlib import rcParams
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from adambank.databank.bank import Floats
from adambank.databank.exhibits.exhibit import Line
from adambank.databank.periods import Period
from adambank.databank.provenance import Status

Keys = list[tuple[Artist, str]]  # of a legend
# Each style holds for the statuses from its own up to the next one's.
_STYLES: tuple[tuple[Status, str, Literal["-", "-.", ":", "--"]], ...] = (
    (Status.FINAL, "final", "-"),
    (Status.PRELIMINARY, "preliminary", "-."),
    (Status.ASSUMED, "assumed", ":"),
    (Status.PROJECTED, "", "--"),  # projected, simulated or both, as the figures are
)


def draw(ax: Axes, periods: Sequence[Period], lines: Sequence[Line], kind: str = "lines") -> Keys:
    """Times are years, so 2020Q3 is 2020.5. Among bars, a bold row is drawn as a black line."""
    times = np.array([period.ordinal / period.frequency for period in periods])
    bars = [] if kind == "lines" else [line for line in lines if not line.bold] or list(lines)
    keys = _bars(ax, times, 0.8 / periods[0].frequency, bars, kind == "stacked") if bars else []
    keys += _lines(ax, times, [line for line in lines if line not in bars], "black" if bars else None)
    low, high = ax.get_ylim()
    if bars or low < 0 < high:
        ax.axhline(0, color="grey", linewidth=0.8)
    if periods[0].frequency > 1 and len(periods) <= 24:
        every = -(-len(periods) // 8)
        ax.set_xticks(times[::every], list(map(str, periods[::every])))
        ax.ticklabel_format(axis="y", style="plain", useOffset=False)
    else:
        ax.xaxis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10], min_n_ticks=1))
        ax.ticklabel_format(style="plain", useOffset=False)
    ax.spines[["top", "right"]].set_visible(False)
    ax.grid(axis="y", alpha=0.3)
    ax.set_axisbelow(True)
    return keys


def _lines(ax: Axes, times: Floats, lines: Sequence[Line], colour: str | None) -> Keys:
    """A stretch of a line has the style of its less firm end. A line that has one style has it in the legend too."""
    keys: Keys = []
    seen: set[int] = set()
    for line in lines:
        kinds = np.searchsorted([status for status, _, _ in _STYLES], line.status, side="right") - 1
        (points,) = ax.plot(times, line.values, ".", markersize=3, color=colour)
        stretches, width = np.maximum(kinds[:-1], kinds[1:]), 2.5 if line.bold and not colour else 1.5
        starts = np.flatnonzero(np.diff(stretches, prepend=-2))
        for start, stop in zip(starts, [*starts[1:], len(stretches)], strict=False):
            part, (_, _, style) = slice(start, stop + 1), _STYLES[stretches[start]]
            ax.plot(times[part], line.values[part], style, color=points.get_color(), linewidth=width)
        own = set(kinds[kinds >= 0].tolist())
        _, _, style = _STYLES[min(own) if len(own) == 1 else 0]
        keys.append((Line2D([], [], color=points.get_color(), linewidth=width, linestyle=style), line.label))
        seen |= own
    styles = [_STYLES[kind] for kind in sorted(seen)] if any(seen) else []
    statuses = {Status(status) for line in lines for status in line.status.tolist()}
    ahead = " or ".join(str(status) for status in sorted(statuses) if status >= Status.PROJECTED)
    return keys + [(Line2D([], [], color="grey", linestyle=style), label or ahead) for _, label, style in styles]


def _bars(ax: Axes, times: Floats, width: float, lines: Sequence[Line], stacked: bool) -> Keys:
    """Stacked bars go up from zero for positive figures, and down for negative ones."""
    keys: Keys = []
    above, below = np.zeros((2, len(times)))
    colours = cycle(rcParams["axes.prop_cycle"].by_key()["color"])
    for index, (line, colour) in enumerate(zip(lines, colours, strict=False)):
        values = np.nan_to_num(line.values)
        if stacked:
            bars = ax.bar(times, values, width, np.where(values < 0, below, above), color=colour)
            above, below = above + values.clip(min=0), below + values.clip(max=0)
        else:
            bars = ax.bar(times + width * ((index + 0.5) / len(lines) - 0.5), values, width / len(lines), color=colour)
        for bar, status in zip(bars, line.status.tolist(), strict=True):
            bar.set_alpha(0.55 if status >= Status.ASSUMED else 1)
        keys.append((Patch(color=colour), line.label))
    ax.use_sticky_edges = False
    return keys
