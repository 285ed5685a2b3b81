"""Why an input may not be in use: it belongs to another kind of antenna, or another input beats it.

A reason is data, so that a station can test it and a workbook can turn it into a formula.
"""

from __future__ import annotations

from typing import Literal, NamedTuple


class Test(NamedTuple):
    #: An input, or else a result that the inputs alone decide. Such a result is "typed" unless it is 0.
    name: str
    relation: Literal["typed", "blank", "is", "is not", "under"]
    #: The kind of antenna that it is or is not, or the name of what it is under.
    other: str = ""


class Reason(NamedTuple):
    #: What follows "It is not used, since", while all the tests hold.
    words: str
    tests: tuple[Test, ...]


def since(words: str, typed: str = "", blank: str = "") -> Reason:
    """`typed` and `blank` are names, with spaces between them."""
    tests = [*(Test(name, "typed") for name in typed.split()), *(Test(name, "blank") for name in blank.split())]
    return Reason(words, tuple(tests))


def typed(name: str) -> Reason:
    return since(f"{name} is typed", typed=name)


def blank(name: str) -> Reason:
    return since(f"{name} is blank", blank=name)


NOT_A_DISH = Reason("antenna is not dish", (Test("antenna", "is not", "dish"),))
NOT_OFFSET = Reason("antenna is not offset", (Test("antenna", "is not", "offset"),))
DIRECT = Reason("antenna is direct", (Test("antenna", "is", "direct"),))
F_OVER_D_TYPED = Reason("f_over_d is typed", (Test("antenna", "is", "dish"), Test("f_over_d", "typed")))

NO_STRUTS = since("struts is 0", blank="struts")
NO_STRUT_WIDTH = since("strut_width_m is 0", blank="strut_width_m")
ON_THE_RIM = since("the struts stand on the rim", blank="strut_foot_m")
STRUTS_OF_NO_WIDTH = since("the struts have no width", typed="struts", blank="strut_width_m")
WITHIN_THE_FEED = Reason(
    "the model feed's own shadow is wider", (Test("blockage_m", "typed"), Test("blockage_m", "under", "metal_m"))
)
NO_OBSTACLE = since("there is no shadow and no strut", blank="blockage_m metal_m struts")

BOTH_TYPED = since("sky_k and ground_k are typed", typed="sky_k ground_k")
VE7BQH_SKY = since("VE7BQH's sky is chosen", typed="surroundings", blank="is_placed")
FLAT_SKYLINE = since("the skyline is flat", typed="skyline_is_flat", blank="is_placed")
