"""Excel's ranges as COM shows them to Python. Excel itself is not to be had, so these are imitations."""

import sys
from types import SimpleNamespace

import pytest

needs_windows = pytest.mark.skipif(sys.platform != "win32", reason="needs Windows, for xlwings' DLL and pywin32")
OMITTED, NOT_AVAILABLE, SPILL = -2147352572, -2146826246, -2146826243


class Range:
    """`rows` start at A1. A `height` beyond them stands for a whole column. A formula is not yet calculated."""

    def __init__(self, rows, height=None, areas=1):
        self.rows, self.Row, self.Column = rows, 1, 1
        self.Rows, self.Columns = SimpleNamespace(Count=height or len(rows)), SimpleNamespace(Count=len(rows[0]))
        self.Areas, self.Count = SimpleNamespace(Count=areas), self.Rows.Count * self.Columns.Count

    @property
    def _oleobj_(self):
        import pywintypes

        attributes = SimpleNamespace(iid=pywintypes.IID("{00020846-0000-0000-C000-000000000046}"))
        return SimpleNamespace(GetTypeInfo=lambda: SimpleNamespace(GetTypeAttr=lambda: attributes))

    @property
    def Value2(self):
        assert self.Rows.Count == len(self.rows), "a million rows were fetched"
        return self._each(lambda value: None if str(value).startswith("=") else value)

    @property
    def Formula(self):
        return self._each(lambda value: "" if value is None else str(value))

    @property
    def HasFormula(self):
        found = {str(value).startswith("=") for row in self.rows for value in row}
        return found.pop() if len(found) == 1 else None

    def _each(self, shown):
        rows = tuple(tuple(map(shown, row)) for row in self.rows)
        return rows if len(rows) * len(rows[0]) > 1 else rows[0][0]

    @property
    def Worksheet(self):
        return SimpleNamespace(
            UsedRange=Range(self.rows),
            Cells=lambda row, column: (row, column),
            Range=lambda first, last: Range([row[first[1] - 1 : last[1]] for row in self.rows[first[0] - 1 : last[0]]]),
            Parent=SimpleNamespace(Application=SimpleNamespace(Hwnd=0)),
        )
