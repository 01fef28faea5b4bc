"""Writes the atlas's file. src/atlas/file.rs reads it."""

import json
import zlib
from dataclasses import astuple

import numpy as np
from numpy.typing import NDArray
from stations import Values

from climatology.kriging import Correction
from climatology.sources import Mask

Integers = NDArray[np.int64]

SIGNATURE = b"Clearness atlas 1\n"
# MJ/m² per day.
FINE_STEP = 0.1
COARSE_STEP = 0.4
DEGREE_STEP = 0.01
# Metres.
ELEVATION_STEP = 10
# In K.
WEIGHT_STEP = 0.0005
MARITIME_STEP = 0.0001


def varints(numbers: Integers) -> bytes:
    """Zigzag LEB128, so that a small number of either sign takes one byte."""
    packed = bytearray()
    for number in numbers.ravel().tolist():
        rest = 2 * number if number >= 0 else -2 * number - 1
        while rest >= 128:
            packed.append(rest % 128 + 128)
            rest //= 128
        packed.append(rest)
    return bytes(packed)


def in_steps(values: Values, step: float) -> Integers:
    return np.asarray(np.round(values / step), dtype=np.int64)


def run_lengths(land: Mask) -> Integers:
    """Of sea and land in turn, from sea."""
    changes = np.flatnonzero(np.diff(land.ravel(), prepend=False))
    return np.diff(changes, prepend=0, append=land.size)


def near_land(land: Mask) -> Mask:
    """The 1° cells that interpolation uses at some position on land."""
    padded = np.pad(np.pad(land, ((1, 1), (0, 0))), ((0, 0), (1, 1)), mode="wrap")
    return np.asarray(np.lib.stride_tricks.sliding_window_view(padded, (4, 4))[::2, ::2].any(axis=(2, 3)))


def prediction_errors(grid: Integers) -> Integers:
    """Each value less the plane through its neighbours to the south and west, less 3/4 of the same a month before."""
    off_plane = np.diff(np.diff(grid, axis=0, prepend=0), axis=1, prepend=0)
    month_before = np.pad(off_plane, ((0, 0), (0, 0), (1, 0)))[:, :, :-1]
    return np.asarray(off_plane - (3 * month_before + 2) // 4)


def refined(coarse: Integers) -> Integers:
    """From every third cell in coarse steps to every cell in fine steps, bilinearly."""
    south, up = np.divmod(np.clip(np.arange(180) - 1, 0, 177), 3)
    west, across = np.divmod((np.arange(360) - 1) % 360, 3)
    rows = (3 - up)[:, None, None] * coarse[south] + up[:, None, None] * coarse[np.minimum(south + 1, 59)]
    ninths = (3 - across)[:, None] * rows[:, west] + across[:, None] * rows[:, (west + 1) % 120]
    return np.asarray((round(COARSE_STEP / FINE_STEP) * ninths + 4) // 9)


def coarse_grid(satellite: Values) -> Integers:
    return in_steps(satellite[1::3, 1::3], COARSE_STEP)


def fine_grid(satellite: Values, land: Mask) -> Integers:
    return np.where(near_land(land)[:, :, None], in_steps(satellite, FINE_STEP), refined(coarse_grid(satellite)))


def station_sections(correction: Correction) -> list[Integers]:
    """From south to north, so that each latitude is a small step from the last."""
    order = np.argsort(correction.sites.latitude, kind="stable")
    latitude, longitude, elevation = (values[order] for values in astuple(correction.sites))
    return [
        np.array([round(correction.maritime / MARITIME_STEP), len(order)]),
        np.diff(in_steps(latitude, DEGREE_STEP), prepend=0),
        in_steps(longitude, DEGREE_STEP),
        in_steps(elevation, ELEVATION_STEP),
        correction.is_sunshine[order].astype(np.int64),
        np.diff(in_steps(correction.weights[order], WEIGHT_STEP), prepend=0),
    ]


def as_read_back(satellite: Values, land: Mask) -> Values:
    return np.asarray(FINE_STEP * fine_grid(satellite, land), dtype=float)


def pack(satellite: Values, land: Mask, correction: Correction, calibration: dict[str, object]) -> bytes:
    sections = [
        run_lengths(land),
        prediction_errors(coarse_grid(satellite)),
        prediction_errors(fine_grid(satellite, land))[near_land(land)],
        *station_sections(correction),
    ]
    parts = [json.dumps(calibration, separators=(",", ":")).encode() + b"\n", *map(varints, sections)]
    # The errors seldom repeat but in runs of zeros, and a search for longer matches makes the file larger.
    deflater = zlib.compressobj(level=9, memLevel=7, strategy=zlib.Z_RLE)
    blocks = [deflater.compress(part) + deflater.flush(zlib.Z_BLOCK) for part in parts]
    return SIGNATURE + b"".join(blocks) + deflater.flush()
