"""Scores `stations --estimate` on each region's stations, with the radiation of most of them hidden."""

import argparse
import csv
import io
import os
import subprocess
import tempfile
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from climatology.building import Builder
from runs import ALL_WEATHER, TEMPERATURE, Command, print_table
from stations import DAYS_FOR_A_MONTH, Records, Station, Values, read_stations

SHIPPED = Path(__file__).parent.parent / "static" / "data" / "atlas.bin"
# Each station's last years alone are used, to keep the run short.
YEARS = 5
WEATHER = {"all weather": ALL_WEATHER, "temperature": TEMPERATURE}


@dataclass(frozen=True)
class Result:
    """At one hidden station: mean squares in (MJ/m² per day)², and the share of rows covered."""

    of_rows: float
    of_months: float
    covered: float
    # That of most of its rows.
    method: str


def mean_square_of_months(records: Records, errors: Values) -> float:
    if not records.is_daily:
        return float(np.nanmean(errors**2))
    known = np.isfinite(errors)
    _, month, days = np.unique(records.dates[known].astype("datetime64[M]"), return_inverse=True, return_counts=True)
    means = (np.bincount(month, errors[known]) / days)[days >= DAYS_FOR_A_MONTH]
    return float(np.mean(means**2)) if len(means) else np.nan


def result_of(records: Records, by_date: dict[str, list[str]]) -> Result | None:
    rows = [by_date[date] for date in records.dates.astype(str) if date in by_date]
    records = records.rows(np.array([date in by_date for date in records.dates.astype(str)]))
    estimate, lower, upper = np.array([[cell or "nan" for cell in row[3:6]] for row in rows], dtype=float).T
    measured = records.columns["radiation"]
    errors = estimate - measured
    if not np.isfinite(errors).any():
        return None
    covered = ((lower <= measured) & (measured <= upper))[np.isfinite(errors)].mean()
    method = Counter(row[6] for row in rows if row[6]).most_common(1)[0][0]
    return Result(float(np.nanmean(errors**2)), mean_square_of_months(records, errors), float(covered), method)


class Network:
    """One region's stations as files, each with and without its radiation."""

    def __init__(
        self, command: Command, stations: list[Station], is_daily: bool, names: tuple[str, ...], folder: Path
    ) -> None:
        self.command, self.folder = command, folder
        self.records = [last_years(station.days if is_daily else station.months) for station in stations]
        has_sound = any(station.is_measured for station in stations)
        self.scored = {index for index, station in enumerate(stations) if station.is_measured or not has_sound}
        for state, columns in {"hidden": names, "shown": (*names, "radiation")}.items():
            (folder / state).mkdir(parents=True)
            for index, records in enumerate(self.records):
                (folder / state / f"Site{index}.csv").write_text(command.table(records, columns))

    def positions(self, longitudes: list[float]) -> str:
        lines = ["name,latitude,longitude,elevation"]
        for index, (own, longitude) in enumerate(zip(self.records, longitudes, strict=True)):
            lines.append(f"Site{index},{own.latitude},{longitude},{own.elevation}".replace("nan", ""))
        return "\n".join(lines)

    def results(self, shown: set[int], longitudes: list[float], options: list[str]) -> dict[int, Result]:
        count = len(self.records)
        files = [self.folder / ("shown" if index in shown else "hidden") / f"Site{index}.csv" for index in range(count)]
        # The measured stations' own models play no part, so one is enough.
        call = [
            str(self.command.path),
            "stations",
            *map(str, files),
            "--estimate",
            "--positions=-",
            "--model=atlas",
            *options,
        ]
        text = subprocess.run(call, input=self.positions(longitudes), capture_output=True, text=True, check=True).stdout
        rows: dict[str, dict[str, list[str]]] = defaultdict(dict)
        for row in csv.reader(io.StringIO(text)):
            rows[row[0]][row[1]] = row
        results = {index: result_of(self.records[index], rows[f"Site{index}"]) for index in self.scored - shown}
        return {index: result for index, result in results.items() if result}


def last_years(records: Records) -> Records:
    years = records.dates.astype("datetime64[Y]")
    return records.rows(years > years[-1] - YEARS)


# For each draw, each hidden station's result beside that of the atlas alone.
Draws = list[list[tuple[Result, Result]]]


