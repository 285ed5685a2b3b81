"""A station at a place and a time: its sky, its day, its transits and its month of the Moon."""

import datetime
import math
import pickle

import numpy as np
import pytest
from pytest import approx

import xlfeed as x
from tests.station import logs
from tests.station.logs import PLACE, dish, station

OFFSET = {"freq_mhz": 10368, "width_m": 2.4, "height_m": 2.6, "depth_m": 0.22}


def rows_of(table):
    headings, *rows = table
    return [dict(zip(headings, row, strict=True)) for row in rows]


def transits(of):
    return {row["Source"].partition(",")[0]: row for row in rows_of(of.table("transits"))}


def hours(clock):
    return int(clock[:2]) + int(clock[3:5]) / 60


def yagi(**inputs):
    return station("cos^20", **{"antenna": "direct", "freq_mhz": 144} | inputs)


def test_the_galaxy_comes_from_the_map_through_the_pattern_and_the_air():
    """The check values of DRIFT_TEMP, which were found with astropy."""
    place = {"latitude_deg": "38.43 N", "longitude_deg": "79.84 W", "azimuth_deg": 180, "elevation_deg": 80}
    horn = station("cos^40", antenna="direct", freq_mhz=408, utc="2024-08-20 02:00", **place)
    assert horn.galaxy_noise_k == approx(42.03 * 10 ** (-x.atmosphere_db(408, 10) / 10), rel=1e-3)
    assert horn.replace(radiation_eff=0.5).galaxy_noise_k == approx(horn.galaxy_noise_k / 2)
    line = horn.replace(freq_mhz=1420)
    assert line.hydrogen_k_km_s == approx(923.4 * 10 ** (-x.atmosphere_db(1420, 10) / 10), rel=1e-3)
    assert line.hydrogen_peak_k == approx(line.hydrogen_k_km_s / 50)
    assert horn.hydrogen_peak_k.startswith("not at this frequency")


@pytest.mark.parametrize("inputs", [logs.DISH, logs.DISH | {"solver": "wave"}, OFFSET | {"freq_mhz": 1296}])
def test_a_dish_sees_the_map_as_a_gaussian_of_its_width_does(inputs):
    """S7, on a broad part of the Galactic plane. What misses the main beam sees a colder sky."""
    where = {
        f"{term}_deg": x.sky_position("31.55, 60.55", PLACE["utc"], 52, -1.5, term) for term in ("azimuth", "elevation")
    }
    at_s7 = station("cos^8", **inputs, **where)
    assert 0.88 < at_s7.galaxy_noise_k / at_s7.sky_share / x.galaxy_temp(1296, 31.55, 60.55, at_s7.beam_deg) < 1


def test_left_blank_the_numbers_stand_and_a_typed_value_wins():
    placed = yagi(utc="2027-03-14 07:30")
    bare = placed.replace(latitude_deg=None, longitude_deg=None, utc=None)
    assert bare.sky_used_k == approx(x.sky_temp(144, 90 - logs.SUN_AT_NOON_DEG))
    assert placed.sky_used_k > 5 * bare.sky_used_k and bare.moon_deg == 0.52
    assert placed.replace(galaxy_k=12).sky_used_k == bare.sky_used_k  # though that is its default
    assert placed.replace(sky_k=300).sky_used_k == 300
    typed = placed.replace(moon_deg=0.52, moon_age_days=15, observed_year=2016, freq_mhz=10368)
    assert [typed.moon_jy, typed.cas_a_jy] == approx(
        [x.source_flux_jy(each, 10368, 2016, 0.52, 15) for each in ("Moon", "Cas A")]
    )


