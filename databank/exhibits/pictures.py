"""Draw a table or chart as SVG, PNG or PDF. Its texts stay text, which can be searched and copied."""

import io
import textwrap

from matplotlib import rc_context
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import TextToPath

from adambank.databank.errors import InputError
from adambank.databank.exhibits.charts import draw
from adambank.databank.exhibits.exhibit import Exhibit

_SIZE, _ROW, _GAP = 9, 15, 14  # points: the letters, the height of a row and the space between columns
_MOST_FIGURES = 10_000


def picture(exhibits: list[Exhibit], form: str) -> bytes:
    """A PDF has a page for each. The same figures give the same bytes."""
    content = io.BytesIO()
    with rc_context(
        {
            "font.size": _SIZE,
            "text.parse_math": False,  # a $ in a label is a dollar
            "text.usetex": False,
            "svg.fonttype": "none",
            "svg.hashsalt": "adambank",
            "pdf.fonttype": 42,
            "savefig.bbox": "tight",
            "savefig.dpi": 200,
        }
    ):
        figures = [_chart(exhibit) if exhibit.chart else _table(exhibit) for exhibit in exhibits]
        if form == "pdf":
            with PdfPages(content, metadata={"CreationDate": None}) as pages:
                for figure in figures:
                    pages.savefig(figure)
        else:
            figures[0].savefig(content, format=form, metadata={"Date": None} if form == "svg" else None)
    return content.getvalue()


def _chart(exhibit: Exhibit) -> Figure:
    columns = 1 if len(exhibit.blocks) < 3 else 2
    rows = -(-len(exhibit.blocks) // columns)
    figure = Figure((4.5 + 3 * columns, 0.8 + 3.2 * rows), layout="constrained")
    for index, block in enumerate(exhibit.blocks, 1):
        ax = figure.add_subplot(rows, columns, index)
        handles, labels = zip(*draw(ax, exhibit.periods, block.lines, exhibit.chart or "lines"), strict=True)
        across = max(1, min(4, 90 // columns // (max(map(len, labels)) + 8)))
        ax.legend(handles, labels, loc="upper center", bbox_to_anchor=(0.5, -0.1), ncols=across, frameon=False)
        ax.set_title(block.title, loc="left", fontsize=_SIZE + 1)
    figure.suptitle(exhibit.title, x=0.01, ha="left", fontsize=_SIZE + 3, fontweight="bold")
    notes = exhibit.footnotes("Dotted or dashed lines are" if exhibit.chart == "lines" else "Pale bars are")
    figure.text(0.01, 0, _wrapped(notes, 72 * figure.get_figwidth()), va="top", fontsize=_SIZE - 1.5)
    return figure


def _table(exhibit: Exhibit) -> Figure:
    """Places are in points, from the top left corner."""
    lines, heads = list(exhibit.lines), list(map(str, exhibit.periods))
    if len(lines) * len(heads) > _MOST_FIGURES:
        raise InputError(f"a picture has room for {_MOST_FIGURES:,} figures, so write this as a workbook", exhibit.name)
    step = _width(max([*heads, *(text for line in lines for text in line.texts)], key=len)) + _GAP
    labels = max(_width(line.label) for line in lines) + _GAP
    width = max(labels + step * len(heads), *(_width(block.title) for block in exhibit.blocks))
    rights = [width - step * index for index in reversed(range(len(heads)))]
    height = _ROW * (len(lines) + 1.4 * sum(bool(block.title) for block in exhibit.blocks) + 3)
    figure = Figure((width / 72, height / 72))
    ax = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
    ax.set_axis_off()
    ax.text(0, _ROW, exhibit.title, fontsize=_SIZE + 3, fontweight="bold")
    for right, head in zip(rights, heads, strict=True):
        ax.text(right, 2.3 * _ROW, head, ha="right", fontweight="bold")
    y = 2.5 * _ROW
    for block in exhibit.blocks:
        if block.title:
            y += 1.4 * _ROW
            ax.text(0, y, block.title, fontweight="bold")
        for line in block.lines:
            y += _ROW
            weight = "bold" if line.bold else "normal"
            ax.text(8 * bool(block.title), y, line.label, fontweight=weight)
            for right, text, marked in zip(rights, line.texts, exhibit.marks(line), strict=True):
                ax.text(right, y, text, ha="right", fontweight=weight, fontstyle="italic" if marked else "normal")
    ax.hlines([1.5 * _ROW, 2.65 * _ROW, height], 0, width, "black", linewidths=[1.2, 0.6, 1.2], clip_on=False)
    ax.text(0, height + 5, _wrapped(exhibit.footnotes(), width), va="top", fontsize=_SIZE - 1.5)
    return figure


def _width(text: str) -> float:
    font = FontProperties(size=_SIZE, weight="bold")
    return float(TextToPath().get_text_width_height_descent(text, font, ismath=False)[0])


def _wrapped(notes: list[str], width: float) -> str:
    return "\n".join(textwrap.fill(note, max(40, int(width / 4.1))) for note in notes)
