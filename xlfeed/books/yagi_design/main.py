"""YagiDesign's sheet Main: the station, the elements, the stack, the results, and the two planes."""

from __future__ import annotations

from xlfeed.books.kit import front
from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.station_sheets.cells import ask, result
from xlfeed.books.station_sheets.likely import beside_the_headlines
from xlfeed.books.station_sheets.main import column
from xlfeed.books.station_sheets.tables import WHOLE
from xlfeed.books.yagi_design import cells, elements

_STATION, _STACK, _RESULTS = (31, 10, 5), (24, 9, 4), (24, 7, 6, 5, 5)
_ANGLES = (*range(60), *range(60, 181, 2))
_LEFT_OUT = (
    "Lengths are for free space, without a boom correction. A folded dipole is taken as a plain one: its own "
    "impedance is about four times the one shown."
)


def main_sheet(book: Book) -> None:
    sheet = front.front_sheet(
        book, "A Yagi from its elements (simulated)", [_STATION, elements.WIDTHS, _STACK, _RESULTS]
    )
    _, table, stack, results = front.thirds(sheet)
    column(book, sheet, how_to_copy="A8:A11")
    sheet.box("A12:A15", _LEFT_OUT)
    elements.element_table(book, sheet, table)
    row = book.panel(sheet, 3, stack, Panel("The stack", ["driven", "wide", "high", "wide_m", "high_m", *cells.DL6WU]))
    front.planes_chart(book, sheet, front.room(sheet, 2, row, front.FOOT - 2), _ANGLES)
    front.sentence_box(book, sheet, front.room(sheet, 2, front.FOOT - 1, front.FOOT + 1), "caution", cells.CAUTION)

    row = book.panel(sheet, 3, results, Panel("Your station", cells.SYSTEM))
    beside_the_headlines(book, sheet, cells.RANGE)
    front.sentence_box(book, sheet, front.room(sheet, 3, row, row + 2), "gt_is_for", result("gt_is_for").formula)
    his_row = Panel("For VE7BQH's table: 30°, no receiver", cells.VE7BQH[2:])
    front.stack(book, sheet, row + 3, results, [Panel("The antenna", cells.ANTENNA), his_row])
    book.doubt("The second stage", f'{ask("receiver_doubt", WHOLE, feed="")}&""')

    more = [Panel("The Yagi, more", ["conductivity_s_m", "line_ohm"]), Panel("In VE7BQH's figure", cells.VE7BQH[:2])]
    row = front.stack(book, sheet, front.BELOW, stack, more, gap=1)
    elements.reading_boxes(book, sheet, row, stack, len(sheet.widths))
