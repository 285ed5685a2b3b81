"""Cell addresses such as B7, and rectangles of cells. Rows and columns count from 1."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator
from typing import NamedTuple

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
_CORNER = re.compile(r"\$?([A-Za-z]{0,3})\$?(\d*)")


class Place(NamedTuple):
    sheet: str
    row: int
    column: int

    @property
    def cell(self) -> str:
        return f"{letters(self.column)}{self.row}"

    def __str__(self) -> str:
        return f"{self.sheet if self.sheet.isidentifier() else quoted(self.sheet)}!{self.cell}"


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    @property
    def shape(self) -> tuple[int, int]:
        return self.bottom - self.top + 1, self.right - self.left + 1

    @property
    def size(self) -> int:
        return self.shape[0] * self.shape[1]

    def cells(self) -> Iterator[tuple[int, int]]:
        return ((r, c) for r in range(self.top, self.bottom + 1) for c in range(self.left, self.right + 1))

    def __str__(self) -> str:
        first = f"{letters(self.left)}{self.top}"
        return f"{first}:{letters(self.right)}{self.bottom}" if self.size > 1 else first


@functools.lru_cache(LAST_COLUMN)
def column_number(text: str) -> int:
    return functools.reduce(lambda number, letter: 26 * number + ord(letter) - 64, text.upper(), 0)


@functools.lru_cache(LAST_COLUMN)
def letters(column: int) -> str:
    return letters((column - 1) // 26) + chr(65 + (column - 1) % 26) if column else ""


def area(text: str) -> Area:
    """The rectangle that B7, $A$1:$C$9, A:C or 2:5 names."""
    corners = [_CORNER.fullmatch(corner) for corner in text.split(":")]
    if not (corners[0] and corners[-1] and text):
        raise ValueError(f"{text!r} is no cell address")
    rows = int(corners[0][2] or 1), int(corners[-1][2] or LAST_ROW)
    columns = column_number(corners[0][1]) or 1, column_number(corners[-1][1]) or LAST_COLUMN
    return Area(min(rows), min(columns), max(rows), max(columns))


def quoted(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'"


def unquoted(sheet: str) -> str:
    return sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet
