"""The sheet Station: the inputs, gathered into the two columns that STATION_RESULT takes.

A spreadsheet recalculates a cell when anything in its arguments changes. So beside the whole table stand parts of it,
and a cell takes the part that it needs. A part withholds the other inputs: asking more of it is an error.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from xlfeed.books.kit.book import Book
from xlfeed.books.kit.findings import AN_ERROR
from xlfeed.books.kit.form import Input
from xlfeed.books.kit.formulas import typed_or
from xlfeed.books.kit.sheet import Block, Sheet
from xlfeed.functions.station_result import WITHHELD_ROW
from xlfeed.station.inputs.declared import INPUTS
from xlfeed.station.inputs.quantity import On


class Table(NamedTuple):
    name: str
    title: str
    #: It holds the inputs that act on any of these.
    serves: On
    #: Inputs that it gives as blank, whatever is typed.
    cleared: tuple[str, ...] = ()
    #: The feed is at the focus once feed_place_mm is typed, since that is a place on one dish alone.
    is_for_sweeps: bool = False

    @property
    def inputs(self) -> list[str]:
        return [name for name, each in INPUTS.items() if each.acts_on & self.serves and name not in self.cleared]


_DISH = On.SHAPE | On.BEAM
_ANY_TILT = _DISH | On.GROUND | On.SKY | On.NOISE
_GT = _ANY_TILT | On.GAIN | On.TILT | On.RECEIVER
_BESIDE_ITS_TEMPERATURE = tuple(n for n, each in INPUTS.items() if each.acts_on & On.RECEIVER and n != "t_receiver_k")

WHOLE = Table("station_inputs", "The whole station", ~On.NOTHING)
SHAPE = Table("shape_inputs", "For the dish's shape", On.SHAPE)
DISH = Table("dish_inputs", "For its beam", _DISH)
GAIN = Table("gain_inputs", "For gain", _DISH | On.GAIN)
NOISE = Table("noise_inputs", "For noise", _ANY_TILT | On.TILT)
ANY_TILT = Table("any_tilt_inputs", "For noise at any tilt", _ANY_TILT)
GROUND = Table("ground_inputs", "For the noise map", _DISH | On.GROUND)
SITE = Table("site_inputs", "For the sky at any tilt", On.SKY)
SOURCES = Table("source_inputs", "For the sources' flux", On.SUN | On.SOURCES)
RECEIVER = Table("receiver_inputs", "For the receiver", On.RECEIVER)
PLACE = Table("place_inputs", "For the best place", _GT | On.BUILDING, ("misplaced_wl",))
WHEN = Table("when_inputs", "For the date", On.DATE)
OBSERVING = Table("observing_inputs", "For what you will see", _GT | SOURCES.serves | On.DATE | On.OBSERVING)
ANY_RECEIVER = Table("any_receiver_inputs", "For any receiver", NOISE.serves, _BESIDE_ITS_TEMPERATURE, True)
SWEPT_GAIN, SWEPT_NOISE, SWEPT_TILT = (
    Table(f"swept_{each.name}", f"{each.title}, in a sweep", each.serves, (), True) for each in (GAIN, NOISE, ANY_TILT)
)
USUAL_PARTS = (SHAPE, DISH, GAIN, NOISE, ANY_TILT, SITE, SOURCES, RECEIVER, PLACE, SWEPT_GAIN, SWEPT_NOISE)
#: Of an input that can be given in two ways, the table takes the cell that holds the value in use.
_IN_USE = {
    "elevation_deg": "elevation_deg",
    "f_over_d": "fd_used",
    "misplaced_wl": "move_used_wl",
    "latitude_deg": "latitude_used_deg",
    "longitude_deg": "longitude_used_deg",
    "measured_sun_db": "sun_db_in_use",
}
_MOVE_IN_A_SWEEP = f'IFERROR(IF(feed_place_mm="",{typed_or("misplaced_wl", "0")},0),"{AN_ERROR}")'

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
        return f'IFERROR({in_use},"{AN_ERROR}")'
    if entry.follows and entry.follows.source == "utc":  # while it follows, the station may work it out for any day
        is_blank = f'OR({entry.name}="",AND(utc<>"",{entry.name}={entry.follows.formula}))'
        return f'IFERROR(IF({is_blank},"",{entry.name}),"{AN_ERROR}")'
    blank = "(blank)" if entry.declared and entry.declared.must_be_typed else ""
    return f'IFERROR(IF({entry.name}="","{blank}",{entry.name}),"{AN_ERROR}")'


def _part(book: Book, sheet: Sheet, column: int, table: Table, rows: Mapping[str, int]) -> None:
    names = [name for name in table.inputs if name in rows]
    for row, name in enumerate(names, _TOP):
        sheet.put(row, column, name, "label")
        is_own = table.is_for_sweeps and name == "misplaced_wl"
        sheet.formula(row, column + 1, _MOVE_IN_A_SWEEP if is_own else f"B{rows[name]}")
    for row, (name, value) in enumerate([*((name, None) for name in table.cleared), WITHHELD_ROW], _TOP + len(names)):
        sheet.put(row, column, name, "label")
        sheet.put(row, column + 1, value, "preset")
    book.name(table.name, Block(sheet, _TOP, column, row, column + 1))


def station_sheet(book: Book, parts: Sequence[Table]) -> None:
    widths = (19, 11, *[1, 17, 9] * max(len(parts), 4))
    sheet = book.sheet("Station", "Working: the inputs, as STATION_RESULT takes them", widths, hidden=True)
    sheet.box("A3:N4", _NOTE + _OF_PARTS * bool(parts))
    for place, table in enumerate([WHOLE, *parts]):
        sheet.section(_TOP - 2, 3 * place + 1, table.title, span=2)
        sheet.headers(_TOP - 1, 3 * place + 1, [table.name, "Value"])

    cells = {entry.declared.name: entry for entry in book.design.inputs if entry.declared}
    names = (name for name, each in INPUTS.items() if name in cells and each.acts_on != On.STAND_IN)
    rows = {name: row for row, name in enumerate(names, _TOP)}
    for name, row in rows.items():
        sheet.put(row, 1, name, "label")
        sheet.formula(row, 2, _gathered(cells[name]))
    book.name(WHOLE.name, Block(sheet, _TOP, 1, row, 2))
    for place, table in enumerate(parts, 1):
        _part(book, sheet, 3 * place + 1, table, rows)
