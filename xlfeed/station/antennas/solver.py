"""The one place where full wave or rays is chosen, and the reason is put into words."""

from __future__ import annotations

from typing import NamedTuple

from xlfeed.errors import InputError
from xlfeed.physics.units import wavelength_m
from xlfeed.station.antennas.full_wave import LARGEST, case_of
from xlfeed.station.antennas.wave import WaveDish
from xlfeed.station.inputs.values import Inputs

#: Past this many wavelengths, a workbook in full wave would keep its user waiting after every edit.
QUICK_WAVELENGTHS = 45
_NEVER_IN_WAVE = {
    "offset": "By rays: an offset dish is not solved in full wave. The feed and its arm cast no shadow.",
    "direct": "The pattern is the antenna's own, so there is no dish to solve.",
}
_UNTRUSTED = "Full wave was chosen, but cannot be trusted here. The line on how the dish is solved says why."


class Solver(NamedTuple):
    in_wave: bool
    #: A sentence or two on how the results are found, and why.
    solved_as: str
    #: Why full wave was not tried; or if it was, how it treats this feed, or why it refuses.
    wave_not_wanted: str = ""
    wave_report: str = ""
    #: A warning, if full wave was asked for and is unsound or not in use.
    solver_doubt: str = ""


def _why_not_wanted(inputs: Inputs) -> str:
    if inputs.solver == "rays":
        return "By rays, as you chose."
    wavelengths = inputs.diameter_m / wavelength_m(inputs.freq_mhz)
    if inputs.solver == "auto" and wavelengths > QUICK_WAVELENGTHS:
        slow = f"By rays, since full wave is slow past {QUICK_WAVELENGTHS} wavelengths, where they differ little."
        return f"{slow} To solve it anyway, choose wave." if wavelengths <= LARGEST else slow
    if inputs.has("method") or inputs.has("xpol_db"):
        return "By rays, to which method and xpol_db belong."
    return ""


def choose(inputs: Inputs) -> Solver:
    """auto takes the full wave only if nothing about it is in doubt. wave takes it unless it is refused."""
    if inputs.kind in _NEVER_IN_WAVE:
        return Solver(False, _NEVER_IN_WAVE[inputs.kind])
    insisted = inputs.solver == "wave"
    if not_wanted := _why_not_wanted(inputs):
        return Solver(False, not_wanted, wave_not_wanted=not_wanted, solver_doubt=_UNTRUSTED if insisted else "")

    # A bad input is refused here, outside the `try`, since rays could not use it either.
    dish = WaveDish(inputs)
    place = dish.pattern, inputs.f_over_d, inputs.diameter_m, inputs.freq_mhz, dish.at_focus_wl
    try:
        case = case_of(*place)
    except InputError as refusal:
        report, is_sound, in_wave = f"Refused: {refusal}", False, False
    else:
        report, is_sound = case.report(), not case.doubts
        in_wave = is_sound or insisted
    how = "In full wave." if in_wave else "By rays, since full wave cannot be trusted here."
    doubt = _UNTRUSTED if insisted and not is_sound else ""
    return Solver(in_wave, f"{how} {report}", wave_report=report, solver_doubt=doubt)
