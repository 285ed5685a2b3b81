"""Which of a log's columns are the time and the power."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.units import Array
from xlfeed.readers.arguments import shown
from xlfeed.readers.cells import RowNames, cell_at, is_empty
from xlfeed.readers.logs.layout import Row, layout_of, number_in
from xlfeed.readers.moments import DAY_ZERO_OF_1904, FIRST_DAY, LAST_DAY

FEWEST_ROWS = 12
_OF_TIME = re.compile(r"(?i)time|date|utc|unix|epoch|stamp|\bm?jd\b")
_OF_POWER = re.compile(r"(?i)power|level|signal|intensity|\bdb|counts?\b|rssi")
_NO_READING = re.compile(r"(?i)\s*([+-]?(nan|inf\w*)|n/?a|null|none|-+)\s*")
_THOUSANDS = re.compile(r"[1-9]\d?[.,]\d{3}")
_NO_TIME = (
    "No column of times was found in the log. Give each row a date and time, a time of day, or Unix seconds, and "
    "then its power. Seconds since the start will not do."
)


class Columns(NamedTuple):
    #: The cells of one column that holds the time, or of a date's and a time's.
    times: list[list[Any]]
    time_heading: str
    power: Array
    #: With "dB" after it, if the first reading carries that unit.
    power_heading: str
    #: Each reading's place in the table, from 1.
    places: list[int]
    row_names: RowNames
    #: The day from which its numbers count, as `workbook_dates` has it.
    day_zero: int
    notes: list[str]

    def row(self, reading: int) -> str:
        return self.row_names.one(self.places[reading])


def _numbers(rows: Sequence[Row], column: int) -> Array:
    """NaN where there is none."""
    cells = [cell_at(row, column) for row in rows]
    if not any(isinstance(cell, bool) for cell in cells):
        try:
            return np.array(cells, float)
        except (TypeError, ValueError):
            pass
    return np.array([number_in(cell) for cell in cells], float)


def _could_be_times(numbers: Array) -> bool:
    """Whether they are all a spreadsheet's dates or times of day, Julian dates, or Unix times."""
    low, high = np.nanmin(numbers), np.nanmax(numbers)
    return bool((low >= 0 and high <= 2) or (low >= FIRST_DAY - DAY_ZERO_OF_1904 and high <= LAST_DAY) or low > 2.4e6)


def _time_columns(kinds: list[str], headings: list[str], numbers: dict[int, Array]) -> list[int]:
    stamps = [column for column, kind in enumerate(kinds) if kind == "stamp"]
    possible = [column for column, values in numbers.items() if _could_be_times(values)]
    possible.sort(key=lambda column: not _OF_TIME.search(headings[column]))
    if not stamps + possible:
        raise InputError(_NO_TIME)
    first = (stamps + possible)[0]
    if first + 1 in stamps:
        return [first, first + 1]
    # A date or a time of day may stand beside it as a bare number, so long as another is left for the power.
    others = [column for column in possible if abs(column - first) == 1 and len(numbers.keys() - {first, column})]
    dates = [column for column in others if column < first and np.nanmin(numbers[column]) > 2]
    is_whole = first not in numbers or not np.nanmax(numbers[first] % 1)
    clocks = [column for column in others if column > first and is_whole and np.nanmax(numbers[column]) <= 1]
    return sorted([first, *(dates + clocks)[:1]])


def _power_column(candidates: dict[int, Array], headings: list[str], wanted: str | None) -> int:
    listed = ", ".join(f"{column + 1} {headings[column]}".strip() for column in list(candidates)[:8])
    if len(set(headings)) == 1:
        listed = ", ".join(str(column + 1) for column in candidates)
    if wanted:
        chosen = [each for each in candidates if wanted.lower() in (str(each + 1), headings[each].lower())]
        if len(chosen) != 1:
            raise InputError(f'The log has no column "{wanted}" of numbers. Choose by number from: {listed}.')
        return chosen[0]
    changing = [column for column, values in candidates.items() if np.nanmin(values) < np.nanmax(values)]
    for found in (list(candidates), changing, [column for column in changing if _OF_POWER.search(headings[column])]):
        if len(found) == 1:
            return found[0]
    if not candidates:
        raise InputError("The log has times, but no column of numbers beside them. Give each row its power.")
    raise InputError(
        f"Several of the log's columns could be its power: {listed}. Keep only the time and the power, or put "
        "?column= and the number after the file's name."
    )


def _refuse_thousands(cells: list[Any]) -> None:
    """Beside 950, 1,037 or 1.037 is more likely a thousand than a decimal."""
    texts = [cell.strip() for cell in cells if isinstance(cell, str)]
    marked = [text for text in texts if not text.isdigit()]
    if marked and all(map(_THOUSANDS.fullmatch, marked)) and any(len(text) == 3 for text in texts):
        raise InputError(f"The log's power has {shown(marked[0])}. Save it with no mark between the thousands.")


def columns_of(rows: Sequence[Row], row_names: RowNames, wanted: str | None, day_zero: int) -> Columns:
    """`wanted` is the number or the heading of the power's column."""
    kinds, headings, numbered = layout_of(rows, row_names)
    body = [row for _, row in numbered]
    numbers = {column: _numbers(body, column) for column, kind in enumerate(kinds) if kind == "number"}
    times = _time_columns(kinds, headings, numbers)
    column = _power_column({each: numbers[each] for each in numbers if each not in times}, headings, wanted)
    is_read = np.isfinite(numbers[column])
    for place, row in (numbered[at] for at in np.flatnonzero(~is_read)):
        if not is_empty(cell := cell_at(row, column)) and not _NO_READING.fullmatch(str(cell)):
            raise InputError(f"{row_names.one(place)} has {shown(cell)} as its power. Mend that row, or remove it.")
    readings = [each for each, kept in zip(numbered, is_read, strict=True) if kept]
    if len(readings) < FEWEST_ROWS:
        raise InputError(f"The log has {len(readings)} readings. Give at least {FEWEST_ROWS}.")
    powers = [row[column] for _, row in readings]
    _refuse_thousands(powers)

    notes = [f"Its power is column {column + 1}."] * (len(numbers.keys() - set(times)) > 1)
    if left_out := len(body) - len(readings):
        notes.append(f"Rows with no power were left out: {left_out:,}.")
    return Columns(
        times=[[cell_at(row, each) for _, row in readings] for each in times],
        time_heading=" ".join(headings[each] for each in times),
        power=numbers[column][is_read],
        power_heading=f"{headings[column]} {'dB' * ('db' in str(powers[0]).lower())}",
        places=[place for place, _ in readings],
        row_names=row_names,
        day_zero=day_zero,
        notes=notes,
    )
