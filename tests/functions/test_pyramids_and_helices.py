"""Feeds that are not round, against nec2c and a separate moment-method program. All are simulated."""

import numpy as np
import pytest
from pytest import approx

import xlfeed as x
from xlfeed import InputError

SCHOOL_HORN = x.pyramid_feed(1420, 0.165, 0.105, 0.24, 0.75, 0.6, 0.7)
SMALL_HORN = x.pyramid_feed(10368, 0.02286, 0.01016, 0.035, 0.040384, 0.028176, 0.020784)
HELIX = "helix diameter=0.3183 pitch=0.23 turns=3 wire=0.01 ground=0.8"
DISH = {"freq_mhz": 1296, "diameter_m": 3, "f_over_d": 0.38, "t_receiver_k": 30, "elevation_deg": 45}
#: So that metres are wavelengths.
MHZ = 299.792458


def on_axis_dbi(name):
    return x.directivity_db(name) + x.pattern_db(name, 0)


@pytest.mark.parametrize(
    ("name", "dbi", "rear_k"),
    [(SCHOOL_HORN, 18.57, 3.2), (SMALL_HORN, 11.18, 8.9), ("septum", 7.82, 32.7), (HELIX, 8.98, 31.4)],
)
def test_gain_and_rear_noise_by_a_separate_program(name, dbi, rear_k):
    assert on_axis_dbi(name) == approx(dbi, abs=0.05)
    assert x.sector_temp(name, 90, 180) == approx(rear_k, abs=0.2)


@pytest.mark.parametrize(("name", "f_over_d", "efficiency"), [(SMALL_HORN, 0.65, 0.711), ("septum", 0.38, 0.673)])
def test_aperture_efficiency_by_a_separate_program(name, f_over_d, efficiency):
    assert x.aperture_eff(name, f_over_d) == approx(efficiency, abs=0.002)


@pytest.mark.parametrize(("turns", "dbi", "rear_k"), [(3, 9.03, 31.2), (20, 14.75, 41.2)])
def test_a_helix_by_nec2c(turns, dbi, rear_k):
    """Its plate was a wire grid. benchmarks/surface.py has the deck of the longer one."""
    name = x.helix_feed(MHZ, 0.3183, 0.23, turns, 0.01, 0.8)
    assert on_axis_dbi(name) == approx(dbi, abs=0.15)
    assert x.sector_temp(name, 90, 180) == approx(rear_k, rel=0.05)


def test_a_horns_e_plane_is_along_its_probe():
    """The even E plane has its first null where sin θ = λ / E. The tapered H plane has none there."""
    name = "pyramid guide_h=0.78 guide_e=0.39 length=1.1 mouth_h=2 mouth_e=2 flare=5"
    assert x.plane_db(name, "E", 30) < -14 < x.plane_db(name, "H", 30)


def test_a_large_horns_phase_centre_is_inside_it_and_a_short_helix_has_cross_polar_power():
    assert -3.3 < x.phase_center(SCHOOL_HORN, 2) < -0.5
    assert 0.8 < x.xpol_eff(HELIX, 0.5) < 0.99


def test_names_are_in_wavelengths():
    assert x.helix_feed(MHZ / 2, 0.6366, 0.46, 3, 0.02, 1.6) == HELIX
    assert x.helix_feed(MHZ, 0.3183, 0.23, 3, 0.01, 0.8, 0.05) == f"{HELIX} stub=0.05"
    guide = "pyramid guide_h=0.63 guide_e=0.63 length=1.5 mouth_h=0.63 mouth_e=0.63 flare=0"
    assert x.pyramid_feed(MHZ, 0.63, 0.63, 1.5, 0, 0, 0) == x.pyramid_feed(MHZ, 0.63, 0.63, 1.5, 0.63, 0.63, 0) == guide
    assert x.directivity_db(guide) == x.directivity_db("Septum")


def test_sizes_come_back():
    sizes = [
        x.feed_size(SCHOOL_HORN, 1420, term) for term in ("guide_h_m", "length_m", "mouth_e_m", "flare_m", "turns")
    ]
    assert sizes == approx([0.165, 0.24, 0.6, 0.7, 0], abs=1e-4)
    assert np.pi / 4 * x.feed_size(SCHOOL_HORN, 1420) ** 2 == approx(0.75 * 0.6, rel=1e-4)
    assert [x.feed_size(HELIX, MHZ, term) for term in ("outside_m", "turns", "stub_m")] == [0.8, 3, 0.03]
    assert x.feed_outline(HELIX, MHZ)[-1] == approx([0.72, 0.3183 / 2])


