"""A pyramidal horn, or an open rectangular guide. The mouth's centre is the origin, and it looks along +z.

The E plane is xz. So H is the size along y, across the probe, and E the size along x.
"""

from __future__ import annotations

import math
from dataclasses import astuple, dataclass
from typing import ClassVar

import numpy as np

from xlfeed.physics.units import Array
from xlfeed.physics.waves.grading import Grading, Point, divide_outline
from xlfeed.physics.waves.round.feeds import PROBE
from xlfeed.physics.waves.surface.mesh import Mesh, Mirror, line, sheet

_CELL, _CELL_OF_LARGE_HORN, _CELL_AT_LIP = 1 / 8, 1 / 6, 0.006
#: The cells are the largest from this far across on.
_LARGE = 2.0


@dataclass(frozen=True)
class Pyramid:
    """Inside sizes. `length` is the guide's, and `flare` is along the axis."""

    kind: ClassVar[str] = "pyramid"

    guide_h: float
    guide_e: float
    length: float
    mouth_h: float
    mouth_e: float
    flare: float

    @property
    def back(self) -> float:
        return -(self.length + self.flare)

    @property
    def outside(self) -> float:
        """The diameter of a round shadow with the mouth's area."""
        return 2 * math.sqrt(self.mouth_h * self.mouth_e / math.pi)

    def scaled(self, factor: float) -> Pyramid:
        return Pyramid(*(factor * each for each in astuple(self)))

    def _section(self, guide: float, mouth: float) -> list[Point]:
        return [(0.0, self.back), (guide / 2, self.back), (guide / 2, 0.0 - self.flare), (mouth / 2, 0.0)]

    def stroke(self) -> list[Point]:
        """Half of the H plane's section, from the mouth to the axis, and on along the E plane's to the mouth."""
        return [*self._section(self.guide_h, self.mouth_h)[::-1], *self._section(self.guide_e, self.mouth_e)[1:]]

    def _walls_at(self, along: float, fineness: float) -> tuple[Array, Array]:
        """A quarter of a section across the axis: a line on each of its two walls."""
        flared = 1 + along / self.flare if along > -self.flare else 0.0
        h, e = (
            guide + flared * (mouth - guide)
            for guide, mouth in ((self.guide_h, self.mouth_h), (self.guide_e, self.mouth_e))
        )
        cell = np.interp(max(h, e), [1, _LARGE], [min(_CELL, self.guide_e / 3), _CELL_OF_LARGE_HORN]) / fineness
        corner = (e / 2, h / 2, along)
        return line((e / 2, 0, along), corner, cell), line((0, h / 2, along), corner, cell)

    def mesh(self, fineness: float = 1.0) -> Mesh:
        """A quarter of it, driven by a post from wall to wall, with a gap in its middle."""
        post, cell = self.back + PROBE, _CELL_OF_LARGE_HORN if self.mouth_h > _LARGE else _CELL
        h_section = self._section(self.guide_h, self.mouth_h)[1:]
        e_section = self._section(self.guide_e, self.mouth_e)[1:]
        steeper = max(h_section, e_section, key=lambda section: section[-1][0] - section[0][0])
        outline = [steeper[0], (steeper[0][0], post), *steeper[1:]]
        in_guide = [(corner, min(_CELL, self.guide_e / 2)) for corner in outline[:-1]]
        grading = Grading(cell, [(outline[-1], _CELL_AT_LIP), *in_guide], growth=0.9).finer(fineness)
        places = np.unique(np.vstack(divide_outline([outline], grading))[:, 1].round(9))
        broad, narrow = zip(*(self._walls_at(along, fineness) for along in places), strict=True)

        def across(wall: Array) -> list[Array]:
            """Rows from the mirror to a line on the broad wall."""
            return [np.column_stack([np.full(len(wall), x), wall[:, 1:]]) for x in narrow[0][:, 0]]

        at_post = across(self._walls_at(post, fineness)[0][:2])
        metal = [sheet(across(broad[0])), sheet(broad), sheet(narrow), sheet(at_post[1:])]
        mirrors = Mirror(0, is_electric=True), Mirror(1, is_electric=False)
        return Mesh.of(metal, at_post[:2], mirrors)
