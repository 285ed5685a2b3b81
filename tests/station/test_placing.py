"""The feed's best place, and its worst within the building error."""

import numpy as np
import pytest
from pytest import approx

import xlfeed as x
from xlfeed import Station
from xlfeed.physics.sky.ground import Skyline, View
from xlfeed.physics.waves.round.dish import Paraboloid, with_metal
from xlfeed.physics.waves.round.simulated import body_of
from xlfeed.physics.waves.round.sliding import Slide, sphere_round
from xlfeed.readers.feeds import NAMED_FEEDS, feed_of

DISH = {"freq_mhz": 1420, "diameter_m": 2.4, "f_over_d": 0.38, "elevation_deg": 45, "t_receiver_k": 30}
WAVELENGTH_MM = 299_792.458 / 1420
#: G/T with the phase centre at the focus, and the best of WAVE_GAIN and WAVE_TEMP at steps of 0.05 wavelengths.
STEPPED = {
    "coffee can": (11.49, 11.54),
    "VE4MA": (11.32, 12.82),
    "Super-VE4MA": (12.00, 12.90),
    "Chaparral": (10.75, 12.98),
    "W2IMU": (12.66, 12.73),
    "W2IMU 1.22": (12.64, 12.83),
}


def choke(width, size=1.0):
    sizes = {"diameter": 0.71, "length": 1.5, "width": width, "depth": 0.45, "setback": 0.15}
    return "choke " + " ".join(f"{name}={value * size:.4f}" for name, value in sizes.items())


def solved_whole(feed, mouth_mm, diameter_m=2.4, f_over_d=0.38):
    """G/T from the cell functions, which solve each place afresh."""
    center_wl = (mouth_mm - 1000 * diameter_m * f_over_d) / WAVELENGTH_MM
    gain = x.wave_gain(feed, f_over_d, diameter_m, 1420, center_wl=center_wl)
    noise = x.wave_temp(feed, f_over_d, diameter_m, 1420, 45, x.sky_temp(1420, 45), center_wl=center_wl)
    return gain - 10 * np.log10(noise + 30)


@pytest.mark.parametrize("dish", [Paraboloid(5.7, 0.37), Paraboloid(12, 0.25), Paraboloid(30, 0.5)])
@pytest.mark.parametrize("feed", ["Chaparral", "W2IMU", choke(0.558)])
def test_a_slide_is_the_same_as_solving_each_place(feed, dish):
    metal, centers = feed_of(feed), np.array([-0.5, 0.1, 0.5])
    view = View(1.0, Skyline((0.0, 3.0, 2 * np.pi), (0.0, 0.3, 0.0)), 2.0)
    slide = Slide(dish, sphere_round(dish, body_of(metal), centers), body_of(metal), centers)
    each = [with_metal(dish, metal, center) for center in centers]
    assert slide.gains == approx([one.gains(0.0).mean() for one in each], rel=5e-4)
    assert 290 * slide.ground(view) == approx([290 * one.ground(view) for one in each], abs=0.02)


@pytest.mark.parametrize("feed", STEPPED)
def test_the_best_place_is_the_peak_between_the_steps(feed):
    station, (at_focus, best_step) = Station(feed, **DISH), STEPPED[feed]
    assert station.system_gt_db == approx(at_focus, abs=0.006)
    assert best_step - 0.006 < station.best_place_gt_db < best_step + 0.06
    there = station.replace(misplaced_wl=station.best_misplaced_wl)
    assert [there.system_gt_db, there.mouth_to_dish_mm] == [station.best_place_gt_db, station.best_mouth_to_dish_mm]
    assert there.best_misplaced_wl == station.best_misplaced_wl and "as good" in there.place_advice


@pytest.mark.parametrize(
    ("feed", "diameter_m", "f_over_d"),
    [("VE4MA", 2.4, 0.38), ("cantenna", 1.2, 0.4), ("VE4MA", 0.8, 0.3)],
    ids=["metal", "transparent", "too near for a slide"],
)
def test_no_place_is_better_and_it_must_be_held_as_closely_as_is_said(feed, diameter_m, f_over_d):
    station = Station(feed, **DISH | {"diameter_m": diameter_m, "f_over_d": f_over_d}, solver="wave")
    best_mm, within_mm = station.best_mouth_to_dish_mm, station.best_within_mm
    places = station.mouth_to_dish_mm + WAVELENGTH_MM * np.linspace(-0.48, 0.48, 25)
    assert solved_whole(feed, places, diameter_m, f_over_d).max() < station.best_place_gt_db + 0.003
    at_ends = solved_whole(feed, best_mm + np.array([-within_mm, within_mm]), diameter_m, f_over_d)
    assert station.best_place_gt_db - at_ends.min() == approx(0.1, abs=0.015)


@pytest.mark.parametrize("feed", NAMED_FEEDS)
def test_the_best_gt_does_not_jump_with_the_standing_wave(feed):
    """At the focus, the Chaparral's changes by 2 dB over these."""
    stations = [Station(feed, **DISH | {"f_over_d": each}) for each in (0.36, 0.365, 0.37, 0.375, 0.38)]
    assert abs(np.diff([each.best_place_gt_db for each in stations])).max() < 0.15


def test_the_worst_as_built_is_that_of_the_feed_solved_at_each_size_and_place():
    station = Station(choke(0.6), **DISH, place_error_mm=5)
    places = station.best_mouth_to_dish_mm + np.linspace(-5, 5, 5)
    worst = min(solved_whole(choke(0.6, size), places).min() for size in (0.98, 0.99, 1, 1.01, 1.02))
    assert station.safe_gt_db == approx(worst, abs=0.02)
    exact = station.replace(place_error_mm=0, size_error_percent=0)
    assert exact.safe_gt_db == approx(station.best_place_gt_db, abs=0.002)


def test_a_peak_beside_a_cliff_is_not_safe():
    on_the_edge = Station(choke(120.7 / WAVELENGTH_MM), **DISH)
    two_millimetres_less = solved_whole(choke(118.7 / WAVELENGTH_MM), on_the_edge.best_mouth_to_dish_mm)
    assert on_the_edge.safe_gt_db < two_millimetres_less < on_the_edge.best_place_gt_db - 1.5


def test_by_rays_the_best_place_is_the_focus():
    station = Station("cos^2", **DISH, solver="rays", misplaced_wl=0.3)
    assert [station.best_misplaced_wl, station.best_mouth_to_dish_mm] == [0, approx(2400 * 0.38)]
    deep = Station("cos^2", **DISH, solver="rays")
    lost_db = deep.gain_dbi - deep.replace(misplaced_wl=deep.best_within_mm / WAVELENGTH_MM).gain_dbi
    assert lost_db == approx(0.1, abs=0.003) and "Rays do not see" in deep.place_advice


def test_an_offset_dishs_feed_is_held_as_on_a_prime_focus_one_of_its_equivalent_f_over_d():
    offset = Station("cos^10", freq_mhz=10368, width_m=0.46, height_m=0.5, depth_m=0.043, t_receiver_k=60)
    twin = Station("cos^10", freq_mhz=10368, diameter_m=2, f_over_d=offset.equivalent_fd, t_receiver_k=60)
    assert offset.best_within_mm == approx(twin.best_within_mm, rel=0.02)
    with pytest.raises(x.InputError, match="Only a prime-focus dish"):
        offset.best_misplaced_wl  # noqa: B018


def test_many_searches_in_one_call_are_refused():
    with pytest.raises(x.InputError, match="from 1 to 100"):
        x.station_result("gt_low_db", DISH, "VE4MA", None, "t_receiver_k", np.linspace(20, 40, 101))
