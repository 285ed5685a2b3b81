"""Feeds from their dimensions."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from xlfeed import readers
from xlfeed.errors import InputError
from xlfeed.functions.registry import cell_function
from xlfeed.physics.units import wavelength_m
from xlfeed.physics.waves.feeds import Feed
from xlfeed.readers import feeds
from xlfeed.readers.arguments import Choice, Deferred, Number
from xlfeed.readers.models import is_model
from xlfeed.station.glossary import PATTERN_HELP

TOPIC = "Feeds from dimensions"
_SOURCE = "The moment method on a body of revolution, after Mautz and Harrington; the kinds of feed are Wade's"


def _length(text: str, low: float = 0) -> Number:
    return Number(text, low, 10_000, "m")


_DIAMETER, _LENGTH = (
    _length("The guide's inside diameter."),
    _length("The guide's inside length, from its closed back."),
)
_WALL = _length("The thickness of all the metal; 0 for thin sheet.")


def _model(kind: str, freq_mhz: float, rings: float | None = None, **metres: float) -> str:
    wavelength = wavelength_m(freq_mhz)

    def show(length: float) -> str:
        return f"{length * wavelength * 1000:,.{0 if abs(length) * wavelength >= 1 else 1}f} mm"

    dimensions = {key: value / wavelength for key, value in metres.items()}
    if rings is not None:
        dimensions["rings"] = rings
    try:
        return feeds.name_of(feeds.built(kind, show, **dimensions))
    except InputError as error:
        raise InputError(f"At {freq_mhz:g} MHz: {error}") from None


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

    The name holds the dimensions in wavelengths, so at another frequency it stands for a scaled feed. The pattern's
    origin is the centre of the mouth.
    """
    return _model("can", freq_mhz, diameter=diameter_m, length=length_m, wall=wall_m)


@cell_function(
    TOPIC,
    source=_SOURCE,
    example=("ROUND(APERTURE_EFF(CHOKE_FEED(299.792458, 0.77, 1.5, 0.5, 0.5, 0.1), 0.362), 3)", "0.760"),
    returns="text",
    diameter_m=_DIAMETER,
    length_m=_LENGTH,
    ring_width_m=_length("The clear width of each groove."),
    ring_depth_m=_length("The depth of each groove; 0 makes a flat flange."),
    setback_m=_length("How far the rings' lips lie behind the mouth; negative is ahead of it.", -10_000),
    rings=Number("How many grooves there are.", 0, feeds.MOST_RINGS, zero_is_blank=True, whole=True),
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
    choke = {"width": ring_width_m, "depth": ring_depth_m, "setback": setback_m}
    return _model("choke", freq_mhz, rings, diameter=diameter_m, length=length_m, wall=wall_m, **choke)


@cell_function(
    TOPIC,
    source=_SOURCE,
    example=("ROUND(APERTURE_EFF(HORN_FEED(299.792458, 0.71, 1.5, 1.31, 0.52, 1.31), 0.561), 3)", "0.773"),
    returns="text",
    guide_m=_DIAMETER,
    guide_length_m=_LENGTH,
    mouth_m=_length("The mouth's inside diameter."),
    flare_length_m=_length("The cone's length, along the axis."),
    phasing_length_m=_length("The length of a straight section after the cone."),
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
    return _model("horn", freq_mhz, None, diameter=guide_m, length=guide_length_m, wall=wall_m, **horn)


def _metal(pattern: tuple[Any, Path | None]) -> Feed | None:
    """A simulated feed's dimensions, without solving it. Any other pattern has none, but must be sound."""
    source, folder = pattern
    if isinstance(source, str) and is_model(source.strip(), folder) and feeds.is_feed(source):
        return feeds.feed_of(source.strip())
    return readers.load(source, folder).pattern.metal


_NO_METAL = 'This pattern has no dimensions. Give a named feed, such as "VE4MA", or a name from CAN_FEED or its like.'
_TERMS = {
    "outside_m": "outside",
    "diameter_m": "diameter",
    "length_m": "length",
    "wall_m": "wall",
    "rings": "rings",
    "ring_width_m": "width",
    "ring_depth_m": "depth",
    "setback_m": "setback",
    "mouth_m": "mouth",
    "flare_length_m": "flare",
    "phasing_length_m": "phasing",
}


@cell_function(
    TOPIC,
    source="xlfeed",
    example=('FEED_SIZE("VE4MA", 299.792458)', "1.770"),
    pattern=Deferred(PATTERN_HELP),
    term=Choice("Which dimension.", tuple(_TERMS)),
)
def feed_size(pattern: tuple[Any, Path | None], freq_mhz: float, term: str = "outside_m") -> float:
    """One dimension of a simulated feed at a frequency, in metres, or 0 if its kind has none.

    outside_m is the greatest diameter of its metal, which is its shadow on a dish. For a table, a file or cos^N that
    is 0, and the other terms are refused.
    """
    if (feed := _metal(pattern)) is None:
        if term == "outside_m":
            return 0.0
        raise InputError(_NO_METAL)
    return feed.rings if term == "rings" else getattr(feed, _TERMS[term]) * wavelength_m(freq_mhz)


@cell_function(
    TOPIC,
    source="xlfeed",
    example=('INDEX(FEED_OUTLINE("coffee can", 299.792458), 3, 2)', "0.355"),
    returns="table",
    pattern=Deferred('A named feed, such as "VE4MA", or a name from CAN_FEED, CHOKE_FEED or HORN_FEED.'),
)
def feed_outline(pattern: tuple[Any, Path | None], freq_mhz: float) -> list[list[Any]]:
    """Half of a section through a simulated feed, as one line for a chart: metres ahead of the mouth, and radius."""
    if (feed := _metal(pattern)) is None:
        raise InputError(_NO_METAL)
    wavelength = wavelength_m(freq_mhz)
    return [[along * wavelength, radius * wavelength] for radius, along in feed.stroke()]
