"""A prime-focus dish as a whole: its antenna temperature, and the rim that serves best."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np
from scipy.optimize import minimize_scalar

from xlfeed.errors import InputError
from xlfeed.physics.geometry import f_over_d_of, ray_angle
from xlfeed.physics.methods import Integrals
from xlfeed.physics.sky.ground import View
from xlfeed.physics.units import Numbers

#: An annulus of reflector, reaching from the one before: its outer angle, and the share of power that passes through.
Zone = tuple[Numbers, float]


def ground_fraction(feed: Integrals, zones: Sequence[Zone], view: View) -> Numbers:
    """The share of a dish's power that ends on the ground: past the rim, through the mesh, or in the beam itself."""
    share, inner = feed.spilled(zones[-1][0], view), 0.0
    for outer, leakage in zones:
        if leakage:
            share = share + leakage * (feed.spilled(inner, view) - feed.spilled(outer, view))
        if beam := view.axis_on_ground():
            share = share + beam * (1 - leakage) * feed.sector(inner, outer)
        inner = outer
    return share


def antenna_temp(feed: Integrals, zones: Sequence[Zone], view: View, sky_k: float, ground_k: float) -> Numbers:
    return sky_k + (ground_k - sky_k) * ground_fraction(feed, zones, view)


def zoned_efficiency(feed: Integrals, zones: Sequence[Zone], blocked: float) -> float:
    """Aperture efficiency of a dish whose zones leak unequally. Each reflects √(1 − leakage) of the field."""
    field, inner = 0j, blocked
    for outer, leakage in zones:
        if outer > inner:
            field += math.sqrt(1 - leakage) * feed.annulus(inner, outer, zones[-1][0])[1].sum()
        inner = outer
    return abs(field) ** 2


def best_rim(merit: Callable[[float], float], reach: float) -> float:
    """The rim of greatest merit, up to 90° (f/D 0.25): a scan finds the highest peak, and Brent's method its top."""
    widest = min(math.pi / 2, reach)
    rims = widest * np.concatenate([np.geomspace(1e-3, 0.1, 24, endpoint=False), np.linspace(0.1, 1, 37)])
    merits = [merit(float(rim)) for rim in rims]
    top = int(np.argmax(merits))
    bounds = rims[max(top - 1, 0)], rims[min(top + 1, len(rims) - 1)]
    found = minimize_scalar(lambda rim: -merit(float(rim)), bounds=bounds, method="bounded", options={"xatol": 1e-8})
    best = float(found.x if -found.fun > merits[top] else rims[top])
    if best < rims[0] * 1.001 or (widest < math.pi / 2 and best > widest - 1e-6):
        raise InputError(
            f"The best rim lies outside the angles that can be tried ({math.degrees(rims[0]):.2g}° to "
            f"{math.degrees(widest):.4g}°). Check that this is a feed's pattern, and measure it to wider angles."
        )
    return best


def best_f_over_d(feed: Integrals, blocked_share: float, t_system_k: Callable[[float], float] | None = None) -> float:
    """For most gain; or for best G/T, given the system's temperature at each rim angle."""

    def merit(rim: float) -> float:
        efficiency = feed.beam(rim, ray_angle(blocked_share, rim), 1.0, 0.0) if blocked_share else feed.aperture(rim)
        return efficiency / t_system_k(rim) if t_system_k else efficiency

    return max(f_over_d_of(best_rim(merit, feed.pattern.reach)), 0.25)
