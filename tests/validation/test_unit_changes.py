import pytest

from adambank.databank.basis import basis_series
from adambank.validation.subject import Subject
from adambank.validation.unit_changes import unit_changes

LEVELS = {"C": [60, 62, 65, 66], "G": [20, 21, 21, 22], "I": [30, 27, 33, 35], "B": [1, -2, 3, 1]}


def table(factors=(1, 1, 1, 1), names="CGIB", years=range(4)):
    rows = [",".join([str(2000 + at), *(str(LEVELS[name][at] * factors[at]) for name in names)]) for at in years]
    return "\n".join([",".join(["period", *names]), *rows, ""])


@pytest.fixture
def found(make_workspace):
    def find(text, before=None, **files):
        previous = before and basis_series(make_workspace({"sources/a.csv": before}))
        workspace = make_workspace({"sources/a.csv": text, **{f"sources/{name}.csv": files[name] for name in files}})
        return [one.message for one in unit_changes(Subject(workspace, basis_series(workspace), previous)).findings]

    return find


def test_a_year_in_another_unit_is_named_once_with_its_file_and_factor(found):
    assert found(table(years=[0, 1, 3]), b=table((1, 1, 0.001, 1), years=[2])) == [
        "sources/b.csv: in 2002, 3 of 4 series are about 1000 times smaller than in the period before, from "
        "sources/a.csv (C is 0.065 against 62). This looks like a change of unit"
    ]


@pytest.mark.parametrize(("factor", "words"), [(1000, "1000 times larger"), (1 / 7.46, "7.46 times smaller")])
def test_a_whole_file_that_is_revised_by_one_factor_is_named(found, factor, words):
    [message] = found(table([factor] * 4), table())
    assert message.startswith(f"sources/a.csv: in 2000-2003, 4 of 4 series are about {words} than in the last vintage")


def test_a_lone_series_is_suspect_only_at_a_round_factor(found):
    assert found(table((1, 1, 1, 20), "C")) == []
    assert len(found(table((1, 1, 1, 1000), "C"))) == 1


def test_ordinary_revisions_and_a_jump_that_the_current_vintage_has_are_no_finding(found):
    assert found(table((1, 1.1, 2, 2)), table()) == []
    assert found(table((1, 1, 1000, 1010)), table((1, 1, 1000, 1000))) == []


def test_a_balance_that_comes_close_to_zero_and_dummies_are_no_finding(found):
    assert found("period,B\n2000,-250\n2001,300\n2002,3\n2003,280\n") == []
    assert found("period,D1,D2,D3\n2000,0,0,0\n2001,1,1,1\n2002,0,0,1\n") == []
    assert len(found("period,B\n2000,-250\n2001,300\n2002,280000\n")) == 1


def test_another_unit_is_found_across_a_gap_of_a_few_periods_but_growth_over_decades_is_not(found):
    [message] = found(table((1, 1, 1, 1000), years=[0, 3]), table(years=[0]))
    assert "in 2003, 4 of 4 series are about 1000 times larger than in 2000 (C is 66000 against 60)" in message
    assert found("period,C,G,I\n1970,10,5,3\n2000,100,50,30\n") == []
