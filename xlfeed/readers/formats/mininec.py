"""MININEC's output, and its .GNN file of gains."""

from __future__ import annotations

import re
from functools import partial

import numpy as np

from xlfeed.errors import InputError
from xlfeed.physics.units import from_db
from xlfeed.readers import over_ground
from xlfeed.readers.formats.case import Case, number, numbers
from xlfeed.readers.formats.samples import Samples
from xlfeed.readers.losses import PeakGain

_TABLE = re.compile(r"PATTERN DATA.*\n((?:[ \t\r]*(?:[A-Z].*)?\n){1,6})((?:[ \t]*-?[.\d].*\n?)*)")
_GAINS = re.compile(r'\s*(\d+)[ \t]*,[ \t]*[-+.\dEe]+[ \t]*,[ \t]*"?D"?[ \t\r]*\n')


def _samples(rows: str, count: int | None = None) -> Samples:
    block = numbers(rows, count)
    if block.shape[1] != 5:
        raise ValueError("its rows do not hold five numbers")
    gain = from_db(np.minimum(block[:, 4], 600))
    return Samples(block[:, 0], block[:, 1], gain, peak_gain=PeakGain(float(gain.max())))


def read(text: str) -> list[Case]:
    if found := _GAINS.match(text[:200]):
        return [
            Case("A MININEC file of gains.", partial(_samples, text[found.end() :].replace(",", " "), int(found[1])))
        ]
    if "MINI-NUMERICAL ELECTROMAGNETICS CODE" not in text[:6000]:
        return []
    if re.search(r"ENVIRONMENT.*:\s*-1", text):
        raise over_ground.refusal("It is a MININEC run over ground")
    cases, mhz, place = [], None, 0
    for found in _TABLE.finditer(text):
        if stated := re.findall(r"FREQUENCY \(MHZ\)\W\s*([\d.]+)", text[place : found.start()]):
            mhz = number(stated[-1])
        if "(DB)" in found[1]:
            cases.append(Case("MININEC output.", partial(_samples, found[2]), mhz))
        place = found.end()
    if not cases:
        raise InputError("It is MININEC output with no pattern in dB. Ask for one in dBi, over the whole sphere.")
    return cases
