"""ModelFlow's tags, as in `FRML <DAMP,STOC>`, and the terms that it names NAME_A, NAME_D and NAME_X."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from adambank.databank.errors import InputError
from adambank.databank.formula.lowering import Lowering
from adambank.databank.formula.nodes import Expression, Number, Series, Sum, inputs, map_children
from adambank.databank.formula.statements import Equation
from adambank.databank.provenance import SeriesInfo
from adambank.model.calibration.inversion import isolate
from adambank.model.definition.relations import Relation, kind_of, tags_of, unswitched, with_switch, with_term

# The tags that ask for a term, and the ending of its name.
_ADDED = {"ADD": "_A", "JR": "_JR", "JRLED": "_JR", "J": "_J", "JLED": "_J", "EXO": "_D", "FIXABLE": "_D"}
# These classify an equation, or steer ModelFlow's own solver or its expansion of a template.
_LABELS = {"IDENT", "I", "STOC", "QUASIIDENT", "FIT", "CALC", "DAMP", "Z", "RES", "SUM", "ENDO_LHS", "JD"}
_KNOWN = {*_ADDED, *_LABELS, "CALC_ADD_FACTOR", "ENDO", "IMPLICIT", "ADD_SUFFIX", ""}
_REFUSED = {"MATRIX": "write an equation for each element", "DROP": "delete the equation or the tag"}


def check_tags(equations: Sequence[Equation]) -> Iterator[str]:
    """Refuse the tags that we cannot honour, and warn once of each that ModelFlow does not define."""
    tagged = [equation for equation in equations if equation.code.startswith("<")]
    seen, add_factors = set(_KNOWN), {_add_factor_of(equation).lower() for equation in tagged}
    for equation in tagged:
        if kind_of(equation.code) == "A" and equation.name.lower() not in add_factors:
            yield f"{equation.place}: this equation is never run, since {equation.name} is no equation's add-factor"
        for tag in tags_of(equation.code):
            if tag in _REFUSED:
                raise InputError(f"ModelFlow's tag <{tag}> is not supported; {_REFUSED[tag]}", equation.place)
            if tag not in seen and not tag.startswith("_"):
                seen.add(tag)
                yield f"{equation.place}: the tag <{tag}> is only a label, and has no effect on the solution"


def _add_factor_of(equation: Equation) -> str:
    return equation.name + (tags_of(equation.code).get("ADD_SUFFIX") or "_A")


@dataclass(frozen=True)
class TaggedRelation(Relation):
    """`j` is NAME_A, `d` NAME_D and `z` NAME_X. `fitted` is the right side where D is 0, with its A.

    As in ModelFlow, X is never reset, and A is reset where D is not 0 only if it has an equation, `add_factor`.
    """

    add_factor: Expression | None = None
    others: tuple[str, ...] = ()  # NAME_J, NAME_JR, and a NAME_A that the equation cannot be solved for

    @property
    def adjusted(self) -> Expression:
        return self.fitted

    @cached_property
    def reversal(self) -> Expression:
        found = self.add_factor or isolate(self.fitted, self.j or "", Series(self.name))
        assert found is not None  # or the relation would have no `j`
        return found

    @property
    def resets_when_switched(self) -> bool:
        return self.add_factor is not None

    @property
    def reset_z(self) -> None:
        return None

    @property
    def terms(self) -> list[SeriesInfo]:
        source = f"Made by the tags of {self.name}'s equation"
        return super().terms + [SeriesInfo(name, f"Add-factor of {self.name}", "", source) for name in self.others]


def tagged_relation(equation: Equation, lowering: Lowering, add_factors: Mapping[str, Equation]) -> Relation:
    """`add_factors` has the <CALC_ADD_FACTOR> equations, by the name in lower case of what they set."""
    name, tags = equation.name, tags_of(equation.code)
    a, d, x = _add_factor_of(equation), f"{name}_D", f"{name}_X"
    right = _with_terms(equation, lowering, a)
    read = {cell.name.lower() for cell in inputs(right) if not cell.shift}
    is_fixable = d.lower() in read and x.lower() in read
    if not (is_fixable or a.lower() in add_factors or tags.keys() & {*_ADDED, "STOC", "QUASIIDENT"}):
        return Relation(equation, kind_of(equation.code), right, right)  # so Y_A in Y = Y_A + Y_B is no add-factor
    free = _where_free(right, d, x) if is_fixable else right
    add_factor = lowering.equation(own) if (own := add_factors.get(a.lower())) else None
    has_a = a.lower() in read and (add_factor or isolate(free, a, Series(name))) is not None
    others = tuple(term for term in (f"{name}_J", f"{name}_JR", a)[: 2 if has_a else 3] if term.lower() in read)
    relation = TaggedRelation(equation, kind_of(equation.code), free, right, add_factor=add_factor, others=others)
    return replace(relation, j=a if has_a else None, d=d if is_fixable else None, z=x if is_fixable else None)


def _with_terms(equation: Equation, lowering: Lowering, a: str) -> Expression:
    """The lowered right side, with the terms that the tags ask for, unless ModelFlow has written them out."""
    name, right = equation.name, lowering.equation(equation)
    wanted = {_ADDED[tag] for tag in tags_of(equation.code) if tag in _ADDED}
    read = {cell.name.lower() for cell in inputs(right)} if wanted else set()
    wanted = {end for end in wanted if (a if end == "_A" else name + end).lower() not in read}
    if "_A" in wanted:
        right = lowering.equation(replace(equation, right=Sum((equation.right, Series(a)))))
    for end in ("_JR", "_J"):
        right = with_term(right, name + end if end in wanted else None, relative=end == "_JR")
    return with_switch(right, f"{name}_D", f"{name}_X") if "_D" in wanted else right


def _where_free(right: Expression, d: str, x: str) -> Expression:
    def without_switch(node: Expression) -> Expression:
        if isinstance(node, Series) and not node.shift and node.name.lower() in (d.lower(), x.lower()):
            return Number(0.0)
        return map_children(node, without_switch)

    return unswitched(right, d, x) or without_switch(right)
