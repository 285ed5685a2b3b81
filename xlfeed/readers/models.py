"""Models: patterns that are given by a name instead of a file."""

from __future__ import annotations

import os
import re
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from xlfeed.errors import InputError
from xlfeed.physics.patterns.cosine import CosinePattern
from xlfeed.readers import feeds
from xlfeed.readers.cells import to_number
from xlfeed.readers.feeds import NAMED_FEEDS, is_feed, read_feed
from xlfeed.readers.file import read_file
from xlfeed.readers.reading import Reading
from xlfeed.readers.yagis import names
from xlfeed.readers.yagis.names import is_yagi, read_yagi

#: The names that a workbook's drop-down offers.
OFFERED = (*NAMED_FEEDS, "cantenna", "cos^2", "cos^4", "cos^8")
IN_MILLIMETRES = "In millimetres it is: "


def _word(text: str) -> str:
    return "".join(text.lower().split())


def is_model(text: str, folder: Path | None = None) -> bool:
    """Whether the text is meant as a model's name, sound or not, and not as the path of a file in `folder`."""
    if is_feed(text) or is_yagi(text):  # a file of the same name wins
        return not os.path.isfile((folder or Path()) / text)
    word = _word(text)
    return word == "cantenna" or (word.startswith("cos^") and not re.search(r"\.[a-z]+$", word))


class Simulated(NamedTuple):
    """The name of a feed or a Yagi, before it is known at which frequency it will be solved."""

    text: str

    @classmethod
    def named_by(cls, source: Any, folder: Path | None = None) -> Simulated | None:
        """None for any other pattern."""
        if not isinstance(source, str) or not (is_feed(source) or is_yagi(source)):
            return None
        return cls(source.strip()) if is_model(source.strip(), folder) else None

    @property
    def is_metal(self) -> bool:
        return is_yagi(self.text) or feeds.written(self.text).is_metal

    @property
    def mhz(self) -> float | None:
        return _stated_mhz(self.text)

    def as_metal(self, freq_mhz: float) -> str:
        """Its name as metal that is to be solved at this frequency."""
        return _as_metal(self.text, freq_mhz)

    def at(self, freq_mhz: float | None) -> str:
        """The name to solve: the same metal at this frequency, or a name in wavelengths as it is."""
        return self.as_metal(freq_mhz) if freq_mhz and self.is_metal else self.text

    def read_back(self, freq_mhz: float | None) -> str:
        """A sentence with a feed's sizes in millimetres. A Yagi's description has its own."""
        return "" if is_yagi(self.text) or not freq_mhz else f"{IN_MILLIMETRES}{self.as_metal(freq_mhz)}."


@lru_cache(maxsize=256)
def _stated_mhz(text: str) -> float | None:
    return names.stated_mhz(text) if is_yagi(text) else feeds.written(text).mhz


@lru_cache(maxsize=256)
def _as_metal(text: str, freq_mhz: float) -> str:
    if not is_yagi(text):
        return feeds.metal_name(text, freq_mhz)
    return text if _stated_mhz(text) == freq_mhz else names.name_of(names.stack_of(text, freq_mhz))


def read_model(text: str) -> Reading:
    if is_feed(text):
        return read_feed(text)
    if is_yagi(text):
        return read_yagi(text)
    word = _word(text)
    if word == "cantenna":
        return read_file(Path(__file__).with_name("cantenna.csv"), "")
    exponent = to_number(word.removeprefix("cos^"))
    if exponent is None or not 0 <= exponent <= 1e6:
        raise InputError(f'"{word}" is no model. Give cos^ and a number from 0 to 1,000,000, such as "cos^4".')
    return Reading(CosinePattern(exponent), f"The model cos^{exponent:g}, with no power behind it.")
