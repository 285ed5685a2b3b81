"""Patterns known at sample angles, and the smooth curves through them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

import numpy as np
from scipy.interpolate import PchipInterpolator, PPoly

from xlfeed.physics.patterns.pattern import Cut, Pattern, Rings
from xlfeed.physics.quadrature import subdivide
from xlfeed.physics.units import NULL_DB, Array, from_db, to_db

#: Two samples this close (a ten-millionth of a degree) are the two sides of a step, not points on one curve.
STEP = np.radians(1e-7)
#: Straight behind, the planes cancel. Measured ones leave less than this share of their power in the mean field.
_CANCELLED = 0.01
#: A fall of more dB than this between two rings is a cliff, and is given this many knots.
_CLIFF_DB, _KNOTS_ON_A_CLIFF = 60, 16
Curve = Callable[[Array], Array]


def smooth(theta: Array, values: Array) -> Curve:
    """Monotone cubic (PCHIP) curve through the samples: level at 0 and π, broken at steps, held past its ends."""
    if len(theta) == 1 or not np.ptp(values):
        return lambda at: np.full(np.shape(at), float(values[0]))
    terms = np.zeros((4, len(theta)))
    terms[3] = values
    starts = np.concatenate([[0], np.flatnonzero(np.diff(theta) < 1.5 * STEP) + 1])
    curved = np.maximum.reduceat(values, starts) > np.minimum.reduceat(values, starts)
    for start, stop in zip(starts[curved], np.append(starts[1:], len(theta))[curved], strict=True):
        x, y = theta[start:stop], values[start:stop]
        mirrored = int(x[0] == 0)
        if x[-1] == np.pi:
            x, y = np.append(x, 2 * np.pi - x[-2]), np.append(y, y[-2])
        if mirrored:
            x, y = np.append(-x[1], x), np.append(y[1], y)
        with np.errstate(over="ignore"):  # a slope of 1e-308 between two all but equal samples
            terms[:, start : stop - 1] = PchipInterpolator(x, y).c[:, mirrored : mirrored + stop - start - 1]
    curve = PPoly(terms, np.append(theta, theta[-1] + 1))
    return lambda at: curve(np.maximum(at, theta[0]))


def merge_angles(angles: Sequence[Array]) -> Array:
    """All the angles in order, counting once those that differ only by rounding."""
    merged = np.unique(np.concatenate(angles))
    return merged[np.append(np.diff(merged) > STEP / 100, True)]


def _at(cut: Cut, theta: Array, values: Array) -> Array:
    """`values`, which belong to the cut's angles, at other angles."""
    return values if np.array_equal(cut.theta, theta) else smooth(cut.theta, values)(theta)


def average_sides(sides: Sequence[Cut]) -> Cut:
    """One cut from several (the left and right of a plane, say): the power mean of those that cover each angle."""
    if len(sides) == 1:
        return sides[0]
    theta = merge_angles([side.theta for side in sides])
    top = max(side.db.max() for side in sides)
    power, count, field = np.zeros(len(theta)), np.zeros(len(theta)), np.zeros(len(theta), complex)
    for side in sides:
        covered = (theta >= side.theta[0] - STEP / 50) & (theta <= side.theta[-1] + STEP / 50)
        level = covered * from_db(np.maximum(_at(side, theta, side.db) - top, NULL_DB))
        power += level
        count += covered
        if side.phase is not None:
            field += np.sqrt(level) * np.exp(1j * _at(side, theta, np.unwrap(side.phase)))
    phased = any(side.phase is not None for side in sides)
    return Cut(theta, top + to_db(power / count), np.angle(field) if phased else None)


def complete(cut: Cut, beyond_db: float | None = None) -> Cut:
    """The cut from 0 to π: its first level reaches back to boresight, and `beyond_db` or its last level follows it."""
    theta, index = cut.theta, np.arange(len(cut.theta))
    if theta[0] > 0:
        theta, index = np.append(0.0, theta), np.append(0, index)
    db = cut.db[index]
    if theta[-1] < np.pi - 3 * STEP:
        theta, index = np.append(theta, [theta[-1] + STEP, np.pi]), np.append(index, [-1, -1])
        db = np.append(db, [db[-1] if beyond_db is None else beyond_db] * 2)
    return Cut(np.append(theta[:-1], np.pi), db, None if cut.phase is None else cut.phase[index])


class SampledPattern(Pattern):
    """Ring means known at `theta` (0 to π, scaled so that the strongest level is 1).

    Power is interpolated in dB, and the co-polar power and field as shares of it. A share never overshoots 1, so no
    efficiency can, and a null in one plane does not drag the mean of both down around it.
    """

    def __init__(self, theta: Array, rings: Rings, cuts: Mapping[str, Cut]) -> None:
        self.knots, self.cuts = theta, dict(cuts)
        power, copolar = (np.maximum(mean, from_db(NULL_DB)) for mean in (rings.power, rings.copolar))
        phase = np.unwrap(np.angle(rings.field))
        self.has_phase = bool(np.ptp(phase) > 1e-9)
        if abs(rings.field[-1]) ** 2 < _CANCELLED * copolar[-1]:  # its phase is then only rounding
            phase[-1] = phase[-2]
        self._db = smooth(theta, to_db(power))
        self._shares = copolar / power, np.abs(rings.field) / np.sqrt(copolar)
        self._phase = smooth(theta, phase - phase[0])
        self._cross_db: Curve | None = None

    @cached_property
    def _share_curves(self) -> list[Curve]:
        """The co-polar power's and the field's. Gain and noise with no dish never need them."""
        return [smooth(self.knots, np.minimum(np.round(share, 14), 1.0)) for share in self._shares]

    def add_cross(self, cross: Cut) -> None:
        """Add cross-polar power, whose angles must be among the knots."""
        self.cross, self._cross_db = cross, smooth(cross.theta, cross.db)

    def level(self, theta: Array) -> Array:
        return from_db(self._db(theta))

    def cross_power(self, theta: Array) -> Array:
        return np.zeros(np.shape(theta)) if self._cross_db is None else from_db(self._cross_db(theta))

    def power(self, theta: Array) -> Array:
        return self.level(theta) + self.cross_power(theta)

    def rings(self, theta: Array) -> Rings:
        level = self.level(theta)
        copolar_share, field_share = (curve(theta) for curve in self._share_curves)
        copolar = level * np.abs(copolar_share)
        field = np.sqrt(copolar) * field_share
        if self.has_phase:
            field = field * np.exp(1j * self._phase(theta))
        return Rings(level + self.cross_power(theta), copolar, field)

    def _steepness(self) -> Array:
        change = super()._steepness() + 8.7 * np.abs(np.diff(self._phase(self.knots)))  # a radian is as a neper
        return change if self._cross_db is None else np.maximum(change, np.abs(np.diff(self._cross_db(self.knots))))


