"""An asset for each source that the settings name, and one for the files of the workspace as a whole."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import count
from typing import Any

import dagster as dg

from adambank.databank.errors import InputError
from adambank.databank.iotable.publications.editions import read_editions, table_paths, table_sources
from adambank.databank.periods import Period, Span
from adambank.databank.sources.series import read_source, source_paths
from adambank.databank.store.snapshot import File
from adambank.pipelines.defs import metadata
from adambank.pipelines.defs.checks import check_result
from adambank.pipelines.defs.resources import Shared
from adambank.pipelines.defs.schedules import check_cron
from adambank.pipelines.routine.runs import digest
from adambank.pipelines.routine.state import Update
from adambank.validation.controls import DELIVERIES, source_delivery


def source_key(source: str) -> dg.AssetKey:
    """Dagster takes only ASCII letters, digits and underscores in a name."""
    plain = re.sub(r"\W", "_", source, flags=re.ASCII)
    return dg.AssetKey(["sources", plain if plain and plain == source else f"{plain}_{digest(source)[:6]}"])


def source_assets(sources: Mapping[str, bool]) -> list[dg.AssetsDefinition]:
    """`sources` tells of each whether it states what it must deliver."""
    named = [_source_asset(source, is_checked) for source, is_checked in sources.items()]

    @dg.asset(deps=named, group_name="sources", description="All the files in sources/, as this update found them.")
    def source_files(update: Shared) -> dg.MaterializeResult[None]:
        workspace = update.begin_build()
        check_cron(workspace)
        spans = [_table_years(update, source) for source in table_sources(workspace)]
        files = [file for file in update.snapshot.files if file.name.startswith("sources/")]
        return _result(update, files, Span(min(s.first for s in spans), max(s.last for s in spans)) if spans else None)

    return [*named, source_files]


def _source_asset(source: str, is_checked: bool) -> dg.AssetsDefinition:
    key = source_key(source)
    check = dg.AssetCheckSpec(DELIVERIES.name, asset=key, description="It delivers what it must.", blocking=True)

    @dg.asset(
        key=key,
        group_name="sources",
        description="A section of [sources] in adambank.toml.",
        check_specs=[check] if is_checked else [],
    )
    def one_source(update: Shared) -> Iterator[Any]:
        workspace = update.begin_build()
        settings, span = workspace.settings.sources[source], None
        if settings.holds_tables:
            span = _table_years(update, source)
            names = {edition.file for edition in read_editions(workspace, source)}
        else:
            names = {workspace.name(path) for path in source_paths(workspace, settings, ("sources", source))}
            with suppress(InputError):  # `basis_series` reads all sources together, and tells what is wrong
                span = read_source(workspace, settings, "sources", source).span
        files = [file for file in update.snapshot.files if file.name in names]
        yield _result(update, files, span, [_delivered(update, source)] if is_checked else [])

    return one_source


def _delivered(update: Update, source: str) -> dg.AssetCheckResult:
    result = DELIVERIES.result(source_delivery(update.workspace, source))
    if not result.passed:  # the run stops here, and its error is made from the failed checks
        update.checks[result.name] = result
    return check_result(result)


def _result(
    update: Update, files: list[File], span: Span | None, checks: Sequence[dg.AssetCheckResult] = ()
) -> dg.MaterializeResult[None]:
    return dg.MaterializeResult(
        metadata=metadata.of_source(update, files, span),
        data_version=dg.DataVersion(digest([(file.name, file.sha256) for file in files])),
        check_results=checks,
    )


def _table_years(update: Update, source: str) -> Span:
    editions = read_editions(update.workspace, source, _counting(update, source))
    return Span(Period.of(editions[0].year), Period.of(editions[-1].year))


def _counting(update: Update, source: str) -> Callable[[str], None]:
    """Tells of the first file and of each tenth."""
    numbers = count(1)
    total = len(table_paths(update.workspace, source))

    def tell(name: str) -> None:
        number = next(numbers)
        if number == 1 or number % 10 == 0:
            update.progress(f"Reading {name}" + (f" ({number} of {total})" if total > 1 else ""))

    return tell