def ratio(pairs: list[tuple[Result, Result]]) -> float:
    return float(np.sqrt(sum(own.of_rows for own, _ in pairs) / sum(alone.of_rows for _, alone in pairs)))


def cells_of(draws: Draws, is_daily: bool) -> list[str]:
    pairs = [pair for draw in draws for pair in draw]
    figures = np.array([[[own.of_rows, own.of_months, own.covered] for own in pair] for pair in pairs])
    (rows, months, covered), (rows_alone, months_alone, covered_alone) = np.nanmean(figures, axis=0)
    changed = np.mean([own.method != alone.method for own, alone in pairs])
    return [
        f"{100 * changed:.0f}",
        f"{rows_alone**0.5:.2f}; {rows**0.5:.2f}" if is_daily else "",
        f"{months_alone**0.5:.2f}; {months**0.5:.2f}",
        f"{ratio(pairs):.3f}",
        f"{max(ratio(draw) for draw in draws if draw):.3f}",
        f"{100 * covered_alone:.0f}; {100 * covered:.0f}",
    ]


def build_atlases(data: Path, regions: list[str], folder: Path) -> None:
    """Each without a region's countries, as in atlas.py. They are kept until the atlas that ships changes."""
    stamp = folder / "shipped-atlas"
    if stamp.exists() and stamp.read_bytes() == SHIPPED.read_bytes():
        return
    builder = Builder(data)
    for region in regions:
        stations = [own for own in builder.stations if own.daily and own.daily.region == region]
        (folder / f"{region}.bin").write_bytes(builder.build(builder.radiation_of_countries(stations)))
    stamp.write_bytes(SHIPPED.read_bytes())


def options_without(region: str, folder: Path) -> list[str]:
    """A region with no sound station has no weights of its own."""
    weights = folder / f"{region}.json"
    return [f"--atlas-file={folder / region}.bin", *([f"--world-weights={weights}"] if weights.exists() else [])]


def main(folder: Path) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("command", "data", "weights"):
        parser.add_argument(name, type=Path)
    parser.add_argument("--measured", type=float, default=0.2, help="the share of stations that keep their radiation")
    parser.add_argument("--draws", type=int, default=5)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--no-longitudes", action="store_true", help="the rival is then the worldwide model")
    arguments = parser.parse_args()
    regions = defaultdict(list)
    for station in read_stations(arguments.data / "world"):
        regions[station.region].append(station)
    with (arguments.data / "world" / "index.csv").open() as file:
        east = {row["id"]: np.nan if arguments.no_longitudes else float(row["lon"]) for row in csv.DictReader(file)}
    build_atlases(arguments.data, sorted(regions), arguments.weights)

    def draws_of(network: Network, stations: list[Station], options: list[str]) -> Draws:
        random, count = np.random.default_rng(arguments.seed), round(arguments.measured * len(stations))
        shown = [set(random.permutation(len(stations))[:count].tolist()) for _ in range(arguments.draws)]
        longitudes = [east[station.id] for station in stations]
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            alone, *draws = pool.map(lambda own: network.results(own, longitudes, options), [set(), *shown])
        return [[(result, alone[index]) for index, result in draw.items()] for draw in draws]

    tables, coverages = defaultdict(list), defaultdict(list)
    for step, case in ((step, case) for step in ("Days", "Months") for case in WEATHER):
        for region, stations in sorted(regions.items()):
            own_folder = folder / step / case / region
            network = Network(Command(arguments.command), stations, step == "Days", WEATHER[case], own_folder)
            versions = {"learnt without the region": options_without(region, arguments.weights), "as it ships": []}
            for version, options in versions.items():
                draws = draws_of(network, stations, options)
                count = f"{round(arguments.measured * len(stations))} of {len(stations)}"
                tables[f"{step}, {case}, {version}"].append([region, count, *cells_of(draws, step == "Days")])
                for result, _ in (pair for draw in draws for pair in draw):
                    coverages[f"{step}, {version}: `{result.method}`"].append(result.covered)
    headings = ["Measured", "Changed, %", "RMSE of days", "RMSE of months", "Ratio", "Worst draw", "Covered, %"]
    for title, rows in tables.items():
        print_table([title, *headings], rows)
    rows = [[name, str(len(own)), f"{100 * np.mean(own):.0f}"] for name, own in sorted(coverages.items())]
    print_table(["Method applied", "Stations in all draws", "Covered, %"], rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as networks:
        main(Path(networks))
