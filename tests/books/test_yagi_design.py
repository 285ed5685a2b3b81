"""YagiDesign, and a Yagi's name in the other workbooks."""

import csv
import io

import numpy as np
import openpyxl
import pytest
from pytest import approx

import xlfeed as x
from tests.books.retyping import Template, example, shipped
from tests.functions.yagi_reference import EF0213, EF0213_MM, seeded
from xlfeed.books import BOOKS
from xlfeed.cli import main
from xlfeed.jobs.filling import make

FOUR = {"wide": 2, "high": 2, "wide_m": 4.3, "high_m": 4.1}
TREES = [[0, 2], [90, 25], [150, 5], [270, 12]]
SHORT = (1000 * np.array(seeded(0, 144.3, 4, 6))).round().tolist()


def typed(**inputs):
    return shipped("YagiDesign").results(inputs)


def test_the_example_shows_the_published_row_apart_from_the_systems():
    r = example("YagiDesign")[1].results
    assert [r["gain_dbi"], r["gain_dbd"], r["ve7bqh_gt_db"]] == approx([16.17, 14.02, -7.32], abs=0.05)
    assert r["t_antenna_k"] == approx(223.6, abs=2) and r["elements"][:14] == [*EF0213_MM, [None] * 3]
    assert r["system_gt_db"] == approx(r["gain_dbi"] - 10 * np.log10(r["t_antenna_k"] + 35))


def test_the_receiver_the_elevation_and_the_skyline_reach_only_the_systems_figure():
    before = typed(**FOUR)
    after = typed(**FOUR, noise_figure_db=1, given_elevation_deg=15, skyline=TREES, azimuth_deg=90)
    assert after["ve7bqh_gt_db"] == before["ve7bqh_gt_db"] == approx(-1.28, abs=0.05)
    site = {"elevation_deg": 15, "skyline": TREES, "azimuth_deg": 90, "sky_k": 200, "ground_k": 1000}
    station = x.Station(after["feed"], antenna="direct", freq_mhz=144.3, noise_figure_db=1, **site)
    assert after["system_gt_db"] == approx(station.system_gt_db, abs=0.002)
    assert "below the skyline" in after["caution"]


@pytest.mark.parametrize(("band", "sky_k", "ground_k"), [(50.1, 1700, 9000), (432.1, 20, 350), (1296, 5.7, 290)])
def test_the_surroundings_follow_the_band(band, sky_k, ground_k):
    r = typed(freq_mhz=band, elements=(1000 * np.array(seeded(0, band, 6, 3))).tolist(), t_receiver_k=20)
    assert [r["ve7bqh_sky_k"], r["ground_used_k"]] == approx([sky_k, ground_k], abs=2)
    assert r["problem"] == r["notice"] == ""


def test_each_step_of_the_sweeps_is_the_design_with_that_typed():
    r = make(BOOKS["YagiDesign"], SHORT, {"freq_mhz": 144.3, "wide": 2, "wide_m": 2.5, "span_mhz": 8})[1].results
    names = "gain_dbi", "t_antenna_k", "ve7bqh_gt_db", "swr"
    assert [r["wide_table"][4][0], r["high_table"][4][0]] == [r["dl6wu_wide_m"], r["dl6wu_high_m"]]
    assert [r["band_table"][0][0], r["band_table"][-1][0]] == approx([140.3, 148.3])
    for row, inputs in (
        (r["wide_table"][-1], {}),
        (r["wide_table"][2], {"wide_m": r["wide_table"][2][0]}),
        (r["high_table"][7], {"high": 2, "high_m": r["high_table"][7][0]}),
        (r["band_table"][1], {"freq_mhz": 141.3, "sky_k": 200, "ground_k": 1000}),
    ):
        expected = typed(**{"elements": SHORT, "wide": 2, "wide_m": 2.5, **inputs})
        assert row[1:5] == approx([expected[name] for name in names])
    at_30 = next(row for row in r["elevation_table"] if row[0] == 30)
    assert at_30[4:] == approx([r["t_antenna_k"], r["system_gt_db"]])


