import time

import numpy as np
import pytest

from adambank.databank.errors import FailureError, InputError
from adambank.databank.fetching.refresh import news, refresh
from adambank.databank.fetching.selection import listed
from adambank.databank.fetching.statbank_api import TableInfo, Variable
from adambank.databank.provenance import SeriesInfo
from adambank.databank.sources.series import read_series
from tests.databank.fetching.server import Table
from tests.databank.formats.reading import figures_of

FIRST = {"Y": {"2019": 10.5, "2020": 11}, "M": {"2019": 4}}
LATER = "2025-06-30T08:00:00"


@pytest.fixture
def workspace(server, make_workspace):
    def make(more="retries = 0", series='Y = "B1GQK", M = "P.7"'):
        source = f'table = "NAN1"\nurl = "{server.api}"\nseries = {{ {series} }}\n{more}'
        return make_workspace({"adambank.toml": f"[sources.accounts]\n{source}"})

    return make


def kept(workspace):
    return [path.name for path in workspace().files("sources")]


def test_a_reply_is_kept_as_it_came_and_is_read_offline(server, workspace):
    (fetch,) = refresh(workspace('select = { transakt = ["b1gqk", "P7K"] }'))
    variables = [{"code": "TRANSAKT", "values": ["B1GQK", "P7K"]}, {"code": "Tid", "values": ["*"]}]
    assert server.data_requests == [{"table": "NAN1", "lang": "en", "format": "JSONSTAT", "variables": variables}]
    server.close()
    offline = workspace('select = { TRANSAKT = ["b1gqk", "P7K"] }')
    assert (offline.root / fetch.file).read_bytes() == server.data()[1]
    bank = read_series(offline)
    assert figures_of(bank) == FIRST
    assert bank.info("M") == SeriesInfo("M", "P.7 Imports | Accounts", "bn", "Statistics Denmark, StatBank table NAN1")


def test_a_table_is_fetched_only_when_its_stamp_moves_and_each_reply_stays(server, workspace):
    assert [refresh(workspace())[0].fetched for _ in range(2)] == [True, False]
    server.tables["NAN1"].updated = LATER
    server.tables["NAN1"].add("Tid", "2021", [12, 6])
    server.tables["NAN1"].values[0, 0] = 10.6
    assert news(workspace()) == {"accounts": "NAN1 20250630T080000"}
    assert refresh(workspace())[0].fetched
    assert (len(server.data_requests), kept(workspace)) == (2, ["20250325T080000.json", "20250630T080000.json"])
    assert read_series(workspace())["Y"].tolist() == [10.6, 11, 12]


def test_another_selection_does_not_read_the_old_reply(workspace):
    refresh(workspace())
    with pytest.raises(InputError, match="has not been fetched yet"):
        read_series(workspace('select = { TRANSAKT = "P7K" }'))


def _cut_in_transit(handler):
    body = handler.server.owner.data()[1]
    handler.answer(200, body[:50], {"Content-Length": len(body)})


def _updated_meanwhile(handler):
    handler.server.owner.tables["NAN1"].updated = "2025-07-01T08:00:00"
    handler.answer(*handler.server.owner.data())


@pytest.mark.parametrize(
    ("spoil", "problem"),
    [
        (lambda server: server.faults.append((200, b"")), "the file is empty"),
        (lambda server: server.faults.append((200, server.data()[1][:-9])), "cut short"),
        (lambda server: server.faults.append(_cut_in_transit), "no whole reply"),
        (lambda server: server.faults.append(_updated_meanwhile), "updated while it was being fetched"),
        (lambda server: server.faults.append((200, b"<html>Down for maintenance</html>")), "not whole JSON"),
        (lambda server: server.faults.append((503, b"")), "answered 503"),
        (lambda server: server.faults.append((200, b'{"errorTypeCode":"SYSTEM-100","message":"Fejl"}')), "100: Fejl"),
        (lambda server: server.faults.append(server.data(Tid=["2019"])), "lacks Tid 2020"),
        (lambda server: server.faults.append(server.data(TRANSAKT=["P7K"])), "lacks TRANSAKT B1GQK"),
        (lambda server: server.tables["NAN1"].values.fill(np.nan), "holds no figures"),
        (lambda server: server.tables["NAN1"].values.put(0, np.nan), "has lost Y in 2019; to accept it, move"),
        (lambda server: server.tables["NAN1"].drop("TRANSAKT", "P7K"), "has no rows 'P.7'"),
        (
            lambda server: server.tables["NAN1"].variables["TRANSAKT"].update(B1GQK="GDP, 2020 prices"),
            "is now 'GDP, 2020 prices",
        ),
        (lambda server: setattr(server, "info", b"{}"), "does not describe a table"),
        (lambda server: server.close(), "no whole reply"),
    ],
)
def test_a_bad_reply_never_replaces_good_data(server, workspace, spoil, problem):
    refresh(workspace())
    server.tables["NAN1"].updated = LATER
    spoil(server)
    (fetch,) = refresh(workspace())
    assert problem in fetch.problem
    assert (kept(workspace), figures_of(read_series(workspace()))) == (["20250325T080000.json"], FIRST)


