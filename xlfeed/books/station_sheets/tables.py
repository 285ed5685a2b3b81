"""The sheet Station: the inputs, gathered into the two columns that STATION_RESULT takes.

A spreadsheet recalculates a cell when anything in its arguments changes. So beside the whole table stand parts of it,
and a cell takes the part that it needs. A part withholds the other inputs: asking more of it is an error.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from xlfeed.books.kit.book import Book
from xlfeed.books.kit.form import Input
from xlfeed.books.kit.sheet import Block, Sheet
from xlfeed.functions.station_result import WITHHELD_ROW
from xlfeed.station.input_list import INPUTS, NEEDED
from xlfeed.station.observing.almanac import PLACE_AND_TIME


class Table(NamedTuple):
    name: str
    title: str
    inputs: tuple[str, ...]
    #: Inputs that it gives as blank, whatever is typed.
    cleared: tuple[str, ...] = ()


_SHAPE = ("antenna", "f_over_d", "method", "xpol_db", "width_m", "height_m", "depth_m", "aim_deg")
_ANTENNA = (*_SHAPE, "freq_mhz", "diameter_m", "blockage_m", "misplaced_wl", "solver", "radiation_eff")
_LEAKS = ("spacing_m", "wire_m", "hole_m", "hole_spacing_m", "thickness_m", "leakage")
_STRUTS = ("struts", "strut_width_m", "strut_foot_m", "strut_top_m")
_GROUND = (*_ANTENNA, *_LEAKS, "arm", "ground_k", "surroundings")
_SKY = ("sky_k", "humidity_percent", "air_c", "water_g_m3", "altitude_m", "galaxy_k", *PLACE_AND_TIME)
_SOURCES = ("f107_sfu", "solar_flux_sfu", "moon_deg", "moon_age_days", "observed_year", *PLACE_AND_TIME)
_NOISE = (*_GROUND, *_STRUTS, "ground_share", *_SKY, "azimuth_deg")

WHOLE = Table("station_inputs", "The whole station", tuple(INPUTS))
SHAPE = Table("shape_inputs", "For the dish's shape", _SHAPE)
DISH = Table("dish_inputs", "For its beam", _ANTENNA)
GAIN = Table("gain_inputs", "For gain", (*_ANTENNA, *_LEAKS, *_STRUTS, "rms_m"))
NOISE = Table("noise_inputs", "For noise", (*_NOISE, "elevation_deg"))
ANY_TILT = Table("any_tilt_inputs", "For noise at any tilt", _NOISE)
GROUND = Table("ground_inputs", "For the noise map", _GROUND)
SITE = Table("site_inputs", "For the sky at any tilt", ("freq_mhz", "ground_k", "surroundings", *_SKY))
SOURCES = Table("source_inputs", "For the sources' flux", ("freq_mhz", *_SOURCES))
RECEIVER = Table("receiver_inputs", "For the receiver", ("t_receiver_k", "noise_figure_db", "line_loss_db"))
ANY_RECEIVER = Table("any_receiver_inputs", "For any receiver", NOISE.inputs, ("noise_figure_db", "line_loss_db"))
_FOR_GT = dict.fromkeys([*GAIN.inputs, *NOISE.inputs, *RECEIVER.inputs])
_BUILDING = (*(name for name in _FOR_GT if name != "misplaced_wl"), "place_error_mm", "size_error_percent")
PLACE = Table("place_inputs", "For the best place", _BUILDING, ("misplaced_wl",))
WHEN = Table("when_inputs", "For the date", (*PLACE_AND_TIME, "utc_offset_h"))
_OBSERVING = (
    *("utc_offset_h", "sun_deg", "bandwidth_mhz", "time_s", "gain_drift_percent", "power_w", "echo_bandwidth_hz"),
    *("log_holds", "log_unit", "log_clock", "log_dates"),
)
OBSERVING = Table("observing_inputs", "For what you will see", tuple(dict.fromkeys([*_FOR_GT, *_SOURCES, *_OBSERVING])))
_USUAL_PARTS = (SHAPE, DISH, GAIN, NOISE, ANY_TILT, SITE, SOURCES, RECEIVER, PLACE)
#: Of an input that can be given in two ways, the table takes the cell that holds the value in use.
_IN_USE = {"elevation_deg": "elevation_deg", "f_over_d": "fd_used", "measured_sun_db": "sun_db_in_use"}

_NOTE = (
    'Type on the other sheets, not here. For a figure of your own, use station_inputs: =STATION_RESULT("system_gt_db",'
    'station_inputs,feed_in_use,skyline,"elevation_deg",30).'
)
_OF_PARTS = " The tables beside it hold only what one sheet needs, so that an edit recalculates no more than it must."
_TOP = 7


def _gathered(entry: Input) -> str:
    """No error gets into the table, since LibreOffice would then make no call, even for results that do not need it.

    A cell that must not be blank is passed on as a word, so that it is refused and does not take the default.
    """
    if in_use := _IN_USE.get(entry.station_name):
        return f'IFERROR({in_use},"(an error)")'
    if entry.follows and entry.follows.source == "utc":  # while it follows, the station may work it out for any day
        is_blank = f'OR({entry.name}="",AND(utc<>"",{entry.name}={entry.follows.formula}))'
        return f'IFERROR(IF({is_blank},"",{entry.name}),"(an error)")'
    would_take_default = not entry.may_be_blank and INPUTS[entry.station_name].default not in (None, NEEDED)
    blank = "(blank)" if would_take_default else ""
    return f'IFERROR(IF({entry.name}="","{blank}",{entry.name}),"(an error)")'


def _is_second_way(entry: Input) -> bool:
    return entry.name == "tilt_deg" or entry.usual_as == "dish_depth_m"


def _part(book: Book, sheet: Sheet, column: int, table: Table, whole: Mapping[str, Block]) -> None:
    names = [name for name in table.inputs if name in whole]
    for row, name in enumerate(names, _TOP):
        sheet.put(row, column, name, "label")
        sheet.formula(row, column + 1, f"B{whole[name].top}")
    for row, (name, value) in enumerate([*((name, None) for name in table.cleared), WITHHELD_ROW], _TOP + len(names)):
        sheet.put(row, column, name, "label")
        sheet.put(row, column + 1, value, "preset")
    book.name(table.name, Block(sheet, _TOP, column, row, column + 1))


def station_sheet(book: Book, antenna: str, more: Sequence[Table] = (), usual: Sequence[Table] = _USUAL_PARTS) -> None:
    """`antenna` is the workbook's one kind of antenna, unless that is an input."""
    parts = [*usual, *more]
    widths = (19, 11, *[1, 17, 9] * max(len(parts), 4))
    sheet = book.sheet("Station", "Working: the inputs, as STATION_RESULT takes them", widths)
    sheet.landscape()
    sheet.box("A3:N4", _NOTE + _OF_PARTS * bool(parts))
    for place, table in enumerate([WHOLE, *parts]):
        sheet.section(_TOP - 2, 3 * place + 1, table.title, span=2)
        sheet.headers(_TOP - 1, 3 * place + 1, [table.name, "Value"])

    cells = {entry.station_name: entry for entry in book.design.inputs if not _is_second_way(entry)}
    whole = {}
    for row, name in enumerate((name for name in INPUTS if name in cells or name == "antenna"), _TOP):
        sheet.put(row, 1, name, "label")
        whole[name] = (
            sheet.formula(row, 2, _gathered(cells[name])) if name in cells else sheet.put(row, 2, antenna, "preset")
        )
    book.name(WHOLE.name, Block(sheet, _TOP, 1, row, 2))
    for place, table in enumerate(parts, 1):
        _part(book, sheet, 3 * place + 1, table, whole)