def test_steps_that_cannot_be_built_are_no_fault_and_a_slow_sweep_waits():
    two = [[0, 1040, 8], [400, 960, 8]]
    r = make(BOOKS["YagiDesign"], two, {"freq_mhz": 144.3, "span_mhz": 120})[1].results
    assert r["problem"] == "" and r["band_table"][0][1] == "n/a" and r["band_table"][4][1] == r["gain_dbi"]
    long = 1000 * np.array(seeded(0, 432, 36, 4))
    r = make(BOOKS["YagiDesign"], long, {"freq_mhz": 432})[1].results
    assert r["problem"] == "" and {row[3] for row in r["wide_table"]} == {"n/a"} and "choose yes" in r["band_is_off"]


def test_the_headings_on_main_decide():
    inches = [[0, 20, 0.25], [15, 19, None], [10, 18.5, None]]
    headings = {"Main!F4": "Spacing (inches)", "Main!G4": "Half length (inches)", "Main!H4": "Diameter (inches)"}
    r = shipped("YagiDesign", whole=True).results({"elements": inches, "sweeps": "no", **headings})
    assert r["feed"] == x.yagi_model(144.3, [[0, 1.016, 0.00635], [0.381, 0.9652, 0.00635], [0.635, 0.9398, 0.00635]])
    assert r["element_list"][2] == approx([635, 254, 939.8, 469.9, 6.35], abs=0.02) and r["element_list"][3][0] == ""


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"Main!F7": 405}, "Row 6 (element 2) and row 7 (element 3) touch"),
        ({"Main!G9": None}, "Row 9 (element 5) has no length"),
        ({"wide": 2, "wide_m": 0.9}, "The bays overlap: wide_m is 0.9 m, and row 5 (element 1)"),
        ({"freq_mhz": 432}, "The lengths do not suit 432 MHz"),
    ],
)
def test_a_fault_is_named_on_the_sheet_by_its_row(inputs, said):
    assert said in typed(**inputs)["problem"]


def test_what_is_left_of_the_example_is_pointed_out():
    own = [[position * 0.99, length + 2, diameter] for position, length, diameter in EF0213_MM[:9]]
    notice = typed(elements=[*own, *EF0213_MM[9:]])["notice"]
    assert "Element 13 is still the example's" in notice and "diameters are still the example's" in notice
    assert typed(**{"Main!G7": 968})["notice"] == ""
    assert "wide_m is not used, since wide is 1" in typed(wide_m=4)["notice"]


def test_the_drawings_are_to_scale():
    data, _ = make(BOOKS["YagiDesign"], None, {"wide": 3, "high": 2, "wide_m": 4, "high_m": 3.5, "sweeps": "no"})
    book = openpyxl.load_workbook(io.BytesIO(data), data_only=True)
    for sheet, size in (("Yagi points", [8.15, 1.014]), ("Stack points", [9.014, 3.5])):
        rows = book[sheet].iter_rows(min_row=12, min_col=2, max_col=5, values_only=True)
        across, up, drawn_across, drawn_up = np.ptp([row for row in rows if row[0] is not None], axis=0)
        assert [across, up] == approx(size, abs=1e-4) and drawn_across / across == approx(drawn_up / up)


def test_a_file_a_name_and_the_workbook_itself_each_fill_it(tmp_path):
    inputs = {"sweeps": "no", "freq_mhz": 144.3}
    first = x.fill("YagiDesign", None, tmp_path / "a.xlsx", elements=EF0213_MM, driven=3, **FOUR, **inputs)
    by_name = x.fill("YagiDesign", first.results["feed"], tmp_path / "b.xlsx", sweeps="no")
    again = x.fill("YagiDesign", tmp_path / "a.xlsx", tmp_path / "c.xlsx", **FOUR, **inputs)
    assert by_name.results["feed"] == again.results["feed"] == x.yagi_model(144.3, EF0213, 3, 2, 2, 4.3, 4.1)
    assert Template((tmp_path / "b.xlsx").read_bytes()).results({"wide_m": 5})["wide_used_m"] == 5
    with pytest.raises(x.InputError, match=r'Its feed is "yagi mhz=144.3 driven=3 .*Give that as the pattern'):
        x.ve7bqh_gt(tmp_path / "a.xlsx", 200, 1000)


