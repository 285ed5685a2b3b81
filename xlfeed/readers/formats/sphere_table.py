"""Any table of levels over the sphere: from HFSS, MMANA-GAL, xnec2c, MATLAB or FEKO's plots, or saved again.

It has a polar angle (theta, zenith or elevation), an azimuth (phi or azimuth) or else a column for each, and perhaps a
frequency. With no header, its grid must leave no doubt which column is which.
"""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.units import Array, from_db
from xlfeed.readers.cells import RowNames, is_blank, to_number
from xlfeed.readers.formats import conventions
from xlfeed.readers.formats.case import MHZ, Case, usable
from xlfeed.readers.formats.samples import Samples
from xlfeed.readers.tables.headings import NOTES, is_unit, with_units
from xlfeed.readers.text import first_lines, refuse_long_table

_WHAT = "A table over the sphere."
_PHASE_LEFT_OUT = "Its phase columns are not read, so the feed is taken as perfect in phase."
_AFTER_ANGLE = r"[ _.]*(?:angle)?[ _]*(?:[\[(].*|deg\w*|rad\w*|°)?"
_POLAR = re.compile(rf"(theta|θ|zenith|zen|elevation|elev|el){_AFTER_ANGLE}")
_AZIMUTH = re.compile(rf"(phi|φ|ϕ|azimuth|azim|az){_AFTER_ANGLE}")
# A column for each plane: HFSS's dB(GainTotal) [] - Freq='1.296GHz' Phi='90deg', and FEKO's Phi = 90 deg [dBi].
_PLANE = re.compile(r"phi\s*=\s*'?(-?\d+(?:[.,]\d+)?)\s*(?:deg|°)?'?")
_STATED_FREQUENCY = re.compile(r"freq\w*\s*=\s*'?([\d.]+)\s*([kmg]?)hz'?")
_FREQUENCY = re.compile(r"(?:f|freq|frequency)?[ _]*[\[(]?(?:([kmg]?)hz)?[\])]?")
#: Two polarisations, whose powers add up to the total.
_PAIRS = (("vert", "hor"), ("theta", "phi"), ("rhcp|right", "lhcp|left"), (r"copol|co-pol|\bco\b", r"cross|x-?pol"))
#: How far down the heading is looked for.
_TITLE_ROWS = 40
_NO_POWER_DB = -999.0


def _text(cell: Any) -> str:
    return str(cell).replace('"', "").strip().lower()


def _is_header(cells: Sequence[Any]) -> bool:
    names = [_text(cell) for cell in cells if not is_blank(cell)]
    has_azimuth = any(map(_AZIMUTH.fullmatch, names)) and len(names) > 2
    return any(map(_POLAR.fullmatch, names)) and (has_azimuth or any(map(_PLANE.search, names)))


def _power(heading: str, level: Array) -> Array:
    name = _text(heading)
    quantity = _PLANE.sub("", name.partition(" - ")[0])
    is_field = bool(re.search(r"retotal|field|volt|[\[(][mu]?v(/m)?[\])]", quantity))
    if "db" in quantity:
        return from_db(np.minimum(level, 600) * (2 if is_field and "db10" in quantity else 1))
    if level.min() < 0 and not is_field:  # no linear level is negative
        return from_db(np.minimum(level, 600))
    if is_field and level.min() >= 0:
        return level**2
    # A gain that is never negative, and comes so near to 0, is not in dB.
    is_gain = re.search("gain|dir|power", quantity) and level.min() < min(1, 0.05 * level.max())
    if level.min() >= 0 and (is_gain or re.search(r"(gain|dir)total|[\[(](lin\w*|power|m?w)[\])]", quantity)):
        return level
    raise InputError(
        f'The heading "{heading}" does not say whether its levels are dB. Add (dB), (power) or (field) to it.'
    )


def _total_columns(headings: list[str], values: list[int]) -> list[int]:
    """Of the columns of levels, the one with the total power, or the two that add up to it."""

    def naming(words: str) -> list[int]:
        return [
            place for place in values if re.search(words, _PLANE.sub("", _text(headings[place]).partition(" - ")[0]))
        ]

    if len(totals := naming("tot")) == 1:
        return totals
    parts = [naming(words) for pair in _PAIRS for words in pair]
    if len(whole := [place for place in values if not any(place in each for each in parts)]) == 1:
        return whole
    for one, other in zip(parts[::2], parts[1::2], strict=True):
        if len(one) == len(other) == 1 and one != other:
            return one + other
    listed = ", ".join(f'"{headings[place]}"' for place in values[:6]) or "none"
    raise InputError(f"Its levels are {listed}. Give one column of total gain, with total in its heading.")


