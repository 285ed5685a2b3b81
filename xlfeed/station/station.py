"""`xlfeed.Station`: a station for Python programs."""

from __future__ import annotations

import os
from collections.abc import Mapping
from datetime import timezone
from types import MappingProxyType
from typing import Any

from xlfeed.errors import InputError
from xlfeed.readers.moments import as_datetime
from xlfeed.readers.saved.names import read_saved
from xlfeed.readers.saved.station import station_in
from xlfeed.station.inputs.declared import COORDINATES, INPUTS
from xlfeed.station.inputs.quantity import NEEDED
from xlfeed.station.inputs.values import NO_INPUTS, Inputs, unknown_name
from xlfeed.station.parts import Parts, Value
from xlfeed.station.results import FACTORS, NOISE, RESULTS

_SIZES = {"dish": ("diameter_m", "f_over_d"), "offset": ("width_m", "height_m", "depth_m"), "direct": ()}
_PRINTED = {
    "Gain": ("ideal_dbi", *(each.name for each in FACTORS), "overall", "gain_dbi"),
    "Noise": ("elevation_deg", *(each.name for each in NOISE), "t_system_k"),
    "Station": ("t_antenna_k", "system_gt_db", "gt_low_db", "gt_high_db", "sun_y_db", "sun_low_db", "sun_high_db"),
}


class UnknownName(InputError, AttributeError):
    """It is an AttributeError too, so that `hasattr` and `copy` work."""


def printed_line(name: str, value: str, unit: str, label: str) -> str:
    return f"  {name:<22}{value:>9} {unit:<5} {label}"


def printed_result(name: str, value: Value, unit: str, label: str, digits: int) -> str:
    """A text, such as "not available at this frequency", follows the label."""
    if isinstance(value, str):
        return printed_line(name, "", "", f"{label}: {value}")
    return printed_line(name, f"{value:.{abs(digits)}{'g' if digits < 0 else 'f'}}", unit, label)


def _refuse_bad_or_missing(inputs: Inputs, given: Mapping[str, Any]) -> None:
    """Reading an input refuses it, if it is bad, or needed and blank."""
    receiver = "noise_figure_db" if inputs.has("noise_figure_db") else "t_receiver_k"
    for name in (*given, *COORDINATES):
        inputs.has(name)
    for name in ("feed", "freq_mhz", "tilt_deg", *_SIZES[inputs.kind], receiver):
        getattr(inputs, name)


def _may_be_an_example(name: str, value: Any) -> bool:
    """Whether a cell could hold this without anyone having typed it."""
    return INPUTS[name].default is NEEDED or value in (INPUTS[name].start, INPUTS[name].default)


