"""FAO-56's error from sunshine in the tropics, where almost none of the stations record it."""

import csv
from pathlib import Path

import numpy as np
from stations import sun

EXAMPLES = Path(__file__).parent.parent / "static" / "examples"
# The tables of Chima et al., of Ogbaka and Yohanna, and of Ejieji: latitude, and the columns of sunshine and radiation.
TABLES = {"owerri.tsv": (5.48, 3, 2), "yola.tsv": (9.2, 3, 4), "ilorin.tsv": (8.47, 7, 8)}


def tropical_sunshine_error() -> float:
    """The root mean square, in K, over the three Nigerian tables' months."""
    errors = []
    for name, (latitude, sunshine, radiation) in TABLES.items():
        with (EXAMPLES / name).open(encoding="utf-8") as file:
            rows = list(csv.reader(file, delimiter="\t"))[2:]
        for month, row in zip(np.arange("2001-01", "2002-01", dtype="datetime64[M]"), rows, strict=True):
            days = sun(latitude, np.arange(month, month + 1, dtype="datetime64[D]"))
            estimate = 0.25 + 0.5 * float(row[sunshine]) / days["day_length"].mean()
            errors.append(float(row[radiation]) / days["h0"].mean() - estimate)
    return round(float(np.sqrt(np.mean(np.square(errors)))), 4)
