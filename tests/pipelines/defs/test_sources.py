"""Each source is an asset of its own."""

import dagster as dg

from adambank.pipelines.definitions import definitions
from adambank.pipelines.defs.sources import source_key
from adambank.updating import update, write_report
from tests.pipelines.tiny import SETTINGS, accounts, materializations, rows, write


def test_a_source_shows_its_files_years_and_last_change_and_its_version_follows_its_own_files(ws):
    other = SETTINGS + '[sources."løn 1"]\nfiles = "wages.csv"\n'
    update(write(ws, {"adambank.toml": other, "sources/wages.csv": "period,W\n2001,1\n2002,2\n"}))
    update(write(ws, {"sources/accounts.csv": accounts(15)}))

    graph = definitions(ws, write_report).resolve_asset_graph()
    assert graph.get(dg.AssetKey("source_files")).parent_keys == {source_key("accounts"), source_key("løn 1")}
    before, after = materializations(ws, source_key("løn 1").path)
    assert before.tags["dagster/data_version"] == after.tags["dagster/data_version"]
    assert (after.metadata["years"].value, after.metadata["new or changed"].value) == ("2001-2002", 0)
    assert [row[0] for row in rows(after.metadata["preview"])] == ["sources/wages.csv"]
    assert after.metadata["last change"].value == (ws / "sources/wages.csv").stat().st_mtime
    first, second, third = [one.tags["dagster/data_version"] for one in materializations(ws, ["sources", "accounts"])]
    assert first == second != third
    assert materializations(ws, "vintage")[-1].metadata["lineage of Y"].value == "/report/#series/Y"
