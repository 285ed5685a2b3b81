"""One file gives one answer: in a Station, in the Feed cell, and copied into a workbook that stands alone."""

import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import xlfeed as x
from tests.books.retyping import Template, shipped
from tests.functions.yagi_reference import EF0213
from tests.readers.samples import FILES, rows
from xlfeed.cli import main

MORE = Path(__file__).parent.parent / "data/faults/more"
LOSSY = MORE / "28-lossy-a.out"
VE7BQH = {
    "antenna": "direct",
    "freq_mhz": 144.3,
    "elevation_deg": 30,
    "sky_k": 200,
    "ground_k": 1000,
    "t_receiver_k": 0,
}
AS_CELLS = {"antenna": "direct", "freq_mhz": 144.3, "given_elevation_deg": 30, "sky_k": 200, "ground_k": 1000}
AS_CELLS |= {"noise_figure_db": 0, "measured_sun_db": None}
TREES = [[0, 2], [90, 25], [150, 5], [270, 12]]


def test_a_lossy_yagi_by_every_route(tmp_path):
    """NEC lists 8.75 dBi. The antenna's temperature is summed here from its listing, as VE7BQH's is."""
    listing = [line.split() for line in LOSSY.read_text().partition("RADIATION PATTERNS")[2].splitlines()]
    theta, phi, db = np.array([[*row[:2], row[4]] for row in listing if len(row) > 10 and row[0][0].isdigit()], float).T
    theta, phi = np.radians([theta, phi])
    power = 10 ** (db / 10) * np.sin(theta) * (phi < 6.28)
    height = np.sin(theta) * np.cos(phi) * np.sin(np.radians(30)) + np.cos(theta) * np.cos(np.radians(30))
    on_ground = power @ np.clip(0.5 - height / np.radians(10), 0, 1) / power.sum()
    t_antenna_k = 0.8565 * (200 + 800 * on_ground) + 290 * (1 - 0.8565)

    station = x.Station(LOSSY, f107_sfu=117, **VE7BQH)
    assert [station.gain_dbi, station.radiation_eff] == [approx(8.75, abs=0.01), 0.8565]
    assert station.t_antenna_k == approx(t_antenna_k, abs=1.5)
    filled = x.fill("StationCheck", shutil.copyfile(LOSSY, tmp_path / LOSSY.name), tmp_path / "a.xlsx", **VE7BQH)
    (tmp_path / LOSSY.name).unlink()
    alone = Template((tmp_path / "a.xlsx").read_bytes()).results({})
    for results in (filled.results, alone, shipped("StationCheck").results({"feed": str(LOSSY), **AS_CELLS})):
        for name in ("overall", "gain_dbi", "beam_deg", "loss_noise_k", "system_gt_db", "sun_y_db", "gt_low_db"):
            assert results[name] == approx(getattr(station, name), abs=0.002), name
    assert alone["elevation_table"][7][4] == approx(alone["t_antenna_k"]) and not filled.warnings
    for pattern in (tmp_path / "a.xlsx", x.read_pattern(LOSSY)):
        assert x.Station(pattern, **VE7BQH).system_gt_db == approx(station.system_gt_db, abs=0.002)


@pytest.mark.skipif(not shutil.which("nec2c"), reason="nec2c is not installed")
@pytest.mark.parametrize("raised", [0, 30])
def test_yu7efs_yagi_has_its_published_figures(raised, tmp_path):
    """The EF0213, in aluminium: 16.17 dBi and −7.32 dB/K in VE7BQH's table."""
    wires = "".join(
        f"GW {tag} 21 {at} {-length / 2} 0 {at} {length / 2} 0 {diameter / 2}\n"
        for tag, (at, length, diameter) in enumerate(EF0213, 1)
    )
    run = "GE 0\nLD 5 0 0 0 2.5e7\nEX 0 2 11 0 1 0\nFR 0 1 0 0 144.3 0\nRP 0 37 73 1000 0 0 5 5\nEN\n"
    (tmp_path / "a.nec").write_text(f"CM\nCE\n{wires}GM 0 0 0 {-raised} 0 0 0 0 0\n{run}")
    subprocess.run(["nec2c", "-i", "a.nec", "-o", "a.out"], cwd=tmp_path, check=True, timeout=120)
    results = x.fill("StationCheck", tmp_path / "a.out", tmp_path / "a.xlsx", **VE7BQH).results
    assert [results["gain_dbi"], results["system_gt_db"]] == approx([16.17, -7.32], abs=0.02)


@pytest.fixture
def lopsided(tmp_path):
    """Along +x, with a lobe that points down and to one side, so that it is no mirror image of itself."""
    theta, phi = (each.ravel() for each in np.meshgrid(np.arange(0, 181, 5), np.arange(0, 360, 5)))
    t, p = np.radians([theta, phi])
    ahead, aside, up = np.sin(t) * np.cos(p), np.sin(t) * np.sin(p), np.cos(t)
    power = ((1 + ahead) / 2) ** 20 + 0.05 * ((1 + 0.6 * aside - 0.8 * up) / 2) ** 16 + 1e-4
    (path := tmp_path / "a.csv").write_text(
        "theta,phi,gain (dB)\n" + rows(theta, phi, 10 * np.log10(power), separator=",")
    )
    return path


