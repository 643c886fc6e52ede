import pytest

from adambank.databank.basis import basis_series
from adambank.databank.provenance import Status

QUARTERS = """period,sales,balance,young
2020Q1,10,-1,
2020Q2,10,1,
2020Q3,20,-3,
2020Q4,40,5,1
2021Q1,10,0,1
2021Q2,12,4,1
"""


@pytest.mark.parametrize(("aggregate", "sales", "balance"), [("sum", 88, 10), ("average", 22, 2.5), ("last", 44, 7)])
def test_the_rest_of_the_year_follows_last_years_season(make_workspace, aggregate, sales, balance):
    settings = f'[sources.q]\nfiles = "q.csv"\naggregate = "{aggregate}"\nestimate_partial_year = true\n'
    bank = basis_series(make_workspace({"adambank.toml": settings, "sources/q.csv": QUARTERS}))
    assert (bank.value("sales", 2021), bank.value("balance", 2021)) == pytest.approx((sales, balance))
    statuses = [bank.status_of(*figure) for figure in (("sales", 2020), ("sales", 2021), ("young", 2021))]
    assert statuses == [Status.FINAL, Status.PRELIMINARY, Status.MISSING]
    assert ["estimated" in bank.step_of("sales", year).text for year in (2020, 2021)] == [False, True]
    dropped, estimated = bank.notes
    assert "figures of young in" in dropped
    assert estimated == "sources/q.csv: estimated 2021 from a part of it, for sales, balance"
