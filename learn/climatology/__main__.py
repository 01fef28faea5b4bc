"""Builds the atlas. scripts/learn-atlas runs it."""

import argparse
from pathlib import Path

import numpy as np

from climatology.packing import FINE_STEP, fine_grid, in_steps, pack
from climatology.satellite import clearness_at, monthly_sun
from climatology.sources import read_land, read_normals, read_satellite


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds atlas/")
    parser.add_argument("output", type=Path, help="the atlas's file")
    arguments = parser.parse_args()

    folder = arguments.data / "atlas"
    satellite, normals = read_satellite(folder), read_normals(folder)
    sites = normals.sites
    land = read_land(folder, sites)
    clearness = clearness_at(np.asarray(FINE_STEP * fine_grid(satellite, land), dtype=float), sites)
    day_length = monthly_sun(sites, "day_length")
    residuals = 0.25 + 0.5 * normals.sunshine / np.maximum(day_length, 1) - clearness
    residuals = np.clip(np.where(day_length > 4, residuals, 0), -0.15, 0.15)
    north, east = np.radians(sites.latitude), np.radians(sites.longitude)
    points = np.column_stack([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)])
    km = 6371 * np.sqrt(np.maximum(2 - 2 * points @ points.T, 0))
    shares = [np.minimum(km / reach, 1) for reach in (150, 1250)]
    covariance = sum(0.5 * (1 - 1.5 * share + 0.5 * share**3) for share in shares)
    weights = 0.75 * np.linalg.solve(covariance + 0.35 * np.eye(len(km)), residuals)
    positions = [in_steps(degrees, 0.01) for degrees in (sites.latitude, sites.longitude)]
    correction = [np.array([len(km)]), *positions, in_steps(weights, 0.002)]
    arguments.output.write_bytes(pack(satellite, land, correction))


main()
