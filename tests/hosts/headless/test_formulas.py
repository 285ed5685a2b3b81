"""Built-in formulas give what a spreadsheet program gives, or are refused by name."""

import json
from pathlib import Path

import pytest
from scipy.special import jv

from tests.hosts.headless.books import GRID, book, stored
from xlfeed.hosts.headless import calculate

LINES = Path(__file__).with_name("libreoffice_results.tsv").read_text().splitlines()[1:]
CASES = [(formula, json.loads(value)) for formula, value in (line.split("\t") for line in LINES)]


def value_of(formula, **more):
    return stored(calculate(book(GRID | {"F1": formula}, **more)).data).get("F1")


def test_formulas_agree_with_libreoffice():
    found = stored(calculate(book(GRID | {f"F{row}": case[0] for row, case in enumerate(CASES, 1)})).data)
    assert len(CASES) > 250
    for row, (formula, expected) in enumerate(CASES, 1):
        close = pytest.approx(expected, rel=1e-12) if isinstance(expected, float) else expected
        assert found.get(f"F{row}") == close, formula


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=LOG10(0)", "#NUM!"),
        ("=INDEX(B1:B5,9)", "#REF!"),
        ("=MAX(INDEX(B1:B5*C1:C5,0))", 4 * 7),
        ('=COUNTIF(A1:A5,"?*")', 1),
        ("=_xlfn.LET(_xlpm.x,2,_xlpm.x*3)", 6),
        ("=_xlfn.XLOOKUP(7,C1:C5,D1:D5)", "cat"),
        ("=_xlfn.SINGLE(B1:B5)", 0.5),
        ("= SUM( B1:B2 ,\n1 ) * -2", -6),
        ("=+B1", 0.5),
        ("=ISERROR(TRIM(1/0))*1+ISNONTEXT(LOWER(A6))*2", 3),
        ('=ISNUMBER(FIND("a",A6))*1+ISTEXT(LOWER(A6))+ISERROR(TRIM(A4))', 0),
        ('=SUMPRODUCT({1;"2";TRUE},{10;20;30})', 10),
        ("=SUMPRODUCT(A7:A8,B1:B2)", 0),
        ("=SUMPRODUCT(B1:B5>1)", 0),
        ("=SUMPRODUCT(--(B1:B5>1))", 4),
        ("=SUMPRODUCT(A5:A7)", "#N/A"),
        ("=0^0", "#NUM!"),
        ("=1+2*-C5^A3", "#NUM!"),
        ("=POWER(C5,C5)", "#NUM!"),
        ("=SUMPRODUCT(C1:C5^C5)", "#NUM!"),
        ("=1-A2^A2^A2", -15),
        ("=-A2^A2+3*-A2^-A2", 4.75),
        ("=200%^A2*C5^A1+A2^C5", 1),
    ],
)
def test_formulas_that_excel_defines(formula, expected):
    assert value_of(formula) == expected


def test_formulas_far_down_a_sheet_give_the_same():
    cells = {f"A{row}": row for row in range(400, 420)}
    cells |= {
        f"B{row}": f'=SUM(A$400:A{row})+SUM(A{row - 1}:A{row})+LEN("A{row}")+LOG10(100)+S!$A{row}'
        for row in range(400, 420)
    }
    found = stored(calculate(book(cells)).data)
    expected = [sum(range(400, row + 1)) + (row - 1) * (row > 400) + row + 4 + 2 + row for row in range(400, 420)]
    assert [found[f"B{row}"] for row in range(400, 420)] == expected


def test_bessel_functions():
    arguments = [(x / 7, order) for x in [*range(-20, 400), 7000] for order in (0, 1)]
    cells = {f"A{row}": f"=BESSELJ({x!r},{order})" for row, (x, order) in enumerate(arguments, 1)}
    found = stored(calculate(book(cells)).data)
    assert [found[cell] for cell in cells] == pytest.approx([jv(order, x) for x, order in arguments], abs=1e-12)


def test_a_range_in_an_ordinary_formula_is_its_cell_in_line_and_never_spills():
    cells = {"F2": "=level*C:C", "F9": "=level*2", "G1": "=RIM_ANGLE({0.25;0.5})", "H1": "=COUNT(G2:G9)"}
    found = stored(calculate(book(GRID | cells, {"level": "S!$B$1:$B$5"})).data)
    assert [found[cell] for cell in cells] == [1.5 * 10, "#VALUE!", pytest.approx(90), 0]


def test_defined_names():
    names = {
        "size": "S!$B$4",
        "It's!size": "'It''s'!$A$1",
        "twice": "size*2",
        "top": "OFFSET(S!$B$1,0,0,2,1)",
        "rim": "RIM_ANGLE(0.25)",
    }
    cells = {"F1": "=SIZE", "F2": "='It''s'!size", "F3": "=twice^2", "F4": "=SUM(top)", "F5": "=rim", "F6": '="size"'}
    data = calculate(book(GRID | cells, names, {"It's": {"A1": 100, "A2": "=size"}})).data
    assert [stored(data)[cell] for cell in cells] == [4, 100, 64, 2, pytest.approx(90), "size"]
    assert stored(data, "It's")["A2"] == 100


@pytest.mark.parametrize(
    ("formula", "named"),
    [
        ("=IFERROR(MY_MACRO(1),0)", "the function MY_MACRO"),
        ("=IFERROR(SUM(MMULT(B1:C2,B1:C2)),0)", "the function MMULT"),
        ('=CELL("filename")', "the function CELL"),
        ("=IFERROR([1]Other!A1,0)", "another workbook"),
        ("=IFERROR(SUM(S:T!B1),0)", "several sheets"),
        ("=IFERROR(SUM((B1,B2)),0)", "several ranges"),
        ("=SUMPRODUCT(NORMSDIST(B1:B5))", "NORMSDIST on a range"),
        ("=IFERROR(beside,0)", "no $ signs"),
        ("=IFERROR(endless,0)", "refers to itself"),
        ('=TEXT(0.5,"# ?/?")', "TEXT with the format"),
        ("=SUM(A1:ZZ99999)", "a range of"),
        ("=1+", "an operator"),
        ("=SUM(1", "never closed"),
    ],
)
def test_what_cannot_be_calculated_is_named_and_cannot_be_hidden(formula, named):
    cells = {"F1": formula, "G1": "=IFERROR(F1,0)", "G2": "=COUNT(G1:G1,F:F)", "G3": "=B1*2"}
    names = {"beside": "S!B1", "endless": "endless+1", "answer": "S!$G$1"}
    result = calculate(book(GRID | cells, names, {"T": {}}))
    faults = {fault.cell: fault for fault in result.errors}
    assert [stored(result.data)[cell] for cell in cells] == ["#NAME?", "#NAME?", "#NAME?", 1]
    assert named in faults["F1"].cause
    assert faults["G2"].origin == "S!F1"
    assert str(result.names["answer"]) == "#NAME?"


def test_circular_references():
    cells = {"A1": "=IFERROR(A2,0)+1", "A2": "=A1", "A3": "=IFERROR(A1,5)", "B1": "=IF(TRUE,3,B2)", "B2": "=B1+1"}
    result = calculate(book(cells))
    assert [stored(result.data)[cell] for cell in cells] == ["#REF!", "#REF!", "#REF!", 3, 4]
    assert all("circular" in fault.cause for fault in result.errors)
