"""Noise from the ground and the sky."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

import numpy as np

from xlfeed.errors import InputError
from xlfeed.functions.registry import cell_function
from xlfeed.physics.methods import integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.reflectors import prime_focus
from xlfeed.physics.sky.ground import GROUND_K, Skyline
from xlfeed.physics.units import Numbers
from xlfeed.readers.arguments import DeferredTable, Number
from xlfeed.readers.skylines import read_skyline
from xlfeed.station.antennas.checks import rim_of, system_temp, view_of

TOPIC = "Noise"
#: Wade's figure for 23 cm, after RW3BP.
SKY_K = 5.7


@cell_function(
    TOPIC,
    equation="T_ambient ∫ P sinθ dθ over the sector / ∫₀^π P sinθ dθ",
    source="East 2024, equation 10",
    example=('SECTOR_TEMP("cantenna", 90, 180, 290, "east", -40)', "9.3"),
    from_deg=Number("The sector's inner edge, from boresight.", 0, 180, "degrees"),
    to_deg=Number("The sector's outer edge, from boresight.", 0, 180, "degrees"),
    ambient_k=Number("The enclosure's temperature.", 0, 1_000_000, "K", zero_is_blank=True),
)
def sector_temp(
    pattern: Pattern,
    from_deg: float,
    to_deg: float,
    ambient_k: float = GROUND_K,
    method: str = "precise",
    xpol_db: float | None = None,
) -> float:
    """One sector's share, in kelvin, of the noise that the antenna would collect inside a 290 K enclosure."""
    if from_deg > to_deg:
        raise InputError(f"from_deg is {from_deg:g} and to_deg is {to_deg:g}. Give the smaller angle first.")
    return ambient_k * integrate(pattern, method, xpol_db).sector(math.radians(from_deg), math.radians(to_deg))


@cell_function(
    TOPIC,
    equation="T_ground ∫ P dΩ below the skyline / ∫ P dΩ",
    source="East 2024, equation 1; the east method uses his rule XL1",
    example=('GROUND_TEMP("cantenna", 30, 10)', "31.5"),
)
def ground_temp(
    pattern: Pattern,
    tilt_deg: float,
    horizon_deg: float | Skyline = 0.0,
    ground_k: float = GROUND_K,
    method: str = "precise",
    xpol_db: float | None = None,
    azimuth_deg: float | None = None,
) -> float:
    """Ground noise in kelvin of an antenna that is used directly, such as a Yagi or a horn.

    A full sphere with a known top side is integrated with its true ground side. East's rule counts half of every ring
    that the skyline cuts, so it reads far too low once the beam itself is below the skyline.
    """
    return ground_k * integrate(pattern, method, xpol_db).ground(view_of(tilt_deg, horizon_deg, azimuth_deg))


@cell_function(
    TOPIC,
    equation="T_ground ∫ P dΩ past the rim and below the skyline / ∫ P dΩ",
    source="Weinreb and Jansson 1970; East 2024, section 5.3",
    example=('SPILLOVER_TEMP("cantenna", 0.39)', "26.8"),
    vectorised=["f_over_d"],
)
def spillover_temp(
    pattern: Pattern,
    f_over_d: Numbers,
    tilt_deg: float = 0.0,
    horizon_deg: float | Skyline = 0.0,
    ground_k: float = GROUND_K,
    method: str = "precise",
    xpol_db: float | None = None,
    azimuth_deg: float | None = None,
) -> Numbers:
    """Ground noise in kelvin that reaches the feed past the rim of a prime-focus dish.

    Diffraction at the rim is ignored, so a deep or small dish is noisier than this. It knows no diameter, and leaves
    out the ground that the dish's own beam meets near the skyline: [STATION_RESULT](STATION_RESULT.md) counts that.
    """
    view = view_of(tilt_deg, horizon_deg, azimuth_deg)
    return ground_k * integrate(pattern, method, xpol_db).spilled(rim_of(pattern, f_over_d), view)


@cell_function(
    TOPIC,
    equation="g T_ground + (1 − g) T_sky, where g is the share of the feed's power that ends on the ground",
    source="Wade 2014",
    example=('DISH_TEMP("cantenna", 0.39, 45)', "24.0"),
    vectorised=["f_over_d"],
)
def dish_temp(
    pattern: Pattern,
    f_over_d: Numbers,
    tilt_deg: float = 0.0,
    sky_k: float = SKY_K,
    leakage: float = 0.0,
    horizon_deg: float | Skyline = 0.0,
    ground_k: float = GROUND_K,
    method: str = "precise",
    xpol_db: float | None = None,
    azimuth_deg: float | None = None,
) -> Numbers:
    """Antenna temperature of a prime-focus dish in kelvin: sky, spillover, and ground seen through the mesh.

    It knows no diameter, so it leaves out the width of the main beam and its side-lobes. The beam is a pencil, which
    sees sky above the skyline, ground below it, and half of each on it. Within a beamwidth of the skyline that can be
    over 100 K out. [STATION_RESULT](STATION_RESULT.md), the workbooks and [WAVE_TEMP](WAVE_TEMP.md) use the real beam.
    """
    feed, view = integrate(pattern, method, xpol_db), view_of(tilt_deg, horizon_deg, azimuth_deg)
    return prime_focus.antenna_temp(feed, [(rim_of(pattern, f_over_d), leakage)], view, sky_k, ground_k)


@cell_function(
    TOPIC,
    source="xlfeed",
    example=("SKYLINE_CHECK(10)", "The skyline is flat, at 10° all round."),
    returns="text",
    skyline=DeferredTable("A table of azimuth and elevation, the path of a horizon file, or one elevation all round."),
)
def skyline_check(skyline: tuple[Any, Path | None]) -> str:
    """Says how a skyline was read, with its highest point and that point's compass bearing, or why it is refused.

    Compare that point with what you see from the antenna. [Skylines](../skylines.md) lists the headings and the files.
    """
    try:
        return read_skyline(*skyline).report()
    except InputError as error:
        return f"Refused: {error}"


@cell_function(
    TOPIC,
    equation="G − 10 log₁₀(T_antenna + T_receiver)",
    source="East 2024, Figure 8; Wade 2014",
    example=("GT_DB(23.946, 27.74, 40)", "5.64"),
    vectorised=["gain_dbi", "t_antenna_k", "t_receiver_k"],
)
def gt_db(gain_dbi: Numbers, t_antenna_k: Numbers, t_receiver_k: Numbers = 0.0) -> Numbers:
    """G/T in dB/K, from a gain and the noise temperatures."""
    return gain_dbi - 10 * np.log10(system_temp(t_antenna_k, t_receiver_k))
