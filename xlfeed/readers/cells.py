"""What one cell of a table may hold."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import filterfalse, islice
from typing import Any

import numpy as np

_NUMBER = re.compile(r"([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(?:°|deg|db[imd]?)?", re.I | re.A)


@dataclass(frozen=True)
class CellError:
    """An error value in a cell, such as #N/A, as a host passes it on."""

    text: str

    def __str__(self) -> str:
        return self.text


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def is_empty(cell: Any) -> bool:
    """In a table, NaN is a blank too: it is how numpy holds one."""
    return is_blank(cell) or (isinstance(cell, float) and cell != cell)


def filled(row: Iterable[Any], most: int) -> list[Any]:
    """The first few cells that are not empty."""
    return list(islice(filterfalse(is_empty, row), most))


def to_number(cell: Any) -> float | None:
    """The finite number that a cell holds, even as text; None if it holds anything else."""
    if isinstance(cell, str):
        match = _NUMBER.fullmatch(re.sub("[−–]", "-", cell).replace(",", ".").replace("\xa0", " ").strip())
        cell = match and match[1]
    try:
        value = math.nan if isinstance(cell, bool | np.bool_) else float(cell)
    except (TypeError, ValueError, OverflowError):
        return None
    return value if math.isfinite(value) else None
