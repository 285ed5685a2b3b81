"""The names of feeds that are simulated from their dimensions.

A name is a kind and its dimensions. In wavelengths, as "can diameter=0.71 length=1.5", it scales with the frequency.
As "can mhz=1420.4 diameter=150mm length=280mm" it is metal, and keeps its size. Workbooks store both.
"""

from __future__ import annotations

import re
from functools import lru_cache, partial
from typing import Any

from xlfeed.errors import InputError
from xlfeed.physics.units import wavelength_m
from xlfeed.physics.waves.metal import Metal, pattern_of
from xlfeed.physics.waves.round.feeds import Feed
from xlfeed.readers.beam import misplaced_beam
from xlfeed.readers.feeds.cans import CAN, CHOKE, HORN, if_critical
from xlfeed.readers.feeds.helices import HELIX
from xlfeed.readers.feeds.kind import LONGEST, Show, at_frequency, in_wavelengths
from xlfeed.readers.feeds.pyramids import PYRAMID
from xlfeed.readers.feeds.writing import COUNTS, DIGITS, Written, as_metal, read_sizes
from xlfeed.readers.reading import Reading

KINDS = {"can": CAN, "choke": CHOKE, "horn": HORN, "pyramid": PYRAMID, "helix": HELIX}
#: Wade gives the chokes and the mouths. The guides' length, and some of their diameters, are our assumptions.
ROUND_FEEDS = {
    "coffee can": CAN.example,
    "VE4MA": CHOKE.example,
    "Super-VE4MA": "choke diameter=0.71 length=1.5 width=0.6 depth=0.45 setback=0.15",
    "Chaparral": "choke diameter=0.76 length=1.5 width=0.25 depth=0.2 setback=0.25 rings=3",
    "W2IMU": HORN.example,
    "W2IMU 1.22": "horn diameter=0.71 length=1.5 mouth=1.22 flare=0.44 phasing=0.9",
}
NAMED_FEEDS = ROUND_FEEDS | {"septum": "pyramid guide_h=0.63 guide_e=0.63 length=1.5"}
#: The dimensions by the names that users know, in metres, and by their keys in a name.
ROUND_TERMS = {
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
TERMS = {
    **ROUND_TERMS,
    **{f"{key}_m": key for key in ("guide_h", "guide_e", "mouth_h", "mouth_e", "flare")},
    "turns": "turns",
    **{f"{key}_m": key for key in ("pitch", "wire", "ground", "stub")},
}
_DIMENSIONED = re.compile(rf"\s*({'|'.join(KINDS)})\s+([a-z_]+\s*=.*)", re.I | re.S)


def _word(text: str) -> str:
    return re.sub(r"[\s_-]", "", text.lower()).replace(",", ".")


_BY_WORD = {_word(name): name for name in NAMED_FEEDS}


def named_feed(text: str) -> str | None:
    """The named feed that is meant, in any letter case and spacing."""
    return _BY_WORD.get(_word(text))


def is_feed(text: str) -> bool:
    return bool(named_feed(text) or _DIMENSIONED.fullmatch(text))


def _dimensions_of(metal: Metal) -> dict[str, float]:
    return {key: round(getattr(metal, key), DIGITS) + 0.0 for key in KINDS[metal.kind].keys}


def name_of(metal: Metal) -> str:
    """It leaves out what is at its default, but for an open guide's flare of 0, which tells a reader what it is."""
    defaults = KINDS[metal.kind].keys
    shown = {key: value for key, value in _dimensions_of(metal).items() if value != defaults[key] or key == "flare"}
    return " ".join([metal.kind, *(f"{key}={value:g}" for key, value in shown.items())])


def built(kind: str, show: Show = in_wavelengths, **dimensions: float) -> Metal:
    """A sound feed of this kind, with its dimensions rounded as its name gives them."""
    values: dict[str, Any] = {**KINDS[kind].keys, **dimensions}  # those that are left out have their defaults
    return KINDS[kind].sound({key: round(value, DIGITS) for key, value in values.items()}, show)


def with_dimension(metal: Metal, key: str, value: float) -> Metal:
    """A sound feed that differs in this alone. An open guide's mouth follows its sides."""
    dimensions = _dimensions_of(metal)
    if metal.kind == "pyramid" and not dimensions["flare"]:
        dimensions |= {"mouth_h": 0, "mouth_e": 0}
    return built(metal.kind, in_wavelengths, **dimensions | {key: value})


def built_in_metres(kind: str, freq_mhz: float, **metres: float) -> Metal:
    """The same, from sizes in metres. A refusal gives them in millimetres."""
    sizes = {key: size if key in COUNTS else size / wavelength_m(freq_mhz) for key, size in metres.items()}
    with at_frequency(freq_mhz) as show:
        return built(kind, show, **sizes)


@lru_cache(maxsize=1024)
def written(text: str) -> Written:
    """What a name says, which `is_feed` must have recognised. It may yet be no sound feed."""
    found = _DIMENSIONED.fullmatch(NAMED_FEEDS.get(named_feed(text) or "", text))
    assert found
    return read_sizes(found[1].lower(), KINDS[found[1].lower()], found[2])


def metal_name(text: str, freq_mhz: float) -> str:
    """The same feed's name in millimetres, for this frequency."""
    sizes = written(text)
    return as_metal(sizes, KINDS[sizes.kind], freq_mhz)


@lru_cache(maxsize=1024)
def feed_of(text: str) -> Metal:
    """The feed that a name stands for, at its own mhz. It is not solved."""
    kind, sizes, has_units, mhz = written(text)
    if not has_units:
        try:
            return built(kind, in_wavelengths, **sizes)
        except InputError as error:
            if sizes.get("length", sizes.get("ground", 0)) <= LONGEST:
                raise
            raise InputError(f"{error} If the sizes are in millimetres, give each its unit, as in 150mm.") from None
    if mhz is None:
        raise InputError(
            f"The {kind}'s sizes have units, but there is no frequency here at which to solve it. Give one in its "
            f'name, as in "{kind} mhz=1420.4 ...".'
        )
    return built_in_metres(kind, mhz, **sizes)


def reservation(metal: Metal) -> str:
    return KINDS[metal.kind].reservation(metal)


def read_feed(text: str) -> Reading:
    metal, name, mhz = feed_of(text), named_feed(text), written(text).mhz
    kind, pattern = KINDS[metal.kind], pattern_of(metal)
    what = f"{name}, a {name_of(metal)}" if name else name_of(metal)
    at = f" at {mhz:.9g} MHz" if mhz else ""
    description = f"SIMULATED in full wave{at}: {what}, in wavelengths. {kind.described(metal)}"
    if isinstance(metal, Feed):
        return Reading(pattern, description, kind.doubts(metal), mhz, slow_warnings=partial(if_critical, metal))
    off_axis = misplaced_beam(pattern, lambda angle: "These dimensions give no beam along the axis: check them.")
    return Reading(pattern, description, (*kind.doubts(metal), *off_axis), mhz)
