"""The template's requests and keys beside what is recorded of the real StatBank."""

import csv
import json
import re
from collections import defaultdict

import pytest

from adambank.databank.basis import basis_series
from adambank.databank.fetching.selection import count_rows, listed, selections_of, within_limit
from adambank.databank.fetching.source import fetched_sources
from adambank.databank.fetching.statbank_api import TableInfo, Variable
from adambank.databank.iotable.aggregation import aggregate_tables
from adambank.workspaces import TEMPLATES
from tests.templates.denmark_statbank.replay import FINAL_USES, INDUSTRIES, on_loopback

pytestmark = pytest.mark.realdata


def described(name, codes):
    variables = (Variable(variable, tuple(own), variable == "Tid", False) for variable, own in codes.items())
    return TableInfo(name, "", tuple(variables))


def tableinfo(path):
    variables = json.loads(path.read_bytes())["variables"]
    return {variable["id"]: [value["id"] for value in variable["values"]] for variable in variables}


@pytest.fixture
def folder(shared):
    return shared / "data" / "statbank-2026"


@pytest.fixture
def sources(server, tmp_path):
    return {source.name: source for source in fetched_sources(on_loopback(tmp_path / "dk", server))}


@pytest.fixture
def recorded(folder):
    """All codes of NAIO1F are recorded. Of the other four, only those of the first variable are."""
    supply, years = defaultdict(list), {"Tid": [str(year) for year in range(1966, 2026)]}
    with (folder / "tableinfo/NAIO1F_2026-06-30_codes.csv").open(encoding="utf-8-sig") as file:
        for line in csv.DictReader(file):
            supply[line["variable"]].append(line["code"])
    tables = {"NAIO1F": dict(supply) | years}
    for name in ("NAIO2F", "NAIO3F", "NAIO4F", "NAIO5F"):
        text = (folder / f"code-lists/{name.lower()}.txt").read_text(encoding="utf-8")
        variable, values = re.search(r"- (\w+): values \[(.*)\]", text).groups()
        tables[name] = {variable.upper(): re.findall(r"(\w+)=", values)}
        if name == "NAIO5F":  # those of NAIO5 but for its 117 industries
            codes = tableinfo(folder / "tableinfo/NAIO5_2025-06-30.json")["BRANCHE"]
            tables[name] |= {"BRANCHE": [code for code in codes if not re.fullmatch(r"V\d{6}", code)]} | years
        else:
            tables[name] |= {own: supply[own] for own in ("ANVENDELSE", "PRISENHED")} | years
    return [described(name, codes) for name, codes in tables.items()]


def test_the_leaves_that_are_asked_for_are_exactly_those_of_the_keys(sources, recorded):
    asked = selections_of(sources["statbank"], recorded)
    with (TEMPLATES / "denmark-statbank/mappings/purposes.csv").open(encoding="utf-8") as file:
        purposes = {line["code"] for line in csv.DictReader(file)}
    uses = {"AA00000", "AI00000", *(f"A{code}" for code in INDUSTRIES), *purposes, *FINAL_USES.values()} - {"ACPT"}
    assert set(asked["NAIO1F"]["ANVENDELSE"]) == uses
    assert set(asked["NAIO1F"]["TILGANG2"]) == {f"T{code}" for code in INDUSTRIES}
    assert set(asked["NAIO5F"]["BRANCHE"]) == {"V", *(f"V{code}" for code in INDUSTRIES)}


def test_each_request_has_recorded_codes_and_keeps_within_the_limit(sources, recorded):
    asked = selections_of(sources["statbank"], recorded)
    for info in recorded:
        parts = list(within_limit(asked[info.name], info, by_time=True))
        assert sum(count_rows(part, info) for part in parts) == count_rows(asked[info.name], info)
        for part in parts:
            assert count_rows(part, info) * (len(info.variables) + 1) <= 1_000_000
            assert all(set(part[variable.code]) <= set(variable.values) for variable in info.variables)


def test_the_controls_ask_for_recorded_codes(sources, folder):
    dimensions = json.loads((folder / "replies/NAN1-data.json").read_bytes())["dataset"]["dimension"]
    nan1 = {name: list(dimensions[name]["category"]["index"]) for name in ("TRANSAKT", "PRISENHED", "Tid")}
    for name, codes in (("NAN1", nan1), ("OFF3", tableinfo(folder / "tableinfo/OFF3_2026-06-03_en.json"))):
        source, info = sources[f"the control {name.lower()}"], described(name, codes)
        asked = listed(selections_of(source, [info])[name], info)
        assert all(set(own) <= set(codes[variable]) for variable, own in asked.items())
        assert {series.row for series in source.settings.series.values()} == set(next(iter(asked.values())))


def test_the_real_extract_aggregates_to_the_published_output(make_workspace, folder):
    key = (TEMPLATES / "denmark/mappings/industries.csv").read_text(encoding="utf-8")
    workspace = make_workspace(
        {
            "sources/naio1f.csv.gz": (folder / "extracts/NAIO1F_partial_current_prices_1966-2024.csv.gz").read_bytes(),
            "mappings/industries.csv": re.sub(r"(?m)^(?=\d)", "T", key),
            "adambank.toml": """
[sources.extract]
files = "naio1f.csv.gz"
format = "cells"
filter = { TILGANG1 = "P1_BP", ANVENDELSE = ["AA00000", "AE6000"] }

[tables.output]
source = "extract"
rows = "[Xa, Xe, Xnf, Xng, Xne, Xnz, Xb, Xqs, Xqf, Xqz, Xh, Xo]"
columns = "[E]"
row_total = "{row}"
total_column = "AA00000"
row_keys = "X{industries}"
column_keys = { AE6000 = "E" }
""",
        }
    )
    bank = aggregate_tables(workspace, basis_series(workspace))
    outputs = [name for name in bank.names if "_" not in name]
    totals = [round(sum(bank.value(name, year) for name in outputs)) for year in (1980, 2019, 2022)]
    assert totals == [677_930, 4_090_878, 5_254_445]  # Statistics Denmark, NAIO1F
