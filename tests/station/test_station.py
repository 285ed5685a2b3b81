"""xlfeed.Station, as a Python program uses it."""

import copy
import math
import pickle
from pathlib import Path

import pytest
from pytest import approx

import xlfeed as x
from tests.station import seeded
from xlfeed import Station
from xlfeed.station.inputs.declared import INPUTS
from xlfeed.station.results import FACTORS, NOISE, RESULTS

DISH = {"freq_mhz": 1296, "diameter_m": 3, "f_over_d": 0.38, "t_receiver_k": 30}
LEGON = {"freq_mhz": 10368, "width_m": 0.46, "height_m": 0.5, "depth_m": 0.043, "t_receiver_k": 60}


def test_a_dish_that_can_be_worked_by_hand():
    """cos^2 lights a dish of f/D 0.25 with no spillover, and an efficiency of 24 (1/2 + ln cos 45°)² (Silver)."""
    station = Station("cos^2", freq_mhz=299.792458, diameter_m=100, f_over_d=0.25, noise_figure_db=1, sky_k=10)
    gain = 24 * (0.5 + math.log(math.cos(math.pi / 4))) ** 2 * (100 * math.pi) ** 2
    t_system = 10 + 290 * (10**0.1 - 1)
    assert station.system_gt_db == approx(10 * math.log10(gain / t_system), abs=1e-6)
    assert station.system_sefd_jy == approx(8 * math.pi * 1.380649e-23 * t_system / gain / 1e-26, rel=1e-6)
    assert station.replace(line_loss_db=3).receiver_k == approx(290 * (10**0.4 - 1))  # the losses add to the figure


def test_easts_figure_8():
    east = {"method": "east", "xpol_db": -40, "diameter_m": 1.2, "freq_mhz": 1427.583, "f_over_d": 0.39242}
    station = Station("cantenna", **east, sky_k=0, t_receiver_k=40)
    assert station.system_gt_db == approx(5.64, abs=0.015) and not station.in_wave


def test_legons_dish_is_known_for_an_offset_one_by_its_measurements():
    station = Station("cos^10", **LEGON, tilt_deg=60, sky_k=0)
    assert station.antenna == "offset"
    assert [station.focal_m, station.aperture] == approx([0.28295, 0.7863], abs=1e-4)
    assert [station.gain_dbi, station.t_antenna_k] == approx([32.931, 8.32], abs=0.05)


def test_an_antenna_at_the_horizon_sees_half_ground_and_half_sky():
    station = Station("cos^20", antenna="direct", freq_mhz=144, t_receiver_k=0, tilt_deg=90, surroundings="city")
    assert [station.t_antenna_k, station.gain_dbi] == approx([(290 + 14_550) / 2, 10 * math.log10(42)])


@pytest.mark.parametrize("kind", ["wave", "rays", "offset", "direct"])
def test_the_lines_add_up_and_every_result_is_given_or_refused(kind):
    feed, inputs = seeded.station(kind, 7)
    asked = {"off_axis_deg": 20, "skirt_m": 0.1, "tolerance": "sun_error_db", "dimension": "length_m"}
    asked |= {"latitude_deg": 52, "longitude_deg": -1.5, "utc": "2027-03-14 15:30", "azimuth_deg": 170, "power_w": 100}
    station = Station(feed, **inputs | seeded.observing(7) | asked)
    assert sum(getattr(station, line.name) for line in NOISE) == approx(station.t_system_k)
    assert math.prod(getattr(station, line.name) for line in FACTORS) == approx(station.overall)
    for name, result in RESULTS.items():
        try:
            value = getattr(station, name)
        except x.InputError as refusal:
            reasons = "another kind", "Only a prime-focus", "Only a dish", "solved up to", "has no dimension"
            assert any(words in str(refusal) for words in reasons), name
        else:
            assert isinstance(value, str) if result.is_text else type(value) in (float, bool, str, type(None)), name


