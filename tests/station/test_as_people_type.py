"""Elevation, depth and units, and the slips that draw a warning."""

import pytest
from pytest import approx

import xlfeed as x
from xlfeed import Station
from xlfeed.books import BOOKS
from xlfeed.readers.arguments import Number
from xlfeed.readers.usual import USUAL
from xlfeed.station.inputs.declared import INPUTS

DISH = {"freq_mhz": 1420, "diameter_m": 2.4, "f_over_d": 0.375, "t_receiver_k": 30, "solver": "rays"}
OFFSET = {"freq_mhz": 10368, "width_m": 0.75, "height_m": 0.82, "depth_m": 0.064, "t_receiver_k": 60}


def test_elevation_and_tilt_are_one_input():
    tilted, raised = Station("cos^2", **DISH, tilt_deg=70), Station("cos^2", **DISH, elevation_deg=20)
    assert [raised.tilt_deg, tilted.elevation_deg, raised.t_antenna_k] == [70, 20, tilted.t_antenna_k]
    assert [raised.replace(tilt_deg=10).elevation_deg, tilted.replace(elevation_deg=60).tilt_deg] == [80, 30]
    assert "elevation_deg" not in repr(raised.replace(tilt_deg=10)) and raised.replace(tilt_deg=None).tilt_deg == 0
    table = {**DISH, "elevation_deg": 5}
    assert x.station_result("t_antenna_k", table, "cos^2", None, "tilt_deg", 70) == tilted.t_antenna_k


def test_a_depth_stands_in_for_f_over_d():
    by_ratio = Station("cos^2", **DISH)
    by_depth = Station("cos^2", **DISH | {"f_over_d": None}, depth_m=0.4)
    assert [by_depth.f_over_d, by_depth.system_gt_db] == approx([2.4 / 6.4, by_ratio.system_gt_db])
    assert [by_depth.replace(diameter_m=3.2).f_over_d, by_ratio.replace(depth_m=0.3).f_over_d] == approx([0.5, 0.5])
    assert by_depth.replace(f_over_d=0.45).f_over_d == 0.45 and by_depth.replace(f_over_d=0.45).warnings == ()
    both = Station("cos^2", **DISH, depth_m=0.3)
    assert both.f_over_d == 0.375 and both.warnings == ("depth_m is not used, since f_over_d is typed.",)
    with pytest.raises(x.InputError, match=r"depth_m 40 and diameter_m 2\.4 .* metres"):
        by_ratio.replace(depth_m=40)


@pytest.mark.parametrize(
    ("name", "typed", "value"),
    [
        ("diameter_m", "1.2 m", 1.2),
        ("diameter_m", "1200mm", 1.2),
        ("diameter_m", " 1,5 M ", 1.5),
        ("diameter_m", "10 ft", 3.048),
        ("blockage_m", "153 mm", 0.153),
        ("blockage_m", "6 in", 0.1524),
        ("blockage_m", '6"', 0.1524),
        ("place_error_mm", "0.5 cm", 5),
        ("freq_mhz", "1.42 GHz", 1420),
        ("freq_mhz", "1.42e9 Hz", 1420),
        ("freq_mhz", "1420\xa0MHz", 1420),
        ("bandwidth_mhz", "2.5 kHz", 0.0025),
        ("time_s", "5 min", 300),
        ("tilt_deg", "30°", 30),
        ("ground_k", "15 °C", 288.15),
        ("air_c", "59 F", 15),
        ("air_c", "−5 °C", -5),
        ("noise_figure_db", "0.5 dB", 0.5),
        ("leakage", "2 %", 0.02),
        ("humidity_percent", "60%", 60),
        ("solar_flux_sfu", "500000 Jy", 50),
        ("misplaced_wl", "-0.25 λ", -0.25),
    ],
)
def test_a_value_may_have_its_unit(name, typed, value):
    assert getattr(Station("cos^2", **DISH | {name: typed}), name) == value


@pytest.mark.parametrize(
    ("name", "typed", "cause"),
    [
        ("diameter_m", "1.42 GHz", "which is a frequency, but it must be a length"),
        ("diameter_m", "3 dB", "must be a length"),
        ("diameter_m", "3°", "must be a length"),
        ("freq_mhz", "21 cm", "must be a frequency"),
        ("t_receiver_k", "0.5 dB", "must be a temperature"),
        ("noise_figure_db", "35 K", "must be a ratio in dB"),
        ("f_over_d", "0.4 m", "plain number"),
        ("misplaced_wl", "-50 mm", "number of wavelengths"),
        ("diameter_m", "1,200 mm", "may mean 1200 or 1.200"),
        ("freq_mhz", "1,296 MHz", "may mean 1296 or 1.296"),
        ("diameter_m", "3 furlongs", "must be a number"),
        ("diameter_m", "7 ft 6 in", "must be a number"),
        ("elevation_deg", "2 rad", "from 0 to 90"),
    ],
)
def test_a_unit_of_the_wrong_kind_is_refused(name, typed, cause):
    with pytest.raises(x.InputError, match=f"{name} .*{cause}"):
        Station("cos^2", **DISH | {name: typed})


