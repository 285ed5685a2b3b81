"""What StationCheck's sheets Day, Log and Moon share: the place and the time, and the tables that they show.

Each table is one array formula on a hidden sheet. A call in every cell would work out a whole station for each.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from xlfeed.books.kit.book import Book
from xlfeed.books.kit.common import cell_for, cells_for
from xlfeed.books.kit.form import Follows, Input, Result, Unused, step
from xlfeed.books.kit.formulas import as_text, quoted, typed_or
from xlfeed.books.kit.pattern_table import FEED
from xlfeed.books.kit.sheet import Block, Sheet
from xlfeed.books.station_sheets.cells import ask, result
from xlfeed.books.station_sheets.tables import OBSERVING, WHEN
from xlfeed.station.inputs.declared import COORDINATES, INPUTS, PLACE_AND_TIME

IS_PLACED = "is_placed"
_TYPE_THEM = (
    "Type your latitude and longitude, or your locator, and a date on the sheet Day. Until then the sky is cold."
)


def _of_locator(name: str) -> str:
    return name.replace("_deg", "_of_locator_deg")


def _place_cell(name: str) -> Input:
    """Half a place is not in use. But an empty cell that is grey would seem not to be for typing in."""
    (entry,) = cells_for(name)
    unused = (each._replace(condition=f'AND({name}<>"",{each.condition})') for each in entry.unused)
    follows = Follows("locator", f'IFERROR({_of_locator(name)},"")') if name in COORDINATES else None
    return replace(entry, unused=tuple(unused), follows=follows)


def _coordinate_steps(name: str) -> tuple[Result, Result]:
    middle = f'IF(TRIM(locator)="","",STATION_RESULT("{name}","","","","locator",locator))'
    return (
        result(name, name=_of_locator(name), label=f"The locator's {name}", formula=middle),
        result(name, name=name.replace("_deg", "_used_deg"), formula=typed_or(name, _of_locator(name))),
    )


_TYPED_OVER = ",".join(f'AND({name}<>"",{name}<>{_of_locator(name)})' for name in COORDINATES)
_BEATEN = Unused(f'AND(locator<>"",OR({_TYPED_OVER}))', "a latitude or a longitude is typed: clear both to use this")
PLACE_INPUTS = (cell_for(INPUTS["locator"], unused=(_BEATEN,)), *map(_place_cell, (*PLACE_AND_TIME, "utc_offset_h")))
_ARE_GIVEN = "".join(f'OR({name}<>"",TRIM(locator)<>""),' for name in COORDINATES)
STEPS = (
    *(each for name in COORDINATES for each in _coordinate_steps(name)),
    step(IS_PLACED, "The place and the time are given", f'AND({_ARE_GIVEN}utc<>"")'),
)


def of_the_date(name: str, otherwise: float) -> str:
    return f'IF(utc="",{otherwise},IFERROR({ask(name, WHEN, feed="")},{otherwise}))'


def by_date(entry: Input, name: str) -> Input:
    """An input that follows the date, until a value is typed over it. With no date it is the example's."""
    return replace(entry, follows=Follows("utc", of_the_date(name, entry.example)), may_be_blank=True)


def if_placed(formula: str, otherwise: str = '""') -> str:
    return f"IF({IS_PLACED},{formula},{otherwise})"


def place_sentence() -> str:
    return if_placed(as_text(ask("place_and_time", WHEN, feed="")), quoted(_TYPE_THEM))


class Points(NamedTuple):
    """A table of STATION_TABLE's, with its row of headings. All its cells are 0 unless `condition` holds."""

    cells: Block
    condition: str

    def column(self, place: int) -> Block:
        """Without its heading, counted from 0."""
        return self.cells.column(self.cells.left + place)._replace(top=self.cells.top + 1)

    def shown(self, row: int, place: int) -> str:
        """A formula for one cell, which is empty while there is no table."""
        return f'IF({self.condition},{self.column(place).cell(row)},"")'


def points_sheet(book: Book, name: str, title: str, columns: int) -> Sheet:
    return book.sheet(f"{name} points", f"Working: {title}", [14] * columns, frozen_rows=3, hidden=True)


def station_table(
    book: Book, sheet: Sheet, left: int, table: str, size: tuple[int, int], condition: str = IS_PLACED, log: str = ""
) -> Points:
    """`size` is its rows, without the headings, and its columns."""
    arguments = filter(None, [quoted(table), OBSERVING.name, FEED, "skyline", log])
    formula = f"IF({condition},STATION_TABLE({','.join(arguments)}),0)"
    cells = sheet.array(Block(sheet, 3, left, 3 + size[0], left + size[1] - 1), formula)
    book.explain(f"The table {quoted(table)}", cells._replace(bottom=cells.top, right=left), formula)
    return Points(cells, condition)


def show_table(sheet: Sheet, top: int, points: Points, headings: Sequence[str], digits: Sequence[int | None]) -> Block:
    """A column whose digits are None holds text, and the last a remark. Returns the cells under the headings."""
    sheet.headers(top, 1, headings)
    rows = points.cells.bottom - points.cells.top
    for place, count in enumerate(digits):
        style = "remark" if place in (0, len(digits) - 1) else "figure"
        for row in range(rows):
            sheet.formula(top + 1 + row, 1 + place, points.shown(row, place), count, style)
    return Block(sheet, top + 1, 1, top + rows, len(headings))
