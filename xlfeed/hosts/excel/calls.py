"""A call from Excel: its arguments as xlwings delivers them, and the folder that a relative path starts at."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from xlwings.conversion import Accessor, Pipeline

from xlfeed.errors import InputError
from xlfeed.functions import FUNCTIONS
from xlfeed.functions.registry import fit_for_an_array, last_error
from xlfeed.hosts.excel.naming import FROM_1904
from xlfeed.readers.cells import CellError
from xlfeed.readers.moments import DAY_ZERO_OF_1904
from xlfeed.readers.paths import workbook_folder

# COM delivers an omitted argument and an error value as integers. Excel's numbers are always floats.
_OMITTED = -2147352572
_ERROR_BASE = -2146828288
_ERRORS = {
    2000: "#NULL!",
    2007: "#DIV/0!",
    2015: "#VALUE!",
    2023: "#REF!",
    2029: "#NAME?",
    2036: "#NUM!",
    2042: "#N/A",
    2045: "#SPILL!",
    2050: "#CALC!",
}
_WHOLE_COLUMN = (65_536, 1_048_576)
#: In place of cells that Excel has not calculated yet. It calls the function again once it has.
_PENDING = object()


def _is_pending(cells: Any, values: Any) -> bool:
    """A formula that has been calculated is never empty. HasFormula is None if only some of the cells have one."""
    if not isinstance(values, tuple):
        return values is None and bool(cells.HasFormula)
    empty = [(row, column) for row, each in enumerate(values) for column, value in enumerate(each) if value is None]
    if not empty or cells.HasFormula is False:
        return False
    formulas = cells.Formula
    return any(formulas[row][column].startswith("=") for row, column in empty)


class Cells(Accessor):
    """Reads an argument as our own VBA does. xlwings' default would turn an error value into a blank."""

    @classmethod
    def reader(cls, options: Any) -> Any:
        return Pipeline().append_stage(cls._read)

    @staticmethod
    def _read(context: Any) -> None:
        if context.range is None:
            return
        cells = context.range.api
        if cells.Areas.Count > 1:
            context.value = CellError("#REF!")
            return
        if cells.Rows.Count in _WHOLE_COLUMN and cells.Row == 1:
            sheet, used = cells.Worksheet, cells.Worksheet.UsedRange
            corner = min(used.Row + used.Rows.Count - 1, cells.Rows.Count), cells.Column + cells.Columns.Count - 1
            cells = sheet.Range(sheet.Cells(1, cells.Column), sheet.Cells(*corner))
        values = cells.Value2
        context.value = _PENDING if _is_pending(cells, values) else values


def _cell(value: Any) -> Any:
    if type(value) is not int:
        return value
    if value == _OMITTED:
        return None
    return CellError(_ERRORS.get(value - _ERROR_BASE, "#VALUE!")) if 0 <= value - _ERROR_BASE < 2**16 else float(value)


def _argument(value: Any) -> Any:
    if not isinstance(value, tuple | list):
        return _cell(value)
    rows = value if value and isinstance(value[0], tuple | list) else [value]  # {1,2,3} has one dimension
    return [[_cell(cell) for cell in row] for row in rows]


def answer(name: str, folder: str | None, arguments: Sequence[Any]) -> Any:
    """A number, a text or rows; or None for a refusal, whose sentence is kept for XLFEED_LAST_ERROR."""
    if (function := FUNCTIONS.get(name)) is None:
        last_error[:] = [f"{name} is not in this version of xlfeed. Install the latest."]
        return None
    if any(argument is _PENDING for argument in arguments):
        return None
    values = [_argument(argument) for argument in arguments]
    while values and values[-1] is None:
        values.pop()
    place = folder or ""
    day_zero = DAY_ZERO_OF_1904 if place.endswith(FROM_1904) else 0
    try:
        found = function.from_cells(values, workbook_folder(place.removesuffix(FROM_1904)), day_zero)
        return [list(map(fit_for_an_array, row)) for row in found] if isinstance(found, list) else found
    except InputError:
        return None
    except Exception as defect:  # xlwings would show it as text, which SUM skips
        last_error[:] = [f"{name}: a fault in xlfeed ({defect!r}). Please report it."]
        return None
