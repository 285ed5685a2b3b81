"""Offset dishes, from three measurements with a ruler."""

from __future__ import annotations

import math

import numpy as np

from xlfeed.errors import InputError
from xlfeed.functions.noise import GROUND_K, SKY_K
from xlfeed.functions.registry import cell_function
from xlfeed.physics.geometry import f_over_d_of
from xlfeed.physics.methods import integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.reflectors.offset import noise
from xlfeed.physics.reflectors.offset.beam import beam
from xlfeed.physics.reflectors.offset.efficiency import efficiency
from xlfeed.physics.sky.ground import Skyline
from xlfeed.physics.units import Numbers, to_db, wavelength_m
from xlfeed.readers.arguments import Choice, Number
from xlfeed.station.antennas.checks import view_of
from xlfeed.station.antennas.offset_checks import aim_of, aperture_size, dish_of, lit_dish

TOPIC = "Offset dishes"
_MOST_DIRECTIONS = 20_000


@cell_function(
    TOPIC,
    equation="F = w³/(16 d h); cos(offset) = w/h; centre = 2F tan(offset); rims at 2 atan((centre ∓ w/2)/2F)",
    source="Legon",
    example=('OFFSET_GEOMETRY(0.46, 0.5, 0.043, "focal_m")', "0.2830"),
    most_calls=200_000,
    term=Choice(
        "Which length or angle.",
        (
            "focal_m",
            "offset_deg",
            "rim_deg",
            "f_over_d",
            "bisector_deg",
            "near_m",
            "far_m",
            "centre_m",
            "near_deg",
            "far_deg",
            "aim_m",
        ),
    ),
)
def offset_geometry(width_m: float, height_m: float, depth_m: float, term: str, aim_deg: float = 0.0) -> float:
    """An offset dish's focal length, its angles, and where its feed goes, from its width, height and depth.

    near_m and far_m are the lengths of two strings from the focus to the rim: at the feed arm, and opposite it. aim_m
    is how far from the near rim the feed's axis crosses a straight edge between those two points. offset_deg is the
    angle between the beam and the normal to the rim's plane, and centre_m the aperture's centre from the axis.

    Seen from the focus, near_deg, far_deg and bisector_deg are counted from the axis, and rim_deg is half of what the
    dish fills. f_over_d is that of a prime-focus dish with the same rim_deg: use it to choose a feed, not for gain.
    """
    dish = dish_of(width_m, height_m, depth_m)
    return {
        "focal_m": dish.focal,
        "offset_deg": math.degrees(dish.offset),
        "rim_deg": math.degrees(dish.rim),
        "f_over_d": f_over_d_of(dish.rim),
        "bisector_deg": math.degrees(dish.bisector),
        "near_m": dish.distance(dish.near),
        "far_m": dish.distance(dish.far),
        "centre_m": dish.centre,
        "near_deg": math.degrees(dish.near),
        "far_deg": math.degrees(dish.far),
        "aim_m": dish.aim_mark(aim_of(dish, aim_deg)),
    }[term]


@cell_function(
    TOPIC,
    equation="|∫ co-polar field dA|² / (πw²/4 × all of the feed's power) = spillover × taper × cross-polar × phase",
    source="Rays from the focus to the aperture, checked against TICRA's GRASP",
    example=('OFFSET_EFF("cos^10", 0.46, 0.5, 0.043)', "0.7863"),
    most_calls=2000,
    term=Choice(
        "The whole, one factor, or the phase centre.", ("aperture", "spillover", "taper", "xpol", "phase", "center_wl")
    ),
)
def offset_eff(
    pattern: Pattern, width_m: float, height_m: float, depth_m: float, aim_deg: float = 0.0, term: str = "aperture"
) -> float:
    """An offset dish's aperture efficiency, over a circle as wide as the dish, or one of its four factors.

    The feed is at its best focus, with its E plane in the plane of symmetry. center_wl is the point of it to put at the
    focus, in wavelengths from the pattern's origin towards the dish. xpol includes the turn that the dish gives to
    linear polarisation; in circular polarisation the squint costs as much on the axis. Nothing blocks the beam.
    """
    factors = efficiency(pattern, *lit_dish(pattern, width_m, height_m, depth_m, aim_deg))
    return factors.center if term == "center_wl" else getattr(factors, term)


