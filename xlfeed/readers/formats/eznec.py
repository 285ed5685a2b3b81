"""The far-field table (FF Tab) of EZNEC and 4nec2."""

from __future__ import annotations

import re
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.units import Array, from_db
from xlfeed.readers import over_ground
from xlfeed.readers.formats.case import MHZ, Case, number, numbers
from xlfeed.readers.formats.level_columns import Levels, levels_in
from xlfeed.readers.formats.planes import cut_rows
from xlfeed.readers.formats.samples import Samples
from xlfeed.readers.losses import PeakGain

_TITLE = r"(Azimuth|Bearing|Phi|Elevation|Theta) +Pattern([^=\n]*)="
_BLOCK = re.compile(rf"{_TITLE}\s*(-?[\d.,]*\d)[^\n]*\s*((?:Deg|Bear)\w*\b.*)\n((?:[ \t]*-?\d.*\n?)*)", re.I)
_FREQUENCY = re.compile(r"Frequency\s*=\s*([\d.,]+)\s*([kmg])hz", re.I)
_REFERENCE = re.compile(r"Reference\s*=\s*(-?[\d.,]*\d)\s*dBi", re.I)
_WHAT = "An EZNEC or 4nec2 far-field table."


class _Slice(NamedTuple):
    """One circle of the pattern, in the file's own words: the angle that runs, and the one that is fixed."""

    runs_in: str
    fixed_name: str
    fixed_deg: float
    heading: str
    rows: str

    @property
    def runs_round(self) -> bool:
        """It goes round the z axis, and not over it."""
        return self.runs_in in ("azimuth", "bearing", "phi")

    @property
    def has_theta(self) -> bool:
        """4nec2 can count from +z, where EZNEC counts from the horizon."""
        return self.runs_in == "theta" or "theta" in self.fixed_name

    def columns(self) -> dict[str, Array]:
        """The angle that runs, and each level in dB by its heading."""
        names = re.findall(r"^\s*\w+|\w+ +(?:dB|Pha)\w*", self.heading, re.I)
        if not any(re.match(r"tot\w* +db", name, re.I) for name in names):
            raise InputError(f'Its heading "{" ".join(self.heading.split())}" has no Tot dB. Export the table in dB.')
        block = numbers(self.rows)
        return {"angle": block[:, 0]} | {
            name: block[:, place] for place, name in enumerate(names) if "db" in name.lower()
        }

    def directions(self, angle: Array) -> tuple[Array, Array]:
        """Theta and phi. EZNEC's compass bearing goes clockwise from +y."""
        fixed = np.full(len(angle), self.fixed_deg)
        polar, around = (fixed, angle) if self.runs_round else (angle, fixed)
        is_bearing = "bear" in f"{self.runs_in} {self.fixed_name} {self.heading}".lower()
        return polar if self.has_theta else 90 - polar, 90 - around if is_bearing else around


def _one_cut(angle: Array, levels: Levels) -> list[Any]:
    return cut_rows(angle, levels.power, levels.copolar and levels.copolar.power)


def _pattern(slices: list[_Slice], reference_dbi: float | None) -> Samples | list[Any]:
    tables = [each.columns() for each in slices]
    if any(table.keys() != tables[0].keys() for table in tables):
        raise ValueError("its slices have different headings")
    angles = [table.pop("angle") for table in tables]
    theta, phi = np.concatenate([each.directions(angle) for each, angle in zip(slices, angles, strict=True)], axis=1)
    levels = levels_in({name: np.concatenate([table[name] for table in tables]) for name in tables[0]})
    if len(slices) == 1 and slices[0].runs_round:
        if theta[0] != 90:
            raise InputError(
                f"Its one slice is at {90 - theta[0]:g}° of elevation, and is no plane. Export a 3D table."
            )
        return _one_cut(angles[0], levels)
    height = np.cos(np.radians(theta))
    if height.min() > -1e-9:
        raise over_ground.refusal("It has nothing below the horizon")
    if len(slices) == 1 and not slices[0].has_theta:
        return _one_cut(angles[0], levels)
    if min(height.max(), -height.min()) < 1 - 1e-9:
        raise ValueError("its elevations do not run from -90 to 90")
    gain = None if reference_dbi is None else PeakGain(float(levels.power.max()) * from_db(reference_dbi))
    return Samples(theta, phi, levels.power, copolar=levels.copolar, peak_gain=gain)


def read(text: str) -> list[Case]:
    if not re.search(_TITLE, text[:5000], re.I):
        return []
    by_frequency: dict[float | None, list[_Slice]] = {}
    mhz, place = None, 0
    for found in _BLOCK.finditer(text):
        if stated := _FREQUENCY.findall(text, place, found.start()):
            mhz = number(stated[-1][0]) * MHZ[stated[-1][1].lower()]
        by_frequency.setdefault(mhz, []).append(
            _Slice(found[1].lower(), found[2].lower(), number(found[3]), found[4], found[5])
        )
        place = found.end()
    reference_dbi = min(number(reference[1]), 600) if (reference := _REFERENCE.search(text[:5000])) else None
    no_phase = "Its phase columns are not read, so the feed is taken as perfect in phase."
    return [
        Case(_WHAT, partial(_pattern, slices, reference_dbi), mhz, no_phase * ("pha" in slices[0].heading.lower()))
        for mhz, slices in by_frequency.items()
    ]
