"""East's two workbooks, read back from their cells."""

import shutil
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from pytest import approx

import xlfeed as x
from tests.books.nec import planes_table, ring_table
from tests.books.retyping import example
from xlfeed.books import BOOKS
from xlfeed.books.kit.common import EXAMPLES
from xlfeed.cli import main
from xlfeed.functions import FUNCTIONS

DATA = Path(__file__).parent.parent / "data"


def published(name):
    return np.genfromtxt(DATA / name, delimiter=",", skip_header=1)


def values(path, sheet, cells):
    return np.array([[c.value for c in row] for row in openpyxl.load_workbook(path, data_only=True)[sheet][cells]])


def feed(rows):
    angle = 180 * np.linspace(0, 1, rows) ** 1.2
    return np.c_[angle, 7 + 10 * np.log10(np.exp(-((angle / 40) ** 2)) + 0.003)]


@pytest.mark.parametrize("name", ["DishCalcsF", "DishCalcsF-plain"])
def test_figures_7_and_8(name, tmp_path):
    x.fill(name, "cantenna", out := tmp_path / "a.xlsx")
    found, figure = values(out, "Feed", "A6:J41")[:, [0, 1, 2, 3, 4, 5, 6, 9]].astype(float), published("east_fig7.csv")
    assert (abs(found - figure) <= [0, 1e-9, 0.01, 0.006, 0.001, 0.03, 0.01, 0.015]).all()
    found, figure = values(out, "Dish", "B3:R11").T, published("east_fig8.csv")
    assert (abs(found - figure) <= [0.006, 0, 0.006, 0.1, 0.06, 0.15, 0.006, 0.015, 0.015]).all()
    assert x.read_results(out)["best_column_gain"] == approx(0.39, abs=0.005)


@pytest.mark.parametrize("name", ["Side-lobeTempYagi", "Side-lobeTempYagi-plain"])
def test_figure_3_and_rule_xl1(name, tmp_path):
    results = x.fill(name, "cantenna", out := tmp_path / "a.xlsx").results
    assert values(out, "Sectors", "F5:F11").ravel() == approx(published("east_fig3.csv")[:, 3], abs=0.1)
    kelvin = published("east_fig7.csv")[:, 5] - 290e-4 * published("east_fig7.csv")[:, 3] / 1.899  # less his floor
    assert results["tilt_table"][1][1] == approx(kelvin[20:].sum() + kelvin[16:20].sum() / 2, abs=0.05)
    assert results["tilt_table"][9] == approx([90, 145, 145])


@pytest.mark.parametrize("rows", [23, 450])
def test_plain_dish_agrees_with_the_functions(rows, tmp_path):
    inputs = {"diameter_m": 3, "freq_mhz": 1296, "f_over_d": 0.45, "blockage_m": 0.31, "xpol_db": -35}
    live, plain = (x.fill(n, feed(rows), tmp_path / f"{n}.xlsx", **inputs) for n in ("DishCalcsF", "DishCalcsF-plain"))
    for name in ("gain_dbi", "spill_k", "rear_temp_k", "fd_table", "tilt_table", "beam_table"):
        assert np.array(plain.results[name]) == approx(np.array(live.results[name]), abs=1e-6), name
    assert live.results["gain_dbi"] == approx(x.dish_gain_bessel(feed(rows), 0.45, 3, 1296, 0, 0.31, "east", -35))


@pytest.mark.parametrize("rows", [23, 450])
def test_plain_yagi_agrees_with_the_functions(rows, tmp_path):
    table = [["angle", "level", "cross"], *([a, level, -20 - a / 20] for a, level in feed(rows).tolist())]
    expected = x.ground_temp(table, np.arange(0, 91, 10), 7, 280, "east")
    for name in ("Side-lobeTempYagi", "Side-lobeTempYagi-plain"):
        results = x.fill(name, table, out := tmp_path / f"{name}.xlsx", horizon_deg=7, ground_k=280).results
        assert np.array(results["tilt_table"])[:, 2] == approx(expected, abs=1e-6)
        assert results["directivity_dbi"] == approx(x.directivity_db(table, "east"), abs=1e-6)
        assert values(out, "Yagi", "H3:I3").ravel() == approx([280, 280])


@pytest.mark.parametrize("name", ["DishCalcsF", "DishCalcsF-plain"])
def test_edit_then_recalc(name, tmp_path, capsys):
    x.fill(name, "cantenna", out := tmp_path / "a.xlsx")
    book = openpyxl.load_workbook(out)
    book["Feed"]["B10"] = "1O.2"
    book.save(out)
    assert main(["recalc", str(out)]) == 1
    assert ("numbers only" if "plain" in name else "1O.2") in capsys.readouterr().err
    assert str(x.read_results(out)["gain_dbi"]).startswith("#")


@pytest.mark.parametrize("name", BOOKS)
def test_example_is_sound(name):
    _, filled = example(name)
    assert filled.warnings == ()
    assert filled.results["self_check"].startswith("Self-check passed")
    assert not {each.upper() for each in filled.results} & set(FUNCTIONS)


@pytest.mark.skipif(not shutil.which("nec2c"), reason="nec2c is not installed")
@pytest.mark.parametrize(("name", "simulate"), [("yagi-22", ring_table), ("dual-dipole", planes_table)])
def test_example_comes_from_its_deck(name, simulate, tmp_path):
    stored = np.loadtxt(EXAMPLES / f"{name}.csv", delimiter=",", skiprows=2)
    assert stored == approx(simulate(EXAMPLES / f"{name}.nec", tmp_path), abs=0.02)
