"""Start a bank: settle its periods, and put in the basis series of the sources."""

from dataclasses import replace

import numpy as np

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.iotable.publications.editions import read_editions, table_sources
from adambank.databank.periods import Period, Span
from adambank.databank.provenance import Status
from adambank.databank.sources.series import read_series
from adambank.databank.sources.unread import unread_notes
from adambank.databank.workspace import Workspace


def basis_series(workspace: Workspace) -> Bank:
    """Where there are tables, their years are the years with data, unless the settings say otherwise."""
    settings, series = workspace.settings, read_series(workspace)
    years = [edition.year for source in table_sources(workspace) for edition in read_editions(workspace, source)]
    if years:
        data = Span(Period.of(min(years)), Period.of(max(years)))
    elif series is not None:
        data = Span(series.span.first, series.last_data)
    else:
        raise InputError("there are no sources; put a file in sources/ and name it here", workspace.place("sources"))
    whole = data if series is None else data.union(series.span)
    frequency = data.frequency
    first = (settings.first_year or (data if settings.start_with_tables else whole).first).start(frequency)
    last_data = (settings.last_data_year or data.last).end(frequency)
    final = Period.of(last_data.year - settings.preliminary_years) if settings.preliminary_years else last_data
    last_final = min((settings.last_final_year or final).end(frequency), last_data, data.last)
    ahead = None if settings.horizon_years is None else Period.of(last_data.year + settings.horizon_years)
    horizon = (settings.horizon or ahead or max(whole.last, last_data)).end(frequency)
    for setting, period in (("last_data_year", last_data), ("last_final_year", last_final)):
        if period < first:
            raise InputError(f"{setting} is {period}, but the bank starts in {first}", workspace.place(setting))
    if horizon < last_data:
        raise InputError(f"the horizon is {horizon}, but the data run to {last_data}", workspace.place("horizon"))
    span = Span(first, horizon)
    bank = Bank.blank(span) if series is None else series.over(span)
    notes = (*bank.notes, *unread_notes(workspace))
    return _with_status(replace(bank, last_final=last_final, last_data=last_data, notes=notes))


def _with_status(bank: Bank) -> Bank:
    """A source's figures are preliminary after the last final year, and the source's own projection after the data."""
    floor = np.zeros(len(bank.span), np.uint8)
    floor[bank.span.positions(bank.last_final + 1)] = Status.PRELIMINARY
    floor[bank.span.positions(bank.last_data + 1)] = Status.PROJECTED
    return replace(bank, status=np.maximum(bank.status, floor * (bank.status != Status.MISSING)))
