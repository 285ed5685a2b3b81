"""FEKO's far field (.ffe)."""

from __future__ import annotations

import re
from functools import partial

from xlfeed.errors import InputError
from xlfeed.physics.units import from_db
from xlfeed.readers.formats.case import Case, complex_pair, marked_lines, number, numbers
from xlfeed.readers.formats.samples import Samples
from xlfeed.readers.losses import PeakGain

_EFFICIENCY = re.compile(r"#Efficiency:\s*([-+.,\dEe]+)")
_FILLED = re.compile(r"^\s*?[^\s*]", re.M)


def _samples(header: str, text: str, rows: slice) -> Samples:
    if not re.search(r'"Theta"\s*"Phi"\s*"Re\(Etheta\)"', header) or re.search(r"Result Type:\s*RCS", header):
        raise InputError("It is a FEKO file with no far field over theta and phi. Export a spherical far field.")
    n_theta, n_phi = map(int, re.findall(r"No\. of (?:Theta|Phi) Samples:\s*(\d+)", header))
    table = text[rows]
    # Its fields are volts. Only the last column can say what gain they are.
    is_gain = re.search(r"Result Type:\s*(Reali[sz]ed ?)?Gain", header) if 'Gain(Total)"' in header else None
    table, columns = re.sub(r"\*\*.*", "", table) if "*" in table else table, range(9 if is_gain else 6)
    block = numbers(table, n_theta * n_phi, usecols=columns)
    samples = Samples(block[:, 0], block[:, 1], *complex_pair(block, 2))
    if not is_gain or _EFFICIENCY.search(header):
        return samples
    return samples._replace(peak_gain=PeakGain(from_db(min(block[:, 8].max(), 600)), is_realised=bool(is_gain[1])))


def read(text: str) -> list[Case]:
    if not re.search(r"^##File Type", text[:2000], re.M):
        return []
    cases, header = [], ""
    for line, after in zip(*marked_lines(text, "#"), strict=True):
        header += f"{line}\n"
        if re.match(r'#\s*"', line) and _FILLED.search(text, after.start, after.stop):
            hertz = number(re.findall(r"#Frequency:\s*(\S+)", header)[0])
            turned = "Its request has a workplane of its own. Axes named here are that plane's." * ("Vector:" in header)
            efficiency = number(stated[1]) if (stated := _EFFICIENCY.search(header)) else None
            load = partial(_samples, header, text, after)
            cases.append(Case("A FEKO far field.", load, hertz / 1e6, turned, efficiency))
            header = ""
    if header:
        raise ValueError("its last table is missing")
    return cases
