"""The test for a run over ground, whatever format it came in.

Such a pattern has nothing below the horizon, so it would seem to see no ground at all. A feed on an endless plane has
nothing there either. It is told apart by its beam, which lies along +z.
"""

from __future__ import annotations

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.patterns.sphere import AXES, Sphere, unit_vectors
from xlfeed.physics.units import Array, from_db

_NOTHING_BEHIND = (
    "It has nothing below z = 0, as over ground or on an endless plane. So it shows no back lobes, and ground noise "
    "reads low. If it was run over ground, run it in free space."
)
#: A program writes "no power" as one fixed level, which is at least this far below the peak; or as anything below that.
_FLOOR, _NO_POWER = from_db(-30), from_db(-90)


def refusal(sign: str) -> InputError:
    """`sign` says what shows that it is one."""
    return InputError(
        f"{sign}. A run over ground hides half of the pattern, and with it the ground's noise. Run it in free space, "
        "over the whole sphere: xlfeed adds the ground."
    )


def _is_empty_side(below: Array, above: Array) -> bool:
    """Whether the powers `below` are nothing, against most of those `above`. A narrow beam over a floor is not that."""
    if min(below.size, above.size) < 3:
        return False
    floor, peak = below.max(), above.max()
    is_nothing = floor < _NO_POWER * peak or (floor < _FLOOR * peak and floor < 1.01 * below.min())
    return bool(is_nothing and np.mean(above > 2 * floor) > 0.6)


def _has_empty_lower_half(sphere: Sphere) -> bool:
    if np.array_equal(sphere.frame[2], AXES["+z"]):
        height = np.cos(sphere.theta)
    else:
        height = unit_vectors(sphere.theta[:, None], sphere.phi)[0] @ sphere.frame[:, 2]
    return _is_empty_side(sphere.power[height < -1e-4], sphere.power[height > 1e-4])


def _not_straight_up(sphere: Sphere) -> str:
    """What shows that its beam is not along +z, if anything does."""
    x, y, up = sphere.lean() if sphere.goes_all_round else AXES["+z"]
    if np.hypot(x, y) > np.tan(np.radians(10)) * up:
        return "its power leans over 10° away from +z"
    is_on_z = np.array_equal(sphere.frame[2], AXES["+z"])
    at_zenith = sphere.power[0, 0] if is_on_z else sphere.power_at(AXES["+z"])
    return "little straight up" if at_zenith < 0.1 * sphere.power.max() else ""


def check_sphere(sphere: Sphere, axis: str | None) -> list[str]:
    """Refuse a run over ground, or warn of what may be one. `axis` is the beam's, if the user has said."""
    is_empty = _has_empty_lower_half(sphere)
    ends_at_horizon = abs(sphere.theta[-1] - np.pi / 2) < 1e-4 and sphere.goes_all_round
    if not (is_empty or ends_at_horizon):
        return []
    if axis != "+z" and (sign := _not_straight_up(sphere)):
        raise refusal(f"It has nothing below the horizon, and {sign}")
    return [_NOTHING_BEHIND] * is_empty


def check_cut(angle_deg: Array, db: Array) -> None:
    """An elevation cut, with its angles from the horizon or from the zenith."""
    power, turned = from_db(db - db.max()), angle_deg % 360
    one, other = power[(turned > 0) & (turned < 180)], power[turned > 180]
    if _is_empty_side(one, other) or _is_empty_side(other, one):
        raise refusal("One side of its cut has nothing")
