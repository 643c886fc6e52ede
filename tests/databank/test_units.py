import pytest

from adambank.databank.units import conversion, multiplier


@pytest.mark.parametrize(
    ("unit", "expected"),
    [
        ("Current prices, 1000 DKK", 1e3),
        ("Løbende priser, 1.000 kr.", 1e3),
        ("Mill. DKK", 1e6),
        ("2010-priser, kædede værdier, (mia. kr.)", 1e9),
        ("m DKK", 1e6),
        ("MIO_EUR", 1e6),
        ("Mrd DKK x 0.001", 1e6),
        ("1 000 000 kr.", 1e6),
        ("Index, 2010=1000", None),
        ("per 1000 inhabitants", None),
        ("code 01000", None),
        ("DKK", None),
    ],
)
def test_the_multiplier_is_read_from_a_units_name(unit, expected):
    assert multiplier(unit) == pytest.approx(expected)


def test_millions_become_thousands_by_a_factor_of_1000():
    assert (conversion("Mill. DKK", "1000 DKK"), conversion("DKK", "1000 DKK")) == (1000, None)
