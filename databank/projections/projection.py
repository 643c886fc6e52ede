"""Project a bank to its horizon, by the rules in projections/."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from math import isfinite

from adambank.databank.bank import Bank, Draft
from adambank.databank.errors import InputError, Place, did_you_mean, listing
from adambank.databank.periods import Span
from adambank.databank.projections.extending import extend
from adambank.databank.projections.plan import Plan, plan_projection
from adambank.databank.projections.rules import Kind, Rule, Rules, Shares, parse_rules
from adambank.databank.projections.shares import keep_sum
from adambank.databank.provenance import SeriesInfo
from adambank.databank.stale import forget_derived
from adambank.databank.taxes.changes import CHANGES_FILE, Changes, read_changes
from adambank.databank.taxes.definition import rate_names, read_taxes
from adambank.databank.workspace import Workspace


def project(workspace: Workspace, bank: Bank, needed: Mapping[str, Span], solved: Collection[str] = ()) -> Bank:
    """`needed` has the periods in which the model reads each series, and `solved` the series that it solves for."""
    if bank.last_data == bank.span.last:
        return bank
    taxes = read_taxes(workspace, bank)
    changes = read_changes(workspace, bank, [*bank.names, *rate_names(taxes)])
    flat = [_flat([name], own[max(own)].place) for name, own in changes.items() if max(own) > bank.last_data]
    flat += [_flat([*rate_names([tax]), *(name for name, _ in tax.standard_rate.inputs)], tax.place) for tax in taxes]
    return apply_rules(
        _with_unused_changes(bank, changes, rate_names(taxes)),
        Rules(tuple(flat)) + read_rules(workspace, bank),
        needed,
        changes,
        solved,
    )


def _with_unused_changes(bank: Bank, changes: Changes, rates: list[str]) -> Bank:
    """In a preliminary year, a change enters only the tax correction's guess. Other series have their figure."""
    corrected = {name.lower() for name in rates}
    notes = [
        f"{change.place}: the change has no effect, as {bank.info(name).name} has a figure for {period}"
        for name, own in changes.items()
        for period, change in own.items()
        if name not in corrected and bank.last_final < period <= bank.last_data and isfinite(bank.value(name, period))
    ]
    return replace(bank, notes=(*bank.notes, *notes))


def _flat(rates: list[str], place: Place) -> Rule:
    """Tax rates stay flat but for legislated changes, unless a rule says otherwise."""
    return Rule(" ".join(rates), tuple(rates), Kind.LAST, place, default=True)


def read_rules(workspace: Workspace, bank: Bank) -> Rules:
    """Files named defaults*.rules come first, so that every other file overrides them."""
    files = workspace.files("projections")
    others = [
        path for path in files if path.suffix.lower() != ".rules" and workspace.name(path).lower() != CHANGES_FILE
    ]
    for path in others:
        if path.suffix.lower() in (".toml", ".upd", ".frm") or ".rules." in path.name.lower():
            raise InputError("projection rules are read only from files that end in .rules", workspace.name(path))
    sets, rules = workspace.program("formulas", bank).sets, Rules()
    defaults = {path: path.name.lower().startswith("defaults") for path in files if path.suffix.lower() == ".rules"}
    for path in sorted(defaults, key=lambda path: (not defaults[path], workspace.name(path).lower())):
        rules += parse_rules(workspace.read_text(path), workspace.name(path), sets, defaults[path])
    return rules


