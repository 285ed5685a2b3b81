"""Pyramidal horns and open rectangular guides: their limits, in wavelengths, and what is said of them."""

from __future__ import annotations

import math
from typing import Any

from xlfeed.errors import InputError
from xlfeed.physics.waves import K
from xlfeed.physics.waves.round.feeds import PROBE
from xlfeed.physics.waves.surface.pyramid import Pyramid
from xlfeed.readers.feeds.kind import CHECK_THE_UNITS, LONGEST, Kind, Show, refuse_short_guide
from xlfeed.readers.feeds.triangles import refuse_many_unknowns, unknowns_in

_NARROWEST_H, _NARROWEST_E, _WIDEST = 0.52, 0.1, 8
#: A mode that the probe launches must die away along the guide by this many nepers, or the pattern depends on it.
_ENOUGH_DECAY = 2.3


def _cut_off(horn: Pyramid, h_halves: int, e_halves: int) -> float:
    """The frequency from which the guide carries the mode with these numbers of half waves, against the one in use."""
    return math.hypot(h_halves / horn.guide_h, e_halves / horn.guide_e) / 2


def _reaches_the_flare(horn: Pyramid, h_halves: int, e_halves: int) -> bool:
    nepers_a_wavelength = K * math.sqrt(max(_cut_off(horn, h_halves, e_halves) ** 2 - 1, 0))
    return nepers_a_wavelength * (horn.length - PROBE) < _ENOUGH_DECAY


def _check_guide(horn: Pyramid, show: Show) -> None:
    if horn.guide_h < _NARROWEST_H:
        raise InputError(
            f"The guide's H side is {show(horn.guide_h)}, but it is cut off below {show(0.5)}, and carries next to "
            f"nothing below {show(_NARROWEST_H)}. H is the broad side, across the probe. Check the frequency and units."
        )
    if horn.guide_e < _NARROWEST_E:
        raise InputError(
            f"The guide's E side is {show(horn.guide_e)}, and the least that is solved is {show(_NARROWEST_E)}. Half "
            "of the H side is usual."
        )
    refuse_short_guide(horn.length, show)
    if _reaches_the_flare(horn, 3, 0) or _reaches_the_flare(horn, 1, 2):
        raise InputError(
            f"A guide of {show(horn.guide_h)} by {show(horn.guide_e)}, and {show(horn.length)} long, passes several "
            f"modes, so the pattern depends on the probe. Make it narrower or longer: {show(0.78)} by {show(0.39)}, "
            f"and {show(1.1)} long, is usual."
        )


def _check_flare(horn: Pyramid, show: Show) -> None:
    mouth, guide = (f"{show(h)} by {show(e)}" for h, e in ((horn.mouth_h, horn.mouth_e), (horn.guide_h, horn.guide_e)))
    if horn.flare < 0:
        raise InputError("The flare cannot be shorter than 0. With a flare of 0 it is an open guide.")
    if not horn.flare and (horn.mouth_h, horn.mouth_e) != (horn.guide_h, horn.guide_e):
        raise InputError(
            f"The mouth is {mouth} and the guide {guide}, but there is no flare between them. Give the flare's length "
            "along the axis; or for an open guide, make the mouth the same as the guide."
        )
    if horn.mouth_h < horn.guide_h or horn.mouth_e < horn.guide_e:
        raise InputError(f"The mouth is {mouth}, and the guide {guide}. Make the mouth no smaller, either way.")


def _sound(dimensions: dict[str, Any], show: Show) -> Pyramid:
    if not dimensions["flare"]:  # an open guide needs no mouth of its own
        dimensions = dimensions | {f"mouth_{s}": dimensions[f"mouth_{s}"] or dimensions[f"guide_{s}"] for s in "he"}
    horn = Pyramid(**dimensions)
    width = max(horn.mouth_h, horn.mouth_e, horn.guide_h, horn.guide_e)
    if -horn.back > LONGEST or width > _WIDEST:
        raise InputError(
            f"The horn is {show(-horn.back)} long and {show(width)} wide, but can be solved only up to "
            f"{show(LONGEST)} by {show(_WIDEST)}. {CHECK_THE_UNITS}"
        )
    _check_guide(horn, show)
    _check_flare(horn, show)
    advice = f"That is about a mouth of {show(5)} each way on a flare of {show(8)}."
    refuse_many_unknowns(unknowns_in(horn), "This pyramid is too large to solve", advice)
    return horn


def _reservation(horn: Pyramid) -> str:
    """A real probe stands on one wall, and so also launches TE11 and TM11."""
    if _cut_off(horn, 1, 1) <= 1:
        return "Past TM11's cut-off"
    return "Guide too short" if _reaches_the_flare(horn, 1, 1) else ""


def _doubts(horn: Pyramid) -> tuple[str, ...]:
    doubts = []
    if horn.guide_e > horn.guide_h:
        doubts.append("The guide's E side, along the probe, is the wider one. Were H and E swapped?")
    if _reservation(horn):
        doubts.append(
            "The guide is so short or wide that a real probe would launch a second mode too, skewing the beam. Make it "
            "longer, or narrower along the probe."
        )
    return tuple(doubts)


def _described(horn: Pyramid) -> str:
    said = (
        "Its origin is the mouth's centre, and it is linearly polarised in the E plane. The launch is ideal, with no "
        "mismatch or loss. Ground noise is the mean for all ways of turning it about its axis. Used with no dish, "
        "a horn has less with its probe level, and more with it upright."
    )
    if (horn.guide_h, horn.mouth_h) == (horn.guide_e, horn.mouth_e):
        said += " With an ideal polariser, its gain and noise are the same in circular polarisation."
    return said


PYRAMID = Kind(
    {"guide_h": None, "guide_e": None, "length": None, "mouth_h": 0, "mouth_e": 0, "flare": 0},
    "pyramid guide_h=0.78 guide_e=0.39 length=1.1 mouth_h=1.4 mouth_e=1 flare=0.7",
    _sound,
    _described,
    _doubts,
    _reservation,
)
