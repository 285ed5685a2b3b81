"""Radio sources, and how much of one a beam takes in."""

from __future__ import annotations

import math

import numpy as np
from numpy.polynomial.polynomial import polyval

from xlfeed.physics.units import BOLTZMANN, JANSKY, Numbers, from_db, wavelength_m

#: Where each spectrum holds, in MHz.
RANGES_MHZ = {
    "Cas A": (200, 93_000),
    "Cyg A": (20, 31_000),
    "Tau A": (50, 93_000),
    "Vir A": (50, 25_000),
    "Moon": (50, 100_000),
}
#: Rough diameters in degrees, which matter only for beams under half a degree.
STANDARD_DEG = {"Cas A": 0.08, "Cyg A": 0.03, "Tau A": 0.08, "Vir A": 0.1}

#: Perley and Butler 2017: log Jy as a polynomial in log GHz, for 2016.
_PERLEY_BUTLER = {
    "Cas A": (3.3584, -0.7518, -0.035, -0.071),
    "Tau A": (2.9516, -0.217, -0.047, -0.067),
    "Vir A": (2.4466, -0.8116, -0.048),
}
_PERLEY_BUTLER_YEAR = 2016
_PERLEY_BUTLER_TOP_MHZ = 4000
#: The spectral index past that top. Cas A's is from WMAP (Weiland and others 2011), and Tau A's from Baars and others
#: 1977. Both then meet WMAP's fluxes within 0.2 dB; Baars' −0.77 for Cas A would leave it 0.5 dB short at 33 GHz.
_INDEX_ABOVE = {"Cas A": -0.712, "Tau A": -0.299}
_CAS_A_LOSS_A_YEAR = 0.0067


def _perley_butler_jy(source: str, freq_mhz: float) -> float:
    return 10 ** float(polyval(math.log10(freq_mhz / 1000), _PERLEY_BUTLER[source]))


def _baars_jy(coefficients: tuple[float, ...], freq_mhz: float) -> float:
    """Baars and others 1977 give log Jy as a polynomial in log MHz."""
    return 10 ** float(polyval(math.log10(freq_mhz), coefficients))


def _vir_a_jy(freq_mhz: float) -> float:
    """Perley and Butler below 400 MHz, where Baars stops, and Baars above 1000, where they agree within 0.1 dB."""
    baars_weight = float(np.interp(math.log(freq_mhz), np.log([400, 1000]), [0, 1]))
    baars, perley_butler = _baars_jy((5.023, -0.856), freq_mhz), _perley_butler_jy("Vir A", freq_mhz)
    return baars**baars_weight * perley_butler ** (1 - baars_weight)


def standard_flux_jy(source: str, freq_mhz: float) -> float:
    """One of the four standard sources. Cas A is as it was in 2016."""
    if source == "Cyg A":
        return _baars_jy((4.695, 0.085, -0.178) if freq_mhz <= 2000 else (7.161, -1.244), freq_mhz)
    if source == "Vir A":
        return _vir_a_jy(freq_mhz)
    fitted_mhz = min(freq_mhz, _PERLEY_BUTLER_TOP_MHZ)
    return _perley_butler_jy(source, fitted_mhz) * (freq_mhz / fitted_mhz) ** _INDEX_ABOVE[source]


def cas_a_fading(year: Numbers) -> Numbers:
    """Cas A's flux against that of 2016."""
    return (1 - _CAS_A_LOSS_A_YEAR) ** (year - _PERLEY_BUTLER_YEAR)


def disc_flux_jy(temp_k: Numbers, diameter: Numbers, freq_mhz: float) -> Numbers:
    """Rayleigh-Jeans."""
    return 2 * BOLTZMANN * temp_k * (math.pi * diameter**2 / 4) / wavelength_m(freq_mhz) ** 2 / JANSKY


def beam_filling(source: float, beamwidth: float) -> float:
    """The share of a Gaussian beam that a disc at its centre fills."""
    return -math.expm1(-math.log(2) * (source / beamwidth) ** 2)


def size_correction(source: float, beamwidth: float) -> float:
    """K: how many times weaker a disc looks than a point of the same flux."""
    x = math.log(2) * (source / beamwidth) ** 2
    return x / beam_filling(source, beamwidth) if x else 1.0


def kelvin_per_jy(freq_mhz: float) -> float:
    """The antenna temperature that one jansky gives an isotropic antenna, in one polarisation."""
    return wavelength_m(freq_mhz) ** 2 * JANSKY / (8 * math.pi * BOLTZMANN)


def sefd_jy(gt_db: float, freq_mhz: float) -> float:
    """The flux of a point source that would double the noise."""
    return 1 / (from_db(gt_db) * kelvin_per_jy(freq_mhz))
