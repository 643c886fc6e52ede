"""`adambank model info`."""

import json
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from adambank.cli.options import (
    HERE,
    Format,
    FormatOption,
    ModelOption,
    WorkspaceOption,
)
from adambank.cli.output import print_table, progress
from adambank.databank.errors import InputError, listing

app = typer.Typer()


@app.command()
def info(
    file: Annotated[
        Path | None, typer.Argument(metavar="[NAME|F.frm]", help="By default the workspace's main model.")
    ] = None,
    named: ModelOption = None,
    workspace: WorkspaceOption = HERE,
    form: FormatOption = Format.TABLE,
) -> None:
    """Count a model's equations and variables, and show in which order they are solved.

    Example: adambank model info
    """
    from adambank.databank.workspace import Workspace
    from adambank.model.definition.loading import named_model, read_model, require_model
    from adambank.model.definition.named import model_names
    from adambank.model.definition.ordering import blocks_of, structure_of, unlagged_reads

    if file and named:
        raise InputError("name one model")
    file = file or named
    if file is None and (others := model_names(Workspace(workspace))):
        progress(f"This is the main model. The workspace also has {listing(others)}: adambank model info {others[0]}")
    view = named_model(workspace, file)
    model = read_model(file) if file and view is None else require_model(view or Workspace(workspace))
    reads = unlagged_reads(model)
    structure, loops = structure_of(reads), [block for block in blocks_of(reads) if block.feedback]
    shifts = {0}.union(*(flat.shifts for flat in model.flats))
    kinds = Counter(relation.kind for relation in model.afterwards)
    afterwards = f"equations run after each period: {kinds['T']} with the code T, and {kinds['Y']} with the code Y"
    counts = [
        ("equations", len(model.relations), "equations that are solved, one for each endogenous variable"),
        ("exogenous", len(model.exogenous), f"exogenous variables, of which {len(model.terms):,} are J, D and Z terms"),
        ("prologue", len(structure.prologue), "equations before the first loop"),
        ("simultaneous", len(structure.simultaneous), "equations in and between the loops"),
        ("epilogue", len(structure.epilogue), "equations after the last loop"),
        ("blocks", len(loops), "loops, each solved by itself"),
        ("feedback", sum(len(block.feedback) for block in loops), "variables that the solver iterates on"),
        ("afterwards", len(model.afterwards), afterwards),
        ("longest_lag", -min(shifts), "periods"),
        ("longest_lead", max(shifts), "periods"),
    ]
    for warning in (*model.warnings, *model.damping_notes):
        progress(f"warning: {warning}")
    if form == Format.JSON:
        print(json.dumps({key: count for key, count, _ in counts}, indent=1))
    else:
        print_table(["item", "count", "meaning"], counts, form)
