"""The card decks of NRAO's 1970 feed program and of CSPILTAP (Weinreb and Jansson)."""

from __future__ import annotations

import re
from typing import Any

from xlfeed.errors import InputError
from xlfeed.readers.formats.case import Case

_PRIME_FOCUS = re.compile(
    r"[ \d]\d (?P<dish>[ \d]\.\d{4}) (?P<step>[ \d.][\d.])(?: [ \d]{2}(?: ?(?P<count>[ \d]{1,3}))?.*)?"
)
_CASSEGRAIN = re.compile(r"(?P<dish>[ \d]\d\.\d\d)(?P<step>[ \d]\d\.\d) (?P<count>[ \d]\d).*")
_LEVELS = re.compile(r"(?:[ \d]{2}\.\d)+")
_LONGEST = 200_000


def read(text: str) -> list[Case]:
    """Each case in a deck: what it is, and its table. Text that is no deck gives none."""
    lines = text.splitlines() if len(text) < _LONGEST else []
    cards = [(number, line.rstrip()) for number, line in enumerate(lines, 1) if line.strip()]
    cases: list[Case] = []
    place = 0
    while place < len(cards):
        number, card = cards[place]
        head = _PRIME_FOCUS.fullmatch(card) or _CASSEGRAIN.fullmatch(card)
        losses: list[float] = []
        while (place := place + 1) < len(cards) and _LEVELS.fullmatch(levels := cards[place][1]):
            losses += [float(levels[column : column + 4]) for column in range(0, len(levels), 4)]
        if not (head and losses):
            if not cases:
                return []
            raise InputError(f"Line {number} of the deck is no first card with levels after it. Check its columns.")
        step, cassegrain = float(head["step"].replace("..", "0")), head.re is _CASSEGRAIN
        count = int((head["count"] or "").replace(" ", "") or (180 // step + 1 if step else 0))
        if len(losses) != count or not 0 < step * (count - 1) <= 180:
            raise InputError(
                f"The card on line {number} asks for {count} levels {step:g}° apart, and {len(losses)} follow. "
                "Check the deck for a lost card, and that its angles end by 180°."
            )
        rows: list[list[Any]] = [["angle (deg)", "loss"], *([step * i, loss] for i, loss in enumerate(losses))]
        if cassegrain:
            rows.append(["beyond", -60])
            cases.append(Case(f"A CSPILTAP deck, for an edge angle of {float(head['dish']):g}°.", rows.copy))
        else:
            cases.append(Case(f"An NRAO 1970 deck, for f/D {float(head['dish']):g}.", rows.copy))
    return cases
