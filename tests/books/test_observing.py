"""StationCheck's sheets Day, Log and Moon, and the commands that show the same."""

import datetime
import re
import zipfile

import openpyxl
import pytest
from PIL import Image
from pytest import approx

import xlfeed
from tests.books.retyping import SHIPPED, example, shipped
from tests.station import logs
from xlfeed.cli import main
from xlfeed.hosts.headless import recalc

STATION = logs.DISH | logs.PLACE | logs.RECEIVER | {"azimuth_deg": 180, "elevation_deg": logs.SUN_AT_NOON_DEG}
STATION |= {"freq_mhz": 1420.4, "f107_sfu": 70, "gain_drift_percent": 0.1, "power_w": 200, "utc_offset_h": 1}


def settings(inputs):
    return [word for name, value in inputs.items() for word in ("--set", f"{name}={value}")]


@pytest.fixture(scope="module")
def log_file(tmp_path_factory):
    rows = logs.sun_transit(logs.dish(), rise_db=9, beam_deg=5.2, late_s=45)
    (path := tmp_path_factory.mktemp("log") / "sun.csv").write_text(
        "Unix,Power (W)\n" + "".join(f"{(utc - 25569) * 86400:.1f},{power}\n" for utc, power in rows)
    )
    return path


@pytest.fixture(scope="module")
def filled(log_file):
    out = log_file.with_name("mine.xlsx")
    return out, xlfeed.fill("StationCheck", "cos^4", out, **STATION, log=log_file)


def test_the_sheets_hold_what_a_station_gives(filled, log_file):
    results, station = filled[1].results, xlfeed.Station("cos^4", **STATION, log=log_file)
    assert filled[1].warnings == ()
    for name, table in (("transit_table", "transits"), ("moon_table", "moon")):
        for cells, row in zip(results[name], station.table(table)[1:], strict=True):
            assert cells == [each if isinstance(each, str) else approx(each) for each in row]
    assert results["day_table"][100] == approx(station.table("day")[100])
    names = "system_gt_db", "galaxy_noise_k", "moon_deg", "observed_year", "moon_y_db", "day_noise_k", "gt_low_db"
    for name in (*names, "log_scale", "log_late_s", "sun_gt_db"):
        assert results[name] == approx(getattr(station, name)), name
    assert results["log_sun_db"] == approx(9, abs=0.15) and results["sun_verdict"] == station.verdict


def test_the_workbook_stands_alone_and_reads_no_clock(filled, tmp_path):
    path, done = filled
    sheet = openpyxl.load_workbook(path, read_only=True)["Log"]
    assert sheet.max_row == 724 and sheet["A724"].value == datetime.datetime(2027, 3, 14, 14, 15)
    again = recalc(path, tmp_path / "again.xlsx")
    assert again.errors == [] and again.names["log_sun_db"] == done.results["log_sun_db"]
    assert xlfeed.Station("cos^4", **STATION, log=path).log_sun_db == approx(done.results["log_sun_db"])
    for book in (path, SHIPPED / "StationCheck.xlsx"):
        with zipfile.ZipFile(book) as package:
            assert not any(re.search(rb"\b(NOW|TODAY)\(", package.read(name)) for name in package.namelist())


def test_with_no_place_the_sheets_say_what_to_type():
    results = example("StationCheck")[1].results
    assert "Type your latitude" in results["place_and_time"] and "Paste a log" in results["log_report"]
    assert {cell for name in ("transit_table", "moon_table") for row in results[name] for cell in row} == {""}
    assert [results["moon_deg"], results["observed_year"]] == [0.52, 2027]


TYPED = {"latitude_deg": "52°N", "longitude_deg": "1 30 W", "utc": logs.MARCH_14 + 15.5 / 24}


