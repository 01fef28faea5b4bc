"""Counts the warnings of a changed record, a slip, computed radiation and a wrong site: as they are, and planted."""

import argparse
import csv
from collections.abc import Callable
from pathlib import Path

import numpy as np
from runs import Command, print_table, with_column
from site_warnings import Table, print_site_warnings
from stations import Records, Station, Values, read_stations

MONTH_NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split()
# From each row's place in its record, 0 to 1, to what it is multiplied by.
CHANGES: dict[str, tuple[str, Callable[[Values], Values]]] = {
    "Radiation steps down 15 %": ("radiation", lambda place: np.where(place > 0.6, 0.85, 1)),
    "Radiation drifts down 20 %": ("radiation", lambda place: 1 - 0.2 * place),
    "Sunshine steps down 25 %": ("sunshine", lambda place: np.where(place > 0.6, 0.75, 1)),
}


def tally(name: str, warned: list[bool]) -> list[str]:
    return [name, str(len(warned)), str(sum(warned))]


def changes(command: Command, stations: list[Station]) -> list[list[str]]:
    """At the stations with three years or more."""
    stations = [station for station in stations if np.isfinite(station.months.columns["radiation"]).sum() >= 36]
    untouched = [command.notices(station, station.days, "record-changed") for station in stations]
    rows = [tally("A change, records as they are", [bool(texts) for texts in untouched])]
    quiet = [station for station, texts in zip(stations, untouched, strict=True) if not texts]
    for name, (variable, factor) in CHANGES.items():
        warned = []
        for station in (station for station in quiet if np.isfinite(station.days.columns[variable]).mean() > 0.8):
            values = station.days.columns[variable]
            changed = with_column(station.days, variable, values * factor(np.linspace(0, 1, len(values))))
            warned.append(
                any(f"the {variable}" in text.lower() for text in command.notices(station, changed, "record-changed"))
            )
        rows.append(tally(name, warned))
    return rows


def first_year(months: Records) -> Records | None:
    complete = np.flatnonzero(np.isfinite(months.columns["radiation"] + months.columns["tmax"]))
    serials = months.dates.astype(int)
    starts = [at for at in range(len(complete) - 11) if serials[complete[at + 11]] - serials[complete[at]] == 11]
    return months.rows(np.isin(np.arange(len(serials)), complete[starts[0] : starts[0] + 12])) if starts else None


def slips(command: Command, stations: list[Station]) -> list[list[str]]:
    years = [(station, year) for station in stations if (year := first_year(station.months))]
    rows = [
        tally(f"{name}, twelve months as they are", [bool(command.notices(*case, kind)) for case in years])
        for name, kind in (("Computed radiation", "radiation-computed"), ("A slip", "suspect-value"))
    ]
    slipped: dict[str, tuple[str, Callable[[float], float]]] = {
        "One month's radiation 30 % low": ("radiation", lambda value: 0.7 * value),
        "One month's Tmax 9 °C high": ("tmax", lambda value: value + 9),
    }
    for name, (variable, slip) in slipped.items():
        warned = []
        for number, (station, year) in enumerate(years):
            values, row = year.columns[variable].copy(), number % 12
            values[row] = slip(values[row])
            texts = command.notices(station, with_column(year, variable, values), "suspect-value")
            warned.append(any(MONTH_NAMES[year.dates[row].astype(int) % 12] in text for text in texts))
        rows.append(tally(name, warned))
    return rows


def sites(command: Path, world: Path, atlas: Path) -> None:
    """At every station, whether or not its radiation is known to be sound."""
    with (world / "index.csv").open() as file:
        longitudes = {row["id"]: float(row["lon"]) for row in csv.DictReader(file)}
    days, years, months = [], [], []
    for number, station in enumerate(read_stations(world)):
        days.append(Table.of(station.days, longitudes[station.id]))
        if year := first_year(station.months):
            years.append(Table.of(year, longitudes[station.id]))
            in_month = station.days.dates.astype("datetime64[M]") == year.dates[number % 12]
            months.append(Table.of(station.days.rows(in_month), longitudes[station.id]))
    print_site_warnings(command, atlas, days, years, months)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("command", "world", "atlas"):
        parser.add_argument(name, type=Path)
    arguments = parser.parse_args()
    command = Command(arguments.command)
    stations = [station for station in read_stations(arguments.world) if station.is_measured]
    print_table(
        ["Warning or planted fault", "Records", "Warned"], changes(command, stations) + slips(command, stations)
    )
    sites(arguments.command, arguments.world, arguments.atlas)


if __name__ == "__main__":
    main()
