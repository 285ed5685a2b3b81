"""By rays, a dish's beam meets the ground and the skyline. The full wave and direct sums say how much."""

import math
import random
import tracemalloc

import numpy as np
import pytest
from pytest import approx
from scipy.special import j1

import xlfeed as x
from xlfeed import Station

WAVELENGTH_1_M = 299.792458
OFFSET = {"freq_mhz": 10368, "width_m": 0.46, "height_m": 0.5, "depth_m": 0.043, "t_receiver_k": 60}
WALL = [[0, 0], [120, 0], [120, 90], [240, 90], [240, 0]]


def within_the_full_wave(rays_k, wave_k):
    return abs(rays_k - wave_k) <= 3 + 0.1 * wave_k


def test_a_dish_just_above_its_trees_is_as_noisy_by_rays_as_in_full_wave():
    dish = {"freq_mhz": 1296, "diameter_m": 2.4, "f_over_d": 0.38, "t_receiver_k": 30}
    wave = Station("VE4MA", **dish, skyline=20, elevation_deg=21, solver="wave")
    assert wave.ground_noise_k > 115 and within_the_full_wave(
        wave.replace(solver="rays").ground_noise_k, wave.ground_noise_k
    )


@pytest.mark.parametrize("seed", range(12))
def test_rays_follow_the_full_wave_at_every_elevation_under_any_skyline(seed):
    draw = random.Random(seed)
    feed = draw.choice(["cos^2", "cos^4", "cos^12", "cantenna", x.read_pattern("W2IMU"), x.read_pattern("coffee can")])
    dish = {"diameter_m": draw.choice([10, 10, 14, 30]), "f_over_d": draw.uniform(0.25, 0.7)}
    dish |= {"misplaced_wl": draw.choice([0, draw.uniform(-0.4, 0.4)]), "freq_mhz": WAVELENGTH_1_M}
    wave = Station(feed, **dish, t_receiver_k=30, solver="wave", azimuth_deg=draw.uniform(100, 260))
    for skyline in (0, 20, 60, WALL, [[azimuth, draw.uniform(0, 45)] for azimuth in range(0, 360, 15)]):
        for elevation_deg in (0, 1, 3, 8, 15, 19, 21, 25, 35, 50, 62, 75, 90):
            there = wave.replace(skyline=skyline, elevation_deg=elevation_deg)
            rays_k = there.replace(solver="rays").ground_noise_k
            assert within_the_full_wave(rays_k, there.ground_noise_k), (skyline, elevation_deg)


@pytest.mark.parametrize("elevation_deg", [0.05, 0.2, 0.5, 1])
def test_an_evenly_lit_dish_puts_as_much_of_airys_pattern_below_the_horizon(elevation_deg):
    """The feed goes as sec⁴ of half the angle, out to the rim. The sum is over the same five side-lobes and a half."""
    rim_deg, size = x.rim_angle(0.5), 100 * math.pi
    lit = [[angle, -40 * math.log10(math.cos(math.radians(angle) / 2))] for angle in np.linspace(0, rim_deg, 50)]
    feed = [*lit, [rim_deg + 0.001, -100], [180, -100]]
    dish = Station(feed, freq_mhz=WAVELENGTH_1_M, diameter_m=100, f_over_d=0.5, t_receiver_k=30, solver="rays")
    across, up = np.meshgrid(*[np.linspace(-20, 20, 2000)] * 2)
    q = np.hypot(across, up)
    power = (j1(q) / q) ** 2 * (q < 20)
    below = power[up < -size * math.radians(elevation_deg)].sum() / power.sum()
    assert dish.replace(elevation_deg=elevation_deg).ground_noise_k == approx(290 * below, abs=0.7)


@pytest.mark.parametrize(("arm", "aim_deg"), [("below", 0), ("above", 0), ("below", 12)])
@pytest.mark.parametrize("elevation_deg", [0, 1, 2.5, 6])
def test_an_offset_dishs_beam_on_the_ground_is_the_sum_of_its_pattern_there(elevation_deg, arm, aim_deg):
    """OFFSET_GAIN, which is checked against GRASP, gives the beam. OFFSET_TEMP gives the spillover, with a pencil."""
    sizes, angles = (OFFSET[name] for name in ("width_m", "height_m", "depth_m")), np.arange(-23.8, 24, 0.4)
    dish = "cos^10", *sizes
    across, along = np.meshgrid(angles, angles - elevation_deg)
    power = sum(10 ** (x.offset_gain(*dish, 10368, across, along, aim_deg, each) / 10) for each in ("co", "cross"))
    in_beam = power[along < -elevation_deg].sum() / power.sum() * x.offset_eff(*dish, aim_deg, "spillover")
    spill_k = x.offset_temp(*dish, 90 - max(elevation_deg, 1e-6), arm, 0, aim_deg=aim_deg)
    station = Station("cos^10", **OFFSET, elevation_deg=elevation_deg, arm=arm, aim_deg=aim_deg)
    assert station.ground_noise_k == approx(spill_k + 290 * in_beam, abs=1.5)


