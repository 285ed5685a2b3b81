"""Which of a log's rows are readings, what kind of cell each column holds, and what it is headed."""

from __future__ import annotations

import csv
import re
import statistics
from collections.abc import Sequence
from datetime import date, time, timedelta
from typing import Any, NamedTuple

from xlfeed.errors import InputError
from xlfeed.readers.arguments import shown
from xlfeed.readers.cells import RowNames, is_empty, to_number
from xlfeed.readers.moments import stamp_in
from xlfeed.readers.tables.delimited import COMMENT, SEPARATORS

Row = Sequence[Any]
_SAMPLED_ROWS = 21
#: Where only spaces part the cells, a unit or a bracket belongs to the word before it.
_SPACES = re.compile(r"(?i)\s+(?![\s(\[]|(?:[ap]m|utc|gmt|db\w{0,2})\b)")


class Layout(NamedTuple):
    kinds: list[str]
    headings: list[str]
    #: The readings, each with its place in the table.
    numbered: list[tuple[int, Row]]


def number_in(cell: Any) -> float | None:
    return to_number(re.sub("(?i)dbfs", "dB", cell) if isinstance(cell, str) else cell)


def _kind(cell: Any) -> str:
    """A "stamp" is a date, a time or both, other than as a bare number."""
    if type(cell) is float and cell == cell:
        return "number"
    if isinstance(cell, date | time | timedelta) or (isinstance(cell, str) and stamp_in(cell)):
        return "stamp"
    return "blank" if is_empty(cell) else "text" if number_in(cell) is None else "number"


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


def _usual_kinds(numbered: Sequence[tuple[int, Row]], row_names: RowNames) -> list[str]:
    sample = _sample([each for each in numbered if not _is_comment(each[1])])
    if not sample:
        raise InputError("The log is empty. Give a row for each reading, with its time and its power.")
    if not (shapes := [tuple(map(_kind, row)) for _, row in sample if _is_reading(row)]):
        place, row = sample[0]
        raise InputError(
            f"{row_names.one(place)} is {shown(' '.join(str(cell) for cell in row if not is_empty(cell)))}, but a "
            "log's row must be a time and a plain number, such as 2027-03-14 15:30:00, -45.2. Save it so, with no "
            "mark between the thousands."
        )
    kinds = list(statistics.mode(shapes))
    while kinds[-1] == "blank":
        kinds.pop()
    return kinds


def _headings(above: Sequence[Row], width: int) -> list[str]:
    """From the last two rows above the readings. If neither lines up with them, each column gets all of the last."""
    rows = [[re.sub(r"^[\s#%!/*\"]+", "", str(cell or "")) for cell in row] for row in above[-2:]]
    rows = [row[1:] if row[:1] == [""] and len(row) > width else row for row in rows]
    lined_up = [row for row in rows if len(row) == width]
    if rows and rows[-1] not in lined_up:
        return [" ".join(rows[-1])] * width
    return [" ".join(row[column] for row in lined_up).strip() for column in range(width)]


def _filled_rows(rows: Sequence[Row]) -> list[tuple[int, Row]]:
    """Each with its place. Lines of text that were pasted into one column are split."""
    kept = [(place, row) for place, row in enumerate(rows, 1) if not all(map(is_empty, row))]
    if kept and all(isinstance(row[0], str) and all(map(is_empty, row[1:])) for _, row in _sample(kept)):
        split = rows_of_lines([" ".join(str(cell) for cell in row if not is_empty(cell)) for _, row in kept])
        return [(place, row) for (place, _), row in zip(kept, split, strict=True)]
    return kept


def _is_comment(row: Row) -> bool:
    return isinstance(row[0], str) and bool(COMMENT.match(row[0]))


def _first_reading(rows: Sequence[Row], kinds: list[str]) -> int:
    """A row just above the first whole one is a spoilt reading, and no heading, if it starts as the others do."""

    def kinds_of(row: Row) -> list[str]:
        return [] if _is_comment(row) else [_kind(cell) for cell in row[: len(kinds)]]

    start = next(at for at, row in enumerate(rows) if kinds_of(row) == kinds)
    column = next(column for column, kind in enumerate(kinds) if kind in ("stamp", "number"))
    while start and len(above := kinds_of(rows[start - 1])) == len(kinds) and above[column] == kinds[column]:
        start -= 1
    return start


def layout_of(rows: Sequence[Row], row_names: RowNames) -> Layout:
    numbered = _filled_rows(rows)
    kinds = _usual_kinds(numbered, row_names)
    start = _first_reading([row for _, row in numbered], kinds)
    above = [row for _, row in numbered[:start]][-3:]
    trimmed = [row[: len(kinds)] if all(map(is_empty, row[len(kinds) :])) else row for row in above]
    # A logger that is started again writes its headings again.
    readings = [(place, row) for place, row in numbered[start:] if not _is_comment(row) and row not in above]
    return Layout(kinds, _headings(trimmed, len(kinds)), readings)
