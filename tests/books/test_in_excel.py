"""What Excel would make of the formulas and charts, where it differs from LibreOffice and the headless engine."""

import functools
import io
import re
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest
from openpyxl.formula import Tokenizer

import xlfeed as x
from tests.books.retyping import SHIPPED, held_by
from tests.station import logs
from xlfeed.books import BOOKS
from xlfeed.functions import FUNCTIONS
from xlfeed.hosts.excel.calls import answer
from xlfeed.hosts.excel.naming import folder_in_vba
from xlfeed.hosts.headless import calculate
from xlfeed.jobs.filling import make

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
#: A log that is an hour late, beside the beam and overloaded: its report is long.
WARNED = logs.DISH | logs.PLACE | {"elevation_deg": logs.SUN_AT_NOON_DEG + 2, "log_unit": "linear"}
WARNED["log"] = [[utc, min(power, 1.5e-5)] for utc, power in logs.sun_transit(logs.dish(), 9, 5.6, 3600, (11, 15))]
#: Beside the examples: workbooks with warnings, with steps that cannot be solved, and with charts that have no curve.
FILLED = {
    "an aim past the pattern": ("OffsetDish", ENDS_NEAR_THE_RIM, {}),
    "a sweep that cannot be built": ("FeedDesign", "VE4MA", {"sweep_step": 100, "solver": "rays", "probe": "typed"}),
    "a helix with no dish": ("FeedDesign", "helix", {"antenna": "direct"}),
    "too wide a band": ("YagiDesign", None, {"span_mhz": 150}),
    "no sweeps": ("YagiDesign", None, {"sweeps": "no", "wide": 2}),
    "the far north": ("StationCheck", "cos^4", PLACED),
    "no dish": ("StationCheck", "cos^40", PLACED | {"antenna": "direct", "freq_mhz": 144, "utc_offset_h": -5}),
    "an offset dish": ("StationCheck", "cos^10", {"antenna": "offset", "freq_mhz": 10368}),
    "a log with warnings": ("StationCheck", "cos^4", WARNED),
}


@functools.cache
def saved(case):
    if case in BOOKS:
        return (SHIPPED / f"{case}.xlsx").read_bytes()
    name, feed, inputs = FILLED[case]
    return make(BOOKS[name], feed, inputs)[0]


@pytest.mark.parametrize("case", [*BOOKS, *FILLED])
def test_no_workbook_holds_what_excel_would_refuse_or_draw_wrongly(case):
    formulas, values = (openpyxl.load_workbook(io.BytesIO(saved(case)), data_only=each) for each in (False, True))

    # Excel draws a text as 0.
    with zipfile.ZipFile(io.BytesIO(saved(case))) as package:
        charts = "".join(package.read(part).decode() for part in package.namelist() if "charts/chart" in part)
    curves = re.findall(r"<(?:\w+:)?numRef><(?:\w+:)?f>'?([^!']+)'?!([^<]+)<", charts)
    assert sum(":" in cells for _, cells in curves) > (10 if case in FILLED else 5)
    for title, cells in curves:
        points = [cell.value for row in values[title][cells if ":" in cells else f"{cells}:{cells}"] for cell in row]
        assert all(isinstance(point, int | float | None) for point in points), (title, cells)

    # A text of over 255 characters makes a function's whole array #VALUE! (xlwings' issue 456).
    for sheet in formulas:
        for cells in sheet.array_formulae.values():
            assert max(len(str(cell.value)) for row in values[sheet.title][cells] for cell in row) <= 255, cells

    # Office allows 224 characters in a cell's message (MS-OI29500, 2.1.613).
    for check in (check for sheet in formulas for check in sheet.data_validations.dataValidation):
        assert max(len(check.prompt), len(check.error or "")) <= 224, check.sqref

    # Excel works these out on opening, and all that follows from them. With macros off, stored results would be lost.
    texts = [held_by(cell) for sheet in formulas for row in sheet.rows for cell in row if cell.data_type == "f"]
    texts += [defined.attr_text for defined in formulas.defined_names.values()]
    on_opening = r"\):|:[A-Z]+\(|\b(OFFSET|INDIRECT|NOW|TODAY|CELL|INFO|RANDBETWEEN|RAND)\("
    found = [text for text in texts if re.search(on_opening, re.sub(r'"[^"]*"', "", text))]
    assert len(found) <= 2 and all("+0*RAND()" in text for text in found)  # the self-check, which is meant to


@pytest.mark.parametrize(
    ("case", "sheet"),
    [("an aim past the pattern", "Aim"), ("a sweep that cannot be built", "Sweep"), ("too wide a band", "Band")],
)
def test_those_workbooks_do_have_steps_with_no_figure(case, sheet):
    assert any("n/a" in row for row in openpyxl.load_workbook(io.BytesIO(saved(case)), data_only=True)[sheet].values)


def test_a_long_report_of_a_log_is_shown_whole_though_its_table_cannot_hold_it():
    whole = x.Station("cos^4", **WARNED, **logs.RECEIVER, azimuth_deg=180).warnings
    names = calculate(saved("a log with warnings")).names
    assert len(" ".join(whole)) > 255
    assert all(warning in names["log_report"] and warning in names["notice"] for warning in whole)


def test_no_array_goes_to_excel_with_a_text_that_it_cannot_take():
    rows = [list(item) for item in (logs.DISH | logs.RECEIVER).items()]
    asked = ["caution", [*rows, ["tilt_deg", 45.0]], "cos^4", 80.0, "diameter_m", 1.0, "f_over_d"]
    single, array = (answer("STATION_RESULT", None, [*asked, f_over_d]) for f_over_d in (0.26, [[0.26], [0.27]]))
    assert len(single) > 255 and array == [[f"{single[:254]}…"]] * 2


def test_every_function_that_can_be_given_a_date_is_told_how_its_workbook_counts_them():
    """Day 21,000 is in 1957, which is refused, or from 1904 in 1961."""
    told = {name for name, function in FUNCTIONS.items() if "Date1904" in folder_in_vba(function, "book")}
    assert told == {"SKY_POSITION", "DRIFT_TEMP", "STATION_RESULT", "STATION_TABLE", "XLFEED_WHY"}
    asked = ["SKY_POSITION", "Sun", 21_000.0, 52.0, 0.0]
    assert answer("XLFEED_WHY", "|1904", asked) == "OK" != answer("XLFEED_WHY", "", asked)


def test_both_ways_to_install_on_windows_say_which_python_will_do():
    for page in ("README.md", "udf_docs/install.md"):
        text = (SHIPPED.parent / page).read_text("utf-8")
        assert all(word in text for word in ("64-bit", "ARM64", "32"))
