"""FeedDesign and OffsetDish."""

import csv
import io
import math

import numpy as np
import openpyxl
import pytest
from pytest import approx

import xlfeed as x
from xlfeed.books import BOOKS
from xlfeed.cli import main
from xlfeed.jobs.filling import make

LAMBDA_MM = 299792.458 / 1296


def results(name, pattern, **inputs):
    return make(BOOKS[name], pattern, inputs)[1].results


def drawn(name, pattern, **inputs):
    """Each stroke's points in metres, and as drawn."""
    sheet = openpyxl.load_workbook(io.BytesIO(make(BOOKS[name], pattern, inputs)[0]), data_only=True)["Drawing"]
    strokes = {}
    for label, *point in sheet.iter_rows(min_row=12, max_col=5, values_only=True):
        if label:
            strokes[label] = points = []
        if point[0] is not None:
            points.append(point)
    return {label: np.array(points) for label, points in strokes.items()}


def test_a_named_feed_starts_from_wades_dimensions():
    r = results("FeedDesign", "ve4ma", f_over_d=0.362, solver="rays")
    sizes = [r[f"named_{name}_mm"] for name in ("guide", "ring_width", "ring_depth", "setback")]
    assert sizes == approx([LAMBDA_MM * each for each in (0.77, 0.5, 0.5, 0.1)])
    assert r["aperture"] == approx(0.760, abs=0.002)
    # Its phase centre is 0.09 wavelengths inside the mouth, so the mouth is that much nearer than the focus.
    assert r["mouth_to_dish_mm"] == approx(362 * 3 - 0.09 * LAMBDA_MM, abs=0.01 * LAMBDA_MM)


def test_a_dimension_that_is_typed_reaches_the_name_and_the_name_works_elsewhere():
    inputs = {"diameter_m": 2.4, "freq_mhz": 1296, "f_over_d": 0.4, "t_receiver_k": 30}
    r = results("FeedDesign", "choke", guide_mm=160, setback_mm=-10, **inputs)
    assert [x.feed_size(r["feed"], 1296, term) for term in ("diameter_m", "setback_m")] == approx(
        [0.16, -0.01], abs=2e-5
    )
    assert results("FeedGT", r["feed"], **inputs)["system_gt_db"] == approx(r["system_gt_db"])
    assert results("FeedDesign", r["feed"], **inputs)["system_gt_db"] == approx(r["system_gt_db"])


def test_each_step_of_a_sweep_is_the_design_with_that_dimension_typed():
    r = results("FeedDesign", "W2IMU", f_over_d=0.55)
    assert r["swept"] == "phasing length"
    steps = r["sweep_table"]
    worst_gt, worst_gain, _, moves = ([row[column] for row in r["sweep_to_build"]] for column in range(4))
    assert r["best_for_gt"] == steps[worst_gt.index(max(worst_gt))][0]
    assert r["best_for_gain"] == steps[worst_gain.index(max(worst_gain))][0]
    typed = results("FeedDesign", "W2IMU", f_over_d=0.55, phasing_length_mm=steps[1][0], misplaced_wl=moves[1])
    assert steps[1][1:] == approx([typed[name] for name in ("aperture", "gain_dbi", "t_antenna_k", "system_gt_db")])
    figures = [row[4] for row in r["feeds_table"]]
    assert figures == sorted(figures, reverse=True) and len({row[0] for row in r["feeds_table"]}) == 7


def test_steps_that_cannot_be_built_are_no_fault():
    r = results("FeedDesign", "VE4MA", sweep_step=100, solver="rays")
    assert r["problem"] == "" and r["sweep_table"][-1][4] == "n/a"


@pytest.mark.parametrize(
    ("start", "inputs", "cause"),
    [
        ("can", {"guide_mm": 100}, "cut"),
        ("can", {"guide_mm": 0.16}, "cut"),
        ("cos^4", {}, "Start from a named feed"),
        ("feed.csv", {}, "makes its own pattern"),
    ],
)
def test_what_is_no_feed_is_refused(start, inputs, cause):
    with pytest.raises(x.InputError, match=cause):
        results("FeedDesign", start, **inputs)


def test_a_grid_of_dimensions_gives_a_ranked_summary(tmp_path):
    (tmp_path / "grid.csv").write_text("setback_mm,solver\n-80,rays\n30,rays\n900,rays\n")
    assert main(["fill", "FeedDesign", "--cases", str(tmp_path / "grid.csv"), "-o", str(tmp_path / "out")]) == 1
    rows = list(csv.DictReader((tmp_path / "out/summary.csv").read_text("utf-8-sig").splitlines()))
    assert [bool(row["refused"]) for row in rows] == [False, False, True] and rows[0]["feed"].startswith("choke")
    best = max(rows[:2], key=lambda row: float(row["safe_gt_db"]))
    assert openpyxl.load_workbook(tmp_path / "out/summary.xlsx")["Cases"]["B2"].value == best["file"]


def test_a_batch_ranks_first_the_feed_that_the_sheet_feeds_marks_as_safest(tmp_path):
    feeds, dish = ["VE4MA", "Super-VE4MA", "W2IMU"], ["--set=freq_mhz=1420", "--set=diameter_m=2.4"]
    assert main(["fill", "FeedDesign", *feeds, "-o", str(tmp_path), *dish]) == 0
    headings, *cells = openpyxl.load_workbook(tmp_path / "summary.xlsx")["Cases"].values
    rows = [dict(zip(headings, each, strict=True)) for each in cells]
    names = x.read_results(tmp_path / "W2IMU.xlsx")
    advice = {row[0]: more for row, more in zip(names["feeds_table"], names["feeds_to_build"], strict=True)}
    assert [row["pattern"] for row in rows] == sorted(feeds, key=lambda feed: (advice[feed][-1], -advice[feed][0]))
    assert [row["advised_gt_db"] for row in rows] == approx([advice[row["pattern"]][0] for row in rows], abs=0.01)
    assert rows[0]["system_gt_db"] < max(row["system_gt_db"] for row in rows) and rows[-1]["feed_note"]


