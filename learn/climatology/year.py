"""The months of an ordinary year."""

from functools import cache

import numpy as np
from numpy.typing import NDArray
from stations import Dates, Records, Values, sun

YEAR = np.arange("2001-01", "2002-01", dtype="datetime64[M]")
DAYS = np.arange("2001-01-01", "2002-01-01", dtype="datetime64[D]")
MONTH_OF_DAY = DAYS.astype("datetime64[M]").astype(int) % 12
DAYS_IN_MONTH = np.bincount(MONTH_OF_DAY)
# MJ/m² per day. Below it, rounding and twilight spoil H/H0.
DIM_H0 = 3.0


@cache
def monthly_sun_at(latitude: float, name: str) -> Values:
    """The twelve means of one of `sun`'s columns."""
    return np.asarray(np.bincount(MONTH_OF_DAY, sun(latitude, DAYS)[name]) / DAYS_IN_MONTH)


def yearly_mean(values: Values, h0: Values) -> Values:
    """Along the last axis, of the months that are known. Each weighs as its H0, as it does in the year's radiation."""
    weights = h0 * np.isfinite(values)
    return np.asarray((np.nan_to_num(values) * weights).sum(axis=-1) / weights.sum(axis=-1))


def calendar_month(dates: Dates) -> NDArray[np.int64]:
    """From 0."""
    return np.asarray(dates.astype("datetime64[M]").astype(int) % 12)


@cache
def smoothing(latitude: float) -> Values:
    """Takes twelve means of K to 365 days that are linear between the months' middles, and keep the means of H."""
    middles = np.cumsum(DAYS_IN_MONTH) - DAYS_IN_MONTH / 2
    lines = np.column_stack([np.interp(np.arange(365) + 0.5, middles, unit, period=365) for unit in np.eye(12)])
    weights = (MONTH_OF_DAY == np.arange(12)[:, None]) * np.maximum(sun(latitude, DAYS)["h0"], DIM_H0)
    return np.asarray(lines @ np.linalg.inv(weights @ lines / weights.sum(axis=1, keepdims=True)))


def on_rows(months: Values, records: Records) -> Values:
    """Twelve means of K on each row. 29 February is as the 28th."""
    month = calendar_month(records.dates)
    if not records.is_daily:
        return months[month]
    day = (records.dates - records.dates.astype("datetime64[M]")).astype(int)
    day_of_year = (np.cumsum(DAYS_IN_MONTH) - DAYS_IN_MONTH)[month] + np.minimum(day, DAYS_IN_MONTH[month] - 1)
    return np.asarray((smoothing(records.latitude) @ months)[day_of_year])
