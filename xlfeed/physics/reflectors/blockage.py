"""Shadows on a prime-focus dish: the feed housing, and the struts in the plane wave and in the feed's spherical wave.

Lengths are shares of the dish's radius. The struts are evenly spaced round rods. Each is a straight line from its foot
on the dish, through the focal plane at radius `top`, and on towards the axis.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xlfeed.physics.geometry import f_over_d_of, radius_share, ray_angle
from xlfeed.physics.methods import Integrals
from xlfeed.physics.quadrature import between, nodes
from xlfeed.physics.units import Array

SHADOWS = ("housing", "plane", "spherical")
_FROM_PARTING = np.geomspace(1, 256, 17)


@dataclass(frozen=True)
class Supports:
    housing: float
    struts: int = 0
    width: float = 0.0
    foot: float = 1.0
    top: float = 0.0

    def _covered(self, radius: Array) -> Array:
        """The share of a circle about the axis that the struts cover. Close in they overlap, and cover all of it."""
        return np.minimum(self.struts * np.arcsin(np.minimum(self.width / 2 / radius, 1.0)) / np.pi, 1.0)

    def _crossing_radius(self, theta: Array, rim: float) -> Array:
        """A ray bound for the dish outside the foot crosses the strut nearer the axis, where the strut looks wider."""
        focal_length = 2 * f_over_d_of(rim)
        foot_below_focus = focal_length - self.foot**2 / (4 * focal_length)
        slope = (self.foot - self.top) / foot_below_focus
        return self.top / (1 - slope / np.tan(theta))

    def shadow(self, name: str, rim: float, pattern_edges: Array) -> tuple[Array, Array]:
        """Feed angles across one shadow, and quadrature weights times the share of each ring that lies in it."""
        spans = {"housing": (0, self.housing), "plane": (self.housing, self.foot), "spherical": (self.foot, 1)}
        inner, outer = spans[name]
        # The struts' share of a ring changes fast just outside the radius at which they part.
        parting = self.width / 2 / np.sin(np.pi / max(self.struts, 2))
        edges = np.union1d(pattern_edges, ray_angle(parting * _FROM_PARTING, rim))
        theta, weight = nodes(between(edges, ray_angle(inner, rim), ray_angle(outer, rim)))
        if name == "housing":
            return theta, weight
        if inner == outer or not self.struts or not self.width:
            return theta, 0 * weight
        radius = radius_share(theta, rim) if name == "plane" else self._crossing_radius(theta, rim)
        return theta, weight * self._covered(radius)


def _blocked_field(feed: Integrals, rim: float, supports: Supports, name: str) -> complex:
    """The share of the dish's on-axis field that one shadow takes away."""
    center = feed.center(rim)

    def field(theta: Array, weight: Array) -> complex:
        return complex(feed.focused(theta, center) @ (weight * np.tan(theta / 2)))

    return field(*supports.shadow(name, rim, feed.pattern.edges)) / field(*nodes(between(feed.pattern.edges, 0, rim)))


def _intercepted_power(feed: Integrals, rim: float, supports: Supports, name: str) -> float:
    """The share of all the feed's power that strikes one obstacle."""
    theta, weight = supports.shadow(name, rim, feed.pattern.edges)
    return float(feed.pattern.power(theta) @ (weight * np.sin(theta))) / feed.total


def gain_kept(feed: Integrals, rim: float, supports: Supports, shadows: Sequence[str] = SHADOWS) -> float:
    """The shadows' fields add, so this is not the product of what each leaves."""
    return abs(1 - sum(feed.pattern.kept(_blocked_field, feed, rim, supports, name) for name in shadows)) ** 2


def power_struck(feed: Integrals, rim: float, supports: Supports, shadows: Sequence[str] = SHADOWS) -> float:
    return sum(feed.pattern.kept(_intercepted_power, feed, rim, supports, name) for name in shadows)
