import gzip

import pytest

from adambank.databank.errors import InputError
from adambank.databank.sources.series import read_series

SDMX = """DATAFLOW,REF_AREA,TIME_PERIOD,OBS_VALUE,UNIT_MEASURE,UNIT_MULT
X:Y(1.0),DNK,{},{},EUR,{}
"""
MILLIONS = SDMX.format(2020, 1500, 6)


@pytest.fixture
def read(make_workspace):
    return lambda settings="", **files: read_series(
        make_workspace(
            {"adambank.toml": settings, **{name.replace("__", "/").replace("_", "."): files[name] for name in files}}
        )
    )


@pytest.mark.parametrize("row", ["DNK", "X:Y(1.0) | DNK | EUR | 6", "X_Y_1_0_DNK_EUR_6"])
def test_a_mapping_may_name_a_row_by_its_attributes(read, row):
    assert read(f'[sources.a]\nfiles = "*"\nseries.Y = "{row}"', sources__a_csv=MILLIONS)["Y"].tolist() == [1500]


def test_a_name_from_the_first_release_is_kept_for_a_formula_that_uses_it(read):
    assert read(sources__a_csv=MILLIONS).names == ("DNK",)
    assert read(formulas__a_frm="FRML _I y = X_Y_1_0_DNK_EUR_6 $")["X_Y_1_0_DNK_EUR_6"].tolist() == [1500]


def test_a_scale_that_does_not_fit_the_units_is_refused(read):
    settings = '[sources.a]\nfiles = "*"\nseries.Y = { row = "DNK", unit = "bn EUR" }'
    with pytest.raises(InputError, match=r"in million EUR, but Y is in bn EUR; the scale is 1, and 0.001 would fit"):
        read(settings, sources__a_csv=MILLIONS)
    assert read(settings.replace(" }", ", scale = 0.001 }"))["Y"].tolist() == [1.5]


def test_a_later_file_is_converted_to_the_multiplier_of_the_first(read):
    bank = read(sources__a_csv=MILLIONS, sources__b_csv=SDMX.format(2021, 1.6, 9))
    assert (bank["DNK"].tolist(), bank.info("DNK").unit) == ([1500, 1600], "million EUR")
    assert "converted DNK from billion EUR to million EUR" in bank.notes[0]


def test_an_archive_beside_its_own_content_or_with_no_series_is_passed_over(read):
    packed = {"sources__a_csv_gz": gzip.compress(MILLIONS.replace("1500", "1").encode()), "sources__b_zip": "photos"}
    bank = read(sources__a_csv=MILLIONS, sources__c_csv_gz=gzip.compress(b"period,x\n2020,2\n"), **packed)
    assert bank.values.tolist() == [[1500], [2]]
    assert [note[:26] for note in bank.notes] == ["passed over sources/a.csv.", "passed over sources/b.zip:"]


@pytest.mark.parametrize(("end", "count"), [("", 1), ("\n", 0)])
def test_a_file_that_stops_in_a_figure_gets_a_note(read, end, count):
    notes = read(sources__a_csv=f"period,x\n2019,7800\n2020,78{end}").notes
    assert notes == ("sources/a.csv: line 3 stops in a figure, with no line end; the file may be cut short",) * count


@pytest.mark.parametrize("mapping", ["", 'series.x = "x"'])
def test_the_quarters_of_a_partial_year_are_dropped_with_a_note(read, mapping):
    text = "period,x\n2020Q1,1\n2020Q2,1\n2020Q3,1\n2020Q4,1\n2021Q1,1\n"
    bank = read(f'[sources.a]\nfiles = "*"\naggregate = "sum"\n{mapping}', sources__a_csv=text)
    assert bank["x"].tolist() == [4]
    assert "dropped the quarterly figures of x in 2021" in bank.notes[0]
