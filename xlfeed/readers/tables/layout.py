"""A table's outward shape: its length, and whether it lies in rows or in one column of text."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

import numpy as np

from xlfeed.readers.cells import RowNames, filled, to_number
from xlfeed.readers.limits import MAX_ROWS, too_many_rows
from xlfeed.readers.tables.delimited import split_rows
from xlfeed.readers.tables.headings import heading


def refuse_too_long(table: Any) -> None:
    """Before a row is read or copied. Titles and a header are not counted."""
    if len(table) <= MAX_ROWS:
        return
    if isinstance(table, np.ndarray) and table.dtype.kind in "fiu":
        count = int((~np.isnan(table)).any(axis=1).sum())
    else:
        titles = sum(all(to_number(cell) is None for cell in row) for row in _rows(table[:40]) if _is_filled(row))
        count = sum(map(_is_filled, _rows(table))) - titles
    if count > MAX_ROWS:
        raise too_many_rows()


def _rows(table: Any) -> Iterator[Any]:
    return (row if isinstance(row, list | tuple | np.ndarray) else [row] for row in table)


def _is_filled(row: Any) -> bool:
    return len(row) > 0 and (row[0] == row[0] if type(row[0]) in (int, float) else bool(filled(row, 1)))


def _unpasted(table: Sequence[Any]) -> Sequence[Any]:
    """Delimited text that was pasted into one column, split into cells."""
    lines = []
    for row in _rows(table):
        cells = filled(row, 2)
        if len(cells) > 1 or (cells and not isinstance(cells[0], str)):
            return table
        lines.append(cells[0] if cells else "")
    # "0,5" is a number to one reader and a row to another. Only a column with other rows is taken as pasted.
    return (
        split_rows(lines) if any(re.search(r"\d", line) and to_number(line) is None for line in lines[-99:]) else table
    )


def upright(table: Sequence[Any]) -> Sequence[Any]:
    """A table laid out in rows, turned into columns. No table of columns is both this short and this wide."""
    if not all(isinstance(row, list | tuple) for row in table[:40]):
        return table
    rows = [row for row in table[:40] if len(filled(row, 2)) > 1] if len(table) <= 40 else []
    if not 2 <= len(rows) <= 8 or sum(to_number(cell) is not None for cell in rows[0][:100]) < 5:
        return table
    if max(map(len, rows)) > MAX_ROWS + 1:
        raise too_many_rows()
    return list(map(list, zip_longest(*rows))) if len(rows) == 2 or heading(rows[0][0])[0] == "angle" else table


def in_columns(table: Sequence[Any]) -> tuple[Sequence[Any], RowNames]:
    """The table as columns of cells, however it was laid out, and what its owner would call each of those rows."""
    cells = _unpasted(table)
    turned = upright(cells)
    return turned, RowNames.of(table) if turned is cells else RowNames(word="Column")
