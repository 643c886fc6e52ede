from dataclasses import replace

import numpy as np
import pytest

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.formula.derive import derive
from adambank.databank.formula.parser import parse
from adambank.databank.periods import Period
from adambank.databank.provenance import Input, Status

NAN = np.nan


def derived(text, **rows):
    return derive(parse(text, "f.frm"), Bank.from_dict(2000, rows or {"x": [1, 2, 4]}))


def test_formulas_are_ordered_by_what_they_read():
    assert derived("FRML _I c = B + 1; FRML _I b = 2*x;")["c"].tolist() == [3, 5, 9]


def test_a_volume_is_chained_backwards_and_forwards_from_its_base_year():
    text = """
        PERIOD 2002 TO *; FRML _I f = f[-1]*pyp/v[-1]; END;
        PERIOD * TO 2000; FRML _I f = f[+1]*v/pyp[+1]; END;
        PERIOD 2001; FRML _I f = v; END;"""
    bank = derived(text, v=[100, 132, 150, 160], pyp=[NAN, 110, 145.2, 180])
    assert bank["f"] == pytest.approx([120, 132, 145.2, 174.24])


def test_a_source_figure_wins_over_the_formula():
    bank = derived("FRML _I k = k[-1] + x;", x=[1, 2, 4, 8], k=[10, NAN, 50, NAN])
    assert bank["k"].tolist() == [10, 12, 50, 58]


def test_a_missing_input_gives_a_missing_result_and_not_zero():
    bank = derived("FRML _I y = x + z;", x=[1, 2], z=[NAN, 1])
    assert np.isnan(bank.value("y", 2000))
    assert [bank.status_of("y", year) for year in (2000, 2001)] == [Status.MISSING, Status.DERIVED]


def test_a_result_is_no_firmer_than_what_it_reads():
    bank = derived('PERIOD 2001; ASSUME z = 1 "a guess"; END; FRML _I y = x + z;', x=[1, 2], z=[5, NAN])
    assert [bank.status_of("y", year) for year in (2000, 2001)] == [Status.DERIVED, Status.ASSUMED]
    assert bank.step_of("z", 2001).text == "z = 1 (a guess)"


def test_a_formula_stops_at_the_last_year_with_data_unless_its_period_goes_on():
    bank = replace(Bank.from_dict(2000, {"x": [1, 2, 4]}), last_data=Period.of(2001))
    bank = derive(parse("FRML _I y = x; PERIOD * TO 2002; FRML _I z = x; END;"), bank)
    np.testing.assert_array_equal(bank.select(["y", "z"]).values, [[1, 2, NAN], [1, 2, 4]])


def test_each_figure_records_its_formula_and_inputs():
    step = derived("\nFRML _I y = dif(x);").step_of("y", 2002)
    assert (step.text, str(step.place), step.inputs) == ("y = dif(x)", "f.frm:2", (Input("x"), Input("x", -1)))


def test_texts_take_labels_and_constants():
    text = 'VAL b = 2010; FOR n IN [a "farms"] "output of {}"; SERIES f{n} "{n.label}" "{%b} prices"; END;'
    info = derived(text).info("fa")
    assert (info.description, info.unit) == ("Output of farms", "2010 prices")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("FRML _I fCv = x;\nFRML _I y = fCx;", r"^f.frm:2: fCx is not defined \(did you mean fCv\?\)$"),
        ("FRML _I y = x;\nPERIOD 2001; FRML _I Y = 2; END;", "^f.frm:2: Y already has a formula for 2001, at f.frm:1$"),
        ("FRML _I a = b;\nFRML _I b = a + x;", r"cycle: a 2000 \(f.frm:1\) reads b 2000 \(f.frm:2\) reads a$"),
        ("FRML _I a = a + 1;", "^f.frm:1: the formulas form a cycle"),
        ("FRML _I a = b[+1];\nFRML _I b = a[-1];", "the formulas form a cycle"),
        ("FRML _I y = 1/(x - 2);", "^f.frm:1: y in 2001: division by zero, as x - 2 is 0$"),
        ("FRML _I y = log(2 - x);", r"^f.frm:1: y in 2001 is not a number: y = log\(2 - x\), with x = 2$"),
        ('RESTRICT "a" %b = 1;', "^f.frm:1: RESTRICT belongs in a file under model/"),
        ('CHECK "a" x = 1;', "^f.frm:1: CHECK and WARN belong in a file under checks/"),
    ],
)
def test_a_wrong_formula_is_refused_with_its_place(text, message):
    with pytest.raises(InputError, match=message):
        derived(text)
