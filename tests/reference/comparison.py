"""Checks the comparison of stations against NumPy and SciPy, and reads its workbook back in openpyxl.

    scripts/python tests/reference/comparison.py path/to/clearness

The stations are synthetic. The sun, every fit and every score are made again here.
"""

import csv
import datetime
import io
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import openpyxl
from numpy.testing import assert_allclose
from scipy import optimize, stats

COMMAND = Path(sys.argv[1]).resolve()
DATES = np.arange("2001-01-01", "2005-01-01", dtype="datetime64[D]")
YEARS = DATES.astype("datetime64[Y]").astype(int) + 1970
# A spreadsheet would run the second name, and take the third for a number.
SITES = {"Goiânia (Airport)": -16.6, "=1+1": 9.2, "007": 30.0, "Hill": 41.0}
UNMEASURED = "Farm"
FORMULAS = ["K = a*s^b", "H = a + b*H0*s"]
# Each model's estimate of the quantity that it is fitted on, that quantity, and its start.
MODELS = {
    "angstrom": (lambda d, a, b: a + b * d["s"], "K", [0.2, 0.5]),
    "hargreaves-samani": (lambda d, a: a * np.sqrt(d["tmax"] - d["tmin"]), "K", [0.16]),
    "angstrom@fao56": (lambda d: 0.25 + 0.5 * d["s"], "K", []),
    "formula": (lambda d, a, b: a * d["s"] ** b, "K", [0.7, 0.5]),
    "formula-2": (lambda d, a, b: a + b * d["h0"] * d["s"], "H", [8, 0.5]),
    "column:Satellite": (lambda d: d["satellite"], "H", []),
}


def sun(latitude):
    """FAO-56's equations 21 to 25 and 34."""
    phi, angle = np.radians(latitude), 2 * np.pi * ((DATES - DATES.astype("datetime64[Y]")).astype(int) + 1) / 365
    delta = 0.409 * np.sin(angle - 1.39)
    omega = np.arccos(-np.tan(phi) * np.tan(delta))
    height = omega * np.sin(phi) * np.sin(delta) + np.cos(phi) * np.cos(delta) * np.sin(omega)
    return 24 * 60 / np.pi * 0.082 * (1 + 0.033 * np.cos(angle)) * height, 24 / np.pi * omega


def synthetic(seed, latitude):
    random, (h0, day_length) = np.random.default_rng(seed), sun(latitude)
    share = random.uniform(0.05, 0.95, len(DATES))
    tmin = 8 + h0 / 3 + random.normal(0, 1, len(DATES))
    radiation = h0 * (0.18 + 0.02 * seed + 0.5 * share + random.normal(0, 0.03, len(DATES)).clip(-0.08, 0.08))
    days = {
        "tmax": tmin + 4 + 9 * share + random.uniform(0, 3, len(DATES)),
        "tmin": tmin,
        "sunshine": share * day_length,
        "satellite": radiation * random.uniform(0.85, 1.2, len(DATES)),
        "radiation": np.where(random.random(len(DATES)) < 0.03, np.nan, radiation),
    }
    days = {name: values.round(2) for name, values in days.items()}
    return days | {"h0": h0, "s": days["sunshine"] / day_length, "year": YEARS}


STATIONS = {name: synthetic(seed, latitude) for seed, (name, latitude) in enumerate(SITES.items())}


def table():
    lines = ["station,latitude,date,tmax,tmin,sunshine,Satellite,radiation"]
    farm = synthetic(9, 12.0) | {"radiation": np.full(len(DATES), np.nan)}
    for name, days in (STATIONS | {UNMEASURED: farm}).items():
        columns = zip(
            DATES, *(days[own] for own in ["tmax", "tmin", "sunshine", "satellite", "radiation"]), strict=True
        )
        lines += [f"{name},{SITES.get(name, 12.0)},{','.join(map(str, row))}" for row in columns]
    return "\n".join(lines).replace("nan", "")


def run(*options):
    named = [f"--model={name}" for name in MODELS if not name.startswith(("formula", "column"))]
    call = [COMMAND, "stations", "-", "--column=Satellite=estimate", *named, *(f"--formula={own}" for own in FORMULAS)]
    return subprocess.run([*call, *options], input=table(), capture_output=True, text=True, check=True).stdout


def pick(days, rows):
    return {name: values[rows & np.isfinite(days["radiation"])] for name, values in days.items()}


def fit(model, days):
    curve, quantity, start = MODELS[model]
    observed = days["radiation"] / (days["h0"] if quantity == "K" else 1)
    if not start:
        return []
    return optimize.least_squares(lambda values: curve(days, *values) - observed, start, xtol=1e-14, ftol=1e-14).x


