import pytest

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.formula.parser import parse
from adambank.databank.formula.queries import Subject, ask

BANK = Bank.from_dict(2000, {"fY": [4, 5], "fC": [2, 2], "p": [3, 3], "pfY": [7, 7], "fY1": [0, 0], "a-b": [1, 8]})
SUBJECT = Subject.of(BANK, Bank.from_dict(2001, {"fY": [2, 9]}), lambda: parse("SET s = [Y, C]; VAL %k = 10;"))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("fy, FC,fY", {"fY": 5, "fC": 2}),
        ("f?", {"fY": 5, "fC": 2}),
        ("f[CX]*", {"fC": 2}),
        ("a-b", {"a-b": 8}),
        ("f{s}", {"fY": 5, "fC": 2}),
        ("fY[-1]", {"fY[-1]": 4}),  # as a pattern, it would match fY1
        ("p*fC", {"p*fC": 6}),
        ("p * fY", {"p * fY": 15}),
        ("max(fY, fC),g=pch(fY)", {"max(fY, fC)": 5, "g": 25}),
        ("fY/@fY", {"fY/@fY": 2.5}),
        ("@(fY + 1)", {"@(fY + 1)": 3}),
        ("%k*sum(i IN s, f{i})", {"%k*sum(i IN s, f{i})": 70}),
    ],
)
def test_a_text_is_a_name_a_pattern_or_an_expression(text, expected):
    bank = ask([text], SUBJECT)
    assert {name: bank.value(name, 2001) for name in bank.names} == expected
    assert bank.notes == ()


def test_a_pattern_that_could_be_a_product_says_how_it_was_read():
    bank = ask(["p*fY"], SUBJECT)
    assert (bank.names, bank.notes) == (("pfY",), ("p*fY is read as a pattern; for the product, write (p*fY)",))


def test_an_expression_with_no_figure_says_so():
    assert "fY/fY1: this has no figure in any period" in ask(["fY/fY1"], SUBJECT).notes[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("fYY", r"^fYY is not defined \(did you mean fY\?\)"),
        ("z*", r"no series matches z\*"),
        ("pch(fYY)", r"^pch\(fYY\): fYY is not defined"),
        ("pch(fY", "expected '\\)'"),
        ("x=fY,x=fC", "two of the series that you ask for are called x"),
        ("@fY", "@fY needs a reference"),
    ],
)
def test_a_wrong_text_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        ask([text], Subject.of(BANK))
