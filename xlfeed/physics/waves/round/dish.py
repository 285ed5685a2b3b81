"""A prime-focus dish and its feed, solved together. The focus is the origin, and the feed looks along +z."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.fft import dct, idct
from scipy.interpolate import CubicSpline
from scipy.linalg import lu_factor, lu_solve

from xlfeed.physics.cache import Cache
from xlfeed.physics.geometry import rim_angle
from xlfeed.physics.reflectors.encircled import near_lobes
from xlfeed.physics.sky.ground import View, ground_share
from xlfeed.physics.units import Array, Numbers
from xlfeed.physics.waves import K
from xlfeed.physics.waves.grading import PROBES, Grading, divide
from xlfeed.physics.waves.round.feeds import Feed
from xlfeed.physics.waves.round.mesh import Mesh
from xlfeed.physics.waves.round.simulated import FeedBody, body_of
from xlfeed.physics.waves.round.solver import Radiator, excitation, far_field, impedance
from xlfeed.physics.waves.round.spherical import TransparentFeed

_SEGMENT_AT_RIM = 0.01
#: How many times finer than its solved angles a pattern is kept.
_REFINEMENT = 12
#: So small a share of the power is not worth a second walk along the skyline, to find its beam's part of the ground.
_TRACE = 1e-4


class Paraboloid(NamedTuple):
    diameter: float
    f_over_d: float

    @property
    def focal(self) -> float:
        return self.diameter * self.f_over_d

    def along(self, radius: Numbers) -> Numbers:
        return self.focal - radius**2 / (4 * self.focal)

    def curve(self) -> Array:
        radius = PROBES * self.diameter / 2
        return np.column_stack([radius, self.along(radius)])

    @property
    def arc(self) -> float:
        """From the centre to the rim, along the surface."""
        return float(np.hypot(*np.diff(self.curve(), axis=0).T).sum())

    def distance_to(self, points: Array) -> float:
        """The least distance from points to the surface; negative if one of them is behind it."""
        radius, along = points.T
        if ((along > self.along(radius)) & (radius < self.diameter / 2)).any():
            return -1.0
        return float(np.linalg.norm(points[:, None] - self.curve(), axis=-1).min())

    def mesh(self, fineness: float = 1.0) -> Mesh:
        # A small dish is more curved, and strays further from a straight segment.
        longest = float(np.clip(math.sqrt(self.focal) / 16, 1 / 16, 1 / 6))
        curve = self.curve()
        grading = Grading(longest, [((curve[-1, 0], curve[-1, 1]), _SEGMENT_AT_RIM)]).finer(fineness)
        radius = divide(curve, grading)[:, 0]
        return Mesh.through([np.column_stack([radius, self.along(radius)])])


class Reflector:
    """A dish's own matrix, factorised once for every feed and position."""

    def __init__(self, dish: Paraboloid, fineness: float) -> None:
        self.mesh = dish.mesh(fineness)
        self.factors = lu_factor(impedance(self.mesh, self.mesh), overwrite_a=True, check_finite=False)

    def currents(self, drive: Array) -> Array:
        return lu_solve(self.factors, drive, check_finite=False)

    def far_field(self, currents: Array, theta: Array) -> Array:
        """`theta` are even steps from 0 to π."""
        return _radiators.get((self.mesh, len(theta)), lambda: Radiator(self.mesh, theta)).far_field(currents)


#: Feed after feed is tried on one dish, at the same angles.
_radiators: Cache[Radiator] = Cache(most=1)
_reflectors: Cache[Reflector] = Cache(most=16, most_size=60e6, size_of=lambda key, kept: kept.factors[0].nbytes)


def reflector_of(dish: Paraboloid, fineness: float) -> Reflector:
    return _reflectors.get((dish, fineness), lambda: Reflector(dish, fineness))


def angles_within(reach: float) -> Array:
    """Even steps from 0 to π that hold all the far field of currents within this radius of the focus.

    That field can turn only k × reach times as fast as the angle.
    """
    return np.linspace(0, np.pi, math.ceil(1.05 * K * reach + 16) + 1)


def refined(planes: Array, times: int) -> Array:
    """A far field at `angles_within`, at steps so many times finer. Its cosine series gives it between them."""
    series = dct(planes, type=1)
    series[..., -1] /= 2
    return idct(series, type=1, n=times * (planes.shape[-1] - 1) + 1) * times


