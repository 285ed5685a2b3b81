"""Inputs, results and examples that several workbooks share, so that one quantity has one name in all of them."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from xlfeed.books.kit.design import Example, Input, Result
from xlfeed.functions import FUNCTIONS
from xlfeed.functions.arguments import Argument, Choice, Number
from xlfeed.physics.units import LIGHT_M_MHZ, wavelength_m

EXAMPLES = Path(__file__).parent.parent / "examples"
CANTENNA = Example("cantenna", "Example: the 6 inch cantenna that East reports, measured at 1420 MHz.")
DUAL_DIPOLE = Example(
    str(EXAMPLES / "dual-dipole.csv"),
    "Example, SIMULATED with NEC-2: two dipoles over a square reflector, at 1296 MHz.",
)
#: λ and πD/λ, as formulas.
WAVELENGTH, SIZE = f"({LIGHT_M_MHZ}/freq_mhz)", f"(PI()*diameter_m*freq_mhz/{LIGHT_M_MHZ})"
#: The arguments that BLOCKAGE_EFF and SCATTER_TEMP share. They need a blockage, and N makes a blank one 0.
SUPPORTS = "pattern,f_over_d,diameter_m,N(blockage_m),struts,strut_width_m,strut_foot_m,strut_top_m"
#: The f/D values of a sweep.
SWEEP = (0.25, 0.275, 0.3, 0.325, 0.35, 0.375, 0.4, 0.425, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.8, 0.9, 1.0)
SUPPORT_INPUTS = ("blockage_m", "struts", "strut_width_m", "strut_foot_m", "strut_top_m", "ground_share")
_DEEPEST, _FEWEST_WAVELENGTHS = 0.3, 10
_DEEP = f"Caution: below f/D {_DEEPEST}, diffraction at the rim adds noise that is not counted here."
_SMALL = (
    f"Caution: on a dish of under {_FEWEST_WAVELENGTHS} wavelengths, diffraction and the feed's reflection cost more "
    "than is counted here."
)
#: `cautions`, as a formula.
CAUTION = (
    f'IFERROR(IF(f_over_d<{_DEEPEST},"{_DEEP} ","")&IF(diameter_m<{_FEWEST_WAVELENGTHS}*{WAVELENGTH},"{_SMALL}",""),"")'
)


def cautions(f_over_d: float, diameter_m: float, freq_mhz: float) -> list[str]:
    """The sentences that go with a deep or a small dish."""
    return [_DEEP] * (f_over_d < _DEEPEST) + [_SMALL] * (diameter_m < _FEWEST_WAVELENGTHS * wavelength_m(freq_mhz))


def rule_of(function: str, argument: str) -> Argument:
    return next(p.argument for p in FUNCTIONS[function].parameters if p.name == argument)


_SHARED = {
    entry.name: entry
    for entry in (
        Input("method", "Method", "precise"),
        Input("xpol_db", "Cross-polar floor (0 for none)", 0, "dB", may_be_blank=True),
        Input("diameter_m", "Dish diameter", None, "m"),
        Input("freq_mhz", "Frequency", None, "MHz"),
        Input("f_over_d", "f/D", None),
        Input("blockage_m", "Diameter of the feed's shadow", 0, "m", may_be_blank=True),
        Input("struts", "Number of struts", 0, may_be_blank=True),
        Input("strut_width_m", "Strut width", 0, "m", may_be_blank=True),
        Input(
            "strut_foot_m",
            "Strut's foot, from the axis (0: at the rim)",
            0,
            "m",
            rule_of("SCATTER_TEMP", "strut_foot_m"),
            True,
        ),
        Input(
            "strut_top_m",
            "Strut at the focus, from the axis (0: housing)",
            0,
            "m",
            rule_of("SCATTER_TEMP", "strut_top_m"),
            True,
        ),
        Input(
            "ground_share",
            "Scatter that meets the ground (an estimate)",
            0.5,
            "share",
            rule_of("SCATTER_TEMP", "ground_share"),
        ),
        Input(
            "tilt_deg", "Tilt from the zenith", 45, "deg", Number("The beam's angle from the zenith.", 0, 90, "degrees")
        ),
        Input("sky_k", "Sky temperature", 5.7, "K"),
        Input("ground_k", "Ground temperature", 290, "K", Number("The ground's temperature.", 1, 10_000, "K")),
        Input("leakage", "Leakage through the dish (0: solid)", 0, "share", may_be_blank=True),
        Input("rms_m", "Surface error, r.m.s.", 0, "m", rule_of("SURFACE_EFF", "rms_m")),
        Input(
            "h_offset_wl",
            "H offset",
            None,
            "wavelengths",
            Number("How far the H plane's origin lies ahead of the E plane's.", -100, 100, "wavelengths"),
            may_be_blank=True,
        ),
    )
}


def shared(*names: str, **examples: Any) -> tuple[Input, ...]:
    """Common inputs: those in `names` with their usual example, and the rest with the one given."""
    return (
        *(_SHARED[name] for name in names),
        *(replace(_SHARED[name], example=value) for name, value in examples.items()),
    )


RIM = Result("rim_deg", "Rim angle", "RIM_ANGLE(f_over_d)", "deg", 1, headline=False)
ELEVATION = Result("elevation_deg", "Elevation", "90-tilt_deg", "deg", 1, headline=False)
EAST_ONLY = Input("method", "Method", "east", rule=Choice("Built-in formulas do East's arithmetic only.", ("east",)))
