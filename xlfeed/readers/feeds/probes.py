"""A probe in a round feed: which can be solved, in wavelengths, and what is said of one."""

from __future__ import annotations

import math

from xlfeed.errors import InputError
from xlfeed.physics.units import to_db
from xlfeed.physics.waves.round.feeds import TM01_CUT_OFF, Feed
from xlfeed.physics.waves.surface import matching, search
from xlfeed.physics.waves.surface.probe import Probe
from xlfeed.readers.feeds.kind import Show
from xlfeed.readers.feeds.triangles import refuse_many_unknowns, unknowns_with_probe

_THINNEST, _THICKEST, _SHORTEST, _LONGEST = 0.001, 0.05, 0.05, 0.5
#: It fits in any guide.
USUAL_PROBE = Probe(0.23, 0.25, 0.013)
#: A probe with less return loss than this, which is an SWR of about 2, is not matched.
MATCHED_DB = 10
#: What is left of a perfect match after the 5 Ω or so by which two simulations may differ.
_SURE_DB = 25
#: Shares of the power that may miss the ideal pattern: without a warning, and in a probe that is offered as the best.
_STRAY_DOUBTED, _STRAY_REFUSED = 0.01, 0.25
_NARROWER_GUIDE = "Make the guide narrower: {} is usual."
#: In a narrower guide than this, an error of 0.3 % in the diameter can spoil the match.
_NEAR_CUT_OFF = 0.63
_WIDER_GUIDE = "The guide is so near its cut-off that the match hangs on its exact size. Make it wider: {} is usual."
LEFT_OUT = (
    "The connector and the wave that a dish sends back are left out, and the match is not in G/T. Cut the probe long, "
    "and trim it while you measure."
)


def return_loss_db(ohms: complex, line_ohm: float) -> float:
    return -to_db(abs(matching.reflection(ohms, line_ohm)) ** 2)


def refuse_unsound(feed: Feed, probe: Probe, show: Show) -> None:
    if not _THINNEST <= probe.wire <= _THICKEST:
        raise InputError(
            f"The probe is {show(probe.wire)} thick, but can be solved only from {show(_THINNEST)} to "
            f"{show(_THICKEST)}. Give its diameter, and check the unit."
        )
    shortest = max(_SHORTEST, 2 * probe.wire)
    if not shortest <= probe.length <= _LONGEST:
        raise InputError(
            f"The probe is {show(probe.length)} long, but must be from {show(shortest)} to {show(_LONGEST)}. Measure "
            f"it from the wall, and check the unit: about {show(0.23)} is usual."
        )
    clearance = 0.02 + probe.wire
    if not clearance <= probe.from_back <= feed.length - clearance:
        raise InputError(
            f"The probe is {show(probe.from_back)} from the back, in a guide {show(feed.length)} long. To stand on its "
            f"wall it must be from {show(clearance)} to {show(feed.length - clearance)}. Check the unit."
        )
    advice = "Give it a smaller horn or a shorter guide."
    if feed.wall or feed.rings:
        advice = (
            "Try it with a wall of 0, which moves the match by a few ohms. Or give it fewer rings or a smaller horn."
        )
    fault = f"This {feed.kind} is too large to solve with a probe"
    refuse_many_unknowns(unknowns_with_probe(feed, probe), fault, advice)


def _match(ohms: complex, line_ohm: float) -> str:
    impedance = f"{ohms.real:.0f} {'−' if round(ohms.imag) < 0 else '+'} {abs(ohms.imag):.0f}j Ω"
    return f"{impedance}, which is a return loss of {return_loss_db(ohms, line_ohm):.1f} dB on {line_ohm:g} Ω"


def _what_would_help(feed: Feed, line_ohm: float, show: Show) -> str:
    if not 30 <= line_ohm <= 100:
        return "A probe suits a line of 50 or 75 Ω. Check line_ohm, or use a transformer."
    if feed.diameter > TM01_CUT_OFF:
        return _NARROWER_GUIDE.format(show(0.71))
    if feed.diameter < _NEAR_CUT_OFF:
        return _WIDER_GUIDE.format(show(0.71))
    return f"Make the guide {show(0.25)} longer, which turns the wave that its mouth sends back, or add a tuning screw."


def best_probe(feed: Feed, wire: float, line_ohm: float, show: Show) -> Probe:
    """It is refused if even the best is no match, or feeds the wrong mode."""
    refuse_unsound(feed, USUAL_PROBE._replace(wire=wire), show)
    probe = search.best_probe(feed, wire, line_ohm)
    ohms, found = matching.ohms_of(feed, probe), f"{show(probe.length)} long and {show(probe.from_back)} from the back"
    if return_loss_db(ohms, line_ohm) < MATCHED_DB:
        raise InputError(
            f"No probe matches this feed. The best, {found}, has {_match(ohms, line_ohm)}. "
            f"{_what_would_help(feed, line_ohm, show)}"
        )
    if (stray := matching.departure(feed, probe).stray) > _STRAY_REFUSED:
        raise InputError(
            f"No probe is sound in this feed. The best match, {found}, puts {stray:.0%} of the power into unwanted "
            f"modes. {_remedy_for_stray(feed, show)}"
        )
    return probe


def _remedy_for_stray(feed: Feed, show: Show) -> str:
    if feed.diameter > TM01_CUT_OFF:
        return f"The guide carries TM01, being over {show(TM01_CUT_OFF)} across. {_NARROWER_GUIDE.format(show(0.71))}"
    return f"The guide is too short for TM01 to die away before its end. Make it longer: {show(1.5)} is ample."


def report(feed: Feed, probe: Probe, line_ohm: float, show: Show) -> tuple[str, list[str]]:
    """A description, and warnings."""
    ohms, (stray, lean) = matching.ohms_of(feed, probe), matching.departure(feed, probe)
    said, warnings = f"SIMULATED: the probe has {_match(ohms, line_ohm)}.", []
    if return_loss_db(ohms, line_ohm) > _SURE_DB:
        said += f" That is good to about 5 Ω, so count on no more than {_SURE_DB} dB."
    if return_loss_db(ohms, line_ohm) < MATCHED_DB:
        warnings.append("This probe is not matched. Ask for the best one, which also says if none will do.")
    if feed.diameter < _NEAR_CUT_OFF:
        warnings.append(_WIDER_GUIDE.format(show(0.71)))
    if stray > _STRAY_DOUBTED:
        warnings.append(
            f"With this probe, {stray:.0%} of the power misses the ideal pattern that gain and G/T are for, and the "
            f"beam leans by {math.degrees(lean):.0f}°. {_remedy_for_stray(feed, show)}"
        )
    else:
        said += f" Its pattern is within {_STRAY_DOUBTED:.0%} of the ideal one that gain and G/T are for."
        if feed.diameter > TM01_CUT_OFF:
            said += " But the guide carries TM01, so that can change quickly with its size or the frequency."
    return f"{said} {LEFT_OUT}", warnings
