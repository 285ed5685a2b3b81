"""Inputs and results in the terminal: each with its name, value, unit and label."""

from __future__ import annotations

import sys
import textwrap
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from xlfeed.books.kit.form import Input, Result
    from xlfeed.jobs.filling import Filled


class Progress:
    """Prints a line for every few seconds of slow work, and so nothing for a quick command."""

    _SECONDS_APART = 1.5

    def __init__(self) -> None:
        self._begun: Counter[str] = Counter()
        self._seconds_unsaid = 0.0

    def __call__(self, what: str, seconds: float) -> None:
        self._begun[what] += 1
        self._seconds_unsaid += seconds
        if self._seconds_unsaid >= self._SECONDS_APART:
            self._seconds_unsaid = 0.0
            print(f"Working: solving {what} (solution {self._begun[what]})...", file=sys.stderr, flush=True)


def _line(name: str, value: str, unit: str, label: str) -> None:
    from xlfeed.station.station import printed_line  # here, so that --help does not wait for numpy

    print(printed_line(name, value, unit, label))


def _input_line(entry: Input, value: Any, remark: str) -> None:
    if value is None:
        _line(entry.station_name, "blank", "", entry.label)
        return
    digits = ".6g" if entry.follows else ".10g"  # one that follows another is seldom a round number
    shown = format(value, digits) if isinstance(value, int | float) else str(value)
    _line(entry.station_name, shown, "" if isinstance(value, str) else entry.unit, entry.label + remark)


def print_inputs(
    entries: Iterable[Input],
    values: Mapping[str, Any],
    examples: Iterable[str],
    groups: Mapping[str, str],
    unused: str = "",
) -> None:
    """The inputs in `values`, under their headings in `groups`. Those in `examples` or `unused` are marked."""
    by_name = {entry.name: entry for entry in entries}
    remarks = dict.fromkeys(examples, "  (the example's value)") | dict.fromkeys(unused.split(), "  (not in use)")
    under: dict[str, list[str]] = {}
    for name in dict.fromkeys([*groups, *values]):
        if name in values:
            under.setdefault(groups.get(name, ""), []).append(name)
    for title, names in under.items():
        print(f"Inputs: {title}" if title and len(under) > 1 else "Inputs")
        for name in names:
            _input_line(by_name[name], values[name], remarks.get(name, ""))


def _counts(entry: Input, filled: Filled, unused: Collection[str]) -> bool:
    """Whether an example's value goes into the results that are printed."""
    if filled.inputs[entry.name] is None or entry.name in unused:
        return False
    is_a_default = entry.declared and entry.example == entry.declared.default != 0
    if filled.groups.get(entry.name, "").startswith("For experts") and (is_a_default or entry.follows):
        return False
    return not entry.is_aside or entry.measured or filled.inputs.get(entry.counts_with) is not None


def print_inputs_of(
    entries: Sequence[Input], filled: Filled, everything: bool, also: Collection[str] = (), headed: bool = False
) -> None:
    """Those that were given or that count, unless `everything` is asked for. Examples of 0 share one line."""
    unused = filled.results["unused_inputs"] or ""
    if everything:
        print_inputs(entries, filled.inputs, filled.left_at_example, filled.groups, unused)
        return
    examples = [
        each.name for each in entries if each.name in filled.left_at_example and _counts(each, filled, unused.split())
    ]
    zeros = [name for name in examples if filled.inputs[name] == 0]
    given = [name for name, value in filled.inputs.items() if name not in filled.left_at_example and value is not None]
    shown = {name: filled.inputs[name] for name in (*given, *examples, *also) if name not in zeros}
    groups = filled.groups if headed else dict.fromkeys(filled.groups, "")
    print_inputs(entries, shown, filled.left_at_example, groups, unused)
    if zeros:
        print(textwrap.fill(f"Left at the example's 0: {', '.join(zeros)}.", 116, subsequent_indent="  "))
    if others := len(filled.inputs) - len(shown) - len(zeros):
        print(f"--all-inputs lists {others} more, which are for experts or do not count here, and more results.")


def print_readings(filled: Filled) -> None:
    print("\n".join(filter(None, [filled.read_as, filled.skyline_read_as])))


def print_results(results: Iterable[Result], filled: Filled) -> None:
    from xlfeed.station.station import printed_result

    for result in results:
        value = filled.results[result.name]
        if isinstance(value, int | float | str) and value != "":
            print(printed_result(result.name, value, result.unit, result.label, result.digits))


def _print_transits(filled: Filled) -> None:
    results = filled.results
    if any(filled.inputs.get(name) is None for name in ("latitude_deg", "longitude_deg", "utc")):
        return
    rows = [row for row in results["transit_table"] if isinstance(row[0], str) and row[0]]
    print(results["place_and_time"])
    if rows:
        print(f"  {'Source':<25}{'Clear (UTC)':<14}{'Transit':<8}{'Azimuth':>8}{'Elevation':>10}{'Rise (dB)':>10}")
    for source, clear, transit, _, _, *figures, _, verdict in rows:
        azimuth, elevation, rise = (
            f"{each:.{digits}f}" if each != "" else "" for each, digits in zip(figures, (1, 1, 3), strict=True)
        )
        print(f"  {source:<25}{clear:<13} {transit:<8}{azimuth:>8}{elevation:>10}{rise:>10}  {verdict}")
    if rows and results.get("day_note"):
        print(f"  {results['day_note']}")
    if results.get("log_cells", results.get("log_report")):
        print(f"  {str(results['log_report']).partition(' Warning:')[0]}")


def print_remarks(filled: Filled, everything: bool) -> None:
    place = "place_advice" if everything and filled.results.get("place_advice") else "place_in_short"
    for name in ("gt_is_for", "solved_as", place, "probe_report", "verdict"):
        if isinstance(remark := filled.results.get(name), str) and remark:
            print(f"  {remark}")
    if "gt_low_db" in filled.results:
        print("  The likely range rests on assumed tolerances, and on losses that a real station always has.")
    _print_transits(filled)
    print_warnings(filled)


def print_warnings(filled: Filled) -> None:
    for warning in filled.warnings:
        print(f"Warning: {warning.removeprefix('Caution: ')}", file=sys.stderr)
