import json

import pytest

import adambank
from adambank.databank.errors import FailureError, InputError


@pytest.fixture
def files(tmp_path):
    (tmp_path / "m.frm").write_text("FRML _I y = 0.5*y + g; FRML _I square = g*g; FRML _I root = sqrt(g);")
    (tmp_path / "b.csv").write_text("period,g,y,square,root\n2000,10,20,100,3\n2001,10,20,100,3\n")
    return tmp_path / "m.frm", tmp_path / "b.csv"


@pytest.fixture
def effects(files):
    model, bank = adambank.read_model(files[0]), adambank.read_bank(files[1])
    return lambda name, line, **more: model.linearity(bank, name, 2001, 2001, updates=line, **more)


@pytest.mark.parametrize("shock", ["+ 1", "- -1", "* 1.1", "q 10", "# 10", f"/ {1 / 1.1}"])
def test_a_square_responds_more_to_a_rise_than_to_a_fall(effects, shock):
    table = effects("square", f"g 2001 2001 {shock}", sizes=[1, 2])
    assert list(table["size"]) == [-2, -1, 1, 2]
    assert list(table["effect"]) == pytest.approx([-36, -19, 21, 44])
    assert list(table["effect_per_size"]) == pytest.approx([18, 19, 21, 22])


def test_a_linear_model_has_one_multiplier(effects):
    assert list(effects("y", "g 2001 2001 + 1")["effect_per_size"]) == pytest.approx([2] * 6)


@pytest.mark.parametrize(
    ("line", "sizes", "message"),
    [("g 2001 2001 = 11", [1], "has no size"), ("", [1], "no shock"), ("g 2001 2001 + 1", [0], "other than 0")],
)
def test_what_cannot_be_sized_is_refused(effects, line, sizes, message):
    with pytest.raises(InputError, match=message):
        effects("y", line, sizes=sizes)


def test_a_size_that_does_not_solve_is_named(effects):
    with pytest.raises(FailureError, match="at size -20"):
        effects("root", "g 2001 2001 + 1", sizes=[20])


def test_the_command_prints_the_sizes_side_by_side(cli, files):
    shock = ("--update", "g 2001 2001 + 1", "--from", 2001, "--to", 2001, "--size", 2)
    command = ("model", "linearity", "square", "--model", files[0], "--bank", files[1], *shock)
    *_, period, fall, rise, spread = cli(*command).out.split()
    assert [float(cell) for cell in (period, fall, rise, spread)] == [2001, 18, 22, 18.18]
    assert [row["effect"] for row in json.loads(cli(*command, "--format", "json").out)] == pytest.approx([-36, 44])