def test_the_moon_and_the_year_follow_the_date():
    """The solar eclipse of 2 August 2027 and the lunar one of 28 August 2026 are a new Moon and a full one."""
    now = dish()
    assert now.moon_distance_km == approx(368_910, abs=50) and now.observed_year == approx(2027.2, abs=0.005)
    assert now.cas_a_jy == approx(x.source_flux_jy("Cas A", 1296, 2027.2), rel=1e-4)
    assert now.replace(utc="2026-08-28 04:18").moon_age_days == approx(29.53 / 2, abs=0.01)
    assert now.replace(utc="2027-08-02 10:15").moon_age_days == approx(0.007, abs=0.005)
    assert now.utc == datetime.datetime(2027, 3, 14, 15, 30, tzinfo=datetime.timezone.utc)
    assert pickle.loads(pickle.dumps(now)).system_gt_db == now.replace(utc=now.utc).system_gt_db


def test_half_a_place_is_pointed_out_and_a_place_needs_an_azimuth():
    half = dish(longitude_deg=None)
    assert "latitude_deg is not used, since longitude_deg is blank." in half.warnings
    assert dish().warnings == ()
    with pytest.raises(x.InputError, match="azimuth_deg is not given"):
        _ = dish(azimuth_deg=None).system_gt_db
    assert dish(azimuth_deg=None, elevation_deg=90).sky_used_k == approx(dish(elevation_deg=90).sky_used_k)
    with pytest.raises(x.InputError, match="longitude_deg is not given"):
        half.table("day")


def test_ve7bqhs_ground_stays_and_the_map_takes_the_place_of_his_sky():
    rural = yagi(surroundings="rural")
    assert [rural.ground_used_k, rural.sky_used_k] == [1600, yagi().sky_used_k]


def test_what_the_maps_cannot_serve_says_so():
    assert any("under 2°" in each for each in dish(diameter_m=10).warnings)
    assert "30 % high" in yagi().day_note and "extrapolated" in dish(freq_mhz=2304).day_note
    assert "left out" in dish().day_note and "drift of 0.2 %" in dish(gain_drift_percent=0.2).day_note
    with pytest.raises(x.InputError, match="from 50 to"):
        yagi(freq_mhz=28, sky_k=30_000).table("day")


def test_an_unresolved_beam_keeps_all_its_power():
    """At the north Galactic pole the sky is even, so any beam sees the same."""
    where = {f"{t}_deg": x.sky_position("192.86, 27.13", "2027-03-14", 52, -1.5, t) for t in ("azimuth", "elevation")}
    narrow = dish(freq_mhz=408, diameter_m=100, utc="2027-03-14", **where)
    assert narrow.galaxy_used_k == approx(x.galaxy_temp(408, 192.86, 27.13, 3), rel=0.05)


@pytest.mark.parametrize(
    "inputs", [logs.DISH, logs.DISH | {"solver": "wave"}, OFFSET, logs.DISH | {"freq_mhz": 47088, "rms_m": 0.0003}]
)
def test_the_days_curve_holds_the_suns_whole_transit_however_narrow_the_beam(inputs):
    """Its peak is the budget's Sun noise, which comes from other sums."""
    at_noon = station("cos^8", **inputs, utc="2027-03-14 12:15")
    hour, system_k = np.array(at_noon.table("day")[1:])[:, :2].T
    assert len(hour) == 481 and (np.diff(hour) > 0).all() and hour[[0, -1]].tolist() == [0, 24]
    assert 10 * math.log10(system_k.max() / at_noon.t_system_k) == approx(at_noon.sun_y_db, abs=0.05)
    above_half = hour[system_k - system_k.min() > np.ptp(system_k) / 2]
    assert len(above_half) >= 5 and above_half.mean() == approx(
        logs.SUN_NOON_S / 3600, abs=0.01 * at_noon.beam_deg + 0.002
    )


def test_a_beam_of_a_tenth_of_a_degree_misses_no_source():
    big = dish(diameter_m=25, freq_mhz=8400)
    cyg_a = transits(big)["Cyg A"]
    there = big.replace(azimuth_deg=cyg_a["Azimuth (deg)"], elevation_deg=cyg_a["Elevation (deg)"])
    rise_k = max(row[3] for row in there.table("day")[1:])
    assert rise_k == approx(there.t_system_k * (10 ** (there.cyg_a_y_db / 10) - 1), rel=0.02)