class Solution:
    """The whole antenna's pattern, from which its gain and noise follow at any angle, tilt and skyline."""

    def __init__(
        self, planes_at: Callable[[Array], Array], reach: float, dish: Paraboloid, source: TransparentFeed | None = None
    ) -> None:
        """`reach` is the radius round the focus that holds all the currents."""
        fine = refined(planes_at(angles_within(reach)), _REFINEMENT)
        theta = np.linspace(0, np.pi, fine.shape[1])
        self._planes = CubicSpline(theta, fine, axis=1, bc_type="clamped")
        self._power_within = CubicSpline(theta, (abs(fine) ** 2).mean(axis=0) * np.sin(theta)).antiderivative()
        self._source, self._rim = source, float(rim_angle(dish.f_over_d))
        self._carried, self._total = source.carried if source else 1.0, float(self._power_within(np.pi))
        self._near_lobes = near_lobes(math.pi * dish.diameter)
        self._ground_shares: Cache[float] = Cache(most=256)

    def gains(self, off_axis: Numbers) -> Array:
        """In the E and the H plane, as ratios."""
        theta = np.pi - off_axis
        gains = 2 * self._carried * abs(self._planes(theta)) ** 2 / self._total
        return gains if self._source is None else gains + self._source.rest_gain(theta) * (theta > self._rim)

    def ground(self, view: View) -> float:
        """The share of the power that meets the ground. What the waves do not carry is followed as rays."""
        return self._ground_shares.get(view, lambda: self._ground(view))

    def _beam_within(self, off_axis: Numbers) -> Numbers:
        """The share of the main beam and the near side-lobes that lies within an angle."""
        inside = self._total - self._power_within(np.pi - np.minimum(off_axis, self._near_lobes))
        return inside / (self._total - self._power_within(np.pi - self._near_lobes))

    def _ground(self, view: View) -> float:
        share = self._carried * ground_share(lambda theta: self._power_within(theta) / self._total, view.reversed())
        if self._source is not None and (rest := 1 - self._carried) > 1e-12:
            within = self._source.rest_within
            share += rest * ground_share(lambda theta: within(theta) / rest, view.reversed(), self._rim)
            beam = ground_share(self._beam_within, view) if rest > _TRACE else view.axis_on_ground()
            share += within(self._rim) * beam
        return float(np.clip(share, 0, 1))


def reach_of(*meshes: Mesh) -> float:
    return max(float(np.hypot(*mesh.end.T).max()) for mesh in meshes)


def shifted(planes: Array, theta: Array, along: Numbers) -> Array:
    """The far field of the same source, moved this far along the axis."""
    return planes * np.exp(1j * K * along * np.cos(theta))


def with_metal(dish: Paraboloid, feed: Feed, center: float, fineness: float = 1.0) -> Solution:
    """The dish and a feed's metal as one body, with the point `center` of the feed at the focus."""
    return with_body(dish, body_of(feed), center, fineness)


def with_body(dish: Paraboloid, body: FeedBody, center: float, fineness: float = 1.0) -> Solution:
    reflector = reflector_of(dish, fineness)
    metal, probe = body.mesh.moved(-center), body.probe._replace(along=body.probe.along - center)
    coupling = impedance(reflector.mesh, metal)
    # The dish's currents are eliminated, which leaves the feed's own matrix less what the dish sends back to it.
    from_probe = reflector.currents(excitation(reflector.mesh, probe.near_field(*reflector.mesh.samples)))
    from_feed = reflector.currents(coupling)
    on_feed = np.linalg.solve(body.impedance - coupling.T @ from_feed, body.drive - coupling.T @ from_probe)
    on_dish = from_probe - from_feed @ on_feed

    def planes_at(theta: Array) -> Array:
        return probe.far_field(theta) + far_field(metal, on_feed, theta) + reflector.far_field(on_dish, theta)

    return Solution(planes_at, reach_of(reflector.mesh, metal), dish)


def with_transparent(dish: Paraboloid, source: TransparentFeed, along: float, fineness: float = 1.0) -> Solution:
    """The dish, lit by spherical waves from a point this far from the focus towards it."""
    reflector = reflector_of(dish, fineness)
    radius, axial = reflector.mesh.samples
    currents = reflector.currents(excitation(reflector.mesh, source.waves.near_field(radius, axial - along)))

    def planes_at(theta: Array) -> Array:
        return shifted(source.waves.far_field(theta), theta, along) + reflector.far_field(currents, theta)

    reach = max(reach_of(reflector.mesh), abs(along) + source.waves.degree / K)
    return Solution(planes_at, reach, dish, source)
