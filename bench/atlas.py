"""Scores the atlas through the command. Each station is scored by an atlas that was built without it."""

import argparse
import os
import tempfile
from collections import Counter
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TypeVar

import numpy as np
from climatology.building import Builder
from climatology.observations import country_key
from climatology.sources import Mask, Measured
from runs import ALL_WEATHER, TEMPERATURE, Command, Estimates, measured_on, print_table
from stations import Records, Station
from worldwide import fao56, first_rows, has_all, period_errors

SHIPPED = Path(__file__).parent.parent / "static" / "data" / "atlas.bin"
FOLDS = 10
# With no weather, the table needs some column. `atlas@general` takes nothing from this one.
PLACE = ("radiation",)
WET = (*TEMPERATURE, "rain", "rh")
LONG_TERM = {"The place": PLACE, "+ temperature": TEMPERATURE, "+ rain, humidity": WET, "+ sunshine": ("sunshine",)}
DAILY = {"the place": PLACE, "temperature": TEMPERATURE, "+ rain, humidity": WET, "sunshine": ("sunshine",)}
SOURCES = {"geba": "Africa", "kacare": "Saudi Arabia", "fluxnet2015": "FLUXNET", "wmo6190": "WMO"}
AFRICAN_COUNTRIES = ("Cote d'Ivoire", "Ethiopia", "Mali", "Morocco", "Niger", "Nigeria")

Result = TypeVar("Result")


@dataclass(frozen=True)
class Trial:
    """A station, and the atlas that scores it."""

    station: Measured
    command: Command
    atlas: Path

    def estimate(self, records: Records, names: tuple[str, ...], model: str) -> Estimates:
        daily = self.station.daily or Station(self.station.id, "", True, False, records, records)
        place = [f"--lon={self.station.longitude}", f"--atlas-file={self.atlas}"]
        return self.command.estimate(daily, records, names, f"--model={model}", *place)


def trials_of(
    folds: Iterable[list[Measured]], build: Callable[[list[Measured]], bytes], command: Command, folder: Path
) -> list[Trial]:
    folder.mkdir()
    trials = []
    for index, fold in enumerate(folds):
        path = folder / f"{index}.bin"
        path.write_bytes(build(fold))
        trials += [Trial(station, command, path) for station in fold]
    return trials


def folds_by_country(stations: list[Measured]) -> list[list[Measured]]:
    countries = [country for country, _ in Counter(country_key(own.country) for own in stations).most_common()]
    return [[own for own in stations if country_key(own.country) in countries[fold::FOLDS]] for fold in range(FOLDS)]


def region_of(station: Measured) -> str:
    return station.daily.region if station.daily else ""


def scores_of(trials: list[Trial], score: Callable[[Trial], Result | None]) -> list[tuple[Measured, Result]]:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        scores = zip(trials, pool.map(score, trials), strict=True)
        return [(trial.station, own) for trial, own in scores if own is not None]


def long_term_score(names: tuple[str, ...], trial: Trial) -> list[float] | None:
    """The RMSE of FAO-56, `world@general`, the satellite and the atlas, and the atlas's coverage."""
    means = trial.station.means
    if not has_all(means, names).all():
        return None
    of_weather = [np.nan, np.nan]
    if names != PLACE:
        of_fao56 = np.sqrt(np.nanmean((fao56(means, names) - means.columns["radiation"]) ** 2))
        of_weather = [of_fao56, trial.estimate(means, names, "world@general").rmse(means)]
    satellite, atlas = (trial.estimate(means, names, model) for model in ("satellite", "atlas@general"))
    return [*of_weather, satellite.rmse(means), atlas.rmse(means), atlas.coverage(means)]


def print_long_term(title: str, trials: list[Trial]) -> None:
    rows = []
    for case, names in LONG_TERM.items():
        scores = scores_of(trials, partial(long_term_score, names))
        groups = {name: [own for station, own in scores if station.source == key] for key, name in SOURCES.items()}
        for name, group in (groups | {"All": [own for _, own in scores]}).items():
            if group:
                *errors, _ = np.median(group, axis=0)
                cells = [f"{error:.2f}".replace("nan", "") for error in errors]
                ratio, covered = errors[3] / errors[2], np.mean(group, axis=0)[4]
                rows.append([f"{case}: {name}", str(len(group)), *cells, f"{ratio:.2f}", f"{covered:.0f}"])
    models = ["FAO-56", "`world@general`", "Satellite", "Atlas"]
    print_table([title, "Stations", *models, "Atlas over satellite", "Covered, %"], rows)


