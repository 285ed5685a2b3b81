"""A batch's table of cases: a header of input names, and a row for each workbook. No row is dropped unsaid."""

from __future__ import annotations

import difflib
import glob
import os
import re
from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from xlfeed.errors import InputError
from xlfeed.readers.cells import to_number
from xlfeed.readers.file import naming, options_in
from xlfeed.readers.paths import locate, split_options
from xlfeed.readers.tables.delimited import SEPARATORS, separated
from xlfeed.readers.tables.headings import NOTES
from xlfeed.readers.tables.spreadsheet import chosen_rows
from xlfeed.readers.tables.workbooks import open_workbook
from xlfeed.readers.text import read_text, table_lines

_NOTES = "notes"
_LABELS = ("case", "label", "name", "title", "id", "no")
_SYNONYMS = {"f_d": "f_over_d", "fd": "f_over_d", "frequency_mhz": "freq_mhz", "file": "pattern", "elements": "pattern"}
#: A file's name may start with any of these marks, so only a mark that stands alone starts a comment.
_COMMENT = re.compile(r"(#+|//|!|%|\*+)(\s|$)")
_AFTER_A_NUMBER = re.compile(r"^([-+.,\d]+)\s+(#\s|//|!).*")
_HEADER_ROWS = 40


class Row(NamedTuple):
    inputs: dict[str, str]
    notes: str = ""
    #: The inputs that have a column, but nothing in it on this row.
    blanks: tuple[str, ...] = ()


class Cases(NamedTuple):
    rows: list[Row]
    #: A sentence for each row that is left out.
    left_out: list[str]


def _name(heading: str, known: Collection[str]) -> str | None:
    """The input that a heading names, in any letter case and perhaps with its unit in brackets; or that it is notes."""
    word = re.sub(r"[^a-z0-9]+", "_", heading.lower()).strip("_")
    word = _SYNONYMS.get(word, word)
    own_unit = re.sub(r"_([a-z]+)_\1$", r"_\1", word)  # as in diameter_m (m)
    if found := next((each for each in (word, own_unit) if each in known), None):
        return found
    return _NOTES if NOTES.fullmatch(word) or word in _LABELS or heading == "#" else None


def _inputs_named(cells: list[str], known: Collection[str]) -> int:
    return sum(_name(cell, known) not in (None, _NOTES) for cell in cells)


def _text_rows(lines: list[str], known: Collection[str]) -> list[list[str]]:
    """The separator is the one that makes the best header, since the rows may hold any text."""

    def header_at(separator: str) -> list[str]:
        rows = (separated([line], separator)[0] for line in lines[:_HEADER_ROWS] if line)
        return max(rows, key=lambda row: _inputs_named(row, known), default=[])

    separator = max([*SEPARATORS, " "], key=lambda each: _inputs_named(header_at(each), known))
    is_one_column = len(header_at(separator)) < 2  # and then a comma or a space is part of a name
    return separated([f"{line}\n" for line in lines], "\x1f" if is_one_column else separator)


def _cells(path: Path, option_text: str, known: Collection[str]) -> list[list[str]]:
    if (book := open_workbook(path)) is None:
        rows = _text_rows(table_lines(read_text(path)), known)
    else:
        rows = chosen_rows(book, options_in(option_text))
    return [["" if cell is None else str(cell).strip() for cell in row] for row in rows]


def _columns(header: list[str], known: Collection[str]) -> list[str | None]:
    names = [_name(heading, known) for heading in header]
    for heading, name in zip(header, names, strict=True):
        if heading and name is None:
            (nearest,) = difflib.get_close_matches(heading.lower(), known, n=1, cutoff=0)
            raise InputError(
                f'The heading "{heading[:40]}" is no input of this workbook; the nearest is {nearest}. To keep a '
                "column out of the sums, head it notes."
            )
        if name not in (None, _NOTES) and names.count(name) > 1:
            raise InputError(f"Two columns are headed {name}. Head one of them notes.")
    return names


def _from_folder(cell: str, folder: Path) -> str | None:
    """The cell as a path or a glob from the table's folder, if it names anything there."""
    name = split_options(cell)[0]
    if os.path.exists(folder / name):
        return str(folder / cell)
    return str(Path(glob.escape(str(folder)), cell)) if glob.glob(name, root_dir=folder) else None


def _row(number: int, cells: list[str], names: list[str | None], folder: Path) -> Row:
    inputs, notes = {}, []
    for place, cell in enumerate(cells):
        name = names[place] if place < len(names) else None
        if not cell:
            continue
        if name is None and _COMMENT.match(cell):
            break
        if name is None:
            raise InputError(
                f'Row {number} has "{cell[:40]}" under no heading. Head that column, or if it is part of the cell '
                "before it, put that cell in double quotes."
            )
        if name == _NOTES:
            notes.append(cell)
        elif name.startswith(("pattern", "feed", "skyline")) or name == "log":
            inputs[name] = _from_folder(cell, folder) or cell
        else:
            inputs[name] = _AFTER_A_NUMBER.sub(r"\1", cell)
    blanks = tuple(name for name in names if name and name not in (_NOTES, *inputs))
    return Row(inputs, " ".join(notes), blanks)


def _is_comment(cells: list[str], names: list[str | None], folder: Path) -> bool:
    if not _COMMENT.match(cells[0]) or (names[0] == _NOTES and any(cells[1:])):
        return False
    is_bare_glob = cells[0] == "*" and any(cells[1:])
    return not (is_bare_glob or os.path.isfile(folder / split_options(cells[0])[0]))


def _cases(rows: list[list[str]], known: Collection[str], folder: Path) -> Cases:
    # A title or a comment may name an input too, but the header names most.
    counts = [_inputs_named(row, known) for row in rows[:_HEADER_ROWS]]
    if not any(counts):
        raise InputError("It needs a header of input names, such as pattern,diameter_m.")
    top = counts.index(max(counts))
    names, found = _columns(rows[top], known), Cases([], [])
    for number, cells in enumerate(rows[:top], 1):
        if any(to_number(cell) is not None for cell in cells[1:]) and not _COMMENT.match(cells[0]):
            found.left_out.append(f"Row {number} of the cases is above the header, and is left out: {cells[0][:60]}")
    for number, cells in enumerate(rows[top + 1 :], top + 2):
        if not any(cells):
            continue
        if _is_comment(cells, names, folder):
            found.left_out.append(f"Row {number} of the cases is a comment, and is left out: {cells[0][:60]}")
        elif (row := _row(number, cells, names, folder)).inputs:
            found.rows.append(row)
        else:
            found.left_out.append(f"Row {number} of the cases has only notes, and is left out: {row.notes[:60]}")
    if not found.rows:
        raise InputError("It has no rows under its header. Give a row for each workbook.")
    return found


def read_cases(source: Path, known: Collection[str]) -> Cases:
    """`known` are the names that a heading may give. A path in a cell starts at the table's own folder."""
    name, option_text = split_options(str(source))
    with naming(path := locate(name, None, remedy="Give a CSV file or a workbook.")):
        return _cases(_cells(path, option_text, known), known, path.parent)
