"""The stations of CLEARNESS_DATA/world, as days and as months."""

import csv
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Values = NDArray[np.float64]
Dates = NDArray[np.datetime64]

VARIABLES = ("tmax", "tmin", "sunshine", "rh", "cloud", "rain", "radiation")
DAYS_FOR_A_MONTH = 20


@dataclass(frozen=True)
class Records:
    """Rows in date order and in the standard units, with NaN for missing."""

    latitude: float
    elevation: float
    dates: Dates
    # VARIABLES, and h0, day_length and day_of_year.
    columns: dict[str, Values]

    @property
    def is_daily(self) -> bool:
        return self.dates.dtype == np.dtype("datetime64[D]")

    def rows(self, wanted: NDArray[np.bool_]) -> "Records":
        columns = {name: values[wanted] for name, values in self.columns.items()}
        return replace(self, dates=self.dates[wanted], columns=columns)


@dataclass(frozen=True)
class Station:
    id: str
    region: str
    # Its radiation is known to come from a sound instrument.
    is_measured: bool
    may_be_learnt: bool
    days: Records
    months: Records


def day_of_year(days: Dates) -> Values:
    return np.asarray((days - days.astype("datetime64[Y]")).astype(float) + 1)


def sun(latitude: float, days: Dates) -> dict[str, Values]:
    """FAO-56, equations 21 to 25 and 34."""
    phi, day = np.radians(latitude), day_of_year(days)
    declination = 0.409 * np.sin(2 * np.pi * day / 365 - 1.39)
    sunset = np.arccos(np.clip(-np.tan(phi) * np.tan(declination), -1, 1))
    height = sunset * np.sin(phi) * np.sin(declination) + np.cos(phi) * np.cos(declination) * np.sin(sunset)
    h0 = 24 * 60 / np.pi * 0.0820 * (1 + 0.033 * np.cos(2 * np.pi * day / 365)) * height
    return {"h0": np.maximum(h0, 0), "day_length": 24 / np.pi * sunset, "day_of_year": day}


def read_days(path: Path, latitude: float, elevation: float) -> Records:
    """Values that cannot be are left out, as the product leaves them out."""
    with path.open() as file:
        rows = list(csv.DictReader(file))
    dates = np.array([row["date"] for row in rows], dtype="datetime64[D]")
    columns = {name: np.array([float(row.get(name) or "nan") for row in rows]) for name in VARIABLES}
    columns |= sun(latitude, dates)
    is_swapped = columns["tmax"] < columns["tmin"]
    columns["tmax"][is_swapped] = columns["tmin"][is_swapped] = np.nan
    columns["radiation"][(columns["radiation"] <= 0) | (columns["radiation"] > columns["h0"])] = np.nan
    columns["sunshine"][columns["sunshine"] > columns["day_length"] + 0.5] = np.nan
    columns["sunshine"] = np.minimum(columns["sunshine"], columns["day_length"])
    columns["rh"] = np.minimum(columns["rh"], 100)
    return Records(latitude, elevation, dates, columns)


def monthly_means(days: Records) -> Records:
    months, month_of_row = np.unique(days.dates.astype("datetime64[M]"), return_inverse=True)
    columns = {}
    for name in VARIABLES:
        values = days.columns[name]
        count = np.bincount(month_of_row, np.isfinite(values))
        total = np.bincount(month_of_row, np.nan_to_num(values))
        columns[name] = total / np.where(count >= DAYS_FOR_A_MONTH, count, np.nan)
    suns = [sun(days.latitude, np.arange(month, month + 1, dtype="datetime64[D]")) for month in months]
    for name in suns[0]:
        columns[name] = np.array([of_month[name].mean() for of_month in suns])
    return Records(days.latitude, days.elevation, months, columns)


def read_stations(folder: Path) -> list[Station]:
    stations = []
    with (folder / "index.csv").open() as file:
        for row in csv.DictReader(file):
            path = folder / "stations" / f"{row['id']}.csv"
            days = read_days(path, float(row["lat"]), float(row["elevation"] or "nan"))
            is_measured, may_be_learnt = row["quality"] == "measured", row["learn"] == "yes"
            stations.append(Station(row["id"], row["region"], is_measured, may_be_learnt, days, monthly_means(days)))
    return stations
