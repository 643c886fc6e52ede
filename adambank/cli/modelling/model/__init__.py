"""`adambank model`, with one file for each of its commands."""

import typer

from adambank.cli.modelling.model import backtest, info, linearity, residuals, stability, stochastic

app = typer.Typer(
    name="model",
    help="Describe a model, and test its equations and forecasts.\n\nExample: adambank model residuals",
    no_args_is_help=True,
)
for command in (info, residuals, stability, backtest, stochastic, linearity):
    app.add_typer(command.app)
