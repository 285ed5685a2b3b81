"""The sheet that a workbook opens on, and its Feed cell."""

import openpyxl
import pytest
from pytest import approx

import xlfeed as x
from tests.books.retyping import SHIPPED
from tests.books.test_layout import WINDOW
from xlfeed.books import BOOKS
from xlfeed.books.kit.common import DUAL_DIPOLE
from xlfeed.books.kit.formulas import calls
from xlfeed.hosts.headless import recalc

TAKE_A_FEED = ["FeedEfficiency", "Cassegrain", "FeedGT", "StationCheck", "OffsetDish"]


def cell_of(book, name):
    sheet, cell = next(book.defined_names[name].destinations)
    return book[sheet][cell]


def retyped(tmp_path, name, **values):
    book = openpyxl.load_workbook(SHIPPED / f"{name}.xlsx")
    for key, value in values.items():
        cell_of(book, key).value = value
    book.save(tmp_path / "typed.xlsx")
    return recalc(tmp_path / "typed.xlsx").names


@pytest.mark.parametrize("name", [*TAKE_A_FEED, "FeedDesign"])
def test_the_first_window_holds_the_main_inputs_every_headline_and_a_chart(name):
    book = openpyxl.load_workbook(SHIPPED / f"{name}.xlsx")
    sheet = book.worksheets[0]
    assert sum(7 * each.width * (each.max - each.min + 1) + 5 for each in sheet.column_dimensions.values()) < WINDOW[0]

    def in_window(row):
        return sum(sheet.row_dimensions[each].height or 15 for each in range(1, row + 1)) * 4 / 3 < WINDOW[1]

    for key in ("feed", "freq_mhz", *(each.name for each in BOOKS[name].results if each.headline)):
        assert cell_of(book, key).parent is sheet and in_window(cell_of(book, key).row), key
    assert sheet._charts and all(in_window(chart.anchor._from.row + 8) for chart in sheet._charts)


@pytest.mark.parametrize("name", TAKE_A_FEED)
def test_a_model_stays_a_name_and_a_file_is_copied(name, tmp_path):
    inputs = {"solver": "rays"} if name in ("FeedGT", "StationCheck") else {}
    by_name = x.fill(name, "cos^9", tmp_path / "a.xlsx", **inputs).results
    assert by_name["feed"] == "cos^9" and not any(row[0] for row in by_name["pattern"][4:])
    (tmp_path / "feed.csv").write_text("0,0\n60,-10\n180,-30\n")
    copied = x.fill(name, tmp_path / "feed.csv", tmp_path / "b.xlsx", **inputs).results
    assert copied["feed"] is None and [row[:2] for row in copied["pattern"][4:7]] == [[0, 0], [60, -10], [180, -30]]


def test_the_feed_cell_takes_a_model_or_a_path_and_says_so(tmp_path):
    boualleg = retyped(tmp_path, "FeedEfficiency", feed="cos^4", f_over_d=0.49808)
    assert [boualleg["aperture"], boualleg["nrao_total_e"], boualleg["nrao_total_h"]] == approx([0.81962] * 3, abs=3e-4)
    said = openpyxl.load_workbook(tmp_path / "typed.xlsx", data_only=True)["Main"]["A4"].value
    assert said.startswith("In use: cos^4, not the table.") and "Example" not in said
    (tmp_path / "even.csv").write_text("0,0\n90,0\n180,0\n")
    assert retyped(tmp_path, "FeedEfficiency", feed="even.csv", f_over_d=0.25)["spillover"] == approx(0.5)
    assert "no file" in retyped(tmp_path, "FeedEfficiency", feed="lost.csv")["problem"]


def test_each_plane_of_a_file_in_the_feed_cell_is_that_of_its_table(tmp_path):
    by_path, typed = retyped(tmp_path, "FeedEfficiency", feed=DUAL_DIPOLE.source), retyped(tmp_path, "FeedEfficiency")
    names = [name for name in typed if name.startswith("nrao_")]
    assert [by_path[name] for name in names] == approx([typed[name] for name in names], abs=1e-6)
    assert typed["nrao_taper_e"] != approx(typed["nrao_taper_h"], abs=1e-3)


def test_a_call_is_explained_only_under_the_conditions_that_make_it():
    formula = 'IF(a="x,(",RIM_ANGLE(MAX(b,c)),IFERROR(GT_DB(1,2),FD_FROM_RIM(d)))'
    assert list(calls(formula)) == [("RIM_ANGLE", "MAX(b,c)", ('a="x,("',)), ("FD_FROM_RIM", "d", ('NOT(a="x,(")',))]
