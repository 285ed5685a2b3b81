"""Feeds from their dimensions. The references are described in tests/data/feeds."""

import re
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import xlfeed as x
from xlfeed import readers
from xlfeed.cli import main
from xlfeed.physics.geometry import rim_angle
from xlfeed.physics.methods import integrate
from xlfeed.physics.waves.round import simulated
from xlfeed.readers.feeds import feed_of

DATA = Path(__file__).parent.parent / "data/feeds"
MHZ = 299.792458  # metres are then wavelengths
F_OVER_D = np.array([0.3, 0.4, 0.6, 0.9])


def planes(pattern, widest):
    levels = np.array([x.plane_db(pattern, plane, np.arange(0.0, widest + 1, 2)) for plane in "EH"])
    return levels - levels[0, 0]


@pytest.mark.parametrize(
    ("model", "file", "widest", "db", "efficiency"),
    [
        ("can diameter=0.7 length=10", "weinstein_070", 70, 0.2, 0.001),
        ("can diameter=0.86 length=10", "weinstein_086", 70, 0.2, 0.001),
        (x.choke_feed(MHZ, 0.7, 3, 0.6, 0.45, 0.15, 1, 0.05), "meep_super_ve4ma", 70, 0.8, 0.012),
        ("coffee can", "can", 90, 0.1, 0.002),
        ("Super-VE4MA", "super_ve4ma", 90, 0.1, 0.002),
        ("Chaparral", "chaparral", 90, 0.1, 0.002),
        ("W2IMU", "w2imu", 90, 0.1, 0.002),
    ],
)
def test_against_weinstein_meep_and_a_separate_program(model, file, widest, db, efficiency):
    reference = DATA / f"{file}.csv"
    assert planes(model, widest) == approx(planes(reference, widest), abs=db)
    # Meep differs most in the dip on boresight, all that a shallow dish sees. So compare where a choke is used.
    dishes = [0.3, 0.37, 0.4] if file.startswith("meep") else F_OVER_D
    assert x.aperture_eff(model, dishes) == approx(x.aperture_eff(reference, dishes), abs=efficiency)


@pytest.mark.parametrize(
    ("name", "dbi", "best_fd", "efficiency", "center"),
    [
        ("coffee can", 7.98, 0.361, 0.695, 0.02),
        ("VE4MA", 6.51, 0.362, 0.760, -0.09),
        ("Super-VE4MA", 7.04, 0.369, 0.811, -0.04),
        ("Chaparral", 8.24, 0.423, 0.780, -0.10),
        ("W2IMU", 11.37, 0.561, 0.773, 0.03),
        ("W2IMU 1.22", 11.2, 0.550, 0.776, 0.00),
    ],
)
def test_the_named_feeds_against_the_separate_program(name, dbi, best_fd, efficiency, center):
    assert x.directivity_db(name) == approx(dbi, abs=0.05)
    assert [x.best_fd(name), x.aperture_eff(name, best_fd)] == approx([best_fd, efficiency], abs=0.002)
    assert x.phase_center(name, best_fd) == approx(center, abs=0.01)
    assert "SIMULATED" in x.pattern_check(name) and "Warning" not in x.pattern_check(name)


def test_against_wade():
    assert [x.best_fd(name) for name in ("Chaparral", "W2IMU", "W2IMU 1.22")] == approx([0.45, 0.55, 0.55], abs=0.04)


def plausible(rng):
    """Thin and thick walls, narrow grooves near resonance, flanges, steps and cones."""
    guide, length, wall = rng.uniform(0.62, 0.9), rng.uniform(1, 2), rng.choice([0, 0, 0.004, 0.03, 0.15])
    depth, kind = rng.choice([0, 0.24, rng.uniform(0.1, 0.55)]), rng.choice(["can", "choke", "choke", "horn"])
    if kind == "choke":
        width = rng.choice([0.04, rng.uniform(0.1, 0.7)])
        return x.choke_feed(MHZ, guide, length, width, depth, rng.uniform(-depth, 0.35), rng.integers(1, 3), wall)
    if kind == "horn":
        return x.horn_feed(MHZ, guide, length, rng.uniform(1, 2), rng.choice([0, 0.6]), rng.choice([0, 1.2]), wall)
    return x.can_feed(MHZ, guide, length, wall)


@pytest.mark.parametrize("seed", range(24))
def test_a_plausible_feed_is_converged_and_physical(seed):
    name = plausible(np.random.default_rng(seed))
    feed = feed_of(name)
    fineness = len(simulated.body_of(feed).mesh.start) / len(feed.mesh().start)
    halved = integrate(simulated.FeedBody(feed, feed.mesh(2 * fineness)).pattern).aperture(rim_angle(F_OVER_D))
    assert x.aperture_eff(name, F_OVER_D) == approx(halved, abs=0.001), name
    assert x.plane_db(name, "E", [0, 180]) == approx(x.plane_db(name, "H", [0, 180]), abs=1e-6)  # one field on the axis
    assert 3 < x.directivity_db(name) < 20 * np.log10(np.pi * (feed.outside + 1))


def test_different_outlines_of_nearly_one_feed_agree():
    can = "can diameter=0.75 length=2"
    alike = [
        "can diameter=0.75 length=2 wall=0.0004",
        "horn diameter=0.75 length=1.2 mouth=0.75 flare=0.3 phasing=0.5",
        "choke diameter=0.75 length=2 width=0.02 depth=0 setback=1.9",
    ]
    for each in alike:
        assert x.aperture_eff(each, F_OVER_D) == approx(x.aperture_eff(can, F_OVER_D), abs=0.001), each


