"""The feed's drawing: its metal, its phase centre, its probe and its sizes."""

from __future__ import annotations

from xlfeed.books.feed_design.dimension_lines import dimension_strokes
from xlfeed.books.kit.book import Book
from xlfeed.books.kit.drawing import Drawing, Stroke, scale_drawing
from xlfeed.books.kit.pattern_table import FEED
from xlfeed.books.kit.sheet import Column
from xlfeed.readers.feeds.helices import MOST_TURNS

#: No feed's outline has more points than that of the longest helix.
_OUTLINE_POINTS = 4 + 2 * MOST_TURNS


def feed_drawing(book: Book, pixels: tuple[int, int]) -> Drawing:
    working = book.sheet("Drawing", "Working: the drawing of the feed", (22, *[15] * 4, 2, 8, 12, 12, 12), hidden=True)
    working.ws.page_setup.fitToHeight = 1
    book.name("outline_points", working.formula(3, 12, f"ROWS(FEED_OUTLINE({FEED},freq_mhz))", 0))
    # The outline is shorter than its cells, and the rest repeat its last point.
    columns = [
        Column(
            header, f"IF({{x}}>outline_points,{{above}},INDEX(FEED_OUTLINE({FEED},freq_mhz),{{x}},{place}))", digits=4
        )
        for place, header in enumerate(("Ahead (m)", "Radius (m)"), 1)
    ]
    columns.append(Column("The other half (m)", 'IF(kind="helix",{2},-{2})', digits=4))
    points = range(1, _OUTLINE_POINTS + 1)
    _, ahead, *halves = book.sweep(working, 3, 7, Column("Point", "", digits=0), points, columns)
    upper, lower = ([(str(ahead.cell(point - 1)), str(half.cell(point - 1))) for point in points] for half in halves)

    # With no probe its line has no length, and with no dish the phase centre has no meaning: it is left at the origin.
    back, wall = str(ahead.cell(0)), "-used_guide_mm/2000"
    along = f"IF(has_probe,{back}+used_from_back_mm/1000,{back})"
    probe = [(along, f"IF(has_probe,{end},0)") for end in (wall, f"{wall}+used_probe_mm/1000")]
    strokes = [
        Stroke("Metal", [*reversed(lower), *upper]),
        Stroke("Probe", probe),
        Stroke(working.formula(3, 11, 'IF(center_mm="","Origin","Phase centre")'), [("N(center_mm)/1000", "0")]),
        *dimension_strokes(working, 14, ahead, halves[0]),
    ]
    return scale_drawing(pixels, working, strokes)
