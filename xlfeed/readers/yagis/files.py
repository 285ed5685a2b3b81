"""A file of elements as rows: a workbook, delimited text, or columns that are lined up with spaces."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from xlfeed.errors import InputError
from xlfeed.readers.cells import SheetRows
from xlfeed.readers.file import open_table
from xlfeed.readers.tables.delimited import COMMENT, SEPARATORS, separated
from xlfeed.readers.tables.spreadsheet import chosen_rows
from xlfeed.readers.text import read_text, table_lines
from xlfeed.readers.yagis.words import SIZE, heading_of, is_header

#: The columns of labels and elements on YagiDesign's sheet Main, and the row of their headings.
_OWN_COLUMNS, OWN_HEADER_ROW = 4, 4
_LONGEST_LINE = 1000
#: Such as "#1" or "**Reflector**", which only start as a comment does.
_MARKED_LABEL = re.compile(r'\s*"?(#\d|\*)')
_SIZE_OR_DASH = re.compile(rf"(?<!\S)(?:{SIZE}|-+)(?!\S)", re.I)
#: The words that start a line, with the number of one such as "Director 2".
_LABEL = re.compile(r"\s*(?:\d+[.)]?\s+(?=[a-z]))?(?:(?:dire[ck]tor|dir|element)\.?\s+\d+\s|(?:[a-z*#]\S*\s+)*)", re.I)
#: A word, with any "half" before it, and any unit or words that say more of it after it.
_HEADING = re.compile(
    r"(?:half\W)?\S+(?:\s(?:[(\[].*?[)\]]|(?:from|to) (?:the )?\w+|(?:in )?(?:mm|cm|m|in|inch\w*)\b))*", re.I
)


def _separator(lines: list[str]) -> str:
    """The one that most lines of numbers have. A comma between spaced numbers is a decimal point."""
    numbered = [line for line in lines if len(re.findall(r"\d+", line)) > 1]
    for separator in SEPARATORS:
        with_it = [line for line in numbered if separator in line]
        if separator == ",":
            with_it = [line for line in with_it if not re.search(r"\d +\d[\d.,]*( |$)", line)]
        if 2 * len(with_it) > len(numbered):
            return separator
    return ""


def _spaced_row(line: str) -> list[str]:
    """A label and its numbers, or the headings that are known; or else the whole line, as a note."""
    label = found[0] if (found := _LABEL.match(line)) else ""
    numbers = line[len(label) :]
    if re.search(r"\d", numbers) and not _SIZE_OR_DASH.sub("", numbers).strip():
        return [label.strip(), *_SIZE_OR_DASH.findall(numbers)]
    for words in (re.split(r"\s{2,}", line.strip()), _HEADING.findall(line)):
        if is_header(words) and not re.search(r"\d", line.replace("1/2", "")):
            return ["", *filter(heading_of, words)]
    return [line]


def _spaced_rows(lines: list[str]) -> list[list[str]]:
    rows = [_spaced_row(line) for line in lines]
    header = next((row for row in rows if is_header(row)), None)
    numbered = [row for row in rows if row is not header and len(row) > 2]
    if header is None or not numbered:
        return rows
    if [row[1] for row in numbered] == [str(count) for count in range(1, len(numbered) + 1)]:
        header.insert(1, "")
    if len(header) != max(map(len, numbered)):
        raise InputError("Spaces do not show which heading belongs to which column. Put commas between the columns.")
    return rows


def _text_rows(text: str) -> list[Any]:
    if re.search(r"^GW[ \t,]+\d|RADIATION PATTERNS", text, re.M):
        raise InputError(
            "It is a NEC deck or its output, and not a table of elements. NEC's output is a pattern: give it to "
            "StationCheck or to VE7BQH_GT."
        )
    lines = table_lines(text.replace("\N{NO-BREAK SPACE}", " "))
    if any(len(line.rstrip(f"{SEPARATORS} ")) > _LONGEST_LINE for line in lines):
        raise InputError("Its lines are too long for a table of elements. Save that table alone, as CSV.")
    separator = _separator(lines)

    def split(some: list[str]) -> list[list[str]]:
        return separated(some, separator) if separator else _spaced_rows(some)

    comments = {}
    for place, line in enumerate(lines):
        if (mark := COMMENT.match(line)) and not _MARKED_LABEL.match(line):
            lines[place] = line[mark.end() :]
            if re.search(r"\d", line) or not is_header(split([lines[place]])[0] if lines[place] else []):
                comments[place], lines[place] = [line], ""
    rows = split(lines)
    # There are fewer rows than lines if a quoted cell runs over several.
    return [comments.get(place, row) for place, row in enumerate(rows)] if len(rows) == len(lines) else rows


def file_rows(path: Path, option_text: str) -> list[Any]:
    book, options = open_table(path, option_text, "A table of elements")
    if book is None:
        return SheetRows(_text_rows(read_text(path)))
    rows = chosen_rows(book, options)
    if not options and {"Stacking", "Checks"} <= book.sheets.keys():
        rows = rows[OWN_HEADER_ROW - 1 :]
        left = rows[0].index("Element") if rows and "Element" in rows[0] else 0
        return SheetRows([row[left : left + _OWN_COLUMNS] for row in rows], OWN_HEADER_ROW)
    return SheetRows(rows)
