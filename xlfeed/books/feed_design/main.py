"""FeedDesign's sheet Main: the feed's dimensions beside the station, and its drawing."""

from __future__ import annotations

from xlfeed.books.feed_design.dimensions import MODEL, by_kind
from xlfeed.books.feed_design.drawing import feed_drawing
from xlfeed.books.feed_design.entering import WIDTHS, dimension_cells
from xlfeed.books.kit import front
from xlfeed.books.kit.book import Book
from xlfeed.books.kit.drawing import Drawing
from xlfeed.books.kit.form import step
from xlfeed.books.kit.metal_name import of_the_name
from xlfeed.books.kit.pattern_table import FEED, watch_reading
from xlfeed.books.kit.sheet import address
from xlfeed.books.station_sheets.cells import ask, headlines, if_dish, only_for, result
from xlfeed.books.station_sheets.comparing import at_best_place, if_figure
from xlfeed.books.station_sheets.main import station_main
from xlfeed.books.station_sheets.tables import SHAPE
from xlfeed.station.advice.placing import SEARCHED_WL

MOUTH_TO_DISH = by_kind('"Mouth"', helix='"Plate"') + '&" to the dish\'s centre (mm)"'
RESULTS = (
    *headlines("gain_dbi", "ground_noise_k", "t_antenna_k", "system_gt_db", "sun_y_db"),
    only_for(result("aperture", headline=True, digits=3), "dish", "offset"),
    only_for(result("center_mm", headline=True), "dish", "offset"),
    only_for(result("mouth_to_dish_mm", headline=True), "dish"),
)
#: What the sheets Feeds and Sweep mark a feed by, and so what a batch is ranked by.
ADVISED = (
    step(
        "advised_gt_db",
        "Worst G/T as built, at the best place",
        if_figure("system_gt_db", at_best_place("safe_gt_db", FEED)),
        "dB/K",
    ),
    result("feed_note", formula=f'IFERROR({ask("feed_note", SHAPE)}&"","")'),
)
_MORE = (
    result("best_fd_gain", formula=if_dish(f"BEST_FD({FEED})")),
    result("beam_deg"),
    *(only_for(result(name), "offset") for name in ("focal_m", "near_m", "far_m", "aim_m", "lean_deg")),
)
#: An antenna with more directivity than this lights only the middle of any prime-focus dish.
_TOO_NARROW_DBI = 14


def main_sheet(book: Book) -> Drawing:
    """Returns the drawing, for other sheets to show too."""
    sheet, below_results = station_main(book, "A feed from its dimensions (simulated)", RESULTS, WIDTHS)
    _, middle, right = front.thirds(sheet)
    dimension_cells(book, sheet, middle)
    drawing = feed_drawing(book, front.drawing_pixels(below_results))
    drawing.show(sheet, address(below_results, right))
    for each in RESULTS[-3:]:
        row = book.places[each.name].top
        sheet.hide_if(front.room(sheet, 2, row, row), f'{each.name}=""')

    boxes = {
        FEED: ("Its name, to paste into any Feed cell", 3, of_the_name("metal_name", MODEL)),
        "pattern_report": ("What is simulated", 10, f"PATTERN_CHECK({FEED})"),
    }
    front.titled_boxes(book, sheet, front.BELOW, (middle, right - 2), boxes)
    watch_reading(book, "Main", book.places["pattern_report"], how_to_find=" Scroll down to 'What is simulated'.")
    book.results(sheet, book.places["place_advice"].top + 5, right, "More results", _MORE)
    at_end = "The best place is at the end of the search, so a place beyond it may be better."
    book.notice("Main: the best place", f"ABS(best_misplaced_wl)>={SEARCHED_WL}", at_end)
    too_narrow = "This beam is too narrow for a dish. If it is used with none, set the antenna to direct."
    book.doubt("Main: the dish", if_dish(f"DIRECTIVITY_DB({FEED})>{_TOO_NARROW_DBI}", "FALSE"), too_narrow)
    return drawing
