from dataclasses import replace

import numpy as np
import pytest

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.periods import Span
from adambank.validation.controls import failure_message, run_checks, warning_lines
from adambank.validation.subject import Subject

NAN = np.nan
BANK = Bank.from_dict(2000, {"Y": [100, 110, 150], "C": [60, 70, 90], "I": [40, 40, 57]})


@pytest.fixture
def check(make_workspace):
    return lambda files, bank=BANK, **more: run_checks(Subject(make_workspace(files), bank, **more))


def findings(results):
    return [finding.message for result in results for finding in result.findings]


def test_a_sound_bank_passes_every_check(check):
    results = check({"checks/a.frm": 'CHECK "GDP" Y = C + I WITHIN 3;'})
    assert (findings(results), failure_message(results)) == ([], "")


def test_a_check_that_tested_nothing_has_not_passed(check):
    verdicts = {result.name: result.verdict for result in check({"checks/a.frm": 'CHECK "GDP" Y >= C;'})}
    assert (verdicts["identities"], verdicts["limits"]) == ("passed", "not used")


def test_a_broken_identity_names_the_series_the_year_and_the_miss(check):
    assert failure_message(check({"checks/a.frm": '\nCHECK "GDP" Y = C + I;'})).splitlines() == [
        "the bank failed its checks (identities):",
        "  checks/a.frm:2: GDP: in 2002, Y (150) should equal C + I (147): a miss of 3",
    ]


def test_all_failures_are_reported_at_once_and_warnings_do_not_block(check):
    text = 'CHECK "a" Y <= 110; PERIOD 2000; CHECK "b" I > 40; END; WARN "c" C >= 65;'
    results = check({"checks/a.frm": text}, needed={"G": Span.parse(2001, 2002)})
    assert failure_message(results).splitlines()[1:] == [
        "  checks/a.frm:1: a: in 2002, Y (150) should be at most 110: a miss of 40",
        "  checks/a.frm:1: b: in 2000, I (40) should be above 40: a miss of 0",
        "  the model reads G, which lacks 2001, 2002",
    ]
    assert warning_lines(results) == ["checks/a.frm:1: c: in 2000, C (60) should be at least 65: a miss of -5"]


def test_a_check_that_can_never_be_tested_fails(check):
    bank = Bank.from_dict(2000, {"Y": [1, 2], "C": [NAN, NAN]})
    assert findings(check({"checks/a.frm": 'CHECK "a" Y = C;'}, bank)) == [
        "checks/a.frm:1: a: it cannot be tested in any period, as C is missing"
    ]


def test_a_side_that_is_not_a_number_fails(check):
    assert len(findings(check({"checks/a.frm": 'CHECK "a" 1/(I - 40) > 0;'}))) == 2


def test_an_unknown_name_in_a_check_is_bad_input(check):
    with pytest.raises(InputError, match=r"^checks/a.frm:1: G is not defined"):
        check({"checks/a.frm": 'CHECK "a" Y = G;'})


def test_the_schemas_name_an_infinite_figure_a_bad_name_and_a_lacking_unit(check):
    bank = Bank.from_dict(2000, {"Y": [1, np.inf], "a b": [1, 1]})
    assert set(findings(check({}, bank))) == {"Y in 2001 is infinite", "a b is not a name that a formula can use"}
    assert "Y has no unit" in findings(check({"adambank.toml": "checks.described = true"}))


def test_a_figure_with_no_status_fails_the_schema(check):
    status = BANK.status.copy()
    status[1, 2] = 0
    assert findings(check({}, replace(BANK, status=status))) == ["C in 2002 has a status that does not fit its value"]


def test_a_hole_in_a_table_is_named(check):
    bank = Bank.from_dict(2000, {"a_a": [NAN, 1], "a_b": [NAN, NAN]})
    settings = '[tables.io]\nrows = "[a]"\ncolumns = "[a, b]"'
    assert findings(check({"adambank.toml": settings}, bank)) == ["table io: a_b in 2001 is missing"]


def test_a_jump_is_a_warning(check):
    results = check({"adambank.toml": 'checks.jumps = { "*" = 30, I = 50 }'})
    assert warning_lines(results) == ["Y jumps +36.4 per cent in 2002, from 110 to 150"]


def test_a_large_revision_is_a_warning(check):
    previous = Bank.from_dict(2000, {"Y": [100, 100], "C": [60, 69.9]})
    assert warning_lines(check({}, previous=previous)) == ["Y is revised +10.00 per cent in 2001, from 100 to 110"]


def test_a_revision_that_is_exactly_at_the_limit_is_no_warning(check):
    previous = Bank.from_dict(2000, {"Y": [100, 110 / 1.01], "C": [60, 70 / 1.03]})
    assert warning_lines(check({}, previous=previous)) == ["C is revised +3.00 per cent in 2001, from 67.96117 to 70"]


@pytest.mark.parametrize(
    ("first", "rows", "message"),
    [
        (2000, {"Y": [100, 110, 150], "C": [60, 70, 90]}, "the last vintage had series that are gone: I"),
        (
            2000,
            {"Y": [100, 110], "C": [60, 70], "I": [40, 40]},
            "the data end in 2001, but ended in 2002 in the last vintage",
        ),
        (
            2001,
            {"Y": [110, 150], "C": [70, 90], "I": [40, 57]},
            "the last vintage had figures that are gone: Y, C, I in 2000",
        ),
        (
            2000,
            {"Y": [100, 110, 150], "C": [60, NAN, 90], "I": [40, 40, 57]},
            "the last vintage had figures that are gone: C in 2001",
        ),
    ],
)
def test_what_is_lost_since_the_last_vintage_is_a_warning(check, first, rows, message):
    assert warning_lines(check({}, bank=Bank.from_dict(first, rows), previous=BANK)) == [message]


def test_a_limit_on_no_series_is_bad_input(check):
    with pytest.raises(InputError, match=r"^adambank.toml:2: no series is called G"):
        check({"adambank.toml": "[checks]\njumps = { G = 1 }"})