def apply_rules(
    bank: Bank,
    rules: Rules,
    needed: Mapping[str, Span] | None = None,
    changes: Changes | None = None,
    solved: Collection[str] = (),
) -> Bank:
    """Fill the periods after the data: for the series that the rules name, and for the `needed` that patterns fit."""
    plan, draft = plan_projection(bank, rules, needed or {}), bank.edit()
    for name, stretches in plan.stretches.items():
        if name not in draft or not draft.info(name).source:
            draft.declare(SeriesInfo(name, source=f"Projected in {stretches[0].rule.place.file}"))
    spelling = {name.lower(): name for name in plan.stretches}
    columns = {
        column: names
        for column in rules.columns
        if (names := [spelling[name.lower()] for name in column.names if name.lower() in spelling])
    }
    for task in _in_order(plan, columns, spelling):
        if isinstance(task, Shares):
            keep_sum(bank, draft, plan, columns[task], task.place)
        else:
            for stretch in plan.stretches[task]:
                extend(draft, task, stretch, (changes or {}).get(task.lower(), {}))
    _note(bank, draft, plan)
    _note_unknown(bank, draft, plan)
    read = {name.lower() for name, span in (needed or {}).items() if span.last > bank.last_data}
    _note_solved(bank, draft, plan, {name.lower() for name in solved} - read)
    replaced = [name for name in plan.stretches if name in bank and _had_figures(bank, name, plan)]
    return forget_derived(draft.freeze(), replaced)


def _had_figures(bank: Bank, name: str, plan: Plan) -> bool:
    status = bank.status[bank.row(name)]
    return any(status[positions.start : positions.stop].any() for _, positions in plan.stretches[name])


def _in_order(plan: Plan, columns: Mapping[Shares, list[str]], spelling: Mapping[str, str]) -> list[str | Shares]:
    """A series comes after the one that it follows, and after that one's column has been made to add up."""
    sorter: TopologicalSorter[str | Shares] = TopologicalSorter()
    column_of = {name: column for column, names in columns.items() for name in names}
    for column, names in columns.items():
        sorter.add(column, *names)
    for name, stretches in plan.stretches.items():
        sorter.add(name)
        for rule, _ in stretches:
            if leader := spelling.get(rule.leader.lower()):
                apart = leader in column_of and column_of[leader] is not column_of.get(name)
                sorter.add(name, column_of[leader] if apart else leader)
    try:
        return list(sorter.static_order())
    except CycleError as error:
        names = [task for task in error.args[1] if isinstance(task, str)]
        place = next(rule.place for name in names for rule, _ in plan.stretches[name] if rule.leader)
        raise InputError(f"these series follow each other in a circle: {' -> '.join(names[::-1])}", place) from None


def _note_solved(bank: Bank, draft: Draft, plan: Plan, solved: Collection[str]) -> None:
    """A rule that also fills years with data gives the model its lags, and so has an effect."""
    after, overruled = bank.span.position(bank.last_data) + 1, dict[Place, list[str]]()
    for name, stretches in plan.stretches.items():
        for rule, positions in stretches if name.lower() in solved else ():
            if positions.start >= after and not rule.default:
                overruled.setdefault(rule.place, []).append(name)
    for place, names in overruled.items():
        draft.note(
            f"{place}: the model solves for {listing(names)}, so this rule does not hold in a run. "
            "To set the forecast, write a target (goal) or an add-factor in a file under judgement/"
        )


def _note_unknown(bank: Bank, draft: Draft, plan: Plan) -> None:
    """A pattern such as `* zero` gives figures to a mistyped name as readily as to any other."""
    unknown: dict[Place, list[str]] = {}
    for name, stretches in plan.stretches.items():
        if name not in bank and all(rule.is_pattern for rule, _ in stretches):
            unknown.setdefault(stretches[0].rule.place, []).append(name)
    for place, names in unknown.items():
        hint = "" if names[1:] else did_you_mean(names[0], bank.names)
        draft.note(
            f"{place}: the model reads {listing(names)}{hint}, which no source or formula gives, "
            "so this pattern alone sets the figures. If that is meant, write a rule by name"
        )


def _note(bank: Bank, draft: Draft, plan: Plan) -> None:
    after = bank.span.position(bank.last_data) + 1
    if early := [name for name, own in plan.stretches.items() if name in bank and own[0].positions.start < after]:
        draft.note(f"These series end before {bank.last_data}, and are projected from there: {listing(early, 20)}")
    for rule in plan.idle:
        draft.note(
            f"{rule.place}: the rule for {rule.written} has no effect. It fits no series that the model needs, "
            f"or no period after the data ({bank.last_data}), or another rule overrides it"
        )
