"""A batch's summary.csv and summary.xlsx."""

from __future__ import annotations

import contextlib
import csv
import hashlib
import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from openpyxl import Workbook

from xlfeed.books.kit.charts import bar_chart
from xlfeed.books.kit.design import Design
from xlfeed.books.kit.sheet import Block, Sheet
from xlfeed.files import refuse_existing, write_whole
from xlfeed.jobs.batch import RECORDS

_NAMES = ("summary.csv", "summary.xlsx")
_CHARTED = 30


def _mark(folder: Path, name: str, data: bytes) -> Path:
    return folder / RECORDS / f"{name}.{hashlib.sha256(data).hexdigest()[:16]}"


def refuse_foreign(folder: Path, force: bool) -> None:
    """A summary that an earlier run wrote, and that nobody has changed, may be replaced. Any other is the user's."""
    for name in _NAMES:
        with contextlib.suppress(OSError):
            refuse_existing(folder / name, force or _mark(folder, name, (folder / name).read_bytes()).exists())


def _workbook(design: Design, columns: list[str], rows: Sequence[dict[str, Any]]) -> bytes:
    sign = 1 if design.least_is_best else -1

    def rank(row: dict[str, Any]) -> tuple[bool, bool, float]:
        figure: Any = row.get(design.rank_by)
        has_figure = isinstance(figure, int | float)
        return not has_figure, bool(row.get(design.ranks_last_with)), sign * figure if has_figure else 0

    ranked = sorted((row for row in rows if "refused" not in row), key=rank)
    book, styles = Workbook(), dict[Any, Any]()
    sheet = Sheet(book.worksheets[0], styles, [6, *(30 if n in ("file", "pattern") else len(n) + 4 for n in columns)])
    sheet.ws.title, sheet.ws.freeze_panes = "Cases", "C2"
    sheet.headers(1, 1, ["rank", *columns])
    for place, row in enumerate([*ranked, *(row for row in rows if "refused" in row)], 1):
        for column, value in enumerate([None if "refused" in row else place, *map(row.get, columns)], 1):
            sheet.put(
                place + 1, column, value if value != "" else None, "label", 3 if isinstance(value, float) else None
            )
    if ranked:
        chart = Sheet(book.create_sheet("Chart"), styles, [110])
        labels, column = Block(sheet, 2, 2, 1 + min(len(ranked), _CHARTED), 2), columns.index(design.rank_by) + 2
        bar_chart(
            chart,
            "A1:A32",
            "The best cases",
            ("Case", design.rank_by),
            labels,
            labels._replace(left=column, right=column),
        )
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def write_summaries(design: Design, rows: Sequence[dict[str, Any]], folder: Path, force: bool) -> None:
    asked = [name for name, result in design.if_given.items() if any(result.name in row for row in rows)]
    results = [each.name for each in design.headlines_for(asked)]
    columns = [
        "file",
        "pattern",
        *results,
        *(entry.name for entry in design.inputs),
        "left_at_example",
        "warnings",
        "refused",
        "read_as",
        *design.remarks,
        *(["notes"] if any("notes" in row for row in rows) else []),
    ]
    writer = csv.writer(text := io.StringIO())
    writer.writerow(columns)
    for row in rows:  # a leading apostrophe keeps a spreadsheet from running text as a formula
        cells = map(row.get, columns)
        writer.writerow(f"'{c}" if isinstance(c, str) and c.startswith(tuple("=+-@\t\r")) else c for c in cells)
    refuse_foreign(folder, force)
    for name, data in zip(
        _NAMES, (text.getvalue().encode("utf-8-sig", "replace"), _workbook(design, columns, rows)), strict=True
    ):
        write_whole(_mark(folder, name, data), b"", force=True)
        write_whole(folder / name, data, force=True)
