"""Writes the expected values of tests/core/independent.rs with SciPy and statsmodels, sharing no code with Clearness.

    pip install numpy pandas scipy statsmodels
    python3 tests/reference/independent.py $CLEARNESS_DATA > tests/reference/independent.json

It also writes tests/tables/synthetic-days.csv, on which the same checks run without the real records.
"""

import json
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import statsmodels.api as sm
from scipy import optimize, signal, special, stats

STATIONS = Path(sys.argv[1]) / "stations"
TABLES = Path(__file__).parent.parent / "tables"


def sun(latitude, day):
    """FAO-56, equations 21 to 25 and 34."""
    phi, angle = np.radians(latitude), 2 * np.pi * day / 365
    delta = 0.409 * np.sin(angle - 1.39)
    omega = np.arccos(np.clip(-np.tan(phi) * np.tan(delta), -1, 1))
    height = omega * np.sin(phi) * np.sin(delta) + np.cos(phi) * np.cos(delta) * np.sin(omega)
    return 24 * 60 / np.pi * 0.082 * (1 + 0.033 * np.cos(angle)) * height, 24 / np.pi * omega


def write_synthetic_days(path, latitude):
    """Five seeded years in which clear spells last, and show in every column. A few cells and days are missing."""
    random, dates = np.random.default_rng(1), pd.date_range("2001-01-01", "2005-12-31", name="date")
    h0, day_length = sun(latitude, dates.day_of_year.values)
    noise = random.normal(size=(8, len(dates)))
    clear = special.expit(1.6 * signal.lfilter([1], [1, -0.5], noise[0]))
    tmin = 0.45 * h0 - 6 + 1.5 * noise[1]
    t = pd.DataFrame(index=dates)
    t["tmax"] = (tmin + 3 + 6 * clear + 8 * clear**4 + 0.7 * noise[2]).round(1)
    t["tmin"] = tmin.round(1)
    t["sunshine"] = (day_length * (1.05 * clear - 0.08 + 0.05 * noise[3]).clip(0, 0.97)).round(1)
    t["rh"] = (88 - 35 * clear + 5 * noise[4]).clip(20, 100).round()
    t["cloud"] = (8.3 - 8 * clear + 0.8 * noise[5]).clip(0, 8).round()
    t["rain"] = (14 * (0.4 - clear) + 2 * noise[6]).clip(0).round(1)
    t["radiation"] = (h0 * (0.12 + 0.62 * clear**0.7 + 0.03 * noise[7])).round(2)
    t = t.mask(random.random(t.shape) < 0.005).drop(dates[400:405]) + 0.0
    path.write_text(f"# Synthetic days at latitude {latitude}\n" + t.to_csv(float_format="%g"))


def station(name, latitude, folder=STATIONS):
    t = pd.read_csv(folder / f"{name}.csv", comment="#", parse_dates=["date"], index_col="date").asfreq("D")
    t["J"] = t.index.dayofyear
    t["H0"], t["N"] = sun(latitude, t.J.values)
    t["H"] = t.radiation.where(t.radiation.between(0, t.H0))
    t.loc[t.tmax < t.tmin, ["tmax", "tmin"]] = np.nan
    t["K"], t["dT"] = t.H / t.H0, t.tmax - t.tmin
    t["D"] = (t.tmax - (t.tmin + t.tmin.shift(-1).fillna(t.tmin)) / 2).clip(lower=0)
    if "sunshine" in t:
        t["s"] = (t.sunshine.where(t.sunshine <= t.N + 0.5) / t.N).clip(upper=1)
    return t


def bristow(t, a, b, c):
    return a * (1 - np.exp(-b * t.D**c))


def donatelli(t, a, b, c):
    f = 0.017 * np.exp(np.exp(-0.053 * (t.tmax + t.tmin) / 2))
    return a * (1 - np.exp(-b * f * t.D**2 * np.exp(t.tmin / c)))


def harmonics(day, count):
    waves = [f(2 * np.pi * j * day / 365) for j in range(1, count + 1) for f in (np.cos, np.sin)]
    return np.column_stack([np.ones(len(day)), *waves])


