"""A probe's match: at one frequency, across a band, at its best, and what the probe does to the pattern."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.interpolate import BarycentricInterpolator, RectBivariateSpline
from scipy.optimize import minimize

from xlfeed.physics.cache import Cache
from xlfeed.physics.patterns.sphere import squared
from xlfeed.physics.units import Numbers
from xlfeed.physics.waves.round.feeds import TM01_CUT_OFF, Feed, guide_wavelength
from xlfeed.physics.waves.round.simulated import body_of
from xlfeed.physics.waves.surface.probe import Probe, as_solved, probed_mesh
from xlfeed.physics.waves.surface.solver import Solution

#: The frequencies, against the feed's own, between which the band is interpolated; and the error in the reflection
#: coefficient that is allowed for that.
_BAND_NODES, _BAND_ERROR = np.linspace(0.95, 1.05, 5), 0.003
#: The search for the best probe starts from a table of these lengths, at this many places, on a mesh of this fineness.
_LENGTHS, _PLACES, _ROUGH = np.linspace(0.15, 0.33, 4), 8, 0.5
#: It keeps the probe this far from the back and from the guide's end, and then solves at most this many in full.
_CLEARANCE, _MOST_POLISHED = 0.1, 4
#: A reflection that is as good as none. Of two probes that reach it, the one nearer the back has the wider band.
_AS_GOOD_AS_NONE = 0.03
#: A probe is cut and placed closely enough while the reflection coefficient moves by less than this.
HELD_REFLECTION = 0.05
#: That is found from a step of this size, and trusted to this many of them.
_STEP, _MOST_STEPS = 0.005, 10

_solutions: Cache[Solution] = Cache(most=128)
_best: Cache[Probe] = Cache(most=64)


def reflection(ohms: Numbers, line_ohm: float) -> Numbers:
    return (ohms - line_ohm) / (ohms + line_ohm)


def _solution(feed: Feed, probe: Probe, ratio: float = 1.0, fineness: float = 1.0) -> Solution:
    """The same metal, at `ratio` times the frequency."""
    probe, ratio = Probe(*(round(each, 5) for each in probe)), round(ratio, 9)

    def solve() -> Solution:
        return Solution(probed_mesh(feed, probe, fineness).scaled(ratio), "the probe")

    return _solutions.get((feed, probe, ratio, fineness), solve)


def ohms_of(feed: Feed, probe: Probe) -> complex:
    return _solution(feed, probe).ohms


def ohms_in_band(feed: Feed, probe: Probe, ratio: float) -> complex:
    """At `ratio` times the frequency. It is interpolated if that is safe, and otherwise solved.

    It is safe while the curve through five frequencies agrees with that through the nearest four. Near TM01's
    cut-off and above it, the guide has resonances that could lie unseen between them.
    """
    is_between = _BAND_NODES[0] < ratio < _BAND_NODES[-1] and abs(_BAND_NODES - ratio).min() > 1e-9
    if is_between and feed.diameter * _BAND_NODES[-1] < 0.98 * TM01_CUT_OFF:
        nodes = _BAND_NODES[abs(_BAND_NODES - ratio).argsort()]
        known = reflection(np.array([_solution(feed, probe, node).ohms for node in nodes]), 50)
        by_five, by_four = (complex(BarycentricInterpolator(nodes[:n], known[:n])(ratio)) for n in (5, 4))
        if abs(by_five - by_four) < _BAND_ERROR and abs(by_five) < 0.9:
            return 50 * (1 + by_five) / (1 - by_five)
    return _solution(feed, probe, ratio).ohms


def _search(feed: Feed, wire: float, line_ohm: float) -> Probe:
    """The match repeats every half of the guide's wavelength, so no place beyond that is tried."""
    furthest = min(guide_wavelength(feed.diameter) / 2 - _CLEARANCE / 2, feed.length - _CLEARANCE)
    places = np.linspace(_CLEARANCE, furthest, _PLACES)
    table = np.array(
        [[_solution(feed, Probe(length, place, wire), fineness=_ROUGH).ohms for place in places] for length in _LENGTHS]
    )
    resistance, reactance = (RectBivariateSpline(_LENGTHS, places, part) for part in (table.real, table.imag))

    def rough_ohms(length: Numbers, place: Numbers) -> Numbers:
        return resistance.ev(length, place) + 1j * reactance.ev(length, place)

    def mismatch(at: Numbers, correction: complex) -> Numbers:
        return squared(reflection(rough_ohms(*at) + correction, line_ohm))

    bounds = [(_LENGTHS[0], _LENGTHS[-1]), (places[0], places[-1])]
    trials = np.array(np.meshgrid(*(np.linspace(*each, 121) for each in bounds))).reshape(2, -1)
    at = trials[:, np.maximum(mismatch(trials, 0), _AS_GOOD_AS_NONE**2).argmin()]
    # Each probe that is solved in full shows how wrong the table is near it, and the table then gives a better one.
    tried: dict[Probe, float] = {}
    correction = 0j
    for _ in range(_MOST_POLISHED):
        at = minimize(mismatch, at, (correction,), "Nelder-Mead", bounds=bounds, tol=1e-7).x.round(4)
        probe = Probe(float(at[0]), float(at[1]), wire)
        if any(math.dist(probe, other) < 0.001 for other in tried):
            break
        ohms = ohms_of(feed, probe)
        tried[probe], correction = abs(reflection(ohms, line_ohm)), ohms - rough_ohms(*at)
        if tried[probe] < _AS_GOOD_AS_NONE / 5:
            break
    return min(tried, key=tried.__getitem__)


def best_probe(feed: Feed, wire: float, line_ohm: float) -> Probe:
    return _best.get((feed, round(wire, 5), line_ohm), lambda: _search(feed, wire, line_ohm))


def held_within(feed: Feed, probe: Probe, line_ohm: float, dimension: str) -> float:
    """The error that moves the reflection by HELD_REFLECTION: in a field of the probe, or the guide's "diameter"."""
    step = probe.wire / 20 if dimension == "wire" else _STEP
    if dimension == "diameter":
        changed = ohms_of(replace(feed, diameter=feed.diameter - step), probe)
    else:
        changed = ohms_of(feed, probe._replace(**{dimension: getattr(probe, dimension) - step}))
    moved = abs(reflection(changed, line_ohm) - reflection(ohms_of(feed, probe), line_ohm))
    return step * min(HELD_REFLECTION / max(moved, 1e-9), _MOST_STEPS)


class Departure(NamedTuple):
    """How a real probe's pattern differs from that of the ideal launch."""

    #: The share of the power that is not in the ideal pattern.
    stray: float
    #: The angle between the mean direction of the power and the axis.
    lean: float


def departure(feed: Feed, probe: Probe) -> Departure:
    real = _solution(feed, probe).sphere
    e_plane, h_plane = body_of(as_solved(feed)).far_field(real.theta)[:, :, None]
    areas = np.sqrt(np.sin(real.theta))[:, None]
    ideal, found = (
        np.array([e_plane * np.cos(real.phi), -h_plane * np.sin(real.phi)]) * areas,
        np.array(real.field) * areas,
    )
    alike = abs(np.vdot(ideal, found)) ** 2 / (squared(ideal).sum() * squared(found).sum())
    sideways, _, ahead = real.lean()
    return Departure(1 - alike, math.atan2(abs(sideways), ahead))