def with_knots_on_cliffs(theta: Array, rings: Rings) -> tuple[Array, Rings]:
    """A model over an endless ground plane falls to nothing between two rings. In dB, all of that gap would be lost."""
    is_cliff = (abs(np.diff(to_db(rings.power))) > _CLIFF_DB) & (np.diff(theta) > 1e-6)
    knots = subdivide(theta, np.where(is_cliff, _KNOTS_ON_A_CLIFF, 1))
    return knots, Rings(*(np.interp(knots, theta, mean) for mean in rings))


def _ring_means(fields: Mapping[str, Array]) -> Rings:
    """Srikanth's equations 7 and 8 for two planes. A 45° cut weighs as much as E and H together."""
    main = [field for name, field in fields.items() if name != "45"] or [fields["45"]]
    e, h = main[0], main[-1]
    rings = Rings((abs(e) ** 2 + abs(h) ** 2) / 2, (2 * abs(e + h) ** 2 + abs(e - h) ** 2) / 8, (e + h) / 2)
    if (diagonal := fields.get("45")) is None:
        return rings
    power = abs(diagonal) ** 2
    return Rings((rings.power + power) / 2, (rings.copolar + power) / 2, (rings.field + diagonal) / 2)


def from_cuts(
    cuts: Mapping[str, Cut],
    cross: Cut | None = None,
    beyond_db: float | None = None,
    h_offset_wl: float = 0.0,
    is_sphere: bool = False,
) -> SampledPattern:
    """A pattern from its planes, named as in `Pattern.cuts`, all in dB on one reference.

    `beyond_db` is against the peak, and is all the power past the measurements. `h_offset_wl` is how far the point
    that the H plane was measured about lies ahead of the E plane's, along boresight. Planes that stand for a sphere
    have the total power as their level, as the sphere does.
    """
    top = max(cut.db.max() for cut in cuts.values())
    scaled = {}
    for name, (theta, db, phase) in cuts.items():
        if phase is not None:  # the planes are one field at boresight, so a difference there is drift
            phase = np.unwrap(phase) - phase[0]
        if name == "H" and h_offset_wl:
            phase = (0 if phase is None else phase) + 2 * np.pi * h_offset_wl * (np.cos(theta) - np.cos(theta[0]))
        scaled[name] = Cut(theta, np.maximum(db - top, NULL_DB), phase)
    whole = {name: complete(cut, beyond_db) for name, cut in scaled.items()}
    reach = min(float(cut.theta[-1]) for cut in cuts.values())
    angles = [cut.theta for cut in whole.values()]
    if cross is not None:
        cross = Cut(cross.theta, np.maximum(cross.db - top, NULL_DB))
        if beyond_db is not None and cross.theta[-1] <= reach < np.pi:
            held = np.append(cross.theta, reach)[: len(cross.theta) + (cross.theta[-1] < reach - 3 * STEP)]
            cross = complete(Cut(held, np.append(cross.db, cross.db[-1])[: len(held)]), NULL_DB)
        angles.append(cross.theta)
    theta = np.append(0.0, merge_angles(angles)[1:])
    fields = {
        name: from_db(_at(cut, theta, cut.db) / 2)
        * np.exp(0j if cut.phase is None else 1j * _at(cut, theta, cut.phase))
        for name, cut in whole.items()
    }
    rings, cross_power = _ring_means(fields), 0 if cross is None else from_db(smooth(cross.theta, cross.db)(theta))
    if is_sphere:
        theta, rings = with_knots_on_cliffs(theta, rings._replace(power=rings.power + cross_power))
    pattern = SampledPattern(theta, rings, scaled)
    pattern.reach, pattern.beyond_db, pattern.cross = reach, beyond_db, cross
    if cross is not None and not is_sphere:
        pattern.add_cross(cross)
    pattern.peak = max(float((abs(field) ** 2 + cross_power).max()) for field in fields.values())
    return pattern


def from_sectors(edges: Array, db: Array, beyond_db: float | None = None) -> SampledPattern:
    """A pattern of constant levels: `db[i]` from `edges[i]` to `edges[i + 1]`, starting at boresight."""
    theta = np.column_stack([edges[:-1] + STEP / 20, edges[1:]]).ravel()
    theta[0] = edges[0]
    return from_cuts({"level": Cut(theta, np.repeat(db, 2))}, beyond_db=beyond_db)
