"""Finding the columns of a typed table, and the settings that go with it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.units import Array
from xlfeed.readers.cells import RowNames, filled, is_empty, to_number
from xlfeed.readers.tables.headings import NAMES, NOTES, heading, is_unit, with_units
from xlfeed.readers.tables.settings import EFFICIENCY, FREQUENCY, PEAK, setting_of, value_of

_WIDEST = 100


class Columns(NamedTuple):
    #: NaN stands for a blank.
    values: dict[str, Array]
    units: dict[str, str]
    #: The row that each value came from, counted from 1, and what the user would call such a row.
    rows: Array
    row_names: RowNames
    #: Whether the header said what the levels are.
    named: bool
    #: The headings as they were typed.
    typed: dict[str, str]
    beyond: Any
    h_offset_wl: float
    boresight_deg: float
    freq_mhz: float | None
    radiation_eff: float
    peak_db: float | None


class _Sorter:
    """Sorts a table's rows into titles, a header, units, settings and numbers."""

    def __init__(self, row_names: RowNames) -> None:
        self.row_names = row_names
        self.header: dict[int, Any] = {}
        self.data: dict[int, dict[int, float]] = {}
        self.settings: dict[str, Any] = {}
        self._notes: set[int] = set()

    def take(self, number: int, row: Any) -> None:
        if not isinstance(row, list | tuple | np.ndarray):
            raise InputError(f"{self.row_names.one(number)} is one value. Give rows of an angle and a level.")
        if len(row) > _WIDEST and len(filled(row, _WIDEST + 1)) > _WIDEST:
            raise InputError(f"{self.row_names.one(number)} has over {_WIDEST} values. Give a row for each angle.")
        cells = {place: cell for place, cell in enumerate(row) if not is_empty(cell) and place not in self._notes}
        numbers = {place: value for place, cell in cells.items() if (value := to_number(cell)) is not None}
        if not cells:
            return
        first, *rest = cells.values()
        if len(numbers) == len(cells):
            self.data[number] = numbers
        elif setting := setting_of(first):
            if rest:
                self.settings[setting] = value_of(setting, [first, *rest], self.row_names.one(number))
        elif self.data or not self._take_heading(cells, numbers):
            bad = next(cell for place, cell in cells.items() if place not in numbers)
            raise InputError(
                f'{self.row_names.one(number)} holds "{str(bad)[:40]}" among the numbers. Mend it, or clear it.'
            )

    def _take_heading(self, cells: dict[int, Any], numbers: dict[int, float]) -> bool:
        """Whether a row above the numbers is a title, the header or its units."""
        first = next(iter(cells.values()))
        if self.header and cells.keys() <= self.header.keys() and all(map(is_unit, cells.values())):
            self.header = with_units(self.header, cells)
        elif self.header and len(cells) == 1 and re.fullmatch(r"[-=_\s]+", str(first)):
            pass  # a rule under the header
        elif isinstance(first, str) and min(cells) not in numbers and (not numbers or heading(first)[0]):
            self.header = cells
            self._notes = {place for place, cell in cells.items() if place > min(cells) and NOTES.fullmatch(str(cell))}
        elif isinstance(first, str) and re.search(r"[^\W\d]{3}", first):
            self.header = {}  # a title with a number beside it
        else:
            return False
        return True


def _refuse_unclear_header(texts: list[Any], names: list[str | None]) -> None:
    choices = ", ".join(NAMES)
    if not any(texts) and len(names) > 2:
        raise InputError(
            f"The pattern has {len(names)} columns, so each needs its own name in a header row: {choices}. "
            "Over a whole sphere, head them theta (or elevation), phi and gain (dB)."
        )
    for place, (text, name) in enumerate(zip(texts, names, strict=True), 1):
        if name is None:
            what = f'The heading "{str(text)[:40]}" is not known' if text else f"Column {place} has no heading"
            raise InputError(f"{what}. Head it notes to leave it out, or with one of {choices}.")
        if (other := names.index(name) + 1) < place:
            raise InputError(
                f'The headings "{texts[other - 1]}" and "{text}" both mean {name}. Head one of them notes to leave it '
                f"out, or with another of {choices}."
            )
    if "angle" not in names and not {"from", "to"} <= set(names):
        raise InputError(f'No column is headed angle; the first is "{texts[0]}". Add the angles from boresight.')


def find_columns(table: Sequence[Any], row_names: RowNames) -> Columns:
    found = _Sorter(row_names)
    for number, row in enumerate(table, 1):
        found.take(number, row)
    used = sorted({place for row in found.data.values() for place in row})
    if len(used) < 2:
        raise InputError("The pattern has no levels. Give a column of angles in degrees, and one of levels in dB.")
    texts = [found.header.get(place, "") for place in used]
    names, units = map(list, zip(*map(heading, texts), strict=True))
    named = names[1] is not None
    if len(used) == 2 and "angle" not in names[1:]:
        if names[0] in ("level", "loss") and texts[1]:
            raise InputError(f'The first column is headed "{texts[0]}". Put the angles first, then the levels.')
        names = ["angle", names[1] or "level"]
    _refuse_unclear_header(texts, names)
    return Columns(
        values={
            name: np.array([row.get(place, np.nan) for row in found.data.values()])
            for name, place in zip(names, used, strict=True)
        },
        units=dict(zip(names, units, strict=True)),
        rows=np.array(list(found.data)),
        row_names=row_names,
        named=named,
        typed=dict(zip(names, map(str, texts), strict=True)),
        beyond=found.settings.get("beyond"),
        h_offset_wl=found.settings.get("H offset", 0.0),
        boresight_deg=found.settings.get("boresight", 0.0),
        freq_mhz=found.settings.get(FREQUENCY),
        radiation_eff=found.settings.get(EFFICIENCY, 1.0),
        peak_db=found.settings.get(PEAK),
    )
