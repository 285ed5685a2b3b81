"""Many workbooks in one run: the cases, the worker processes, and continuing an earlier run."""

from __future__ import annotations

import contextlib
import glob
import hashlib
import json
import multiprocessing
import os
import re
import signal
import threading
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from xlfeed import __version__
from xlfeed.books.kit.design import Design
from xlfeed.books.kit.findings import FORMAT_VERSION
from xlfeed.errors import InputError
from xlfeed.files import refuse_existing, write_whole
from xlfeed.jobs.filling import as_file, design_of, make
from xlfeed.readers.cases import Row
from xlfeed.readers.file import choices
from xlfeed.readers.paths import companion, split_options, states

#: Holds a record of each finished case, by which a later run knows its own work.
RECORDS = ".xlfeed"


class Case(NamedTuple):
    pattern: str
    inputs: dict[str, Any]
    file: str = ""
    notes: str = ""
    #: The inputs that its row leaves blank, and that nothing else gives.
    blanks: tuple[str, ...] = ()


def expand(patterns: Sequence[str]) -> Iterator[str]:
    """Folders and globs as files. Windows' shells leave globs to the program."""
    for pattern in patterns:
        name, options = split_options(pattern)
        path = Path(name)
        found = (
            []
            if os.path.isfile(name)
            else sorted(path.iterdir() if os.path.isdir(name) else map(Path, glob.glob(name)))
        )
        files = [each for each in found if each.is_file() and not each.name.startswith((".", "~$"))]
        once = [each for each in files if not (each.stem[-1] in "hH" and companion(each) in files)]
        yield from [f"{each}?{options}" if options else str(each) for each in once] or [pattern]


def _stem(source: str) -> str:
    """A name for a case's workbook, from its pattern's name and options."""
    name, options = split_options(source)
    words = f"{Path(name).stem if os.path.exists(name) else Path(name).name} {options}".strip()
    return re.sub(r"[^\w.^-]+", "_", words)[:80].strip(".") or "case"


def _unused_name(stem: str, taken: set[str]) -> str:
    """The stem, numbered if need be, which is then taken. Windows ignores the case of letters."""
    name, number = stem, 1
    while name.lower() in taken:
        number += 1
        name = f"{stem}-{number}"
    taken.add(name.lower())
    return name


def _each_choice(pattern: str) -> list[str]:
    """The pattern once for each frequency or case in its file."""
    joiner = "&" if "?" in pattern else "?"
    return [pattern + joiner + option if option else pattern for option in choices(pattern) or [""]]


def plan(
    patterns: Sequence[str], inputs: Mapping[str, Any], rows: Sequence[Row], each_frequency: bool, suffix: str = ".xlsx"
) -> list[Case]:
    """A case for each pattern and each row of a table of cases, with a file name of its own."""
    cases: list[Case] = []
    taken, given = {"summary"}, list(expand(patterns))
    for row, notes, blanks in rows or [Row({})]:
        own = row.get("feed") or row.get("pattern", "")
        values = {**inputs, **{name: value for name, value in row.items() if name not in ("feed", "pattern")}}
        filled = {*values, *(("feed", "pattern") if own or given else ())}
        blanks = tuple(name for name in blanks if name not in filled)
        for pattern in expand([own]) if own else given or [""]:
            for source in _each_choice(pattern) if each_frequency else [pattern]:
                cases.append(Case(source, values, _unused_name(_stem(source), taken) + suffix, notes, blanks))
    return cases


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _fingerprint(workbook: str, case: Case) -> str:
    """Changes with the inputs, and with any file that they name, but not with the notes."""
    paths = [
        Path(split_options(str(value))[0])
        for value in (case.pattern, *case.inputs.values())
        if not isinstance(value, list)
    ]
    files = [(each.st_size, each.st_mtime_ns) for path in paths for each in states(path)]
    made_from = [__version__, FORMAT_VERSION, workbook, [case.pattern, case.inputs, case.file], files]
    return _digest(json.dumps(made_from).encode())


def _run_case(workbook: str, folder: Path, force: bool, case: Case) -> dict[str, Any]:
    out, record = folder / case.file, folder / RECORDS / f"{case.file}.json"
    design, key = design_of(workbook), _fingerprint(workbook, case)
    with contextlib.suppress(OSError, ValueError, KeyError):
        done = json.loads(record.read_bytes())
        if not force and done["key"] == key and done["file"] == _digest(out.read_bytes()):
            return done["row"]
    row: dict[str, Any] = {"pattern": case.pattern}
    try:
        refuse_existing(out, force)
        data, filled = make(design, case.pattern, case.inputs)
        data = as_file(data, out)
        results = {each.name: filled.results[each.name] for each in design.headlines_for(case.inputs)}
        row |= {"file": case.file, **filled.inputs, **results, "warnings": " ".join(filled.warnings)}
        row |= {"left_at_example": " ".join(filled.left_at_example), "read_as": filled.read_as}
        row["unused"] = filled.results["unused_inputs"] or ""
        row |= {name: filled.results[name] for name in design.remarks}
        # The record comes first, so that no finished workbook is ever without one.
        write_whole(record, json.dumps({"key": key, "file": _digest(data), "row": row}).encode(), force=True)
        write_whole(out, data, force)
    except InputError as error:
        return {**case.inputs, "pattern": case.pattern, "refused": str(error)}
    return row


def _filled_in(design: Design, case: Case, row: Mapping[str, Any]) -> Iterator[str]:
    """A sentence for each blank in a case's row that took the example's value, if that value counts."""
    if {"feed", "pattern"} & set(case.blanks):
        yield "The pattern is blank in this case, so the example's is used."
    left = set(row["left_at_example"].split()) - set(row["unused"].split())
    for entry in design.inputs:
        if {entry.name, entry.station_name} & set(case.blanks) and entry.name in left and row[entry.name]:
            value = row[entry.name] if isinstance(row[entry.name], str) else f"{row[entry.name]:g} {entry.unit}".strip()
            yield f"{entry.station_name} is blank in this case, so the example's {value} is used."


def _noted_case(workbook: str, folder: Path, force: bool, case: Case) -> dict[str, Any]:
    row = _run_case(workbook, folder, force, case)
    if "refused" not in row:
        row["warnings"] = " ".join(filter(None, [*_filled_in(design_of(workbook), case, row), row["warnings"]]))
    return row | ({"notes": case.notes} if case.notes else {})


def _serve() -> None:
    """A worker leaves Ctrl-C to its parent, and ends when the parent does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        if (parent := multiprocessing.parent_process()) is not None:
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def run(workbook: str, cases: Sequence[Case], folder: Path, force: bool) -> Iterator[dict[str, Any]]:
    """A summary row for each case, in order, from all the cores."""
    work = partial(_noted_case, workbook, folder, force)
    if len(cases) < 4:
        yield from map(work, cases)
        return
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the workers already fill the cores
    pool = ProcessPoolExecutor(min(os.cpu_count() or 1, len(cases), 60), multiprocessing.get_context("spawn"), _serve)
    try:
        yield from pool.map(work, cases)
    except BrokenProcessPool as error:
        raise InputError(
            "A worker was stopped, perhaps for lack of memory. Run the same command to continue."
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)
