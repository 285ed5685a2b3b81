"""What may differ between a station as it was typed and as it was built, and what is assumed if nothing is said.

The assumptions come from how people build and measure. None was fitted to a measured station.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from xlfeed.physics.sky.background import COLD_GALAXY_K
from xlfeed.physics.waves.round.simulated import BUILDING_ERROR
from xlfeed.readers.arguments import Number

if TYPE_CHECKING:
    from xlfeed.station.parts import Parts

#: The Galaxy's median brightness at 408 MHz, in Haslam's survey.
_TYPICAL_GALAXY_K = 23.0
#: The 1420 MHz survey's zero level is unsure by 0.5 K, which is this much at 408 MHz.
_MAP_ZERO_LEVEL_K = 12.0
#: With no metal to solve, the ground noise is out by about this many kelvin, r.m.s., over the dish's wavelengths.
_SWING_K = 50.0


class Tolerance(NamedTuple):
    name: str
    label: str
    unit: str
    most: float
    #: What is assumed, in words and as a number. The number is None where the tolerance does not apply.
    assumption: str
    assumed: Callable[[Parts], float | None]
    #: What follows "Check".
    to_check: str

    @property
    def rule(self) -> Number:
        return Number(f"Left blank, it is assumed: {self.assumption}", 0, self.most, self.unit.replace("%", "percent"))


def _size_mm(parts: Parts) -> float:
    return 1000 * (parts.inputs.diameter_m if parts.inputs.kind == "dish" else parts.inputs.width_m)


def _place_mm(parts: Parts) -> float | None:
    inputs = parts.inputs
    if inputs.kind == "direct":
        return None
    focal_mm = inputs.f_over_d * _size_mm(parts) if inputs.kind == "dish" else 1000 * parts.number("focal_m")
    return min(focal_mm / 100, inputs.wavelength_mm / 10)


def _size_percent(parts: Parts) -> float | None:
    return 100 * BUILDING_ERROR if parts.inputs.metal_m else None


def _surface_mm(parts: Parts) -> float | None:
    if parts.inputs.kind == "direct":
        return None
    return 1000 * parts.inputs.rms_m / 3 or min(_size_mm(parts) / 1000, parts.inputs.wavelength_mm / 20)


def _gain_db(parts: Parts) -> float:
    if parts.rays.is_narrow_in_planes:
        return 1.0
    return 0.2 if parts.inputs.metal_m else 0.5


def _swing_k(parts: Parts) -> float | None:
    if parts.inputs.kind != "dish" or parts.solves_the_metal:
        return None
    return _SWING_K * parts.inputs.wavelength_mm / _size_mm(parts)


def _ground_percent(parts: Parts) -> float:
    return 50.0 if parts.inputs.uses("surroundings") else 10.0


def _water_percent(parts: Parts) -> float | None:
    if not parts.site.is_within_models:
        return None
    return 20.0 if parts.site.water_used_g_m3 else 50.0


def _galaxy_k(parts: Parts) -> float | None:
    if parts.galaxy.is_mapped:
        zero_level_k = _MAP_ZERO_LEVEL_K * (parts.inputs.freq_mhz > 1000)
        return max(parts.galaxy.used_k / 5, zero_level_k)
    return _TYPICAL_GALAXY_K - COLD_GALAXY_K if parts.site.sky_is_modelled else None


def _figure_db(parts: Parts) -> float:
    figure_db = parts.receiver.figure_db
    return min(figure_db, max(0.1, figure_db / 5))


def _sun_db(parts: Parts) -> float:
    """How far the Sun's model can be trusted in each band is in udf_docs/sky.md."""
    if parts.inputs.has("solar_flux_sfu"):
        return 0.3
    by_band = {245: 3.0, 1000: 1.0, 30_000: 0.7, math.inf: 1.5}
    return next(error_db for highest_mhz, error_db in by_band.items() if parts.inputs.freq_mhz < highest_mhz)


def _strut_mm(parts: Parts) -> float | None:
    return _size_mm(parts) / 150 if parts.inputs.kind == "dish" and not parts.inputs.uses("struts") else None


_OF_THE_FIGURE = "A fifth of the noise figure, and at least 0.1 dB, but no more than the figure itself."

