"""What may differ between a station as it was typed and as it was built, and what is assumed if nothing is said.

The assumptions come from how people build and measure. None was fitted to a measured station.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

from xlfeed.physics.sky.background import COLD_GALAXY_K
from xlfeed.physics.waves.round.simulated import BUILDING_ERROR
from xlfeed.station.antennas.offset import Offset
from xlfeed.station.budget.system import System

#: The Galaxy's median brightness at 408 MHz, in Haslam's survey.
_TYPICAL_GALAXY_K = 23.0
#: The 1420 MHz survey's zero level is unsure by 0.5 K, which is this much at 408 MHz.
_MAP_ZERO_LEVEL_K = 12.0
#: With no metal to solve, the ground noise is out by about this many kelvin, r.m.s., over the dish's wavelengths.
_SWING_K = 50.0


class Assumed(NamedTuple):
    #: It is None where the tolerance does not apply.
    amount: Callable[[System], float | None]
    #: What follows "Check".
    to_check: str


def _size_mm(system: System) -> float:
    return 1000 * (system.inputs.diameter_m if system.inputs.kind == "dish" else system.inputs.width_m)


def _place_mm(system: System) -> float | None:
    inputs = system.inputs
    if inputs.kind == "direct":
        return None
    focal_mm = inputs.f_over_d * _size_mm(system) if inputs.kind == "dish" else 1000 * Offset(inputs).focal_m
    return min(focal_mm / 100, inputs.wavelength_mm / 10)


def _size_percent(system: System) -> float | None:
    return 100 * BUILDING_ERROR if system.inputs.metal_m else None


def _surface_mm(system: System) -> float | None:
    if system.inputs.kind == "direct":
        return None
    return 1000 * system.inputs.rms_m / 3 or min(_size_mm(system) / 1000, system.inputs.wavelength_mm / 20)


def _gain_db(system: System) -> float:
    if system.rays.is_narrow_in_planes:
        return 1.0
    return 0.2 if system.inputs.metal_m else 0.5


def _swing_k(system: System) -> float | None:
    if system.inputs.kind != "dish" or system.solves_the_metal:
        return None
    return _SWING_K * system.inputs.wavelength_mm / _size_mm(system)


def _ground_percent(system: System) -> float:
    return 50.0 if system.inputs.uses("surroundings") else 10.0


def _water_percent(system: System) -> float | None:
    if not system.site.is_within_models:
        return None
    return 20.0 if system.site.water_used_g_m3 else 50.0


def _galaxy_k(system: System) -> float | None:
    if system.galaxy.is_mapped:
        zero_level_k = _MAP_ZERO_LEVEL_K * (system.inputs.freq_mhz > 1000)
        return max(system.galaxy.used_k / 5, zero_level_k)
    return _TYPICAL_GALAXY_K - COLD_GALAXY_K if system.site.sky_is_modelled else None


def _figure_db(system: System) -> float:
    figure_db = system.receiver.figure_db
    return min(figure_db, max(0.1, figure_db / 5))


def _sun_db(system: System) -> float:
    """How far the Sun's model can be trusted in each band is in udf_docs/sky.md."""
    if system.inputs.has("solar_flux_sfu"):
        return 0.3
    by_band = {245: 3.0, 1000: 1.0, 30_000: 0.7, math.inf: 1.5}
    return next(error_db for highest_mhz, error_db in by_band.items() if system.inputs.freq_mhz < highest_mhz)


def _strut_mm(system: System) -> float | None:
    return _size_mm(system) / 150 if system.inputs.kind == "dish" and not system.inputs.uses("struts") else None


ASSUMED = {
    "place_error_mm": Assumed(_place_mm, "the feed's distance from the dish"),
    "size_error_percent": Assumed(_size_percent, "the feed's dimensions"),
    "surface_error_mm": Assumed(_surface_mm, "the dish's shape"),
    "gain_error_db": Assumed(_gain_db, "the feed's pattern and its aim"),
    "spill_error_percent": Assumed(lambda system: 20.0, "the spillover, and any trees or houses"),
    "swing_error_k": Assumed(_swing_k, "the noise as you slide the feed"),
    "ground_error_percent": Assumed(_ground_percent, "for man-made noise"),
    "water_error_percent": Assumed(_water_percent, "the humidity and any cloud"),
    "galaxy_error_k": Assumed(_galaxy_k, "that your cold sky is clear of the Galaxy"),
    "figure_error_db": Assumed(_figure_db, "the noise figure"),
    "sun_error_db": Assumed(_sun_db, "the day's solar flux near your frequency"),
    "reading_error_db": Assumed(lambda system: 0.3, "your pointing and your detector"),
    "moon_error_db": Assumed(lambda system: 0.5, "the Moon's distance and age"),
    "extra_loss_db": Assumed(lambda system: 0.1, "the loss before the receiver"),
    "extra_figure_db": Assumed(_figure_db, "the noise figure"),
    "extra_strut_mm": Assumed(_strut_mm, "the struts and cables in the beam"),
}


def tolerance(system: System, name: str) -> float | None:
    """What was typed, or else what is assumed. It is None where it does not apply."""
    assumed, typed = ASSUMED[name].amount(system), getattr(system.inputs, name)
    return assumed if assumed is None or typed is None else typed
