"""What the workbooks advise: the best place, marks that are safe to build, the likely range, and slips."""

import functools

import openpyxl
import pytest
from pytest import approx

import xlfeed as x
from tests.books.retyping import SHIPPED, Template, shipped
from tests.station.test_as_people_type import SLIPS
from tests.station.test_placing import DISH, STEPPED
from xlfeed.books import BOOKS
from xlfeed.cli import main
from xlfeed.jobs.filling import make
from xlfeed.jobs.report import report

STATIONS = ["FeedDesign", "FeedGT", "StationCheck", "OffsetDish"]
PRIME_FOCUS = ["DishCalcsF", "DishCalcsF-plain", "FeedEfficiency", "Cassegrain", *STATIONS[:3]]
RANGE = ("gt_low_db", "gt_high_db", "sun_low_db", "sun_high_db")


@functools.cache
def design(start, **inputs):
    return make(BOOKS["FeedDesign"], start, DISH | inputs)[1].results


def test_feeds_are_ranked_each_at_its_own_best_place_wherever_yours_is():
    results = design("Super-VE4MA")
    ranked = {row[0]: row[4] for row in results["feeds_table"]}
    for feed, (_, best_step) in STEPPED.items():
        assert best_step - 0.006 < ranked[feed] < best_step + 0.06
    assert results["system_gt_db"] == approx(12.00, abs=0.006) and results["best_place_gt_db"] == ranked["Yours"]
    assert design("Super-VE4MA", misplaced_wl=0.2)["feeds_table"] == results["feeds_table"]


def test_compare_judges_each_feed_at_its_own_best_place():
    results = make(BOOKS["FeedGT"], "Chaparral", DISH)[1].results
    best_steps = [STEPPED[feed][1] for feed in ("Chaparral", "Super-VE4MA", "W2IMU")]
    assert results["compare_table"][0][:3] == approx(best_steps, abs=0.06)


def test_a_ring_on_the_edge_of_a_cliff_has_the_peak_but_not_the_mark():
    results = design("Super-VE4MA", ring_width_mm=121.5, sweep_of="ring_width_mm", sweep_step=5)
    widths, peaks = ([row[column] for row in results["sweep_table"]] for column in (0, 4))
    assert results["swept"] == "ring width" and widths[peaks.index(max(peaks))] == 121.5
    assert results["best_for_gt"] == 126.5 and "beats yours" in results["sweep_verdict"]
    marks = {feed[0]: row[1] for feed, row in zip(results["feeds_table"], results["feeds_to_build"], strict=True)}
    assert results["feeds_table"][0][0] == "Yours" and marks["Yours"] == "" and marks["Chaparral"] == "◄ safest"


def test_a_can_past_the_tm01_cut_off_has_a_note_and_no_mark():
    results, cut_off_mm = design("can"), 2.4048 / 3.1416 * 299_792.458 / 1420
    for (diameter_mm, *_), (*_, note) in zip(results["sweep_table"], results["sweep_to_build"], strict=True):
        assert ("TM01" in note) == (diameter_mm > cut_off_mm)
    assert results["sweep_table"][-1][0] > cut_off_mm > results["best_for_gt"]


def test_a_sweep_says_when_it_has_not_gone_far_enough_and_when_it_does_not_matter():
    assert "at the end of the sweep" in design("can", guide_mm=135, sweep_step=2)["sweep_verdict"]
    assert "too little to matter" in design("Super-VE4MA", sweep_of="wall", sweep_step=0.1)["sweep_verdict"]


def test_a_cone_has_no_phasing_section_unless_one_is_typed_or_its_feed_is_named():
    book, cone = shipped("FeedDesign"), {"mouth_mm": 350, "flare_length_mm": 200}
    assert "phasing" not in book.results({"start_from": "horn", **cone})["feed"]
    assert "phasing=100mm" in book.results({"start_from": "horn", **cone, "phasing_length_mm": 100})["feed"]
    assert all(
        "phasing=303.03mm" in book.results(each)["feed"]
        for each in ({"start_from": "W2IMU", **cone}, {"start_from": "horn"})
    )


