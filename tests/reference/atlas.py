"""Checks the command's atlas against NumPy, from the shipped file and docs/atlas.md. Takes the command's path.

It shares no code with the Rust, nor with learn/climatology/, which writes the file. The blend and the days' climate are
worked here by solving their equations, where the Rust has a closed form for one and iterates for the other.
"""

import csv
import io
import json
import subprocess
import zlib
from dataclasses import replace

import numpy as np
from calibration import Z
from runs import ALL_WEATHER, TEMPERATURE
from scipy.interpolate import RegularGridInterpolator
from scipy.ndimage import binary_dilation
from stations import Station, monthly_means, sun
from synthetic import COMMAND, ROOT, forecast, rounded, synthetic

DAYS = np.arange("2001-01-01", "2002-01-01", dtype="datetime64[D]")
IN_MONTH = np.arange(12)[:, None] == DAYS.astype("datetime64[M]").astype(int) % 12


def read_numbers(packed):
    number = shift = 0
    for byte in packed:
        number, shift = number | (byte & 127) << shift, shift + 7
        if byte < 128:
            yield -(number + 1) // 2 if number % 2 else number // 2
            number = shift = 0


def take(count):
    return np.fromiter(NUMBERS, int, count)


def read_land():
    runs = []
    while sum(runs) < 360 * 720:
        runs.append(next(NUMBERS))
    return np.repeat(np.arange(len(runs)) % 2 == 1, runs).reshape(360, 720)


def read_grid(start, is_stored):
    off_plane = take(12 * is_stored.sum()).reshape(-1, 12)
    for month in range(1, 12):
        off_plane[:, month] += (3 * off_plane[:, month - 1] + 2) // 4
    grid = np.pad(start, ((1, 0), (1, 0), (0, 0)))
    for (row, column), own in zip(np.argwhere(is_stored), off_plane, strict=True):
        grid[row + 1, column + 1] = own + grid[row, column + 1] + grid[row + 1, column] - grid[row, column]
    return grid[1:, 1:]


def bilinear(grid, latitude, longitude):
    """Between the centres of cells that tile the globe."""
    size = 180 / len(grid)
    rows, columns = np.arange(size / 2 - 90, 90, size), np.arange(-size / 2 - 180, 180 + size, size)
    between = RegularGridInterpolator((rows, columns), np.pad(grid, ((0, 0), (1, 1), (0, 0)), "wrap").astype(float))
    return between((np.clip(latitude, rows[0], rows[-1]), longitude))


def read_satellite():
    coarse = read_grid(np.zeros((60, 120, 12), int), np.ones((60, 120), bool))
    centres = np.meshgrid(np.arange(-89.5, 90), np.arange(-179.5, 180), indexing="ij")
    widened = binary_dilation(np.pad(LAND, ((0, 0), (1, 1)), "wrap"), np.ones((3, 3)))[:, 1:-1]
    is_stored = widened.reshape(180, 2, 360, 2).any(axis=(1, 3))
    return 0.1 * read_grid(np.round(4 * bilinear(coarse, *centres)).astype(int), is_stored)


signature, deflated = (ROOT / "static/data/atlas.bin").read_bytes().split(b"\n", 1)
text, packed = zlib.decompress(deflated).split(b"\n", 1)
CALIBRATION, NUMBERS = json.loads(text), read_numbers(packed)
LAND = read_land()
SATELLITE = read_satellite()
MARITIME, count = 0.0001 * next(NUMBERS), next(NUMBERS)
NORTH, EAST = np.radians(0.01 * take(count).cumsum()), np.radians(0.01 * take(count))
ELEVATIONS, kinds = 10 * take(count), take(count)
WEIGHTS = 0.0005 * take(12 * count).reshape(-1, 12).cumsum(axis=1)
assert signature == b"Clearness atlas 1" and not list(NUMBERS)


