"""How much a parcel of clear air absorbs: ITU-R P.676, Annex 1, line by line. Equation numbers are the ITU's.

Frequencies here are in GHz and pressures in hPa, as in the recommendation.
"""

from __future__ import annotations

import math
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from xlfeed.physics.units import Array, Numbers

#: Water vapour as an ideal gas: g/m³ = this × hPa / K.
VAPOUR_CONSTANT = 216.7
SEA_LEVEL_HPA = 1013.25
_DB_PER_KM_GHZ = 0.1820  # equation 1


class Parcels(NamedTuple):
    """The state of the air at one or more places."""

    temp_k: Array
    dry_hpa: Array
    vapour_hpa: Array


@cache
def _lines(name: str) -> Array:
    """A table's columns, each upright, so that lines run down and parcels across."""
    table = np.loadtxt(Path(__file__).with_name(name), delimiter=",", skiprows=2, encoding="utf-8")
    return table.T[:, :, None]


def _line_shape(ghz: float, centre: Array, width: Array, interference: Numbers) -> Array:
    """Equation 5."""
    resonant = (width - interference * (centre - ghz)) / ((centre - ghz) ** 2 + width**2)
    mirrored = (width - interference * (centre + ghz)) / ((centre + ghz) ** 2 + width**2)
    return ghz / centre * (resonant + mirrored)


def _dry_continuum(ghz: float, air: Parcels) -> Array:
    """Equations 8 and 9: oxygen's Debye spectrum, which is nearly all the loss below 10 GHz, and nitrogen's."""
    theta = 300 / air.temp_k
    width = 5.6e-4 * (air.dry_hpa + air.vapour_hpa) * theta**0.8
    debye = 6.14e-5 * width / (width**2 + ghz**2)
    nitrogen = 1.4e-12 * air.dry_hpa * theta**1.5 / (1 + 1.9e-5 * ghz**1.5)
    return ghz * air.dry_hpa * theta**2 * (debye + nitrogen)


def oxygen_db_per_km(ghz: float, air: Parcels) -> Array:
    """Equations 2, 3, 6 and 7 for dry air."""
    centre, a1, a2, a3, a4, a5, a6 = _lines("oxygen_lines.csv")
    theta = 300 / air.temp_k
    strength = a1 * 1e-7 * air.dry_hpa * theta**3 * np.exp(a2 * (1 - theta))
    width = a3 * 1e-4 * (air.dry_hpa * theta ** (0.8 - a4) + 1.1 * air.vapour_hpa * theta)
    with_zeeman = np.sqrt(width**2 + 2.25e-6)
    interference = (a5 + a6 * theta) * 1e-4 * (air.dry_hpa + air.vapour_hpa) * theta**0.8
    lines = (strength * _line_shape(ghz, centre, with_zeeman, interference)).sum(axis=0)
    return _DB_PER_KM_GHZ * ghz * (lines + _dry_continuum(ghz, air))


def water_db_per_km(ghz: float, air: Parcels) -> Array:
    """Equations 2, 3 and 6 for water vapour."""
    centre, b1, b2, b3, b4, b5, b6 = _lines("water_lines.csv")
    theta = 300 / air.temp_k
    strength = b1 * 0.1 * air.vapour_hpa * theta**3.5 * np.exp(b2 * (1 - theta))
    width = b3 * 1e-4 * (air.dry_hpa * theta**b4 + b5 * air.vapour_hpa * theta**b6)
    with_doppler = 0.535 * width + np.sqrt(0.217 * width**2 + 2.1316e-12 * centre**2 / theta)
    return _DB_PER_KM_GHZ * ghz * (strength * _line_shape(ghz, centre, with_doppler, 0.0)).sum(axis=0)


def refractive_index(air: Parcels) -> Array:
    """ITU-R P.453."""
    temp_k, dry_hpa, vapour_hpa = air
    return 1 + 1e-6 * (77.6 * dry_hpa + 72 * vapour_hpa + 3.75e5 * vapour_hpa / temp_k) / temp_k


def saturated_g_m3(celsius: float) -> float:
    """The vapour in air that is saturated over water, from −40 to 50 °C: ITU-R P.453."""
    enhancement = 1 + 1e-4 * (7.2 + SEA_LEVEL_HPA * (0.0320 + 5.9e-6 * celsius**2))
    vapour_hpa = enhancement * 6.1121 * math.exp((18.678 - celsius / 234.5) * celsius / (celsius + 257.14))
    return VAPOUR_CONSTANT * vapour_hpa / (celsius + 273.15)


def vapour_g_m3(air_c: float, humidity_percent: float) -> float:
    return humidity_percent / 100 * saturated_g_m3(air_c)
