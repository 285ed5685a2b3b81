"""The hydrogen line's spectrum. The map holds only its area, so its width and peak are estimates."""

from __future__ import annotations

import math

from xlfeed.physics.units import Numbers

LINE_MHZ = 1420.405752
_MHZ_PER_KM_S = 4.738e-3
#: The line's area over its peak. In ten directions that ran from 24 to 111.
WIDTH_KM_S = 50.0
WIDTH_MHZ = WIDTH_KM_S * _MHZ_PER_KM_S
#: An antenna's pattern at a frequency within this share of the line's is taken to hold for the line.
_NEAR = 0.05


def is_near(freq_mhz: float) -> bool:
    return abs(freq_mhz / LINE_MHZ - 1) <= _NEAR


def peak_k(area_k_km_s: Numbers) -> Numbers:
    return area_k_km_s / WIDTH_KM_S


def share_in_band(freq_mhz: float, bandwidth_mhz: float) -> float:
    """How much of the line's area a receiver takes in, if the line is a Gaussian at rest."""
    low, high = ((freq_mhz + side * bandwidth_mhz / 2 - LINE_MHZ) / WIDTH_MHZ for side in (-1, 1))
    return (math.erf(math.sqrt(math.pi) * high) - math.erf(math.sqrt(math.pi) * low)) / 2


def mean_in_band_k(area_k_km_s: Numbers, freq_mhz: float, bandwidth_mhz: float) -> Numbers:
    """What the line adds to a receiver's total power."""
    return area_k_km_s * _MHZ_PER_KM_S * share_in_band(freq_mhz, bandwidth_mhz) / bandwidth_mhz
