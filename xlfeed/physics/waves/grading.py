"""How a line is cut into segments: short near an edge, and longer away from it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from xlfeed.physics.units import Array

#: A radius, and a distance along the axis.
Point = tuple[float, float]


class Grading(NamedTuple):
    """How long a segment may be: `longest` at most, and less near an edge, where the current changes fast."""

    longest: float
    #: Points, each with the length of a segment there.
    edges: Sequence[tuple[Point, float]] = ()
    #: How much longer a segment may be for each unit of its distance from an edge.
    growth: float = 0.7

    def finer(self, times: float) -> Grading:
        return Grading(self.longest / times, [(at, size / times) for at, size in self.edges], self.growth / times)

    def size_at(self, points: Array) -> Array:
        size = np.full(len(points), self.longest)
        for at, least in self.edges:
            size = np.minimum(size, least + self.growth * np.hypot(*(points - at).T))
        return size


#: Shares of the way along a curve, close together at its ends, at which its segments' sizes are judged.
PROBES = (1 - np.cos(np.linspace(0, np.pi, 401))) / 2


def divide(curve: Array, grading: Grading) -> Array:
    """The ends of the segments along a curve, which is given as many points, such as one at each of PROBES."""
    steps = np.hypot(*np.diff(curve, axis=0).T)
    segments_so_far = np.append(0.0, np.cumsum(steps / grading.size_at((curve[1:] + curve[:-1]) / 2)))
    marks = np.linspace(0, segments_so_far[-1], math.ceil(segments_so_far[-1] - 1e-6) + 1)
    return np.column_stack([np.interp(marks, segments_so_far, each) for each in curve.T])


def divide_outline(outline: Sequence[Sequence[Point]], grading: Grading) -> list[Array]:
    """The segments' ends along each straight side. A branch must leave from a corner of a line, not from along it."""
    sides = [np.array(side) for line in outline for side in pairwise(line) if math.dist(*side) > 1e-8]
    return [divide(np.outer(1 - PROBES, start) + np.outer(PROBES, end), grading) for start, end in sides]
