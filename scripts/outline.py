"""Prints static/outline.txt from Natural Earth's 1:110m countries, as the npm package world-atlas has them.

    python3 scripts/outline.py path/to/countries-110m.json > static/outline.txt

Each line is a border or coast, as longitude and latitude in tenths of a degree: a start, and then steps.
"""

import json
import sys
from itertools import accumulate
from pathlib import Path


def steps(arc: list[list[int]], axis: int, transform: dict[str, list[float]]) -> list[int]:
    exact = accumulate(step[axis] for step in arc)
    tenths = [round(10 * (at * transform["scale"][axis] + transform["translate"][axis])) for at in exact]
    return [after - before for before, after in zip([0, *tenths], tenths)]


atlas = json.loads(Path(sys.argv[1]).read_text())
for arc in atlas["arcs"]:
    print(*(move for pair in zip(*(steps(arc, axis, atlas["transform"]) for axis in (0, 1))) for move in pair))
