"""`why` goes through balancing and the tax correction."""

import pytest

from adambank.databank.revisions.causes import explain
from adambank.databank.revisions.history import why
from adambank.pipelines.routine.stages import build_bank
from tests.databank.iotable.small_economy import CELLS, economy
from tests.databank.revisions.test_causes import amounts, assert_adds_up
from tests.databank.store.economy import publish

MARGINS = {"X": [30, 60, 70, 90], "M": [20, 30, 30, 30], "C": [40, 60, 60, 80], "I": [10, 30, 40, 40]}
TAX = """[sources.series]
files = "series.csv"
[taxes.excise]
total = "Sip"
components = [{ uses = "[a, b]", rate = "tp{use}", revenue = "Sip{use}", base = "f{use}" }]
"""


@pytest.fixture
def revised(make_workspace):
    def cause(name, year, files=None, **changes):
        publish(make_workspace(economy("[balancing.io]\n", files=files, **MARGINS)))
        store = publish(make_workspace(economy("[balancing.io]\n", **MARGINS | changes)))
        found = why(store, name, year)
        assert_adds_up(found)
        return found

    return cause


def test_a_balanced_cell_splits_by_its_margins(revised):
    # X_C is X*C/100, or 42. The gap that one total opens is closed half by the rows and half by the columns,
    # so a row's total gives C/100 less half of X*C/100**2, and a column's likewise.
    cause = revised("X_C", 2002, X=[30, 60, 80, 90], C=[40, 60, 70, 80])
    rest = 80 * 70 / 110 - 42 - 8.8
    assert amounts(cause.sources) == {"X 2002": 6 - 2.1, "C 2002": 7 - 2.1, "non-linear remainder": rest}


def test_a_balanced_cell_splits_by_the_table_that_it_started_from(revised):
    # The odds ratio 40*10/(20*20) is kept, so d ln(odds) = dx*(1/42 + 1/28 + 1/18 + 1/12).
    cause = revised("X_C", 2002, cells=CELLS.replace("X,C,40", "X,C,40.4").replace("X,I,20", "X,I,19.9"))
    slope = 1 / (1 / 42 + 1 / 28 + 1 / 18 + 1 / 12)
    parts = {part.label: part.contribution for part in cause.parts}
    assert [parts["X_C 2001"], parts["X_I 2001"]] == pytest.approx([0.01 * slope, 0.005 * slope])


def test_a_later_year_is_followed_back_to_the_final_table(revised):
    cause = revised("X_C", 2003, cells=CELLS.replace("X,C,40", "X,C,40.04"))
    assert cause.sources[0].label == "X_C 2001"
    assert cause.sources[0].contribution == pytest.approx(0.001 / (1 / 60 + 1 / 30 + 1 / 20 + 1 / 10), rel=1e-2)


def taxed(make_workspace, year_2001, changes=""):
    series = f"period,fa,fb,Sipa,Sipb,Sip\n2000,100,300,10,60,70\n2001,{year_2001}\n"
    files = {"sources/series.csv": series, "projections/tax_changes.csv": "series,period,change\n" + changes}
    return build_bank(make_workspace({"adambank.toml": TAX, **files}))


def test_a_scaled_revenue_splits_by_the_total_and_the_bases(make_workspace):
    cause = explain(taxed(make_workspace, "100,300,,,70"), taxed(make_workspace, "100,200,,,77"), "Sipa", 2001)
    assert amounts(cause.parts) == {"Sip 2001": 1, "fb 2001": 70 * 10 / 50 - 10, "non-linear remainder": 0.4}


def test_a_legislated_change_has_its_own_part(make_workspace):
    old, new = taxed(make_workspace, "100,300,,,70"), taxed(make_workspace, "100,300,,,72", "tpa,2001,0.02")
    cause = explain(old, new, "Sipa", 2001)
    assert amounts(cause.parts) == {"Sip 2001": 2 * 12 / 72, "changed tax correction": 70 * 12 / 72 - 10}
    assert "tax_changes.csv:2" in cause.parts[0].note
