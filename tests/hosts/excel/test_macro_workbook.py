"""The .xlsm: read back by olevba, and its VBA run by pyOpenVBA's interpreter against xlwings' Windows code."""

import datetime
import io
import re

import openpyxl
import pytest
from oletools.olevba import VBA_Parser
from openpyxl.chart import BarChart, Reference
from pyopenvba import interpreter as vba
from pyopenvba.apps.excel import Application, ExcelApplication

from tests.hosts.excel.com import OMITTED
from tests.hosts.excel.examples import COS2, NAMES, arguments
from tests.hosts.headless.books import book, parts, saved, stored
from xlfeed.errors import InputError
from xlfeed.functions import FUNCTIONS
from xlfeed.hosts.excel import to_macro_workbook
from xlfeed.hosts.excel.vba import literal
from xlfeed.hosts.headless import calculate

VALUE, NOT_AVAILABLE = vba.VBAErrorValue(2015), vba.VBAErrorValue(2042)


def modules_of(xlsm):
    parser = VBA_Parser("book.xlsm", data=xlsm)
    return {name.rpartition(".")[0]: code for _, _, name, code in parser.extract_macros()}


@pytest.fixture(scope="module")
def xlsx():
    workbook = openpyxl.load_workbook(io.BytesIO(book({"A1": "=RIM_ANGLE(0.25)"}, others={"B": {}, "C": {}})))
    chart = BarChart()
    chart.add_data(Reference(workbook["S"], 1, 1))
    workbook["S"].add_chart(chart)
    return calculate(saved(workbook)).data


@pytest.fixture(scope="module")
def modules(xlsx):
    return modules_of(to_macro_workbook(xlsx))


def test_the_package_gains_a_project_and_loses_nothing(xlsx, modules):
    xlsm = to_macro_workbook(xlsx)
    before, after = parts(xlsx), parts(xlsm)
    assert after.keys() - before.keys() == {"xl/vbaProject.bin"}
    types, links = "[Content_Types].xml", "xl/_rels/workbook.xml.rels"
    assert b'"/xl/workbook.xml" ContentType="application/vnd.ms-excel.sheet.macroEnabled.main+xml"' in after[types]
    assert b'Extension="bin" ContentType="application/vnd.ms-office.vbaProject"' in after[types]
    assert b'relationships/vbaProject" Target="vbaProject.bin"' in after[links]
    for name in before.keys() - {types, links}:
        assert re.sub(rb' codeName="\w+"', b"", after[name]) == before[name]
    workbook = openpyxl.load_workbook(io.BytesIO(xlsm))
    code_names = [workbook.code_name, *(sheet.sheet_properties.codeName for sheet in workbook)]
    assert sorted(modules) == sorted([*code_names, "xlwings", "xlfeed_udfs"])
    assert stored(xlsm)["A1"] == pytest.approx(90)
    assert parts(calculate(xlsm).data) == after


def test_each_number_of_sheets_has_its_own_project(modules):
    assert modules.keys() - modules_of(to_macro_workbook(book({}))).keys() == {"Sheet2", "Sheet3"}


def test_macros_are_not_replaced(xlsx):
    with pytest.raises(InputError, match="macros already"):
        to_macro_workbook(to_macro_workbook(xlsx))


def test_xlwings_module_uses_our_settings_and_names_no_version(modules):
    code = modules["xlwings"]
    assert 'Public Const PROJECT_NAME As String = "xlfeed"' in code
    assert set(re.findall(r'"([^"]+\.dll)"', code)) == {"xlfeed32.dll", "xlfeed64.dll"}
    assert '"" Or source = "directory"' not in code
    assert not re.search(r"(As|New) Dictionary", code)
    assert "Function XLPy()" in code


def test_the_source_is_within_the_limits_of_vba(modules):
    code = modules["xlfeed_udfs"]
    assert code.isascii()
    assert code.count("\n") == code.count("\r\n")
    assert max(map(len, code.splitlines())) < 1023
    assert max(statement.count(" _\r\n") for statement in re.split(r"(?<! _)\r\n", code)) <= 24
    assert re.findall(r"(?m)^Public Function (\w+)", code) == list(FUNCTIONS)
    both = code + modules["xlwings"]
    ours = re.findall(r"(?m)^(?:Public|Private) (?:Function|Sub) (\w+)", code)
    assert [name for name in ours if len(re.findall(rf"(?im)^(?:\w+ )?(?:Function|Sub) {name}\(", both)) != 1] == []


def test_any_text_survives_as_a_literal():
    text = 'λ/2 at 90°, "quoted"\nand − more'
    interpreter = vba.Interpreter()
    interpreter.add_module(f"Function Text()\nText = {literal(text)}\nEnd Function")
    assert literal(text).isascii()
    assert interpreter.run("Text") == text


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


class Server(vba.VBAObject):
    """In place of xlwings' DLL: starts Python, and carries calls to it."""

    def __init__(self, python):
        self.python, self.starts, self.can_start, self.running, self.requests = python, 0, True, False, []

    @vba.method
    def Start(self):
        self.starts += 1
        if not self.can_start:
            raise vba.VBARuntimeError(1000, "Could not load xlfeed64.dll")
        self.running = True
        return self

    @vba.method
    def CallUDF(self, module, name, request):
        if not self.running:
            raise vba.VBARuntimeError(462, "The remote server machine does not exist")
        self.requests.append(to_com(request))
        return from_com(self.python.call_udf(module, name, self.requests[-1]))