def climate(latitude, longitude, elevation):
    """The satellite's radiation, the atlas's K, and H0."""
    h0 = IN_MONTH @ sun(latitude, DAYS)["h0"] / IN_MONTH.sum(axis=1)
    satellite = np.minimum(bilinear(SATELLITE, latitude, longitude), h0)
    clearness = (satellite + np.maximum(3 - h0, 0) * satellite.sum() / h0.sum()) / np.maximum(h0, 3)

    north, east = np.radians([latitude, longitude])
    haversine = np.sin((NORTH - north) / 2) ** 2 + np.cos(NORTH) * np.cos(north) * np.sin((EAST - east) / 2) ** 2
    km = 2 * 6371 * np.sqrt(haversine)
    if np.isnan(elevation):
        elevation = np.average(ELEVATIONS, weights=1 / (km**2 + 100) ** 2)
    short, long = (np.where(km < reach, 1 - 1.5 * km / reach + 0.5 * (km / reach) ** 3, 0) for reach in (260, 2000))
    clearness += (0.44 * short + 0.56 * long) * np.exp(-abs(ELEVATIONS - elevation) / 1500) @ WEIGHTS

    up = np.maximum(3 - abs(np.arange(-92.75, 93, 0.5) - latitude), 0)
    across = np.maximum(3 - abs((np.arange(-179.75, 180, 0.5) - longitude + 180) % 360 - 180), 0)
    sea = np.average(~np.pad(LAND, ((6, 6), (0, 0)), "edge"), weights=np.outer(up, across))
    clearness += MARITIME * min(sea, 0.75) * np.cos(north) ** 2
    return satellite, np.clip(clearness, 0.1, 0.85), h0


def on_rows(twelve, records):
    month = records.dates.astype("datetime64[M]").astype(int) % 12
    if not records.is_daily:
        return twelve[month]
    middles = IN_MONTH @ np.arange(365) / IN_MONTH.sum(axis=1)
    lines = np.column_stack([np.interp(np.arange(365), middles, unit, period=365) for unit in np.eye(12)])
    weights = IN_MONTH * np.maximum(sun(records.latitude, DAYS)["h0"], 3)
    days = lines @ np.linalg.solve(weights @ lines, weights.sum(axis=1) * twelve)
    in_2001 = np.array([f"2001{date[4:]}".replace("02-29", "02-28") for date in records.dates.astype(str)], DAYS.dtype)
    return days[(in_2001 - DAYS[0]).astype(int)]


def kept(departure, records, rows, blend, is_long_term):
    spreads, shares = blend["spreads"], blend["shares"]
    months = records.dates[rows].astype("datetime64[M]").astype(int)
    # A month's part is the mean over its years, whatever their numbers of rows.
    in_season = months % 12 == np.arange(12)[:, None]
    in_season = in_season[seen := in_season.any(axis=1)]
    years = np.array([len(set(months[own])) for own in in_season])
    by_chance = 0 if is_long_term else spreads["month"] ** 2 / years + spreads["day"] ** 2 / in_season.sum(axis=1)
    covariance = spreads["site"] ** 2 + np.eye(len(years)) * (spreads["season"] ** 2 + by_chance)
    dual, seasons = np.linalg.solve(covariance, in_season @ departure[rows] / in_season.sum(axis=1)), np.zeros(12)
    site, seasons[seen] = spreads["site"] ** 2 * dual.sum(), spreads["season"] ** 2 * dual
    season = on_rows(seasons, records)
    return shares["site"] * site + shares["season"] * season + shares["rest"] * (departure - site - season)


def with_interval(records, clearness, day_reach, by_step, step, uses_sunshine, variation=1):
    errors, degrees, h0 = by_step[step], abs(records.latitude), records.columns["h0"]
    site = np.interp(degrees, [15, 25], [by_step["long_term" if uses_sunshine else step]["site"], errors["site"]])
    site *= np.interp(degrees, [25, 35], [CALIBRATION["tropics"], 1])
    reach = day_reach if records.is_daily else [Z * errors["month"] * np.sqrt(30 / np.maximum(h0, 3))] * 2
    below, above = errors["widen"] * np.hypot(variation * np.array(reach), Z * site)
    return h0 * np.clip([clearness, clearness - below, clearness + above], 0, 1)


