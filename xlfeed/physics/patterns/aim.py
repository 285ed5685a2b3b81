"""Where a whole sphere's beam points, and the frame that has it along z."""

from __future__ import annotations

import numpy as np

from xlfeed.physics.patterns.sphere import Sphere, every_degree
from xlfeed.physics.units import Array, from_db

#: A beam is off an axis if the level along that axis is this far below the level at its centre. A broad beam, or a
#: horn's along z, may squint that much by itself. A narrow one near the horizon is a Yagi's, and has been raised.
_SQUINT_DB, _RAISED_DB = 0.25, 0.03
#: The solid angle above half power of a beam 60° wide.
_NARROW = 2 * np.pi * (1 - np.cos(np.radians(30)))


def beam_off(sphere: Sphere, axis: Array) -> Array | None:
    """The centre of the main beam, or None if `axis` will do for it.

    The centre is the mean direction of all that is above half power. So a feed whose peak is a ring is on its axis.
    """
    on_axis, is_z = sphere.power_at(axis), bool(axis[2])
    if sphere.power.max() <= on_axis * from_db(_SQUINT_DB if is_z else _RAISED_DB):
        return None
    theta, directions = every_degree(1)
    areas = np.sin(theta)[:, None] * np.radians(1) ** 2
    power = sphere.power_at(directions) * (directions @ sphere.lean() > 0)
    above_half = np.maximum(power - power.max() / 2, 0)
    centre = np.tensordot(above_half * areas, directions, 2)
    centre /= np.linalg.norm(centre)
    is_yagis = not is_z and ((above_half > 0) * areas).sum() < _NARROW
    return centre if sphere.power_at(centre) > on_axis * from_db(_RAISED_DB if is_yagis else _SQUINT_DB) else None


def frame_about(beam: Array, up: Array) -> Array:
    """Rows of x, y and z, with z along the beam and x as near to `up` as it can be."""
    top = up - beam * (up @ beam)
    top /= np.linalg.norm(top)
    return np.array([top, np.cross(beam, top), beam])
