"""The budget that FeedGT, StationCheck, FeedDesign, OffsetDish and the report share."""

import math
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import xlfeed as x
from xlfeed.books import BOOKS
from xlfeed.jobs.filling import make
from xlfeed.jobs.report import report

DATA = Path(__file__).parent.parent / "data"
NOT_AVAILABLE = "not available at this frequency"
TEN_GHZ = {"diameter_m": 1.2, "freq_mhz": 10368, "f_over_d": 0.6, "noise_figure_db": 0.8, "f107_sfu": 117}
EAST_DISH = {"diameter_m": 1.2, "freq_mhz": 1420, "f_over_d": 0.39}
EVERYTHING = {
    "freq_mhz": 2304,
    "spacing_m": 0.006,
    "wire_m": 0.0008,
    "rms_m": 0.002,
    "tilt_deg": 70,
    "humidity_percent": 80,
    "altitude_m": 600,
    "galaxy_k": 23,
    "ground_k": 280,
    "noise_figure_db": 0.6,
    "line_loss_db": 0.1,
    "f107_sfu": 150,
}
PRIME_FOCUS = {
    "diameter_m": 1.5,
    "f_over_d": 0.4,
    "blockage_m": 0.3,
    "struts": 3,
    "strut_width_m": 0.01,
    "misplaced_wl": 0.1,
}
LINES = ("background_noise_k", "galaxy_noise_k", "air_noise_k", "given_sky_noise_k", "spill_k", "mesh_k", "scatter_k")


def filled(name, pattern, **inputs):
    return make(BOOKS[name], pattern, inputs)[1]


def station(pattern, **inputs):
    return filled("StationCheck", pattern, **inputs).results


@pytest.mark.parametrize("solver", ["wave", "rays"])
def test_one_station_has_one_gt_everywhere(solver):
    inputs = EVERYTHING | PRIME_FOCUS | {"solver": solver}
    found = [filled(name, "VE4MA", **inputs).results for name in ("StationCheck", "FeedGT", "FeedDesign")]
    found.append(report("VE4MA", inputs).results)
    for name in (
        "gain_dbi",
        "t_antenna_k",
        "system_gt_db",
        "ray_gt_db",
        "sun_y_db",
        "best_place_gt_db",
        "gt_low_db",
        "gt_high_db",
        "sun_low_db",
        "sun_high_db",
    ):
        assert [each[name] for each in found] == approx([found[0][name]] * 4, abs=1e-9), name
    first, feed_gt, design, _ = found
    assert first["in_wave"] == (solver == "wave")
    assert sum(first[name] for name in LINES) == approx(first["t_antenna_k"])
    # So do the tables that pass through it, though each has formulas of its own.
    ranked = {row[0]: row[4] for row in design["feeds_table"]}
    in_tables = [ranked["Yours"], ranked["VE4MA"], design["sweep_table"][4][4], feed_gt["compare_table"][0][0]]
    assert in_tables == approx([first["best_place_gt_db"]] * 4, abs=1e-6)
    assert next(row[5] for row in first["elevation_table"] if row[1] == 70) == approx(first["system_gt_db"], abs=1e-6)
    assert next(row[6] for row in design["fd_table"] if row[0] == 0.4) == approx(first["ray_gt_db"])


def test_an_offset_dish_has_one_gt_too():
    inputs = EVERYTHING | {"width_m": 1.8, "height_m": 2.0, "depth_m": 0.17, "arm": "above", "aim_deg": 3}
    own, checked = filled("OffsetDish", "W2IMU", **inputs).results, station("W2IMU", antenna="offset", **inputs)
    assert [checked["system_gt_db"], checked["sun_y_db"]] == approx([own["system_gt_db"], own["sun_y_db"]])


def test_a_choke_on_easts_dish_costs_the_same_in_both_workbooks():
    inputs = EAST_DISH | {"blockage_m": 0.36, "noise_figure_db": 0.6}
    both = [filled(name, "cantenna", **inputs).results for name in ("FeedGT", "StationCheck")]
    assert both[0]["system_gt_db"] == approx(both[1]["system_gt_db"]) and both[0]["scatter_k"] > 1


def test_ten_gigahertz_sun_and_moon():
    """By hand: 0.81 of (41.5 π)², 310 sfu, a Moon of 210 K, and about 78 K of noise."""
    result = filled("StationCheck", "cos^8", **TEN_GHZ, measured_sun_db=11.3)
    assert result.results["sun_y_db"] == approx(11.3, abs=0.1)
    assert result.results["source_table"][1][3] == approx(0.77, abs=0.05)
    assert result.results["if_gain_eff"] == approx(result.results["overall"], abs=0.02)
    assert result.warnings == ()


