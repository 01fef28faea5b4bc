"""A network's weights, and the estimates that they give. docs/worldwide.md writes the same out as equations."""

from dataclasses import dataclass

import numpy as np
from features import features_of, relative_sunshine
from numpy.typing import NDArray
from stations import Records, Values

Mask = NDArray[np.bool_]

# Every need that a feature can have, in the order of a mask's columns.
NEEDS = ("range", "extremes", "rain", "humidity", "cloud", "sunshine", "elevation", "month", "year")
WEATHER = NEEDS[:6]
# K for one unit of an output, so that the outputs are near 1.
OUTPUT_UNIT = 0.1
DULLEST, CLEAREST = 0.03, 0.82


@dataclass(frozen=True)
class Rows:
    """Records as one network sees them."""

    # A column a feature, with 0 for missing.
    features: Values
    # For each of NEEDS, the features that have it; and for each row, the NEEDS that it meets.
    needed_by: Mask
    meets: Mask
    angstrom: Values
    hargreaves: Values
    is_daily: bool

    @staticmethod
    def of(records: Records, names: tuple[str, ...]) -> "Rows":
        features = features_of(records)
        witnesses = ("range", "has_extremes", "rain", "humidity", "cloud", "sunshine", "h0", "h0", "h0")
        return Rows(
            features=np.nan_to_num(np.column_stack([features[name].values for name in names])),
            needed_by=np.array([[need in features[name].needs for name in names] for need in NEEDS]),
            meets=np.column_stack([np.isfinite(features[name].values) for name in witnesses]),
            angstrom=0.25 + 0.5 * relative_sunshine(records),
            hargreaves=0.16 * np.sqrt(records.columns["tmax"] - records.columns["tmin"]),
            is_daily=records.is_daily,
        )

    def seen(self, rows: NDArray[np.intp], shown: Mask) -> tuple[Values, Values]:
        """With only the NEEDS that are `shown`: the features, and the K that the network adds to."""
        is_hidden = (~shown).astype(np.float32) @ self.needed_by.astype(np.float32) > 0
        has = shown & self.meets[rows]
        start = np.full(len(rows), 0.5)
        if not self.is_daily:
            start = np.where(has[:, NEEDS.index("range")], self.hargreaves[rows], start)
        start = np.where(has[:, NEEDS.index("sunshine")], self.angstrom[rows], start)
        return np.where(is_hidden, 0, self.features[rows]), start


def squashed(sums: Values) -> Values:
    """Shaped like tanh, and several times quicker in a browser."""
    return np.asarray(sums / np.sqrt(1 + sums * sums))


@dataclass(frozen=True)
class Network:
    # A row a unit: its constant, then a weight for each feature.
    hidden: Values
    # A row an output: its constant, a weight for each feature, then one for each unit.
    outputs: Values

    def estimate(self, features: Values, start: Values) -> tuple[Values, Values, Values]:
        """K, and how far below and above it the 5th and 95th percentiles lie at a site with no bias."""
        inputs = np.column_stack([np.ones(len(features)), features])
        change, below, above = (np.column_stack([inputs, squashed(inputs @ self.hidden.T)]) @ self.outputs.T).T
        clearness = np.clip(start + OUTPUT_UNIT * change, DULLEST, CLEAREST)
        return clearness, OUTPUT_UNIT * np.exp(below), OUTPUT_UNIT * np.exp(above)
