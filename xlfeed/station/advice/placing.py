"""Where the feed is best put, how closely it must be held there, and how it fares if it is built a little wrong."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.interpolate import CubicSpline

from xlfeed.errors import InputError
from xlfeed.physics.units import Array
from xlfeed.physics.waves.round.simulated import SHARES_OF_ERROR
from xlfeed.readers.arguments import NumberOrBest
from xlfeed.readers.feeds import KINDS, reservation
from xlfeed.readers.usual import MOVE
from xlfeed.station.advice.tolerances import tolerance
from xlfeed.station.antennas.antenna import Built
from xlfeed.station.antennas.offset import Offset
from xlfeed.station.antennas.rays import RayDish
from xlfeed.station.budget.system import System
from xlfeed.station.inputs.values import Inputs

#: The wave that the dish sends back makes a peak every half wavelength, so the best one is within this of the focus.
SEARCHED_WL = 0.5
#: How many places are solved. The wave goes to and fro between a dish and a feed's metal, which makes sharp peaks.
_PLACES, _PLACES_WITH_METAL = 21, 61
_STEPS = 1000
#: A peak that is narrower than this each way is looked at again, more closely.
_SHARP_WL = 0.05
#: A feed is held closely enough while it loses less G/T than this.
HELD_DB = 0.1


class Placing:
    """A move is in wavelengths away from the dish, from where the feed's phase centre is at the focus."""

    def __init__(self, system: System) -> None:
        self._typed, self.inputs = system, system.inputs

    @cached_property
    def _centred(self) -> System:
        return self._typed.tried_with(misplaced_wl=None)

    def _between(self, tried: Array) -> tuple[Array, Array]:
        """G/T at fine steps between these moves, as far as the feed clears the dish.

        By rays it is the gain alone: they miss the wave that returns to the feed, which is what moves the noise most.
        """
        budget = self._centred.budget
        if self._centred.solver.in_wave:
            gt_db = budget.gt_with(budget.antenna.moved(budget.site.view, tried))
        else:
            gt_db = budget.antenna.gain_when_moved(tried)
        tried, gt_db = tried[np.isfinite(gt_db)], gt_db[np.isfinite(gt_db)]
        if len(tried) < 2:
            return tried, gt_db
        moves = np.linspace(tried[0], tried[-1], _STEPS + 1)
        return moves, CubicSpline(tried, gt_db)(moves)

    @cached_property
    def _curve(self) -> tuple[Array, Array]:
        if self.inputs.kind == "direct":
            raise InputError('Only a dish has a place for its feed, and antenna is "direct".')
        has_metal = self._centred.solves_the_metal
        return self._between(np.linspace(-SEARCHED_WL, SEARCHED_WL, _PLACES_WITH_METAL if has_metal else _PLACES))

    @cached_property
    def _best_move(self) -> float:
        if not self._centred.solver.in_wave:  # the gain is best at the focus
            return 0.0
        moves, gt_db = self._curve
        return round(float(moves[gt_db.argmax()]), 3) + 0.0

    @property
    def best_misplaced_wl(self) -> float:
        self._typed.need_prime_focus("takes misplaced_wl")
        return self._best_move

    @cached_property
    def _best(self) -> System:
        return self._typed.tried_with(misplaced_wl=self.best_misplaced_wl)

    @property
    def best_mouth_to_dish_mm(self) -> float:
        return RayDish(self._best.inputs).mouth_to_dish_mm

    @property
    def best_place_gt_db(self) -> float:
        return self._best.budget.system_gt_db

    def _held_within(self, moves: Array, gt_db: Array, at_most: float) -> float:
        """From the best move to the nearest at which HELD_DB is lost."""
        too_far = moves[gt_db < np.interp(self._best_move, moves, gt_db) - HELD_DB]
        return float(abs(too_far - self._best_move).min(initial=at_most))

    @cached_property
    def best_within_mm(self) -> float:
        within = self._held_within(*self._curve, at_most=SEARCHED_WL)
        if within < _SHARP_WL:
            closer = self._between(self._best_move + np.linspace(-2 * within, 2 * within, _PLACES))
            within = self._held_within(*closer, at_most=2 * within)
        return self.inputs.wavelength_mm * within

    # Within the building error

    @cached_property
    def _as_built(self) -> list[Built]:
        """The feed at each size that it may come out at, and each place where it may end up."""
        centred = self._centred
        place_error = (tolerance(centred, "place_error_mm") or 0.0) / self.inputs.wavelength_mm
        size_error = (tolerance(centred, "size_error_percent") or 0.0) / 100
        moves = self._best_move + place_error * np.array([0, *SHARES_OF_ERROR])
        return centred.antenna.as_built(centred.site.view, moves, size_error)

    @property
    def safe_gt_db(self) -> float:
        return float(np.nanmin([self._centred.budget.gt_with(built) for built in self._as_built]))

    @property
    def safe_gain_dbi(self) -> float:
        return float(np.nanmin([built.gain_dbi for built in self._as_built]))

    @property
    def feed_note(self) -> str:
        metal = self.inputs.feed.pattern.metal
        return "" if metal is None else reservation(metal)

    # In words

    @property
    def _origin(self) -> str:
        pattern = self.inputs.feed.pattern
        if pattern.metal:
            return KINDS[pattern.metal.kind].origin
        return "the pattern's origin" if pattern.has_phase else "the phase centre"

    def _mm(self, millimetres: float) -> str:
        """With a decimal, if the place must be held that closely."""
        return f"{millimetres:.{int(self.best_within_mm < 5)}f} mm"

    @property
    def _within(self) -> str:
        return f"within ±{self._mm(self.best_within_mm)}"

    def _advice(self, move: str, better: str) -> str:
        """`better` has places for the G/T at the best place, and for what that buys."""
        where = f"{self._mm(self.best_mouth_to_dish_mm)} from the dish's centre"
        said = f"Best place: {self._origin} {where}, {self._within}{move}. "
        bought_db = self.best_place_gt_db - self._typed.budget.system_gt_db
        said += "The typed place is as good." if bought_db < 0.005 else better.format(self.best_place_gt_db, bought_db)
        if self._best_move and min(abs(self._best_move - self._curve[0][[0, -1]])) < 1 / _STEPS:
            said += " It is at the end of the search, so a place beyond may be better."
        if not self._centred.solver.in_wave:
            said += " Rays do not see the wave that returns to the feed."
        elif self.inputs.feed.pattern.metal and not self._centred.solves_the_metal:
            said += " The wave that returns to the feed is left out, since the feed is not round."
        return said

    @property
    def place_advice(self) -> str:
        if self.inputs.kind != "dish":
            return ""
        return self._advice(f" (misplaced_wl {self._best_move:g})", "That gives {:.2f} dB/K, which is {:.2f} dB more.")

    @property
    def place_in_short(self) -> str:
        """For either kind of dish, in what a ruler gives."""
        if self.inputs.kind != "offset":
            return self._advice("", "Type best as its place to gain {1:.2f} dB.") if self.inputs.kind == "dish" else ""
        dish = Offset(self.inputs)
        return (
            f"The focus is {1000 * dish.near_m:.0f} mm by string from the rim at the arm, and {1000 * dish.far_m:.0f} "
            f"mm from the far rim. Put it {abs(dish.center_mm):.1f} mm {'behind' if dish.center_mm < 0 else 'ahead of'}"
            f" {self._origin}, {self._within}."
        )

    @property
    def feed_place_doubt(self) -> str:
        inputs = self.inputs
        if not (inputs.uses("feed_place_mm") and any(limit.is_broken_by(inputs.misplaced_wl) for limit in MOVE)):
            return ""
        return (
            f"feed_place_mm is unusually far from the {RayDish(self._centred.inputs).mouth_to_dish_mm:.0f} mm that "
            "puts the feed at the focus. Is it in centimetres or inches? Measure to the dish's centre, not to its rim."
        )


def move_to_typed_place(inputs: Inputs) -> float:
    """The misplaced_wl that feed_place_mm stands in for."""
    if not inputs.uses("feed_place_mm"):
        return inputs.misplaced_wl
    centred = inputs.tried_with(feed_place_mm=None, misplaced_wl=None)
    if inputs.feed_place_mm == NumberOrBest.BEST:
        return Placing(System(centred)).best_misplaced_wl
    at_focus_mm = RayDish(centred).mouth_to_dish_mm
    if not at_focus_mm / 2 < inputs.feed_place_mm < 2 * at_focus_mm:
        raise InputError(
            f"feed_place_mm is {inputs.feed_place_mm:g}, but the feed is at the focus at {at_focus_mm:.0f} mm. Type "
            "the millimetres from its mouth to the dish's centre, or best."
        )
    return (inputs.feed_place_mm - at_focus_mm) / inputs.wavelength_mm
