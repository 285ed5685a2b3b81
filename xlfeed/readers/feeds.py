"""The names of feeds that are simulated from their dimensions, and the limits of what can be built and solved.

A name is a kind and its dimensions in wavelengths, such as "can diameter=0.71 length=1.5". Workbooks store it.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

from xlfeed.errors import InputError
from xlfeed.physics.waves.feeds import PROBE, TE11_CUT_OFF, TM01_CUT_OFF, TM11_CUT_OFF, Feed
from xlfeed.physics.waves.simulated import BUILDING_ERROR, MOST_SEGMENTS, pattern_of, sensitivity_of
from xlfeed.readers.cells import to_number
from xlfeed.readers.reading import Reading
from xlfeed.readers.usual import USUAL

#: Wade gives the chokes and the mouths. The guides' length, and some of their diameters, are our assumptions.
NAMED_FEEDS = {
    "coffee can": "can diameter=0.71 length=1.5",
    "VE4MA": "choke diameter=0.77 length=1.5 width=0.5 depth=0.5 setback=0.1",
    "Super-VE4MA": "choke diameter=0.71 length=1.5 width=0.6 depth=0.45 setback=0.15",
    "Chaparral": "choke diameter=0.76 length=1.5 width=0.25 depth=0.2 setback=0.25 rings=3",
    "W2IMU": "horn diameter=0.71 length=1.5 mouth=1.31 flare=0.52 phasing=1.31",
    "W2IMU 1.22": "horn diameter=0.71 length=1.5 mouth=1.22 flare=0.44 phasing=0.9",
}
#: Each kind's dimensions in the order that they are written, with a default for those that may be left out.
_KEYS: dict[str, dict[str, float | None]] = {
    "can": {"diameter": None, "length": None, "wall": 0},
    "choke": {"diameter": None, "length": None, "width": None, "depth": None, "setback": None, "rings": 1, "wall": 0},
    "horn": {"diameter": None, "length": None, "mouth": None, "flare": None, "phasing": 0, "wall": 0},
}
_EXAMPLES = {"can": "coffee can", "choke": "VE4MA", "horn": "W2IMU"}
_DIMENSIONED = re.compile(r"\s*(can|choke|horn)\s+([a-z]+\s*=.*)", re.I | re.S)
_DIGITS = 4

# The limits, in wavelengths
SHORTEST_GUIDE, LONGEST, WIDEST, THICKEST_WALL, NARROWEST_GROOVE = 0.5, 20, 12, 0.25, 0.02
MOST_RINGS = 8
#: Nearer to cut-off than this, so little leaves the guide that its pattern cannot be converged.
NARROWEST_GUIDE = 0.59
#: A building error that changes the efficiency by more than this draws a warning. The named feeds stay under 0.01.
_CRITICAL_CHANGE = 0.03
#: Puts a length in wavelengths into words.
Show = Callable[[float], str]


def _word(text: str) -> str:
    return re.sub(r"[\s_-]", "", text.lower()).replace(",", ".")


_BY_WORD = {_word(name): name for name in NAMED_FEEDS}


def named_feed(text: str) -> str | None:
    """The named feed that is meant, in any letter case and spacing."""
    return _BY_WORD.get(_word(text))


def is_feed(text: str) -> bool:
    return bool(named_feed(text) or _DIMENSIONED.fullmatch(text))


def name_of(feed: Feed) -> str:
    values = {key: round(getattr(feed, key), _DIGITS) + 0.0 for key in _KEYS[feed.kind]}
    return " ".join(
        [feed.kind, *(f"{key}={value:g}" for key, value in values.items() if value != _KEYS[feed.kind][key])]
    )


def _in_wavelengths(length: float) -> str:
    return f"{length:.4g} wavelengths"


def _check_guide(feed: Feed, show: Show) -> None:
    if feed.diameter < NARROWEST_GUIDE:
        raise InputError(
            f"The guide is {show(feed.diameter)} across, but is cut off below {show(TE11_CUT_OFF)}, and carries next "
            f"to nothing below {show(NARROWEST_GUIDE)}. Check the frequency and the units: {show(0.71)} is usual."
        )
    if feed.diameter >= TM11_CUT_OFF:
        raise InputError(
            f"The guide is {show(feed.diameter)} across. From {show(TM11_CUT_OFF)} it carries a second mode, and the "
            "pattern depends on the probe. Make it narrower, or flare it as a horn."
        )
    if feed.length < SHORTEST_GUIDE:
        raise InputError(
            f"The guide is {show(feed.length)} long. Under {show(SHORTEST_GUIDE)}, the pattern is the probe's more "
            "than the guide's. Make it longer."
        )
    if not 0 <= feed.wall <= THICKEST_WALL:
        raise InputError(
            f"The wall is {show(feed.wall)} thick, but must be from 0 to {show(THICKEST_WALL)}. Check its unit."
        )


def _check_choke(feed: Feed, show: Show) -> None:
    if feed.width < NARROWEST_GROOVE:
        fault = "so they touch or overlap" if feed.width <= 0 else "which is too narrow a groove to solve"
        raise InputError(
            f"The rings are {show(feed.width)} apart, {fault}. Check the unit, and give each groove a clear width of "
            f"{show(NARROWEST_GROOVE)} or more."
        )
    if feed.depth < 0:
        raise InputError(f"The rings are {show(feed.depth)} deep. Give 0 for a flat flange, or more.")
    if feed.floor > 0:
        raise InputError(
            f"The rings' floor would hang {show(feed.floor)} ahead of the mouth, off the pipe. Their lips can be no "
            "further ahead than they are deep: give a greater setback."
        )
    if feed.floor < feed.back:
        raise InputError(
            f"The rings' floor would hang {show(feed.back - feed.floor)} behind the back, off the pipe. Their setback "
            "and depth together must be no more than the guide's length."
        )


def _check_horn(feed: Feed, show: Show) -> None:
    if feed.mouth < feed.diameter:
        raise InputError(
            f"The mouth is {show(feed.mouth)} across, and the guide {show(feed.diameter)}. "
            "Give the guide first, then a wider mouth."
        )
    if min(feed.flare, feed.phasing) < 0:
        raise InputError("The flare and the phasing section cannot be shorter than 0. A flare of 0 is a step.")


def refuse_unsound(feed: Feed, show: Show = _in_wavelengths) -> None:
    """Refuse a feed that cannot be built, or cannot be solved in a few seconds."""
    length = max(0.0, -feed.setback) - feed.back
    if length > LONGEST or feed.outside > WIDEST:
        raise InputError(
            f"The feed is {show(length)} long and {show(feed.outside)} wide, but can be solved only up to "
            f"{show(LONGEST)} by {show(WIDEST)}. Check the frequency, and that no millimetres were typed as metres."
        )
    _check_guide(feed, show)
    if feed.rings:
        _check_choke(feed, show)
    if feed.mouth:
        _check_horn(feed, show)
    if (segments := _segments_in(feed)) > MOST_SEGMENTS:
        raise InputError(
            f"The feed needs {segments:,} segments, and the most that are solved is {MOST_SEGMENTS}. Give it a shorter "
            "guide, fewer or shallower rings, or a wall of 0."
        )


@lru_cache(maxsize=1024)
def _segments_in(feed: Feed) -> int:
    return len(feed.mesh().start)


def built(kind: str, show: Show = _in_wavelengths, **dimensions: float) -> Feed:
    """A sound feed of this kind, with its dimensions rounded as its name gives them."""
    rounded: dict[str, Any] = {key: round(value, _DIGITS) for key, value in dimensions.items()}
    if kind == "choke":
        if rounded["rings"] not in range(1, MOST_RINGS + 1):
            raise InputError(f"rings is {rounded['rings']:g}, but must be a whole number from 1 to {MOST_RINGS}.")
        rounded["rings"] = int(rounded["rings"])
    feed = Feed(**rounded)
    if feed.kind != kind:
        raise InputError("The horn's mouth is 0. Give its inside diameter.")
    refuse_unsound(feed, show)
    return feed


@lru_cache(maxsize=1024)
def feed_of(text: str) -> Feed:
    """The feed that a name stands for, which `is_feed` must have recognised. It is not solved."""
    found = _DIMENSIONED.fullmatch(NAMED_FEEDS.get(named_feed(text) or "", text))
    assert found
    kind, dimensions = found[1].lower(), {}
    advice = f'Write it in wavelengths, as in "{NAMED_FEEDS[_EXAMPLES[kind]]}".'
    for pair in re.sub(r"\s*=\s*", "=", found[2].lower()).split():
        key, _, value = pair.rstrip(",;").partition("=")
        if key not in _KEYS[kind]:
            raise InputError(f'A {kind} has no "{key}"; it has {", ".join(_KEYS[kind])}. {advice}')
        if key in dimensions:
            raise InputError(f"The {kind}'s {key} is given twice. {advice}")
        if (number := to_number(value)) is None or not math.isfinite(number):
            raise InputError(f'The {kind}\'s {key} is "{value}", which is not a number. {advice}')
        dimensions[key] = number
    values: dict[str, Any] = _KEYS[kind] | dimensions
    if missing := [key for key, value in values.items() if value is None]:
        raise InputError(f"The {kind} lacks its {' and '.join(missing)}. {advice}")
    return built(kind, **values)


def _depends_on_probe(feed: Feed) -> bool:
    # What the probe puts into the TM11 mode dies away along the guide, by this many nepers a wavelength.
    decay = 2 * math.pi * math.sqrt((TM11_CUT_OFF / feed.diameter) ** 2 - 1)
    return decay * (feed.length - PROBE) < 3


def reservation(feed: Feed) -> str:
    """In a few words, why the real feed may fall short of its simulation by more than a building error shows."""
    if feed.diameter > TM01_CUT_OFF:
        return "Past TM01's cut-off"
    if feed.diameter * (1 - BUILDING_ERROR) < NARROWEST_GUIDE:
        return "Almost cut off"
    return "Guide too short" if _depends_on_probe(feed) else ""


def _has_tiny_choke(feed: Feed) -> bool:
    (least_width, _), (least_depth, _) = USUAL["ring_width_mm"], USUAL["ring_depth_mm"]
    return least_width.is_broken_by(feed.width) and least_depth.is_broken_by(feed.depth)


def _doubts(feed: Feed) -> tuple[str, ...]:
    doubts = []
    if _has_tiny_choke(feed):
        doubts.append("The choke is too small to do anything. Were its sizes given in centimetres or inches?")
    if _depends_on_probe(feed):
        doubts.append("The guide is so short or wide that the pattern depends on the probe, here λ/4 from the back.")
    if feed.diameter > 1.1 * TM01_CUT_OFF:
        doubts.append(
            "The guide is well past the TM01 cut-off, and a real probe would launch that mode too, skewing the beam."
        )
    return tuple(doubts)


def _if_critical(feed: Feed) -> tuple[str, ...]:
    if (change := sensitivity_of(feed)) <= _CRITICAL_CHANGE:
        return ()
    return (
        f"This feed is critical to build: {BUILDING_ERROR:.0%} in size or frequency changes its efficiency by up to "
        f"{change:.2f}. Sweep its dimensions in FeedDesign, and build where the curve is flat.",
    )


def read_feed(text: str) -> Reading:
    feed, name = feed_of(text), named_feed(text)
    description = (
        f"SIMULATED in full wave: {f'{name}, a ' if name else ''}{name_of(feed)}, in wavelengths. Its origin is "
        "the mouth's centre. The launch is ideal: the probe's asymmetry, the match, polariser and loss are left out."
    )
    if TM01_CUT_OFF < feed.diameter <= 1.1 * TM01_CUT_OFF:
        description += " A real probe can also launch some TM01 in this guide."
    return Reading(pattern_of(feed), description, _doubts(feed), slow_warnings=partial(_if_critical, feed))
