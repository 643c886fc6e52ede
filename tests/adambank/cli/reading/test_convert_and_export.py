import pytest

from adambank.databank.bank import Bank
from adambank.databank.formats.files import read_bank
from adambank.databank.periods import Frequency
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from tests.databank.formats.reading import figures_of

MIXED = "series;period;value\nx;2020;1,5\nx;2020K1;1\nx;2020K2;2\nx;2020K3;3\nx;2020K4;4\n"


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.csv").write_text(MIXED)


def test_gekkos_banks_keep_every_frequency_and_other_formats_say_what_they_leave_out(cli):
    assert cli("convert", "in.csv", "a.GBK").out == "wrote 1 series for 2020, 1 series for 2020Q1-2020Q4 to a.GBK\n"
    assert cli("convert", "a.GBK", "b.tsd").status == 0
    assert read_bank("b.tsd", frequency=Frequency.QUARTERLY)["x"].tolist() == [1, 2, 3, 4]
    assert "left out the quarterly series x" in cli("convert", "b.tsd", "c.xlsx").err
    assert figures_of(read_bank("c.xlsx")) == {"x": {"2020": 1.5}}


def test_convert_aggregates_and_writes_gekkos_csv(cli, tmp_path):
    cli("convert", "in.csv", "q.csv", "--frequency", "quarterly")
    cli("convert", "q.csv", "a.csv", "--aggregate", "average", "--gekko")
    assert (tmp_path / "a.csv").read_bytes() == b";2020\r\nx;2.5\r\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("none.csv out.csv", "none.csv: cannot be read"),
        ("in.csv out.doc", "out.doc: cannot write this kind of file"),
        ("in.csv none/out.csv", "there is no folder none"),
        ("in.csv in.csv", "written over itself"),
        ("in.csv out.csv --decimal .", "in.csv:2, column 3: '1,5' is not a number"),
        ("in.csv out.csv --frequency monthly", "but the bank is monthly"),
    ],
)
def test_bad_input_to_convert_writes_nothing(cli, tmp_path, arguments, message):
    outcome = cli("convert", *arguments.split())
    assert (outcome.status, message in outcome.err) == (2, True)
    assert [path.read_text(encoding="utf-8") for path in tmp_path.iterdir()] == [MIXED]


def test_export_writes_a_vintage_or_a_run_in_whole_or_in_part(cli, make_workspace):
    workspace = make_workspace({})
    store, bank = Store(workspace.root), Bank.from_dict(2019, {"fY": [1, 2], "fM": [3, 4], "U": [5, 6]})
    store.release(store.add_vintage(bank, [], take_snapshot(workspace)).id)
    store.add_run(1, "vat", Bank.from_dict(2019, {"fY": [1, 9], "fM": [3, 4], "U": [5, 6]}))
    cli("export", "all.gbk", "-w", workspace.root)
    assert figures_of(read_bank("all.gbk")) == figures_of(bank)
    cli("export", "some.csv", "F*", "--from", "2020", "--run", "vat", "-w", workspace.root)
    assert figures_of(read_bank("some.csv")) == {"fY": {"2020": 9}, "fM": {"2020": 4}}
    assert "did you mean fY" in cli("export", "x.csv", "fYY", "-w", workspace.root).err
    assert "leave no period" in cli("export", "x.csv", "--from", "2030", "-w", workspace.root).err
