"""A disc in a dish's real beam, side-lobes and all."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.methods import Integrals
from xlfeed.physics.quadrature import nodes

#: The sum stops where πD/λ × the angle reaches this. Past it an evenly lit dish has 0.06 % of its power.
_FURTHEST = 1000.0
#: Any smaller disc is a point to the largest dish.
_POINT = math.radians(1e-9)


def mean_over_disc(power: Callable[[float], float], size: float, radius: float) -> float:
    """The mean of a dish's `power` pattern over a disc on its axis. `size` is πD/λ, and `radius` an angle."""
    reach = min(radius, _FURTHEST / size)
    lobes = math.ceil(size * reach / math.pi)
    angles, weights = nodes(np.linspace(0.0, reach, lobes + 1), 6)
    levels = np.array([power(angle) for angle in angles.tolist()])
    # The pattern's obliquity factor, ((1 + cos α)/2)², makes up to 0.03 % more power than crosses the aperture.
    # With cos α in its place power is conserved, so that no disc can come out hotter than itself.
    conserving = np.cos(angles) / np.cos(angles / 2) ** 4
    return float((levels * conserving) @ (np.sin(angles) * weights)) / (2 * math.sin(radius / 2) ** 2)


def share_in_dish_beam(feed: Integrals, rim: float, blocked: float, size: float, diameter: float) -> float:
    """How strong a disc on a prime-focus dish's axis looks, against a point of the same flux."""
    if diameter < _POINT:
        return 1.0
    on_axis = feed.beam(rim, blocked, size, 0.0)
    if on_axis < 1e-12:
        raise InputError("This pattern gives the dish no gain on its axis. Check its beam axis, and blockage_m.")
    return mean_over_disc(lambda alpha: feed.beam(rim, blocked, size, alpha), size, diameter / 2) / on_axis
