import io
import json
import shutil
from xml.etree import ElementTree

import openpyxl
import pytest

import adambank
from adambank.databank.exhibits.computing import Choice, compute_exhibit
from adambank.databank.exhibits.definition import exhibit_files
from adambank.databank.exhibits.rendering import render
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from tests.adambank.toyland import revised_toyland, write

LABEL = r"=1+1 <b>&</b> $x^2$ \input{a}_50%"
TABLE = f"""
title = "Balance"
periods = "data-1 to data+1"
rows = [{{ label = '{LABEL}', series = "Y", bold = true }}]

[[section]]
title = "Coins"
decimals = 0

[[section]]
title = "Growth"
show = "growth"

[[section]]
show = "contributions"
total = "Y"
rows = [["Imports", "-M"], {{ series = "G", pyp = "G - 1.1" }}]

[[section]]
run = "spending"
show = "difference"
rows = ["Y", {{ series = "Y", show = "per_cent" }}]

[[section]]
rows = [{{ series = "Y", show = "difference", reference = "previous" }}]
"""


@pytest.fixture(scope="module")
def toyland(tmp_path_factory):
    return revised_toyland(tmp_path_factory.mktemp("toyland"))


@pytest.fixture
def root(toyland, tmp_path):
    return shutil.copytree(toyland, tmp_path / "ws")


def computed(root, text=TABLE, **choice):
    write(root, {"exhibits/t.toml": text})
    workspace = Workspace(root)
    return compute_exhibit(workspace, Store(root), exhibit_files(workspace)["t"], Choice(**choice))


def test_rows_are_levels_growth_contributions_and_differences(root):
    exhibit = computed(root)
    assert [line.texts for line in exhibit.lines] == [  # Y is 102, 110, 108 and 110 in 2018-21
        ["110", "108", "110"],
        ["7.8", "-1.8", "1.9"],
        ["-1.0", "0.0", "0.9"],
        ["2.8", "-2.8", "-1.0"],
        ["0.0", "0.0", "22.0"],
        ["0.0", "0.0", "20.0"],
        ["3.0", "0.0", "0.0"],
    ]
    assert exhibit.origin == "Vintage 2, runs baseline, spending, compared with baseline, run baseline of vintage 1."


def test_growth_from_or_to_a_negative_figure_is_left_out(root):
    exhibit = computed(root, 'rows = ["Y - 105", "-Y"]\nshow = "growth"\nperiods = "2018 to 2021"')
    balance, deficit = exhibit.lines  # the balance is -2, -3, 5, 3 and 5 in 2017-21
    assert (balance.texts, deficit.texts) == (["..", "..", "-40.0", "66.7"], [".."] * 4)
    assert not deficit.status.any()
    assert "t.toml:1: the growth of Y - 105 is left out in 2018, 2019, as" in exhibit.warnings[0]


def test_a_chart_calls_simulated_figures_simulated(root):
    exhibit = computed(root, 'chart = "lines"\nrows = ["Y"]')
    texts = set(ElementTree.fromstring(render([exhibit], "svg")).itertext())
    assert texts & {"projected", "simulated"} == {"simulated"}


def test_a_plot_names_the_vintage_that_it_compares_with(cli, root):
    cli("plot", "Y", "@Y", "--reference", "previous", "--out", root / "y.svg", "-w", root)
    assert "Vintage 2, compared with vintage 1." in ElementTree.parse(root / "y.svg").getroot().itertext()


def test_the_user_chooses_the_vintage_the_run_and_the_periods(root):
    exhibit = computed(root, 'rows = ["Y"]', vintage=1, run="spending", first="2019", last="2021")
    assert next(exhibit.lines).texts == ["107.0", "108.0", "132.0"]
    exhibit = computed(root, 'rows = ["Y"]\nperiods = "2015, start to start+1, end+1"', reference="previous")
    assert [period.year for period in exhibit.periods] == [2015, 2021, 2022]
    assert ["outside the bank" in exhibit.warnings[0], "--reference has no effect" in exhibit.warnings[1]] == [True] * 2


def test_a_definition_is_no_part_of_a_vintage(root):
    before = take_snapshot(Workspace(root))
    computed(root)
    assert take_snapshot(Workspace(root)) == before


