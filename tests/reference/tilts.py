"""Prints the expected values of tests/core/tilts.rs, sharing no code with Clearness.

    scripts/python tests/reference/tilts.py

The beam on the panel is summed over the minutes of every day, from the sun's direction in space.
"""

import numpy as np
from numpy.typing import NDArray

Values = NDArray[np.float64]

DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
ALBEDO = 0.2
MJ_PER_KWH = 3.6
# Latitude, and twelve means in MJ/m² per day. Madison's are Duffie and Beckman's; the others are made up.
SITES = {
    "madison": (43.0, [6.44, 9.89, 12.86, 16.05, 21.36, 23.04, 22.58, 20.33, 14.59, 10.48, 6.37, 5.74]),
    "south": (-34.0, [28.0, 25.0, 20.5, 14.5, 10.5, 8.5, 9.5, 12.5, 17.0, 22.5, 26.5, 28.5]),
    "sahel": (13.5, [19.0, 22.0, 23.0, 24.0, 23.5, 22.5, 21.0, 19.5, 21.0, 21.5, 20.0, 18.0]),
    "monsoon": (5.5, [18.5, 19.5, 19.0, 18.0, 17.0, 15.0, 13.0, 13.5, 14.5, 16.0, 17.5, 18.0]),
    "arctic": (78.0, [0.0, 0.05, 2.5, 11.0, 19.0, 20.0, 15.0, 9.0, 3.5, 0.3, 0.0, 0.0]),
}


def monthly(by_day: Values) -> Values:
    return np.asarray(np.add.reduceat(by_day, np.cumsum(DAYS) - DAYS) / DAYS)


def on_panel(latitude: float, level: Values, tilt: int) -> Values:
    phi, beta, year = np.radians(latitude), np.radians(tilt), 2 * np.pi * np.arange(1, 366)[:, None] / 365
    delta, hour = 0.409 * np.sin(year - 1.39), np.radians((np.arange(1440) + 0.5) / 4 - 180)
    up = np.sin(phi) * np.sin(delta) + np.cos(phi) * np.cos(delta) * np.cos(hour)
    north = np.cos(phi) * np.sin(delta) - np.sin(phi) * np.cos(delta) * np.cos(hour)
    facing = up * np.cos(beta) - np.sign(latitude) * north * np.sin(beta)
    per_minute = 0.082 * (1 + 0.033 * np.cos(year)) * (up > 0)
    h0, h0_tilted = (monthly((per_minute * cosine.clip(0)).sum(axis=1)) for cosine in (up, facing))
    k, rb = (np.divide(top, h0, out=np.zeros(12), where=h0 > 0) for top in (level, h0_tilted))
    is_winter = monthly((up > 0).sum(axis=1) / 8) <= 81.4
    winter, summer = np.polyval([-2.137, 4.189, -3.560, 1.391], k), np.polyval([-1.821, 3.427, -3.022, 1.311], k)
    diffuse = np.where(is_winter, winter, summer).clip(0, 1)
    sky_seen = (1 + np.cos(beta)) / 2
    return np.asarray(level * ((1 - diffuse) * rb + diffuse * sky_seen + ALBEDO * (1 - sky_seen)))


for name, (latitude, means) in SITES.items():
    hours = np.array([on_panel(latitude, np.array(means), tilt) for tilt in range(91)]) / MJ_PER_KWH
    years, lowest = hours @ DAYS / 365, hours.min(axis=1)
    for aim, tilt in (("flat", 0), ("year", int(years.argmax())), ("lowest month", int(lowest.argmax()))):
        month = hours[tilt].argmin() + 1
        print(f"{name}, {aim}: {tilt}°, {years[tilt]:.3f} h in the year, {lowest[tilt]:.3f} h in month {month}")
