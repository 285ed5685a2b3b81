"""What physics demands of any station, whatever else is typed. XLFEED_STATIONS=10 tries ten times as many."""

import os
import random
from itertools import pairwise

import pytest
from pytest import approx

import xlfeed as x
from tests.station import seeded
from xlfeed import Station
from xlfeed.books import BOOKS
from xlfeed.jobs.filling import make
from xlfeed.physics.methods import METHODS
from xlfeed.station.results import RESULTS

SEEDS = range(4 * int(os.environ.get("XLFEED_STATIONS", 1)))
KINDS = ("wave", "rays", "offset", "direct", "yagi")
DISHES = ("wave", "rays", "offset")
RISES = ("sun_y_db", "moon_y_db", "cyg_a_y_db", "ground_rise_db")
FIGURES = ("gain_dbi", "system_gt_db", "gt_low_db", "gt_high_db", "sun_low_db", "own_echo_db", *RISES)


def whole(kind, seed, **changes):
    feed, inputs = seeded.whole_station(kind, seed)
    return Station(**{"feed": feed} | inputs | changes)


def figures(station, names=FIGURES):
    return {name: getattr(station, name) for name in names}


def each(*kinds):
    return pytest.mark.parametrize(("kind", "seed"), [(kind, seed) for kind in kinds or KINDS for seed in SEEDS])


@each()
def test_the_budget_adds_up_and_no_share_is_impossible(kind, seed):
    for elevation_deg in (0, 7, 90):
        station = whole(kind, seed, elevation_deg=elevation_deg)
        assert -1e-9 <= station.sky_share <= 1 + 1e-9 and station.scatter_k >= -1e-9 and 0 < station.overall <= 1.02
        coldest, hottest = (pick(station.sky_used_k, station.ground_used_k, 290) for pick in (min, max))
        assert coldest - 1e-6 <= station.t_antenna_k <= hottest + 1e-6
        assert station.gt_low_db <= station.gt_high_db


@each()
def test_inside_a_closed_room_an_antenna_is_at_its_temperature(kind, seed):
    assert whole(kind, seed, skyline=90, elevation_deg=50, ground_k=290).t_antenna_k == approx(290, abs=0.01)
    assert whole(kind, seed, sky_k=290, ground_k=290).t_antenna_k == approx(290, abs=1e-6)


@each()
def test_results_are_continuous_in_each_input(kind, seed):
    """The beam is clear of the trees. Behind them a source is hidden at once, as a real one is."""
    station = whole(kind, seed)
    _, inputs = seeded.whole_station(kind, seed)
    before = figures(station)
    for name, value in inputs.items():
        if isinstance(value, float):
            assert figures(station.replace(**{name: value * (1 + 1e-5)})) == approx(before, abs=0.005), name


@each()
def test_noise_has_no_step_at_the_skyline_the_horizon_or_the_zenith(kind, seed):
    for skyline, elevations in ((20, (19.9999, 20, 20.0001)), (0, (0, 0.0001)), (None, (89.9999, 90))):
        station = whole(kind, seed, **{"skyline": skyline} if skyline is not None else {})
        shares = [station.replace(elevation_deg=elevation).sky_share for elevation in elevations]
        assert max(shares) - min(shares) < 0.001, skyline


@each()
def test_more_loss_or_a_noisier_receiver_never_helps(kind, seed):
    station = whole(kind, seed, radiation_eff=0.95)
    worse = [{"radiation_eff": 0.8}, {"line_loss_db": 1}, {"noise_figure_db": 3.5}]
    if kind in DISHES:
        station = station.replace(leakage=0.02, rms_m=0.01 * 300 / station.freq_mhz)
        worse += [{"leakage": 0.1}, {"rms_m": 3 * station.rms_m}]
    for change in worse:
        for elevation_deg in (3, station.elevation_deg):
            before = station.replace(elevation_deg=elevation_deg)
            assert before.replace(**change).system_gt_db < before.system_gt_db, change
        assert station.replace(**change).own_echo_db < station.own_echo_db, change


