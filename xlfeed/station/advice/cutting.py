"""How closely each of a simulated feed's dimensions must be cut."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

from xlfeed.errors import InputError
from xlfeed.physics.waves.metal import Metal, trial_pattern
from xlfeed.readers import feeds
from xlfeed.station.advice.placing import HELD_DB, Placing
from xlfeed.station.budget.system import System

#: The errors that are tried each way, in wavelengths or in turns. No tolerance is given as more than the last.
ERRORS = (0.005, 0.01, 0.02, 0.04)


class Cutting:
    """One dimension is changed at a time, with the mouth left at the best place for the feed as drawn."""

    def __init__(self, system: System, place: Placing) -> None:
        self._typed, self._place, self.inputs = system, place, system.inputs

    @cached_property
    def _placed(self) -> System:
        if self.inputs.kind != "dish":
            return self._typed
        solver = "wave" if self._typed.solver.in_wave else "rays"
        return self._typed.tried_with(misplaced_wl=self._place.best_misplaced_wl, solver=solver)

    def _gt_db(self, metal: Metal) -> float:
        built = self._placed.tried_with(feed=replace(self.inputs.feed, pattern=trial_pattern(metal)))
        if self.inputs.kind == "dish":
            center_moved_wl = built.rays.at_focus_wl - self._placed.rays.at_focus_wl
            built = built.tried_with(misplaced_wl=built.inputs.misplaced_wl - center_moved_wl)
        return built.budget.system_gt_db

    def _held_within(self, metal: Metal, key: str, way: int, drawn_db: float) -> float:
        """The error at which HELD_DB is lost, or the last one before the guide passes a cut-off."""
        drawn = getattr(metal, key)
        held, lost_there_db = 0.0, 0.0
        for error in ERRORS:
            try:
                built = feeds.with_dimension(metal, key, drawn + way * error)
            except InputError:  # the guide is cut off; or else there is no such shape, such as a wall under 0
                return held if way < 0 and key in ("diameter", "guide_h") else ERRORS[-1]
            try:
                lost_db = drawn_db - self._gt_db(built)
            except InputError:  # it lies on a resonance that is too sharp to solve
                return held
            if lost_db > HELD_DB:
                return held + (error - held) * (HELD_DB - lost_there_db) / (lost_db - lost_there_db)
            if feeds.reservation(built) and not feeds.reservation(metal):
                return held
            held, lost_there_db = error, lost_db
        return ERRORS[-1]

    @property
    def dimension_within(self) -> float:
        metal, key = self.inputs.feed.pattern.metal, feeds.TERMS[self.inputs.dimension]
        if metal is None or key not in feeds.KINDS[metal.kind].keys or key == "rings":
            raise InputError(f"This feed has no dimension {self.inputs.dimension} to cut. Give one of a model feed's.")
        drawn_db = self._gt_db(metal)
        within = min(self._held_within(metal, key, way, drawn_db) for way in (-1, 1))
        return within if key in feeds.COUNTS else within * self.inputs.wavelength_mm
