"""The shape of any antenna's beam, as a table, and what it makes of a disc."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np
from scipy.ndimage import map_coordinates

from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.units import Array

#: A dish's beam by rays is followed for this many widths, and across the Sun's disc if that is further.
_LEAST_WIDTHS, _MOST_WIDTHS, _SUN_REACH = 10, 60, math.radians(1.5)
_STEPS_A_WIDTH = 32
#: A dish's beam is about this wide, over πD/λ.
_WIDTH_BY_SIZE = 3.6
#: A disc that is smaller than this share of the beam's width is a point.
_POINT = 0.02
_DISC_RINGS = 256


class BeamShape:
    def __init__(self, off_axis: Array, levels: Array, sides: Array | None = None) -> None:
        """`levels` are means of the power round the axis, which is 0 past the last angle.

        `sides` has the power over that mean on the cells of `every_degree`, if the beam is not the same all round.
        """
        self.off_axis, self.levels, self._sides = off_axis, levels, sides

    @classmethod
    def of_pattern(cls, pattern: Pattern) -> BeamShape:
        """On the pattern's own scale, where the strongest level is about 1. The pattern keeps it."""
        return pattern.kept(cls._tabulated, pattern)

    @classmethod
    def _tabulated(cls, pattern: Pattern) -> BeamShape:
        off_axis = np.unique([*pattern.edges, *np.linspace(0, math.pi, 1801), *np.geomspace(1e-5, 0.2, 800)])
        if pattern.lopsided is None:
            return cls(off_axis, pattern.power(off_axis))
        power = pattern.lopsided().power + 1e-300
        return cls(off_axis, pattern.power(off_axis), power / power.mean(axis=1, keepdims=True))

    @classmethod
    def of_dish(cls, level: Callable[[Array], Array], size: float, reach: float | None = None) -> BeamShape:
        """Scaled to 1 on the axis. `size` is πD/λ. Without a `reach`, it is the main beam and the near side-lobes."""
        width = _WIDTH_BY_SIZE / size
        reach = reach or min(max(_LEAST_WIDTHS * width, _SUN_REACH), _MOST_WIDTHS * width, math.pi / 2)
        off_axis = np.linspace(0, reach, math.ceil(_STEPS_A_WIDTH * reach / width) + 1)
        levels = level(off_axis)
        return cls(off_axis, levels / levels[0])

    def stretched(self, times: float) -> BeamShape:
        return BeamShape(self.off_axis * times, self.levels)

    def at(self, off_axis: Array) -> Array:
        return np.interp(off_axis, self.off_axis, self.levels, right=0.0)

    @cached_property
    def width(self) -> float:
        """The full width at half power, or a half turn if it is wider."""
        top = int(self.levels.argmax())
        half = self.levels[top] / 2
        if not (fallen := np.flatnonzero(self.levels[top:] < half)).size:
            return math.pi
        either_side = top + fallen[0] - np.array([0, 1])
        return min(2 * float(np.interp(half, self.levels[either_side], self.off_axis[either_side])), math.pi)

    def within(self, angle: float) -> float:
        """The mean over the whole sphere of the part that lies within this angle."""
        off_axis = np.append(self.off_axis[self.off_axis < angle], angle)
        rings = self.at(off_axis) * np.sin(off_axis) / 2
        return float(np.diff(off_axis) @ (rings[1:] + rings[:-1]) / 2)

    def side_factor(self, directions: Array, off_axis: Array) -> Array | float:
        """The power over its mean round the axis, for unit vectors in the beam's frame."""
        if self._sides is None:
            return 1.0
        cell = math.pi / len(self._sides)
        row = np.clip(off_axis / cell - 0.5, 0, len(self._sides) - 1)
        column = np.arctan2(directions[..., 1], directions[..., 0]) / cell - 0.5
        found = map_coordinates(self._sides, [np.ravel(row), np.ravel(column)], order=1, mode="grid-wrap")
        return found.reshape(np.shape(off_axis))

    def _disc_means(self, centres: Array, radius: float, power: int = 1) -> Array:
        """Summed over the rings round the axis, each by the length of its arc that lies on the disc."""
        turn = (np.arange(_DISC_RINGS) + 0.5) * math.pi / _DISC_RINGS
        centres = np.maximum(centres, 1e-9 * radius)[:, None]
        nearest = np.maximum(centres - radius, 0)
        rings = nearest + (centres + radius - nearest) * (1 - np.cos(turn)) / 2
        arcs = np.arccos(np.clip((rings**2 + centres**2 - radius**2) / (2 * rings * centres), -1, 1))
        weights = arcs * rings * np.sin(turn)
        return (weights * self.at(rings) ** power).sum(axis=1) / weights.sum(axis=1)

    def over_disc(self, off_axis: Array, diameter: float) -> Array:
        """The mean level over an evenly bright disc, whose centre is at each of these angles."""
        if diameter < _POINT * self.width:
            return self.at(off_axis)
        reach = diameter / 2 + _LEAST_WIDTHS * self.width
        centres = np.linspace(0, reach, _LEAST_WIDTHS * _STEPS_A_WIDTH * 2)
        if np.size(off_axis) < len(centres):
            near = self._disc_means(np.ravel(off_axis), diameter / 2).reshape(np.shape(off_axis))
        else:
            above = np.searchsorted(centres, off_axis[off_axis < reach])
            centres = centres[np.union1d(above, np.append(above - 1, 0).clip(0))]  # only those beside an angle count
            near = np.interp(off_axis, centres, self._disc_means(centres, diameter / 2))
        return np.where(off_axis < reach, near, self.at(off_axis))

    def two_way_share(self, diameter: float) -> float:
        """The echo from a disc on the axis, against that of a point with the same cross-section."""
        return float(self._disc_means(np.zeros(1), diameter / 2, power=2)[0] / self.levels[0] ** 2)
