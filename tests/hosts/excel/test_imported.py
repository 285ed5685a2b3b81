"""xlwings' standard route: Import Functions on xlfeed.udfs, then calls through its Windows code."""

import dataclasses
import re
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import Mock

import pytest
from pyopenvba.interpreter import parse_module

from tests.hosts.excel.com import NOT_AVAILABLE, OMITTED, SPILL, Range, needs_windows
from tests.hosts.excel.examples import COS2, NAMES, arguments
from xlfeed.functions import FUNCTIONS
from xlfeed.hosts.excel import calls
from xlfeed.hosts.excel.naming import argument_names

REFUSED = []


@pytest.fixture
def cell(tmp_path):
    from xlwings.com_server import XLPython

    def call(name, *given, folder=str(tmp_path)):
        omitted = [OMITTED] * (len(FUNCTIONS[name].parameters) - len(given))
        return XLPython().CallUDF("xlfeed.udfs", name, (folder, *given, *omitted))

    return call


@pytest.mark.parametrize("name", NAMES)
@needs_windows
def test_every_function_gives_what_python_does(cell, name, tmp_path):
    expected = FUNCTIONS[name].from_cells(arguments(name), tmp_path)
    assert cell(name, *arguments(name)) == expected
    ranges = (Range(value if isinstance(value, list) else [[value]]) for value in arguments(name))
    assert cell(name, *ranges) == expected


def imported():
    """The VBA that Import Functions writes, and the help that it registers."""
    import xlwings.udfs

    vba, options = [], {}
    components = Mock(Import=lambda path: vba.append(Path(path).read_text()))
    excel = SimpleNamespace(Version="16.0", MacroOptions=lambda macro, **given: options.update({macro: given}))
    book = SimpleNamespace(Name="Mine.xlsm", Application=excel, VBProject=SimpleNamespace(VBComponents=components))
    xlwings.udfs.get_udf_module("xlfeed.udfs", None)
    xlwings.udfs.import_udfs("xlfeed.udfs", book)
    return vba[0], options


@needs_windows
def test_import_functions_writes_each_function_with_its_help():
    vba, options = imported()
    assert sorted(re.findall(r"(?m)^Function (\w+)", vba)) == sorted(FUNCTIONS)
    assert "Function SPILLOVER_EFF(pattern, f_over_d, Optional method, Optional xpol_db)" in vba
    assert '"SPILLOVER_EFF", Array(ThisWorkbook.Path, pattern, f_over_d, method, xpol_db)' in vba
    assert '"SKY_POSITION", Array(ThisWorkbook.Path & IIf(ThisWorkbook.Date1904, "|1904", ""), target, utc,' in vba
    parse_module(re.sub(r"(?m)^(#Const .*?) '.*", r"\1", vba))  # this parser takes no comment after a directive
    for name, function in FUNCTIONS.items():
        given = options[f"'Mine.xlsm'!{name}"]
        assert (given["Description"], given["Category"]) == (function.summary, f"xlfeed: {function.topic}")
        assert given["ArgumentDescriptions"] == [parameter.help for parameter in function.parameters]


@needs_windows
def test_tables_blanks_and_whole_columns(cell):
    expected = pytest.approx(1 - 0.6**3, abs=1e-4)
    assert cell("SPILLOVER_EFF", Range([*COS2, [None, None], ["", ""]]), 0.5, Range([[None]]), "") == expected
    assert cell("SPILLOVER_EFF", Range(COS2, height=1_048_576), 0.5) == expected
    assert cell("SPILLOVER_EFF", tuple(map(tuple, COS2)), 0.5) == expected


@needs_windows
def test_a_date_is_counted_as_its_workbook_counts(cell):
    for folder, days in (("C:/a", 46460), ("C:/a|1904", 44998)):
        found = cell("SKY_POSITION", "Moon", days + 15.5 / 24, 52.0, -1.5, folder=folder)
        assert found == pytest.approx(58.124, abs=0.005)


