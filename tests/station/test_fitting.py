"""SIMULATED logs with known values, which a fit must recover, and logs with no transit, which it must refuse."""

import math
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import xlfeed as x
from tests.station.logs import DISH, MARCH_14, PLACE, RECEIVER, SUN_AT_NOON_DEG, dish, station, sun_transit

LINEAR = {"log_unit": "linear"}
FAULTS = Path(__file__).parents[1] / "data/faults/more"
STATIONS = {
    "dish": (dish, 5.6, (10.25, 14.25)),
    "full wave": (lambda: dish(solver="wave", diameter_m=2), 7.5, (9, 15)),
    "narrow": (lambda: dish(freq_mhz=10368, diameter_m=1.5), 1.5, (11.9, 12.6)),
    "horn": (lambda: station("cos^60", antenna="direct", freq_mhz=2304), 16, (8.5, 16)),
}


@pytest.mark.parametrize(("rise_db", "late_s", "drift"), [(3, 0, 0), (10, 100, 0.05), (19, -150, -0.02)])
@pytest.mark.parametrize("kind", STATIONS)
def test_a_sun_transit_gives_its_rise_width_and_pointing(kind, rise_db, late_s, drift):
    make, beam_deg, hours = STATIONS[kind]
    fit = make().replace(log=sun_transit(make(), rise_db, beam_deg, late_s, hours, drift=drift), **LINEAR)
    assert fit.log_sun_db == approx(rise_db, abs=0.1) and fit.log_beam_deg == approx(beam_deg, rel=0.03)
    assert fit.log_pointing_deg == approx(late_s / 240, abs=0.01 * beam_deg)
    assert fit.log_late_s == approx(late_s, abs=0.02 * beam_deg * 240)


def test_the_rise_serves_as_the_measured_sun_noise_unless_that_is_typed():
    fit = dish(log=sun_transit(dish(), 9, 5.6), **LINEAR)
    typed = dish(measured_sun_db=fit.log_sun_db)
    assert [fit.measured_sun_db, fit.sun_gt_db, fit.verdict] == [fit.log_sun_db, typed.sun_gt_db, typed.verdict]
    assert fit.warnings == () and dish().log_scale is None
    both = fit.replace(measured_sun_db=8)
    assert both.sun_gt_db == dish(measured_sun_db=8).sun_gt_db and "measured_sun_db is typed" in both.warnings[0]


def test_at_vhf_the_rise_is_taken_from_cold_sky_whatever_time_is_typed():
    """At 07:30 the Galactic plane is in this beam. The log's rise of 5 dB is over the warmer sky round the Sun."""
    array = station("cos^100", antenna="direct", freq_mhz=144, utc="2027-03-14 07:30")
    fit = array.replace(log=sun_transit(array, 5, 13.5, hours=(9.5, 15)), **LINEAR)
    at_noon = fit.replace(utc="2027-03-14 12:15")
    warmer_db = 10 * math.log10(at_noon.t_system_k / at_noon.cold_system_k)
    assert warmer_db > 0.5 and fit.measured_sun_db == approx(fit.log_sun_db + warmer_db, abs=0.05)
    assert fit.sun_gt_db == approx(at_noon.sun_gt_db, abs=0.01)


@pytest.mark.parametrize("kind", STATIONS)
@pytest.mark.parametrize(("rise_db", "ceiling_db"), [(5.4, 3.7), (12, 11), (19, 10), (3, 2.5)])
def test_an_overloaded_receiver_gives_a_warning_and_no_sun_noise(kind, rise_db, ceiling_db):
    make, beam_deg, hours = STATIONS[kind]
    log = np.array(sun_transit(make(), rise_db, beam_deg, hours=hours, noise=0))
    noise = 1 + 0.01 * np.random.default_rng(5).standard_normal(len(log))
    log[:, 1] = np.minimum(log[:, 1], 3e-6 * 10 ** (ceiling_db / 10)) * noise
    fit = make().replace(log=log, **LINEAR)
    found = dict(fit.table("fit"))
    assert (
        "overload" in fit.log_report and [fit.measured_sun_db, found["log_sun_db"], found["log_beam_deg"]] == [None] * 3
    )


