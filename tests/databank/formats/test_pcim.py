import gzip
import json

import numpy as np
import pytest

from adambank.databank.errors import InputError
from adambank.databank.formats.files import read_bank


def dump(columns, **more):
    return json.dumps({"frml": "", "lastdf": columns and json.dumps(columns), **more}).encode()


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
@pytest.mark.parametrize(
    ("keys", "span"),
    [
        (("2020", "2021"), "2020-2021"),
        (("2020Q4", "2021Q1"), "2020Q4-2021Q1"),
        (("1577836800000", "1585699200000"), "2020Q1-2020Q2"),
    ],
)
def test_the_last_solution_is_read_with_its_descriptions(tmp_path, pack, keys, span):
    columns = {"Y": dict(zip(keys, [1, 2.5], strict=True)), "C": dict(zip(keys, [None, 3], strict=True))}
    (tmp_path / "m.pcim").write_bytes(pack(dump(columns, var_description={"Y": "GDP"})))
    bank = read_bank(tmp_path / "m.pcim")
    assert (str(bank.span), bank.names, bank.info("Y").description) == (span, ("Y", "C"), "GDP")
    np.testing.assert_array_equal(bank.values, [[1, 2.5], [np.nan, 3]])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (dump(None), "a model, but no data"),
        (dump({"Y": {"2020": "x"}}), "Y in 2020 is 'x', which is not a number"),
        (dump({"Y": [1]}), "not a model file as ModelFlow writes them"),
        (b"[1]", "not a model file as ModelFlow writes them"),
        (gzip.compress(dump(None))[:-9], "cut short"),
        (b"PK\x03\x04", "large=False"),
    ],
)
def test_a_file_that_holds_no_bank_is_refused(tmp_path, content, message):
    (tmp_path / "m.pcim").write_bytes(content)
    with pytest.raises(InputError, match=message):
        read_bank(tmp_path / "m.pcim")
