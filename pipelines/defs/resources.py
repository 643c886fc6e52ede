"""What a run's steps are given: the update that they share, and a place for the banks that they pass on."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import dagster as dg

from adambank.databank.bank import Bank
from adambank.databank.basis import basis_series
from adambank.databank.errors import FailureError, InputError
from adambank.databank.store.store import Store
from adambank.databank.workspace import Workspace
from adambank.pipelines.hosting.instance import first_error
from adambank.pipelines.routine.arrivals import stamp_of, wait_until_settled, watched_files
from adambank.pipelines.routine.notices import UPDATE, notify, notify_of
from adambank.pipelines.routine.stages import STAGES
from adambank.pipelines.routine.state import Progress, Update
from adambank.validation.controls import failure_message

# On a run that nobody has asked for: the stamp of the files if they were seen to be whole, or else "no".
# The UI hides the tags that start with .dagster/.
SETTLED_TAG = ".dagster/adambank_settled"
_LOCK_TAG = ".dagster/adambank_lock"
Shared = dg.ResourceParam[Update]


def update_resource(root: Path) -> dg.ResourceDefinition:
    """For the runs that the daemon and the UI start. The command line brings an update of its own."""

    @dg.resource(description="The workspace and its store, locked for the length of the run.")
    def update(context: dg.InitResourceContext) -> Iterator[Update]:
        instance, run = context.instance, context.run
        assert instance is not None and run is not None

        def progress(message: str) -> None:
            instance.report_engine_event(message, run)
            print(f"{time.strftime('%Y-%m-%d %H:%M:%S')}  {message}", file=sys.stderr, flush=True)

        with Store(root).lock(waiting=progress), marked_as_holder(instance, run.run_id):
            if SETTLED_TAG in run.tags:
                _await_files(root, run.tags[SETTLED_TAG], progress)
            with Update(root, progress) as shared:
                shared.warnings += shared.store.mend()
                yield shared
                failed_checks = failure_message(list(shared.checks.values()))
                fault = failed_checks or first_error(instance, run.run_id, of_simulations=False)
                notify_of(shared, fault, ends_failure=shared.built is not None)
        for warning in shared.all_warnings():
            progress(f"warning: {warning}")
        if error := fault or first_error(instance, run.run_id):
            progress(f"error: {error}")

    return update


def _await_files(root: Path, seen: str, progress: Progress) -> None:
    """`seen` is the stamp of the files when they were last seen to be whole."""
    try:
        if seen != stamp_of(watched_files(root)):
            wait_until_settled(root, Workspace(root).settings.schedule.settle_seconds, progress)
    except InputError:  # the first step fails with the same fault, and then someone is told
        pass
    except FailureError as error:  # no step runs
        notify(root, {UPDATE: str(error)})
        raise


def given_update(shared: Update) -> dg.ResourceDefinition:
    @dg.resource
    def update(context: dg.InitResourceContext) -> Iterator[Update]:
        assert context.instance is not None and context.run is not None
        with marked_as_holder(context.instance, context.run.run_id):
            yield shared

    return update


@contextmanager
def marked_as_holder(instance: dg.DagsterInstance, run_id: str) -> Iterator[None]:
    """Call it with the lock held. Any other run that still has the mark was killed, and would seem to run for ever."""
    unfinished = [dg.DagsterRunStatus.STARTING, dg.DagsterRunStatus.STARTED, dg.DagsterRunStatus.CANCELING]
    for run in instance.get_runs(dg.RunsFilter(statuses=unfinished, tags={_LOCK_TAG: "held"})):
        instance.report_run_failed(run, "Its process ended before it had finished.")
    instance.add_run_tags(run_id, {_LOCK_TAG: "held"})
    try:
        yield
    finally:
        instance.add_run_tags(run_id, {_LOCK_TAG: "released"})


class BanksInMemory(dg.IOManager):
    """A bank is a pure function of its workspace, so one that no step of this run has made is built anew."""

    def __init__(self, update: Update) -> None:
        self._update = update
        self._last: dict[str, Bank] = {}

    def handle_output(self, context: dg.OutputContext, obj: Bank) -> None:
        self._last = {context.asset_key.path[-1]: obj}  # each bank is read only by the step after it

    def load_input(self, context: dg.InputContext) -> Bank:
        name = context.asset_key.path[-1]
        if name not in self._last:
            self._last = {name: self._build(name)}
        return self._last[name]

    def _build(self, name: str) -> Bank:
        self._update.progress(f"Building {name} again, with the steps before it")
        workspace = self._update.begin_build()
        bank = basis_series(workspace)
        for stage in STAGES[: ["basis_series", *(stage.name for stage in STAGES)].index(name)]:
            bank = stage.run(workspace, bank)
        return bank


@dg.io_manager(required_resource_keys={"update"}, description="Passes banks from step to step in memory.")
def banks_in_memory(context: dg.InitResourceContext) -> BanksInMemory:
    return BanksInMemory(context.resources.update)
