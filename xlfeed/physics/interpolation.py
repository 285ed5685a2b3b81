"""Values between the samples of a grid over θ and φ."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.interpolate import NdBSpline, make_interp_spline
from scipy.sparse import csr_array

from xlfeed.physics.units import Array

_FINE = np.radians(1.01)


def _is_fine(angles: Array) -> bool:
    steps = np.diff(angles)
    return bool(steps.max() < _FINE and np.ptp(steps) < 1e-9)


def _four_nearest(position: Array, first: Array) -> tuple[Array, Array]:
    """Samples from `first` on, and Lagrange's weights for a position that is counted in steps."""
    t = position - first
    u, v = t * (t - 1), (t - 2) * (t - 3)
    weights = np.stack([(1 - t) * v / 6, t * v / 2, u * (3 - t) / 2, u * (t - 2) / 6], -1)
    return first.astype(np.int32)[:, None] + np.arange(4, dtype=np.int32), weights


def interpolator(theta: Array, phi: Array, at_theta: Array, at_phi: Array) -> Callable[[Array], Array]:
    """What takes values on a whole sphere's grid to these flat arrays of angles, with φ within 0..2π.

    It is a cubic spline. On an even grid of 1° or finer, cubics through the nearest samples agree with that, and need
    no fit.
    """
    wrapped = np.concatenate([phi[-3:] - 2 * np.pi, phi, phi[:3] + 2 * np.pi])
    if _is_fine(theta) and _is_fine(wrapped):
        down, across = at_theta / theta[1], (at_phi - phi[0]) / (phi[1] - phi[0])
        rows, row_weights = _four_nearest(down, np.clip(np.floor(down) - 1, 0, len(theta) - 4))
        columns, column_weights = _four_nearest(across, np.floor(across) - 1)
        places = np.repeat(rows * len(phi), 4, axis=1) + np.tile(columns % len(phi), 4)
        weights = np.einsum("pi,pj->pij", row_weights, column_weights)
        starts = np.arange(0, places.size + 1, 16, dtype=np.int32)
        matrix = csr_array((weights.ravel(), places.ravel(), starts), (len(at_theta), len(theta) * len(phi)))
        # Complex values go as pairs of real ones, which spares a complex copy of the matrix.
        return lambda values: (matrix @ values.ravel()[:, None].view(float)).view(values.dtype)[:, 0]

    def spline(values: Array) -> Array:
        down = make_interp_spline(theta, np.hstack([values[:, -3:], values, values[:, :3]]))
        across = make_interp_spline(wrapped, down.c, axis=1)
        return NdBSpline((across.t, down.t), across.c, 3)(np.stack([at_phi, at_theta], -1))

    return spline
