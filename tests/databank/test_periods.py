import pytest

from adambank.databank.errors import InputError
from adambank.databank.periods import Frequency, Period, Span


@pytest.mark.parametrize(
    ("text", "spelt"),
    [("2020", "2020"), (" 2020y", "2020"), ("2020k3", "2020Q3"), ("2020-Q1", "2020Q1"), ("2020m1", "2020M01")],
)
def test_common_spellings_of_a_period_are_read(text, spelt):
    assert str(Period.parse(text)) == spelt


@pytest.mark.parametrize("text", ["20", "2020Q5", "2020M13", "2020M0", "", "year"])
def test_what_is_no_period_is_refused(text):
    with pytest.raises(InputError, match="is not a period"):
        Period.parse(text)


def test_periods_count_across_the_turn_of_the_year():
    assert str(Period.parse("2020Q4") + 2) == "2021Q2"
    assert str(Period.parse("2020M01") - 1) == "2019M12"
    assert str(Period.parse("2020Q2").end(Frequency.MONTHLY)) == "2020M06"


def test_a_year_stands_for_all_its_quarters():
    span = Span.parse("2019Q3", "2021Q4")
    assert span.positions(Period.of(2020), Period.of(2020)) == slice(2, 6)
    assert span.positions(Period.of(1990), Period.of(2030)) == slice(0, 10)


def test_a_span_cannot_run_backwards_or_mix_frequencies():
    with pytest.raises(InputError, match="comes after the last"):
        Span.parse(2021, 2020)
    with pytest.raises(InputError, match="2020 is annual, but 2021Q1 is quarterly"):
        Span.parse(2020, "2021Q1")
