"""Checks the trial and the estimates of `stations --estimate` against NumPy and SciPy, on synthetic networks.

    scripts/python tests/reference/estimation.py path/to/clearness

The atlas's estimates and H0 are the command's own, which other tests check. The rest follows docs/estimating.md.
"""

import csv
import io
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace

import numpy as np
from numpy.testing import assert_allclose
from scipy import stats

COMMAND = Path(sys.argv[1]).resolve()
DATES = np.arange("2021-01-01", "2022-01-01", dtype="datetime64[D]")
MONTH = DATES.astype("datetime64[M]").astype(int) % 12
NAMES = {
    "atlas": "Atlas and weather",
    "atlas-corrected": "Atlas, corrected by neighbours",
    "pooled": "One equation for all",
    "nearest": "The nearest station's equation",
}
MEASURED, UNMEASURED = 8, 3


def run(*call, text=""):
    done = subprocess.run([COMMAND, *call], input=text, capture_output=True, text=True, check=True)
    return list(csv.DictReader(io.StringIO(done.stdout))), done.stderr


def column(rows, name):
    return np.array([float(row[name] or "nan") for row in rows])


def table(columns):
    cells = zip(DATES.astype(str), *(np.char.mod("%.2f", values) for values in columns.values()), strict=True)
    return "\n".join(["date," + ",".join(columns), *map(",".join, cells)]).replace("nan", "")


def sites(random):
    """Along a line from west to east, with the unmeasured ones last."""
    for index, east in enumerate([0, 0.3, 0.7, 1.0, 3.0, 3.3, 3.6, 4.0, 0.5, 3.15, 3.9]):
        site = SimpleNamespace(name=f"Site{index}", lat=12 + 0.03 * index, lon=5 + east, z=300 + 20 * index)
        site.range = random.uniform(6, 18, len(DATES)).round(1)
        tmin = random.uniform(18, 22, len(DATES)).round(1)
        site.weather = {"tmax (C)": tmin + site.range, "tmin (C)": tmin}
        place = ["-", f"--lat={site.lat}", f"--lon={site.lon}", f"--elevation={site.z}"]
        site.h0 = column(run("table", *place, text=table(site.weather))[0], "h0")
        rows, _ = run("estimate", *place, "--model=atlas", text=table(site.weather))
        site.atlas, site.lower, site.upper = (column(rows, name) for name in ("estimate", "lower", "upper"))
        yield site


def km(a, b):
    north, other, east = np.radians([a.lat, b.lat, a.lon - b.lon])
    return 12742 * np.arcsin(
        np.sqrt(np.sin((north - other) / 2) ** 2 + np.cos(north) * np.cos(other) * np.sin(east / 2) ** 2)
    )


def residuals(site):
    """The usual one on each date, and the rest."""
    whole = (site.h - site.atlas) / site.h0
    known, mean = np.isfinite(whole), np.nanmean(whole)
    usual = mean + (np.bincount(MONTH[known], whole[known] - mean) / (np.bincount(MONTH[known]) + 30))[MONTH]
    most = 3 * np.nanstd(whole, ddof=1)
    return mean, usual, np.clip(whole - usual, -most, most)


def corrected(site, others, neighbours):
    common = np.median([residuals(other)[0] for other in others]) * len(others) / (len(others) + 3)
    _, usual, rest = (np.array(part) for part in zip(*map(residuals, neighbours[:6]), strict=True))
    nearness = np.array([[np.exp(-km(site, other) / 300 - abs(site.z - other.z) / 1500)] for other in neighbours[:6]])
    weights = 0.2 * nearness / (1 - 0.2 * nearness)
    clearness = common + (weights * (usual - common)).sum(0) / (1 + weights.sum())
    correlations = 0.5 * nearness * np.isfinite(rest)
    weights = correlations / (1 - correlations)
    clearness += np.nansum(weights * rest, 0) / (1 + weights.sum(0))
    return site.atlas + clearness * site.h0, correlations.max(0) * weights.sum(0) / (1 + weights.sum(0))


def hargreaves(site, lenders):
    x, y = np.concatenate([[np.sqrt(own.range), own.h / own.h0] for own in lenders], axis=1)
    (slope,), *_ = np.linalg.lstsq(x[np.isfinite(y), None], y[np.isfinite(y)], rcond=None)
    return slope * np.sqrt(site.range) * site.h0, 0


def estimate(method, site, measured, within_km=0):
    """The values, and the distances to the ends of their intervals before scaling."""
    others = [other for other in measured if other is not site]
    neighbours = sorted((other for other in others if km(site, other) >= within_km), key=lambda other: km(site, other))
    values, explained = {
        "atlas": lambda: (site.atlas, 0),
        "atlas-corrected": lambda: corrected(site, others, neighbours),
        "pooled": lambda: hargreaves(site, others),
        "nearest": lambda: hargreaves(site, neighbours[:1]),
    }[method]()
    widths = np.maximum([site.atlas - site.lower, site.upper - site.atlas], 0.01 * site.h0) * np.sqrt(1 - explained)
    return np.clip(values, 0.03 * site.h0, 0.82 * site.h0), *widths


