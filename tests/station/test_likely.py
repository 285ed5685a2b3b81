"""The likely range: each tolerance against a sum by hand, how they add, and the published stations."""

import math
import re
from pathlib import Path

import pytest
from pytest import approx

import xlfeed as x
from tests.station import seeded
from xlfeed import Station
from xlfeed.station.inputs.tolerances import TOLERANCES

EXACT = dict.fromkeys(TOLERANCES, 0)
DISH = {"freq_mhz": 1296, "diameter_m": 3, "f_over_d": 0.38, "elevation_deg": 45, "noise_figure_db": 0.5}
WAVELENGTH_MM = 299_792.458 / 1296


def only(feed="VE4MA", **inputs):
    return Station(feed, **DISH | EXACT | inputs)


def ends(station):
    return [station.gt_low_db - station.system_gt_db, station.gt_high_db - station.system_gt_db]


def db(ratio):
    return 10 * math.log10(ratio)


def kelvin(figure_db):
    return 290 * (10 ** (figure_db / 10) - 1)


def test_with_no_tolerance_the_range_is_the_figure_as_typed():
    station = only()
    assert [*ends(station), station.sun_low_db, station.sun_high_db] == approx([0, 0, *[station.sun_y_db] * 2])


def test_doubts_add_in_quadrature_each_side_apart():
    station = only(gain_error_db=0.3, figure_error_db=0.2, surface_error_mm=4)
    antenna_k = station.t_antenna_k
    worse, better = (db((antenna_k + kelvin(0.5)) / (antenna_k + kelvin(each))) for each in (0.7, 0.3))
    ruze_db = db(math.exp(-((4 * math.pi * 4 / WAVELENGTH_MM) ** 2)))
    assert ends(station) == approx([-math.hypot(0.3, worse, ruze_db), math.hypot(0.3, better)])


def test_a_loss_that_is_always_there_shifts_the_range_and_does_not_widen_it():
    station = only(gain_error_db=0.3, extra_loss_db=0.2, extra_figure_db=0.1)
    shift_db = db(station.t_system_k / (station.t_antenna_k + kelvin(0.5 + 0.2 + 0.1)))  # Friis: the dB add
    assert ends(station) == approx([shift_db - 0.3, shift_db + 0.3])


def test_the_suns_doubts_scale_its_signal_and_leave_gt_alone():
    station = only(sun_error_db=0.4, reading_error_db=0.3)
    signal = 10 ** (station.sun_y_db / 10) - 1
    assert ends(station) == approx([0, 0])
    assert [station.sun_low_db, station.sun_high_db] == approx([db(1 + signal * 10**each) for each in (-0.05, 0.05)])


@pytest.mark.parametrize(
    ("tolerance", "typed", "tried"),
    [
        ({"place_error_mm": 9}, {}, [{"misplaced_wl": mm / WAVELENGTH_MM} for mm in (-9, -4.5, 4.5, 9)]),
        ({"place_error_mm": 20}, {"solver": "rays"}, [{"misplaced_wl": mm / WAVELENGTH_MM} for mm in (-20, 20)]),
        ({"surface_error_mm": 1}, {"rms_m": 0.004}, [{"rms_m": 0.003}, {"rms_m": 0.005}]),
        ({"ground_error_percent": 10}, {}, [{"ground_k": 261}, {"ground_k": 319}]),
        ({"galaxy_error_k": 50}, {}, [{"galaxy_k": 62}]),
        (
            {"water_error_percent": 50},
            {"freq_mhz": 24048, "diameter_m": 1.2},
            [{"water_g_m3": 3.75}, {"water_g_m3": 11.25}],
        ),
    ],
)
def test_a_doubt_costs_what_typing_it_would(tolerance, typed, tried):
    station = only(**tolerance, **typed)
    others = [station, *(station.replace(**each) for each in tried)]
    gt_db, sun_db = ([getattr(each, name) for each in others] for name in ("system_gt_db", "sun_y_db"))
    assert [station.gt_low_db, station.gt_high_db] == approx([min(gt_db), max(gt_db)], abs=0.002)
    assert [station.sun_low_db, station.sun_high_db] == approx([min(sun_db), max(sun_db)], abs=0.002)


@pytest.mark.parametrize("solver", ["wave", "rays"])
def test_a_size_error_costs_what_the_larger_and_smaller_feeds_give_with_their_mouths_in_the_same_place(solver):
    def built(size):
        feed = f"choke diameter={0.77 * size} length={1.5 * size} width={size / 2} depth={size / 2} setback={size / 10}"
        other = only(feed, solver=solver)
        return other.replace(misplaced_wl=(station.mouth_to_dish_mm - other.mouth_to_dish_mm) / WAVELENGTH_MM)

    station = only(size_error_percent=2, solver=solver)
    found = [built(size).system_gt_db for size in (0.98, 0.99, 1, 1.01, 1.02)]
    assert [station.gt_low_db, station.gt_high_db] == approx([min(found), max(found)], abs=0.02)