FORMS = {
    "angstrom": ("K", [0, 0], lambda t, a, b: a + b * t.s),
    "sunshine-quadratic": ("K", [0, 0, 0], lambda t, a, b, c: a + b * t.s + c * t.s**2),
    "sunshine-cubic": ("K", [0, 0, 0, 0], lambda t, a, b, c, d: a + b * t.s + c * t.s**2 + d * t.s**3),
    "sunshine-exponential": ("K", [0, 0], lambda t, a, b: a + b * np.exp(t.s)),
    "sunshine-power": ("K", [0.2, 0.5, 1], lambda t, a, b, c: a + b * t.s**c),
    "supit": ("H", [0, 0, 0], lambda t, a, b, c: t.H0 * (a * t.dT**0.5 + b * (1 - t.cloud / 8) ** 0.5) + c),
    "supit-clearness": ("K", [0, 0, 0], lambda t, a, b, c: a * t.dT**0.5 + b * (1 - t.cloud / 8) ** 0.5 + c),
    "hargreaves": ("H", [0, 0], lambda t, a, b: a * t.H0 * t.dT**0.5 + b),
    "annandale": ("K", [0], lambda t, a: a * (1 + 2.7e-5 * 1000) * t.dT**0.5),
    "chen": ("K", [0, 0], lambda t, a, b: a + b * np.log(t.dT)),
    "garcia": ("K", [0, 0], lambda t, a, b: a + b * t.dT / t.N),
    "bristow-campbell": ("K", [0.7, 0.02, 2], bristow, ([0.1, 0, 0], [5, 9, 9])),
    "donatelli-campbell": ("K", [0.7, 0.3, 60], donatelli, ([0, 0, 5], [9, 9, 500])),
    "cloud-quadratic": ("K", [0, 0, 0], lambda t, a, b, c: a + b * t.cloud / 8 + c * (t.cloud / 8) ** 2),
    "hunt": ("H", [0] * 5, lambda t, a, b, c, d, e: a * t.H0 * t.dT**0.5 + b * t.tmax + c * t.rain + d * t.rain**2 + e),
    "de-jong-stewart": ("K", [0.1, 0.5, 0, 0], lambda t, a, b, c, d: a * t.dT**b * (1 + c * t.rain + d * t.rain**2)),
    "climatology": ("K", [0] * 5, lambda t, *p: pd.Series(harmonics(t.J, 2) @ p, t.index)),
}


def newey_west(t, quantity, form, values):
    """Standard errors from the residuals and the slopes. A missing day is a row of zeros, so that lags are in days."""
    steps = np.diag(1e-6 * np.abs(values))
    slopes = pd.concat([(form(t, *values + h) - form(t, *values - h)) / (2 * h.sum()) for h in steps], axis=1)
    residuals = t[quantity] - form(t, *values)
    padded = [part.asfreq("D", fill_value=0).values for part in (residuals, slopes)]
    covariance = sm.stats.sandwich_covariance.cov_hac((padded[1] * padded[0][:, None], np.linalg.inv(slopes.T @ slopes)), 60, use_correction=False)
    return list(np.sqrt(np.diag(covariance) * len(t) / (len(t) - len(values))))


