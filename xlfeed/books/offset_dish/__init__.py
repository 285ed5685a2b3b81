"""OffsetDish: from three measurements with a ruler to where the feed goes, and the dish's gain, beam and noise."""

from __future__ import annotations

from xlfeed.books.kit import front
from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.charts import Line, line_chart
from xlfeed.books.kit.common import shared
from xlfeed.books.kit.design import Design
from xlfeed.books.kit.form import Example
from xlfeed.books.kit.formulas import quoted
from xlfeed.books.kit.pattern_table import feed_cell, planes_sheet
from xlfeed.books.kit.sheet import Column
from xlfeed.books.offset_dish.drawing import draw_dish
from xlfeed.books.offset_dish.horn import horn_sheet
from xlfeed.books.station_sheets import comparing, inputs, likely, tables
from xlfeed.books.station_sheets.budget import budget_sheet, working_sheet
from xlfeed.books.station_sheets.cells import CAUTION, SOLVED_AS, details, headlines, result
from xlfeed.books.station_sheets.pointing import EACH_ARM, elevation_sheet, skyline_sheet
from xlfeed.readers.feeds import ROUND_FEEDS
from xlfeed.readers.tables.tabulate import planes_table

_PLACE = (
    *headlines("near_m", "far_m"),
    result("center_mm", headline=True, label="The focus lies ahead of the feed's mouth by"),
    *headlines("aim_m", "lean_deg"),
)
_RESULTS = (
    *headlines("focal_m"),
    result("aperture", headline=True, label="Aperture efficiency", digits=3),
    *headlines("gain_dbi", "beam_deg", "cross_db", "squint_deg", "t_antenna_k", "system_gt_db", "sun_y_db"),
)
_SHAPE = (
    result("offset_deg"),
    result("rim_deg", label="Rim angle, seen from the feed"),
    *details("equivalent_fd", "bisector_deg", "centre_m", "along_deg", "elevation_deg", "t_system_k", "best_within_mm"),
)
#: The aims that are tried, in twentieths of the rim angle.
_STEPS = range(-4, 9)


def _main_sheet(book: Book) -> None:
    sheet = front.front_sheet(book, "An offset dish")
    feed_cell(book, sheet, "pattern", top=3, last_column=front.MIDDLE + 2)
    antenna = Panel("Antenna", ["freq_mhz", "width_m", "height_m", "depth_m", "arm", "aim_deg"])
    front.stack(book, sheet, 8, front.LEFT, [antenna, Panel("Where the feed goes", _PLACE)])
    front.stack(book, sheet, 8, front.MIDDLE, [inputs.SITE_PANEL, inputs.RECEIVER_PANEL])
    below_results = front.stack(book, sheet, 3, front.RIGHT, [Panel("Results", _RESULTS)])
    likely.beside_the_headlines(book, sheet)
    front.foot_boxes(book, sheet, CAUTION, SOLVED_AS)
    draw_dish(book, sheet, f"I{below_results}")
    lower = front.Columns(
        left=[Panel("Surface", inputs.MESH), inputs.MORE_SURFACE_PANEL],
        middle=[inputs.LOSS_PANEL, inputs.MORE_SITE_PANEL],
        right=[Panel("More results", _SHAPE)],
    )
    front.lower_panels(book, sheet, lower)


def _aim_sheet(book: Book) -> None:
    sheet = book.sheet("Aim", "Gain and G/T against the feed's aim", (*[11] * 6, 2, 58, 46), frozen_rows=3)
    sheet.landscape()
    columns = [
        *comparing.merits(book, first=1, aim_deg="{x}"),
        Column("Aim at the straight edge (m)", 'OFFSET_GEOMETRY(width_m,height_m,depth_m,"aim_m",{x})', digits=3),
    ]
    aims = [f"rim_deg*{step}/20" for step in _STEPS]
    first = Column("Turned towards the far rim (deg)", "", digits=1)
    aim, _, gain, _, figure, point = book.sweep(sheet, 3, 1, first, aims, columns)
    book.name("aim_table", aim._replace(right=point.right))
    points = book.sheet("Aim points", "Working: the chart of the aim", [12] * 3, hidden=True)
    aim, gain, figure = comparing.for_a_chart(points, 3, [aim, gain, figure], middle=_STEPS.index(0))
    axes, second = ("Feed turned towards the far rim (deg)", "G/T (dB/K)"), ("Gain (dBi)", Line("Gain", aim, gain))
    line_chart(sheet, "H4:H21", "Against the feed's aim", axes, [Line("G/T", aim, figure)], second=second)
    sheet.box(
        "A18:F22",
        "The far side of the dish is further from the feed, so a little turn towards it gives the most gain. It also "
        "moves spillover from one rim to the other, and G/T depends on which of them has ground behind it.",
    )
    front.pattern_chart(book, sheet, "I4:I21", "rim_deg")


def _build(book: Book) -> None:
    _main_sheet(book)
    elevation_sheet(book, EACH_ARM)
    _aim_sheet(book)
    sheet = book.sheet("Feeds", "The named round feeds, on this dish", (22, *[11] * 8, 17))
    feeds = [('"The dual-mode horn"', "best_horn"), *((quoted(name), quoted(name)) for name in ROUND_FEEDS)]
    comparing.ranking(book, sheet, "feeds_table", feeds)
    horn_sheet(book)
    budget_sheet(book)
    likely.range_sheet(book)
    skyline_sheet(book)
    planes_sheet(book)
    working_sheet(book)
    tables.station_sheet(book, "offset")


_EXAMPLE_MHZ = 10368

OFFSET_DISH = Design(
    "OffsetDish",
    "an offset dish from its width, height and depth: where the feed goes, and its gain, beam and noise",
    (
        *shared("h_offset_wl"),
        *inputs.needed(freq_mhz=_EXAMPLE_MHZ),
        *inputs.offset_dish(example_unfit_if="OR(width_m<>0.46,height_m<>0.5)"),
        *inputs.OWN_LOSS,
        *inputs.SURFACE,
        *inputs.SITE,
        *inputs.SUN,
        *inputs.receiver(example_k=60, example_mhz=_EXAMPLE_MHZ),
        *likely.tolerances(but=("moon_error_db", "swing_error_k", "extra_strut_mm")),
    ),
    (*_RESULTS, *likely.RANGE, *_PLACE, *_SHAPE),
    {"pattern": Example("W2IMU", "Example: Legon's dish, with a SIMULATED W2IMU dual-mode horn.")},
    planes_table,
    _build,
    rank_by="system_gt_db",
    skyline=True,
)
