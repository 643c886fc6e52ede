import numpy as np
import pytest

from adambank.databank.bank import Bank, matching
from adambank.databank.errors import InputError
from adambank.databank.periods import Span
from adambank.databank.provenance import Method, Status, Step

BANK = Bank.from_dict(2000, {"fCp": [1, 2, 3]})


def test_names_ignore_case_and_keep_their_spelling():
    assert BANK.select(["FCP"]).names == ("fCp",)
    assert matching("F?p*", ["fCp", "pCp", "fCpx"]) == ["fCp", "fCpx"]


def test_an_unknown_name_gets_a_hint():
    with pytest.raises(InputError, match=r"^a.frm:1: fCq is not defined \(did you mean fCp\?\)"):
        BANK.row("fCq", "a.frm:1")


def test_another_span_is_cut_and_padded():
    np.testing.assert_array_equal(BANK.over(Span.parse(2001, 2003))["fCp"], [2, 3, np.nan])


def test_a_draft_leaves_its_bank_as_it_was():
    draft, step = BANK.edit(), Step(Method.UPDATE, "a change")
    draft.put("fcp", 1, 9.0, Status.ASSUMED, step)
    changed = draft.freeze()
    assert (BANK["fCp"].tolist(), changed["fCp"].tolist()) == ([1, 2, 3], [1, 9, 3])
    assert (changed.status_of("fCp", 2001), changed.step_of("fCp", 2001)) == (Status.ASSUMED, step)
