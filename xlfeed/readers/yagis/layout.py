"""Which rows of a table are elements, which are notes, and what each column holds."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

from xlfeed.errors import InputError
from xlfeed.readers.cells import CellError, RowNames, filled, is_empty
from xlfeed.readers.tables.delimited import COMMENT
from xlfeed.readers.yagis.words import (
    LENGTHS,
    WAVELENGTHS,
    Heading,
    heading_of,
    is_header,
    names_an_element,
    size_of,
    unit_in,
)

MOST_ELEMENTS = 60
#: Notes and headings count among these.
_MOST_ROWS = _MOST_COLUMNS = 300
HEAD_THEM = 'Head the columns, as in "position (mm), length (mm), diameter (mm)".'
_UNHEADED = (Heading("distance"), Heading("length"), Heading("diameter"))


def _is_words(cell: Any) -> bool:
    return isinstance(cell, str) and not size_of(cell) and any(map(str.isalpha, cell))


class Row(NamedTuple):
    #: What a message calls it.
    name: str
    cells: Sequence[Any]

    def at(self, column: int) -> Any:
        return self.cells[column] if column < len(self.cells) and not is_empty(self.cells[column]) else None

    @property
    def text(self) -> str:
        return " ".join(f"{cell:g}" if isinstance(cell, float) else str(cell) for cell in filled(self.cells, 20))

    @property
    def label(self) -> str:
        """Its first cell of words, wherever that stands."""
        return next((cell for cell in filled(self.cells, 20) if _is_words(cell)), "")


class Layout(NamedTuple):
    elements: list[Row]
    #: The columns that are used, by their places.
    headings: dict[int, Heading]
    has_header: bool
    #: The text of the other rows, a line for each.
    notes: str


def _rows_of(table: Sequence[Any]) -> list[Row]:
    """Those that are not blank. A table with its headings down one side is turned."""
    names, kept = RowNames.of(table), [(place, row) for place, row in enumerate(table, 1) if filled(row, 1)]
    if len(kept) > _MOST_ROWS or any(filled(row[_MOST_COLUMNS:], 1) for _, row in kept):
        raise InputError(f"It is far too large for a table of elements. Give one Yagi's, of up to {MOST_ELEMENTS}.")
    rows = [Row(names.one(place), row[:_MOST_COLUMNS]) for place, row in kept]
    long_rows = [row.cells for row in rows if len(filled(row.cells, 3)) > 2]
    if any(is_header(row.cells) for row in rows) or not is_header(filled(cells, 1)[0] for cells in long_rows):
        return rows
    columns = [Row(f"Column {place}", cells) for place, cells in enumerate(zip_longest(*long_rows), 1)]
    notes = [Row(row.name, [row.text]) for row in rows if row.cells not in long_rows]
    return [*notes, *(column for column in columns if filled(column.cells, 1))]


def _headed(header: Row, below: list[Row]) -> dict[int, Heading]:
    """A row of units may stand under the headings."""
    units = below[0] if below and not any(map(size_of, below[0].cells)) else Row("", [])
    headings = {}
    for place, cell in enumerate(header.cells):
        if (heading := heading_of(cell)) and any(row.at(place) is not None for row in below):
            headings[place] = heading._replace(unit=heading.unit or unit_in(str(units.at(place) or "")))
    in_lengths = {place: heading for place, heading in headings.items() if heading.unit != WAVELENGTHS}
    if headings != in_lengths and not any(heading.kind in LENGTHS for heading in in_lengths.values()):
        raise InputError("Its lengths are in wavelengths. Give them in millimetres, metres or inches.")
    return in_lengths


def _unheaded(rows: list[Row]) -> dict[int, Heading]:
    """Position, length and diameter, in that order. A column that only counts the elements is passed over."""
    numbered = [row for row in rows if sum(size_of(cell) is not None for cell in row.cells) > 1]
    places = sorted({place for row in numbered for place, cell in enumerate(row.cells) if size_of(cell)})
    if len(places) > 2 and len(numbered) > 1:
        counts = [size.number if (size := size_of(row.at(places[0]))) else None for row in numbered]
        places = places[1:] if counts == list(range(1, len(counts) + 1)) else places
    if len(places) > len(_UNHEADED):
        raise InputError(f"It has {len(places)} columns of numbers, and no headings to tell them apart. {HEAD_THEM}")
    above = rows[: rows.index(numbered[0])] if numbered else []
    if above and all(isinstance(above[-1].at(place), str) for place in places):
        raise InputError(f'{above[-1].name} has headings that are not understood: "{above[-1].text}". {HEAD_THEM}')
    return dict(zip(places, _UNHEADED, strict=False))


def _is_a_note(row: Row, headings: dict[int, Heading], is_among_elements: bool) -> bool:
    """Of a row with no length. One that may be an element is kept, to be refused for what it lacks."""
    first, *others = filled(row.cells, 2)
    if isinstance(first, str) and not others and not size_of(first):
        # Among the elements it may be a heading, such as "Directors", but "D3" is one that lacks its sizes.
        return not is_among_elements or bool(COMMENT.match(first)) or not any(map(str.isdigit, first))
    if is_among_elements or any(isinstance(cell, CellError) for cell in row.cells):
        return False
    has_a_size = any(size_of(row.at(place)) for place in headings)
    return not has_a_size or (_is_words(first) and not names_an_element(first))


def _is_of_the_whole(row: Row) -> bool:
    """Such as "Diameter, 4" or "Frequency (MHz), 144.3", or a row of totals."""
    (first,) = filled(row.cells, 1)
    heading = heading_of(first)
    is_diameter = heading is not None and heading.kind in ("diameter", "radius")
    return is_diameter or bool(re.match(r"\W*(freq|total|sum|boom)", str(first), re.I))


def layout_of(table: Sequence[Any]) -> Layout:
    everything = _rows_of(table)
    headers = [
        place for place, row in enumerate(everything) if is_header(row.cells) and not any(map(size_of, row.cells))
    ]
    if len(headers) > 1:
        raise InputError(f"{everything[headers[1]].name} starts a second table. Give one Yagi's alone.")
    rows = [row for row in everything[headers[0] + 1 if headers else 0 :] if not _is_of_the_whole(row)]
    headings = _headed(everything[headers[0]], rows) if headers else _unheaded(rows)

    lengths = [place for place, heading in headings.items() if heading.kind in LENGTHS]
    with_length = [place for place, row in enumerate(rows) if any(size_of(row.at(each)) for each in lengths)]
    if not with_length:
        raise InputError(f"No elements were found in it. Give a row of numbers for each. {HEAD_THEM}")
    elements = [
        row
        for place, row in enumerate(rows)
        if place in with_length or not _is_a_note(row, headings, with_length[0] < place < with_length[-1])
    ]
    if len(elements) > MOST_ELEMENTS:
        raise InputError(f"It has {len(elements)} elements, and the most is {MOST_ELEMENTS}. Give a shorter Yagi.")
    notes = [row.text for place, row in enumerate(everything) if row not in elements and place not in headers]
    elements = [row._replace(name=f"{row.name} (element {place})") for place, row in enumerate(elements, 1)]
    return Layout(elements, headings, bool(headers), "\n".join(notes))
