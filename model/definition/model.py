"""A model: its equations, its variables and what each equation reads."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from adambank.databank.errors import InputError, Place, did_you_mean, listing
from adambank.databank.formula.lowering import Lowering
from adambank.databank.formula.parser import RESIDUAL
from adambank.databank.formula.statements import Equation, Program
from adambank.databank.garbage import collection_paused
from adambank.databank.periods import Frequency
from adambank.databank.provenance import SeriesInfo
from adambank.model.definition.relations import Relation, implicit_relation, kind_of, relation_of, variable_of
from adambank.model.definition.tags import tagged_relation
from adambank.model.solving.machine_code.shapes import Columns, Flat, flatten

Result = TypeVar("Result")


class Model:
    """Nothing is lowered until it is asked for, so a model may hold coefficients that are yet to be estimated.

    Variables are numbered by their place in `names`. The endogenous come first, each numbered as its relation.
    """

    def __init__(self, program: Program, frequency: Frequency = Frequency.ANNUAL) -> None:
        self.program = program
        self.frequency = frequency
        self._memory: dict[Hashable, Any] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Model, (self.program, self.frequency)  # machine code belongs to one process

    def remember(self, key: Hashable, compute: Callable[[], Result]) -> Result:
        """Keep what is derived from the model, such as its order and its machine code, for the next solve."""
        if key not in self._memory:
            with collection_paused():
                self._memory[key] = compute()
        result: Result = self._memory[key]
        return result

    def at(self, frequency: Frequency) -> "Model":
        """The model for a bank of that frequency, which decides how far dlogy and its like look back."""
        for declared, place in self.program.frequencies.items():
            if declared != frequency:
                raise InputError(f"the header says that the model is {declared}, but the bank is {frequency}", place)
        if frequency == self.frequency:
            return self
        return self.remember(frequency, lambda: Model(self.program, frequency))

    def with_constants(self, constants: Mapping[str, float]) -> "Model":
        changed = {name.lower().removeprefix("%"): float(value) for name, value in constants.items()}
        return Model(replace(self.program, constants=self.program.constants | changed), self.frequency)

    @property
    def warnings(self) -> list[str]:
        return self.program.warnings

    @cached_property
    def damping_notes(self) -> list[str]:
        """For those who look into the model, or solve it by Gauss-Seidel. Newton's method damps nothing."""
        marked = [relation.name for relation in self.relations if relation.asks_for_damping]
        note = (
            f"the mark for damping (Z or DAMP) in the code of {listing(marked)} has no effect. "
            "Newton's method needs no damping, and Gauss-Seidel damps the feedback variables of every loop"
        )
        return [note] if marked else []

    @collection_paused()
    def _of_kinds(self, kinds: str) -> tuple[Relation, ...]:
        chosen = (equation for equation in self.program.equations if kind_of(equation.code) in kinds)
        lowering = Lowering(self.program.constants, self.frequency)
        return tuple(self._relation(equation, lowering) for equation in chosen)

    def _relation(self, equation: Equation, lowering: Lowering) -> Relation:
        if variable_of(equation) != equation.name:
            return implicit_relation(equation, lowering.equation(equation))
        if equation.code.startswith("<") and not equation.code.startswith("<_"):
            return tagged_relation(equation, lowering, self._add_factors)
        return relation_of(equation, lowering.equation(equation))

    @cached_property
    def _add_factors(self) -> dict[str, Equation]:
        return {equation.name.lower(): equation for equation in self.program.equations if kind_of(equation.code) == "A"}

    @cached_property
    def relations(self) -> tuple[Relation, ...]:
        """The equations that a simulation solves, in the order of the files."""
        return self._of_kinds("IDGKS")

    @cached_property
    def afterwards(self) -> tuple[Relation, ...]:
        """The T equations and then the Y equations, which run once after each period."""
        return self._of_kinds("T") + self._of_kinds("Y")

    @cached_property
    @collection_paused()
    def _flattened(self) -> tuple[Columns, list[Flat]]:
        columns, every = Columns(), self.relations + self.afterwards
        for relation in every:
            columns[relation.name]
        flats = [flatten(relation.zero or relation.expression, columns) for relation in every]
        for relation in self.relations:
            if relation.zero:
                columns[relation.name + RESIDUAL]
            elif self._add_factors and relation.j:
                flatten(relation.reversal, columns)  # it may read series that no other equation does
        return columns, flats

    @cached_property
    def implicit(self) -> dict[int, int]:
        """For each implicit relation, the column that its right side must equal. The solver keeps 0 there."""
        return {number: self.columns[r.name + RESIDUAL] for number, r in enumerate(self.relations) if r.zero}

    @property
    def flats(self) -> list[Flat]:
        """The expressions of `relations` and then of `afterwards`, by the numbers of their variables."""
        return self._flattened[1]

    @property
    def columns(self) -> Columns:
        return self._flattened[0]

    @cached_property
    def reads_of_afterwards(self) -> list[tuple[int, int, int]]:
        """Where a solved equation reads what a T or Y equation sets: the relation's number, the column, the shift."""
        count = len(self.relations)
        return [
            (number, column, shift)
            for number, flat in enumerate(self.flats[:count] if self.afterwards else ())
            for column, shift in zip(flat.columns, flat.shifts, strict=True)
            if count <= column < count + len(self.afterwards)
        ]

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(self.columns.names)

    @property
    def endogenous(self) -> tuple[str, ...]:
        return self.names[: len(self.relations)]

    @property
    def exogenous(self) -> tuple[str, ...]:
        return self.names[len(self.relations) :]

    @cached_property
    @collection_paused()
    def _term_info(self) -> dict[int, SeriesInfo]:
        """By column."""
        terms = ((self.columns[info.name], info) for relation in self.relations for info in relation.terms)
        return {column: info for column, info in terms if column >= len(self.relations)}

    @cached_property
    def terms(self) -> tuple[str, ...]:
        """The J, D and Z terms that the codes make. They count as 0 where the bank has no figure."""
        return tuple(info.name for info in self._term_info.values())

    @cached_property
    def term_columns(self) -> NDArray[np.intp]:
        return np.array(list(self._term_info), np.intp)

    @cached_property
    def descriptions(self) -> dict[str, SeriesInfo]:
        """What SERIES statements and variable lists say, by name in lower case."""
        return {info.name.lower(): info for info in self.program.series}

    def describe(self, known: SeriesInfo) -> SeriesInfo:
        """Fill in the texts that `known` lacks."""
        key = known.name.lower()
        for info in (self.descriptions.get(key), self._term_info.get(self.columns.get(key, -1))):
            if info is not None:
                if known == SeriesInfo(info.name) and not info.description[:1].islower():
                    known = info  # shared, as a large model has many terms
                    continue
                description = known.description or info.description[:1].upper() + info.description[1:]
                known = SeriesInfo(known.name, description, known.unit or info.unit, known.source or info.source)
        return known

    def __contains__(self, name: str) -> bool:
        return name.lower() in self.columns

    def solves(self, name: str) -> bool:
        return self.columns.get(name.lower(), len(self.relations)) < len(self.relations)

    def column(self, name: str, place: Place | str | None = None) -> int:
        if name not in self:
            raise InputError(f"{name} is not in the model{did_you_mean(name, self.names)}", place)
        return self.columns[name.lower()]

    def relation(self, name: str, place: Place | str | None = None) -> Relation:
        if self.column(name, place) >= len(self.relations):
            raise InputError(f"{name} is exogenous: the model has no equation for it", place)
        return self.relations[self.column(name)]
