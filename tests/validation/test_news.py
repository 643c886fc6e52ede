from adambank.databank.findings import CheckResult, Finding
from adambank.databank.periods import Period
from adambank.validation.news import holding, news


def jumps(*found, name="jumps"):
    findings = [Finding(f"Y jumps {miss:+} per cent in {year}", "Y", Period.of(year), miss) for year, miss in found]
    return CheckResult(name, "", False, 9, tuple(findings))


def test_a_finding_is_news_if_its_period_is_new_or_its_size_has_changed_much():
    now = jumps((1994, 6.8), (2001, 60.0), (2021, 9.0))
    assert news([now], [jumps((1994, 6.7), (2001, 7.0))]) == [jumps((2001, 60.0), (2021, 9.0))]


def test_a_second_revision_like_the_first_is_news():
    revised = jumps((2001, 5.0), name="revisions")
    assert news([revised], [revised]) == [revised]


def test_a_change_of_unit_holds_everywhere_and_other_warnings_where_they_are_named():
    units, jump = jumps((2001, 1000.0), name="units"), jumps((2001, 60.0))
    assert (holding([units, jump], ()), holding([jumps(), jump], ["jumps"])) == ([units], [jump])
