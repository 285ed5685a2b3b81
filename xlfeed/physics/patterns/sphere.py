"""A pattern given over a sphere: its beam axis, its polarisation, and the same pattern about another axis."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from xlfeed.physics.patterns.interpolation import interpolator
from xlfeed.physics.patterns.pattern import Lopsided
from xlfeed.physics.units import Array

AXES = {f"{sign}{name}": int(f"{sign}1") * np.eye(3)[i] for name, i in (("z", 2), ("x", 0), ("y", 1)) for sign in "+-"}


def unit_vectors(theta: Array, phi: Array) -> tuple[Array, Array, Array]:
    """Outward, θ and φ directions. Angles of a folded grid need no care: the signs come out right."""
    st, ct, sp, cp = np.broadcast_arrays(np.sin(theta), np.cos(theta), np.sin(phi), np.cos(phi))
    return np.stack([st * cp, st * sp, ct], -1), np.stack([ct * cp, ct * sp, -st], -1), np.stack([-sp, cp, 0 * st], -1)


@cache
def usual_grid() -> tuple[Array, ...]:
    """The θ and φ that a turned or a solved sphere is given, and the three unit vectors at each pair."""
    theta, phi = np.radians(np.arange(181.0)), np.radians(np.arange(0, 360.0, 5))
    return theta, phi, *(each.reshape(-1, 3) for each in unit_vectors(theta[:, None], phi))


@cache
def every_degree(parts: int, /) -> tuple[Array, Array]:
    """Cells over the whole sphere, `parts` to a degree each way: each ring's θ, and the direction of each cell."""
    theta, phi = (np.radians(np.arange(0.5, degrees * parts) / parts) for degrees in (180, 360))
    return theta, unit_vectors(theta[:, None], phi)[0]


def lopsided_from(power: Array) -> Lopsided:
    """`power` is on the cells of `every_degree`, with the beam along z and the top along x."""
    parts = len(power) // 180
    theta, directions = every_degree(parts)
    share = power * np.sin(theta)[:, None]
    excess = (share - share.mean(axis=1, keepdims=True)) / share.sum()
    return Lopsided(directions.reshape(-1, 3), excess.ravel(), power, np.radians(1 / parts))


def squared(field: Array) -> Array:
    return field.real**2 + field.imag**2


def rotated(one: Array, two: Array, turn: Array) -> tuple[Array, Array]:
    """The two parts of a field, on axes that are turned by this angle from the first towards the second."""
    cos, sin = np.cos(turn), np.sin(turn)
    return one * cos + two * sin, two * cos - one * sin


def wanted_power(one: Array, two: Array) -> Array:
    """The power along one cut in the linear or circular polarisation that its beam has most of."""
    weight = squared(one) + squared(two)
    weight = weight / max(weight.max(), 1e-300)
    mixed = 2 * weight @ (one * two.conj())
    linear = weight @ (squared(one) - squared(two)) + 1j * mixed.real
    if abs(linear) >= abs(mixed.imag):
        return squared(rotated(one, two, np.angle(linear) / 2)[0])
    return squared(one + 1j * np.sign(mixed.imag) * two) / 2


class Stated(NamedTuple):
    """For a sphere with no field: the share of the power at each sample that is co-polar, and that polarisation."""

    share: Array
    name: str


