"""Models: patterns that are given by a name instead of a file."""

from __future__ import annotations

import os
import re
from pathlib import Path

from xlfeed.errors import InputError
from xlfeed.physics.patterns.cosine import CosinePattern
from xlfeed.readers.cells import to_number
from xlfeed.readers.feeds import NAMED_FEEDS, is_feed, read_feed
from xlfeed.readers.file import read_file
from xlfeed.readers.reading import Reading
from xlfeed.readers.yagis.names import is_yagi, read_yagi

#: The names that a workbook's drop-down offers.
OFFERED = (*NAMED_FEEDS, "cantenna", "cos^2", "cos^4", "cos^8")


def _word(text: str) -> str:
    return "".join(text.lower().split())


def is_model(text: str, folder: Path | None = None) -> bool:
    """Whether the text is meant as a model's name, sound or not, and not as the path of a file in `folder`."""
    if is_feed(text) or is_yagi(text):  # a file of the same name wins
        return not os.path.isfile((folder or Path()) / text)
    word = _word(text)
    return word == "cantenna" or (word.startswith("cos^") and not re.search(r"\.[a-z]+$", word))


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
