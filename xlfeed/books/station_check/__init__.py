"""StationCheck: one budget of gain and noise, what it predicts on the sky, and what measurements say back."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from xlfeed.books.kit.book import Book, Panel
from xlfeed.books.kit.common import shared
from xlfeed.books.kit.design import Design
from xlfeed.books.kit.form import Example, Result, Unused
from xlfeed.books.kit.front import Columns, main_sheet, right_cells, sentence_box
from xlfeed.books.kit.pattern_table import planes_sheet
from xlfeed.books.kit.two_ways import depth_or_f_over_d
from xlfeed.books.station_check import day, log, moon, sky
from xlfeed.books.station_check.observing import PLACED
from xlfeed.books.station_sheets import inputs, likely, tables
from xlfeed.books.station_sheets.budget import MOON_STEPS, budget_sheet, working_sheet
from xlfeed.books.station_sheets.cells import (
    BEST_PLACE,
    CAUTION,
    IDEAL_OF_ANY,
    PLACE_ADVICE,
    SOLVED_AS,
    ask,
    details,
    headlines,
    of_a_dish,
    result,
)
from xlfeed.books.station_sheets.inputs import DISH_DEPTH, for_any_antenna, needed, optional
from xlfeed.books.station_sheets.pointing import BY_RAYS, elevation_sheet, skyline_and_map_sheet
from xlfeed.books.station_sheets.wave import wave_sheet
from xlfeed.readers.tables.tabulate import planes_table

_NOTHING = '""'
_RESULTS = (
    *headlines("overall", "gain_dbi", "beam_deg", "t_antenna_k", "t_system_k", "system_gt_db", "system_sefd_jy"),
    *headlines("sun_y_db"),
    *details("ray_gain_dbi", "ray_gt_db"),
)
_SENSITIVITY = (
    Result("t_receiver_k", "Line and receiver", "receiver_k", unit="K", headline=False),
    *details("limit_k", "limit_jy"),
)
_BEST_PLACE = [of_a_dish(each) for each in BEST_PLACE]
#: Main has room for the Sun's verdict alone. The sheet Sky gives them all.
_SUN_VERDICT = (
    f'IF(sun_db_in_use="","",{ask("verdict", tables.WHOLE, measured_moon_db=_NOTHING, measured_ground_db=_NOTHING)})'
)
_VERDICT_ROWS = 3
#: With a place and a time, the Galaxy is seen through the antenna, so here the sky needs the feed.
_SKIES = [result(name, formula=ask(name, tables.NOISE)) for name in ("sky_used_k", "hidden_sky_k")]
_COLD_SKY = details("cold_antenna_k", "cold_system_k", "cold_gt_db")
_STEPS = (IDEAL_OF_ANY, *_SKIES, *_COLD_SKY, *MOON_STEPS, PLACED, log.SUN_IN_USE)


def _build(book: Book) -> None:
    window = Columns(
        left=[
            Panel("Antenna", ["antenna", "freq_mhz", "diameter_m", DISH_DEPTH, "f_over_d", "solver", *inputs.MESH[:2]]),
            Panel("Offset dish", ["width_m", "height_m", "depth_m", "arm"]),
        ],
        middle=[
            inputs.SITE_PANEL,
            Panel("Receiver", ["given_receiver_k", "noise_figure_db", "line_loss_db"]),
            Panel("Your measurement (more on the sheet Sky)", ["measured_sun_db"]),
        ],
        right=[Panel("Results", _RESULTS)],
    )
    lower = Columns(
        left=[
            Panel("Antenna, more", [inputs.LOSS, "blockage_m", "rms_m", "aim_deg"]),
            Panel("Struts", inputs.STRUTS),
            inputs.MORE_SURFACE_PANEL,
        ],
        middle=[
            inputs.MORE_SITE_PANEL,
            inputs.METHOD_PANEL,
        ],
        right=[Panel("Sensitivity", _SENSITIVITY), Panel("Where the feed goes", ["misplaced_wl", *_BEST_PLACE])],
    )
    rim_deg = result("rim_deg").formula
    sheet = main_sheet(book, "Your station", window, lower, rim_deg, CAUTION, SOLVED_AS, spare_rows=_VERDICT_ROWS)
    likely.beside_the_headlines(book, sheet)
    top = book.places[_RESULTS[-1].name].top + 1
    sentence_box(book, sheet, right_cells(sheet, top, top + _VERDICT_ROWS - 1), "sun_verdict", _SUN_VERDICT)
    top = book.places[_BEST_PLACE[-1].name].top + 1
    sentence_box(book, sheet, right_cells(sheet, top, top + 3), "place_advice", PLACE_ADVICE)
    budget_sheet(book)
    likely.range_sheet(book)
    sky.sky_sheet(book)
    day.day_sheet(book)
    log.log_sheet(book)
    moon.moon_sheet(book)
    elevation_sheet(book, [BY_RAYS])
    skyline_and_map_sheet(book)
    wave_sheet(book)
    planes_sheet(book)
    working_sheet(book, _STEPS)
    tables.station_sheet(book, "", [tables.GROUND, tables.WHEN, tables.OBSERVING])


_WADE_MHZ = 2304
_WADE_STATION = 'AND(freq_mhz=2304,diameter_m=3.55,fd_used=0.33,TRIM(antenna)="dish")'
_F107, *_REST_OF_SUN = inputs.SUN
(_NOISE_FIGURE,), (_TEMPERATURE,) = needed(noise_figure_db=0.49), optional("t_receiver_k")
_RECEIVER = (
    replace(
        _NOISE_FIGURE,
        unused=(Unused('AND(noise_figure_db="",given_receiver_k<>"")', "the noise temperature stands in for it"),),
        example_unfit_if=inputs.another_band(_WADE_MHZ),
    ),
    # Here t_receiver_k is the name of a result, so the cell for that input has another.
    replace(
        _TEMPERATURE,
        name="given_receiver_k",
        known_as="t_receiver_k",
        displaces="noise_figure_db",
    ),
    *needed(line_loss_db=0, bandwidth_mhz=1, time_s=10),
)
_INPUTS = (
    *needed(antenna="dish", freq_mhz=_WADE_MHZ),
    *for_any_antenna(*needed(diameter_m=3.55), *depth_or_f_over_d(0.33, DISH_DEPTH), *inputs.PRIME_FOCUS),
    *for_any_antenna(*inputs.offset_dish(example_unfit_if="AND(width_m=0.46,height_m=0.5)"), *inputs.SURFACE),
    *inputs.OWN_LOSS,
    *inputs.with_a_place(*inputs.SITE),
    *_RECEIVER,
    *shared("h_offset_wl"),
    replace(_F107, example_unfit_if=f'AND(sun_db_in_use<>"",NOT({_WADE_STATION}))'),
    *_REST_OF_SUN,
    *(replace(entry, counts_with="measured_moon_db") for entry in sky.MOON_INPUTS),
    *sky.sky_inputs(example_station=_WADE_STATION),
    *day.DAY_INPUTS,
    *log.LOG_INPUTS,
    *moon.MOON_INPUTS,
    *likely.tolerances(but=()),
)

STATION = Design(
    "StationCheck",
    "a whole station's gain and noise, the Sun noise to expect, and what it will see when",
    _INPUTS,
    (*_RESULTS, *likely.RANGE, *_SENSITIVITY),
    {"pattern": Example("Chaparral", "Example: the 13 cm station in Wade's paper, with a SIMULATED Chaparral feed.")},
    partial(planes_table, sides=True),
    _build,
    rank_by="system_gt_db",
    remarks=("solved_as", "place_advice", "verdict"),
    skyline=True,
    log=True,
    if_measured=(*log.PRINTED_FIT, *sky.PRINTED_MEANINGS),
    if_given={"power_w": moon.OWN_ECHO, **dict.fromkeys(("bandwidth_mhz", "time_s"), _SENSITIVITY[1])},
)
