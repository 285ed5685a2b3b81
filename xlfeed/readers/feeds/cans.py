"""Cans, chokes and round horns: their limits, in wavelengths, and what is said of them."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any

from xlfeed.errors import InputError
from xlfeed.physics.waves.round.feeds import PROBE, TE11_CUT_OFF, TM01_CUT_OFF, TM11_CUT_OFF, Feed
from xlfeed.physics.waves.round.simulated import BUILDING_ERROR, MOST_SEGMENTS, sensitivity_of
from xlfeed.readers.feeds.kind import CHECK_THE_UNITS, LONGEST, Kind, Show, refuse_short_guide
from xlfeed.readers.usual import USUAL

WIDEST, THICKEST_WALL, NARROWEST_GROOVE = 12, 0.25, 0.02
MOST_RINGS = 8
#: Nearer to cut-off than this, so little leaves the guide that its pattern cannot be converged.
NARROWEST_GUIDE = 0.59
#: A building error that changes the efficiency by more than this draws a warning. The named feeds stay under 0.01.
_CRITICAL_CHANGE = 0.03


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
    refuse_short_guide(feed.length, show)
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


def _sound(dimensions: dict[str, Any], show: Show) -> Feed:
    if (rings := dimensions.get("rings")) is not None:
        if rings not in range(1, MOST_RINGS + 1):
            raise InputError(f"rings is {rings:g}, but must be a whole number from 1 to {MOST_RINGS}.")
        dimensions = dimensions | {"rings": int(rings)}
    if dimensions.get("mouth") == 0:
        raise InputError("The horn's mouth is 0. Give its inside diameter.")
    feed = Feed(**dimensions)
    length = max(0.0, -feed.setback) - feed.back
    if length > LONGEST or feed.outside > WIDEST:
        raise InputError(
            f"The feed is {show(length)} long and {show(feed.outside)} wide, but can be solved only up to "
            f"{show(LONGEST)} by {show(WIDEST)}. {CHECK_THE_UNITS}"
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
    return feed


@lru_cache(maxsize=1024)
def _segments_in(feed: Feed) -> int:
    return len(feed.mesh().start)


def _depends_on_probe(feed: Feed) -> bool:
    # What the probe puts into the TM11 mode dies away along the guide, by this many nepers a wavelength.
    decay = 2 * math.pi * math.sqrt((TM11_CUT_OFF / feed.diameter) ** 2 - 1)
    return decay * (feed.length - PROBE) < 3


def _reservation(feed: Feed) -> str:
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


def if_critical(feed: Feed) -> tuple[str, ...]:
    if (change := sensitivity_of(feed)) <= _CRITICAL_CHANGE:
        return ()
    return (
        f"This feed is critical to build: {BUILDING_ERROR:.0%} in size or frequency changes its efficiency by up to "
        f"{change:.2f}. Sweep its dimensions in FeedDesign, and build where the curve is flat.",
    )


def _described(feed: Feed) -> str:
    said = (
        "Its origin is the mouth's centre. The launch is ideal: the probe's asymmetry, the match, polariser and loss "
        "are left out."
    )
    if TM01_CUT_OFF < feed.diameter <= 1.1 * TM01_CUT_OFF:
        said += " A real probe can also launch some TM01 in this guide."
    return said


def _kind(example: str, **own_keys: float | None) -> Kind:
    keys = {"diameter": None, "length": None, **own_keys, "wall": 0}
    return Kind(keys, example, _sound, _described, _doubts, _reservation)


CAN = _kind("can diameter=0.71 length=1.5")
CHOKE = _kind(
    "choke diameter=0.77 length=1.5 width=0.5 depth=0.5 setback=0.1", width=None, depth=None, setback=None, rings=1
)
HORN = _kind("horn diameter=0.71 length=1.5 mouth=1.31 flare=0.52 phasing=1.31", mouth=None, flare=None, phasing=0)
