import json

import pytest

from adambank.databank.bank import Bank
from adambank.databank.errors import InputError
from adambank.databank.formula.derive import derive
from adambank.databank.formula.parser import parse
from adambank.databank.lineage.links import Links
from adambank.databank.lineage.rendering import as_data, as_mermaid, as_text
from adambank.databank.lineage.stored import dependents, lineage
from adambank.databank.lineage.tree import MAX_DEPTH, trace
from adambank.databank.provenance import Input, Method, SeriesInfo, Status, Step
from adambank.databank.store.snapshot import take_snapshot
from adambank.databank.store.store import Store
from adambank.pipelines.routine.stages import build_bank
from tests.databank.store.economy import MODELLED, publish


def derived(formulas, first=2000, **rows):
    return derive(parse(formulas, "f.frm"), Bank.from_dict(first, rows))


def titles(nodes):
    return [f"{node.name} {node.period}" for node in nodes]


def test_a_large_sum_shows_its_largest_terms_and_counts_the_rest():
    bank = derived(f"FRML _I s = {' + '.join(f'x{n}' for n in range(20))};", **{f"x{n}": [-n] for n in range(20)})
    tree = trace(bank, "S")
    assert ([node.name for node in tree.inputs], tree.folded) == (["x19", "x18", "x17", "x16"], 16)
    assert "... and 16 more inputs" in as_text(tree)
    assert len(trace(bank, "s", fold=False).inputs) == 20


def test_a_long_chain_folds_to_where_it_starts():
    bank = derived("PERIOD 2000; FRML _I k = i; END; PERIOD 2001 TO *; FRML _I k = k[-1] + i; END;", i=[1] * 10)
    tree = trace(bank, "k", 2009)
    assert titles(tree.walk()) == ["k 2009", "k 2008", "k 2000", "i 2000", "i 2009"]
    assert "the same step in each of 2001-2008" in as_text(tree)
    assert len(list(trace(bank, "k", 2009, fold=False).walk())) == 20


def test_a_chain_of_a_thousand_months_stops_at_the_greatest_depth():
    formulas = "PERIOD 1900M01; FRML _I k = i; END; PERIOD 1900M02 TO *; FRML _I k = k[-1]; END;"
    tree = trace(derived(formulas, "1900M01", i=[1] * 1000), "k", fold=False)
    assert [node.folded for node in tree.walk()] == [0] * MAX_DEPTH + [1]
    assert json.loads(json.dumps(as_data(tree), indent=1))["period"] == "1983M04"


def test_an_unfolded_tree_can_be_held_to_a_size():
    bank = derived("FRML _I b = a; FRML _I c = b; FRML _I d = c;", a=[1])
    assert [node.folded for node in trace(bank, "d", fold=False, size=2).walk()] == [0, 0, 1]


def test_depth_limits_the_levels():
    bank = derived("FRML _I b = a; FRML _I c = b; FRML _I d = c;", a=[1])
    assert [(node.name, node.folded) for node in trace(bank, "d", depth=2).walk()] == [("d", 0), ("c", 0), ("b", 1)]


def test_a_period_that_the_bank_has_not_is_refused():
    bank = derived("FRML _I b = a;", a=[1])
    with pytest.raises(InputError, match="1999 is outside 2000"):
        trace(bank, "b", 1999)
    with pytest.raises(InputError, match="2000Q1 is quarterly, but the bank is annual"):
        trace(bank, "b", "2000Q1")


def test_users_text_stays_text_in_a_terminal_and_in_mermaid():
    draft = Bank.from_dict(2000, {"a": [1]}).edit()
    draft.declare(SeriesInfo("b", "red\x1b[31m"))
    draft.put("b", 0, 1, Status.ASSUMED, Step(Method.ASSUMPTION, '"] <b>`x`\nend', inputs=(Input("a"),)))
    tree = trace(draft.freeze(), "b")
    assert "\x1b" not in as_text(tree)
    assert as_mermaid(tree).splitlines() == [
        "flowchart LR",
        '    n0["b 2000 = 1 [assumed]<br>assumption: #34;] #60;b#62;#96;x#96;#10;end"]',
        '    n1["a 2000 = 1 [final]"]',
        "    n1 --> n0",
    ]


def test_a_simulated_figure_goes_through_its_equation_to_the_source(make_workspace):
    tree = lineage(publish(make_workspace(MODELLED)), "C", run="baseline")
    assert [(node.name, str(node.period), node.step.method, node.repeated) for node in tree.walk()] == [
        ("C", "2022", Method.EQUATION, False),
        ("Y", "2022", Method.EQUATION, False),
        ("C", "2022", Method.EQUATION, True),
        ("G", "2022", Method.PROJECTION, False),
        ("G", "2021", Method.PROJECTION, False),
        ("G", "2020", Method.SOURCE, False),
    ]


def test_what_depends_on_a_figure_follows_the_lags():
    links = Links(derived("FRML _I b = a[-1]; FRML _I c = b + a; PERIOD 2002; FRML _I d = a; END;", a=[1, 2, 3]))
    assert (links.inputs("c"), sorted(links.dependents("A"))) == (["b", "a"], ["b", "c", "d"])
    tree = links.down("a", period=2000)
    assert (titles(tree.dependents), titles(tree.dependents[0].dependents), tree.total) == (["b 2001"], ["c 2001"], 2)


@pytest.mark.parametrize("simulated", [True, False])
def test_what_depends_on_a_series_includes_the_models_equations(make_workspace, simulated):
    workspace = make_workspace(MODELLED)
    store = Store(workspace.root)
    if simulated:
        publish(workspace)
    else:
        store.add_vintage(build_bank(workspace), (), take_snapshot(workspace))
    (income,) = dependents(store, "g", vintage=1).dependents
    assert [step.method for step in income.steps] == [Method.FORMULA, Method.EQUATION]
    assert {(below.name, str(below.steps[0].place)) for below in income.dependents} == {
        ("C", "model/cross.frm:2"),
        ("N", "formulas/income.frm:3"),
    }
