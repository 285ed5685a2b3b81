"""An offset dish's antenna temperature, from the mean of the feed's power round its own axis.

The ground takes all of the feed's power that runs below the skyline, less the part that the dish hides. That part lies
below the skyline and inside the rim's cone. By Stokes' theorem it is ∮ W(θ) dφ/2π round the edge of that region, where
W is the share of the power within θ of the feed's axis. The edge is made of stretches of the rim and of the skyline.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from xlfeed.physics.methods import Integrals, integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.quadrature import subdivide
from xlfeed.physics.reflectors.encircled import RADII, Encircled
from xlfeed.physics.reflectors.offset.dish import OffsetDish
from xlfeed.physics.reflectors.offset.efficiency import efficiency
from xlfeed.physics.sky.ground import View
from xlfeed.physics.units import Array

_STEP = math.radians(0.125)
#: A step that crosses an edge is cut into this many parts, and the part that crosses it is cut again.
_PARTS, _CUTS = 64, 2
#: The skyline is sunk by this much, so that a rim which lies exactly along it is on one definite side.
_SUNK = 1e-9
#: Points round the aperture, which are enough to follow how unevenly an offset dish is lit.
_STEPS_ROUND = 5

#: From a parameter to unit vectors, one a column: ahead (the beam's azimuth), to the right, and down.
Curve = Callable[[Array], Array]


def _frame(tilt: float) -> Array:
    """As rows: two axes across a feed, and then its boresight, which is opposite to a beam with this tilt."""
    sin, cos = math.sin(tilt), math.cos(tilt)
    return np.array([[cos, 0, sin], [0, 1, 0], [-sin, 0, cos]])


def _stretches(curve: Curve, steps: Array, wanted: Callable[[Array], Array]) -> tuple[Array, Array]:
    """Where the steps along the wanted parts of a curve start and end. A step that leaves those parts is cut short."""
    inside = wanted(curve(steps))
    starts, ends = steps[:-1].copy(), steps[1:].copy()
    crossing = np.flatnonzero(inside[:-1] != inside[1:])
    if len(crossing):
        leaving, low, high = inside[crossing], starts[crossing], ends[crossing]
        for _ in range(_CUTS):
            part = (high - low) / _PARTS
            marks = low[:, None] + part[:, None] * np.arange(1, _PARTS)
            before = wanted(curve(marks.ravel())).reshape(marks.shape) == leaving[:, None]
            low = low + part * before.sum(axis=1)
            high = low + part
        ends[crossing[leaving]], starts[crossing[~leaving]] = low[leaving], high[~leaving]
    kept = inside[:-1] | inside[1:]
    return starts[kept], ends[kept]


def _swept(feed: Integrals, frame: Array, curve: Curve, starts: Array, ends: Array) -> float:
    """∫ W(θ) dφ/2π over these steps of a curve."""
    first, middle, last = (frame @ curve(at) for at in (starts, (starts + ends) / 2, ends))
    turn = np.angle((last[0] + 1j * last[1]) * (first[0] - 1j * first[1]))
    return float(turn @ feed.within(np.arccos(np.clip(middle[2], -1, 1)))) / (2 * math.pi)


def _along_skyline(azimuths: Array, elevations: Array, ahead: float) -> tuple[Curve, Array]:
    """A stretch of the skyline as a curve, and the steps along it. `ahead` is the beam's azimuth."""
    corners = np.arange(float(len(azimuths)))

    def curve(place: Array) -> Array:
        bearing = np.interp(place, corners, azimuths) - ahead
        elevation = np.interp(place, corners, elevations) - _SUNK
        return np.array([np.cos(elevation) * np.cos(bearing), np.cos(elevation) * np.sin(bearing), -np.sin(elevation)])

    return curve, subdivide(corners, np.hypot(np.diff(azimuths), np.diff(elevations)) / _STEP)


def _aimed_shares(feed: Integrals, rim: float, cone: Array, frame: Array, view: View) -> tuple[float, float]:
    """The share of the power that meets the dish, and the share that does so while it runs towards the ground."""
    is_flat = view.skyline.is_flat

    def rim_curve(phi: Array) -> Array:
        across = math.sin(rim) * np.array([np.cos(phi), np.sin(phi)])
        return cone[:2].T @ across + math.cos(rim) * cone[2][:, None]

    def on_ground(points: Array) -> Array:
        ahead, right, down = points
        if is_flat:
            return -down < math.sin(view.skyline.elevation[0] - _SUNK)
        skyline = view.skyline.at(view.azimuth + np.arctan2(right, ahead)) - _SUNK
        return np.arctan2(-down, np.hypot(ahead, right)) < skyline

    def on_dish(points: Array) -> Array:
        return cone[2] @ points > math.cos(rim)

    round_rim = np.linspace(0, 2 * math.pi, round(2 * math.pi / _STEP) + 1)
    whole = _swept(feed, frame, rim_curve, round_rim[:-1], round_rim[1:])
    hidden = _swept(feed, frame, rim_curve, *_stretches(rim_curve, round_rim, on_ground))
    for corners in view.skyline.stretches():
        curve, steps = _along_skyline(*corners, view.azimuth)
        hidden += _swept(feed, frame, curve, *_stretches(curve, steps, on_dish))
    return whole, hidden


def _ground_shares(feed: Integrals, dish: OffsetDish, aim: float, arm: str, view: View) -> tuple[float, float, float]:
    """The share that would meet the ground with no dish, the share that meets the dish, and the share in both."""
    # The feed looks the way that a prime-focus dish's would at another tilt. With the arm below, that is a lower one.
    side = 1 if arm == "below" else -1
    cone_tilt, feed_tilt = (view.tilt + side * (dish.bisector + turn) for turn in (0.0, aim))
    feed_view = view._replace(tilt=feed_tilt)
    with_no_dish = feed.spilled(0.0, feed_view)
    if aim:
        return with_no_dish, *_aimed_shares(feed, dish.rim, _frame(cone_tilt), _frame(feed_tilt), view)
    return with_no_dish, feed.within(dish.rim), with_no_dish - feed.spilled(dish.rim, feed_view)


def _encircled(pattern: Pattern, dish: OffsetDish, aim: float) -> Encircled:
    ray = dish.ray_to(RADII[:, None] * np.exp(2j * np.pi * np.arange(_STEPS_ROUND) / _STEPS_ROUND), aim)
    theta, (length, _) = 2 * np.arctan(np.abs(ray)), dish.spread(ray, aim)
    field = integrate(pattern).focused(theta, efficiency(pattern, dish, aim).center)
    return Encircled(field / length, pattern.rings(theta).power / length**2)


def ground_fraction(
    feed: Integrals, dish: OffsetDish, aim: float, arm: str, view: View, leakage: float, size: float | None = None
) -> float:
    """The share of the power that ends on the ground: past the rim, through the mesh, or in the beam itself.

    `size` is πw/λ. Without it, the beam is a pencil.
    """
    pattern = feed.pattern
    with_no_dish, on_dish, hidden = pattern.kept(_ground_shares, feed, dish, aim, arm, view)
    beam = view.axis_on_ground() if size is None else pattern.kept(_encircled, pattern, dish, aim).on_ground(size, view)
    share = with_no_dish + (1 - leakage) * (beam * on_dish - hidden)
    return float(np.clip(share, 0.0, 1.0))  # the difference of two sums can stray a hair outside
