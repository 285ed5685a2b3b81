"""Which of a log's rows are readings, and which of its columns are the time and the power."""

from __future__ import annotations

import csv
import re
import statistics
from collections.abc import Sequence
from datetime import date, time, timedelta
from typing import Any, NamedTuple

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.units import Array
from xlfeed.readers.arguments import shown
from xlfeed.readers.cells import RowNames, is_empty, to_number
from xlfeed.readers.moments import FIRST_DAY, LAST_DAY, stamp_in
from xlfeed.readers.tables.delimited import COMMENT, SEPARATORS

Row = Sequence[Any]
FEWEST_ROWS = 12
_SAMPLED_ROWS = 21
#: These belong to the word before them, where only spaces part the cells.
_SPACES = re.compile(r"(?i)\s+(?![\s(\[]|(?:[ap]m|utc|gmt|db\w{0,2})\b)")
_OF_TIME = re.compile(r"(?i)time|date|utc|unix|epoch|stamp|\bm?jd\b")
_OF_POWER = re.compile(r"(?i)power|level|signal|intensity|\bdb|counts?\b|rssi")
_NO_READING = re.compile(r"(?i)\s*([+-]?(nan|inf\w*)|n/?a|null|none|-+)\s*")
_NO_TIME = (
    "No column of times was found in the log. Give each row a date and time, a time of day, or Unix seconds, and "
    "then its power. Seconds since the start will not do."
)


class Columns(NamedTuple):
    #: The cells of one column that holds the time, or of a date's and a time's.
    times: list[list[Any]]
    time_heading: str
    power: Array
    #: With the first reading as it is written, since that may carry the unit.
    power_heading: str
    #: Each reading's place in the table, from 1.
    places: list[int]
    row_names: RowNames
    #: The day from which its numbers count, as `workbook_dates` has it.
    day_zero: int
    notes: list[str]

    def row(self, reading: int) -> str:
        return self.row_names.one(self.places[reading])


def _number(cell: Any) -> float | None:
    return to_number(re.sub("(?i)dbfs", "dB", cell) if isinstance(cell, str) else cell)


def _kind(cell: Any) -> str:
    """A "stamp" is a date, a time or both, other than as a bare number."""
    if type(cell) is float and cell == cell:
        return "number"
    if isinstance(cell, date | time | timedelta) or (isinstance(cell, str) and stamp_in(cell)):
        return "stamp"
    return "blank" if is_empty(cell) else "text" if _number(cell) is None else "number"


def _is_reading(row: Row) -> bool:
    kinds = [_kind(cell) for cell in row]
    return "number" in kinds and kinds.count("number") + kinds.count("stamp") >= 2