def dated_score(is_daily: bool, names: tuple[str, ...], trial: Trial) -> list[float] | None:
    """The error of rows, of months and of the mean, each over the rival's; and the coverage."""
    assert trial.station.daily
    records = trial.station.daily.days if is_daily else trial.station.daily.months
    scored = measured_on(records, has_all(records, names))
    if np.isfinite(scored.columns["radiation"]).sum() < (300 if is_daily else 10):
        return None
    atlas = trial.estimate(records, names, "atlas@general")
    rival = trial.estimate(records, names, "satellite" if names == PLACE else "world@general")
    if is_daily:
        return [*np.abs(np.divide(period_errors(atlas, scored), period_errors(rival, scored))), atlas.coverage(scored)]
    return [np.nan, atlas.rmse(scored) / rival.rmse(scored), np.nan, atlas.coverage(scored)]


def print_dated(trials: list[Trial]) -> None:
    def row(name: str, scores: list[list[float]]) -> list[str]:
        *ratios, covered = np.median(scores, axis=0)
        cells = [f"{ratio:.3f}".replace("nan", "") for ratio in ratios]
        return [name, str(len(scores)), *cells, f"{covered:.1f}", f"{np.mean(scores, axis=0)[3]:.1f}"]

    rows, by_region, in_africa = [], [], []
    for step in ("Days", "Months"):
        for case, names in DAILY.items():
            scores, name = scores_of(trials, partial(dated_score, step == "Days", names)), f"{step}, {case}"
            sound = [(region_of(station), own) for station, own in scores if not station.is_doubtful]
            rows.append(row(name, [own for _, own in sound]))
            if african := [own for station, own in scores if station.country in AFRICAN_COUNTRIES]:
                in_africa.append(row(name, african))
            if name == "Days, temperature":
                for region in sorted({region for region, _ in sound}):
                    by_region.append(row(region, [own for other, own in sound if other == region]))
    headings = ["Stations", "A day", "A month", "The mean", "Covered, median %", "Covered, mean %"]
    print_table(["Error over the rival's", *headings], rows)
    print_table(["Days, temperature", *headings], by_region)
    print_table(["Africa, doubtful stations too", *headings], in_africa)


def campaign_score(days: int, names: tuple[str, ...], trial: Trial) -> list[float] | None:
    """As in worldwide.py: the RMSE of `atlas` over that of `world` on later days, and its coverage."""
    assert trial.station.daily
    records, trials = trial.station.daily.days, []
    names = tuple(name for name in names if np.isfinite(records.columns[name]).mean() > 0.8)
    starts = (0, 91, 182, 273) if days < 365 else (0,)
    for given, later in filter(None, (first_rows(records, names, days, start) for start in starts if names)):
        atlas, world = (trial.estimate(given, (*names, "radiation"), model) for model in ("atlas", "world"))
        trials.append([np.log(atlas.rmse(later) / world.rmse(later)), atlas.coverage(later)])
    if not trials:
        return None
    log_ratio, covered = np.mean(trials, axis=0)
    return [np.exp(log_ratio), covered]


def print_campaigns(trials: list[Trial]) -> None:
    rows = []
    for case, names in {"": ALL_WEATHER, ", temperature": TEMPERATURE}.items():
        for days in (30, 90, 365):
            ratios, covered = np.transpose([own for _, own in scores_of(trials, partial(campaign_score, days, names))])
            figures = [f"{np.median(ratios):.3f}", f"{100 * np.mean(ratios < 1):.0f}"]
            coverages = [f"{np.median(covered):.1f}", f"{np.mean(covered):.1f}"]
            rows.append([f"{days} days{case}", str(len(ratios)), *figures, *coverages])
    headings = ["Stations", "RMSE over `world`'s", "Better at, %", "Covered, median %", "Covered, mean %"]
    print_table(["Measured", *headings], rows)


def main(folder: Path) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("command", "data", "weights"):
        parser.add_argument(name, type=Path)
    arguments = parser.parse_args()
    builder, command = Builder(arguments.data), Command(arguments.command)
    print(f"The atlas's file has {SHIPPED.stat().st_size:,} bytes.\n")

    def without(left_out: Callable[[list[Measured]], Mask]) -> Callable[[list[Measured]], bytes]:
        return lambda fold: builder.build(left_out(fold))

    abroad, away = without(builder.radiation_of_countries), without(builder.near)
    means, undated = [own for own in builder.stations if not own.daily], replace(command, omits_years=True)
    print_long_term("Country left out", trials_of(folds_by_country(means), abroad, undated, folder / "countries"))
    folds = [means[fold::FOLDS] for fold in range(FOLDS)]
    print_long_term("All within 30 km left out", trials_of(folds, away, undated, folder / "stations"))
    never_learnt = [Trial(own, undated, SHIPPED) for own in means if not own.may_be_learnt]
    print_long_term("As it ships, where never learnt", never_learnt)

    regions = sorted({region_of(own) for own in builder.stations if own.daily and not own.is_doubtful})
    folds = [[own for own in builder.stations if region_of(own) == region] for region in regions]
    trials = trials_of(folds, abroad, replace(command, weights=arguments.weights), folder / "regions")
    print_dated(trials)
    print_campaigns([trial for trial in trials if not trial.station.is_doubtful])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as atlases:
        main(Path(atlases))
