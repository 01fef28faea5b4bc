"""The files of CLEARNESS_DATA/atlas, and the stations of CLEARNESS_DATA/world as long-term means."""

import csv
import gzip
from dataclasses import astuple, dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.spatial.distance import cdist
from stations import DAYS_FOR_A_MONTH, VARIABLES, Records, Station, Values, read_stations

from climatology.year import YEAR, calendar_month, monthly_sun_at

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
EARTH_RADIUS_KM = 6371
# A daily record with fewer calendar months tells too little of the year.
LEAST_MONTHS = 8

Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class Sites:
    """Degrees, north and east positive, and metres with NaN for unknown."""

    latitude: Values
    longitude: Values
    elevation: Values

    def __len__(self) -> int:
        return len(self.latitude)

    def only(self, wanted: Mask) -> "Sites":
        return Sites(self.latitude[wanted], self.longitude[wanted], self.elevation[wanted])

    def and_then(self, others: "Sites") -> "Sites":
        return Sites(*np.hstack([astuple(self), astuple(others)]))

    def points(self) -> Values:
        north, east = np.radians(self.latitude), np.radians(self.longitude)
        return np.column_stack([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)])

    def km_to(self, others: "Sites") -> Values:
        """Straight through the Earth, which at 2,000 km is 0.4 % short."""
        return np.asarray(EARTH_RADIUS_KM * cdist(self.points(), others.points()))

    def metres_to(self, others: "Sites") -> Values:
        return np.asarray(abs(self.elevation[:, None] - others.elevation))


@dataclass(frozen=True)
class Normals:
    sites: Sites
    countries: list[str]
    # Hours a day, by site and month.
    sunshine: Values


@dataclass(frozen=True)
class Measured:
    """A station's long-term means of radiation and weather."""

    id: str
    source: str
    country: str
    longitude: float
    may_be_learnt: bool
    is_doubtful: bool
    # Twelve rows, with NaN for a month that it lacks.
    means: Records
    # Its daily record, if it is one of CLEARNESS_DATA/world.
    daily: Station | None = None


def read_rows(path: Path) -> list[dict[str, str]]:
    with gzip.open(path, "rt", encoding="utf-8") if path.suffix == ".gz" else path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def column(rows: list[dict[str, str]], name: str) -> Values:
    return np.array([float(row[name] or "nan") for row in rows])


def sites_of(rows: list[dict[str, str]]) -> Sites:
    return Sites(column(rows, "lat"), column(rows, "lon"), column(rows, "elevation"))


def read_satellite(folder: Path) -> Values:
    """MJ/m² per day, by degree of latitude from the south pole, degree of longitude from 180° W, and month."""
    table = np.loadtxt(folder / "satellite.csv.gz", delimiter=",", skiprows=1)
    grid = np.zeros((180, 360, 12))
    grid[(table[:, 0] + 90).astype(int), (table[:, 1] + 180).astype(int)] = table[:, 2:]
    return grid


def read_normals(folder: Path) -> Normals:
    rows = read_rows(folder / "sunshine.csv")
    sunshine = np.column_stack([column(rows, month) for month in MONTHS])
    return Normals(sites_of(rows), [row["country"] for row in rows], sunshine)


def twelve_means(site: dict[str, str], columns: dict[str, Values]) -> Records:
    latitude = float(site["lat"])
    sun = {name: monthly_sun_at(latitude, name) for name in ("h0", "day_length", "day_of_year")}
    sunshine = np.minimum(columns["sunshine"], sun["day_length"])
    return Records(latitude, float(site["elevation"] or "nan"), YEAR, columns | sun | {"sunshine": sunshine})


def read_measured(folder: Path) -> list[Measured]:
    rows, stations = read_rows(folder / "measured.csv"), []
    for start in range(0, len(rows), 12):
        site, months = rows[start], rows[start : start + 12]
        means = twelve_means(site, {name: column(months, name) for name in VARIABLES})
        names = site["station"], site["source"], site["country"]
        stations.append(Measured(*names, float(site["lon"]), site["learn"] == "yes", False, means))
    return stations


def calendar_means(days: Records, name: str) -> Values:
    month, values = calendar_month(days.dates), days.columns[name]
    count = np.bincount(month, np.isfinite(values), 12)
    return np.asarray(
        np.bincount(month, np.nan_to_num(values), 12) / np.where(count >= DAYS_FOR_A_MONTH, count, np.nan)
    )


def read_world(folder: Path) -> list[Measured]:
    stations = []
    for site, daily in zip(read_rows(folder / "index.csv"), read_stations(folder), strict=True):
        means = twelve_means(site, {name: calendar_means(daily.days, name) for name in VARIABLES})
        names = daily.id, "world", site["country"]
        stations.append(Measured(*names, float(site["lon"]), daily.may_be_learnt, not daily.is_measured, means, daily))
    return stations


def may_teach(station: Measured) -> bool:
    return station.may_be_learnt and np.isfinite(station.means.columns["radiation"]).sum() >= LEAST_MONTHS


def sites_of_measured(stations: list[Measured]) -> Sites:
    return Sites(*np.array([[own.means.latitude, own.longitude, own.means.elevation] for own in stations]).T)


def read_land(folder: Path, stations: Sites) -> Mask:
    """By half degree. The terrain lacks small islands, so the cells of towns and stations are added."""
    land = np.zeros((360, 720), dtype=bool)
    terrain, towns = (sites_of(read_rows(folder / name)) for name in ("terrain.csv.gz", "places.csv.gz"))
    for sites in (terrain, towns, stations):
        rows = np.minimum((2 * (sites.latitude + 90)).astype(int), 359)
        land[rows, (2 * (sites.longitude + 180)).astype(int) % 720] = True
    # The terrain stops at 85° S.
    land[:10] = True
    return land
