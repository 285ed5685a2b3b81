"""The functions as xlwings' Import Functions finds them. xlwings then writes the VBA itself."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import Any

import xlwings

from xlfeed.functions.registry import Function
from xlfeed.hosts.excel.calls import Cells, answer
from xlfeed.hosts.excel.naming import argument_names, category, folder_in_vba

_FOLDER = "workbook_folder"


def udf(function: Function) -> Callable[..., Any]:
    def call(folder, *arguments):  # type: ignore[no-untyped-def]  # xlwings would take annotations for converters
        result = answer(function.name, folder, arguments)
        # xlwings' VBA cannot give an error value, and shows an exception as text, which SUM would skip.
        # Excel makes an error of an array with no elements.
        return [] if result is None else result

    names, positional = argument_names(function), inspect.Parameter.POSITIONAL_OR_KEYWORD
    parameters = [
        inspect.Parameter(name, positional, default=inspect.Parameter.empty if parameter.required else None)
        for name, parameter in zip(names, function.parameters, strict=True)
    ]
    call.__signature__ = inspect.Signature([inspect.Parameter(_FOLDER, positional), *parameters])  # type: ignore[attr-defined]
    call.__name__ = call.__qualname__ = function.name
    call.__doc__ = function.summary
    xlwings.arg(_FOLDER, vba=folder_in_vba(function, "ThisWorkbook"))(call)
    for name, parameter in zip(names, function.parameters, strict=True):
        xlwings.arg(name, Cells, doc=parameter.help)(call)
    return xlwings.func(category=category(function))(call)
