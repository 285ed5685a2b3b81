"""Ordinary inputs that once gave a plausible wrong answer, or none, with no word of why."""

import csv
import math
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from pytest import approx

import xlfeed as x
from tests.books.retyping import shipped
from xlfeed.cli import main

MORE = Path(__file__).parent / "data/faults/more"
YAGI = x.yagi_model(299.792458, [[0, 0.495, 0.004], [0.2, 0.47, 0.004], [0.38, 0.44, 0.004]])
ANGLES = np.arange(0, 181, 5.0)
DIRECT = {"antenna": "direct", "freq_mhz": 1296, "t_receiver_k": 30, "elevation_deg": 45}
#: Its peak is 20° off its axis, where it is 6 dB down. It falls to half power 13.5° beyond its peak.
HOLLOW = [[0, -6], *([angle, max(-6 * ((angle - 20) / 19) ** 2, -40)] for angle in range(1, 181))]


def plane(name):
    return np.c_[ANGLES, np.maximum(x.plane_db(YAGI, name, ANGLES), -60)].tolist()


def settings(**inputs):
    return [word for name, value in inputs.items() for word in ("--set", f"{name}={value}")]


@pytest.mark.parametrize("book", ["Side-lobeTempYagi", "Side-lobeTempYagi-plain"])
def test_one_plane_of_a_yagi_is_cautioned_in_easts_sheet_whether_filled_or_typed(book, tmp_path):
    one, whole = (x.fill(book, each, tmp_path / "a.xlsx", force=True) for each in (plane("E"), YAGI))
    assert one.results["tilt_60_k"] < 0.85 * whole.results["tilt_60_k"]
    assert "one plane" in " ".join(one.warnings) and "one plane" not in " ".join(whole.warnings)
    assert (
        shipped(book).results({})["caution"] == "" and "one plane" in shipped(book).results({"Yagi!F7": -3})["caution"]
    )


@pytest.mark.parametrize("book", ["DishCalcsF", "DishCalcsF-plain"])
def test_easts_dish_sheet_says_so_too(book, tmp_path):
    for pattern, is_cautioned in ((plane("H"), True), ("VE4MA", False)):
        x.fill(book, pattern, tmp_path / "a.xlsx", force=True)
        said = openpyxl.load_workbook(tmp_path / "a.xlsx", data_only=True)["Feed"]["M3"].value
        assert ("one plane" in (said or "")) == is_cautioned


def test_a_station_cautions_one_plane_of_a_short_yagi_too():
    assert x.beamwidth_deg(plane("E")) > 40 and "one plane" in x.Station(plane("E"), **DIRECT).caution


@pytest.mark.parametrize(
    ("skyline", "is_warned"),
    [
        (MORE / "51-hedge-a.csv", True),
        ([[100, 25], [140, 25]], True),
        ([[100, 25], [120, 30], [140, 25]], True),
        ([[99, 0], [100, 25], [140, 26], [141, 0]], False),
        ([[100, 10], [120, 30], [140, 10]], False),
        ([[0, 25], [360, 25]], False),
        ([[0, 25]], False),
        ([[0, 10], [180, 25]], False),
    ],
)
def test_a_hedge_that_would_ring_the_horizon_draws_a_warning(skyline, is_warned):
    assert ("Add rows where it comes down" in x.skyline_check(skyline)) == is_warned


def test_a_blank_in_a_case_is_among_that_cases_warnings(tmp_path, capsys):
    def warnings(folder, *more):
        assert main(["fill", "DishCalcsF", "--cases", str(MORE / "53-blank-case-a.csv"), "-o", str(folder), *more]) == 0
        with open(folder / "summary.csv", encoding="utf-8-sig") as summary:
            return [row["warnings"] for row in csv.DictReader(summary)]

    said = "diameter_m is blank in this case, so the example's 1.2 m is used."
    assert warnings(tmp_path / "a") == [said, ""] == warnings(tmp_path / "a") and said in capsys.readouterr().err
    assert warnings(tmp_path / "b", "--set", "diameter_m=3") == ["", ""]


def test_a_blank_pattern_in_a_case_is_too(tmp_path, capsys):
    (tmp_path / "cases.csv").write_text("elements,sweeps,wide_m\n,no\n")
    assert main(["fill", "YagiDesign", "--cases", str(tmp_path / "cases.csv"), "-o", str(tmp_path / "out")]) == 0
    assert capsys.readouterr().err.endswith("The pattern is blank in this case, so the example's is used.\n")


def test_a_hollow_beam_is_used_direct_with_its_source_on_the_axis(tmp_path):
    station = x.Station(HOLLOW, **DIRECT, power_w=100, f107_sfu=117)
    assert station.beam_deg == approx(2 * (20 + 19 * math.sqrt(3.01 / 6)), abs=0.2) and "6 dB weaker" in station.caution
    flux_jy = station.sun_jy * 10 ** (-station.air_loss_db / 10)
    assert station.sun_y_db == approx(x.source_y_db(station.system_gt_db - 6, flux_jy, 1296), abs=0.002)
    echo_db = x.echo_snr_db(100, station.gain_dbi - 6, station.system_gt_db - 6, 1296)
    assert station.own_echo_db == approx(echo_db - 2 * station.air_loss_db, abs=0.02)
    filled = x.fill("StationCheck", HOLLOW, tmp_path / "a.xlsx", **DIRECT)
    assert filled.results["sun_y_db"] == approx(station.sun_y_db) and "hollow" in " ".join(filled.warnings)


def test_an_antenna_with_no_beam_at_all_is_used_direct_too():
    station = x.Station([[0, 0], [90, -0.5], [180, -1]], **DIRECT)
    assert station.beam_deg == "it never falls to half power" and 0 < station.sun_y_db < 0.5


def test_report_names_a_result_that_is_refused(capsys):
    """So narrow a feed gives an offset dish a gain, but no beam whose shape can be worked out."""
    dish = settings(width_m=0.46, height_m=0.5, depth_m=0.043, freq_mhz=10368)
    assert main(["report", "cos^100000", *dish]) == 1
    printed = capsys.readouterr()
    assert (
        "system_gt_db" in printed.out and "Refused: beam_deg, sun_y_db" in printed.err and "too narrow" in printed.err
    )
    assert main(["report", "cos^10", *dish]) == 0 and "Refused" not in capsys.readouterr().err


def test_fill_refuses_a_probe_that_is_past_its_limit(tmp_path, capsys):
    probe = settings(probe="typed", probe_mm=200, from_back_mm=90, solver="rays")
    assert main(["fill", "FeedDesign", "can", "-o", str(tmp_path / "a.xlsx"), *probe]) == 1
    assert "The probe is 200.0 mm long" in capsys.readouterr().err and not (tmp_path / "a.xlsx").exists()


def test_fill_prints_the_echo_only_when_it_is_given_a_power(tmp_path, capsys):
    command = ["fill", "StationCheck", "cos^40", "-o", str(tmp_path / "a.xlsx"), "--force", *settings(**DIRECT)]
    assert main(command) == 0 and "own_echo_db" not in capsys.readouterr().out
    assert main([*command, "--set", "power_w=500"]) == 0
    (line,) = (each for each in capsys.readouterr().out.splitlines() if "own_echo_db" in each)
    results = x.read_results(tmp_path / "a.xlsx")
    echo_db = x.echo_snr_db(500, results["gain_dbi"], results["system_gt_db"], 1296) - 2 * results["air_loss_db"]
    assert float(line.split()[1]) == approx(echo_db, abs=0.15)
