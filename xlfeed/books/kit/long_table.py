"""Rows of numbers that are too many for openpyxl, which would take several times as long to write them."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Sequence
from typing import NamedTuple

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from xlfeed.hosts.headless.package import Package, zipped


class LongTable(NamedTuple):
    """Rows from column A on, below all else on their sheet. Column A takes the style of the cell above them."""

    ws: Worksheet
    top: int
    rows: Sequence[Sequence[float]]

    def _xml(self) -> str:
        letters = [get_column_letter(column) for column in range(1, len(self.rows[0]) + 1)]
        styles = [f' s="{self.ws.cell(self.top - 1, 1).style_id}"', *[""] * (len(letters) - 1)]  # type: ignore[union-attr]
        cells = (f'<c r="{letters[at]}{{0}}"{style}><v>{{{at + 1}!r}}</v></c>' for at, style in enumerate(styles))
        row_xml = f'<row r="{{0}}">{"".join(cells)}</row>'
        return "".join([row_xml.format(row, *numbers) for row, numbers in enumerate(self.rows, self.top)])

    def added_to(self, saved: bytes) -> bytes:
        """`saved` is the workbook as openpyxl wrote it."""
        package, last_row = Package(saved), self.top + len(self.rows) - 1
        part = package.sheets[self.ws.title]
        xml = re.sub(r'(<dimension ref="\w+:[A-Z]+)\d+', rf"\g<1>{last_row}", package.text(part), count=1)
        xml = xml.replace("</sheetData>", f"{self._xml()}</sheetData>")
        return zipped(package.parts | {part: xml.encode()}, zipfile.ZIP_STORED)  # it is packed once it is calculated