@cell_function(
    TOPIC,
    equation="(πw/λ)² × OFFSET_EFF on the axis; off it, the Fourier transform of the field in the plane of the rim",
    source="Rays from the focus to the aperture, checked against TICRA's GRASP",
    example=('OFFSET_GAIN("cos^10", 0.46, 0.5, 0.043, 10368)', "32.93"),
    vectorised=["across_deg", "along_deg"],
    most_calls=500,
    across_deg=Number("The angle out of the plane of symmetry: to the right, with the arm below.", -90, 90, "degrees"),
    along_deg=Number("The angle in the plane of symmetry: upwards, with the arm below.", -90, 90, "degrees"),
    polarisation=Choice(
        "Co- or cross-polar with a linear feed, or the beam's hand with a circular one.",
        ("co", "cross", "right", "left"),
    ),
)
def offset_gain(
    pattern: Pattern,
    width_m: float,
    height_m: float,
    depth_m: float,
    freq_mhz: float,
    across_deg: Numbers = 0.0,
    along_deg: Numbers = 0.0,
    aim_deg: float = 0.0,
    polarisation: str = "co",
) -> Numbers:
    """An offset dish's gain in dBi, on its axis or off it, with the feed at its best focus.

    "co" and "cross" drive the feed in linear polarisation, and "right" and "left" in circular, whichever way its
    pattern was taken. A cross column costs gain, but has no phase and so is not in "cross". -999 is no field at all.

    The main beam and the first side-lobes can be trusted. Diffraction is not included, so take care with a dish that
    is under 10 wavelengths wide.
    """
    dish, aim = lit_dish(pattern, width_m, height_m, depth_m, aim_deg)
    size = aperture_size(width_m, freq_mhz)
    if polarisation == "co" and not (np.any(across_deg) or np.any(along_deg)):
        return to_db(size**2 * efficiency(pattern, dish, aim).aperture)
    directions = np.broadcast(across_deg, along_deg)
    if directions.size > _MOST_DIRECTIONS:
        raise InputError(
            f"across_deg and along_deg give {directions.size:,} directions; the limit is {_MOST_DIRECTIONS:,}. Use "
            "smaller ranges."
        )
    level = beam(pattern, dish, aim).level(size, np.radians(across_deg), np.radians(along_deg), polarisation)
    return to_db(size**2 * level).reshape(directions.shape)


@cell_function(
    TOPIC,
    equation="widths and peaks of OFFSET_GAIN; squint = asin(λ sinψ / 4πF), with ψ the feed's angle from the axis",
    source="Adatia and Rudge for the squint; checked against TICRA's GRASP",
    example=('OFFSET_BEAM("cos^10", 0.46, 0.5, 0.043, 10368, "cross_db")', "-22.0"),
    most_calls=200,
    term=Choice("Which figure.", ("across_deg", "along_deg", "cross_db", "cross_deg", "squint_deg")),
)
def offset_beam(
    pattern: Pattern, width_m: float, height_m: float, depth_m: float, freq_mhz: float, term: str, aim_deg: float = 0.0
) -> float:
    """An offset dish's beamwidths, its cross-polar peak in linear polarisation, or its squint in circular.

    across_deg and along_deg are full widths at half power, across the plane of symmetry and in it. cross_db is the
    cross-polar peak against the co-polar peak, and cross_deg its angle from the axis; with none, they are -999 and 0.
    It comes from the offset and from unequal E and H planes, and leaves out a cross column, which has no phase.

    In circular polarisation the offset adds no cross-polar field, but swings the beam sideways by squint_deg. Seen from
    behind the dish with the arm below, a right-hand beam goes to the left.
    """
    dish, aim = lit_dish(pattern, width_m, height_m, depth_m, aim_deg)
    size = aperture_size(width_m, freq_mhz)
    if term == "squint_deg":
        return math.degrees(dish.squint(aim, wavelength_m(freq_mhz)))
    shape = beam(pattern, dish, aim)
    if term in ("across_deg", "along_deg"):
        return math.degrees(shape.width(size, term.removesuffix("_deg")))
    if term == "cross_deg":
        return math.degrees(shape.peak(size, "cross").off_axis)
    return shape.cross_polar_db(size)


