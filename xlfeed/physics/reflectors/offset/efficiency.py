"""An offset dish's aperture efficiency and its factors, none of which depends on the frequency.

The sums run over the feed's own rings, so they follow its pattern however rough that is. Each ring is summed along the
arc that meets the dish. What is left is one integral over θ, as for a prime-focus dish.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from xlfeed.physics.methods import integrate
from xlfeed.physics.methods.integrals import fraction
from xlfeed.physics.patterns.focus import best_center
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.patterns.sphere import rotated, squared
from xlfeed.physics.quadrature import between, nodes
from xlfeed.physics.reflectors.offset.dish import OffsetDish
from xlfeed.physics.reflectors.offset.feed import Feed, feed_of
from xlfeed.physics.units import Array, Numbers

#: Points along half of an arc. The other half is its mirror image.
_ARC_POINTS = 20
#: Rings are summed this many at a time, which bounds the memory that a long table takes.
_RINGS_AT_ONCE = 4096


class Efficiency(NamedTuple):
    spillover: float
    taper: float
    xpol: float
    phase: float
    #: The phase centre, in wavelengths along boresight from the pattern's origin.
    center: float
    #: The co-polar field on the axis. Its squared magnitude is the aperture efficiency.
    field: complex

    @property
    def aperture(self) -> float:
        return self.spillover * self.taper * self.xpol * self.phase


def _rings_on_dish(edges: Array, rim: float, aim: float) -> tuple[Array, Array, Array]:
    """The rings that meet the dish: their θ, their weights dθ, and the half-angle of the arc that lies on it."""
    lean = abs(aim)
    theta, weight = nodes(between(edges, 0.0, rim - lean), 4)
    arc = np.full(len(theta), math.pi)
    if lean < 1e-9:
        return theta, weight, arc
    # The arcs close like a square root at both ends of the rings that the rim cuts; θ = rim − lean·cos s smooths that.
    steps = np.arccos(np.clip((rim - between(edges, rim - lean, rim + lean)[1:-1]) / lean, -1, 1))
    s, s_weight = nodes(np.union1d(steps, np.linspace(0, math.pi, 9)), 4)
    cut = rim - lean * np.cos(s)
    cos_arc = (math.cos(rim) - np.cos(cut) * math.cos(lean)) / (np.sin(cut) * math.sin(lean))
    return (
        np.append(theta, cut),
        np.append(weight, s_weight * lean * np.sin(s)),
        np.append(arc, np.arccos(np.clip(cos_arc, -1, 1))),
    )


def _arc_sums(feed: Feed, dish: OffsetDish, aim: float, theta: Array, arc: Array) -> Array:
    """For each ring, ∫dφ/2π along its arc of: all power, the aperture's co-polar power, and its field × ray length."""
    along, weight = nodes(np.array([0.0, 1.0]), _ARC_POINTS)
    # A feed that is aimed towards the far rim has most of the dish on its near side, at φ = π.
    phi = arc[:, None] * along + (math.pi if aim > 0 else 0.0)
    length, turn = dish.spread(np.tan(theta / 2)[:, None] * np.exp(1j * phi), aim)
    harmonics = feed.at(theta[:, None])
    co, cross = rotated(*harmonics.fields(phi), -turn)
    left_co, left_cross = harmonics.leftovers()
    power = squared(co) + squared(cross) + left_co + left_cross
    copolar = squared(co) + left_co + (left_cross - left_co) * np.sin(turn) ** 2
    return np.array([each @ weight for each in (power, copolar, co * length)]) * arc / math.pi


def _ring_sums(pattern: Pattern, dish: OffsetDish, aim: float) -> tuple[Array, Array]:
    """The angle of each ring that meets the dish, and its part of each of the three sums."""
    theta, weight, arc = _rings_on_dish(pattern.edges, dish.rim, aim)
    batches = (slice(start, start + _RINGS_AT_ONCE) for start in range(0, len(theta), _RINGS_AT_ONCE))
    sums = np.hstack([_arc_sums(feed_of(pattern), dish, aim, theta[batch], arc[batch]) for batch in batches])
    return theta, sums * np.sin(theta) * weight


def _focused(theta: Array, field: Array, center: Numbers) -> Numbers:
    """The rings' fields, added with this point of the feed at the focus."""
    return np.exp(2j * np.pi * np.multiply.outer(center, 1 - np.cos(theta))) @ field


def _efficiency(pattern: Pattern, dish: OffsetDish, aim: float) -> Efficiency:
    total = integrate(pattern).total
    theta, (power, copolar, field) = _ring_sums(pattern, dish, aim)
    on_dish, wanted, in_phase = float(power.real.sum()), float(copolar.real.sum()), float(np.abs(field).sum())
    center = float(best_center(theta, field)) if pattern.has_phase else 0.0
    focused = complex(_focused(theta, field, center))
    return Efficiency(
        spillover=float(fraction(on_dish / total)),
        taper=float(fraction(2 * in_phase**2 / wanted)),
        xpol=float(fraction(wanted / on_dish)),
        phase=float(fraction((abs(focused) / in_phase) ** 2)),
        center=center,
        field=focused * math.sqrt(2 / total),
    )


def efficiency(pattern: Pattern, dish: OffsetDish, aim: float) -> Efficiency:
    """With the feed at its best focus, and its E plane in the plane of symmetry."""
    return pattern.kept(_efficiency, pattern, dish, aim)


def _aperture_at(pattern: Pattern, dish: OffsetDish, aim: float, centers: tuple[float, ...]) -> Array:
    theta, (_, _, field) = _ring_sums(pattern, dish, aim)
    return abs(_focused(theta, field, np.array(centers))) ** 2 * 2 / integrate(pattern).total


def aperture_at(pattern: Pattern, dish: OffsetDish, aim: float, centers: Array) -> Array:
    """The aperture efficiency with each of these points of the feed at the focus, in wavelengths from its origin."""
    return pattern.kept(_aperture_at, pattern, dish, aim, tuple(centers))
