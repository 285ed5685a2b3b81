"""A probe's match, against openEMS, a separate moment-method program and the round solver. All are simulated."""

import math

import numpy as np
import pytest
from pytest import approx

import xlfeed as x
from xlfeed import InputError, progress
from xlfeed.physics.waves.round.feeds import Feed
from xlfeed.physics.waves.surface.matching import solution_of
from xlfeed.physics.waves.surface.probe import Probe

#: Diameter and length; and the probe's length, place and diameter.
CAN, PROBE = (0.15, 0.28), (0.046, 0.09, 0.003)
NAME = x.can_feed(1420, *CAN)


def ohms(function, *case):
    return complex(function(*case, "resistance"), function(*case, "reactance"))


def test_the_guides_wavelength_is_pozars():
    cut_off = math.pi * 0.15 / 1.84118
    assert x.guide_wavelength(0.15, 1420) == approx(1 / math.sqrt((1420 / 299.792458) ** 2 - cut_off**-2), rel=1e-5)
    with pytest.raises(InputError, match=r"100\.0 mm across, but is cut off below 123\.7 mm"):
        x.guide_wavelength(0.1, 1420)


@pytest.mark.parametrize(
    ("freq_mhz", "by_openems", "by_moments"),
    [(1360, 30.0 - 32.1j, 30.6 - 35.0j), (1420, 30.8 - 17.5j, 29.1 - 20.4j), (1480, 36.4 - 8.3j, 34.0 - 9.5j)],
)
def test_a_cans_impedance(freq_mhz, by_openems, by_moments):
    found = ohms(x.probe_match, x.can_feed(freq_mhz, *CAN), freq_mhz, *PROBE)
    assert found == approx(by_openems, abs=5) and found == approx(by_moments, abs=5)
    assert ohms(x.probe_band, NAME, 1420, *PROBE, freq_mhz) == approx(found, abs=0.5)


def test_a_can_that_carries_tm01():
    case = x.can_feed(1420, 0.165, 0.19), 1420, 0.048, 0.07, 0.003
    assert ohms(x.probe_match, *case) == approx(37.2 - 1.8j, abs=5)
    assert "Warning: With this probe" in x.probe_check(*case) and "carries TM01" in x.probe_check(*case)


def test_with_its_probe_a_can_has_the_round_solvers_gain_and_rear_noise():
    wavelength = 299.792458 / 1420
    sphere = solution_of(Feed(*np.divide(CAN, wavelength)), Probe(*np.divide(PROBE, wavelength))).sphere
    rings = sphere.power.mean(axis=1) * np.sin(sphere.theta) * np.radians(1)
    assert 10 * np.log10(2 * sphere.power[0, 0] / rings.sum()) == approx(7.59, abs=0.05)
    assert 290 * (rings[91:].sum() + rings[90] / 2) / rings.sum() == approx(28.24, abs=0.3)


@pytest.mark.parametrize("line_ohm", [50, 75])
def test_return_loss_and_swr_follow_from_the_impedance(line_ohm):
    impedance = ohms(x.probe_match, NAME, 1420, *PROBE)
    reflected = abs((impedance - line_ohm) / (impedance + line_ohm))
    assert x.probe_match(NAME, 1420, *PROBE, line_ohm=line_ohm) == approx(-20 * math.log10(reflected))
    assert x.probe_match(NAME, 1420, *PROBE, "swr", line_ohm) == approx((1 + reflected) / (1 - reflected))


def solved_for(work):
    solved = []
    with progress.listening(lambda what, seconds: solved.append(what)):
        work()
    return len(solved)


def test_a_cans_band_is_interpolated_and_agrees_with_solving():
    case, frequencies = (NAME, 1420, 0.051, 0.093, 0.003), np.linspace(1355, 1485, 14)
    assert solved_for(lambda: x.probe_band(*case, frequencies)) < 10
    for at_mhz in frequencies[1::4]:
        solved = ohms(x.probe_match, x.can_feed(at_mhz, *CAN), at_mhz, *case[2:])
        assert ohms(x.probe_band, *case, at_mhz) == approx(solved, abs=0.5)


def test_a_band_that_nears_tm01_is_solved_at_each_frequency():
    case = "can diameter=0.75 length=0.8", 1420, 0.05, 0.08, 0.003
    assert solved_for(lambda: x.probe_band(*case, [1400, 1410])) == 2


