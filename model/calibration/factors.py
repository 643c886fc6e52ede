"""Calibrate correction factors and J-terms: solve each equation for its term, so that it holds in history."""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

from adambank.databank.bank import Bank, Draft, matching
from adambank.databank.errors import listing
from adambank.databank.garbage import collection_paused
from adambank.databank.provenance import SeriesInfo
from adambank.databank.workspace import Workspace
from adambank.model.calibration.filling import History, Task, is_adjustment
from adambank.model.definition.loading import load_model
from adambank.model.definition.model import Model
from adambank.model.definition.named import every_model, unread_models
from adambank.model.definition.relations import Relation
from adambank.model.solving.options import Held
from adambank.model.solving.schedule import columns_of


def calibrate(workspace: Workspace, bank: Bank) -> Bank:
    """Fill the missing figures that `calibrate` and `complete` name, and add the descriptions, model by model."""
    for view in every_model(workspace):
        bank = _calibrate_model(view, bank)
    return replace(bank, notes=(*bank.notes, *notes)) if (notes := unread_models(workspace)) else bank


def _calibrate_model(workspace: Workspace, bank: Bank) -> Bank:
    loaded = load_model(workspace)
    if loaded is None:
        return bank
    model, settings = loaded.at(bank.span.frequency), workspace.settings.model

    def named(setting: str, patterns: list[str], endogenous: bool) -> list[str]:
        held = [Held(pattern, None, workspace.place("model", setting)) for pattern in patterns]
        return list(dict.fromkeys(model.names[column] for one in held for column in columns_of(model, one, endogenous)))

    table_variables = [relation.name for relation in model.afterwards if relation.kind == "T"]
    tabled = {pattern: matching(pattern, table_variables) for pattern in settings.complete}
    solved = [pattern for pattern, names in tabled.items() if not names or matching(pattern, model.endogenous)]
    completed = [*named("complete", solved, True), *dict.fromkeys(chain(*tabled.values()))]
    return calibrate_terms(model, bank, named("calibrate", settings.calibrate, False), completed)


@collection_paused()
def calibrate_terms(model: Model, bank: Bank, terms: Sequence[str], completed: Sequence[str] = ()) -> Bank:
    """`terms` are in their order of priority. The `completed` get their equation's value where they are missing."""
    history = History(model, bank)
    later = {relation.name: relation for relation in model.afterwards}
    tasks = [Task(later.get(name) or model.relation(name), []) for name in completed] + list(_term_tasks(model, terms))
    _work_through(history, [task for task in tasks if history.lacks(task)])
    draft = history.draft
    _describe(draft, model)
    for term, relation in history.equations.items():
        draft.declare(_described(draft.info(term), relation))
    for (term, name), positions in history.unsolved.items():
        if periods := [bank.span[at] for at in sorted(positions) if history.is_missing(term, at)]:
            place = model.relation(name).equation.place
            draft.note(f"{place}: no value of {term} makes the equation for {name} hold in {listing(periods)}")
    for note in (*_uncalibrated(history, tasks), *model.warnings):
        draft.note(note)
    return draft.freeze()


def _uncalibrated(history: History, tasks: list[Task]) -> Iterator[str]:
    """One note for all the terms that have got no figure at all, because their equations lack data."""
    terms: list[str] = []
    lacking: list[str] = []
    for task in tasks:
        if (empty := list(filter(history.is_empty, task.terms))) and (names := history.lacking(task)):
            terms += empty
            lacking += names
    if terms:
        yield (
            f"{listing(list(dict.fromkeys(terms)))} cannot be calibrated, since the years with data lack figures for "
            f"{listing(list(dict.fromkeys(lacking)))}. Give each series data or a formula or, "
            "if the model has an equation for it, name it in `complete` under [model]"
        )


def _term_tasks(model: Model, terms: Sequence[str]) -> Iterator[Task]:
    """A term belongs to the equation whose name ends its own. Otherwise any equation that reads it may fix it."""
    readers: dict[int, list[Relation]] = defaultdict(list)
    for relation, flat in zip(model.relations, model.flats, strict=False):
        for column in {column for column, shift in zip(flat.columns, flat.shifts, strict=True) if not shift}:
            readers[column].append(relation)
    switches = {model.column(name) for relation in model.relations for name in (relation.d, relation.z) if name}
    owned: dict[str, list[str]] = defaultdict(list)
    shared: list[Task] = []
    for term in terms:
        candidates = [] if model.column(term) in switches else readers[model.column(term)]
        namesakes = [relation.name for relation in candidates if term.lower().endswith(relation.name.lower())]
        if namesakes or len(candidates) == 1:
            owned[max(namesakes or [candidates[0].name], key=len)].append(term)
        else:
            shared += [Task(relation, [term]) for relation in candidates]
    yield from shared
    yield from (Task(model.relation(name), own) for name, own in owned.items())


def _work_through(history: History, tasks: list[Task]) -> None:
    """Sweep the tasks in order. One is taken up again only when a series that it reads has gained a figure."""
    readers: dict[str, list[int]] = defaultdict(list)
    for number, task in enumerate(tasks):
        for name in {task.relation.name.lower(), *(read.name.lower() for read in task.reads)}:
            readers[name].append(number)
    queue, waiting = [(0, number) for number in range(len(tasks))], set(range(len(tasks)))
    while queue:
        sweep, number = heapq.heappop(queue)
        waiting.remove(number)
        for name in history.advance(tasks[number]):
            for reader in readers[name.lower()]:
                if reader not in waiting and (reader != number or not tasks[number].terms):
                    waiting.add(reader)
                    heapq.heappush(queue, (sweep + (reader <= number), reader))


def _describe(draft: Draft, model: Model) -> None:
    for name in model.names:
        if name not in draft and name.lower() in model.descriptions:
            draft.declare(SeriesInfo(name))
    for name in draft.names:
        draft.declare(model.describe(draft.info(name)))


def _described(known: SeriesInfo, relation: Relation) -> SeriesInfo:
    if known.name.lower() == relation.name.lower():
        return SeriesInfo(known.name, source=known.source or f"The equation in {relation.equation.place.file}")
    kind, unit = ("Add-factor", "as in the equation") if is_adjustment(known.name) else ("Correction factor", "ratio")
    description = known.description or f"{kind} in the equation for {relation.name}"
    return SeriesInfo(known.name, description, known.unit or unit, known.source or "Calibrated to the model's equation")
