"""The sheet Wave: a prime-focus dish in full wave beside rays, as its feed slides, and its pattern to 180°."""

from __future__ import annotations

from xlfeed.books.kit.book import Book
from xlfeed.books.kit.charts import Line, line_chart, where_known
from xlfeed.books.kit.front import floored
from xlfeed.books.kit.sheet import Column
from xlfeed.books.station_sheets.cells import GAIN_AS_MAIN, NOISE_AS_MAIN, ask, gt, if_dish
from xlfeed.books.station_sheets.tables import DISH, PLACE, SWEPT_GAIN, SWEPT_NOISE, Table
from xlfeed.station.advice.placing import SEARCHED_WL

#: The mirror reaction repeats every half wavelength, which takes this step to follow.
SLIDES_WL = tuple(step / 16 for step in range(-6, 7))
FLOOR_DBI = -40


def wave_sheet(book: Book) -> None:
    title = "A prime-focus dish in full wave, and by rays"
    sheet = book.sheet("Wave", title, (*[9] * 7, 1, 54, 54, 9, 9, 9), frozen_rows=3)
    sheet.landscape()
    in_use = if_dish('IF(in_wave,"Full wave","Rays (full wave is not in use)")', '"Not a prime-focus dish"')
    name = sheet.box("A18:G18", in_use, "strong", formula=True)
    sheet.box(
        "A19:G26",
        "The dish sends a wave back into the feed, so noise and gain swing as the feed slides along the axis, and "
        "repeat every half wavelength. That shows in full wave only with a round model feed. Main gives "
        "the best place: to use it, type best as the feed's place there. The pattern is that of a solid dish "
        f"with no struts, down to {FLOOR_DBI} dBi; in full wave, a feed that is only a table, or is not round, "
        "casts no shadow in it.",
    )

    def slid(header: str, result: str, table: Table) -> Column:
        return Column(header, ask(result, table, misplaced_wl="{x}"), at_once=True)

    columns = [
        Column("Moved (mm)", "{x}*299792.458/freq_mhz", digits=1),
        slid("Gain (dBi)", GAIN_AS_MAIN, SWEPT_GAIN),
        slid("Antenna (K)", NOISE_AS_MAIN, SWEPT_NOISE),
        Column("G/T (dB/K)", gt("{2}", "{3}"), at_once=True),
        slid("Gain by rays (dBi)", "ray_gain_dbi", SWEPT_GAIN),
        slid("G/T by rays (dB/K)", "ray_gt_db", PLACE),
    ]
    first = Column("Feed moved away (λ)", "", digits=3)
    slide, _, _, _, solved, _, rays = book.sweep(sheet, 3, 1, first, SLIDES_WL, columns)
    book.name("slide_table", slide._replace(right=rays.right))
    lines = [Line(name, slide, solved), Line("Rays", slide, rays, dashed=True)]
    points = book.sheet("Wave points", "Working: the charts of the sheet Wave", [12] * 9, hidden=True)
    best = book.places["best_misplaced_wl"], book.places["best_place_gt_db"]
    move, figure = where_known(points, 3, 1, *best, unknown_y="system_gt_db")
    lines.append(Line("Best", move, figure))
    axes = "Feed moved away from the dish (λ)", "G/T (dB/K)"
    line_chart(sheet, "I4:I21", "G/T as the feed slides", axes, lines, x=(-SEARCHED_WL, SEARCHED_WL))

    by_rays, in_wave = (ask(f"{how}_pattern_dbi", DISH, off_axis_deg="{x}") for how in ("ray", "wave"))
    patterns = {"Rays (dBi)": if_dish(by_rays, str(FLOOR_DBI)), "In use (dBi)": f"IF(in_wave,{in_wave},{{1}})"}
    columns = floored(book, points, range(181), patterns, FLOOR_DBI)
    angle, rays, solved = book.sweep(sheet, 3, 11, Column("Off axis (deg)", "", digits=0), range(181), columns)
    book.name("wave_pattern", angle._replace(right=solved.right))
    sheet.printed = 1  # the chart shows the pattern's rows
    lines = [Line(name, angle, solved), Line("Rays", angle, rays, dashed=True)]
    axes = "Off the axis (deg)", "Gain (dBi)"
    line_chart(sheet, "J4:J21", "The pattern, to 180°", axes, lines, x=(0, 180), y=(FLOOR_DBI, None))
