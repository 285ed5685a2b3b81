"""FeedDesign's sheet Main: the feed, the dish, the results, and where the feed goes."""

from __future__ import annotations

from xlfeed.books.feed_design.dimensions import by_kind
from xlfeed.books.feed_design.drawing import feed_drawing
from xlfeed.books.feed_design.entering import LEFT_WIDTHS, dimension_cells
from xlfeed.books.kit import front
from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.charts import Line, line_chart
from xlfeed.books.kit.drawing import Drawing
from xlfeed.books.kit.form import Result
from xlfeed.books.kit.pattern_table import FEED, watch_reading
from xlfeed.books.kit.sheet import Column, Sheet, address
from xlfeed.books.kit.two_ways import ELEVATION
from xlfeed.books.station_sheets import inputs, likely
from xlfeed.books.station_sheets.cells import (
    CAUTION,
    PLACE_ADVICE,
    SOLVED_AS,
    details,
    headlines,
    if_dish,
    of_a_dish,
    result,
)
from xlfeed.station.placing import SEARCHED_WL

_RESULTS = (
    of_a_dish(result("aperture", headline=True, digits=3)),
    *headlines("gain_dbi", "ground_noise_k", "t_antenna_k", "system_gt_db", "sun_y_db"),
    *map(of_a_dish, details("ray_gain_dbi", "ray_gt_db")),
    of_a_dish(result("center_mm", headline=True)),
)
_BEST_FD = Result(
    "best_fd_gain", "This feed's best f/D for gain, by rays", if_dish(f"BEST_FD({FEED})"), digits=3, headline=False
)
_MOUTH = of_a_dish(result("mouth_to_dish_mm", headline=True))
MOUTH_TO_DISH = by_kind('"Mouth"', helix='"Plate"') + '&" to the dish\'s centre (mm)"'
#: The rows of the table "Where it goes", and what each shows for the best place.
_BEST = {
    "Feed moved away from the dish (λ)": result("best_misplaced_wl", headline=True),
    f"={MOUTH_TO_DISH}": result("best_mouth_to_dish_mm", headline=True),
    "Hold it within ± (mm), to lose 0.1 dB": result("best_within_mm", headline=True),
    "G/T there (dB/K)": result("best_place_gt_db", headline=True),
    "What the best place buys (dB)": Result(
        "best_place_buys_db", "What it buys", "best_place_gt_db-system_gt_db", "dB"
    ),
    "Worst G/T as built (dB/K)": result("safe_gt_db", headline=True),
}
_BEST = {label: of_a_dish(best) for label, best in _BEST.items()}
RESULTS = (*_RESULTS, *likely.RANGE, _BEST_FD, _MOUTH, *_BEST.values())
#: An antenna with more directivity than this lights only the middle of any prime-focus dish.
_TOO_NARROW_DBI = 14


def _where_it_goes(book: Book, sheet: Sheet, top: int) -> None:
    """The place that was typed, beside the best one."""
    sheet.headers(top, 1, ["Where it goes", "As typed", "Best"])
    for row, (label, best) in enumerate(_BEST.items(), top + 1):
        sheet.heading(row, 1, label, "label")
        book.result_cell(sheet, row, 3, best)
    for row in range(top, top + len(_BEST) + 1):  # one column alone is too narrow for a large dish's figures
        sheet.ws.merge_cells(f"C{row}:D{row}")
    book.input_cell(sheet, top + 1, 2, "misplaced_wl", group="Where it goes")
    book.result_cell(sheet, top + 2, 2, _MOUTH)
    sheet.formula(top + 4, 2, if_dish("system_gt_db"), 2, "headline")
    at_end = "The best place is at the end of the search, so a place beyond it may be better."
    book.notice("Main: the best place", f"ABS(best_misplaced_wl)>={SEARCHED_WL}", at_end)
    too_narrow = "This beam is too narrow for a dish. If it is used with none, set the antenna to direct."
    book.doubt("Main: the dish", if_dish(f"DIRECTIVITY_DB({FEED})>{_TOO_NARROW_DBI}", "FALSE"), too_narrow)


