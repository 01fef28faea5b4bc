"""Checks fits by season, errors by group and the pooled equation against NumPy and SciPy.

    scripts/python tests/reference/seasons.py path/to/clearness

The inputs are the command's own `table`, which other tests check. Every fit and score is made again here.
"""

import io
import json
import subprocess
import sys
from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose
from scipy import optimize, stats

COMMAND, TABLES = Path(sys.argv[1]).resolve(), Path(__file__).parent.parent / "tables"
SEASONS = {"Jan–May": range(1, 6), "Jun–Dec": range(6, 13)}
BY_SEASON = "--by-season --seasons Jan-May,Jun-Dec"
MONTHS, DAYS = "fitting/seasonal-a-b.csv --lat -7", "synthetic-days.csv --lat 45"
FORMS = {
    "angstrom": (lambda s, a, b: a + b * s, [0.2, 0.5]),
    "sunshine-power": (lambda s, a, b, c: a + b * s**c, [0.2, 0.5, 0.8]),
}


def run(call, text=""):
    return subprocess.run([COMMAND, *call.split()], cwd=TABLES, input=text, capture_output=True, text=True).stdout


def read(text):
    return np.genfromtxt(io.StringIO(text), delimiter=",", names=True, dtype=None, encoding="utf-8", comments=None)


def records(call):
    """The rows with sunshine and radiation."""
    t = np.genfromtxt(io.StringIO(run(f"table {call}")), delimiter=",", names=True, comments=None)
    dates = [line.split(",")[0].split("-") for line in run(f"table {call}").splitlines()[1:]]
    year, month = np.array([[0, *date][-2:] if len(date) < 3 else date[:2] for date in dates], dtype=int).T
    share = np.minimum(t["sunshine"] / t["day_length"], 1)
    rows = np.rec.fromarrays([year, month, share, t["h0"], t["radiation"]], names="year,month,s,h0,h")
    return rows[np.isfinite(rows.s + rows.h)]


def fit(form, rows):
    curve, start = FORMS[form]
    return optimize.curve_fit(curve, rows.s, rows.h / rows.h0, start, ftol=1e-14, xtol=1e-14)[0]


def errors(form, fitting, scored, seasons):
    found = np.zeros(len(scored))
    for months in seasons:
        within = np.isin(scored.month, months)
        clearness = FORMS[form][0](scored.s[within], *fit(form, fitting[np.isin(fitting.month, months)]))
        found[within] = clearness.clip(0, 1) * scored.h0[within] - scored.h[within]
    return found


def held_out(form, rows, seasons):
    """Both tables have five years or fewer, so each year is a fold."""
    return np.concatenate(
        [errors(form, rows[rows.year != y], rows[rows.year == y], seasons) for y in np.unique(rows.year)]
    )


def rmse(values):
    return np.sqrt(np.mean(values**2))


def check_seasons(call, form):
    rows, model = records(call), json.loads(run(f"fit {call} --model {form} {BY_SEASON} --json"))["models"][0]
    for season, months in SEASONS.items():
        found = [own["value"] for own in model["coefficients"] if own["season"] == season]
        assert_allclose(found, fit(form, rows[np.isin(rows.month, months)]), atol=2e-5)
    assert_allclose(model["fit"]["rmse"], rmse(errors(form, rows, rows, SEASONS.values())), atol=1e-5)
    assert_allclose(model["validation"]["rmse"], rmse(held_out(form, rows, SEASONS.values())), atol=1e-5)
    assert_allclose(model["year_round_rmse"], rmse(held_out(form, rows, [range(1, 13)])), atol=1e-5)


def check_uncertainty():
    rows = records(MONTHS)
    wet = rows[rows.month <= 5]
    line = stats.linregress(wet.s, wet.h / wet.h0)
    model = json.loads(run(f"fit {MONTHS} --model angstrom {BY_SEASON} --json"))["models"][0]
    assert_allclose([own["se"] for own in model["coefficients"][:2]], [line.intercept_stderr, line.stderr], rtol=1e-4)
    assert_allclose(model["seasons"][0]["regression"]["r"], line.rvalue, atol=1e-6)


