"""The paraboloid, seen from its focus."""

from __future__ import annotations

import numpy as np

from xlfeed.physics.units import Numbers


def rim_angle(f_over_d: Numbers) -> Numbers:
    """The half-angle that the dish fills."""
    return 2 * np.arctan(0.25 / f_over_d)


def f_over_d_of(rim: Numbers) -> Numbers:
    return 0.25 / np.tan(rim / 2)


def f_over_d_from_depth(diameter: Numbers, depth: Numbers) -> Numbers:
    return diameter / (16 * depth)


def ray_angle(radius_share: Numbers, rim: Numbers) -> Numbers:
    """The feed angle of the ray that meets the dish at this share of its radius."""
    return 2 * np.arctan(radius_share * np.tan(rim / 2))


def radius_share(theta: Numbers, rim: Numbers) -> Numbers:
    """Where the ray at `theta` meets the dish, as a share of its radius."""
    return np.tan(theta / 2) / np.tan(rim / 2)
