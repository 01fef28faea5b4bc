"""Learns the blend and the errors for each class of row. src/atlas/calibration.rs reads them."""

from dataclasses import asdict, replace

import numpy as np
from calibration import CLASSES
from network import CLEAREST, DULLEST

from climatology.blend import parts_of, shares_of, spreads_of
from climatology.intervals import Misses, equatorial_variation, errors_of, reach_by_climate, tropical_factor
from climatology.tables import Table

STEPS = ("days", "months", "long_term")


def blended(tables: list[Table]) -> tuple[dict[str, object], list[Misses]]:
    """The blend of one class on days, or on months of both kinds; and its errors."""
    spreads = spreads_of(tables)
    parts = [parts_of(table, spreads) for table in tables]
    shares = shares_of(tables, parts)
    misses = [
        Misses(table, table.measured - np.clip(table.climate + own @ shares, DULLEST, CLEAREST))
        for table, own in zip(tables, parts, strict=True)
    ]
    named = dict(zip(("site", "season", "rest"), shares.tolist(), strict=True))
    return {"spreads": asdict(spreads), "shares": named}, misses


def of_step(misses: list[Misses], step: str) -> list[Misses]:
    return [miss for miss in misses if miss.table.step == step]


def with_variation(miss: Misses, at_equator: float) -> Misses:
    """Long-term means have no weather left in them."""
    if miss.table.step == "long_term":
        return miss
    return replace(miss, variation=1 + (at_equator - 1) * miss.equatorial())


def with_reach(miss: Misses, reaches: list[list[float]]) -> Misses:
    climates, *ends = np.transpose(reaches)
    reach = miss.variation * np.array([np.interp(miss.table.climate, climates, end) for end in ends])
    return replace(miss, table=replace(miss.table, reach=reach))


def calibrate(tables: list[Table]) -> dict[str, object]:
    alone = [Misses(table, table.measured - table.climate) for table in tables if table.weather_class == "place"]
    tropics, at_equator = tropical_factor(of_step(alone, "long_term")), equatorial_variation(of_step(alone, "days"))
    alone = [with_variation(miss, at_equator) for miss in alone]
    reaches = reach_by_climate(of_step(alone, "days"))

    def errors_by_step(misses: list[Misses]) -> dict[str, object]:
        return {step: errors_of(of_step(misses, step), tropics) for step in STEPS}

    calibration: dict[str, object] = {
        "tropics": tropics,
        "equatorial_variation": at_equator,
        "day_reaches": reaches,
        "place": errors_by_step([with_reach(miss, reaches) for miss in alone]),
    }
    for name in ("sunshine", *CLASSES):
        of_class = [table for table in tables if table.weather_class == name]
        days, of_days = blended([table for table in of_class if table.step == "days"])
        months, of_months = blended([table for table in of_class if table.step != "days"])
        calibration[name] = {"days": days, "months": months, "errors": errors_by_step(of_days + of_months)}
    return calibration
