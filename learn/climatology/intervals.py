"""The atlas's errors in K, at stations that had no part in it. src/model/learned/world/place.rs applies them."""

from dataclasses import dataclass

import numpy as np
from calibration import COVERAGE, Z
from stations import Values

from climatology.blend import group_means, station_weights
from climatology.tables import Table

# MJ/m² per day. The variance of a month's K grows as its H0 falls below this.
USUAL_H0 = 30
# The climates at which the reach of a day with no weather is given.
CLIMATES = (0.3, 0.4, 0.5, 0.6, 0.7)


@dataclass(frozen=True)
class Misses:
    """A table's measured less estimated K."""

    table: Table
    errors: Values
    # How many times the usual the weather varies here, where the table does not tell of it.
    variation: float = 1

    def mean(self) -> float:
        return float(np.average(self.errors, weights=self.table.records.columns["h0"]))

    def month_scale(self) -> Values:
        return np.asarray(self.variation * np.sqrt(USUAL_H0 / self.table.records.columns["h0"]))

    def monthly_variance(self) -> float:
        """About the site's mean, at the usual H0."""
        of_month = group_means(self.errors, self.table.records.dates.astype("datetime64[M]"))
        return float(np.mean(((of_month - self.mean()) / self.month_scale()) ** 2))

    def tropical(self) -> float:
        """1 within 25° of the equator, and 0 beyond 35°."""
        return float(np.clip((35 - abs(self.table.records.latitude)) / 10, 0, 1))

    def equatorial(self) -> float:
        """1 within 15° of the equator, and 0 beyond 25°."""
        return float(np.clip((25 - abs(self.table.records.latitude)) / 10, 0, 1))


def weighted_quantile(values: list[Values], weights: Values, share: float) -> float:
    """Each table weighs the same whatever its length."""
    of_rows = np.concatenate(
        [np.full(len(own), weight / len(own)) for own, weight in zip(values, weights, strict=True)]
    )
    return float(np.quantile(np.concatenate(values), share, weights=of_rows, method="inverted_cdf"))


def ratio_of_zones(misses: list[Misses], squares: list[float], in_zone: list[float]) -> float:
    """The root mean square within a zone over that beyond it."""
    weights, shares = station_weights([miss.table for miss in misses]), np.array(in_zone)
    within, beyond = (np.average(squares, weights=weights * share) for share in (shares, 1 - shares))
    return round(float(np.sqrt(within / beyond)), 2)


def equatorial_variation(misses: list[Misses]) -> float:
    """How many times as much the days vary near the equator, where there are no fronts."""
    variances = [float(np.var(miss.errors)) for miss in misses]
    return ratio_of_zones(misses, variances, [miss.equatorial() for miss in misses])


def tropical_factor(misses: list[Misses]) -> float:
    """How many times larger a site's error is in the tropics, where clouds are small and the air is often hazy."""
    return ratio_of_zones(misses, [miss.mean() ** 2 for miss in misses], [miss.tropical() for miss in misses])


def reach_by_climate(misses: list[Misses]) -> list[list[float]]:
    """At each of CLIMATES: it, and how far below and above it the 5th and 95th percentiles of days lie."""
    climate = np.concatenate([miss.table.climate for miss in misses])
    errors = np.concatenate([(miss.errors - miss.mean()) / miss.variation for miss in misses])
    ends = [abs(np.quantile(errors[abs(climate - own) < 0.05], [0.05, 0.95])) for own in CLIMATES]
    return [[own, *reach.round(3).tolist()] for own, reach in zip(CLIMATES, ends, strict=True)]


def errors_of(misses: list[Misses], tropics: float) -> dict[str, float]:
    """The spread of sites' means and of months' about them, and what the interval must be widened by."""
    weights = station_weights([miss.table for miss in misses])
    factors = [1 + (tropics - 1) * miss.tropical() for miss in misses]
    squares = [(miss.mean() / factor) ** 2 for miss, factor in zip(misses, factors, strict=True)]
    site = np.sqrt(np.average(squares, weights=weights))
    month = np.sqrt(np.average([miss.monthly_variance() for miss in misses], weights=weights))

    def in_reaches(miss: Misses, factor: float) -> Values:
        below, above = miss.table.reach if miss.table.step == "days" else [Z * month * miss.month_scale()] * 2
        return np.asarray(abs(miss.errors) / np.hypot(np.where(miss.errors < 0, below, above), Z * site * factor))

    # It never narrows them, since few of the stations that were learnt are in Africa, where errors are larger.
    widen = max(weighted_quantile(list(map(in_reaches, misses, factors)), weights, COVERAGE), 1)
    return {"site": round(float(site), 4), "month": round(float(month), 4), "widen": round(widen, 2)}
