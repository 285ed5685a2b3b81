"""Turning checked arguments into the physics' terms, with the checks that involve more than one argument."""

from __future__ import annotations

import math

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.geometry import f_over_d_of, ray_angle, rim_angle
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.sky.ground import Skyline, View
from xlfeed.physics.units import Numbers, wavelength_m

_LARGEST_DISH_WL = 200_000


def rim_of(pattern: Pattern, f_over_d: Numbers) -> Numbers:
    """The rim angle, which must lie within what was measured."""
    rim = rim_angle(f_over_d)
    widest = rim if isinstance(rim, float) else rim.max()
    if widest > pattern.reach + 1e-9:
        raise InputError(
            f"f_over_d {f_over_d_of(widest):.4g} puts the rim at {math.degrees(widest):.4g}°, past the last measured "
            f"angle of {math.degrees(pattern.reach):.4g}°. Add rows out to the rim, or use an f/D of "
            f"{np.ceil(f_over_d_of(pattern.reach) * 1e4) / 1e4:g} or more."
        )
    return rim


def size_of(diameter_m: float, freq_mhz: float) -> float:
    """πD/λ, whose square is the gain of a perfect dish."""
    wavelengths = diameter_m / wavelength_m(freq_mhz)
    if not 1 <= wavelengths <= _LARGEST_DISH_WL:
        raise InputError(
            f"diameter_m {diameter_m:g} at freq_mhz {freq_mhz:g} is {wavelengths:.3g} wavelengths, but a dish must be "
            f"from 1 to {_LARGEST_DISH_WL:,} across. Check that they are in metres and MHz."
        )
    return math.pi * wavelengths


def share_of_dish(name: str, size_m: float, diameter_m: float) -> float:
    """The diameter of something that must be smaller than the dish, as a share of the dish's."""
    if size_m >= diameter_m:
        raise InputError(f"{name} is {size_m:g}, but must be less than diameter_m, {diameter_m:g}. Both are in metres.")
    return size_m / diameter_m


def blocked_of(rim: float, blockage_m: float, diameter_m: float) -> float:
    """The feed angle of the edge of the central shadow."""
    return float(ray_angle(share_of_dish("blockage_m", blockage_m, diameter_m), rim)) if blockage_m else 0.0


def view_of(tilt_deg: float, horizon_deg: float | Skyline = 0.0, azimuth_deg: float | None = None) -> View:
    skyline = horizon_deg if isinstance(horizon_deg, Skyline) else Skyline.flat(math.radians(horizon_deg))
    if skyline.is_flat:
        return View(math.radians(tilt_deg), Skyline.flat(skyline.elevation[0]))
    if azimuth_deg is None:
        raise InputError(
            "horizon_deg is a skyline table, so give azimuth_deg, the last argument: where the beam points."
        )
    return View(math.radians(tilt_deg), skyline, math.radians(azimuth_deg))


def system_temp(t_antenna_k: Numbers, t_receiver_k: Numbers) -> Numbers:
    total = t_antenna_k + t_receiver_k
    if (total if isinstance(total, float) else total.min()) < 1e-6:
        raise InputError("t_antenna_k and t_receiver_k add up to 0 K, so G/T is infinite. Give the receiver's noise.")
    return total
