"""The model must find a figure wherever it reads one."""

import numpy as np

from adambank.databank.errors import listing
from adambank.databank.findings import Finding
from adambank.validation.subject import Subject, Tally


def model_inputs(subject: Subject) -> Tally:
    bank, tally = subject.bank, Tally()
    for name, span in subject.needed.items():
        tally.tested += len(span)
        figures = bank[name][bank.span.positions(span.first, span.last)] if name in bank else np.array([])
        if len(figures) < len(span) or np.isnan(figures).any():
            holes = [at for at in span if name not in bank or at not in bank.span or np.isnan(bank.value(name, at))]
            tally.findings.append(Finding(f"the model reads {name}, which lacks {listing(holes, 4)}", name, holes[0]))
    return tally
