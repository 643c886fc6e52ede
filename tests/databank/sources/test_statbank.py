import time

import pytest

from adambank.databank.errors import FailureError, InputError
from adambank.databank.provenance import SeriesInfo
from adambank.databank.sources.series import read_series
from adambank.databank.sources.statbank import refresh, stamps
from tests.databank.formats.reading import figures_of
from tests.databank.sources.server import StatBank

FIRST = {"Y": {"2019": 10.5, "2020": 11}, "M": {"2019": 4}}
LATER = "2025-06-30T08:00:00"


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setattr("adambank.databank.sources.statbank_api.FIRST_PAUSE", 0)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    statbank = StatBank()
    yield statbank
    statbank.close()


@pytest.fixture
def workspace(server, make_workspace):
    def make(more="retries = 0", series='Y = "B1GQK", M = "P.7"'):
        source = f'table = "NAN1"\nurl = "{server.url}"\nseries = {{ {series} }}\n{more}'
        return make_workspace({"adambank.toml": f"[sources.accounts]\n{source}"})

    return make


def data_requests(server):
    return [request for path, request in server.requests if path == "/v1/data"]


def kept(workspace):
    return [path.name for path in workspace().files("sources")]


def test_a_reply_is_kept_as_it_came_and_is_read_offline(server, workspace):
    (fetch,) = refresh(workspace('select = { transakt = ["b1gqk", "P7K"] }'))
    variables = [{"code": "TRANSAKT", "values": ["B1GQK", "P7K"]}, {"code": "Tid", "values": ["*"]}]
    assert data_requests(server) == [{"table": "NAN1", "lang": "en", "format": "JSONSTAT", "variables": variables}]
    server.close()
    offline = workspace('select = { TRANSAKT = ["b1gqk", "P7K"] }')
    assert (offline.root / fetch.file).read_bytes() == server.data()[1]
    bank = read_series(offline)
    assert figures_of(bank) == FIRST
    assert bank.info("M") == SeriesInfo("M", "P.7 Imports | Accounts", "bn", "Statistics Denmark, StatBank table NAN1")


def test_a_table_is_fetched_only_when_its_stamp_moves_and_each_reply_stays(server, workspace):
    assert [refresh(workspace())[0].fetched for _ in range(2)] == [True, False]
    server.updated = LATER
    server.figures = {"B1GQK": {"2019": 10.6, "2020": 11.0, "2021": 12.0}, "P7K": {"2019": 4, "2020": 5, "2021": 6}}
    assert stamps(workspace()) == {"accounts": "20250630T080000"}
    assert refresh(workspace())[0].fetched
    assert (len(data_requests(server)), kept(workspace)) == (2, ["20250325T080000.json", "20250630T080000.json"])
    assert read_series(workspace())["Y"].tolist() == [10.6, 11, 12]


def test_another_selection_does_not_read_the_old_reply(workspace):
    refresh(workspace())
    with pytest.raises(InputError, match="has not been fetched yet"):
        read_series(workspace('select = { TRANSAKT = "P7K" }'))


def _cut_in_transit(handler):
    body = handler.server.statbank.data()[1]
    handler.answer(200, body[:50], len(body))


def _updated_meanwhile(handler):
    handler.server.statbank.updated = "2025-07-01T08:00:00"
    handler.answer(*handler.server.statbank.data())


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
        (lambda server: server.faults.append(server.data(periods=["2019"])), "lacks Tid 2020"),
        (lambda server: server.faults.append(server.data(["P7K"])), "lacks TRANSAKT B1GQK"),
        (lambda server: [row.update(dict.fromkeys(row)) for row in server.figures.values()], "holds no figures"),
        (lambda server: server.figures["B1GQK"].update({"2019": None}), "has lost Y in 2019; to accept it, move"),
        (lambda server: server.figures.pop("P7K"), "has no rows 'P.7'"),
        (lambda server: server.labels.update(B1GQK="GDP, 2020 prices"), "is now 'GDP, 2020 prices"),
        (lambda server: setattr(server, "info", b"{}"), "does not describe a table"),
        (lambda server: server.close(), "no whole reply"),
    ],
)
def test_a_bad_reply_never_replaces_good_data(server, workspace, spoil, problem):
    refresh(workspace())
    server.updated = LATER
    spoil(server)
    (fetch,) = refresh(workspace())
    assert problem in fetch.problem
    assert (kept(workspace), figures_of(read_series(workspace()))) == (["20250325T080000.json"], FIRST)


def test_passing_faults_and_time_outs_are_tried_again(server, workspace):
    server.faults = [(503, b""), _cut_in_transit, lambda _: time.sleep(1.5)]
    assert refresh(workspace("retries = 3\ntimeout = 1"))[0].fetched
    assert len(data_requests(server)) == 4


def test_a_refusal_is_not_tried_again_and_fails_where_there_is_no_earlier_reply(server, workspace):
    server.faults = [(400, b'{"errorTypeCode":"EXTRACT-NOTFOUND","message":"No such value"}')]
    with pytest.raises(FailureError, match=r"adambank\.toml:1: cannot fetch NAN1: .*NOTFOUND: No such value"):
        refresh(workspace("retries = 3"))
    assert (len(data_requests(server)), kept(workspace)) == (1, [])


@pytest.mark.parametrize("foreseen", [True, False])
def test_a_selection_over_the_cell_limit_is_fetched_in_parts(server, workspace, monkeypatch, foreseen):
    server.cell_limit = 3
    if foreseen:
        monkeypatch.setattr("adambank.databank.sources.statbank.CELL_LIMIT", 3)
    refresh(workspace())
    assert (len(data_requests(server)), figures_of(read_series(workspace()))) == (2 if foreseen else 3, FIRST)


@pytest.mark.parametrize(
    ("select", "message"),
    [('PRIS = "V"', "no variable PRIS; it has TRANSAKT, Tid"), ('TRANSAKT = "B1GQ"', r"\(did you mean B1GQK")],
)
def test_a_wrong_selection_names_its_line(workspace, select, message):
    with pytest.raises(InputError, match=f"adambank.toml:5: .*{message}"):
        refresh(workspace(f"select = {{ {select} }}"))


def test_the_stamp_does_not_move_while_statbank_is_down(server, workspace):
    refresh(workspace())
    server.close()
    assert stamps(workspace()) == {"accounts": "20250325T080000"}


@pytest.mark.realdata
def test_the_saved_replies_of_the_live_service_are_accepted(server, workspace, shared):
    server.info = (shared / "data/statbank/statbank_api_tableinfo_STRAF42_da.json").read_bytes()
    server.faults = [(200, (shared / "data/statbank/statbank_api_jsonstat_STRAF42.json").read_bytes())]
    space = workspace('select = { HERKOMST1 = "00", Tid = 2023 }', 'decisions = "00"')
    assert refresh(space)[0].file.endswith("/20250325T080000.json")
    assert figures_of(read_series(space)) == {"decisions": {"2023": 233454}}  # Statistics Denmark, STRAF42
