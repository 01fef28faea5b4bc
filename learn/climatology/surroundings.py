"""What the land mask and the stations tell of a site. src/atlas/ computes the same."""

from dataclasses import replace

import numpy as np
from stations import Values

from climatology.sources import Mask, Sites

# Cells of half a degree, to where the weight of a cell has fallen to 0.
SEA_CELLS = 6
# Few stations have more sea around them, so the trend is not carried further.
MOST_SEA = 0.75
# Stations nearer than about this weigh alike in a guess of the elevation.
ELEVATION_KM = 10


def sea_share(land: Mask, latitude: float, longitude: float) -> float:
    row, column = 2 * (latitude + 90) - 0.5, 2 * (longitude + 180) - 0.5
    rows, columns = (int(np.floor(own)) + np.arange(1 - SEA_CELLS, SEA_CELLS + 1) for own in (row, column))
    weights = np.outer(SEA_CELLS - abs(rows - row), SEA_CELLS - abs(columns - column))
    return float(np.average(~land[np.ix_(np.clip(rows, 0, 359), columns % 720)], weights=weights))


def maritime(land: Mask, sites: Sites) -> Values:
    """0 inland, and most on a tropical islet. Warm land makes clouds that a cell of mostly sea averages away."""
    shares = [sea_share(land, *position) for position in zip(sites.latitude, sites.longitude, strict=True)]
    return np.asarray(np.minimum(shares, MOST_SEA) * np.cos(np.radians(sites.latitude)) ** 2)


def with_elevations(sites: Sites, stations: Sites) -> Sites:
    """An unknown elevation is that of the stations around, by the inverse fourth power of their distance."""
    known, is_unknown = stations.only(np.isfinite(stations.elevation)), np.isnan(sites.elevation)
    weights = (sites.only(is_unknown).km_to(known) ** 2 + ELEVATION_KM**2) ** -2.0
    elevation = sites.elevation.copy()
    elevation[is_unknown] = weights @ known.elevation / weights.sum(axis=1)
    return replace(sites, elevation=elevation)
