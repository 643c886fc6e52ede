import pytest

from adambank.validation.deliveries import delivery

SOURCE = '[sources.a]\nfiles = "a.csv"\nseries.C = {row = "C", unit = "million DKK"}\nseries.G = "G"\n'
FILE = "period,C,G\n2000,10,-1\n2001,11,\n"


@pytest.mark.parametrize(
    ("expect", "messages"),
    [
        ('series = ["c", "G*"]\nfirst_year = 2000\nlimits.C = {unit = "Million DKK", sign = "positive"}', []),
        ('series = ["Y"]', ["the source a must deliver Y, but has no such series"]),
        ("last_year = 2001", ["the source a must deliver G in 2001, but has no figure there"]),
        ('series = ["C"]\nfirst_year = 2001\nlast_year = 2003', ["must deliver C in 2002, 2003, but"]),
        ('sign = "positive"', ["sources/a.csv line 2: G in 2000 is -1, but must be positive"]),
        ("minimum = 0\nmaximum = 10\nlimits.G.minimum = -5", ["C in 2001 is 11, but must be at most 10"]),
        ('unit = "billion DKK"', ["C is in million DKK, but must be in billion DKK", "G states no unit"]),
    ],
)
def test_a_source_is_held_to_its_series_years_unit_sign_and_range(make_workspace, expect, messages):
    workspace = make_workspace({"adambank.toml": f"{SOURCE}[sources.a.expect]\n{expect}", "sources/a.csv": FILE})
    found = [finding.message for finding in delivery(workspace, "a").findings]
    assert len(found) == len(messages)
    assert all(wanted in message for wanted, message in zip(messages, found, strict=True)), found
