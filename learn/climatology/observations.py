"""What the ground says of the satellite: its K less the satellite's, from sunshine normals and measured radiation."""

import re
from dataclasses import dataclass

import numpy as np
from scipy.sparse.csgraph import connected_components
from stations import Values

from climatology.satellite import clearness_at, monthly_sun
from climatology.sources import Mask, Measured, Normals, Sites, sites_of_measured
from climatology.year import DIM_H0

# Normals as close as this are one site's, from two periods.
SAME_SITE_KM = 8
SAME_SITE_METRES = 150
# In shorter days, the sun is too low to burn a recorder's card.
LEAST_DAY_LENGTH = 3
# The starts of names that the two periods give one country.
SAME_COUNTRY = {"ivory": "coted", "korea": "repko", "frpol": "frenc", "laope": "laos"}


@dataclass(frozen=True)
class Observations:
    """The sunshine normals, and after them the stations that measure radiation."""

    sites: Sites
    is_sunshine: Mask
    is_doubtful: Mask
    # The stations of a network share instruments and habits, and so an error.
    networks: list[str]
    # K on the ground less the satellite's, by site and month, with NaN for unknown.
    residuals: Values


def country_key(name: str) -> str:
    """The same for a country's spellings. Five letters tell most countries apart."""
    letters = re.sub("[^a-z]", "", name.lower().removeprefix("the "))
    if letters.startswith(("united", "south", "niger", "austr")):
        return letters[:8]
    return SAME_COUNTRY.get(letters[:5], letters[:5])


def merged(normals: Normals) -> Normals:
    """With one row a site, the mean of its periods."""
    sites = normals.sites
    is_same = (sites.km_to(sites) < SAME_SITE_KM) & ~(sites.metres_to(sites) > SAME_SITE_METRES)
    count, site_of = connected_components(is_same)
    first = np.unique(site_of, return_index=True)[1]
    sunshine = np.array([normals.sunshine[site_of == site].mean(axis=0) for site in range(count)])
    kept = Sites(sites.latitude[first], sites.longitude[first], sites.elevation[first])
    return Normals(kept, [normals.countries[row] for row in first], sunshine)


def network_of(station: Measured) -> str:
    """Each FLUXNET tower has its own team and sensors."""
    return station.id if station.source == "fluxnet2015" else f"{station.source} {station.country}"


def measured_clearness(station: Measured) -> Values:
    columns = station.means.columns
    return np.asarray(columns["radiation"] / np.where(columns["h0"] > DIM_H0, columns["h0"], np.nan))


def observe(grid: Values, normals: Normals, measured: list[Measured]) -> Observations:
    normals = merged(normals)
    day_length = monthly_sun(normals.sites, "day_length")
    relative_sunshine = normals.sunshine / np.where(day_length > LEAST_DAY_LENGTH, day_length, np.nan)
    on_ground = np.vstack([0.25 + 0.5 * np.minimum(relative_sunshine, 1), *map(measured_clearness, measured)])
    sites = normals.sites.and_then(sites_of_measured(measured))
    return Observations(
        sites=sites,
        is_sunshine=np.arange(len(sites)) < len(normals.sites),
        is_doubtful=np.array([False] * len(normals.sites) + [station.is_doubtful for station in measured]),
        networks=[*map(country_key, normals.countries), *map(network_of, measured)],
        residuals=on_ground - clearness_at(grid, sites),
    )
