"""A table in an .xlsx, .xls or .ods file."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Mapping
from itertools import takewhile
from pathlib import Path
from typing import Any

from xlfeed.errors import InputError
from xlfeed.readers.cells import CellError, is_blank, to_number
from xlfeed.readers.columns import heading
from xlfeed.readers.limits import MAX_BYTES

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def _refuse_sprawl(xml: bytes) -> None:
    """A sheet is read as one rectangle, so a stray cell in its far corner would take all the memory."""
    rows = max(map(int, re.findall(rb'<row [^>]*?r="(\d{1,9})"', xml)), default=0)
    letters = max(map(len, set(re.findall(rb'<c [^>]*?r="([A-Z]+)', xml))), default=0)
    if rows * 26**letters > 30_000_000:
        raise InputError("One of its sheets has cells very far apart. Save the pattern alone, as CSV.")


def _mark_errors(path: Path, sheet: str, rows: list[list[Any]]) -> None:
    """Put back an .xlsx sheet's error values, which calamine reads as blanks."""
    from openpyxl import load_workbook

    with path.open("rb") as file:
        for r, row in enumerate(
            load_workbook(file, read_only=True, data_only=True)[sheet].iter_rows(max_row=len(rows))
        ):
            for c, cell in enumerate(row):
                if cell.data_type == "e":
                    rows[r][c : c + 1] = [CellError(str(cell.value))]


def _cells(path: Path, sheet: str | None) -> tuple[str, list[list[Any]]]:
    from python_calamine import CalamineError, CalamineWorkbook

    has_errors = False
    try:
        if zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as package:
                if sum(entry.file_size for entry in package.infolist()) > MAX_BYTES:
                    raise InputError("It unpacks to over the limit of 200 MB. Save the pattern alone, as CSV.")
                for name in package.namelist():
                    if name.startswith("xl/worksheets/"):
                        _refuse_sprawl(xml := package.read(name))
                        has_errors |= b' t="e"' in xml
        with path.open("rb") as file:
            book = CalamineWorkbook.from_filelike(file)
        chosen = next((each for each in book.sheet_names if sheet in (None, each.lower())), None)
        if chosen is None:
            raise InputError(f'It has no sheet "{sheet}". Choose from {", ".join(book.sheet_names)}.')
        rows = book.get_sheet_by_name(chosen).to_python(skip_empty_area=False)
        if has_errors and rows:
            _mark_errors(path, chosen, rows)
        return chosen, rows
    except (
        CalamineError,
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        RuntimeError,
        KeyError,
        SyntaxError,
        OSError,
    ) as error:
        raise InputError(f"It cannot be opened as a workbook: {error}. Save the pattern as CSV.") from error


def read_sheet(path: Path, options: Mapping[str, str]) -> tuple[str, list[Any], str]:
    """What was read, its rows (the range that is given, or else the leading columns), and any warning."""
    from openpyxl.utils.cell import range_boundaries

    name, rows = _cells(path, options.get("sheet"))
    if cells := options.get("range"):
        if not re.fullmatch(r"[a-z]{1,2}[1-9]\d*:[a-z]{1,2}[1-9]\d*", cells):
            raise InputError(f'The range "{cells}" must look like A5:B41.')
        left, first, right, bottom = (int(edge or 0) for edge in range_boundaries(cells.upper()))
        return f"Sheet {name}, {cells.upper()}.", [row[left - 1 : right] for row in rows[first - 1 : bottom]], ""
    firsts = [next(((i, cell) for i, cell in enumerate(row) if not is_blank(cell)), (0, None)) for row in rows]
    top = next(
        (r for r, (i, cell) in enumerate(firsts) if all(to_number(c) is not None for c in [*rows[r], None][i : i + 2])),
        None,
    )
    if top is None:
        raise InputError(
            f"Its sheet {name} starts with no angle and level. Say where they are: ?sheet=Name&range=A5:B41."
        )
    left = firsts[top][0]
    header: list[Any] = next(
        (row[left:] for row in reversed(rows[:top]) if heading(row[left])[0] in ("angle", "from")), []
    )
    if header and heading(header[0])[0] == "from" and heading(header[-1])[0] is None:
        raise InputError(f"Its sheet {name} has computed columns too. Say where the pattern is: ?range=E4:G41.")
    # An empty column between two named ones is only a spacer.
    spacers = [is_blank(cell) and is_blank(below) for cell, below in zip(header, rows[top][left:], strict=False)]
    leading = takewhile(lambda place: spacers[place] or heading(header[place])[0], range(len(header)))
    right = left + max([2, *(place + 1 for place in leading if not spacers[place])])
    settings = [row[left:right] for row in rows[:top] if re.match("beyond|h.offset", str(row[left]), re.I)]
    table = [header[: right - left], *settings, *(row[left:right] for row in rows[top:])]
    more = any(to_number(cell) is not None for cell in rows[top][right : right + 1])
    warning = "The numbers in the next column were left out. If they are a plane, head it H, 45 or right."
    return f"Sheet {name}: its first {right - left} columns, from row {top + 1}.", table, warning if more else ""