def test_typed_into_the_cells(log_file):
    book = shipped("StationCheck")
    results = book.results(TYPED | {"Log!A4": str(log_file), "given_elevation_deg": logs.SUN_AT_NOON_DEG})
    assert results["place_and_time"] == "At 52° N, 1.5° W, on 2027-03-14 15:30 UTC." and results["problem"] == ""
    assert results["moon_deg"] == approx(0.54, abs=0.001) and results["log_sun_db"] == approx(9, abs=0.1)
    assert results["sun_db_in_use"] == 15.5 and "Clear that cell on Main" in results["notice"]
    assert book.results(TYPED | {"moon_deg": None})["moon_jy"] == results["moon_jy"]
    assert "latitude_deg is not used, since longitude_deg is blank" in book.results({"latitude_deg": 52})["notice"]
    assert "needs your latitude" in book.results({"Log!A4": str(log_file)})["log_report"]


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ({"utc": "03/04/2027"}, "may mean 4 Mar 2027 or 3 Apr 2027"),
        ({"latitude_deg": "1.5 W"}, "changed places"),
        ({"Log!A4": "missing.csv"}, 'no file "missing.csv"'),
        ({"log_unit": "volts"}, "log_unit"),
    ],
)
def test_a_fault_is_named_at_the_top_of_every_sheet(typed, cause):
    assert cause in shipped("StationCheck").results(TYPED | typed)["problem"]


def test_fill_prints_the_transits_and_the_fit(log_file, tmp_path, capsys):
    undated = {name: value for name, value in STATION.items() if name != "utc"} | {"log": log_file}
    assert main(["fill", "StationCheck", "cos^4", "-o", str(tmp_path / "a.xlsx"), *settings(undated)]) == 0
    out = capsys.readouterr().out
    assert re.search(r"Sun +06:29–18:03 +12:15 +180.0 +35.5", out) and re.search(r"log_beam_deg +5\.[12]", out)
    assert "on 2027-03-14 10:15 UTC" in out and "Your Sun noise of" in out


def test_a_log_with_no_transit_is_shown_but_not_fitted_and_one_in_doubt_is_refused(tmp_path):
    flat = [[logs.MARCH_14 + minute / 1440, 5 + minute % 2 / 100] for minute in range(600, 840)]
    done = xlfeed.fill(
        "StationCheck", "cos^4", tmp_path / "a.xlsx", **STATION, log=flat, log_unit="dB", log_clock="UTC"
    )
    assert "holds no transit" in done.warnings[0] and done.results["log_scale"] == done.results["sun_gt_db"] == ""
    for inputs, cause in ((STATION | {"log_clock": "UTC"}, "dB or linear"), ({}, "Give latitude_deg")):
        with pytest.raises(xlfeed.InputError, match=cause):
            xlfeed.fill("StationCheck", "cos^4", tmp_path / "b.xlsx", **inputs, log=flat)
    assert not (tmp_path / "b.xlsx").exists()


@pytest.mark.parametrize(
    "antenna",
    [
        {"freq_mhz": 1420.4, "diameter_m": 3, "solver": "rays"},
        {"antenna": "direct", "freq_mhz": 144, "bandwidth_mhz": 0.1, "skyline": 10},
        {"freq_mhz": 10368, "width_m": 1.0, "height_m": 1.1, "depth_m": 0.1},
    ],
)
def test_report_draws_the_sky(antenna, tmp_path, capsys):
    assert main(["report", "cos^8", "--sky", str(tmp_path / "sky.png"), *settings(antenna | logs.PLACE)]) == 0
    assert "At 52° N, 1.5° W" in capsys.readouterr().out
    with Image.open(tmp_path / "sky.png") as picture:
        assert len(picture.convert("RGB").getcolors(1_000_000)) > 500


def test_the_sky_needs_a_place(tmp_path, capsys):
    pictures = ["--sky", str(tmp_path / "sky.png"), "--plot", str(tmp_path / "feed.png")]
    assert main(["report", "cos^8", "--set", "solver=rays", *pictures]) == 1
    assert "Give latitude_deg" in capsys.readouterr().err and not list(tmp_path.iterdir())
