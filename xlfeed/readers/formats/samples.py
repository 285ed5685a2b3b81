"""Samples over directions, in any order or folding, sorted onto a grid over the sphere."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.patterns.sphere import Sphere, Stated, rotated, squared
from xlfeed.physics.units import Array
from xlfeed.readers.losses import PeakGain
from xlfeed.readers.polarisations import Copolar

EXPORT = "Export the whole sphere: theta 0 to 180 and phi 0 to 360."
#: Angles are rounded to a thousandth of a degree, and counted in those.
_TURN = 360_000
_HALF = _TURN // 2


class Samples(NamedTuple):
    """Angles in degrees, with the θ and φ parts of the field, or else with power alone."""

    theta: Array
    phi: Array
    first: Array
    second: Array | None = None
    frame: Array = np.eye(3)
    #: No pair of angles may come twice, as it would if the file mixed several patterns.
    once: bool = False
    #: Sentences on how the angles were taken.
    note: str = ""
    warning: str = ""
    #: With power alone, the part of it that the file shows to be co-polar.
    copolar: Copolar | None = None
    peak_gain: PeakGain | None = None


def _counted(angle_deg: Array) -> Array:
    if not -720 <= angle_deg.min() <= angle_deg.max() <= 720:
        raise InputError(f"Its angles are impossible. {EXPORT}")
    return np.rint(angle_deg * (_TURN / 360)).astype(np.int32)


def _as_grid(fast: Array, slow: Array) -> tuple[Array, Array, Array] | None:
    """If one angle runs through the same values for each of the other: both lists, and the sample at each pair."""
    length = int((slow != slow[0]).argmax())
    if length < 2 or len(slow) % length:
        return None
    fast, slow = fast.reshape(-1, length), slow.reshape(-1, length)
    if (fast != fast[0]).any() or (slow != slow[:, :1]).any():
        return None
    return _counted(fast[0]), _counted(slow[:, 0]), np.arange(fast.size).reshape(fast.shape)


def _distinct(steps: Array) -> tuple[Array, Array]:
    """As numpy's unique with its inverse, for angles within a turn. It needs no sorting."""
    seen = np.zeros(_TURN, bool)
    seen[steps] = True
    values, places = np.flatnonzero(seen), np.empty(_TURN, np.int32)
    places[values] = np.arange(len(values))
    return values, places[steps]


def steps_of(theta_deg: Array, phi_deg: Array) -> tuple[Array, Array]:
    """Directions in counted angles, unfolded so that θ is within half a turn."""
    down, around = _counted(theta_deg) % _TURN, _counted(phi_deg)
    folded = down > _HALF
    return np.where(folded, _TURN - down, down), (around + folded * _HALF) % _TURN


def _sorted(samples: Samples) -> tuple[Array, Array, Array]:
    """The distinct θ and φ, and the sample at each pair: -1 if there is none."""
    if grid := _as_grid(samples.theta, samples.phi):
        down, around, order = grid[0], grid[1], grid[2].T
    elif grid := _as_grid(samples.phi, samples.theta):
        around, down, order = grid
    if grid and down.min() >= 0 and down.max() <= _HALF and len(set(down)) * len(set(around)) == order.size:
        (thetas, rows), (phis, columns) = (np.unique(each, return_index=True) for each in (down, around % _TURN))
        return thetas, phis, order[rows][:, columns]
    if samples.once:
        pairs = _counted(samples.theta).astype(np.int64) * 8 * _TURN + _counted(samples.phi)
        if (np.diff(np.sort(pairs)) == 0).any():
            raise InputError("It gives some directions twice. Export one frequency and one design.")
    down, around = steps_of(samples.theta, samples.phi)
    pole = down % _HALF == 0
    rings = np.flatnonzero(~pole)
    (thetas, row), (phis, column) = _distinct(down), _distinct(around[rings])
    if len(thetas) * len(phis) > 4 * len(down):
        raise InputError(f"Its directions are not a regular grid. {EXPORT}")
    index = np.full((len(thetas), len(phis)), -1)
    index.ravel()[row[rings] * len(phis) + column] = rings
    for place, sample in dict(zip(row[pole].tolist(), np.flatnonzero(pole).tolist(), strict=True)).items():
        index[place] = sample
    return thetas, phis, index


def to_sphere(samples: Samples) -> Sphere:
    thetas, phis, index = _sorted(samples)
    if len(thetas) < 5 or thetas[0] != 0:
        low, high = thetas[[0, -1]] / (_TURN / 360)
        raise InputError(f"It has only {len(thetas)} value(s) of theta, from {low:g}° to {high:g}°. {EXPORT}")
    if index.min() < 0:
        raise InputError(f"Some of its directions are missing, so it may have been cut short. {EXPORT}")
    theta, phi = (np.radians(each / (_TURN / 360)) for each in (thetas, phis))
    poles = [0, -1] if thetas[-1] == _HALF else [0]
    index[poles] = index[poles, -1:]
    power, field = samples.first.take(index), None
    if samples.second is not None:
        field = one, two = power, samples.second.take(index)
        if samples.theta.min() < 0 or samples.theta.max() > 180:  # a folded sample's parts point the other way
            sign = np.where(_counted(samples.theta) % _TURN > _HALF, -1, 1)[index]
            one *= sign
            two *= sign
        for pole in poles:  # one field, seen from each azimuth
            turn = phi - np.radians(samples.phi[index[pole, 0]])
            one[pole], two[pole] = rotated(one[pole], two[pole], -turn if pole else turn)
        power = squared(one) + squared(two)
    if not 1e-120 < power.max() < 1e120:
        raise InputError(f"Its levels are impossible. {EXPORT}")
    stated = None
    if copolar := samples.copolar:
        stated = Stated(np.minimum(copolar.power.take(index) / np.maximum(power, 1e-300), 1), copolar.name)
    return Sphere(theta, phi, power, field, samples.frame, stated)
