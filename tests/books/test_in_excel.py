"""What Excel would make of the formulas and charts, where it differs from LibreOffice and the headless engine."""

import re
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest
from openpyxl.formula import Tokenizer

import xlfeed as x
from tests.books.retyping import SHIPPED, held_by
from xlfeed.books import BOOKS
from xlfeed.functions import FUNCTIONS

#: Elements whose absence Excel takes as something that we do not want, under the element that must hold each.
MUST_BE_SET = {
    "chartSpace": {"roundedCorners": "0"},
    "chart": {"dispBlanksAs": "gap", "plotVisOnly": "1"},
    "legend": {"overlay": "0"},
    "title": {"overlay": "0"},
    "scatterChart": {"varyColors": "0"},
    "barChart": {"varyColors": "0"},
    "valAx": {
        "delete": None,
        "minorTickMark": "none",
        "majorTickMark": "out",
        "crossBetween": None,
        "tickLblPos": None,
    },
    "catAx": {"delete": "0", "minorTickMark": "none", "majorTickMark": "out"},
}


@pytest.mark.parametrize("name", BOOKS)
def test_charts_leave_nothing_to_excels_defaults(name):
    with zipfile.ZipFile(SHIPPED / f"{name}.xlsx") as package:
        charts = [package.read(part) for part in package.namelist() if part.startswith("xl/charts/chart")]
    assert charts
    for chart in charts:
        for element in ElementTree.fromstring(chart).iter():
            tag = element.tag.rpartition("}")[2]
            children = {child.tag.rpartition("}")[2]: child.get("val") for child in element}
            for child, value in MUST_BE_SET.get(tag, {}).items():
                assert child in children and value in (None, children[child]), (tag, child)
            if tag == "chart" and "title" not in children:
                assert children["autoTitleDeleted"] == "1"
            if tag == "ser":
                assert children.get("smooth") == "0" or children.get("invertIfNegative") == "0"


@pytest.mark.parametrize("name", BOOKS)
def test_formulas_are_within_excels_limits(name):
    book = openpyxl.load_workbook(SHIPPED / f"{name}.xlsx")
    formulas = [held_by(cell) for sheet in book for row in sheet.rows for cell in row if cell.data_type == "f"]
    assert max(map(len, formulas)) < 8192
    assert max(len(text) for each in formulas for text in re.findall(r'"((?:[^"]|"")*)"', each)) <= 255
    for check in (check for sheet in book for check in sheet.data_validations.dataValidation):
        assert max(len(check.formula1 or ""), len(check.prompt), len(check.error or "")) <= 255
        assert len(check.promptTitle) <= 32
    assert not [each for each in book.defined_names if re.fullmatch(r"(?i)[a-z]{1,3}\d+|r\d*c\d*|[rc]", each)]


#: These take a range whole. Anything else is given only the cell in the formula's own row or column.
TAKE_RANGES = {
    *("SUM", "SUMSQ", "PRODUCT", "MAX", "MIN", "LARGE", "COUNT", "COUNTA", "COUNTIF", "COUNTBLANK", "SUMIF"),
    *("INDEX", "MATCH", "ROWS", "COLUMNS", *FUNCTIONS),
}


def intersected(formula, named_ranges):
    """The ranges of an ordinary formula that Excel would cut down to one cell."""
    tokens = [token for token in Tokenizer(formula).items if token.type != "WHITE-SPACE"]
    within = []  # each open function or bracket, and the argument that it has reached
    for place, token in enumerate(tokens):
        if token.subtype == "OPEN":
            within.append([token.value[:-1], 0])
        elif token.subtype == "CLOSE":
            within.pop()
        elif token.type == "SEP":
            within[-1][1] += 1
        elif token.subtype == "RANGE" and (":" in token.value or token.value in named_ranges):
            # IF hands on the range that it chooses, but does not test one, even within SUMPRODUCT.
            takers = [name for name, argument in within if not (name == "IF" and argument > 0)]
            is_alone = not any(each.type.startswith("OPERATOR") for each in tokens[max(place - 1, 0) : place + 2])
            is_taken_whole = is_alone and takers and takers[-1] in TAKE_RANGES
            if not is_taken_whole and ("SUMPRODUCT" not in takers or "IF" in takers[takers.index("SUMPRODUCT") :]):
                yield token.value


def test_the_search_for_intersections_finds_them():
    for formula in (
        '=XLFEED_WHY("GT_DB",90-A1:A5)',
        "=ISERROR(table)",
        "=MAX(ABS(A1:A5))",
        "=SUMPRODUCT(IF(table,1,0))",
    ):
        assert list(intersected(formula, {"table"})), formula
    assert not list(intersected("=SUMPRODUCT(--ISERROR(table))+RIM_ANGLE(IF(A1,table,0))", {"table"}))


@pytest.mark.parametrize("name", BOOKS)
def test_no_formula_needs_to_be_entered_as_an_array(name):
    book = openpyxl.load_workbook(SHIPPED / f"{name}.xlsx")
    ranges = {key for key, defined in book.defined_names.items() if ":" in defined.attr_text}
    cells = (cell for sheet in book for row in sheet.rows for cell in row if cell.data_type == "f")
    assert [cell for cell in cells if isinstance(cell.value, str) and any(intersected(cell.value, ranges))] == []


ENDS_NEAR_THE_RIM = [*([angle, -0.007 * angle**2] for angle in range(0, 46, 5)), ["beyond", -30]]
PLACED = {"latitude_deg": 70, "longitude_deg": 19, "utc": "2027-03-14", "solver": "rays"}


@pytest.mark.parametrize(
    ("name", "feed", "inputs", "sheet"),
    [
        ("OffsetDish", ENDS_NEAR_THE_RIM, {}, "Aim"),
        ("FeedDesign", "VE4MA", {"sweep_step": 100, "solver": "rays"}, "Sweep"),
        ("YagiDesign", None, {"span_mhz": 150}, "Band"),
        ("StationCheck", "cos^4", PLACED, ""),
    ],
)
def test_no_curve_has_text_among_its_points_which_excel_would_draw_as_0(name, feed, inputs, sheet, tmp_path):
    x.fill(name, feed, tmp_path / "a.xlsx", **inputs)
    book = openpyxl.load_workbook(tmp_path / "a.xlsx", data_only=True)
    assert not sheet or any("n/a" in row for row in book[sheet].values)
    with zipfile.ZipFile(tmp_path / "a.xlsx") as package:
        charts = "".join(package.read(part).decode() for part in package.namelist() if "charts/chart" in part)
    curves = re.findall(r"<(?:\w+:)?numRef><(?:\w+:)?f>'?([^!']+)'?!([^<]+:[^<]+)<", charts)
    assert len(curves) > 10
    for title, cells in curves:
        kinds = {isinstance(cell.value, str) for row in book[title][cells] for cell in row if cell.value is not None}
        assert kinds != {True, False}, (title, cells)
