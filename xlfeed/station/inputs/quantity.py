"""What is declared of an input. Its cell, its checks, its place in the tables and its row in the manual follow."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from enum import Flag, auto
from typing import Any

from xlfeed.readers.arguments import Argument, Number
from xlfeed.readers.usual import Limit
from xlfeed.station.inputs.reasons import Reason

#: The default of an input that has none: a result that needs it is refused until it is given.
NEEDED = "needed"
_IN_WORDS = {"deg": "degrees", "%": "percent", "s": "seconds", "λ": "wavelengths", "share": ""}


class On(Flag):
    """The results that an input acts on. A workbook gives each cell only the inputs that act on it."""

    NOTHING = 0
    SHAPE = auto()  # the dish's geometry, and how the feed lights it
    BEAM = auto()
    GAIN = auto()
    GROUND = auto()  # the ground's noise, without scatter
    SKY = auto()
    NOISE = auto()  # the rest of the antenna's
    TILT = auto()
    RECEIVER = auto()
    SUN = auto()
    BUILDING = auto()  # the worst G/T as built
    RANGE = auto()
    STAND_IN = auto()  # it is turned into another input, which acts for it
    # These are in no headline result.
    SOURCES = auto()  # the Moon and the standard sources
    DATE = auto()
    OBSERVING = auto()


IN_HEADLINES = ~(On.SOURCES | On.DATE | On.OBSERVING)


@dataclass(frozen=True)
class Quantity:
    name: str
    label: str
    unit: str
    #: What it accepts, with its legal range and its help.
    rule: Argument
    acts_on: On
    #: None stands for "there is none", or for "worked out".
    default: Any = None
    _: KW_ONLY
    #: A value outside these draws a warning.
    usual: Sequence[Limit] = ()
    #: It is not used while any of these holds.
    unused: Sequence[Reason] = ()
    #: What its cell starts at in every workbook, if that is not its default. "" is blank.
    start: Any = None
    #: Its cell may not be blank, though it has a default.
    must_be_typed: bool = False
    #: What else to do if it is needed and blank.
    remedy: str = ""
    #: Some released workbooks lack it, so a part of their table of inputs cannot be said to withhold it.
    is_newer: bool = False


def number(name: str, label: str, unit: str, legal: tuple, help_text: str, *more: Any, **details: Any) -> Quantity:
    """`legal` is its least and its greatest value, and then any of ZERO_IS_BLANK and WHOLE."""
    low, high, *marks = legal
    rule = Number(help_text, low, high, _IN_WORDS.get(unit, unit), **dict.fromkeys(marks, True))
    return Quantity(name, label, unit, rule, *more, **details)


ZERO_IS_BLANK, WHOLE = "zero_is_blank", "whole"


def unless(reason: Reason, *quantities: Quantity) -> tuple[Quantity, ...]:
    return tuple(replace(each, unused=(reason, *each.unused)) for each in quantities)