def test_passing_faults_and_time_outs_are_tried_again(server, workspace):
    server.faults = [(503, b""), _cut_in_transit, lambda _: time.sleep(1.5)]
    assert refresh(workspace("retries = 3\ntimeout = 1"))[0].fetched
    assert len(server.data_requests) == 4


def test_a_refusal_is_not_tried_again_and_fails_where_there_is_no_earlier_reply(server, workspace):
    server.faults = [(400, b'{"errorTypeCode":"EXTRACT-NOTFOUND","message":"No such value"}')]
    with pytest.raises(FailureError, match=r"adambank\.toml:1: cannot fetch NAN1: .*NOTFOUND: No such value"):
        refresh(workspace("retries = 3"))
    assert (len(server.data_requests), kept(workspace)) == (1, [])


@pytest.mark.parametrize("foreseen", [True, False])
def test_a_selection_over_the_cell_limit_is_fetched_in_parts(server, workspace, monkeypatch, foreseen):
    server.cell_limit = 11  # the four rows have two codes and a figure each
    if foreseen:
        monkeypatch.setattr("adambank.databank.fetching.selection.CELL_LIMIT", 11)
    refresh(workspace())
    assert (len(server.data_requests), figures_of(read_series(workspace()))) == (2 if foreseen else 3, FIRST)


@pytest.mark.parametrize(
    ("select", "message"),
    [('PRIS = "V"', "no variable PRIS; it has TRANSAKT, Tid"), ('TRANSAKT = "B1GQ"', r"\(did you mean B1GQK")],
)
def test_a_wrong_selection_names_its_line(workspace, select, message):
    with pytest.raises(InputError, match=f"adambank.toml:5: .*{message}"):
        refresh(workspace(f"select = {{ {select} }}"))


def test_there_are_no_news_while_statbank_is_down(server, workspace):
    refresh(workspace())
    server.close()
    assert news(workspace()) == {}


@pytest.mark.parametrize(
    ("values", "codes"),
    [
        (["*"], "2019K4 2020K1 2020K2 2021K1"),
        (["*k1", "2020*"], "2020K1 2021K1 2020K2"),
        ([">=2020K1<2021K1"], "2020K1 2020K2"),
        ([">2020K1"], "2020K2 2021K1"),
        (["(1)", "(3)"], "2021K1 2020K1"),
        (["(-n+2)"], "2020K2 2021K1"),
        (["(-n+9)"], "2019K4 2020K1 2020K2 2021K1"),
        (["sum(2020=2020K1;2020K2)"], "sum(2020=2020K1;2020K2)"),
    ],
)
def test_a_pattern_stands_for_codes_in_the_tables_order(values, codes):
    info = TableInfo("T", "", (Variable("Tid", ("2019K4", "2020K1", "2020K2", "2021K1"), True, False),))
    assert listed({"Tid": values}, info) == {"Tid": codes.split()}


def test_a_pattern_is_written_out_before_the_request_is_divided(server, workspace):
    codes, years = [f"C{number}" for number in range(6000)], [str(year) for year in range(1960, 2020)]
    variables = {"TRANSAKT": {code: code for code in ["B", *codes]}, "Tid": {year: year for year in years}}
    server.tables["NAN1"] = Table(variables, np.arange(6001.0)[:, None].repeat(60, axis=1))
    space = workspace('select = { TRANSAKT = "C*" }', 'first = "C0", last = "C5999"')
    refresh(space)  # 360,000 rows are 1,080,000 cells
    assert (len(server.data_requests), set(server.statuses)) == (2, {200})
    assert read_series(space).values[:, -1].tolist() == [1, 6000]


def test_a_rolling_selection_moves_on_with_a_new_period(server, workspace):
    rolling = workspace('select = { Tid = "(-n+2)" }')
    refresh(rolling)
    server.tables["NAN1"].add("Tid", "2021", [12, 6])
    server.tables["NAN1"].updated = LATER
    assert refresh(rolling)[0].fetched
    assert figures_of(read_series(rolling)) == {"Y": {"2020": 11, "2021": 12}, "M": {"2021": 6}}


def test_nothing_is_asked_for_in_a_pinned_workspace(server, workspace):
    (workspace().root / "pinned.txt").touch()
    assert (refresh(workspace()), news(workspace()), server.requests) == ([], {}, [])


@pytest.mark.realdata
def test_the_saved_replies_of_the_live_service_are_accepted(server, workspace, shared):
    server.info = (shared / "data/statbank/statbank_api_tableinfo_STRAF42_da.json").read_bytes()
    server.faults = [(200, (shared / "data/statbank/statbank_api_jsonstat_STRAF42.json").read_bytes())]
    space = workspace('select = { HERKOMST1 = "00", Tid = 2023 }', 'decisions = "00"')
    assert refresh(space)[0].file.endswith("/20250325T080000.json")
    assert figures_of(read_series(space)) == {"decisions": {"2023": 233454}}  # Statistics Denmark, STRAF42
