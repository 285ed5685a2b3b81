"""NEC-2 output, from nec2c, xnec2c and 4nec2."""

from __future__ import annotations

import re
from functools import partial

import numpy as np

from xlfeed.errors import InputError
from xlfeed.readers import over_ground
from xlfeed.readers.formats.case import Case, number, numbers, phasor
from xlfeed.readers.formats.samples import Samples

_ANGLES = r" *-?\d*[.,]\d+ +-?\d*[.,]\d+ "
_ROW, _NO_ROW = re.compile(rf"\n(?={_ANGLES})"), re.compile(rf"\n(?!{_ANGLES})")
_RUN = 256
_EFFICIENCY = re.compile(r"\n *EFFICIENCY *= *(-?[\d.,]*\d) *P(?:ERCENT|ercent)")
_BANNER = re.compile(r"RADIATION PATTERNS[ ]*-")


def _table_end(text: str, start: int) -> int:
    """Rows are all as wide as the first, so a run of line ends at that spacing is passed over in one step."""
    width = text.find("\n", start + 1) - start
    # Three more are looked at than are passed, since the lines after a table may end at that spacing by chance.
    while text[start : start + (_RUN + 3) * width : width] == "\n" * (_RUN + 3):
        start += _RUN * width
    found = _NO_ROW.search(text, start)
    if found is None or found.end() == len(text):
        raise ValueError("it ends in the middle of a pattern")
    return found.start()


def _samples(text: str, tables: list[slice]) -> Samples:
    # The sense of polarisation is a word that is missing at a null, so the fields are counted from the right.
    blocks = [numbers(text[rows], usecols=(0, 1, -4, -3, -2, -1)) for rows in tables]
    # A deck may ask for a sphere, and for single cuts at finer steps as well.
    grids = [block for block in blocks if np.ptp(block[:, 0]) > 0 and np.ptp(block[:, 1]) > 90]
    theta, phi, size_1, phase_1, size_2, phase_2 = np.concatenate(grids or blocks).T
    if min(size_1.min(), size_2.min()) < 0:
        raise ValueError("its rows are incomplete")
    return Samples(theta, phi, phasor(size_1, phase_1), phasor(size_2, phase_2))


def read(text: str) -> list[Case]:
    if "NUMERICAL ELECTROMAGNETICS CODE" not in text[:6000]:
        if len(re.findall(r"^(?:CM|CE|GW|GE|EX|FR|RP)\b", text[:40_000], re.M)) > 2:
            raise InputError("It is a NEC input deck, which holds no pattern. Run it, and give the output file.")
        return []
    # Tables belong together only if they come from one solution: a deck may change its loads or wires between them.
    runs: dict[tuple[float, int], list[slice]] = {}
    efficiencies: dict[int, float] = {}
    freq, solution, place = 0.0, 0, 0
    while banner := _BANNER.search(text, place):
        before = text[place : banner.start()]
        if re.search(r"\n *(PERFECT|FINITE|RADIAL WIRE) GROUND", before):
            raise over_ground.refusal("It is a NEC run over ground")
        if stated := re.findall(r"FREQUENCY *[=:] *(\S+) *M[Hh][Zz]", before):
            freq = number(stated[-1])
        solution += "CURRENTS AND LOCATION" in before or "ANTENNA INPUT PARAMETERS" in before
        if stated := _EFFICIENCY.findall(before):
            efficiencies[solution] = round(number(stated[-1]) / 100, 6)
        if (row := _ROW.search(text, banner.end(), banner.end() + 2000)) is None:
            raise ValueError("a pattern has no rows")
        place = _table_end(text, row.start())
        runs.setdefault((freq, solution), []).append(slice(row.end(), place))
    if not runs:
        raise InputError("It is NEC output with no pattern. Add an RP card for the whole sphere, and run it again.")
    return [
        Case("NEC-2 output.", partial(_samples, text, tables), mhz, radiation_eff=efficiencies.get(solution))
        for (mhz, solution), tables in runs.items()
    ]
