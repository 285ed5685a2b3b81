"""Slow work says what it is about to do, for whoever listens. The commands do; a spreadsheet has no way to show it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

#: It is told what is to be solved, and about how many seconds that will take.
Listener = Callable[[str, float], None]
_listeners: list[Listener] = []


def announce(what: str, seconds: float) -> None:
    for listener in _listeners:
        listener(what, seconds)


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    _listeners.append(listener)
    try:
        yield
    finally:
        _listeners.remove(listener)
