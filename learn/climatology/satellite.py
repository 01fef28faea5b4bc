"""The satellite's climate at any position."""

import numpy as np
from numpy.typing import NDArray
from stations import Values

from climatology.sources import Sites
from climatology.year import DIM_H0, monthly_sun_at


def monthly_sun(sites: Sites, name: str) -> Values:
    """`h0` or `day_length`, by site and month."""
    return np.array([monthly_sun_at(latitude, name) for latitude in sites.latitude])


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