@pytest.mark.parametrize("name", STATIONS)
def test_the_range_stands_beside_the_headline_and_follows_a_typed_tolerance(name):
    results = shipped(name).results({"figure_error_db": 0.3, "extra_loss_db": 0})
    feed = results["feed"] or results["pattern"]
    assert [results[each] for each in RANGE] == approx(
        [x.station_result(each, results["station_inputs"], feed) for each in RANGE]
    )
    labels, costs = zip(*results["tolerance_table"], strict=True)
    assert labels[0] == "The noise figure" and list(costs) == sorted(costs, reverse=True)
    book = openpyxl.load_workbook(SHIPPED / f"{name}.xlsx")
    row = {key: book["Main"][next(book.defined_names[key].destinations)[1]].row for key in (*RANGE, "system_gt_db")}
    assert row["gt_low_db"] == row["gt_high_db"] == row["system_gt_db"] and len(book["Budget"]._charts) == 3


def test_station_check_gives_its_verdict_in_words():
    book = shipped("StationCheck")
    assert "15.5 dB is within the likely range" in book.results({})["sun_verdict"]
    low = book.results({"measured_sun_db": 12, "measured_moon_db": 0.35})
    assert "below the likely range" in low["sun_verdict"] and "Check first" in low["sun_verdict"]
    assert "Moon" not in low["sun_verdict"] and "Moon noise of 0.35 dB is within" in low["verdict"]


@pytest.mark.parametrize("name", STATIONS)
def test_the_elevation_and_the_tilt_can_each_be_typed_and_read(name):
    book, keys = shipped(name), ("tilt_deg", "elevation_deg", "t_antenna_k", "problem", "notice")
    raised, tilted = book.results({"given_elevation_deg": 20}), book.results({"tilt_deg": 70})
    assert [raised[key] for key in keys] == [tilted[key] for key in keys] == [70, 20, raised["t_antenna_k"], "", ""]
    assert "given_elevation_deg" in tilted["unused_inputs"]
    both = book.results({"given_elevation_deg": 30, "tilt_deg": 70})
    assert both["elevation_deg"] == 20 and "not used, since tilt_deg is typed" in both["notice"]
    cleared = book.results({"given_elevation_deg": 20, "tilt_deg": None})
    assert [cleared[key] for key in keys[1:]] == [raised[key] for key in keys[1:]]
    assert book.results({"tilt_deg": 95})["problem"].split(":")[0].endswith("(tilt_deg)")


@pytest.mark.parametrize("name", PRIME_FOCUS)
def test_the_depth_and_f_over_d_can_each_be_typed_and_read(name):
    book, depth = shipped(name), "dish_depth_m" if name == "StationCheck" else "depth_m"
    by_ratio = book.results({"f_over_d": 0.5})
    typed = {depth: by_ratio["diameter_m"] / 8}
    for each in (book.results(typed), book.results(typed | {"f_over_d": None})):
        assert [each["gain_dbi"], each["fd_used"]] == approx([by_ratio["gain_dbi"], 0.5])
        assert [each["problem"], each["notice"]] == ["", by_ratio["notice"]]
    assert book.results(typed)["f_over_d"] == approx(0.5)
    both = book.results(typed | {"f_over_d": 0.4})
    assert both["fd_used"] == 0.4 and f"{depth} is not used, since f_over_d is typed" in both["notice"]
    assert "(f_over_d)" in book.results({"f_over_d": None})["problem"]


@pytest.mark.parametrize("name", ["StationCheck", "FeedGT", "report"])
def test_the_commands_take_elevation_depth_and_units(name):
    given = {"freq_mhz": "1.42 GHz", "diameter_m": "240 cm", "depth_m": "400 mm", "elevation_deg": "20°"}
    given |= {"noise_figure_db": "0.5 dB", "solver": "rays"}
    filled = report("cos^2", given) if name == "report" else make(BOOKS[name], "cos^2", given)[1]
    plain = x.Station(
        "cos^2", freq_mhz=1420, diameter_m=2.4, f_over_d=0.375, tilt_deg=70, noise_figure_db=0.5, solver="rays"
    )
    assert filled.results["system_gt_db"] == approx(plain.system_gt_db) and filled.warnings == ()
    assert [filled.inputs["f_over_d"], filled.inputs["tilt_deg"]] == approx([0.375, 70])
    assert not {"f_over_d", "tilt_deg"} & set(filled.left_at_example)
    both = given | {"elevation_deg": 45, "tilt_deg": 70}
    filled = report("cos^2", both) if name == "report" else make(BOOKS[name], "cos^2", both)[1]
    assert filled.results["system_gt_db"] == approx(plain.system_gt_db)
    assert "elevation_deg is not used, since tilt_deg is typed" in filled.warnings[0]


