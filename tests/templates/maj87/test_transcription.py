"""Bilag 1 of the report against its other parts: the counts, Bilag 2's estimates and Bilag 5's lists."""

import re
from collections import Counter

import pytest

from adambank.model.definition.model_files import parse_model

# What the scan of Bilag 5 has, and what the equations and Bilag 3 show it to be. 0, O and Q are told apart nowhere.
MISREAD = {
    "IWMW": "IWMM", "TSFNW": "TFSNW", "ULFK": "ULFHK", "VLFN": "VLNF", "YWMN": "YWNM", "ANEBS": "ANEB",
    "ANEON": "ANEOV", "JDPPTYK": "JDPTTYK", "JRXFOV": "JRFXOV", "JTFONW": "JTFFONW", "JTFPNW": "JTFFPNW",
    "JWBDEN": "JWBDSN", "JYFN": "JYFNB", "KPYQH": "KPXQH", "KWBGD": "KWBGA", "QUIS": "QUS",
}  # fmt: skip
# The scan repeats a neighbour, or cuts the name short, where these should stand in the alphabet.
LISTED_WRONGLY = ["BTGXH", "WFLE", "WPNC", "WPNC", "WPNCI", "WPNCN"]
NOT_LISTED = ["BTGXB", "WFLB", "WPNCE", "WPNCH", "WPNCK", "WPNCS"]


@pytest.fixture(scope="module")
def adam(workspace):
    """The report's own equations, without the presentation after-model."""
    files = [path for path in workspace.files("model", ".frm") if "presentation" not in path.name]
    return parse_model("".join(map(workspace.read_text, files)))


@pytest.fixture(scope="module")
def report(shared):
    return (shared / "literature" / "adam-may-1987.txt").read_text(encoding="utf-8")


def between(text, start, end):
    return text.split(start, 1)[1].split(end, 1)[0]


def counted(names):
    return Counter(re.sub("[0Q]", "O", MISREAD.get(name, name.upper())) for name in names)


def test_the_model_has_as_many_variables_as_the_report_says(adam):
    assert (len(adam.endogenous), len(adam.exogenous)) == (927, 1227)


def test_85_relations_are_stochastic_as_in_bilag_2(adam):
    assert sum(relation.kind == "S" for relation in adam.relations) == 85


def test_the_equations_carry_the_report_s_numbers(workspace):
    text = "".join(workspace.read_text(path) for path in workspace.files("model", ".frm"))
    assert [int(number) for number in re.findall(r"/\* *(\d+) \*/ FRML", text)] == list(range(1, 928))


@pytest.mark.realdata
def test_the_endogenous_variables_are_those_of_bilag_5(adam, report):
    listed = between(report, "## ENDOGENE VARIABLE:", "## EKSOGENE").split()
    assert counted(adam.endogenous) == counted(listed)


@pytest.mark.realdata
def test_the_exogenous_variables_are_those_of_bilag_5(adam, report):
    listed = between(report, "## EKSOGENE VARIABLER:", "## A-VARIABLER").split()
    assert counted(adam.exogenous) == counted(listed) - counted(LISTED_WRONGLY) + counted(NOT_LISTED)


@pytest.mark.realdata
def test_each_a_variable_is_named_in_the_assumptions(workspace, report):
    rules = workspace.read_text(workspace.root / "projections" / "defaults_assumptions.rules")
    named = re.findall(r"\w+", rules) + [f"krea{number}" for number in range(7)]
    named += [f"{kind}{group}e" for kind in ("fE", "pe") for group in workspace.sets["elastic_exports"]]
    listed = between(report, "## A-VARIABLER", "## EKSPORT").replace(".", "").replace("IWMX", "IWMMX").split()
    assert set(counted(listed)) - set(counted(named)) == {"DW85"}  # Bilag 3 gives this dummy for all years


@pytest.mark.realdata
def test_the_estimated_coefficients_are_those_of_bilag_2(adam, report):
    estimates = [float(number) for number in re.findall(r"\d*\.\d+|\d{4,}", between(report, "S1: Privat", "BILAG 3"))]
    estimated = [r for r in adam.relations if r.kind == "S" or re.fullmatch(r"kcu.1|Vip.", r.name)]
    numbers = {float(number) for r in estimated for number in re.findall(r"\d+\.\d{4,}|\d{4,}\.?\d*", r.step.text)}
    unmatched = {number for number in numbers if min(abs(number - other) for other in estimates) > 0.9e-5}
    # Bilag 2 has these three as a logarithm and as products.
    assert sorted(unmatched) == pytest.approx([0.89462 * 0.00376, 2.718282**0.29906, 0.07678 * 3.55235 / 0.11016], 1e-3)
    assert len(numbers) > 150
