"""Kriging of the satellite's error in K, from sunshine normals and measured radiation together.

The year's mean and the months about it are kriged apart, with one covariance, so that their dual weights add up.
Variances are in units of that covariance at no distance, about 0.025² in K. They are rounded from maximum-likelihood
fits, and the ranges are a compromise between the two parts' fits. Validation by country is little changed by others.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import inv
from stations import Values

from climatology.observations import Observations
from climatology.satellite import clearness_at, monthly_sun
from climatology.sources import Mask, Sites
from climatology.surroundings import maritime, with_elevations
from climatology.year import yearly_mean

SHORT_RANGE_KM = 260
LONG_RANGE_KM = 2000
SHORT_SHARE = 0.44
# The correlation falls by e for this difference in elevation.
HEIGHT_METRES = 1500
# The error of turning sunshine into K that neighbours share, such as that of haze.
SUNSHINE_FIELD = 0.2
# Of a trend's coefficient before any observation. It is wide enough to leave them free.
TREND_VARIANCE = 4
# A doubtful station's own variance is so many times a sound one's.
DOUBTFUL = 3
# A station that its neighbours miss by more standard deviations has its own variance raised until they do not.
MOST_DEVIATIONS = 2
UNIT_VARIANCE = 0.025**2


@dataclass(frozen=True)
class Noise:
    """The variances that are no part of the climate."""

    sunshine_network: float
    radiation_network: float
    sunshine_station: float
    radiation_station: float


OF_THE_YEAR = Noise(sunshine_network=0.3, radiation_network=0.3, sunshine_station=0.1, radiation_station=0.6)
OF_THE_MONTHS = Noise(sunshine_network=0.05, radiation_network=0.15, sunshine_station=0.1, radiation_station=0.5)


def spherical(share: Values) -> Values:
    share = np.minimum(share, 1)
    return np.asarray(1 - 1.5 * share + 0.5 * share**3)


def correlation(sites: Sites, others: Sites) -> Values:
    km = sites.km_to(others)
    across = SHORT_SHARE * spherical(km / SHORT_RANGE_KM) + (1 - SHORT_SHARE) * spherical(km / LONG_RANGE_KM)
    return np.asarray(across * np.exp(-sites.metres_to(others) / HEIGHT_METRES))


def sunshine_trends(grid: Values, sites: Sites) -> Values:
    """What 0.25 + 0.50 n/N errs by: its coefficients change with latitude, elevation and the climate's K."""
    clearness = yearly_mean(clearness_at(grid, sites), monthly_sun(sites, "h0"))
    latitude = np.cos(np.radians(sites.latitude)) - 0.8
    return np.column_stack([np.ones(len(sites)), latitude, sites.elevation / 1000, 3 * (clearness - 0.5)])


class System:
    """The kriging equations of one part of the residuals, solved."""

    def __init__(self, observations: Observations, shared: Values, noise: Noise, residuals: Values) -> None:
        is_sunshine = observations.is_sunshine
        network = np.unique(observations.networks, return_inverse=True)[1]
        of_network = np.where(is_sunshine, noise.sunshine_network, noise.radiation_network)
        covariance = shared + of_network * (network[:, None] == network)
        own = np.where(is_sunshine, noise.sunshine_station, noise.radiation_station)
        own *= np.where(observations.is_doubtful, DOUBTFUL, 1)

        precision = inv(covariance + np.diag(own), assume_a="pos")
        # The error and the variance of each station's estimate from all the others (Dubrule 1983).
        variances = 1 / np.diag(precision)
        squared_errors = np.mean((variances[:, None] * (precision @ residuals)) ** 2, axis=1) / UNIT_VARIANCE
        own += np.maximum(squared_errors / MOST_DEVIATIONS**2 - variances, 0)
        self.precision = inv(covariance + np.diag(own), assume_a="pos")
        self.all_weights = self.precision @ residuals

    def weights(self, left_out: Mask) -> Values:
        """As if those observations had not been made. Their own weights come to 0."""
        columns = self.precision[:, left_out]
        return np.asarray(self.all_weights - columns @ np.linalg.solve(columns[left_out], self.all_weights[left_out]))


@dataclass(frozen=True)
class Correction:
    """What the atlas adds to the satellite's K."""

    sites: Sites
    is_sunshine: Mask
    # By site and month.
    weights: Values
    # For each unit of `maritime`.
    maritime: float

    def at(self, land: Mask, sites: Sites) -> Values:
        sites = with_elevations(sites, self.sites)
        return np.asarray(
            correlation(sites, self.sites) @ self.weights + self.maritime * maritime(land, sites)[:, None]
        )


class Kriging:
    def __init__(self, grid: Values, land: Mask, observations: Observations) -> None:
        self.sites = with_elevations(observations.sites, observations.sites)
        self.is_sunshine = observations.is_sunshine
        self.maritime = maritime(land, self.sites)

        shared = correlation(self.sites, self.sites)
        shared *= 1 + SUNSHINE_FIELD * np.outer(self.is_sunshine, self.is_sunshine)
        trends = np.column_stack([self.maritime, self.is_sunshine[:, None] * sunshine_trends(grid, self.sites)])
        of_year = yearly_mean(observations.residuals, monthly_sun(self.sites, "h0"))[:, None]
        self.year = System(observations, shared + TREND_VARIANCE * trends @ trends.T, OF_THE_YEAR, of_year)
        self.months = System(observations, shared, OF_THE_MONTHS, np.nan_to_num(observations.residuals - of_year))

    def correction(self, left_out: Mask) -> Correction:
        year, kept = self.year.weights(left_out), ~left_out
        weights = year + self.months.weights(left_out)
        coefficient = TREND_VARIANCE * float(self.maritime @ year[:, 0])
        return Correction(self.sites.only(kept), self.is_sunshine[kept], weights[kept], coefficient)
