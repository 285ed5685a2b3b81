"""The search for the best probe: a rough table of lengths and places says where to look, and full solutions finish."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.interpolate import RectBivariateSpline
from scipy.optimize import minimize

from xlfeed.physics.units import Array, Numbers
from xlfeed.physics.waves.round.feeds import Feed, guide_wavelength
from xlfeed.physics.waves.surface.matching import reflection, solution_of
from xlfeed.physics.waves.surface.probe import Probe
from xlfeed.physics.waves.surface.solver import seconds_for

#: The table has these lengths, at this many places, on a mesh of this fineness.
_LENGTHS, _PLACES, _ROUGH = np.linspace(0.15, 0.33, 5), 8, 0.5
#: The probe keeps this far from the back and from the guide's end.
_CLEARANCE = 0.1
#: Of two matches, the one nearer the back has the wider band. A wavelength of distance counts as this much reflection.
_COST_OF_DISTANCE = 0.2
_TO_ITS_PAIR = np.array([0.03, 0.15])
#: Reflections at which the search ends at once, and above which it starts again elsewhere.
_AS_GOOD_AS_NONE, _POOR = 0.006, 0.1
#: The most full solutions from one start. None is begun after about this long, lest a spreadsheet give up.
_MOST_STEPS, _MOST_SECONDS = 6, 10


def _growth(length: Numbers) -> Numbers:
    """The impedance soars as the probe nears half a wave. With this taken out, a few lengths can follow it."""
    return np.cos(np.pi * length) ** -3


class _Search:
    def __init__(self, feed: Feed, wire: float, line_ohm: float) -> None:
        self._feed, self._wire, self._line_ohm = feed, wire, line_ohm
        # The match repeats every half of the guide's wavelength, so no place beyond that is tried.
        furthest = min(guide_wavelength(feed.diameter) / 2 - _CLEARANCE / 2, feed.length - _CLEARANCE)
        self._bounds = [(_LENGTHS[0], _LENGTHS[-1]), (_CLEARANCE, furthest)]
        places = np.linspace(_CLEARANCE, furthest, _PLACES)
        probes = [[Probe(length, place, wire) for place in places] for length in _LENGTHS]
        ohms = np.array([[solution_of(feed, probe, fineness=_ROUGH).ohms for probe in row] for row in probes])
        table = ohms / _growth(_LENGTHS[:, None])
        self._splines = [RectBivariateSpline(_LENGTHS, places, part, ky=5) for part in (table.real, table.imag)]
        #: The reflection of each probe that has been solved in full.
        self.tried: dict[Probe, float] = {}
        self._seconds = 0.0

    def _rough_ohms(self, at: Array) -> Numbers:
        real, imaginary = (spline.ev(*at) for spline in self._splines)
        return (real + 1j * imaginary) * _growth(at[0])

    def _rough_reflection(self, at: Array, correction: complex = 0) -> Numbers:
        return abs(reflection(self._rough_ohms(at) + correction, self._line_ohm))

    def start(self, cost_of_distance: float) -> Array:
        """The length and place that match best even if they are a little out, and so not on some sharp resonance."""
        trials = np.array(np.meshgrid(*(np.linspace(*each, 121) for each in self._bounds)))
        with_neighbours = sliding_window_view(np.pad(self._rough_reflection(trials), 3, "edge"), (7, 7))
        at_worst = with_neighbours.max(axis=(2, 3))
        return trials.reshape(2, -1)[:, (at_worst + cost_of_distance * trials[1]).argmin()]

    def _better_than(self, at: Array, correction: complex) -> Array:
        """Matches often come in pairs, so it also looks for one that is shorter and nearer the back."""
        starts = at, np.maximum(at - _TO_ITS_PAIR, [low for low, _ in self._bounds])
        found = (
            minimize(self._rough_reflection, start, (correction,), "Nelder-Mead", bounds=self._bounds, tol=1e-6)
            for start in starts
        )
        return min(found, key=lambda each: each.fun + _COST_OF_DISTANCE * each.x[1]).x

    def finish_from(self, at: Array) -> None:
        """Each full solution shows how wrong the table is near it, and the table then gives a better probe."""
        for _ in range(_MOST_STEPS):
            probe = Probe(round(float(at[0]), 4), round(float(at[1]), 4), self._wire)
            if self._seconds > _MOST_SECONDS or any(math.dist(probe, other) < 0.001 for other in self.tried):
                return
            solved = solution_of(self._feed, probe)
            self.tried[probe] = abs(reflection(solved.ohms, self._line_ohm))
            if self.tried[probe] < _AS_GOOD_AS_NONE:
                return
            correction = solved.ohms - self._rough_ohms(at)
            at = self._better_than(at, correction)
            self._seconds += seconds_for(solved.mesh.unknowns)


@lru_cache(maxsize=64)
def best_probe(feed: Feed, wire: float, line_ohm: float) -> Probe:
    search = _Search(feed, wire, line_ohm)
    search.finish_from(search.start(_COST_OF_DISTANCE))
    if min(search.tried.values()) > _POOR:  # near cut-off, the table may show a match that is not there
        search.finish_from(search.start(0))
    return min(search.tried, key=search.tried.__getitem__)
