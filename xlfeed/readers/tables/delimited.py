"""Delimited text, as rows of cells."""

from __future__ import annotations

import csv
import re

from xlfeed.errors import InputError

SEPARATORS = ";\t|,"
COMMENT = re.compile(r'\s*"?(#(?![A-Z/0]+[!?]|N/A)|//|!|%|\*|sep=)')
_AFTER_NUMBERS = re.compile(r"(?<=\d)[\s,;]*\s(#\s|//|!).*")


def separated(lines: list[str], separator: str) -> list[list[str]]:
    """A quoted cell may run over several lines. One whose quote is never closed would swallow the rows after it."""
    try:
        rows = list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
    except csv.Error as error:
        raise InputError(f"It is not a table: {error}. Save it as CSV.") from error
    if len(rows) < len(lines):
        strictly, last_whole = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True), 0
        try:
            for _ in strictly:
                last_whole = strictly.line_num
        except csv.Error:
            raise InputError(f"Line {last_whole + 1} has a double quote that is not closed. Remove it.") from None
    return rows


def _split(lines: list[str]) -> list[list[str]]:
    last = next((place for place in reversed(range(len(lines))) if lines[place].strip(' \t,;"')), 0)
    tail = lines[max(last - 200, 0) : last + 1]
    sample = [line.strip() for line in tail if re.match(r'[\s",;]*[-+−.\d]', line)]
    sample = sample or [line for line in tail if line.strip()]
    for separator in SEPARATORS:
        spaced = separator == "," and any(re.match(r"[-+−\d.,]*\d +[-+−\d]", line) for line in sample)
        if not spaced and 2 * sum(separator in line for line in sample) > len(sample):
            return separated(lines, separator)
    return [re.split(r"\s+(?![(\[]|phase\b|dB\b)", line.strip()) for line in lines]


def split_rows(text: list[str], keep_comments: bool = False) -> list[list[str]]:
    """One row for each line. The separator is the one that the last lines of numbers use.

    A comment's row is empty, or if it is kept, is one cell.
    """
    rows = _split(["" if COMMENT.match(line) else _AFTER_NUMBERS.sub("", line) for line in text])
    if keep_comments and len(rows) == len(text):  # there are fewer if a quoted cell runs over several lines
        return [[line] if COMMENT.match(line) else row for line, row in zip(text, rows, strict=True)]
    return rows
