"""The functions as xlwings' Import Functions finds them. xlwings then writes the VBA itself."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import Any

import xlwings

from xlfeed.functions.registry import Function
from xlfeed.hosts.excel.calls import Cells, answer
from xlfeed.hosts.excel.naming import argument_names, category

#: Arguments that xlwings' VBA fills in by itself, and what with.
_FOLDER = {"workbook_folder": "ThisWorkbook.Path"}
_DATES = {"counts_from_1904": "ThisWorkbook.Date1904"}


def udf(function: Function) -> Callable[..., Any]:
    # Saved workbooks hold the VBA that was written for them, so a function never gains such an argument later.
    of_workbook = _FOLDER | _DATES if function.takes_dates else _FOLDER

    def call(*given):  # type: ignore[no-untyped-def]  # xlwings would take annotations for converters
        result = answer(function.name, given[0], given[len(of_workbook) :], function.takes_dates and bool(given[1]))
        # xlwings' VBA cannot give an error value, and shows an exception as text, which SUM would skip.
        # Excel makes an error of an array with no elements.
        return [] if result is None else result

    names, positional = argument_names(function), inspect.Parameter.POSITIONAL_OR_KEYWORD
    parameters = [
        inspect.Parameter(name, positional, default=inspect.Parameter.empty if parameter.required else None)
        for name, parameter in zip(names, function.parameters, strict=True)
    ]
    hidden = [inspect.Parameter(name, positional) for name in of_workbook]
    call.__signature__ = inspect.Signature([*hidden, *parameters])  # type: ignore[attr-defined]
    call.__name__ = call.__qualname__ = function.name
    call.__doc__ = function.summary
    for name, vba in of_workbook.items():
        xlwings.arg(name, vba=vba)(call)
    for name, parameter in zip(names, function.parameters, strict=True):
        xlwings.arg(name, Cells, doc=parameter.help)(call)
    return xlwings.func(category=category(function))(call)
