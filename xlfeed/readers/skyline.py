"""A skyline table: azimuth and elevation, in degrees."""

from __future__ import annotations

import math
import os
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.cache import Cache
from xlfeed.physics.sky.ground import Skyline
from xlfeed.readers.cells import CellError, RowNames, SheetRows, is_blank, table_key, to_number
from xlfeed.readers.file import read_rows
from xlfeed.readers.paths import split_options

MOST_POINTS = 3601
_skylines: Cache[Skyline] = Cache(most=8)


def _rows(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        return [[None if cell != cell else cell for cell in row] for row in value.tolist()] if value.ndim == 2 else []
    return value if isinstance(value, list | tuple) and all(isinstance(row, list | tuple) for row in value) else []


def looks_like_skyline(value: Any) -> bool:
    """A path, or two columns (and any notes) that cannot all be elevations. The rest are numbers or arrays."""
    if isinstance(value, os.PathLike):
        return True
    if isinstance(value, str):
        return to_number(value) is None and Path(split_options(value)[0].strip('" ')).suffix[1:].isalpha()
    rows = _rows(value)
    if not rows or any(len(row) < 2 or any(to_number(cell) is not None for cell in row[2:]) for row in rows):
        return False
    return any(not -30 <= (math.inf if (first := to_number(row[0])) is None else first) <= 89 for row in rows)


def _columns_of(header: list[Any]) -> tuple[int, int] | None:
    """Where a header has the azimuth and the elevation, if it names both."""
    words = [str(cell).strip().lower() for cell in header]
    azimuth = [place for place, word in enumerate(words) if word.startswith(("az", "bearing"))]
    elevation = [place for place, word in enumerate(words) if word.startswith(("el", "alt", "horizon"))]
    return (azimuth[0], elevation[0]) if len(azimuth) == len(elevation) == 1 else None


def _point(row: list[Any], header: list[Any], name: str) -> tuple[float, float]:
    """A row's azimuth and elevation. Notes may stand under a heading of their own, or be words after the numbers."""
    filled = {place: cell for place, cell in enumerate(row) if not is_blank(cell)}
    if columns := _columns_of(header):
        unheaded = [cell for place, cell in filled.items() if place >= len(header) or is_blank(header[place])]
        pair, extra = [filled.get(place) for place in columns], unheaded
    else:
        cells = list(filled.values())
        pair, extra = cells[:2], cells[2:]
        if str(next((cell for cell in header if not is_blank(cell)), "")).strip().lower().startswith(("el", "alt")):
            pair.reverse()
    numbers = [number for cell in pair if (number := to_number(cell)) is not None]
    if len(numbers) != 2 or any(to_number(cell) is not None for cell in extra):
        held = ", ".join(map(str, list(filled.values())[:4]))
        raise InputError(f"{name} holds {held}. Give two numbers: azimuth, then elevation.")
    azimuth, elevation = numbers
    if not (-360 <= azimuth <= 360 and -30 <= elevation <= 89):
        raise InputError(
            f"{name} has azimuth {azimuth:g} and elevation {elevation:g}. "
            "Azimuth comes first, from -360 to 360 degrees; elevation must be from -30 to 89."
        )
    return azimuth, elevation


def skyline_points(value: Any, folder: Path | None = None) -> list[tuple[float, float]]:
    """The table's rows as numbers. Text above the first is a title or a header. One number is flat all round."""
    if isinstance(value, CellError):
        raise value.refusal("skyline")
    if isinstance(value, str | int | float) and (elevation := to_number(value)) is not None:
        return [_point([0, elevation], [], "The skyline")]
    rows = SheetRows(read_rows(os.fspath(value), folder)) if isinstance(value, str | os.PathLike) else _rows(value)
    row_names = RowNames.of(rows)
    points: list[tuple[float, float]] = []
    header: list[Any] = []
    for number, row in enumerate(rows, 1):
        cells = [cell for cell in row if not is_blank(cell)]
        if not cells:
            continue
        if not points and all(isinstance(cell, str) and to_number(cell) is None for cell in cells):
            if len(cells) > 1 and not _columns_of(header):  # a row of units may follow the header
                header = list(row)
            continue
        points.append(_point(row, header, f"The skyline's {row_names.one(number).lower()}"))
        if len(points) > MOST_POINTS:
            raise InputError(f"The skyline has over {MOST_POINTS:,} rows. A row for each degree is plenty.")
    if not points:
        raise InputError("The skyline has no rows. Give azimuth and elevation; one row of 0, 0 is a flat horizon.")
    return points


def read_skyline(value: Any, folder: Path | None = None) -> Skyline:
    """A sheet passes the same table in cell after cell, so a table's reading is kept. A file may have changed."""
    if (key := table_key(value)) is None:
        return _read(value, folder)
    return _skylines.get(key, lambda: _read(value, folder))


def _read(value: Any, folder: Path | None) -> Skyline:
    """Rows may come in any order. Two rows at one azimuth are a wall, which is clear only if the azimuths rise."""
    points = skyline_points(value, folder)
    rising = all(a[0] <= b[0] for a, b in pairwise(points))
    if not rising or points[-1][0] - points[0][0] > 360:
        points = sorted({(azimuth % 360, elevation) for azimuth, elevation in points})
        if twice := [a[0] for a, b in pairwise(points) if a[0] == b[0]]:
            raise InputError(
                f"The skyline has two elevations at azimuth {twice[0]:g}. Remove one, or for a wall list all the "
                "rows in rising azimuth."
            )
    points.append((points[0][0] + 360, points[0][1]))
    return Skyline(tuple(math.radians(p[0]) for p in points), tuple(math.radians(p[1]) for p in points))