@dataclass(frozen=True)
class Sphere:
    """Samples with a row for each θ from 0, and a column for each φ. The field is its θ and φ parts."""

    theta: Array
    phi: Array
    power: Array
    field: tuple[Array, Array] | None
    #: The grid's x, y and z axes, as rows, in the file's frame.
    frame: Array
    stated: Stated | None = None

    @property
    def goes_all_round(self) -> bool:
        gaps = np.diff(np.append(self.phi, self.phi[0] + 2 * np.pi))
        return bool(gaps.max() < min(np.radians(61), 2.5 * np.median(gaps)))

    @property
    def reaches_the_back(self) -> bool:
        return bool(self.theta[-1] > np.pi - 1e-6)

    @property
    def planes(self) -> Array:
        """The plane through the axis that each column lies in, as degrees from 0 up to 180."""
        return np.degrees(self.phi).round(3) % 180

    @property
    def is_quadrant(self) -> bool:
        """Its planes run from 0 to 90°, which implies symmetry about both of those."""
        return bool(self.planes.min() == 0 and self.planes.max() == 90)

    @cached_property
    def shares(self) -> Array:
        """Each column's share of a ring."""
        if self.is_quadrant:
            planes, plane, sides = np.unique(self.planes, False, True, True)
            around = np.concatenate([planes[:1], planes, planes[-1:]])
            widths = ((around[2:] - around[:-2]) / sides)[plane]
        else:
            around = np.concatenate([self.phi[-1:] - 2 * np.pi, self.phi, self.phi[:1] + 2 * np.pi])
            widths = around[2:] - around[:-2]
        return widths / widths.sum()

    @cached_property
    def _ring_areas(self) -> Array:
        return np.sin(self.theta) * np.gradient(self.theta)

    def lean(self) -> Array:
        """The mean direction of the power. It is short for an antenna with no beam."""
        across, along, whole = (
            self._ring_areas * [np.sin(self.theta), np.cos(self.theta), np.ones_like(self.theta)] @ self.power
        ) * self.shares
        return np.array([across @ np.cos(self.phi), across @ np.sin(self.phi), along.sum()]) / whole.sum() @ self.frame

    def _angles(self, directions: Array) -> tuple[Array, Array]:
        """θ and φ on this grid of directions that are in the file's frame, as flat arrays."""
        x, y, z = self.frame @ directions.reshape(-1, 3).T
        phi = np.arctan2(y, x)
        return np.arccos(np.clip(z, -1, 1)), phi + 2 * np.pi * (phi < 0)

    def power_at(self, directions: Array) -> Array:
        power = interpolator(self.theta, self.phi, *self._angles(directions))(self.power)
        return np.maximum(power, 0).reshape(directions.shape[:-1])

    def turned(self, frame: Array) -> Sphere:
        """The same pattern on a grid about other axes. Power is interpolated apart, since phase can turn fast."""
        theta, phi, outward, *new_axes = usual_grid()
        at = self._angles(outward @ frame)
        between, shape = interpolator(self.theta, self.phi, *at), (len(theta), len(phi))
        power, field = np.maximum(between(self.power), 0), None
        if self.field is not None:
            one, two = map(between, self.field)
            height = np.cos(at[0])
            old = (frame @ self.frame.T) @ [height * np.cos(at[1]), height * np.sin(at[1]), -np.sin(at[0])]  # its θ
            scale = np.sqrt(power / np.maximum(squared(one) + squared(two), 1e-200))
            cos, sin = (np.einsum("cp,pc->p", old, axis) * scale for axis in new_axes)
            field = (one * cos - two * sin).reshape(shape), (one * sin + two * cos).reshape(shape)
        if stated := self.stated:
            share = between(stated.share * self.power) / np.maximum(power, 1e-200)
            stated = stated._replace(share=np.clip(share, 0, 1).reshape(shape))
        return Sphere(theta, phi, power.reshape(shape), field, frame, stated)

    def lopsided(self, frame: Array) -> Lopsided:
        return lopsided_from(self.power_at(every_degree(1)[1] @ frame))

    def copolar(self) -> tuple[Array, float | None, str]:
        """The stronger of Ludwig-3 linear, right- and left-hand circular in front: its field, orientation and name."""
        if self.stated:
            return np.sqrt(self.power * self.stated.share), None, f"{self.stated.name}, taken as in phase"
        if self.field is None:
            return np.sqrt(self.power), None, "levels alone, so all of it is taken as co-polar and in phase"
        one, two = self.field
        front = slice(np.searchsorted(self.theta, np.pi / 2, "right"))
        areas = self._ring_areas[front]
        # Stokes' parameters of each column, then summed on Ludwig's axes, from which θ and φ are turned by φ.
        mixed = 2 * areas @ (one[front] * two[front].conj())
        linear = areas @ (squared(one[front]) - squared(two[front])) + 1j * mixed.real
        linear, circular = linear * np.exp(2j * self.phi) @ self.shares, mixed.imag @ self.shares
        turn = float(np.angle(linear)) / 2
        if self.is_quadrant:  # mirror symmetry leaves only x or y
            turn = np.pi / 2 * round(turn / (np.pi / 2))
        if (linear * np.exp(-2j * turn)).real >= abs(circular):
            return one * np.cos(self.phi - turn) - two * np.sin(self.phi - turn), turn, "linear polarisation"
        hand, name = (1j, "right") if circular > 0 else (-1j, "left")
        return (one + hand * two) * (np.exp(hand * self.phi) / np.sqrt(2)), None, f"{name}-hand circular polarisation"
