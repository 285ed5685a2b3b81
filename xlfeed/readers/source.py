"""From whatever was given as a pattern to its reading, which is made once and kept."""

from __future__ import annotations

import marshal
import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.cosine import CosinePattern
from xlfeed.physics.methods.precise import remembered
from xlfeed.readers.cells import is_blank, to_number
from xlfeed.readers.file import read_file
from xlfeed.readers.paths import locate, split_options, states
from xlfeed.readers.reading import Reading
from xlfeed.readers.table import read_table

_readings: dict[Any, Reading] = {}


def _kept(key: Any, read: Callable[[], Reading]) -> Reading:
    return remembered(_readings, key, read, most=16)


def _model(text: str) -> Reading:
    exponent = to_number(text[4:])
    if exponent is None or not 0 <= exponent <= 1e6:
        raise InputError(f'"{text}" is no model. Give cos^ and a number from 0 to 1,000,000, such as "cos^4".')
    return Reading(CosinePattern(exponent), f"The model cos^{exponent:g}, with no power behind it.")


def _named(text: str, folder: Path | None) -> Reading:
    if (word := "".join(text.lower().split())).startswith("cos^") and not re.search(r"\.[a-z]+$", word):
        return _kept(word, lambda: _model(word))
    name, option = (str(Path(__file__).with_name("cantenna.csv")), "") if word == "cantenna" else split_options(text)
    path = locate(name, folder)
    key = os.path.abspath(path), option, *((each.st_mtime_ns, each.st_ctime_ns, each.st_size) for each in states(path))
    return _kept(key, lambda: read_file(path, option))


def load(source: Any, folder: Path | None = None) -> Reading:
    """Read a table, a path or a model's name. A relative path starts at `folder`, or else the working directory."""
    if isinstance(source, str | os.PathLike) and not is_blank(source):
        return _named(os.fspath(source).strip(), folder)
    if isinstance(source, np.ndarray) and source.ndim == 2:
        source = source.tolist()
    if not isinstance(source, list | tuple):
        raise InputError('pattern is not a table. Give a range of angles and levels, a file\'s path, or "cos^4".')
    try:
        key = marshal.dumps(source, 2)  # quick, and tells 1.0 from True
    except ValueError:
        return read_table(source)
    return _kept(key, lambda: read_table(source))
