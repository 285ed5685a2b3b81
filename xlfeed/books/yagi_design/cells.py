"""YagiDesign's inputs and results."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from xlfeed.books.kit.common import rule_of
from xlfeed.books.kit.form import Follows, Input, Result, Unused
from xlfeed.books.kit.formulas import as_text
from xlfeed.books.kit.pattern_table import FEED
from xlfeed.books.kit.two_ways import elevation_or_tilt
from xlfeed.books.station_sheets import inputs
from xlfeed.books.station_sheets.cells import ask, gt, result
from xlfeed.books.station_sheets.tables import WHOLE
from xlfeed.functions.yagis import VE7BQH_ELEVATION_DEG
from xlfeed.physics.waves.yagi.bay import ALUMINIUM_S_M
from xlfeed.readers.arguments import Choice, Number
from xlfeed.station.site import BANDS_MHZ

_EXAMPLE_MHZ, _DIPOLE_DBI = 144.3, 2.15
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
    entry = _of_the_model(f"{bays}_m", f"{label} (blank: DL6WU's)", None, "m")
    return replace(entry, may_be_blank=True, unused=(Unused(f"{bays}=1", f"{bays} is 1"),))


def _surroundings() -> Input:
    """It starts as a formula, since VE7BQH gives temperatures for three bands only."""
    (entry,) = inputs.needed(surroundings="before 2018")
    in_a_band = ",".join(f"AND(freq_mhz>={low},freq_mhz<={high})" for low, high in BANDS_MHZ.values())
    (beaten,) = entry.unused
    return replace(
        entry,
        follows=Follows("freq_mhz", f'IF(OR({in_a_band}),"{entry.example}","none")'),
        unused=(Unused(f'AND({beaten.condition},surroundings<>"none")', beaten.reason),),
    )


_SKY, _GROUND = inputs.optional("sky_k", "ground_k")
_SPAN = Number("From the lowest frequency to the highest. Left blank, it is 2 % of the frequency.", 0.001, 1e4, "MHz")
_SWEEPS = Choice(
    "auto leaves them out for a very long Yagi or a very large stack, which can take a minute.", ("auto", "yes", "no")
)
INPUTS = (
    *inputs.needed(freq_mhz=_EXAMPLE_MHZ),
    _of_the_model("driven", "Which element is driven", 2),
    _of_the_model("wide", "Bays side by side", 1),
    _of_the_model("high", "Bays one above another", 1),
    _distance("wide", "Apart, sideways"),
    _distance("high", "Apart, upwards"),
    _of_the_model("conductivity_s_m", "Conductivity (aluminium: 2.5E7)", ALUMINIUM_S_M, "S/m"),
    Input("line_ohm", "Cable's impedance (for the SWR)", 50, "Ω", rule_of("YAGI_RESULT", "line_ohm")),
    _surroundings(),
    _SKY,
    replace(_GROUND, label="Ground temperature (blank: worked out)"),
    *elevation_or_tilt(VE7BQH_ELEVATION_DEG),
    *inputs.receiver(example_k=35, example_mhz=_EXAMPLE_MHZ),
    *inputs.optional("galaxy_k"),
    *inputs.needed(azimuth_deg=180),
    Input("span_mhz", "Width of the band (not in G/T)", None, "MHz", _SPAN, may_be_blank=True),
    Input("sweeps", "Stacking and Band (not in G/T)", "auto", rule=_SWEEPS),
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
    Result("ve7bqh_sky_k", "Sky", _HIS_SKY, "K", digits=1, headline=False),
    _of_the_station("ground_used_k", "", label="Ground", digits=0),
    Result("t_antenna_k", "Antenna temperature at 30°", ve7bqh_temperature(), "K", digits=1),
    Result("ve7bqh_gt_db", "VE7BQH's G/T, no receiver", "GT_DB(gain_dbi,t_antenna_k)", "dB/K"),
)
SYSTEM = (
    result("t_system_k", headline=True, formula="system_antenna_k+receiver_k", digits=1),
    result(
        "system_gt_db", headline=True, formula=gt("gain_dbi", "system_antenna_k"), label="System G/T, with receiver"
    ),
)
CAUTION = f'IFERROR({as_text(ask("caution", WHOLE))},"")'

_QUICK = f"AND(element_count<={_QUICK_ELEMENTS},element_count*ROUNDUP(wide/2,0)*ROUNDUP(high/2,0)<={_QUICK_QUARTER})"


def _step(name: str, label: str, formula: str, unit: str = "", digits: int = 3) -> Result:
    return Result(name, label, formula, unit, digits=digits, headline=False)


STEPS = (
    _step("element_count", "Elements", f"ROWS(YAGI_ELEMENTS({FEED}))", digits=0),
    *(
        _step(
            f"{bays}_used_m", f"Distance in use, {way}", f"IF(AND({bays}>1,N({bays}_m)>0),{bays}_m,dl6wu_{bays}_m)", "m"
        )
        for bays, way in (("wide", "sideways"), ("high", "upwards"))
    ),
    _step("radiated", "Share of the power that is not lost as heat", f"RADIATION_EFF({FEED})", digits=4),
    _of_the_station("loss_noise_k"),
    result("elevation_deg"),
    _step(
        "system_antenna_k",
        "Antenna temperature at your elevation, under your skyline",
        ask("t_antenna_k", WHOLE),
        "K",
        1,
    ),
    _of_the_station("receiver_k", ""),
    _step("span_used_mhz", "Width of the band in use", 'IF(span_mhz="",freq_mhz/50,span_mhz)', "MHz"),
    _step(
        "sweeps_run",
        "Stacking and Band are worked out",
        f'IF(TRIM(sweeps)="auto",{_QUICK},TRIM(sweeps)="yes")',
        digits=0,
    ),
)
