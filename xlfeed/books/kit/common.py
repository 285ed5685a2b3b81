"""Inputs, results and examples that several workbooks share, so that one quantity has one name in all of them."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from xlfeed.books.kit.form import Example, Input, Result, Unused
from xlfeed.functions import FUNCTIONS
from xlfeed.physics.units import LIGHT_M_MHZ
from xlfeed.readers.arguments import Argument, Choice, Number
from xlfeed.station.input_list import INPUTS

EXAMPLES = Path(__file__).parent.parent / "examples"
CANTENNA = Example("cantenna", "Example: the 6 inch cantenna that East reports, measured at 1420 MHz.", as_table=True)
DUAL_DIPOLE = Example(
    str(EXAMPLES / "dual-dipole.csv"),
    "Example, SIMULATED with NEC-2: two dipoles over a square reflector, at 1296 MHz.",
)
#: λ and πD/λ, as formulas.
WAVELENGTH, SIZE = f"({LIGHT_M_MHZ}/freq_mhz)", f"(PI()*diameter_m*freq_mhz/{LIGHT_M_MHZ})"
#: The f/D values of a sweep.
SWEEP = (0.25, 0.275, 0.3, 0.325, 0.35, 0.375, 0.4, 0.425, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.8, 0.9, 1.0)


def rule_of(function: str, argument: str) -> Argument:
    return next(p.argument for p in FUNCTIONS[function].parameters if p.name == argument)


_H_OFFSET = Number("How far the H plane's origin lies ahead of the E plane's.", -100, 100, "wavelengths")


def _as_in_a_station(name: str, example: Any, may_be_blank: bool = False) -> Input:
    return Input(name, INPUTS[name].label, example, INPUTS[name].unit, may_be_blank=may_be_blank)


_SHARED = {
    entry.name: entry
    for entry in (
        _as_in_a_station("method", "precise"),
        _as_in_a_station("xpol_db", 0, may_be_blank=True),
        _as_in_a_station("diameter_m", None),
        _as_in_a_station("freq_mhz", None),
        _as_in_a_station("blockage_m", 0, may_be_blank=True),
        Input("ground_k", "Ground temperature", 290, "K", Number("The ground's temperature.", 1, 1_000_000, "K")),
        Input(
            "h_offset_wl",
            "H offset",
            None,
            "wavelengths",
            _H_OFFSET,
            may_be_blank=True,
            unused=(Unused('TRIM(feed)<>""', "it belongs to the typed table"),),
        ),
    )
}


def shared(*names: str, **examples: Any) -> tuple[Input, ...]:
    """Common inputs: those in `names` with their usual example, and the rest with the one given."""
    return (
        *(_SHARED[name] for name in names),
        *(replace(_SHARED[name], example=value) for name, value in examples.items()),
    )


RIM = Result("rim_deg", "Rim angle", "RIM_ANGLE(fd_used)", "deg", digits=1, headline=False)
EAST_ONLY = Input("method", "Method", "east", rule=Choice("Built-in formulas do East's arithmetic only.", ("east",)))
