"""The three networks: which rows each serves, what it sees, and how it is trained."""

from dataclasses import dataclass

SITE = "h0 latitude season_cos season_sin has_elevation elevation"
# Of the day and the days beside it. They tell nothing of which station it is.
OF_THE_DAY = """
    has_range range range_yesterday range_tomorrow has_month range_above_month has_extremes tmax_above_month
    has_rain rain wet has_humidity humidity_above_month has_cloud cloud cloud_cubed
"""
OF_THE_CLIMATE = """
    range_month range_unrest has_year range_year tmin tmax_unrest tmin_unrest tmax_above_year rain_month wet_month
    humidity dryness
"""
OF_THE_NEIGHBOURS = """
    tmax_yesterday tmax_tomorrow tmin_yesterday tmin_tomorrow tmin_above_month
    rain_yesterday rain_tomorrow wet_yesterday wet_tomorrow humidity_yesterday humidity_tomorrow
"""
OF_A_MONTH = """
    has_range range has_year range_above_year has_extremes tmin tmax_above_year has_rain rain rain_above_year
    has_humidity humidity humidity_above_year has_cloud cloud cloud_above_year
"""


@dataclass(frozen=True)
class Design:
    name: str
    is_daily: bool
    uses_sunshine: bool
    features: tuple[str, ...]
    units: int
    steps: int
    decay: float
    # The share of what it learnt that it adds to FAO-56's value. Under 1 guards against a new region's bias.
    trust: float


def names(*lists: str) -> tuple[str, ...]:
    return tuple(" ".join(lists).split())


DAYS = Design(
    name="days",
    is_daily=True,
    uses_sunshine=False,
    features=names(SITE, OF_THE_DAY, OF_THE_CLIMATE, OF_THE_NEIGHBOURS),
    units=36,
    steps=8000,
    decay=3e-4,
    trust=1,
)
# Sunshine is recorded in few regions, and a network that can tell them apart learns their instruments.
SUNSHINE_DAYS = Design(
    name="sunshine_days",
    is_daily=True,
    uses_sunshine=True,
    features=names("sunshine sunshine_root", OF_THE_DAY, OF_THE_NEIGHBOURS),
    units=14,
    steps=3000,
    decay=3e-4,
    trust=0.9,
)
MONTHS = Design(
    name="months",
    is_daily=False,
    uses_sunshine=False,
    features=names(SITE, OF_A_MONTH),
    units=12,
    steps=2000,
    decay=1e-3,
    trust=0.75,
)
DESIGNS = (DAYS, SUNSHINE_DAYS, MONTHS)
