"""FeedDesign: a feed from its dimensions, on a dish or alone, with its probe and a page to build from."""

from __future__ import annotations

from xlfeed.books.feed_design import dimensions, main, probe, workshop
from xlfeed.books.feed_design.dimensions import DIMENSIONS, KINDS
from xlfeed.books.feed_design.entering import dimensions_sheet
from xlfeed.books.feed_design.sweep import SWEEP_INPUTS, sweep_sheet
from xlfeed.books.kit.book import Book
from xlfeed.books.kit.design import Design
from xlfeed.books.kit.form import Example, Input
from xlfeed.books.kit.formulas import quoted
from xlfeed.books.kit.pattern_table import FEED
from xlfeed.books.kit.two_ways import depth_or_f_over_d
from xlfeed.books.station_sheets import comparing, inputs, likely, tables
from xlfeed.books.station_sheets.budget import budget_sheet, working_sheet
from xlfeed.books.station_sheets.cells import IDEAL_OF_ANY, if_dish
from xlfeed.books.station_sheets.pointing import BY_RAYS, elevation_sheet, skyline_sheet
from xlfeed.books.station_sheets.wave import wave_sheet
from xlfeed.readers.arguments import Choice
from xlfeed.readers.feeds import ROUND_FEEDS
from xlfeed.readers.tables.tabulate import planes_table


def _feeds_sheet(book: Book) -> None:
    sheet = book.sheet("Feeds", "The named round feeds and yours, on your dish", (22, *[9.5] * 10, 17))
    feeds = [('"Yours"', FEED), *((quoted(name), quoted(name)) for name in ROUND_FEEDS)]
    comparing.ranking(book, sheet, "feeds_table", feeds)
    placed = 'IF(in_wave,"In full wave","By rays")&", each with its own shadow, and at its own best place."'
    unlike = "Yours is not round, so it lacks what the best place buys the others from the wave that returns."
    book.sentence("feeds_unlike", "Feeds: how yours differs", 'AND(in_wave,family<>"round")', unlike)
    note = if_dish(f'{placed}&" "&feeds_unlike', '"With no dish."')
    sheet.box(f"A{len(feeds) + 4}:L{len(feeds) + 4}", note, "message", formula=True)


def _build(book: Book) -> None:
    drawing = main.main_sheet(book)
    probe.probe_sheet(book, drawing)
    sweep_sheet(book)
    workshop.workshop_sheet(book, drawing)
    book.move_to_end("Planes")  # Main made it, for its chart
    _feeds_sheet(book)
    comparing.f_over_d_sheet(book)
    budget_sheet(book)
    likely.range_sheet(book)
    elevation_sheet(book, [BY_RAYS])
    skyline_sheet(book)
    wave_sheet(book)
    working_sheet(book, [IDEAL_OF_ANY, *dimensions.WORKING, *probe.WORKING, *workshop.WORKING])
    dimensions_sheet(book)
    tables.station_sheet(book, "")


_USED_WITH = Choice("direct is for a horn or a helix that looks at the sky itself.", ("dish", "direct"))
_EXAMPLE_MHZ = 1296

FEED_DESIGN = Design(
    "FeedDesign",
    "a can, choke, horn or helix from its dimensions: its pattern, its probe, its place, and what to change",
    (
        *(each.input() for each in DIMENSIONS),
        Input("antenna", "Antenna (dish or direct)", "dish", rule=_USED_WITH),
        *inputs.needed(freq_mhz=_EXAMPLE_MHZ),
        *inputs.for_any_antenna(*inputs.needed(diameter_m=3), *depth_or_f_over_d(0.38), *inputs.PRIME_FOCUS),
        *inputs.OWN_LOSS,
        *inputs.for_any_antenna(*inputs.SURFACE),
        *inputs.SITE,
        *inputs.SUN,
        *inputs.receiver(example_k=30, example_mhz=_EXAMPLE_MHZ),
        *SWEEP_INPUTS,
        *probe.INPUTS,
        workshop.FIND_TOLERANCES,
        *likely.tolerances(),
    ),
    main.RESULTS,
    {"pattern": Example("Super-VE4MA", "Example, SIMULATED: a Super-VE4MA choke feed at 23 cm.")},
    planes_table,
    _build,
    rank_by="system_gt_db",
    skyline=True,
    kinds=KINDS,
    if_measured=probe.RESULTS,
    remarks=("feed", "solved_as", "probe_report", *(each.name for each in probe.RESULTS)),
)
