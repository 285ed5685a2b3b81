"""What the VBA of a macro workbook calls. Saved workbooks hold this module's name and its way of answering."""

from __future__ import annotations

from typing import Any

import xlwings

from xlfeed.hosts.excel.calls import Cells, answer


@xlwings.func
@xlwings.arg("arguments", Cells)
def call(name: Any, folder: Any, *arguments: Any) -> Any:
    """The function's result, or False, which the VBA turns into #VALUE!."""
    result = answer(name, folder, arguments)
    return False if result is None else result
