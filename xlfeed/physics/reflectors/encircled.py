"""How much of a dish's beam meets the ground, from the field that rays bring to its aperture.

Against q = (πD/λ) sin α, the share of the beam's power within α of the axis does not depend on the dish's size. It is
followed through the main beam and the first five side-lobes or so. Further out, rays cannot say where the power goes,
and the little that is left (about 1 %) is counted with the rest.
"""

from __future__ import annotations

import math
from functools import cache

import numpy as np
from scipy.special import jv

from xlfeed.physics.quadrature import gauss
from xlfeed.physics.sky.ground import View, ground_share
from xlfeed.physics.units import Array, Numbers

#: Where the aperture's field is wanted, as shares of its radius, and the weights ρ·dρ there.
RADII = gauss(48)[0]
_AREAS = RADII * gauss(48)[1]
#: A lobe is about π wide in q.
_Q = np.arange(0, 60.1, 0.125)
#: A beam is followed out to this q, but not past this angle, where an aperture's pattern is no longer a dish's.
_NEAR_LOBES_Q, _WIDEST = 20.0, math.radians(40)
#: A wide beam is followed further: to between these multiples of the q that holds half of its power.
_LEAST_HALVES, _MOST_HALVES = 4, 8


def near_lobes(size: float, half_q: float = 2.0) -> float:
    """The angle out to which a beam is followed. `size` is πD/λ, and a usual beam has half its power within q = 2."""
    wanted_q = max(_NEAR_LOBES_Q, _MOST_HALVES * half_q)
    allowed_q = max(size * math.sin(_WIDEST), _LEAST_HALVES * half_q)
    return math.asin(min(wanted_q, allowed_q, _Q[-1], size) / size)


@cache
def _hankel(order: int) -> Array:
    """From one harmonic round the aperture, at RADII, to its far field at each q."""
    return jv(order, _Q[:, None] * RADII) * _AREAS


def _far_power(order: int, harmonic: Array) -> Array:
    transform = _hankel(order)
    return (transform @ harmonic.real) ** 2 + (transform @ harmonic.imag) ** 2


class Encircled:
    def __init__(self, field: Array, power: Array) -> None:
        """Each has a row for each of RADII, and a column for each of some even steps round the aperture.

        `field` is the co-polar field, and `power` has the cross-polar power too. What the field does not carry is
        taken to go twice round the axis, as a round feed's cross-polar field does.
        """
        steps = field.shape[1]
        harmonics = np.fft.fft(field, axis=1).T / steps
        leftover = np.sqrt(np.maximum((power - abs(field) ** 2).mean(axis=1), 0)) * np.exp(1j * np.angle(harmonics[0]))
        ring_power = _far_power(2, leftover)
        for place, harmonic in enumerate(harmonics):
            ring_power += _far_power(min(place, steps - place), harmonic)
        rings = ring_power * _Q + 1e-300
        self._within = np.append(0.0, np.cumsum(rings[1:] + rings[:-1]))
        self._half_q = float(np.interp(self._within[-1] / 2, self._within, _Q))

    def on_ground(self, size: float, view: View) -> float:
        """The share of the beam that lies below the skyline. `size` is πD/λ."""
        reach = near_lobes(size, self._half_q)
        if math.pi / 2 - view.tilt - reach >= max(view.skyline.elevation):
            return 0.0
        whole = np.interp(size * math.sin(reach), _Q, self._within)

        def within(theta: Numbers) -> Numbers:
            return np.interp(size * np.sin(np.minimum(theta, reach)), _Q, self._within) / whole

        return min(max(float(ground_share(within, view)), 0.0), 1.0)
