"""A sphere's means round its own axis, as a pattern."""

from __future__ import annotations

from functools import partial

import numpy as np

from xlfeed.physics.patterns.pattern import Cut, Rings
from xlfeed.physics.patterns.sampled import SampledPattern, average_sides, complete, with_knots_on_cliffs
from xlfeed.physics.patterns.sphere import Sphere, squared
from xlfeed.physics.units import Array, from_db, to_db


def _plane_spread(sphere: Sphere, weighted_field: Array, turn: float | None, room: Array) -> Array:
    """Half of the E plane less the H plane: the part of the co-polar field that goes as cos 2φ.

    Its power is kept within `room`. Circular polarisation, which has no `turn`, has no such planes.
    """
    if turn is None:
        return np.zeros(len(room))
    spread = weighted_field @ (2 * np.cos(2 * (sphere.phi - turn)))
    return spread * np.minimum(1, np.sqrt(room) / np.maximum(abs(spread), 1e-100))


def _as_cut(theta: Array, field: Array) -> Cut:
    return Cut(theta, to_db(abs(field) ** 2), np.angle(field))


def _plane_columns(sphere: Sphere, turn: float) -> dict[str, Array]:
    """Which columns lie in the E plane and in the H plane. It is empty if either has none."""
    off_plane = {"E": np.sin(sphere.phi - turn), "H": np.cos(sphere.phi - turn)}
    in_plane = {name: abs(sine) < np.radians(0.5) for name, sine in off_plane.items()}
    return in_plane if all(each.any() for each in in_plane.values()) else {}


def _mean_of_sides(theta: Array, fields: dict[str, Array]) -> dict[str, Cut]:
    return {name: average_sides([_as_cut(theta, side) for side in field.T]) for name, field in fields.items()}


def _out_to_the_back(theta: Array, rings: Rings, beyond_db: float | None) -> tuple[Array, Rings]:
    """The means at angles that reach π. Past the last ring they keep its shares, at the level that is assumed there."""
    whole = complete(Cut(theta, to_db(rings.power)), beyond_db)
    source_ring = np.minimum(np.arange(len(whole.theta)), len(theta) - 1)
    power = from_db(whole.db)
    scale = power / np.maximum(rings.power[source_ring], 1e-99)
    return whole.theta, Rings(power, rings.copolar[source_ring] * scale, rings.field[source_ring] * np.sqrt(scale))


def ring_pattern(sphere: Sphere, peak: float, beyond_db: float | None) -> tuple[SampledPattern, str]:
    """The pattern, scaled so that `peak` is 1, and the polarisation that was found."""
    theta, shares = sphere.theta, sphere.shares
    copolar_field, turn, polarisation = sphere.copolar()
    copolar_power = squared(copolar_field) if sphere.field or sphere.stated else sphere.power
    boresight_phase = np.angle(copolar_field[0] @ shares)
    scale = np.exp(-1j * boresight_phase) / np.sqrt(peak)
    weighted_field = copolar_field * (shares * scale)
    rings = Rings(sphere.power @ shares / peak, copolar_power @ shares / peak, weighted_field.sum(axis=1))

    # For tables: the two planes whose mean is the field, and as cross-polar power whatever they leave of the total.
    room = np.maximum(rings.power - abs(rings.field) ** 2, 0)
    spread = _plane_spread(sphere, weighted_field, turn, room)
    planes = {"E": _as_cut(theta, rings.field + spread), "H": _as_cut(theta, rings.field - spread)}
    cross_db = np.maximum(to_db(room - abs(spread) ** 2), to_db(rings.power) - 60)

    pattern = SampledPattern(*with_knots_on_cliffs(*_out_to_the_back(theta, rings, beyond_db)), planes)
    pattern.cross = Cut(theta, cross_db)
    pattern.reach, pattern.beyond_db = float(theta[-1]), beyond_db
    pattern.copolar_peak = float(copolar_power.max() / peak)
    if turn is not None and (columns := _plane_columns(sphere, turn)):
        fields = {name: scale * copolar_field[:, in_plane] for name, in_plane in columns.items()}
        pattern.true_planes = partial(_mean_of_sides, theta, fields)
    return pattern, polarisation
