"""Choose the writer of a table or chart by the format."""

from pathlib import Path

from adambank.databank.errors import InputError
from adambank.databank.exhibits import markup
from adambank.databank.exhibits.exhibit import Exhibit
from adambank.databank.formats.text import write_bytes

PICTURES = ("svg", "png", "pdf")
FORMATS = ("xlsx", "html", "tex", *PICTURES)


def render(exhibits: list[Exhibit], form: str) -> bytes:
    """The content of a file in one of FORMATS. An SVG or PNG file holds one exhibit, and the others any number."""
    if form == "xlsx":
        from adambank.databank.exhibits.workbook import workbook

        return workbook(exhibits)
    if form == "html":
        return markup.page(exhibits[0].title, [html_fragment(exhibit) for exhibit in exhibits]).encode()
    if form == "tex":
        return "\n".join(map(markup.latex, exhibits)).encode()
    if len(exhibits) > 1 and form != "pdf":
        raise InputError(f"a .{form} file holds one table or chart, so name one")
    from adambank.databank.exhibits.pictures import picture  # Matplotlib is slow to import

    return picture(exhibits, form)


def html_fragment(exhibit: Exhibit) -> str:
    """A <figure> with a table or an SVG chart, for a page that has `markup.STYLE`."""
    if exhibit.chart is None:
        return markup.html_table(exhibit)
    drawing = render([exhibit], "svg").decode()
    return f'<figure class="exhibit">{drawing[drawing.index("<svg") :]}</figure>'


def format_of(path: Path) -> str:
    """Refuses a file that cannot be written, before the work that is to fill it."""
    form = path.suffix.lower().removeprefix(".")
    if form not in FORMATS:
        raise InputError(f"a table or chart is written as {', '.join(f'.{own}' for own in FORMATS)}", str(path))
    if not path.resolve().parent.is_dir():
        raise InputError(f"cannot be written: there is no folder {path.parent}", str(path))
    return form


def write_exhibits(exhibits: list[Exhibit], path: Path) -> None:
    write_bytes(path, render(exhibits, format_of(path)))