def test_total_power_takes_in_the_hydrogen_that_is_in_its_band():
    def swing(**inputs):
        return np.ptp(np.array(dish(galaxy_k=12, elevation_deg=45, **inputs).table("day")[1:]), axis=0)

    _, _, _, total_k, area, peak_k = swing(freq_mhz=1420.4, bandwidth_mhz=2)
    assert total_k == approx(area * 4.738 / 2000, rel=0.01) and peak_k == approx(area / 50)
    assert swing(freq_mhz=1415, bandwidth_mhz=2)[3] < 0.05 * total_k


def test_the_noise_is_the_radiometers_with_the_gains_drift():
    line = dish(freq_mhz=1420.4, bandwidth_mhz=2, time_s=50, gain_drift_percent=0.03)
    assert line.day_noise_k == approx(line.t_system_k * math.hypot(1e-4, 3e-4))
    assert line.line_noise_level_k == approx(line.t_system_k / math.sqrt(50 * 4738 * 50))


def test_transits_follow_spherical_astronomy():
    found = transits(dish(utc_offset_h=-5))
    for name, dec_deg, ra_h in (("Tau A", 22.03, 5.603), ("Vir A", 12.24, 12.537), ("Galactic centre", -28.95, 17.789)):
        row = found[name]  # places of date. Sidereal time at 00:00 UTC is 11.424 h.
        half_h = math.degrees(math.acos(-math.tan(math.radians(52)) * math.tan(math.radians(dec_deg)))) / 15.041
        transit_h = (ra_h - 11.424 + 0.1) % 24 / 1.00274
        rises, sets = map(hours, row["Clear of the skyline (UTC)"].split("–"))
        expected = [(transit_h + each * half_h) % 24 for each in (-1, 0, 1)]
        assert [rises, hours(row["Transit (UTC)"]), sets] == approx(expected, abs=0.02)
        assert [row["Azimuth (deg)"], row["Elevation (deg)"]] == approx([180, 38 + dec_deg], abs=0.02)
        assert hours(row["Transit, local"]) == approx((hours(row["Transit (UTC)"]) - 5) % 24)
    assert [found["Cas A"][each] for each in ("Clear of the skyline (UTC)", "Azimuth (deg)")] == ["all day", 0]
    south = transits(dish(latitude_deg="35 S"))
    assert south["Cas A"]["Will I see it?"] == "Out of reach: it never clears your skyline."
    assert south["Sun"]["Azimuth (deg)"] == 0 and south["Galactic plane"]["Source"].endswith("l = 0°")


def test_a_tree_hides_a_transit():
    sun = transits(dish(skyline=[[0, 0], [170, 0], [170.01, 50], [200, 50], [200.01, 0]]))["Sun"]
    assert sun["Clear of the skyline (UTC)"].count("–") == 2 and "transit is hidden" in sun["Will I see it?"]
    assert sun["Azimuth (deg)"] == approx(170, abs=0.4)


