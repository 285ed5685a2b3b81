"""StationCheck's sheet Moon: a month of the Moon's passes, and one's own echo on each."""

from __future__ import annotations

from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.charts import Line, line_chart
from xlfeed.books.kit.common import cells_for
from xlfeed.books.kit.sheet import Block, Sheet, address
from xlfeed.books.station_check.observing import Points, points_sheet, show_table, station_table
from xlfeed.books.station_sheets.cells import ask, result
from xlfeed.books.station_sheets.tables import OBSERVING
from xlfeed.station.observing.moonbounce import BEST_WITHIN_DB, MONTH_PASSES, MOON_HEADINGS

MOON_INPUTS = cells_for("power_w", "echo_bandwidth_hz")
OWN_ECHO = result("own_echo_db", label="Own echo, at Main's elevation", formula=ask("own_echo_db", OBSERVING))
_WIDTHS = (29, 20, 7, 20, 7, 8, 9, 9, 8, 7, 8, 7, 8, 20)
_DIGITS = (*[None] * 5, 0, 1, 0, 1, 2, 0, 1, 1, None)
_TABLE_ROW = 15
_ABOUT = (
    "Each row is one transit, with the beam on the Moon. The echo is its signal over the noise, with the air's loss "
    f"both ways and the Moon's own noise. The best rows are within {BEST_WITHIN_DB} dB of the month's best. Faraday "
    "rotation, ground gain and libration are left out. On the charts, a day with no Moon is drawn as the worst."
)


def _charts(sheet: Sheet, points: Sheet, month: Points) -> None:
    def column(heading: str) -> Block:
        return month.column(MOON_HEADINGS.index(heading))

    echo, sky, left = column("Against the best (dB)"), column("Sky behind it (K)"), month.cells.right + 2
    points.headers(3, left, ["Row", "Echo to draw (dB)", "Sky to draw (K)"])
    for row in range(MONTH_PASSES):
        points.put(echo.top + row, left, row + 1, "preset")
        for place, (cells, worst) in enumerate([(echo, "MIN"), (sky, "MAX")], left + 1):
            drawn = f"IF(ISNUMBER({cells.cell(row)}),{cells.cell(row)},{worst}({cells}))"
            points.formula(echo.top + row, place, drawn, 1)
    rows, across, bottom = echo.column(left), "Day of the table", _TABLE_ROW - 1
    high = "Elevation (deg)", Line("Elevation", rows, column("Elevation (deg)"))
    lines = [Line("Own echo", rows, echo.column(left + 1))]
    line_chart(sheet, f"D3:H{bottom}", "", (across, "Against the best (dB)"), lines, x=(1, MONTH_PASSES), second=high)
    hot = "Sky behind it (K)", Line("Sky behind it", rows, echo.column(left + 2))
    lines = [Line("Distance", rows, column("Distance (km)"))]
    axes = across, "Distance (km)"
    line_chart(sheet, f"I3:N{bottom}", "", axes, lines, x=(1, MONTH_PASSES), y=(340_000, 420_000), second=hot)


def moon_sheet(book: Book) -> None:
    sheet = book.sheet("Moon", "A month of the Moon, and your own echo", _WIDTHS)
    sheet.landscape()
    points = points_sheet(book, "Moon", "the table of the sheet Moon", len(MOON_HEADINGS) + 4)
    row = book.panel(sheet, 3, 1, Panel("Your transmitter", [*(entry.name for entry in MOON_INPUTS), OWN_ECHO]))
    sheet.box(f"A{row}:C{row + 1}", "place_and_time", "message", formula=True)
    sheet.box(f"A{row + 2}:C{_TABLE_ROW - 1}", _ABOUT)

    month = station_table(book, points, 1, "moon", (MONTH_PASSES, len(MOON_HEADINGS)))
    cells = show_table(sheet, _TABLE_ROW, month, MOON_HEADINGS, _DIGITS)
    book.name("moon_table", cells)
    sheet.tall(_TABLE_ROW, 3)
    is_best = f'LEFT(${address(cells.top, cells.right)},4)="Best"'
    sheet.restyle_if(
        f"A{cells.top}:{address(cells.bottom, cells.right)}", is_best, ink="0B5D1E", paper="DFF0D8", bold=True
    )
    _charts(sheet, points, month)
