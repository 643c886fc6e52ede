import json

from adambank.cli.options import Format
from adambank.cli.output import print_series, print_table
from adambank.databank.bank import Bank

BANK = Bank.from_dict(2000, {"Y": [1 / 3, float("nan")], "M": [-1234567.89, 5]})


def test_series_as_csv_have_full_precision_and_empty_missing_figures(capsys):
    print_series(BANK, Format.CSV)
    assert capsys.readouterr().out == "period,Y,M\n2000,0.3333333333333333,-1234567.89\n2001,,5.0\n"


def test_a_missing_figure_is_null_in_json(capsys):
    print_series(BANK, Format.JSON)
    assert json.loads(capsys.readouterr().out)[1] == {"period": "2001", "Y": None, "M": 5}


def test_a_table_too_wide_for_the_terminal_is_cut_into_several(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "20")
    print_series(BANK)
    assert capsys.readouterr().out.split("\n\n") == [
        "period         Y\n2000    0.333333\n2001",
        "period           M\n2000    -1234567.9\n2001           5.0\n",
    ]


def test_users_text_stays_text_in_a_spreadsheet_and_a_terminal(capsys):
    print_table(["text"], [["=1+1"]], Format.CSV)
    print_table(["text"], [["a\x1b[2Jb"]])
    assert capsys.readouterr().out == "text\n'=1+1\ntext\na [2Jb\n"
