"""Scores the worldwide model and the intervals, with each station's region left out of the weights."""

import argparse
import csv
import io
import os
import re
import subprocess
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
from features import relative_sunshine
from runs import ALL_WEATHER, TEMPERATURE, Command, Estimates, measured_on, print_table
from stations import Records, Station, Values, read_stations

UNMEASURED = {
    "Days, temperature": TEMPERATURE,
    "Days, + rain": (*TEMPERATURE, "rain"),
    "Days, + rain, humidity": (*TEMPERATURE, "rain", "rh"),
    "Days, + cloud": (*TEMPERATURE, "cloud"),
    "Days, + sunshine": (*TEMPERATURE, "sunshine"),
    "Days, sunshine alone": ("sunshine",),
    "Months, temperature": TEMPERATURE,
    "Months, + rain": (*TEMPERATURE, "rain"),
    "Months, + rain, humidity": (*TEMPERATURE, "rain", "rh"),
    "Months, + cloud": (*TEMPERATURE, "cloud"),
    "Months, + sunshine": (*TEMPERATURE, "sunshine"),
}
ONE_EQUATION = ("--model=hargreaves-samani",)
# Rows measured, inputs and options.
CAMPAIGNS: dict[str, tuple[int, tuple[str, ...], tuple[str, ...]]] = {
    "30 days": (30, ALL_WEATHER, ()),
    "90 days": (90, ALL_WEATHER, ()),
    "365 days": (365, ALL_WEATHER, ()),
    "12 months": (12, ALL_WEATHER, ()),
    "30 days, temperature": (30, TEMPERATURE, ()),
    "90 days, temperature": (90, TEMPERATURE, ()),
    "365 days, temperature": (365, TEMPERATURE, ()),
    "12 months, temperature": (12, TEMPERATURE, ()),
    "30 days, one equation chosen": (30, TEMPERATURE, ONE_EQUATION),
}
EXAMPLES = Path(__file__).parent.parent / "static" / "examples"


@dataclass(frozen=True)
class Score:
    region: str
    ratio: float
    covered: float
    model: str


def has_all(records: Records, names: tuple[str, ...]) -> np.typing.NDArray[np.bool_]:
    return np.asarray(np.isfinite(np.sum([records.columns[name] for name in (*names, "radiation")], axis=0)))


def fao56(records: Records, names: tuple[str, ...]) -> Values:
    """As FAO-56 prints it, with no cap."""
    columns = records.columns
    if "sunshine" in names:
        return (0.25 + 0.5 * relative_sunshine(records)) * columns["h0"]
    return np.asarray(0.16 * np.sqrt(columns["tmax"] - columns["tmin"]) * columns["h0"])


def unmeasured(command: Command, case: str, station: Station) -> Score | None:
    records, names = station.days if case.startswith("Days") else station.months, UNMEASURED[case]
    scored = measured_on(records, has_all(records, names))
    if np.isfinite(scored.columns["radiation"]).sum() < (300 if records.is_daily else 10):
        return None
    estimates = command.estimate(station, records, names)
    theirs = np.sqrt(np.nanmean((fao56(records, names) - scored.columns["radiation"]) ** 2))
    return Score(station.region, estimates.rmse(scored) / theirs, estimates.coverage(scored), estimates.model)


def first_rows(records: Records, names: tuple[str, ...], count: int, skipped: int) -> tuple[Records, Records] | None:
    """A campaign of so many rows in a row, and the measurements from a year after it began."""
    year, serials = (365 if records.is_daily else 12), records.dates.astype(int)
    complete = np.flatnonzero(has_all(records, names))
    for at in range(skipped, len(complete) - count):
        start, end = serials[complete[at]], serials[complete[at + count - 1]]
        if end - start < 1.1 * count:
            later = has_all(records, names) & (serials >= max(start + year, end + 1))
            campaign = np.isin(np.arange(len(serials)), complete[at : at + count])
            return (measured_on(records, campaign), measured_on(records, later)) if later.sum() >= year / 2 else None
    return None


def campaign(
    commands: tuple[Command, Command], rows: int, names: tuple[str, ...], options: tuple[str, ...], station: Station
) -> Score | None:
    """Under a year long, it is the mean of four that start a season apart."""
    records = station.months if rows == 12 else station.days
    names = tuple(name for name in names if np.isfinite(records.columns[name]).mean() > 0.8)
    starts = (0, 91, 182, 273) if rows in (30, 90) else (0,)
    trials, model = [], ""
    for given, later in filter(None, (first_rows(records, names, rows, start) for start in starts if names)):
        own, released = (command.estimate(station, given, (*names, "radiation"), *options) for command in commands)
        scored = measured_on(later, np.isfinite(own.values + released.values))
        trials.append((np.log(own.rmse(scored) / released.rmse(scored)), own.coverage(scored)))
        model = own.model
    if not trials:
        return None
    log_ratio, covered = np.mean(trials, axis=0)
    return Score(station.region, np.exp(log_ratio), covered, model)


