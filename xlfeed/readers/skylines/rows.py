"""A skyline's rows, sorted into its header, its points, and the titles and comments round them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from xlfeed.errors import InputError
from xlfeed.readers.cells import RowNames, is_empty, to_number
from xlfeed.readers.skylines.headings import AZIMUTH, COMPASS, Heading, headings
from xlfeed.readers.tables.delimited import COMMENT
from xlfeed.readers.tables.headings import is_unit, with_units

MOST_POINTS = 3601
Cells = dict[int, Any]
_PVGIS_HEADER = ("A", "H_hor", "A_sun(w)", "H_sun(w)", "A_sun(s)", "H_sun(s)")
_ANY_SEPARATOR = re.compile(r"[\s,;:]+")


@dataclass
class Sorted:
    #: By column. It is empty if there is no header.
    header: dict[int, Heading] = field(default_factory=dict)
    #: The filled cells of each row that holds a point, by the row's number.
    points: dict[int, Cells] = field(default_factory=dict)
    #: Titles, comments and the legend under the table.
    remarks: list[str] = field(default_factory=list)


def azimuth_in(cell: Any) -> float | None:
    """A number, or the bearing of a point of the compass."""
    number = to_number(cell)
    return COMPASS.get(re.sub(r"[\s-]", "", str(cell).lower())) if number is None else number


def _cells(row: Sequence[Any], has_decimal_commas: bool) -> Cells:
    """N.I.N.A. lets each line choose its own separator, so a line that the file's did not split is tried with all."""
    if len(row) == 1 and isinstance(row[0], str) and not has_decimal_commas:
        parts = _ANY_SEPARATOR.split(row[0].strip())
        if len(parts) == 2 and None not in map(to_number, parts):
            return dict(enumerate(parts))
    # Where spaces were the separator, another may be left between the cells, or on the end of one.
    kept = (cell.rstrip(",;") if isinstance(cell, str) else cell for cell in row if cell not in (",", ";"))
    return {place: cell for place, cell in enumerate(kept) if not is_empty(cell)}


def _is_point(cells: Cells, header: Cells) -> bool:
    first = next(iter(cells.values()))
    if not isinstance(first, str) or to_number(first) is not None:
        return True
    numbers = sum(to_number(cell) is not None for cell in cells.values())
    if azimuth_in(first) is not None:
        return numbers > 0
    # A first column of names needs a header. Without one, this is a title with a number beside it, or a slip.
    is_named = min(cells) in header and headings(header)[min(cells)].kind != AZIMUTH and _names_azimuth(header)
    return numbers > 0 and (is_named or not re.search(r"[^\W\d]{3}|:$", first))


def _names_azimuth(cells: Cells) -> bool:
    return any(each.kind == AZIMUTH for each in headings(cells).values())


def _header_in(line: str) -> Cells:
    """A header that is written as a comment, or with another separator than the rows have."""
    text = re.sub(r"^#(?=[,;\t])", "No", line).strip('#/!%*;" \t')
    for separator in (r"[,;\t|](?![^(\[]*[)\]])", r"\s+(?![(\[])", "[-/]"):
        cells = dict(enumerate(filter(None, map(str.strip, re.split(separator, text)))))
        if len(cells) > 1 and _names_azimuth(cells):
            is_all_known = all(each.kind for each in headings(cells).values())
            # A sentence may mention the azimuth too. A list of two is a header, whatever its other word is.
            if is_all_known or (len(cells) == 2 and separator.startswith("[,") and len(text.split()) <= 6):
                return cells
    return {}


def _header_of(above: list[Cells], first_point: Cells) -> Cells:
    """The last row above the points that names the azimuth, or that has a word over each of their numbers."""
    numbered = [place for place, cell in first_point.items() if azimuth_in(cell) is not None]
    header: Cells = {}
    for cells in above:
        if header and cells.keys() <= header.keys() and all(map(is_unit, cells.values())):
            header = with_units(header, cells)
        elif len(cells) == 1:
            header = _header_in(str(*cells.values())) or header
        elif _names_azimuth(cells):
            header = cells
        elif len(cells) >= 2 and not _names_azimuth(header) and all(map(_is_word, cells.values())):
            # A title in a file that is split at spaces has cells too, but seldom just as many as the rows have.
            header = cells if len(cells) in (len(numbered), len(first_point)) else header
    if len(header) == len(first_point) and header.keys() != first_point.keys():  # tabs that line the columns up
        return dict(zip(first_point, header.values(), strict=True))
    return header


def _is_word(cell: Any) -> bool:
    return isinstance(cell, str) and not re.match(r"\s*[-+]?\d", cell)


def _is_bare_pvgis(points: list[Cells]) -> bool:
    """PVGIS's "basic" output has no header. Its three columns of azimuths all run from −180 to 180."""
    ends = [[to_number(cell) for cell in cells.values()][::2] for cells in (points[0], points[-1])]
    return len(points[0]) == len(_PVGIS_HEADER) and ends == [[-180] * 3, [180] * 3]


def _has_shape_of(point: Cells, cells: Cells) -> bool:
    """Whether a row that starts with a word could be a point whose azimuth is misspelt."""
    return cells.keys() == point.keys() and any(to_number(cell) is not None for cell in cells.values())


def _refuse_stray_rows(words: dict[int, Cells], table: Sorted, rows: Sequence[Any], row_names: RowNames) -> None:
    """Rows of words may be titles above the points, or after an empty row a legend below them."""
    (first, first_point), last = next(iter(table.points.items())), max(table.points)
    has_names_for_azimuths = to_number(next(iter(first_point.values()))) is None
    for number, cells in words.items():
        if number < first:
            is_stray = (
                number == first - 1 and (table.header or has_names_for_azimuths) and _has_shape_of(first_point, cells)
            )
        else:
            is_stray = number <= last + 1 or _has_shape_of(first_point, cells)
        if is_stray:
            raise InputError(
                f"{row_holds(row_names, number, rows[number - 1])} Give two numbers: azimuth, then elevation."
            )


def sort_rows(rows: Sequence[Sequence[Any]], row_names: RowNames) -> Sorted:
    has_decimal_commas = any(len(row) > 1 and re.search(r"\d,\d", str(cell)) for row in rows for cell in row[:8])
    table, above, words = Sorted(), list[Cells](), dict[int, Cells]()
    for number, row in enumerate(rows, 1):
        if not (cells := _cells(row, has_decimal_commas)):
            continue
        line = " ".join(map(str, cells.values()))
        is_comment = COMMENT.match(line)
        if not is_comment and _is_point(cells, above[-1] if above else {}):
            table.points[number] = cells
            if len(table.points) > MOST_POINTS:
                raise InputError(f"The skyline has over {MOST_POINTS:,} rows. A row for each degree is plenty.")
            continue
        table.remarks.append(line)
        if not is_comment:
            words[number] = cells
        if not table.points:
            above.append({0: ",".join(map(str, cells.values()))} if is_comment else cells)
    if not (points := list(table.points.values())):
        raise InputError("The skyline has no rows. Give azimuth and elevation; one row of 0, 0 is a flat horizon.")
    header = _header_of(above, points[0])
    if not header and _is_bare_pvgis(points):
        header = dict(zip(points[0], _PVGIS_HEADER, strict=True))
    table.header = headings(header)
    _refuse_stray_rows(words, table, rows, row_names)
    return table


def row_holds(row_names: RowNames, number: int, cells: Sequence[Any]) -> str:
    held = ", ".join(str(cell).strip()[:30] for cell in [cell for cell in cells if not is_empty(cell)][:4])
    return f"The skyline's {row_names.one(number).lower()} holds {held}."