@needs_windows
def test_arrays_keep_their_shape(cell):
    assert cell("FD_FROM_DEPTH", Range([[4.0], [8.0]]), 1.0) == [[0.25], [0.5]]
    assert cell("FD_FROM_DEPTH", (4.0, 8.0), 1.0) == [0.25, 0.5]
    assert cell("FD_FROM_DEPTH", Range([[4.0], [8.0]]), Range([[1.0, 0.5]])) == [[0.25, 0.5], [0.5, 1.0]]


@pytest.mark.parametrize(
    ("given", "sentence"),
    [
        (-1.0, "t_receiver_k is -1"),
        (NOT_AVAILABLE, "#N/A"),
        (Range([[NOT_AVAILABLE]]), "#N/A"),
        (Range([[40.0], [SPILL]]), "#SPILL!"),
        (Range([[40.0]], areas=2), "#REF!"),
        (True, "t_receiver_k is True"),
    ],
)
@needs_windows
def test_a_refusal_is_never_text_and_an_error_is_never_a_blank(cell, given, sentence):
    assert cell("GT_DB", 30.0, 50.0, given) == REFUSED
    assert sentence in cell("XLFEED_LAST_ERROR")
    assert sentence in cell("XLFEED_WHY", "GT_DB", 30.0, 50.0, given)


@pytest.mark.parametrize("rows", [[["=B1"]], [[30.0], ["=B1"], [None]]])
@needs_windows
def test_a_call_before_its_cells_are_calculated_leaves_no_false_message(cell, rows):
    cell("RIM_ANGLE", -1.0)
    assert cell("GT_DB", Range(rows), 50.0) == REFUSED
    assert "f_over_d is -1" in cell("XLFEED_LAST_ERROR")


@needs_windows
def test_paths(cell, tmp_path):
    (tmp_path / "feed.csv").write_text("".join(f"{angle},{level}\n" for angle, level in COS2))
    expected = pytest.approx(1 - 0.6**3, abs=1e-4)
    assert cell("SPILLOVER_EFF", "feed.csv", 0.5) == expected
    for folder, remedy in (("", "Save it"), ("https://d.docs.live.net/1a/Documents", "full path")):
        assert cell("SPILLOVER_EFF", "feed.csv?beyond=-60", 0.5, folder=folder) == REFUSED
        assert remedy in cell("XLFEED_LAST_ERROR", folder=folder)
        assert remedy in cell("XLFEED_WHY", "SPILLOVER_EFF", "feed.csv", 0.5, folder=folder)
        assert cell("PATTERN_CHECK", "feed.csv", folder=folder).startswith("Refused: ")
        assert cell("SPILLOVER_EFF", str(tmp_path / "feed.csv"), 0.5, folder=folder) == expected
        assert cell("SPILLOVER_EFF", "cos^2.0", 0.5, folder=folder) == expected


def test_an_unsaved_workbook_never_reads_from_the_working_folder(tmp_path, monkeypatch):
    (tmp_path / "feed").write_text("".join(f"{angle},{level}\n" for angle, level in COS2))
    monkeypatch.chdir(tmp_path)
    assert calls.answer("SPILLOVER_EFF", "", ["feed", 0.5]) is None


def test_a_defect_is_a_refusal_that_says_so(monkeypatch):
    monkeypatch.setitem(FUNCTIONS, "RIM_ANGLE", dataclasses.replace(FUNCTIONS["RIM_ANGLE"], body=lambda **_: 1 / 0))
    assert calls.answer("RIM_ANGLE", "", [0.5]) is None
    assert "ZeroDivisionError" in calls.answer("XLFEED_LAST_ERROR", "", [])


def test_names_that_vba_forbids_are_changed():
    function = FUNCTIONS["RIM_ANGLE"]
    names = ["to", "type", "t1", "rim_angle", "caller", "year"]
    parameters = tuple(dataclasses.replace(function.parameters[0], name=name) for name in names)
    found = argument_names(dataclasses.replace(function, parameters=parameters))
    assert found == ["to_value", "type_value", "t1_value", "rim_angle_value", "caller_value", "year"]