def scores_at(stations: list[Station], score: Callable[[Station], Score | None]) -> list[Score]:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return [own for own in pool.map(score, stations) if own]


def print_scores(first: str, ratio: str, cases: dict[str, list[Score]]) -> None:
    rows = []
    for name, scores in cases.items():
        ratios, covered = [score.ratio for score in scores], [score.covered for score in scores]
        model, count = Counter(score.model for score in scores).most_common(1)[0]
        figures = [f"{np.median(ratios):.3f}", f"{100 * np.mean(np.less(ratios, 0.9995)):.0f}"]
        coverages = [f"{np.median(covered):.1f}", f"{np.mean(covered):.1f}"]
        rows.append([name, str(len(scores)), *figures, *coverages, f"`{model}` at {count}"])
    headings = [first, "Stations", ratio, "Better at, %", "Covered, median %", "Covered, mean %", "Model"]
    print_table(headings, rows)


def print_regions(cases: dict[str, list[Score]]) -> None:
    regions = sorted({score.region for scores in cases.values() for score in scores})

    def cell(scores: list[Score]) -> str:
        medians = np.median([[score.ratio, score.covered] for score in scores], axis=0) if scores else None
        return "" if medians is None else f"{medians[0]:.2f}, {medians[1]:.0f} % ({len(scores)})"

    rows = [[name, *(cell([own for own in cases[name] if own.region == r]) for r in regions)] for name in cases]
    print_table(["Ratio, covered (stations)", *regions], rows)


def period_errors(estimates: Estimates, records: Records) -> list[float]:
    """The RMSE of days and of months' means, and the error of the whole mean."""
    errors = estimates.values - records.columns["radiation"]
    _, month = np.unique(records.dates.astype("datetime64[M]"), return_inverse=True)
    days = np.bincount(month, np.isfinite(errors))
    months = (np.bincount(month, np.nan_to_num(errors)) / np.maximum(days, 1))[days >= 20]
    return [estimates.rmse(records), float(np.sqrt(np.mean(months**2))), float(np.nanmean(errors))]


def print_stated_errors(command: Command, stations: list[Station]) -> None:
    """What the answer says of a day, a month and the year, beside what was found: root mean squares over stations."""
    rows = []
    for name in ("Days, temperature", "Days, + rain, humidity", "Days, + sunshine"):
        names, stated, found = UNMEASURED[name], [], []
        for station in (station for station in stations if has_all(station.days, names).sum() >= 300):
            sentence = command.run("fit", station, station.days, names).splitlines()[2]
            stated.append([float(number) for number in re.findall(r"\d+\.\d+", sentence)])
            found.append(period_errors(command.estimate(station, station.days, names), station.days))
        pairs = zip(*(np.sqrt(np.mean(np.square(errors), axis=0)) for errors in (stated, found)), strict=True)
        rows.append([name, *(f"{said:.2f}; {seen:.2f}" for said, seen in pairs)])
    print_table(["Stated; found, MJ/m² per day", "A day", "A month", "The year's mean"], rows)


def print_nigerian_tables(command: Path) -> None:
    def covered(name: str, latitude: str, header: str, *hidden: str) -> int:
        def column(action: str, field: str, *ignored: str) -> Values:
            options = [f"--column={own}=ignore" for own in ignored]
            call = [str(command), action, str(EXAMPLES / name), f"--lat={latitude}", *options]
            output = subprocess.run(call, capture_output=True, text=True, check=True).stdout
            return np.array([float(row[field]) for row in csv.DictReader(io.StringIO(output))])

        measured = column("table", "radiation")
        lower, upper = (column("estimate", end, header, *hidden) for end in ("lower", "upper"))
        return int(np.sum((lower <= measured) & (measured <= upper)))

    yola, ilorin = ("yola.tsv", "9.2", "Hm"), ("ilorin.tsv", "8.47", "Rs")
    with_sunshine, without = covered(*yola) + covered(*ilorin), covered(*yola, "S") + covered(*ilorin, "Sun")
    print(
        f"Of Yola's and Ilorin's 24 months, {with_sunshine} are covered, and {without} with the sunshine hidden too.\n"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("command", "released", "world", "weights"):
        parser.add_argument(name, type=Path)
    arguments = parser.parse_args()
    command, released = Command(arguments.command, arguments.weights), Command(arguments.released)
    stations = [station for station in read_stations(arguments.world) if station.is_measured]

    cases = {name: scores_at(stations, partial(unmeasured, command, name)) for name in UNMEASURED}
    print_scores("No measurements", "RMSE over FAO-56's", cases)
    print_regions(cases)
    print_stated_errors(command, stations)
    print_nigerian_tables(arguments.command)

    cases = {name: scores_at(stations, partial(campaign, (command, released), *how)) for name, how in CAMPAIGNS.items()}
    print_scores("Measured", "RMSE over the first release's", cases)
    print_regions(cases)


if __name__ == "__main__":
    main()
