"""The pages of Toyland's equations."""

from adambank.report.writing import write_report
from tests.adambank.toyland import FILES, publish


def test_a_behavioural_equation_has_a_page_with_its_fit_and_residuals(reader, report):
    assert reader.open(report, "equations").texts(".equations code") == ["C", "M"]
    assert reader.open(report, "series/C").click("The fit of its equation").texts("h1") == ["The equation for C"]
    assert reader.rows("table.figures")["2015"] == ["60.000", "65.000", "-5.000"]  # 5 + 0.6*100
    assert reader.page.locator("rect.column").count() == 6
    assert reader.texts("main .notice")[0].endswith("and not data: A.")


def test_a_calibrated_add_factor_that_the_equation_spells_out_is_no_part_of_the_fit(reader, tmp_path):
    files = {
        "model/toyland.frm": FILES["model/toyland.frm"].replace("0.6*Y", "0.6*Y + JC").replace("0.1*Y", "km*Y"),
        "adambank.toml": FILES["adambank.toml"] + '[model]\ncalibrate = ["JC", "km"]',
        "projections/more.rules": "JC zero\nkm last",
    }
    report = write_report(publish(tmp_path, FILES | files))
    assert reader.open(report, "equations/C").rows("table.figures")["2015"] == ["60.000", "65.000", "-5.000"]
    assert reader.open(report, "equations/M").texts("main .notice")[-1].startswith("Residuals of zero are no test")


def test_an_estimated_equation_is_shown_as_written_with_its_estimates(reader, tmp_path):
    files = {
        "model/toyland.frm": FILES["model/toyland.frm"].replace("M = 0.1*Y", "dif(M) = %drift"),
        "model/coefficients.frm": "VAL %drift = 0.5;",
    }
    reader.open(write_report(publish(tmp_path, FILES | files)), "equations/m")
    assert reader.texts("figcaption b")[0] == "dif(M), actual and fitted"
    assert reader.rows("table.figures")["2017"] == ["1.0000", "0.5000", "0.5000"]
    # In the final years M changes by 0, 1 and 0. Their mean is 1/3, and so is its standard error.
    assert reader.rows("table.coefficients")["%drift"][:4] == ["0.5000", "0.3333", "0.3333", "1.0"]


def test_a_series_at_the_previous_year_s_prices_has_a_label_of_its_own(reader, tmp_path):
    twin = {"formulas/twin.frm": 'SERIES M_pyp "Imports" "coins";\nFRML _I M_pyp = M;'}
    rows = reader.open(write_report(publish(tmp_path, FILES | twin)), "search/imports").rows()
    assert (rows["M"][0], rows["M_pyp"][0]) == ("Imports", "Imports, at the previous year's prices")