def test_one_feed_is_solved_once_however_it_is_spelt():
    spellings = ["ve4ma", " VE4MA ", "CHOKE setback = 0,1 depth=0.5, width=.5 length=1.5 diameter=0.77 rings=1"]
    spellings.append(x.choke_feed(1296, *(each * MHZ / 1296 for each in (0.77, 1.5, 0.5, 0.5, 0.1))))
    assert len({id(readers.load(each).pattern) for each in spellings}) == 1


def test_a_file_of_the_same_name_wins(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert x.feed_size("Chaparral", MHZ) == approx(0.76 + 6 * 0.25)
    (tmp_path / "Chaparral").write_text("0,0\n90,0\n180,0\n")
    assert [x.directivity_db("Chaparral"), x.feed_size("Chaparral", MHZ)] == approx([0, 0], abs=1e-9)


@pytest.mark.parametrize("method", ["east", "nrao", "collin"])
def test_a_model_and_its_table_agree_by_every_method(method):
    assert x.spillover_eff("W2IMU", 0.5, method) == approx(x.spillover_eff(DATA / "w2imu.csv", 0.5, method), abs=0.002)


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        (x.can_feed, (1296, 0.12, 0.3), "cut off below 135.6 mm"),
        (x.can_feed, (1296, 160, 300), "millimetres were typed as metres"),
        (x.can_feed, (1296, 0.16, 0.3, 2), "millimetres were typed as metres"),
        (x.can_feed, (1296, 0.3, 0.3), "second mode"),
        (x.can_feed, (1296, 0.16, 0.05), "longer"),
        (x.choke_feed, (1296, 0.16, 0.3, 0, 0.1, 0), "touch or overlap"),
        (x.choke_feed, (1296, 0.16, 0.3, 0.1, 0.1, 0.25), "50.0 mm behind the back"),
        (x.choke_feed, (1296, 0.16, 0.3, 0.1, 0.1, -0.12), "20.0 mm ahead of the mouth"),
        (x.choke_feed, (1296, 0.16, 4, 0.1, 1, 0, 8, 0.002), "segments"),
        (x.horn_feed, (1296, 0.16, 0.3, 0.1, 0.1), "wider mouth"),
        (x.horn_feed, (1296, 0.16, 0.3, 0, 0.1), "mouth is 0"),
        (x.directivity_db, ("can diameter=0.7",), "lacks its length"),
        (x.directivity_db, ("can diameter=0.7 length=1 length=2",), "twice"),
        (x.directivity_db, ("can diameter=0.7 lenght=1",), 'no "lenght"'),
        (x.directivity_db, ("can diameter=160mm length=1",), "its length has none"),
        (x.directivity_db, ("can diameter=wide length=1",), "not a number"),
        (x.directivity_db, ("can diameter=160 length=300",), "solved only up to"),
        (x.directivity_db, ("choke diameter=0.7 length=1 width=0.2 depth=0.2 setback=0 rings=1.5",), "whole number"),
        (x.feed_size, ("cos^4", 1296, "mouth_m"), "no dimensions"),
    ],
)
def test_what_cannot_be_built_or_solved_is_refused(function, arguments, cause):
    with pytest.raises(x.InputError, match=cause):
        function(*arguments)


def test_a_feed_that_does_not_settle_is_refused(monkeypatch):
    monkeypatch.setattr(simulated, "MOST_SEGMENTS", 300)
    with pytest.raises(x.InputError, match="does not settle"):
        x.directivity_db("choke diameter=0.6084 length=2.153 width=0.0332 depth=0.262 setback=0.0001 rings=3")


def ve4ma_with_ring(width, scale=1.0):
    sizes = {"diameter": 0.71, "length": 1.5, "width": width, "depth": 0.45, "setback": 0.15}
    return "choke " + " ".join(f"{name}={size * scale:.4f}" for name, size in sizes.items())


def test_a_feed_beside_a_resonance_is_efficient_as_drawn_and_warns_of_what_a_building_error_costs():
    drawn = ve4ma_with_ring(0.57)
    dish = x.best_fd(drawn)
    lost = x.aperture_eff(drawn, dish) - x.aperture_eff(ve4ma_with_ring(0.57, scale=0.98), dish)
    said = re.search(r"Warning: This feed is critical to build.* by up to (0\.\d+)", x.pattern_check(drawn))
    assert lost > 0.3
    assert float(said[1]) == approx(lost, abs=0.02)


@pytest.mark.parametrize(("width", "warned"), [(0.50, False), (0.54, True), (0.55, True), (0.58, True), (0.62, False)])
def test_the_warning_covers_both_flanks_of_a_resonance_and_no_more(width, warned):
    assert ("critical to build" in x.pattern_check(ve4ma_with_ring(width))) == warned


@pytest.mark.parametrize("book", ["FeedDesign", "FeedEfficiency", "DishCalcsF"])
def test_fill_passes_on_that_a_feed_is_critical(book, tmp_path, capsys):
    assert main(["fill", book, ve4ma_with_ring(0.57), "-o", str(tmp_path / "feed.xlsx")]) == 0
    assert "critical to build" in "".join(capsys.readouterr())


def test_a_guide_whose_pattern_depends_on_the_probe_draws_a_warning():
    assert "depends on the probe" in x.pattern_check("can diameter=0.75 length=0.55")
    assert "Warning: The guide is well past the TM01" in x.pattern_check("can diameter=0.95 length=2")
