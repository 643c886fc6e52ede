"""Change one source cell and rebuild: every figure that moves must have that cell in its lineage."""

import csv
import random
import re
import shutil
import zipfile

import numpy as np
import pytest
from openpyxl.worksheet.cell_range import MultiCellRange

from adambank.databank.lineage.links import Links
from adambank.databank.lineage.tree import trace
from adambank.databank.periods import Span
from adambank.databank.store.snapshot import Snapshot
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.model.scenarios.planned import run_scenario
from adambank.pipelines.routine.stages import build_bank


@pytest.fixture
def perturbed(built, tmp_path):
    """perturbed(template, file, edit) is the template and its bank, then a copy after edit(path), read back."""

    def make(template, file, edit):
        workspace, bank = built(template)
        root = shutil.copytree(workspace.root, tmp_path / "copy")
        edit(root / file)
        edited = Workspace(root)
        Store(root).add_vintage(build_bank(edited), (), Snapshot("", ()))
        return (workspace, bank), (edited, Store(root).load(1))

    return make


def assert_moved_figures_rest_on(cell, old, new, noise=0.0):
    """`cell` tells whether an origin, in a period, holds the changed cell."""
    assert old.names == new.names
    differs = ~np.isclose(old.values, new.values, rtol=noise, atol=noise, equal_nan=True)
    moved = [(old.names[row], old.span[at]) for row, at in np.argwhere(differs).tolist()]
    read = [(row, at) for row, at in np.argwhere(new.origins.astype(bool)) if cell(new.origins[row, at], new.span[at])]
    links, reached = Links(new), set()
    waiting = [links.down(new.names[row], period=new.span[at], fold=False) for row, at in read]
    for dependent in waiting:
        reached.add((dependent.name, dependent.period))
        waiting += dependent.dependents
    assert len(moved) > 10
    assert [figure for figure in moved if figure not in reached] == []
    # The same from the other end, as `lineage` shows it.
    tree = trace(
        new, *random.Random(0).choice([figure for figure in moved if figure[1] <= new.last_data + 1]), fold=False
    )
    assert any(node.origin and cell(node.origin, node.period) for node in tree.walk())


def scaled_in_csv(line, column):
    def edit(path):
        rows = list(csv.reader(path.read_text(encoding="utf-8").splitlines()))
        at = rows[0].index(column)
        rows[line - 1][at] = repr(float(rows[line - 1][at]) * 1.0001)
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)

    return edit


def on_line(file, line, year):
    def holds(origin, period):
        lines = re.match(r"lines? ([-\d, ]+)", origin.cells)[1] if origin.file == file else ""
        ranges = re.findall(r"(\d+)(?:-(\d+))?", lines)
        return period.year == year and any(int(first) <= line <= int(last or first) for first, last in ranges)

    return holds


def test_a_changed_cell_of_a_table_moves_only_what_has_it_in_its_lineage(perturbed):
    file = "sources/io_1980.csv"
    (_, old), (_, new) = perturbed("maj87", file, scaled_in_csv(3, "value"))
    assert_moved_figures_rest_on(on_line(file, 3, 1980), old, new)


def test_a_changed_figure_moves_only_what_has_it_in_its_lineage_in_the_bank_and_in_a_run(perturbed):
    file = "sources/headline.csv"
    old, new = perturbed("maj87", file, scaled_in_csv(5, "1986"))
    assert_moved_figures_rest_on(on_line(file, 5, 1986), old[1], new[1])
    # The solver stops within 1e-10 of the solution.
    first_years = Span(new[1].span.first, new[1].last_data + 3)
    runs = (run_scenario(*built).over(first_years) for built in (old, new))
    assert_moved_figures_rest_on(on_line(file, 5, 1986), *runs, noise=1e-8)


def raised_in_workbook(sheet, cell):
    def edit(path):
        with zipfile.ZipFile(path) as book:
            parts = {name: book.read(name) for name in book.namelist()}
        number = re.findall(rb'<sheet name="(\w+)"', parts["xl/workbook.xml"]).index(sheet.encode()) + 1
        name, pattern = f"xl/worksheets/sheet{number}.xml", rf'(<c r="{cell}"[^>]*>.*?<v>)([^<]+)'.encode()
        parts[name] = re.sub(pattern, lambda found: b"%s%r" % (found[1], float(found[2]) + 1), parts[name], count=1)
        with zipfile.ZipFile(path, "w") as book:
            for name, content in parts.items():
                book.writestr(name, content)

    return edit


@pytest.mark.realdata
@pytest.mark.parametrize(("year", "sheet", "cell"), [(2019, "IO", "G8"), (2020, "DCP", "C156")])
def test_a_changed_cell_in_a_real_workbook_moves_only_what_has_it_in_its_lineage(perturbed, year, sheet, cell):
    file = f"sources/InputOutput_{year}.xlsx"

    def holds(origin, period):
        return origin[:2] == (file, sheet) and cell in MultiCellRange(origin.cells.replace(",", " "))

    (_, old), (_, new) = perturbed("denmark", file, raised_in_workbook(sheet, cell))
    assert_moved_figures_rest_on(holds, old, new)
