"""The electric-field integral equation on triangles: its matrix, its currents, and what they radiate.

The field that the currents make must cancel the source's along the metal. That is tested with the currents' own shapes
(Galerkin's method), so the matrix is symmetric, and only half of it is worked out.
"""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy.linalg import lu_factor, lu_solve
from scipy.sparse import csr_array, diags_array
from scipy.spatial.distance import cdist

from xlfeed import progress
from xlfeed.physics.patterns.sphere import Sphere, squared, usual_grid
from xlfeed.physics.units import Array
from xlfeed.physics.waves import K
from xlfeed.physics.waves.surface.mesh import Image, Mesh
from xlfeed.physics.waves.surface.near import Near, near_pairs

FREE_SPACE_OHM = 376.730313
#: This many take a few seconds, and 400 MB.
MOST_UNKNOWNS = 3500
#: The matrix is filled from this many triangles at a time, and the far field found in this many directions.
_TRIANGLES_AT_ONCE, _DIRECTIONS_AT_ONCE = 48, 64


class Precision(NamedTuple):
    real: Any
    complex: Any


#: Sines are far quicker in single precision. That costs under 0.001 Ω, which varies with the processor.
SINGLE, DOUBLE = Precision(np.float32, np.complex64), Precision(np.float64, np.complex128)


def _kernel(mesh: Mesh, image: Image, near: Near, start: int, stop: int, precision: Precision) -> Array:
    """exp(−jkR)/R, with a column for each sample of these triangles, and a row for each in the image from them on."""
    distance = cdist(mesh.samples[3 * start :] * image.flip, mesh.samples[3 * start : 3 * stop]).astype(precision.real)
    np.maximum(distance, 1e-6, out=distance)
    delay, kernel = distance * precision.real(-K), np.empty(distance.shape, precision.complex)
    np.divide(np.cos(delay), distance, out=kernel.real)
    np.divide(np.sin(delay), distance, out=kernel.imag)

    pairs = slice(*np.searchsorted(near.first, [start, stop]))
    rows = 3 * (near.second[pairs, None, None] - start) + np.arange(3)
    columns = 3 * (near.first[pairs, None, None] - start) + np.arange(3)[:, None]
    smooth_part = -2 * np.sin(delay[rows, columns] / 2) ** 2 / distance[rows, columns]
    kernel.real[rows, columns] = smooth_part + near.inverse_distance[pairs]

    # Among these triangles themselves each pair is here twice, and the transpose will add it again.
    triangle = np.arange(kernel.shape[1]) // 3
    kernel[: len(triangle)] *= (1 + np.sign(triangle[:, None] - triangle)) / 2
    return kernel


def _kernels_by_part(mesh: Mesh, near: list[Near], start: int, stop: int, precision: Precision) -> Array:
    """The images' kernels, added up for each part of the basis. Each complex number is a pair of real ones."""
    kernels = np.array([_kernel(mesh, *each, start, stop, precision) for each in zip(mesh.images, near, strict=True)])
    signs = np.array([[*image.current, -image.charge / K**2] for image in mesh.images], precision.real)
    return np.tensordot(signs, kernels.view(precision.real), (0, 0))


def impedance_matrix(mesh: Mesh, precision: Precision) -> Array:
    """From the currents to the field that they must cancel, with the images' currents counted in."""
    near = [near_pairs(mesh, image) for image in mesh.images]
    basis = [part.astype(precision.real) for part in mesh.basis]
    half = np.zeros((mesh.unknowns, mesh.unknowns), precision.complex)
    for start in range(0, len(mesh.triangles), _TRIANGLES_AT_ONCE):
        stop = start + _TRIANGLES_AT_ONCE
        sources = [part[3 * start : 3 * stop] for part in basis]
        driven = np.unique(sources[-1].indices)
        first_tested = basis[-1][3 * start :].indices.min()
        block = np.zeros((len(driven), 2 * (mesh.unknowns - first_tested)), precision.real)
        # The basis is real, so it takes complex numbers as pairs of real ones, which halves the work.
        for part, source, kernel in zip(
            basis, sources, _kernels_by_part(mesh, near, start, stop, precision), strict=True
        ):
            tested = (part[3 * start :].T @ kernel).view(precision.complex)[first_tested:]
            block += source[:, driven].T @ tested.T.copy().view(precision.real)
        half[driven, first_tested:] += block.view(precision.complex)
    return np.multiply(half + half.T, 1j * K / (4 * math.pi), dtype=complex)


