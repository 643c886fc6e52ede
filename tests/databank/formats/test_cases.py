"""Made-up files in the agencies' and keepers' layouts. Each folder of cases/ has the input and its right figures."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from adambank.databank.periods import Frequency
from tests.databank.formats.reading import bank_from

OPTIONS = {"fred_quarterly_beside_monthly": {"frequency": Frequency.QUARTERLY, "aggregate": "average"}}


@pytest.mark.parametrize("case", sorted(Path(__file__).with_name("cases").iterdir()), ids=lambda case: case.name)
def test_a_file_gives_its_figures(case):
    (file,) = case.glob("input.*")
    expected = pd.read_csv(case / "expected.csv", index_col="period", dtype={"period": str})
    bank = bank_from(file.read_bytes(), file.name, **OPTIONS.get(case.name, {}))
    assert list(map(str, bank.span)) == list(expected.index)
    np.testing.assert_array_equal(bank.values.T, expected)
