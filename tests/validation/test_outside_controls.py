import shutil

import pytest

from adambank.databank.bank import Bank
from adambank.databank.workspace import Workspace
from adambank.validation.subject import Subject
from adambank.validation.surprises import outside_controls


@pytest.mark.parametrize(
    ("compare", "message"),
    [
        ("level", "Y is 121 in 2002, but 110 in the control: a gap of +10.00 per cent"),
        ("growth", "Y grows 10.0 per cent in 2002, but 0.0 in the control: a gap of +10.00 points"),
    ],
)
def test_a_gap_to_a_control_is_named(make_workspace, compare, message):
    settings = f'[checks.controls.a]\nsource.files = "a.csv"\ncompare = "{compare}"'
    workspace = make_workspace({"adambank.toml": settings, "sources/a.csv": "period,y\n2000,100\n2001,110\n2002,110\n"})
    (finding,) = outside_controls(Subject(workspace, Bank.from_dict(2000, {"Y": [100, 110, 121]}))).findings
    assert finding.message == f"sources/a.csv: {message}"


@pytest.fixture
def against(built, shared, tmp_path):
    def compare(download):
        workspace, bank = built("denmark")
        (tmp_path / "sources" / "controls").mkdir(parents=True)
        shutil.copy(workspace.root / "adambank.toml", tmp_path)
        shutil.copy(shared / "data" / "statbank" / download, tmp_path / "sources" / "controls")
        return outside_controls(Subject(Workspace(tmp_path), bank))

    return compare


@pytest.mark.realdata
@pytest.mark.xdist_group("denmark")
def test_gdp_growth_agrees_with_the_2019_download_until_2015(against):
    tally = against("NAN1_vintage2019.xlsx")
    assert tally.tested == len(range(1987, 2019))
    assert [finding.period.year for finding in tally.findings] == [2016, 2017, 2018]


@pytest.mark.realdata
@pytest.mark.xdist_group("denmark")
def test_the_2024_download_flags_2021(against):
    findings = {finding.period.year: finding for finding in against("NAN1_vintage2024apr_chained.csv").findings}
    assert "fY grows 4.8 per cent in 2021, but 6.8 in the control" in findings[2021].message
