"""Evaluates every formula of a workbook with formualizer, which is given a translated copy."""

from __future__ import annotations

import contextlib
import re
import signal
import threading
import zipfile
from collections.abc import Iterator, Mapping
from itertools import chain
from pathlib import Path
from typing import Any

import formualizer

from xlfeed.errors import InputError
from xlfeed.functions import FUNCTIONS
from xlfeed.hosts.headless.addresses import Area, Place
from xlfeed.hosts.headless.filled_down import translate_in_row
from xlfeed.hosts.headless.helpers import Rows, as_rows, cell_value, element, equip, error, settings
from xlfeed.hosts.headless.package import Package, damaged, zipped
from xlfeed.hosts.headless.scope import scope_of
from xlfeed.hosts.headless.syntax import Unsupported
from xlfeed.hosts.headless.translate import SITE, translate
from xlfeed.hosts.headless.worksheet import Formula, Position, Worksheet
from xlfeed.readers.cells import SheetRows
from xlfeed.readers.moments import DAY_ZERO_OF_1904

# The names are already written out, and the settings could turn on iteration.
_UNWANTED = re.compile(r"(?s)<((?:\w+:)?(?:definedNames|calcPr|externalReferences))\b[^>]*?(?:/>|>.*?</\1>)")
_NUMBER_FORMATS = re.compile(rb"""numFmtId=["']\d+["']""")
#: Down to this row, each formula is translated by itself.
_SHORT_SHEET = 300
_MAX_RESULT_CELLS = 2_000_000
_ELSEWHERE = "Calculate this workbook in Excel or LibreOffice."


def load(package: Package, sheets: Mapping[str, str]) -> Any:
    """An engine that holds the workbook, with this XML for each sheet."""
    parts = package.parts | {package.sheets[title]: xml.encode() for title, xml in sheets.items()}
    parts[package.workbook] = _UNWANTED.sub("", package.text(package.workbook)).encode()
    for kind, part in package.related(package.workbook).values():
        if kind == "styles" and part in parts:  # a number that is shown as a date stays a number
            parts[part] = _NUMBER_FORMATS.sub(b'numFmtId="0"', parts[part])
    try:
        return equip(formualizer.Workbook.from_bytes(zipped(parts, zipfile.ZIP_STORED), config=settings()))
    except (OSError, RuntimeError, ValueError, formualizer.ExcelEvaluationError) as failure:
        raise damaged(failure) from failure


@contextlib.contextmanager
def _signals_held(engine: Any) -> Iterator[None]:
    """Ctrl-C inside a function that the engine calls would become that cell's #VALUE!, and the work would go on."""
    caught: list[int] = []

    def stop(number: int, frame: Any) -> None:
        caught.append(number)
        engine.cancel()

    numbers = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    handlers = {number: signal.signal(number, stop) for number in numbers if callable(signal.getsignal(number))}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])


def _argument(value: Any, first_row: str) -> Any:
    if type(value) is not list:
        return cell_value(value)
    if dict in set(map(type, chain.from_iterable(value))):
        value = [[cell_value(cell) for cell in row] for row in value]
    return SheetRows(value, int(first_row)) if first_row else value


class _Callbacks:
    """What the engine calls. It keeps these alive, so they must not refer back to it."""

    def __init__(self, folder: Path | None, day_zero: int) -> None:
        self.folder, self.day_zero = folder, day_zero
        #: By the number of the calling cell: its first refusal, and whether that call was given an error value.
        self.refusals: dict[int, tuple[str, bool]] = {}
        self.arrays: dict[int, Rows] = {}
        self.crash: BaseException | None = None

    def call(self, site: float, name: str, first_rows: str, *arguments: Any) -> Any:
        """`first_rows` has, for each argument that is a range, the row at which it starts."""
        try:
            values = list(map(_argument, arguments, first_rows.split(",")))
            return FUNCTIONS[name].from_cells(values, self.folder, self.day_zero)
        except InputError as refusal:
            given_error = any(type(cell) is dict for value in arguments for row in as_rows(value) for cell in row)
            self.refusals.setdefault(int(site), (f"{name}: {refusal}", given_error))
        except BaseException as crash:  # the engine would hide it as #VALUE!
            self.crash = self.crash or crash
        return error("Value")

    def keep(self, site: float, value: Any) -> Any:
        """An array formula's own cell. Nothing is left to spill, as the engine would ignore the array's extent."""
        self.arrays[int(site)] = as_rows(value)
        return self.part(site, 0, 0, None)

    def part(self, site: float, row: float, column: float, anchor: Any) -> Any:
        """Another cell of an array. It is given the first one, so that it is calculated after it."""
        return element(self.arrays.get(int(site)) or [[anchor]], int(row), int(column))


