"""The columns of levels in a table over directions: their total, the wanted polarisation, and any absolute gain."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.units import Array, from_db
from xlfeed.readers.losses import PeakGain
from xlfeed.readers.polarisations import CO_AND_CROSS, LUDWIG_3, NEITHER_IS_WANTED, PAIRS, Copolar, wanted_of

#: A column for one plane: HFSS's dB(GainTotal) [] - Freq='1.296GHz' Phi='90deg', FEKO's Phi = 90 deg [dBi], or phi90.
PLANE = re.compile(r"phi(?:\s*=\s*'?|[ _]?)(-?\d+(?:[.,]\d+)?)\s*(?:deg|°)?'?")
#: A plain "gain (dB)" may be on any reference. These headings are against an isotropic antenna.
_ABSOLUTE_GAIN = re.compile(r"dbi|reali[sz]ed|gain_?(total|[rl]hcp|l3|theta|phi|vert|hor)")
_ONE_POLARISATION = "It holds one polarisation alone, so the power in the other is not counted. Export both."


class Levels(NamedTuple):
    power: Array
    copolar: Copolar | None = None
    peak_gain: PeakGain | None = None
    warning: str = ""


def quantity(heading: str) -> str:
    """A heading in lower case, without its plane and its frequency."""
    return PLANE.sub("", heading.replace('"', "").strip().lower().partition(" - ")[0])


def _power(heading: str, level: Array) -> Array:
    what = quantity(heading)
    is_field = bool(re.search(r"re(total|[rl]hcp|l3)|field|volt|[\[(][mu]?v(/m)?[\])]", what))
    if "db" in what:
        return from_db(np.minimum(level, 600) * (2 if is_field and "db10" in what else 1))
    if level.min() < 0 and not is_field:  # no linear level is negative
        return from_db(np.minimum(level, 600))
    if is_field and level.min() >= 0:
        return level**2
    # A gain that is never negative, and comes so near to 0, is not in dB.
    is_gain = re.search("gain|dir|power", what) and level.min() < min(1, 0.05 * level.max())
    if level.min() >= 0 and (is_gain or re.search(r"(gain|dir)total|[\[(](lin\w*|power|m?w)[\])]", what)):
        return level
    raise InputError(
        f'The heading "{heading}" does not say whether its levels are dB. Add (dB), (power) or (field) to it.'
    )


def _peak_gain(heading: str, power: Array) -> PeakGain | None:
    what = quantity(heading)
    if not _ABSOLUTE_GAIN.search(what) or re.search("dir|norm", what) or abs(power.max() - 1) < 1e-3:
        return None
    return PeakGain(float(power.max()), is_realised="reali" in what)


class _Columns:
    def __init__(self, levels: Mapping[str, Array]) -> None:
        self._levels = levels

    def power(self, heading: str) -> Array:
        return _power(heading, self._levels[heading])

    def naming(self, words: str) -> list[str]:
        return [heading for heading in self._levels if re.search(words, quantity(heading))]

    def one_naming(self, words: str) -> str | None:
        return found[0] if len(found := self.naming(words)) == 1 else None

    def of_the_total(self) -> tuple[list[str], str]:
        """The one that holds the total power, or the two that add up to it; and any warning."""
        if total := self.one_naming("tot"):
            return [total], ""
        parts = {heading for pair in PAIRS for words in pair.words for heading in self.naming(words)}
        if len(whole := [heading for heading in self._levels if heading not in parts]) == 1:
            cross = self.one_naming(CO_AND_CROSS.words[1])  # as in a table of cuts, a level beside it is co-polar
            return [*whole, cross] if cross and len(self._levels) == 2 else whole, ""
        for pair in PAIRS:
            one, other = map(self.one_naming, pair.words)
            if one and other and one != other:
                return [one, other], ""
        if len(self._levels) == 1 and any(map(self.naming, (CO_AND_CROSS.words[0], *LUDWIG_3.words))):
            return list(self._levels), _ONE_POLARISATION
        listed = ", ".join(f'"{heading}"' for heading in list(self._levels)[:6]) or "none"
        raise InputError(f"Its levels are {listed}. Give one column of total gain, with total in its heading.")

    def copolar(self, total: Array) -> Copolar | None:
        """Of a pair that is given by half, the other is what that leaves of the total."""
        for pair in (pair for pair in PAIRS if pair.names):
            one, other = (self.power(heading) if heading else None for heading in map(self.one_naming, pair.words))
            if one is None and other is not None:
                one = np.maximum(total - other, 0)
            if one is not None:
                other = np.maximum(total - one, 0) if other is None else other
                if found := wanted_of(pair, one, other):
                    return found._replace(power=total * found.power / np.maximum(one + other, 1e-300))
        return None


def levels_in(columns: Mapping[str, Array]) -> Levels:
    """`columns` are the numbers under each heading."""
    table = _Columns(columns)
    headings, warning = table.of_the_total()
    first, *more = map(table.power, headings)
    total = sum(more, first)
    if len(columns) == 1:
        return Levels(total, None, None if warning else _peak_gain(headings[0], total), warning)
    copolar = table.copolar(total)
    is_only_a_named_pair = len(columns) == len(headings) and any(p.names and table.naming(p.words[0]) for p in PAIRS)
    if copolar is None and is_only_a_named_pair:
        warning = NEITHER_IS_WANTED
    return Levels(total, copolar, _peak_gain(headings[0], total), warning)