def expected(records, longitude, is_long_term):
    step = "days" if records.is_daily else "long_term" if is_long_term else "months"
    usual = on_rows(climate(records.latitude, longitude, records.elevation)[1], records)
    climates, *ends = np.transpose(CALIBRATION["day_reaches"])
    reach = [np.interp(usual, climates, end) for end in ends]
    variation = np.interp(abs(records.latitude), [15, 25], [CALIBRATION["equatorial_variation"], 1])
    result = with_interval(records, usual, reach, CALIBRATION["place"], step, False, 1 if is_long_term else variation)

    has = {name: np.isfinite(values) for name, values in records.columns.items()}
    with_temperature = np.where(has["rain"] | has["rh"] | has["cloud"], "temperature_and_more", "temperature")
    without_sunshine = np.where(has["tmax"] & has["tmin"], with_temperature, "no_temperature")
    for uses_sunshine, classes in ((False, without_sunshine), (True, np.full(len(usual), "sunshine"))):
        rows, _, weather, *reach, _, _ = forecast(records, uses_sunshine)
        if rows.any():
            names, counts = np.unique(classes[rows], return_counts=True)
            blend = CALIBRATION[names[counts.argmax()]]["days" if records.is_daily else "months"]
            clearness = np.clip(usual + kept(weather - usual, records, rows, blend, is_long_term), 0.03, 0.82)
            for name in names:
                own = with_interval(records, clearness, reach, CALIBRATION[name]["errors"], step, uses_sunshine)
                result = np.where(rows & (classes == name), own, result)
    return result


def check_place(latitude, longitude, elevation):
    call = [COMMAND.path, "atlas", f"--lat={latitude}", f"--lon={longitude}"]
    call += [f"--elevation={elevation}"] if np.isfinite(elevation) else []
    rows = csv.DictReader(io.StringIO(subprocess.run(call, capture_output=True, text=True, check=True).stdout))
    found = np.array([[row["satellite"], row["estimate"]] for row in rows], float).T
    satellite, clearness, h0 = climate(latitude, longitude, elevation)
    np.testing.assert_allclose(found, [satellite, clearness * h0], atol=6e-4, rtol=0, err_msg=str(call))


def check_table(records, longitude, names, is_long_term=False):
    records, command = rounded(records), replace(COMMAND, omits_years=is_long_term)
    station = Station("synthetic", "", True, True, records, records)
    found = command.estimate(station, records, names, "--model=atlas@general", f"--lon={longitude}")
    wanted = expected(records, longitude, is_long_term)
    message = f"at {records.latitude}, {longitude} on {len(records.dates)} rows of {names}"
    np.testing.assert_allclose([found.values, found.lower, found.upper], wanted, atol=2e-6, rtol=0, err_msg=message)


# Niamey, Quito, Malé, both sides of the date line, Svalbard, the south pole and the open sea.
PLACES = [(13.51, 2.11, 220), (-0.2, -78.5, 2850), (4.17, 73.51, 2), (-16.8, 179.99, 50), (-16.8, -179.99, 50)]
PLACES += [(78.2, 15.6, 10), (-90, 0, 2835), (-30, -120, 0)]
for place in PLACES:
    check_place(*place)
for latitude, longitude in np.random.default_rng(1).uniform([-90, -180], [90, 180], (60, 2)).round(3):
    check_place(latitude, longitude, np.nan)

WET = (*TEMPERATURE, "rain")
for latitude, longitude, elevation, names in [
    (45, 10, np.nan, TEMPERATURE),
    (30, 105, 1200, WET),
    (-6, 39, 40, (*WET, "rh", "cloud")),
    (45, -93, 250, ("rain", "cloud")),
    (45, 4, 300, ALL_WEATHER),
    (20, 78, np.nan, ("sunshine",)),
    (45, 10, 100, ("radiation",)),
    (18, 10, 100, ("radiation",)),
]:
    days = synthetic(latitude, elevation, names)
    months = monthly_means(days)
    for records in (days, days.rows(np.arange(len(days.dates)) < 25), months):
        check_table(records, longitude, names)
    check_table(months.rows(np.arange(len(months.dates)) < 12), longitude, names, is_long_term=True)