def test_it_never_changes_and_replace_gives_another():
    station = Station("cos^4", **DISH, solver="rays")
    larger = station.replace(diameter_m=6)
    assert larger.gain_dbi - station.gain_dbi == approx(20 * math.log10(2))
    assert [station.diameter_m, larger.diameter_m, larger.feed, larger.solver] == [3, 6, "cos^4", "rays"]
    assert station.replace(feed="cos^2").feed_directivity_dbi == approx(10 * math.log10(6))
    assert station.replace(sky_k=100).replace(sky_k=None).sky_used_k == station.sky_used_k
    with pytest.raises(AttributeError, match="replace"):
        station.diameter_m = 4
    for twin in (copy.deepcopy(larger), pickle.loads(pickle.dumps(larger))):
        assert twin.system_gt_db == larger.system_gt_db


def test_nothing_is_solved_until_it_is_asked_for(monkeypatch):
    monkeypatch.setattr("xlfeed.station.antennas.full_wave.with_transparent", None)
    station = Station("cos^4.321", **DISH)
    assert station.in_wave and station.ray_gt_db > 0 and station.receiver_k == 30
    with pytest.raises(TypeError):
        _ = station.gain_dbi


def test_it_has_no_example_values():
    station = Station("cos^4", **DISH)
    assert [station.elevation_deg, station.leakage_used, station.shadow_m, station.line_noise_k] == [90, 0, 0, 0]
    assert station.sun_used_sfu == approx(x.sun_flux_sfu(1296)) and station.sun_gt_db is None
    assert station.wire_m is None and station.warnings == ()


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"freq_mhz": None}, "freq_mhz is not given"),
        ({"diameter_m": None}, 'diameter_m is not given.*antenna "direct"'),
        ({"f_over_d": None}, "f_over_d is not given"),
        ({"t_receiver_k": None}, "t_receiver_k is not given.*noise_figure_db"),
        ({"diameter": 3}, 'no input "diameter". The nearest is diameter_m'),
        ({"elevation": 30}, "nearest is elevation_deg"),
        ({"elevation_deg": 30, "tilt_deg": 30}, "must add up to 90"),
        ({"elevation_deg": 120}, "elevation_deg is 120"),
        ({"tilt_deg": 100}, "tilt_deg is 100"),
        ({"wire_m": "thin"}, 'wire_m is "thin"'),
        ({"rms_m": [0.001, 0.002]}, "Give one value"),
        ({"rms_m": math.nan}, "rms_m is nan"),
        ({"width_m": 1, "height_m": 1.1}, "say which counts"),
        ({"antenna": "offset"}, "width_m is not given"),
        ({"skyline": [[0, 100]]}, "elevation must be"),
        ({"feed": "lost.csv"}, "no file"),
        ({"feed": None}, "feed is not given"),
    ],
)
def test_what_is_wrong_in_itself_is_refused_at_once(inputs, cause):
    with pytest.raises(x.InputError, match=cause):
        Station(**{"feed": "cos^4"} | DISH | inputs)
    with pytest.raises(x.InputError, match=cause):
        Station("cos^4", **DISH).replace(**inputs)


