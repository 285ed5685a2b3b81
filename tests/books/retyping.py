"""Typing into a workbook without openpyxl, which takes longer to load and save one than xlfeed does to calculate it."""

import functools
import io
import re
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

import openpyxl
from openpyxl.utils import rows_from_range

from xlfeed.books import BOOKS
from xlfeed.hosts.headless import calculate
from xlfeed.jobs.filling import make

SHIPPED = Path(__file__).parents[2] / "workbooks"
#: No headline result depends on these sheets.
SIDE_SHEETS = (
    *("Curves", "Compare", "Wave", "Elevation", "Dishes", "Sweep", "Sweeps", "Sweep points", "Feeds", "Horn", "Aim"),
    *("Drawing", "Planes", "Chart points", "Mesh", "Skyline", "1970", "Beam", "Workshop"),
    *("Compare curves", "Aim points", "Wave points", "Dishes points"),
    *("Stacking", "Stacking points", "Band", "Band points", "Yagi points", "Stack points", "Moon", "Moon points"),
)


def held_by(cell):
    """Its value, or the text of its formula, even if that fills an array."""
    return getattr(cell.value, "text", cell.value)


class Template:
    def __init__(self, data, without=()):
        """The formulas of the sheets in `without` are left out, so that nobody waits for them."""
        self.book = openpyxl.load_workbook(io.BytesIO(data), read_only=True)
        with zipfile.ZipFile(io.BytesIO(data)) as package:
            self.parts = {name: package.read(name) for name in package.namelist()}
        for title in set(without) & set(self.book.sheetnames):
            part = self._part(title)
            arrays = re.findall(r'<f [^>]*ref="([^"]+)"', self.parts[part].decode())
            filled = "|".join(cell for cells in arrays for row in rows_from_range(cells) for cell in row)
            self.parts[part] = re.sub(f'<c r="({filled})"[^>]*?(/>|>.*?</c>)'.encode(), b"", self.parts[part])
            self.parts[part] = re.sub(rb"<c [^>]*[^/]><f>.*?</c>", b"", self.parts[part])

    def _part(self, title):
        return f"xl/worksheets/sheet{self.book.sheetnames.index(title) + 1}.xml"

    def _cells(self, name, value):
        if name == "skyline":
            return [("Skyline", f"{c}{r}", v) for r, row in enumerate(value, 4) for c, v in zip("AB", row, strict=True)]
        if name == "elements":  # the rest of the table is cleared
            rows = [*value, *[[None] * 3] * (60 - len(value))]
            return [("Main", f"{c}{r}", v) for r, row in enumerate(rows, 5) for c, v in zip("FGH", row, strict=True)]
        if "!" in name:
            return [(*name.split("!"), value)]
        sheet, cell = next(self.book.defined_names[name].destinations)
        return [(sheet, cell.replace("$", ""), value)]

    def typed(self, values):
        """The file, with these values in the cells that their names or addresses give. Text after = is a formula."""
        parts = dict(self.parts)
        for sheet, cell, value in (each for item in values.items() for each in self._cells(*item)):
            if isinstance(value, str):
                text = escape(value)
                held = f"><f>{text[1:]}</f>" if text[:1] == "=" else f' t="inlineStr"><is><t>{text}</t></is>'
            else:
                held = ">" if value is None else f"><v>{float(value)!r}</v>"
            old, new = rf'<c r="{cell}"[^>]*?(/>|>.*?</c>)', f'<c r="{cell}"{held}</c>'.encode()
            parts[self._part(sheet)], count = re.subn(old.encode(), lambda _, new=new: new, parts[self._part(sheet)])
            assert count == 1, (sheet, cell)
        with zipfile.ZipFile(file := io.BytesIO(), "w") as package:
            for name, data in parts.items():
                package.writestr(name, data)
        return file.getvalue()

    def results(self, values):
        return calculate(self.typed(values)).names


@functools.cache
def template(path, without=()):
    return Template(path.read_bytes(), without)


def shipped(name, whole=False):
    """A workbook from workbooks/, which a test keeps current. Unless it is `whole`, it has only what Main needs."""
    return template(SHIPPED / f"{name}.xlsx", () if whole or BOOKS[name].plain else SIDE_SHEETS)


@functools.cache
def example(name):
    """A workbook's example, freshly made, and its results."""
    return make(BOOKS[name], None, {})
