"""A feed in its place on a prime-focus dish, checked for the full wave and solved once."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.cache import Cache
from xlfeed.physics.methods import integrate
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.units import Numbers
from xlfeed.physics.waves.round.dish import Paraboloid, Solution, with_metal, with_transparent
from xlfeed.physics.waves.round.feeds import Feed
from xlfeed.physics.waves.round.spherical import TransparentFeed, degree_for
from xlfeed.station.antennas.checks import rim_of, size_of

_USE_RAYS = "Use rays: DISH_GAIN_BESSEL and DISH_TEMP."

# The limits, in wavelengths
LARGEST, _LONGEST_ARC, _LONGEST_FOCAL, _LEAST_CLEARANCE = 100, 62, 200, 0.1
#: Shares of a table's power that the waves may leave out: with a warning, and at all.
_TOO_FINE_DOUBTED, _TOO_FINE_REFUSED, _NOT_ROUND_DOUBTED = 0.015, 0.1, 0.15
#: The most that one call may solve, counted in the largest dishes.
_MOST_WORK = 8


def _dish(f_over_d: float, diameter_m: float, freq_mhz: float) -> Paraboloid:
    dish = Paraboloid(round(size_of(diameter_m, freq_mhz) / math.pi, 9), f_over_d)
    if dish.diameter > LARGEST:
        raise InputError(
            f"The dish is {dish.diameter:.4g} wavelengths across, and full wave is solved up to {LARGEST}. {_USE_RAYS} "
            "On so large a dish they are as good."
        )
    if dish.arc > _LONGEST_ARC or dish.focal > _LONGEST_FOCAL:
        raise InputError(
            f"With f_over_d {f_over_d:g}, this dish is too deep or too long to solve in full wave. {_USE_RAYS}"
        )
    return dish


def metal_with_dish(pattern: Pattern) -> Feed | None:
    """The feed's metal, if it is solved together with a dish. Only a round feed's is."""
    return pattern.metal if isinstance(pattern.metal, Feed) else None


@dataclass(eq=False)
class Case:
    """A feed in its place on a dish. It is checked at once, and solved when that is first needed."""

    pattern: Pattern
    dish: Paraboloid
    #: The pattern's phase centre, and the point of it that is at the focus.
    phase_center: float
    center: float

    def __post_init__(self) -> None:
        if self.pattern.metal is not None:
            self._refuse_misfit()
        self.source = None if metal_with_dish(self.pattern) else self._transparent()

    def _refuse_misfit(self) -> None:
        feed = self.pattern.metal
        if feed.outside >= self.dish.diameter:
            raise InputError(
                f"The feed is {feed.outside:.3g} wavelengths wide, and outgrows its dish of {self.dish.diameter:.3g}. "
                "Use a smaller feed, or check diameter_m and freq_mhz."
            )
        corners = np.array([(abs(radius), along) for radius, along in feed.stroke()]) - [0, self.center]
        if self.dish.distance_to(corners) < _LEAST_CLEARANCE:
            raise InputError("The feed would touch the dish. Check f_over_d, and where the feed is placed.")

    def _transparent(self) -> TransparentFeed:
        distance = self.dish.distance_to(np.array([[0.0, self.phase_center - self.center]]))
        if distance < 0.25:
            raise InputError(
                "The feed's phase centre would touch the dish. Check f_over_d, and where the feed is placed."
            )
        key = "waves", self.phase_center, degree_for(distance)
        source = self.pattern.prepared.get(key, lambda: TransparentFeed(self.pattern, *key[1:]))
        if source.too_fine > _TOO_FINE_REFUSED:
            raise InputError(f"{self._too_fine(source)} {_USE_RAYS}")
        return source

    @staticmethod
    def _too_fine(source: TransparentFeed) -> str:
        return (
            f"No source that fits before this dish gives {source.too_fine:.0%} of this pattern: its beam is too "
            "narrow, or its table too noisy, or too coarse for its phase."
        )

    @property
    def doubts(self) -> list[str]:
        """Why its solution may mean no more than rays do."""
        if self.source is None:
            return []
        doubts, from_focus = [], abs(self.phase_center - self.center)
        if self.source.too_fine > _TOO_FINE_DOUBTED:
            doubts.append(self._too_fine(self.source))
        if self.source.not_round > _NOT_ROUND_DOUBTED:
            doubts.append("That is too much for the full wave to mean more than rays do.")
        if from_focus > max(1.0, self.dish.focal / 4):
            doubts.append(f"Its phase centre is {from_focus:.2g} wavelengths from the focus.")
        return doubts

    def report(self) -> str:
        if self.source is None:
            return "The feed's metal is solved with the dish: its shadow, scatter and reflection are all in."
        said = ["The feed is a transparent source, and any shadow is added by rays."]
        if not self.pattern.has_phase:
            said.append("With no phase, allow 1 to 3 K on a small dish.")
        if self.source.not_round >= 0.01:
            said.append(f"{self.source.not_round:.0%} of its power is cross-polar or not round, and goes by rays.")
        return " ".join([*said, *(f"Warning: {doubt}" for doubt in self.doubts)])

    @cached_property
    def solution(self) -> Solution:
        if self.source is None:
            return with_metal(self.dish, self.pattern.metal, self.center)
        return with_transparent(self.dish, self.source, self.phase_center - self.center)


#: A solution holds about 1 kB for each wavelength of its dish, and keeps its pattern alive.
_cases: Cache[Case] = Cache(
    most=128, most_size=2_000_000, size_of=lambda key, case: len(case.pattern.knots) + 200 * case.dish.focal
)


def case_of(pattern: Pattern, f_over_d: float, diameter_m: float, freq_mhz: float, center_wl: float | None) -> Case:
    phase_center = integrate(pattern).center(rim_of(pattern, f_over_d))
    center = round(phase_center if center_wl is None else center_wl, 9)

    def checked() -> Case:
        return Case(pattern, _dish(f_over_d, diameter_m, freq_mhz), phase_center, center)

    return _cases.get((pattern, f_over_d, diameter_m, freq_mhz, center), checked)


def refuse_many_solutions(wavelengths: Numbers, f_over_d: Numbers, center_wl: Numbers) -> None:
    """Refuse arrays of dishes, and of places of the feed, that would keep a spreadsheet waiting."""
    columns = np.broadcast_arrays(*map(np.atleast_1d, (wavelengths, f_over_d, center_wl)))
    cases = np.unique(np.column_stack(columns), axis=0)
    dishes = np.unique(cases[:, :2], axis=0)
    # In solutions of the largest dish, by the growth that the benchmarks show.
    work = (np.minimum(dishes[:, 0] / LARGEST, 1) ** 2.6).sum() + (0.02 + 0.1 * cases[:, 0] / LARGEST).sum()
    if work > _MOST_WORK:
        raise InputError(
            f"These ranges ask for {len(cases):,} solutions in full wave, which would take too long in one call. Give "
            f"at most {max(1, int(len(cases) * _MOST_WORK / work)):,} at a time."
        )
