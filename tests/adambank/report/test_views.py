"""Each view of Toyland's report, in the browser. The expected figures are worked out by hand from its files."""


def test_every_view_opens_offline_with_the_notice_and_no_fault(reader, report):
    reader.open(report)
    tabs = reader.texts("nav a")
    assert tabs == ["Overview", "Changes", "Forecast", "Checks", "Series", "Input-output", "Scenarios", "Equations"]
    for tab in tabs:
        reader.click(tab)
        assert reader.texts("nav a[aria-current=true]") == [tab]
        assert reader.texts(".notice") == ["Every figure here is made up."]
        assert reader.texts(".fault") == []


def test_the_balance_has_growth_rates_and_goes_on_with_the_baseline(reader, report):
    rows = reader.open(report).rows()
    assert rows[""] == ["Level, 2020", *map(str, range(2015, 2024))]
    # 100, 96, 103, 102, 110, 108, and then the baseline's 110
    assert rows["Gross domestic product Y"] == ["108.00", "", "-4.0", "7.3", "-1.0", "7.8", "-1.8", "1.9", "0.0", "0.0"]
    assert reader.click("Levels").rows()["Imports M"][5:7] == ["12.00", "11.00"]


def test_a_series_that_changes_sign_is_shown_as_a_share_of_gdp(reader, report):
    assert reader.open(report).rows()["Inventories Il \u2020"][2:4] == ["-7.0", "5.2"]  # -7/100 and 5/96


def test_there_is_no_growth_from_or_to_a_negative_figure(reader, report):
    rates = reader.open(report).page.evaluate("growth([-4, -2, 4, 5, -1]).map(String)")
    assert rates == ["NaN", "NaN", "NaN", "25", "NaN"]


def test_the_key_to_the_balance_names_simulated_figures(reader, report):
    assert "projected or simulated" in reader.open(report).texts(".key span")


def test_the_series_are_counted_by_status(reader, report):
    rows = reader.open(report).rows("table.statuses")
    assert rows["Status"][1:4] == ["Series in 2018", "Series in 2020", "Series in 2023"]
    assert rows["final"][1:3] == ["12", "0"]  # four accounts, four cells and four totals
    assert rows["derived"][1:3] == ["1", "0"]
    assert rows["preliminary"][1:3] == ["0", "13"]
    assert rows["assumed"][1:3] == ["1", "1"]
    assert rows["projected"][3] == "3"


def test_changes_name_the_file_and_the_revised_figures(reader, report):
    reader.open(report, "changes")
    assert reader.texts("h1") == ["Changes since vintage 1"]
    assert reader.texts(".step code") == ["sources/accounts.csv"]
    assert reader.rows()["Gross domestic product Y"][-1] == "2.80"
    assert reader.rows("table.revisions")["Public consumption G"] == [
        "2019",
        "49.0000",
        "52.0000",
        "3.0000",
        "6.12",
        "1",
    ]


def test_checks_show_a_warning_with_its_periods(reader, report):
    reader.open(report, "checks")
    assert "warning" in reader.texts(".badge")
    assert "passed" in reader.texts(".badge")
    assert reader.texts("h2")[0] == "3 findings of the check limits"
    assert any(text.startswith("3 findings. It passes if the series keep") for text in reader.texts(".checks td"))
    findings = reader.texts(".findings tbody tr")
    assert [
        year for year in range(2015, 2021) if any(f"{year}" in f and "GDP does not fall" in f for f in findings)
    ] == [2016, 2018, 2020]


def test_search_finds_words_and_patterns_and_enter_opens_the_first(reader, report):
    box = reader.open(report).page.get_by_role("searchbox")
    box.fill("CONSUMPTION public")
    assert reader.drawn().texts(".found tbody code") == ["G"]
    box.fill("farm_*")
    assert reader.drawn().texts(".found tbody code") == ["farm_home", "farm_abroad"]
    box.fill("m")
    box.press("Enter")
    assert reader.drawn().texts("h1") == ["Imports"]


def test_a_chart_tells_the_statuses_apart_and_overlays_the_earlier_vintage(reader, report):
    lines = reader.open(report, "series/y").page.locator(".chart path.line").all()
    points = {line.get_attribute("class"): line.get_attribute("d").count("L") + 1 for line in lines}
    assert points == {"line final": 4, "line preliminary": 3, "line projected": 4, "line earlier age-0": 9}
    assert reader.texts(".legend span") == ["derived", "preliminary", "simulated", "vintage 1"]
    assert reader.rows("table.figures")["2019"] == ["110.000", "7.8", "preliminary", "107.000"]
    reader.click("Revisions").page.locator(".chart svg").hover()  # in the middle, at 2019
    assert reader.texts(".readout") == ["2019 vintage 1 3.000"]


def test_the_pointer_reads_a_figure_off_the_chart(reader, report):
    reader.open(report, "series/Y").page.locator(".chart svg").hover(position={"x": 5, "y": 100})
    assert reader.texts(".readout")[0].startswith("2015 100.0 (derived)")


