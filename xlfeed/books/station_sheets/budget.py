"""The sheets Budget and Working: the lines of the budget with their totals, and the steps that lead to them."""

from __future__ import annotations

from collections.abc import Sequence

from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.charts import bar_chart
from xlfeed.books.kit.form import Result, step
from xlfeed.books.kit.formulas import typed_or
from xlfeed.books.kit.sheet import Block, Sheet
from xlfeed.books.kit.two_ways import f_over_d_in_use
from xlfeed.books.station_sheets.cells import BY_RAYS, ask, details, gt, result
from xlfeed.books.station_sheets.inputs import LOSS
from xlfeed.books.station_sheets.likely import tolerances_part
from xlfeed.books.station_sheets.tables import DISH, PLACE
from xlfeed.physics.sky.background import VE7BQH_K
from xlfeed.station import results
from xlfeed.station.inputs.declared import DISH_DEPTH, SURROUNDINGS
from xlfeed.station.site.site import BANDS_MHZ

_BOUGHT = "G/T gained without it (dB)"


def _lines(book: Book, sheet: Sheet, top: int, lines: Sequence[results.Result], share: str, bought_db: str) -> Block:
    """A row for each line. `share` and `bought_db` are formulas with a place for its name. Returns the labels."""
    sheet.tall(top, 2)
    for row, line in enumerate(lines, top + 1):
        sheet.put(row, 1, line.label, "label")
        book.result_cell(sheet, row, 2, result(line.name, headline=True))
        sheet.formula(row, 3, share.format(line.name), 1)
        sheet.formula(row, 4, bought_db.format(line.name), 2)
    return Block(sheet, top + 1, 1, top + len(lines), 1)


def _total(sheet: Sheet, row: int, label: str, formula: str, digits: int = 2) -> str:
    sheet.put(row, 1, label, "strong")
    sheet.formula(row, 2, formula, digits, "headline")
    return f"B{row}"


def budget_sheet(book: Book) -> None:
    title = "Where the noise and the gain go; and further down, how sure that is"
    sheet = book.sheet("Budget", title, (33, 10, 10, 13, 9, 9, 9, 9, 16, 52))
    sheet.ws.page_setup.orientation = "landscape"
    sheet.headers(3, 1, ["Noise", "K", "% of the system", _BOUGHT])
    share, bought_db = "100*{0}/t_system_k", "10*LOG10(t_system_k/(t_system_k-{0}))"
    labels = _lines(book, sheet, 3, results.NOISE, share, bought_db)
    t_system = _total(sheet, labels.bottom + 1, "System temperature", f"SUM(B{labels.top}:B{labels.bottom})")
    bar_chart(sheet, "E3:I21", "Noise", ("Source", "% of the noise"), labels, labels.column(3))

    top = labels.bottom + 3
    sheet.headers(top, 1, ["Gain", "Efficiency", "% lost", _BOUGHT])
    labels = _lines(book, sheet, top, results.FACTORS, share="100*(1-{0})", bought_db="0-10*LOG10({0})")
    row = labels.bottom + 1
    overall = _total(sheet, row, "Overall efficiency", f"PRODUCT(B{labels.top}:B{labels.bottom})", digits=4)
    ideal = _total(sheet, row + 2, "Gain with no losses (dBi)", "ideal_dbi")
    gain = _total(sheet, row + 3, "Gain (dBi)", f"{ideal}+10*LOG10({overall})")
    _total(sheet, row + 4, "System G/T (dB/K)", gt(gain, t_system, "0"))
    sheet.put(row + 5, 1, "The air's loss on a source (dB)", "label")
    book.result_cell(sheet, row + 5, 2, result("air_loss_db", digits=3))
    bar_chart(sheet, "J3:J21", "Gain", ("Cause", "% of the gain lost"), labels, labels.column(3))
    sheet.box(
        "F23:J26",
        "Each line is taken away alone. In practice they trade: less taper means more spillover. In full wave, a "
        "model feed's own scatter is part of the spillover, and the full wave can give more gain than rays. The "
        "air dims a source before it reaches the antenna, so its loss is in the Sun's noise and not in G/T.",
    )
    of_a_dish = labels._replace(bottom=labels.bottom - 1, right=4)
    sheet.hide_if(of_a_dish.cells, 'TRIM(antenna)="direct"')
    tolerances_part(book, sheet, top=row + 7)


def _of_the_place(name: str) -> str:
    return ask(name, PLACE, feed_place_mm="feed_place_mm")


