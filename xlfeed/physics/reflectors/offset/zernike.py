"""A field over a round aperture as a sum of Zernike's polynomials, each of which has a far field in closed form.

The term Rₙᵐ(ρ)·exp(jmφ) radiates jⁿ·2Jₙ₊₁(q)/q·exp(jmβ), where q = k·radius·sinα and β is the direction round the
axis. So one set of terms serves every frequency and direction, and the cost does not grow with the size of the dish.
"""

from __future__ import annotations

from functools import cache, cached_property

import numpy as np
from scipy.special import jv

from xlfeed.physics.units import Array

#: Degrees n run from 0 up to this, which follows detail down to about a twentieth of the radius.
_DEGREES = 64
_RADII = 96
#: The recurrence pays only for more values of q than this. Far below this q, its highest orders would underflow.
_FEW, _LEAST_RECURRING = 4, 0.1
_DEGREE = np.arange(_DEGREES)
#: The harmonics m, in the order of an FFT.
_HARMONIC = np.fft.fftfreq(2 * _DEGREES, 1 / (2 * _DEGREES))


@cache
def _radial_rule() -> tuple[Array, Array]:
    """Radii, and the weights 2ρ·dρ of a mean over the disc."""
    x, weight = np.polynomial.legendre.leggauss(_RADII)
    radius = (x + 1) / 2
    return radius, weight * radius


@cache
def _projection() -> Array:
    """By |m|, n and radius: the weights (n + 1)·Rₙᵐ(ρ)·2ρ·dρ, which take a harmonic to its terms."""
    radius, weight = _radial_rule()
    radial = np.zeros((_DEGREES + 1, _DEGREES, _RADII))
    radial[0, 0] = 1
    for n in range(1, _DEGREES):  # Prata and Rusch's recurrence
        m = np.arange(n % 2, n + 1, 2)
        radial[m, n] = radius * (radial[abs(m - 1), n - 1] + radial[m + 1, n - 1]) - (radial[m, n - 2] if n > 1 else 0)
    return radial * (_DEGREE[:, None] + 1) * weight


@cache
def sample_points() -> Array:
    """Where a `Series` needs its field: x + jy on the unit disc, with a row for each radius."""
    return _radial_rule()[0][:, None] * np.exp(1j * np.pi * np.arange(2 * _DEGREES) / _DEGREES)


def _by_recurrence(q: Array) -> Array:
    """Jₙ₊₁(q), with a row for each q. It goes down from the highest two orders, since that way errors do not grow."""
    bessel = [jv(_DEGREES, q), jv(_DEGREES - 1, q)]
    for order in range(_DEGREES - 1, 1, -1):
        bessel.append(2 * order / q * bessel[-1] - bessel[-2])
    return np.array(bessel[::-1]).T


def radial_patterns(q: Array) -> Array:
    """2Jₙ₊₁(q)/q, with a row for each q."""
    q = np.maximum(q, 1e-30)
    recurs = (q > _LEAST_RECURRING) & (len(q) > _FEW)
    bessel = np.empty((len(q), _DEGREES))
    bessel[~recurs] = jv(_DEGREE + 1, q[~recurs, None])
    if recurs.any():
        bessel[recurs] = _by_recurrence(q[recurs])
    return 2 * bessel / q[:, None]


def _overlaps(q: float) -> Array:
    """∫₀^q 2·Jμ(t)·Jν(t)/t dt for μ and ν from 1 up: Lommel's integrals."""
    bessel = jv(np.arange(_DEGREES + 1), q)
    order, own, lower = _DEGREE + 1, bessel[1:], bessel[:-1]
    mu, nu = order[:, None], order
    crossed = q * (np.outer(lower, own) - np.outer(own, lower)) / np.where(mu == nu, 1, mu**2 - nu**2)
    overlaps = 2 * (crossed - np.outer(own, own) / (mu + nu))
    np.fill_diagonal(overlaps, (1 - bessel[0] ** 2 - 2 * np.cumsum(own**2) + own**2) / order)
    return overlaps


class Series:
    """The far field of one component of the aperture's field. On the axis it is that component's mean."""

    def __init__(self, field: Array) -> None:
        """`field` holds the values at `sample_points()`."""
        harmonics = np.fft.fft(field, axis=1).T / field.shape[1]
        m = np.arange(_DEGREES)
        # The harmonics m and −m share their radial polynomials, as do the real and imaginary parts of each.
        parts = np.stack([harmonics[m], harmonics[-m]], axis=-1).view(float)
        paired = (_projection()[:_DEGREES] @ parts).view(complex)
        #: By n and m, with the factor jⁿ.
        self.terms = np.zeros((_DEGREES, len(_HARMONIC)), complex)
        self.terms[:, m], self.terms[:, -m] = paired[..., 0].T, paired[..., 1].T
        self.terms *= 1j ** _DEGREE[:, None]

    def at(self, q: Array) -> Array:
        """The field in the directions q·exp(jβ), which are a flat array."""
        round_axis = np.exp(1j * np.angle(q)[:, None] * _HARMONIC)
        return (radial_patterns(np.abs(q)) @ self.terms * round_axis).sum(axis=1)

    def on_rings(self, patterns: Array) -> Array:
        """The field on whole rings, given their `radial_patterns`. The columns are β, in equal steps from 0."""
        return np.fft.ifft(patterns @ self.terms, axis=1, norm="forward")

    @cached_property
    def power(self) -> float:
        """The mean square over the aperture, which is all the power in the beam."""
        return float((np.abs(self.terms) ** 2).sum(axis=1) @ (1 / (_DEGREE + 1)))

    def power_within(self, q: float) -> float:
        """The part of `power` that lies within a cone about the axis."""
        if q < 1e-3:  # the pattern is level here, and the closed form would be lost in rounding
            return float(abs(self.terms[0, 0]) * q / 2) ** 2
        return float(np.vdot(self.terms, _overlaps(q) @ self.terms).real)
