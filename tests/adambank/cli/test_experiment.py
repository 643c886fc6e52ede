from adambank.cli.experiment import print_experiment
from adambank.cli.options import Format
from adambank.databank.bank import Bank
from adambank.databank.formula.statements import Program
from adambank.databank.periods import Span


def test_an_expression_gets_its_multipliers_unless_it_reads_the_baseline_itself(capsys):
    run, baseline = Bank.from_dict(2000, {"Y": [100, 115]}), Bank.from_dict(2000, {"Y": [100, 110]})
    print_experiment(run, baseline, Span.parse(2001, 2001), ["dif(Y)", "Y+@Y"], Program(), Format.TABLE)
    lines = capsys.readouterr().out.splitlines()
    assert [float(line.split()[1]) for line in lines if line.startswith("2001")] == [5, 50, 225]
