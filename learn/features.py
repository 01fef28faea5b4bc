"""What the networks look at. src/model/learned/world/features.rs computes the same, and a test compares the two.

Each is scaled by round numbers, not from data, so that 0 is ordinary weather and can stand for a missing value.
"""

from dataclasses import dataclass

import numpy as np
from stations import Records, Values

LIMIT = 4
HALF_MONTH = 15
DAYS_FOR_A_WINDOW = 10
MONTHS_FOR_A_YEAR = 11


@dataclass(frozen=True)
class Feature:
    # Hiding any of these hides it: kinds of record, and the spans "month" and "year".
    needs: frozenset[str]
    values: Values


def beside(records: Records, values: Values, days: int) -> Values:
    """The value some days later, less today's; 0 if that day is missing."""
    serials = records.dates.astype(int)
    other = np.clip(np.arange(len(values)) + days, 0, len(values) - 1)
    is_known = (serials[other] - serials == days) & np.isfinite(values[other])
    return np.where(is_known, values[other], values) - values


def month_around(records: Records, values: Values) -> Values:
    serials = records.dates.astype(int)
    start = np.searchsorted(serials, serials - HALF_MONTH)
    end = np.searchsorted(serials, serials + HALF_MONTH, side="right")
    totals = np.concatenate([[0], np.cumsum(np.nan_to_num(values))])
    counts = np.concatenate([[0], np.cumsum(np.isfinite(values))])
    count = counts[end] - counts[start]
    return np.asarray((totals[end] - totals[start]) / np.where(count >= DAYS_FOR_A_WINDOW, count, np.nan))


def year_mean(records: Records, values: Values) -> float:
    """The mean of the calendar months' means."""
    month = records.dates.astype("datetime64[M]").astype(int) % 12
    counts = np.bincount(month, np.isfinite(values))
    totals = np.bincount(month, np.nan_to_num(values))
    means = totals[counts > 0] / counts[counts > 0]
    return float(means.mean()) if len(means) >= MONTHS_FOR_A_YEAR else np.nan


def known(values: Values) -> Values:
    return values * 0 + 1


def relative_sunshine(records: Records) -> Values:
    day_length = records.columns["day_length"]
    return records.columns["sunshine"] / np.where(day_length > 0, day_length, np.nan)


def features_of(records: Records) -> dict[str, Feature]:
    """Every feature, by name. It is NaN where it lacks an input."""
    columns = records.columns
    root, humidity = np.sqrt(columns["tmax"] - columns["tmin"]), columns["rh"]
    # One extreme is not used without the other.
    tmax, tmin = known(root) * columns["tmax"], known(root) * columns["tmin"]
    rain = np.log1p(columns["rain"])
    wet = known(rain) * (columns["rain"] > 0)
    cloud = columns["cloud"] / 8
    sunshine = relative_sunshine(records)
    everywhere = np.ones(len(tmax))
    # From the winter solstice, fading out toward the equator.
    angle = 2 * np.pi * (columns["day_of_year"] + 10) / 365
    hemisphere = np.clip(records.latitude / 10, -1, 1)

    def step(values: Values, days: int) -> Values:
        return beside(records, values, days)

    def month(values: Values) -> Values:
        return month_around(records, values)

    def year(values: Values) -> Values:
        return everywhere * year_mean(records, values)

    by_needs = {
        "": {
            "h0": (columns["h0"] - 30) / 10,
            "latitude": everywhere * (abs(records.latitude) - 30) / 20,
            "season_cos": hemisphere * np.cos(angle),
            "season_sin": hemisphere * np.sin(angle),
        },
        "elevation": {
            "has_elevation": known(everywhere * records.elevation),
            "elevation": everywhere * records.elevation / 1000,
        },
        "range": {
            "has_range": known(root),
            "range": (root - 3) / 0.7,
            "range_yesterday": step(root, -1) / 0.5,
            "range_tomorrow": step(root, 1) / 0.5,
        },
        "range month": {
            "has_month": known(month(root)),
            "range_month": (month(root) - 3) / 0.7,
            "range_above_month": (root - month(root)) / 0.5,
            "range_unrest": (month(abs(step(root, -1))) - 0.4) / 0.2,
        },
        "range year": {
            "has_year": known(year(root)),
            "range_year": (year(root) - 3) / 0.7,
            "range_above_year": (root - year(root)) / 0.5,
        },
        "range extremes": {
            "has_extremes": known(root),
            "tmin": (tmin - 12) / 10,
            "tmax_yesterday": step(tmax, -1) / 3,
            "tmax_tomorrow": step(tmax, 1) / 3,
            "tmin_yesterday": step(tmin, -1) / 3,
            "tmin_tomorrow": step(tmin, 1) / 3,
        },
        "range extremes month": {
            "tmax_above_month": (tmax - month(tmax)) / 3,
            "tmin_above_month": (tmin - month(tmin)) / 3,
            "tmax_unrest": month(abs(step(tmax, -1))) - 2,
            "tmin_unrest": month(abs(step(tmin, -1))) - 2,
        },
        "range extremes year": {"tmax_above_year": (tmax - year(tmax)) / 8},
        "rain": {
            "has_rain": known(rain),
            "rain": rain - 0.5,
            "wet": wet,
            "rain_yesterday": step(rain, -1),
            "rain_tomorrow": step(rain, 1),
            "wet_yesterday": step(wet, -1),
            "wet_tomorrow": step(wet, 1),
        },
        "rain month": {"rain_month": (month(rain) - 0.5) / 0.5, "wet_month": (month(wet) - 0.3) / 0.3},
        "rain year": {"rain_above_year": (rain - year(rain)) / 0.6},
        "humidity": {
            "has_humidity": known(humidity),
            "humidity": (humidity - 70) / 15,
            "dryness": (np.log(103 - humidity) - 3.3) / 0.6,
            "humidity_yesterday": step(humidity, -1) / 10,
            "humidity_tomorrow": step(humidity, 1) / 10,
        },
        "humidity month": {"humidity_above_month": (humidity - month(humidity)) / 10},
        "humidity year": {"humidity_above_year": (humidity - year(humidity)) / 10},
        "cloud": {"has_cloud": known(cloud), "cloud": (cloud - 0.6) / 0.3, "cloud_cubed": (cloud**3 - 0.4) / 0.3},
        "cloud year": {"cloud_above_year": (cloud - year(cloud)) / 0.15},
        "sunshine": {"sunshine": (sunshine - 0.4) / 0.3, "sunshine_root": (np.sqrt(sunshine) - 0.6) / 0.3},
    }
    return {
        name: Feature(frozenset(needs.split()), np.clip(values, -LIMIT, LIMIT))
        for needs, group in by_needs.items()
        for name, values in group.items()
    }
