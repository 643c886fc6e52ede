import random
from dataclasses import replace

import pytest

from adambank.databank.basis import basis_series
from adambank.databank.iotable.aggregation import aggregate_tables
from adambank.databank.iotable.layout import layouts
from adambank.validation.subject import Subject
from adambank.validation.sums import published_sums, table_sums
from tests.databank.iotable.workbooks import files, workbook


@pytest.fixture
def subject(make_workspace):
    def make(**changes):
        def change(book):
            for reference, amount in changes.items():
                sheet, cell = reference.split("_")
                book[sheet][cell] = book[sheet][cell].value + amount

        workspace = make_workspace(files(2000) | {"sources/io2001.xlsx": workbook(2001, change)})
        return Subject(workspace, aggregate_tables(workspace, basis_series(workspace)))

    return make


def messages(tally):
    return [finding.message for finding in tally.findings]


def test_a_miss_within_the_tolerance_passes(subject):
    tables = subject(IO_C5=0.01)
    assert messages(published_sums(tables)) == messages(table_sums(tables)) == []
    assert table_sums(tables).tested == 2 * (4 + 4)


def test_a_wrong_cell_is_named_with_its_series_year_and_miss(subject):
    tables = subject(IO_D6=8)
    assert messages(published_sums(tables)) == [
        "sources/io2001.xlsx: IO!D6, which goes to Xa_Va, in 2001 is 4 too large, by both its row and its column"
    ]
    assert messages(table_sums(tables)) == ["table io: Xa_Va in 2001 is 4 too large, by both its row and its column"]


@pytest.mark.parametrize("cell", ["IO_C5", "IO_G6", "IO_H13", "IO_I7", "IO_C14", "IO_F9", "CP_D10"])
def test_a_wrong_figure_anywhere_in_a_sheet_is_located(subject, cell):
    (finding,) = published_sums(subject(**{cell: -6})).findings
    assert f"{cell.replace('_', '!')}" in finding.message
    assert finding.miss == pytest.approx(-3)


def test_all_wrong_cells_are_reported_at_once(subject):
    findings = published_sums(subject(IO_C5=2, IO_H9=-40)).findings
    assert {(finding.series, finding.miss) for finding in findings} == {("Xa_Va", 1), ("M_E", -20)}


def test_a_total_that_only_one_sum_tests_is_named(subject):
    assert messages(table_sums(subject(IO_I7=2))) == [
        "table io: the total Xn in 2001 is 101.5, but its cells add up to 100.5: a miss of -1"
    ]


@pytest.mark.parametrize(
    "template", ["maj87", pytest.param("denmark", marks=[pytest.mark.realdata, pytest.mark.xdist_group("denmark")])]
)
def test_any_one_corrupted_cell_of_a_template_is_caught_and_located(built, template):
    workspace, bank = built(template)
    tables = [layout for layout in layouts(workspace) if layout.row_totals and layout.column_totals]
    draw = random.Random(1987)
    for _ in range(25):
        layout = draw.choice(tables)
        name = draw.choice([name for name in layout.cells.values() if name in bank])
        at = draw.choice([at for at, value in enumerate(bank[name]) if value == value])
        values = bank.values.copy()
        miss = draw.choice([-1, 1]) * draw.uniform(10, 1000) * (layout.settings.tolerance or 1) * 5
        values[bank.row(name), at] += miss
        findings = table_sums(Subject(workspace, replace(bank, values=values))).findings
        assert [(finding.series, finding.period) for finding in findings] == [(name, bank.span[at])]
        assert findings[0].miss == pytest.approx(miss, abs=layout.settings.tolerance or 1e-3)


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        ("a,c,9", "line 2, which goes to a_c, in 1980 is 2 too large, by both its row and its column"),
        ("", "the unlisted cell a,c, which goes to a_c, in 1980 is 7 too small, by both its row and its column"),
    ],
)
def test_a_wrong_cell_is_located_in_a_list_that_leaves_out_its_zeros(make_workspace, cell, message):
    source = '[sources.cells]\nfiles = "cells.csv"\nformat = "cells"\nyear = 1980\n'
    table = 'source = "cells"\nrows = "[a, m]"\ncolumns = "[c, e]"\nrow_total = "{row}"\ncolumn_total = "{column}"\n'
    cells = f"row,column,value\n{cell}\nm,e,2\na,total,7\nm,total,2\ntotal,c,7\ntotal,e,2\n"
    workspace = make_workspace({"adambank.toml": f"{source}[tables.io]\n{table}", "sources/cells.csv": cells})
    found = messages(published_sums(Subject(workspace, aggregate_tables(workspace, basis_series(workspace)))))
    assert found == [f"sources/cells.csv: {message}"]
