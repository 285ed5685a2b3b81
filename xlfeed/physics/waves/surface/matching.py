"""A probe's match: at one frequency and across a band, its tolerances, and what the probe does to the pattern."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.interpolate import BarycentricInterpolator

from xlfeed.physics.cache import Cache
from xlfeed.physics.patterns.sphere import squared
from xlfeed.physics.units import Numbers
from xlfeed.physics.waves.round.feeds import TM01_CUT_OFF, Feed
from xlfeed.physics.waves.round.simulated import body_of
from xlfeed.physics.waves.surface.probe import Probe, as_solved, probed_mesh
from xlfeed.physics.waves.surface.solver import Solution

#: The frequencies, against the feed's own, between which the band is interpolated; and the error in the reflection
#: coefficient that is allowed for that.
_BAND_NODES, _BAND_ERROR = np.linspace(0.95, 1.05, 5), 0.003
#: Across a band, what is interpolated is the reflection on a line of this impedance.
_USUAL_OHM = 50
#: A probe is cut and placed closely enough while the reflection coefficient moves by less than this.
HELD_REFLECTION = 0.05
#: That is found from a step of this size, and trusted to this many of them.
_STEP, _MOST_STEPS = 0.005, 10

_solutions: Cache[Solution] = Cache(most=128)


def reflection(ohms: Numbers, line_ohm: float) -> Numbers:
    return (ohms - line_ohm) / (ohms + line_ohm)


def _ohms_from(reflected: Numbers) -> Numbers:
    return _USUAL_OHM * (1 + reflected) / (1 - reflected)


def solution_of(feed: Feed, probe: Probe, ratio: float = 1.0, fineness: float = 1.0) -> Solution:
    """The same metal, at `ratio` times the frequency."""
    probe, ratio = Probe(*(round(each, 5) for each in probe)), round(ratio, 9)

    def solve() -> Solution:
        return Solution(probed_mesh(feed, probe, fineness).scaled(ratio), "the probe")

    return _solutions.get((feed, probe, ratio, fineness), solve)


def ohms_of(feed: Feed, probe: Probe) -> complex:
    return solution_of(feed, probe).ohms


def ohms_in_band(feed: Feed, probe: Probe, ratio: float) -> complex:
    """At `ratio` times the frequency. It is interpolated if that is safe, and otherwise solved.

    It is safe in a plain can, while the curve through five frequencies agrees with that through the nearest four. A
    choke, a horn, or a guide near TM01's cut-off has sharp resonances, which could lie unseen between them.
    """
    is_between = _BAND_NODES[0] < ratio < _BAND_NODES[-1] and abs(_BAND_NODES - ratio).min() > 1e-9
    if is_between and feed.kind == "can" and feed.diameter * _BAND_NODES[-1] < 0.98 * TM01_CUT_OFF:
        nodes = _BAND_NODES[abs(_BAND_NODES - ratio).argsort()]
        known = reflection(np.array([solution_of(feed, probe, node).ohms for node in nodes]), _USUAL_OHM)
        by_five, by_four = (complex(BarycentricInterpolator(nodes[:n], known[:n])(ratio)) for n in (5, 4))
        if abs(by_five - by_four) < _BAND_ERROR and abs(by_five) < 0.9:
            return _ohms_from(by_five)
    return solution_of(feed, probe, ratio).ohms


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
    real = solution_of(feed, probe).sphere
    e_plane, h_plane = body_of(as_solved(feed)).far_field(real.theta)[:, :, None]
    areas = np.sqrt(np.sin(real.theta))[:, None]
    ideal, found = (
        np.array([e_plane * np.cos(real.phi), -h_plane * np.sin(real.phi)]) * areas,
        np.array(real.field) * areas,
    )
    alike = abs(np.vdot(ideal, found)) ** 2 / (squared(ideal).sum() * squared(found).sum())
    sideways, _, ahead = real.lean()
    return Departure(1 - alike, math.atan2(abs(sideways), ahead))
