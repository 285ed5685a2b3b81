"""A feed's figures on a dish, or an antenna's own, from a Station. Inputs that are not given are FeedGT's examples."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from xlfeed.books.feed_gt import EXAMPLE, FEED_GT
from xlfeed.books.kit.common import cell_for
from xlfeed.books.kit.watch import still_the_example
from xlfeed.books.station_check.log import PRINTED_FIT
from xlfeed.books.station_check.observing import PLACE_INPUTS
from xlfeed.books.station_sheets.cells import BEST_PLACE, BY_RAYS, headlines
from xlfeed.books.station_sheets.inputs import own_band_mhz
from xlfeed.errors import InputError
from xlfeed.jobs.filling import Filled, checked_inputs, described, stated_mhz_of
from xlfeed.readers.cells import is_blank
from xlfeed.station.inputs import declared
from xlfeed.station.inputs.values import NO_INPUTS
from xlfeed.station.parts import OtherKind
from xlfeed.station.results import NOISE
from xlfeed.station.station import Station

#: The results, under the headings that they are printed with.
GROUPS = {
    "Feed": headlines("feed_directivity_dbi", "edge_db"),
    "Efficiency": [
        *headlines("taper", "spillover", "cross_polar", "phase", "aperture"),
        *headlines("blockage", "diffraction", "surface", "reflected", "radiated", "overall"),
    ],
    "Noise": headlines(*(line.name for line in NOISE), "t_antenna_k", "t_system_k"),
    "Station": headlines("gain_dbi", "beam_deg", "system_gt_db", "sun_y_db"),
    "The likely range": headlines("gt_low_db", "gt_high_db", "sun_low_db", "sun_high_db"),
    "Your log": PRINTED_FIT,
}
#: These are printed only when everything is asked for.
FURTHER = {"By rays alone": BY_RAYS, "The feed's best place": [e for e in BEST_PLACE if e.name != "best_place_buys_db"]}
#: The lines of the budget that only a dish has.
OF_A_DISH = ("taper", "spillover", "blockage", "diffraction", "surface", "reflected", "mesh_k", "scatter_k")
_SENTENCES = ("solved_as", "caution", "place_and_time", "gt_is_for", "place_in_short", "verdict", "log_report")

_OF_FEED_GT = [each for each in FEED_GT.inputs if each.declared and each.name not in ("antenna", "moon_deg")]
_HAS = {"feed", "skyline", "log", *(each.station_name for each in (*_OF_FEED_GT, *PLACE_INPUTS))}
_CELLS = (
    *_OF_FEED_GT,
    *PLACE_INPUTS,
    *(
        cell_for(each, example=None, may_be_blank=True)
        for title, group in declared.GROUPS.items()
        for each in group
        if each.name not in _HAS and title != declared.FOR_ONE_RESULT
    ),
)
_INPUTS = tuple(replace(entry, name=entry.station_name) for entry in _CELLS)
_RESULTS = tuple(each for group in (GROUPS | FURTHER).values() for each in group)
REPORT = replace(FEED_GT, name="report", inputs=_INPUTS, results=_RESULTS, patterns={}, log=True)


@dataclass(frozen=True, kw_only=True)
class Report(Filled):
    station: Station
    #: The cause, for each result that could not be worked out.
    refused: dict[str, str]


def _example_receiver(values: Mapping[str, Any], left_in_use: list[str]) -> list[str]:
    low_mhz, high_mhz = own_band_mhz(EXAMPLE["freq_mhz"])
    if "t_receiver_k" not in left_in_use or low_mhz <= values["freq_mhz"] <= high_mhz:
        return []
    return [still_the_example(entry) for entry in _INPUTS if entry.name == "t_receiver_k"]


def _chosen(given: Mapping[str, Any], stated_mhz: float | None) -> dict[str, Any]:
    """Checked as FeedGT's cells are, and named as a station's inputs are."""
    names = {entry.name: entry.station_name for entry in _CELLS}
    if "width_m" in given:
        given = {"antenna": "offset", **given}
    by_cell = checked_inputs(replace(REPORT, inputs=_CELLS), given, stated_mhz)
    return {names[cell]: value for cell, value in by_cell.items()}


def _following(chosen: Mapping[str, Any]) -> list[str]:
    """Of an input that can be given in two ways, the station is given one, and works out the other."""
    angle = "elevation_deg" if "tilt_deg" in chosen else "tilt_deg"
    has_only_depth = chosen.get("depth_m") and "f_over_d" not in chosen and chosen.get("antenna") in (None, "dish")
    by_locator = [name for name in declared.COORDINATES if chosen.get("locator") and not chosen.get(name)]
    return [angle, *["f_over_d"] * bool(has_only_depth), *by_locator]


def _beaten_elevation(chosen: Mapping[str, Any]) -> list[str]:
    if "tilt_deg" in chosen and abs(chosen["tilt_deg"] + chosen["elevation_deg"] - 90) > 1e-9:
        return ["elevation_deg is not used, since tilt_deg is typed."]
    return []


def _results(station: Station) -> tuple[dict[str, Any], dict[str, str]]:
    """The results, and why any is refused. Those, and the ones that this kind of antenna does not have, are None."""
    refused = {}

    def result(name: str) -> Any:
        if station.antenna != "dish" and name in (each.name for each in BEST_PLACE):
            return None
        try:
            return getattr(station, name)
        except OtherKind:
            return None
        except InputError as error:
            if not name.startswith("log_") and (station.antenna == "dish" or name == "system_gt_db"):
                raise
            refused[name] = str(error)
            return None

    names = [*(each.name for each in REPORT.results), "phase_and_xpol", "in_wave", *_SENTENCES]
    found = {name: result(name) for name in names}
    can_detect = found["place_and_time"] and station.bandwidth_mhz
    return found | {"transit_table": station.table("transits")[1:] if can_detect else []}, refused


def report(pattern: str, given: Mapping[str, Any]) -> Report:
    given = dict(given)
    skyline, log = given.pop("skyline", None), given.pop("log", None)
    examples, chosen = {entry.name: entry.example for entry in _INPUTS}, _chosen(given, stated_mhz_of(pattern))
    following = _following(chosen)
    values = {name: value for name, value in (examples | chosen).items() if name not in following}
    left = [name for name in values if name not in chosen]

    # An example that is not in use is kept from the station, which would warn of it.
    everything = NO_INPUTS.changed({"feed": pattern, "skyline": skyline, **values})
    unused = [name for name in values if everything.why_unused(name)]
    left_in_use = [name for name in left if name not in unused]
    in_use = {name: values[name] for name in values if name in left_in_use or name in chosen}
    station = Station(pattern, skyline=skyline, log=log, **in_use)
    values = examples | chosen | {name: getattr(station, name) for name in following if chosen.get(name) is None}
    if "elevation_deg" in left:
        left.append("tilt_deg")

    results, refused = _results(station)
    return Report(
        inputs=values,
        left_at_example=tuple(left),
        results=results | {"unused_inputs": " ".join(unused)},
        warnings=(*_beaten_elevation(chosen), *_example_receiver(values, left_in_use), *station.warnings),
        read_as=described(pattern, station.freq_mhz),
        skyline_read_as="" if is_blank(skyline) else everything.skyline.description,
        groups={each.name: title for title, group in declared.GROUPS.items() for each in group},
        station=station,
        refused=refused,
    )


def as_json(filled: Report) -> dict[str, Any]:
    return {
        "pattern": filled.read_as,
        "skyline": filled.skyline_read_as,
        "inputs": filled.inputs,
        "left_at_example": list(filled.left_at_example),
        "results": {each.name: filled.results[each.name] for each in REPORT.results},
        "solved_as": filled.results["solved_as"],
        "warnings": list(filled.warnings),
        "refused": filled.refused,
    }