def test_the_feed_is_drawn_whole_and_to_one_scale():
    metal = drawn("FeedDesign", "Chaparral", rings=4, solver="rays")["Metal"]
    length, height, drawn_length, drawn_height = np.ptp(metal, axis=0)
    assert [length, height] == approx([1.5 * LAMBDA_MM / 1000, (0.76 + 8 * 0.25) * LAMBDA_MM / 1000])
    assert drawn_length / length == approx(drawn_height / height) and abs(metal[:, 3]).max() < 1


@pytest.mark.parametrize(
    ("feed", "texts", "spans_wl"),
    [
        ("can", ["Ø 164.2", "length 347"], [0.71, 0, 1.5, 0, 0]),
        (
            "Super-VE4MA",
            ["Ø 164.2", "width 138.8", "length 347", "depth 104.1", "setback 34.7"],
            [0.71, 0.6, 1.5, 0.45, 0.15],
        ),
        (
            "W2IMU 1.22",
            ["Ø 164.2", "Ø 282.2", "length 347", "flare 101.8", "phasing 208.2"],
            [0.71, 1.22, 1.5, 0.44, 0.9],
        ),
        (
            "pyramid",
            ["guide 180.4 × 90.2", "mouth 323.8 × 231.3", "length 254.5", "flare 161.9"],
            [0.78, 1.4, 1.1, 0.7, 0],
        ),
        ("helix", ["plate Ø 185.1", "Ø 73.6", "coil 159.6", "pitch 53.2"], [0.8, 0.3183, 0.69, 0.23, 0]),
    ],
)
def test_the_drawing_has_its_sizes_and_their_lines_end_at_the_metals_corners(feed, texts, spans_wl):
    strokes = drawn("FeedDesign", feed, solver="rays")
    assert [label for label in list(strokes)[4:] if label.strip()] == texts
    ends = strokes["Sizes (mm)"].reshape(5, 6, 4)[:, 2:4, :2]
    assert np.ptp(ends, axis=1).max(axis=1) * 1000 == approx(np.array(spans_wl) * LAMBDA_MM, abs=0.1)
    for line, along, span in zip(ends, (1, 1, 0, 0, 0), spans_wl, strict=True):
        assert not span or abs(line[:, along, None] - strokes["Metal"][:, along]).min(axis=1) == approx(0, abs=1e-4)


def test_legons_dish():
    r = results("OffsetDish", "cos^10", tilt_deg=60, sky_k=0)
    assert [r["focal_m"], r["near_m"], r["far_m"], r["aperture"]] == approx([0.28295, 0.2831, 0.4790, 0.7863], abs=1e-4)
    assert [r["gain_dbi"], r["lean_deg"]] == approx([32.931, 30 - 23.07], abs=0.01)
    assert [r["cross_db"], r["t_antenna_k"]] == approx([-21.98, 8.32], abs=0.1)
    arms = {row[1]: row[6:] for row in r["elevation_table"]}
    assert arms[60] == approx([8.32, 19.11], abs=0.1)
    # Those figures are for a pencil beam. At 10° of elevation the side-lobes add the same to either arm's.
    assert arms[80][1] - arms[80][0] == approx(18.84 - 5.41, abs=0.1) and 5.41 < arms[80][0] < 5.41 + 1
    narrow = results("OffsetDish", "cos^10", tilt_deg=60, sky_k=0, freq_mhz=47088)  # whose side-lobes clear the ground
    assert next(row[6:] for row in narrow["elevation_table"] if row[1] == 80) == approx([5.41, 18.84], abs=0.1)


@pytest.mark.parametrize("arm", ["below", "above"])
def test_the_drawing_agrees_with_the_ruler_the_strings_and_the_lean(arm):
    strokes, r = (
        drawn("OffsetDish", "cos^10", arm=arm, tilt_deg=60),
        results("OffsetDish", "cos^10", arm=arm, tilt_deg=60),
    )
    near, far, focus = strokes["Dish"][0, :2], strokes["Dish"][-1, :2], strokes["Focus"][0, :2]
    assert [math.dist(near, far), math.dist(near, focus), math.dist(far, focus)] == approx(
        [0.5, 0.2831, 0.4790], abs=1e-4
    )
    bottom, top = (near, far) if arm == "below" else (far, near)
    assert math.degrees(math.atan2(bottom[0] - top[0], top[1] - bottom[1])) == approx(r["lean_deg"], abs=1e-3)
    across, up = strokes["Strings, beam"][0, :2] - strokes["Strings, beam"][1, :2]
    assert math.degrees(math.atan2(up, across)) == approx(30)


def test_a_shallower_dish_is_given_a_larger_horn():
    deep, shallow = (results("OffsetDish", "cos^10", depth_m=depth) for depth in (0.055, 0.035))
    assert deep["horn_mouth_mm"] < shallow["horn_mouth_mm"]
    assert results("OffsetDish", deep["best_horn"], depth_m=0.055)["system_gt_db"] == approx(deep["horn_gt_db"])
