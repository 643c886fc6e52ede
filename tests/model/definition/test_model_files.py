import pickle

import pytest

from adambank.databank.errors import InputError
from adambank.databank.formula.printer import format_expression
from adambank.databank.periods import Frequency
from adambank.databank.provenance import SeriesInfo
from adambank.model.definition.loading import load_model, parse_model, read_model
from adambank.model.definition.variable_list import parse_variable_list


@pytest.mark.parametrize(
    ("code", "expression"),
    [
        ("_I", "x"),
        ("label", "x"),
        ("_GJ", "x + Jy"),
        ("_gjd", "x + JDy"),
        ("_SJR", "x*(1 + JRy)"),
        ("_D__D", "x*(1 - Dy) + Dy*Zy"),
        ("_SJRDFZ", "x*(1 + JRy)*(1 - Dy) + Dy*Zy"),
        ("<_SJRD,JR,EXO>", "x"),
    ],
)
def test_the_code_adds_the_terms(code, expression):
    assert format_expression(parse_model(f"FRML {code} y = x;").relations[0].expression) == expression


def test_terms_that_modelflow_has_written_out_are_recognised():
    model = parse_model("FRML <_GJRD,JR,EXO> Y = ((A+B)*(1+JRY))*(1-DY)+ZY*DY$ FRML <_GJ_,J> V = A-B+JV$")
    assert model.terms == ("JRY", "DY", "ZY", "JV")
    assert [format_expression(relation.fitted) for relation in model.relations] == ["A + B", "A - B"]


def test_a_label_that_begins_with_p_is_warned_of():
    model = parse_model("FRML _I y = pcp;\nFRML pcp pcp = 1;\nFRML YJy Jy = 0;", "m.frm")
    assert model.endogenous == ("y",)
    assert [warning[:38] for warning in model.warnings] == ["m.frm:2: the label pcp begins with P, "]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("FRML _I y = 1;\n runafter$\nPRT y;", "m.frm:2: RUNAFTER holds Gekko commands"),
        ("FRML _I y = 1;\nVARLIST;\ny\n---\nRUNBEFORE; UPD x = 1;", "m.frm:5: RUNBEFORE"),
        ("FRML _I y = 1;\nFRML _I Y = 2;", "m.frm:2: Y already has an equation, at m.frm:1"),
        ("FRML _GX y = 1;", "_GX is not an equation code"),
        ("FRML _GJ_X y = 1;", "not an equation code"),
        ("PERIOD 2000; FRML _I y = 1; END;", "not in a model"),
        ('FRML _I y = 1; CHECK "t" y = 1;', "under checks/"),
        ("// nothing", "no equation"),
        ("FRML _I y = %c;", "%c is not defined"),
    ],
)
def test_what_a_model_cannot_hold_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        assert parse_model(text, "m.frm").relations


@pytest.mark.parametrize("header", ["// Freq: q", "() Freq: Quarterly "])
def test_the_header_s_frequency_must_be_the_bank_s(header):
    model = parse_model(f"// Info: x\n{header}\nFRML _I dify(y) = 1;", "m.frm")
    assert format_expression(model.relations[0].expression) == "y[-4] + 1"
    with pytest.raises(InputError, match=r"m\.frm:2: .* model is quarterly, but the bank is annual"):
        model.at(Frequency.ANNUAL)


def test_an_equation_below_the_variable_list_is_warned_of():
    model = parse_model("FRML _I y = 1;\nVARLIST;\ny\n---\nFRML _I z = 2;", "m.frm")
    assert model.endogenous == ("y",)
    assert model.warnings[0].startswith("m.frm:5: this equation is not read")


def test_many_large_equations_are_refused(monkeypatch):
    monkeypatch.setattr("adambank.databank.formula.lowering.MAX_TOTAL_NODES", 250)
    model = parse_model("\n".join(f"FRML _I y{number} = movsum(x, 99);" for number in range(5)), "m.frm")
    with pytest.raises(InputError, match=r"m\.frm:3: by here, the model has more than 250 parts"):
        assert model.relations


def test_a_windows_file_brings_its_own_variable_list(tmp_path):
    text = "FRML _I y = 1$\r\nRUNBEFORE$\r\n// none\r\nVARLIST$\r\ny\r\nLøn\r\n(kr.)\r\nKilde: DST\r\n---\r\n"
    (tmp_path / "m.frm").write_bytes(text.encode("cp1252"))
    assert read_model(tmp_path / "m.frm").descriptions == {"y": SeriesInfo("y", "Løn", "kr.", "DST")}


def test_a_variable_list_beside_the_model_is_found(tmp_path):
    (tmp_path / "m.frm").write_text("FRML _I y = 1;")
    (tmp_path / "VARLIST.DAT").write_text("() comment\ny\nOutput\n\nOwn\nwork\n\n----------\n")
    assert read_model(tmp_path / "m.frm").descriptions == {"y": SeriesInfo("y", "Output", "", "Own work")}


def test_folded_names_are_unfolded():
    series = parse_variable_list("q{i}{j} i=a,b;j=1,2\nFrom {i} to {j}\n---", "v")
    assert [info.name for info in series] == ["qa1", "qa2", "qb1", "qb2"]
    assert series[2].description == "From b to 1"


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "m.frm").open("wb") as file:
        file.truncate(21_000_000)
    with pytest.raises(InputError, match="larger than 20 MB"):
        read_model(tmp_path / "m.frm")


def test_a_workspace_model_is_all_its_files_with_its_sets_and_constants(make_workspace):
    files = {"model/a.frm": "FOR i IN s; FRML _I x{i} = %k*%b; END;", "model/b.frm": "FRML _I y = xa;"}
    model = load_model(make_workspace({"adambank.toml": "[constants]\nk = 2\n[sets]\ns = ['a', 'b']", **files}))
    estimated = pickle.loads(pickle.dumps(model.with_constants({"%B": 3})))
    assert estimated.endogenous == ("xa", "xb", "y")
    assert format_expression(estimated.relations[0].expression) == "2*3"
