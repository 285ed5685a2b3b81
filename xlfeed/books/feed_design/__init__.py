"""FeedDesign: a can, a choke or a horn from its dimensions, simulated, on the user's dish."""

from __future__ import annotations

from xlfeed.books.feed_design import dimensions
from xlfeed.books.feed_design.dimensions import DIMENSIONS, KINDS
from xlfeed.books.feed_design.sweep import SWEEP_INPUTS, sweep_sheet
from xlfeed.books.kit import front
from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.charts import Line, line_chart
from xlfeed.books.kit.design import Design
from xlfeed.books.kit.drawing import Stroke, scale_drawing
from xlfeed.books.kit.form import Example, Result
from xlfeed.books.kit.formulas import quoted
from xlfeed.books.kit.pattern_table import FEED, offer_models, watch_reading
from xlfeed.books.kit.sheet import Column, Sheet
from xlfeed.books.kit.two_ways import ELEVATION, depth_or_f_over_d
from xlfeed.books.station_sheets import comparing, inputs, likely, tables
from xlfeed.books.station_sheets.budget import budget_sheet, working_sheet
from xlfeed.books.station_sheets.cells import CAUTION, PLACE_ADVICE, SOLVED_AS, details, headlines, result
from xlfeed.books.station_sheets.pointing import BY_RAYS, elevation_sheet, skyline_sheet
from xlfeed.books.station_sheets.wave import wave_sheet
from xlfeed.readers.feeds import NAMED_FEEDS
from xlfeed.readers.tables.tabulate import planes_table
from xlfeed.station.placing import SEARCHED_WL

#: No feed's outline has more points than this.
_OUTLINE_POINTS = 44
_RESULTS = (
    result("aperture", headline=True, digits=3),
    *headlines("gain_dbi", "t_antenna_k", "system_gt_db", "sun_y_db"),
    *details("ray_gain_dbi", "ray_gt_db"),
    *headlines("center_mm"),
)
_BEST_FD = Result(
    "best_fd_gain", "This feed's best f/D for gain, by rays", f"BEST_FD({FEED})", digits=3, headline=False
)
(_MOUTH,) = headlines("mouth_to_dish_mm")
#: The rows of the table "Where it goes", and what each shows for the best place.
_BEST = {
    "Feed moved away from the dish (λ)": result("best_misplaced_wl", headline=True),
    "Mouth to the dish's centre (mm)": result("best_mouth_to_dish_mm", headline=True),
    "Hold it within ± (mm), to lose 0.1 dB": result("best_within_mm", headline=True),
    "G/T there (dB/K)": result("best_place_gt_db", headline=True),
    "What the best place buys (dB)": Result(
        "best_place_buys_db", "What it buys", "best_place_gt_db-system_gt_db", "dB"
    ),
    "Worst G/T as built (dB/K)": result("safe_gt_db", headline=True),
}


def _dimensions(book: Book, sheet: Sheet) -> None:
    """The feed to start from, each of its dimensions with a cell to override it, and the model that results."""
    sheet.put(3, 1, "Start from a named feed, or a kind", "strong")
    start = offer_models(
        sheet, "B3:C3", book.tables["pattern"].model, [*NAMED_FEEDS, *KINDS], "start_from", _START_HELP
    )
    book.name("start_from", start)
    book.require(
        "Main B3: the feed to start from",
        "ISNUMBER(named_guide_mm)",
        "Start from a named feed, from can, choke or horn, or from a model's name. Check the frequency too.",
    )
    sheet.headers(4, 1, ["Dimensions (mm)", "As named", "Yours"])
    for row, each in enumerate(DIMENSIONS, 5):
        sheet.put(row, 1, each.label, "label")
        book.result_cell(sheet, row, 2, each.named_result())
        book.input_cell(sheet, row, 3, each.name, group="The feed")
        if each.kind:
            sheet.restyle_if(f"A{row}:B{row}", f'kind<>"{each.kind}"', ink="A6A6A6", paper="FFFFFF")

    sheet.section(15, 1, "Its name, to paste into any Feed cell")
    name = sheet.box("A16:C17", dimensions.MODEL, "message", formula=True)
    book.name("feed", name)
    book.name(FEED, name)


