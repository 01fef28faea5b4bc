"""Synthetic days, and NumPy's evaluation of the worldwide model's networks on them, for world.py and atlas.py."""

import json
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
from calibration import oddness
from network import NEEDS, Network, Rows
from runs import ALL_WEATHER, Command
from stations import Records, read_days

ROOT = Path(__file__).parent.parent.parent
WEIGHTS = json.loads((ROOT / "src/model/learned/world/weights.json").read_text())
COMMAND = Command(Path(sys.argv[1]))
NOT_WEATHER = ("has_", "h0", "latitude", "season_", "elevation", "range_year")


def synthetic(latitude, elevation, names):
    with tempfile.NamedTemporaryFile("w") as file:
        file.write((ROOT / "tests/tables/synthetic-days.csv").read_text().split("\n", 1)[1])
        file.flush()
        days = read_days(Path(file.name), latitude, elevation)
    hidden = {name: np.full(len(days.dates), np.nan) for name in ALL_WEATHER if name not in names}
    return replace(days, columns=days.columns | hidden)


def rounded(records: Records):
    """As the command is given them."""
    weather = {name: np.char.mod("%.3f", records.columns[name]).astype(float) for name in (*ALL_WEATHER, "radiation")}
    weather["sunshine"] = np.minimum(weather["sunshine"], records.columns["day_length"])
    return replace(records, columns=records.columns | weather)


def forecast(records, uses_sunshine):
    """The rows that the network can take, their features, K, its reach, and the errors of such rows elsewhere."""
    weights = WEIGHTS[("sunshine_" if uses_sunshine else "") + ("days" if records.is_daily else "months")]
    names = tuple(weights["features"])
    rows = Rows.of(records, names or ("h0",))
    has = dict(zip(NEEDS, rows.meets.T, strict=True))
    has_more = has["rain"] | has["humidity"] | has["cloud"]
    shown = np.tile([need != "sunshine" or uses_sunshine for need in NEEDS], (len(has_more), 1))
    features, start = rows.seen(np.arange(len(has_more)), shown)
    features = features[:, : len(names)]
    hidden = np.array(weights["hidden"]).reshape(-1, 1 + len(names))
    clearness, below, above = Network(hidden, np.array(weights["outputs"])).estimate(features, start)

    classes = np.where(has["range"], np.where(has_more, "temperature_and_more", "temperature"), "no_temperature")
    site, widen = (np.array([weights["errors"][own][name] for own in classes]) for name in ("site", "widen"))
    if uses_sunshine:
        site = np.hypot(site, WEIGHTS["tropical_sunshine"] * np.clip((25 - abs(records.latitude)) / 10, 0, 1))
    elif has["range"].any():
        site = np.where(has["range"], site * oddness(records), site)
    weather = features[:, [not name.startswith(NOT_WEATHER) for name in names]]
    return has["sunshine"] if uses_sunshine else has["range"] | has_more, weather, clearness, below, above, site, widen