class Evaluation:
    def __init__(self, package: Package, sheets: Mapping[str, Worksheet], folder: Path | None) -> None:
        #: Cells that cannot be calculated here: the kind of error to show, and why.
        self.faults: dict[Place, tuple[str, str]] = {}
        self._sites = [Place(title, *at) for title, sheet in sheets.items() for at in sheet.formulas]
        self._formulas = [formula for sheet in sheets.values() for formula in sheet.formulas.values()]
        translated = self._translated(package, sheets)
        self.engine = load(package, {title: sheets[title].with_formulas(translated[title]) for title in sheets})
        callbacks = _Callbacks(folder, DAY_ZERO_OF_1904 if package.counts_from_1904 else 0)
        self._evaluate(callbacks)
        self.refusals = {self._sites[site]: refusal for site, refusal in callbacks.refusals.items()}
        get = self.engine.get_value
        #: The engine's value for each cell that a formula fills.
        self.values: dict[Place, Any] = {
            Place(title, *at): get(title, *at) for title, cells in translated.items() for at in cells
        }
        self._find_faults(callbacks.arrays)

    def _translated(self, package: Package, sheets: Mapping[str, Worksheet]) -> dict[str, dict[Position, str]]:
        scope = scope_of(package, sheets)
        if (count := sum(extent.size for extent in scope.arrays.values())) > _MAX_RESULT_CELLS:
            raise InputError(f"The workbook's array formulas fill {count:,} cells, which is too many. {_ELSEWHERE}")
        cells: dict[str, dict[Position, str]] = {title: {} for title in sheets}
        for site, (place, formula) in enumerate(zip(self._sites, self._formulas, strict=True)):
            try:
                if formula.kind == "dataTable":
                    raise Unsupported("a what-if data table")
                if formula.extent is None and place.row > _SHORT_SHEET:
                    text = translate_in_row(formula.text, place.row, place.sheet, scope)
                else:
                    text = translate(formula.text, place.sheet, formula.extent is not None, scope)
                text = text.replace(SITE, str(site))
            except Unsupported as lack:
                self.faults[place] = "Name", f"It uses {lack}, which xlfeed cannot calculate. {_ELSEWHERE}"
                text = "#NAME?"
            if formula.extent:
                for row, column in formula.extent.cells():
                    part = f"XL_PART({site},{row - place.row},{column - place.column},{place.cell})"
                    cells[place.sheet].setdefault((row, column), part)
                text = f"XL_KEEP({site},{text})"
            cells[place.sheet][place.row, place.column] = text
        return cells

    def _evaluate(self, callbacks: _Callbacks) -> None:
        for name, callback in (("XL_CALL", callbacks.call), ("XL_KEEP", callbacks.keep), ("XL_PART", callbacks.part)):
            self.engine.register_function(name, callback)
        try:
            with _signals_held(self.engine):
                self.engine.evaluate_all()
        except (formualizer.ExcelEvaluationError, RuntimeError) as failure:
            raise InputError(f"xlfeed cannot calculate the workbook ({failure}). {_ELSEWHERE}") from failure
        if callbacks.crash:
            raise callbacks.crash

    def _find_faults(self, arrays: Mapping[int, Rows]) -> None:
        for place, value in self.values.items():
            kind = value.get("kind") if type(value) is dict else None
            if kind == "Circ":
                self.faults[place] = "Ref", "It is part of a circular reference: it depends on its own result."
            elif kind in ("NImpl", "Error", "Spill", "Cancelled"):
                self.faults[place] = "Name", f"xlfeed cannot calculate its formula. {_ELSEWHERE}"
            elif value is None:
                self.values[place] = 0.0
        for site, rows in arrays.items():
            if change := _resized(self._formulas[site], rows):
                self.faults[self._sites[site]] = "Value", f"{change} {_ELSEWHERE}"


def _resized(formula: Formula, rows: Rows) -> str:
    extent: Area | None = formula.extent
    shape = len(rows), len(rows[0])
    if (
        formula.kind != "dynamic"
        or not extent
        or shape == extent.shape
        or (shape == (1, 1) and type(rows[0][0]) is dict)
    ):
        return ""
    return "Its result now spills over {}×{} cells instead of {}×{}.".format(*shape, *extent.shape)