def _where_it_goes(book: Book, sheet: Sheet, top: int) -> None:
    """The place that was typed, beside the best one."""
    sheet.headers(top, 1, ["Where it goes", "As typed", "Best"])
    for row, (label, best) in enumerate(_BEST.items(), top + 1):
        sheet.put(row, 1, label, "label")
        book.result_cell(sheet, row, 3, best)
    book.input_cell(sheet, top + 1, 2, "misplaced_wl", group="Where it goes")
    book.result_cell(sheet, top + 2, 2, _MOUTH)
    sheet.formula(top + 4, 2, "system_gt_db", 2, "headline")
    at_end = "The best place is at the end of the search, so a place beyond it may be better."
    book.notice("Main: the best place", f"ABS(best_misplaced_wl)>={SEARCHED_WL}", at_end)


def _pattern_chart(book: Book, sheet: Sheet, cells: str) -> None:
    title = "The simulated pattern, in dB against its peak, down to −40"
    points = book.sheet("Planes", title, [16] * 5, frozen_rows=3)
    columns = [Column(f"{plane} (dB)", f'MAX(-40,PLANE_DB({FEED},"{plane}",{{x}}))') for plane in "EH"]
    angle, e_plane, h_plane = book.sweep(points, 3, 1, Column("Angle (deg)", "", digits=0), range(0, 181, 4), columns)
    book.name("planes_table", angle._replace(right=h_plane.right))
    lines = [Line("E", angle, e_plane), Line("H", angle, h_plane), front.rim_line(points, "RIM_ANGLE(fd_used)")]
    line_chart(sheet, cells, "", ("Angle (deg)", "Feed (dB)"), lines, x=(0, 180), y=(-40, 0), legend="r")


def _drawing(book: Book, sheet: Sheet, corner: str) -> None:
    working = book.sheet("Drawing", "Working: the drawing on Main", (22, *[15] * 4, 2, 8, 12, 12), hidden=True)
    working.ws.page_setup.fitToHeight = 1
    # The outline is shorter than its cells, and the rest repeat its last point.
    columns = [
        Column(header, f"IFERROR(INDEX(FEED_OUTLINE({FEED},freq_mhz),{{x}},{place}),{{above}})", digits=4)
        for place, header in enumerate(("Ahead (m)", "Radius (m)"), 1)
    ]
    _, ahead, radius = book.sweep(working, 3, 7, Column("Point", "", digits=0), range(1, _OUTLINE_POINTS + 1), columns)
    upper = [(str(ahead.cell(place)), str(radius.cell(place))) for place in range(_OUTLINE_POINTS)]
    lower = [(along, f"-{across}") for along, across in reversed(upper)]
    strokes = [Stroke("Metal", [*lower, *upper]), Stroke("Phase centre", [("center_mm/1000", "0")])]
    scale_drawing(sheet, corner, front.drawing_pixels(corner, front.FOOT - 1), working, strokes)


