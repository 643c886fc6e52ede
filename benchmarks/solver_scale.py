"""A generated model of any size, for benchmarks/solver.py."""

import random
from pathlib import Path

FIRST, LAST = 2003, 2012
_TERMS = (
    "{a}",
    "{a}[-1]",
    "{a}*{b}/({b} + {c}[-1])",
    "{a}**0.6*{b}[-1]**0.4",
    "exp(0.5*log({a}) + 0.5*log({g}))",
    "({a} + {b} + {c}[-2])/3",
    "{a}[-1]*exp(0.3*dlog({b}))",
    "max({a}, {g})",
)


def write_model(folder: Path, size: int) -> tuple[Path, Path]:
    """A fifth of the equations is prologue, two fifths form one loop, and the rest is epilogue, much as in ADAM.

    Equations are drawn at random, and one input in ten comes from anywhere in the loop, so the loop cannot be cut up.
    """
    draw, start, end = random.Random(size), size // 5, size * 3 // 5

    def variable(number: int) -> str:
        if start <= number < end:
            near = min(max(number + draw.randint(-20, 3), start), end - 1)
            return f"x{draw.randrange(start, end) if draw.random() < 0.1 else near}"
        return f"x{draw.randrange(max(0, number - 50), number)}" if number else "g0"

    def equation(number: int) -> str:
        terms = [
            draw.choice(_TERMS).format(g=f"g{number}", **{letter: variable(number) for letter in "abc"})
            for _ in range(draw.randint(1, 3))
        ]
        weighted = " + ".join(f"{draw.uniform(0.4, 0.7) / len(terms):.4f}*({term})" for term in terms)
        return f"FRML {draw.choice(('_I', '_GJ_', '_SJRD'))} x{number} = {weighted} + 0.45*g{number};\n"

    model, bank = folder / f"model{size}.frm", folder / f"bank{size}.csv"
    model.write_text("".join(map(equation, range(size))))
    lines = [["period", *(f"{letter}{number}" for letter in "xg" for number in range(size))]]
    for year in range(FIRST - 2, LAST + 1):
        exogenous = (f"{draw.uniform(0.9, 1.1):.4f}" for _ in range(size))
        lines.append([str(year), *["1" if year < FIRST else ""] * size, *exogenous])
    bank.write_text("".join(",".join(line) + "\n" for line in lines))
    return model, bank
