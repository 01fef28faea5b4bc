"""Makes the atlas, from all the stations or without some."""

from pathlib import Path

import numpy as np

from climatology.calibrating import calibrate
from climatology.kriging import Kriging
from climatology.observations import country_key, observe
from climatology.packing import as_read_back, pack
from climatology.satellite import clearness_at
from climatology.sources import (
    Mask,
    Measured,
    may_teach,
    read_land,
    read_measured,
    read_normals,
    read_satellite,
    read_world,
    sites_of_measured,
)
from climatology.tables import Networks, Table, tables_of

# Observations within this distance of a station are taken to be its own.
OWN_KM = 30


class Builder:
    def __init__(self, data: Path) -> None:
        self.satellite, normals = read_satellite(data / "atlas"), read_normals(data / "atlas")
        self.land = read_land(data / "atlas", normals.sites)
        self.grid = as_read_back(self.satellite, self.land)
        self.stations = read_measured(data / "atlas") + read_world(data / "world")
        self.teachers = list(filter(may_teach, self.stations))
        self.kriging = Kriging(self.grid, self.land, observe(self.grid, normals, self.teachers))

        networks = Networks([station.daily for station in self.stations if station.daily and station.may_be_learnt])
        sound = [station for station in self.teachers if not station.is_doubtful]
        self.tables = [table for station in sound for table in self.validation_tables(station, networks)]

    def near(self, stations: list[Measured]) -> Mask:
        """The observations of either kind that are the stations' own."""
        return np.asarray((sites_of_measured(stations).km_to(self.kriging.sites) < OWN_KM).any(axis=0))

    def radiation_of_countries(self, stations: list[Measured]) -> Mask:
        """The measured radiation in the stations' countries, and their own if it is filed under another."""
        countries, is_radiation = {country_key(station.country) for station in stations}, ~self.kriging.is_sunshine
        observations = self.near(stations) & is_radiation
        observations[is_radiation] |= [country_key(teacher.country) in countries for teacher in self.teachers]
        return observations

    def validation_tables(self, station: Measured, networks: Networks) -> list[Table]:
        """The atlas is as most users find it: with no radiation from the country, and no normal from the site."""
        correction = self.kriging.correction(self.near([station]) | self.radiation_of_countries([station]))
        site = sites_of_measured([station])
        return list(tables_of(station, (clearness_at(self.grid, site) + correction.at(self.land, site))[0], networks))

    def build(self, left_out: Mask | None = None) -> bytes:
        """Observations that are left out reach neither the kriging nor the calibration."""
        if left_out is None:
            left_out = np.zeros(len(self.kriging.sites), dtype=bool)
        is_out = left_out[~self.kriging.is_sunshine]
        kept = {id(teacher) for teacher, own in zip(self.teachers, is_out, strict=True) if not own}
        calibration = calibrate([table for table in self.tables if id(table.station) in kept])
        return pack(self.satellite, self.land, self.kriging.correction(left_out), calibration)
