"""A lineage as text, as a Mermaid flowchart and as data for JSON."""

import math
import re
from collections.abc import Sequence
from typing import Any

from adambank.databank.lineage.drawing import count, draw, number, origin_words, step_words
from adambank.databank.lineage.links import Dependent
from adambank.databank.lineage.tree import Node
from adambank.databank.provenance import Origin, Step


def as_text(tree: Node | Dependent, whole: bool = False) -> str:
    """With `whole`, long formulas and hashes are not cut short."""
    if isinstance(tree, Dependent):
        noun = "series" if tree.period is None else "figure"
        total = f"Made from {_title(tree)}, directly or not: {count(tree.total, noun)}."
        return "\n".join([*draw(tree, lambda dependent: _dependent_lines(dependent, whole)), "", total])
    seen: set[str] = set()
    return "\n".join(draw(tree, lambda node: _node_lines(node, seen, whole)))


def _title(item: Node | Dependent) -> str:
    return item.name if item.period is None else f"{item.name} {item.period}"


def _node_lines(node: Node, seen: set[str], whole: bool) -> tuple[list[str], Sequence[Node | str]]:
    """A series is described the first time it is seen, and a figure explained the first time."""
    title = _title(node)
    head = f"{title} is missing" if math.isnan(node.value) else f"{title} = {number(node.value)}  [{node.status}]"
    if title in seen and not node.inputs and node.step is not None:
        return [f"{head}  (see above)"], ()
    lines = [head if node.name in seen else f"{head}  {node.description}".rstrip()]
    seen.update((node.name,) if node.repeated else (node.name, title))
    if node.chain is not None:
        return [*lines, f"the same step in each of {node.chain}, starting from:"], node.inputs
    only_read = node.step is not None and node.origin is not None and node.step.text.endswith(node.origin.file)
    if node.step is not None and (whole or not only_read):
        lines.append(step_words(node.step, whole))
    if node.origin is not None:
        digest = f"  (sha256 {node.sha256[: None if whole else 12]})" if node.sha256 else ""
        lines.append(origin_words(node.origin, whole) + digest)
    if node.repeated:
        lines[-1] += "  (its inputs are shown elsewhere in the tree)"
    if node.folded and not node.inputs:
        lines[-1] += f"  (+{count(node.folded, 'input')})"
    more = [f"... and {count(node.folded, 'more input')}"] if node.folded and node.inputs else []
    return lines, [*node.inputs, *more]


def _dependent_lines(dependent: Dependent, whole: bool) -> tuple[list[str], Sequence[Dependent | str]]:
    head = f"{_title(dependent)}  {dependent.description}".rstrip()
    if dependent.folded and not dependent.dependents:
        head += f"  (+{count(dependent.total, 'dependent')})"
    more = [f"... and {dependent.folded:,} more"] if dependent.folded and dependent.dependents else []
    return [head, *(step_words(step, whole) for step in dependent.steps)], [*dependent.dependents, *more]


def as_mermaid(tree: Node | Dependent) -> str:
    """Arrows go from what is read to what is made from it."""
    boxes: dict[str, str] = {}
    lines: dict[str, None] = {"flowchart LR": None}

    def box(key: str, *label: str, shape: str = '["{}"]') -> str:
        if key not in boxes:
            boxes[key] = f"n{len(boxes)}"
            lines[f"    {boxes[key]}{shape.format('<br>'.join(map(_escaped, filter(None, label))))}"] = None
        return boxes[key]

    def item_box(item: Node | Dependent) -> str:
        if isinstance(item, Dependent):
            return box(_title(item), _title(item), item.description, *map(step_words, item.steps))
        head = f"{_title(item)} = {number(item.value)} [{item.status}]"
        return box(_title(item), head, "" if item.step is None else step_words(item.step))

    waiting = [tree]
    for item in waiting:
        own = item_box(item)
        below = item.inputs if isinstance(item, Node) else item.dependents
        arrow = f'-. "{item.chain}" .->' if isinstance(item, Node) and item.chain else "-->"
        others = [item_box(other) for other in below]
        if item.folded and arrow == "-->":
            others.append(box(f"{own} more", f"{item.folded:,} more", shape='(["{}"])'))
        if isinstance(item, Node) and item.origin is not None:
            digest = f"sha256 {item.sha256[:12]}" if item.sha256 else ""
            others.append(box(repr(item.origin), origin_words(item.origin), digest, shape='[("{}")]'))
        for other in others:
            lines[f"    {other} {arrow} {own}" if isinstance(item, Node) else f"    {own} --> {other}"] = None
        waiting += below
    return "\n".join(lines)


def _escaped(text: str) -> str:
    """Mermaid reads quotes, HTML and Markdown in a label, but not their character codes."""
    return re.sub(r"[^\w .,:=+/()\[\]-]", lambda found: f"#{ord(found[0])};", text)


def as_data(tree: Node | Dependent) -> dict[str, Any]:
    known = {"name": tree.name, "period": tree.period and str(tree.period), "description": tree.description}
    if isinstance(tree, Dependent):
        return known | {
            "steps": [step_data(step) for step in tree.steps],
            "total": tree.total,
            "folded": tree.folded,
            "dependents": [as_data(dependent) for dependent in tree.dependents],
        }
    return known | {
        "value": finite(tree.value),
        "status": str(tree.status),
        "step": tree.step and step_data(tree.step),
        "origin": tree.origin and origin_data(tree.origin, tree.sha256),
        "folded": tree.folded,
        "repeated": tree.repeated,
        "chain": None if tree.chain is None else str(tree.chain),
        "inputs": [as_data(node) for node in tree.inputs],
    }


def step_data(step: Step) -> dict[str, Any]:
    file, line = step.place or (None, None)
    return {"method": str(step.method), "text": step.text, "file": file, "line": line}


def origin_data(origin: Origin, sha256: str | None) -> dict[str, Any]:
    return {"file": origin.file, "sha256": sha256, "sheet": origin.sheet, "cells": origin.cells}


def finite(value: float) -> float | None:
    """JSON has no NaN."""
    return value if math.isfinite(value) else None
