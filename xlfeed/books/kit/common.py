"""Inputs, results and examples that several workbooks share, so that one quantity has one name in all of them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from xlfeed.books.kit.form import Example, Input, Unused, step
from xlfeed.functions import FUNCTIONS
from xlfeed.physics.units import LIGHT_M_MHZ
from xlfeed.readers.arguments import Argument, Choice, Number
from xlfeed.station.inputs.declared import INPUTS
from xlfeed.station.inputs.quantity import IN_HEADLINES, NEEDED, Quantity
from xlfeed.station.inputs.reasons import NOT_A_DISH, Reason, Test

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


def _as_formula(test: Test) -> str:
    if test.relation in ("is", "is not"):
        return f'TRIM({test.name}){"=" if test.relation == "is" else "<>"}"{test.other}"'
    if test.relation == "under":
        return f"N({test.name})<{test.other}"
    declared, sign = INPUTS.get(test.name), "<>" if test.relation == "typed" else "="
    if declared is None or declared.default == 0 or getattr(declared.rule, "zero_is_blank", False):
        return f"N({test.name}){sign}0"
    return f'TRIM({test.name}){sign}"{declared.default if isinstance(declared.rule, Choice) else ""}"'


def unused_if(reason: Reason) -> Unused:
    tests = [_as_formula(test) for test in reason.tests]
    return Unused(tests[0] if len(tests) == 1 else f"AND({','.join(tests)})", reason.words)


def cell_for(declared: Quantity, reasons: Iterable[Reason] | None = None, **changes: Any) -> Input:
    """The cell for one of a station's inputs. `reasons` are those of its own that can hold in this workbook."""
    default = None if declared.default is NEEDED else declared.default
    entry = Input(
        declared.name,
        declared.label,
        default if declared.start is None else None if declared.start == "" else declared.start,
        declared.unit,
        declared.rule,
        unused=tuple(map(unused_if, declared.unused if reasons is None else reasons)),
        declared=declared,
        is_aside=not declared.acts_on & IN_HEADLINES,
    )
    is_needed = declared.must_be_typed or (declared.default is NEEDED and changes.get("example", entry.example))
    return replace(entry, **{"may_be_blank": not is_needed, **changes})


def cells_for(*names: str) -> tuple[Input, ...]:
    return tuple(cell_for(INPUTS[name]) for name in names)


def shared(**examples: Any) -> tuple[Input, ...]:
    """The same, with these examples, in a workbook that has no whole station."""

    def reasons(name: str) -> list[Reason]:
        return [each for each in INPUTS[name].unused if each != NOT_A_DISH] if "struts" in examples else []

    return tuple(cell_for(INPUTS[name], reasons(name), example=example) for name, example in examples.items())


H_OFFSET = Input(
    "h_offset_wl",
    "H offset",
    None,
    "wavelengths",
    Number("How far the H plane's origin lies ahead of the E plane's.", -100, 100, "wavelengths"),
    may_be_blank=True,
    unused=(Unused('TRIM(feed)<>""', "it belongs to the typed table"),),
)
RIM = step("rim_deg", "Rim angle", "RIM_ANGLE(fd_used)", "deg", digits=1)
EAST_ONLY = Input("method", "Method", "east", "", Choice("Built-in formulas do East's arithmetic only.", ("east",)))