def test_cases_take_units_and_refuse_one_of_the_wrong_kind(tmp_path):
    (cases := tmp_path / "cases.csv").write_text("pattern,diameter_m,depth_m\ncos^2,8 ft,12 in\ncos^2,8 GHz,1\n")
    assert main(["fill", "DishCalcsF", "--cases", str(cases), "-o", str(tmp_path / "out")]) == 1
    assert x.read_results(tmp_path / "out/cos^2.xlsx")["f_over_d"] == approx(0.5)
    assert "must be a length" in (tmp_path / "out/summary.csv").read_text(encoding="utf-8-sig")


@pytest.mark.parametrize("name", ["FeedGT", "DishCalcsF-plain"])
def test_a_cell_says_to_leave_the_unit_out(name):
    assert shipped(name).results({"diameter_m": "1.2 m"})["problem"].endswith("Leave the unit out.")


@pytest.mark.parametrize(("sound", "slip", "likely"), SLIPS)
def test_a_workbook_says_of_a_slip_what_a_station_does(sound, slip, likely):
    inputs = sound | slip
    doubts = shipped("OffsetDish" if "width_m" in inputs else "FeedGT").results(inputs)["doubts"]
    expected = [each for each in x.Station("cos^2", **inputs).warnings if " is unusually " in each]
    assert sorted(each for (each,) in doubts if " is unusually " in each) == sorted(expected)


@pytest.mark.parametrize("per_mm", [10, 25.4])
def test_a_choke_in_centimetres_or_inches_draws_a_warning(per_mm):
    sizes = {"ring_width_mm": 139 / per_mm, "ring_depth_mm": 104 / per_mm}
    notice = shipped("FeedDesign").results(sizes)["notice"]
    assert all(f"{name} is unusually low" in notice for name in sizes) and "centimetres or inches" in notice


def levels_of(name):
    """The sheet and column of East's levels, and the row of one that is about −11 dB."""
    results, (sheet, column) = shipped(name).results({}), ("Feed", "B") if "Dish" in name else ("Yagi", "F")
    rows = [row for row in results["pattern"] if isinstance(row[1], float)]
    place = min(range(len(rows)), key=lambda each: abs(rows[each][1] - rows[0][1] + 11) + each / 20)
    return f"{sheet}!{column}", 5 + place, rows


@pytest.mark.parametrize("name", ["DishCalcsF", "DishCalcsF-plain", "Side-lobeTempYagi", "Side-lobeTempYagi-plain"])
def test_a_level_whose_decimal_point_has_slipped_draws_a_warning(name):
    column, row, rows = levels_of(name)
    peak = rows[0][1]
    results = shipped(name).results(
        {f"{column}{row + step}": peak + level for step, level in enumerate((-11, -1.12, -11.4))}
    )
    assert results["notice"] and "decimal point" in results["notice"] + results.get("pattern_report", "")


@pytest.mark.parametrize("level", [-1.12, -112])
def test_the_reader_names_the_row(level):
    table = [[0, 0], [30, -3], [60, -11], [70, level], [80, -11.4], [100, -15], [130, -20], [150, -21], [180, -21]]
    assert "Row 4 of the table is far from its neighbours" in x.pattern_check(table)


@pytest.mark.parametrize("name", ["Side-lobeTempYagi", "Side-lobeTempYagi-plain"])
def test_the_examples_cross_polar_column_is_pointed_out_beside_levels_of_ones_own(name):
    _, _, rows = levels_of(name)
    own = {f"Yagi!F{row}": 1.1 * (level - rows[0][1]) for row, (_, level, _) in enumerate(rows, 5)}
    assert "cross-polar column is still the example's" in shipped(name).results(own)["notice"]
    cleared = own | {f"Yagi!G{row}": None for row in range(5, 5 + len(rows))}
    assert "example's" not in shipped(name).results(cleared)["notice"]


def test_so_is_any_other_column_of_an_example_but_not_one_of_the_users_own_file(tmp_path):
    assert "the H column is still the example's" in shipped("FeedEfficiency").results({"Pattern!B8": -0.5})["notice"]
    (path := tmp_path / "mine.csv").write_text("angle,E,H\n0,0,0\n30,-2,-3\n60,-9,-11\n90,-18,-20\n180,-30,-30\n")
    filled = Template(make(BOOKS["FeedEfficiency"], path, {})[0])
    assert "example's" not in filled.results({"Pattern!B8": -2.5})["notice"]


@pytest.mark.parametrize("name", STATIONS)
def test_the_airs_loss_is_on_the_budget(name):
    book = openpyxl.load_workbook(SHIPPED / f"{name}.xlsx")
    assert next(book.defined_names["air_loss_db"].destinations)[0] == "Budget"
