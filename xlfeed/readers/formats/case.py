"""What a format's reader finds in a file, and the number parsing that they share."""

from __future__ import annotations

import io
import re
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.patterns.sphere import rotated
from xlfeed.physics.units import Array
from xlfeed.readers.formats.samples import Samples
from xlfeed.readers.limits import MAX_ROWS, too_many_rows
from xlfeed.readers.text import refuse_long_table

# Fortran writes 1.0D-03, and leaves the letter out of 1.0-100.
_FORTRAN_EXPONENT = re.compile(rb"(?<=\d)[Dd](?=[-+]?\d)|(?<=\d)(?=[-+]\d{3}\b(?!\.))")
_LARGEST = 1e30
#: Megahertz in a hertz with each prefix.
MHZ = {"": 1e-6, "k": 1e-3, "m": 1.0, "g": 1e3}


class Case(NamedTuple):
    """One pattern in a file. `load` gives samples over directions, or a table's rows, and runs only if it is chosen."""

    what: str
    load: Callable[[], Samples | list[Any]]
    freq_mhz: float | None = None
    warning: str = ""
    #: The share of the accepted power that is radiated, if the file states it.
    radiation_eff: float | None = None


def number(text: str) -> float:
    return float(text.replace(",", "."))


def numbers(text: str, rows: int | None = None, **layout: Any) -> Array:
    """A block of numbers, with `layout` as for numpy's loadtxt. A ValueError means a damaged file."""
    if not text or text.isspace():
        raise ValueError("a table is empty")
    data = text.encode("latin-1", "replace")
    # Counting is left out where it would cost more than a false header can: the numbers of 20 MB of text.
    if len(data) > 20e6 or (rows or np.count_nonzero(np.frombuffer(data, np.uint8) == ord("\n"))) >= MAX_ROWS:
        refuse_long_table(text)
    try:
        block = np.loadtxt(io.BytesIO(data), ndmin=2, comments=None, **layout)
    except ValueError:
        mended = _FORTRAN_EXPONENT.sub(b"e", data.replace(b",", b"."))
        block = np.loadtxt(io.BytesIO(mended), ndmin=2, comments=None, **layout)
    if len(block) > MAX_ROWS:
        raise too_many_rows()
    if rows is not None and len(block) != rows:
        raise ValueError(f"{rows:,} rows are announced and {len(block):,} follow")
    return usable(block)


def usable(block: Array) -> Array:
    """The block, unless a row holds NaN, infinity or the like. That row is quoted, for the user to search for."""
    if -_LARGEST < block.min() <= block.max() < _LARGEST:
        return block
    is_usable = abs(block) < _LARGEST
    row, column = np.argwhere(~is_usable)[0]
    values = ", ".join(f"{value:g}" for value in block[row, :8])
    raise InputError(
        f"It has {block[row, column]:g} in place of a usable number, in row {row + 1:,} of a block of numbers "
        f"({values}). Put a number there, or export it again."
    )


def marked_lines(text: str, mark: str) -> tuple[list[str], list[slice]]:
    """The lines that hold a character which no number has, and where the text after each of them lies."""
    lines, edges, end = [], [], 0
    while (found := text.find(mark, end)) >= 0:
        start, end = text.rfind("\n", 0, found) + 1, text.find("\n", found) + 1 or len(text)
        lines.append(text[start:end].strip())
        edges += [start, end]
        if len(lines) > 100_000:
            raise ValueError("it has more headings than numbers")
    return lines, list(map(slice, edges[1::2], [*edges[2::2], len(text)]))


def complex_pair(block: Array, first: int) -> tuple[Array, Array]:
    one, two = np.ascontiguousarray(block[:, first : first + 4]).view(complex).T
    return one, two


def phasor(size: Array, phase_deg: Array) -> Array:
    # Files give phases to five or six digits, which single precision holds, and its sines are ten times as quick.
    phase = np.radians(phase_deg).astype(np.float32)
    parts = np.empty((len(size), 2))
    np.multiply(size, np.cos(phase), parts[:, 0])
    np.multiply(size, np.sin(phase), parts[:, 1])
    return parts.view(complex)[:, 0]


def from_ludwig_3(x: Array, y: Array, phi_deg: Array) -> tuple[Array, Array]:
    return rotated(x, y, np.radians(phi_deg))


def from_circular(right: Array, left: Array) -> tuple[Array, Array]:
    return (right + left) / np.sqrt(2), (right - left) / (1j * np.sqrt(2))
