"""The values that a station was given. One that is bad spoils only the results that read it."""

from __future__ import annotations

import difflib
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.units import wavelength_m
from xlfeed.readers.arguments import shown
from xlfeed.station.input_list import INPUTS, NEEDED

#: What else to do about an input that is needed and blank.
_OTHER_REMEDIES = {
    "t_receiver_k": " Or give noise_figure_db.",
    "diameter_m": ' For an offset dish give width_m, height_m and depth_m; for a Yagi or horn, antenna "direct".',
}


class _Refused(NamedTuple):
    """Stands in for a value that its rule refuses."""

    sentence: str


def unknown_name(what: str, name: Any, known: Collection[str]) -> str:
    """The sentence that refuses a name, and offers the nearest known one."""
    word = str(name).strip().lower()
    (nearest,) = difflib.get_close_matches(word, known, n=1, cutoff=0)
    return (
        f"A station has no {what} {shown(name)}. The nearest is {nearest}; udf_docs/functions/names.md lists them all."
    )


def _checked(name: str, value: Any, folder: Path | None) -> Any:
    if name not in INPUTS:
        hint = " For an elevation, give tilt_deg, which is 90 less it." * str(name).lower().startswith("elev")
        raise InputError(unknown_name("input", name, INPUTS) + hint)
    try:
        checked = INPUTS[name].rule.convert(name, value, False, None, folder)
    except InputError as error:
        return _Refused(str(error))
    return _Refused(f"{name} is a list. Give one value.") if isinstance(checked, np.ndarray) else checked


class Inputs:
    """Each input is an attribute: its checked value, or else its default. Reading a bad one raises InputError."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        """`values` are checked, and none is blank. Start from `NO_INPUTS.changed`."""
        self._values = values

    def changed(self, given: Mapping[str, Any], folder: Path | None = None) -> Inputs:
        """The same, with these values in place. A blank one clears its input. Only an unknown name is refused yet."""
        values = {**self._values, **{name: _checked(name, value, folder) for name, value in given.items()}}
        return Inputs({name: value for name, value in values.items() if value is not None})

    @classmethod
    def only(cls, given: Mapping[str, Any], folder: Path | None = None) -> Inputs:
        """Part of a station. No other input takes its default, which might not be the whole station's value."""
        withheld = "{} is withheld from this table of inputs. Give the whole table, which is station_inputs."
        return cls({name: _Refused(withheld.format(name)) for name in INPUTS}).changed(given, folder)

    def __getattr__(self, name: str) -> Any:
        if name not in INPUTS:
            raise AttributeError(name)
        value = self._values.get(name, INPUTS[name].default)
        if isinstance(value, _Refused):
            raise InputError(value.sentence)
        if value is NEEDED:
            remedy = f"Give {INPUTS[name].rule.allowed()}.{_OTHER_REMEDIES.get(name, '')}"
            raise InputError(f"{name} is not given. {remedy}")
        return value

    def value_or_none(self, name: str) -> Any:
        """The same as its attribute, but None for one that has no default and was not given."""
        return None if name not in self._values and INPUTS[name].default is NEEDED else getattr(self, name)

    @property
    def key(self) -> tuple[tuple[str, Any], ...]:
        """Equal for equal inputs, so that a cache can find them."""
        return tuple(self._values.items())

    def has(self, name: str) -> bool:
        """Whether it was given, as something other than its default."""
        return name in self._values and getattr(self, name) != INPUTS[name].default

    def why_unused(self, name: str) -> str:
        return next((reason.words for reason in INPUTS[name].unused if reason.holds(self)), "")

    def uses(self, name: str) -> bool:
        """Whether it was given, and nothing beats it."""
        return name in self._values and not self.why_unused(name) and self.has(name)

    @property
    def kind(self) -> str:
        """The input antenna; or if that is blank, the kind of dish whose size was given."""
        if self.antenna:
            return self.antenna
        is_offset = "width_m" in self._values or "height_m" in self._values
        if is_offset and "diameter_m" in self._values:
            raise InputError(
                "diameter_m is a prime-focus dish's size, and width_m and height_m are an offset dish's. Give one "
                'size, or say which counts: antenna is "dish" or "offset".'
            )
        return "offset" if is_offset else "dish"

    @property
    def metal_m(self) -> float:
        """The outside diameter of a model feed. Any other pattern has no metal."""
        metal = self.feed.pattern.metal
        return 0.0 if metal is None else metal.outside * wavelength_m(self.freq_mhz)


NO_INPUTS = Inputs({})