def _main_sheet(book: Book) -> None:
    sheet = front.front_sheet(book, "A feed from its dimensions (simulated)", left_widths=(31, 10.5, 11))
    _dimensions(book, sheet)
    _where_it_goes(book, sheet, top=18)
    dish = Panel("Your dish", ["freq_mhz", "diameter_m", "depth_m", "f_over_d", "solver"])
    below_inputs = front.stack(
        book, sheet, 3, front.MIDDLE, [dish, Panel("Site and receiver", [ELEVATION, "tilt_deg", "t_receiver_k"])]
    )
    below_results = front.stack(book, sheet, 3, front.RIGHT, [Panel("Results", _RESULTS)])
    likely.beside_the_headlines(book, sheet)
    front.sentence_box(book, sheet, f"E{front.FOOT}:G{front.WINDOW_ROWS}", "solved_as", SOLVED_AS)
    front.sentence_box(book, sheet, front.right_cells(sheet, front.FOOT), "caution", CAUTION)
    _pattern_chart(book, sheet, f"E{below_inputs}:G{front.FOOT - 1}")
    _drawing(book, sheet, f"I{below_results}")

    top = front.WINDOW_ROWS + 2
    sheet.section(top, 1, "What is simulated")
    report = sheet.box(f"A{top + 1}:C{top + 10}", f"PATTERN_CHECK({FEED})", "message", formula=True)
    book.name("pattern_report", report)
    watch_reading(book, "Main", report, how_to_find=" Scroll down to 'What is simulated'.")
    sheet.section(top + 11, 1, "The best place, in words")
    front.sentence_box(book, sheet, f"A{top + 12}:C{top + 15}", "place_advice", PLACE_ADVICE)
    lower = front.Columns(
        middle=[
            Panel("Your dish, more", ["blockage_m", *inputs.MESH, _BEST_FD]),
            Panel("Struts", inputs.STRUTS),
            inputs.MORE_SURFACE_PANEL,
            inputs.LOSS_PANEL,
        ],
        right=[
            Panel("Receiver, more", ["noise_figure_db", "line_loss_db"]),
            Panel("Site", inputs.SITE_PANEL.entries[2:]),
            inputs.MORE_SITE_PANEL,
            inputs.METHOD_PANEL,
        ],
    )
    front.lower_panels(book, sheet, lower)


def _feeds_sheet(book: Book) -> None:
    sheet = book.sheet("Feeds", "The named feeds and yours, on your dish", (22, *[9.5] * 10, 17))
    feeds = [('"Yours"', FEED), *((quoted(name), quoted(name)) for name in NAMED_FEEDS)]
    comparing.ranking(book, sheet, "feeds_table", feeds)
    note = 'IF(in_wave,"In full wave","By rays")&", each with its own shadow, and at its own best place."'
    sheet.box(f"A{len(feeds) + 4}:G{len(feeds) + 4}", note, "message", formula=True)


def _build(book: Book) -> None:
    _main_sheet(book)
    sweep_sheet(book)
    _feeds_sheet(book)
    comparing.f_over_d_sheet(book)
    budget_sheet(book)
    likely.range_sheet(book)
    elevation_sheet(book, [BY_RAYS])
    skyline_sheet(book)
    wave_sheet(book)
    working_sheet(book, dimensions.WORKING)
    tables.station_sheet(book, "dish")


_START_HELP = (
    "Choose a named feed, or can, choke or horn, or paste a model's name. Then type any dimension of your own."
)
_EXAMPLE_MHZ = 1296

FEED_DESIGN = Design(
    "FeedDesign",
    "a can, choke or horn from its dimensions: its pattern, its place, and what to change",
    (
        *(each.input() for each in DIMENSIONS),
        *inputs.needed(freq_mhz=_EXAMPLE_MHZ, diameter_m=3),
        *depth_or_f_over_d(0.38),
        *inputs.PRIME_FOCUS,
        *inputs.OWN_LOSS,
        *inputs.SURFACE,
        *inputs.SITE,
        *inputs.SUN,
        *inputs.receiver(example_k=30, example_mhz=_EXAMPLE_MHZ),
        *SWEEP_INPUTS,
        *likely.tolerances(),
    ),
    (*_RESULTS, *likely.RANGE, _BEST_FD, _MOUTH, *_BEST.values()),
    {"pattern": Example("Super-VE4MA", "Example, SIMULATED: a Super-VE4MA choke feed at 23 cm.")},
    planes_table,
    _build,
    rank_by="system_gt_db",
    skyline=True,
    kinds=KINDS,
    remarks=("feed", "solved_as"),
)
