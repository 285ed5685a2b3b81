"""Helices: their limits, in wavelengths, and what is said of them."""

from __future__ import annotations

import math
from typing import Any

from xlfeed.errors import InputError
from xlfeed.physics.waves.surface.helix import Helix
from xlfeed.physics.waves.surface.mesh import strip_width
from xlfeed.readers.feeds.kind import CHECK_THE_UNITS, LONGEST, Kind, Show
from xlfeed.readers.feeds.triangles import refuse_many_unknowns, unknowns_in

FEWEST_TURNS, MOST_TURNS = 0.5, 30
_NARROWEST, _WIDEST, _WIDEST_PLATE, _LONGEST_STUB = 0.1, 0.7, 3, 0.5
_THINNEST_WIRE, _THICKEST_WIRE = 0.0005, 0.05
#: The circumferences between which a helix beams along its axis, after Kraus.
_AXIAL_MODE = 3 / 4, 4 / 3


def _check_coil(helix: Helix, show: Show) -> None:
    if not FEWEST_TURNS <= helix.turns <= MOST_TURNS:
        raise InputError(f"The helix has {helix.turns:g} turns, but must have from {FEWEST_TURNS} to {MOST_TURNS}.")
    if not _NARROWEST <= helix.diameter <= _WIDEST:
        raise InputError(
            f"The coil is {show(helix.diameter)} across, but must be from {show(_NARROWEST)} to {show(_WIDEST)}. Give "
            f"its diameter, and not its circumference: {show(1 / math.pi)} is usual. {CHECK_THE_UNITS}"
        )
    thickest = min(_THICKEST_WIRE, helix.diameter / 5)
    if not _THINNEST_WIRE <= helix.wire <= thickest:
        raise InputError(
            f"The wire is {show(helix.wire)} thick, but on this coil can be solved only from {show(_THINNEST_WIRE)} "
            f"to {show(thickest)}. Check its unit."
        )
    if helix.pitch < 2 * helix.wire:
        raise InputError(
            f"The pitch is {show(helix.pitch)}, so the turns touch or nearly do. Give the distance from one turn to "
            f"the next, of at least {show(2 * helix.wire)}: {show(0.23)} is usual."
        )
    if helix.tip > LONGEST:
        raise InputError(
            f"The helix is {show(helix.tip)} long, but can be solved only up to {show(LONGEST)}. The pitch is that of "
            f"one turn. {CHECK_THE_UNITS}"
        )


def _check_plate(helix: Helix, show: Show) -> None:
    narrowest = helix.diameter + strip_width(helix.wire) + 0.02
    if not narrowest <= helix.ground <= _WIDEST_PLATE:
        raise InputError(
            f"The plate is {show(helix.ground)} across, but must be wider than the coil that stands on it: from "
            f"{show(narrowest)} to {show(_WIDEST_PLATE)}. Give its diameter: {show(0.8)} is usual."
        )
    if not helix.wire / 2 < helix.stub <= _LONGEST_STUB:
        raise InputError(
            f"The coil starts {show(helix.stub)} above the plate. To clear it, the wire's centre must be more than "
            f"{show(helix.wire / 2)} above, and the most is {show(_LONGEST_STUB)}. Change the stub."
        )


def _sound(dimensions: dict[str, Any], show: Show) -> Helix:
    helix = Helix(**dimensions)
    _check_coil(helix, show)
    _check_plate(helix, show)
    advice = "Give it fewer turns, a shorter pitch or a smaller plate."
    refuse_many_unknowns(unknowns_in(helix), "This helix is too large to solve", advice)
    return helix


def _reservation(helix: Helix) -> str:
    least, most = _AXIAL_MODE
    return "" if least <= math.pi * helix.diameter <= most else "Outside the axial mode"


def _doubts(helix: Helix) -> tuple[str, ...]:
    if not _reservation(helix):
        return ()
    return (
        f"The coil is {math.pi * helix.diameter:.2f} wavelengths round, and a helix beams along its axis only from "
        "{:.2f} to {:.2f}. Check its diameter and the frequency.".format(*_AXIAL_MODE),
    )


def _described(helix: Helix) -> str:
    return (
        "Its origin, which the results call the mouth, is the plate's centre. It is wound and polarised right-handed; "
        "a left-handed one has the same figures, and a dish reverses the hand. The match, loss and any plastic former "
        "are left out."
    )


HELIX = Kind(
    {"diameter": None, "pitch": None, "turns": None, "wire": None, "ground": None, "stub": Helix.stub},
    "helix diameter=0.3183 pitch=0.23 turns=3 wire=0.01 ground=0.8",
    _sound,
    _described,
    _doubts,
    _reservation,
    origin="the helix's plate",
)
