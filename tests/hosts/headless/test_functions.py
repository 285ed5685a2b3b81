"""xlfeed's functions in cells: how they are spelt, what they are given, and why they refuse."""

import dataclasses
import gc
import math
import signal
import weakref

import pytest

from tests.hosts.headless.books import book, parts, stored
from xlfeed.functions import FUNCTIONS
from xlfeed.hosts.headless import calculate, engine, recalc
from xlfeed.readers.cells import CellError

RIM = math.degrees(2 * math.atan(1 / (4 * 0.5)))


def replace_body(monkeypatch, name, body):
    monkeypatch.setitem(FUNCTIONS, name, dataclasses.replace(FUNCTIONS[name], body=body))


@pytest.mark.parametrize(
    "prefix", ["", "_xludf.", "_xll.", "_xlfn.", "[1]!", "xlfeed.xlam!", r"'C:\My tools\[1]a.xlam'!", "xlfeed_udfs."]
)
def test_prefixes(prefix):
    assert stored(calculate(book({"A1": f"={prefix}rim_angle(0.5)"})).data)["A1"] == pytest.approx(RIM)


@pytest.mark.parametrize("name", ["ORG.XLFEED.FUNCTIONS.RIM_ANGLE", "org.xlfeed.Functions.rimAngle"])
def test_long_names_are_repaired_in_the_file(name):
    cells = {"A1": f"={name}(0.5)+0*rim", "A2": f'="{name}(1)"&LEN({name}(0.25))'}
    data = calculate(book(cells, {"rim": f"{name}(0.5)"})).data
    assert stored(data) == {"A1": pytest.approx(RIM), "A2": f"{name}(1)2"}
    assert b"<f>RIM_ANGLE(0.5)+0*rim</f>" in parts(data)["xl/worksheets/sheet1.xml"]
    assert b"LEN(RIM_ANGLE(0.25))" in parts(data)["xl/worksheets/sheet1.xml"]
    assert b">RIM_ANGLE(0.5)<" in parts(data)["xl/workbook.xml"]


def test_omitted_and_blank_arguments_are_not_zero(monkeypatch):
    seen = []
    replace_body(monkeypatch, "XLFEED_WHY", lambda **given: seen.append(list(given.values())[1:9]) or "")
    cells = {"A1": 1, "A3": "#N/A", "A4": True, "C1": '=XLFEED_WHY("x",,0,B9,gap,A3,A:A,A1:A1048576,)'}
    calculate(book(cells, {"gap": "S!$B$8"}))
    column = [[1], [None], [CellError("#N/A")], [True]]
    assert seen == [[None, 0, None, None, CellError("#N/A"), column, column, None]]


def test_each_error_has_its_own_cause():
    cells = {
        "A1": "=RIM_ANGLE(-1)",
        "A2": "=RIM_ANGLE(-2)",
        "A3": "=IFERROR(RIM_ANGLE(-3),7)",
        "A4": "=IFERROR(RIM_ANGLE(-4),1/0)",
        "A5": "=FD_FROM_RIM(RIM_ANGLE(-5))",
        "A6": "=SUM(A2:A3)",
        "A7": "=FD_FROM_RIM(A6)",
        "A8": "=RIM_ANGLE('My data'!A1)",
        "A9": "=misspelt*2",
    }
    result = calculate(book(cells, others={"My data": {"A1": "#N/A"}}))
    faults = {fault.cell: fault for fault in result.errors}
    assert list(faults) == ["A1", "A2", "A4", "A5", "A9", "A6", "A7", "A8"]
    for cell, value in (("A1", -1), ("A2", -2), ("A5", -5), ("A6", -2), ("A7", -2)):
        assert (faults[cell].sheet, faults[cell].value) == ("S", "#VALUE!")
        assert f"RIM_ANGLE: f_over_d is {value}," in faults[cell].cause
    assert faults["A7"].cause.startswith("It inherits the error from S!A2.")
    assert faults["A8"].origin == "'My data'!A1"
    assert (faults["A4"].value, "divides" in faults["A4"].cause) == ("#DIV/0!", True)
    assert "not defined" in faults["A9"].cause
    assert stored(result.data)["A3"] == 7


def test_an_error_is_traced_down_a_long_chain():
    result = calculate(book({"A1": "=RIM_ANGLE(-1)"} | {f"A{row}": f"=A{row - 1}+1" for row in range(2, 2001)}))
    assert [fault.origin for fault in result.errors] == ["", *["S!A1"] * 1999]


def test_a_relative_path_starts_at_the_workbook(tmp_path, monkeypatch):
    replace_body(monkeypatch, "XLFEED_WHY", lambda function_name, **_: str(function_name[1]))
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "a.xlsx").write_bytes(book({"A1": '=XLFEED_WHY("x")'}))
    assert stored(recalc(tmp_path / "in" / "a.xlsx", tmp_path / "b.xlsx").data)["A1"] == str(tmp_path / "in")


def test_a_defect_in_a_function_is_not_passed_off_as_a_cell_error(monkeypatch):
    replace_body(monkeypatch, "RIM_ANGLE", lambda f_over_d: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        calculate(book({"A1": "=IFERROR(RIM_ANGLE(1),0)"}))


def test_ctrl_c_stops_the_calculation(monkeypatch):
    replace_body(monkeypatch, "RIM_ANGLE", lambda f_over_d: signal.raise_signal(signal.SIGINT) or 1)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            calculate(book({"A1": "=IFERROR(RIM_ANGLE(1),0)", "A2": "=A1"}))
        assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
    finally:
        signal.signal(signal.SIGINT, before)


def test_the_engine_lets_go_of_its_callbacks(monkeypatch):
    alive = weakref.WeakSet()

    class Watched(engine._Callbacks):
        def __init__(self, *given):
            super().__init__(*given)
            alive.add(self)
            assert alive

    monkeypatch.setattr(engine, "_Callbacks", Watched)
    assert calculate(book({"A1": "=RIM_ANGLE(-1)"})).errors
    gc.collect()
    assert not alive