DLL = """
Private server As Object
Sub Attach(given)
    Set server = given
End Sub
Function XLPy()
    Set XLPy = server.Start()
End Function
"""


@pytest.fixture
def excel(modules, python, monkeypatch):
    excel = ExcelApplication()
    excel.add_workbook()
    excel.server, excel.described, excel.caller = Server(python), {}, vba.VBAErrorValue(2023)

    class Calling(Application):
        @vba.member
        def Caller(self):
            return excel.caller

        @vba.method
        def MacroOptions(self, Macro, Description, Category, ArgumentDescriptions):
            excel.described[Macro] = Description, Category, to_com(ArgumentDescriptions)

    excel.application.__class__ = Calling
    excel.add_module(DLL, name="xlwings")
    excel.add_module(modules["xlfeed_udfs"], name="xlfeed_udfs")
    excel.interpreter.run("Attach", [excel.server])
    excel.call = lambda name, *given: excel.interpreter.run(name, given)
    excel.range = lambda address: excel.workbook.vba_get("Worksheets", [1]).vba_get("Range", [address])
    return excel


def test_every_wrapper_gives_what_python_does(excel, tmp_path):
    excel.save(tmp_path / "book.xlsx")
    for name in NAMES:
        expected = from_com(FUNCTIONS[name].from_cells(arguments(name), tmp_path))
        assert to_com(excel.call(name, *arguments(name))) == to_com(expected), name
    assert excel.server.starts == 1


def test_ranges_blanks_and_omitted_arguments(excel):
    for row, (angle, level) in enumerate(COS2, 3):
        excel.sheet(1).set_value(f"A{row}", angle)
        excel.sheet(1).set_value(f"B{row}", level)
    excel.sheet(1).set_value("D3", 0.5)
    for table, rows in (("A3:B183", 181), ("A:B", 183)):
        found = excel.call("SPILLOVER_EFF", excel.range(table), excel.range("D3"), vba.MISSING, excel.range("D9"))
        assert found == pytest.approx(1 - 0.6**3, abs=1e-4)
        assert len(excel.server.requests[-1][2]) == rows
    assert to_com(excel.call("FD_FROM_DEPTH", excel.range("A4:A5"), 0.25)) == ((0.25,), (0.5,))
    assert excel.call("FD_FROM_DEPTH", excel.range("A4,A6"), 1.25) == VALUE


def test_a_refusal_is_a_real_error_with_a_sentence(excel):
    assert excel.call("RIM_ANGLE", -1.0) == VALUE
    assert "f_over_d is -1" in excel.call("XLFEED_LAST_ERROR")
    assert excel.call("GT_DB", 30.0, 50.0, NOT_AVAILABLE) == VALUE
    assert "#N/A" in excel.call("XLFEED_WHY", "GT_DB", 30.0, 50.0, NOT_AVAILABLE)


def test_a_path_starts_at_the_workbook_of_the_calling_cell(excel, tmp_path):
    (tmp_path / "feed.csv").write_text("".join(f"{angle},{level}\n" for angle, level in COS2))
    assert excel.call("SPILLOVER_EFF", "feed.csv", 0.5) == VALUE
    (tmp_path / "other.xlsx").write_bytes(book({}))
    excel.caller = excel.open_workbook(tmp_path / "other.xlsx").vba_get("Worksheets", [1]).vba_get("Range", ["A1"])
    assert excel.call("SPILLOVER_EFF", "feed.csv", 0.5) == pytest.approx(1 - 0.6**3, abs=1e-4)


def test_python_is_started_again_after_it_ends(excel):
    excel.call("RIM_ANGLE", 0.25)
    excel.server.running = False
    assert excel.call("RIM_ANGLE", 0.25) == pytest.approx(90)
    assert excel.server.starts == 2


def test_a_python_that_cannot_start_is_tried_once_a_minute(excel):
    excel.freeze_clock(datetime.datetime(2030, 1, 1, 12, 0))
    excel.server.can_start = False
    assert [excel.call("RIM_ANGLE", 0.25) for _ in range(5)] == [NOT_AVAILABLE] * 5
    assert "Run xlfeed doctor. Could not load xlfeed64.dll" in excel.call("XLFEED_WHY", "RIM_ANGLE", 0.25)
    assert excel.server.starts == 1
    excel.freeze_clock(datetime.datetime(2030, 1, 1, 12, 2))
    excel.server.can_start = True
    assert excel.call("RIM_ANGLE", 0.25) == pytest.approx(90)


def test_opening_registers_the_help(excel):
    excel.run("Auto_Open")
    assert {macro.partition("!")[2]: given for macro, given in excel.described.items()} == {
        name: (function.summary, f"xlfeed: {function.topic}", tuple(p.help for p in function.parameters))
        for name, function in FUNCTIONS.items()
    }
