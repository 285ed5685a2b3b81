"""An offset dish's beam, from the field that rays bring to the plane of its rim.

A direction is two angles: `along` turns it in the plane of symmetry, towards the far rim's side, and `across` then
takes it out of that plane, towards +y. `size` is πw/λ, and a level is gain over size².
"""

from __future__ import annotations

import math
import weakref
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq, minimize

from xlfeed.errors import InputError
from xlfeed.physics.cache import Cache
from xlfeed.physics.methods import integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.patterns.sphere import rotated, squared
from xlfeed.physics.reflectors.offset.dish import OffsetDish
from xlfeed.physics.reflectors.offset.efficiency import efficiency
from xlfeed.physics.reflectors.offset.feed import feed_of
from xlfeed.physics.reflectors.offset.zernike import Series, radial_patterns, sample_points
from xlfeed.physics.units import NULL_DB, Array, Numbers, to_db

#: What share of the power on the dish the series may miss, and how far its field on the axis may stray.
_MOST_MISSED = 0.05
#: A level this far below the aperture efficiency is only rounding.
_NOTHING = 1e-20


class Peak(NamedTuple):
    level: float
    across: float
    along: float

    @property
    def off_axis(self) -> float:
        return math.acos(math.cos(self.across) * math.cos(self.along))


@cache
def _search_rings() -> tuple[Array, Array]:
    """The q at which a peak is looked for, and their radial patterns. A lobe is about 3 wide."""
    q = np.arange(0, 40, 0.5)
    return q, radial_patterns(q)


def _aperture_fields(pattern: Pattern, dish: OffsetDish, aim: float, center: float) -> dict[str, Array]:
    """The fields at the series' points, scaled so that a mean square is a share of the feed's power."""
    ray = dish.ray_to(sample_points(), aim)
    theta, phi = 2 * np.arctan(np.abs(ray)), np.angle(ray)
    length, turn = dish.spread(ray, aim)
    scale = np.exp(2j * np.pi * center * (1 - np.cos(theta))) / (length * math.sqrt(2 * integrate(pattern).total))
    harmonics = feed_of(pattern).at(theta)
    co, cross = rotated(*harmonics.fields(phi), -turn)
    # Power that is given with no phase is taken to go twice round the axis, as a round feed's cross-polar field does.
    leftover = np.sqrt(np.maximum(np.add(*harmonics.leftovers()), 0))
    return {
        "co": co * scale,
        "cross": cross * scale,
        "right": harmonics.circular(phi) * np.exp(1j * turn) * scale,
        "leftover": leftover * np.exp(1j * (np.angle(harmonics.rings.field) + 2 * phi + turn)) * scale,
    }


