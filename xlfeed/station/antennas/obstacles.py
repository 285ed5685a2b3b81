"""A prime-focus dish's feed housing and struts, from their sizes in metres."""

from __future__ import annotations

import math

from xlfeed.errors import InputError
from xlfeed.physics.methods import integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.reflectors.blockage import Supports
from xlfeed.physics.reflectors.housing import ground_share_of_disc
from xlfeed.physics.sky.ground import View
from xlfeed.physics.units import wavelength_m
from xlfeed.station.antennas.checks import blocked_of, share_of_dish

#: The share of scattered power that meets the ground, if it goes equally every way.
EVEN_SCATTER = 0.5


def supports_of(
    f_over_d: float,
    diameter_m: float,
    blockage_m: float,
    struts: float,
    width_m: float,
    foot_m: float | None,
    top_m: float | None,
) -> Supports:
    radius = diameter_m / 2
    housing = share_of_dish("blockage_m", blockage_m, diameter_m)
    foot, top = 1.0 if foot_m is None else foot_m / radius, housing if top_m is None else top_m / radius
    if not housing < foot <= 1:
        raise InputError(
            f"strut_foot_m is {foot_m:g}, but must lie between the housing's radius, {blockage_m / 2:g}, and the "
            f"dish's, {radius:g}. It is a radius, not a diameter."
        )
    if top > foot:
        raise InputError(
            f"strut_top_m is {top_m:g}, outside the strut's foot at {foot * radius:g} m. Give a smaller radius."
        )
    refuse_touching(struts, width_m, foot * radius, "at their feet")
    if struts and width_m and foot < 1 and (top * radius <= width_m / 2 or foot >= 4 * f_over_d):
        raise InputError(
            "A strut that stands inside the rim must pass the focus on one side, with its foot below the focal plane. "
            f"Give strut_top_m (or blockage_m) to clear the focus by over {width_m / 2:g} m, and check strut_foot_m."
        )
    return Supports(housing, int(struts), width_m / radius, foot, top)


def refuse_touching(struts: float, width_m: float, radius_m: float, where: str) -> None:
    if struts * width_m >= 2 * math.pi * radius_m or (struts and width_m >= 2 * radius_m):
        raise InputError(
            f"{struts:g} struts of strut_width_m {width_m:g} would overlap {where}. Check that the width is in metres."
        )


def housing_share(
    pattern: Pattern, rim: float, diameter_m: float, freq_mhz: float, blockage_m: float, view: View, beam: float
) -> float:
    """An estimate of the share of the feed's power that its housing scatters to the ground.

    `beam` is the share of the main beam that is on the ground.
    """
    if not (blocked := blocked_of(rim, blockage_m, diameter_m)):
        return 0.0
    struck = integrate(pattern).within(blocked)
    return struck * ground_share_of_disc(max(blockage_m / wavelength_m(freq_mhz), 1e-3), rim, view, beam)
