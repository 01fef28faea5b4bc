"""Counts the warnings of a wrong position or level: at stations' own positions, and with a slip of typing planted."""

import csv
import json
import subprocess
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path

import numpy as np
from runs import HEADERS, print_table
from stations import Records, Values

Position = tuple[float, float]

OF_POSITION = {"latitude-unsuited", "position-at-sea", "position-unsuited"}
# The reader's own, which count where a slip is planted.
OF_READER = {"seasons-reversed", "sun-outdone"}
# A slip that moves a station less than this many degrees changes little, and is not planted.
LEAST_MOVE = 3
# Slips are planted at no more than about this many records of a set.
MOST_PLANTED = 250
# `None` where the slip cannot be made. A latitude under 20° cannot be told from a tenth of it by its seasons.
POINT_SLIPS: dict[str, Callable[[float, float], Position | None]] = {
    "Latitude ÷ 10, from 20°": lambda north, east: (north / 10, east) if abs(north) >= 20 else None,
    "Latitude × 10, to 25° or more": lambda north, east: (north * 10, east) if 2.5 <= abs(north) <= 9 else None,
}
SIGN_SLIPS: dict[str, Callable[[float, float], Position | None]] = {
    "Latitude's sign": lambda north, east: (-north, east),
    "The same, within 10°": lambda north, east: (-north, east) if abs(north) < 10 else None,
    "Longitude's sign": lambda north, east: (north, -east),
    "Swapped": lambda north, east: (east, north) if abs(east) <= 90 else None,
}
FACTORS = (0.5, 0.7, 0.8, 1.3)


@dataclass(frozen=True)
class Table:
    position: Position
    dates: list[str]
    columns: dict[str, Values]

    @staticmethod
    def of(records: Records, longitude: float) -> "Table":
        return Table((records.latitude, longitude), list(records.dates.astype(str)), records.columns)

    def only(self, *names: str) -> "Table | None":
        """`None` unless each has a value in twelve rows."""
        if not all(name in self.columns and np.isfinite(self.columns[name]).sum() >= 12 for name in names):
            return None
        return replace(self, columns={name: self.columns[name] for name in names})


def twelve_months(row: dict[str, str], columns: dict[str, list[str]]) -> Table:
    values = {name: np.array([float(cell or "nan") for cell in cells]) for name, cells in columns.items()}
    return Table((float(row["lat"]), float(row["lon"])), [f"{month:02}" for month in range(1, 13)], values)


def read_normals(atlas: Path) -> tuple[list[Table], list[Table]]:
    """Those of measured.csv and of sunshine.csv."""
    with (atlas / "measured.csv").open() as file:
        stations = [
            list(rows) for _, rows in groupby(csv.DictReader(file), lambda row: (row["source"], row["station"]))
        ]
    names = ("tmax", "tmin", "sunshine", "radiation")
    measured = [twelve_months(rows[0], {name: [row[name] for row in rows] for name in names}) for rows in stations]
    with (atlas / "sunshine.csv").open() as file:
        return measured, [twelve_months(row, {"sunshine": list(row.values())[-12:]}) for row in csv.DictReader(file)]


def kinds(command: Path, table: Table, position: Position, has_longitude: bool) -> set[str]:
    cells = [table.dates, *(np.char.mod("%.3f", values) for values in table.columns.values())]
    lines = [",".join(["date", *(HEADERS[name] for name in table.columns)]), *map(",".join, zip(*cells, strict=True))]
    call = [str(command), "fit", "-", "--json", f"--lat={position[0]:.4f}"]
    call += [f"--model={model}" for model in ("angstrom@fao56", "hargreaves-samani@fao56-inland", "climatology")]
    if has_longitude:
        call.append(f"--lon={position[1]:.4f}")
    run = subprocess.run(call, input="\n".join(lines).replace("nan", ""), capture_output=True, text=True, check=False)
    if run.returncode != 0:
        return {"refusal"}
    return {notice["kind"] for notice in json.loads(run.stdout)["notices"]}


def share(warned: list[bool]) -> str:
    return f"{sum(warned)} of {len(warned)}" if warned else ""


def thinned(tables: list[Table]) -> list[Table]:
    return tables[:: -(-len(tables) // MOST_PLANTED)]


def positions(command: Path, name: str, tables: list[Table], has_longitude: bool) -> list[str]:
    row = [name, share([bool(kinds(command, own, own.position, has_longitude) & OF_POSITION) for own in tables])]
    for slip in (POINT_SLIPS | SIGN_SLIPS if has_longitude else POINT_SLIPS).values():
        warned = []
        for table in thinned(tables):
            wrong = slip(*table.position)
            if wrong and max(abs(np.subtract(wrong, table.position))) >= LEAST_MOVE:
                warned.append(bool(kinds(command, table, wrong, has_longitude) & (OF_POSITION | OF_READER)))
        row.append(share(warned))
    return row


def levels(command: Path, name: str, tables: list[Table]) -> list[str]:
    def is_warned(table: Table, factor: float) -> bool:
        scaled = replace(table, columns={"radiation": factor * table.columns["radiation"]})
        return "far-from-atlas" in kinds(command, scaled, table.position, True)

    planted = [share([is_warned(table, factor) for table in thinned(tables)]) for factor in FACTORS]
    return [name, share([is_warned(table, 1) for table in tables]), *planted]


def print_site_warnings(command: Path, atlas: Path, days: list[Table], years: list[Table], months: list[Table]) -> None:
    """The last three are of the world's stations: all their days, twelve of their months, and the days of one month."""

    def having(tables: list[Table], *names: str) -> list[Table]:
        return [own for table in tables if (own := table.only(*names))]

    measured, sunshine = read_normals(atlas)
    sets = {
        "Twelve means: temperature": having(measured, "tmax", "tmin"),
        "Twelve means: radiation": having(measured, "radiation"),
        "Twelve means: sunshine": having(sunshine, "sunshine"),
        "One year's months: temperature": having(years, "tmax", "tmin"),
        "One year's months: temperature and radiation": having(years, "tmax", "tmin", "radiation"),
        "Days: temperature and radiation": having(days, "tmax", "tmin", "radiation"),
    }
    rows = [positions(command, name, tables, False) for name, tables in sets.items()]
    print_table(["With a latitude alone", "Right", *POINT_SLIPS], rows)
    rows = [positions(command, name, tables, True) for name, tables in sets.items()]
    print_table(["With a longitude too", "Right", *POINT_SLIPS, *SIGN_SLIPS], rows)
    records = {"Twelve means": measured, "Days": days, "One year's months": years, "One month's days": months}
    rows = [levels(command, name, having(tables, "radiation")) for name, tables in records.items()]
    print_table(["Radiation far from the atlas", "As measured", *(f"× {factor}" for factor in FACTORS)], rows)