@each("wave", "rays")
def test_a_wider_shadow_or_thicker_struts_never_help(kind, seed):
    station = whole(kind, seed, struts=3, strut_foot_m=None, strut_top_m=None, sky_k=5)
    station = station.replace(strut_width_m=station.diameter_m / 200)
    for change in ({"blockage_m": 1.3 * station.shadow_m or 0.1 * station.diameter_m}, {"struts": 4}):
        assert station.replace(**change).system_gt_db < station.system_gt_db, change


@each()
def test_higher_trees_never_hide_less(kind, seed):
    draw = random.Random(seed)
    trees = [[azimuth, draw.uniform(0, 30)] for azimuth in range(0, 360, 40)]
    station = whole(kind, seed, elevation_deg=draw.uniform(10, 40))
    shares = [
        station.replace(skyline=[[azimuth, height + more] for azimuth, height in trees]).sky_share
        for more in (0, 2, 5, 10, 20, 40, 59)
    ]
    assert all(higher <= lower + 1e-6 for lower, higher in pairwise(shares))


@each()
def test_an_input_that_should_not_matter_does_not(kind, seed):
    station = whole(kind, seed)
    before = figures(station)
    aside = {"bandwidth_mhz": 0.02, "time_s": 77, "utc_offset_h": 3, "measured_sun_db": 4, "gain_drift_percent": 1}
    assert figures(station.replace(**aside)) == before
    turned = [[azimuth + 50, elevation] for azimuth, elevation in station.skyline]
    anywhere = station.replace(utc=None, observed_year=2027)
    same = figures(anywhere.replace(skyline=turned, azimuth_deg=(station.azimuth_deg + 50) % 360))
    assert same == approx(figures(anywhere), abs=1e-4)


@each()
def test_no_rise_depends_on_what_the_typed_azimuth_happens_to_see(kind, seed):
    station = whole(kind, seed, skyline=None)
    names = (*RISES, "sun_low_db", "sun_high_db", "own_echo_db", "cold_gt_db")
    assert figures(station.replace(azimuth_deg=(station.azimuth_deg + 111) % 360), names) == approx(
        figures(station, names), abs=1e-6
    )


@each("wave", "rays", "offset")
def test_twice_the_size_at_half_the_frequency_is_the_same_antenna(kind, seed):
    feed, inputs = seeded.whole_station(kind, seed)
    larger = {name: 2 * value for name, value in inputs.items() if name.endswith("_m") and name != "altitude_m"}
    station = Station(feed, **inputs | {"ground_k": 290, "sky_k": 5})
    names = ("gain_dbi", "beam_deg", "ground_noise_k")
    twin = station.replace(freq_mhz=station.freq_mhz / 2, **larger)
    assert figures(twin, names) == approx(figures(station, names), rel=1e-6)


@each()
def test_a_measurement_that_equals_the_prediction_gives_the_prediction_back(kind, seed):
    station = whole(kind, seed)
    measured = station.replace(measured_ground_db=station.ground_rise_db if station.ground_rise_db > 0.01 else None)
    assert measured.measured_tsys_k in (None, approx(station.cold_system_k))
    if not isinstance(station.sun_y_db, str):
        measured = measured.replace(measured_sun_db=station.sun_y_db)
        assert [measured.sun_gt_db, measured.if_gain_eff] == approx([station.cold_gt_db, station.overall])
    assert measured.measurement_doubt == ""


@each()
def test_a_source_on_the_sheet_day_has_the_rise_that_its_drift_scan_shows(kind, seed):
    """The table takes the antenna's gain and a disc's share, and the scan its tabulated beam on the turning sky."""
    station = whole(kind, seed, skyline=None, sky_k=None, galaxy_k=None)
    _, sun, *_ = station.table("transits")
    pointed = station.replace(azimuth_deg=sun[5], elevation_deg=sun[6], utc=f"{station.utc:%Y-%m-%d} {sun[2]}")
    assert pointed.sun_y_db == approx(sun[7], abs=0.002)
    hottest_k = max(row[1] for row in pointed.table("day")[1:])
    if sun[7] > 3 and station.freq_mhz > 1500:  # the Sun is then the brightest, and there is no hydrogen line
        assert hottest_k / pointed.cold_system_k == approx(10 ** (sun[7] / 10), rel=0.03)


