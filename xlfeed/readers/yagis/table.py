"""A Yagi's elements, from a table as its designer published it, and how that was read."""

from __future__ import annotations

import os
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.waves.yagi.bay import Element
from xlfeed.readers.cells import CellError, is_omitted
from xlfeed.readers.file import naming
from xlfeed.readers.paths import locate, split_options
from xlfeed.readers.reading import Remarks
from xlfeed.readers.yagis import words
from xlfeed.readers.yagis.columns import Columns
from xlfeed.readers.yagis.files import file_rows
from xlfeed.readers.yagis.layout import HEAD_THEM, Layout, layout_of

_USUALLY_DRIVEN = 2
UNIT_NAMES = {"mm": "millimetres", "cm": "centimetres", "m": "metres", "in": "inches", "ft": "feet"}
_GIVE_A_TABLE = "Give a table with a row of position, length and diameter for each element, or its file's path."


@dataclass(frozen=True)
class ElementTable:
    #: In metres, in the order of their rows.
    elements: tuple[Element, ...]
    #: What a message calls each.
    names: tuple[str, ...]
    #: Counted from 1.
    driven: int
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    #: The frequency, if a title or a note gives it.
    freq_mhz: float | None = None
    #: The unit that was taken, if the table names none.
    assumed_unit: str = ""
    #: "position", "spacing", "spacing to next", or "distance" if no heading says which.
    along: str = "position"

    @property
    def gaps(self) -> list[float]:
        """From each row's element to the next row's."""
        return [after.position - before.position for before, after in pairwise(self.elements)]

    @property
    def boom(self) -> float:
        return float(np.ptp([element.position for element in self.elements]))

    @property
    def description(self) -> str:
        said = f"{len(self.elements)} elements, on a boom of {words.in_mm(self.boom)}."
        return " ".join([said, f"Element {self.driven} is driven.", *self.notes])


def _driven(layout: Layout, given: float | None, remarks: Remarks) -> int:
    """The one that is given, or else the one that is labelled so."""
    rows = layout.elements
    labelled = [place for place, row in enumerate(rows, 1) if words.says_driven(row.label)]
    if len(labelled) > 1:
        raise InputError(
            f"{rows[labelled[1] - 1].name} is labelled as a second driven element. A loop, as in an LFA, or a pair of "
            "fed elements cannot be simulated here: run its NEC model, and give that output as the pattern."
        )
    driven = int(given or (labelled or [_USUALLY_DRIVEN])[0])
    if driven > len(rows):
        raise InputError(f"driven is {driven}, but the table ends at element {len(rows)}. Count its rows from 1.")
    if labelled and labelled != [driven]:
        remarks.warnings.append(f"driven is {driven}, but element {labelled[0]} is labelled as the driven one.")
    return driven


def _read(rows: Any, driven: float | None, bare_unit: str, is_file: bool) -> ElementTable:
    """Rows with no headings are as the functions' help describes them, but a file was written by someone else."""
    layout, remarks = layout_of(rows), Remarks()
    columns, fed = Columns(layout, bare_unit, remarks), _driven(layout, driven, remarks)
    lengths = columns.lengths()
    elements = tuple(map(Element, columns.positions(), lengths, columns.diameters(fed - 1)))
    if columns.assumed_unit:
        remarks.notes.append(f"Sizes with no unit are taken to be in {UNIT_NAMES[bare_unit]}.")
    if columns.along == "distance" and (layout.has_header or is_file):
        doubt = "No heading says whether the table gives positions or spacings, so they are taken as positions."
        remarks.warnings.append(f"{doubt} {HEAD_THEM}")
    return ElementTable(
        elements,
        tuple(row.name for row in layout.elements),
        fed,
        tuple(remarks.notes),
        tuple(remarks.warnings),
        words.frequency_in(layout.notes),
        columns.assumed_unit,
        columns.along,
    )


def read_elements(
    source: Any, folder: Path | None = None, driven: float | None = None, bare_unit: str = "m"
) -> ElementTable:
    """From rows or a path. A table that names no unit is in `bare_unit`."""
    if isinstance(source, CellError):
        raise source.refusal("elements")
    if isinstance(source, str | os.PathLike) and not is_omitted(source):
        name, options = split_options(os.fspath(source).strip())
        with naming(path := locate(name, folder, remedy=_GIVE_A_TABLE)):
            return _read(file_rows(path, options), driven, bare_unit, is_file=True)
    rows = source.tolist() if isinstance(source, np.ndarray) else source
    if not isinstance(rows, list | tuple) or not all(isinstance(row, list | tuple) for row in rows):
        raise InputError(f"elements is not a table. {_GIVE_A_TABLE}")
    return _read(rows, driven, bare_unit, is_file=False)
