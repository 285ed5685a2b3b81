"""How one ring of current acts on another: g_n = ∫₀^2π cos(nψ) exp(−jkR)/(4πR) dψ, for n = 0, 1 and 2.

Each is split into a static part, in which k is 0, and the rest. The static part is a sum of elliptic integrals, with a
logarithm where the rings touch; the rest is smooth. Results have n as their first index.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.special import ellipe, ellipkm1

from xlfeed.physics.quadrature import gauss
from xlfeed.physics.units import Array
from xlfeed.physics.waves import K
from xlfeed.physics.waves.round.mesh import SAMPLES, Mesh

#: Segments that are closer than this many of their lengths feel the logarithm.
#: It is no round number, or along a line of equal segments rounding would decide, and computers would differ.
_NEAR = 2.013
_NEAR_POINTS = 8
#: Values in hand at once, which bounds the memory and keeps them in the processor's cache.
_BATCH = 15_000


def static(radius_1: Array, radius_2: Array, gap_squared: Array) -> Array:
    """`gap_squared` is the square of the least distance between the rings."""
    widest_squared = gap_squared + 4 * radius_1 * radius_2
    m = 4 * radius_1 * radius_2 / widest_squared
    first_kind, second_kind = ellipkm1(gap_squared / widest_squared), ellipe(m)
    small = m < 1e-3  # where the closed forms lose their digits, and their series serve
    safe = np.where(small, 1.0, m)
    order_1 = ((2 - m) * first_kind - 2 * second_kind) / safe
    order_2 = (4 * (2 - m) / safe * order_1 - first_kind) / 3
    order_1[small] = first_kind[small] * m[small] / 8 * (1 + m[small] / 2)
    order_2[small] = first_kind[small] * 3 * m[small] ** 2 / 128
    return np.array([first_kind, order_1, order_2]) / (math.pi * np.sqrt(widest_squared))


def smooth(radius_1: Array, radius_2: Array, gap_squared: Array) -> Array:
    """∫ cos(nψ) (exp(−jkR) − 1)/(4πR) dψ, for flat arrays of rings.

    R changes with ψ no faster than the smaller radius, so that sets how many points each pair needs.
    """
    result = np.empty((3, len(gap_squared)), complex)
    counts = 4 * np.ceil((0.9 * K * np.minimum(radius_1, radius_2) + 8) / 4).astype(int)
    for count in np.unique(counts):
        share, weight = gauss(int(count))
        psi = math.pi * share
        harmonics = np.cos(np.outer(np.arange(3), psi)) * weight / 2
        pairs = np.flatnonzero(counts == count)
        for batch in np.array_split(pairs, 1 + len(pairs) * count // _BATCH):
            chord_squared = np.outer(4 * np.sin(psi / 2) ** 2, radius_1[batch] * radius_2[batch])
            distance = np.sqrt(gap_squared[batch] + chord_squared)
            # One tangent of the half angle gives both sin(kR) and 1 − cos(kR), in half the time.
            tangent = np.tan(K / 2 * distance)
            sine_over_distance = 2 * tangent / ((1 + tangent**2) * distance)
            result.real[:, batch] = -harmonics @ (tangent * sine_over_distance)
            result.imag[:, batch] = -harmonics @ sine_over_distance
    return result


def _near_pairs(one: Mesh, other: Mesh) -> tuple[Array, Array]:
    middles = [(mesh.start + mesh.end).T / 2 for mesh in (one, other)]
    apart = np.hypot(*(np.subtract.outer(mine, theirs) for mine, theirs in zip(*middles, strict=True)))
    gap = apart - np.add.outer(one.length, other.length) / 2
    first, second = np.nonzero(gap < _NEAR * np.maximum.outer(one.length, other.length))
    return first, second


def _through_samples(share: Array) -> Array:
    """The two straight lines along a segment that are each 1 at one of its samples, and 0 at the other."""
    return np.array([SAMPLES[1] - share, share - SAMPLES[0]]) / (SAMPLES[1] - SAMPLES[0])


def _towards(nearest: Array, gap: Array) -> tuple[Array, Array]:
    """Shares along a segment, and their weights, that crowd in on its nearest point to a ring `gap` lengths away."""
    share, weight = gauss(_NEAR_POINTS)
    scale, places, weights = np.maximum(gap, 1e-3)[..., None], [], []
    for side, room in ((-1, nearest), (1, 1 - nearest)):
        span = np.arcsinh(np.maximum(room, 1e-9)[..., None] / scale)
        away = scale * np.sinh(span * share)
        places.append(nearest[..., None] + side * away)
        weights.append(np.sqrt(scale**2 + away**2) * span * weight)
    return np.concatenate(places, axis=-1), np.concatenate(weights, axis=-1)


def _static_between(one: Mesh, first: Array, other: Mesh, second: Array) -> Array:
    """The static part for the samples of near pairs of segments, such that Gauss's rule gives its true integral.

    Every current is a straight line along a segment, so it is enough to integrate the two lines through the samples.
    """
    outer, outer_weight = gauss(_NEAR_POINTS)
    rings = one.start[first, None] + outer[:, None] * (one.end - one.start)[first, None]
    start, step, length = other.start[second, None], (other.end - other.start)[second, None], other.length[second, None]
    nearest = np.clip(((rings - start) * step).sum(axis=-1) / length**2, 0, 1)
    gap = np.linalg.norm(start + nearest[..., None] * step - rings, axis=-1)
    inner, inner_weight = _towards(nearest, gap / length)
    radius, along = (start[..., [part]] + inner * step[..., [part]] for part in (0, 1))
    ring_radius, ring_along = rings[..., :1], rings[..., 1:]
    values = static(ring_radius, radius, (radius - ring_radius) ** 2 + (along - ring_along) ** 2)
    along_inner = np.einsum("npoi,bpoi->npob", values, _through_samples(inner) * inner_weight)
    return 4 * np.einsum("npob,ao->npab", along_inner, _through_samples(outer) * outer_weight)


def _pairs(one: Mesh, other: Mesh) -> tuple[Array, Array, Array]:
    """A list of the pairs of samples, and each pair's place in it. Within one mesh, a pair is listed once."""
    wanted = np.ones((2 * len(one.start), 2 * len(other.start)), bool)
    rows, columns = np.nonzero(np.triu(wanted) if one is other else wanted)
    place = np.zeros(wanted.shape, np.intp)
    place[rows, columns] = np.arange(len(rows))
    return rows, columns, np.maximum(place, place.T) if one is other else place


