"""Downloads from Statistics Denmark and Statistics Greenland, with figures as the files show them."""

import numpy as np
import pytest

from adambank.databank.errors import InputError
from adambank.databank.formats.files import read_bank

pytestmark = pytest.mark.realdata


def described(bank, *labels):
    (name,) = (one.name for one in bank.series if all(text in (one.description or one.name) for text in labels))
    return name


@pytest.mark.parametrize(
    ("file", "count", "span", "labels", "period", "figure"),
    [
        ("NAH1_vintage2019.xlsx", 60, "1966-2018", ("P.1 Output", "chained"), 1967, 1124579),
        ("NAN1_vintage2019.xlsx", 186, "1966-2018", ("B.1*g", "Løbende priser, (mia"), 1980, 400.9),
        ("NAN1_vintage2019_long_en.xlsx", 186, "1966-2018", ("B.1*g", "Current prices, (bill"), 1990, 855.6),
        ("NAN1_vintage2024apr_chained.csv", 6, "2000-2023", ("B.1*g", "kædede"), 2023, 2315.2),
        ("PRIS8_1900-2025.xlsx", 1, "1900-2025", (), 2025, 8343),
        ("statbank_RAS200_vintage2019.xlsx", 116, "2008-2017", ("Employment rate", "Aalborg"), 2008, 73.2),
        ("statbank_api_STRAF42.csv", 1, "2023", (), 2023, 233454),
        ("statbank_api_jsonstat_STRAF42.json", 1, "2023", (), 2023, 233454),
        (
            "statbank_api_semicolon_decimalcomma_BIL50.csv",
            270,
            "2004M01-2006M01",
            ("I alt | Large SUV | Købspris",),
            "2005M03",
            33.2,
        ),
        ("statbank_web_comma_NAN1_damaged_encoding.csv", 6, "2000-2023", ("P.7",), 2000, 548.7),
        ("statbank_web_comma_da_PRIS111.csv", 8, "2001M01-2024M02", ("07.2 Drift",), "2001M02", 69.9),
        ("statbank_web_comma_en_NRHP.csv", 1, "1994-2021", ("All Denmark",), 1994, 1403340),
        ("statbank_web_noheader_PRIS113.csv", 1, "1980M01-2024M02", (), "2024M02", 118.4),
        ("../formats/greenland_PRXPRISH.px", 1, "1971M01-2023M07", (), "2023M07", 2.5),
        ("../models/smec-f19/SMEC_e19.xlsx", 2071, "1966-2025", ("Ztsuih",), 2025, 0.258),
    ],
)
def test_a_download_reads_with_no_settings(shared, file, count, span, labels, period, figure):
    bank = read_bank(shared / "data/statbank" / file)
    assert (len(bank), str(bank.span), bank.value(described(bank, *labels), period)) == (count, span, figure)


def test_the_wide_and_the_long_download_of_one_table_agree(shared):
    wide, long = (read_bank(shared / f"data/statbank/NAN1_vintage2019{end}.xlsx") for end in ("", "_long_en"))
    assert sorted(np.nan_to_num(wide.values, nan=-1e9).tolist()) == sorted(
        np.nan_to_num(long.values, nan=-1e9).tolist()
    )


def test_greenlands_men_and_women_add_up_to_its_population(shared):
    bank = read_bank(shared / "data/formats/greenland_BEXSTA.px")
    total, men, women = ([bank.value(f"BEXSTA_T_{sex}_{age}_T", 2023) for age in range(100)] for sex in "TMK")
    assert len(bank) == 3 * 3 * 100 * 8
    assert total == list(np.add(men, women))


def test_a_saved_tableinfo_reply_is_named_as_having_no_figures(shared):
    with pytest.raises(InputError, match="tableinfo"):
        read_bank(shared / "data/statbank/statbank_api_tableinfo_STRAF42_da.json")
