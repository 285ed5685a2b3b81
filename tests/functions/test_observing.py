"""Positions against Skyfield and DE421, the maps against sums made with astropy, and echoes against path losses."""

import datetime
import math
import os
import warnings
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

import xlfeed as x
from xlfeed.functions import FUNCTIONS
from xlfeed.physics.sky.echo import path_loss_db

WHEN, WHERE = "2027-03-14 15:30", (52, -1.5)
GREEN_BANK = (38.43, -79.84, 180, 80)
SCAN = Path(os.environ.get("XLFEED_PATTERN_FILES", "unset"), "../sky/scans/langston_pi3-24Aug20.sum")
BOLTZMANN = 1.380649e-23


@pytest.mark.parametrize(
    ("target", "elevation", "azimuth"),
    [("Sun", 21.853, 233.967), ("Moon", 58.124, 133.733), ("Cas A", 60.592, 304.304), ("cygnus a", 24.248, 305.988)],
)
def test_positions_are_skyfields(target, elevation, azimuth):
    assert x.sky_position(target, WHEN, *WHERE) == approx(elevation, abs=0.004)
    assert x.sky_position(target, WHEN, *WHERE, "azimuth") == approx(azimuth, abs=0.004)


def test_distances_and_sizes():
    """Skyfield's 368,910 km is the light's path in the Sun's frame, where the Earth moves 37 km meanwhile."""
    assert x.sky_position("Moon", WHEN, *WHERE, "distance_km") == approx(368_910, abs=50)
    assert x.sky_position("Moon", WHEN, *WHERE, "size_deg") == approx(math.degrees(2 * 1738 / 368_910), rel=1e-3)
    assert x.sky_position("Sun", "2027-01-03", *WHERE, "distance_km") == approx(147.1e6, rel=3e-4)  # perihelion
    for target, term in (("Cas A", "distance_km"), ("10, 20", "size_deg")):
        with pytest.raises(x.InputError, match="known only for the Sun"):
            x.sky_position(target, WHEN, *WHERE, term)


@pytest.mark.parametrize(
    "target",
    [
        *("299.868, 40.734", "299.868 +40.734", "299,868; 40,734", "RA 299.868 Dec 40.734"),
        *("19h59m28.3s +40d44m02s", "19:59:28.3 40:44:02", "19h 59m 28.3s, +40° 44′ 02″"),
        *((299.868, 40.734), [[299.868], [40.734]]),
    ],
)
def test_an_ra_and_dec_as_people_write_them(target):
    assert x.sky_position(target, WHEN, *WHERE) == approx(24.248, abs=0.002)


@pytest.mark.parametrize(
    "target", ["Jupiter", "299,868", "19 59 28 +40 44 02", "400, 10", "10, 95", 5, (1, 2, 3), None]
)
def test_a_target_that_is_not_plain_is_refused(target):
    with pytest.raises(x.InputError, match="target"):
        x.sky_position(target, WHEN, *WHERE)


NEW_YORK = datetime.timezone(datetime.timedelta(hours=-4))


@pytest.mark.parametrize(
    "utc",
    [
        *("2027-03-14T15:30:00Z", "2027-03-14 16:30+01:00", "14.03.2027 15:30", "3/14/2027 3:30 PM", "20270314T153000"),
        *("14 March 2027 15:30 UTC", "Mar 14, 2027 15:30", 46460 + 15.5 / 24, 1805038200),
        *(datetime.datetime(2027, 3, 14, 15, 30), datetime.datetime(2027, 3, 14, 11, 30, tzinfo=NEW_YORK)),
        *(np.datetime64("2027-03-14T15:30", "ns"), np.array(["2027-03-14T15:30"], "datetime64[ns]"), [WHEN]),
    ],
)
def test_a_time_as_people_write_it(utc):
    assert x.sky_position("Sun", utc, *WHERE) == approx(21.853, abs=0.002)