def between(one: Mesh, other: Mesh) -> Array:
    """g_n from each sample of one mesh to each of another, or of the same."""
    (radius_1, along_1), (radius_2, along_2) = one.samples, other.samples
    rows, columns, place = _pairs(one, other)
    gap_squared = (radius_1[rows] - radius_2[columns]) ** 2 + (along_1[rows] - along_2[columns]) ** 2
    rings = radius_1[rows], radius_2[columns], np.maximum(gap_squared, 1e-30)

    static_part = static(*rings)
    first, second = _near_pairs(one, other)
    if one is other:
        # Each pair once, with the shorter segment outermost, as the logarithm is gentler along it.
        rank = np.argsort(np.argsort(one.length.round(9), kind="stable"))
        first, second = first[rank[first] <= rank[second]], second[rank[first] <= rank[second]]
    in_batch = _BATCH // (2 * _NEAR_POINTS**2)
    for start in range(0, len(first), in_batch):
        mine, theirs = first[start : start + in_batch], second[start : start + in_batch]
        near_rows, near_columns = 2 * mine[:, None, None] + [[0], [1]], 2 * theirs[:, None, None] + [0, 1]
        static_part[:, place[near_rows, near_columns]] = _static_between(one, mine, other, theirs)
    return (static_part + smooth(*rings)).take(place, axis=1)
