"""StationCheck's sheet Day: 24 hours of a fixed antenna, and each source's transit."""

from __future__ import annotations

from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.charts import Line, line_chart
from xlfeed.books.kit.common import cells_for
from xlfeed.books.kit.form import Result
from xlfeed.books.kit.formulas import as_text
from xlfeed.books.kit.front import sentence_box
from xlfeed.books.kit.sheet import Block, Sheet
from xlfeed.books.station_check import log
from xlfeed.books.station_check.observing import (
    PLACE_INPUTS,
    if_placed,
    place_sentence,
    points_sheet,
    show_table,
    station_table,
)
from xlfeed.books.station_sheets.cells import ask, result
from xlfeed.books.station_sheets.tables import OBSERVING, WHEN
from xlfeed.station.observing.day import DAY_HEADINGS, DAY_POINTS, DETECTED
from xlfeed.station.observing.transits import TARGETS, TRANSIT_HEADINGS

DAY_INPUTS = (*PLACE_INPUTS, *cells_for("bandwidth_mhz", "time_s", "gain_drift_percent"))
_WIDTHS = (31, 20, 7, 20, 7, 8, 9, 7, 8, 53)
_TABLE_ROW = 18
_POINTING = '"The beam stays at azimuth "&azimuth_deg&"° and elevation "&ROUND(elevation_deg,2)&"°."'
_ABOUT_THE_TABLE = (
    f"Each row is for the antenna pointed at that transit. A source's rise is from cold sky, and its averaging time is "
    f"for {DETECTED} times the noise. The Galaxy's rise is over the coldest sky at the same pointing, and l is the "
    "Galactic longitude of its brightest part that you see well. Refraction is left out."
)


def _noise(name: str) -> Result:
    """The words for a frequency that is not the line's are too long for the cell."""
    call = ask(name, OBSERVING)
    return result(name, formula=if_placed(f'IF(ISTEXT({call}),"not at 1420 MHz",{call})'))


def _level(points: Sheet, row: int, column: int, noise: str) -> Line:
    """A line across the day, at the weakest signal that can be detected."""
    for place, hour in enumerate((0, 24)):
        points.put(row + place, column, hour, "preset")
        points.formula(row + place, column + 1, f"IFERROR({DETECTED}*{noise},0)", 3)
    hours = Block(points, row, column, row + 1, column)
    return Line(f"{DETECTED} × noise", hours, hours.column(column + 1))


def _charts(book: Book, sheet: Sheet, points: Sheet) -> None:
    day = station_table(book, points, 1, "day", (DAY_POINTS, len(DAY_HEADINGS)))
    book.name("day_table", day.cells)
    hour, _, rise, sunless, _, peak = map(day.column, range(len(DAY_HEADINGS)))
    beside = day.cells.right + 2
    points.headers(3, beside, ["Hour", "Detected (K)"])
    bottom = _TABLE_ROW - 1

    lines = [Line("No Sun", hour, sunless), _level(points, 4, beside, "day_noise_k")]
    with_sun = "With the Sun (K)", Line("With Sun", hour, rise)
    axes = "Hour (UTC)", "Above its lowest (K)"
    line_chart(sheet, f"D3:I{bottom}", "Total power", axes, lines, x=(0, 24), y=(0, None), second=with_sun)
    lines = [Line("Peak, an estimate", hour, peak), _level(points, 6, beside, "line_noise_level_k")]
    axes = "Hour (UTC)", "The line's peak (K)"
    line_chart(sheet, f"J3:J{bottom}", "Hydrogen line, at 1420 MHz", axes, lines, x=(0, 24), y=(0, None))


def _transits(book: Book, sheet: Sheet, points: Sheet) -> int:
    """Returns the first free row."""
    transits = station_table(book, points, len(DAY_HEADINGS) + 5, "transits", (len(TARGETS), len(TRANSIT_HEADINGS)))
    cells = show_table(sheet, _TABLE_ROW, transits, TRANSIT_HEADINGS, (*[None] * 5, 1, 1, 3, 0, None))
    book.name("transit_table", cells)
    sheet.tall(_TABLE_ROW, 2)
    for row in range(cells.top, cells.bottom + 1):
        sheet.tall(row, 1.8)
        sheet.ws.cell(row, cells.right - 1).number_format = '[<1]"under 1";#,##0'
    sheet.box(f"A{cells.bottom + 1}:E{cells.bottom + 3}", _ABOUT_THE_TABLE)
    note = if_placed(as_text(ask("day_note", OBSERVING)))
    sentence_box(book, sheet, f"F{cells.bottom + 1}:J{cells.bottom + 3}", "day_note", note)
    return cells.bottom + 4


def day_sheet(book: Book) -> None:
    sheet = book.sheet("Day", "What you will see in a day, and when", _WIDTHS)
    sheet.landscape()
    points = points_sheet(book, "Day", "the tables of the sheet Day", 21)
    row = book.panel(sheet, 3, 1, Panel("Where and when", [entry.name for entry in PLACE_INPUTS]))
    noise = [_noise("day_noise_k"), _noise("line_noise_level_k")]
    row = book.panel(sheet, row, 1, Panel("The noise", ["bandwidth_mhz", "time_s", "gain_drift_percent", *noise]))
    sentence_box(book, sheet, f"A{row}:C{row + 1}", "place_and_time", place_sentence())
    book.explain(f"{sheet.where(row, 1)}: the place and the time", "place_and_time", place_sentence())
    book.doubt("The longitude", as_text(ask("place_doubt", WHEN, feed="")))
    sheet.box(f"A{row + 2}:C{_TABLE_ROW - 1}", if_placed(_POINTING), "message", formula=True)
    _charts(book, sheet, points)
    log.log_against_prediction(book, sheet, _transits(book, sheet, points))
