"""What every antenna pattern offers: three means round the axis, as functions of the angle from boresight."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

import numpy as np

from xlfeed.physics.cache import Cache
from xlfeed.physics.quadrature import subdivide
from xlfeed.physics.units import Array, to_db

T = TypeVar("T")
_WIDEST_PIECE = np.radians(2.5)
_STEEPEST_PIECE_DB = 4.0


class Cut(NamedTuple):
    """Samples in one half plane: strictly increasing angles in 0..π, levels in dB, and phases in radians."""

    theta: Array
    db: Array
    phase: Array | None = None


class Rings(NamedTuple):
    """Means round the axis. Always |field|² ≤ copolar ≤ power."""

    power: Array
    copolar: Array
    field: Array


@dataclass(frozen=True)
class Lopsided:
    """How a full sphere departs from its ring means, which matters once one side of it faces the ground."""

    #: Unit vectors, one a row: z is the beam, x the side that is up when the beam lies level, and y = z × x.
    directions: Array
    #: The share of all the power in each direction's cell, less the share its ring's mean gives it. Sums to 0.
    excess: Array
    #: The power in each cell, on any scale, with a row for each ring.
    power: Array
    #: The width of a cell, in radians.
    cell: float


class Pattern(ABC):
    """A pattern scaled so that its strongest level is 1."""

    #: The sample angles, from 0 to π. The ring means are smooth between them.
    knots: Array
    #: The planes as measured, by name: "level", or "E" and "H", perhaps with "45".
    cuts: dict[str, Cut]
    #: Of a sphere, `cuts` are two planes that stand for all of it. This gives its E and H planes themselves.
    true_planes: Callable[[], dict[str, Cut]] | None = None
    #: Cross-polar power that is given apart from the planes.
    cross: Cut | None = None
    #: The last measured angle, and the level past it (None: each cut holds its last level).
    reach: float = np.pi
    beyond_db: float | None = None
    #: Total power in the strongest direction, and the strongest co-polar power.
    peak: float = 1.0
    copolar_peak: float = 1.0
    has_phase: bool = False
    #: The dimensions of a simulated feed, by which it can be solved again together with a dish.
    metal: Any = None
    #: Worked out when it is first asked for, since only ground noise needs it.
    lopsided: Callable[[], Lopsided] | None = None

    @abstractmethod
    def level(self, theta: Array) -> Array:
        """Mean power round the axis, without what `cross` adds."""

    def power(self, theta: Array) -> Array:
        """Mean total power round the axis."""
        return self.level(theta)

    def rings(self, theta: Array) -> Rings:
        level = self.level(theta)
        return Rings(self.power(theta), level, np.sqrt(level))

    def _steepness(self) -> Array:
        """How far the pattern moves across each interval between knots, in dB."""
        return np.abs(np.diff(to_db(self.level(self.knots))))

    @cached_property
    def edges(self) -> Array:
        """The knots, with more between them wherever one Gauss-Legendre rule would not do."""
        steep = self._steepness() / _STEEPEST_PIECE_DB
        budget = 100_000 + len(steep)  # keeps the cost linear in the rows, however noisy they are
        steep *= min(1.0, budget / max(steep.sum(), 1.0))
        width = np.diff(self.knots)
        return np.unique(subdivide(self.knots, np.maximum(width / _WIDEST_PIECE, np.where(width > 1e-6, steep, 1))))

    @cached_property
    def prepared(self) -> Cache[Any]:
        """Integrals of this pattern, kept here so that they are freed with it."""
        return Cache(most=16)

    @cached_property
    def _figures(self) -> Cache[Any]:
        return Cache(most=1024)

    def kept(self, work: Callable[..., T], *arguments: Hashable) -> T:
        """`work(*arguments)`, a small figure of this pattern, which an edit of anything else asks for again."""
        return self._figures.get((work, *arguments), lambda: work(*arguments))
