"""The table in which a pattern is typed, and the boxes that say how it was read."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter, range_boundaries
from openpyxl.worksheet.datavalidation import DataValidation

from xlfeed.books.kit.book import PANEL, Book
from xlfeed.books.kit.formulas import quoted
from xlfeed.books.kit.sheet import Block, Sheet, address
from xlfeed.books.kit.slips import left_from_example
from xlfeed.readers.models import OFFERED
from xlfeed.readers.tables.tabulate import Table
from xlfeed.station.station import FREQUENCY_SLACK

#: Room for a row at every degree.
LEAST_ROWS = 181
#: Past this many rows, a call on each row that passes the whole table would make the time grow as their square.
MOST_ROWS_WITH_CALLS = 400
#: The pattern that formulas take: the Feed cell's model or file, or else the table.
FEED = "feed_in_use"
#: The columns of a table of planes, and their headings.
PLANES = {
    "angle": "Angle (deg)",
    "E": "E (dB)",
    "E phase": "E phase (deg)",
    "H": "H (dB)",
    "H phase": "H phase (deg)",
    "45": "45 (dB)",
    "45 phase": "45 phase (deg)",
    "cross": "Cross (dB)",
}
BEYOND_ROW, _H_OFFSET_ROW, BORESIGHT_ROW, _HEADER_ROW = 3, 4, 5, 6
_BESIDE_PLANES = len(PLANES) + 2
_FEED_HELP = (
    "Choose a model, or type one such as cos^5.5, or the path of a pattern file. Clear the cell to use the typed "
    "table. A path that is not a full one starts at this workbook's folder."
)
_TABLE_HELP = (
    "Type one cut under E, or both; the rest is optional. beyond: the level past a short table, in dB against the "
    "peak. H offset: how far the H plane's origin lies ahead of the E plane's, in wavelengths. boresight: the angle "
    "in your table at which the beam lies, if not 0."
)


def typed_rows(
    book: Book, sheet: Sheet, top: int, left: int, width: int, rows: Table, least: int = LEAST_ROWS
) -> Block:
    """Cells to type in, holding `rows`, with spare ones below and a check that nothing is typed past their end."""
    block = Block(sheet, top, left, top + max(len(rows), least) - 1, left + width - 1)
    for offset in range(block.bottom - top + 1):
        cells = rows[offset] if offset < len(rows) else []
        for place in range(width):
            value = cells[place] if place < len(cells) else None
            digits = 2 if place and isinstance(value, float) else None
            sheet.put(top + offset, left + place, value, "input", digits, spare=offset > len(rows) + 1)
    below = Block(sheet, block.bottom + 1, left, block.bottom + 200, block.right)
    book.require(
        f"{sheet.ws.title}: the end of the table",
        f"COUNTA({below})=0",
        f"On the sheet {sheet.ws.title}, rows below the shaded table are not read. Insert rows inside the table to "
        "make room, or make a longer one with xlfeed fill.",
    )
    return block


def watch_example_columns(book: Book, table: str, cells: Block, rows: Table, columns: Mapping[int, str]) -> None:
    """Point out any of these columns of the example's table that is left beside the user's own levels."""
    if book.tables[table].is_example:
        for test, sentence in left_from_example(cells, rows, columns):
            book.doubt(f"{cells.sheet.ws.title}: a column of the example", test, sentence)


def watch_reading(book: Book, where: str, report: Block, how_to_find: str = "") -> None:
    """Carry a refusal or a warning from PATTERN_CHECK to the top of every sheet."""
    book.check(f"{where}: the pattern", f'IF(LEFT(IFERROR({report},""),8)="Refused:",{report},"OK")')
    warned = f"The pattern on the sheet {where} has a warning.{how_to_find}"
    book.notice(f"{where}: the pattern's warning", f'ISNUMBER(FIND("Warning:",{report}))', warned)
    _red_if_warned(report)


def _red_if_warned(box: Block) -> None:
    cell = address(box.top, box.left)
    alarm = FormulaRule(formula=[f'ISNUMBER(FIND("Warning:",{cell}))'], font=Font(color="C00000", bold=True))
    box.sheet.ws.conditional_formatting.add(cell, alarm)


def reading_box(book: Book, sheet: Sheet, row: int, column: int) -> int:
    """Where East's table first came from, and how it is being read now. Returns the row for the next panel."""
    right = column + len(PANEL) - 1
    origin, reading = (f"{address(row + top, column)}:{address(row + top + 3, right)}" for top in (1, 5))
    sheet.section(row, column, "The pattern")
    sheet.box(origin, book.tables["pattern"].note)
    if book.plain:
        sheet.box(reading, "Give a row for each angle, rising from 0 to 180, with its level in dB. Leave no gaps.")
    else:
        report = sheet.box(reading, "PATTERN_CHECK(pattern)", "message", formula=True)
        book.name("pattern_report", report)
        watch_reading(book, sheet.ws.title, report)
    return row + 10


def feed_name(table: str) -> str:
    """The name of the cell that stands in for a table: feed for pattern, and feed_b for pattern_b."""
    return table.replace("pattern", "feed")


def _sheet_name(table: str) -> str:
    return table.replace("_", " ").title()


