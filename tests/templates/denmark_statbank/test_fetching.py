"""The template's tables from a loopback StatBank with three made-up years."""

import pytest

from adambank.databank.basis import basis_series
from adambank.databank.errors import FailureError, InputError
from adambank.databank.fetching.refresh import news, refresh
from adambank.databank.iotable.aggregation import aggregate_tables
from adambank.databank.workspace import Workspace
from adambank.validation.subject import Subject
from adambank.validation.sums import published_sums
from adambank.workspaces import TEMPLATES
from tests.templates.denmark_statbank.replay import made_up_sheets, naio_tables, on_loopback

LATER = "2025-06-30T08:00:00"
MONEY = ("NAIO1F", "NAIO2F", "NAIO3F", "NAIO4F")


@pytest.fixture
def root(server, tmp_path):
    sheets = [sheet for year in (2021, 2022, 2023) for sheet in made_up_sheets(year)]
    server.tables = naio_tables([sheet for sheet in sheets if (sheet.year, sheet.sheet) != (2021, "DIO")])
    return on_loopback(tmp_path / "dk", server).root


def tables(root):
    refresh(Workspace(root))
    workspace = Workspace(root)
    return Subject(workspace, aggregate_tables(workspace, basis_series(workspace)))


def fetched(server):
    return [request["table"] for request in server.data_requests]


def test_the_template_keeps_no_file_that_denmark_has(root):
    own = {path.relative_to(TEMPLATES / "denmark-statbank") for path in (TEMPLATES / "denmark-statbank").rglob("*.*")}
    assert {path.as_posix() for path in own} == {"adambank.toml", "mappings/purposes.csv"}
    shared = {path.relative_to(TEMPLATES / "denmark") for path in (TEMPLATES / "denmark").rglob("*.*")} - own
    assert all((root / path).read_bytes() == (TEMPLATES / "denmark" / path).read_bytes() for path in shared)


def test_the_leaves_are_aggregated_and_the_years_follow_the_data(root):
    subject = tables(root)
    bank = subject.bank
    assert bank.value("Xa_Cf", 2021) == pytest.approx(3 * 4 * 1.001)  # three industries and four purposes
    assert bank.value("Xb", 2023) == pytest.approx((69 + 43 + 14) * 1.003)
    assert (bank.value("Qa", 2022), bank.value("Hqwb", 2022)) == (1.5, 0.4)
    assert bank.status_of("Xb_pyp", 2021).name == "MISSING"  # StatBank has only zeros for the first year
    assert bank.origins[bank.row("Xb_E"), 0][1:] == ("IO", "domestic 41430 to final_uses 6000")
    years = subject.workspace.constants(bank)
    assert [years[name] for name in ("last_final_year", "base_year", "horizon")] == [2021, 2021, 2042]
    assert published_sums(subject).findings == []


def test_a_fetch_in_parts_resumes_and_an_unchanged_table_is_not_fetched_again(root, server, monkeypatch):
    server.cell_limit = 250_000  # one year of NAIO1F is 2 x 69 x 131 x 2 rows of six cells
    monkeypatch.setattr("adambank.databank.fetching.selection.CELL_LIMIT", server.cell_limit)
    server.faults, told = [None, None, None, (400, b"")], []  # AMECO and two parts are answered
    with pytest.raises(FailureError, match="cannot fetch NAIO1F"):
        refresh(Workspace(root), told.append)
    assert Workspace(root).files("sources") == []
    server.requests.clear()
    refresh(Workspace(root), told.append)
    assert fetched(server) == [*MONEY, "NAIO5F"]
    assert told[:4] == [f"Fetching NAIO1F from StatBank ({part} of 3)" for part in (1, 2, 3, 3)]
    server.tables["NAIO5F"].updated = LATER
    server.tables["NAIO5F"].values *= 2
    assert news(Workspace(root)) == {"statbank": "NAIO5F 20250630T080000"}
    assert tables(root).bank.value("Qa", 2022) == 3
    assert (fetched(server)[5:], news(Workspace(root))) == (["NAIO5F"], {})


@pytest.mark.parametrize(
    ("change", "names", "variable", "code", "message"),
    [
        ("add", MONEY, "ANVENDELSE", "ACP1400", "purposes.csv: the code ACP1400 .* is lacking"),
        ("add", MONEY, "ANVENDELSE", "ABI5180", r"final_uses.csv: the code 5180 \(ABI5180"),
        ("add", MONEY[:1], "TILGANG2", "T99000", r"industries.csv: the code 99000 \(T99000"),
        ("add", MONEY[:1], "ANVENDELSE", "A99000", "the code A99000 is in only one of NAIO1F and NAIO2F"),
        ("add", MONEY[1:2], "TILGANG1", "6UNSPI", "NAIO2F has the new code 6UNSPI in TILGANG1"),
        ("drop", MONEY, "ANVENDELSE", "ACP0930", r"purposes.csv:\d+: the code ACP0930 is gone"),
        ("drop", MONEY[:1], "TILGANG2", "T02000", "industries.csv:3: the code 02000 is gone"),
        ("drop", MONEY[2:3], "TILGANG1", "D211", "the code D211 of TILGANG1 is gone from NAIO3F"),
    ],
)
def test_a_code_that_is_new_or_gone_stops_the_update_by_name(root, server, change, names, variable, code, message):
    refresh(Workspace(root))
    for name in names:
        getattr(server.tables[name], change)(variable, code)
        server.tables[name].updated = LATER
    with pytest.raises(InputError, match=message):
        tables(root)


def test_a_cell_that_breaks_the_tables_sums_is_named(root, server):
    supply = server.tables["NAIO1F"]
    row, column = (
        list(supply.variables["TILGANG2"]).index("T41430"),
        list(supply.variables["ANVENDELSE"]).index("AE6000"),
    )
    supply.values[0, row, column, 0, 0] += 5
    (finding,) = published_sums(tables(root)).findings
    assert "IO!domestic 41430 to final_uses 6000, which goes to Xb_E, in 2021 is 5 too large" in finding.message
