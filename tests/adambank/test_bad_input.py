"""Each kind of bad input gets one message that names the place, and leaves the bank as it was."""

import shutil

import pytest

from adambank.updating import update
from tests.databank.iotable.workbooks import FILES, files, workbook

GOOD = files(2000, 2001) | {"formulas/a.frm": "FRML _I X = Xa + Xn;"}


def write(root, files):
    for name, content in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(content.encode() if isinstance(content, str) else content)


@pytest.fixture
def published(once, tmp_path):
    folder = once("published-workbooks", lambda root: (write(root, GOOD), update(root)))
    return shutil.copytree(folder, tmp_path / "ws")


def stored(root):
    paths = [root / "bank" / "current.json", *(root / "bank" / "vintages").iterdir()]
    return {path.name: path.read_bytes() for path in paths}


def spoil(book):
    book["IO"]["D6"] = book["IO"]["D6"].value + 8


CASES = {
    "truncated": ({"sources/io2001.xlsx": workbook(2001)[:2000]}, 2, "sources/io2001.xlsx: "),
    "wrong workbook": ({"sources/b.xlsx": workbook(2002, lambda book: book.remove(book["IO"]))}, 2, "sources/b.xlsx: "),
    "gap": ({"sources/io2003.xlsx": workbook(2003)}, 2, "lacks 2002"),
    "code": ({"mappings/industries.csv": "code,group\n01000,a\n10120,n"}, 2, "industries.csv: the code 02000"),
    "name": ({"formulas/b.frm": "\nFRML _I y = Xq;"}, 2, "formulas/b.frm:2: Xq is not defined"),
    "syntax": ({"formulas/b.frm": "FRML _I y = (Xa;"}, 2, "formulas/b.frm:1: expected ')'"),
    "cycle": ({"formulas/b.frm": "FRML _I y = z; FRML _I z = y;"}, 2, "formulas/b.frm:1: the formulas form a cycle"),
    "twice": ({"formulas/b.frm": "FRML _I X = 1;"}, 2, "X already has a formula for 2000, at formulas/a.frm:1"),
    "zero": ({"formulas/b.frm": "FRML _I y = 1/(Xn_E - 18);"}, 2, "formulas/b.frm:1: y in 2001: division by zero"),
    "setting": ({"adambank.toml": "horizn = 2010" + FILES["adambank.toml"]}, 2, "adambank.toml:1: horizn: "),
    "cell": ({"sources/io2001.xlsx": workbook(2001, spoil)}, 1, "Xa_Va in 2001 is 4 too large"),
}


@pytest.mark.parametrize("case", CASES)
def test_bad_input_is_named_and_leaves_the_bank_as_it_was(cli, published, case):
    changes, status, message = CASES[case]
    before = stored(published)
    write(published, changes)
    outcome = cli("update", "-w", published)
    assert outcome.status == status
    assert message in outcome.err
    assert outcome.err.count("error: ") == 1
    assert "Traceback" not in outcome.err
    assert stored(published) == before


def test_check_lists_its_findings_and_publishes_nothing(cli, published):
    before = stored(published)
    write(published, CASES["cell"][0])
    outcome = cli("check", "-w", published, "--format", "csv")
    assert outcome.status == 1
    assert "table_sums,failed,16,Xa_Va,2001,4.0," in outcome.out
    assert stored(published) == before
