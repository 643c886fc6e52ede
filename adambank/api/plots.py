"""Charts with Matplotlib."""

from matplotlib import pyplot
from matplotlib.axes import Axes

from adambank.databank.bank import Bank
from adambank.databank.exhibits.charts import draw
from adambank.databank.exhibits.exhibit import lines_of


def plot_series(bank: Bank, ax: Axes | None = None, unit: str | None = None) -> Axes:
    ax = ax or pyplot.subplots(layout="constrained")[1]
    keys = draw(ax, list(bank.span), lines_of(bank))
    legend = ax.legend([line for line, _ in keys], [label for _, label in keys], frameon=False, fontsize="small")
    ax.set_ylabel(unit or "; ".join(dict.fromkeys(info.unit for info in bank.series if info.unit)))
    for text in (*legend.get_texts(), ax.yaxis.label):
        text.set_parse_math(False)  # a $ in a description is a dollar
    return ax
