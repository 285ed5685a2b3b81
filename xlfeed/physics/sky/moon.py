"""The Moon's brightness, from the RATAN-600 handbook's polynomials in the wavelength."""

from __future__ import annotations

import math

import numpy as np
from numpy.polynomial.polynomial import polyval

from xlfeed.physics.units import Numbers, wavelength_m

MONTH_DAYS = 29.53
#: Its diameter at its mean distance.
MEAN_DEG = 0.52
#: The soil under the surface warms late, so the peak comes 45° after full Moon.
_WARMEST_AGE_DAYS = MONTH_DAYS * (180 + 45) / 360


def disc_k(freq_mhz: float, age_days: Numbers | None = None) -> Numbers:
    """The disc's temperature, `age_days` after new Moon; or with no age, its mean over a month."""
    cm = 100 * wavelength_m(freq_mhz)
    mean_k = 225.0 if cm > 35 else float(polyval(cm, (206.06, 1.6308, -0.043774, 0.00043042)))
    if age_days is None:
        return mean_k
    mean_over_swing = 50.0 if cm > 20 else float(polyval(cm, (1.2207, 5.3788, -0.26528, 0.0064374)))
    phase = 2 * math.pi * (age_days - _WARMEST_AGE_DAYS) / MONTH_DAYS
    return mean_k * (1 + np.cos(phase) / mean_over_swing)
