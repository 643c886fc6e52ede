"""Y = C + G + Il - M is an equation of toyland's model, so a run breaks it only by exogenising Y."""

import pytest

from adambank.databank.errors import InputError
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.pipelines.routine.stages import build_bank
from adambank.validation.conditions import conditions
from adambank.validation.subject import Subject
from tests.adambank.toyland import FILES, publish, write

CHECKED = FILES | {
    "adambank.toml": FILES["adambank.toml"] + '\n[checks]\nin_runs = ["demand"]\n',
    "checks/limits.frm": 'CHECK "demand" Y = C + G + Il - M;',
    "scenarios/held.upd": "exogenise Y\nG * * + 11",
}


def test_a_run_that_breaks_a_chosen_condition_says_so(tmp_path):
    store = Store(publish(tmp_path, CHECKED))
    assert store.load(1, "spending").notes == store.load(1).notes
    note = store.load(1, "held").notes[-1]
    assert note.startswith("the run held breaks checks/limits.frm:1: demand: in 2021, Y (110) should equal")
    assert "a miss of -11; it misses in 2022" in note


def test_a_title_that_no_condition_has_is_refused(tmp_path):
    write(tmp_path, CHECKED | {"checks/limits.frm": 'CHECK "demands" Y = Y;'})
    workspace = Workspace(tmp_path)
    with pytest.raises(InputError, match=r'no CHECK or WARN has the title "demand" \(did you mean demands'):
        conditions(Subject(workspace, build_bank(workspace)), True)
