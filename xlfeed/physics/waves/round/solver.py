"""The electric-field integral equation on a body of revolution: its matrix, its sources and its far field.

The field that the currents make must cancel the incident one along the metal. That is tested with the currents' own
shapes (Galerkin's method), so the matrix is symmetric.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.special import j0, j1

from xlfeed.physics.units import Array
from xlfeed.physics.waves import K
from xlfeed.physics.waves.round import kernel
from xlfeed.physics.waves.round.mesh import Mesh


class Field(NamedTuple):
    """An electric field of order 1 at some rings. Its first two parts go as cosφ, and the third as sinφ."""

    radial: Array
    axial: Array
    around: Array


def impedance(test: Mesh, source: Mesh) -> Array:
    """The matrix from the currents on `source` to the field that they must cancel on `test`, which may be the same."""
    g0, g1, g2 = kernel.between(test, source) * np.outer(test.weights, source.weights)
    alike, crossed = (g0 + g2) / 2, (g0 - g2) / 2
    tested, driven = test.basis, source.basis
    from_currents = (
        tested.radial.T @ (alike @ driven.radial - crossed @ driven.around)
        + tested.around.T @ (alike @ driven.around - crossed @ driven.radial)
        + tested.axial.T @ (g1 @ driven.axial)
    )
    from_charges = tested.charge.T @ (g1 @ driven.charge)
    return 1j * K * (from_currents - from_charges / K**2)


def excitation(mesh: Mesh, incident: Field) -> Array:
    """The right-hand side, from the incident field at the mesh's samples. Rows of fields give a column each."""
    return sum(shape.T @ (mesh.weights * part).T for shape, part in zip(mesh.basis, incident, strict=False))


class Radiator:
    """What a mesh's currents give at some angles. Prepared once, it serves any currents on that mesh."""

    def __init__(self, mesh: Mesh, theta: Array) -> None:
        self.mesh, self.theta = mesh, theta
        radius, along = mesh.samples
        x = np.maximum(K * np.outer(np.sin(theta), radius), 1e-30)
        self._delay = np.exp(1j * K * np.outer(np.cos(theta), along))
        self._bessel_0, self._bessel_1 = j0(x), j1(x)
        self._bessel_2 = 2 * self._bessel_1 / x - self._bessel_0

    def far_field(self, currents: Array) -> Array:
        """The E and H planes, e and h, of the field exp(−jkr)/r × (θ̂ e cosφ − φ̂ h sinφ).

        Columns of currents give each plane as rows.
        """
        radial, axial, around = ((shape @ currents).T * self.mesh.weights for shape in self.mesh.basis[:3])
        steady = (radial - around) @ (self._bessel_0 * self._delay).T
        turning = (radial + around) @ (self._bessel_2 * self._delay).T
        lengthwise = axial @ (self._bessel_1 * self._delay).T
        e = np.cos(self.theta) * (steady - turning) - 2j * np.sin(self.theta) * lengthwise
        return -1j * K / 4 * np.array([e, steady + turning])


def far_field(mesh: Mesh, currents: Array, theta: Array) -> Array:
    return Radiator(mesh, theta).far_field(currents)


class Dipole(NamedTuple):
    """A short dipole across the axis, which launches the TE11 mode in a round guide."""

    along: float

    def near_field(self, radius: Array, along: Array) -> Field:
        distance = np.hypot(radius, along - self.along)
        sine, cosine, near = radius / distance, (along - self.along) / distance, 1 / (1j * K * distance)
        wave = -1j * K * np.exp(-1j * K * distance) / (4 * math.pi * distance)
        parallel, outward = wave * (1 + near + near**2), wave * (1 + 3 * near + 3 * near**2) * sine
        return Field(parallel - outward * sine, -outward * cosine, -parallel)

    def far_field(self, theta: Array) -> Array:
        h = -1j * K / (4 * math.pi) * np.exp(1j * K * self.along * np.cos(theta))
        return np.array([h * np.cos(theta), h])
