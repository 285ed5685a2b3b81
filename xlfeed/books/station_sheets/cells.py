"""A station's results as cells. Each line of the budget is a call, and the totals are plain arithmetic."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from xlfeed.books.kit.form import Result, step
from xlfeed.books.kit.formulas import as_text
from xlfeed.books.kit.pattern_table import FEED
from xlfeed.books.kit.two_ways import ELEVATION_IN_USE
from xlfeed.books.station_sheets.tables import DISH, GAIN, NOISE, PLACE, RECEIVER, SHAPE, SITE, SOURCES, WHOLE, Table
from xlfeed.station.inputs.quantity import On
from xlfeed.station.results import FACTORS, RESULTS, SKY_NOISE

#: What a table shows for a feed that cannot be built, or cannot be used on this dish.
NO_FIGURE = '"n/a"'
#: A table that sets feeds or places side by side solves them all as Main is solved, or else gives no figure.
GAIN_AS_MAIN, NOISE_AS_MAIN = 'solver_used&"_gain_dbi"', 'solver_used&"_t_antenna_k"'


def ask(result: str, table: Table, feed: str = FEED, **changes: str) -> str:
    """A call. `result` is its name or a formula for that, and `changes` are formulas for up to two inputs."""
    skyline = "skyline" if feed and table.serves & (On.GROUND | On.SKY) else ""
    arguments = [f'"{result}"' if result in RESULTS else result, table.name, feed, skyline]
    for name, value in changes.items():
        arguments += [f'"{name}"', value]
    return f"STATION_RESULT({','.join(arguments).rstrip(',')})"


def if_dish(formula: str, otherwise: str = '""') -> str:
    return f'IF(TRIM(antenna)="dish",{formula},{otherwise})'


def only_for(cell: Result, *kinds: str) -> Result:
    """The same result, left empty for any other kind of antenna."""
    is_one = ",".join(f'TRIM(antenna)="{kind}"' for kind in kinds)
    return replace(cell, formula=f'IF({is_one if len(kinds) == 1 else f"OR({is_one})"},{cell.formula},"")')


def gt(gain: str, t_antenna: str, receiver: str = "receiver_k") -> str:
    return f"GT_DB({gain},{t_antenna},{receiver})"


_ARITHMETIC = {
    "elevation_deg": ELEVATION_IN_USE,
    "overall": "*".join(each.name for each in FACTORS),
    "gain_dbi": "ideal_dbi+10*LOG10(overall)",
    "sky_share": "1-(spill_k+mesh_k+scatter_k)/(radiated*ground_used_k)",
    "sky_noise_k": "+".join(each.name for each in SKY_NOISE),
    "t_antenna_k": "sky_noise_k+spill_k+mesh_k+scatter_k+loss_noise_k",
    "receiver_k": "line_noise_k+receiver_noise_k+second_stage_k",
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
    "sky": NOISE,
    "budget": NOISE,
    "ray_budget": NOISE,
    "receiver": RECEIVER,
    "place": PLACE,
}
_STRINGS = ("focal_m", "near_m", "far_m", "aim_m")
_GEOMETRY = (*_STRINGS, "rim_deg", "offset_deg", "equivalent_fd", "bisector_deg", "centre_m")
_FLUXES = ("sun_used_sfu", "sun_jy", "moon_jy", "cas_a_jy", "cyg_a_jy", "tau_a_jy", "vir_a_jy")
_TABLE_OF_RESULT = {
    **dict.fromkeys(("aperture", "taper", "spillover", *_GEOMETRY), SHAPE),
    **dict.fromkeys(("blockage", "ray_gain_dbi"), GAIN),
    **dict.fromkeys(("air_loss_db", "cold_antenna_k", "lean_deg"), NOISE),
    **dict.fromkeys(_FLUXES, SOURCES),
    "loss_noise_k": DISH,
    **dict.fromkeys(("hot_k", "place_advice", "place_in_short", "gt_is_for"), WHOLE),
}
#: Parts and results that are not given the feed, and so outlive one that is refused.
_WITHOUT_FEED = ("site", "sky", "receiver", "reflector", "ideal_dbi", "lean_deg", "squint_deg", *_GEOMETRY, *_FLUXES)


def _call(name: str) -> str:
    part = RESULTS[name].part
    table = _TABLE_OF_RESULT.get(name) or _TABLE_OF_PART.get(part, WHOLE)
    call = ask(name, table, feed="" if name in _WITHOUT_FEED or part in _WITHOUT_FEED else FEED)
    return as_text(call) if RESULTS[name].is_text else call


def result(name: str, /, **changes: Any) -> Result:
    """A result's cell, with the station's label for it. `changes` replace any of its fields."""
    known, formula = RESULTS[name], _ARITHMETIC.get(name) or _call(name)
    cell = Result(name, known.label, formula, known.unit, digits=known.digits, headline=False, is_text=known.is_text)
    return replace(cell, **changes)


def details(*names: str) -> list[Result]:
    return [result(name) for name in names]


def headlines(*names: str) -> list[Result]:
    return [result(name, headline=True) for name in names]


CAUTION = f'IFERROR({as_text(ask("caution", NOISE))},"")'
#: What Main shows below its first screen of a prime-focus dish, and commands print when asked for everything.
BEST_PLACE = tuple(
    only_for(each, "dish")
    for each in (
        *details("best_misplaced_wl", "best_mouth_to_dish_mm", "best_within_mm", "best_place_gt_db"),
        step("best_place_buys_db", "What the best place buys", "best_place_gt_db-system_gt_db", "dB"),
        *details("safe_gt_db"),
    )
)
BY_RAYS = tuple(details("ray_gain_dbi", "ray_gt_db"))
