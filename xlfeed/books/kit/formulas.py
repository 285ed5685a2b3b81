"""Writing formulas as text, and finding the xlfeed functions that one calls."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from xlfeed.functions import FUNCTIONS

#: Excel refuses a file in which a formula holds a text of over 255 characters.
_LONGEST_TEXT = 240
_TEXT = r'"(?:[^"]|"")*"'
_TEXT_OR_CALL = re.compile(rf"{_TEXT}|\b([A-Z][A-Z_0-9]*)\(")
_TEXT_OR_MARK = re.compile(rf"{_TEXT}|[(),]")


def quoted(text: str) -> str:
    pieces = [text[start : start + _LONGEST_TEXT] for start in range(0, len(text) or 1, _LONGEST_TEXT)]
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)


def as_text(call: str) -> str:
    """In LibreOffice, a text that an add-in gives equals no other until it has been joined to something."""
    return f'{call}&""'


def said_if(condition: str, sentence: str) -> str:
    """A formula that gives a sentence while a condition holds, and otherwise nothing."""
    return f'IF(IFERROR({condition},FALSE),{quoted(sentence)},"")'


def typed_or(name: str, otherwise: str) -> str:
    """An input's value, or a formula's while it is blank."""
    return f'IF({name}="",{otherwise},{name})'


class Call(NamedTuple):
    function: str
    arguments: str
    #: The conditions of the IFs that it stands in. It is made only while all of them hold.
    conditions: tuple[str, ...]

    @property
    def subject(self) -> str:
        """Calls with one subject are refused for the same reasons. A station's differ by their result and feed."""
        return ",".join(self.arguments.split(",")[:3]) if self.function == "STATION_RESULT" else self.function


def _arguments(formula: str, start: int) -> tuple[list[str], int]:
    """The arguments that begin at `start`, just after a bracket, and the place after the bracket that ends them."""
    arguments, depth = [], 1
    for mark in _TEXT_OR_MARK.finditer(formula, start):
        depth += {"(": 1, ")": -1}.get(mark[0], 0)
        if depth == 0 or (depth == 1 and mark[0] == ","):
            arguments.append(formula[start : mark.start()])
            start = mark.end()
        if depth == 0:
            break
    return arguments, start


def calls(formula: str, conditions: tuple[str, ...] = ()) -> Iterator[Call]:
    """The calls of xlfeed functions whose refusal would make the formula an error."""
    place = 0
    while found := _TEXT_OR_CALL.search(formula, place):
        name, place = found[1], found.end()
        if name is None:
            continue
        arguments, place = _arguments(formula, place)
        if name == "IF":
            test, if_true, if_false = arguments
            yield from calls(test, conditions)
            yield from calls(if_true, (*conditions, test))
            yield from calls(if_false, (*conditions, f"NOT({test})"))
            continue
        for argument in arguments[1:] if name == "IFERROR" else arguments:
            yield from calls(argument, conditions)
        if name in FUNCTIONS:
            yield Call(name, ",".join(arguments), conditions)
