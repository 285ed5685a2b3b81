"""A probe's match: at one frequency, across a band, at its best, and what the probe does to the pattern."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.interpolate import BarycentricInterpolator, RectBivariateSpline
from scipy.ndimage import maximum_filter
from scipy.optimize import minimize

from xlfeed.physics.cache import Cache
from xlfeed.physics.patterns.sphere import squared
from xlfeed.physics.units import Array, Numbers
from xlfeed.physics.waves.round.feeds import TM01_CUT_OFF, Feed, guide_wavelength
from xlfeed.physics.waves.round.simulated import body_of
from xlfeed.physics.waves.surface.probe import Probe, as_solved, probed_mesh
from xlfeed.physics.waves.surface.solver import Solution, seconds_for

#: The frequencies, against the feed's own, between which the band is interpolated; and the error in the reflection
#: coefficient that is allowed for that.
_BAND_NODES, _BAND_ERROR = np.linspace(0.95, 1.05, 5), 0.003
#: The search for the best probe starts from a table of these lengths, at this many places, on a mesh of this fineness.
_LENGTHS, _PLACES, _ROUGH = np.linspace(0.15, 0.33, 5), 8, 0.5
#: It keeps the probe this far from the back and from the guide's end.
_CLEARANCE = 0.1
#: It then solves at most this many in full, and starts no more after about this long, lest a spreadsheet give up.
_MOST_POLISHED, _MOST_SECONDS = 6, 10
#: Across a band, what is interpolated is the reflection on a line of this impedance.
_USUAL_OHM = 50
#: Of two matches, the one nearer the back has the wider band. A wavelength of distance counts as this much reflection.
_COST_OF_DISTANCE = 0.2
#: The search ends at a reflection as small as this.
_AS_GOOD_AS_NONE = 0.006
#: A probe is cut and placed closely enough while the reflection coefficient moves by less than this.
HELD_REFLECTION = 0.05
#: That is found from a step of this size, and trusted to this many of them.
_STEP, _MOST_STEPS = 0.005, 10

_solutions: Cache[Solution] = Cache(most=128)
_best: Cache[Probe] = Cache(most=64)


def reflection(ohms: Numbers, line_ohm: float) -> Numbers:
    return (ohms - line_ohm) / (ohms + line_ohm)


def _ohms_from(reflected: Numbers) -> Numbers:
    return _USUAL_OHM * (1 + reflected) / (1 - reflected)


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

    It is safe in a plain can, while the curve through five frequencies agrees with that through the nearest four. A
    choke, a horn, or a guide near TM01's cut-off has sharp resonances, which could lie unseen between them.
    """
    is_between = _BAND_NODES[0] < ratio < _BAND_NODES[-1] and abs(_BAND_NODES - ratio).min() > 1e-9
    if is_between and feed.kind == "can" and feed.diameter * _BAND_NODES[-1] < 0.98 * TM01_CUT_OFF:
        nodes = _BAND_NODES[abs(_BAND_NODES - ratio).argsort()]
        known = reflection(np.array([_solution(feed, probe, node).ohms for node in nodes]), _USUAL_OHM)
        by_five, by_four = (complex(BarycentricInterpolator(nodes[:n], known[:n])(ratio)) for n in (5, 4))
        if abs(by_five - by_four) < _BAND_ERROR and abs(by_five) < 0.9:
            return _ohms_from(by_five)
    return _solution(feed, probe, ratio).ohms


def _rough_table(feed: Feed, wire: float, places: Array) -> Callable[[Numbers, Numbers], Numbers]:
    """The impedance at any length and place, roughly."""

    def growth(length: Numbers) -> Numbers:
        """It soars as the probe nears half a wave. With this taken out, a few lengths are enough to follow it."""
        return np.cos(np.pi * length) ** -3

    table = np.array(
        [
            [_solution(feed, Probe(length, at, wire), fineness=_ROUGH).ohms / growth(length) for at in places]
            for length in _LENGTHS
        ]
    )
    real, imaginary = (RectBivariateSpline(_LENGTHS, places, part, ky=5) for part in (table.real, table.imag))
    return lambda length, at: (real.ev(length, at) + 1j * imaginary.ev(length, at)) * growth(length)


def _search(feed: Feed, wire: float, line_ohm: float) -> Probe:
    """The match repeats every half of the guide's wavelength, so no place beyond that is tried."""
    furthest = min(guide_wavelength(feed.diameter) / 2 - _CLEARANCE / 2, feed.length - _CLEARANCE)
    rough_ohms = _rough_table(feed, wire, np.linspace(_CLEARANCE, furthest, _PLACES))

    def mismatch(at: Numbers, correction: complex) -> Numbers:
        return squared(reflection(rough_ohms(*at) + correction, line_ohm))

    bounds = [(_LENGTHS[0], _LENGTHS[-1]), (_CLEARANCE, furthest)]
    trials = np.array(np.meshgrid(*(np.linspace(*each, 121) for each in bounds)))
    # It starts where the match is best even if the probe is a little out, and so not on some sharp resonance.
    at_worst = np.sqrt(maximum_filter(mismatch(trials, 0), size=7))
    at = trials.reshape(2, -1)[:, (at_worst + _COST_OF_DISTANCE * trials[1]).argmin()]
    # Each probe that is solved in full shows how wrong the table is near it, and the table then gives a better one.
    tried: dict[Probe, float] = {}
    correction, seconds = 0j, 0.0
    while len(tried) < _MOST_POLISHED and seconds < _MOST_SECONDS:
        at = minimize(mismatch, at, (correction,), "Nelder-Mead", bounds=bounds, tol=1e-7).x.round(4)
        probe = Probe(float(at[0]), float(at[1]), wire)
        if any(math.dist(probe, other) < 0.001 for other in tried):
            break
        solved = _solution(feed, probe)
        tried[probe], correction = abs(reflection(solved.ohms, line_ohm)), solved.ohms - rough_ohms(*at)
        if tried[probe] < _AS_GOOD_AS_NONE:
            break
        seconds += seconds_for(solved.mesh.unknowns)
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
