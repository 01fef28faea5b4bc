"""Scores the recommended model against sirad's best, on each row of peer.csv.

Takes the command, the stations' folder, and the worldwide model's weights learnt without each region.
"""

import csv
import io
import math
import subprocess
import sys
from datetime import date, timedelta
from pathlib import Path
from statistics import fmean, median

Row = dict[str, str]
COMMAND, STATIONS, LEFT_OUT = sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3])


def rows_of(text: str) -> list[Row]:
    return list(csv.DictReader(io.StringIO(text)))


def clearness(action: str, rows: list[Row], *options: str) -> list[Row]:
    table = "\n".join([",".join(rows[0]), *(",".join(row.values()) for row in rows)])
    done = subprocess.run([COMMAND, action, "-", *options], input=table, capture_output=True, text=True, check=True)
    return rows_of(done.stdout)


def is_within(row: Row, years: str) -> bool:
    first, last = years.split("-")
    return first <= row["date"][:4] <= last


def scored_days(rows: list[Row], peer: Row) -> dict[str, float]:
    """The measurements of the test days on which sirad was scored."""
    with_tmin = {row["date"] for row in rows if row["tmin"]}
    h0 = {row["date"]: float(row["h0"]) for row in clearness("table", rows, "--lat", peer["lat"])}
    complete = [row for row in rows if is_within(row, peer["test"]) and all(row.values())]
    return {
        row["date"]: float(row["radiation"])
        for row in complete
        if 0 < float(row["radiation"]) <= h0[row["date"]]
        and float(row["tmax"]) >= float(row["tmin"])
        and str(date.fromisoformat(row["date"]) + timedelta(days=1)) in with_tmin
    }


def score(peer: Row) -> tuple[float, float]:
    columns = ["date", *peer["inputs"].split(), "radiation"]
    rows = [{name: row[name] for name in columns} for row in rows_of((STATIONS / f"{peer['station']}.csv").read_text())]
    measured = scored_days(rows, peer)
    assert len(measured) == int(peer["days"]), (peer, len(measured))
    # The command never sees the radiation of the test years.
    blinded = [row if is_within(row, peer["train"]) else row | {"radiation": ""} for row in rows]
    # Nor do the weights, since these stations are among the world's.
    region = next(row["region"] for row in rows_of((STATIONS.parent / "world/index.csv").read_text()) if row["id"] == peer["station"])
    options = ["--lat", peer["lat"], "--world-weights", f"{LEFT_OUT / region}.json"]
    days = [row for row in clearness("estimate", blinded, *options) if row["date"] in measured]
    rmse = math.sqrt(fmean((float(day["estimate"]) - measured[day["date"]]) ** 2 for day in days))
    covered = 100 * fmean(float(day["lower"]) <= measured[day["date"]] <= float(day["upper"]) for day in days)
    ratio = rmse / float(peer["sirad_rmse"])
    print(f"| {peer['station']} | {peer['set']} | {days[0]['model']} | {rmse:.3f} | {ratio:.3f} | {covered:.1f} |")
    return ratio, covered


print("| Station | Inputs | Recommended | RMSE | Over sirad's | Covered, % |\n|---|---|---|--:|--:|--:|")
peers = rows_of((STATIONS / "peer.csv").read_text())
for inputs in ("temperature", "all"):
    ratios, coverages = zip(*(score(peer) for peer in peers if peer["set"] == inputs))
    print(f"| **Median** | {inputs} | | | **{median(ratios):.3f}** | **{median(coverages):.1f}** |")
