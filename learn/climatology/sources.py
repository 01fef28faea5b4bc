"""The files of CLEARNESS_DATA/atlas."""

import csv
import gzip
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from stations import Values

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")

Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class Sites:
    """Degrees, north and east positive, and metres with NaN for unknown."""

    latitude: Values
    longitude: Values
    elevation: Values

    def only(self, wanted: Mask) -> "Sites":
        return Sites(self.latitude[wanted], self.longitude[wanted], self.elevation[wanted])


@dataclass(frozen=True)
class Normals:
    sites: Sites
    # Hours a day, by site and month.
    sunshine: Values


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
    return Normals(sites_of(rows), np.column_stack([column(rows, month) for month in MONTHS]))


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
