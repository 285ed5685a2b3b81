"""How many cases one call may work out in turn, so that none keeps a spreadsheet waiting for more than seconds."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.patterns.pattern import Pattern
from xlfeed.physics.sky.ground import Skyline
from xlfeed.physics.units import wavelength_m

#: The limit of a function that takes a pattern, and of any other, unless it sets its own.
MOST_WITH_PATTERN, MOST_WITHOUT = 10_000, 500_000
#: The limits hold for a pattern, a skyline and a dish up to these sizes. Past them they shrink in proportion.
USUAL_ROWS, USUAL_SKYLINE_ROWS, USUAL_WAVELENGTHS = 400, 100, 1000
#: A sphere that knows which side is up is summed over all its directions.
_LOPSIDED_COST = 10
#: A name that is metal is solved afresh at each frequency.
_MOST_FREQUENCIES = 50


def _cost(given: Mapping[str, Any]) -> float:
    """The work of one case, against the usual."""
    costs = [1.0]
    if isinstance(pattern := given.get("pattern"), Pattern):
        costs.append(len(pattern.knots) / USUAL_ROWS)
        if pattern.lopsided is not None and "tilt_deg" in given and "f_over_d" not in given:
            costs.append(_LOPSIDED_COST)
    if isinstance(skyline := given.get("horizon_deg"), Skyline):
        costs.append(len(skyline.azimuth) / USUAL_SKYLINE_ROWS)
    if "off_axis_deg" in given:
        costs.append(np.max(given["diameter_m"] / wavelength_m(given["freq_mhz"])) / USUAL_WAVELENGTHS)
    return max(costs)


def refuse_too_many(function: str, count: int, usual_limit: int, given: Mapping[str, Any]) -> None:
    limit = max(1, int(usual_limit / _cost(given)))
    if count > limit:
        why = "" if limit == usual_limit else " with so large a pattern, skyline or dish"
        raise InputError(
            f"{function} is given {count:,} cases, and works each out in turn. Its limit{why} is {limit:,}. "
            "Use smaller ranges."
        )


def refuse_many_frequencies(count: int) -> None:
    if count > _MOST_FREQUENCIES:
        raise InputError(
            f"This name is metal, which is solved again at each frequency, and these ranges ask for {count:,} cases. "
            f"Give at most {_MOST_FREQUENCIES} at a time."
        )
