"""The probe in a round feed: its match, and where it goes."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from xlfeed.errors import InputError
from xlfeed.functions.feeds import ON_TRIANGLES, length_of, metal_of
from xlfeed.functions.glossary import GLOSSARY
from xlfeed.functions.registry import cell_function
from xlfeed.physics.units import wavelength_m
from xlfeed.physics.waves.round import feeds as guides
from xlfeed.physics.waves.round.feeds import TE11_CUT_OFF, Feed
from xlfeed.physics.waves.surface import matching
from xlfeed.physics.waves.surface.probe import Probe
from xlfeed.physics.waves.surface.solver import seconds_for
from xlfeed.readers.arguments import Choice, Deferred, Number
from xlfeed.readers.feeds import probes
from xlfeed.readers.feeds.kind import at_frequency
from xlfeed.readers.feeds.triangles import unknowns_with_probe
from xlfeed.readers.reading import with_warnings

TOPIC = "The probe"
#: A feed as it was given, and the folder in which a file of that name would be.
Given = tuple[Any, Path | None]
LINE_OHM = Number("The impedance of the cable or the amplifier.", 1, 1000, "ohms", zero_is_blank=True)
_ARGUMENTS: dict[str, Any] = {
    "feed": Deferred('A round feed: a named one, such as "VE4MA", or a name from CAN_FEED, CHOKE_FEED or HORN_FEED.'),
    "probe_m": length_of("The probe's length, from the guide's inside wall to its tip."),
    "from_back_m": length_of("From the inside of the guide's closed back to the probe's centre."),
    "wire_m": length_of("The probe's diameter."),
    "line_ohm": LINE_OHM,
}
_MATCH = Choice("What to give; the last two are in ohms.", ("return_loss", "swr", "resistance", "reactance"))
_EXAMPLE = "CAN_FEED(1420, 0.15, 0.28), 1420, 0.046, 0.09, 0.003"
#: One call may take about this long, so that no spreadsheet gives it up.
_MOST_SECONDS = 20
_WIDEST_BAND = 0.2


def _round_feed(feed: Given) -> Feed:
    metal = metal_of(feed)
    if not isinstance(metal, Feed):
        what = "has no dimensions" if metal is None else f"is a {metal.kind}"
        raise InputError(f"A probe is solved only in a round feed, and this one {what}. Give a can, choke or horn.")
    return metal


def _probe_in(feed: Given, freq_mhz: float, *metres: float) -> tuple[Feed, Probe]:
    metal, probe = _round_feed(feed), Probe(*(each / wavelength_m(freq_mhz) for each in metres))
    with at_frequency(freq_mhz) as show:
        probes.refuse_unsound(metal, probe, show)
    return metal, probe


def match_term(ohms: complex, term: str, line_ohm: float) -> float:
    if term in ("resistance", "reactance"):
        return ohms.real if term == "resistance" else ohms.imag
    reflected = abs(matching.reflection(ohms, line_ohm))
    if term == "swr" and reflected > 0.998:
        raise InputError("Next to nothing leaves this probe, and its SWR is over 1,000. Ask for its return loss.")
    return (1 + reflected) / (1 - reflected) if term == "swr" else probes.return_loss_db(ohms, line_ohm)


def _refuse_slow_ranges(solutions_each: int) -> Callable[[Mapping[str, Any]], None]:
    def check(given: Mapping[str, Any]) -> None:
        cases = max(getattr(value, "size", 1) for value in given.values())
        seconds_each = solutions_each * seconds_for(unknowns_with_probe(_round_feed(given["feed"]), probes.USUAL_PROBE))
        most = max(1, int(_MOST_SECONDS / seconds_each))
        if cases > most:
            raise InputError(
                f"These ranges ask for {cases:,} cases, which would take too long in one call. For this feed, give at "
                f"most {most:,} at a time, or put each in a cell of its own."
            )

    return check


@cell_function(
    TOPIC,
    equation="λg = λ / √(1 − (λ / 1.7063 D)²)",
    source="Pozar, Microwave Engineering",
    example=("GUIDE_WAVELENGTH(0.15, 1420)", "0.3735"),
    diameter_m=Number("The guide's inside diameter.", 1e-5, 10_000, "m"),
)
def guide_wavelength(diameter_m: float, freq_mhz: float) -> float:
    """The wavelength of the TE11 mode along a round guide, in metres."""
    wavelength = wavelength_m(freq_mhz)
    if diameter_m <= TE11_CUT_OFF * wavelength:
        with at_frequency(freq_mhz) as show:
            raise InputError(
                f"The guide is {show(diameter_m / wavelength)} across, but is cut off below {show(TE11_CUT_OFF)}. "
                "Check the frequency and the units."
            )
    return wavelength * guides.guide_wavelength(diameter_m / wavelength)


@cell_function(
    TOPIC,
    source=ON_TRIANGLES,
    example=(f'ROUND(PROBE_MATCH({_EXAMPLE}, "swr"), 1)', "1.9"),
    check_arrays=_refuse_slow_ranges(1),
    term=_MATCH,
    **_ARGUMENTS,
)
def probe_match(
    feed: Given,
    freq_mhz: float,
    probe_m: float,
    from_back_m: float,
    wire_m: float,
    term: str = "return_loss",
    line_ohm: float = 50,
) -> float:
    """How well a radial probe in a round feed is matched: by default its return loss, in positive dB.

    It is simulated, without the connector or the wave that a dish sends back, so cut the probe long and trim it. A
    feed's name is in wavelengths, and at another freq_mhz it is a feed of another size. For the same metal across a
    band, use PROBE_BAND.
    """
    return match_term(matching.ohms_of(*_probe_in(feed, freq_mhz, probe_m, from_back_m, wire_m)), term, line_ohm)


@cell_function(
    TOPIC,
    source=ON_TRIANGLES,
    example=(f'ROUND(PROBE_BAND({_EXAMPLE}, 1480, "swr"), 1)', "1.4"),
    check_arrays=_refuse_slow_ranges(1),
    at_mhz=replace(GLOSSARY["freq_mhz"], help="The frequency to give the match at."),
    term=_MATCH,
    **_ARGUMENTS,
)
def probe_band(
    feed: Given,
    freq_mhz: float,
    probe_m: float,
    from_back_m: float,
    wire_m: float,
    at_mhz: float,
    term: str = "return_loss",
    line_ohm: float = 50,
) -> float:
    """The same as PROBE_MATCH, at another frequency than the one that the feed was named for. It keeps its size.

    at_mhz may be up to 20 % from freq_mhz. Within 5 %, a plain can's match is interpolated between five solutions
    wherever that is safe. Every other cell needs a solution of its own.
    """
    if abs(at_mhz / freq_mhz - 1) > _WIDEST_BAND + 1e-9:
        raise InputError(
            f"at_mhz is {at_mhz:g}, but must be within {_WIDEST_BAND:.0%} of freq_mhz, {freq_mhz:g}. For a frequency "
            "that is further off, name the feed again at that one."
        )
    metal, probe = _probe_in(feed, freq_mhz, probe_m, from_back_m, wire_m)
    return match_term(matching.ohms_in_band(metal, probe, at_mhz / freq_mhz), term, line_ohm)


@cell_function(
    TOPIC,
    source=ON_TRIANGLES,
    example=('ROUND(BEST_PROBE("coffee can", 1296, 0.003), 3)', "0.054"),
    check_arrays=_refuse_slow_ranges(12),
    term=Choice("Which of its two measurements.", ("length", "from_back")),
    **_ARGUMENTS,
)
def best_probe(feed: Given, freq_mhz: float, wire_m: float, term: str = "length", line_ohm: float = 50) -> float:
    """The length of the probe that matches a round feed best, or its distance from the back, in metres.

    The search takes a few seconds, and serves both terms. It covers lengths from 0.15 to 0.33 wavelengths, within half
    a guide wavelength of the back. If the best has under 10 dB of return loss, or puts a quarter of the power into
    unwanted modes, it is refused, and the message says what would help.
    """
    metal, wavelength = _round_feed(feed), wavelength_m(freq_mhz)
    with at_frequency(freq_mhz) as show:
        return wavelength * getattr(probes.best_probe(metal, wire_m / wavelength, line_ohm, show), term)


@cell_function(
    TOPIC,
    source="xlfeed",
    example=(f"ROUND(PROBE_TOLERANCE({_EXAMPLE}), 3)", "0.001"),
    check_arrays=_refuse_slow_ranges(2),
    term=Choice("The probe's length, place or diameter (wire), or the guide's diameter.", (*Probe._fields, "diameter")),
    **_ARGUMENTS,
)
def probe_tolerance(
    feed: Given,
    freq_mhz: float,
    probe_m: float,
    from_back_m: float,
    wire_m: float,
    term: str = "length",
    line_ohm: float = 50,
) -> float:
    """How far one measurement may be out, in metres, before the probe's reflection coefficient moves by 0.05.

    That takes a perfect match to an SWR of 1.1. It is found from one small step, and is never given as more than 0.05
    wavelengths, or half of the probe's diameter for that.
    """
    metal, probe = _probe_in(feed, freq_mhz, probe_m, from_back_m, wire_m)
    return wavelength_m(freq_mhz) * matching.held_within(metal, probe, line_ohm, term)


@cell_function(
    TOPIC,
    source="xlfeed",
    example=(f"LEFT(PROBE_CHECK({_EXAMPLE}), 9)", "SIMULATED"),
    returns="text",
    **_ARGUMENTS,
)
def probe_check(
    feed: Given, freq_mhz: float, probe_m: float, from_back_m: float, wire_m: float, line_ohm: float = 50
) -> str:
    """A probe's match in words, with a warning if it is poor, or if the probe spoils the feed's pattern.

    Every other function takes a round feed's pattern from an ideal launch of the TE11 mode. A real probe launches TM01
    too, which reaches the mouth if the guide is wide or short. This compares the two patterns.
    """
    metal, probe = _probe_in(feed, freq_mhz, probe_m, from_back_m, wire_m)
    with at_frequency(freq_mhz) as show:
        return with_warnings(*probes.report(metal, probe, line_ohm, show))