def offer_models(sheet: Sheet, cells: str, model: str | None, offered: Sequence[str], title: str, prompt: str) -> Block:
    """Merged cells with a drop-down, which also take any text that is typed."""
    left, row, right, _ = (int(edge or 0) for edge in range_boundaries(cells))
    for column in range(left + 1, right + 1):
        sheet.put(row, column, None, "text input")
    typed = sheet.put(row, left, model, "text input")
    sheet.ws.merge_cells(cells)
    offer = DataValidation("list", quoted(",".join(offered)), allow_blank=True, showInputMessage=True)
    offer.promptTitle, offer.prompt = title, prompt
    offer.add(address(row, left))
    sheet.ws.add_data_validation(offer)
    return typed


def feed_cell(book: Book, sheet: Sheet, table: str, top: int, last_column: int) -> None:
    """The cell that takes a model's name or a path, and under it four rows that say what is in use.

    Formulas then take the pattern as feed_in_use, or as feed_b_in_use for the table pattern_b.
    """
    name = feed_name(table)
    label = name.replace("_", " ").title()
    sheet.put(top, 1, f"{label}: a model or a file (blank: the table)", "strong")
    cells = f"{address(top, 2)}:{address(top, last_column)}"
    book.name(name, offer_models(sheet, cells, book.tables[table].model, OFFERED, name, _FEED_HELP))
    book.name(f"{name}_in_use", f'IF(TRIM({name})="",{table},{name})')
    stated = f'PATTERN_FACT({name},"freq_mhz")'
    book.doubt(
        f"{sheet.where(top, 2)}: {label}",
        f'IF(TRIM({name})="",FALSE,AND({stated}>0,ABS({stated}/freq_mhz-1)>{FREQUENCY_SLACK}))',
        f"The file in the cell {label} is for another frequency than freq_mhz.",
    )

    own_table = f'"In use: the table on the sheet {_sheet_name(table)}. "'
    said = f'IF(TRIM({name})="",{own_table},"In use: "&{name}&", not the table. ")&{table}_origin&{table}_report'
    _red_if_warned(sheet.box(f"A{top + 1}:{address(top + 4, last_column)}", said, "message", formula=True))


def _setting_rows(book: Book, sheet: Sheet, table: str, beyond: Any) -> None:
    """The settings are rows of the table, above its header, so that every function sees them."""
    for row, label in ((BEYOND_ROW, "beyond"), (_H_OFFSET_ROW, "H offset (wl)"), (BORESIGHT_ROW, "boresight (deg)")):
        sheet.put(row, 1, label, "label")
        sheet.put(row, 2, beyond if row == BEYOND_ROW else None, "input")
    if table == "pattern":
        book.input_cell(sheet, _H_OFFSET_ROW, 2, "h_offset_wl")
    sheet.box(f"{address(3, _BESIDE_PLANES)}:{address(_HEADER_ROW, _BESIDE_PLANES)}", _TABLE_HELP)


def _origin(book: Book, table: str) -> str:
    """A formula for the note on where the pattern came from, which holds only until the pattern is changed."""
    contents, name = book.tables[table], feed_name(table)
    if not contents.note:
        return '""'
    if contents.model:
        unchanged = f"{name}={quoted(contents.model)}"
    else:
        total = sum(cell for row in contents.rows for cell in row if isinstance(cell, int | float))
        unchanged = f'AND(TRIM({name})="",ABS(SUM({table})-({total:.9f}))<0.0001)'
    book.sentence(f"{table}_note", f"{_sheet_name(table)}: where it came from", unchanged, f"{contents.note} ")
    return f"{table}_note"


def planes_sheet(book: Book, table: str = "pattern") -> Block:
    """The sheet of a typed table of planes. Returns the cells under its header."""
    contents, name = book.tables[table], feed_name(table)
    title = f"The table that is used while the cell {name.replace('_', ' ').title()} is blank"
    sheet = book.sheet(_sheet_name(table), title, (15, *[9] * 7, 2, 70), frozen_rows=_HEADER_ROW)
    header, *rows = contents.rows or [[]]
    beyond = rows.pop()[1] if rows and rows[-1][0] == "beyond" else None
    _setting_rows(book, sheet, table, beyond)

    sheet.headers(_HEADER_ROW, 1, list(PLANES.values()))
    sheet.tall(_HEADER_ROW, 2)
    columns = [{"level": "E", "phase": "E phase"}.get(each, each) for each in header]
    spread = [[dict(zip(columns, row, strict=True)).get(each) for each in PLANES] for row in rows]
    cells = typed_rows(book, sheet, _HEADER_ROW + 1, 1, len(PLANES), spread)
    book.name(table, cells._replace(top=BEYOND_ROW))
    watch_example_columns(book, table, cells, spread, dict(list(enumerate(PLANES))[2:]))
    sheet.restyle_if(f"A{cells.top}:{address(cells.bottom, cells.right)}", f'TRIM({name})<>""', "808080", "EDEDED")

    beside = get_column_letter(_BESIDE_PLANES)
    sheet.section(8, _BESIDE_PLANES, "The pattern in use", span=1)
    book.name(f"{table}_origin", sheet.box(f"{beside}9:{beside}14", _origin(book, table), formula=True))
    report = sheet.box(f"{beside}15:{beside}24", f"PATTERN_CHECK({name}_in_use)", "message", formula=True)
    book.name(f"{table}_report", report)
    watch_reading(book, sheet.ws.title, report)
    return cells
