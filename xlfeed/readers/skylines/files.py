"""A skyline's file as rows: a workbook, delimited text, or the JSON that PVGIS and MountWizzard write."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Any

from xlfeed.errors import InputError
from xlfeed.readers.cells import SheetRows, to_number
from xlfeed.readers.file import naming, open_table
from xlfeed.readers.reading import Remarks
from xlfeed.readers.tables.delimited import split_rows
from xlfeed.readers.tables.spreadsheet import rows_in_range, sheet_rows
from xlfeed.readers.text import read_text, table_lines

_STARTS_AS_JSON = re.compile(r'\s*(\[\s*[\[{\]]|\{\s*["}])')


def _pairs_header(pairs: list[Any], path: Path, remarks: Remarks) -> list[str]:
    """MountWizzard puts the altitude first. In any other file of bare pairs, only an azimuth can be over 90."""
    over_90 = [any((to_number(pair[place]) or 0) > 90 for pair in pairs) for place in (0, 1)]
    if path.suffix.lower() == ".hpts" or over_90 == [False, True]:
        remarks.notes.append("MountWizzard's pairs, with the altitude first.")
        return ["altitude (deg)", "azimuth (deg)"]
    if over_90[0]:
        return ["azimuth", "elevation"]
    raise InputError("Its pairs do not show which number is the azimuth. Save them as CSV, with a header.")


def _json_rows(text: str, path: Path, remarks: Remarks) -> list[Any]:
    try:
        points = json.loads(text)
    except RecursionError:
        raise ValueError("its brackets never close") from None
    if isinstance(points, dict) and isinstance(points.get("outputs"), dict):
        points = points["outputs"].get("horizon_profile")
    if isinstance(points, list) and points:
        if all(isinstance(point, dict) for point in points):
            names = list(points[0])
            return [names, *([point.get(name) for name in names] for point in points)]
        if all(isinstance(point, list) and len(point) == 2 for point in points):
            return [_pairs_header(points, path, remarks), *points]
    raise InputError("It is JSON, but no horizon from PVGIS or MountWizzard. Give a table of azimuth and elevation.")


def file_rows(path: Path, option_text: str, remarks: Remarks) -> list[Any]:
    """Comments are kept, since a header or a unit may be in one."""
    with naming(path):
        book, options = open_table(path, option_text, "A skyline")
        if book is not None:
            own_sheet = "Skyline" if "Skyline" in book.sheets else None
            sheet, rows = sheet_rows(book, options.get("sheet", own_sheet))
            is_xlfeeds = sheet == "Skyline" and "Checks" in book.sheets
            cells = options.get("range", "A:B" if is_xlfeeds else "")
            rows = rows_in_range(rows, cells) if cells else rows
            return SheetRows([[], [], *rows[2:]] if is_xlfeeds else rows)
        if _STARTS_AS_JSON.match(text := read_text(path)):
            return SheetRows(_json_rows(text, path, remarks), first_row=0)
        return SheetRows(split_rows(table_lines(text), keep_comments=True))
