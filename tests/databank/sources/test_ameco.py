import io
import zipfile

import numpy as np
import pytest

from adambank.databank.basis import basis_series
from adambank.databank.errors import InputError
from adambank.databank.provenance import Status
from adambank.databank.sources.series import read_series

SETTINGS = """[sources.ameco]
files = "ameco"
series = { debt = "DNK.1.0.0.0.UDGG" }
"""
DEBT = "DNK.1.0.0.0.UDGG"


def release(first, rows, separator=";"):
    years = range(first, first + len(next(iter(rows.values()))))
    lines = [["CODE", "COUNTRY", "SUB-CHAPTER", "TITLE", "UNIT", *years, ""]]
    lines += [[code, "Denmark", "01 Debt", "Debt ", "Mrd DKK", *figures] for code, figures in rows.items()]
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        text = "".join(separator.join(map(str, line)) + " \r\n" for line in lines)
        archive.writestr("AMECO18.TXT" if separator == ";" else "AMECO18.CSV", text)
    return content.getvalue()


@pytest.fixture
def workspace(make_workspace):
    def make(*releases, settings=SETTINGS):
        files = {f"sources/ameco/{number}/ameco0.zip": content for number, content in enumerate(releases)}
        return make_workspace({"adambank.toml": settings, **files})

    return make


def test_the_last_three_years_are_forecasts_and_not_data(workspace):
    bank = basis_series(workspace(release(2018, {DEBT: [1, 2, 3, 4, 5]})))
    assert (str(bank.last_data), str(bank.span), bank.info("debt").unit) == ("2019", "2018-2022", "Mrd DKK")
    assert bank.status[0].tolist() == [Status.FINAL] * 2 + [Status.PROJECTED] * 3
    assert bank.origins[0, 0].cells == "line 2 of AMECO18.TXT"


def test_the_interest_rates_show_that_a_spring_release_has_two_years_of_forecasts(workspace):
    rows = {DEBT: [1, 2, 3, 4, 5], "DEU.1.1.0.0.ILN": [1, 1, 1, "NA", "NA"]}
    assert str(basis_series(workspace(release(2018, rows))).last_data) == "2020"


@pytest.mark.parametrize(
    ("old", "expected"),
    [([5, 8, 10, 11, 1, 1, 1], [10, 16]), ([-5, 8, 10, 11, 1, 1, 1], [5, 18])],
    ids=["ratio", "sum"],
)
def test_the_newer_release_wins_and_the_older_is_spliced_to_it(workspace, old, expected):
    newer = release(2018, {DEBT: [20, 21, 22, 23, 24, 25]}, ",")
    bank = read_series(workspace(newer, release(2016, {DEBT: old})))
    assert bank["debt"].tolist() == [*expected, 20, 21, 22, 23, 24, 25]
    assert bank.status_of("debt", 2017) == Status.DERIVED
    assert "2016-2017 is spliced" in bank.notes[0]


def test_two_files_of_one_release_must_agree(workspace):
    with pytest.raises(InputError, match="also given by"):
        read_series(workspace(release(2018, {DEBT: [1, 2, 3, 4]}), release(2018, {DEBT: [9, 2, 3, 4]})))


def test_an_optional_source_may_have_no_files(workspace):
    assert read_series(workspace(settings=SETTINGS + "optional = true")) is None


def test_a_wrong_code_is_refused_with_the_nearest(workspace):
    with pytest.raises(InputError, match=r"did you mean 'DNK.1.0.99.0.UDGG'"):
        read_series(workspace(release(2018, {"DNK.1.0.99.0.UDGG": [1, 2, 3, 4]})))


@pytest.mark.realdata
def test_real_releases_give_the_newest_debt_and_the_older_households(workspace, shared):
    names = ("2025-autumn/ameco0_csv.zip", "2023-spring/ameco0.zip", "2019-spring/ameco0.zip")
    settings = SETTINGS.replace(" }", ', transfers = "DNK.1.0.0.0.UCTRH" }')
    bank = read_series(
        workspace(*((shared / "data" / "ameco" / name).read_bytes() for name in names), settings=settings)
    )
    assert (bank.value("debt", 2000), bank.value("transfers", 2021)) == (710.098, 545.837)  # European Commission
    assert np.isnan(bank.value("transfers", 2025))
    assert [bank.status_of("debt", year) for year in (2024, 2025)] == [Status.FINAL, Status.PROJECTED]
