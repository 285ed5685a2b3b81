"""Dishes in full wave, against NEC-2's wire grids, a separate program of the same method, and rays."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import xlfeed as x
from xlfeed.physics.sky.ground import View
from xlfeed.physics.waves.round import dish
from xlfeed.physics.waves.round.mesh import Mesh
from xlfeed.physics.waves.round.solver import excitation, far_field, impedance
from xlfeed.readers.feeds import feed_of

DATA = Path(__file__).parent.parent / "data"
MHZ = 299.792458  # metres are then wavelengths
TILTS = [0, 20, 45, 70, 80]


@pytest.mark.parametrize("every", [1, 5])
@pytest.mark.parametrize(
    ("name", "diameter", "f_over_d", "kelvin"),
    [
        ("6wl_fd040", 6, 0.4, [18.9, 16.9, 15.2, 15.1, 18.6]),
        ("10wl_fd040", 10, 0.4, [21.3, 17.5, 15.6, 15.3, 15.8]),
        ("10wl_fd025", 10, 0.25, [1.3, 2.7, 4.6, 5.5, 6.6]),
    ],
)
def test_a_transparent_feed_against_nec(name, diameter, f_over_d, kelvin, every):
    header, *rows = x.read_pattern(DATA / f"fullwave/{name}_feed.csv")
    case = [header, *rows[::every]], f_over_d, diameter, MHZ
    assert x.wave_temp(*case, TILTS, 0, center_wl=0) == approx(kelvin, abs=0.5)
    nec = np.loadtxt(DATA / f"fullwave/{name}_dish.csv", delimiter=",", skiprows=1)
    assert x.wave_gain(*case, center_wl=0) == approx(nec[0, 1], abs=0.05)
    for plane, column in (("E", 1), ("H", 3)):
        beam = nec[nec[:, column] > nec[0, column] - 10]
        assert x.wave_gain(*case, beam[:, 0], plane, 0) == approx(beam[:, column], abs=0.15)


@pytest.mark.parametrize(
    ("feed", "file", "diameter", "f_over_d"),
    [
        ("Super-VE4MA", "super_ve4ma_on_5.7wl_fd0.37", 5.7, 0.37),
        ("Super-VE4MA", "super_ve4ma_on_5.7wl_fd0.414", 5.7, 0.414),
        ("coffee can", "can_on_14wl_fd0.39", 14, 0.39),
    ],
)
def test_a_whole_dish_against_the_separate_program(feed, file, diameter, f_over_d):
    reference, case = DATA / f"feeds/{file}.csv", (feed, f_over_d, diameter, MHZ)
    assert x.wave_gain(*case, center_wl=0) == approx(x.directivity_db(reference), abs=0.05)
    assert x.wave_temp(*case, TILTS, 0, center_wl=0) == approx(x.ground_temp(reference, TILTS), abs=0.3)
    trees, tilts = [[0, 2], [100, 25], [200, 5]], [50, 68, 90, 130]
    expected = x.ground_temp(reference, tilts, trees, azimuth_deg=90)
    assert x.wave_temp(*case, tilts, 0, trees, azimuth_deg=90, center_wl=0) == approx(expected, abs=0.3)


def test_eliminating_the_dish_is_the_same_as_solving_one_body():
    paraboloid, feed, center = dish.Paraboloid(4, 0.45), feed_of("VE4MA"), -0.2
    parts = paraboloid.mesh(), feed.mesh().moved(-center)
    whole = Mesh(*(np.vstack([getattr(part, end) for part in parts]) for end in ("start", "end")))
    probe, theta = feed.probe._replace(along=feed.probe.along - center), np.radians([180.0, 163.3, 91.7, 20.1])
    currents = np.linalg.solve(impedance(whole, whole), excitation(whole, probe.near_field(*whole.samples)))
    power = abs(probe.far_field(theta) + far_field(whole, currents, theta)) ** 2
    gains = dish.with_metal(paraboloid, feed, center).gains(np.pi - theta)
    assert gains / gains[0, 0] == approx(power / power[0, 0], rel=1e-3)


@pytest.mark.parametrize(
    ("feed", "diameter"), [("cantenna", 60), ("cos^2", 60), (DATA / "feeds/chaparral.csv", 60), ("cantenna", 100)]
)
def test_on_a_large_dish_waves_and_rays_agree(feed, diameter):
    assert x.wave_temp(feed, 0.4, diameter, MHZ, TILTS) == approx(x.dish_temp(feed, 0.4, TILTS), abs=1)
    assert x.wave_gain(feed, 0.4, diameter, MHZ) == approx(x.dish_gain_bessel(feed, 0.4, diameter, MHZ), abs=0.02)


def test_halving_the_dishs_segments_changes_little():
    coarse, fine = (dish.with_metal(dish.Paraboloid(8, 0.37), feed_of("Super-VE4MA"), 0, each) for each in (1, 2))
    assert coarse.gains(0.0) == approx(fine.gains(0.0), rel=0.002)
    assert 290 * coarse.ground(View()) == approx(290 * fine.ground(View()), abs=0.2)


def test_the_real_beam_meets_the_ground():
    kelvin = x.wave_temp("cos^4", 0.5, 10, MHZ, [75, 87, 90, 93, 180], 0)
    assert kelvin[2] == approx(145) and kelvin[1] + kelvin[3] == approx(290)
    assert kelvin[0] < 20 < kelvin[1] < 145 and kelvin[4] > 250


def test_a_moved_table_is_the_same_feed():
    rows = np.loadtxt(DATA / "feeds/w2imu.csv", delimiter=",", skiprows=1)
    header, moved = ["angle", "E", "E phase", "H", "H phase"], rows.copy()
    moved[:, [2, 4]] += 360 * 1.5 * np.cos(np.radians(rows[:, :1]))
    here, there = ([header, *each.tolist()] for each in (rows, moved))
    for center in (None, 0.3):
        expected = x.wave_gain(here, 0.55, 12, MHZ, center_wl=center)
        assert x.wave_gain(there, 0.55, 12, MHZ, center_wl=center and center + 1.5) == approx(expected, abs=0.01)
    loss = 10 * np.log10(x.phase_eff(here, 0.55, 0.5) / x.phase_eff(here, 0.55))
    assert x.wave_gain(here, 0.55, 40, MHZ, center_wl=0.5) - x.wave_gain(here, 0.55, 40, MHZ) == approx(loss, abs=0.1)


def test_a_noisy_or_phaseless_table_gives_a_sound_answer():
    rows = np.loadtxt(DATA / "fullwave/6wl_fd040_feed.csv", delimiter=",", skiprows=1)[:, [0, 1, 3]]
    rows[:, 1:] += np.random.default_rng(1).normal(0, 0.3, (len(rows), 2))
    table = [["angle", "E", "H"], *rows.tolist()]
    assert x.wave_temp(table, 0.4, 6, MHZ, TILTS, 0) == approx([18.9, 16.9, 15.2, 15.1, 18.6], abs=1.5)
    assert x.wave_gain(table, 0.4, 6, MHZ) == approx(24.19, abs=0.15)
    assert "no phase" in x.wave_check(table, 0.4, 6, MHZ) and "Warning" not in x.wave_check(table, 0.4, 6, MHZ)


def test_cross_polar_power_is_counted_by_rays():
    angle = np.arange(0, 181.0, 5)
    level = 80 * np.log10(np.cos(np.radians(angle) / 2) + 1e-9)
    table = [["angle", "level", "cross"], *np.c_[angle, level, 0 * angle - 20].tolist()]
    assert x.wave_temp(table, 0.4, 60, MHZ, TILTS) == approx(x.dish_temp(table, 0.4, TILTS), abs=1)
    assert x.wave_gain(table, 0.4, 60, MHZ) == approx(x.dish_gain_bessel(table, 0.4, 60, MHZ), abs=0.02)
    assert "5% of its power is cross-polar" in x.wave_check(table, 0.4, 60, MHZ)


@pytest.mark.parametrize(
    ("case", "said"),
    [
        (("cos^100", 0.4, 5.7), "Warning: No source that fits"),
        (("cos^100", 0.4, 3), "Refused: No source that fits"),
        (("cos^4", 0.5, 20, 4), "Warning: Its phase centre is 4 wavelengths"),
        (("cos^4", 0.5, 101), "Refused: The dish is 101 wavelengths"),
        (("cos^4", 0.05, 90), "too deep"),
        (("Chaparral", 0.5, 2), "outgrows"),
        (("coffee can", 0.3, 4, -1.2), "would touch"),
        (("cos^4", 0.3, 4, -1.2), "would touch"),
    ],
)
def test_what_cannot_be_trusted_is_warned_of_or_refused(case, said):
    arguments = *case[:3], MHZ
    center = case[3] if len(case) > 3 else None
    report = x.wave_check(*arguments, center)
    assert said in report
    if report.startswith("Refused"):
        with pytest.raises(x.InputError):
            x.wave_gain(*arguments, center_wl=center)


def test_an_array_of_too_many_dishes_is_refused_at_once():
    with pytest.raises(x.InputError, match="Give at most"):
        x.wave_gain("cos^4", np.linspace(0.3, 0.5, 50), 90, MHZ)
    assert x.wave_gain("cos^4", 0.5, 5, MHZ, center_wl=[None, 0]) == approx(x.wave_gain("cos^4", 0.5, 5, MHZ))


@pytest.mark.parametrize("diameter", [6, 12])
def test_the_housings_estimate_beats_half_of_what_it_intercepts(diameter):
    """On a feed and f/D that its one constant was not fitted to, over the swing with focal length."""
    feed, tilts = "choke diameter=0.74 length=1.3 width=0.4 depth=0.4 setback=0.05", [0, 30, 60]
    table, housing = x.read_pattern(feed), x.feed_size(feed, MHZ)
    dishes = [(0.42 + step / 8 / diameter, diameter, MHZ) for step in range(4)]
    added = np.mean(
        [x.wave_temp(feed, *each, tilts, 0) - x.wave_temp(table, *each, tilts, 0) for each in dishes], axis=0
    )
    estimate, half = x.housing_temp(table, *dishes[1], housing, tilts), x.scatter_temp(table, *dishes[1][:2], housing)
    assert abs(estimate - added).max() < abs(half - added).max() / 2


def test_the_housings_noise_grows_with_its_size():
    for tilt in (0, 60, 89):
        assert (np.diff(x.housing_temp("cantenna", 0.39, 3, 1296, np.linspace(0, 1.5, 151), tilt)) > 0).all()


@pytest.mark.parametrize("slip_deg", [0, 0.01, -0.01])
def test_a_coarse_table_does_not_hang_on_the_rounding_of_its_last_phase(slip_deg):
    """At 180° the two planes cancel, so their mean has no phase. A row for every degree shows what is right."""
    header, *fine = x.read_pattern("can diameter=0.7 length=1.2")
    coarse = [list(row) for row in fine[::5]]
    coarse[-1][2] += slip_deg
    for function, within in ((x.wave_gain, 0.005), (x.wave_temp, 0.05)):
        assert function([header, *coarse], 0.4, 3, 1296) == approx(function([header, *fine], 0.4, 3, 1296), abs=within)
