import pytest

pytestmark = [pytest.mark.realdata, pytest.mark.xdist_group("denmark")]

# Summed and chained from Statistics Denmark's input-output tables, apart from this project's code.
EXPECTED = {
    "Y": (2033070.8, 2307826.3),
    "fY": (1926825.1, 2117466.2),
    "M": (993566.4, 1195064.8),
    "fM": (963904.2, 1126627.6),
    "E": (1128511.4, 1355309.9),
    "Cp": (959357.3, 1084975.9),
    "fCp": (899455.9, 990637.5),
    "Co": (518643.6, 557590.1),
    "Yw": (1049061.5, 1194835.7),
    "Spg": (191479.0, 223179.6),
    "Spp": (74465.3, 73068.1),
    "Xnz": (522960.6, 607224.8),
    "fXnz": (488562.4, 560329.9),
    "Xqs": (203576.2, 247219.4),
    "Q": (2829.0, 3005.5),
}


@pytest.mark.parametrize("name", EXPECTED)
def test_the_main_series_are_those_of_the_published_tables(built, name):
    _, bank = built("denmark")
    assert (bank.value(name, 2015), bank.value(name, 2019)) == pytest.approx(EXPECTED[name], abs=0.05)


def test_every_series_has_a_description_a_unit_and_a_source(built):
    _, bank = built("denmark")
    assert [info.name for info in bank.series if not (info.description and info.unit and info.source)] == []
