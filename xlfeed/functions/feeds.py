"""Feeds from their dimensions."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from xlfeed import readers
from xlfeed.errors import InputError
from xlfeed.functions.registry import cell_function
from xlfeed.physics.units import wavelength_m
from xlfeed.physics.waves.metal import Metal
from xlfeed.physics.waves.surface.helix import Helix
from xlfeed.readers import feeds
from xlfeed.readers.arguments import PATTERN_HELP, Choice, Deferred, Number
from xlfeed.readers.feeds.cans import MOST_RINGS
from xlfeed.readers.feeds.helices import FEWEST_TURNS, MOST_TURNS
from xlfeed.readers.models import is_model

TOPIC = "Feeds from dimensions"
_SOURCE = "The moment method on a body of revolution, after Mautz and Harrington; the kinds of feed are Wade's"
ON_TRIANGLES = "The moment method on triangles, after Rao, Wilton and Glisson"


def length_of(text: str, low: float = 0) -> Number:
    return Number(text, low, 10_000, "m")


_DIAMETER, _LENGTH = (
    length_of("The guide's inside diameter."),
    length_of("The guide's inside length, from its closed back."),
)
_WALL = length_of("The thickness of all the metal; 0 for thin sheet.")


def _model(kind: str, freq_mhz: float, **metres: float) -> str:
    return feeds.name_of(feeds.built_in_metres(kind, freq_mhz, **metres))


@cell_function(
    TOPIC,
    source=_SOURCE,
    example=("CAN_FEED(1420, 0.15, 0.3)", "can diameter=0.7105 length=1.421"),
    returns="text",
    diameter_m=_DIAMETER,
    length_m=_LENGTH,
    wall_m=_WALL,
)
def can_feed(freq_mhz: float, diameter_m: float, length_m: float, wall_m: float = 0.0) -> str:
    """The name of an open round guide with a closed back, to use as a pattern. It is simulated in full wave.

    The name holds the dimensions in wavelengths, so at another frequency it stands for a scaled feed. A name
    [in millimetres](../feeds.md#your-own) keeps its size. The pattern's origin is the centre of the mouth.
    """
    return _model("can", freq_mhz, diameter=diameter_m, length=length_m, wall=wall_m)


@cell_function(
    TOPIC,
    source=_SOURCE,
    example=("ROUND(APERTURE_EFF(CHOKE_FEED(299.792458, 0.77, 1.5, 0.5, 0.5, 0.1), 0.362), 3)", "0.760"),
    returns="text",
    diameter_m=_DIAMETER,
    length_m=_LENGTH,
    ring_width_m=length_of("The clear width of each groove."),
    ring_depth_m=length_of("The depth of each groove; 0 makes a flat flange."),
    setback_m=length_of("How far the rings' lips lie behind the mouth; negative is ahead of it.", -10_000),
    rings=Number("How many grooves there are.", 0, MOST_RINGS, zero_is_blank=True, whole=True),
    wall_m=_WALL,
)
def choke_feed(
    freq_mhz: float,
    diameter_m: float,
    length_m: float,
    ring_width_m: float,
    ring_depth_m: float,
    setback_m: float,
    rings: float = 1,
    wall_m: float = 0.0,
) -> str:
    """The name of a can with choke rings round it, such as a VE4MA or a Chaparral, to use as a pattern."""
    choke = {"width": ring_width_m, "depth": ring_depth_m, "setback": setback_m, "rings": rings}
    return _model("choke", freq_mhz, diameter=diameter_m, length=length_m, wall=wall_m, **choke)


@cell_function(
    TOPIC,
    source=_SOURCE,
    example=("ROUND(APERTURE_EFF(HORN_FEED(299.792458, 0.71, 1.5, 1.31, 0.52, 1.31), 0.561), 3)", "0.773"),
    returns="text",
    guide_m=_DIAMETER,
    guide_length_m=_LENGTH,
    mouth_m=length_of("The mouth's inside diameter."),
    flare_length_m=length_of("The cone's length, along the axis."),
    phasing_length_m=length_of("The length of a straight section after the cone."),
    wall_m=_WALL,
)
def horn_feed(
    freq_mhz: float,
    guide_m: float,
    guide_length_m: float,
    mouth_m: float,
    flare_length_m: float,
    phasing_length_m: float = 0.0,
    wall_m: float = 0.0,
) -> str:
    """The name of a cone on a round guide, to use as a pattern. With a phasing section it is a W2IMU dual-mode horn."""
    horn = {"mouth": mouth_m, "flare": flare_length_m, "phasing": phasing_length_m}
    return _model("horn", freq_mhz, diameter=guide_m, length=guide_length_m, wall=wall_m, **horn)


@cell_function(
    TOPIC,
    source=ON_TRIANGLES,
    example=("ROUND(DIRECTIVITY_DB(PYRAMID_FEED(1420, 0.165, 0.105, 0.24, 0.75, 0.6, 0.7)), 1)", "18.6"),
    returns="text",
    guide_h_m=length_of("The guide's inside size across the probe, which is usually its broad side."),
    guide_e_m=length_of("The guide's inside size along the probe."),
    length_m=_LENGTH,
    mouth_h_m=length_of("The mouth's inside size across the probe."),
    mouth_e_m=length_of("The mouth's inside size along the probe."),
    flare_m=length_of("The flare's length along the axis, and not along its sloping side; 0 for an open guide."),
)
def pyramid_feed(
    freq_mhz: float,
    guide_h_m: float,
    guide_e_m: float,
    length_m: float,
    mouth_h_m: float,
    mouth_e_m: float,
    flare_m: float,
) -> str:
    """The name of a pyramidal horn on a rectangular guide, to use as a pattern. It is simulated in full wave.

    With no flare it is an open guide, and its mouth must be 0 or the same as the guide. Its walls are thin. The
    pattern's origin is the centre of the mouth.
    """
    guide = {"guide_h": guide_h_m, "guide_e": guide_e_m, "length": length_m}
    return _model("pyramid", freq_mhz, **guide, mouth_h=mouth_h_m, mouth_e=mouth_e_m, flare=flare_m)


@cell_function(
    TOPIC,
    source=ON_TRIANGLES,
    example=("ROUND(DIRECTIVITY_DB(HELIX_FEED(299.792458, 0.3183, 0.23, 3, 0.01, 0.8)), 1)", "9.0"),
    returns="text",
    diameter_m=length_of("The coil's diameter, between the wire's centres."),
    pitch_m=length_of("The distance along the axis from one turn to the next."),
    turns=Number("How many turns there are. It need not be whole.", FEWEST_TURNS, MOST_TURNS),
    wire_m=length_of("The wire's diameter."),
    ground_m=length_of("The diameter of the round plate that it stands on."),
    stub_m=Number(
        f"How far above the plate the coil starts; by default {Helix.stub} wavelengths.",
        0,
        10_000,
        "m",
        zero_is_blank=True,
    ),
)
def helix_feed(
    freq_mhz: float,
    diameter_m: float,
    pitch_m: float,
    turns: float,
    wire_m: float,
    ground_m: float,
    stub_m: float | None = None,
) -> str:
    """The name of a helix over a round plate, to use as a pattern. It is simulated in full wave.

    The pattern's origin is the centre of the plate. Its match is not given, since that depends on how the first
    quarter turn is bent.
    """
    coil = {"diameter": diameter_m, "pitch": pitch_m, "turns": turns, "wire": wire_m}
    return _model("helix", freq_mhz, **coil, ground=ground_m, stub=stub_m or Helix.stub * wavelength_m(freq_mhz))


def metal_of(pattern: tuple[Any, Path | None]) -> Metal | None:
    """A simulated feed's dimensions, without solving it. Any other pattern has none, but must be sound."""
    source, folder = pattern
    if isinstance(source, str) and is_model(source.strip(), folder) and feeds.is_feed(source):
        return feeds.feed_of(source.strip())
    return readers.load(source, folder).pattern.metal


_NO_METAL = 'This pattern has no dimensions. Give a named feed, such as "VE4MA", or a name from CAN_FEED or its like.'
_TERMS = {"outside_m": "outside", **feeds.TERMS}
#: Excel's help for an argument has room for no more than these.
_OF_ROUND_FEEDS = ("outside_m", *feeds.ROUND_TERMS)


@cell_function(
    TOPIC,
    source="xlfeed",
    example=('FEED_SIZE("VE4MA", 299.792458)', "1.770"),
    pattern=Deferred(PATTERN_HELP),
    term=Choice("Which size; or any of PYRAMID_FEED's or HELIX_FEED's.", _OF_ROUND_FEEDS, unlisted=tuple(_TERMS)),
)
def feed_size(pattern: tuple[Any, Path | None], freq_mhz: float, term: str = "outside_m") -> float:
    """One dimension of a simulated feed at a frequency, in metres, or 0 if its kind has none.

    outside_m is the greatest diameter of its metal, which is its shadow on a dish; for a pyramid, it is that of a
    circle with the mouth's area. For a table, a file or cos^N it is 0, and the other terms are refused.

    A pyramid's and a helix's terms are the names of PYRAMID_FEED's and HELIX_FEED's arguments, such as mouth_e_m.
    """
    if (feed := metal_of(pattern)) is None:
        if term == "outside_m":
            return 0.0
        raise InputError(_NO_METAL)
    size = getattr(feed, _TERMS[term], 0.0)
    return size if _TERMS[term] in feeds.COUNTS else size * wavelength_m(freq_mhz)


@cell_function(
    TOPIC,
    source="xlfeed",
    example=('INDEX(FEED_OUTLINE("coffee can", 299.792458), 3, 2)', "0.355"),
    returns="table",
    pattern=Deferred('A named feed, such as "VE4MA", or a name from CAN_FEED or its like.'),
)
def feed_outline(pattern: tuple[Any, Path | None], freq_mhz: float) -> list[list[Any]]:
    """Half of a section through a simulated feed, as one line for a chart: metres ahead of the mouth, and radius.

    A pyramid's line runs in along its H plane and out along its E plane. A helix is seen whole, from the side, so half
    of its radii are negative.
    """
    if (feed := metal_of(pattern)) is None:
        raise InputError(_NO_METAL)
    wavelength = wavelength_m(freq_mhz)
    return [[along * wavelength, radius * wavelength] for radius, along in feed.stroke()]
