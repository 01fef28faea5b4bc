"""Trains one network by Adam (Kingma and Ba 2015), hiding kinds of record at random so that it serves any table."""

from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from designs import Design
from network import NEEDS, OUTPUT_UNIT, WEATHER, Network, Rows, squashed
from stations import Records, Station, Values

SEED = 1
BATCH = 512
LEARNING_RATE = 0.02
DECIMALS = 3
# Under this H0, in MJ/m² per day, K is mostly twilight and rounding.
LEAST_H0 = 1
DOUBTFUL_WEIGHT = 0.4
# A station's weight is divided by its region's count of stations, to this power.
CROWDING = 0.3
# The chance that each of NEEDS is shown.
SHOWN = {"range": 0.9, "extremes": 0.9, "rain": 0.6, "humidity": 0.5, "cloud": 0.5, "elevation": 0.6}
SHOWN |= {"month": 0.95, "year": 0.75}
# Noise on the features that would let a network know a station by heart.
BLUR = {"latitude": 0.4, "elevation": 0.3, "tmin": 0.2}
# The share of a station's mean error that is put down to its instrument, and not learnt.
OWN_BIAS = 0.75
# The weight of the interval's loss beside that of K.
INTERVAL_WEIGHT = 0.2
# The fields of `Rows` that have a value for each row.
BY_ROW = ("features", "meets", "angstrom", "hargreaves")


@dataclass(frozen=True)
class Lessons:
    """A station's measured rows, as one network sees them."""

    station: Station
    records: Records
    rows: Rows
    clearness: Values

    @staticmethod
    def of(station: Station, design: Design) -> "Lessons":
        records = station.days if design.is_daily else station.months
        rows = Rows.of(records, design.features)
        wanted = np.isfinite(records.columns["radiation"]) & (records.columns["h0"] >= LEAST_H0)
        if design.uses_sunshine:
            wanted &= rows.meets[:, NEEDS.index("sunshine")]
        records = records.rows(wanted)
        clearness = records.columns["radiation"] / records.columns["h0"]
        by_row = {name: getattr(rows, name)[wanted] for name in BY_ROW}
        return Lessons(station, records, replace(rows, **by_row), clearness)


def row_chances(lessons: list[Lessons]) -> Values:
    """Each station weighs the same whatever its length, and within it a row weighs as its H0."""
    crowds = Counter(lesson.station.region for lesson in lessons)
    chances = []
    for lesson in lessons:
        weight = (1 if lesson.station.is_measured else DOUBTFUL_WEIGHT) / crowds[lesson.station.region] ** CROWDING
        chances.append(weight * lesson.records.columns["h0"] / lesson.records.columns["h0"].sum())
    return np.asarray(np.concatenate(chances) / np.concatenate(chances).sum())


class Adam:
    """Moves an array of weights in place."""

    def __init__(self, weights: Values) -> None:
        self.weights, self.mean, self.square = weights, np.zeros_like(weights), np.zeros_like(weights)
        self.steps = 0

    def descend(self, slope: Values, rate: float) -> None:
        self.steps += 1
        self.mean += 0.1 * (slope - self.mean)
        self.square += 0.01 * (slope * slope - self.square)
        self.weights -= rate * np.sqrt(1 - 0.99**self.steps) * self.mean / (np.sqrt(self.square) + 1e-8)


def output_slopes(outputs: Values, errors: Values, biases: Values) -> Values:
    """Of the squared error of K, and of the pinball loss of each end of the interval."""
    own_errors = errors - biases
    reach = np.exp(outputs[:, 1:])
    is_missed = np.column_stack([own_errors, -own_errors]) > reach
    return np.column_stack([errors - OWN_BIAS * biases, INTERVAL_WEIGHT * (0.05 - is_missed)])


def train(design: Design, lessons: list[Lessons]) -> Network:
    random = np.random.default_rng(SEED)
    joined: dict[str, Any] = {
        name: np.concatenate([getattr(lesson.rows, name) for lesson in lessons]) for name in BY_ROW
    }
    rows = replace(lessons[0].rows, **joined)
    clearness = np.concatenate([lesson.clearness for lesson in lessons])
    station_of = np.repeat(np.arange(len(lessons)), [len(lesson.clearness) for lesson in lessons])
    shown_chances = np.array([SHOWN.get(need, design.uses_sunshine) for need in NEEDS])
    blur = np.array([BLUR.get(name, 0) for name in design.features])
    blurred = np.flatnonzero(blur)

    width = 1 + len(design.features)
    hidden = random.normal(0, 0.5 / np.sqrt(width), (design.units, width))
    outputs = np.hstack([np.zeros((3, width)), random.normal(0, 0.1, (3, design.units))])
    descents = Adam(hidden), Adam(outputs)
    biases = np.zeros(len(lessons))
    batches = random.choice(len(clearness), (design.steps, BATCH), p=row_chances(lessons))
    for step, batch in enumerate(batches):
        shown = random.random((BATCH, len(NEEDS))) < shown_chances
        has_weather = (shown & rows.meets[batch])[:, [NEEDS.index(need) for need in WEATHER if need != "extremes"]]
        features, start = rows.seen(batch, shown)
        noise = blur[blurred] * random.standard_normal((BATCH, len(blurred)))
        features[:, blurred] += noise * (features[:, blurred] != 0)

        inputs = np.column_stack([np.ones(BATCH), features])
        units = squashed(inputs @ hidden.T)
        both = np.hstack([inputs, units])
        results = both @ outputs.T
        counts = has_weather.any(axis=1)
        errors = results[:, 0] - (clearness[batch] - start) / OUTPUT_UNIT
        stations = station_of[batch]
        biases += 0.02 * len(lessons) / BATCH * np.bincount(stations, counts * (errors - biases[stations]), len(biases))

        slopes = output_slopes(results, errors, biases[stations]) * counts[:, None] / BATCH
        flatness = 1 - units * units
        unit_slopes = (slopes @ outputs[:, width:]) * flatness * np.sqrt(flatness)
        rate = LEARNING_RATE * min(1, (step + 1) / 50) * (1 - step / design.steps)
        for descent, slope in zip(descents, (unit_slopes.T @ inputs, slopes.T @ both), strict=True):
            # The constants do not decay.
            slope[:, 1:] += design.decay * descent.weights[:, 1:]
            descent.descend(slope, rate)

    outputs[0] *= design.trust
    return Network(hidden.round(DECIMALS), outputs.round(DECIMALS))
