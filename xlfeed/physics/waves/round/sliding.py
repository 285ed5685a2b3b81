"""A feed's metal at many places before one dish, for little more than the cost of one.

Inside a sphere that holds the feed at all those places, every field is a sum of a few spherical waves. The dish is
solved once for each wave, and the feed once for what it scatters. Moving the feed only turns the phase of its far
field, so each place is left with one small matrix, which sums the waves that go to and fro.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.interpolate import CubicSpline

from xlfeed.physics.cache import Cache
from xlfeed.physics.quadrature import gauss
from xlfeed.physics.sky.ground import View, ground_shares
from xlfeed.physics.units import Array
from xlfeed.physics.waves import K
from xlfeed.physics.waves.round.dish import Paraboloid, angles_within, reach_of, refined, reflector_of, shifted
from xlfeed.physics.waves.round.simulated import FeedBody
from xlfeed.physics.waves.round.solver import excitation, far_field
from xlfeed.physics.waves.round.spherical import SphericalWaves

#: A sphere's centre and radius are whole multiples of this, so that feeds of much the same size share one.
_SPHERE_STEP = 0.5
#: The waves must die away between the sphere and the dish, so the radius is at most this share of that distance.
_LARGEST_SHARE = 0.8
#: Degrees of wave beyond k × radius, and angles beyond the degree.
_SPARE = 5
_REFINEMENT = 4


class Sphere(NamedTuple):
    #: Its centre's distance from the focus, towards the dish.
    along: float
    radius: float

    @property
    def degree(self) -> int:
        return math.ceil(K * self.radius) + _SPARE


def sphere_round(dish: Paraboloid, body: FeedBody, centers: Array) -> Sphere | None:
    """One that holds the feed with each of these points at the focus. There is none if the dish is too near."""
    radius, along = np.vstack([body.mesh.start, body.mesh.end]).T
    extremes = np.array([along - max(centers), along - min(centers)])
    middle = _SPHERE_STEP * round((extremes.min() + extremes.max()) / 2 / _SPHERE_STEP)
    needed = float(np.hypot(radius, extremes - middle).max())
    if needed > _LARGEST_SHARE * dish.distance_to(np.array([[0.0, middle]])):
        return None
    return Sphere(middle, _SPHERE_STEP * math.ceil(needed / _SPHERE_STEP))


class _Echo:
    """What a dish does with each wave that leaves a sphere: the TM waves in order of degree, and then the TE."""

    def __init__(self, dish: Paraboloid, sphere: Sphere) -> None:
        reflector, degree = reflector_of(dish, 1.0), sphere.degree
        each_wave = SphericalWaves(*np.hsplit(np.eye(2 * degree), 2))
        radius, along = reflector.mesh.samples
        drive = excitation(reflector.mesh, each_wave.near_field(radius, along - sphere.along))
        currents = reflector.currents(drive)
        #: By reciprocity, what drives the dish also gives the waves that its currents send back.
        self.returned = drive.T @ currents
        theta = angles_within(max(reach_of(reflector.mesh), abs(sphere.along) + sphere.radius))
        planes = shifted(each_wave.far_field(theta), theta, sphere.along) + reflector.far_field(currents, theta)
        #: The whole antenna's E and H planes for each wave, at even steps from 0 to π.
        self.planes = refined(planes, _REFINEMENT)


_echoes: Cache[_Echo] = Cache(most=16)


def _leaving(echo: _Echo, sphere: Sphere, body: FeedBody, centers: Array) -> Array:
    """The waves that leave the sphere, with a row for each place."""
    share, weight = gauss(sphere.degree + _SPARE)
    theta = np.arccos(2 * share - 1)
    # A far field is one row here: its E plane at those angles, and then its H plane.
    of_each_current = np.concatenate(far_field(body.mesh, np.eye(len(body.drive)), theta), axis=1)
    scattering = of_each_current.T @ np.linalg.solve(body.impedance, of_each_current)
    unit_fields = np.array(np.hsplit(np.eye(2 * len(theta)), 2))
    fitted = SphericalWaves.fitted(unit_fields, sphere.degree, theta, 2 * weight)
    to_waves = np.hstack([fitted.electric, fitted.magnetic])

    # For each place, the matrix from the feed's own far field to the waves about the sphere's centre.
    along = -(centers + sphere.along)[:, None, None]
    moved = shifted(to_waves, np.tile(theta, 2)[:, None], along)
    in_free_space = body.far_field(theta).ravel() @ moved
    scattered = moved.transpose(0, 2, 1) @ scattering @ moved
    round_trip = scattered @ echo.returned
    return np.linalg.solve(np.eye(2 * sphere.degree) - round_trip, in_free_space[..., None])[..., 0]


class Slide:
    """The gain on the axis, and the share on the ground, with each of some points of the feed at the focus."""

    def __init__(self, dish: Paraboloid, sphere: Sphere, body: FeedBody, centers: Array) -> None:
        echo = _echoes.get((dish, sphere), lambda: _Echo(dish, sphere))
        power = (abs(_leaving(echo, sphere, body, centers) @ echo.planes) ** 2).mean(axis=0)
        theta = np.linspace(0, np.pi, power.shape[1])
        self._within = CubicSpline(theta, power * np.sin(theta), axis=1).antiderivative()
        self._total = self._within(np.pi)
        self.gains: Array = 2 * power[:, -1] / self._total

    def ground(self, view: View) -> Array:
        return ground_shares(lambda theta: self._within(theta) / self._total[:, None], view.reversed())
