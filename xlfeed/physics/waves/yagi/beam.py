"""A stack's pattern, and the figures of its beam."""

from __future__ import annotations

import math
from functools import cache, lru_cache, partial

import numpy as np
from scipy.optimize import brentq

from xlfeed.errors import InputError
from xlfeed.physics.patterns.pattern import Lopsided
from xlfeed.physics.patterns.rings import ring_pattern
from xlfeed.physics.patterns.sampled import SampledPattern
from xlfeed.physics.patterns.sphere import Sphere, every_degree, lopsided_from, squared
from xlfeed.physics.waves.yagi.bay import Yagi
from xlfeed.physics.waves.yagi.stack import SolvedStack, Stack, solved

#: The φ of the E plane, in which the elements lie, and of the H plane.
_PLANES = {"E": math.pi / 2, "H": 0.0}
#: Rings that are a degree apart suit a stack of up to this many wavelengths. A larger one has narrower lobes.
#: A boom narrows them too, by about this share of what the same length across would.
_EXTENT_A_DEGREE, _BOOM_SHARE = 5, 0.3
#: Cells of a degree, which only correct the rings' ground noise, suit a stack of up to this many.
_EXTENT_A_CELL = 14


def _lopsided(solution: SolvedStack) -> Lopsided:
    theta, _ = every_degree(1 if solution.stack.extent < _EXTENT_A_CELL else 2)
    quadrant = solution.gain(theta, theta[: len(theta) // 2])
    return lopsided_from(np.tile(np.hstack([quadrant, quadrant[:, ::-1]]), 2))


def pattern_of(stack: Stack) -> SampledPattern:
    """Its origin is the middle of the driven elements."""
    rings_a_degree = max(1, math.ceil(max(stack.extent, _BOOM_SHARE * stack.yagi.boom) / _EXTENT_A_DEGREE))
    theta, phi = np.linspace(0, math.pi, 180 * rings_a_degree + 1), np.radians(np.arange(91.0))
    one, two = solved(stack).field(theta, phi)
    sphere = Sphere(theta, phi, squared(one) + squared(two), (one, two), np.eye(3))
    pattern, _ = ring_pattern(sphere, sphere.power.max(), beyond_db=None)
    pattern.lopsided = cache(partial(_lopsided, solved(stack)))
    return pattern


def gain_at(stack: Stack, theta: float, plane: str = "H") -> float:
    """With the metal's loss, at an angle from the boom."""
    return solved(stack).gain(np.array([theta]), np.array([_PLANES[plane]])).item()


def front_to_back(stack: Stack) -> float:
    return gain_at(stack, 0.0) / gain_at(stack, math.pi)


@lru_cache(maxsize=64)
def beamwidth(stack: Stack, plane: str) -> float:
    """The full width within which the gain is over half of that along the boom."""
    half, theta = gain_at(stack, 0.0) / 2, np.linspace(0, math.pi, 721)
    (below,) = np.nonzero(solved(stack).gain(theta, np.array([_PLANES[plane]]))[:, 0] < half)
    if not below.size:
        raise InputError(
            f"In the {plane} plane the gain never falls to half of that along the boom, so there is no beamwidth and "
            "no distance by DL6WU's rule. Check that the lengths suit the frequency, and that the reflector is first."
        )
    return 2 * brentq(lambda angle: gain_at(stack, angle, plane) - half, theta[below[0] - 1], theta[below[0]])


def dl6wu_distance(yagi: Yagi, plane: str) -> float:
    """At this distance, a pair's first null falls where one Yagi is at half power."""
    return 1 / (2 * math.sin(min(beamwidth(Stack(yagi), plane), math.pi) / 2))
