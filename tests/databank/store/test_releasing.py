"""A rollback, an approval and a hold stand, whatever happens to the program and to any one file."""

import json
import os
import shutil
import tempfile
import warnings
from contextlib import suppress
from pathlib import Path
from unittest.mock import patch

import pytest
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.store import snapshot
from adambank.databank.store.database import UnreadableError
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace

SURPRISING = 7000


class Killed(BaseException):
    pass


class Keeper:
    """A workspace whose bank is the one figure in its source. An update holds a surprising one."""

    def __init__(self, root):
        self.root, self.version, self.approvals = root, 1, 0
        (root / "sources").mkdir(parents=True)
        (root / "adambank.toml").write_text("")
        self.edit(70)

    @property
    def store(self):
        return Store(self.root)

    def edit(self, figure):
        self.figure = figure
        (self.root / "sources/a.csv").write_text(str(figure))
        (self.root / "adambank.toml").write_text(f"[release]\napprovals = {self.approvals}\n")
        return self

    def update(self, notices=True):
        with patch.object(snapshot, "program_version", lambda: str(self.version)):
            files, store = snapshot.take_snapshot(Workspace(self.root)), self.store
        store.mend()
        if known := store.settled(files):
            return store.release(known.id, self.approvals)
        built = store.add_vintage(Bank.from_dict("2019", {"C": [self.figure]}), (), files)
        return store.release(built.id, self.approvals, ["a jump"] * (notices and self.figure == SURPRISING))

    def served(self):
        return self.store.load(lineage=False).value("C", 2019)

    def lose_the_log(self):
        for name in ("current.json", "vintages/log.json"):
            (self.root / "bank" / name).unlink()


@pytest.fixture
def keeper(tmp_path):
    keeper = Keeper(tmp_path)
    keeper.update()
    return keeper


def upgrade(keeper):
    keeper.version += 1


def lose_the_vintage(keeper):
    (keeper.root / "bank/vintages/2.duckdb").unlink()


def lose_the_pointer(keeper):
    (keeper.root / "bank/current.json").unlink()


def repair_the_pointer_by_hand(keeper):
    path = keeper.root / "bank/current.json"
    stored = json.loads(path.read_text())
    path.write_text(json.dumps({"format": 1, "current": 2, "log": stored["log"][:-1], "hashes": stored["hashes"]}))


MISHAPS = [upgrade, lose_the_vintage, lose_the_pointer, repair_the_pointer_by_hand]


@pytest.mark.parametrize("mishap", MISHAPS)
def test_a_rollback_stands(keeper, mishap):
    keeper.edit(76).update()
    keeper.store.rollback()
    mishap(keeper)
    keeper.update()
    assert keeper.served() == 70
    keeper.edit(77).update()
    assert keeper.served() == 77


@pytest.mark.parametrize("mishap", MISHAPS)
def test_a_hold_stands_until_a_person_overrules_it(keeper, mishap, cli):
    keeper.edit(SURPRISING).update()
    mishap(keeper)
    held = keeper.update(notices=False)
    assert (keeper.served(), held.holds, held.approvals_needed) == (70, ("a jump",), 1)
    assert "a jump" in cli("vintages", "-w", keeper.root).out
    assert keeper.store.approve(held.id).holds == ()
    assert keeper.served() == SURPRISING


def test_an_update_killed_before_the_release_is_checked_again(keeper):
    with patch.object(Store, "release", side_effect=Killed), pytest.raises(Killed):
        keeper.edit(SURPRISING).update()
    assert (keeper.update().holds, keeper.store.numbers()) == (("a jump",), [1, 2])


def test_a_rebuilt_log_releases_nothing_by_itself_and_no_candidate_by_a_rollback(keeper):
    keeper.edit(76).update()
    keeper.approvals = 2
    keeper.edit(77).update()
    keeper.approvals = 0
    keeper.lose_the_log()
    with pytest.raises(UnreadableError, match=r"current\.json.* is missing.*`adambank update` rebuild it"):
        keeper.served()
    assert "the log was lost" in keeper.edit(76).update().holds[0]
    assert keeper.store.current() is None
    with pytest.raises(InputError, match="vintage 3 has never been current"):
        keeper.store.rollback(3)
    keeper.store.rollback(1)
    keeper.update()
    assert keeper.served() == 70


