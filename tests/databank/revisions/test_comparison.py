import math
import shutil

import pytest

from adambank.databank.bank import Bank
from adambank.databank.revisions.comparison import compare
from adambank.databank.revisions.history import diff, pair, why
from tests.databank.store.economy import ECONOMY, FORMULAS, MODELLED, publish, revised

OLD = Bank.from_dict(2000, {"big": [1000, 1000], "small": [1, 2], "same": [5, math.nan], "gone": [1, 1]})
NEW = Bank.from_dict(2000, {"BIG": [1010, 1020, 9], "small": [1.5, 2, 9], "same": [5 + 1e-12, 5, 5], "come": [1] * 3})


def test_revisions_are_ranked_and_new_figures_counted_apart():
    found = compare(OLD, NEW, by_size=False)
    assert (found.added, found.dropped, found.figures, found.new_figures) == (("come",), ("gone",), 3, 4)
    assert [(r.name, str(r.period), r.periods) for r in found.revisions] == [
        ("small", "2000", 2),
        ("BIG", "2001", 3),
        ("same", "2001", 2),
    ]
    assert (found.revisions[1].change, found.revisions[1].relative) == (20, 0.02)
    assert compare(OLD, NEW).revisions[0].name == "BIG"
    assert compare(NEW, OLD).lost_figures == 4


def test_a_revision_must_pass_both_tolerances():
    assert compare(OLD, NEW, absolute=1).figures == 2
    assert compare(OLD, NEW, relative=0.015).figures == 2
    assert compare(OLD, NEW, absolute=1, relative=0.015).figures == 1


def test_diff_says_which_sources_and_formulas_changed(make_workspace):
    publish(make_workspace(ECONOMY))
    edits = {"formulas/income.frm": FORMULAS.replace("p*Y", "p*C"), "projections/mine.rules": ""}
    files = diff(publish(make_workspace(revised(71) | edits))).files
    assert [(file.kind, file.change, file.lines) for file in files] == [
        ("formulas", "changed", ("-3: FRML _I N = p*Y;", "+3: FRML _I N = p*C;")),
        ("rules", "added", ()),
        ("source", "changed", ()),
    ]


def test_what_is_compared_when_not_both_are_named(make_workspace):
    publish(make_workspace(MODELLED))
    store = publish(make_workspace(revised(71)))

    def chosen(*references, **options):
        return " ".join(address.reference for address in pair(store, *references, **options))

    assert chosen() == chosen(1) == chosen(2) == chosen("previous") == "1 2"
    assert chosen("spending") == chosen(run="spending") == "2:baseline 2:spending"
    assert chosen("baseline") == chosen(1, 2, run="baseline") == "1:baseline 2:baseline"
    publish(make_workspace(revised(72)), approvals=1)
    assert chosen() == chosen(3) == "2 3"


@pytest.mark.realdata
def test_the_revision_between_two_real_vintages_of_the_national_accounts(make_workspace, shared):
    """The expected figures are those in the two downloads, in billion DKK."""
    series = '{ fY = "B.1*g | 2010-priser*", fM = "P.7 | 2010-priser*" }'
    settings = f'[sources.nan1]\nfiles = "NAN1*"\nseries = {series}\n'
    formulas = "FRML _I supply = fY + fM; FRML _I growth = 100*(fY/fY[-1] - 1);"
    for file in ("NAN1_vintage2019.xlsx", "NAN1_vintage2024apr_chained.csv"):
        shutil.rmtree(make_workspace({}).root / "sources", ignore_errors=True)
        download = {f"sources/{file}": (shared / "data" / "statbank" / file).read_bytes()}
        store = publish(make_workspace({"adambank.toml": settings, "formulas/f.frm": formulas, **download}))

    difference = diff(store, series=["fY"])
    (revision,) = difference.comparison.revisions
    assert (str(revision.period), revision.old, revision.new) == ("2018", 2050.5, 2090.4)
    found = difference.comparison
    assert (found.figures, found.new_figures, found.lost_figures) == (3, 2023 - 2018, 2000 - 1966)
    assert [file.change for file in difference.files] == ["removed", "added"]

    cause = why(store, "growth", 2018)
    assert cause.contribution == pytest.approx(100 * (2090.4 / 2049.6 - 2050.5 / 2021.8))
    this_year, last_year, rest = cause.parts
    assert this_year.contribution == pytest.approx(100 * (2090.4 - 2050.5) / 2021.8)
    assert last_year.contribution == pytest.approx(100 * (2050.5 / 2049.6 - 2050.5 / 2021.8))
    assert this_year.contribution + last_year.contribution + rest.contribution == pytest.approx(cause.contribution)
    assert this_year.origin.file == "sources/NAN1_vintage2024apr_chained.csv"
    assert "NAN1_vintage2019.xlsx" in this_year.note
