"""A prime-focus dish as a whole: its antenna temperature, and the rim that serves best."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np
from scipy.optimize import minimize_scalar

from xlfeed.errors import InputError
from xlfeed.physics.geometry import f_over_d_of, radius_share, ray_angle
from xlfeed.physics.methods import Integrals, integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.reflectors.encircled import RADII, Encircled
from xlfeed.physics.sky.ground import View
from xlfeed.physics.units import Numbers

#: An annulus of reflector, reaching from the one before: its outer angle, and the share of power that passes through.
Zone = tuple[Numbers, float]


def _encircled(pattern: Pattern, zones: tuple[Zone, ...], misplaced: float) -> Encircled:
    rims, leakages = np.array(zones).T
    theta = ray_angle(RADII, rims[-1])
    feed = integrate(pattern)
    reflected = np.sqrt(1 - leakages[np.searchsorted(rims, theta)]) * np.cos(theta / 2) ** 2
    field = feed.focused(theta, feed.center(rims[-1]) + misplaced) * reflected
    return Encircled(field[:, None], (pattern.rings(theta).power * reflected**2)[:, None])


def beam_on_ground(pattern: Pattern, zones: Sequence[Zone], view: View, size: float, misplaced: float = 0.0) -> float:
    """The share of what the dish reflects that meets the ground.

    `size` is πD/λ, and the feed is `misplaced` wavelengths further from the dish than its best focus.
    """
    if len(zones) == 1:  # an even leakage does not change the beam's shape
        zones = [(zones[0][0], 0.0)]
    beam = pattern.kept(_encircled, pattern, tuple(zones), misplaced)
    return pattern.kept(beam.on_ground, size, view)


def _seen_from_the_feed(zones: Sequence[Zone], size: float, misplaced: float) -> list[Zone]:
    """From further away the dish looks smaller, and more passes its rim."""
    radii = (size / (2 * math.pi) * radius_share(outer, zones[-1][0]) for outer, _ in zones)
    return [
        (math.atan2(radius, radius / math.tan(outer) + misplaced), leakage)
        for radius, (outer, leakage) in zip(radii, zones, strict=True)
    ]


def ground_fraction(
    feed: Integrals, zones: Sequence[Zone], view: View, size: float | None = None, misplaced: float = 0.0
) -> Numbers:
    """The share of a dish's power that ends on the ground: past the rim, through the mesh, or in the beam itself.

    With no `size`, the beam is a pencil.
    """
    beam = view.axis_on_ground() if size is None else beam_on_ground(feed.pattern, zones, view, size, misplaced)
    if size and misplaced:
        zones = _seen_from_the_feed(zones, size, misplaced)
    share, inner = feed.spilled(zones[-1][0], view), 0.0
    for outer, leakage in zones:
        if leakage:
            share = share + leakage * (feed.spilled(inner, view) - feed.spilled(outer, view))
        if beam:
            share = share + beam * (1 - leakage) * feed.sector(inner, outer)
        inner = outer
    return share


def antenna_temp(
    feed: Integrals, zones: Sequence[Zone], view: View, sky_k: float, ground_k: float, size: float | None = None
) -> Numbers:
    return sky_k + (ground_k - sky_k) * ground_fraction(feed, zones, view, size)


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