def test_a_television_dishs_log_that_reads_3_7_db_for_5_4_is_overloaded():
    dish = {"width_m": 0.8, "height_m": 0.88, "depth_m": 0.075, "freq_mhz": 11000, "noise_figure_db": 1}
    place = {"latitude_deg": -33.9, "longitude_deg": 151.2, "elevation_deg": 37.3, "azimuth_deg": 0}
    fit = x.Station("W2IMU", **dish, **place, utc="2027-05-15", log=FAULTS / "47-clipped-a.csv")
    assert any("overload" in warning for warning in fit.warnings) and fit.sun_gt_db is None


@pytest.mark.parametrize("aside_deg", [0, 2])
@pytest.mark.parametrize("times", [0.3, 0.5, 0.8, 1.35, 2, 3])
def test_a_beam_that_is_far_from_the_predicted_one_always_draws_a_warning(times, aside_deg):
    log = sun_transit(dish(), 9, times * dish().beam_deg, hours=(7, 17.5), rows=2000)
    fit = dish(log=log, elevation_deg=SUN_AT_NOON_DEG + aside_deg, **LINEAR)
    assert any(f"against {dish().beam_deg:.3g}° predicted" in each for each in fit.warnings), fit.warnings


def test_a_beam_that_is_typed_beside_the_sun_gives_no_sun_noise():
    beside = dish(log=sun_transit(dish(), 9, 5.6), elevation_deg=SUN_AT_NOON_DEG + 2, **LINEAR)
    assert beside.log_sun_db == approx(9, abs=0.1) and beside.sun_gt_db is None
    assert "misses the Sun by 2°" in beside.warnings[0] and "azimuth 180.0" in beside.warnings[0]
    with pytest.raises(x.InputError, match=r"holds no transit.* misses the Sun by 9°"):
        _ = beside.replace(elevation_deg=SUN_AT_NOON_DEG + 9, freq_mhz=10368).log_scale


@pytest.mark.parametrize(
    ("log", "cause"),
    [
        (sun_transit(dish(), 9, 5.6, hours=(12.0, 12.5)), "whole transit"),
        ([[utc, power - 3e-6] for utc, power in sun_transit(dish(), 9, 5.6)], "not all above zero"),
    ],
)
def test_a_transit_with_no_cold_sky_gives_its_timing_but_no_rise(log, cause):
    fit = dish(log=log, **LINEAR)
    assert fit.log_late_s == approx(0, abs=20) and fit.log_sun_db is None and cause in fit.log_report


def test_a_clock_that_is_an_hour_out_is_found_and_pointed_out():
    fit = dish(log=sun_transit(dish(), 9, 5.6, late_s=3600, hours=(11, 15)), **LINEAR)
    assert fit.log_late_s == approx(3600, abs=15) and "time zone" in fit.warnings[0]


def test_bursts_of_interference_are_not_taken_for_the_sun():
    log = np.array(sun_transit(dish(), 9, 5.6, rows=5000))
    log[7::101, 1] *= 30
    assert dish(log=log, **LINEAR).log_sun_db == approx(9, abs=0.1)