def test_more_spillover_is_more_ground_and_less_sky():
    station = only("cos^2", solver="rays", spill_error_percent=20)
    more_k = 0.2 * station.ground_noise_k * (1 - station.sky_used_k / 290)
    assert ends(station) == approx([db(station.t_system_k / (station.t_system_k + way * more_k)) for way in (1, -1)])


def test_struts_are_assumed_only_if_none_is_typed():
    station = only(extra_strut_mm=None)
    held = station.replace(struts=3, strut_width_m=0.02)
    assert [station.gt_low_db, held.gt_low_db] == approx([held.system_gt_db] * 2)
    assert held.replace(tolerance="extra_strut_mm").tolerance_assumed == "n/a"


@pytest.mark.parametrize("kind", ["wave", "rays", "offset", "direct"])
def test_every_station_has_a_range_and_its_costs_make_it(kind):
    for seed in range(4):
        feed, inputs = seeded.station(kind, seed)
        station = Station(feed, **inputs)
        lost = {name: station.replace(tolerance=name).gt_lost_db for name in TOLERANCES}
        shift_db = sum(lost.pop(name) for name in list(lost) if name.startswith("extra_"))
        assert station.gt_low_db == approx(station.system_gt_db - shift_db - math.hypot(*lost.values()))
        assert station.gt_low_db < station.gt_high_db
        assert isinstance(station.sun_y_db, str) or 0 <= station.sun_low_db < station.sun_high_db


def test_a_value_at_the_end_of_its_legal_range_still_has_a_range():
    station = Station("cos^4", **DISH | {"noise_figure_db": 40}, line_loss_db=40, water_g_m3=40, ground_k=1e6)
    assert station.gt_low_db < station.gt_high_db


def test_a_sun_that_is_not_modelled_has_no_range_and_no_verdict():
    station = Station("cos^20", antenna="direct", freq_mhz=30, t_receiver_k=300, sky_k=2e4, measured_sun_db=1)
    assert station.sun_low_db == "not available at this frequency" and "cannot be predicted" in station.verdict


def test_the_verdict_says_how_far_out_a_measurement_is_and_names_the_greatest_doubt_first():
    station = only(sun_error_db=1, gain_error_db=0.2, surface_error_mm=12)
    low, high = station.sun_low_db, station.sun_high_db
    assert station.verdict == ""
    assert "is within the likely range" in station.replace(measured_sun_db=low + 0.01).verdict
    below, above = (station.replace(measured_sun_db=each).verdict for each in (low - 0.5, high + 0.25))
    assert "0.50 dB below" in below and "first the dish's shape, then the day's solar flux" in below
    assert "0.25 dB above" in above and "first the day's solar flux" in above
    every = station.replace(measured_moon_db=0.1, measured_ground_db=1, hot_tilt_deg=120).verdict
    assert "Your Moon noise" in every and "Your ground noise of 1 dB" in every


def legon(width_m):
    """An offset dish of this width, with the shape of Legon's."""
    return {"width_m": width_m, "height_m": width_m * 0.5 / 0.46, "depth_m": width_m * 0.043 / 0.46}


WADE = {"freq_mhz": 2304, "diameter_m": 3.55, "f_over_d": 0.33, "noise_figure_db": 0.49, "f107_sfu": 117}
OE2IGL_10 = {"freq_mhz": 10368, **legon(0.82), "noise_figure_db": 0.69, "solar_flux_sfu": 318}
#: The manual's rows, in order: the feed, the inputs, the source and what was measured.
PUBLISHED = [
    ("Chaparral", WADE, "sun", 15.5),
    ("W2IMU 1.22", WADE, "sun", 14.7),
    ("W2IMU", OE2IGL_10, "sun", 7.45),
    ("W2IMU", OE2IGL_10, "moon", 0.315),
    ("W2IMU", {"freq_mhz": 24048, **legon(1.2), "noise_figure_db": 1.4}, "moon", 1.33),
    ("W2IMU", {"freq_mhz": 11000, **legon(0.9), "noise_figure_db": 0.65, "f107_sfu": 153}, "sun", 7),
]


def test_the_manual_reports_the_published_stations_as_they_come_out():
    page = (Path(__file__).parents[2] / "udf_docs/checks.md").read_text(encoding="utf-8")
    rows = re.findall(r"\| (?:Sun|Moon) ([\d.]+) \| ([\d.]+) \| ([\d.]+) to ([\d.]+) \| (\w+)", page)
    for (feed, inputs, source, measured_db), (measured, *figures, outcome) in zip(PUBLISHED, rows, strict=True):
        station = Station(feed, **inputs, elevation_deg=45, **{f"measured_{source}_db": measured_db})
        found = [getattr(station, f"{source}_{name}_db") for name in ("y", "low", "high")]
        assert [
            f"{each:.{len(shown.partition('.')[2])}f}" for each, shown in zip(found, figures, strict=True)
        ] == figures
        assert float(measured) == measured_db and (outcome == "Within") == ("is within" in station.verdict)
        assert x.Station(feed, **inputs).warnings == ()