class _Table(NamedTuple):
    headings: list[str]
    block: Array

    def place_of(self, kind: re.Pattern[str]) -> int | None:
        return next((place for place, each in enumerate(self.headings) if kind.fullmatch(_text(each))), None)

    def angle(self, place: int, rows: Any) -> Array:
        return np.degrees(self.block[rows, place]) if "rad" in _text(self.headings[place]) else self.block[rows, place]

    def power(self, columns: list[int], rows: Any) -> Array:
        first, *more = (
            _power(self.headings[place], self.block[rows, place]) for place in _total_columns(self.headings, columns)
        )
        return sum(more, first)

    def samples(self, columns: list[int], rows: Any = slice(None)) -> Samples:
        polar_place, azimuth_place = self.place_of(_POLAR) or 0, self.place_of(_AZIMUTH)
        polar, is_elevation = self.angle(polar_place, rows), _text(self.headings[polar_place]).startswith("el")
        if azimuth_place is not None:
            return conventions.as_headed(
                polar, self.angle(azimuth_place, rows), self.power(columns, rows), is_elevation
            )
        planes: dict[float | None, list[int]] = {}
        for place in columns:
            if not (found := _PLANE.search(_text(self.headings[place]))):
                raise InputError(f'The heading "{self.headings[place]}" does not give its phi, as the others do.')
            planes.setdefault(to_number(found[1]), []).append(place)
        power = np.concatenate([self.power(own, rows) for own in planes.values()])
        azimuth = np.repeat(np.array(list(planes), float), len(polar))
        return conventions.as_headed(np.tile(polar, len(planes)), azimuth, power, is_elevation)


def _at_frequency(table: _Table, columns: list[int], place: int, value: float) -> Samples:
    return table.samples(columns, table.block[:, place] == value)


def _cases(header: Sequence[Any], block: Array) -> list[Case]:
    table = _Table([str(each).strip() for each in header], usable(block))
    names, frequency = [_text(each) for each in header], table.place_of(_FREQUENCY)
    phases = [place for place, name in enumerate(names) if re.search(r"ang_|phase|\bpha\b", name)]
    taken = {table.place_of(_POLAR), table.place_of(_AZIMUTH), frequency, *phases}
    levels = [place for place, name in enumerate(names) if place not in taken and not re.search("axial|tilt", name)]
    warning = _PHASE_LEFT_OUT if phases else ""
    if frequency is not None:
        found = _FREQUENCY.fullmatch(names[frequency])
        mhz = MHZ.get(found[1]) if found else None  # with no unit, it tells the cases apart and no more
        return [
            Case(_WHAT, partial(_at_frequency, table, levels, frequency, value), mhz and mhz * value, warning)
            for value in np.unique(block[:, frequency]).tolist()
        ]
    by_frequency: dict[float | None, list[int]] = {}
    for place in levels:
        stated = _STATED_FREQUENCY.search(names[place])
        by_frequency.setdefault(float(stated[1]) * MHZ[stated[2]] if stated else None, []).append(place)
    return [Case(_WHAT, partial(table.samples, own), mhz, warning) for mhz, own in (by_frequency or {None: []}).items()]


def _number_under(heading: Any, cell: Any) -> float | None:
    """MATLAB and numpy write a null's level in dB as -Inf."""
    if (number := to_number(cell)) is None and _text(cell) == "-inf" and "db" in _text(heading):
        return _NO_POWER_DB
    return number


def _under_header(rows: Sequence[Sequence[Any]], top: int, row_names: RowNames) -> list[Case]:
    header = {place: cell for place, cell in enumerate(rows[top]) if not is_blank(cell)}
    used = [place for place, cell in header.items() if not NOTES.fullmatch(str(cell))]
    block: list[list[float | None]] = []
    for number, row in enumerate(rows[top + 1 :], top + 2):
        cells = {place: cell for place, cell in enumerate(row) if not is_blank(cell)}
        if not block and all(map(is_unit, cells.values())):
            header = with_units(header, cells)
        elif cells:
            block.append([_number_under(header[place], cells.get(place)) for place in used])
            if None in block[-1] or not cells.keys() <= header.keys():
                raise InputError(
                    f"{row_names.one(number)} does not hold one number under each heading. Mend it, or export again."
                )
    if not block:
        raise InputError("It has a header over the sphere, and no rows. Export it again.")
    return _cases([header[place] for place in used], np.array(block))


def _headerless(rows: Sequence[Sequence[Any]]) -> list[Case]:
    """Three columns of numbers and nothing else, of which two form a grid."""
    block = []
    for row in rows:
        if numbers := [to_number(cell) for cell in row if not is_blank(cell)]:
            if len(numbers) != 3 or None in numbers:
                return []
            block.append(numbers)
    columns = np.array(block).T
    if not block or not conventions.is_grid(*columns[:2]):
        return []
    return [Case(_WHAT, partial(conventions.unheaded, *usable(columns.T).T))]


def from_rows(rows: Sequence[Any], row_names: RowNames) -> list[Case]:
    """The cases in rows of cells, if they are such a table."""
    if not all(isinstance(row, list | tuple) for row in rows):
        return []
    top = next((place for place, row in enumerate(rows[:_TITLE_ROWS]) if _is_header(row[:1000])), None)
    return _headerless(rows) if top is None else _under_header(rows, top, row_names)


def read(text: str) -> list[Case]:
    """A header on the first line, over rows with commas. Any other layout is read by `from_rows`, more slowly."""
    try:
        header = next(csv.reader(first_lines(text, 1)))
        if not _is_header(header) or any(map(is_blank, header)):
            return []
        refuse_long_table(text)
        rows = text.partition("\n")[2].replace("\r", "").rstrip()
        # Such short rows are read a third quicker as one line.
        block = np.loadtxt([rows.replace("\n", ",") or "?"], delimiter=",", comments=None)
        block = block.reshape(rows.count("\n") + 1, len(header))
    except InputError:
        raise
    except (ValueError, csv.Error):
        return []
    return _cases(header, block) if np.isfinite(block).all() else []  # `from_rows` knows each row's number
