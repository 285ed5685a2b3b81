"""A rise is from cold sky to a source, with what lies behind that source, wherever the beam is typed to point."""

import math

import pytest
from pytest import approx

import xlfeed as x
from xlfeed import Station

DISH = {"freq_mhz": 432, "diameter_m": 6, "f_over_d": 0.4, "t_receiver_k": 30, "elevation_deg": 45, "f107_sfu": 117}
MORE = {"azimuth_deg": 180, "ground_k": 290, "bandwidth_mhz": 1, "time_s": 1, "power_w": 500}
#: At this midnight the beam lies near the Galactic centre.
PLACE = {"latitude_deg": 40, "longitude_deg": 0, "utc": "2027-06-20"}


def dish(**inputs):
    return Station("VE4MA", **DISH | MORE | PLACE | inputs)


def test_a_bare_date_leaves_the_sun_noise_and_its_verdict_as_they_were():
    anywhere = Station("VE4MA", **DISH)
    placed = dish(measured_sun_db=anywhere.sun_y_db - 0.5)
    assert placed.system_gt_db < anywhere.system_gt_db - 2
    for name in ("sun_y_db", "sun_low_db", "sun_high_db"):
        assert getattr(placed, name) == approx(getattr(anywhere, name), abs=0.1)
    assert "within the likely range" in placed.verdict and placed.measurement_doubt == ""


def test_the_galaxy_in_the_beam_is_pointed_out_with_its_time_and_direction():
    cost_db = Station("VE4MA", **DISH).system_gt_db - dish().system_gt_db
    (warning,) = dish().warnings
    assert "on 2027-06-20 00:00 UTC at azimuth 180° and elevation 45°" in warning
    assert float(warning.partition("costs ")[2].split()[0]) == approx(cost_db, abs=0.15)
    assert dish(utc="2027-06-20 15:00", elevation_deg=85).warnings == ()  # Leo is overhead
    assert (
        dish(galaxy_k=200).galaxy_doubt == ""
        and "at the zenith" in dish(elevation_deg=90, utc="2027-06-20 02:30").galaxy_doubt
    )


@pytest.mark.parametrize(("prefix", "ra_deg", "dec_deg"), [("cas_a", 350.85, 58.815), ("vir_a", 187.706, 12.391)])
def test_what_lies_behind_a_source_is_the_map_there(prefix, ra_deg, dec_deg):
    """cos^400 is all but a Gaussian beam. The coldest sky is about 12 K at 408 MHz, and the air takes 1 %."""
    horn = Station("cos^400", antenna="direct", freq_mhz=408, t_receiver_k=30, **PLACE, azimuth_deg=0, elevation_deg=60)
    there_k = x.galaxy_temp(408, ra_deg, dec_deg, horn.beam_deg)
    assert getattr(horn, f"{prefix}_behind_k") == approx(there_k - 11, rel=0.03, abs=1)
    own_k = getattr(horn, f"{prefix}_seen_jy") / horn.system_sefd_jy * horn.t_system_k
    rise = 1 + (own_k + getattr(horn, f"{prefix}_behind_k")) / horn.cold_system_k
    assert getattr(horn, f"{prefix}_y_db") == approx(10 * math.log10(rise))


def test_the_sun_of_december_has_the_galactic_centre_behind_it():
    assert dish(utc="2027-12-20").sun_behind_k > 100 > 10 > dish(utc="2027-09-10").sun_behind_k


def test_every_table_gives_the_rise_and_the_echo_that_the_station_gives_there():
    for source, _, transit, _, _, azimuth_deg, elevation_deg, rise_db, *_ in dish().table("transits")[1:7]:
        there = dish(azimuth_deg=azimuth_deg, elevation_deg=elevation_deg, utc=f"2027-06-20 {transit}")
        assert getattr(there, f"{source.lower().replace(' ', '_')}_y_db") == approx(rise_db, abs=0.005)
    # These transits are at night. By day the table's echo has the Sun in the side-lobes too.
    for date, _, transit, _, _, _, elevation_deg, _, _, rise_db, _, echo_db, *_ in dish().table("moon")[1:4]:
        elsewhere = dish(azimuth_deg=20, elevation_deg=elevation_deg, utc=f"{date} {transit}")
        assert [elsewhere.moon_y_db, elsewhere.own_echo_db] == approx([rise_db, echo_db], abs=0.02)


def test_main_and_sky_agree_in_the_workbook(tmp_path):
    station = dish(measured_sun_db=14.5, measured_ground_db=5, hot_tilt_deg=120)
    given = DISH | MORE | PLACE | {"measured_sun_db": 14.5, "measured_ground_db": 5}
    filled = x.fill("StationCheck", "VE4MA", tmp_path / "a.xlsx", **given)
    for name in ("sun_y_db", "sun_low_db", "sun_high_db", "moon_y_db", "sun_gt_db", "cold_gt_db", "ground_rise_db"):
        assert filled.results[name] == approx(getattr(station, name)), name
    rises = [station.sun_y_db, station.moon_y_db, station.cas_a_y_db]
    assert [row[3] for row in filled.results["source_table"][:3]] == approx(rises)
    assert filled.results["verdict"] == station.verdict
    assert filled.warnings == (station.galaxy_doubt,) and station.galaxy_doubt in filled.results["notice"]


@pytest.mark.parametrize(
    ("longitude", "offset_h", "is_doubted"),
    [
        *((75, -5, True), ("75 W", 5, True), ("151.2 W", 10, True), (285, 5, True)),
        *(("75 W", -5, False), (285, -4, False), (75, 0, False)),
        *((76, 8, False), ("8.5 W", 2, False), ("165.4 W", -8, False), ("157.4 W", 14, False)),  # real, odd clocks
    ],
)
def test_a_longitude_that_is_far_from_the_local_time_is_doubted(longitude, offset_h, is_doubted):
    station = dish(longitude_deg=longitude, utc_offset_h=offset_h)
    assert any("needs its W" in each for each in station.warnings) == is_doubted


def test_the_workbook_doubts_it_too(tmp_path):
    filled = x.fill("StationCheck", "cos^4", tmp_path / "a.xlsx", **PLACE | {"longitude_deg": 75}, utc_offset_h=-5)
    assert "read as 75° E" in filled.results["notice"] and any("read as 75° E" in each for each in filled.warnings)
