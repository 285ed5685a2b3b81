"""The Python that Excel starts, in a process of its own, and Excel's ranges as COM shows them to it."""

import contextlib
import io
import os
import pickle
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import Mock

STAND_IN = os.pathsep.join([str(Path(__file__).with_name("stand_in")), str(Path(__file__).parents[3])])
OMITTED, NOT_AVAILABLE, SPILL = -2147352572, -2146826246, -2146826243


class Range:
    """`rows` start at A1. A `height` beyond them stands for a whole column."""

    def __init__(self, rows, height=None, areas=1):
        self.rows, self.Row, self.Column = rows, 1, 1
        self.Rows, self.Columns = SimpleNamespace(Count=height or len(rows)), SimpleNamespace(Count=len(rows[0]))
        self.Areas, self.Count = SimpleNamespace(Count=areas), self.Rows.Count * self.Columns.Count

    @property
    def _oleobj_(self):
        attributes = SimpleNamespace(iid="{00020846-0000-0000-C000-000000000046}")
        return SimpleNamespace(GetTypeInfo=lambda: SimpleNamespace(GetTypeAttr=lambda: attributes))

    @property
    def Value2(self):
        assert self.Rows.Count == len(self.rows), "a million rows were fetched"
        return tuple(map(tuple, self.rows)) if len(self.rows) * len(self.rows[0]) > 1 else self.rows[0][0]

    @property
    def Worksheet(self):
        return SimpleNamespace(
            UsedRange=Range(self.rows),
            Cells=lambda row, column: (row, column),
            Range=lambda first, last: Range([row[first[1] - 1 : last[1]] for row in self.rows[first[0] - 1 : last[0]]]),
            Parent=SimpleNamespace(Application=None),
        )


class Python:
    def __init__(self):
        self.process = subprocess.Popen(
            [sys.executable, "-c", "from tests.hosts.excel.com import serve; serve()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": STAND_IN},
        )

    def ask(self, *request):
        pickle.dump(request, self.process.stdin)
        self.process.stdin.flush()
        answer = pickle.load(self.process.stdout)
        if isinstance(answer, Exception):
            raise answer
        return answer

    def call_udf(self, module, name, arguments):
        return self.ask("call", module, name, arguments)


def _imported():
    """The VBA that Import Functions writes, and the help that it registers."""
    import xlwings.udfs

    vba, options = [], {}
    components = Mock(Import=lambda path: vba.append(Path(path).read_text()))
    excel = SimpleNamespace(Version="16.0", MacroOptions=lambda macro, **given: options.update({macro: given}))
    book = SimpleNamespace(Name="Mine.xlsm", Application=excel, VBProject=SimpleNamespace(VBComponents=components))
    xlwings.udfs.get_udf_module("xlfeed.udfs", None)
    with contextlib.redirect_stdout(io.StringIO()):
        xlwings.udfs.import_udfs("xlfeed.udfs", book)
    return vba[0], options


def serve():
    from xlwings.com_server import XLPython

    actions = {"call": XLPython().CallUDF, "import": _imported}
    while sys.stdin.buffer.peek(1):
        action, *arguments = pickle.load(sys.stdin.buffer)
        try:
            answer = actions[action](*arguments)
        except Exception as error:
            answer = RuntimeError(repr(error))
        pickle.dump(answer, sys.stdout.buffer)
        sys.stdout.buffer.flush()
