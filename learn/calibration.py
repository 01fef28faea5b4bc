"""How far off an estimate is at stations that had no part in it. All is in K."""

from dataclasses import dataclass

import numpy as np
from features import relative_sunshine
from network import NEEDS, Network
from stations import Records, Station, Values
from training import LEAST_H0, Lessons

# The normal distribution's 95th percentile.
Z = 1.645
COVERAGE = 0.9
# For each class of row, the sets of records that stand for it.
CLASSES = {
    "temperature": ["range extremes"],
    "temperature_and_more": ["range extremes rain", "range extremes humidity", "range extremes rain humidity cloud"],
    "no_temperature": ["rain", "humidity", "cloud"],
}


@dataclass(frozen=True)
class Misses:
    """One station's measured less estimated K, and the reach below and above that was expected of it."""

    records: Records
    errors: Values
    below: Values
    above: Values
    # How many times the usual bias is expected of this site.
    oddness: float = 1

    def mean(self) -> float:
        return float(np.average(self.errors, weights=self.records.columns["h0"]))

    def own_variance(self) -> float:
        return float(np.average((self.errors - self.mean()) ** 2, weights=self.records.columns["h0"] ** 2))

    def monthly_variance(self) -> float:
        _, month = np.unique(self.records.dates.astype("datetime64[M]"), return_inverse=True)
        h0 = self.records.columns["h0"]
        totals = np.bincount(month, h0)
        means = np.bincount(month, h0 * (self.errors - self.mean())) / totals
        return float(np.average(means**2, weights=totals**2))


def least_rows(records: Records) -> int:
    return 300 if records.is_daily else 10


def clear_sky(records: Records) -> float:
    """FAO-56, equation 37."""
    return 0.75 + 2e-5 * float(np.nan_to_num(records.elevation))


def oddness(records: Records) -> float:
    """A site's bias grows where its temperature range is unusually narrow or wide, as on an islet or in a desert."""
    return float(np.hypot(1, (np.nanmean(np.sqrt(records.columns["tmax"] - records.columns["tmin"])) - 3.2) / 0.8))


def misses_of(network: Network, lessons: Lessons, needs: list[str]) -> Misses | None:
    """With only these kinds of record; `None` if the station has too few rows of them."""
    has_them = np.asarray(lessons.rows.meets[:, np.isin(NEEDS, needs)].all(axis=1))
    rows = np.flatnonzero(has_them)
    if len(rows) < least_rows(lessons.records):
        return None
    shown = np.tile(np.isin(NEEDS, [*needs, "elevation", "month", "year"]), (len(rows), 1))
    clearness, below, above = network.estimate(*lessons.rows.seen(rows, shown))
    errors = lessons.clearness[rows] - np.minimum(clearness, clear_sky(lessons.records))
    rests_on_range = "range" in needs and "sunshine" not in needs
    records = lessons.records.rows(has_them)
    return Misses(records, errors, below, above, oddness(records) if rests_on_range else 1)


def summary(misses: list[Misses]) -> dict[str, float]:
    """The spread of sites' means and of months' about them, and what the interval must be widened by."""
    site = np.sqrt(np.mean([(miss.mean() / miss.oddness) ** 2 for miss in misses]))
    month = np.sqrt(np.mean([miss.monthly_variance() for miss in misses]))
    reaches = [np.hypot(np.where(miss.errors < 0, miss.below, miss.above), Z * site * miss.oddness) for miss in misses]

    def shortfall(widen: float) -> float:
        shares = [np.mean(abs(miss.errors) <= widen * reach) for miss, reach in zip(misses, reaches, strict=True)]
        # A few biased stations hold most of the misses, so the median station is covered better than the mean one.
        return float(abs((np.mean(shares) + 2 * np.median(shares)) / 3 - COVERAGE))

    widen = min(np.arange(0.7, 2, 0.01).tolist(), key=shortfall)
    return {"site": round(float(site), 4), "month": round(float(month), 4), "widen": round(widen, 2)}


def network_errors(held_out: list[tuple[Network, Lessons]], uses_sunshine: bool) -> dict[str, dict[str, float]]:
    """`held_out` pairs each station with a network that never saw its region."""
    errors = {}
    for name, sets in CLASSES.items():
        needs = [[*records.split(), *["sunshine"] * uses_sunshine] for records in sets]
        if uses_sunshine and name == "no_temperature":
            needs = [["sunshine"]]
        misses = [misses_of(network, lessons, own) for network, lessons in held_out for own in needs]
        errors[name] = summary([miss for miss in misses if miss])
    return errors


def angstrom(records: Records) -> Values:
    return 0.25 + 0.5 * relative_sunshine(records)


def hargreaves(records: Records) -> Values:
    return np.minimum(0.16 * np.sqrt(records.columns["tmax"] - records.columns["tmin"]), clear_sky(records))


def equation_misses(records: Records, estimates: Values) -> Misses:
    is_scored = np.isfinite(records.columns["radiation"] + estimates) & (records.columns["h0"] >= LEAST_H0)
    records = records.rows(is_scored)
    errors = records.columns["radiation"] / records.columns["h0"] - estimates[is_scored]
    return Misses(records, errors, below=np.zeros(1), above=np.zeros(1))


def fao56_errors(stations: list[Station]) -> dict[str, dict[str, float]]:
    """As `summary`, with the spread of rows about their site's mean."""
    errors = {}
    for equation in (angstrom, hargreaves):
        for step in ("days", "months"):
            of_step: list[Records] = [getattr(station, step) for station in stations]
            misses = [equation_misses(records, equation(records)) for records in of_step]
            misses = [miss for miss in misses if len(miss.errors) >= least_rows(miss.records)]
            row = float(np.sqrt(np.mean([miss.own_variance() for miss in misses])))
            reach = np.full(1, Z * row)
            expected = [Misses(miss.records, miss.errors, reach, reach) for miss in misses]
            errors[f"{equation.__name__}_{step}"] = summary(expected) | {"row": round(row, 4)}
    return errors
