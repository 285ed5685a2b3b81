"""A number that is typed with its unit, such as "153 mm" or "1.42 GHz", in the unit that its input wants."""

from __future__ import annotations

import re
from typing import NamedTuple

from xlfeed.errors import InputError
from xlfeed.readers.cells import to_number


class Unit(NamedTuple):
    """A value in it, times `size` and plus `zero`, is in the first unit of its kind."""

    kind: str
    size: float = 1.0
    zero: float = 0.0


def _spelt(spellings: str, kind: str, size: float = 1.0, zero: float = 0.0) -> dict[str, Unit]:
    return dict.fromkeys(spellings.split(), Unit(kind, size, zero))


_LENGTH, _FREQUENCY, _TEMPERATURE = "a length", "a frequency", "a temperature"
_TIME, _FLUX, _ANGLE, _SHARE = "a time", "a flux", "an angle", "a share"
#: In lower case, and without spaces.
_UNITS = {
    **_spelt("m metre metres meter meters", _LENGTH),
    **_spelt("km", _LENGTH, 1000),
    **_spelt("cm centimetre centimetres centimeter centimeters", _LENGTH, 0.01),
    **_spelt("mm millimetre millimetres millimeter millimeters", _LENGTH, 0.001),
    **_spelt("um µm μm micron microns", _LENGTH, 1e-6),
    **_spelt("in in. inch inches \" ″ ” ''", _LENGTH, 0.0254),
    **_spelt("ft ft. foot feet ' ′ ’", _LENGTH, 0.3048),
    **_spelt("hz", _FREQUENCY),
    **_spelt("khz", _FREQUENCY, 1e3),
    **_spelt("mhz", _FREQUENCY, 1e6),
    **_spelt("ghz", _FREQUENCY, 1e9),
    **_spelt("k °k kelvin", _TEMPERATURE),
    **_spelt("c °c ℃ degc", _TEMPERATURE, zero=273.15),
    **_spelt("f °f ℉ degf", _TEMPERATURE, 5 / 9, 459.67 * 5 / 9),
    **_spelt("s sec second seconds", _TIME),
    **_spelt("ms", _TIME, 0.001),
    **_spelt("min minute minutes", _TIME, 60),
    **_spelt("h hr hour hours", _TIME, 3600),
    **_spelt("d day days", _TIME, 86_400),
    **_spelt("w watt watts", "a power"),
    **_spelt("mw", "a power", 0.001),
    **_spelt("kw", "a power", 1000),
    **_spelt("jy", _FLUX),
    **_spelt("kjy", _FLUX, 1000),
    **_spelt("sfu", _FLUX, 10_000),
    **_spelt("° º deg degree degrees", _ANGLE),
    **_spelt("rad radian radians", _ANGLE, 57.29577951308232),
    **_spelt("arcmin", _ANGLE, 1 / 60),
    **_spelt("% percent", _SHARE, 0.01),
    **_spelt("share", _SHARE),
    **_spelt("λ wl wavelength wavelengths", "a number of wavelengths"),
    **_spelt("g/m³ g/m3 g/m^3", "a density"),
    **_spelt("ω ohm ohms", "a resistance"),
    **_spelt("db", "a ratio in dB"),
    **_spelt("dbi", "a gain"),
    **_spelt("dbd", "a gain", zero=2.15),
    **_spelt("db/k", "a G/T"),
}
#: People write plain dB for these too.
_ALSO_IN_DB = ("dBi", "dB/K")
_WITH_UNIT = re.compile(r"\s*([+\-−–]?[\d.,]+(?:e[+-]?\d+)?)\s*([^\d\s.,].*?)\s*", re.I | re.S)


def _word(unit: str) -> str:
    return "".join(unit.lower().split())


def split_unit(text: str) -> tuple[str, str]:
    """The number as it is written, and its unit. Text that does not end in a known unit comes back whole."""
    found = _WITH_UNIT.fullmatch(text)
    if found and _word(found[2]) in _UNITS and to_number(found[1]) is not None:
        return found[1], found[2]
    return text, ""


def refuse_unsure_comma(name: str, quoted: str, digits: str) -> None:
    """Where values run into thousands, as MHz and millimetres do, the comma in 1,296 is no sure decimal point."""
    if re.fullmatch(r"\s*[1-9]\d{0,2},\d{3}\s*", digits):
        either = " or ".join(digits.strip().replace(",", mark) for mark in ("", "."))
        raise InputError(f"{name} is {quoted}, which may mean {either}. Write it in one of those ways.")


def is_rescaled(unit: str, wanted: str) -> bool:
    return bool(unit) and _UNITS[_word(unit)] != _UNITS.get(_word(wanted))


def size_in(unit: str, wanted: str) -> float | None:
    """How many of `wanted` one `unit` is, or None if it is no unit of that kind."""
    given, to = _UNITS.get(_word(unit)), _UNITS[wanted]
    return given.size / to.size if given and given.kind == to.kind else None


def converted(name: str, number: float, unit: str, wanted: str) -> float:
    """From a unit that `split_unit` found. `wanted` is empty for a plain number."""
    if _word(unit) == "db" and wanted in _ALSO_IN_DB:
        return number
    given, to = _UNITS[_word(unit)], _UNITS.get(_word(wanted))
    if to is None or to.kind != given.kind:
        remedy = f"{to.kind}. Give it in {wanted}" if to else "a plain number. Give it with no unit"
        raise InputError(f"{name} is {number:g} {unit}, which is {given.kind}, but it must be {remedy}.")
    # Twelve digits are kept, so that "153 mm" is exactly the 0.153 that could have been typed.
    return float(f"{(number * given.size + given.zero - to.zero) / to.size:.12g}")
