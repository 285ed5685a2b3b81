"""How much of a pattern meets the ground, for any pointing and any skyline.

For a pattern that is the same all round its axis, Stokes' theorem turns the integral over the sky into one along the
skyline: the power that reaches the sky is ∮ W(θ) dψ/2π, where W is the power within θ of the axis and ψ the angle
round it. Taking an isotropic pattern's W away first leaves a term that vanishes at both poles, where dψ is singular.
So one smooth line integral serves flat and real skylines alike, and needs no splitting where a ring grazes the ground.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xlfeed.physics.patterns.pattern import Lopsided
from xlfeed.physics.quadrature import nodes, subdivide
from xlfeed.physics.units import Array, Numbers

#: The ground's temperature, where there is no man-made noise.
GROUND_K = 290.0
_PANEL = math.radians(2.0)
#: Near the axis a panel is cut into up to this many parts, and those again, up to this many times.
_MOST_PARTS, _MOST_CUTS = 8, 5
#: No panel is cut below this length. The top of a wall of 90° runs round the zenith, and has no length at all.
_SHORTEST_PANEL = 1e-9
#: A long skyline is walked this many sides at a time, and the points on it are gathered onto this many angles.
_SIDES_AT_ONCE, _MOST_ANGLES = 100, 16_384
#: Those angles are even in log tan(θ/2), out to this each way, so that they crowd towards a narrow beam.
_FURTHEST_LOG = 14.0


@dataclass(frozen=True)
class Skyline:
    """Elevations at azimuths that rise through one full turn, joined by straight lines. The last point is the first."""

    azimuth: tuple[float, ...]
    elevation: tuple[float, ...]

    @classmethod
    def flat(cls, elevation: float) -> Skyline:
        return cls((0.0, 2 * math.pi), (elevation, elevation))

    @property
    def is_flat(self) -> bool:
        return min(self.elevation) == max(self.elevation)

    def at(self, azimuth: Numbers) -> Numbers:
        start = self.azimuth[0]
        return np.interp((azimuth - start) % (2 * math.pi) + start, self.azimuth, self.elevation)

    def stretches(self) -> Iterator[tuple[Array, Array]]:
        """The azimuths and elevations of its corners, a few at a time. Each stretch starts where the last one ended."""
        for first in range(0, len(self.azimuth) - 1, _SIDES_AT_ONCE):
            corners = slice(first, first + _SIDES_AT_ONCE + 1)
            yield np.array(self.azimuth[corners]), np.array(self.elevation[corners])

    def clearance(self, directions: Array) -> Numbers:
        """How far above it these directions lie. The last axis of each is east, north and up."""
        east, north, up = np.moveaxis(directions, -1, 0)
        below = self.elevation[0] if self.is_flat else self.at(np.arctan2(east, north))
        return np.arcsin(np.clip(up, -1, 1)) - below


class View(NamedTuple):
    """Where an axis points (tilt from the zenith, azimuth clockwise), and the skyline round it."""

    tilt: float = 0.0
    skyline: Skyline = Skyline.flat(0.0)
    azimuth: float = 0.0

    def reversed(self) -> View:
        """A dish's feed looks the opposite way to its beam."""
        return View(math.pi - self.tilt, self.skyline, self.azimuth + math.pi)

    def frame(self) -> Array:
        """The antenna's top, its side and its axis, as rows of east, north and up."""
        axis, top = _direction(self.azimuth, math.pi / 2 - self.tilt), _direction(self.azimuth, math.pi - self.tilt)
        return np.array([top, np.cross(axis, top), axis])

    def axis_on_ground(self) -> float:
        """The share of a pencil beam that meets the ground: all, none, or half when it grazes the skyline."""
        clearance = math.pi / 2 - self.tilt - self.skyline.at(self.azimuth)
        return 0.5 if abs(clearance) < 1e-9 else float(clearance < 0)


def _direction(azimuth: Numbers, elevation: Numbers) -> Array:
    """East, north and up."""
    return np.array([np.cos(elevation) * np.sin(azimuth), np.cos(elevation) * np.cos(azimuth), np.sin(elevation)])


def _panels(azimuth: Array, elevation: Array, axis: Array) -> Array:
    """Where the skyline is cut for integration, counted in its corners. Panels shrink where it passes near the axis."""
    corners, turns, rises = np.arange(float(len(azimuth))), np.diff(azimuth), np.diff(elevation)
    edges = subdivide(corners, np.hypot(turns, rises) / _PANEL)
    for _ in range(_MOST_CUTS):
        middle = (edges[:-1] + edges[1:]) / 2
        point = _direction(np.interp(middle, corners, azimuth), np.interp(middle, corners, elevation))
        off_axis = np.sqrt(np.abs(1 - (axis @ point) ** 2))
        side, cos_up = middle.astype(int), np.hypot(point[0], point[1])
        lengths = np.diff(edges) * np.hypot(turns[side] * cos_up, rises[side])
        parts = lengths / np.maximum(off_axis / 4, _SHORTEST_PANEL)
        if parts.max() <= 1:
            break
        edges = subdivide(edges, np.minimum(parts, _MOST_PARTS))
    return edges