#: What says whether an input is in use. A workbook that takes a place and a time has its own is_placed.
FACTS = (
    step("is_placed", "The place and the time are given", "FALSE"),
    result("skyline_is_flat", formula='STATION_RESULT("skyline_is_flat","","",skyline)'),
)
#: An antenna that is used directly has the feed's own gain, with no losses.
_IDEAL = f'IF(TRIM(antenna)="direct",{ask("ideal_dbi", DISH)},{result("ideal_dbi").formula})'
_STEPS = (
    *details("sky_used_k", "ground_used_k", "elevation_deg", "overall", "beam_deg"),
    result("ideal_dbi", formula=_IDEAL),
    *details("sky_share", "sky_noise_k", "receiver_k", "t_system_k", "system_sefd_jy"),
    *details("sun_used_sfu", "sun_jy", "sun_seen_jy", "water_used_g_m3", "ve7bqh_row"),
    result("sky_is_modelled", formula=result("sky_is_modelled").formula + "=1"),
    *details("sky_given_k", "hidden_sky_k", "mesh_share", "plate_share", "leakage_used"),
    *FACTS,
)
_IS_PLACED_BY_RULER = 'AND(feed_place_mm<>"",TRIM(antenna)="dish")'
_MOVE = f"IF({_IS_PLACED_BY_RULER},{_of_the_place('misplaced_wl')},{typed_or('misplaced_wl', '0')})"
_PRIME_FOCUS_STEPS = (
    result("misplaced_wl", name="move_used_wl", formula=_MOVE),
    *BY_RAYS,
    *details("ray_t_antenna_k", "metal_m", "shadow_m", "in_wave"),
    step("solver_used", "The same, as the start of a result's name", 'IF(in_wave,"wave","ray")'),
    step("solver_as_main", "The same, as the input solver", 'IF(in_wave,"wave","rays")'),
    *details("wave_not_wanted", "wave_report"),
)
MOON_STEPS = details("moon_jy", "moon_seen_jy", "moon_y_db")


def _ve7bqh_tables(book: Book, sheet: Sheet, top: int, left: int) -> None:
    for field, kind in enumerate(("sky", "ground")):
        header = top + 5 * field
        sheet.headers(header, left, [f"VE7BQH's {kind} (K)", *SURROUNDINGS])
        for row, band in enumerate(BANDS_MHZ, header + 1):
            sheet.put(row, left, "{} to {} MHz".format(*BANDS_MHZ[band]), "label")
            for column, fields in enumerate(SURROUNDINGS.values(), left + 1):
                sheet.put(row, column, getattr(VE7BQH_K[band], fields[field]), "preset", 0)
        book.name(f"ve7bqh_{kind}", Block(sheet, header + 1, left + 1, row, column))
    book.name("ve7bqh_names", Block(sheet, top, left + 1, top, column))
    sheet.put(row + 1, left, "These are only shown. Type temperatures of your own on Main.", "aside")


def working_sheet(book: Book, more: Sequence[Result] = ()) -> None:
    """Call it after the sheets that show results: it shows whatever they have not."""
    title = "Working: the steps between the inputs and the results"
    sheet = book.sheet("Working", title, (44, 14, 8, 2, 24, *[11] * 4), hidden=True)
    names = book.workbook.defined_names
    f_over_d = f_over_d_in_use(DISH_DEPTH.name if DISH_DEPTH.name in names else "depth_m")
    prime_focus = (f_over_d, *_PRIME_FOCUS_STEPS) if "solver" in names else ()
    steps = {each.name: each for each in (*_STEPS, *prime_focus, *more)}
    left = [each for each in steps.values() if each.name not in names]
    row = book.panel(sheet, 3, 1, Panel("Steps", [each for each in left if not each.is_text]))
    for text in (each for each in left if each.is_text):
        sheet.put(row + 1, 1, text.label, "label")
        book.name(text.name, sheet.box(f"B{row + 1}:I{row + 3}", text.formula, "message", formula=True))
        book.explain(f"{sheet.where(row + 1, 2)}: {text.label}", text.name, text.formula)
        row += 3
    _ve7bqh_tables(book, sheet, top=3, left=5)
    implied = book.tables["pattern"].loss_doubt
    if implied:  # the table holds levels against the peak, so only the workbook knows what the file's gain was
        book.doubt("The table's loss", f'AND(pattern_origin<>"",{LOSS}="")', implied)
    book.doubt("The antenna's own loss", result("loss_doubt").formula)
    book.doubt("The second stage", result("receiver_doubt").formula)
    if "solver" in names:
        book.doubt("Full wave", result("solver_doubt").formula)
        book.doubt("The feed's place", f'IF({_IS_PLACED_BY_RULER},{_of_the_place("feed_place_doubt")}&"","")')
