"""The shape of a dish."""

from __future__ import annotations

import numpy as np

from xlfeed.functions.registry import cell_function
from xlfeed.physics import geometry
from xlfeed.physics.geometry import f_over_d_from_depth
from xlfeed.physics.units import Numbers
from xlfeed.readers.arguments import Number

TOPIC = "Geometry"
_SOURCE = "East 2024, equations 11 and 12"


@cell_function(
    TOPIC,
    equation="θ0 = 2 atan(1 / (4 f/D))",
    source=_SOURCE,
    example=("RIM_ANGLE(0.25)", "90.00"),
    vectorised=["f_over_d"],
)
def rim_angle(f_over_d: Numbers) -> Numbers:
    """The angle in degrees from the feed's boresight to the rim: half of what the dish subtends."""
    return np.degrees(geometry.rim_angle(f_over_d))


@cell_function(
    TOPIC,
    equation="f/D = 1 / (4 tan(θ0/2))",
    source=_SOURCE,
    example=("FD_FROM_RIM(65)", "0.39"),
    vectorised=["rim_deg"],
    rim_deg=Number("The angle from the feed's boresight to the rim.", 0.01, 179, "degrees"),
)
def fd_from_rim(rim_deg: Numbers) -> Numbers:
    """The f/D of a dish whose rim is at this half-angle."""
    return geometry.f_over_d_of(np.radians(rim_deg))


@cell_function(
    TOPIC,
    equation="f/D = D / (16 depth)",
    source=_SOURCE,
    example=("FD_FROM_DEPTH(3, 0.5)", "0.375"),
    vectorised=["diameter_m", "depth_m"],
    depth_m=Number("From the plane of the rim to the centre of the dish.", 1e-6, 10_000, "m"),
)
def fd_from_depth(diameter_m: Numbers, depth_m: Numbers) -> Numbers:
    """The f/D of a dish from its diameter and depth."""
    return f_over_d_from_depth(diameter_m, depth_m)
