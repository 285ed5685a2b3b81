"""A body's outline, cut into segments, and the currents that can flow on them.

With t the distance along the outline, the current is J = t̂ T(t)/ρ cosφ + φ̂ P(t) sinφ (Mautz and Harrington). T is a
sum of rooftops, each across two segments, and P is constant on each segment. Their heights are the unknowns.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_array

from xlfeed.physics.units import Array
from xlfeed.physics.waves.grading import Grading, Point, divide_outline

#: Each segment is sampled at Gauss's two points.
SAMPLES = np.array([0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3)])


class Basis(NamedTuple):
    """What each unknown puts at each sample: matrices with a row for a sample, and a column for an unknown."""

    #: The current times the radius: outwards, along the axis, and round it.
    radial: Any
    axial: Any
    around: Any
    #: Its divergence times the radius, T′ + P.
    charge: Any


@dataclass(frozen=True, eq=False)
class Mesh:
    """Straight segments, as rows of radius and axial distance. Those that share an end are joined."""

    start: Array
    end: Array

    @classmethod
    def through(cls, lines: Sequence[Array]) -> Mesh:
        """The segments between the points of each line."""
        return cls(np.vstack([line[:-1] for line in lines]), np.vstack([line[1:] for line in lines]))

    def moved(self, along: float) -> Mesh:
        shift = np.array([0.0, along])
        moved = Mesh(self.start + shift, self.end + shift)
        vars(moved)["basis"] = self.basis  # which does not depend on where the body is
        return moved

    def scaled(self, factor: float) -> Mesh:
        return Mesh(self.start * factor, self.end * factor)

    @cached_property
    def length(self) -> Array:
        return np.hypot(*(self.end - self.start).T)

    @cached_property
    def samples(self) -> tuple[Array, Array]:
        """The radius and axial distance of each sample, two for each segment in turn."""
        points = self.start[:, None] + SAMPLES[:, None] * (self.end - self.start)[:, None]
        return points[..., 0].ravel(), points[..., 1].ravel()

    @cached_property
    def weights(self) -> Array:
        return np.repeat(self.length / 2, 2)

    def _rooftops(self) -> Array:
        """T at the start and the end of each segment, for each rooftop.

        Where n segments meet there are n − 1, each carrying current from the first of them into another. There is
        none at a free edge or on the axis.
        """
        meeting = defaultdict(list)
        for side, points in enumerate((self.start, self.end)):
            for segment, (radius, along) in enumerate(points.round(9).tolist()):
                if radius > 0:
                    meeting[radius, along].append((segment, side))
        pairs = [(ends[0], other) for ends in meeting.values() for other in ends[1:]]
        heights = np.zeros((len(self.start), 2, len(pairs)))
        for rooftop, ((inward, inward_side), (outward, outward_side)) in enumerate(pairs):
            heights[inward, inward_side, rooftop] = 1 if inward_side == 1 else -1
            heights[outward, outward_side, rooftop] = 1 if outward_side == 0 else -1
        return heights

    @cached_property
    def basis(self) -> Basis:
        heights, count = self._rooftops(), len(self.start)
        rise = heights[:, 1] - heights[:, 0]
        along = (heights[:, :1] + SAMPLES[:, None] * rise[:, None]).reshape(2 * count, -1)
        slope = np.repeat(rise / self.length[:, None], 2, axis=0)
        pulses = np.repeat(np.eye(count), 2, axis=0)
        outwards, forwards = np.repeat((self.end - self.start) / self.length[:, None], 2, axis=0).T
        return Basis(
            radial=csr_array(np.hstack([along * outwards[:, None], 0 * pulses])),
            axial=csr_array(np.hstack([along * forwards[:, None], 0 * pulses])),
            around=csr_array(np.hstack([0 * along, pulses * self.samples[0][:, None]])),
            charge=csr_array(np.hstack([slope, pulses])),
        )


def mesh_of(outline: Sequence[Sequence[Point]], grading: Grading) -> Mesh:
    return Mesh.through(divide_outline(outline, grading))