def test_the_air_at_24_ghz_adds_noise_and_dims_the_sun():
    inputs = {"diameter_m": 2.4, "freq_mhz": 24048, "tilt_deg": 80, "noise_figure_db": 1.5}
    r = station("cos^3", **inputs)
    assert [r["t_system_k"], r["air_loss_db"]] == approx([238, 2.3], rel=0.02)
    share = x.dish_source_share("cos^3", 0.33, 2.4, 24048, 0.53)
    flux = x.sun_flux_sfu(24048, 117) * 1e4 * share * 10 ** (-x.atmosphere_db(24048, 80) / 10)
    assert r["sun_y_db"] == approx(x.source_y_db(r["system_gt_db"], flux, 24048))
    assert station("cos^3", **inputs, measured_sun_db=r["sun_y_db"])["sun_gt_db"] == approx(r["system_gt_db"])


def test_a_mesh_that_is_typed_in_costs_3_db():
    solid, mesh = (filled("FeedGT", "cantenna", diameter_m=2.4, **more).results for more in ({}, {"spacing_m": 0.025}))
    assert solid["system_gt_db"] - mesh["system_gt_db"] == approx(3, abs=0.2)


@pytest.mark.parametrize(
    ("surroundings", "mhz", "sky", "ground"),
    [("before 2018", 148, 200, 1000), ("city", 50.2, 5640, 271_000), ("rural", 432, 27, 760)],
)
def test_ve7bqhs_temperatures_on_an_antenna_that_sees_half_of_each(surroundings, mhz, sky, ground):
    result = filled(
        "StationCheck",
        "cos^20",
        antenna="direct",
        tilt_deg=90,
        freq_mhz=mhz,
        surroundings=surroundings,
        noise_figure_db=0.5,
    )
    assert result.results["t_antenna_k"] == approx((sky + ground) / 2)
    assert result.warnings == ()


def test_four_yagis_under_ve7bqhs_older_sky():
    """A stand-in for a stack of 20.4 dBi that has 5.75 % of its power on the ground: a cone over an even floor."""
    floor, gain = 0.115, 10**2.04
    cone = math.degrees(math.acos(1 - 2 * (1 - floor) / (gain - floor)))
    stack = [
        ["angle", "level (power)"],
        [0, gain],
        [cone - 1e-4, gain],
        [cone + 1e-4, floor],
        [90, floor],
        [180, floor],
    ]
    r = station(stack, antenna="direct", freq_mhz=148, surroundings="before 2018")
    assert [r["t_antenna_k"], r["system_gt_db"]] == approx([246, -4.0], abs=0.1)


def test_vhf_is_cautioned_and_a_source_out_of_range_is_no_fault():
    result = filled("StationCheck", "cos^20", antenna="direct", freq_mhz=144, noise_figure_db=0.5)
    (caution,) = result.warnings
    assert "man-made noise" in caution and "dish" not in caution
    assert result.results["problem"] == "" and result.results["source_table"][2][2:] == [NOT_AVAILABLE] * 2
    assert result.results["galaxy_noise_k"] == approx(12 * (144 / 408) ** -2.56, rel=0.01)


def test_a_typed_sky_wins_and_is_needed_outside_the_models_range():
    inputs = {"antenna": "direct", "freq_mhz": 28, "noise_figure_db": 3}
    with pytest.raises(x.InputError, match="type sky_k"):
        station("cos^20", **inputs)
    r = station("cos^20", **inputs, sky_k=20_000, tilt_deg=0)
    assert [r["t_antenna_k"], r["sun_y_db"], r["problem"]] == [approx(20_000), NOT_AVAILABLE, ""]
    with pytest.raises(x.InputError, match="6 m, 2 m and 70 cm"):
        station("cos^20", antenna="direct", freq_mhz=1296, surroundings="city")


def test_two_planes_of_a_narrow_beam_are_cautioned():
    def cautions(pattern):
        return " ".join(filled("StationCheck", pattern, antenna="direct").warnings)

    assert "planes of a narrow beam" in cautions(DATA / "faults/horn-eh.csv")
    assert cautions("cantenna") == cautions("cos^40") == ""


