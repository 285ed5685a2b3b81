"""Delimited text files, as rows of cells."""

from __future__ import annotations

import codecs
import csv
import re
from pathlib import Path

from xlfeed.errors import InputError
from xlfeed.readers.limits import MAX_ROWS
from xlfeed.readers.paths import locate

# A file may hold several tables, or a blank line after each row.
_MOST_LINES = 4 * MAX_ROWS


def _decode(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(
            f"{path.name} cannot be read: {error.strerror}. Close any program that has it open."
        ) from error
    ends = data.count(b"\n") or data.count(b"\r")
    if ends > _MOST_LINES:
        raise InputError(
            f"It has {ends:,} lines, and the limit is {_MOST_LINES:,}. Export fewer angles or frequencies."
        )
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    if b"\0" in data:
        raise InputError(f"{path.name} is not a text file. Save the table as CSV.")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:  # digits are the same in every Windows code page
        return data.decode("cp1252", "replace")


def read_rows(name: str, folder: Path | None = None) -> list[list[str]]:
    return split_rows(read_lines(locate(name, folder)), name)


def read_lines(path: Path) -> list[str]:
    return _decode(path).splitlines()


def split_rows(text: list[str], name: str) -> list[list[str]]:
    """One row for each line. The separator is the one that the last lines of numbers use."""
    if len(text) > MAX_ROWS and sum(bool(line.strip(" ,;\t")) for line in text) > MAX_ROWS + 1:
        raise InputError(f"{name} has over {MAX_ROWS:,} rows. Export it with wider angle steps.")
    lines = ["" if re.match(r"\s*(#|//|!|sep=)", line) else line for line in text]
    sample = [line.strip() for line in lines[-200:] if re.match(r'[\s",;]*[-+−.\d]', line)]
    sample = sample or [line for line in lines[-200:] if line.strip()]
    for separator in ";\t,":
        spaced = separator == "," and any(re.match(r"[-+−\d.,]*\d +[-+−\d]", line) for line in sample)
        if not spaced and 2 * sum(separator in line for line in sample) > len(sample):
            try:
                return list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
            except csv.Error as error:
                raise InputError(f"{name} is not a table: {error}. Save it as CSV.") from error
    return [re.split(r"\s+(?![(\[]|phase\b|dB\b)", line.strip()) for line in lines]
