"""Thin metal as triangles, and the currents that can flow on them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_array

from xlfeed.physics.units import Array

#: Each triangle is sampled at three points of equal weight. A row gives each corner's share of one of them.
SAMPLES = np.array([[4, 1, 1], [1, 4, 1], [1, 1, 4]]) / 6
#: Corners that are nearer to each other than this are one.
_SAME_POINT = 1e-7


class Mirror(NamedTuple):
    """A plane of symmetry through the origin, across the axis x (0) or y (1). Only one side of it is meshed."""

    axis: int
    #: Current flows through an electric mirror, as it would into a sheet of metal, and along a magnetic one.
    is_electric: bool


class Image(NamedTuple):
    """A copy of the meshed part: the signs that take its coordinates there, and the sign of its charge."""

    flip: Array
    charge: int

    @property
    def current(self) -> Array:
        return self.flip * self.charge


class Basis(NamedTuple):
    """What each unknown puts at each sample, times the area there: a row for a sample, and a column for an unknown."""

    x: Any
    y: Any
    z: Any
    divergence: Any


def areas_of(triangles: Array) -> Array:
    first, second, third = triangles.transpose(1, 0, 2)
    return np.linalg.norm(np.cross(second - first, third - first), axis=1) / 2


@dataclass(frozen=True, eq=False)
class Mesh:
    """Triangles, each as three corners. Those that share an edge are joined."""

    triangles: Array
    #: The field that one volt across the gap puts on each triangle. It is 0 outside the gap.
    drive: Array
    mirrors: tuple[Mirror, ...] = ()

    @classmethod
    def of(cls, metal: Sequence[Array], gap: Sequence[Array], mirrors: Sequence[Mirror] = ()) -> Mesh:
        """From sheets of `metal`, and the rows of one more, across which the source's voltage rises evenly."""
        bands = [sheet(pair) for pair in pairwise(gap)]
        volts = 1 / len(bands)
        if any(mirror.is_electric and not gap[0][:, mirror.axis].any() for mirror in mirrors):
            volts /= 2  # the other half of the gap is in the mirror
        driven = [volts * _slope_from(row, band) for row, band in zip(gap, bands, strict=False)]
        triangles = np.vstack(metal)
        return cls(np.vstack([triangles, *bands]), np.vstack([np.zeros((len(triangles), 3)), *driven]), tuple(mirrors))

    def scaled(self, factor: float) -> Mesh:
        """The same metal at another frequency."""
        return replace(self, triangles=self.triangles * factor, drive=self.drive / factor)

    @cached_property
    def areas(self) -> Array:
        return areas_of(self.triangles)

    @cached_property
    def samples(self) -> Array:
        """Three points for each triangle in turn."""
        return (SAMPLES @ self.triangles).reshape(-1, 3)

    @cached_property
    def images(self) -> list[Image]:
        """The meshed part itself, and then each of its reflections."""
        images = []
        for reflected in product((False, True), repeat=len(self.mirrors)):
            used = [mirror for mirror, is_used in zip(self.mirrors, reflected, strict=True) if is_used]
            flip = np.ones(3)
            flip[[mirror.axis for mirror in used]] = -1
            images.append(Image(flip, (-1) ** sum(mirror.is_electric for mirror in used)))
        return images

    def _halves(self) -> Any:
        """A row for each corner of each triangle. An unknown is 1 where it leaves a corner, and −1 where it ends.

        It crosses the edge that faces both corners. Where n triangles share an edge there are n − 1 unknowns, each
        from the first of them into another. On an electric mirror each triangle has one, which ends in its image.
        """
        corners = self.triangles.reshape(-1, 3)
        _, point = np.unique(np.floor(corners / _SAME_POINT + 1 / 3), axis=0, return_inverse=True)
        one_end, other_end = (np.roll(point.reshape(-1, 3), turn, axis=1).ravel() for turn in (1, 2))
        edge = np.minimum(one_end, other_end).astype(np.int64) * len(corners) + np.maximum(one_end, other_end)
        _, first_of_edge, edge = np.unique(edge, return_index=True, return_inverse=True)
        first = first_of_edge[edge]

        into_mirror = np.zeros(len(corners), bool)
        for axis in (mirror.axis for mirror in self.mirrors if mirror.is_electric):
            on_it = abs(self.triangles[..., axis]) < _SAME_POINT
            into_mirror |= (np.roll(on_it, 1, axis=1) & np.roll(on_it, 2, axis=1)).ravel()
        (ends,) = np.nonzero((first != np.arange(len(corners))) | into_mirror)
        unknowns, has_start = np.arange(len(ends)), ~into_mirror[ends]
        rows, columns = np.append(ends, first[ends][has_start]), np.append(unknowns, unknowns[has_start])
        signs = np.append(-np.ones(len(ends)), np.ones(has_start.sum()))
        return csr_array((signs, (rows, columns)), shape=(len(corners), len(ends)))

    @cached_property
    def basis(self) -> Basis:
        """Each unknown is the whole current across its edge. From a corner c, its density is (r − c) / 2A."""
        count, halves = 3 * len(self.triangles), self._halves()
        from_corners = self.samples.reshape(-1, 3, 1, 3) - self.triangles[:, None]
        sample = np.repeat(np.arange(count), 3)
        corner = 3 * (sample // 3) + np.tile(np.arange(3), count)
        parts = [*(from_corners[..., axis].ravel() / 6 for axis in range(3)), np.full(3 * count, 1 / 3)]
        return Basis(*(csr_array((part, (sample, corner))) @ halves for part in parts))

    @property
    def unknowns(self) -> int:
        return self.basis.x.shape[1]


def _middles(row: Array) -> Array:
    """How far along a line the middle of each of its segments lies, as a share."""
    lengths = np.linalg.norm(np.diff(row, axis=0), axis=1)
    return np.round((np.cumsum(lengths) - lengths / 2) / max(lengths.sum(), _SAME_POINT), 6)


def _band(lower: Array, upper: Array) -> Array:
    """Each segment of either line makes a triangle with the point that has been reached on the other."""
    lower_middles, upper_middles = _middles(lower), _middles(upper)
    on_lower = [lower[:-1], lower[1:], upper[np.searchsorted(upper_middles, lower_middles, "left")]]
    on_upper = [upper[:-1], upper[1:], lower[np.searchsorted(lower_middles, upper_middles, "right")]]
    return np.vstack([np.stack(on_lower, axis=1), np.stack(on_upper, axis=1)])


def sheet(rows: Iterable[Array]) -> Array:
    """The triangles between lines of points that lie side by side. The lines may differ in their number of points."""
    triangles = np.vstack([_band(lower, upper) for lower, upper in pairwise(rows)])
    return triangles[areas_of(triangles) > _SAME_POINT**2]


def _slope_from(row: Array, band: Array) -> Array:
    """On each triangle of a band, the slope of what is 0 along this row and 1 along the other.

    A field that was no such slope would also drive a current round in circles.
    """
    base, side = band[:, 1] - band[:, 0], band[:, 2] - band[:, 0]
    height = side - base * ((side * base).sum(axis=1) / (base**2).sum(axis=1))[:, None]
    stands_on_row = (band[:, :1] == row).all(axis=2).any(axis=1)
    return height * (np.where(stands_on_row, 1, -1) / (height**2).sum(axis=1))[:, None]


def strip_width(wire: float) -> float:
    """A strip one triangle across has an even current, so it acts as a wire of this diameter if it is this wide."""
    return wire / 2 * math.exp(1.5)


def line(start: Sequence[float], end: Sequence[float], longest: float) -> Array:
    """Points along a straight line, evenly, and no further apart than `longest`."""
    return np.linspace(start, end, math.ceil(math.dist(start, end) / longest - 1e-6) + 1)


def arc(radius: float, along: float, sides: int, turn: float = 2 * math.pi) -> Array:
    """Part of a polygon round the z axis, from the x axis on. It has the area of its circle."""
    step = turn / sides
    angles, corner = step * np.arange(sides + 1), radius * math.sqrt(step / math.sin(step))
    return np.column_stack([corner * np.cos(angles), corner * np.sin(angles), np.full(sides + 1, along)])