def test_the_averaging_time_and_the_verdict():
    small = dish(diameter_m=1.5, bandwidth_mhz=0.01)
    vir_a = transits(small)["Vir A"]
    there = small.replace(utc=f"2027-03-14 {vir_a['Transit (UTC)']}", elevation_deg=vir_a["Elevation (deg)"])
    assert vir_a["Rise (dB)"] == approx(there.vir_a_y_db, rel=0.01)
    signal = there.vir_a_seen_jy / there.system_sefd_jy  # its own, without the sky round it
    assert vir_a["Average for (s)"] == approx(25 / signal**2 / 1e4, rel=1e-3)
    plane = transits(small)["Galactic plane"]  # whose rise is all its own
    assert plane["Average for (s)"] == approx(25 / (10 ** (plane["Rise (dB)"] / 10) - 1) ** 2 / 1e4)

    def verdict(**inputs):
        return transits(small.replace(**inputs))["Vir A"]["Will I see it?"]

    assert verdict(bandwidth_mhz=2).startswith("Yes, if your gain holds to")
    assert verdict(bandwidth_mhz=0.001).startswith("Only by tracking it")
    assert verdict(bandwidth_mhz=1e-4).startswith("Out of reach: it needs more averaging")
    assert verdict(bandwidth_mhz=2, gain_drift_percent=0.1).startswith(
        "Out of reach: it is lost in the receiver's gain"
    )
    assert "extrapolated" in transits(yagi())["Cas A"]["Will I see it?"]
    assert "estimate" in transits(dish(freq_mhz=1420))["Hydrogen line"]["Will I see it?"]


@pytest.mark.parametrize("freq_mhz", [1296, 10368, 24048])
def test_a_stations_echo_has_its_real_beam_both_ways_the_air_and_the_moons_noise(freq_mhz):
    moon, radius_deg = dish(freq_mhz=freq_mhz, power_w=50), math.degrees(1738 / 368_910)
    rings = radius_deg * np.sqrt((np.arange(400) + 0.5) / 400)  # each stands for the same area
    two_way_db = 10 * math.log10((10 ** (x.dish_gain_bessel("cos^4", 0.45, 3, freq_mhz, rings) / 5)).mean())
    loss_db = 295.24 + 20 * math.log10(freq_mhz / 24048) + 40 * math.log10(368_910 / 356_400) + 2 * moon.air_loss_db
    noise_dbw = 10 * math.log10(1.380649e-23 * (moon.t_system_k + moon.moon_k) * 2500)
    assert moon.own_echo_db == approx(10 * math.log10(50) + two_way_db - loss_db - noise_dbw, abs=0.02)
    assert moon.replace(skyline=60).own_echo_db == "hidden by the skyline"


def test_a_month_of_the_moon():
    """At 144 MHz the Moon passes the Galactic centre on 29 March 2027, and the Sun on 6 or 7 April."""
    month = rows_of(yagi(power_w=500, moon_deg=0.5).table("moon"))
    assert len(month) == 30 and len({row["Date (UTC)"] for row in month}) == 30
    for row in month[::7]:
        when = f"{row['Date (UTC)']} {row['Transit (UTC)']}"
        assert row["Elevation (deg)"] == approx(x.sky_position("Moon", when, 52, -1.5), abs=0.01)
        assert row["Distance (km)"] == approx(x.sky_position("Moon", when, 52, -1.5, "distance_km"), abs=5)
        gt_db = 10 * math.log10(42 / row["System, on the Moon (K)"])
        echo_db = x.echo_snr_db(500, 10 * math.log10(42), gt_db, 144, row["Distance (km)"])
        assert row["Own echo (dB)"] == approx(echo_db, abs=0.1)
    assert min(month, key=lambda row: row["Own echo (dB)"])["Date (UTC)"] in ("2027-03-29", "2027-03-30")
    best_db = max(row["Own echo (dB)"] for row in month)
    assert [row["Remark"].startswith("Best") for row in month] == [
        row["Own echo (dB)"] >= best_db - 0.5 for row in month
    ]
    near_sun = [row["Date (UTC)"] for row in month if "Near the Sun" in row["Remark"]]
    assert "2027-04-06" in near_sun and len(near_sun) < 6


def test_far_north_the_moon_stays_down_for_days():
    month = rows_of(yagi(latitude_deg=70, power_w=500).table("moon"))
    down = [row for row in month if row["Clear of the skyline (UTC)"] == "never"]
    assert 4 < len(down) < 10 and all(row["Own echo (dB)"] == "" and row["Elevation (deg)"] < 0 for row in down)