@pytest.mark.parametrize(("feed", "line_ohm"), [(NAME, 50), ("can diameter=0.65 length=1", 50), ("coffee can", 75)])
def test_no_neighbour_beats_the_best_probe(feed, line_ohm):
    length, place = (x.best_probe(feed, 1420, 0.003, term, line_ohm) for term in ("length", "from_back"))
    best_db = x.probe_match(feed, 1420, length, place, 0.003, line_ohm=line_ohm)
    lengths, places = length + np.array([-1, 1, 0, 0]) * 0.003, place + np.array([0, 0, -1, 1]) * 0.012
    assert best_db > max(20, *x.probe_match(feed, 1420, lengths, places, 0.003, line_ohm=line_ohm))


def test_the_best_probe_is_searched_for_once():
    x.best_probe(NAME, 1420, 0.003)
    assert solved_for(lambda: x.best_probe(NAME, 1420, 0.003, "from_back")) == 0


def test_a_probe_that_openems_finds_matched_is_matched():
    """benchmarks/openems_can.py gives 50.7 + 5.5j for it, which is a return loss of 25 dB."""
    assert x.probe_match(NAME, 1420, 0.0532, 0.0996, 0.003) > 25


@pytest.mark.parametrize(
    ("feed", "said"),
    [
        ("can diameter=0.95 length=1", r"No probe .* Make the guide narrower: 149\.9 mm"),
        ("can diameter=1.1 length=1.5", r"No probe is sound.* unwanted modes.* narrower"),
    ],
)
def test_where_no_probe_will_do_it_says_what_would_help(feed, said):
    with pytest.raises(InputError, match=said):
        x.best_probe(feed, 1420, 0.003)


@pytest.mark.parametrize(("term", "place"), [("length", 0), ("from_back", 1), ("wire", 2)])
def test_an_error_of_one_tolerance_moves_the_reflection_by_a_twentieth(term, place):
    def reflected(probe):
        impedance = ohms(x.probe_match, NAME, 1420, *probe)
        return (impedance - 50) / (impedance + 50)

    wrong = np.add(PROBE, np.eye(3)[place] * x.probe_tolerance(NAME, 1420, *PROBE, term)).tolist()
    assert abs(reflected(wrong) - reflected(PROBE)) == approx(0.05, abs=0.02)


@pytest.mark.parametrize(
    ("feed", "probe", "warning"),
    [
        (NAME, (0.058, 0.118), None),
        (NAME, (0.035, 0.05), "not matched"),
        ("can diameter=0.71 length=0.55", (0.049, 0.088), "too short for TM01 to die away"),
        ("can diameter=0.61 length=1", (0.043, 0.154), "near its cut-off"),
    ],
)
def test_what_is_said_of_a_probe(feed, probe, warning):
    said = x.probe_check(feed, 1420, *probe, 0.003)
    assert all(each in said for each in ("SIMULATED", "connector", "dish", "not in G/T", "trim"))
    assert warning in said.partition("Warning:")[2] if warning else "Warning" not in said


@pytest.mark.parametrize(
    ("feed", "probe", "said"),
    [
        (NAME, (46, 90, 3), "thick, but can be solved only from 0.21 mm to 10.6 mm"),
        (NAME, (0.16, 0.09, 0.003), "160.0 mm long, but must be from 10.6 mm to 105.6 mm"),
        (NAME, (0.046, 0.29, 0.003), "in a guide 280.0 mm long"),
        (NAME, (0.046, 0, 0.003), "To stand on its wall"),
        (NAME, (np.linspace(0.04, 0.06, 500), 0.09, 0.003), "500 cases, which would take too long"),
        ("septum", PROBE, "only in a round feed, and this one is a pyramid"),
        ("cos^4", PROBE, "has no dimensions"),
        ("horn diameter=0.71 length=1.5 mouth=5 flare=8", PROBE, "too large to solve with a probe.* most is 3,500"),
    ],
)
def test_what_cannot_be_solved_is_refused_at_once(feed, probe, said):
    def refused():
        with pytest.raises(InputError, match=said):
            x.probe_match(feed, 1420, *probe)

    assert solved_for(refused) == 0
