"""Prints static/data/outlines.txt from Natural Earth's 1:110m countries, as the npm package world-atlas has them.

    python3 scripts/outline.py path/to/countries-110m.json > static/data/outlines.txt

Each line is a country: its name and then each of its outlines, with tabs between. An outline is longitude and latitude
in tenths of a degree: a start, and then steps. One that crosses the date line runs on past 180 degrees.
"""

import json
import sys
from itertools import pairwise
from pathlib import Path

Point = tuple[int, int]
TURN, SOUTH_POLE = 3600, -900


def decoded(arc: list[list[int]], transform: dict[str, list[float]]) -> list[Point]:
    (x_scale, y_scale), (x_start, y_start) = transform["scale"], transform["translate"]
    points, x, y = [], 0, 0
    for east, north in arc:
        x, y = x + east, y + north
        points.append((round(10 * (x * x_scale + x_start)), round(10 * (y * y_scale + y_start))))
    return points


def outline(indices: list[int], arcs: list[list[Point]]) -> list[Point]:
    """A negative index is an arc walked backwards."""
    points: list[Point] = []
    for index in indices:
        for east, north in arcs[index] if index >= 0 else reversed(arcs[~index]):
            turns = round((points[-1][0] - east) / TURN) if points else 0
            if not points or points[-1] != (east + turns * TURN, north):
                points.append((east + turns * TURN, north))
    goes_round_the_pole = points[0] != points[-1]
    if goes_round_the_pole:
        points += [(points[-1][0], SOUTH_POLE), (points[0][0], SOUTH_POLE), points[0]]
    return points


def steps(points: list[Point]) -> str:
    return " ".join(f"{after[0] - before[0]} {after[1] - before[1]}" for before, after in pairwise([(0, 0), *points]))


atlas = json.loads(Path(sys.argv[1]).read_text())
all_arcs = [decoded(arc, atlas["transform"]) for arc in atlas["arcs"]]
for country in atlas["objects"]["countries"]["geometries"]:
    polygons = country["arcs"] if country["type"] == "MultiPolygon" else [country["arcs"]]
    # A polygon's later rings are holes, which another country fills.
    outlines = [outline(polygon[0], all_arcs) for polygon in polygons]
    print(country["properties"]["name"], *(steps(points) for points in outlines if len(points) > 3), sep="\t")