def _loss_matrix(mesh: Mesh, sheet_impedance: Array) -> Any:
    """From the currents to the field that drives them through imperfect metal. The impedance is each triangle's."""
    per_area = diags_array(np.repeat(3 * sheet_impedance / mesh.areas, 3))
    return sum(part.T @ per_area @ part for part in mesh.basis[:3])


def seconds_for(unknowns: int) -> float:
    """About how long a solution takes, on one core of a desktop computer."""
    return 0.03 + (unknowns / 1800) ** 2.3


def _radiated(places: Array, pairs: Array, directions: Array) -> tuple[Array, Array]:
    """The currents, summed with their delays towards each direction and towards its opposite."""
    even, odd = np.empty((2, len(directions), 3), complex)
    for start in range(0, len(directions), _DIRECTIONS_AT_ONCE):
        batch = slice(start, start + _DIRECTIONS_AT_ONCE)
        advance = directions[batch].astype(np.float32) @ places
        even[batch], odd[batch] = ((wave(advance) @ pairs).view(np.complex64) for wave in (np.cos, np.sin))
    return even + 1j * odd, even - 1j * odd


class Solution:
    """The currents that one volt across a mesh's gap drives. With no `sheet_impedance`, the metal is perfect."""

    def __init__(
        self, mesh: Mesh, what: str = "the metal", sheet_impedance: Array | None = None, precision: Precision = SINGLE
    ) -> None:
        progress.announce(what, seconds_for(mesh.unknowns))
        self.mesh = mesh
        field = np.repeat(mesh.drive, 3, axis=0)
        #: The gap's voltage along each unknown.
        self.drive = sum(mesh.basis[axis].T @ field[:, axis] for axis in range(3))
        matrix = impedance_matrix(mesh, precision)
        self.loss = csr_array(matrix.shape) if sheet_impedance is None else _loss_matrix(mesh, sheet_impedance)
        entries = self.loss.tocoo()
        matrix[entries.row, entries.col] += entries.data
        self._factors = lu_factor(matrix.T, overwrite_a=True, check_finite=False)
        self._currents = self.currents_for(self.drive)
        #: The images take as much power as the meshed part, whether the gap lies in a mirror or beside it.
        self.admittance = complex(len(mesh.images) * self.drive @ self._currents)

    def currents_for(self, voltages: Array) -> Array:
        """The currents of other sources: a column of voltages for each, with a row for each unknown."""
        return lu_solve(self._factors, voltages, check_finite=False)

    @property
    def ohms(self) -> complex:
        return FREE_SPACE_OHM / self.admittance

    def _sources(self) -> tuple[Array, Array]:
        """k × the place of every sample in every image, and its current as pairs of real numbers."""
        mesh = self.mesh
        moments = np.column_stack([part @ self._currents for part in mesh.basis[:3]])
        places = np.vstack([K * mesh.samples * image.flip for image in mesh.images]).T.astype(np.float32)
        pairs = np.vstack([moments * image.current for image in mesh.images]).astype(np.complex64).view(np.float32)
        return places, pairs

    @cached_property
    def sphere(self) -> Sphere:
        """r × the field. Its power, summed over the sphere, is the gap's conductance."""
        theta, phi, *vectors = usual_grid()
        outward, *across = (each.reshape(len(theta), len(phi), 3) for each in vectors)
        level = len(theta) // 2  # the row that is square to the z axis
        sources = self._sources()
        summed = np.full(outward.shape, np.nan, complex)
        for column, towards in enumerate(outward[level]):
            if not np.isnan(summed[0, column, 0]):  # a mirror has given it
                continue
            ahead, behind = _radiated(*sources, outward[: level + 1, column])
            for image in self.mesh.images:
                same_side, other_side = ((way * outward[level] @ (towards * image.flip)).argmax() for way in (1, -1))
                summed[: level + 1, same_side] = ahead * image.current
                summed[level:, other_side] = behind[::-1] * image.current
        one, two = (-1j * K / (4 * math.pi) * (summed * direction).sum(axis=2) for direction in across)
        return Sphere(theta, phi, squared(one) + squared(two), (one, two), np.eye(3))
