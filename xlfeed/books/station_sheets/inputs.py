"""A station's inputs as cells to type in: the examples that they start at, and the panels that they stand in."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from xlfeed.books.kit.book import Panel
from xlfeed.books.kit.form import Input, Unused
from xlfeed.books.kit.two_ways import ELEVATION, elevation_or_tilt
from xlfeed.station import reasons
from xlfeed.station.input_list import INPUTS
from xlfeed.station.observing.almanac import PLACE_AND_TIME
from xlfeed.station.reasons import Reason, blank, typed

#: In a workbook that takes a place and a time, whether they are given.
IS_PLACED = "is_placed"
#: Each of the station's reasons why an input is not in use, as a test that can colour its cell.
_TESTS = {
    reason.words: test
    for reason, test in [
        (reasons.NOT_A_DISH, 'TRIM(antenna)<>"dish"'),
        (reasons.NOT_OFFSET, 'TRIM(antenna)<>"offset"'),
        (reasons.DIRECT, 'TRIM(antenna)="direct"'),
        (reasons.NO_STRUTS, "N(struts)=0"),
        (reasons.NO_STRUT_WIDTH, "N(strut_width_m)=0"),
        (reasons.STRUTS_OF_NO_WIDTH, "AND(N(struts)>0,N(strut_width_m)=0)"),
        (reasons.ON_THE_RIM, "N(strut_foot_m)=0"),
        (reasons.WITHIN_THE_FEED, "AND(N(blockage_m)>0,N(blockage_m)<metal_m)"),
        (reasons.NO_OBSTACLE, "AND(N(shadow_m)=0,N(struts)=0)"),
        (reasons.BOTH_TYPED, 'AND(sky_k<>"",ground_k<>"")'),
        (reasons.VE7BQH_SKY, 'TRIM(surroundings)<>"none"'),
        (reasons.FLAT_SKYLINE, "AND(COUNT(skyline_elevations)>0,MAX(skyline_elevations)=MIN(skyline_elevations))"),
        *((typed(name), f"N({name})>0") for name in ("leakage", "water_g_m3")),  # for these, 0 is the same as blank
        *((typed(name), f'{name}<>""') for name in ("spacing_m", "sky_k", "noise_figure_db", "solar_flux_sfu")),
        *((blank(name), f'{name}=""') for name in ("spacing_m", "hole_m", "humidity_percent", *PLACE_AND_TIME)),
    ]
}
_OTHER_KIND = (reasons.NOT_A_DISH, reasons.NOT_OFFSET, reasons.DIRECT)
#: A station has one depth for either dish. A workbook that takes both kinds has a cell for each.
DISH_DEPTH = "dish_depth_m"
_KIND_AS = {DISH_DEPTH: "diameter_m", "depth_m": "width_m"}


def _unused(reason: Reason) -> Unused:
    return Unused(_TESTS[reason.words], reason.words)


def needed(**examples: Any) -> tuple[Input, ...]:
    """Cells that must hold a value while they are in use, each with its example."""
    return tuple(
        Input(
            each.name,
            each.label,
            examples[each.name],
            each.unit,
            each.rule,
            unused=tuple(
                _unused(reason) for reason in each.unused if reason not in (*_OTHER_KIND, reasons.F_OVER_D_TYPED)
            ),
        )
        for each in map(INPUTS.__getitem__, examples)
    )


def optional(*names: str, **examples: Any) -> tuple[Input, ...]:
    """Cells that may be blank. Those in `names` start so."""
    return tuple(replace(entry, may_be_blank=True) for entry in needed(**dict.fromkeys(names), **examples))


def for_any_antenna(*entries: Input) -> tuple[Input, ...]:
    """In a workbook that has the input antenna, the cells of the other kinds are not in use."""

    def of_kind(entry: Input) -> tuple[Unused, ...]:
        like = INPUTS[_KIND_AS.get(entry.usual_as or entry.name, entry.name)]
        return tuple(_unused(reason) for reason in like.unused if reason in _OTHER_KIND)

    return tuple(replace(entry, unused=(*of_kind(entry), *entry.unused)) for entry in entries)


def with_a_place(*entries: Input) -> tuple[Input, ...]:
    """In a workbook that takes a place and a time, those bring the Galaxy and the azimuth back into use."""
    lapsing = reasons.VE7BQH_SKY.words, reasons.FLAT_SKYLINE.words

    def lapsed(unused: Unused) -> Unused:
        return (
            unused._replace(condition=f"AND({unused.condition},NOT({IS_PLACED}))")
            if unused.reason in lapsing
            else unused
        )

    return tuple(replace(entry, unused=tuple(map(lapsed, entry.unused))) for entry in entries)


SUPPORTS = (
    *optional(blockage_m=0, struts=0, strut_width_m=0, strut_foot_m=0, strut_top_m=0),
    *optional("ground_share"),
)
PRIME_FOCUS = (*SUPPORTS, *optional(misplaced_wl=0), *needed(solver="auto", method="precise"), *optional(xpol_db=0))
#: No cell may have a function's name.
LOSS = "given_radiation_eff"
OWN_LOSS = tuple(replace(entry, name=LOSS, known_as=entry.name) for entry in optional("radiation_eff"))
SURFACE = (
    *optional("spacing_m"),
    *needed(wire_m=0.001, rms_m=0),
    *optional("hole_m"),
    *needed(hole_spacing_m=0.006, thickness_m=0.001),
    *optional(leakage=0),
)
SITE = (
    *elevation_or_tilt(45),
    *optional("sky_k", "ground_k"),
    *needed(surroundings="none"),
    *optional("humidity_percent"),
    *needed(air_c=15),
    *optional("water_g_m3", altitude_m=0),
    *optional("galaxy_k"),
    *needed(azimuth_deg=180),
)
SUN = (*optional(f107_sfu=117), *optional("solar_flux_sfu"), *needed(sun_deg=0.53))
MOON = (*needed(moon_deg=0.52), *optional("moon_age_days"))


def offset_dish(example_unfit_if: str) -> tuple[Input, ...]:
    """The three measurements of an offset dish, of which Legon's is the example, and how it is fed."""
    sizes = needed(width_m=0.46, height_m=0.5, depth_m=0.043)
    return (
        *(replace(entry, example_unfit_if=example_unfit_if) for entry in sizes),
        *needed(arm="below"),
        *optional(aim_deg=0),
    )


