"""What a workbook's formulas can refer to, besides cells."""

from __future__ import annotations

import functools
from collections.abc import Mapping

from xlfeed.hosts.headless.addresses import Area
from xlfeed.hosts.headless.package import DefinedName, Package
from xlfeed.hosts.headless.tables import Table, read_tables
from xlfeed.hosts.headless.worksheet import Worksheet


class Scope:
    """Every name that is a key here is in lower case."""

    def __init__(
        self,
        names: tuple[DefinedName, ...],
        tables: tuple[Table, ...],
        arrays: tuple[tuple[str, Area], ...],
        has_hidden_rows: bool,
        counts_from_1904: bool,
    ) -> None:
        self.names = {(name.sheet.lower(), name.name.lower()): name.formula for name in names}
        self.tables = {table.name.lower(): table for table in tables}
        self.arrays = {(sheet.lower(), extent.top, extent.left): extent for sheet, extent in arrays}
        self.has_hidden_rows, self.counts_from_1904 = has_hidden_rows, counts_from_1904


#: Each workbook has a few layouts, since its checks depend on which inputs were given.
_shared = functools.lru_cache(64)(Scope)


def scope_of(package: Package, sheets: Mapping[str, Worksheet]) -> Scope:
    """Workbooks of one layout get the same object, and so share the translations of their formulas."""
    arrays = tuple((title, f.extent) for title, sheet in sheets.items() for f in sheet.formulas.values() if f.extent)
    hidden = any(sheet.has_hidden_rows for sheet in sheets.values())
    return _shared(package.names, read_tables(package), arrays, hidden, package.counts_from_1904)
