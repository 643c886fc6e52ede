"""A workspace with a main model, a version of it and an after-model."""

SETTINGS = """horizon = 2003
[models.keen]
based_on = "main"
[models.jobs]
title = "Employment"
after = "main"
calibrate = ["output"]
"""
FILES = {
    "adambank.toml": SETTINGS,
    "sources/data.csv": "series,2000,2001\nc,80,80\ny,100,100\ng,20,20\nq,50,50\n",
    "projections/all.rules": "*  last",
    "model/consumption.frm": "FRML _S c = 0.6*y + 20;",
    "model/income.frm": "FRML _I y = c + g;",
    "models/keen/consumption.frm": "FRML _S c = 0.8*y;",
    "models/jobs/jobs.frm": "FRML _G q = y/output;",
    "scenarios/more.upd": "title More\ng * * + 1",
    "scenarios/jobs/both.upd": "g * * + 2\noutput * * = 4",
}
