"""A receiver's log of time and power, as people save it."""

from __future__ import annotations

import os
import re
from contextlib import nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.cache import Cache
from xlfeed.physics.units import Array, from_db
from xlfeed.readers.arguments import Argument
from xlfeed.readers.cells import CellError, RowNames, filled, is_omitted, table_key
from xlfeed.readers.file import naming, open_table
from xlfeed.readers.logs.columns import Columns, columns_of
from xlfeed.readers.logs.layout import rows_of_lines
from xlfeed.readers.logs.powers import is_in_db
from xlfeed.readers.logs.times import Clock, utc_of
from xlfeed.readers.moments import as_text, day_zero, to_the_minute
from xlfeed.readers.paths import file_key, locate, split_options
from xlfeed.readers.reading import Remarks
from xlfeed.readers.tables.layout import refuse_too_long
from xlfeed.readers.tables.spreadsheet import chosen_rows
from xlfeed.readers.text import read_text, table_lines

#: The sheet of xlfeed's own workbook that holds a log, and the cells that it may fill.
OWN_SHEET, OWN_CELLS = "Log", "A:C"
#: The rows of that sheet's title, which are no part of the log.
OWN_TITLE_ROWS = 3
_A_PATH = re.compile(r".*\.[a-z]\w{1,4}\"?|.*[/\\][^\d/\\][^/\\]*", re.I)


class Log(NamedTuple):
    #: In rising order.
    utc: Array
    #: As the log has them.
    values: Array
    in_db: bool
    description: str
    warnings: tuple[str, ...]

    @property
    def power(self) -> Array:
        return from_db(self.values) if self.in_db else self.values


@dataclass(eq=False)
class LogTable:
    """A log whose columns have been found. What they mean may rest on inputs that come later."""

    columns: Columns
    file: Path | None = None
    _read: Cache[Log] = field(default_factory=lambda: Cache(most=2))

    def read(self, unit: str | None, clock: Clock) -> Log:
        with naming(self.file) if self.file else nullcontext():
            return self._read.get((unit, clock), lambda: self._log(unit, clock))

    def _log(self, unit: str | None, clock: Clock) -> Log:
        remarks = Remarks(list(self.columns.notes))
        utc, values = utc_of(self.columns, clock, remarks), self.columns.power
        in_db = is_in_db(self.columns, unit, remarks)
        if utc[0] > utc[-1]:
            utc, values = utc[::-1], values[::-1]
        first, last = (as_text(to_the_minute(each)) for each in utc[[0, -1]])
        said = f"A log of {len(utc):,} rows, from {first} to {last} UTC."
        return Log(utc, values, in_db, " ".join([said, *remarks.notes]), tuple(remarks.warnings))


_tables: Cache[LogTable] = Cache(most=2)


def _from_file(path: Path, option_text: str) -> LogTable:
    options = option_text.split("&")
    column = next((each.partition("=")[2].strip() for each in options if each.lower().startswith("column")), None)
    with naming(path):
        book, chosen = open_table(path, "&".join(e for e in options if not e.lower().startswith("column")), "A log")
        if book is None:
            rows = rows_of_lines(table_lines(read_text(path)))
        elif not chosen and {OWN_SHEET, "Checks"} <= book.sheets.keys():
            own = chosen_rows(book, {"sheet": OWN_SHEET, "range": OWN_CELLS})
            rows = [*[[]] * OWN_TITLE_ROWS, *own[OWN_TITLE_ROWS:]]
        else:
            rows = chosen_rows(book, chosen)
        return LogTable(columns_of(rows, RowNames(first_row=1), column, day_zero=0), path)


def _from_path(text: str, folder: Path | None) -> LogTable:
    name, options = split_options(text)
    path = locate(name, folder, "Give the path of a log of time and power, or its rows.")
    return _tables.get(file_key(path, options), lambda: _from_file(path, options))


def _from_rows(rows: Any) -> LogTable:
    refuse_too_long(rows)
    return LogTable(columns_of(rows, RowNames.of(rows), None, day_zero()))


def read_log(source: Any, folder: Path | None = None) -> LogTable | None:
    """From a file's path, rows, or rows that hold only a path. None if there is nothing in it."""
    if isinstance(source, CellError):
        raise source.refusal("log")
    if is_omitted(source):
        return None
    if isinstance(source, str | os.PathLike):
        return _from_path(os.fspath(source), folder)
    rows = source.tolist() if isinstance(source, np.ndarray) else source
    if not isinstance(rows, list | tuple) or not all(isinstance(row, list | tuple) for row in rows):
        raise InputError("log must be rows of a time and a power, or the path of a file of them.")
    cells = filled((cell for row in rows for cell in row), 2)
    if not cells:
        return None
    if len(cells) == 1 and isinstance(cells[0], str) and _A_PATH.fullmatch(split_options(cells[0].strip())[0]):
        return _from_path(cells[0], folder)
    key = table_key(rows)
    return _from_rows(rows) if key is None else _tables.get((key, day_zero()), lambda: _from_rows(rows))


@dataclass(frozen=True)
class LogArgument(Argument):
    def allowed(self) -> str:
        return "rows of a time and a power, or the path of a file of them"

    def convert(self, name: str, value: Any, required: bool, default: Any, folder: Path | None) -> Any:
        return read_log(value, folder) or self._missing(name, required, default)
