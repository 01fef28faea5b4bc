"""Learns the worldwide model and writes its weights. scripts/learn runs it."""

import argparse
import json
import sys
from functools import cache
from pathlib import Path

import numpy as np
from calibration import CLASSES, Z, fao56_errors, least_rows, network_errors
from designs import DESIGNS, Design
from network import OUTPUT_UNIT, Network
from stations import Station, read_stations
from training import DECIMALS, Lessons, train
from tropics import tropical_sunshine_error


def learnt_ranges(lessons: list[Lessons]) -> dict[str, list[float]]:
    """Of the sites, and of all but the rarest thousandth of the weather at either end."""
    records = [lesson.records for lesson in lessons]
    weather = {name: np.concatenate([own.columns[name] for own in records]) for name in ("tmax", "tmin", "rh", "rain")}
    weather["range"] = weather["tmax"] - weather["tmin"]
    ranges = {name: np.nanquantile(values, [0.001, 0.999]) for name, values in weather.items()}
    ranges["latitude"] = np.quantile([abs(own.latitude) for own in records], [0, 1])
    ranges["elevation"] = np.nanquantile([own.elevation for own in records], [0, 1])
    return {name: [float(np.floor(low)), float(np.ceil(high))] for name, (low, high) in ranges.items()}


class Learner:
    """Learns one design with any regions left out, and never the same network twice."""

    def __init__(self, design: Design, stations: list[Station]) -> None:
        self.design = design
        lessons = [Lessons.of(station, design) for station in stations]
        self.lessons = [own for own in lessons if len(own.clearness) >= least_rows(own.records) / 2]
        self.network = cache(self.train)

    def outside(self, regions: frozenset[str]) -> list[Lessons]:
        return [lessons for lessons in self.lessons if lessons.station.region not in regions]

    def train(self, left_out: frozenset[str]) -> Network:
        print(f"learn: {self.design.name}, leaving out {' and '.join(sorted(left_out)) or 'nothing'}", file=sys.stderr)
        return train(self.design, self.outside(left_out))

    def weights(self, left_out: frozenset[str]) -> dict[str, object]:
        """Its errors come from leaving out each of the other regions as well."""
        network, lessons = self.network(left_out), self.outside(left_out)
        held_out = [(self.network(left_out | {own.station.region}), own) for own in lessons if own.station.is_measured]
        return {
            "features": self.design.features,
            "errors": network_errors(held_out, self.design.uses_sunshine),
            "ranges": learnt_ranges(lessons),
            "hidden": network.hidden.tolist(),
            "outputs": network.outputs.tolist(),
        }


def unchanged(errors: dict[str, float]) -> dict[str, object]:
    """A network that adds nothing to FAO-56's value. On months with sunshine, none that was learnt did better."""
    reach = round(float(np.log(Z * errors["row"] / OUTPUT_UNIT)), DECIMALS)
    return {
        "features": [],
        "errors": dict.fromkeys(CLASSES, errors),
        "ranges": {},
        "hidden": [],
        "outputs": [[0], [reach], [reach]],
    }


def write(path: Path, learners: list[Learner], stations: list[Station], left_out: frozenset[str]) -> None:
    kept = [station for station in stations if station.region not in left_out]
    fao56 = fao56_errors([station for station in kept if station.is_measured])
    weights = {
        "stations": len(kept),
        "fao56": fao56,
        "tropical_sunshine": tropical_sunshine_error(),
        **{learner.design.name: learner.weights(left_out) for learner in learners},
        "sunshine_months": unchanged(fao56["angstrom_months"]),
    }
    path.write_text(json.dumps(weights, separators=(",", ":")).replace("],[", "],\n[") + "\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("world", type=Path, help="the folder that holds index.csv and stations/")
    parser.add_argument("output", type=Path, help="the file of weights, or with --leave-out the folder for them")
    parser.add_argument(
        "--leave-out", action="store_true", help="write REGION.json, learnt without it, for each region"
    )
    arguments = parser.parse_args()

    stations = [station for station in read_stations(arguments.world) if station.may_be_learnt]
    learners = [Learner(design, stations) for design in DESIGNS]
    if not arguments.leave_out:
        write(arguments.output, learners, stations, frozenset())
        return
    arguments.output.mkdir(parents=True, exist_ok=True)
    for region in sorted({station.region for station in stations if station.is_measured}):
        write(arguments.output / f"{region}.json", learners, stations, frozenset([region]))


if __name__ == "__main__":
    main()
