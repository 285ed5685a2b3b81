"""From whatever was given as a pattern to its reading, which is made once and kept."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.cache import Cache
from xlfeed.readers.cells import CellError, is_blank, table_key
from xlfeed.readers.feeds import KINDS
from xlfeed.readers.file import read_cells, read_file
from xlfeed.readers.models import Simulated, is_model, read_model
from xlfeed.readers.paths import file_key, locate, split_options
from xlfeed.readers.reading import Reading
from xlfeed.readers.tables.layout import refuse_too_long


def _rows_in(key: Any, kept: Reading | str) -> int:
    """About how much memory it holds, in rows of a table."""
    if isinstance(kept, str):
        return len(key) // 25
    return len(kept.pattern.knots) + len(key) // 100 + 20_000 * (kept.pattern.lopsided is not None)


#: Readings, and the messages of refusals.
_readings: Cache[Reading | str] = Cache(most=256, most_size=1_500_000, size_of=_rows_in)


def _kept(key: Any, read: Callable[[], Reading]) -> Reading:
    def reading_or_refusal() -> Reading | str:
        try:
            return read()
        except InputError as error:
            if isinstance(error.__cause__, OSError):  # a file that is locked now may be free in a moment
                raise
            return str(error)

    found = _readings.get(key, reading_or_refusal)
    if isinstance(found, str):
        raise InputError(found)
    return found


def load_model(name: str) -> Reading:
    return _kept(name.lower(), lambda: read_model(name))


def _named(text: str, folder: Path | None) -> Reading:
    if is_model(text, folder):
        return load_model(text)
    name, option = split_options(text)
    if (kind := KINDS.get(name.lower())) and not os.path.isfile((folder or Path()) / name):
        raise InputError(
            f'"{name}" is a kind of feed, and needs its sizes. Type them into FeedDesign and copy the name that it '
            f'makes, such as "{kind.example}".'
        )
    path = locate(name, folder)
    return _kept(file_key(path, option), lambda: read_file(path, option))


def load(source: Any, folder: Path | None = None, freq_mhz: float | None = None) -> Reading:
    """Read a table, a path or a model's name. A relative path starts at `folder`, or else the working directory.

    A name that is metal is solved at `freq_mhz`, or else at its own.
    """
    if freq_mhz and (name := Simulated.named_by(source, folder)):
        return load_model(name.at(freq_mhz))
    if isinstance(source, str | os.PathLike) and not is_blank(source):
        return _named(os.fspath(source).strip(), folder)
    if isinstance(source, CellError):
        raise source.refusal("pattern")
    if not isinstance(source, list | tuple) and not (isinstance(source, np.ndarray) and source.ndim == 2):
        raise InputError('pattern is not a table. Give a range of angles and levels, a file\'s path, or "cos^4".')
    refuse_too_long(source)
    if isinstance(source, np.ndarray):
        source = source.tolist()
    if (key := table_key(source)) is None:
        return read_cells(source)
    return _kept(key, lambda: read_cells(source))