@pytest.mark.parametrize(
    ("term", "holds", "freq_mhz"), [("total", "total power", 408), ("hydrogen", "hydrogen line", 1420)]
)
def test_a_days_log_gives_its_scale_offset_and_timing(term, holds, freq_mhz):
    """DRIFT_TEMP leaves out the air, which takes under 1 %, and all that is steady."""
    utc = MARCH_14 + np.linspace(0.7, 1.7, 1440)
    sky = x.drift_temp("cos^30", freq_mhz, utc - 400 / 86400, 52, -1.5, 180, 80, term)
    power = 7 * sky + 9000 + 0.3 * sky.std() * np.random.default_rng(2).standard_normal(len(utc))
    horn = station("cos^30", antenna="direct", freq_mhz=freq_mhz, elevation_deg=80)
    fit = horn.replace(log=np.c_[utc, power], log_holds=holds, **LINEAR)
    steady_k = horn.t_system_k - horn.galaxy_noise_k if term == "total" else 0
    assert fit.log_scale == approx(7, rel=0.015) and fit.log_offset == approx(9000 - 7 * steady_k, rel=0.003)
    assert fit.log_late_s == approx(400, abs=30) and fit.log_sun_db is None
    _, measured, predicted = np.array(fit.table("log")[1:]).T
    assert (measured - predicted).std() < 0.05 * predicted.std()


def test_a_faint_source_is_found_in_a_noisy_log():
    """Cas A, whose transit is as high as the noise in one reading."""
    big = dish(freq_mhz=5760, elevation_deg=83.04, azimuth_deg=0)
    hours = np.linspace(11, 13, 3000)
    off_deg = (hours - 12.056) * 15.04 * math.cos(math.radians(58.96))
    signal = 10 ** (big.cas_a_y_db / 10) - 1
    power = 1 + signal * (
        0.5 ** np.minimum((2 * off_deg / big.beam_deg) ** 2, 99) + np.random.default_rng(3).standard_normal(3000)
    )
    fit = big.replace(log=np.c_[MARCH_14 + hours / 24, power], **LINEAR)
    assert fit.log_scale == approx(1 / big.t_system_k, rel=0.25) and abs(fit.log_late_s) < 90


@pytest.mark.parametrize("hours", [(0, 24), (10, 14), (11.5, 13), (2, 10)])
@pytest.mark.parametrize("kind", ["dish", "narrow", "horn"])
def test_a_log_that_holds_no_transit_is_refused(kind, hours):
    random, through = np.random.default_rng(4), np.linspace(0, 1, 2000)
    noise = 1 + 0.003 * random.standard_normal(len(through))
    wandering = 0.001 * np.cumsum(random.standard_normal(len(through)))
    for power in (1 + 0 * through, noise, noise + 0.1 * through, noise + 0.1 * np.exp(-5 * through), noise + wandering):
        fit = STATIONS[kind][0]().replace(log=np.c_[MARCH_14 + np.interp(through, [0, 1], hours) / 24, power], **LINEAR)
        with pytest.raises(x.InputError, match="holds no transit"):
            _ = fit.log_scale
        assert fit.sun_gt_db is None and "holds no transit" in fit.warnings[0] and fit.table("fit")[1][1] is None


def test_a_dip_is_no_transit_and_a_coarse_log_says_so():
    dip = [[utc, 1e-9 / power] for utc, power in sun_transit(dish(), 9, 5.6)]
    for log, cause in ((dip, "holds no transit"), (sun_transit(dish(), 9, 5.6, rows=14), "too far apart")):
        with pytest.raises(x.InputError, match=cause):
            _ = dish(log=log, **LINEAR).log_sun_db


@pytest.mark.parametrize("spoilt", [{"measured_sun_db": "loud"}, {"log": sun_transit(dish(), 9, 5.6)}])
def test_a_bad_sun_measurement_leaves_the_moons_alone(spoilt):
    """The log does not say whether it is in dB."""
    inputs = DISH | PLACE | RECEIVER | {"azimuth_deg": 180, "measured_moon_db": 0.1}
    assert x.station_result("moon_gt_db", inputs | spoilt, "cos^4") == x.station_result("moon_gt_db", inputs, "cos^4")
    with pytest.raises(x.InputError, match=r"measured_sun_db|dB or linear"):
        x.station_result("sun_gt_db", inputs | spoilt, "cos^4")
