"""A text file in whatever encoding it has, and the limit on the rows of a table in it."""

from __future__ import annotations

import codecs
import re
import sys
from itertools import islice
from pathlib import Path

from xlfeed.errors import InputError
from xlfeed.readers.limits import MAX_CELLS, MAX_ROWS, too_many_rows

# An empty row costs memory too. A spreadsheet program may save a million of them, as separators alone.
_MOST_LINES = 4 * MAX_ROWS
_ROW_OF_NUMBERS = re.compile(r'^[ \t",;]*[-+−.]*\d', re.M)
_ANY_ROW = re.compile(r'^[ \t",;]*[^\s",;#]', re.M)


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)  # with no mark, half of its bytes are still zero
    if max(even, odd) > len(data[:400]) / 4 and min(even, odd) < 5:
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""


def read_text(path: Path) -> str:
    """Its lines end in LF or CR LF."""
    data = path.read_bytes()
    if encoding := _encoding(data):
        text = data.decode(encoding, "replace")
    else:
        try:
            text = data.decode("utf-8-sig")
        except UnicodeDecodeError:  # digits are the same in every Windows code page
            text = data.decode("mbcs" if sys.platform == "win32" else "cp1252", "replace")
    if "\0" in (text := text.rstrip("\0\x1a")):  # DOS programs end a file with those
        raise InputError("It is not a text file or a workbook. Save the table as CSV.")
    return text if "\n" in text[:100_000] and "\r\r" not in text[:100_000] else re.sub("\r+\n|\r", "\n", text)


def first_lines(text: str, count: int) -> list[str]:
    return [line.rstrip("\r") for line in text[:100_000].split("\n", count)[:count]]


def _has_more(row: re.Pattern[str], text: str, most: int) -> bool:
    return next(islice(row.finditer(text), most, None), None) is not None


def refuse_long_table(text: str) -> None:
    """Before its rows take any memory."""
    if len(text) <= 2 * MAX_ROWS or (ends := text.count("\n")) < MAX_ROWS:
        return
    if ends > _MOST_LINES or _has_more(_ROW_OF_NUMBERS, text, MAX_ROWS) or _has_more(_ANY_ROW, text, MAX_ROWS + 100):
        raise too_many_rows()


def table_lines(text: str) -> list[str]:
    refuse_long_table(text)
    if len(text) > MAX_CELLS and max(map(text.count, ",;\t")) > MAX_CELLS:
        raise InputError(f"The table has more cells than the limit of {MAX_CELLS:,}. Save its own columns alone.")
    return text.splitlines()
