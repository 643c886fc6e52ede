"""Charts with Matplotlib."""

from typing import Literal

import numpy as np
from matplotlib import pyplot
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.ticker import MaxNLocator

from adambank.databank.bank import Bank
from adambank.databank.provenance import Status

# Each style holds for the statuses from its own up to the next one's.
_STYLES: tuple[tuple[Status, str, Literal["-", "-.", ":", "--"]], ...] = (
    (Status.FINAL, "final", "-"),
    (Status.PRELIMINARY, "preliminary", "-."),
    (Status.ASSUMED, "assumed", ":"),
    (Status.PROJECTED, "projected", "--"),
)


def plot_series(bank: Bank, ax: Axes | None = None, unit: str | None = None) -> Axes:
    """A stretch of a line has the style of its less firm end. Times are years, so 2020Q3 is 2020.5."""
    ax = ax or pyplot.subplots(layout="constrained")[1]
    times = np.array([period.ordinal / period.frequency for period in bank.span])
    kinds = np.searchsorted([status for status, _, _ in _STYLES], bank.status, side="right") - 1
    keys: list[tuple[Line2D, str]] = []
    for info, values, kind in zip(bank.series, bank.values, kinds, strict=True):
        (points,) = ax.plot(times, values, ".", markersize=3)
        stretches = np.maximum(kind[:-1], kind[1:])
        starts = np.flatnonzero(np.diff(stretches, prepend=-2))
        for start, stop in zip(starts, [*starts[1:], len(stretches)], strict=False):
            part, (_, _, style) = slice(start, stop + 1), _STYLES[stretches[start]]
            ax.plot(times[part], values[part], style, color=points.get_color())
        keys.append((Line2D([], [], color=points.get_color()), ": ".join(filter(None, (info.name, info.description)))))
    if (kinds > 0).any():
        styles = (_STYLES[kind] for kind in np.unique(kinds[kinds >= 0]))
        keys += [(Line2D([], [], color="grey", linestyle=style), label) for _, label, style in styles]
    legend = ax.legend([line for line, _ in keys], [label for _, label in keys], frameon=False, fontsize="small")
    ax.set_ylabel(unit or "; ".join(dict.fromkeys(info.unit for info in bank.series if info.unit)))
    for text in (*legend.get_texts(), ax.yaxis.label):
        text.set_parse_math(False)  # a $ in a description is a dollar
    ax.xaxis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10]))
    ax.ticklabel_format(style="plain", useOffset=False)
    ax.spines[["top", "right"]].set_visible(False)
    ax.grid(axis="y", alpha=0.3)
    return ax