def check_groups():
    rows = records(MONTHS)
    misses = {
        "angstrom": held_out("angstrom", rows, [range(1, 13)]),
        "angstrom@fao56": (0.25 + 0.5 * rows.s) * rows.h0 - rows.h,
        "rietveld": (0.18 + 0.62 * rows.s) * rows.h0 - rows.h,
    }
    models = " ".join(f"--model {name}" for name in misses)
    for grouping, places in {"season": rows.month > 5, "month": rows.month, "year": rows.year}.items():
        groups = json.loads(run(f"fit {MONTHS} {models} --seasons Jan-May,Jun-Dec --errors-by {grouping} --json"))[
            "groups"
        ]
        for group, place in zip(groups, np.unique(places), strict=True):
            within = [misses[model["id"]][places == place] for model in group["models"]]
            expected = [[rmse(own), own.mean(), len(own)] for own in within]
            found = [[model["validation"][field] for field in ("rmse", "mbe", "n")] for model in group["models"]]
            assert_allclose(found, expected, atol=1e-5)
            assert [model["rank"] for model in group["models"]] == list(stats.rankdata([own[0] for own in expected]))


def check_test_years():
    rows = records(MONTHS)
    late = rows[rows.year == 2019]
    misses = errors("angstrom", rows[rows.year < 2019], late, SEASONS.values())
    result = json.loads(run(f"fit {MONTHS} --model angstrom {BY_SEASON} --test 2019 --errors-by season --json"))
    found = [own["validation"]["rmse"] for own in [result["models"][0], *(g["models"][0] for g in result["groups"])]]
    assert_allclose(found, [rmse(misses), rmse(misses[late.month <= 5]), rmse(misses[late.month > 5])], atol=1e-5)


def check_pooled(form, stations, call, text=""):
    found = read(run(f"stations {call} --model {form} --pooled", text))
    values = np.column_stack([found[letter] for letter in "abc"[: len(FORMS[form][1])]])
    misses = []
    for index, left_out in enumerate(stations):
        others = np.concatenate(stations[:index] + stations[index + 1 :]).view(np.recarray)
        misses.append(errors(form, others, left_out, [range(1, 13)]))
        assert_allclose(values[index], fit(form, others), atol=2e-4)
    assert_allclose(values[-1], fit(form, np.concatenate(stations).view(np.recarray)), atol=2e-4)
    misses.append(np.concatenate(misses))
    assert_allclose(found["rmse_left_out_mj_m2_day"], [rmse(own) for own in misses], atol=1e-4)
    assert_allclose(found["mbe_left_out_mj_m2_day"], [own.mean() for own in misses], atol=1e-4)


check_seasons(MONTHS, "angstrom")
check_seasons(DAYS, "angstrom")
check_seasons(DAYS, "sunshine-power")
check_uncertainty()
check_groups()
check_test_years()

nigeria = [records(call) for call in ["owerri.tsv --lat 5.48", "yola.tsv --lat 9.2", "ilorin.tsv --lat 8.47"]]
check_pooled("angstrom", nigeria, "owerri.tsv yola.tsv ilorin.tsv --positions positions.csv")
# Beside a monthly table, days are averaged.
mixed = [records(f"{DAYS} --monthly"), records("yola.tsv --lat 9.2")]
check_pooled("angstrom", mixed, "synthetic-days.csv yola.tsv --positions positions.csv --lat 45")
days = records(DAYS)
lines = (TABLES / "synthetic-days.csv").read_text().splitlines()[1:]
as_stations = "\n".join([f"station,{lines[0]}", *(f"In {line[:4]},{line}" for line in lines[1:])])
check_pooled("sunshine-power", [days[days.year == year] for year in range(2001, 2006)], "- --lat 45", as_stations)
# With this many stations, most are left out by a fit to the Taylor series and not by a whole refit.
quarters = days.year * 4 + (days.month - 1) // 3
by_quarter = (f"Q{int(line[:4]) * 4 + (int(line[5:7]) - 1) // 3},{line}" for line in lines[1:])
as_stations = "\n".join([f"station,{lines[0]}", *by_quarter])
check_pooled("sunshine-power", [days[quarters == one] for one in np.unique(quarters)], "- --lat 45", as_stations)
