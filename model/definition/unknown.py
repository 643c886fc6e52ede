"""Trace a series that has no figures anywhere to the equation that reads it, since it is often a mistyped name."""

from collections.abc import Iterator
from contextlib import contextmanager

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError, did_you_mean, listing
from adambank.databank.formula.nodes import inputs
from adambank.databank.projections.plan import UnprojectedError
from adambank.databank.workspace import Workspace
from adambank.model.definition.loading import load_model
from adambank.model.definition.named import every_model


@contextmanager
def unknown_names_traced(workspace: Workspace, bank: Bank) -> Iterator[None]:
    """Use it around the projection of `bank`, which is the first step that misses such a series."""
    try:
        yield
    except UnprojectedError as error:
        unknown = {name.lower(): name for name in error.names if name not in bank}
        for model in filter(None, map(load_model, every_model(workspace))):
            for relation in (*model.relations, *model.afterwards):
                for name, _ in inputs(relation.zero or relation.expression):
                    if unknown.pop(name.lower(), None) is None:
                        continue
                    hint = did_you_mean(name, [*bank.names, *model.endogenous])
                    others = f". The same goes for {listing(list(unknown.values()), 20)}" if unknown else ""
                    raise InputError(
                        f"{name} is not defined{hint}. The equation for {relation.name} reads it, "
                        f"but no source, formula or projection rule gives it figures{others}",
                        relation.equation.place,
                    ) from None
        raise
