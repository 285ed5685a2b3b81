"""Turning an offset dish's measurements into the physics' terms, and refusing those that no such dish can have."""

from __future__ import annotations

import math

from xlfeed.errors import InputError
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.reflectors.offset.dish import OffsetDish
from xlfeed.station.antennas.checks import size_of

#: Focal length over width. Television dishes lie near 0.6, so a depth that is ten times out either way is refused.
_DEEPEST, _FLATTEST = 0.15, 3.0
#: Height over width, at an offset of 60°. Television dishes lie near 1.1.
_TALLEST = 2.0
_ROUNDING = 1e-9


def dish_of(width_m: float, height_m: float, depth_m: float) -> OffsetDish:
    if height_m < width_m * (1 - _ROUNDING):
        raise InputError(
            f"height_m is {height_m:.10g}, which is less than width_m, {width_m:.10g}. The height runs from the rim at "
            "the feed arm to the opposite rim; check their order. If the rim is round, give the same number for both. "
            "A dish that really is wider than it is tall has no round aperture, and these formulas do not hold for it."
        )
    if height_m > _TALLEST * width_m:
        raise InputError(
            f"height_m is {height_m:g}, which is over twice width_m, {width_m:g}. An offset dish is only a little "
            "taller than it is wide. Check that both are in metres."
        )
    dish = OffsetDish.from_ruler(width_m, max(height_m, width_m), depth_m)
    ratio = dish.focal / width_m
    if not _DEEPEST * (1 - _ROUNDING) <= ratio <= _FLATTEST * (1 + _ROUNDING):
        least, most = (depth_m * ratio / limit for limit in (_FLATTEST, _DEEPEST))
        raise InputError(
            f"depth_m is {depth_m:g}, which gives a focal length of {dish.focal:.3g} m. A dish {width_m:g} m wide and "
            f"{height_m:g} m tall is from about {least:.3g} to {most:.3g} m deep. Give the greatest depth below a "
            "straight edge from top to bottom, in metres: 43 mm is 0.043."
        )
    return dish


def aim_of(dish: OffsetDish, aim_deg: float) -> float:
    """The aim in radians, which must meet the dish."""
    aim, rim_deg = math.radians(aim_deg), math.degrees(dish.rim)
    if abs(aim) >= dish.rim:
        raise InputError(
            f"aim_deg is {aim_deg:g}, so the feed points past the rim, which is {rim_deg:.4g}° either side of the "
            "bisector. The aim is counted from the bisector, not from the dish's axis: 0 to 10 is usual."
        )
    if dish.rim + abs(aim) >= math.pi or dish.bisector + abs(aim) >= math.pi:
        raise InputError(
            f"aim_deg is {aim_deg:g}, which puts part of this deep dish straight behind the feed. Aim nearer to 0."
        )
    return aim


def lit_dish(
    pattern: Pattern, width_m: float, height_m: float, depth_m: float, aim_deg: float
) -> tuple[OffsetDish, float]:
    """The dish and the aim. All of the rim must lie within the angles at which the feed was measured."""
    dish = dish_of(width_m, height_m, depth_m)
    aim = aim_of(dish, aim_deg)
    if (widest := dish.rim + abs(aim)) > pattern.reach + _ROUNDING:
        remedy = ", or aim nearer to 0" if dish.rim <= pattern.reach else ""
        raise InputError(
            f"With aim_deg {aim_deg:g} this dish's rim reaches {math.degrees(widest):.4g}° from the feed's boresight, "
            f"past the last measured angle of {math.degrees(pattern.reach):.4g}°. Add rows out to the rim{remedy}."
        )
    return dish, aim


def aperture_size(width_m: float, freq_mhz: float) -> float:
    """πw/λ, within the limits of any dish."""
    try:
        return size_of(width_m, freq_mhz)
    except InputError as error:
        raise InputError(str(error).replace("diameter_m", "width_m")) from None
