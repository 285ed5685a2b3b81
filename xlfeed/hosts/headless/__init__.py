"""Calculates a workbook with no spreadsheet program, and stores each formula's value in the file."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import ParseError

from xlfeed.errors import InputError
from xlfeed.files import refuse_existing, write_whole
from xlfeed.hosts.headless.causes import CellFault, explain, spread_faults
from xlfeed.hosts.headless.engine import Evaluation, load
from xlfeed.hosts.headless.helpers import cell_value
from xlfeed.hosts.headless.names import named_values
from xlfeed.hosts.headless.package import Package, damaged
from xlfeed.hosts.headless.spelling import repaired
from xlfeed.hosts.headless.worksheet import Position, Worksheet
from xlfeed.physics.cache import Cache
from xlfeed.readers.limits import MAX_BYTES

__all__ = ["Calculated", "CellFault", "calculate", "read_names", "recalc"]

#: In characters. From one case of a batch to the next, most sheets are the same.
_MOST_KEPT = 4_000_000
_scanned: Cache[Worksheet] = Cache(most=128, most_size=_MOST_KEPT, size_of=lambda xml, sheet: len(xml))


@dataclass(frozen=True)
class Calculated:
    #: The file, with a stored value in each formula's cell.
    data: bytes = field(repr=False)
    #: Cells where an error begins come first, then those that inherit one.
    errors: list[CellFault]
    #: A float, text, bool, None (blank) or CellError for each defined name, or rows of those for a range.
    names: dict[str, Any]


def calculate(data: bytes, folder: Path | None = None) -> Calculated:
    """Evaluate every formula of an .xlsx or .xlsm. A relative path in a cell starts at `folder`."""
    package = Package(data)
    sheets = _sheets(package)
    evaluation = Evaluation(package, sheets, folder)
    origins = spread_faults(evaluation)
    values: dict[str, dict[Position, Any]] = {title: {} for title in sheets}
    for (title, row, column), value in evaluation.values.items():
        values[title][row, column] = cell_value(value)
    parts = {package.sheets[title]: sheets[title].with_values(cells) for title, cells in values.items() if cells}
    parts[package.workbook] = repaired(package.text(package.workbook))
    names = named_values(package, sheets, evaluation.engine, {place: evaluation.values[place] for place in origins})
    return Calculated(package.with_parts(parts), explain(evaluation, origins), names)


def recalc(path: Path, out: Path | None = None, force: bool = False) -> Calculated:
    """Calculate a file, and update it in place or write the result to `out`."""
    if out is not None:
        refuse_existing(out, force)
    with about_file(path):
        result = calculate(read_book(path), path.absolute().parent)
    if out is not None and out.suffix.lower() != path.suffix.lower():
        raise InputError(f"{out} must end in {path.suffix}, as {path.name} does, or Excel will not open it.")
    write_whole(out or path, result.data, force or out is None)
    return result


def read_names(path: Path) -> dict[str, Any]:
    """The values stored in a file, as in `Calculated.names`. A formula that was never calculated gives None."""
    with about_file(path):
        package = Package(read_book(path))
        sheets = _sheets(package)
        engine = load(package, {title: sheet.without_formulas() for title, sheet in sheets.items()})
        return named_values(package, sheets, engine, {})


def _sheet(xml: str) -> Worksheet:
    if len(xml) > _MOST_KEPT:
        return Worksheet(repaired(xml))
    return _scanned.get(xml, lambda: Worksheet(repaired(xml)))


def _sheets(package: Package) -> dict[str, Worksheet]:
    texts = {title: package.text(part) for title, part in package.sheets.items()}
    try:
        return {title: _sheet(xml) for title, xml in texts.items()}
    except (ValueError, ParseError) as error:
        raise damaged(error) from error


@contextlib.contextmanager
def about_file(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{path}: {error}") from error


def read_book(path: Path) -> bytes:
    try:
        if not path.exists():
            raise InputError("There is no such file. Check its name and folder.")
        if not path.is_file():
            raise InputError("That is not a file. Give an .xlsx or .xlsm file.")
        if path.stat().st_size > MAX_BYTES:
            raise InputError(f"The file is larger than {MAX_BYTES / 1e6:.0f} MB, which is the limit.")
        return path.read_bytes()
    except OSError as error:
        raise InputError(
            f"The file cannot be read: {error.strerror}. Close it if another program has it open."
        ) from error
