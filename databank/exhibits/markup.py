"""Write a table as plain text, HTML or LaTeX."""

from html import escape

from adambank.databank.exhibits.exhibit import Exhibit

STYLE = """
.exhibit { margin: 2em 0; overflow-x: auto; }
.exhibit svg { max-width: 100%; height: auto; }
.exhibit table { border-collapse: collapse; border-bottom: 1.5px solid; font-variant-numeric: tabular-nums; }
.exhibit caption { text-align: left; font-size: 1.15em; font-weight: bold; padding-bottom: .5em; }
.exhibit thead { border-top: 1.5px solid; border-bottom: 1px solid; }
.exhibit th, .exhibit td { padding: .2em .6em; text-align: right; white-space: nowrap; }
.exhibit tbody th { text-align: left; font-weight: inherit; padding-left: 1.2em; }
.exhibit tbody th[colspan] { font-weight: bold; padding: .8em 0 .2em; }
.exhibit .bold { font-weight: bold; }
.exhibit figcaption { font-size: .85em; margin-top: .5em; max-width: 60em; }
"""
_LATEX = str.maketrans(
    {character: rf"\{character}" for character in "&%$#_{}"}
    | {character: f"{{{character}}}" for character in "[]*"}  # after \\, LaTeX would take them for its options
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}"}
)


def plain_text(exhibit: Exhibit) -> str:
    lines = list(exhibit.lines)
    starred = map(any, zip(*map(exhibit.marks, lines), strict=True))
    heads = [f"{period}{'*' * star}" for period, star in zip(exhibit.periods, starred, strict=True)]
    widths = [max(map(len, column)) + 2 for column in zip(heads, *(line.texts for line in lines), strict=True)]
    label_width = max(len(line.label) for line in lines) + 2

    def row(label: str, cells: list[str]) -> str:
        return label.ljust(label_width) + "".join(map(str.rjust, cells, widths))

    rule, body = "-" * (label_width + sum(widths)), []
    for block in exhibit.blocks:
        body += ["", block.title] if block.title else [""]
        body += [row("  " * bool(block.title) + line.label, line.texts) for line in block.lines]
    footnotes = exhibit.footnotes("* Has figures that are")
    return "\n".join([exhibit.title, rule, row("", heads), rule, *body[1:], rule, *footnotes])


def html_table(exhibit: Exhibit) -> str:
    heads = "".join(f'<th scope="col">{period}</th>' for period in exhibit.periods)
    rows = [f'<figure class="exhibit"><table><caption>{escape(exhibit.title)}</caption>']
    rows.append(f"<thead><tr><td></td>{heads}</tr></thead>")
    for block in exhibit.blocks:
        rows.append("<tbody>")
        if block.title:
            rows.append(
                f'<tr><th scope="rowgroup" colspan="{len(exhibit.periods) + 1}">{escape(block.title)}</th></tr>'
            )
        for line in block.lines:
            figures = zip(line.texts, exhibit.marks(line), strict=True)
            cells = "".join(f"<td><i>{text}</i></td>" if marked else f"<td>{text}</td>" for text, marked in figures)
            start = '<tr class="bold">' if line.bold else "<tr>"
            rows.append(f'{start}<th scope="row">{escape(line.label)}</th>{cells}</tr>')
        rows.append("</tbody>")
    rows.append(f"</table><figcaption>{'<br>'.join(map(escape, exhibit.footnotes()))}</figcaption></figure>")
    return "\n".join(rows)


def page(title: str, figures: list[str]) -> str:
    head = '<!doctype html>\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width">'
    style = f"<style>body {{ font: 14px system-ui, sans-serif; margin: 2em; }}{STYLE}</style>"
    return "\n".join([head, f"<title>{escape(title)}</title>", style, *figures, ""])


def latex(exhibit: Exhibit) -> str:
    """A `table` to \\input. For a chart, it has the figures."""
    count = len(exhibit.periods)
    rows = [r"% Needs \usepackage{booktabs}", r"\begin{table}[htbp]", r"\centering\small"]
    rows += [rf"\caption{{{exhibit.title.translate(_LATEX)}}}", rf"\begin{{tabular}}{{l{'r' * count}}}", r"\toprule"]
    rows += [" & ".join(["", *map(str, exhibit.periods)]) + r" \\", r"\midrule"]
    for number, block in enumerate(exhibit.blocks):
        rows += [r"\addlinespace"] if number else []
        if block.title:
            rows.append(rf"\multicolumn{{{count + 1}}}{{l}}{{\textbf{{{block.title.translate(_LATEX)}}}}} \\")
        for line in block.lines:
            figures = zip((text.replace("-", "$-$") for text in line.texts), exhibit.marks(line), strict=True)
            cells = [r"\quad{}" * bool(block.title) + line.label.translate(_LATEX)]
            cells += [rf"\textit{{{text}}}" if marked else text for text, marked in figures]
            rows.append(" & ".join(rf"\textbf{{{cell}}}" if line.bold else cell for cell in cells) + r" \\")
    notes = " ".join(note.translate(_LATEX) for note in exhibit.footnotes())
    rows += [r"\bottomrule", r"\end{tabular}", rf"\par\smallskip{{\footnotesize {notes}\par}}", r"\end{table}", ""]
    return "\n".join(rows)
