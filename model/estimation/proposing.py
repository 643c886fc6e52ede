"""Propose new coefficients when the accepted ones were estimated on other data than the bank's."""

from adambank.databank.bank import Bank
from adambank.databank.errors import AdambankError, InputError, did_you_mean
from adambank.databank.workspace import Workspace
from adambank.model.estimation.coefficients import ACCEPTED, PROPOSED, estimate, propose


def propose_when_due(workspace: Workspace, bank: Bank) -> list[str]:
    """A warning, until coefficients are accepted whose file credits the source that `estimation.source` names.

    The model is left as it is, and so is a proposal that is there already.
    """
    name, sources = workspace.settings.estimation.source, workspace.settings.sources
    if name is None:
        return []
    if name not in sources or not sources[name].credit:
        message = f"there is no source {name} with a `credit`{did_you_mean(name, set(sources) - {name})}"
        return [str(InputError(message, workspace.place("estimation", "source")))]
    credit = " ".join(sources[name].credit.split())
    if _credits(workspace, ACCEPTED, credit):
        return []
    outdated = f"the coefficients in {ACCEPTED} were estimated on other data than the source {name}"
    if not (workspace.root / PROPOSED).exists():
        try:
            propose(workspace, estimate(workspace, bank), credit)
        except (AdambankError, OSError) as error:
            return [f"{outdated}, and new ones could not be estimated: {error}"]
    if not _credits(workspace, PROPOSED, credit):
        return [f"{outdated}. `adambank estimate` proposes new ones"]
    remedy = "`adambank estimate` compares them, and `adambank estimate --accept` takes them"
    return [f"{outdated}. New ones are proposed in {PROPOSED}: {remedy}"]


def _credits(workspace: Workspace, file: str, credit: str) -> bool:
    path = workspace.root / file
    lines = workspace.read_text(path).splitlines() if path.is_file() else []
    return any(line.startswith("// Data:") and credit in line for line in lines)