def trial(method, measured, within_km):
    values, below, above = np.transpose([estimate(method, site, measured, within_km) for site in measured], (1, 0, 2))
    errors = values - [site.h for site in measured]
    by_station = np.nanmean(errors**2, axis=1)
    months = np.array([np.nanmean(errors[:, MONTH == month], axis=1) for month in range(12)])
    known = np.isfinite(errors)
    needs = np.maximum(errors / below, -errors / above)[known]
    weights = (known / known.sum(1, keepdims=True))[known][np.argsort(needs)]
    scale = np.sort(needs)[np.cumsum(weights) > 0.9 * len(measured) + 1e-9][0] * np.sqrt(1 + 1 / len(measured))
    rmse, mbe, of_months = np.sqrt(by_station.mean()), np.nanmean(errors, axis=1).mean(), np.sqrt(np.mean(months**2))
    return SimpleNamespace(by_station=by_station, rmse=rmse, mbe=mbe, of_months=of_months, scale=scale)


def clearly_beats(own, other):
    test = stats.ttest_rel(np.log(other.by_station), np.log(own.by_station), alternative="greater")
    return own.rmse < 0.99 * other.rmse and own.of_months <= other.of_months and test.pvalue < 0.05


def check(expected, network, clearness, random):
    measured, unmeasured = network[:MEASURED], network[MEASURED:]
    for site in measured:
        site.h = ((clearness(site) + random.normal(0, 0.02, len(DATES))) * site.h0).round(2)
        site.h[random.random(len(DATES)) < 0.05] = np.nan
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, f"{site.name}.csv") for site in network]
        for index, (site, file) in enumerate(zip(network, files, strict=True)):
            file.write_text(table(site.weather | ({"radiation (MJ/m2/day)": site.h} if index < MEASURED else {})))
        positions = "name,lat,lon,elevation\n" + "\n".join(f"{s.name},{s.lat},{s.lon},{s.z}" for s in network)
        rows, told = run("stations", *files, "--estimate", "--model=hargreaves-samani", "--positions=-", text=positions)

    within_km = np.median([min(km(site, other) for other in measured) for site in unmeasured]) / 2
    scores, chosen = {method: trial(method, measured, within_km) for method in NAMES}, "atlas"
    for method in list(NAMES)[1:]:
        if clearly_beats(scores[method], scores["atlas"]) and clearly_beats(scores[method], scores[chosen]):
            chosen = method
    assert chosen == expected, f"the network was made for {expected}, but {chosen} wins"

    notice = next(line for line in told.splitlines() if f"by the method “{NAMES[chosen]}”" in line)
    score = scores[chosen]
    stated = [score.rmse, score.mbe, score.of_months]
    others = sorted(own.rmse for method, own in scores.items() if method != chosen)
    stated += others
    figures = [float(figure.replace("−", "-")) for figure in re.findall(r"−?\d+\.\d\d", notice)]
    assert_allclose(figures, stated, atol=0.006, err_msg=notice)
    for site in unmeasured:
        own = [row for row in rows if row["station"] == site.name]
        values, below, above = estimate(chosen, site, measured)
        scale = max(1, score.scale) if chosen == "atlas" else score.scale
        assert {row["method"] for row in own} == {chosen}
        assert_allclose(column(own, "estimate"), values, atol=0.003)
        assert_allclose(column(own, "lower"), np.maximum(values - scale * below, 0), atol=0.01)
        assert_allclose(column(own, "upper"), np.minimum(values + scale * above, site.h0), atol=0.01)
        truth = (clearness(site) + random.normal(0, 0.02, len(DATES))) * site.h0
        covered = np.mean((column(own, "lower") <= truth) & (truth <= column(own, "upper")))
        assert chosen == "atlas" or 0.85 <= covered <= 0.95, f"{chosen} covers {covered:.0%} at {site.name}"


def main():
    random = np.random.default_rng(1)
    network, haze = list(sites(random)), random.normal(-0.04, 0.04, len(DATES))
    check("atlas", network, lambda site: site.atlas / site.h0, random)
    check("atlas-corrected", network, lambda site: site.atlas / site.h0 + haze, random)
    check("pooled", network, lambda site: 0.15 * np.sqrt(site.range), random)
    check("nearest", network, lambda site: (0.16 if site.lon < 7 else 0.145) * np.sqrt(site.range), random)
    print("The trial and each method's estimates agree with NumPy's.")


main()
