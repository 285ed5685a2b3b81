"""A macro workbook's VBA, run by pyOpenVBA's interpreter. Python takes the place of the module that calls Windows."""

import re
from pathlib import Path

from oletools.olevba import VBA_Parser
from pyopenvba import interpreter as vba
from pyopenvba.apps.excel import Application, ExcelApplication

from tests.hosts.excel.com import OMITTED

RELEASED = Path(__file__).parents[2] / "data/format-1/FeedGT.xlsm"
VALUE, NOT_AVAILABLE = vba.VBAErrorValue(2015), vba.VBAErrorValue(2042)
_WINDOWS = """
Private system As Object
Sub Attach(given)
    Set system = given
End Sub
Function XlfeedVariable(variableName)
    XlfeedVariable = system.Variable(variableName)
End Function
Function XlfeedRemembered(settingName)
    XlfeedRemembered = system.Remembered(settingName)
End Function
Function XlfeedText(fileName)
    XlfeedText = system.Text(fileName)
End Function
Function XlfeedHasLibrary(folder)
    XlfeedHasLibrary = system.HasLibrary(folder)
End Function
Function XlfeedLoads(folder)
    XlfeedLoads = system.Loads(folder)
End Function
Function XlfeedActivates(commandLine, result)
    result = system.Activate(commandLine)
    XlfeedActivates = (result = "")
    If result = "" Then Set result = system
End Function
"""


def modules_of(xlsm):
    parser = VBA_Parser("book.xlsm", data=xlsm)
    return {name.rpartition(".")[0]: code for _, _, name, code in parser.extract_macros()}


def to_com(value):
    if isinstance(value, vba.VBAArray):
        spans = [range(low, high + 1) for low, high in value.bounds]
        if len(spans) == 1:
            return tuple(to_com(value.get([i])) for i in spans[0])
        return tuple(tuple(to_com(value.get([i, j])) for j in spans[1]) for i in spans[0])
    if isinstance(value, vba.VBAErrorValue):
        return -2146828288 + value.number
    assert not isinstance(value, vba.VBAObject)
    return OMITTED if value is vba.MISSING else None if value is vba.EMPTY else value


def from_com(value):
    if not isinstance(value, list):
        return value
    if not isinstance(value[0], list):
        return vba.VBAArray([(0, len(value) - 1)], items=value)
    cells = [cell for column in zip(*value, strict=True) for cell in column]
    return vba.VBAArray([(0, len(value) - 1), (0, len(value[0]) - 1)], items=cells)


def excel_with(modules, system):
    """`system` has the methods that _WINDOWS calls, and CallUDF."""
    excel = ExcelApplication()
    excel.add_workbook()
    excel.system, excel.described, excel.caller = system, {}, vba.VBAErrorValue(2023)

    class Calling(Application):
        @vba.member
        def Caller(self):
            return excel.caller

        @vba.method
        def MacroOptions(self, Macro, Description, Category, ArgumentDescriptions):
            excel.described[Macro] = Description, Category, to_com(ArgumentDescriptions)

    class Dated(type(excel.workbook)):
        @vba.member
        def Date1904(self):
            return excel.counts_from_1904

    excel.application.__class__, excel.workbook.__class__, excel.counts_from_1904 = Calling, Dated, False
    excel.add_module(_WINDOWS, name="xlfeed_windows")
    for name in ("xlfeed_start", "xlfeed_udfs"):
        shown = re.sub(r"(?m)^Attribute .*\n", "", modules[name])  # as Excel's editor shows it
        excel.add_module(shown, name=name)
    excel.interpreter.run("Attach", [system])
    excel.call = lambda name, *given: excel.interpreter.run(name, given)
    excel.range = lambda address: excel.workbook.vba_get("Worksheets", [1]).vba_get("Range", [address])
    return excel
