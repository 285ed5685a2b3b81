"""Two inputs that can each be given in two ways: the elevation or the tilt, and a dish's depth or its f/D.

The cells tilt_deg and f_over_d start as formulas that follow the elevation and the depth, so they always read true. A
number that is typed over the formula counts, and greys the other cell. Clearing it hands the choice back.
"""

from __future__ import annotations

from xlfeed.books.kit.form import Follows, Input, Result, Unused
from xlfeed.readers.arguments import Number
from xlfeed.station.input_list import INPUTS

#: The result elevation_deg is the one in use, so the cell to type in has another name.
ELEVATION = "given_elevation_deg"
_FROM_ELEVATION = f'IF(ISNUMBER({ELEVATION}),90-{ELEVATION},"")'
_DEPTH = Number("At the centre, under a straight edge across the rim. Leave it blank if you type f/D.", 1e-5, 1000, "m")


def _beaten_by(name: str, disagree: str) -> Unused:
    return Unused(f'AND({name}<>"",{disagree})', f"{name} is typed: clear that to use this")


def elevation_or_tilt(elevation_deg: float) -> tuple[Input, Input]:
    elevation, tilt = INPUTS["elevation_deg"], INPUTS["tilt_deg"]
    beaten = _beaten_by("tilt_deg", f'OR({ELEVATION}="",ABS(tilt_deg+{ELEVATION}-90)>1E-9)')
    follows = Follows(ELEVATION, _FROM_ELEVATION)
    cleared = Unused('tilt_deg=""', "the elevation stands in for it")
    return (
        Input(
            ELEVATION, elevation.label, elevation_deg, "deg", elevation.rule, unused=(beaten,), known_as=elevation.name
        ),
        Input("tilt_deg", tilt.label, 90 - elevation_deg, "deg", tilt.rule, unused=(cleared,), follows=follows),
    )


ELEVATION_IN_USE = f'90-IF(tilt_deg="",{_FROM_ELEVATION},tilt_deg)'


def _from_depth(depth: str) -> str:
    return f"diameter_m/(16*{depth})"


def depth_or_f_over_d(f_over_d: float, depth: str = "depth_m") -> tuple[Input, Input]:
    """`depth` is the name of its cell, in a workbook where depth_m is an offset dish's."""
    beaten = _beaten_by("f_over_d", f'{depth}<>"",ABS(16*f_over_d*{depth}/diameter_m-1)>1E-9')
    follows = Follows(depth, f'IF({depth}="",{f_over_d},{_from_depth(depth)})')
    cleared = Unused(f'AND(f_over_d="",{depth}<>"")', "the depth stands in for it")
    return (
        Input(depth, "Dish depth", None, "m", _DEPTH, may_be_blank=True, unused=(beaten,), usual_as="dish_depth_m"),
        Input("f_over_d", "Or its f/D", f_over_d, unused=(cleared,), follows=follows),
    )


def f_over_d_in_use(depth: str = "depth_m") -> Result:
    """Formulas take this cell, and not f_over_d, which may have been cleared."""
    return Result("fd_used", "f/D in use", f'IF(f_over_d="",{_from_depth(depth)},f_over_d)', digits=4, headline=False)
