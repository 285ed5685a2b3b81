"""YagiDesign's inputs and results."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from xlfeed.books.kit.common import rule_of, unused_if
from xlfeed.books.kit.form import Follows, Input, Result, Unused, step
from xlfeed.books.kit.formulas import as_text
from xlfeed.books.kit.pattern_table import FEED
from xlfeed.books.station_sheets.budget import FACTS
from xlfeed.books.station_sheets.cells import ask, gt, result
from xlfeed.books.station_sheets.inputs import LOSS, station_inputs
from xlfeed.books.station_sheets.tables import WHOLE
from xlfeed.functions.yagis import VE7BQH_ELEVATION_DEG
from xlfeed.physics.waves.yagi.bay import ALUMINIUM_S_M
from xlfeed.readers.arguments import Choice, Number
from xlfeed.station.inputs.reasons import BOTH_TYPED
from xlfeed.station.site.site import BANDS_MHZ

_DIPOLE_DBI = 2.15
#: With sweeps on auto, they wait for a Yagi of more elements than this, or a quarter of a stack with more than that.
_QUICK_ELEMENTS, _QUICK_QUARTER = 35, 100


def model(
    freq: str = "freq_mhz",
    wide: str = "wide",
    high: str = "high",
    wide_m: str = "wide_used_m",
    high_m: str = "high_used_m",
) -> str:
    """A formula for the name of the stack, with any of these formulas in place of what is on Main."""
    return f"YAGI_MODEL({freq},element_table,driven,{wide},{high},{wide_m},{high_m},conductivity_s_m)"


def figure(term: str, yagi: str = FEED) -> str:
    return f'YAGI_RESULT({yagi},"{term}"{",line_ohm" * (term == "swr")})'


def ve7bqh_temperature(yagi: str = FEED) -> str:
    return f'VE7BQH_GT({yagi},ve7bqh_sky_k,ground_used_k,"temperature")'


def _of_the_model(name: str, label: str, example: Any, unit: str = "") -> Input:
    return Input(name, label, example, unit, rule_of("YAGI_MODEL", name))


def _distance(bays: str, label: str) -> Input:
    entry = _of_the_model(f"{bays}_m", f"{label} (or DL6WU's)", None, "m")
    return replace(entry, may_be_blank=True, unused=(Unused(f"{bays}=1", f"{bays} is 1"),))


#: It starts as a formula, since VE7BQH gives temperatures for three bands only.
_IN_A_BAND = ",".join(f"AND(freq_mhz>={low},freq_mhz<={high})" for low, high in BANDS_MHZ.values())
_BOTH_TYPED = unused_if(BOTH_TYPED)
_SURROUNDINGS = {
    "example": "before 2018",
    "follows": Follows("freq_mhz", f'IF(OR({_IN_A_BAND}),"before 2018","none")'),
    "unused": (_BOTH_TYPED._replace(condition=f'AND({_BOTH_TYPED.condition},surroundings<>"none")'),),
}
_STATION = station_inputs(
    ["direct"], {"surroundings": _SURROUNDINGS}, freq_mhz=144.3, elevation_deg=VE7BQH_ELEVATION_DEG, t_receiver_k=35
)
_SPAN = Number("From the lowest frequency to the highest. Left blank, it is 2 % of the frequency.", 0.001, 1e4, "MHz")
_SWEEPS = Choice(
    "auto leaves them out for a very long Yagi or a very large stack, which can take a minute.", ("auto", "yes", "no")
)
INPUTS = (
    *(entry for entry in _STATION if entry.name != LOSS),  # the loss in the metal is solved
    _of_the_model("driven", "Which element is driven", 2),
    _of_the_model("wide", "Bays side by side", 1),
    _of_the_model("high", "Bays one above another", 1),
    _distance("wide", "Apart, sideways"),
    _distance("high", "Apart, upwards"),
    _of_the_model("conductivity_s_m", "Conductivity (Al: 2.5E7)", ALUMINIUM_S_M, "S/m"),
    Input("line_ohm", "Cable's impedance", 50, "Ω", rule_of("YAGI_RESULT", "line_ohm")),
    Input("span_mhz", "Width of the band", None, "MHz", _SPAN, may_be_blank=True, is_aside=True),
    Input("sweeps", "Stacking and Band", "auto", "", _SWEEPS, is_aside=True),
)


def _figure(name: str, label: str, unit: str, term: str = "", digits: int = 1) -> Result:
    return Result(name, label, figure(term or name), unit, digits=digits)


ANTENNA = (
    _figure("gain_dbi", "Gain, with its loss", "dBi", digits=2),
    Result("gain_dbd", "The same, over a dipole", f"gain_dbi-{_DIPOLE_DBI}", "dBd"),
    _figure("e_beam_deg", "Beamwidth, sideways (E)", "deg"),
    _figure("h_beam_deg", "Beamwidth, upwards (H)", "deg"),
    _figure("front_to_back_db", "Front to back", "dB"),
    _figure("resistance_ohm", "Resistance of a bay", "Ω", "resistance"),
    _figure("reactance_ohm", "Its reactance", "Ω", "reactance"),
    _figure("swr", "SWR", "", digits=2),
    Result("loss_db", "Lost in the metal", "0-10*LOG10(radiated)", "dB"),
)
DL6WU = (
    _figure("dl6wu_wide_m", "DL6WU's distance, sideways", "m", digits=3),
    _figure("dl6wu_high_m", "DL6WU's distance, upwards", "m", digits=3),
)


def _of_the_station(name: str, feed: str = FEED, **changes: Any) -> Result:
    return result(name, **{"formula": ask(name, WHOLE, feed), **changes})


_HIS_SKY = ask("sky_used_k", WHOLE, "", elevation_deg=str(VE7BQH_ELEVATION_DEG))
VE7BQH = (
    step("ve7bqh_sky_k", "Sky", _HIS_SKY, "K", digits=1),
    _of_the_station("ground_used_k", "", label="Ground", digits=0),
    Result("t_antenna_k", "Antenna temperature at 30°", ve7bqh_temperature(), "K", digits=1),
    Result("ve7bqh_gt_db", "VE7BQH's G/T", "GT_DB(gain_dbi,t_antenna_k)", "dB/K"),
)
SYSTEM = (
    result("t_system_k", headline=True, formula="system_antenna_k+receiver_k", digits=1, label="System temperature"),
    result("system_gt_db", headline=True, formula=gt("gain_dbi", "system_antenna_k")),
    _of_the_station("sun_y_db", headline=True),
)
RANGE = tuple(_of_the_station(name, headline=True) for name in ("gt_low_db", "gt_high_db"))
CAUTION = f'IFERROR({as_text(ask("caution", WHOLE))},"")'

_QUICK = f"AND(element_count<={_QUICK_ELEMENTS},element_count*ROUNDUP(wide/2,0)*ROUNDUP(high/2,0)<={_QUICK_QUARTER})"


STEPS = (
    step("element_count", "Elements", f"ROWS(YAGI_ELEMENTS({FEED}))", digits=0),
    *(
        step(f"{bays}_used_m", f"Distance, {way}", f"IF(AND({bays}>1,N({bays}_m)>0),{bays}_m,dl6wu_{bays}_m)", "m", 3)
        for bays, way in (("wide", "sideways"), ("high", "upwards"))
    ),
    step("radiated", "Share of the power that is not lost as heat", f"RADIATION_EFF({FEED})", digits=4),
    _of_the_station("loss_noise_k"),
    result("elevation_deg"),
    *FACTS,
    step("system_antenna_k", "Antenna temperature at your elevation", ask("t_antenna_k", WHOLE), "K", 1),
    _of_the_station("receiver_k", ""),
    step("span_used_mhz", "Width of the band in use", 'IF(span_mhz="",freq_mhz/50,span_mhz)', "MHz", 3),
    step("sweeps_run", "Stacking and Band are worked out", f'IF(TRIM(sweeps)="auto",{_QUICK},TRIM(sweeps)="yes")'),
)