def test_a_gain_over_a_dipole_is_not_taken_for_one_over_isotropic():
    assert x.gt_db("10 dBd", 50, 50) == approx(12.15 - 20) and x.gt_db("10 dB", "50 K", 50) == approx(-10)


SLIPS = [
    (DISH, {"t_receiver_k": 0.5}, "noise figure"),
    (DISH | {"t_receiver_k": None}, {"noise_figure_db": 35}, "noise temperature"),
    (DISH, {"diameter_m": 240}, "centimetres"),
    (DISH | {"freq_mhz": 10368}, {"diameter_m": 60}, "centimetres"),
    (DISH | {"sky_k": 9}, {"freq_mhz": 1.42, "diameter_m": 300}, "GHz"),
    (DISH, {"f_over_d": 0.2}, "depth"),
    (DISH, {"f_over_d": 39.5}, "depth"),
    (DISH | {"f_over_d": None, "diameter_m": 1.2}, {"depth_m": 0.4}, "the f/D itself"),
    (DISH, {"misplaced_wl": -50}, "millimetres"),
    (DISH, {"ground_k": 15}, "°C"),
    (DISH, {"leakage": 0.5}, "percent"),
    (OFFSET, {"width_m": 75, "height_m": 82, "depth_m": 6.4}, "centimetres"),
]


@pytest.mark.parametrize(("sound", "slip", "likely"), SLIPS)
def test_a_slip_draws_one_warning_that_names_it(sound, slip, likely):
    name = next(iter(slip))
    (said,) = [each for each in Station("cos^2", **sound | slip).warnings if each.startswith(f"{name} is unusually")]
    assert likely in said


@pytest.mark.parametrize("inputs", [{"diameter_m": 76}, {"t_receiver_k": 4}, {"t_receiver_k": 0}])
def test_a_large_dish_and_a_cold_receiver_are_no_slip(inputs):
    station = Station("cos^2", **DISH | inputs)
    assert station.warnings == () and station.gt_low_db < station.system_gt_db


#: Inputs of which no legal value is unusual, or whose legal range, or a check of their own, already catches a slip.
AS_LEGAL = {
    *("tilt_deg", "elevation_deg", "azimuth_deg", "off_axis_deg", "air_c", "moon_deg", "moon_age_days"),
    *("latitude_deg", "longitude_deg", "utc", "utc_offset_h", "feed_place_mm"),
    *("observed_year", "ground_share", "skirt_leakage", "receiver_reflection", "sector_beam_deg"),
    *("guide_mm", "sweep_step", "swing_error_k", "galaxy_error_k", "driven", "wide", "high"),
    *("guide_h_mm", "guide_e_mm", "mouth_h_mm", "mouth_e_mm", "coil_mm", "turns", "coil_wire_mm", "probe_wire_mm"),
}


def test_every_input_has_a_usual_range_within_its_legal_one():
    rules = [(each.name, each.rule, each.usual) for each in INPUTS.values()]
    cells = [each for book in BOOKS.values() for each in book.inputs]
    rules += [(e.name, e.argument, e.declared.usual if e.declared else USUAL.get(e.name, ())) for e in cells]
    numbers = [each for each in rules if isinstance(each[1], Number)]
    assert {name for name, _, usual in numbers if not usual} - {"given_elevation_deg"} == AS_LEGAL
    assert USUAL.keys() <= {each.name for each in cells if not each.declared}
    for name, rule, usual in numbers:
        assert all(rule.low < limit.value < rule.high for limit in usual if not limit.per), name


def test_a_choke_in_centimetres_is_doubted_by_its_name_too():
    assert "centimetres or inches" in x.pattern_check(x.choke_feed(1420, 0.15, 0.32, 0.0127, 0.0095, 0.003))
    with pytest.raises(x.InputError, match="too narrow a groove") as refusal:
        x.choke_feed(1420, 0.15, 0.32, 0.004, 0.1, 0.03)
    assert "touch" not in str(refusal.value)
