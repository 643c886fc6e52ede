"""What holds a release, when figures are lost and when the current vintage cannot be read. No test starts Dagster."""

import pytest

from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.pipelines.routine.due import vintage_of_files
from tests.pipelines.tiny import published, write

HOLD = '[release]\nhold = ["jumps", "revisions"]\n'


def table(*levels):
    return "period,C,G\n" + "".join(f"{2000 + at},{level},{level}\n" for at, level in enumerate(levels))


@pytest.fixture
def publish(tmp_path):
    """Gives the vintage's state, its holds and the warnings."""

    def update(*levels, settings="", **files):
        write(tmp_path, {"adambank.toml": settings, "sources/a.csv": table(*levels), **files})
        vintage, warnings = published(tmp_path)
        return vintage.state, " ".join(vintage.holds), " ".join(warnings)

    return update


@pytest.mark.parametrize(
    ("levels", "reason"), [((10, 12, 11), "C is revised +9.09 per cent in 2001"), ((10, 11), "the data end in 2001")]
)
def test_two_swapped_years_and_a_deleted_last_year_are_held(publish, levels, reason):
    publish(10, 11, 12, settings=HOLD)
    assert reason in publish(*levels, settings=HOLD)[1]


def test_a_lost_figure_is_held_although_an_assumption_fills_its_place(publish):
    files = {"formulas/a.frm": 'ASSUME C = 12 "as a rule";\n'}
    publish(10, 11, 12, settings=HOLD, **files)
    files["sources/a.csv"] = table(10, 11, 12).replace("2002,12", "2002,")
    assert "figures that are gone: C in 2002" in publish(settings=HOLD, **files)[1]


def test_a_lost_final_year_is_held_although_the_data_end_where_they_did(publish):
    publish(10, 11, 12, settings=HOLD)
    assert "the final figures end in 2001" in publish(10, 11, 12, settings="last_final_year = 2001\n" + HOLD)[1]


@pytest.mark.parametrize("lost", [["vintages/2.duckdb"], ["current.json", "vintages/log.json"]])
def test_another_unit_is_held_when_the_current_vintage_or_the_log_is_lost(publish, tmp_path, lost):
    publish(10, 11)
    publish(10, 11, 12)
    for name in lost:
        (tmp_path / "bank" / name).unlink()
    assert "about 1000 times larger than in the last vintage" in publish(10_000, 11_000, 12_000)[1]


@pytest.mark.parametrize(("settings", "state"), [("", "current"), (HOLD, "candidate")])
def test_a_vintage_that_could_not_be_compared_says_so(publish, tmp_path, settings, state):
    publish(10, 11, settings=settings)
    (tmp_path / "bank/vintages/1.duckdb").write_text("damaged")
    found, *said = publish(10_000, 11_000, settings=settings)
    assert found == state and "no earlier vintage can be read" in "".join(said)


def test_an_approved_vintage_that_is_damaged_is_replaced_without_a_second_hold(publish, tmp_path):
    publish(10, 11, settings=HOLD)
    assert publish(10, 11_000, settings=HOLD)[0] == "candidate"
    Store(tmp_path).approve(2)
    (tmp_path / "bank/vintages/2.duckdb").unlink()
    assert publish(10, 11_000, settings=HOLD)[:2] == ("current", "")


def test_the_daemon_does_not_build_a_held_vintage_over_and_over(publish, tmp_path):
    publish(10, 11_000)
    assert vintage_of_files(Workspace(tmp_path)).id == 1
