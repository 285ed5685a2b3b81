"""Before 25.2, LibreOffice neither binds bare function names from an .xlsx nor saves them. This mends both."""

from __future__ import annotations

import contextlib
import os
import re
import shutil
import zipfile
from typing import Any

SERVICE = "org.xlfeed.Functions"
_FORMULA_CELLS = 16


def method_of(name: str) -> str:
    return name.replace("_", "").lower()


def bind(document: Any, names: list[str]) -> None:
    """Enter again each formula, in a cell or a defined name, that calls one of the functions."""
    call = re.compile(r'"[^"]*"|\'[^\']*\'|(?<![\w.])(' + "|".join(names) + r")(?=\()", re.I)

    def bound(formula: str) -> str:
        return call.sub(lambda found: f"{SERVICE}.{method_of(found[1])}" if found[1] else found[0], formula)

    was_modified, was_automatic = document.isModified(), document.isAutomaticCalculationEnabled()
    document.enableAutomaticCalculation(False)
    changed = False
    try:
        for name in (name for owner in (document, *document.Sheets) for name in owner.NamedRanges):
            if (new := bound(name.getContent())) != name.getContent():
                name.setContent(new)
                changed = True
        for sheet in document.Sheets:
            for cell in sheet.queryContentCells(_FORMULA_CELLS).Cells:
                old = cell.getFormula()
                new = bound(old)
                if new != old and old.startswith("{"):
                    cursor = sheet.createCursorByRange(cell)
                    cursor.collapseToCurrentArray()
                    cursor.setArrayFormula(new[1:-1])
                elif new != old:
                    cell.setFormula(new)
                changed = changed or new != old
    finally:
        document.enableAutomaticCalculation(was_automatic)
    if changed:
        document.calculateAll()
        document.setModified(was_modified)


def restore(path: str, names: list[str]) -> None:
    """Put bare names back into a saved file. On any failure it stays as saved, and `xlfeed recalc` can mend it."""
    bare = {method_of(name).encode(): name.encode() for name in names}
    long_name = re.compile(re.escape(SERVICE.encode()) + rb"\.(\w+)(?=\()", re.I)
    partial, changed = f"{path}.xlfeed-partial", False
    try:
        with zipfile.ZipFile(path) as saved, zipfile.ZipFile(partial, "w", zipfile.ZIP_DEFLATED) as mended:
            for entry in saved.namelist():
                data = new = saved.read(entry)
                if entry.startswith(("xl/worksheets/", "xl/workbook.xml")):
                    new = long_name.sub(lambda found: bare.get(found[1].lower(), found[0]), data)
                changed = changed or new != data
                mended.writestr(entry, new)
        if changed:
            # LibreOffice warns of a file whose time has changed since it was saved.
            shutil.copystat(path, partial)
            os.replace(partial, path)
    except (OSError, zipfile.BadZipFile):
        pass
    finally:
        with contextlib.suppress(OSError):
            os.remove(partial)
