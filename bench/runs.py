"""Runs the command on a station's records, for the benchmarks that use CLEARNESS_DATA/world."""

import csv
import io
import json
import subprocess
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from stations import Records, Station, Values

TEMPERATURE = ("tmax", "tmin")
ALL_WEATHER = ("tmax", "tmin", "sunshine", "rh", "cloud", "rain")
HEADERS = {
    "tmax": "tmax (C)",
    "tmin": "tmin (C)",
    "sunshine": "sunshine (h/day)",
    "rh": "rh (%)",
    "cloud": "cloud (oktas)",
    "rain": "rain (mm/day)",
    "radiation": "radiation (MJ/m2/day)",
}


@dataclass(frozen=True)
class Estimates:
    """One value for each row given, NaN where there is none."""

    values: Values
    lower: Values
    upper: Values
    model: str

    def rmse(self, records: Records) -> float:
        return float(np.sqrt(np.nanmean((self.values - records.columns["radiation"]) ** 2)))

    def coverage(self, records: Records) -> float:
        measured = records.columns["radiation"]
        is_within = (self.lower <= measured) & (measured <= self.upper)
        return 100 * float(is_within[np.isfinite(measured + self.values)].mean())


def with_column(records: Records, name: str, values: Values) -> Records:
    return replace(records, columns=records.columns | {name: values})


def measured_on(records: Records, rows: np.typing.NDArray[np.bool_]) -> Records:
    return with_column(records, "radiation", np.where(rows, records.columns["radiation"], np.nan))


@dataclass(frozen=True)
class Command:
    path: Path
    # Holds the weights learnt without each region; `None` leaves the command its own.
    weights: Path | None = None
    # Writes the twelve months with no year, as long-term means.
    omits_years: bool = False

    def dates(self, records: Records) -> list[str]:
        return [date[-2:] if self.omits_years else date for date in records.dates.astype(str)]

    def table(self, records: Records, names: tuple[str, ...]) -> str:
        names = tuple(name for name in names if np.isfinite(records.columns[name]).any())
        cells = [self.dates(records), *(np.char.mod("%.3f", records.columns[name]) for name in names)]
        headers = ["month" if self.omits_years else "date", *(HEADERS[name] for name in names)]
        lines = [",".join(headers), *map(",".join, zip(*cells, strict=True))]
        return "\n".join(lines).replace("nan", "")

    def run(self, action: str, station: Station, records: Records, names: tuple[str, ...], *options: str) -> str:
        call = [str(self.path), action, "-", f"--lat={records.latitude}", *options]
        if np.isfinite(records.elevation):
            call.append(f"--elevation={records.elevation}")
        if self.weights:
            call.append(f"--world-weights={self.weights / station.region}.json")
        table = self.table(records, names)
        return subprocess.run(call, input=table, capture_output=True, text=True, check=True).stdout

    def estimate(self, station: Station, records: Records, names: tuple[str, ...], *options: str) -> Estimates:
        rows = list(csv.DictReader(io.StringIO(self.run("estimate", station, records, names, *options))))
        by_date = {row["date"]: row for row in rows}

        def column(name: str) -> Values:
            return np.array([float(by_date.get(date, {}).get(name) or "nan") for date in self.dates(records)])

        return Estimates(column("estimate"), column("lower"), column("upper"), rows[0]["model"])

    def notices(self, station: Station, records: Records, kind: str) -> list[str]:
        """The texts of one kind, after a quick fit."""
        names = (*ALL_WEATHER, "radiation")
        fit = json.loads(self.run("fit", station, records, names, "--json", "--model=hargreaves-samani"))
        return [notice["text"] for notice in fit["notices"] if notice["kind"] == kind]


def print_table(headings: list[str], rows: list[list[str]]) -> None:
    rule = ["---", *["--:"] * (len(headings) - 1)]
    print(f"| {' | '.join(headings)} |\n|{'|'.join(rule)}|")
    for row in rows:
        print(f"| {' | '.join(row)} |")
    print(flush=True)
