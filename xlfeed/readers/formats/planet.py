"""Two planes of a broadcast or mobile antenna: MSI/Planet, and Radio Mobile's .ant."""

from __future__ import annotations

import re
from functools import partial
from typing import Any

import numpy as np

from xlfeed.physics.units import Array
from xlfeed.readers.formats.case import Case, number, numbers

_LONGEST = 400_000
# With a decimal comma, only its sign tells a level from an angle and a loss.
_ONE_LEVEL = re.compile(r"\s*(?:[^\s,;]+|-\d+,\d+|0,0+)\s*")
_WARNING = (
    "Its horizontal and vertical planes are taken as H and E about the forward horizon. They cannot fix the sphere."
)


def _table(horizontal: Array, vertical: Array) -> list[Any]:
    return [["angle (deg)", "H (dB)", "E (dB)"], *horizontal.tolist(), *([a, None, db] for a, db in vertical.tolist())]


def read(text: str) -> list[Case]:
    filled = [line for line in text[:_LONGEST].splitlines() if line.strip()]
    if len(filled) == 720 and all(map(_ONE_LEVEL.fullmatch, filled)):
        level, angle = numbers("\n".join(filled))[:, 0], np.arange(360)
        table = partial(_table, np.c_[angle, level[:360]], np.c_[(angle - 90) % 360, level[360:]])
        return [Case("A Radio Mobile pattern.", table, warning=_WARNING)]
    planes, freq = {}, None
    for place, line in enumerate(filled):
        if found := re.fullmatch(r"\s*(HORIZONTAL|VERTICAL)\s+(\d+)\s*", line, re.I):
            rows = "\n".join(filled[place + 1 : place + 1 + int(found[2])])
            planes[found[1].upper()] = numbers(rows, int(found[2]), usecols=(0, 1)) * [1, -1]
        elif found := re.fullmatch(r"\s*FREQUENCY\s+(\d+[.,]?\d*)\s*(MHz)?\s*", line, re.I):
            freq = number(found[1])
    if len(planes) == 1:
        raise ValueError("one of its two planes is missing")
    return (
        [Case("An MSI/Planet pattern.", partial(_table, planes["HORIZONTAL"], planes["VERTICAL"]), freq, _WARNING)]
        if planes
        else []
    )
