"""YagiDesign's sheet Main: the elements, the stack, the results, and the two planes."""

from __future__ import annotations

from xlfeed.books.kit import front
from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.charts import Line, line_chart
from xlfeed.books.kit.pattern_table import FEED
from xlfeed.books.kit.sheet import Column, Sheet, address
from xlfeed.books.kit.two_ways import ELEVATION
from xlfeed.books.station_sheets.inputs import RECEIVER_PANEL, SKY_AND_GROUND
from xlfeed.books.yagi_design import cells, elements

_INPUTS, _RESULTS, _CHARTS = (33, 11, 5.5), (27, 8, 5.5), (37,)
_FLOOR_DB = -40
_ANGLES = (*range(60), *range(60, 181, 2))
_LEFT_OUT = (
    "Lengths are for free space, without a boom correction. A folded dipole is taken as a plain one: its own "
    "impedance is about four times the one shown."
)


def _plane_charts(book: Book, sheet: Sheet, column: int) -> None:
    title = f"The simulated pattern, in dB against its peak, down to {_FLOOR_DB}"
    points = book.sheet("Planes", title, [16] * 5, frozen_rows=3)
    columns = [Column(f"{plane} (dB)", f'MAX({_FLOOR_DB},PLANE_DB({FEED},"{plane}",{{x}}))') for plane in "EH"]
    angle, e_plane, h_plane = book.sweep(points, 3, 1, Column("Angle (deg)", "", digits=0), _ANGLES, columns)
    book.name("planes_table", angle._replace(right=h_plane.right))
    for (top, bottom), plane, levels in (
        ((3, 12), "E plane: sideways", e_plane),
        ((13, 23), "H plane: upwards", h_plane),
    ):
        place, axes = f"{address(top, column)}:{address(bottom, column)}", (f"{plane} (deg)", "Level (dB)")
        line_chart(sheet, place, "", axes, [Line(plane, angle, levels)], x=(0, 180), y=(_FLOOR_DB, 0))


def main_sheet(book: Book) -> None:
    title = "A Yagi from its elements (simulated)"
    sheet = front.front_of_parts(book, title, [elements.WIDTHS, _INPUTS, _RESULTS, _CHARTS])
    _, inputs, results, charts = front.thirds(sheet)
    elements.element_table(book, sheet)

    def span(column: int, top: int, bottom: int) -> str:
        return f"{address(top, column)}:{address(bottom, column + 2)}"

    typed = [
        Panel("The Yagi", ["freq_mhz", "driven"]),
        Panel("The stack", ["wide", "high", "wide_m", "high_m", *cells.DL6WU]),
        Panel("Site", [ELEVATION, "tilt_deg", *SKY_AND_GROUND]),
        RECEIVER_PANEL,
    ]
    below_inputs = front.stack(book, sheet, 3, inputs, typed)
    sheet.box(span(inputs, below_inputs, below_inputs + 2), _LEFT_OUT)
    found = [
        Panel("The antenna", cells.ANTENNA),
        Panel("For VE7BQH's table: no receiver", cells.VE7BQH),
        Panel("Your station, at your elevation", cells.SYSTEM),
    ]
    below_results = front.stack(book, sheet, 3, results, found)
    front.sentence_box(book, sheet, span(results, below_results, front.WINDOW_ROWS), "caution", cells.CAUTION)
    _plane_charts(book, sheet, charts)

    top = front.WINDOW_ROWS + 2
    more = [
        Panel("The Yagi, more", ["conductivity_s_m", "line_ohm"]),
        Panel("Site, more", ["azimuth_deg", "galaxy_k"]),
    ]
    front.stack(book, sheet, top, inputs, more, gap=1)
    elements.reading_boxes(book, sheet, top, results, charts)
