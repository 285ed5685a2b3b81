"""A round feed with a real probe in it: a rod that stands on the guide's wall."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from xlfeed.physics.units import Array
from xlfeed.physics.waves.grading import Grading, Point, divide_outline
from xlfeed.physics.waves.round.feeds import Feed
from xlfeed.physics.waves.surface.mesh import Mesh, Mirror, arc, sheet

#: A square rod with an even current acts as a round one of diameter 1 if its side is this: their logarithmic mean
#: distances from themselves are then equal.
_SIDE_OF_ROD = 0.5 / 0.58173
#: A wall that is thinner than this is solved as a sheet.
_THINNEST_WALL = 0.02
_CELL, _CELL_ROUND_THE_AXIS, _CELL_AT_LIP = 1 / 8, 1 / 7, 0.008
_SIDES_OF_GUIDE, _PIECES_OF_ROD = 10, 9


class Probe(NamedTuple):
    """Its length from the wall, the distance from the guide's back to its centre, and its diameter."""

    length: float
    from_back: float
    wire: float

    @property
    def half_side(self) -> float:
        return _SIDE_OF_ROD * self.wire / 2


def as_solved(feed: Feed) -> Feed:
    return feed if feed.wall >= _THINNEST_WALL else replace(feed, wall=0.0)


def _outline(feed: Feed, foot: list[Point], fineness: float) -> list[Array]:
    """The feed's outline in segments, which end at the two sides of the probe's foot, and are short there."""
    first, *others = feed.outline()
    count = next(place for place, corner in enumerate(first) if corner[1] > foot[1][1])
    inside = [first[0], *sorted([*first[1:count], *foot]), *first[count:]]
    lips = [corner for line in (first, *others) for corner in line if corner[1] in (0.0, -feed.setback)]
    edges = [
        *((lip, max(_CELL_AT_LIP, feed.wall)) for lip in lips),
        *((side, foot[1][1] - foot[0][1]) for side in foot),
    ]
    return divide_outline([inside, *others], Grading(_CELL, edges, growth=0.9).finer(fineness))


def _rod(foot: Array, probe: Probe, fineness: float) -> tuple[Array, list[Array]]:
    """Half of the rod that stands on this line: its metal, and the rows of the gap at its foot."""
    # A connector drives a probe over about its own radius. A gap of no length would have no settled capacitance.
    gap = probe.wire / 2
    shares = (1 - np.cos(np.linspace(0.1 * np.pi, np.pi, math.ceil(_PIECES_OF_ROD * fineness) + 1))) / 2
    heights = gap + (probe.length - gap) * (shares - shares[0]) / (1 - shares[0])
    rows = [foot - [height, 0, 0] for height in heights]
    end = sheet([rows[-1][1:-1], rows[-1][[0, -1]]])
    return np.vstack([sheet(rows), end]), [foot, rows[0]]


def probed_mesh(feed: Feed, probe: Probe, fineness: float = 1.0) -> Mesh:
    """The probe stands on the side x > 0, and the half y > 0 is meshed. A `fineness` of 2 halves every cell."""
    guide, half_side = feed.diameter / 2, probe.half_side
    rear, front = (round(feed.back + probe.from_back + way * half_side, 4) for way in (-1, 1))

    def ring(radius: float, along: float) -> Array:
        sides = max(math.pi * radius / _CELL_ROUND_THE_AXIS, _SIDES_OF_GUIDE * min(radius / guide, 1), 3)
        corners = arc(radius, along, math.ceil(sides * fineness), math.pi)
        if abs(radius - guide) > 1e-9:
            return corners
        corners[0, 0] = guide  # a polygon's corners lie outside its circle, but the probe must stand on it
        # Current spreads out from the foot, so near it the wall's first side is cut finer.
        away = max(rear - along, along - front, 0.0) / fineness
        cuts = half_side * (1 + 1.6 / fineness) ** np.arange(12) / corners[1, 1]
        cuts = cuts[(cuts * corners[1, 1] > away) & (cuts < max(0.65, cuts[0] * 1.01))]
        return np.vstack([corners[:1], corners[0] + cuts[:, None] * (corners[1] - corners[0]), corners[1:]])

    sides = _outline(as_solved(feed), [(guide, rear), (guide, front)], fineness)
    walls = [sheet(ring(*point) for point in side) for side in sides]
    under = sorted({along for side in sides for radius, along in side.round(9) if radius == round(guide, 9)})
    rings = [ring(guide, along) for along in under if rear <= along <= front]
    foot = np.array([rings[0][0], *(each[1] for each in rings), rings[-1][0]])
    rod, gap = _rod(foot, probe, fineness)
    return Mesh.of([*walls, rod], gap, [Mirror(1, is_electric=False)])