@each("rays")
def test_a_function_that_knows_the_dish_agrees_with_the_station(kind, seed):
    feed, inputs = seeded.station(kind, seed)
    dish = inputs["f_over_d"], inputs["diameter_m"], inputs["freq_mhz"]
    table = x.read_pattern(feed)
    for tilt_deg in (inputs["tilt_deg"], 89.5, 90):
        plain = dict(zip(("f_over_d", "diameter_m", "freq_mhz"), dish, strict=True))
        station = Station(table, **plain, solver="rays", t_receiver_k=40, sky_k=6, leakage=0.01, tilt_deg=tilt_deg)
        assert x.dish_gt(table, *dish, 40, tilt_deg, 6, 0.01) == approx(station.system_gt_db)
        assert x.skirt_gt(table, *dish, 40, 0, 0.01, tilt_deg, 6, 0.01) == approx(station.system_gt_db)


@pytest.mark.parametrize(("kind", "seed"), [(kind, seed) for kind in KINDS for seed in SEEDS[1::4]])
def test_a_figure_is_the_same_on_every_sheet_that_shows_it(kind, seed):
    feed, inputs = seeded.whole_station(kind, seed)
    inputs |= {"elevation_deg": 30, "azimuth_deg": 150, "gain_drift_percent": 0.1}
    inputs |= {"misplaced_wl": 0.125} if "diameter_m" in inputs else {}
    station, found = Station(feed, **inputs), make(BOOKS["StationCheck"], feed, inputs)[1].results
    names = (name for name in RESULTS.keys() & found.keys() if isinstance(found[name], float))
    for name in (name for name in names if not name.endswith(("_lost_db", "_gained_db"))):
        assert found[name] == approx(float(getattr(station, name)), rel=1e-6), name
    _, _, *at_30 = next(row for row in found["elevation_table"] if row[0] == 30)
    assert at_30[:4] == approx([station.sky_used_k, station.ground_noise_k, station.t_antenna_k, station.system_gt_db])
    assert found["noise_map"][4][5] == approx(station.spill_and_mesh_k)
    assert found["source_table"][0][3] == approx(station.sun_y_db)
    assert found["transit_table"][0][7] == approx(station.table("transits")[1][7])
    if station.antenna == "dish":
        slid = next(row for row in found["slide_table"] if row[0] == 0.125)
        assert [slid[4], slid[6]] == approx([station.system_gt_db, station.ray_gt_db])


@each("offset")
def test_an_offset_dish_with_no_offset_is_a_prime_focus_one(kind, seed):
    offset = whole(kind, seed, feed="cos^8", aim_deg=None)
    offset = offset.replace(height_m=offset.width_m)
    sizes = {"diameter_m": offset.width_m, "depth_m": offset.depth_m, "width_m": None, "height_m": None, "arm": None}
    for elevation_deg in (offset.elevation_deg, 10, 0):
        one = offset.replace(elevation_deg=elevation_deg)
        names = ("gain_dbi", "beam_deg", "sky_share", "system_gt_db", *RISES)
        assert figures(one.replace(antenna="dish", solver="rays", **sizes), names) == approx(
            figures(one, names), abs=0.01
        )


@each("rays")
def test_the_four_methods_agree_near_the_skyline(kind, seed):
    """East's tilt rule is rough for the spillover, which is little of the noise there."""
    station = whole(kind, seed, feed="cos^3", f_over_d=0.35, skyline=15, misplaced_wl=None)
    for elevation_deg in (5, 15, 15.3):
        shares = [station.replace(elevation_deg=elevation_deg, method=each).sky_share for each in METHODS]
        assert min(shares) >= -1e-9 and max(shares) - min(shares) < 0.03
