"""What a kind of simulated feed must say of itself."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

from xlfeed.errors import InputError
from xlfeed.physics import units

#: Puts a length in wavelengths into words.
Show = Callable[[float], str]
#: No feed is longer than this many wavelengths, and no guide is shorter.
LONGEST, SHORTEST_GUIDE = 20, 0.5
CHECK_THE_UNITS = "Check the frequency, and that no millimetres were typed as metres."


class Kind(NamedTuple):
    #: Its dimensions in the order that they are written, with a default for those that may be left out.
    keys: Mapping[str, float | None]
    #: A name of this kind, to show how one is written and to start a design from.
    example: str
    #: Gives the metal from its dimensions, or refuses what cannot be built, or cannot be solved in a few seconds.
    sound: Callable[[dict[str, Any], Show], Any]
    #: What its description says after its name.
    described: Callable[[Any], str]
    doubts: Callable[[Any], tuple[str, ...]]
    #: In a few words, why the real feed may fall short of its simulation by more than a building error shows.
    reservation: Callable[[Any], str]
    #: What the results call its mouth.
    origin: str = "the mouth"


def in_wavelengths(length: float) -> str:
    return f"{length:.4g} wavelengths"


def in_millimetres(wavelength_m: float) -> Show:
    def show(length: float) -> str:
        millimetres = 1000 * length * wavelength_m
        return f"{millimetres:,.{0 if abs(millimetres) >= 1000 else 1 if abs(millimetres) >= 1 else 2}f} mm"

    return show


@contextmanager
def at_frequency(freq_mhz: float) -> Iterator[Show]:
    """Gives the way to put a length into millimetres. A refusal then starts with the frequency."""
    try:
        yield in_millimetres(units.wavelength_m(freq_mhz))
    except InputError as error:
        raise InputError(f"At {freq_mhz:g} MHz: {error}") from None


def refuse_short_guide(length: float, show: Show) -> None:
    if length < SHORTEST_GUIDE:
        raise InputError(
            f"The guide is {show(length)} long. Under {show(SHORTEST_GUIDE)}, the pattern is the probe's more than "
            "the guide's. Make it longer."
        )
