"""Checks the command's worldwide model against NumPy, on synthetic days. Takes the command's path.

The networks are evaluated from the shipped weights by learn/, which shares no code with the Rust. The correction is
worked here as a Gaussian process, from the covariance of every pair of rows, where the Rust sums moments.
"""

import numpy as np
from calibration import Z, clear_sky
from runs import ALL_WEATHER, TEMPERATURE, Estimates, measured_on, with_column
from stations import Station, monthly_means
from synthetic import COMMAND, forecast, rounded, synthetic


def general(records, uses_sunshine):
    can_take, _, clearness, below, above, site, widen = forecast(records, uses_sunshine)
    reach = [widen * np.hypot(end, Z * site) for end in (below, above)]
    return can_take, np.minimum(clearness, clear_sky(records)), *reach


def corrected(records, uses_sunshine):
    """As docs/worldwide.md gives it."""
    can_take, weather, clearness, below, above, site, _ = forecast(records, uses_sunshine)
    h0, z = records.columns["h0"], (clearness - 0.5) / 0.15
    miss = records.columns["radiation"] / h0 - clearness
    fit = np.flatnonzero(can_take & np.isfinite(miss))
    angle = 2 * np.pi * records.columns["day_of_year"] / 365
    first, second = (np.column_stack([np.cos(turns * angle), np.sin(turns * angle)]) for turns in (1, 2))
    terms = [0.02 * z, 0.01 * (z * z - 1), 0.018 * first, 0.008 * second, 0.005 * z[:, None] * first, 0.008 * weather]
    terms.append(0.003 * z[:, None] * weather)
    x = np.column_stack(terms) * (0.6 if uses_sunshine and records.is_daily else 1)
    variance = ((below + above) / (2 * Z)) ** 2
    month = records.dates[fit].astype("datetime64[M]")
    by_chance = 0.05**2 / len(set(month)) + variance[fit].mean() / len(fit)
    unexplained = np.average(miss[fit], weights=h0[fit]) ** 2 - 2.5**2 * by_chance
    x = np.column_stack([np.full(len(z), np.sqrt(max((0.8 * site[fit[0]]) ** 2, unexplained))), x])

    noise = np.diag((variance * 30 / h0)[fit])
    if records.is_daily:
        noise += 0.05**2 * (month[:, None] == month)
    years = records.dates[fit].astype("datetime64[Y]").astype(int)
    fading = np.exp((years.max() - years) / 12)
    noise *= np.sqrt(np.outer(fading, fading))
    with_fitted = x @ x[fit].T
    gain = np.linalg.solve(x[fit] @ x[fit].T + noise, with_fitted.T).T
    change = gain @ miss[fit]
    doubt = (x * x).sum(axis=1) - (gain * with_fitted).sum(axis=1) + 0.012**2
    scatter = (np.sum(((miss - change) ** 2 / variance)[fit]) + 20) / (len(fit) + 20)
    reach = [np.sqrt(scatter * end**2 + Z * Z * doubt) for end in (below, above)]
    return can_take, np.clip(clearness + change, 0.03, 0.82), *reach


def expected(records, model):
    h0, result = records.columns["h0"], np.full((3, len(records.dates)), np.nan)
    for uses_sunshine in (False, True):
        if forecast(records, uses_sunshine)[0].any():
            rows, clearness, below, above = model(records, uses_sunshine)
            result[:, rows] = (h0 * np.clip([clearness, clearness - below, clearness + above], 0, 1))[:, rows]
    return result


def check(records, names, model, id):
    records = rounded(records)
    station = Station("synthetic", "", True, True, records, records)
    found: Estimates = COMMAND.estimate(station, records, names, f"--model={id}")
    wanted = expected(records, model)
    assert np.isfinite(wanted[0]).mean() > 0.9
    message = f"{id} at {records.latitude} on {len(records.dates)} rows of {names}"
    np.testing.assert_allclose([found.values, found.lower, found.upper], wanted, atol=2e-6, rtol=0, err_msg=message)


WET = (*TEMPERATURE, "rain")
for latitude, elevation, names in [
    (45, np.nan, TEMPERATURE),
    (45, 1200, WET),
    (-6, 40, (*WET, "rh", "cloud")),
    (45, 0, ("rain", "cloud")),
    (45, 300, ALL_WEATHER),
    (20, np.nan, ("sunshine",)),
]:
    days = synthetic(latitude, elevation, names)
    for records in (days, days.rows(np.arange(len(days.dates)) < 25), monthly_means(days)):
        check(records, names, general, "world@general")
for names in (WET, ALL_WEATHER):
    days = synthetic(45, 300, names)
    for records, count in ((days, 45), (days, 400), (monthly_means(days), 12)):
        check(measured_on(records, np.arange(len(records.dates)) < count), (*names, "radiation"), corrected, "world")
    dimmed = with_column(days, "radiation", 0.6 * days.columns["radiation"])
    check(measured_on(dimmed, np.arange(len(days.dates)) < 200), (*names, "radiation"), corrected, "world")
