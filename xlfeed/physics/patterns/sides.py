"""A lopsided pattern as a few sectors round its axis, which a table can hold, and back again."""

from __future__ import annotations

import numpy as np
from scipy.interpolate import CubicSpline

from xlfeed.physics.patterns.pattern import Lopsided, Pattern
from xlfeed.physics.patterns.sphere import every_degree, lopsided_from
from xlfeed.physics.units import Array


def sector_ratios(lopsided: Lopsided, count: int) -> Array:
    """Each sector's mean power over its ring's: a row for each step from 0 to 180°, and a column for each sector."""
    power = lopsided.power.reshape(len(lopsided.power), count, -1).mean(axis=2)
    between_rings = (power[:-1] + power[1:]) / 2 + 1e-30
    at_a_pole = np.ones((1, count))
    return np.vstack([at_a_pole, between_rings / between_rings.mean(axis=1, keepdims=True), at_a_pole])


def from_sector_ratios(pattern: Pattern, theta: Array, ratios: Array) -> Lopsided:
    """`ratios` has a row for each of `theta`. A smooth curve round each ring keeps every sector's power as it is."""
    ring_theta, _ = every_degree(1)
    ratios = np.array([np.interp(ring_theta, theta, sector) for sector in ratios.T]).T
    count = ratios.shape[1]
    surplus = (ratios / ratios.mean(axis=1, keepdims=True) - 1) * 360 / count
    so_far = np.pad(np.cumsum(surplus[:, :-1], axis=1), ((0, 0), (1, 1)))  # it is 0 again after a whole turn
    curve = CubicSpline(np.linspace(0, 360, count + 1), so_far, axis=1, bc_type="periodic")
    return lopsided_from(pattern.power(ring_theta)[:, None] * (1 + np.diff(curve(np.arange(361)), axis=1)))
