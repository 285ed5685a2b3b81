"""What `xlfeed doctor` learns about one link between a spreadsheet program and the functions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from xlfeed.readers.cells import to_number

#: A function with its arguments, and Boualleg's answer: a cos^4 feed at its best f/D.
KNOWN_CALL, KNOWN_ANSWER = ("APERTURE_EFF", "cos^4", 0.498), 0.8196


@dataclass(frozen=True)
class Check:
    link: str
    #: "absent" is for a program that is not on this computer, and "note" for advice. Neither is a fault.
    state: Literal["ok", "failed", "absent", "note"]
    found: str
    remedy: str = ""


def known_answer(link: str, answers: Sequence[Any], remedy: str) -> Check:
    """Whether KNOWN_CALL came out right by each route that was tried."""
    if answers and all(abs((to_number(answer) or 0) - KNOWN_ANSWER) < 1e-4 for answer in answers):
        return Check(link, "ok", f"a cos^4 feed gives the published {KNOWN_ANSWER}")
    return Check(link, "failed", f"a cos^4 feed gives {' and '.join(map(str, answers))}, not {KNOWN_ANSWER}", remedy)
