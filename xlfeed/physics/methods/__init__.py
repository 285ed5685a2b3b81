"""The four ways to integrate a pattern. A method is chosen here, once; the rest of the physics just calls it."""

from __future__ import annotations

from xlfeed.physics.methods.collin import Collin
from xlfeed.physics.methods.east import East
from xlfeed.physics.methods.integrals import Integrals
from xlfeed.physics.methods.nrao import Nrao
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.units import from_db

METHODS: dict[str, type[Integrals]] = {"precise": Integrals, "east": East, "nrao": Nrao, "collin": Collin}


def integrate(pattern: Pattern, method: str = "precise", xpol_db: float | None = None) -> Integrals:
    """The pattern's integrals by one method, with a constant cross-polar floor if one is given."""
    floor = 0.0 if xpol_db is None else from_db(xpol_db) * pattern.copolar_peak
    return pattern.prepared.get((method, floor), lambda: METHODS[method](pattern, floor))


class _OutOfFocus(Integrals):
    def __init__(self, pattern: Pattern, misplaced: float) -> None:
        super().__init__(pattern)
        self._misplaced = misplaced

    def center(self, rim: float) -> float:
        return integrate(self.pattern).center(rim) + self._misplaced


def out_of_focus(pattern: Pattern, misplaced: float) -> Integrals:
    """The precise integrals, for the beam of a dish whose feed is this many wavelengths further out than is best."""
    if not misplaced:
        return integrate(pattern)
    return pattern.prepared.get(("out of focus", misplaced), lambda: _OutOfFocus(pattern, misplaced))
