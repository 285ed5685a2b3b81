"""A feed, solved: the currents on its metal, and the pattern that they give."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.cache import Cache
from xlfeed.physics.patterns.pattern import Cut
from xlfeed.physics.patterns.sampled import SampledPattern, from_cuts
from xlfeed.physics.units import Array, to_db
from xlfeed.physics.waves.round.feeds import Feed
from xlfeed.physics.waves.round.mesh import Mesh
from xlfeed.physics.waves.round.solver import excitation, far_field, impedance

MOST_SEGMENTS = 900
#: Each mesh is this much finer than the last, which at least halves the error. Two must agree to this in efficiency.
_REFINEMENT, _AGREEMENT = 1.6, 0.0006
#: How far off a home-made feed's size may be, as a share.
BUILDING_ERROR = 0.02
#: A building error is tried at these shares of itself, since a resonance may lie short of its ends.
SHARES_OF_ERROR = (-1, -0.5, 0.5, 1)
_ANGLES = np.radians(np.arange(181.0))
#: The phase that each trial centre, from 4 wavelengths inside the mouth to 2 ahead, takes off each angle to 90°.
_REFOCUSED = np.exp(-2j * np.pi * np.outer(np.arange(-4, 2, 0.05), np.cos(_ANGLES[1:91])))


class FeedBody:
    """A feed's mesh, with its own matrix and what its probe drives it with. A dish is added to these."""

    #: Of a body that `converged` gave: the same feed on the coarser mesh that it was checked against.
    coarser: FeedBody

    def __init__(self, feed: Feed, mesh: Mesh, matrix: Array | None = None) -> None:
        """Give the matrix if it is known already."""
        self.feed, self.probe, self.mesh = feed, feed.probe, mesh
        self.impedance = impedance(mesh, mesh) if matrix is None else matrix
        self.drive = excitation(mesh, self.probe.near_field(*mesh.samples))

    def scaled(self, factor: float, matrix: Array | None = None) -> FeedBody:
        return FeedBody(self.feed.scaled(factor), self.mesh.scaled(factor), matrix)

    @cached_property
    def _currents(self) -> Array:
        return np.linalg.solve(self.impedance, self.drive)

    def far_field(self, theta: Array) -> Array:
        """Its E and H planes in free space."""
        return self.probe.far_field(theta) + far_field(self.mesh, self._currents, theta)

    @cached_property
    def planes(self) -> Array:
        return self.far_field(_ANGLES)

    @cached_property
    def pattern(self) -> SampledPattern:
        planes = zip("EH", self.planes, strict=True)
        pattern = from_cuts({name: Cut(_ANGLES, to_db(abs(field) ** 2), np.angle(field)) for name, field in planes})
        pattern.metal = self.feed
        return pattern

    def efficiencies(self) -> Array:
        """Spillover and aperture efficiency for a rim at each degree to 90°: rough sums, to compare two meshes by."""
        step, rims = _ANGLES[1], _ANGLES[1:91]
        power = np.cumsum((abs(self.planes) ** 2).mean(axis=0) * np.sin(_ANGLES)) * step
        field = self.planes.mean(axis=0)[1:91] * np.tan(rims / 2) * step
        at_best_focus = abs(np.cumsum(field * _REFOCUSED, axis=1)).max(axis=0)
        return np.array([power[1:91], 2 * (at_best_focus / np.tan((rims + step / 2) / 2)) ** 2]) / power[-1]


def converged(feed: Feed) -> FeedBody:
    """The feed on a mesh so fine that a coarser one gave the same efficiencies.

    Most feeds need no more than their first mesh. A narrow groove near a quarter wave deep resonates sharply, and does.
    """
    fineness, coarser = 1.0, FeedBody(feed, feed.mesh(1 / _REFINEMENT))
    while len(feed.mesh(fineness).start) <= MOST_SEGMENTS:
        body = FeedBody(feed, feed.mesh(fineness))
        if abs(body.efficiencies() - coarser.efficiencies()).max() < _AGREEMENT:
            body.coarser = coarser
            return body
        fineness, coarser = fineness * _REFINEMENT, body
    raise InputError(
        f"This feed's efficiency does not settle to 0.001 within {MOST_SEGMENTS} segments. It lies on a resonance too "
        "sharp to build, or is very large. Widen its grooves, change their depth a little, or use fewer."
    )


_bodies: Cache[FeedBody] = Cache(most=64, most_size=100e6, size_of=lambda feed, body: body.impedance.nbytes)
_rough_bodies: Cache[FeedBody] = Cache(most=160, most_size=100e6, size_of=lambda key, body: body.impedance.nbytes)
_patterns: Cache[SampledPattern] = Cache(most=256)
_sensitivities: Cache[float] = Cache(most=256)


def body_of(feed: Feed) -> FeedBody:
    return _bodies.get(feed, lambda: converged(feed))


def pattern_of(feed: Feed) -> SampledPattern:
    return _patterns.get(feed, lambda: body_of(feed).pattern)


def rough_body(feed: Feed, size_error: float) -> FeedBody:
    """The feed, built too large by this share, on a coarse mesh. Use only its difference from one with no error.

    The coarse mesh will do for that, since its own error is much the same at each size.
    """
    if not size_error:
        return body_of(feed).coarser

    def solve() -> FeedBody:
        as_drawn, share = body_of(feed).coarser, size_error / BUILDING_ERROR
        if abs(share) >= 1:
            return as_drawn.scaled(1 + size_error)
        # The currents may resonate, but the matrix changes smoothly. So a parabola through three of them gives it.
        small, large = (rough_body(feed, way * BUILDING_ERROR).impedance for way in (-1, 1))
        slope, bend = (large - small) / 2, (large + small) / 2 - as_drawn.impedance
        return as_drawn.scaled(1 + size_error, as_drawn.impedance + share * slope + share**2 * bend)

    return _rough_bodies.get((feed, size_error), solve)


def sensitivity_of(feed: Feed) -> float:
    """The most that a building error changes the aperture efficiency, on the dish that suits the feed best."""

    def efficiency_by_rim(size_error: float) -> Array:
        _, aperture = rough_body(feed, size_error).efficiencies()
        return aperture

    def greatest_change() -> float:
        as_drawn = efficiency_by_rim(0)
        best_rim = as_drawn.argmax()
        as_built = [efficiency_by_rim(share * BUILDING_ERROR)[best_rim] for share in SHARES_OF_ERROR]
        return float(max(abs(each - as_drawn[best_rim]) for each in as_built))

    return _sensitivities.get(feed, greatest_change)
