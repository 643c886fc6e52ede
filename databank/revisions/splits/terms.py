"""Find the terms of an equation as it was written, in the expression that the solver made of it."""

from collections.abc import Callable

from adambank.databank.formula.nodes import Call, Expression, Series, Sum, inputs, map_children, walk


def with_terms_replaced(
    expression: Expression, moves: Callable[[Expression], bool]
) -> tuple[Expression, dict[str, Expression]]:
    """The expression with a series standing in for each term that `moves`, and the terms by those series' names."""
    stand_ins: dict[Expression, str] = {}

    def replaced(node: Expression, is_term: bool = False) -> Expression:
        if isinstance(node, Series) or not moves(node):
            return node
        if is_term:
            return Series(stand_ins.setdefault(node, f"#{len(stand_ins)}"))
        if isinstance(node, Sum):
            alone = sum(map(moves, node.terms)) == 1
            return Sum(tuple(replaced(term, not _wraps_terms(term, alone)) for term in node.terms))
        return map_children(node, replaced)

    return replaced(expression), {name: term for term, name in stand_ins.items()}


def _wraps_terms(term: Expression, alone: bool) -> bool:
    """Whether the terms lie deeper: inside the exp() of a dlog equation, or inside its J- and D-terms."""
    nodes = list(walk(term))
    if any(isinstance(node, Call) and node.function == "exp" for node in nodes):
        return True
    return alone and any(isinstance(node, Sum) and len({read.name for read in inputs(node)}) > 1 for node in nodes)
