"""How far to follow the user's weather away from the atlas's climate. src/model/learned/world/blend.rs applies it.

The worldwide model's departure from the climate has three parts. Its mean at the site and its usual course through the
seasons are mostly the model's own errors. The rest is the weather of one month or day.
"""

from collections import Counter
from dataclasses import dataclass

import numpy as np
from stations import Values

from climatology.tables import Table
from climatology.year import calendar_month, on_rows

# A station's weight is divided by its network's count of stations, to this power.
CROWDING = 0.5
# MJ/m² per day. A station that errs by much more counts for less, as its instrument may be at fault.
USUAL_ERROR = 1.5
REWEIGHTINGS = 4
# In K. The analysis cannot tell a smaller spread from none, and may even find a negative variance.
LEAST_SPREAD = 0.01


@dataclass(frozen=True)
class Spreads:
    """Of the departure, in K: between sites, calendar months, one month's years, and one month's days."""

    site: float
    season: float
    month: float
    day: float


def station_weights(tables: list[Table]) -> Values:
    networks = [(table.station.source, table.station.country) for table in tables]
    crowds = Counter(networks)
    return np.array([crowds[network] ** -CROWDING for network in networks])


def group_means(values: Values, groups: np.typing.NDArray[np.generic]) -> Values:
    """On each row, the mean of its group."""
    group = np.unique(groups, return_inverse=True)[1]
    return np.asarray((np.bincount(group, values) / np.bincount(group))[group])


def spreads_of(tables: list[Table]) -> Spreads:
    """By analysis of variance, on the tables of two years or more."""
    variances, long_enough = [], []
    for table in tables:
        departure, months = table.weather - table.climate, table.records.dates.astype("datetime64[M]")
        month_count, season_count = len(np.unique(months)), len(np.unique(calendar_month(months)))
        if month_count >= 24:
            of_month, of_season = group_means(departure, months), group_means(departure, calendar_month(months))
            day = np.mean((departure - of_month) ** 2)
            month = np.mean((of_month - of_season) ** 2) * month_count / (month_count - season_count)
            season = np.var(of_season) - month * season_count / month_count
            variances.append([departure.mean() ** 2, season, month - day * month_count / len(departure), day])
            long_enough.append(table)
    means = np.average(variances, axis=0, weights=station_weights(long_enough))
    return Spreads(*np.sqrt(np.maximum(means, LEAST_SPREAD**2)).round(4).tolist())


def parts_of(table: Table, spreads: Spreads) -> Values:
    """The best linear estimates of the site's part and the season's, and the rest: a column each."""
    departure, dates = table.weather - table.climate, table.records.dates
    month = calendar_month(dates)
    rows = np.bincount(month, minlength=12)
    years = np.bincount(calendar_month(np.unique(dates.astype("datetime64[M]"))), minlength=12)
    means = np.bincount(month, departure, 12) / np.maximum(rows, 1)
    by_chance = spreads.month**2 / np.maximum(years, 1) + spreads.day**2 / np.maximum(rows, 1)
    weights = (rows > 0) / (spreads.season**2 + by_chance * (table.step != "long_term"))
    site = weights @ means / (weights.sum() + spreads.site**-2)
    season = on_rows(spreads.season**2 * weights * (means - site), table.records)
    return np.column_stack([np.full(len(dates), site), season, departure - site - season])


def shares_of(tables: list[Table], parts: list[Values]) -> Values:
    """Of each part, the share that measurements bear out, by least squares in H."""
    moments = []
    for table, own in zip(tables, parts, strict=True):
        both = np.column_stack([own, table.measured - table.climate]) * table.records.columns["h0"][:, None]
        moments.append(both.T @ both / len(both))
    weights = crowding = station_weights(tables)
    for _ in range(REWEIGHTINGS):
        total = np.tensordot(weights, moments, axes=1)
        shares = np.linalg.solve(total[:3, :3], total[:3, 3])
        to_error = np.append(-shares, 1)
        weights = crowding / (USUAL_ERROR**2 + np.array(moments) @ to_error @ to_error)
    return np.asarray(shares.round(2))
