import json

import numpy as np
import pytest

from adambank.databank.formats.files import read_blocks
from tests.databank.formats.reading import figures

VARIABLES = {"BRANCHE": ["A", "B"], "PRISENHED": ["V", "Y"], "Tid": ["1966", "1967", "1968", "1969"]}
# There are no previous year's prices for 1966, and no figures for 1969. B_V is secret in 1967.
VALUES = np.array([[[1, 2, 3, 0], [0, 4, 0, 0]], [[0, np.nan, 5, 0], [0, 0, 6, 0]]])


def jsonstat(variables, values, source="Statistics Denmark"):
    dimension = {name: {"category": {"index": codes}} for name, codes in variables.items()}
    dimension |= {"id": list(variables), "size": list(values.shape), "role": {"time": ["Tid"]}}
    dataset = {"dimension": dimension, "source": source, "value": values.ravel().tolist()}
    return json.dumps({"dataset": dataset}).replace("NaN", "null")


def long_csv(variables, values, zeros):
    lines = [
        [*(codes[one] for codes, one in zip(variables.values(), at, strict=True)), str(value).replace("nan", "..")]
        for at, value in np.ndenumerate(values)
        if zeros or value != 0
    ]
    return "".join(";".join(line) + "\r\n" for line in [[*map(str.upper, variables), "INDHOLD"], *lines])


ROUTES = {
    "JSON-stat": lambda *table: figures(jsonstat(*table), "f.json"),
    "CSV": lambda *table: figures(long_csv(*table, zeros=True)),
    "BULK": lambda *table: figures(long_csv(*table, zeros=False)),
}


@pytest.mark.parametrize("route", ROUTES)
def test_one_table_gives_one_bank_by_each_route(route):
    assert ROUTES[route](VARIABLES, VALUES) == {
        "A_V": {"1966": 1, "1967": 2, "1968": 3},
        "A_Y": {"1967": 4, "1968": 0},
        "B_V": {"1966": 0, "1968": 5},
        "B_Y": {"1967": 0, "1968": 6},
    }


@pytest.mark.parametrize("route", ROUTES)
def test_one_series_alone_keeps_a_zero_between_its_figures(route):
    variables = {"TYPE": ["rate"], "Tid": VARIABLES["Tid"]}
    assert ROUTES[route](variables, np.array([[0, 0.5, 0, 1]])) == {"rate": {"1967": 0.5, "1968": 0, "1969": 1}}


def test_the_parts_of_a_reply_are_judged_together():
    parts = [jsonstat({"TYPE": [code], "Tid": ["2020"]}, np.array([[value]])) for code, value in (("a", 0), ("b", 1))]
    assert figures(f"[{','.join(parts)}]", "f.json") == {"a": {"2020": 0}, "b": {"2020": 1}}


def test_the_user_is_told_of_the_zeros_and_another_agencys_stay():
    (block,) = read_blocks(long_csv(VARIABLES, VALUES, zeros=False).encode(), "f.csv")
    assert block.notes[0].startswith("5 cell(s) have no line") and "zeros for 1966, so" in block.notes[1]
    assert figures(jsonstat(VARIABLES, VALUES, "Eurostat"), "f.json")["A_V"]["1969"] == 0