def _sample(items: Sequence[Any]) -> list[Any]:
    """From all over the last half, which is past any preamble."""
    return list(items[len(items) // 2 :: max(1, len(items) // (2 * _SAMPLED_ROWS))])


def _split(lines: Sequence[str], separator: str) -> list[list[str]]:
    if not separator:
        return [_SPACES.split(line.strip()) for line in lines]
    # Each line is read alone, so that a stray quote cannot swallow the rows after it.
    return [next(csv.reader([line], delimiter=separator)) if '"' in line else line.split(separator) for line in lines]


def rows_of_lines(lines: Sequence[str]) -> list[list[str]]:
    """Split at the first separator that leaves a time and a power, or else at spaces."""
    sample = _sample([line for line in lines if line.strip(' \t,;"') and not COMMENT.match(line)])

    def serves(separator: str) -> bool:
        rows = _split(sample, separator)
        is_cut_short = separator == "," and any(re.match(r"[-+\d.:/ TZ]*\d\s+-?\d+$", row[0]) for row in rows)
        return not is_cut_short and 2 * sum(map(_is_reading, rows)) > len(rows)

    return _split(lines, next(filter(serves, SEPARATORS), ""))


def _usual_kinds(rows: Sequence[Row]) -> list[str]:
    shapes = [tuple(map(_kind, row)) for row in _sample(rows) if _is_reading(row)]
    if not shapes:
        raise InputError(_NO_TIME)
    return list(statistics.mode(shapes))


def _at(row: Row, column: int) -> Any:
    return row[column] if column < len(row) else None


def _headings(above: Sequence[Row], width: int) -> list[str]:
    """From the last two rows above the readings. If neither lines up with them, each column gets all of the last."""
    rows = [[re.sub(r"^[\s#%!/*\"]+", "", str(cell or "")) for cell in row] for row in above[-2:]]
    rows = [row[1:] if row[:1] == [""] and len(row) > width else row for row in rows]
    lined_up = [row for row in rows if len(row) == width]
    if rows and rows[-1] not in lined_up:
        return [" ".join(rows[-1])] * width
    return [" ".join(row[column] for row in lined_up).strip() for column in range(width)]


def _numbers(rows: Sequence[Row], column: int) -> Array:
    """NaN where there is none."""
    cells = [_at(row, column) for row in rows]
    if not any(isinstance(cell, bool) for cell in cells):
        try:
            return np.array(cells, float)
        except (TypeError, ValueError):
            pass
    return np.array([_number(cell) for cell in cells], float)


def _could_be_times(numbers: Array) -> bool:
    """Whether they are all a spreadsheet's dates or times of day, Julian dates, or Unix times."""
    low, high = np.nanmin(numbers), np.nanmax(numbers)
    return bool((low >= 0 and high <= 2) or (low >= FIRST_DAY - 1462 and high <= LAST_DAY) or low > 2.4e6)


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


def _filled_rows(rows: Sequence[Row]) -> list[tuple[int, Row]]:
    """Each with its place. Lines of text that were pasted into one column are split."""
    kept = [(place, row) for place, row in enumerate(rows, 1) if not all(map(is_empty, row))]
    if kept and all(isinstance(row[0], str) and all(map(is_empty, row[1:])) for _, row in _sample(kept)):
        split = rows_of_lines([" ".join(str(cell) for cell in row if not is_empty(cell)) for _, row in kept])
        return [(place, row) for (place, _), row in zip(kept, split, strict=True)]
    return kept


def _is_comment(row: Row) -> bool:
    return isinstance(row[0], str) and bool(COMMENT.match(row[0]))


def columns_of(rows: Sequence[Row], row_names: RowNames, wanted: str | None, day_zero: int) -> Columns:
    """`wanted` is the number or the heading of the power's column."""
    numbered = _filled_rows(rows)
    kinds = _usual_kinds([row for _, row in numbered if not _is_comment(row)])
    while kinds[-1] == "blank":
        kinds.pop()
    start = next(
        at for at, (_, row) in enumerate(numbered) if [*map(_kind, row[: len(kinds)])] == kinds and not _is_comment(row)
    )
    above = [row for _, row in numbered[:start]]
    headings = _headings(
        [row[: len(kinds)] if all(map(is_empty, row[len(kinds) :])) else row for row in above], len(kinds)
    )
    # A logger that is started again writes its headings again.
    numbered = [(place, row) for place, row in numbered[start:] if not _is_comment(row) and row not in above[-3:]]
    body = [row for _, row in numbered]

    numbers = {column: _numbers(body, column) for column, kind in enumerate(kinds) if kind == "number"}
    times = _time_columns(kinds, headings, numbers)
    column = _power_column({each: numbers[each] for each in numbers if each not in times}, headings, wanted)
    is_read = np.isfinite(numbers[column])
    for place, row in (numbered[at] for at in np.flatnonzero(~is_read)):
        if not is_empty(cell := _at(row, column)) and not _NO_READING.fullmatch(str(cell)):
            raise InputError(f"{row_names.one(place)} has {shown(cell)} as its power. Mend that row, or remove it.")
    readings = [each for each, kept in zip(numbered, is_read, strict=True) if kept]
    if len(readings) < FEWEST_ROWS:
        raise InputError(f"The log has {len(readings)} readings. Give at least {FEWEST_ROWS}.")

    notes = [f"Its power is column {column + 1}."] * (len(numbers.keys() - set(times)) > 1)
    if left_out := len(body) - len(readings):
        notes.append(f"Rows with no power were left out: {left_out:,}.")
    return Columns(
        times=[[_at(row, each) for _, row in readings] for each in times],
        time_heading=" ".join(headings[each] for each in times),
        power=numbers[column][is_read],
        power_heading=f"{headings[column]} {re.sub(r'^[^d]*', '', str(readings[0][1][column]))}",
        places=[place for place, _ in readings],
        row_names=row_names,
        day_zero=day_zero,
        notes=notes,
    )
