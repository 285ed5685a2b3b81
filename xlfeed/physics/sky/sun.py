"""The Sun's flux: a quiet part, and a part that grows with the day's 10.7 cm flux. Both are continuous in frequency."""

from __future__ import annotations

import math

import numpy as np

from xlfeed.physics.units import LIGHT_M_MHZ

QUIET_F107_SFU = 64.0
JY_PER_SFU = 10_000
#: Its diameter, as it is taken at any frequency unless one is given.
RADIO_DEG = 0.53

# The weather radars' table (Altube and others 2015), for wavelengths of 1, 2, … 30 cm.
# fmt: off
_QUIET_SFU = (
    1980, 495, 255, 170, 126, 102, 88, 76, 72, 68, 64, 61, 58, 55, 54,
    53, 52, 51, 50, 49, 48, 48, 47, 47, 47, 46, 46, 45, 45, 45,
)
_GROWTH = (
    0.67, 0.68, 0.69, 0.70, 0.71, 0.73, 0.78, 0.84, 0.96, 1.00, 1.00, 0.98, 0.94, 0.90, 0.85,
    0.80, 0.78, 0.77, 0.76, 0.75, 0.74, 0.73, 0.72, 0.71, 0.70, 0.69, 0.68, 0.67, 0.66, 0.65,
)
# fmt: on
_TABLE_MHZ = [100 * LIGHT_M_MHZ / cm for cm in range(1, 31)]

#: The table's ends are 10 % and 6 % above Benz's quiet Sun, so straight lines in logarithms join them to his here.
_BENZ_BELOW_MHZ, _BENZ_ABOVE_MHZ = 610.0, 40_000.0
#: The growth below the table, by MHz: what takes Benz's quiet Sun to the mean noon fluxes that NOAA reported for
#: 17 to 21 February 2025. Those were 26, 46 and 77 sfu, with 184 at 10.7 cm.
_LOW_GROWTH = {245.0: 0.12, 410.0: 0.18, 610.0: 0.38}


def _benz_sfu(freq_mhz: float) -> float:
    """The quiet Sun of Benz 2009."""
    if freq_mhz < 350:
        return 1.94e-4 * freq_mhz**1.992
    if freq_mhz < 6000:
        return 0.845 * freq_mhz**0.5617
    return 2.79e-5 * freq_mhz**1.748


def _in_logarithms(freq_mhz: float, by_mhz: dict[float, float]) -> float:
    """Interpolate between frequencies, and hold the last value past them."""
    log_mhz, log_values = np.log(sorted(by_mhz.items())).T
    return math.exp(np.interp(math.log(freq_mhz), log_mhz, log_values))


def _quiet_sfu(freq_mhz: float) -> float:
    if not _BENZ_BELOW_MHZ < freq_mhz < _BENZ_ABOVE_MHZ:
        return _benz_sfu(freq_mhz)
    joins = {mhz: _benz_sfu(mhz) for mhz in (_BENZ_BELOW_MHZ, _BENZ_ABOVE_MHZ)}
    return _in_logarithms(freq_mhz, joins | dict(zip(_TABLE_MHZ, _QUIET_SFU, strict=True)))


def _growth(freq_mhz: float) -> float:
    """The sfu that each sfu at 10.7 cm adds.

    Above the table it is held, since active regions are thin there and their spectrum is flat. Below the lowest
    measurement the Sun is taken to brighten by the same ratio as it does there.
    """
    lowest_mhz = min(_LOW_GROWTH)
    if freq_mhz < lowest_mhz:
        return _LOW_GROWTH[lowest_mhz] * _benz_sfu(freq_mhz) / _benz_sfu(lowest_mhz)
    return _in_logarithms(freq_mhz, _LOW_GROWTH | dict(zip(_TABLE_MHZ, _GROWTH, strict=True)))


def flux_sfu(freq_mhz: float, f107_sfu: float) -> float:
    return _quiet_sfu(freq_mhz) + _growth(freq_mhz) * (f107_sfu - QUIET_F107_SFU)
