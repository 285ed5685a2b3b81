"""The noise that comes from all round: the cosmic background, the Galaxy, and at VHF the neighbourhood."""

from __future__ import annotations

from typing import NamedTuple

from xlfeed.physics.sky.air import Slant
from xlfeed.physics.units import Numbers, from_db

COSMIC_K = 2.73
#: The coldest sky in Haslam's 408 MHz survey under a 15° beam, less the cosmic background.
COLD_GALAXY_K = 12.0
SURVEY_MHZ = 408.0
_GALAXY_INDEX = -2.56


class Surroundings(NamedTuple):
    """The temperatures of sky and ground in kelvin, by which Yagis are compared on one band."""

    old_sky_k: float
    old_ground_k: float
    sky_k: float
    rural_k: float
    residential_k: float
    city_k: float


#: By band in MHz, from VE7BQH's Yagi tables for 30° of elevation, as xnec2c quotes them. "Old" is before 2018.
VE7BQH_K = {
    50: Surroundings(1700, 9000, sky_k=5640, rural_k=29_640, residential_k=100_600, city_k=271_000),
    144: Surroundings(200, 1000, sky_k=290, rural_k=1600, residential_k=5400, city_k=14_550),
    432: Surroundings(20, 350, sky_k=27, rural_k=760, residential_k=1800, city_k=7900),
}


def galaxy_k(freq_mhz: float, survey_k: Numbers) -> Numbers:
    """The Galaxy's brightness above the air, where it is `survey_k` at 408 MHz."""
    return survey_k * (freq_mhz / SURVEY_MHZ) ** _GALAXY_INDEX


class Brightness(NamedTuple):
    """The three parts of the sky's brightness in kelvin, as they reach the ground."""

    background: float
    galaxy: float
    air: float


def through_air(path: Slant, freq_mhz: float, survey_k: float) -> Brightness:
    passed = from_db(-path.loss_db)
    return Brightness(COSMIC_K * passed, galaxy_k(freq_mhz, survey_k) * passed, path.emission_k)
