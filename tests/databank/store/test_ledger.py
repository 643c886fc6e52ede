from dataclasses import replace
from datetime import UTC, datetime

import pytest

from adambank.databank.errors import InputError
from adambank.databank.store.records import State
from adambank.databank.store.releases.ledger import Ledger, Making
from adambank.databank.store.releases.logfile import read_log, write_log
from tests.databank.store.economy import ECONOMY, publish, revised


def released(*vintages):
    ledger = Ledger(makings={number: Making(f"files {number}", f"inputs {number}") for number in range(1, 9)})
    for vintage in vintages:
        ledger = ledger.release(vintage, 0)
    return ledger


def test_a_candidate_becomes_current_at_the_last_approval():
    ledger = released(1).release(2, 2).approve(2, "first")
    assert (ledger.current, ledger.candidate) == (1, 2)
    ledger = ledger.release(2, 2).approve(2, "second")
    assert (ledger.current, ledger.previous, ledger.candidate) == (2, 1, None)
    assert ledger.approvals(2) == (("first", "second"), 2)


def test_one_person_cannot_approve_twice_in_another_spelling():
    with pytest.raises(InputError, match="has already approved vintage 1"):
        Ledger().release(1, 2).approve(1, "The Keeper").approve(1, " the  KEEPER")


def test_an_approval_needs_a_name():
    with pytest.raises(InputError, match="a name is needed"):
        Ledger().release(1, 1).approve(1, " ")


def test_a_newer_candidate_overtakes_the_older_and_its_approvals():
    ledger = released(1).release(2, 2).approve(2, "first").release(3, 2)
    assert [ledger.state(vintage) for vintage in (1, 2, 3)] == [State.CURRENT, State.UNRELEASED, State.CANDIDATE]
    with pytest.raises(InputError, match="vintage 2 is unreleased, not a candidate; vintage 3 is"):
        ledger.approve(2, "second")
    assert ledger.release(2, 2).approvals(2) == ((), 2)


def test_files_changed_back_withdraw_the_candidate():
    ledger = released(1).release(2, 1).release(1, 1)
    assert (ledger.current, ledger.candidate) == (1, None)


def test_a_lower_requirement_publishes_a_candidate_that_meets_it():
    assert released(1).release(2, 2).approve(2, "first").release(2, 1).current == 2
    assert released(1).release(2, 2).release(2, 0).current == 2


def test_a_rollback_is_no_way_around_approval():
    with pytest.raises(InputError, match="never been current"):
        released(1).release(2, 1).roll_back(2, None)


def test_rollbacks_go_further_back_each_time():
    ledger = released(1, 2, 3).roll_back(2, None)
    assert ledger.before_current() == [1]
    assert ledger.release(4, 0).before_current() == [2, 1]
    assert ledger.roll_back(1, None).before_current() == []


def test_a_rollback_stands_until_the_files_change(make_workspace):
    publish(make_workspace(ECONOMY))
    publish(make_workspace(revised(71))).rollback()
    assert publish(make_workspace({})).load().value("C", 2019) == 70
    assert publish(make_workspace(revised(72))).current().id == 3
    assert publish(make_workspace(revised(71))).current().id == 2


def test_a_date_gives_the_vintage_that_was_current_then(make_workspace):
    publish(make_workspace(ECONOMY))
    store = publish(make_workspace(revised(71)))
    store.rollback()
    ledger = read_log(store.folder).ledger
    log = [replace(event, when=datetime(2024, month, 15, 12, tzinfo=UTC)) for month, event in enumerate(ledger.log, 1)]
    write_log(store.folder, replace(ledger, log=tuple(log)))
    dates = ("2024-02-01", "2024-02-15T11:59Z", "2024-02-15 12:00+00:00", "2024-03-01", "2024-04-01")
    assert [store.number(date) for date in dates] == [1, 1, 2, 2, 1]
    with pytest.raises(InputError, match="no vintage was current on 2023-12-31"):
        store.number("2023-12-31")
    with pytest.raises(InputError, match="2024-02-30 is not a date"):
        store.number("2024-02-30")
