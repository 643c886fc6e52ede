"""Warnings about figures that may be right, but deserve a look: jumps, revisions, and gaps to outside figures."""

from collections.abc import Iterator, Mapping

import numpy as np

from adambank.databank.bank import Bank, Floats, matching, shifted
from adambank.databank.errors import InputError, did_you_mean, listing
from adambank.databank.findings import Finding
from adambank.databank.lineage.drawing import number
from adambank.databank.provenance import Status
from adambank.databank.settings.checks import ControlSettings
from adambank.databank.sources.replies import latest_reply
from adambank.databank.sources.series import read_source
from adambank.validation.subject import Subject, Tally, figure

# Per cent, for the key series of a workspace that sets no limits of its own.
_JUMP, _REVISION = 25.0, 1.0


def _per_cent(new: Floats, old: Floats) -> Floats:
    """Rounded, so that a change that is exactly at a limit does not count as above it."""
    with np.errstate(all="ignore"):
        return np.where(new == old, 0.0, 100 * (new - old) / np.abs(old)).round(10)


def _limits(subject: Subject, setting: str, given: Mapping[str, float] | None, default: float) -> dict[str, float]:
    """Each watched series' limit. A later pattern overrides an earlier one."""
    names = subject.bank.names
    limits: dict[str, float] = {}
    keys = subject.workspace.settings.report.key_series or ("*",)
    for pattern, limit in (dict.fromkeys(keys, default) if given is None else given).items():
        found = matching(pattern, names)
        if given and not found:
            place = subject.workspace.place("checks", setting, pattern)
            raise InputError(f"no series is called {pattern}{did_you_mean(pattern, names)}", place)
        limits |= dict.fromkeys(found, limit)
    return limits


def jumps(subject: Subject) -> Tally:
    """From one period with data to the next. With no limits and no key series, nothing is watched."""
    bank, settings, tally = subject.bank, subject.workspace.settings, Tally()
    if settings.checks.jumps is None and not settings.report.key_series:
        return tally
    for name, limit in _limits(subject, "jumps", settings.checks.jumps, _JUMP).items():
        now = bank[name][bank.span.positions(last=bank.last_data)]
        change = _per_cent(now, shifted(now, -1))
        tally.tested += int((~np.isnan(change)).sum())
        for at in np.flatnonzero(np.abs(change) > limit).tolist():
            levels = f"from {now[at - 1]:.6g} to {now[at]:.6g}"
            message = f"{name} jumps {change[at]:+.1f} per cent in {bank.span[at]}, {levels}"
            tally.findings.append(Finding(message, name, bank.span[at], float(change[at])))
    return tally


def revisions(subject: Subject) -> Tally:
    """Each series' largest revision of a period that had data in the last vintage, and what has been lost since."""
    bank, previous, tally = subject.bank, subject.previous, Tally()
    limits = _limits(subject, "revisions", subject.workspace.settings.checks.revisions, _REVISION)
    if previous is None or previous.span.frequency != bank.span.frequency:
        return tally
    tally.findings += _losses(bank, previous)
    old, data = previous.over(bank.span), bank.span.positions(last=previous.last_data)
    for name in filter(old.__contains__, limits):
        change = _per_cent(bank[name][data], old[name][data])
        tally.tested += int((~np.isnan(change)).sum())
        if (np.abs(change) > limits[name]).any():
            at = int(np.nanargmax(np.abs(change)))
            pair = old[name][at], bank[name][at]
            levels = "from " + " to ".join(map(figure if number(pair[0]) == number(pair[1]) else number, pair))
            message = f"{name} is revised {change[at]:+.2f} per cent in {bank.span[at]}, {levels}"
            tally.findings.append(Finding(message, name, bank.span[at], float(change[at])))
    return tally


def _losses(bank: Bank, previous: Bank) -> Iterator[Finding]:
    """What a source that has vanished or shrunk leaves behind. Every series is watched."""
    if bank.last_data < previous.last_data:
        yield Finding(f"the data end in {bank.last_data}, but ended in {previous.last_data} in the last vintage")
    elif bank.last_final < previous.last_final:
        yield Finding(
            f"the final figures end in {bank.last_final}, but ended in {previous.last_final} in the last vintage"
        )
    if dropped := [name for name in previous.names if name not in bank]:
        yield Finding(f"the last vintage had series that are gone: {listing(dropped)}", dropped[0])
    kept = [name for name in previous.names if name in bank]
    span = previous.span
    data = span.positions(last=min(bank.last_data, previous.last_data))
    old, new = (side.select(kept).over(span).status[:, data] for side in (previous, bank))
    was_read = (old == Status.FINAL) | (old == Status.PRELIMINARY)
    # An assumption or a projection that fills the hole does not make up for the figure.
    lost = ((new == Status.MISSING) & (old != Status.MISSING)) | (was_read & (new >= Status.ASSUMED))
    if lost.any():
        rows = np.flatnonzero(lost.any(axis=1))
        names = [kept[row] for row in rows]
        periods = [span[at] for at in np.flatnonzero(lost.any(axis=0)).tolist()]
        message = f"the last vintage had figures that are gone: {listing(names)} in {listing(periods)}"
        yield Finding(message, names[0], span[int(lost[rows[0]].argmax())])


def outside_controls(subject: Subject) -> Tally:
    """Each file is a control by itself, so that several vintages of one table can lie side by side."""
    workspace, tally = subject.workspace, Tally()
    for name, control in workspace.settings.checks.controls.items():
        paths = workspace.source_files(control.source.files) if control.source.files else []
        kept = latest_reply(workspace, control.source)  # where there is none, the fetch has warned
        for path in [*paths, kept] if kept else paths:
            file = workspace.name(path)
            source = control.source.model_copy(
                update={"files": file.removeprefix("sources/"), "table": None, "url": None}
            )
            outside = read_source(workspace, source, "checks", "controls", name, "source")
            if outside.span.frequency != subject.bank.span.frequency:
                raise InputError(f"the control is {outside.span.frequency}, but the bank is not", file)
            tally.titles.append(file)
            tally.findings += _gaps(subject.bank, outside.over(subject.bank.span), control, file, tally)
    return tally


def _gaps(bank: Bank, outside: Bank, control: ControlSettings, file: str, tally: Tally) -> Iterator[Finding]:
    data = bank.span.positions(last=bank.last_data)
    shared = [bank.info(name).name for name in outside.names if name in bank]
    if not shared:
        yield Finding(f"{file}: the control has no series that the bank has")
    for name in shared:
        ours, theirs = bank[name][data], outside[name][data]
        if control.compare == "growth":
            ours, theirs = (_per_cent(levels, shifted(levels, -1)) for levels in (ours, theirs))
        gap = ours - theirs if control.compare == "growth" else _per_cent(ours, theirs)
        tally.tested += int((~np.isnan(gap)).sum())
        for at in np.flatnonzero(np.abs(gap) > control.within).tolist():
            if control.compare == "growth":
                text = f"grows {ours[at]:.1f} per cent in {bank.span[at]}, but {theirs[at]:.1f} in the control"
            else:
                text = f"is {figure(ours[at])} in {bank.span[at]}, but {figure(theirs[at])} in the control"
            unit = "points" if control.compare == "growth" else "per cent"
            yield Finding(f"{file}: {name} {text}: a gap of {gap[at]:+.2f} {unit}", name, bank.span[at], float(gap[at]))
