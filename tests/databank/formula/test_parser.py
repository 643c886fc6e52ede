import pytest

from adambank.databank.errors import InputError
from adambank.databank.formula.parser import MAX_CHARACTERS, parse
from adambank.databank.formula.printer import format_equation
from adambank.databank.periods import Period


def written(text):
    return [format_equation(equation) for equation in parse(text).equations]


def test_statements_end_in_either_sign_and_span_lines():
    program = parse(
        "// ### prices ###\nfrml _I a =\n b $ ;;\nAFTER$ FRML <_GJ_,J> Log(c) = 1;\nVAL %k = -0.5;", "m.frm"
    )
    first, second = program.equations
    assert str(first.place) == "m.frm:2"
    assert (second.code, second.function) == ("<_GJ_,J>", "log")
    assert program.constants == {"k": -0.5}


def test_loops_and_sums_are_unrolled():
    text = "SET s = [a, b, c] - [b]; FOR i IN s; FRML _I X{i} = sum(j IN s - [{i}], %k{j}*a{i}{j}); END;"
    assert written(text) == ["Xa = %kc*aac", "Xc = %ka*aca"]


def test_an_empty_set_gives_no_equation_and_a_sum_of_zero():
    assert written("FOR i IN []; FRML _I x{i} = 1; END; FRML _I y = sum(i IN [], x{i});") == ["y = 0"]


def test_labels_and_constants_are_filled_into_descriptions():
    text = 'VAL y = 2010; FOR i IN X{s} "output of {}"; SERIES f{i} "{i.label}" "{%y} prices"; END;'
    (info,) = parse('SET s = [a "farms"];' + text).series
    assert (info.name, info.description, info.unit) == ("fXa", "output of farms", "2010 prices")


def test_a_period_bounds_the_statements_in_it():
    (equation,) = parse('VAL y = 2019; PERIOD %y + 1 TO *; ASSUME a = 1 "why"; END;').equations
    assert (equation.window[:2], equation.reason) == ((Period.of(2020), None), "why")


def test_checks_and_restrictions_are_kept_apart():
    program = parse('CHECK "t" a = b WITHIN 0.1; WARN "w" a < 1; RESTRICT "r" %b >= 0;')
    assert [(c.operator, c.tolerance, c.blocking) for c in program.conditions] == [
        ("==", 0.1, True),
        ("<", None, False),
    ]
    assert [restriction.title for restriction in program.restrictions] == ["r"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("FRML y = 1;", "f:1: FRML needs a code"),
        ("FRML _I y = 1\nFRML _I z = 2;", "f:2: expected ';'"),
        ("FRML _I y = 1", "the end of the text"),
        ("\nFMRL _I y = 1;", "f:2: .*did you mean FRML"),
        ("FRML _I exp(y) = 1;", "the left side must be"),
        ("FRML _I y = x{i};", "not the variable of a FOR"),
        ("FRML _I y = blå;", "found 'å'"),
        ("\n/* open", "f:2: .*never closed"),
        ("FOR i IN [a];", "the END of the block"),
        ("AFTER2; AFTER;", "in that order"),
        ("VAL a = 1; VAL %A = 2;", "already defined"),
        pytest.param("".join(f"FOR i{n} IN [a];" for n in range(30)), "nested more than 20", id="blocks"),
        pytest.param(
            "".join(f"FOR i{n} IN [a,b,c,d,e,f,g,h,i,j];" for n in range(9)) + "END;" * 9, "repeat more", id="repeats"
        ),
    ],
)
def test_a_wrong_statement_is_refused_with_its_line(text, message):
    with pytest.raises(InputError, match=message):
        parse(text, "f")


def test_a_text_past_the_limit_is_refused():
    with pytest.raises(InputError, match="20 MB"):
        parse(" " * (MAX_CHARACTERS + 1))