#: Each is varied alone, both ways. They widen the range.
DOUBTS = (
    Tolerance(
        "place_error_mm",
        "The feed's place, along the axis",
        "mm",
        1000,
        "1 % of the focal length, as a ruler finds it, but at most 0.1 wavelengths.",
        _place_mm,
        "the feed's distance from the dish",
    ),
    Tolerance(
        "size_error_percent",
        "The feed's size",
        "%",
        10,
        "2 % in all its dimensions together. It applies to a feed that is simulated.",
        _size_percent,
        "the feed's dimensions",
    ),
    Tolerance(
        "surface_error_mm",
        "The surface's r.m.s. error",
        "mm",
        1000,
        "A third of what you typed. If that is 0: a thousandth of the dish, but at most 0.05 wavelengths.",
        _surface_mm,
        "the dish's shape",
    ),
    Tolerance(
        "gain_error_db",
        "The real feed's gain, and its aim",
        "dB",
        10,
        "0.2 dB for a simulated feed, and 0.5 dB for another. 1 dB for two planes of a narrow beam.",
        _gain_db,
        "the feed's pattern and its aim",
    ),
    Tolerance(
        "spill_error_percent",
        "The real feed's spillover and scatter",
        "%",
        100,
        "20 %, for its probe, its mounting and what stands nearby.",
        lambda parts: 20.0,
        "the spillover, and any trees or houses",
    ),
    Tolerance(
        "swing_error_k",
        "The wave that returns to the feed",
        "K",
        1000,
        "50 K over the dish's size in wavelengths, unless the feed's metal is solved with the dish.",
        _swing_k,
        "the noise as you slide the feed",
    ),
    Tolerance(
        "ground_error_percent",
        "The ground's temperature",
        "%",
        90,
        "10 %, or 50 % for VE7BQH's man-made noise.",
        _ground_percent,
        "for man-made noise",
    ),
    Tolerance(
        "water_error_percent",
        "Water vapour in the air",
        "%",
        90,
        "50 % of standard air's, or 20 % of what you typed.",
        _water_percent,
        "the humidity and any cloud",
    ),
    Tolerance(
        "galaxy_error_k",
        "The Galaxy, at 408 MHz",
        "K",
        1000,
        "11 K, from the coldest sky to typical sky. From the map: a fifth, and above 1 GHz at least 12 K.",
        _galaxy_k,
        "that your cold sky is clear of the Galaxy",
    ),
    Tolerance("figure_error_db", "The noise figure", "dB", 10, _OF_THE_FIGURE, _figure_db, "the noise figure"),
    Tolerance(
        "sun_error_db",
        "The Sun's flux (not in G/T)",
        "dB",
        10,
        "0.7 dB from 1 to 30 GHz, and 1 to 3 dB outside. 0.3 dB if you typed the flux at your frequency.",
        _sun_db,
        "the day's solar flux near your frequency",
    ),
    Tolerance(
        "reading_error_db",
        "Pointing and reading (not in G/T)",
        "dB",
        10,
        "0.3 dB of the source's signal, for the pointing and the detector.",
        lambda parts: 0.3,
        "your pointing and your detector",
    ),
    Tolerance(
        "moon_error_db",
        "The Moon's flux (not in G/T or Sun)",
        "dB",
        10,
        "0.5 dB, for its distance and its phase.",
        lambda parts: 0.5,
        "the Moon's distance and age",
    ),
)
#: Losses that a real station always has. Each is added to those before it, and they shift the range.
EXTRAS = (
    Tolerance(
        "extra_loss_db",
        "Probe, connector and relay",
        "dB",
        10,
        "0.1 dB, on top of the line loss that you typed.",
        lambda parts: 0.1,
        "the loss before the receiver",
    ),
    Tolerance(
        "extra_figure_db",
        "Noise figure above its data sheet",
        "dB",
        10,
        _OF_THE_FIGURE,
        _figure_db,
        "the noise figure",
    ),
    Tolerance(
        "extra_strut_mm",
        "Width of three struts, if none is typed",
        "mm",
        5000,
        "A 150th of the dish's diameter, since something must hold the feed.",
        _strut_mm,
        "the struts and cables in the beam",
    ),
)
TOLERANCES = {each.name: each for each in (*DOUBTS, *EXTRAS)}


def tolerance(parts: Parts, name: str) -> float | None:
    """What was typed, or else what is assumed. It is None where it does not apply."""
    assumed, typed = TOLERANCES[name].assumed(parts), getattr(parts.inputs, name)
    return assumed if assumed is None or typed is None else typed
