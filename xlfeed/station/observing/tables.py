"""The tables that a station gives, by name. Each has a row of headings, and always the same size."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from xlfeed.readers.arguments import Choice
from xlfeed.station.observing.moonbounce import moon_table
from xlfeed.station.observing.transits import transit_table

if TYPE_CHECKING:
    from xlfeed.station.parts import Parts

_TABLES: dict[str, Callable[[Parts], list[list[Any]]]] = {
    "day": lambda parts: parts.day.table(),
    "transits": transit_table,
    "moon": moon_table,
    "log": lambda parts: parts.logged.table(),
    "fit": lambda parts: parts.logged.fit_table(),
}
WHICH = Choice("A day's drift, the sources' transits, a month of the Moon, or a log and its fit.", tuple(_TABLES))


def table_of(parts: Parts, name: str) -> list[list[Any]]:
    """A station keeps each table, since a spreadsheet may ask for it again after an edit that cannot change it."""
    name = WHICH.convert("table", name, True, None, None)
    return [list(row) for row in parts.tables.get(name, lambda: _TABLES[name](parts))]