def estimates(model, fitting, scored):
    curve, quantity, _ = MODELS[model]
    return np.clip(curve(scored, *fit(model, fitting)) * (scored["h0"] if quantity == "K" else 1), 0, scored["h0"])


def validation(model, days, test_years):
    """Each of the four years is a fold, unless some are set aside for the test."""
    folds = [np.isin(YEARS, test_years)] if test_years else [year == YEARS for year in np.unique(YEARS)]
    estimated = np.concatenate([estimates(model, pick(days, ~fold), pick(days, fold)) for fold in folds])
    measured = np.concatenate([pick(days, fold)["radiation"] for fold in folds])
    errors = estimated - measured
    return {
        "n": len(errors),
        "rmse": np.sqrt(np.mean(errors**2)),
        "mbe": errors.mean(),
        "mae": np.abs(errors).mean(),
        "mpe": 100 * np.mean(errors / measured),
        "r2": 1 - np.mean(errors**2) / measured.var(),
        "r": stats.pearsonr(estimated, measured).statistic,
    }


def check_errors(options, test_years):
    rows = list(csv.DictReader(io.StringIO(run("--compare", *options))))
    assert list(rows[0])[:5] == ["station", "model", "n", "rmse", "mbe"]
    # In CSV, an apostrophe keeps a spreadsheet from running a name.
    found = {(row["station"].removeprefix("'"), row["model"]): row for row in rows}
    assert set(found) == {(name, model) for name in STATIONS for model in MODELS}
    for (name, model), row in found.items():
        expected = validation(model, STATIONS[name], test_years)
        assert_allclose([float(row[own]) for own in expected], list(expected.values()), atol=2e-5, err_msg=model)


def sheets():
    with tempfile.TemporaryDirectory() as folder:
        run(f"--xlsx={folder}/stations.xlsx")
        book = openpyxl.load_workbook(f"{folder}/stations.xlsx")
    assert all(cell.data_type != "f" for sheet in book for row in sheet.iter_rows() for cell in row)
    lines = {sheet.title: list(sheet.values) for sheet in book}
    return {name: [dict(zip(own[0], row, strict=True)) for row in own[1:]] for name, own in lines.items()}


def check_ranks(ranks, errors):
    rmses = np.array([[validation(model, days, [])["rmse"] for days in STATIONS.values()] for model in MODELS])
    names = {row["Id"]: row["Model"] for row in errors}
    rows = [next(row for row in ranks if row["Model"] == names[model]) for model in MODELS]
    assert_allclose([[row[name] for name in STATIONS] for row in rows], rmses, atol=1e-6)
    assert_allclose([row["Mean"] for row in rows], rmses.mean(axis=1), atol=1e-6)
    assert_allclose([row["Mean rank"] for row in rows], stats.rankdata(rmses, axis=0).mean(axis=1))


def check_coefficients(rows):
    for name, days in STATIONS.items():
        for model in (model for model, (_, _, start) in MODELS.items() if start):
            found = [row["Value"] for row in rows if (row["Station"], row["Id"]) == (name, model)]
            assert_allclose(found, fit(model, pick(days, YEARS > 0)), rtol=1e-5)


def check_rows(rows, means):
    unit, months = " (MJ/m² per day)", DATES.astype("datetime64[M]").astype(int) % 12
    for name in [*STATIONS, UNMEASURED]:
        own = [row for row in rows if row["Station"] == name]
        assert [row["Date"] for row in own] == [datetime.datetime.fromisoformat(str(date)) for date in DATES]
        radiation = np.array([row[f"Radiation{unit}"] for row in own], dtype=float)
        measured = STATIONS[name]["radiation"] if name in STATIONS else np.full(len(DATES), np.nan)
        is_measured, other = np.isfinite(measured), "filled" if name in STATIONS else "estimated"
        assert [row["Origin"] for row in own] == list(np.where(is_measured, "measured", other))
        assert_allclose(radiation[is_measured], measured[is_measured])
        for row in (row for row in own if row["Origin"] == other):
            assert row[f"90 % from{unit}"] <= row[f"Radiation{unit}"] <= row[f"90 % to{unit}"], row
            assert row["Method"]
        found = list(next(row for row in means if row["Station"] == name).values())[-12:]
        assert_allclose(found, [radiation[months == month].mean() for month in range(12)])


check_errors([], [])
check_errors(["--train=2001-2002"], [2003, 2004])
workbook = sheets()
assert [row["Station"] for row in workbook["Stations"]] == [*STATIONS, UNMEASURED]
assert any(UNMEASURED in row["Notice"] for row in workbook["Notices"])
check_ranks(workbook["Ranks"], workbook["Errors"])
check_coefficients(workbook["Coefficients"])
check_rows(workbook["Rows"], workbook["Monthly means"])