def test_an_assumed_series_is_not_drawn_as_data(reader, report):
    reader.open(report, "series/A")
    assert reader.page.locator(".chart .final, .chart .line.preliminary").count() == 0
    assert reader.texts(".legend span") == ["assumed", "projected"]
    assert "a round number" in reader.texts(".step pre")[0]


def test_a_series_has_its_formula_and_links_up_and_down(reader, report):
    reader.open(report, "series/Y")
    assert reader.texts(".step b") == ["2015\u20132020", "2021\u20132023"]
    assert "Y = C + G + Il - M" in reader.texts(".step pre")[0]
    assert reader.texts(".up a") == ["C", "G", "Il", "M"]
    assert reader.texts(".down a") == ["C", "M"]  # by the model's equations
    reader.page.locator(".up a").nth(1).click()
    assert reader.drawn().texts("h1") == ["Public consumption"]
    assert "sources/accounts.csv" in reader.texts(".step")[0]


def test_a_figure_s_lineage_opens_as_a_tree_down_to_the_source(reader, report):
    page = reader.open(report, "series/Y").page
    page.get_by_label("Period of the figure").select_option(label="2019")
    assert [text.split()[:3] for text in reader.texts(".tree summary")] == [
        ["Y", "2019", "110.000"],
        ["C", "2019", "68.0000"],
        ["G", "2019", "52.0000"],
        ["Il", "2019", "2.00000"],
        ["M", "2019", "12.0000"],
    ]
    assert all(text.startswith("sources/accounts.csv, ") and "6" in text for text in reader.texts(".origin"))
    page.get_by_label("Period of the figure").select_option(label="2021")
    reader.click("Open down to the nearest source")  # Y is solved from G, which a rule carries on from 2020
    opened = [text.split()[:2] for text in reader.texts(".tree details[open] > summary")]
    assert opened == [["Y", "2021"], ["G", "2021"], ["G", "2020"]]


def test_a_chart_takes_several_series(reader, report):
    box = reader.open(report, "series/Y").page.get_by_label("Add a series")
    box.fill("imports")
    box.press("Enter")
    reader.page.wait_for_url("**#series/Y,M")
    assert reader.drawn().texts(".legend span")[:2] == ["Y", "M"]
    assert reader.page.locator(".chart path.colour-1").count() == 3  # final, preliminary and projected
    assert reader.click("Index, 2020 = 100").rows()["Imports M"][4:7] == ["100.0", "100.0", "91.7"]  # 12, 12, 11
    assert reader.click("Y \u00d7").texts("h1") == ["Imports"]


def test_on_a_phone_the_forecast_years_are_on_screen_and_no_view_is_too_wide(reader, report):
    reader.page.set_viewport_size({"width": 360, "height": 740})
    reader.open(report).page.wait_for_function("() => document.querySelector('.scroll').scrollLeft > 0")
    labels = reader.page.locator(".periods thead th").first.bounding_box()
    for head in reader.page.locator(".periods thead .projected").all():
        box = head.bounding_box()
        assert labels["x"] + labels["width"] - 1 <= box["x"] < box["x"] + box["width"] <= 360
    for view in ("forecast", "checks", "series/Y", "series/Y,C", "tables", "scenarios/spending", "equations/C"):
        assert reader.open(report, view).page.evaluate("document.documentElement.scrollWidth") <= 360, view


def test_an_unknown_series_is_said_to_be_unknown(reader, report):
    assert reader.open(report, "series/__proto__").texts("h1") == ["There is no series __proto__"]


def test_the_heat_map_shows_the_chosen_year_and_measure(reader, report):
    assert reader.open(report, "tables").rows() == {
        "": ["home households", "abroad", "Total"],
        "farm farms": ["30", "8", "38"],
        "mill mills": ["10", "-2", "8"],
        "Total": ["40", "6", "46"],
    }
    reader.page.get_by_role("slider").fill("0")
    assert reader.rows()["farm farms"] == ["30", "5", "35"]
    assert reader.click("Per cent of the column").rows()["farm farms"][0] == "75.0"
    assert reader.click("75.0").texts("main > .aside code") == ["farm_home"]


def test_a_scenario_has_charts_and_the_multiplier_of_two(reader, report):
    assert reader.open(report, "scenarios").rows()["Spend 11 coins more"] == [
        "2021",
        "20.00",
        "18.59",
    ]  # 22/110, 13.2/71
    reader.click("Spend 11 coins more")
    assert reader.page.locator("figure path.effect").count() == 2
    differences = reader.click("Difference").rows("table.multipliers")
    assert differences["Gross domestic product Y difference, coins"] == ["22.00"] * 3
    assert "All 4 series that move" in reader.texts("h2")
    assert reader.open(report, "series/M").rows("table.effects")["Spend 11 coins more"] == ["2021", *["20.00"] * 3]