@cell_function(
    TOPIC,
    equation="∫ total gain dΩ over the disc / (the disc's solid angle × the co-polar gain on the axis)",
    source="The beam of OFFSET_GAIN, integrated in closed form",
    example=('OFFSET_SOURCE_SHARE("cos^10", 2.4, 2.6, 0.22, 10368, 0.53)', "0.87"),
    most_calls=500,
)
def offset_source_share(
    pattern: Pattern,
    width_m: float,
    height_m: float,
    depth_m: float,
    freq_mhz: float,
    source_deg: float,
    aim_deg: float = 0.0,
) -> float:
    """How strong an evenly bright disc on an offset dish's axis looks, against a point of the same flux: 1/K.

    It uses the dish's own beam, with its side-lobes and both polarisations, so it holds for a Sun or Moon that is wider
    than the beam. Gain × this share × the disc's solid angle / 4π is the share of the feed's power that meets the disc.
    """
    dish, aim = lit_dish(pattern, width_m, height_m, depth_m, aim_deg)
    size = aperture_size(width_m, freq_mhz)
    return beam(pattern, dish, aim).disc_share(size, math.radians(source_deg))


@cell_function(
    TOPIC,
    equation="g T_ground + (1 − g) T_sky, where g is the share of the feed's power that ends on the ground",
    source="Wade 2014, carried over to an offset dish and checked by counting rays",
    example=('OFFSET_TEMP("cos^10", 0.46, 0.5, 0.043, 60, "below", 0)', "8.3"),
    most_calls=1500,
)
def offset_temp(
    pattern: Pattern,
    width_m: float,
    height_m: float,
    depth_m: float,
    tilt_deg: float = 0.0,
    arm: str = "below",
    sky_k: float = SKY_K,
    leakage: float = 0.0,
    horizon_deg: float | Skyline = 0.0,
    ground_k: float = GROUND_K,
    azimuth_deg: float | None = None,
    aim_deg: float = 0.0,
) -> float:
    """Antenna temperature of an offset dish in kelvin: sky, spillover, and ground seen through the mesh.

    tilt_deg is the beam's, not the rim's. As in DISH_TEMP, the feed's power is its mean round the axis. Diffraction
    at the rim is ignored, so a dish under 10 wavelengths wide is noisier than this.

    It knows no frequency, so it leaves out the width of the main beam and its side-lobes. The beam is a pencil, which
    sees sky above the skyline, ground below it, and half of each on it. Within a beamwidth of the skyline that can be
    over 100 K out. [STATION_RESULT](STATION_RESULT.md) and the workbooks use the real beam.
    """
    dish, aim = lit_dish(pattern, width_m, height_m, depth_m, aim_deg)
    if isinstance(horizon_deg, Skyline) and not horizon_deg.is_flat and azimuth_deg is None:
        raise InputError("horizon_deg is a skyline table, so give azimuth_deg, after ground_k: where the beam points.")
    view = view_of(tilt_deg, horizon_deg, azimuth_deg)
    return sky_k + (ground_k - sky_k) * noise.ground_fraction(integrate(pattern), dish, aim, arm, view, leakage)