@pytest.mark.parametrize(
    ("utc", "cause"),
    [
        ("03/04/2027 12:00", "4 Mar 2027 or 3 Apr 2027"),
        ("27-03-14", "may mean"),
        *(
            (bad, "from 1960 to 2099")
            for bad in ("15:30", 2027, 0, "2027-02-30", "2027-03-14 25:00", "2101-01-01", True)
        ),
        *((bad, "from 1960 to 2099") for bad in ("now", "2027-03-14 15:30 CET", datetime.time(15, 30))),
        (None, "utc is blank"),
    ],
)
def test_a_time_that_is_not_plain_is_refused(utc, cause):
    with pytest.raises(x.InputError, match=cause):
        x.sky_position("Sun", utc, *WHERE)


def test_a_workbook_that_counts_from_1904():
    def elevation(utc):
        return FUNCTIONS["SKY_POSITION"].from_cells(["Moon", utc, *WHERE], day_zero=1462)

    days = 44998 + 15.5 / 24
    assert [elevation(days), elevation(WHEN), *elevation([[days, WHEN]])[0]] == approx([58.124] * 4, abs=0.004)


@pytest.mark.parametrize(
    ("latitude", "longitude"),
    [
        ("52 N", "1.5 W"),
        ("N52", "W 1°30'"),
        ("52°00′00″ north", "1 30 00 w"),
        ("52,0", "358.5 E"),
        ("52d00m00s", "-1:30"),
    ],
)
def test_a_place_as_people_write_it(latitude, longitude):
    assert x.sky_position("Sun", WHEN, latitude, longitude) == approx(21.853, abs=0.002)


def test_south_is_negative():
    assert x.sky_position("0, -90", WHEN, "33°30'S", "151 E") == approx(33.5, abs=0.2)


@pytest.mark.parametrize(
    ("latitude", "longitude", "cause"),
    [
        ("1.5 W", "52 N", "changed places"),
        (52, "-1.5 W", "both a minus"),
        (95, 0, "-90 to 90"),
        ("52 75 N", 0, "N or S"),
    ],
)
def test_a_place_that_is_not_plain_is_refused(latitude, longitude, cause):
    with pytest.raises(x.InputError, match=cause):
        x.sky_position("Sun", WHEN, latitude, longitude)


def test_no_year_draws_a_warning_and_many_times_agree_with_one():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        x.drift_temp("cos^4", 432, ["1960-01-01", "2099-12-31"], *GREEN_BANK)
    times = 46460 + np.linspace(0, 3, 2000)
    many = x.sky_position("Moon", times, *WHERE)
    assert many[::333] == approx([x.sky_position("Moon", each, *WHERE) for each in times[::333]], abs=1e-5)


@pytest.mark.parametrize(
    ("ra", "dec", "beam", "at_408", "at_1420", "line"),
    [
        (266.40, -28.94, 5, 409.4, 11.52, 3968),
        (266.40, -28.94, 15, 195.7, 5.63, 2312),
        (192.86, 27.13, 15, 16.84, 0.608, 82.1),
        (31.55, 60.55, 5, 56.65, 1.78, 3498),
    ],
)
def test_the_maps_under_a_gaussian(ra, dec, beam, at_408, at_1420, line):
    found = x.galaxy_temp(408, ra, dec, beam), x.galaxy_temp(1420, ra, dec, beam), x.hydrogen_line(ra, dec, beam)
    assert found == approx((at_408, at_1420, line), rel=1e-3)
    assert x.galaxy_temp(144, ra, dec, beam) == approx(at_408 * (144 / 408) ** -2.56, rel=1e-3)
    assert x.galaxy_temp(math.sqrt(408 * 1420), ra, dec, beam) == approx(math.sqrt(at_408 * at_1420), rel=0.005)


NARROW = [[angle / 10, -3 * (angle / 5) ** 2] for angle in range(25)] + [[3, -80], [180, -80]]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: x.galaxy_temp(20, 0, 0, 10), "from 50 to"),
        (lambda: x.galaxy_temp(408, 0, 0, 1), "do not resolve"),
        (lambda: x.hydrogen_line(0, 0, 1.9), "do not resolve"),
        (lambda: x.drift_temp("cos^40", 432, WHEN, *GREEN_BANK, "hydrogen"), "line is at 1420.4"),
        (lambda: x.drift_temp(NARROW, 1420, WHEN, *GREEN_BANK), "resolve only 2°"),
    ],
)
def test_what_the_maps_cannot_serve_says_so(call, cause):
    with pytest.raises(x.InputError, match=cause):
        call()


