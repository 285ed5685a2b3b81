"""A station's results as cells. Each line of the budget is a call, and the totals are plain arithmetic."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from xlfeed.books.kit.form import Result
from xlfeed.books.kit.formulas import as_text
from xlfeed.books.kit.pattern_table import FEED
from xlfeed.books.kit.two_ways import ELEVATION_IN_USE
from xlfeed.books.station_sheets.tables import DISH, GAIN, NOISE, PLACE, RECEIVER, SHAPE, SITE, SOURCES, WHOLE, Table
from xlfeed.station.result_list import FACTORS, RESULTS, SKY_NOISE

#: What a table shows for a feed that cannot be built, or cannot be used on this dish.
NO_FIGURE = '"n/a"'
#: A table that sets feeds or places side by side solves them all as Main is solved, or else gives no figure.
GAIN_AS_MAIN, NOISE_AS_MAIN = 'solver_used&"_gain_dbi"', 'solver_used&"_t_antenna_k"'


def ask(result: str, table: Table, feed: str = FEED, **changes: str) -> str:
    """A call. `result` is its name or a formula for that, and `changes` are formulas for up to two inputs."""
    skyline = "skyline" if feed and "ground_k" in table.inputs else ""
    arguments = [f'"{result}"' if result in RESULTS else result, table.name, feed, skyline]
    for name, value in changes.items():
        arguments += [f'"{name}"', value]
    return f"STATION_RESULT({','.join(arguments).rstrip(',')})"


def if_dish(formula: str, otherwise: str = '""') -> str:
    """For a workbook that has the input antenna."""
    return f'IF(TRIM(antenna)="dish",{formula},{otherwise})'


def of_a_dish(cell: Result) -> Result:
    """The same result, left empty unless there is a prime-focus dish."""
    return replace(cell, formula=if_dish(cell.formula))


def gt(gain: str, t_antenna: str, receiver: str = "receiver_k") -> str:
    return f"GT_DB({gain},{t_antenna},{receiver})"


_ARITHMETIC = {
    "elevation_deg": ELEVATION_IN_USE,
    "overall": "*".join(each.name for each in FACTORS),
    "gain_dbi": "ideal_dbi+10*LOG10(overall)",
    "sky_share": "1-(spill_k+mesh_k+scatter_k)/(radiated*ground_used_k)",
    "sky_noise_k": "+".join(each.name for each in SKY_NOISE),
    "t_antenna_k": "sky_noise_k+spill_k+mesh_k+scatter_k+loss_noise_k",
    "receiver_k": "line_noise_k+receiver_noise_k",
    "t_system_k": "t_antenna_k+receiver_k",
    "system_gt_db": gt("gain_dbi", "t_antenna_k"),
    "ray_gt_db": gt("ray_gain_dbi", "ray_t_antenna_k"),
    "system_sefd_jy": "SEFD_JY(system_gt_db,freq_mhz)",
    "limit_k": "RADIOMETER_LIMIT(t_system_k,bandwidth_mhz,time_s)",
    "limit_jy": "RADIOMETER_LIMIT(system_sefd_jy,bandwidth_mhz,time_s)",
    "cold_system_k": "cold_antenna_k+receiver_k",
    "cold_gt_db": gt("gain_dbi", "cold_antenna_k"),
    "ground_rise_db": "GROUND_Y_DB(cold_antenna_k,receiver_k,hot_k)",
}
#: The table that is enough for each part of a station, and the results that differ. The rest take the whole.
_TABLE_OF_PART = {
    "rays": DISH,
    "solver": DISH,
    "antenna": DISH,
    "reflector": GAIN,
    "site": SITE,
    "budget": NOISE,
    "ray_budget": NOISE,
    "receiver": RECEIVER,
    "place": PLACE,
}
_GEOMETRY = (
    "rim_deg",
    "focal_m",
    "near_m",
    "far_m",
    "aim_m",
    "offset_deg",
    "equivalent_fd",
    "bisector_deg",
    "centre_m",
)
_FLUXES = ("sun_used_sfu", "sun_jy", "moon_jy", "cas_a_jy", "cyg_a_jy", "tau_a_jy", "vir_a_jy")
_TABLE_OF_RESULT = {
    **dict.fromkeys(("aperture", "taper", "spillover", *_GEOMETRY), SHAPE),
    **dict.fromkeys(("blockage", "ray_gain_dbi"), GAIN),
    **dict.fromkeys(("sky_used_k", "air_loss_db", "hidden_sky_k", "cold_antenna_k", "lean_deg"), NOISE),
    **dict.fromkeys(_FLUXES, SOURCES),
    "loss_noise_k": DISH,
    "hot_k": WHOLE,
    "place_advice": WHOLE,
}
#: Parts and results that are not given the feed, and so outlive one that is refused.
_WITHOUT_FEED = ("site", "receiver", "reflector", "ideal_dbi", "lean_deg", "squint_deg", *_GEOMETRY, *_FLUXES)


def _call(name: str) -> str:
    part = RESULTS[name].part
    table = _TABLE_OF_RESULT.get(name) or _TABLE_OF_PART.get(part, WHOLE)
    call = ask(name, table, feed="" if name in _WITHOUT_FEED or part in _WITHOUT_FEED else FEED)
    return as_text(call) if RESULTS[name].is_text else call


def result(name: str, **changes: Any) -> Result:
    """A result's cell, with the station's label for it. `changes` replace any of its fields."""
    known, formula = RESULTS[name], _ARITHMETIC.get(name) or _call(name)
    cell = Result(name, known.label, formula, known.unit, digits=known.digits, headline=False, is_text=known.is_text)
    return replace(cell, **changes)


def details(*names: str) -> list[Result]:
    return [result(name) for name in names]


def headlines(*names: str) -> list[Result]:
    return [result(name, headline=True) for name in names]


#: The sentences at the foot of Main.
CAUTION, SOLVED_AS = f'IFERROR({as_text(ask("caution", NOISE))},"")', ask("solved_as", DISH)
PLACE_ADVICE = result("place_advice").formula
#: Where the antenna may be used directly, its gain with no losses is the feed's own.
IDEAL_OF_ANY = result(
    "ideal_dbi", formula=f'IF(TRIM(antenna)="direct",{ask("ideal_dbi", DISH)},{result("ideal_dbi").formula})'
)
BEST_PLACE = details("best_misplaced_wl", "best_mouth_to_dish_mm", "best_within_mm", "best_place_gt_db", "safe_gt_db")
