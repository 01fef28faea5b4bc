"""The satellite's climate at any position."""

from functools import cache

import numpy as np
from numpy.typing import NDArray
from stations import Values, sun

from climatology.sources import Sites

DAYS = np.arange("2001-01-01", "2002-01-01", dtype="datetime64[D]")
MONTH_OF_DAY = DAYS.astype("datetime64[M]").astype(int) % 12
DAYS_IN_MONTH = np.bincount(MONTH_OF_DAY)
# MJ/m² per day. Below it, rounding and twilight spoil H/H0.
DIM_H0 = 3.0


@cache
def monthly_mean(latitude: float, name: str) -> Values:
    return np.asarray(np.bincount(MONTH_OF_DAY, sun(latitude, DAYS)[name]) / DAYS_IN_MONTH)


def monthly_sun(sites: Sites, name: str) -> Values:
    """`h0` or `day_length`, by site and month."""
    return np.array([monthly_mean(latitude, name) for latitude in sites.latitude])


def radiation_at(grid: Values, sites: Sites) -> Values:
    """Bilinear between the centres of the cells, and never above H0."""
    row, column = np.clip(sites.latitude + 89.5, 0, 179), sites.longitude + 179.5
    south, west = np.minimum(row.astype(int), 178), np.floor(column).astype(int)
    up, across = (row - south)[:, None], (column - west)[:, None]

    def along(rows: NDArray[np.int64]) -> Values:
        return np.asarray((1 - across) * grid[rows, west % 360] + across * grid[rows, (west + 1) % 360])

    return np.asarray(np.minimum((1 - up) * along(south) + up * along(south + 1), monthly_sun(sites, "h0")))


def clearness_at(grid: Values, sites: Sites) -> Values:
    """H/H0, which passes into the year's as the polar night comes."""
    radiation, h0 = radiation_at(grid, sites), monthly_sun(sites, "h0")
    of_year = radiation.sum(axis=1, keepdims=True) / h0.sum(axis=1, keepdims=True)
    return np.asarray((radiation + np.maximum(DIM_H0 - h0, 0) * of_year) / np.maximum(h0, DIM_H0))
