"""What a column's heading means: which column of a pattern it is, and its unit."""

from __future__ import annotations

import re
from typing import Any

#: The columns that a table may have.
NAMES = (
    "angle",
    "level",
    "loss",
    "phase",
    "left",
    "right",
    "RHCP",
    "LHCP",
    "E",
    "H",
    "E phase",
    "H phase",
    "45",
    "45 phase",
    "cross",
    "from",
    "to",
)

#: What the heading of a sector round the beam starts with.
AROUND = "around"
NOTES = re.compile(r"\s*(note|comment|remark|description)s?\s*", re.I)

# Units of linear levels
POWER_UNITS = ("linear", "lin", "power", "w", "mw", "uw", "nw", "watt", "watts")
FIELD_UNITS = ("field", "v/m", "mv/m", "uv/m")
VOLT_UNITS = ("v", "mv", "uv", "volt", "volts", "millivolts", "voltage")
_BARE_UNITS = "|".join(["db[a-z]{0,2}", *POWER_UNITS[3:], *FIELD_UNITS, *VOLT_UNITS])
_OTHER_UNITS = r"deg|degrees|rad|radians|m|metres|meters|ft|feet|%"
_UNIT = re.compile(rf"[(\[](.*?)[)\]]|(?:[ _,]in)?[ _,/]\s*({_OTHER_UNITS}|{_BARE_UNITS})$")
_ANGLE = re.compile(r"(offaxis|turntable|rotator)?(angle|theta|θ|deg|degrees|az|azimuth|bearing)(angle|offaxis)?")
_SCALED = r"(?:rel|relative|normali[sz]ed|measured)?"
_LEVEL = rf"{_SCALED}(?:level|amp|amplitude|gain|directivity|power|signal|mag|magnitude|pattern)"
_CO = r"co(?:pol|polar)?"
_PLANES = {
    "E": r"e(?:plane|cut)?|planee|phi=?0(?:deg)?",
    "H": r"h(?:plane|cut)?|planeh|phi=?90(?:deg)?",
    "45": r"(?:(?:phi=?)?45(?:deg)?|diagonal)(?:plane|cut)?|dplane",
    "left": "left",
    "right": "right",
    "RHCP": r"rhcp?|rcp|rh|righthand(?:ed)?(?:circular)?",
    "LHCP": r"lhcp?|lcp|lh|lefthand(?:ed)?(?:circular)?",
    "cross": r"cross(?:pol|polar)?|xpol(?:ar)?",
}


def _name(word: str) -> str | None:
    if word in ("from", "to", "phase"):
        return word
    if word in ("loss", "attenuation"):
        return "loss"
    if _ANGLE.fullmatch(word):
        return "angle"
    if word and re.fullmatch(f"(?:{_CO})?(?:{_LEVEL})?", word):
        return "level"
    for name, plane in _PLANES.items():
        if re.fullmatch(f"(?:{plane})(?:{_CO})?(?:{_LEVEL})?|{_LEVEL}(?:{plane})", word):
            return name
        if f"{name} phase" in NAMES and re.fullmatch(f"(?:{plane})(?:{_CO})?phase|phase(?:{plane})", word):
            return f"{name} phase"
    return None


def word_and_units(cell: Any) -> tuple[str, list[str]]:
    """A heading in lower case, without spaces, and apart from it whatever is in brackets or ends it as a unit."""
    text = (f"{cell:g}" if isinstance(cell, float) else str(cell).strip().lower()).replace("µ", "u").replace("μ", "u")
    if len(text) > 80:
        return "", []
    units = [(bracketed or bare).strip(" -") for bracketed, bare in _UNIT.findall(text)]
    return re.sub(r"[\s_°.-]", "", _UNIT.sub("", text)), units


def heading(cell: Any) -> tuple[str | None, str]:
    """The column that a heading names, or None, and its unit in lower case."""
    word, units = word_and_units(cell)
    unit = units[0] if units else ""
    if sector := re.match(rf"\s*{AROUND}\s*(\d+\.?\d*)", str(cell), re.I):
        return f"{AROUND} {float(sector[1]):g}", unit
    if re.fullmatch(_BARE_UNITS, word):  # the unit is the whole heading, as in dBm or mV
        return "level", unit or word
    return _name(word), unit


def is_unit(cell: Any) -> bool:
    """Whether it could stand in a row of units under the header. A dash is no unit."""
    unit = rf"[(\[].*[)\]]|°|deg\.|[-–—=_]+|µv|{_OTHER_UNITS}|{_BARE_UNITS}"
    return bool(re.fullmatch(rf"\s*({unit})\s*", str(cell), re.I))


def with_units(header: dict[int, Any], unit_row: dict[int, Any]) -> dict[int, Any]:
    """A header's cells by their columns, each with the unit that stands under it."""
    units = {place: str(cell).strip(" ()[]-–—=_") for place, cell in unit_row.items()}
    return {place: f"{cell} ({units[place]})" if units.get(place) else cell for place, cell in header.items()}