class Beam:
    """The beam of one feed on one dish, at any frequency. A polarisation is "co", "cross", "right" or "left"."""

    def __init__(self, pattern: Pattern, dish: OffsetDish, aim: float) -> None:
        self._slope = math.tan(dish.offset)
        self._efficiency = efficiency(pattern, dish, aim)
        fields = _aperture_fields(pattern, dish, aim, self._efficiency.center)
        self._series = {name: Series(field) for name, field in fields.items()}
        # The sum over the feed's rings follows steps and noise that the series' points miss, so it sets the axis.
        missed = self._efficiency.field - self._series["co"].terms[0, 0]
        for name in ("co", "right"):
            self._series[name].terms[0, 0] += missed
        self._all_power = [self._series[name] for name in ("co", "cross", "leftover")]
        self._power = sum(series.power for series in self._all_power)
        if (
            self._power < (1 - _MOST_MISSED) * self._efficiency.spillover
            or abs(missed) ** 2 > _MOST_MISSED**2 * self._power
        ):
            raise InputError(
                "The pattern is too narrow or too ragged for the shape of this dish's beam to be worked out. Check "
                "that it is the feed's pattern and not a whole antenna's. Efficiency and gain on the axis still work."
            )
        self._peaks: Cache[Peak] = Cache(most=64)

    def level(self, size: float, across: Numbers, along: Numbers, polarisation: str) -> Array:
        """In one direction or a flat array of them."""
        across, along = np.atleast_1d(across, along)
        x, y, z = np.cos(across) * np.sin(along), np.sin(across), np.cos(across) * np.cos(along)
        if polarisation == "left":  # the mirror image of the other hand
            polarisation, y = "right", -y
        # The rim's plane leans, which adds to the path across it and to Huygens' obliquity factor.
        q = size * (x - self._slope * (1 - z) + 1j * y)
        obliquity = (1 + z - self._slope * x) / 2
        level = squared(obliquity * self._series[polarisation].at(q))
        return np.where(level < _NOTHING * self._power, 0.0, level)

    def peak(self, size: float, polarisation: str) -> Peak:
        """The strongest direction, "co" or "cross". A beam with no such field at all has a level of 0 on its axis."""
        return self._peaks.get((size, polarisation), lambda: self._find_peak(size, polarisation))

    def _find_peak(self, size: float, polarisation: str) -> Peak:
        q, patterns = _search_rings()
        levels = squared(self._series[polarisation].on_rings(patterns[q < size]))
        if (highest := levels.max()) < _NOTHING * self._power:
            return Peak(0.0, 0.0, 0.0)
        ring, column = np.unravel_index(levels.argmax(), levels.shape)
        beta = 2 * np.pi * column / levels.shape[1]
        start = size * math.asin(q[ring] / size) * np.array([math.sin(beta), math.cos(beta)])

        def loss(angles_by_size: Array) -> float:
            across, along = angles_by_size / size
            return -float(self.level(size, across, along, polarisation)[0]) / highest

        found = minimize(loss, start, method="BFGS", options={"gtol": 1e-5})
        return Peak(-float(found.fun) * highest, *(found.x / size).tolist())

    def cross_polar_db(self, size: float) -> float:
        """The cross-polar peak, against the co-polar peak."""
        cross = self.peak(size, "cross").level
        return to_db(cross / self.peak(size, "co").level) if cross else NULL_DB

    def width(self, size: float, plane: str) -> float:
        """The full width at half power, "across" or "along", through the co-polar peak."""
        peak = self.peak(size, "co")

        def excess(angle: float) -> float:
            across, along = (angle, 0.0) if plane == "across" else (0.0, angle)
            return float(self.level(size, peak.across + across, peak.along + along, "co")[0]) - peak.level / 2

        def half_width(side: int) -> float:
            inner, step = 0.0, min(0.5 / size, 0.1)
            while excess(side * (inner + step)) > 0:
                inner += step
                if inner > math.pi / 2:
                    raise InputError("This dish's beam never falls to half power. Check width_m and freq_mhz.")
            return float(brentq(lambda angle: excess(side * angle), inner, inner + step, xtol=1e-9 * step))

        return half_width(1) + half_width(-1)

    def disc_share(self, size: float, diameter: float) -> float:
        """The mean of the total power over a disc on the axis, against the co-polar level on the axis."""
        radius = max(diameter / 2, 1e-12)
        within = sum(series.power_within(size * math.sin(radius)) for series in self._all_power)
        # With a 45° cut the ring means leave out part of the planes' cross-polar power, so the fields can hold more.
        within = min(within, self._efficiency.spillover)
        share_of_sphere = math.sin(radius / 2) ** 2
        return within / (share_of_sphere * size**2 * self._efficiency.aperture)


def beam(pattern: Pattern, dish: OffsetDish, aim: float) -> Beam:
    return _beams.get((weakref.ref(pattern), dish, aim), lambda: Beam(pattern, dish, aim))


#: Half a megabyte each, so there is one store for all patterns. It keeps none of them alive.
_beams: Cache[Beam] = Cache(most=32)