def own_band_mhz(example_mhz: float) -> tuple[float, float]:
    """Outside these frequencies, the example's receiver is no guide."""
    return example_mhz / 2, example_mhz * 2


def another_band(example_mhz: float) -> str:
    return "OR(freq_mhz<{:g},freq_mhz>{:g})".format(*own_band_mhz(example_mhz))


def receiver(example_k: float, example_mhz: float) -> tuple[Input, ...]:
    """A receiver that is given by its temperature, or else by its noise figure."""
    (temperature,) = needed(t_receiver_k=example_k)
    return (
        replace(temperature, example_unfit_if=another_band(example_mhz)),
        *optional("noise_figure_db"),
        *needed(line_loss_db=0),
    )


# The panels that are alike in every workbook
SKY_AND_GROUND = ("surroundings", "sky_k", "ground_k")
SITE_PANEL = Panel("Site", [ELEVATION, "tilt_deg", "azimuth_deg", *SKY_AND_GROUND, "f107_sfu"])
MORE_SITE_PANEL = Panel(
    "Site, more", ["altitude_m", "humidity_percent", "air_c", "water_g_m3", "galaxy_k", "solar_flux_sfu", "sun_deg"]
)
RECEIVER_PANEL = Panel("Receiver", ["t_receiver_k", "noise_figure_db", "line_loss_db"])
MESH = ("spacing_m", "wire_m", "rms_m")
MORE_SURFACE_PANEL = Panel("Other surfaces", ["hole_m", "hole_spacing_m", "thickness_m", "leakage"])
LOSS_PANEL = Panel("The antenna's own loss", [LOSS])
STRUTS = tuple(entry.name for entry in SUPPORTS[1:])
METHOD_PANEL = Panel("By rays: East's and NRAO's sums", ["method", "xpol_db"])