@pytest.mark.parametrize(
    ("inputs", "result", "cause"),
    [
        ({"spacing_m": 0.01}, "gain_dbi", "wire_m is not given"),
        ({"hole_m": 0.01, "hole_spacing_m": 0.005, "thickness_m": 0}, "gain_dbi", "hole_spacing_m 0.005"),
        ({"skyline": [[0, 0], [180, 20]]}, "t_antenna_k", "azimuth_deg is not given"),
        ({"blockage_m": 4}, "gain_dbi", "less than diameter_m"),
        ({"blockage_m": 4, "ground_share": 0.5}, "scatter_k", "less than diameter_m"),
        ({"feed": "Chaparral", "diameter_m": 0.5}, "gain_dbi", "The feed is 0.523 m wide"),
        ({"feed": "Chaparral", "diameter_m": 0.5}, "scatter_k", "The feed is 0.523 m wide"),
        ({"humidity_percent": 100, "air_c": 45}, "sky_used_k", "air_c is in °C"),
        ({"measured_ground_db": 5}, "measured_tsys_k", "hot_tilt_deg is not given"),
        ({}, "cas_a_y_db", "observed_year is not given"),
        ({}, "system_gt", "The nearest is system_gt_db"),
        ({"diameter_m": 30}, "wave_gain_dbi", "solved up to 100"),
    ],
)
def test_what_a_result_lacks_is_refused_when_it_is_asked_for(inputs, result, cause):
    station = Station(**{"feed": "cos^4"} | DISH | inputs)
    assert station.receiver_k == 30
    with pytest.raises(x.InputError, match=cause):
        getattr(station, result)


def test_warnings_are_sentences():
    short = [[angle, -angle / 6] for angle in range(0, 121, 10)]
    station = Station(short, **DISH, noise_figure_db=0.5, wire_m=0.001, struts=0, solver="rays", measured_sun_db=30)
    said = station.replace(f_over_d=0.27, skirt_m=0.1).warnings
    assert type(said) is tuple and all(each.endswith(".") for each in said)
    expected = (
        "120°",
        "t_receiver_k is not used",
        "wire_m is not used",
        "skirt",
        "efficiency above 1",
        "below f/D 0.3",
    )
    assert [any(words in each for each in said) for words in expected] == [True] * len(expected)
    assert not any("struts" in each for each in said)


def test_a_files_own_frequency_is_checked():
    path = Path(__file__).parents[1] / "data/faults/01-axis-a.out"
    stated = x.pattern_fact(path, "freq_mhz")
    station = Station(path, antenna="direct", freq_mhz=stated, t_receiver_k=30, sky_k=5, ground_k=290)
    assert not any("file is for" in each for each in station.warnings)
    assert any("file is for" in each for each in station.replace(freq_mhz=2 * stated).warnings)


def test_full_wave_is_chosen_from_facts_and_not_from_words(monkeypatch):
    far_off = Station("cos^4", **DISH, misplaced_wl=2)
    monkeypatch.setattr("xlfeed.station.antennas.full_wave.Case.report", lambda case: "All is well.")
    assert not far_off.in_wave
    insisted = far_off.replace(solver="wave")
    assert insisted.in_wave and "Full wave was chosen" in insisted.warnings[-1]


def test_a_skirt_of_solid_sheet_makes_the_larger_dish():
    small = Station("cantenna", **DISH | {"f_over_d": 0.5}, solver="rays", tilt_deg=50, skyline=12, skirt_m=0.5)
    large = small.replace(diameter_m=4, f_over_d=0.375)
    assert [small.skirt_gain_dbi, small.skirt_t_antenna_k] == approx([large.gain_dbi, large.t_antenna_k])


def test_it_prints_as_its_budget():
    station = Station("cos^20", antenna="direct", freq_mhz=28, t_receiver_k=100, sky_k=20_000)
    lines = {line.split()[0]: " ".join(line.split()) for line in str(station).splitlines()}
    assert {each.name for each in (*FACTORS, *NOISE)} < set(lines)
    assert lines["t_system_k"] == "t_system_k 20100.00 K System temperature, at the feed"
    assert lines["sun_y_db"].endswith("not available at this frequency") and "man-made" in lines["Warning:"]
    assert repr(station) == "Station('cos^20', antenna='direct', freq_mhz=28, t_receiver_k=100, sky_k=20000)"


def test_only_what_another_input_can_stand_in_for_is_both_an_input_and_a_result():
    assert INPUTS.keys() & RESULTS.keys() == {"elevation_deg", "misplaced_wl", "latitude_deg", "longitude_deg"}
