"""1/R between triangles that are too near each other for three samples to do.

It is integrated over the larger of the two in closed form (Wilton and others, 1984), and over the smaller by a rule.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist
from scipy.special import roots_sh_jacobi, roots_sh_legendre

from xlfeed.physics.units import Array
from xlfeed.physics.waves.surface.mesh import SAMPLES, Image, Mesh

#: Two triangles are near if their centres are closer than this many times the sum of their radii; and they are close,
#: and need a finer rule, within this many.
_NEAR, _CLOSE = 1.25, 0.8
#: This bounds the memory, and keeps the arrays in the processor's cache.
_POINTS_AT_ONCE = 8192


class Rule(NamedTuple):
    """Points in a triangle, as each corner's share, and their weights."""

    points: Array
    weights: Array


def _gauss_rule(order: int) -> Rule:
    """A square's rule, with one side drawn together into a corner."""
    (out, out_weights), (across, across_weights) = roots_sh_jacobi(order, 2, 2), roots_sh_legendre(order)
    second, third = np.outer(out, 1 - across).ravel(), np.outer(out, across).ravel()
    return Rule(np.column_stack([1 - second - third, second, third]), 2 * np.outer(out_weights, across_weights).ravel())


_COARSE_RULE, _FINE_RULE = Rule(SAMPLES, np.full(3, 1 / 3)), _gauss_rule(4)
#: Turns the corners' shares of a point into the three samples' shares of it.
_TO_SAMPLES = np.linalg.inv(SAMPLES)


def _unit(vectors: Array) -> Array:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def corner_potentials(triangles: Array, points: Array) -> Array:
    """The mean of share / R over each triangle, for each corner's share, seen from each of its own row of points."""
    ends = np.roll(triangles, -1, axis=1), np.roll(triangles, -2, axis=1)  # of the side that faces each corner
    sides = ends[1] - ends[0]
    lengths, twice_area = np.linalg.norm(sides, axis=2), np.cross(sides[:, 0], sides[:, 1])
    normal, along = _unit(twice_area)[:, None], sides / lengths[..., None]
    outward = np.cross(along, normal)

    def from_start(direction: Array) -> Array:
        """From each point to the start of each side, along that side's direction."""
        return np.einsum("tsc,tsc->ts", direction, ends[0])[..., None] - direction @ points.transpose(0, 2, 1)

    to_side, to_start = from_start(outward), from_start(along)
    height = abs(from_start(np.broadcast_to(normal, sides.shape)))
    to_end = to_start + lengths[..., None]
    to_line_squared = to_side**2 + height**2 + 1e-30
    to_line, start, end = np.sqrt(to_line_squared), *(np.sqrt(to_line_squared + s**2) for s in (to_start, to_end))

    along_side = np.arcsinh(to_end / to_line) - np.arcsinh(to_start / to_line)
    angle = np.arctan(to_side * to_end / (to_line_squared + height * end))
    angle -= np.arctan(to_side * to_start / (to_line_squared + height * start))
    even = (to_side * along_side - height * angle).sum(axis=1, keepdims=True)
    sloping = (to_line_squared * along_side + to_end * end - to_start * start) / 2
    # A corner's share is its side's distance from a point, over the triangle's height above that side.
    moments = to_side * even - outward @ outward.transpose(0, 2, 1) @ sloping
    return moments * (2 * lengths / (twice_area**2).sum(axis=1, keepdims=True))[..., None]


def _between_samples(smaller: Array, larger: Array, rule: Rule) -> Array:
    """For each pair, what to take for 1/R between their samples, so that the sums over those give the integrals."""
    blocks, at_once = np.empty((len(smaller), 3, 3)), _POINTS_AT_ONCE // len(rule.weights)
    tested = 9 * rule.weights[:, None] * (rule.points @ _TO_SAMPLES)
    for start in range(0, len(smaller), at_once):
        pairs = slice(start, start + at_once)
        potentials = corner_potentials(larger[pairs], rule.points @ smaller[pairs])
        blocks[pairs] = (_TO_SAMPLES.T @ potentials @ tested).transpose(0, 2, 1)
    return blocks


class Near(NamedTuple):
    """Pairs of triangles, in order of the first, which is never after the second. The second is seen in an image."""

    first: Array
    second: Array
    #: A 3 × 3 block for each pair, with a row for each sample of the first.
    inverse_distance: Array


def near_pairs(mesh: Mesh, image: Image) -> Near:
    centres = mesh.triangles.mean(axis=1)
    radii = np.linalg.norm(mesh.triangles - centres[:, None], axis=2).max(axis=1)
    apart = cdist(centres, centres * image.flip) / np.add.outer(radii, radii)
    first, second = np.nonzero(np.triu(apart < _NEAR))

    is_turned = radii[first] > radii[second] * 1.001
    one, other = mesh.triangles[first], mesh.triangles[second] * image.flip
    smaller, larger = (np.where(is_turned[:, None, None], *each) for each in ((other, one), (one, other)))
    blocks, is_close = np.empty((len(first), 3, 3)), apart[first, second] < _CLOSE
    for pairs, rule in ((is_close, _FINE_RULE), (~is_close, _COARSE_RULE)):
        blocks[pairs] = _between_samples(smaller[pairs], larger[pairs], rule)
    blocks[is_turned] = blocks[is_turned].transpose(0, 2, 1)
    return Near(first, second, blocks)