def _along_stretch(corner_azimuth: Array, corner_elevation: Array, axis: Array) -> tuple[Array, Array, float]:
    """Points on it: their angles from the axis, their weights dψ/2π, and the share of the sphere that it hides."""
    place, weight = nodes(_panels(corner_azimuth, corner_elevation, axis), 4)
    side, corners = place.astype(int), np.arange(len(corner_azimuth))
    azimuth, elevation = np.interp(place, corners, corner_azimuth), np.interp(place, corners, corner_elevation)
    azimuth_rate, elevation_rate = np.diff(corner_azimuth)[side], np.diff(corner_elevation)[side]

    east, north, cos_up, up = np.sin(azimuth), np.cos(azimuth), np.cos(elevation), np.sin(elevation)
    point = np.array([cos_up * east, cos_up * north, up])
    clockwise, upward = np.array([north, -east, 0 * up]), np.array([-up * east, -up * north, cos_up])
    tangent = azimuth_rate * cos_up * clockwise + elevation_rate * upward
    x, y, z = axis
    point_cross_axis = np.array([[0, z, -y], [-z, 0, x], [y, -x, 0]]) @ point
    sine_squared = np.maximum((point_cross_axis**2).sum(axis=0), 1e-30)
    turn_rate = (tangent * point_cross_axis).sum(axis=0) / sine_squared
    hidden = float(weight @ (azimuth_rate * up)) / (4 * math.pi)
    return np.arctan2(np.sqrt(sine_squared), axis @ point), weight * turn_rate / (2 * math.pi), hidden


def _gathered(theta: Array, turn: Array) -> tuple[Array, Array]:
    """The same weights on fewer angles. Each is shared between the two that lie either side of it."""
    logs, step = np.linspace(-_FURTHEST_LOG, _FURTHEST_LOG, _MOST_ANGLES, retstep=True)
    place = np.clip((np.log(np.tan(theta / 2)) - logs[0]) / step, 0, _MOST_ANGLES - 1.001)
    lower, onwards = place.astype(int), place % 1
    shared = np.bincount(np.append(lower, lower + 1), np.append(turn * (1 - onwards), turn * onwards), _MOST_ANGLES)
    return 2 * np.arctan(np.exp(logs)), shared


@lru_cache(maxsize=256)
def _along_skyline(view: View) -> tuple[Array, Array, float]:
    """Angles from the axis, their weights dψ/2π along the whole skyline, and the share of the sphere below it."""
    axis = _direction(view.azimuth, math.pi / 2 - view.tilt)
    theta, turn, below = np.empty(0), np.empty(0), 0.5
    for corners in view.skyline.stretches():
        angles, weights, hidden = _along_stretch(*corners, axis)
        theta, turn, below = np.append(theta, angles), np.append(turn, weights), below + hidden
        if len(theta) > _MOST_ANGLES:
            theta, turn = _gathered(theta, turn)
    return theta, turn, below


def _weighted_excess(weights: Array, values: Array, floors: Numbers) -> Numbers:
    """Σ weight × max(value − floor, 0), for each floor. Sorted once, the values serve any number of floors."""
    if np.ndim(floors) == 0:
        return weights @ np.maximum(values - floors, 0.0)
    order = np.argsort(-values)
    weight_above, sum_above = (np.append(0.0, np.cumsum(each[order])) for each in (weights, weights * values))
    count_above = np.searchsorted(-values[order], -floors)
    return sum_above[count_above] - floors * weight_above[count_above]


def ground_share(within: Callable[[Numbers], Numbers], view: View, inner: Numbers = 0.0) -> Numbers:
    """The share of the power that is past `inner` and meets the ground. `within` gives the share inside an angle."""
    theta, turn, below = _along_skyline(view)
    inside, isotropic = within(inner), turn @ np.sin(theta / 2) ** 2
    return (1 - inside) * (below + isotropic) - _weighted_excess(turn, within(theta), inside)


def ground_shares(within: Callable[[Array], Array], view: View) -> Array:
    """The same for several whole patterns at once. `within` gives a row for each."""
    theta, turn, below = _along_skyline(view)
    return below + (np.sin(theta / 2) ** 2 - within(theta)) @ turn


def lopsided_share(lopsided: Lopsided, view: View) -> float:
    """What a full sphere's own ground side adds to the share that its ring means give."""
    depth = -view.skyline.clearance(lopsided.directions @ view.frame())
    return float(lopsided.excess @ np.clip(0.5 + depth / lopsided.cell, 0, 1))
