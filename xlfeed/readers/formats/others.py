"""Files that are often taken for patterns. Each is refused with what it is, and what to give instead."""

from __future__ import annotations

import re

from xlfeed.errors import InputError
from xlfeed.readers.formats.case import Case

_CUT = "Give a table of angle from boresight and level in dB"
_KNOWN = {
    r'\A"?EZNEC': "It is an EZNEC report, such as an SWR sweep. Export a table of angle and gain in dB instead.",
    r"(?i)^#\s*[kmg]?hz\s+[syz]\s": f"It is a Touchstone file, which holds impedance and no pattern. {_CUT}.",
    r"(?i)\A.*(drehscheibe|turntable).*(positionierer|positioner)": (
        "It is a chamber's log of turntable and positioner angles, which does not say where the beam points. "
        f"{_CUT}, with both polarisations added in power."
    ),
    r"\A%PDF|\A%!PS": f"It is a picture of a plot. {_CUT}.",
}


def read(text: str) -> list[Case]:
    for sign, refusal in _KNOWN.items():
        if re.search(sign, text[:1000], re.M):
            raise InputError(refusal)
    return []
