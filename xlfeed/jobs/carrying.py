"""Starting a workbook or a report from the station in a saved workbook."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from xlfeed.books import BOOKS
from xlfeed.books.kit.design import Design
from xlfeed.books.kit.form import Input
from xlfeed.books.kit.pattern_table import feed_name
from xlfeed.errors import InputError
from xlfeed.jobs.filling import Filled, settable
from xlfeed.readers.cells import is_blank
from xlfeed.readers.moments import as_text, days_of
from xlfeed.readers.saved.names import Saved, read_saved
from xlfeed.readers.saved.station import Stored, file_or_name, station_in
from xlfeed.station.inputs.declared import INPUTS
from xlfeed.station.inputs.values import TWO_WAYS

F = TypeVar("F", bound=Filled)


class Carried(NamedTuple):
    pattern: Any
    #: With those that were set, which win.
    inputs: dict[str, Any]
    warnings: list[str]
    #: The cells whose values were never changed from that workbook's example.
    still_examples: list[str]
    stored: Stored
    is_unchanged: bool

    def noted_in(self, design: Design, filled: F) -> F:
        """The same, with the examples that stand in for what the workbook lacked, and any change in G/T."""
        unused = str(filled.results["unused_inputs"]).split()
        kept = self.stored.saved.values if _made_as(self.stored.saved) is design else ()
        lacking = [
            f"{each.station_name} {filled.inputs[each.name]}"
            for each in design.inputs
            if each.name in filled.left_at_example and each.name not in (*unused, *kept) and _is_an_example(each)
        ]
        said = f"{self.stored.saved.path.name} does not give these, so the example's are used: {', '.join(lacking)}."
        difference = self.stored.difference(filled.results.get("system_gt_db")) if self.is_unchanged else []
        warnings = dict.fromkeys([*self.warnings, *[said] * bool(lacking), *difference, *filled.warnings])
        return replace(
            filled, warnings=tuple(warnings), left_at_example=(*filled.left_at_example, *self.still_examples)
        )


def _is_an_example(entry: Input) -> bool:
    """Whether it starts at a value that is in the results, and is more than the input's default."""
    is_default = entry.declared is not None and entry.example == entry.declared.default
    return bool(entry.example) and not (entry.is_aside or is_default or entry.name == "tilt_deg")


def _made_as(saved: Saved) -> Design:
    """By its title; or if a spreadsheet program has dropped that, by the inputs that it has."""
    designs = [each for each in BOOKS.values() if not each.plain]

    def likeness(design: Design) -> float:
        names = {entry.name for entry in design.inputs}
        return len(names & saved.values.keys()) / len(names)

    return BOOKS.get(saved.title) or max(designs, key=likeness)


def _own_inputs(saved: Saved, source: Design) -> Iterator[tuple[str, Any]]:
    """What was typed that is no part of a station, such as a probe, a sweep or a feed to compare with."""
    for entry in source.inputs:
        value = saved.values.get(entry.name)
        if entry.declared is None and entry.name != "h_offset_wl" and value not in (None, entry.example):
            yield entry.name, value
    for table in list(source.patterns)[1:]:
        typed = saved.values.get(feed_name(table))
        if typed != source.patterns[table].source:
            yield table, saved.values[table] if is_blank(typed) else file_or_name(saved, typed)


def _beaten_by(settings: Mapping[str, Any], kind: str) -> set[str]:
    """What is set must also win over the other way of saying the same thing."""
    pairs = [("t_receiver_k", "noise_figure_db"), ("tilt_deg", "elevation_deg"), ("dish_depth_m", "f_over_d")]
    pairs += [("dish_depth_m", "depth_m"), ("offset_depth_m", "depth_m")]
    pairs += [("given_receiver_k", "noise_figure_db"), *(pair[::-1] for pair in TWO_WAYS), *TWO_WAYS]
    beaten = {other for one, other in pairs if one in settings}
    return beaten - {"depth_m"} if kind == "offset" and "offset_depth_m" not in settings else beaten


def carry(path: Path, design: Design, pattern: Any, settings: Mapping[str, Any]) -> Carried:
    """`pattern` and `settings` are from the command line. Either may be empty."""
    source, file = _made_as(saved := read_saved(path)), path.name
    stored = station_in(saved, INPUTS, for_its_own_kind=source is design)
    examples = {entry.station_name: entry.example for entry in source.inputs}
    is_example = [name for name, value in stored.inputs.items() if value and value == examples.get(name)]
    # A value that was neither typed nor used there is of no account.
    inputs = {
        name: value for name, value in stored.inputs.items() if not (name in stored.unused and name in is_example)
    }
    feed, own = inputs.pop("feed"), dict(_own_inputs(saved, source))
    if isinstance(inputs.get("utc"), date):
        inputs["utc"] = as_text(days_of(inputs["utc"]))
    if source.kinds or source.takes_elements:
        if source is design and not pattern:  # it starts from its own cells, and not from the name that they make
            feed = saved.values["start_from"] if source.kinds else str(saved.path)
        else:  # the name holds its sizes
            own = {each.name: own[each.name] for each in source.inputs if each.is_aside and each.name in own}

    takes, cells = settable(design), {entry.station_name: entry for entry in design.inputs}
    if "antenna" not in takes and inputs["antenna"] != ("dish" if "diameter_m" in takes else "direct"):
        raise InputError(f'{design.name} does not take the antenna in {file}, which is "{inputs["antenna"]}".')

    def is_carried(name: str, value: Any) -> bool:
        """A blank is, if its cell may be blank. A default that the cell starts at anyway is not."""
        if name not in cells:
            return name in takes
        is_plain = name in INPUTS and value == cells[name].example == (INPUTS[name].default or 0)
        return cells[name].may_be_blank if value is None else not is_plain

    beaten = _beaten_by(settings, inputs["antenna"])
    carried = {name: value for name, value in (inputs | own).items() if is_carried(name, value) and name not in beaten}

    of_no_account = [each.station_name for each in source.inputs if each.is_aside and each.station_name in is_example]
    typed = [name for name, value in inputs.items() if value and value != INPUTS[name].default]
    typed += (each.name for each in source.inputs if each.name in own and not each.is_aside)
    left = [name for name in typed if name not in (*takes, *of_no_account, "antenna", "solver")]
    if source is design:  # it has a place for all its inputs, but one table cannot be filled
        left = ["sectors"] * ("sectors" in saved.values)
    said = f"Left behind in {file}, since {design.name} cannot be filled with them: {', '.join(left)}."
    still = [
        cells[entry.station_name].name
        for entry in source.inputs
        if entry.station_name in is_example
        and entry.station_name in carried.keys() - settings.keys()
        and (entry.name in saved.watched or not saved.watched)
    ]
    return Carried(
        pattern or feed,
        carried | dict(settings),
        [*stored.warnings, *[said] * bool(left)],
        still,
        stored,
        not (pattern or settings),
    )