def test_a_batch_of_files_and_of_cases(tmp_path, capsys):
    (tmp_path / "in").mkdir()
    rows = "".join(f"{position},{length},{diameter}\n" for position, length, diameter in SHORT)
    (tmp_path / "in/short.csv").write_text(f"position,length,diameter\n{rows}")
    (tmp_path / "in/=bad.csv").write_text("position,length,diameter\n0,1000,4\n0,960,4\n")
    assert main(["fill", "YagiDesign", str(tmp_path / "in"), "-o", str(tmp_path / "a"), "--set", "sweeps=no"]) == 1
    said = capsys.readouterr().err
    assert "touch" in said and "freq_mhz is still the example's" in said

    (tmp_path / "cases.csv").write_text("elements,freq_mhz,high,sweeps\nin/short.csv,144,1,no\nin/short.csv,144,2,no\n")
    assert main(["fill", "YagiDesign", "--cases", str(tmp_path / "cases.csv"), "-o", str(tmp_path / "b")]) == 0
    one, two = csv.DictReader((tmp_path / "b/summary.csv").read_text("utf-8-sig").splitlines())
    assert float(two["gain_dbi"]) - float(one["gain_dbi"]) == approx(3, abs=0.7) and "high=2" in two["feed"]
    assert openpyxl.load_workbook(tmp_path / "b/summary.xlsx")["Cases"]["B2"].value == two["file"]


@pytest.mark.parametrize("bays", [(), (2, 2, 4.3, 4.1), (4, 1, 3.5)])
def test_its_name_is_a_pattern_in_stationcheck_and_in_easts_sheet(bays, tmp_path):
    name = x.yagi_model(144.3, EF0213, 2, *bays)
    site = {"antenna": "direct", "skyline": TREES, "azimuth_deg": 80, "elevation_deg": 35, "surroundings": "rural"}
    filled = x.fill("StationCheck", name, tmp_path / "a.xlsx", noise_figure_db=0.5, **site)
    station = x.Station(name, freq_mhz=144.3, noise_figure_db=0.5, **site)
    assert filled.results["feed"] == name and filled.warnings == ()
    assert [filled.results[each] for each in ("gain_dbi", "system_gt_db")] == approx(
        [station.gain_dbi, station.system_gt_db]
    )

    east = x.fill("Side-lobeTempYagi", name, tmp_path / "b.xlsx", method="precise").results
    assert [row[2] for row in east["tilt_table"]] == approx(x.ground_temp(name, range(0, 91, 10)), abs=0.3)
    assert x.ve7bqh_gt(x.read_pattern(name), 200, 1000) == approx(x.ve7bqh_gt(name, 200, 1000), abs=0.02)


def test_a_yagi_is_not_silently_taken_as_the_feed_of_the_examples_dish(tmp_path):
    name = x.yagi_model(144.3, EF0213)
    assert x.fill("StationCheck", name, tmp_path / "a.xlsx").results["gain_dbi"] == approx(16.17, abs=0.05)
    assert "set antenna to direct" in shipped("StationCheck").results({"feed": name, "freq_mhz": 144.3})["caution"]


def test_a_workbook_whose_table_is_gone_is_not_called_damaged(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"] = "A Yagi from its elements"
    for title in ("Stacking", "Checks"):
        book.create_sheet(title)
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(x.InputError, match="No elements were found"):
        x.yagi_model(144, tmp_path / "a.xlsx")
