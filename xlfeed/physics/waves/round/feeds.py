"""Cans, chokes and horns: outlines from dimensions. The mouth's centre is the origin, and it looks along +z."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass
from functools import lru_cache

from scipy.special import jn_zeros, jnp_zeros

from xlfeed.physics.waves.grading import Grading, Point
from xlfeed.physics.waves.round.mesh import Mesh, mesh_of
from xlfeed.physics.waves.round.solver import Dipole

#: The diameters below which a round guide's modes are cut off.
TE11_CUT_OFF, TM01_CUT_OFF, TM11_CUT_OFF = (
    float(zeros[0]) / math.pi for zeros in (jnp_zeros(1, 1), jn_zeros(0, 1), jn_zeros(1, 1))
)
#: From the back of the guide to the dipole that drives it.
PROBE = 0.25
#: A thinner wall than this changes no efficiency by 0.001, and is solved as a sheet.
_THINNEST_WALL = 0.0003
_LONGEST_SEGMENT, _SEGMENT_AT_CORNER, _SEGMENT_AT_LIP = 1 / 16, 0.02, 0.001


def guide_wavelength(diameter: float) -> float:
    """Of TE11, in a guide that is wide enough to carry it."""
    return 1 / math.sqrt(1 - (TE11_CUT_OFF / diameter) ** 2)


@dataclass(frozen=True)
class Feed:
    """A round guide with a closed back, which may have a choke round it or a horn on it. Diameters are inside."""

    diameter: float
    length: float
    wall: float = 0.0
    #: A choke's grooves: how many, their clear width and depth, and how far their lips lie behind the mouth.
    rings: int = 0
    width: float = 0.0
    depth: float = 0.0
    setback: float = 0.0
    #: A horn's mouth, the length of its cone, and that of the straight section after it.
    mouth: float = 0.0
    flare: float = 0.0
    phasing: float = 0.0

    @property
    def kind(self) -> str:
        return "choke" if self.rings else "horn" if self.mouth else "can"

    @property
    def back(self) -> float:
        return -(self.length + self.flare + self.phasing)

    @property
    def floor(self) -> float:
        """Where the grooves' floor meets the guide."""
        return round(-self.setback - self.depth, 9)

    @property
    def outside(self) -> float:
        """The greatest diameter of the metal."""
        return (self.mouth or self.diameter) + 2 * self.wall + 2 * self.rings * (self.width + self.wall)

    @property
    def probe(self) -> Dipole:
        return Dipole(self.back + PROBE)

    def scaled(self, factor: float) -> Feed:
        """The same shape at another size, which is also this feed at another frequency."""
        lengths = {name: value * factor for name, value in asdict(self).items() if name != "rings"}
        return Feed(rings=self.rings, **lengths)

    def _inside(self) -> list[Point]:
        """From the axis along the back, and up the inside to the lip."""
        guide = self.diameter / 2
        corners = [(0.0, self.back), (guide, self.back)]
        if self.mouth:
            return [*corners, (guide, self.back + self.length), (self.mouth / 2, -self.phasing), (self.mouth / 2, 0.0)]
        return [*corners, *[(guide, self.floor)] * bool(self.rings), (guide, 0.0)]

    def _sheets(self) -> list[list[Point]]:
        radii = [self.diameter / 2 + ring * self.width for ring in range(self.rings + 1)]
        floor = [(radius, self.floor) for radius in radii]
        return [self._inside(), floor, *([(radius, self.floor), (radius, -self.setback)] for radius in radii[1:])]

    def _outside_of_choke(self) -> list[Point]:
        guide, lip = self.diameter / 2 + self.wall, -self.setback
        corners, radius = [(guide, 0.0)], guide
        for _ in range(self.rings):
            ring = radius + self.width
            corners += [(radius, self.floor), (ring, self.floor), (ring, lip), (ring + self.wall, lip)]
            radius = ring + self.wall
        return [*corners, (radius, self.floor - self.wall), (guide, self.floor - self.wall)]

    def _outside_of_horn(self) -> list[Point]:
        half_flare = math.atan2((self.mouth - self.diameter) / 2, self.flare)
        mitre = self.wall * math.tan(half_flare / 2)
        mouth, guide = self.mouth / 2 + self.wall, self.diameter / 2 + self.wall
        return [(mouth, 0.0), (mouth, -self.phasing - mitre), (guide, self.back + self.length - mitre)]

    def outline(self) -> list[list[Point]]:
        """Lines of radius and axial distance: sheets that branch, or with a wall, one line right round the metal."""
        if self.wall < _THINNEST_WALL:
            return self._sheets()
        guide, behind = self.diameter / 2 + self.wall, self.back - self.wall
        outside = self._outside_of_choke() if self.rings else self._outside_of_horn() if self.mouth else [(guide, 0.0)]
        return [[*self._inside(), *outside, (guide, behind), (0.0, behind)]]

    def stroke(self) -> list[Point]:
        """The outline as one line that a pen could draw, going back over itself where it branches."""
        guide, *choke = self.outline()
        if not self.rings or not choke:
            return guide
        floor, *rings = choke
        return [*guide, floor[0], *(point for foot, lip in rings for point in (foot, lip, foot))]

    def mesh(self, fineness: float = 1.0) -> Mesh:
        """A `fineness` of 2 halves every segment."""
        return _mesh(self, fineness)


@lru_cache(maxsize=32)
def _mesh(feed: Feed, fineness: float) -> Mesh:
    """A feed is meshed to be checked, and again to be solved."""
    outline = feed.outline()
    lips = (0.0, -feed.setback) if feed.rings else (0.0,)
    corners = {corner for line in outline for corner in line if corner[0] > 0}
    at_lip = min(_SEGMENT_AT_LIP, feed.width / 200) if feed.rings else _SEGMENT_AT_LIP
    edges = [(corner, at_lip if corner[1] in lips else _SEGMENT_AT_CORNER) for corner in corners]
    return mesh_of(outline, Grading(_LONGEST_SEGMENT, edges).finer(fineness))