class Releases(RuleBasedStateMachine):
    """Knows only figures and people: which figure was served, which was withdrawn, and who has approved which."""

    def __init__(self):
        super().__init__()
        self.keeper = Keeper(Path(tempfile.mkdtemp()))
        self.released, self.approvers = set(), {}
        self.current = self.published = self.withdrawn = None
        self.is_whole = True  # no file has been lost or damaged since the last update

    def teardown(self):
        shutil.rmtree(self.keeper.root)

    def now(self):
        """The current vintage's number. Its figure is in `self.figures`."""
        with warnings.catch_warnings(action="ignore"):
            current = self.keeper.store.current()
        return current and current.id

    def attempt(self, command, kill_at):
        """A kill comes before one of the command's renames. Tells whether the command has added to the log."""
        replace, left, log = os.replace, iter(range(99 if kill_at is None else kill_at)), self.log()

        def renamed(source, target):
            if next(left, None) is None:
                raise Killed
            replace(source, target)

        with warnings.catch_warnings(action="ignore"), suppress(InputError):
            try:
                with patch.object(os, "replace", renamed):
                    command()
            except Killed:
                self.is_whole = False
        for number in self.keeper.store.numbers():
            self.figures.setdefault(number, self.keeper.figure)
        return self.log() != log

    def log(self):
        with warnings.catch_warnings(action="ignore"):
            return self.keeper.store.log()

    @initialize()
    def begin(self):
        self.figures = {}
        self.update(None)
        self.edit_and_update(76, 0, None)

    @rule(kill_at=(kills := st.sampled_from([None, None, None, 0, 1, 2, 3])))
    def update(self, kill_at):
        keeper = self.keeper
        needs_nobody = not keeper.approvals and keeper.figure not in (SURPRISING, *self.figures.values())
        self.is_whole = True
        self.attempt(keeper.update, kill_at)
        if (number := self.now()) != self.current:
            approvers = self.approvers.get(number, ())
            assert self.figures[number] == keeper.figure
            assert len(approvers) >= keeper.approvals
            assert approvers or keeper.figure not in (SURPRISING, self.withdrawn)
            self.current, self.published, self.withdrawn = number, keeper.figure, None
            self.released.add(number)
        elif self.log()[-1].action == "published" and keeper.figure == self.figures[number] != self.withdrawn:
            self.published, self.withdrawn = keeper.figure, None
        else:
            assert not (needs_nobody and kill_at is None)

    @rule(figure=st.sampled_from([70, 76, 77, SURPRISING]), approvals=st.sampled_from([0, 0, 1, 2]), kill_at=kills)
    def edit_and_update(self, figure, approvals, kill_at):
        self.keeper.approvals = approvals
        self.keeper.edit(figure)
        self.update(kill_at)

    @rule(step=st.sampled_from([1, 1, -1]))
    def upgrade_and_update(self, step):
        self.keeper.version += step
        self.update(None)

    @precondition(lambda self: any(event.action == "proposed" for event in self.log()))
    @rule(who=st.sampled_from(["first", "second"]), kill_at=kills)
    def approve(self, who, kill_at):
        proposal = next(event for event in reversed(self.log()) if event.action == "proposed")
        number = proposal.vintage
        if self.attempt(lambda: self.keeper.store.approve(number, who), kill_at):
            self.approvers.setdefault(number, set()).add(who)
        if self.now() != self.current:
            assert self.now() == number
            assert len(self.approvers[number]) >= proposal.approvals > 0
            self.current, self.published, self.withdrawn = number, self.figures[number], None
            self.released.add(number)

    @rule(number=st.sampled_from([None, None, 1, 2, 3, 4]), kill_at=kills)
    def rollback(self, number, kill_at):
        if self.attempt(lambda: self.keeper.store.rollback(number), kill_at):
            self.current = self.now()
            assert self.current in self.released
            assert number in (None, self.current)
            self.withdrawn = None if self.figures[self.current] == self.published else self.published

    @precondition(lambda self: self.is_whole)
    @rule(choice=st.integers(0, 99), how=st.sampled_from(["lose", "cut", "change a digit"]))
    def spoil_one_file(self, choice, how):
        paths = sorted(path for path in self.keeper.store.folder.rglob("*") if path.is_file() and path.stat().st_size)
        path = paths[choice % len(paths)]
        content = path.read_bytes()
        path.write_bytes(content[: len(content) // 2] if how == "cut" else content.replace(b": 2", b": 1") + b" ")
        if how == "lose":
            path.unlink()
        self.is_whole = False

    @invariant()
    def only_a_command_changes_the_current_vintage_and_it_is_served_as_stored(self):
        assert self.now() == self.current
        with warnings.catch_warnings(action="ignore"), suppress(UnreadableError):
            assert self.keeper.served() == self.figures[self.current]


Releases.TestCase.settings = settings(
    max_examples=int(os.environ.get("ADAMBANK_EXAMPLES", 10)),
    stateful_step_count=20,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
test_releases_keep_their_rules = Releases.TestCase
