"""Every sheet fits a small screen, and an input looks the same in every workbook."""

import functools
from collections import defaultdict
from itertools import combinations

import openpyxl
import pytest

from tests.books.retyping import SHIPPED
from xlfeed.books import BOOKS

#: What Excel's ribbon or LibreOffice's toolbars leave for cells on a 1366 × 768 screen, in pixels.
WINDOW = 1260, 460
#: Each of these sheets' later charts stands beside a table of its own, lower down.
GO_ON_BELOW = {"Curves": 1, "Day": 2, "Budget": 2}


@functools.cache
def loaded(name):
    return openpyxl.load_workbook(SHIPPED / f"{name}.xlsx")


def corner(sheet, columns, rows):
    """In pixels, after this many columns and rows."""
    widths = {
        column: each.width for each in sheet.column_dimensions.values() for column in range(each.min, each.max + 1)
    }
    heights = (sheet.row_dimensions[row].height or 15 for row in range(1, rows + 1))
    return sum(7 * widths[column] for column in range(1, columns + 1)), sum(heights) * 4 / 3


def far_corner(sheet, anchor):
    if hasattr(anchor, "to"):
        return corner(sheet, anchor.to.col, anchor.to.row)
    left, top = corner(sheet, anchor._from.col, anchor._from.row)
    return left + anchor.ext.cx / 9525, top + anchor.ext.cy / 9525


@pytest.mark.parametrize("name", BOOKS)
def test_titles_have_room_and_charts_lie_wholly_in_the_window(name):
    for sheet in loaded(name):
        assert sheet.row_dimensions[1].height >= 1.35 * sheet["A1"].font.size, sheet.title
        corners = [far_corner(sheet, chart.anchor) for chart in sheet._charts[: GO_ON_BELOW.get(sheet.title)]]
        assert [each for each in corners if each[0] > WINDOW[0] or each[1] > WINDOW[1]] == [], sheet.title


@pytest.mark.parametrize("name", BOOKS)
def test_the_rows_beside_a_chart_have_set_heights(name):
    for sheet in loaded(name):
        bottom = max((chart.anchor.to.row for chart in sheet._charts if hasattr(chart.anchor, "to")), default=0)
        assert all(sheet.row_dimensions[row].height for row in range(2, bottom + 1)), sheet.title


@pytest.mark.parametrize("name", BOOKS)
def test_a_patterns_axis_ends_where_the_pattern_does(name):
    axes = [chart.x_axis for sheet in loaded(name) for chart in sheet._charts if chart.x_axis.title]
    angles = [axis for axis in axes if axis.title.tx.rich.p[0].r[0].t.startswith("Angle")]
    assert all(axis.scaling.max in (60, 180) for axis in angles)


def known_as(entry):
    return entry.declared.name if entry.declared else entry.name


def test_an_input_has_one_label_and_one_unit():
    """A bracket after the label may say what a blank means in that workbook, or where the value counts."""
    looks = defaultdict(set)
    for entry in (entry for design in BOOKS.values() for entry in design.inputs):
        looks[known_as(entry)].add((entry.label.partition(" (")[0], entry.unit))
    assert {name: found for name, found in looks.items() if len(found) > 1} == {}


def test_inputs_that_stand_together_have_one_order():
    orders = set()
    for name, design in BOOKS.items():
        book, cells = loaded(name), {}
        for entry in design.inputs:
            title, address = next(book.defined_names[entry.name].destinations)
            cells[title, book[title][address].column, book[title][address].row] = known_as(entry)
        for first, second in combinations(sorted(cells), 2):
            between = ((*first[:2], row) for row in range(first[2], second[2]))
            if first[:2] == second[:2] and all(place in cells for place in between):
                orders.add((cells[first], cells[second]))
    assert ("freq_mhz", "diameter_m") in orders
    assert [pair for pair in orders if pair[::-1] in orders] == []


@pytest.mark.parametrize("name", BOOKS)
def test_no_box_lies_over_another(name):
    for sheet in loaded(name):
        boxes = [set(each.cells) for each in sheet.merged_cells.ranges]
        assert sum(map(len, boxes)) == len(set().union(*boxes)), sheet.title


@pytest.mark.parametrize("name", ["StationCheck", "FeedDesign", "FeedGT", "OffsetDish"])
def test_a_first_screen_has_one_gt_and_nothing_for_experts(name):
    book = openpyxl.load_workbook(SHIPPED / f"{name}.xlsx", data_only=True)
    texts = [str(cell) for row in book["Main"].iter_rows(max_row=24, values_only=True) for cell in row if cell]
    assert sum("dB/K" in text for text in texts) == 1 and "Likely range" in texts
    for key in ("tilt_deg", "solver", "method", "xpol_db", "sun_deg", "misplaced_wl"):
        assert key not in book.defined_names or int(book.defined_names[key].attr_text.rpartition("$")[2]) > 24
    on_view = [cell for sheet in book if sheet.sheet_state == "visible" for row in sheet.values for cell in row]
    assert name == "FeedGT" or not any("(not in G/T)" in str(cell) for cell in on_view)