def test_the_copied_table_knows_up_and_left_from_right(lopsided, tmp_path):
    site = {"antenna": "direct", "skyline": TREES, "azimuth_deg": 20, "elevation_deg": 60}
    results = x.fill("StationCheck", lopsided, tmp_path / "a.xlsx", **site).results
    expected = x.ground_temp(lopsided, [[0], [15], [30], [45], [60]], TREES, azimuth_deg=[range(0, 360, 30)])
    assert np.array(results["noise_map"][:5]) == approx(expected, abs=0.02)


def test_easts_sheet_knows_it_too(lopsided, tmp_path):
    for method in ("precise", "east"):
        results = x.fill("Side-lobeTempYagi", lopsided, tmp_path / f"{method}.xlsx", method=method).results
        expected = x.ground_temp(lopsided, range(0, 91, 10), method=method)
        assert [row[2] for row in results["tilt_table"]] == approx(expected, abs=0.02)


@pytest.mark.parametrize(("book", "cell"), [("StationCheck", "Pattern!B12"), ("Side-lobeTempYagi", "Yagi!F8")])
def test_what_is_left_of_a_file_under_new_levels_is_pointed_out(book, cell, tmp_path):
    assert "still has" not in x.fill(book, LOSSY, tmp_path / "a.xlsx").results["notice"]
    notice = Template((tmp_path / "a.xlsx").read_bytes()).results({cell: -0.5})["notice"]
    assert "still has the block of columns headed around" in notice
    assert ("still has its radiation efficiency" in notice) == (book == "StationCheck")


@pytest.mark.parametrize(
    "name", ["more/20-two-hands-a.csv", "06-cst-copol-a.txt", "01-axis-a.out", "more/28-lossy-a.out"]
)
@pytest.mark.parametrize("book", ["FeedGT", "OffsetDish"])
def test_a_feed_on_a_dish(book, name, tmp_path):
    path, size = (
        MORE.parent / name,
        {"freq_mhz": 10368} if book == "OffsetDish" else {"freq_mhz": 1296, "diameter_m": 2},
    )
    filled, typed = (
        x.fill(book, path, tmp_path / "a.xlsx", **size).results,
        shipped(book).results({"feed": str(path), **size}),
    )
    for result in ("gain_dbi", "t_antenna_k", "system_gt_db", "radiated"):
        assert filled[result] == approx(typed[result], abs=0.002), result


@pytest.mark.parametrize(
    "book", ["DishCalcsF", "DishCalcsF-plain", "FeedEfficiency", "Cassegrain", "FeedGT", "OffsetDish", "StationCheck"]
)
def test_a_frequency_that_contradicts_the_files(book, tmp_path):
    (path := tmp_path / "a.out").write_text(FILES["nec"])
    said = "is for another frequency than freq_mhz"
    assert said in " ".join(x.fill(book, path, tmp_path / "a.xlsx", freq_mhz=2304).warnings)
    assert said not in " ".join(x.fill(book, path, tmp_path / "b.xlsx").warnings)
    assert said in Template((tmp_path / "b.xlsx").read_bytes()).results({"freq_mhz": 2304})["notice"]
    if not book.startswith("Dish"):
        assert said in shipped(book).results({"feed": str(path), "freq_mhz": 2304})["notice"]


def test_the_same_in_a_report_and_from_a_filled_workbook(tmp_path, capsys):
    x.fill("FeedGT", LOSSY, tmp_path / "a.xlsx", diameter_m=9)
    for pattern in (LOSSY, tmp_path / "a.xlsx"):
        assert main(["report", str(pattern), "--set", "freq_mhz=1296"]) == 0
        assert "is for 144.3 MHz, but freq_mhz is 1296" in capsys.readouterr().err
        assert "is for 144.3 MHz" in x.station_result("freq_doubt", {"freq_mhz": 432}, pattern)


def test_an_implied_loss_is_warned_of_until_an_efficiency_is_typed(tmp_path):
    (path := tmp_path / "a.csv").write_text(FILES["hfss"].replace("dB(GainTotal)", "dBi").replace(",0.00009", ",0.1"))
    for typed, is_said in ((None, True), (1, False)):
        filled = x.fill("StationCheck", path, tmp_path / f"{typed}.xlsx", radiation_eff=typed, **VE7BQH)
        cells = shipped("StationCheck").results({"feed": str(path), "given_radiation_eff": typed, **AS_CELLS})
        for said in (filled.warnings, [cells["notice"]], x.Station(path, radiation_eff=typed, **VE7BQH).warnings):
            assert ("implies a loss" in " ".join(said)) == is_said


def test_a_workbook_with_no_budget_says_that_it_leaves_the_loss_out(tmp_path):
    assert "does not count" in " ".join(x.fill("Side-lobeTempYagi", LOSSY, tmp_path / "a.xlsx").warnings)
