"""A small economy, in which consumption is 10 + half of last year's income + a known residual."""

import numpy as np

YEARS = np.arange(2000, 2012)
RESIDUALS = np.array([0, 2, -1, 3, -2, 1, -3, 2, 4, -4, 1, -3.0])
G = 40 + 2.0 * np.arange(12) + np.arange(12) % 3
C = np.full(12, 60.0)
for year in range(1, 12):
    C[year] = 10 + 0.5 * (C[year - 1] + G[year - 1]) + RESIDUALS[year]
Y = C + G

SETTINGS = """
horizon = 2014
[sources.data]
files = "data.csv"
credit = "A made-up economy"
[model]
calibrate = ["J*"]
"""
FILES = {
    "adambank.toml": SETTINGS,
    "sources/data.csv": "period,c,g,y\n"
    + "".join(f"{t},{c},{g},{y}\n" for t, c, g, y in zip(YEARS, C, G, Y, strict=True)),
    "model/model.frm": "FRML _SJ_ c = %a + %b*y[-1];\nFRML _I y = c + g;\n",
    "model/coefficients.frm": "VAL %a = 10;\nVAL %b = 0.5;\n",
    "projections/rules.rules": "g last\n",
    "scenarios/more.upd": "title More spending\ng * * + 1\n",
}
