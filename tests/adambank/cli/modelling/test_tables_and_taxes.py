import json
from math import log

import pytest

from tests.databank.iotable.small_economy import economy

TABLE = """[sources.table]
files = "table.csv"
format = "cells"
[tables.io]
source = "table"
rows = "[a, b, c]"
columns = "[x, y]"
row_total = "{row}"
column_total = "{column}"
[balancing.io]
"""
CELLS = "year,row,column,value\n" + "".join(
    f"{year},{cell}\n" for year in (2000, 2001) for cell in ("a,x,1", "b,x,1", "c,y,2")
)


def test_keys_are_ranked_by_their_loss(cli, make_workspace):
    keys = {"unlike.csv": "code,group\na,g\nb,g\nc,g\n", "alike.csv": "code,group\na,g\nb,g\n"}
    root = make_workspace({"adambank.toml": TABLE, "sources/table.csv": CELLS, **keys}).root
    result = cli("tables", "loss", *keys, "-w", root, "--format", "json")
    ranked = [(row["key"], row["loss"], row["per_cent_lost"]) for row in json.loads(result.out)]
    assert ranked == [("alike.csv", 0, 0), ("unlike.csv", pytest.approx(log(2)), pytest.approx(100))]
    assert "Left out: 0" in result.err


def test_the_back_test_prints_three_methods_side_by_side(cli, make_workspace):
    root = make_workspace({"adambank.toml": TABLE, "sources/table.csv": CELLS}).root
    assert cli("tables", "backtest", "-w", root, "--format", "csv").out.splitlines() == [
        "balanced_as,scored_as,years_ahead,years,fixed_coefficients,plain_gras,update",
        "3 x 2,3 x 2,1,2001,0.0,0.0,0.0",
    ]


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("tables backtest", "needs two final years in a row of the table io, and the bank has 1"),
        ("tables backtest --table oi", "there is no [balancing.oi]"),
        ("taxes backtest", "there is no [taxes] section"),
        ("tables loss", "have no key file"),
        ("tables loss absent.csv", "absent.csv: cannot be read"),
        ("tables loss --year 1999", "not for 1999"),
    ],
)
def test_what_cannot_be_judged_is_said(cli, make_workspace, command, message):
    result = cli(*command.split(), "-w", make_workspace(economy("[balancing.io]", gdp=[1] * 4)).root)
    assert result.status == 2
    assert message in result.err
