"""Two polarisations that a file gives apart: how their columns are headed, and which of them is the wanted one."""

from __future__ import annotations

from typing import NamedTuple

from xlfeed.physics.units import Array

#: In the main beam, the wanted one is at least this many times the other. Else the antenna is polarised as neither is.
_CLEARLY_STRONGER = 2.0


class Pair(NamedTuple):
    #: What a heading in lower case holds, for each of the two.
    words: tuple[str, str]
    #: What each is called if it is the wanted one. A pair without names is no co- and cross-polar one.
    names: tuple[str, str] | None = None
    #: It is co- and cross-polar only about a beam along +z.
    is_about_z: bool = False


def _alone(word: str) -> str:
    return rf"(?<![a-z]){word}(?![a-z])"


HANDS = Pair(
    (rf"rhcp|right|{_alone('(rh|rcp|cw)')}", rf"lhcp|left|{_alone('(lh|lcp|ccw)')}"),
    ("right-hand circular polarisation", "left-hand circular polarisation"),
)
CO_AND_CROSS = Pair(
    (rf"co-?pol|{_alone('co')}|(?<=gain)co\b", rf"cross|x-?pol|{_alone('(cx|xp)')}"),
    ("the polarisation that it calls co-polar", "the polarisation that it calls cross-polar, which is the stronger"),
)
_LUDWIG = r"(l3|ludwig[ _]*3)[ _]*"
LUDWIG_3 = Pair(
    (rf"{_LUDWIG}(x|h)", rf"{_LUDWIG}(y|v)"),
    ("linear polarisation along Ludwig's x", "linear polarisation along Ludwig's y"),
    is_about_z=True,
)
#: The two of any pair add up to the total. Where a file has several, the first that fits the antenna counts.
PAIRS = (CO_AND_CROSS, HANDS, LUDWIG_3, Pair(("vert", "hor")), Pair(("theta", "phi")))


class Copolar(NamedTuple):
    """The power in the wanted polarisation. The rest of the total is cross-polar."""

    power: Array
    name: str
    is_about_z: bool = False


def wanted_of(pair: Pair, one: Array, other: Array) -> Copolar | None:
    """The stronger of two powers in the main beam, if it is clearly so. What a file calls co-polar need not be."""
    if pair.names is None:
        return None
    in_beam = one + other >= (one + other).max() / 2
    powers = one[in_beam].sum(), other[in_beam].sum()
    for wanted, power in enumerate((one, other)):
        if powers[wanted] >= _CLEARLY_STRONGER * powers[1 - wanted]:
            return Copolar(power, pair.names[wanted], pair.is_about_z)
    return Copolar(one, pair.names[0]) if pair is CO_AND_CROSS else None


NEITHER_IS_WANTED = (
    "Its two polarisations are within 3 dB in the beam, so the antenna is taken to have neither, and their sum as "
    "co-polar. If you want only one of them, head that one co and the other cross."
)
