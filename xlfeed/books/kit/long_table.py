"""Rows of numbers that are too many for openpyxl, which would take several times as long to write them."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Sequence
from typing import NamedTuple

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet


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
        with zipfile.ZipFile(io.BytesIO(saved)) as package:
            parts = {name: package.read(name) for name in package.namelist()}
        part, last_row = self.ws.path.lstrip("/"), self.top + len(self.rows) - 1
        xml = re.sub(r'(<dimension ref="\w+:[A-Z]+)\d+', rf"\g<1>{last_row}", parts[part].decode(), count=1)
        parts[part] = xml.replace("</sheetData>", f"{self._xml()}</sheetData>").encode()
        with zipfile.ZipFile(buffer := io.BytesIO(), "w") as package:
            for name, data in parts.items():
                package.writestr(name, data)
        return buffer.getvalue()
