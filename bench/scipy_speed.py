"""Times NumPy and SciPy at the page's job: read each table of De Bilt, then fit six models and validate each on five blocks."""

import sys
import time
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import curve_fit

Column = NDArray[np.float64]
Rows = NDArray[np.bool_]


def sun(latitude: float, day: Column) -> tuple[Column, Column]:
    phi, angle = np.radians(latitude), 2 * np.pi * day / 365
    delta = 0.409 * np.sin(angle - 1.39)
    omega = np.arccos(np.clip(-np.tan(phi) * np.tan(delta), -1, 1))
    height = omega * np.sin(phi) * np.sin(delta) + np.cos(phi) * np.cos(delta) * np.sin(omega)
    return 24 * 60 / np.pi * 0.082 * (1 + 0.033 * np.cos(angle)) * height, 24 / np.pi * omega


def bristow(span: Column, a: float, b: float, c: float) -> Column:
    return a * (1 - np.exp(-b * span**c))


def held_out_errors(path: str) -> list[float]:
    table = np.genfromtxt(path, delimiter=",", names=True, dtype=["datetime64[D]"] + [float] * 7)
    years, tmax, tmin = table["date"].astype("datetime64[Y]"), table["tmax"], table["tmin"]
    h0, day_length = sun(52.1, (table["date"] - years).astype(float) + 1)
    k, s, root = table["radiation"] / h0, table["sunshine"] / day_length, np.sqrt(tmax - tmin)
    span, one = np.maximum(tmax - (tmin + np.append(tmin[1:], tmin[-1])) / 2, 0), np.ones(len(table))

    def linear(*columns: Column) -> Callable[[Rows], Column]:
        design = np.column_stack(columns)
        is_complete = np.isfinite(design.sum(axis=1) + k)
        return lambda rows: design @ np.linalg.lstsq(design[rows & is_complete], k[rows & is_complete])[0]

    start = np.array([0.7, 0.02, 2])

    def nonlinear(rows: Rows) -> Column:
        """Bounded as on the page, which halves SciPy's time; and each fit starts where the last ended."""
        start[:] = curve_fit(bristow, span[rows], k[rows], start, bounds=([0.1, -np.inf, -np.inf], [5, np.inf, np.inf]))[0]
        return bristow(span, *start)

    cloud = np.sqrt(1 - table["cloud"] / 8)
    fits = [linear(one, s), linear(one, s, s * s), linear(root), linear(one, s, tmax, table["rh"]), linear(root, cloud, one)]
    folds = [np.isin(years, block) for block in np.array_split(np.unique(years), 5)]
    errors = []
    for fit in [*fits, nonlinear]:
        fit(one > 0)
        misses = np.concatenate([(np.clip(fit(~fold), 0, 1) * h0 - table["radiation"])[fold] for fold in folds])
        errors.append(float(np.sqrt(np.nanmean(misses**2))))
    return errors


times, paths = [], sys.argv[1:]
for _ in range(5 if len(paths) == 1 else 1):
    start = time.perf_counter()
    for path in paths:
        held_out_errors(path)
    times.append(time.perf_counter() - start)
print(f"NumPy and SciPy, six models, after their imports: {1000 * np.median(times):.0f} ms")
