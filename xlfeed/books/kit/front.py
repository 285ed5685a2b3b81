"""The sheet that a workbook opens on: the feed, what to type, what comes out, and a chart of the pattern.

Its first WINDOW_ROWS rows fit a 1366 × 768 screen. What is seldom wanted lies below them.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.charts import Line, line_chart
from xlfeed.books.kit.pattern_table import FEED, feed_cell
from xlfeed.books.kit.sheet import Block, Column, Sheet, address

WINDOW_ROWS = 24
#: The first of the window's last rows, which hold sentences.
FOOT = WINDOW_ROWS - 2
#: The first row of what lies below the window.
BELOW = WINDOW_ROWS + 2
_ROW_POINTS = 13
#: Three panels side by side, each a label, a value and a unit.
PANEL = (37, 9.5, 6)
_PANEL_PIXELS = 366
#: The right panel, with two narrow columns beside it for a range.
PANEL_AND_RANGE = (34, 9.5, 6, 5.5, 5.5)
#: The first column of each third, unless the left one has more than three.
LEFT, MIDDLE, RIGHT = 1, 5, 9
_GAP = 1
_CHART_STEPS, _CHART_FLOOR_DB = 90, -40


class Columns(NamedTuple):
    """Panels, from the top down, in each third of the sheet."""

    left: Sequence[Panel] = ()
    middle: Sequence[Panel] = ()
    right: Sequence[Panel] = ()


def thirds(sheet: Sheet) -> list[int]:
    """The first column of each third of this front sheet."""
    return [LEFT, *(column + 1 for column, width in enumerate(sheet.widths, 1) if width == _GAP)]


def front_sheet(book: Book, title: str, parts: Sequence[Sequence[float]]) -> Sheet:
    """`parts` are the widths of the columns in each part of the sheet, from left to right."""
    sheet = book.sheet("Main", title, [width for part in parts for width in (*part, _GAP)][:-1])
    sheet.landscape()
    sheet.ws.row_dimensions[2].height = 26
    for row in range(3, WINDOW_ROWS + 1):
        sheet.ws.row_dimensions[row].height = _ROW_POINTS
    book.legend(sheet.put(1, thirds(sheet)[-1], None, "unit"))
    return sheet


def stack(book: Book, sheet: Sheet, row: int, column: int, panels: Sequence[Panel], gap: int = 0) -> int:
    """Panels, one under another. Returns the first free row."""
    for panel in panels:
        row = book.panel(sheet, row, column, panel) + gap
    return row


def sentence_box(book: Book, sheet: Sheet, cells: str, name: str, formula: str) -> None:
    book.name(name, sheet.box(cells, formula, "caution" if name == "caution" else "message", formula=True))


def titled_boxes(
    book: Book, sheet: Sheet, row: int, columns: tuple[int, int], boxes: Mapping[str, tuple[str, int, str]]
) -> None:
    """One under another, from the first of these columns to the last. Each name has a title, rows and a formula."""
    left, right = columns
    for name, (title, rows, formula) in boxes.items():
        sheet.section(row, left, title, span=right - left + 1)
        sentence_box(book, sheet, f"{address(row + 1, left)}:{address(row + rows, right)}", name, formula)
        row += rows + 1


def room(sheet: Sheet, third: int, top: int, bottom: int = WINDOW_ROWS) -> str:
    """These rows of one part of the sheet, counted from 0. By default they run to the foot of the window."""
    edges = [*thirds(sheet), len(sheet.widths) + 2]
    return f"{address(top, edges[third])}:{address(bottom, edges[third + 1] - 2)}"


def drawing_pixels(top: int) -> tuple[int, int]:
    """The room in one third, from this row to the foot of the window."""
    return _PANEL_PIXELS, (WINDOW_ROWS + 1 - top) * _ROW_POINTS * 4 // 3 - 4


def main_sheet(
    book: Book, title: str, window: Columns, lower: Columns, rim_deg: str, caution: str = "", widest_deg: int = 180
) -> None:
    """For a workbook with no whole station. `rim_deg` is a formula for the angle to mark on the chart."""
    sheet = front_sheet(book, title, [PANEL] * 3)
    feed_cell(book, sheet, "pattern", "B3:G3", "A4:G7")
    stack(book, sheet, 8, LEFT, window.left)
    stack(book, sheet, 8, MIDDLE, window.middle)
    below_results = stack(book, sheet, 3, RIGHT, window.right)
    for column, panels in zip(thirds(sheet), lower, strict=True):
        stack(book, sheet, BELOW, column, panels, gap=1)
    if caution:
        sentence_box(book, sheet, f"A{FOOT}:G{WINDOW_ROWS}", "caution", caution)
    pattern_chart(book, sheet, room(sheet, 2, below_results), rim_deg, widest_deg)


def _rim_line(points: Sheet, rim_deg: str) -> Line:
    """The mark at the rim on a chart of the pattern. Its ends go into the columns D and E of `points`."""
    points.headers(3, 4, ["Rim (deg)", "Level (dB)"])
    for row, level in ((4, _CHART_FLOOR_DB), (5, 0)):
        points.formula(row, 4, rim_deg, 1)
        points.put(row, 5, level, "preset")
    return Line("Rim", Block(points, 4, 4, 5, 4), Block(points, 4, 5, 5, 5), dashed=True)


def floored(book: Book, points: Sheet, angles: Sequence[float], levels: Mapping[str, str], floor: int) -> list[Column]:
    """Columns that go no lower than a floor. Each of `levels` is one call for all the angles, in `points` from G on."""
    at_once = [Column(header, formula, at_once=True) for header, formula in levels.items()]
    _, *exact = book.sweep(points, 3, 7, Column("Angle (deg)", "", digits=1), angles, at_once)
    return [Column(header, f"MAX({floor},INDEX({each},{{step}}))") for header, each in zip(levels, exact, strict=True)]


def _levels(book: Book, name: str, angles: Sequence[float], levels: Mapping[str, str]) -> list[Block]:
    points = book.sheet(name, "Working: the pattern, in dB against its peak", [12] * 9, hidden=True)
    columns = floored(book, points, angles, levels, _CHART_FLOOR_DB)
    return book.sweep(points, 3, 1, Column("Angle (deg)", "", digits=1), angles, columns)


def pattern_chart(book: Book, sheet: Sheet, cells: str, rim_deg: str, widest_deg: int = 180) -> None:
    angles = [widest_deg * step / _CHART_STEPS for step in range(_CHART_STEPS + 1)]
    angle, levels = _levels(book, "Chart points", angles, {"Level (dB)": f"PATTERN_DB({FEED},{{x}})"})
    lines = [Line("Pattern", angle, levels), _rim_line(angle.sheet, rim_deg)]
    axes = "Angle (deg); dashes mark the rim", "Feed (dB)"
    line_chart(sheet, cells, "", axes, lines, x=(0, widest_deg), y=(_CHART_FLOOR_DB, 0), legend=None)


def planes_chart(book: Book, sheet: Sheet, cells: str, angles: Sequence[int], rim_deg: str = "") -> None:
    """The E plane and the H plane of a workbook's own design."""
    planes = {f"{plane} (dB)": f'PLANE_DB({FEED},"{plane}",{{x}})' for plane in "EH"}
    angle, e_plane, h_plane = _levels(book, "Planes", angles, planes)
    book.name("planes_table", angle._replace(right=h_plane.right))
    lines = [Line("E plane", angle, e_plane), Line("H plane", angle, h_plane)]
    lines += [_rim_line(angle.sheet, rim_deg)] if rim_deg else []
    line_chart(sheet, cells, "", ("Angle (deg)", "Level (dB)"), lines, x=(0, 180), y=(_CHART_FLOOR_DB, 0))