@pytest.mark.parametrize("chart", ["", 'chart = "stacked"\n'])
def test_labels_stay_text_in_every_format(root, chart):
    exhibits = [computed(root, chart + TABLE)]
    sheet = openpyxl.load_workbook(io.BytesIO(render(exhibits, "xlsx")))["t"]
    assert [(cell.value, cell.data_type) for cell in sheet[5][:2]] == [(LABEL, "s"), (110, "n")]
    assert (sheet["B7"].value, sheet["B7"].number_format) == (pytest.approx(800 / 102), "#,##0.0")
    assert [cell.font.i for cell in sheet[5][1:]] == [False, False, True]  # 2021 is simulated
    assert LABEL in ElementTree.fromstring(render(exhibits, "svg")).itertext()
    assert b"&lt;b&gt;&amp;&lt;/b&gt;" in render(exhibits, "html")
    assert rb"\$x\textasciicircum{}2\$ \textbackslash{}input\{a\}\_50\%" in render(exhibits, "tex")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('rows = [\n"Y",\n["GDP", "pch(YY)"]]', "t.toml:3: YY is not defined (did you mean Y?)"),
        ('rows = ["C) + (G"]\nshow = "growth"', "t.toml:1: expected an operator"),
        ('rows = ["Y"]\ndecimal = 2', "t.toml:2: decimal: there is no such setting (did you mean decimals?)"),
        ('rows = ["Y"]\nshow = "contributions"', "t.toml:1: contributions need the aggregate"),
        ('rows = ["Y"]\nshow = "difference"', "t.toml: run baseline of vintage 2 has no baseline to compare with"),
        ('rows = ["Y"]\nrun = "spend"', "did you mean spending"),
        ('rows = ["Y"]\nperiods = "2015-2020"', "t.toml:2: '2015-2020' is not a period"),
        ('title = "Empty"', "give `rows`"),
    ],
)
def test_a_wrong_definition_is_refused_at_its_place(cli, root, text, message):
    write(root, {"exhibits/t.toml": text})
    outcome = cli("exhibit", "t", "-w", root)
    assert outcome.status == 2
    assert message in outcome.err


def test_the_commands_print_and_write_tables_and_charts(cli, root):
    write(root, {"exhibits/t.toml": TABLE, "exhibits/c.toml": 'chart = "bars"\nrows = ["C", "G"]'})
    assert "2019  2020  2021*" in cli("exhibit", "T", "-w", root).out
    figure = json.loads(cli("exhibit", "c", "--from", 2020, "--format", "json", "-w", root).out)[0]
    assert list(figure.values()) == ["c", "", "C", "2020", 70, "preliminary"]
    assert cli("exhibit", "--out", root / "all.pdf", "-w", root).status == 0
    assert b"/Count 2" in (root / "all.pdf").read_bytes()
    assert "holds one table or chart" in cli("exhibit", "--out", root / "all.png", "-w", root).err
    assert cli("plot", "pch(Y)", "--out", root / "y.png", "-w", root).status == 0
    assert (root / "y.png").read_bytes().startswith(b"\x89PNG")


def test_show_and_export_take_expressions_and_a_reference(cli, root):
    def shown(*arguments):
        return cli("show", *arguments, "--format", "csv", "-w", root).out.split()[1]

    assert float(shown("Y-@Y", "--run", "spending", "--from", 2021).removeprefix("2021,")) == pytest.approx(22)
    assert shown("Y-@Y", "--reference", "previous", "--from", 2019) == "2019,3.0"
    assert shown("dif(Y)", "--vintage", "all", "--from", 2019) == "2019,5.0,8.0"
    assert shown("Y[%last_data_year]") == "2015,108.0"
    assert "need a name for each series" in cli("export", root / "a.gbk", "dif(Y)", "-w", root).err
    assert cli("export", root / "a.gbk", "d=dif(Y)", "-w", root).status == 0
    assert adambank.read_bank(root / "a.gbk").series("d").loc["2019", "d"] == 8


def test_a_reference_run_is_on_the_vintage_that_is_asked(cli, root):
    """Y in 2019 is 107 in the first vintage, and 110 in the current one."""

    def shown(reference):
        options = "--vintage", 1, "--reference", reference, "--from", 2019, "--format", "csv", "-w", root
        return cli("show", "@Y", *options).out.split()[1]

    assert [shown("baseline"), shown("2:baseline")] == ["2019,107.0", "2019,110.0"]


def test_show_past_the_data_points_to_the_baseline(cli, root):
    assert "--run baseline" in cli("show", "Y", "--from", 2022, "-w", root).err
    assert cli("show", "Y", "-w", root).err == ""


def test_the_api_takes_expressions_and_a_reference(root):
    workspace = adambank.Workspace(root)
    assert workspace.bank(run="spending").series("Y - @Y", 2021).iloc[0, 0] == pytest.approx(22)
    assert workspace.bank().series("Y - @Y", 2019, reference=workspace.bank(1)).iloc[0, 0] == 3
    simulation = workspace.model().simulate(workspace.bank(), updates="G * * + 11")
    assert simulation.multipliers("Y - G").iloc[0, 0] == pytest.approx(11)
    assert simulation.run.series("Y/@Y", 2021).iloc[0, 0] == pytest.approx(1.2)