class Station:
    """An antenna, a site and a receiver. Its inputs and results are attributes, named as in the workbooks.

        station = Station("VE4MA", freq_mhz=1296, diameter_m=3, f_over_d=0.38, t_receiver_k=30, elevation_deg=45)
        station.system_gt_db
        station.replace(elevation_deg=10, diameter_m="12 ft").t_antenna_k
        print(station)

    `feed` is any pattern: a model's name, a path or a table. The frequency, the size and the receiver must be given.
    The rest is none, or is worked out; with no elevation the beam points straight up. A station never changes, and
    works out each result when it is first asked for.
    """

    __slots__ = ("_given", "_of_its_workbook", "_parts")
    _given: Mapping[str, Any]
    _of_its_workbook: tuple[str, ...]
    _parts: Parts

    def __init__(self, feed: Any, **inputs: Any) -> None:
        self._set_up(NO_INPUTS, {}, {"feed": feed, **inputs})

    def _set_up(self, before: Inputs, given_before: Mapping[str, Any], changes: Mapping[str, Any]) -> None:
        inputs = before.changed(changes)
        _refuse_bad_or_missing(inputs, {**given_before, **changes})
        cleared = dict.fromkeys(before.displaced_by(changes))
        if "tilt_deg" in changes or "elevation_deg" in changes:  # clearing either clears both
            cleared |= dict.fromkeys(("tilt_deg", "elevation_deg"))
        given = {name: value for name, value in {**given_before, **cleared, **changes}.items() if value is not None}
        object.__setattr__(self, "_given", MappingProxyType(given))
        object.__setattr__(self, "_parts", Parts(inputs))
        object.__setattr__(self, "_of_its_workbook", ())

    @classmethod
    def from_workbook(cls, path: str | os.PathLike[str], **inputs: Any) -> Station:
        """The station in a saved workbook of any format, with its feed, its tables and its log.

        `inputs` change it, or give what that workbook lacks. Its `warnings` say what could not be carried.
        """
        stored = station_in(read_saved(path), INPUTS)
        idle = [name for name in stored.unused if _may_be_an_example(name, stored.inputs.get(name))]
        given = {name: value for name, value in stored.inputs.items() if value is not None and name not in idle}
        station = object.__new__(cls)
        try:
            station._set_up(NO_INPUTS.changed(given), given, inputs)
        except InputError as error:
            raise InputError(f"From {stored.saved.path.name}: {error}") from None
        difference = [] if inputs else stored.difference(station.system_gt_db)
        object.__setattr__(station, "_of_its_workbook", (*stored.warnings, *difference))
        return station

    def replace(self, **inputs: Any) -> Station:
        """Another station, with these inputs changed. None clears one, and `feed` may be among them."""
        other = object.__new__(type(self))
        other._set_up(self._parts.given, self._given, inputs)
        return other

    def table(self, name: str) -> list[list[Any]]:
        """Rows under a row of headings: "day", "transits", "moon", "log" or "fit". It needs a place and a time."""
        return self._parts.table(name)

    def __getattr__(self, name: str) -> Any:
        if name in RESULTS and name not in INPUTS:
            return self._parts.result(name)
        if name in ("feed", "skyline", "log"):
            return self._given.get(name)
        if name == "utc" and self._parts.inputs.has(name):
            return as_datetime(self._parts.inputs.utc).replace(tzinfo=timezone.utc)
        if name == "measured_sun_db":
            return self._parts.measured_sun_db
        if name == "antenna":
            return self._parts.inputs.kind
        if name in INPUTS:
            return self._parts.inputs.value_or_none(name)
        raise UnknownName(unknown_name("result", name, RESULTS))

    def __setattr__(self, name: str, value: Any) -> None:
        raise AttributeError(f"A Station never changes. station.replace({name}=...) gives another.")

    def __delattr__(self, name: str) -> None:
        raise AttributeError(f"A Station never changes. station.replace({name}=None) gives another.")

    def __dir__(self) -> list[str]:
        return sorted({*INPUTS, *RESULTS, "from_workbook", "replace", "table", "warnings"})

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy, or one that is sent to another process, starts again from what was given."""
        return _made_from, (dict(self._given),)

    @property
    def warnings(self) -> tuple[str, ...]:
        """Sentences on what could make a result wrong: the pattern, an input that is unused or unusual, the method."""
        parts, inputs = self._parts, self._parts.inputs
        said = [*self._of_its_workbook, *inputs.feed.all_warnings(), parts.rays.freq_doubt, *inputs.skyline.warnings]
        for name in self._given:
            if parts.given.has(name) and (reason := inputs.why_unused(name)):
                said.append(f"{name} is not used, since {reason}.")
        said += parts.given.slips(self._given)
        if inputs.uses("skirt_m"):
            said.append("The skirt is only in skirt_gain_dbi and skirt_t_antenna_k, and not in the other results.")
        if inputs.has("measured_sun_db") and parts.logged.log_measured_sun_db:
            said.append("The log's Sun noise is not used, since measured_sun_db is typed.")
        doubts = parts.rays.loss_doubt, parts.solver.solver_doubt, *parts.logged.warnings, *parts.measurements.doubts
        said += parts.receiver.receiver_doubt, parts.place.feed_place_doubt
        of_the_sky = parts.almanac.place_doubt, parts.galaxy_doubt
        return tuple(filter(None, [*said, *doubts, *of_the_sky, *parts.cautions]))

    def __repr__(self) -> str:
        def short(value: Any) -> str:
            return f"<{len(value)} rows>" if hasattr(value, "__len__") and not isinstance(value, str) else repr(value)

        others = (f"{name}={short(value)}" for name, value in self._given.items() if name != "feed")
        return f"Station({', '.join([short(self.feed), *others])})"

    def __str__(self) -> str:
        """The budget."""
        lines = [repr(self)]
        for title, names in _PRINTED.items():
            lines.append(title)
            for result in (RESULTS[name] for name in names):
                value = self._parts.result(result.name)
                lines.append(printed_result(result.name, value, result.unit, result.label, result.digits))
        name = self._parts.inputs.feed_name
        sizes = name.read_back(self.freq_mhz) if name else ""
        remarks = filter(None, [sizes, self.place_and_time, self.solved_as, self.place_advice, self.verdict])
        return "\n".join([*lines, *remarks, *(f"Warning: {warning}" for warning in self.warnings)])


def parts_of(station: Station) -> Parts:
    """For the rest of xlfeed. They are no part of its public names."""
    return station._parts


def _made_from(given: Mapping[str, Any]) -> Station:
    return Station(**given)
