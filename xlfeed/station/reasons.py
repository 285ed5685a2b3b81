"""Why an input may not be in use: it belongs to another kind of antenna, or another input beats it."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from xlfeed.station.inputs import Inputs


class Reason(NamedTuple):
    #: What follows "It is not used, since".
    words: str
    holds: Callable[[Inputs], bool]


def typed(name: str) -> Reason:
    return Reason(f"{name} is typed", lambda inputs: inputs.has(name))


def blank(name: str) -> Reason:
    return Reason(f"{name} is blank", lambda inputs: not inputs.has(name))


NOT_A_DISH = Reason("antenna is not dish", lambda inputs: inputs.kind != "dish")
NOT_OFFSET = Reason("antenna is not offset", lambda inputs: inputs.kind != "offset")
DIRECT = Reason("antenna is direct", lambda inputs: inputs.kind == "direct")

F_OVER_D_TYPED = Reason("f_over_d is typed", lambda inputs: inputs.kind == "dish" and inputs.has("f_over_d"))

NO_STRUTS = Reason("struts is 0", lambda inputs: not inputs.has("struts"))
NO_STRUT_WIDTH = Reason("strut_width_m is 0", lambda inputs: not inputs.has("strut_width_m"))
ON_THE_RIM = Reason("the struts stand on the rim", lambda inputs: not inputs.has("strut_foot_m"))
STRUTS_OF_NO_WIDTH = Reason(
    "the struts have no width", lambda inputs: inputs.has("struts") and not inputs.has("strut_width_m")
)
WITHIN_THE_FEED = Reason("the model feed's own shadow is wider", lambda inputs: 0 < inputs.blockage_m < inputs.metal_m)
NO_OBSTACLE = Reason(
    "there is no shadow and no strut", lambda inputs: not (inputs.blockage_m or inputs.metal_m or inputs.struts)
)

BOTH_TYPED = Reason("sky_k and ground_k are typed", lambda inputs: inputs.has("sky_k") and inputs.has("ground_k"))
VE7BQH_SKY = Reason(
    "VE7BQH's sky is chosen", lambda inputs: inputs.has("surroundings") and not inputs.almanac.is_placed
)
FLAT_SKYLINE = Reason(
    "the skyline is flat", lambda inputs: inputs.skyline.skyline.is_flat and not inputs.almanac.is_placed
)