def _pattern_chart(book: Book, sheet: Sheet, cells: str) -> None:
    title = "The simulated pattern, in dB against its peak, down to −40"
    points = book.sheet("Planes", title, [16] * 5, frozen_rows=3)
    columns = [Column(f"{plane} (dB)", f'MAX(-40,PLANE_DB({FEED},"{plane}",{{x}}))') for plane in "EH"]
    angle, e_plane, h_plane = book.sweep(points, 3, 1, Column("Angle (deg)", "", digits=0), range(0, 181, 4), columns)
    book.name("planes_table", angle._replace(right=h_plane.right))
    lines = [
        Line("E", angle, e_plane),
        Line("H", angle, h_plane),
        front.rim_line(points, if_dish("RIM_ANGLE(fd_used)", "0")),
    ]
    line_chart(sheet, cells, "", ("Angle (deg)", "Feed (dB)"), lines, x=(0, 180), y=(-40, 0), legend="r")


def main_sheet(book: Book) -> Drawing:
    """Returns the drawing, for other sheets to show too."""
    sheet = front.front_sheet(book, "A feed from its dimensions (simulated)", LEFT_WIDTHS)
    left, middle, right = front.thirds(sheet)

    def cells(third: int, top: int, bottom: int) -> str:
        width = len(LEFT_WIDTHS) if third == left else 3
        return f"{address(top, third)}:{address(bottom, third + width - 1)}"

    dimension_cells(book, sheet)
    _where_it_goes(book, sheet, top=18)
    dish = Panel("Your dish", ["antenna", "freq_mhz", "diameter_m", "depth_m", "f_over_d"])
    site = Panel("Site and receiver", [ELEVATION, "tilt_deg", "t_receiver_k", "noise_figure_db"])
    below_inputs = front.stack(book, sheet, 3, middle, [dish, site])
    below_results = front.stack(book, sheet, 3, right, [Panel("Results", _RESULTS)])
    likely.beside_the_headlines(book, sheet)
    front.sentence_box(book, sheet, cells(middle, front.FOOT, front.WINDOW_ROWS), "solved_as", SOLVED_AS)
    front.sentence_box(book, sheet, front.right_cells(sheet, front.FOOT), "caution", CAUTION)
    _pattern_chart(book, sheet, cells(middle, below_inputs, front.FOOT - 1))
    corner = address(below_results, right)
    drawing = feed_drawing(book, front.drawing_pixels(corner, front.FOOT - 1))
    drawing.show(sheet, corner)

    top = front.WINDOW_ROWS + 2
    sheet.section(top, 1, "What is simulated", span=len(LEFT_WIDTHS))
    report = sheet.box(cells(left, top + 1, top + 10), f"PATTERN_CHECK({FEED})", "message", formula=True)
    book.name("pattern_report", report)
    watch_reading(book, "Main", report, how_to_find=" Scroll down to 'What is simulated'.")
    sheet.section(top + 11, 1, "The best place, in words", span=len(LEFT_WIDTHS))
    front.sentence_box(book, sheet, cells(left, top + 12, top + 15), "place_advice", PLACE_ADVICE)
    lower = front.Columns(
        middle=[
            Panel("Your dish, more", ["blockage_m", "solver", *inputs.MESH, _BEST_FD]),
            Panel("Struts", inputs.STRUTS),
            inputs.MORE_SURFACE_PANEL,
            Panel("The antenna itself", [inputs.LOSS, *details("beam_deg")]),
        ],
        right=[
            Panel("Receiver, more", ["line_loss_db"]),
            Panel("Site", inputs.SITE_PANEL.entries[2:]),
            inputs.MORE_SITE_PANEL,
            inputs.METHOD_PANEL,
        ],
    )
    front.lower_panels(book, sheet, lower)
    return drawing
