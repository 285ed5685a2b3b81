"""A feed that is known only by its pattern, as a sum of spherical waves of order 1.

A small dish is not in its feed's far field: lighting it with the pattern times exp(−jkr)/r reads kelvins too high.
Spherical waves with the same far field give the true near field, of a source that has no metal and so blocks nothing.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import spherical_jn, spherical_yn

from xlfeed.physics.patterns.pattern import Cut, Pattern
from xlfeed.physics.patterns.sampled import complete, smooth
from xlfeed.physics.units import Array, Numbers, from_db
from xlfeed.physics.waves import K
from xlfeed.physics.waves.round.solver import Field

_EDGES = np.linspace(0, np.pi, 1441)
_THETA = (_EDGES[1:] + _EDGES[:-1]) / 2
_WEIGHTS = -np.diff(np.cos(_EDGES))


def _angular(degree: int, theta: Array) -> tuple[Array, Array]:
    """π_n = P_n¹/sinθ and τ_n = dP_n¹/dθ, with a row for each n from 1."""
    cosine, pi = np.cos(theta), np.zeros((degree + 1, len(theta)))
    pi[1] = 1
    for n in range(2, degree + 1):
        pi[n] = ((2 * n - 1) * cosine * pi[n - 1] - n * pi[n - 2]) / (n - 1)
    n_column = np.arange(1, degree + 1)[:, None]
    return pi[1:], n_column * cosine * pi[1:] - (n_column + 1) * pi[:-1]


@dataclass(frozen=True)
class SphericalWaves:
    """The strengths of the TM and TE waves of each degree from 1, about a point on the axis.

    Rows of strengths are several sources, and each field then has a row for each.
    """

    electric: Array
    magnetic: Array

    @classmethod
    def fitted(cls, planes: Array, degree: int, theta: Array = _THETA, weights: Array = _WEIGHTS) -> SphericalWaves:
        """From E and H planes at `theta`. The waves are orthogonal, so each strength is one integral over cosθ."""
        (pi, tau), (e, h), n = _angular(degree, theta), planes * weights, np.arange(1, degree + 1)
        norm = 2 * (n * (n + 1.0)) ** 2 / (2 * n + 1)
        return cls((e @ tau.T + h @ pi.T) / norm, (e @ pi.T + h @ tau.T) / norm)

    @property
    def degree(self) -> int:
        return self.electric.shape[-1]

    def far_field(self, theta: Array) -> Array:
        pi, tau = _angular(self.degree, theta)
        return np.array([self.electric @ tau + self.magnetic @ pi, self.electric @ pi + self.magnetic @ tau])

    def near_field(self, radius: Array, along: Array) -> Field:
        distance, theta = np.hypot(radius, along), np.arctan2(radius, along)
        pi, tau = _angular(self.degree, theta)
        x, n = K * distance, np.arange(self.degree + 1)[:, None]
        hankel = x * (spherical_jn(n, x) - 1j * spherical_yn(n, x))
        n = n[1:]
        # Each of these tends to exp(−jkr)/r far away.
        wave = hankel[1:] / 1j ** (n + 1) / distance
        slope = (hankel[:-1] - n * hankel[1:] / x) / 1j**n / distance
        polar = self.electric @ (tau * slope) + self.magnetic @ (pi * wave)
        around = -(self.electric @ (pi * slope) + self.magnetic @ (tau * wave))
        sine, cosine = np.sin(theta), np.cos(theta)
        outward = self.electric @ (n * (n + 1) * pi * 1j * wave) * sine / x
        return Field(outward * sine + polar * cosine, outward * cosine - polar * sine, around)


def _field_of(cut: Cut, beyond_db: float | None) -> Array:
    theta, db, phase = complete(cut, beyond_db)
    field = from_db(smooth(theta, db)(_THETA) / 2)
    return field if phase is None else field * np.exp(1j * smooth(theta, np.unwrap(phase) - phase[0])(_THETA))


def _order_one(pattern: Pattern) -> Array:
    """The E and H planes of as much of a pattern as is of order 1. Their mean is its mean field round the axis."""
    power, _, mean = pattern.rings(_THETA)
    if not {"E", "H"} <= pattern.cuts.keys():
        return np.array([mean, mean])
    e, h = (_field_of(pattern.cuts[name], pattern.beyond_db) for name in "EH")
    # Half of their difference, kept in its phase against their mean, and within the power that the mean leaves.
    # Straight behind, the planes cancel and the mean has no phase to go by. There the difference keeps its own.
    spread = (e - h) / 2
    spread = spread * np.exp(1j * np.angle(mean * (e + h).conj() / 2 + abs(spread) ** 2))
    room = np.sqrt(np.maximum(power - abs(mean) ** 2, 0))
    spread *= np.minimum(1, room / np.maximum(abs(spread), 1e-100))
    return np.array([mean + spread, mean - spread])


def _power(planes: Array) -> Array:
    return (abs(planes) ** 2).mean(axis=0)


class TransparentFeed:
    """A pattern's spherical waves about a point `center` on its axis, and the power that they cannot carry."""

    def __init__(self, pattern: Pattern, center: float, degree: int) -> None:
        planes = _order_one(pattern) * np.exp(-1j * K * center * np.cos(_THETA))
        self.waves = SphericalWaves.fitted(planes, degree)
        carried = self.waves.far_field(_THETA)
        not_round = np.maximum(pattern.power(_THETA) - _power(planes), 0)
        too_fine = _power(planes - carried)
        total = (_power(carried) + not_round + too_fine) @ _WEIGHTS
        #: Shares of the power: that of other orders, and that whose detail is finer than these waves can hold.
        self.not_round, self.too_fine = float(not_round @ _WEIGHTS / total), float(too_fine @ _WEIGHTS / total)
        self._rest = (not_round + too_fine) / total
        self._rest_within = np.append(0.0, np.cumsum(self._rest * _WEIGHTS))

    @property
    def carried(self) -> float:
        return 1 - self.not_round - self.too_fine

    def rest_within(self, theta: Numbers) -> Numbers:
        """The share of all the power that the waves do not carry, within an angle of boresight."""
        return np.interp(theta, _EDGES, self._rest_within)

    def rest_gain(self, theta: Numbers) -> Numbers:
        return 2 * np.interp(theta, _THETA, self._rest)


def degree_for(distance: float) -> int:
    """The highest degree whose wave has left the source by this distance, where the dish begins."""
    return max(1, min(math.floor(0.7 * K * distance), 80))