@pytest.mark.parametrize(("hour", "expected"), [("02", (42.03, 1.467, 923.4)), ("18", (14.03, 0.574, 102.1))])
def test_drift_is_astropys(hour, expected):
    asked = (408, "galaxy"), (1420, "galaxy"), (1420, "hydrogen")
    found = [x.drift_temp("cos^40", mhz, f"2024-08-20 {hour}:00", *GREEN_BANK, term) for mhz, term in asked]
    assert found == approx(expected, rel=1e-3)


def test_the_total_is_its_terms_and_a_range_of_times_is_each_in_turn():
    times = 46460 + np.arange(24) / 24
    terms = [x.drift_temp("cos^20", 432, times, *WHERE, 180, 50, each) for each in ("galaxy", "sun", "moon", "sources")]
    assert all(term.max() > 0 for term in terms)
    assert [x.drift_temp("cos^20", 432, each, *WHERE, 180, 50) for each in times] == approx(sum(terms), rel=1e-6)


def pointed_at(target):
    return *WHERE, *(x.sky_position(target, WHEN, *WHERE, term) for term in ("azimuth", "elevation"))


def kelvin(flux_jy, gain, freq_mhz):
    return flux_jy * 1e-26 * gain * (299.792458 / freq_mhz) ** 2 / (8 * math.pi * BOLTZMANN)


def test_a_source_on_the_axis_gives_its_flux_times_the_aperture():
    """cos^n has a gain of 2(n + 1). A skyline that hides the source takes it all."""
    sun_k = kelvin(1e4 * x.sun_flux_sfu(1420), 402, 1420)
    assert x.drift_temp("cos^200", 1420, WHEN, *pointed_at("Sun"), "sun") == approx(sun_k, rel=0.002)
    assert x.drift_temp("cos^200", 1420, WHEN, *pointed_at("Sun"), "sun", [[0, 0], [200, 0], [234, 25], [270, 0]]) == 0
    cas_k = kelvin(x.source_flux_jy("Cas A", 1420, 2027.2), 402, 1420)
    assert x.drift_temp("cos^200", 1420, WHEN, *pointed_at("Cas A"), "sources") == approx(cas_k, rel=0.001)


def test_a_narrow_beam_sees_the_moon_as_a_disc_and_at_vhf_the_moon_is_a_hole():
    """The Moon is 6.3 days old. New Moon was on 8 March at 09:29."""
    own_k = x.moon_temp(10368, 1.0, x.directivity_db(NARROW), 0.54, 6.3)
    assert x.drift_temp(NARROW, 10368, WHEN, *pointed_at("Moon")) == approx(own_k * (1 - 2.73 / 200), rel=0.02)
    assert x.drift_temp("cos^200", 50, WHEN, *pointed_at("Moon"), "moon") < 0


def test_a_beam_that_is_wider_one_way_keeps_its_sides():
    """A sphere of Gaussians, 40° wide and 10° high. The Sun is first 10° to one side of it, and then 10° above."""
    rows = [["theta", "phi", "gain (dB)"]]
    for theta in range(0, 181, 2):
        for phi in range(0, 360, 5):
            azimuth, elevation = (phi + 180) % 360 - 180, 90 - theta
            rows.append([theta, phi, max(-60, -3.01 * ((azimuth / 20) ** 2 + (elevation / 5) ** 2))])
    when, place = "2027-03-14 07:00", WHERE
    azimuth, elevation = (x.sky_position("Sun", when, *place, term) for term in ("azimuth", "elevation"))

    def sun_db(across, up):
        return 10 * math.log10(x.drift_temp(rows, 432, when, *place, azimuth + across, elevation + up, "sun"))

    assert [sun_db(10, 0) - sun_db(0, 0), sun_db(0, 10) - sun_db(0, 0)] == approx([-0.75, -12.04], abs=0.25)


