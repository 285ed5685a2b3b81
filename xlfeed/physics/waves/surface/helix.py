"""A right-handed helix over a round plate. The plate's centre is the origin, and the helix looks along +z."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from xlfeed.physics.units import Array
from xlfeed.physics.waves.grading import Grading, Point, divide_outline
from xlfeed.physics.waves.surface.mesh import Mesh, arc, sheet, strip_width

_CELL, _CELL_AT_RIM, _PIECES_OF_TURN, _PIECES_OF_STUB = 1 / 8, 0.008, 20, 2


@dataclass(frozen=True)
class Helix:
    """`diameter` and `pitch` are between the wire's centres. A straight stub runs from the plate to the coil."""

    kind: ClassVar[str] = "helix"

    diameter: float
    pitch: float
    turns: float
    wire: float
    ground: float
    stub: float = 0.03

    @property
    def tip(self) -> float:
        return self.stub + self.turns * self.pitch

    @property
    def outside(self) -> float:
        return self.ground

    def scaled(self, factor: float) -> Helix:
        lengths = {name: factor * getattr(self, name) for name in ("diameter", "pitch", "wire", "ground", "stub")}
        return replace(self, **lengths)

    def stroke(self) -> list[Point]:
        """From the side: the plate, the stub, and the coil as a zigzag. Its radii are negative below the axis."""
        radius, turns = self.diameter / 2, np.append(np.arange(0, self.turns, 0.5), self.turns)
        coil = [(radius * math.cos(2 * math.pi * turn), self.stub + self.pitch * turn) for turn in turns.tolist()]
        return [(-self.ground / 2, 0.0), (self.ground / 2, 0.0), (radius, 0.0), *coil]

    def _coil(self, edges: Array, fineness: float) -> list[Array]:
        """Rows across a strip, which lies between these two radii. Its pieces are shorter at its free end."""
        grading = Grading(1 / _PIECES_OF_TURN, [((self.turns, 0.0), self.wire)]).finer(fineness)
        (points,) = divide_outline([[(0.0, 0.0), (self.turns, 0.0)]], grading)
        return [
            np.column_stack([edges * math.cos(2 * math.pi * turn), edges * math.sin(2 * math.pi * turn), [height] * 2])
            for turn, height in zip(points[:, 0], self.stub + self.pitch * points[:, 0], strict=True)
        ]

    def mesh(self, fineness: float = 1.0) -> Mesh:
        """The whole stub is the gap."""
        radius, rim, half_width = self.diameter / 2, (self.ground / 2, 0.0), strip_width(self.wire) / 2
        foot = [(radius - half_width, 0.0), (radius + half_width, 0.0)]
        inner, outer = divide_outline(
            [[(0.0, 0.0), foot[0]], [foot[1], rim]], Grading(_CELL, [(rim, _CELL_AT_RIM)], growth=0.9).finer(fineness)
        )
        sides_at_foot = math.ceil(_PIECES_OF_TURN * fineness)

        def ring(at: float) -> Array:
            sides = max(2 * math.pi * at / _CELL, _PIECES_OF_TURN * min(at / foot[0][0], 1), 6) * fineness
            return arc(at, 0.0, sides_at_foot if foot[0][0] - 1e-9 < at < foot[1][0] + 1e-9 else math.ceil(sides))

        rings = [ring(at) for at in (*inner[:, 0], *outer[:, 0])]
        on_plate = np.array([rings[len(inner) - 1][0], rings[len(inner)][0]])
        # The wave's speed goes by the wire's length, so the coil's polygon is as long as its circle.
        half_piece = math.pi / (_PIECES_OF_TURN * fineness)
        coil = self._coil(np.array(foot)[:, 0] * half_piece / math.sin(half_piece), fineness)
        stub = np.linspace(on_plate, coil[0], math.ceil(_PIECES_OF_STUB * fineness + self.stub / _CELL) + 1)
        return Mesh.of([sheet(rings), sheet(coil)], list(stub))
