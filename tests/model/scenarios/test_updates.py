import math

import pytest

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.periods import Span
from adambank.model.scenarios.scenario_file import parse_scenario, read_scenario
from adambank.model.scenarios.updates import apply_updates
from tests.model.small import M

BANK = Bank.from_dict(2000, {"x": [100, 110, 121, 242, M], "xa": [1] * 5, "zero": [0] * 5})
WINDOW = Span.parse(2001, 2003)


def updated(text, bank=BANK, window=WINDOW):
    return apply_updates(bank, parse_scenario(text, "s.upd").updates, window, {"s": {"a": "a"}})


@pytest.mark.parametrize(
    ("spellings", "value", "expected"),
    [
        ("= n", 5, [5, 5, 242]),
        ("+ += m", 5, [115, 126, 242]),
        ("- -=", 5, [105, 116, 242]),
        ("* *=", 2, [220, 242, 242]),
        ("/ /=", 2, [55, 60.5, 242]),
        ("q", 10, [121, 133.1, 242]),
        ("^ ^= d", 5, [105, 110, 242]),
        ("% %= p", 50, [150, 225, 242]),
        ("# #= mp", 10, [120, 144, 242]),
        ("l", 0, [1, 1, 242]),
        ("dl", math.log(2), [200, 400, 242]),
        ("+$ +=$", 9, [119, 130, 260]),
        ("=", "1 2", [1, 2, 242]),
        ("=", "-1,5 REP 2", [-1.5, -1.5, 242]),
        ("=", "M 7 rep *", [M, 7, 242]),
    ],
)
def test_each_operator_does_what_it_does_in_gekko(spellings, value, expected):
    for operator in spellings.split():
        result = updated(f"X 2001 2002 {operator} {value}")["x"]
        assert list(result) == pytest.approx([100, *expected, M], nan_ok=True)


def test_periods_may_follow_the_window_and_run_past_the_bank():
    assert list(updated("xa first first+1 + 1\nx{s} last 2050 * 5")["xa"]) == [1, 2, 2, 5, 5]


def test_a_pattern_updates_all_that_it_fits():
    assert list(updated("x* * * + 1").values[:, 1]) == [111, 2, 0]


def test_a_year_stands_for_its_quarters():
    bank = Bank.from_dict("2000Q3", {"x": [0] * 7})
    assert list(updated("x 2001 2001 = 1 2 3 4", bank, bank.span)["x"]) == [0, 0, 1, 2, 3, 4, 0]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("x 2001 + 1", "NAME FIRST LAST"),
        ("x 2001 2002 +", "the value is missing"),
        ("x 2001 2002 plus 1", "plus is not an operator"),
        ("x 2001 2002 + nan", "'nan' is not a number"),
        ("x 2001 2002 + 1,000", "could be 1 or 1000"),
        ("x 2001 2003 = 1 2", "2 values for the 3 period"),
        ("x 2002 2001 = 1", "comes after"),
        ("x 201 2002 = 1", "'201' is not a period"),
        ("x 2001Q1 2001Q2 = 1", "the bank is annual"),
        ("x 2040 2041 = 1", "outside the bank"),
        ("x 2004 2004 + 1", "x cannot be shocked in 2004: it is missing"),
        ("x 2000 2001 % 1", "missing in 1999"),
        ("x 2001 2001 / 0", "not a number"),
        ("zero 2001 2001 +$ 1", "cannot be kept"),
        ("exogenis x", "did you mean exogenise"),
        ("simulate 2001", "simulate FIRST LAST"),
        ("goal x 2001", "the first and the last period"),
    ],
)
def test_a_wrong_line_is_refused(line, message):
    with pytest.raises(InputError, match=f"s.upd:2: .*{message}"):
        updated(f"// comment\n{line}")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("title Højere moms\r\n# note\r\nsimulate 2001 2002\r\nx 2001 2002 + 0.5 1 // why\r\n", "utf-8-sig"),
        ("title\tHøjere moms\t\t\r\nsimulate\t2001\t2002\r\nx\t2001\t2002\t'+\t0,5\t1\r\n\t\t\r\n", "utf-16"),
        ('sep=;\r\n"title Højere moms";;\r\nsimulate;2001;2002;;\r\nx;2001;2002;+;0,5;1\r\n;;;\r\n', "cp1252"),
        ("title,Højere moms,,\r\nsimulate,2001,2002,,\r\nx,2001,2002,+,0.5,1\r\n,,,\r\n", "utf-8"),
        ('title Højere moms\nsimulate 2001 2002\n"x\u00a02001 2002 +0,5 1"', "utf-8"),
    ],
)
def test_a_scenario_survives_notepad_and_excel(tmp_path, text, encoding):
    (tmp_path / "s.upd").write_bytes(text.encode(encoding))
    scenario = read_scenario(tmp_path / "s.upd")
    assert (scenario.title, str(scenario.window(WINDOW))) == ("Højere moms", "2001-2002")
    assert list(apply_updates(BANK, scenario.updates, WINDOW)["x"][1:3]) == [110.5, 122]


def test_a_series_may_be_named_like_a_directive():
    assert [update.name for update in parse_scenario("goal 2001 2002 + 1").updates] == ["goal"]
