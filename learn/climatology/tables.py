"""Tables such as users have, from stations that measure radiation, each with estimates that were made without it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from calibration import CLASSES, least_rows
from designs import DAYS, MONTHS, SUNSHINE_DAYS
from network import NEEDS, Rows
from stations import Records, Station, Values
from world import Learner

from climatology.sources import Measured
from climatology.year import DIM_H0, on_rows

# For each class of row, the sets of records that stand for it.
NEEDS_OF_CLASS = {"place": [""], "sunshine": ["sunshine", "sunshine range extremes"], **CLASSES}
# A daily record's means count as long-term from three years on.
LONG_TERM_DAYS = 1000


@dataclass(frozen=True)
class Table:
    """All is in K, on the measured rows that have the class's records."""

    station: Measured
    # "days", "months" or "long_term".
    step: str
    weather_class: str
    records: Records
    measured: Values
    climate: Values
    # The worldwide model's estimate, or the climate if there is no weather; and the reach below and above it.
    weather: Values
    reach: Values


class Networks:
    """The worldwide model, learnt without a station's region."""

    def __init__(self, stations: list[Station]) -> None:
        self.learners = {design.name: Learner(design, stations) for design in (DAYS, SUNSHINE_DAYS, MONTHS)}

    def estimate(self, station: Measured, records: Records, needs: list[str]) -> Values:
        """K and the reach below and above it, with NaN on rows that lack the records."""
        has_sunshine = "sunshine" in needs
        learner = self.learners[("sunshine_days" if has_sunshine else "days") if records.is_daily else "months"]
        rows = Rows.of(records, learner.design.features)
        shown = np.tile(np.isin(NEEDS, [*needs, "elevation", "month", "year"]), (len(records.dates), 1))
        if has_sunshine and not records.is_daily:
            estimates = np.array([rows.angstrom, 0 * rows.angstrom, 0 * rows.angstrom])
        else:
            network = learner.network(frozenset([station.daily.region] if station.daily else []))
            estimates = np.array(network.estimate(*rows.seen(np.arange(len(shown)), shown)))
        return np.where(rows.meets[:, np.isin(NEEDS, needs)].all(axis=1), estimates, np.nan)


def records_by_step(station: Measured) -> dict[str, Records]:
    if not station.daily:
        return {"long_term": station.means}
    records = {"days": station.daily.days, "months": station.daily.months}
    if np.isfinite(station.daily.days.columns["radiation"]).sum() >= LONG_TERM_DAYS:
        records["long_term"] = station.means
    return records


def tables_of(station: Measured, twelve_months: Values, networks: Networks) -> Iterator[Table]:
    """`twelve_months` is the atlas's K."""
    for step, records in records_by_step(station).items():
        h0, climate = records.columns["h0"], on_rows(twelve_months, records)
        measured = records.columns["radiation"] / np.where(h0 >= DIM_H0, h0, np.nan)
        for weather_class, sets in NEEDS_OF_CLASS.items():
            for needs in sets:
                alone = np.array([climate, 0 * climate, 0 * climate])
                estimates = networks.estimate(station, records, needs.split()) if needs else alone
                rows = np.isfinite(measured + estimates[0])
                if rows.sum() >= least_rows(records):
                    values = measured[rows], climate[rows], estimates[0, rows], estimates[1:, rows]
                    yield Table(station, step, weather_class, records.rows(rows), *values)
