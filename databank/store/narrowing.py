"""Which vintages a query can see rows of, so that it need not open the others."""

import json
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Connection

Node = dict[str, Any]


def vintages_read(connection: "Connection", text: str, current: int | None) -> set[int] | None:
    """None stands for all of them, and is the answer to any query whose form is not one of those known here."""
    tree = json.loads(connection.execute("SELECT json_serialize_sql(?)", [text]).fetchall()[0][0])
    if tree["error"]:
        return None
    nodes = list(_nodes(tree))
    filters = {id(node["from_table"]): node["where_clause"] for node in nodes if node.get("type") == "SELECT_NODE"}
    numbers: set[int] = set()
    for node in nodes:
        if node.get("type") == "TABLE_FUNCTION":  # query_table() can name any view
            return None
        if node.get("type") != "BASE_TABLE" or node["table_name"].lower() == "log":
            continue
        if node["table_name"].lower() in ("current_observations", "current_run_observations"):
            numbers |= set() if current is None else {current}
        elif (chosen := _chosen(filters.get(id(node)), node)) is not None:
            numbers |= chosen
        else:
            return None
    return numbers


def _nodes(tree: object) -> Iterator[Node]:
    if isinstance(tree, dict):
        yield tree
    if isinstance(tree, dict | list):
        for part in tree.values() if isinstance(tree, dict) else tree:
            yield from _nodes(part)


def _chosen(condition: Node | None, table: Node) -> set[int] | None:
    """The numbers in `WHERE vintage = 3` or `WHERE vintage IN (2, 3)`, which may stand among others joined by AND."""
    if condition is None or table["column_name_alias"]:
        return None
    if condition["type"] == "CONJUNCTION_AND":
        return next((found for part in condition["children"] if (found := _chosen(part, table)) is not None), None)
    if condition["type"] not in ("COMPARE_EQUAL", "COMPARE_IN"):
        return None
    column, *values = condition.get("children") or (condition["left"], condition["right"])
    names = [name.lower() for name in column.get("column_names", ())]
    if names not in (["vintage"], [(table["alias"] or table["table_name"]).lower(), "vintage"]):
        return None
    texts = [value.get("literal", {}).get("text", "") for value in values]
    return set(map(int, texts)) if all(text.isdecimal() for text in texts) else None
