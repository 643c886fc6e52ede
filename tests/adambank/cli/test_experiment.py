from adambank.cli.experiment import print_experiment
from adambank.cli.options import Format
from adambank.databank.bank import Bank
from adambank.databank.formula.statements import Program
from adambank.databank.periods import Span
from adambank.databank.provenance import SeriesInfo


def test_an_expression_gets_its_multipliers_unless_it_reads_the_baseline_itself(capsys):
    run, baseline = Bank.from_dict(2000, {"Y": [100, 115]}), Bank.from_dict(2000, {"Y": [100, 110]})
    print_experiment(run, baseline, Span.parse(2001, 2001), ["dif(Y)", "Y+@Y"], Program(), Format.TABLE)
    lines = capsys.readouterr().out.splitlines()
    assert [float(line.split()[1]) for line in lines if line.startswith("2001")] == [5, 50, 225]


def test_multipliers_have_labels_units_and_few_digits_but_csv_has_all(capsys):
    series = [SeriesInfo("fY", "GDP", "million kroner"), SeriesInfo("pcp", "Prices", "1980 = 1"), SeriesInfo("x")]
    span = Span.parse(2001, 2001)
    baseline = Bank.of(span, series, [[400_000], [1.5], [3]])
    run = Bank.of(span, series, [[400_000 - 7688.875], [1.5130675], [3 + 1e-11]])
    print_experiment(run, baseline, span, ["fY", "pcp", "x"], Program(), Format.TABLE)
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert lines[:2] == ["fY: GDP, million kroner", "pcp: Prices, 1980 = 1"]
    assert [line for line in lines if line.startswith("2001")] == ["2001 -7689 0.01307 0", "2001 -1.92 0.87 0.00"]
    print_experiment(run, baseline, span, ["fY"], Program(), Format.CSV)
    assert capsys.readouterr().out.splitlines() == [
        "series,period,baseline,value,difference,per_cent",
        "fY,2001,400000.0,392311.125,-7688.875,-1.92221875",
    ]
