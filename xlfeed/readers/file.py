"""A pattern file: its options, which reader its content calls for, and which of its cases is meant."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from xlfeed.errors import InputError
from xlfeed.readers.cells import is_blank, to_number
from xlfeed.readers.delimited import read_lines, split_rows
from xlfeed.readers.formats import READERS
from xlfeed.readers.formats.case import Case, numbers
from xlfeed.readers.grid import Samples, read_samples
from xlfeed.readers.paths import companion, locate, split_options
from xlfeed.readers.reading import Reading
from xlfeed.readers.spreadsheet import SIGNATURES, read_sheet
from xlfeed.readers.table import read_table

_OPTIONS = ("freq", "set", "axis", "up", "beyond", "sheet", "range", "h_offset_wl")


def _options(text: str) -> dict[str, str]:
    options = {}
    for option in filter(None, text.split("&")):
        name, _, value = option.lower().partition("=")
        if name not in _OPTIONS or not value:
            raise InputError(f'The option "{option}" is not known. Give name=value, with one of {", ".join(_OPTIONS)}.')
        options[name] = f"+{value}" if name in ("axis", "up") and len(value) == 1 else value
    return options


def _pair(paths: list[Path]) -> list[Any]:
    e, h = (
        numbers(read_lines(locate(str(path), None))).tolist() for path in sorted(paths, key=lambda p: p.name.lower())
    )
    rows = [*([a, -db, phase] for a, db, phase in e), *([a, None, None, -db, phase] for a, db, phase in h)]
    return [["angle (deg)", "E (dB)", "E phase", "H (dB)", "H phase"], *rows]


def _cases(path: Path, options: dict[str, str]) -> list[Case]:
    if (other := companion(path)) is not None:
        return [Case("A W1GHZ pair of planes.", lambda: _pair([path, other]))]
    with path.open("rb") as file:
        if file.read(4) in SIGNATURES:
            what, rows, left_out = read_sheet(path, options)
            gaps = any(to_number(row[0]) is not None and all(map(is_blank, row[1:])) for row in rows if row)
            warning = "Some angles have no level. An error value in a saved sheet reads as blank: check those rows."
            return [Case(what, lambda: rows, warning=f"{warning if gaps else ''} {left_out}".strip())]
    lines = read_lines(path) or [""]
    if lines[0].lstrip('"').startswith("EZNEC"):
        raise InputError("It is an EZNEC report, such as an SWR sweep. Export a table of angle and gain in dB instead.")
    return next(filter(None, (read(lines) for read in READERS)), [Case("", lambda: split_rows(lines, path.name))])


def _choose(cases: list[Case], options: dict[str, str]) -> Case:
    wanted = to_number(options.get("freq"))
    matches = [
        case
        for number, case in enumerate(cases, 1)
        if options.get("set", str(number)) == str(number)
        and ("freq" not in options or (wanted and case.freq_mhz and abs(case.freq_mhz / wanted - 1) < 2e-5))
    ]
    if len(matches) == 1:
        return matches[0]
    raise InputError(f"It holds {len(cases)} cases. Choose one after its name: ?{', ?'.join(_selectors(cases)[:60])}.")


def _selectors(cases: list[Case]) -> list[str]:
    freqs = [f"freq={case.freq_mhz:g}" for case in cases if case.freq_mhz]
    return freqs if len(set(freqs)) == len(cases) else [f"set={n + 1}" for n in range(len(cases))]


def choices(source: str) -> list[str]:
    """The options that select each case of a file with several. A file that is refused has none."""
    name, text = split_options(source)
    try:
        cases = _cases(locate(name, None), options := _options(text))
    except (ValueError, IndexError, OverflowError, OSError):
        return []
    return _selectors(cases) if len(cases) > 1 and not options.keys() & {"freq", "set"} else []


def read_file(path: Path, option_text: str) -> Reading:
    try:
        options = _options(option_text)
        case = _choose(_cases(path, options), options)
        found = case.load()
        if isinstance(found, Samples):
            reading = read_samples(found, options)
        elif "axis" in options or "up" in options:
            raise InputError("It holds cuts, not a sphere, so it takes no axis or up. Remove that option.")
        else:
            reading = read_table([*found, *(item for item in options.items() if item[0] in ("beyond", "h_offset_wl"))])
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None
    except OSError as error:
        raise InputError(
            f"{path.name} cannot be read: {error.strerror}. Close any program that has it open."
        ) from error
    except (ValueError, IndexError, OverflowError) as error:
        raise InputError(f"{path.name} is damaged or cut short ({str(error)[:90]}). Export it again.") from error
    stated = f"{case.freq_mhz:g} MHz." if case.freq_mhz else ""
    return replace(
        reading,
        description=" ".join(filter(None, [case.what, stated, reading.description])),
        warnings=(*reading.warnings, *filter(None, [case.warning])),
        freq_mhz=case.freq_mhz,
    )
