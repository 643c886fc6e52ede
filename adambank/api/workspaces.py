"""A workspace as the API hands it out. Each call reads its files anew, so edits are seen at once."""

import warnings
from collections.abc import Callable, Iterable
from pathlib import Path

import pandas as pd

from adambank import workspaces
from adambank.api.banks import Bank, Home
from adambank.api.evidence import ModelEvidence
from adambank.api.frames import Names, When, from_pandas, listed, table_of
from adambank.api.models import Model, Simulation
from adambank.databank import workspace as core
from adambank.databank.periods import Span
from adambank.databank.store.keeping.checkout import check_out
from adambank.databank.store.querying import query
from adambank.databank.store.records import BASELINE, Address, State, StoreWarning
from adambank.databank.store.store import Store
from adambank.model.definition.loading import require_model
from adambank.model.definition.named import MAIN, model_names, of_model
from adambank.pipelines.routine.outcome import Outcome
from adambank.pipelines.routine.standing import warn_if_outdated


class Workspace(ModelEvidence):
    """A vintage is named by its number, "previous", "candidate" or a date. None is the current one."""

    def __init__(self, root: str | Path = ".") -> None:
        self.root = core.Workspace(root).root

    def __repr__(self) -> str:
        return f"Workspace({str(self.root)!r})"

    @property
    def _store(self) -> Store:
        return Store(self.root)

    def update(self, progress: Callable[[str], None] = lambda _: None) -> Outcome:
        """Build, check, publish, simulate and report, as far as anything has changed. Try `progress=print`."""
        from adambank.updating import update

        return update(self.root, progress)

    def check(self) -> pd.DataFrame:
        """Build and check, without publishing. One row a finding, and one for each check that passed."""
        from adambank.pipelines.routine.trial import check_workspace, finding_rows

        return table_of(*finding_rows(check_workspace(self._files())))

    def build(self, until: str | None = None) -> Bank:
        """The bank in memory, unchecked: as an update would make it, or as it stands after the step `until`."""
        from adambank.pipelines.routine.stages import build_bank

        return Bank(build_bank(self._files(), until))

    def report(self, vintage: int | str | None = None) -> Path:
        """Write the HTML report."""
        from adambank.report.writing import write_report

        return write_report(self.root, vintage)

    def vintages(self) -> pd.DataFrame:
        """One row a vintage, the oldest first. A damaged one has a `problem`, and a held one has `holds`."""
        rows = [
            (
                v.id,
                str(v.state),
                v.created,
                v.author,
                v.approved_by,
                list(self._store.run_paths(v.id)),
                v.problem,
                v.holds,
            )
            for v in self._store.vintages()
        ]
        columns = ["vintage", "state", "created", "by", "approved_by", "runs", "problem", "holds"]
        return pd.DataFrame(rows, columns=columns).set_index("vintage")

    def approve(self, vintage: int | str, by: str | None = None) -> bool:
        """Approve a candidate. True if that made it current."""
        return self._store.approve(vintage, by).state == State.CURRENT

    def rollback(self, vintage: int | str | None = None, by: str | None = None) -> int:
        """Make an earlier vintage current, by default the one before, and give its number."""
        return self._store.rollback(vintage, by).id

    def checkout(self, vintage: int | str, folder: str | Path) -> "Workspace":
        """Write the workspace that a vintage was built from. A file that was not kept gives a warning."""
        written = check_out(self._store, vintage, folder)
        for message in (*written.notes, *(f"{name}: {reason}" for name, reason in written.missing.items())):
            warnings.warn(message, UserWarning, stacklevel=2)
        return Workspace(written.folder)

    def prune(
        self, vintages: int | str | Iterable[int | str] = (), days: int = 30, remove: bool = False
    ) -> pd.DataFrame:
        """What nothing needs in bank/, and the named vintages. They are removed only with `remove=True`."""
        from adambank.pruning import prune

        pruned = prune(self.root, vintages, days, remove, warnings.warn)
        return pd.DataFrame([(item.kind, item.name, item.size) for item in pruned], columns=["kind", "name", "bytes"])

    def bank(self, vintage: int | str | None = None, run: str | None = None) -> Bank:
        """A vintage or, with `run`, its baseline or one of its scenarios. It keeps no file open."""
        store = self._store
        address = Address(store.number(vintage), run)
        warn_if_outdated(store, *address)
        return Bank(store.load(*address), Home(store, address), store.files(address.vintage))

    def simulation(self, scenario: str, vintage: int | str | None = None) -> Simulation:
        """A scenario as the update stored it, beside its baseline."""
        number = self._store.number(vintage)
        settings = self._store.run(number, scenario).settings
        run, baseline = (self.bank(number, name) for name in (scenario, settings["baseline"] or scenario))
        return Simulation(run, baseline, Span.parse(settings["first"], settings["last"]))

    def forecast_revision(
        self, names: Names = (), old: int | str | None = None, new: int | str | None = None
    ) -> pd.DataFrame:
        """One baseline beside an earlier one, with the revision split into its causes. One row a series and period.

        `old` and `new` are vintages, or runs such as "1:baseline#2". By default the key series are compared, in the
        baselines of the previous and the current vintage. A part that cannot be solved for gives a warning.
        """
        from adambank.databank.revisions.history import pair
        from adambank.model.forecasts.choosing import series_to_show
        from adambank.model.forecasts.revision import Row, compare_forecasts

        store = self._store
        revision = compare_forecasts(store, *pair(store, old, new, BASELINE))
        warn_if_outdated(store, *revision.new)
        for note in revision.notes:
            warnings.warn(note, StoreWarning, stacklevel=2)
        rows = revision.rows(series_to_show(store, revision, listed(names)))
        return table_of(Row._fields, rows).set_index(["name", "period"])

    def sql(self, text: str) -> pd.DataFrame:
        """A read-only query over all vintages and runs. It warns of a file that is left out and of an outdated run."""
        header, rows = query(self._store, text, warnings.warn, watch=lambda run: warn_if_outdated(self._store, *run))
        return pd.DataFrame(rows, columns=header)

    def model(self, name: str = MAIN) -> Model:
        """The model as it stands in model/, or the one of that name in models/."""
        files = of_model(self._files(), name)
        return Model(require_model(files), files)

    def models(self) -> list[str]:
        """The names of the models that the workspace has beside its main one."""
        return model_names(self._files())

    def estimate(
        self, names: Names = (), first: When | None = None, last: When | None = None, vintage: int | str | None = None
    ) -> pd.DataFrame:
        """Fit the model's coefficients, and propose them. The model stays as it is."""
        from adambank.estimating import COLUMNS, estimate_and_propose, estimate_rows
        from adambank.model.estimation.coefficients import accepted_coefficients

        files, (start, end) = self._files(), (None if when is None else from_pandas(when) for when in (first, last))
        estimates = estimate_and_propose(files, listed(names), start, end, vintage, lambda _: None)
        return table_of(COLUMNS, estimate_rows(estimates, accepted_coefficients(files)))

    def accept_estimates(self) -> list[str]:
        """Let the last proposal become the model's coefficients, and give the names of those that change."""
        from adambank.model.estimation.coefficients import accept

        return accept(self._files())

    def aggregation_loss(
        self, keys: str | Path | Iterable[str | Path] = (), table: str | None = None, year: int | None = None
    ) -> pd.DataFrame:
        """Rank aggregation keys by Theil's loss of information. By default the first table's own key."""
        from adambank.databank.iotable.ranking import RankedKey, rank_keys

        files = [Path(key) for key in ([keys] if isinstance(keys, str | Path) else keys)]
        return table_of(RankedKey._fields, rank_keys(self._files(), table, files, year))

    def _files(self) -> core.Workspace:
        return core.Workspace(self.root)


def create_workspace(folder: str | Path, template: str = "maj87", sources: str | Path | None = None) -> Workspace:
    """Make a workspace in a new or empty folder. `sources` is a file or a folder to copy into sources/."""
    workspaces.create_workspace(Path(folder), template, None if sources is None else Path(sources))
    return Workspace(folder)
