"""A station's inputs as the cells of one workbook: which of them it has, what they are called, and their examples."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from xlfeed.books.kit.common import cell_for
from xlfeed.books.kit.form import Input, Unused
from xlfeed.books.kit.two_ways import depth_or_f_over_d, elevation_or_tilt
from xlfeed.readers.arguments import Choice
from xlfeed.station.inputs.declared import COLUMN, INPUTS
from xlfeed.station.inputs.quantity import Quantity
from xlfeed.station.inputs.reasons import DIRECT, NOT_A_DISH, NOT_OFFSET, Reason

#: No cell may have a function's name.
LOSS = "given_radiation_eff"
#: The inputs whose example differs from one workbook to another.
OWN_EXAMPLES = ("diameter_m", "f_over_d", "t_receiver_k", "noise_figure_db")
#: The kinds of antenna for which each of these reasons holds.
_HOLDS_FOR = {NOT_A_DISH: {"offset", "direct"}, NOT_OFFSET: {"dish", "direct"}, DIRECT: {"direct"}}
#: The example of an offset dish is Legon's.
_LEGONS = {"width_m": 0.46, "height_m": 0.5, "depth_m": 0.043}


def own_band_mhz(example_mhz: float) -> tuple[float, float]:
    """Outside these frequencies, the example's receiver is no guide."""
    return example_mhz / 2, example_mhz * 2


def _cells(kinds: Sequence[str], examples: Mapping[str, Any], dish_depth: str) -> Iterator[Input]:
    def reasons(declared: Quantity) -> list[Reason]:
        of_it = [NOT_OFFSET] if declared.name == "depth_m" else declared.unused  # the other dish's has its own cell
        return [each for each in of_it if each not in _HOLDS_FOR or _HOLDS_FOR[each] & set(kinds)]

    for declared in (each for group in COLUMN.values() for each in group):
        name = declared.name
        never_applies = any(_HOLDS_FOR.get(each, set()) >= set(kinds) for each in reasons(declared))
        if never_applies or name in ("feed", "skyline", "tilt_deg"):
            continue
        if name == "elevation_deg":
            yield from elevation_or_tilt(examples.get(name, declared.start))
        elif name == "f_over_d":
            yield from depth_or_f_over_d(examples[name], dish_depth, reasons(declared))
        else:
            yield cell_for(declared, reasons(declared), **({"example": examples[name]} if name in examples else {}))


def station_inputs(
    kinds: Sequence[str], changes: Mapping[str, Mapping[str, Any]] = {}, dish_depth: str = "depth_m", **examples: Any
) -> tuple[Input, ...]:
    """The cells of the column on Main, for these kinds of antenna, of which the first is the example's.

    `changes` has the fields in which any of them differs in this workbook, and `dish_depth` names that cell.
    """
    own: dict[str, dict[str, Any]] = {name: {} for name in INPUTS}
    own["antenna"] = {"label": f"Antenna ({', '.join(kinds)})", "example": kinds[0]}
    help_text = INPUTS["antenna"].rule.help if len(kinds) > 1 else "For any other kind, use StationCheck."
    own["antenna"]["argument"] = Choice(help_text, tuple(kinds))
    own["radiation_eff"] = {"name": LOSS, "known_as": "radiation_eff"}
    for name in _LEGONS:
        own[name]["example_unfit_if"] = "TRUE" if kinds[0] != "offset" else "OR(width_m<>0.46,height_m<>0.5)"
    if "dish" in kinds and dish_depth == "depth_m":
        own["depth_m"]["name"] = "offset_depth_m"

    # The receiver's example is either a temperature or a noise figure. That one is needed, unless the other is typed.
    receiver = "t_receiver_k" if "t_receiver_k" in examples else "noise_figure_db"
    own[receiver]["example_unfit_if"] = "OR(freq_mhz<{:g},freq_mhz>{:g})".format(*own_band_mhz(examples["freq_mhz"]))
    if receiver == "noise_figure_db":
        stands_in = Unused('AND(noise_figure_db="",given_receiver_k<>"")', "the noise temperature stands in for it")
        own[receiver] |= {"unused": (stands_in,), "may_be_blank": False}
        own["t_receiver_k"] = {"name": "given_receiver_k", "known_as": "t_receiver_k", "displaces": receiver}

    for name in OWN_EXAMPLES:
        cell = own[name].get("name", name)
        own[name]["pasted_example_if"] = f'ISNUMBER(FIND("{name} "&{cell}&";",examples_in_column))'

    cells = ((entry, entry.declared.name) for entry in _cells(kinds, _LEGONS | examples, dish_depth) if entry.declared)
    return tuple(replace(entry, **own.get(name, {}), **changes.get(name, {})) for entry, name in cells)