def test_the_skyline_hides_the_galaxy_below_it():
    """An isotropic antenna sees each side of the Earth's equator from its poles, and the two make the whole sky."""
    isotropic = [[0, 0], [180, 0]]
    halves = [x.drift_temp(isotropic, 408, WHEN, pole, 0, 0, 90, "galaxy") for pole in (90, -90)]
    with np.load(Path(x.__file__).parent / "physics/sky/maps.npz") as maps:
        whole = np.average(
            maps["galaxy_408_k"].astype(float).mean(axis=1), weights=np.cos(np.radians(np.arange(-89.5, 90)))
        )
    assert sum(halves) == approx(whole, rel=1e-3)
    cap = x.drift_temp(isotropic, 408, WHEN, 90, 0, 0, 90, "galaxy", 80)
    assert cap == approx((1 - math.sin(math.radians(80))) / 2 * x.galaxy_temp(408, 0, 90, 14), rel=0.05)


@pytest.mark.skipif(not SCAN.is_file(), reason="XLFEED_PATTERN_FILES does not name the public files")
def test_a_real_hydrogen_scan():
    """Langston's horn, whose size is not stated. cos^20 is 30° wide. Only its shape and timing are a test."""
    rows = [line.split() for line in SCAN.read_text().splitlines() if not line.startswith("#")]
    ours = x.drift_temp("cos^20", 1420.4, [f"20{row[0]} {row[1]}" for row in rows], *GREEN_BANK, "hydrogen")
    assert np.corrcoef(ours, [float(row[15]) for row in rows])[0, 1] > 0.97

    place = dict(zip(("latitude_deg", "longitude_deg", "azimuth_deg", "elevation_deg"), GREEN_BANK, strict=True))
    horn = x.Station("cos^20", antenna="direct", freq_mhz=1420.4, t_receiver_k=80, utc="2024-08-20", **place)
    horn = horn.replace(log=f"{SCAN}?column=16", log_holds="hydrogen line", log_unit="linear", log_dates="year first")
    assert horn.log_correlation > 0.97 and abs(horn.log_late_s) < 600
    for feed in ("cos^5", "cos^45"):  # a beam that is typed half as wide again, or too narrow, still finds it
        assert abs(horn.replace(feed=feed).log_late_s) < 900
    with pytest.raises(x.InputError, match="holds no transit"):
        _ = horn.replace(longitude_deg=79.84).log_scale


@pytest.mark.parametrize(
    ("freq_mhz", "distance_km", "loss_db"),
    [
        (144, 384_400, 252.1),
        (432, 384_400, 261.6),
        (1296, 384_400, 271.2),
        (10368, 384_400, 289.2),
        (24048, 356_400, 295.24),
    ],
)
def test_path_loss(freq_mhz, distance_km, loss_db):
    """The last is VK3UM's. With a gain of 10 dBi and 1000 K, the Moon's noise and size do not count."""
    assert path_loss_db(freq_mhz, distance_km) == approx(loss_db, abs=0.051)
    expected = 30 + 10 - loss_db + 10 - 10 * math.log10(BOLTZMANN * 1000 * 2500)
    assert x.echo_snr_db(1000, 10, -20, freq_mhz, distance_km) == approx(expected, abs=0.051)
    assert x.echo_snr_db("1 kW", 10, -20, freq_mhz, distance_km, 25) == approx(expected + 20, abs=0.051)


def test_a_narrow_beam_lights_part_of_the_moon_and_takes_in_its_noise():
    gain, beam, radius = 10**5.3, 0.35, math.degrees(1738 / 384_400)

    def mean(power):
        return quad(lambda r: 0.5 ** (power * (2 * r / beam) ** 2) * 2 * r / radius**2, 0, radius)[0]

    moon_k = 208.0 * gain * mean(1) * math.radians(radius) ** 2 / 4
    signal_w = 20 * gain**2 * mean(2) * 10 ** (-(295.24 + 40 * math.log10(384_400 / 356_400)) / 10)
    expected = 10 * math.log10(signal_w / (BOLTZMANN * (100 + moon_k) * 2500))
    assert x.echo_snr_db(20, 53, 33, 24048, beamwidth_deg=beam) == approx(expected, abs=0.02)
    assert x.echo_snr_db(20, 53, 33, 24048) == approx(expected, abs=0.3)
