"""A prime-focus dish in full wave."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from xlfeed.errors import InputError
from xlfeed.functions.noise import GROUND_K, SKY_K
from xlfeed.functions.registry import cell_function
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.sky.ground import Skyline
from xlfeed.physics.units import Numbers, to_db, wavelength_m
from xlfeed.readers.arguments import Choice, Number
from xlfeed.station.antennas.checks import rim_of, view_of
from xlfeed.station.antennas.full_wave import case_of, refuse_many_solutions
from xlfeed.station.antennas.obstacles import housing_share

TOPIC = "Full wave"
_SOURCE = "The moment method on a body of revolution, after Mautz and Harrington"
_CENTER = Number(
    "The point of the feed at the focus: omitted is PHASE_CENTER, 0 is its origin.", -10_000, 10_000, "wavelengths"
)


def _refuse_many_solutions(given: Mapping[str, Any]) -> None:
    """Each dish in an array, and each place of the feed, needs a solution of its own. Angles and tilts need none."""
    sizes = given["diameter_m"] / wavelength_m(given["freq_mhz"])
    centers = np.nan_to_num(np.asarray(given["center_wl"], float))  # omitted, it is NaN
    refuse_many_solutions(sizes, given["f_over_d"], centers)


@cell_function(
    TOPIC,
    equation="4π × the power per steradian / all the power radiated, by the dish and its feed together",
    source=_SOURCE,
    example=('WAVE_GAIN("Super-VE4MA", 0.37, 5.7, 299.792458, 0, "mean", 0)', "23.0"),
    vectorised=["off_axis_deg"],
    most_calls=100_000,
    check_arrays=_refuse_many_solutions,
    off_axis_deg=Number("The angle from the dish's axis.", -180, 180, "degrees"),
    plane=Choice("The plane, or the mean of both in power.", ("mean", "E", "H")),
    center_wl=_CENTER,
)
def wave_gain(
    pattern: Pattern,
    f_over_d: float,
    diameter_m: float,
    freq_mhz: float,
    off_axis_deg: Numbers = 0.0,
    plane: str = "mean",
    center_wl: float | None = None,
) -> Numbers:
    """A solid prime-focus dish's gain in dBi, at any angle, in full wave: with diffraction, up to 100 wavelengths.

    A feed from dimensions is solved with the dish, so its shadow, scatter and reflection are in. Any other pattern is a
    source that blocks nothing. Struts, mesh and surface errors are not in. WAVE_CHECK says how far to trust it.
    """
    e, h = case_of(pattern, f_over_d, diameter_m, freq_mhz, center_wl).solution.gains(np.radians(np.abs(off_axis_deg)))
    return to_db({"mean": (e + h) / 2, "E": e, "H": h}[plane])


@cell_function(
    TOPIC,
    equation="g T_ground + (1 − g) T_sky, where g is the share of WAVE_GAIN's mean pattern below the skyline",
    source=_SOURCE,
    example=('WAVE_TEMP("Super-VE4MA", 0.37, 5.7, 299.792458, 0, 0, 0, 290, 0, 0)', "19"),
    check_arrays=_refuse_many_solutions,
    center_wl=_CENTER,
)
def wave_temp(
    pattern: Pattern,
    f_over_d: float,
    diameter_m: float,
    freq_mhz: float,
    tilt_deg: float = 0.0,
    sky_k: float = SKY_K,
    horizon_deg: float | Skyline = 0.0,
    ground_k: float = GROUND_K,
    azimuth_deg: float | None = None,
    center_wl: float | None = None,
) -> float:
    """A solid prime-focus dish's antenna temperature in kelvin, in full wave, up to 100 wavelengths.

    Its real main beam and side-lobes meet the ground. The pattern is the mean of its E and H planes, which is right
    for circular polarisation, and lies between the two linear ones. See WAVE_GAIN for what is solved.
    """
    view = view_of(tilt_deg, horizon_deg, azimuth_deg)
    return sky_k + (ground_k - sky_k) * case_of(pattern, f_over_d, diameter_m, freq_mhz, center_wl).solution.ground(
        view
    )


@cell_function(
    TOPIC,
    source="xlfeed",
    example=('LEFT(WAVE_CHECK("cos^4", 0.5, 30, 1296), 8)', "Refused:"),
    returns="text",
    center_wl=_CENTER,
)
def wave_check(
    pattern: Pattern, f_over_d: float, diameter_m: float, freq_mhz: float, center_wl: float | None = None
) -> str:
    """Says how WAVE_GAIN and WAVE_TEMP treat this feed, with any warning, or why they refuse. It solves no dish."""
    try:
        return case_of(pattern, f_over_d, diameter_m, freq_mhz, center_wl).report()
    except InputError as error:
        return f"Refused: {error}"


@cell_function(
    "Obstacles",
    equation="T_ground × the power that strikes the housing × the share of that which ends on the ground",
    source="A disc's Airy pattern, and a fifth more that is fitted to whole dishes in full wave",
    example=('HOUSING_TEMP("cos^4", 0.5, 3, 1296, 0)', "0.0"),
)
def housing_temp(
    pattern: Pattern,
    f_over_d: float,
    diameter_m: float,
    freq_mhz: float,
    blockage_m: float,
    tilt_deg: float = 0.0,
    ground_k: float = GROUND_K,
) -> float:
    """An estimate of the ground noise in kelvin that the feed's housing scatters into a prime-focus dish.

    Most of what the housing reflects meets the dish again, and goes to the sky. This is the mean over the feed's
    position: on a small dish the true figure swings round it, every half wavelength of focal length.

    It is meant to be added to DISH_TEMP, and like that it takes the dish's main beam as a pencil with no width.
    """
    rim, view = rim_of(pattern, f_over_d), view_of(tilt_deg)
    return ground_k * housing_share(pattern, rim, diameter_m, freq_mhz, blockage_m, view, view.axis_on_ground())