def test_well_clear_of_the_skyline_the_beam_adds_nothing():
    station = Station("cantenna", freq_mhz=1420, diameter_m=4.2, f_over_d=0.39, t_receiver_k=45, solver="rays")
    assert station.replace(elevation_deg=20).ground_noise_k == x.spillover_temp("cantenna", 0.39, 70)


def test_the_best_f_over_d_and_a_skirt_count_the_beam_too():
    dish = {"freq_mhz": 1296, "diameter_m": 2.4, "t_receiver_k": 30, "solver": "rays", "elevation_deg": 4}
    station, tried = Station("cos^4", **dish, f_over_d=0.4), np.arange(0.3, 0.7, 0.005)
    assert station.best_fd_gt == approx(max(tried, key=lambda fd: station.replace(f_over_d=fd).system_gt_db), abs=0.005)
    wider = station.replace(diameter_m=3, f_over_d=0.32)
    assert station.replace(skirt_m=0.3).skirt_t_antenna_k == approx(wider.t_antenna_k, abs=0.01)


@pytest.mark.parametrize("misplaced_wl", [0, -0.5, 0.8])
def test_a_misplaced_feed_widens_the_beam_and_so_loses_little_of_a_wide_source(misplaced_wl):
    """The full wave's pattern, summed over a disc of 5°, on a dish whose beam is under 2° wide."""
    dish = "cos^6", 0.4, 40, WAVELENGTH_1_M
    station = Station("cos^6", freq_mhz=WAVELENGTH_1_M, diameter_m=40, f_over_d=0.4, t_receiver_k=30, solver="rays")
    station = station.replace(misplaced_wl=misplaced_wl, sun_deg=5)
    off_axis_deg = (np.arange(1000) + 0.5) * 0.0025
    gains = 10 ** (x.wave_gain(*dish, off_axis_deg, "mean", misplaced_wl) / 10)
    seen_db = 10 * math.log10(station.sun_seen_jy / station.sun_jy) + station.air_loss_db
    assert station.gain_dbi + seen_db == approx(10 * math.log10(np.average(gains, weights=off_axis_deg)), abs=0.15)
    assert station.beam_deg == approx(2 * off_axis_deg[gains > gains[0] / 2][-1], rel=0.04)


def comb(rows):
    return [[360 * row / rows, 90 * (row % 2)] for row in range(rows)]


@pytest.mark.parametrize("skyline", [WALL, comb(3600)], ids=["wall", "comb"])
@pytest.mark.parametrize(
    ("feed", "antenna"),
    [("VE4MA", {"freq_mhz": 1296, "diameter_m": 1.5, "f_over_d": 0.4}), ("cos^10", OFFSET | {"aim_deg": 5})],
    ids=["dish", "offset"],
)
def test_no_skyline_needs_much_memory(feed, antenna, skyline):
    station = Station(feed, **{"t_receiver_k": 30} | antenna, skyline=skyline, azimuth_deg=0)
    tracemalloc.start()
    try:
        assert station.safe_gt_db < station.replace(skyline=None).safe_gt_db
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 100e6


def test_a_wall_to_the_zenith_and_a_long_jagged_skyline_hide_what_they_should():
    """cos^N has cos^(N+1) of its power beyond an angle. A comb's teeth fill 1 − elevation / 90° of each ring."""
    assert x.ground_temp("cos^6", 0, WALL, azimuth_deg=0) == approx(290 / 3)
    theta = (np.arange(100_000) + 0.5) * math.pi / 200_000
    on_teeth = np.average(theta / (math.pi / 2), weights=np.cos(theta) ** 6 * np.sin(theta))
    assert x.ground_temp("cos^6", 0, comb(3600), azimuth_deg=0) == approx(290 * on_teeth, abs=0.01)
