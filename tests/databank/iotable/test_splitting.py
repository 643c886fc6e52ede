import pytest
from numpy.testing import assert_allclose

from adambank.databank.errors import InputError
from adambank.databank.iotable.parts import split_row
from adambank.databank.provenance import Input, Status
from adambank.pipelines.routine.stages import build_bank
from tests.databank.iotable.small_economy import economy

CELLS = "row,column,value\nrail,C,30\nrail,I,5\nbus,C,9\nbus,I,1\nair,C,1\nair,I,14\nM,C,20\nM,I,10\n"
SETTINGS = """
[tables.io.row_keys]
"" = { rail = "X", bus = "X", air = "X", M = "M" }
[balancing.io]
[splits.modes]
table = "io"
parent = "X"
parts = "[Xl, Xa]"
key = { air = "Xa" }
rest = "Xl"
"""
MARGINS = {"X": [30, 60, 70, 90], "M": [20, 30, 30, 30], "C": [40, 60, 60, 80], "I": [10, 30, 40, 40]}


@pytest.fixture
def build(make_workspace):
    return lambda old="", new="": build_bank(make_workspace(economy(SETTINGS.replace(old, new), CELLS, **MARGINS)))


def assert_adds_up(bank):
    for suffix in ("", "_C", "_I"):
        assert_allclose(bank[f"Xl{suffix}"] + bank[f"Xa{suffix}"], bank[f"X{suffix}"], rtol=1e-13)
    assert_allclose(bank["Xa_C"] + bank["Xa_I"], bank["Xa"], rtol=1e-13)


def test_a_final_year_is_read_from_the_detail(build):
    bank = build()
    assert [bank.value(name, 2001) for name in ("Xl_C", "Xl_I", "Xl", "Xa")] == [39, 6, 45, 15]
    assert bank.status_of("Xl_C", 2001) == Status.FINAL
    assert bank.origins[bank.row("Xl_C"), 1].cells == "lines 2,4"


def test_in_other_years_the_outputs_grow_as_the_parents_and_all_adds_up(build):
    bank = build()
    assert_allclose(bank["Xa"], [7.5, 15, 17.5, 22.5])
    assert_adds_up(bank)
    assert bank.status_of("Xa_I", 2002) == Status.BALANCED
    assert {Input("X_C"), Input("Xl_I", -1)} <= set(bank.step_of("Xa_I", 2002).inputs)


def test_the_parts_are_balanced_to_a_parent_that_has_lost_its_small_cells(build):
    bank = build("[balancing.io]", "[balancing.io]\nzero_below = 15")
    assert [bank.value(name, 2001) for name in ("X_C", "Xa", "Xl")] == pytest.approx([30, 15, 45])
    assert_adds_up(bank)


def test_a_delivery_that_no_part_had_is_shared_by_output():
    assert_allclose(split_row([[30, 0], [10, 0]], [40, 8], [3, 1]), [[30, 6], [10, 2]])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('parent = "X"', 'parent = "Z"', "Z is not among the rows of the table io"),
        ('{ air = "Xa" }', '{ sea = "Xa" }', "the code sea is not a row of X in sources/table.csv"),
        ('air = "Xa" }\nrest = "Xl"', 'air = "Xa", bus = "Xl" }', "the key gives no part to rail"),
        ("[Xl, Xa]", "[Xl, Xa, Xs]", "no code goes to the part Xs"),
        ("Xa", "C", "C has figures already"),
    ],
)
def test_a_wrong_split_is_named(build, old, new, message):
    with pytest.raises(InputError, match=rf"adambank.toml:\d+: {message}"):
        build(old, new)
