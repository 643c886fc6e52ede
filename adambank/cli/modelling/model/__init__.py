"""`adambank model`, with one file for each of its commands."""

import typer

from adambank.cli.modelling.model import backtest, info, residuals, stability, stochastic

app = typer.Typer(name="model", help="Look into a model.", no_args_is_help=True)
for command in (info, residuals, stability, backtest, stochastic):
    app.add_typer(command.app)
