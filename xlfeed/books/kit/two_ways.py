"""Two inputs that can each be given in two ways: the elevation or the tilt, and a dish's depth or its f/D.

The cells tilt_deg and f_over_d start as formulas that follow the elevation and the depth, so they always read true. A
number that is typed over the formula counts, and greys the other cell. Clearing it hands the choice back.
"""

from __future__ import annotations

from collections.abc import Sequence

from xlfeed.books.kit.common import cell_for, unused_if
from xlfeed.books.kit.form import Follows, Input, Result, Unused, step
from xlfeed.station.inputs.declared import DISH_DEPTH, INPUTS
from xlfeed.station.inputs.reasons import Reason

#: The result elevation_deg is the one in use, so the cell to type in has another name.
ELEVATION = "given_elevation_deg"
_FROM_ELEVATION = f'IF(ISNUMBER({ELEVATION}),90-{ELEVATION},"")'
ELEVATION_IN_USE = f'90-IF(tilt_deg="",{_FROM_ELEVATION},tilt_deg)'


def beaten_by(name: str, disagree: str) -> Unused:
    return Unused(f'AND({name}<>"",{disagree})', f"{name} is typed: clear that to use this")


BEATEN_ELEVATION = beaten_by("tilt_deg", f'OR({ELEVATION}="",ABS(tilt_deg+{ELEVATION}-90)>1E-9)')


def elevation_or_tilt(elevation_deg: float) -> tuple[Input, Input]:
    elevation, tilt = INPUTS["elevation_deg"], INPUTS["tilt_deg"]
    cleared = Unused('tilt_deg=""', "the elevation stands in for it")
    return (
        cell_for(elevation, name=ELEVATION, known_as=elevation.name, example=elevation_deg, unused=(BEATEN_ELEVATION,)),
        cell_for(tilt, example=90 - elevation_deg, unused=(cleared,), follows=Follows(ELEVATION, _FROM_ELEVATION)),
    )


def _from_depth(depth: str, otherwise: float | str) -> str:
    return f'IF({depth}="",{otherwise},diameter_m/(16*{depth}))'


def depth_or_f_over_d(f_over_d: float, depth: str = "depth_m", reasons: Sequence[Reason] = ()) -> tuple[Input, Input]:
    """`depth` is the name of its cell, and `reasons` say when neither is in use."""
    neither = tuple(map(unused_if, reasons))
    beaten = beaten_by("f_over_d", f'{depth}<>"",ABS(16*f_over_d*{depth}/diameter_m-1)>1E-9')
    cleared = Unused(f'AND(f_over_d="",{depth}<>"")', "the depth stands in for it")
    follows = Follows(depth, _from_depth(depth, f_over_d))
    return (
        cell_for(DISH_DEPTH, name=depth, unused=(*neither, beaten)),
        cell_for(INPUTS["f_over_d"], label="Or its f/D", example=f_over_d, unused=(*neither, cleared), follows=follows),
    )


def f_over_d_in_use(depth: str = "depth_m") -> Result:
    """Formulas take this cell, and not f_over_d, which may have been cleared."""
    from_depth = _from_depth(depth, '""')
    return step("fd_used", "f/D in use", f'IF(f_over_d="",{from_depth},f_over_d)', digits=4)