def unbroken_days(table):
    """The first 90 days in a row that have sunshine, temperatures and radiation."""
    complete = table[["s", "tmax", "tmin", "K"]].notna().all(axis=1)
    t = table.loc[: complete.rolling(90).sum().eq(90).idxmax()].tail(90)
    options = {"maxlags": 90 // 6, "use_correction": True}
    fit = sm.OLS(t.K, sm.add_constant(t[["s", "tmax"]])).fit(cov_type="HAC", cov_kwds=options, use_t=True)
    weak = sm.OLS(t.K, sm.add_constant(t[["tmin"]])).fit(cov_type="HAC", cov_kwds=options, use_t=True)
    columns = [fit.params, fit.bse, fit.tvalues, fit.conf_int()[0], fit.conf_int()[1]]
    return {
        "first": str(t.index[0].date()),
        "coefficients": [dict(zip(["value", "se", "t", "lower", "upper"], row)) for row in zip(*columns)],
        "tmax_p": fit.pvalues["tmax"],
        "tmin_f_p": weak.f_pvalue,
    }


def fitted(table, quantity, start, form, bounds=(-np.inf, np.inf)):
    t = table[np.isfinite(form(table, *np.ones(len(start))) + table.H)]

    def fit(rows):
        curve = lambda _, *p: form(rows, *p)
        return optimize.curve_fit(curve, None, rows[quantity], start, bounds=bounds, ftol=1e-12, maxfev=9000)

    errors = []
    for block in np.array_split(table.index.year.unique(), 5):
        held = t[t.index.year.isin(block)]
        estimate = form(held, *fit(t.drop(held.index))[0]) * (held.H0 if quantity == "K" else 1)
        errors.extend(estimate.clip(0, held.H0) - held.H)
    values, _ = fit(t)
    held_out = np.sqrt(np.mean(np.square(errors)))
    return {
        "values": list(values),
        "se": newey_west(t, quantity, form, values),
        "n": len(t),
        "regression_se": np.sqrt(((form(t, *values) - t[quantity]) ** 2).sum() / (len(t) - len(start))),
        "held_out_rmse": held_out,
    }


def fixed_forms(t, latitude):
    phi = np.radians(latitude)
    sine = np.sqrt(0.5 + 0.007895 / np.cos(phi) + 0.2168875 * np.tan(phi))
    longest, u = 0.267 * np.degrees(np.arcsin(sine)), 0.29 * np.cos(phi) + 0.52
    a = u * ((46.355 * longest - 574.3885) * np.sin(phi) + 816.41 * np.cos(phi) * np.sin(np.pi * longest / 24))
    b = u * ((574.355 - 1.509 * longest) * np.sin(phi) - 26.59 * np.cos(phi) * np.sin(np.pi * longest / 24))
    clear = 0.04188 * (a + b * np.sin(2 * np.pi * (t.J + 10.5) / 365 - np.pi / 2))
    passed = 0.8 + 0.12 * (abs(182 - t.J) / 183) ** 1.5
    estimates = {
        "glover-mcculloch": t.H0 * (0.29 * np.cos(phi) + 0.52 * t.s),
        "mahmood-hubbard": (0.182 * t.dT**0.69 * (passed * clear) ** 0.91 - 2.4999) / 0.8023,
    }
    return {id: np.sqrt(((estimate.clip(0, t.H0) - t.H) ** 2).mean()) for id, estimate in estimates.items()}


def ridge_features(t):
    """As docs/models.md lists them."""
    near = lambda values, days: values.shift(-days).fillna(values)
    changes = lambda values: [values, values - near(values, -1), values - near(values, 1)]
    wet, cloud = np.sign(t.rain), t.cloud.where(t.cloud <= 8)
    return np.column_stack([
        *changes(t.tmax), *changes(t.rh),
        t.dT, t.dT**0.5, t.tmax - near(t.tmin, 1), t.tmin - near(t.tmin, -1),
        t.dT.rolling(31, center=True, min_periods=1).mean(),
        t.s, t.s**0.5, cloud, (cloud / 8) ** 3,
        np.log1p(t.rain), near(wet, -1), wet, near(wet, 1),
        harmonics(t.J, 2)[:, 1:],
    ])


def ridge(table):
    features = ridge_features(table)
    complete = np.isfinite(features.sum(axis=1) + table.H.values)
    t, features = table[complete], features[complete]
    z = stats.zscore(features, ddof=1)
    levelled, pairs = z / np.sqrt(1 + (z / 1.5) ** 2), np.triu_indices(z.shape[1])
    x = np.column_stack([np.ones(len(t)), z, levelled, levelled[:, pairs[0]] * levelled[:, pairs[1]]])
    years, k = t.index.year.values, t.K.values
    weight = t.H0.values**2 * np.exp((years - years.max()) / 12).clip(min=0.05)
    weight /= weight.mean()

    def solve(rows, penalty):
        root = np.sqrt(weight[rows])
        design = np.vstack([x[rows] * root[:, None], np.sqrt(penalty) * np.eye(x.shape[1])[1:]])
        return np.linalg.lstsq(design, np.r_[k[rows] * root, np.zeros(x.shape[1] - 1)], rcond=None)[0]

    def errors(blocks):
        even, odd = np.any(blocks[::2], axis=0), np.any(blocks[1::2], axis=0)
        miss = lambda fit, test, penalty: weight[test] @ (x[test] @ solve(fit, penalty) - k[test]) ** 2
        penalty = min([3, 12, 50, 200], key=lambda penalty: miss(even, odd, penalty) + miss(odd, even, penalty))
        return (x @ solve(even | odd, penalty)).clip(0.03, 0.82) * t.H0.values - t.H.values

    blocks = [np.isin(years, block) for block in np.array_split(np.unique(years), 5)]
    held_out = np.concatenate([errors(blocks[:at] + blocks[at + 1 :])[block] for at, block in enumerate(blocks)])
    return [np.sqrt(np.mean(e**2)) for e in (errors(blocks), held_out)]


def statistics(estimated, measured):
    e, n, centre = estimated - measured, len(measured), measured.mean()
    percent, line = 100 * e / measured, stats.linregress(measured, estimated)
    rmse = np.sqrt((e**2).mean())
    return {
        "n": n, "mbe": e.mean(), "mae": e.abs().mean(), "rmse": rmse,
        "mbe_percent": 100 * e.mean() / centre, "mae_percent": 100 * e.abs().mean() / centre,
        "rmse_percent": 100 * rmse / centre, "mpe": percent.mean(), "mape": percent.abs().mean(),
        "rmspe": np.sqrt((percent**2).mean()), "max_pe": percent.max(), "min_pe": percent.min(),
        "t": abs(stats.ttest_1samp(e, 0).statistic), "t_critical": stats.t.ppf(0.975, n - 1),
        "r2": 1 - (e**2).sum() / ((measured - centre) ** 2).sum(), "r": line.rvalue,
        "d": 1 - (e**2).sum() / (((estimated - centre).abs() + (measured - centre).abs()) ** 2).sum(),
        "slope": line.slope, "intercept": line.intercept,
    }


def owerri():
    t = pd.read_csv(TABLES / "owerri.tsv", sep="\t").rename(columns=lambda header: header.split()[0])
    s, k, phi = t["n"] / t["N"], t.Hm / t.Ho, np.radians(5.5)
    design = sm.add_constant(pd.DataFrame({"s": s, "rh": t.RH}))
    fit = sm.OLS(k, design).fit()
    by_rule = -0.110 + 0.235 * np.cos(phi) + 0.323 * s + (1.449 - 0.553 * np.cos(phi) - 0.694 * s) * s
    columns = [fit.params, fit.bse, fit.tvalues, fit.pvalues, fit.conf_int()[0], fit.conf_int()[1]]
    return {
        "coefficients": [dict(zip(["value", "se", "t", "p", "lower", "upper"], row)) for row in zip(*columns)],
        "regression": {"r": np.sqrt(fit.rsquared), "r2": fit.rsquared, "adjusted_r2": fit.rsquared_adj,
                       "se": np.sqrt(fit.scale), "p": fit.f_pvalue},
        "fit": statistics(fit.fittedvalues * t.Ho, t.Hm),
        "intervals": (fit.get_prediction().conf_int(obs=True, alpha=0.1) * t.Ho.values[:, None]).tolist(),
        "on_h": list(sm.OLS(t.Hm, design.mul(t.Ho, axis=0)).fit().params),
        "sunshine-log": list(sm.OLS(k, sm.add_constant(np.log(s))).fit().params),
        "angstrom-latitude": statistics(by_rule * t.Ho, t.Hm),
    }


def fourier(t, last_year):
    t = t[t.index.year <= last_year]
    ratios = (t.H / (0.16 * t.dT**0.5 * t.H0)).replace(np.inf, np.nan).groupby(t.J).mean().dropna()
    fits = [sm.OLS(ratios.values, harmonics(ratios.index.values, count)).fit() for count in range(7)]
    while len(fits) > 1 and fits[-1].compare_f_test(fits[-2])[1] >= 0.05:
        fits.pop()
    return list(fits[-1].params)


write_synthetic_days(TABLES / "synthetic-days.csv", 45)
debilt, synthetic = station("debilt", 52.1), station("synthetic-days", 45, TABLES)
expected = {
    "debilt": {id: fitted(debilt, *form) for id, form in FORMS.items()},
    "maricopa_bristow": fitted(station("maricopa", 33.069), "K", [0.7, 0.02, 2], bristow),
    "debilt_unbounded": fitted(debilt, "K", [0.7, 0.02, 2], bristow),
    "debilt_fixed": fixed_forms(debilt, 52.1),
    "debilt_ridge": ridge(debilt),
    "t_critical": [[n, stats.t.ppf(0.975, n - 1)] for n in (2, 3, 12, 100, 5000, 14610, 99000, 150000)],
    "owerri": owerri(),
    "anguededou_fourier": fourier(station("anguededou", 5.38), 1986),
    "synthetic": {id: fitted(synthetic, *form) for id, form in FORMS.items()},
    "synthetic_fixed": fixed_forms(synthetic, 45),
    "synthetic_unbroken": unbroken_days(synthetic),
    "synthetic_ridge": ridge(synthetic),
    "synthetic_fourier": fourier(synthetic, 2004),
}
print(json.dumps(expected, indent=1))