@pytest.mark.parametrize("solver", ["wave", "rays"])
def test_on_a_dish_it_is_its_pattern_and_its_shadow(solver):
    model = x.Station("septum", solver=solver, **DISH)
    table = x.Station(x.read_pattern("septum"), solver=solver, blockage_m=x.feed_size("septum", 1296), **DISH)
    assert model.blockage < 1 and model.in_wave == (solver == "wave")
    assert (model.gain_dbi, model.t_antenna_k) == approx((table.gain_dbi, table.t_antenna_k), abs=0.02)
    assert ("feed is not round" in model.place_advice) == (solver == "wave")
    assert model.gt_low_db < model.safe_gt_db <= model.best_place_gt_db


def test_it_feeds_an_offset_dish_or_stands_alone():
    offset = x.Station(SMALL_HORN, freq_mhz=10368, width_m=0.46, height_m=0.5, depth_m=0.043, t_receiver_k=60)
    assert 0.6 < offset.aperture < 0.75 and offset.gt_low_db < offset.system_gt_db
    alone = x.Station(SCHOOL_HORN, antenna="direct", freq_mhz=1420, t_receiver_k=30)
    assert alone.gain_dbi == approx(18.57, abs=0.05) and alone.ground_noise_k == approx(3.2, abs=0.2)


def test_the_limits_take_in_a_horn_of_a_metre_and_twenty_turns():
    assert "mouth_h=4.7366" in x.pyramid_feed(1420, 0.165, 0.105, 0.3, 1, 1, 1.5)
    assert "turns=20" in x.helix_feed(1420, 0.067, 0.053, 20, 0.001, 0.4)


@pytest.mark.parametrize(
    ("millimetres", "said"),
    [
        ((165e3, 105e3, 240e3, 750e3, 600e3, 700e3), "only up to 4,222 mm by 1,689 mm"),
        ((165, 105, 240, 1500, 1500, 2500), "unknowns, and the most is 3,500"),
        ((82, 165, 240, 750, 600, 700), "cut off below 105.6 mm"),
        ((165, 10, 240, 750, 600, 700), "least that is solved is 21.1 mm"),
        ((330, 105, 240, 750, 600, 700), "several modes"),
        ((165, 105, 50, 750, 600, 700), "Make it longer"),
        ((165, 105, 240, 750, 60, 700), "Make the mouth no smaller"),
        ((165, 105, 240, 750, 600, 0), "no flare between them"),
    ],
)
def test_a_horn_that_cannot_be_is_refused(millimetres, said):
    with pytest.raises(InputError, match=f"At 1420 MHz: .*{said}"):
        x.pyramid_feed(1420, *(each / 1000 for each in millimetres))


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"diameter": 1}, "not its circumference"),
        ({"turns": 100}, "from 0.5 to 30"),
        ({"pitch": 0.01}, "turns touch"),
        ({"pitch": 7}, "only up to 20 wavelengths"),
        ({"wire": 0}, "from 0.0005 wavelengths"),
        ({"ground": 0.3}, "wider than the coil"),
        ({"stub": 0.004}, "To clear it"),
        ({"mouth": 1}, 'A helix has no "mouth"'),
    ],
)
def test_a_helix_that_cannot_be_is_refused(change, said):
    dimensions = dict(pair.split("=") for pair in HELIX.split()[1:]) | change
    with pytest.raises(InputError, match=said):
        x.directivity_db(" ".join(["helix", *(f"{key}={value}" for key, value in dimensions.items())]))


@pytest.mark.parametrize(
    ("name", "warning"),
    [
        *((name, "") for name in (SCHOOL_HORN, SMALL_HORN, "septum", HELIX)),
        ("pyramid guide_h=0.55 guide_e=0.7 length=1.5", "swapped"),
        ("pyramid guide_h=0.8 guide_e=0.8 length=1.5", "second mode"),
        (HELIX.replace("0.3183", "0.16"), "0.50 wavelengths round"),
    ],
)
def test_what_is_said_of_it(name, warning):
    said, _, warnings = x.pattern_check(name).partition("Warning:")
    assert said.startswith("SIMULATED") and warning in warnings and bool(warning) == bool(warnings)