def test_the_moon_is_never_hotter_than_itself_and_can_be_colder_than_the_sky():
    inputs = {"diameter_m": 6, "freq_mhz": 47088, "f_over_d": 0.3, "noise_figure_db": 3, "sky_k": 0, "altitude_m": 6000}
    assert 0.9 * 207.1 < filled("FeedGT", "cos^6", **inputs).results["moon_k"] < 207.1
    r = station("cos^20", antenna="direct", freq_mhz=144, surroundings="rural", measured_moon_db=0.1)
    assert r["source_table"][1][3] < 0 and r["moon_gt_db"] == NOT_AVAILABLE  # 225 K in front of 290 K


@pytest.mark.parametrize(
    ("measured", "flag"),
    [
        ({"measured_sun_db": 14}, "Sun noise implies an efficiency above 1"),
        ({"measured_sun_db": 11.3, "measured_moon_db": 2}, "Moon noise implies a system colder than its receiver"),
        ({"measured_ground_db": 9}, "ground noise implies a system colder than its receiver"),
        ({"measured_sun_db": 11.3, "measured_ground_db": 4}, "Sun noise implies an efficiency above 1"),
    ],
)
def test_an_impossible_measurement_is_flagged(measured, flag):
    assert flag in " ".join(filled("StationCheck", "cos^8", **TEN_GHZ, **measured, solver="rays").warnings)


def test_the_best_f_over_d_is_the_peak_of_the_same_budget():
    inputs = {"diameter_m": 3, "freq_mhz": 1296, "ground_k": 400, "solver": "rays", "t_receiver_k": 60}
    best = filled("FeedGT", "W2IMU", **inputs).results["best_fd_gt"]
    low, peak, high = (
        report("W2IMU", inputs | {"f_over_d": best + step}).results["system_gt_db"] for step in (-0.02, 0, 0.02)
    )
    assert peak > max(low, high)


def test_the_full_wave_headline_is_the_reference_solution_with_nothing_counted_twice():
    """A Super-VE4MA with its mouth at the focus of a 5.7 wavelength dish: 22.97 dBi and 18.9 K, and by rays 22.83."""
    inputs = {"diameter_m": 5.7, "freq_mhz": 299.792458, "f_over_d": 0.37, "tilt_deg": 0, "sky_k": 0, "ground_k": 290}
    r = station("Super-VE4MA", **inputs, misplaced_wl=-x.phase_center("Super-VE4MA", 0.37))
    assert [r["gain_dbi"], r["ray_gain_dbi"]] == approx([22.97, 22.83], abs=0.05)
    assert [r["t_antenna_k"], r["scatter_k"]] == approx([18.9, 0], abs=0.3)
    assert r["solved_as"].startswith("In full wave") and r["caution"] == ""
    assert r["wave_pattern"][0][2] == approx(r["gain_dbi"])
    assert np.ptp([row[3] for row in r["slide_table"]]) > 1  # the noise swings by tens of kelvin


@pytest.mark.parametrize(
    ("pattern", "inputs", "why"),
    [
        ("cos^4", {"solver": "rays"}, "as you chose"),
        ("cos^4", {"diameter_m": 12}, "choose wave"),
        ("cos^4", {"diameter_m": 30}, "slow past"),
        ("cos^4", {"diameter_m": 30, "solver": "wave"}, "100"),
        ("Super-VE4MA", {"diameter_m": 0.45, "f_over_d": 0.25, "misplaced_wl": -0.5}, "cannot be trusted"),
    ],
)
def test_rays_are_used_where_the_full_wave_is_not_and_the_reason_is_given(pattern, inputs, why):
    result = report(pattern, inputs)
    r = result.results
    assert r["solved_as"].startswith("By rays") and why in r["solved_as"]
    assert ("choose wave" in r["solved_as"]) == (why == "choose wave")
    assert [r["diffraction"], r["system_gt_db"]] == approx([1, r["ray_gt_db"]])
    assert any("Full wave was chosen" in each for each in result.warnings) == (inputs.get("solver") == "wave")


def test_mesh_surface_and_struts_are_added_to_the_full_wave_by_rays():
    bare = report("can diameter=0.71 length=1.5", EAST_DISH).results
    more = {"leakage": 0.05, "rms_m": 0.005, "struts": 4, "strut_width_m": 0.01}
    full = report("can diameter=0.71 length=1.5", EAST_DISH | more).results
    assert full["gain_dbi"] - bare["gain_dbi"] == approx(full["ray_gain_dbi"] - bare["ray_gain_dbi"])
    assert full["ray_gain_dbi"] - bare["ray_gain_dbi"] < 10 * math.log10(0.95 * x.surface_eff(0.005, 1420))
    assert full["spill_k"] == approx(bare["spill_k"]) and full["mesh_k"] > 10 and full["scatter_k"] > 0
