"""Checks each link between a cell of LibreOffice and the functions."""

from __future__ import annotations

import os
import re
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from xlfeed.errors import InputError
from xlfeed.hosts.checks import KNOWN_CALL, Check, known_answer
from xlfeed.hosts.libreoffice import extension, program
from xlfeed.hosts.libreoffice.environment import without_environments
from xlfeed.hosts.libreoffice.inside.xlfeed_client import Client

_INSTALL = "Close LibreOffice, and run: xlfeed install libreoffice"
_OLDEST_TESTED = (7, 4)


def examine() -> Iterator[Check]:
    if (folder := program.program_folder()) is None:
        yield Check("LibreOffice", "absent", "not found", program.why_not_found())
        return
    try:
        links = [_version(folder), _scripting(folder), _extension(), _worker()]
        yield from links
        if all(link.state != "failed" for link in links):
            yield (cell := _cell())
            here = os.environ.get("PATH", os.defpath)
            if cell.state == "ok" and here != without_environments() and _cell(here).state != "ok":
                remedy = "Start LibreOffice from the menu. From here, xlfeed's workbooks would not be live."
                yield Check("This terminal", "note", "its Python environment does not suit LibreOffice", remedy)
    except InputError as error:
        yield Check("LibreOffice", "failed", f"it does not run from {folder}", str(error))


def _version(folder: Path) -> Check:
    _, said = program.soffice("--version")
    if (found := re.search(r"Office\w* ((\d+)\.(\d+)[.\d]*)", said)) is None:
        return Check("LibreOffice", "failed", f"{folder} gives no version: {said.strip()}", program.GET_IT)
    if (int(found[2]), int(found[3])) < _OLDEST_TESTED:
        return Check(
            "LibreOffice", "note", f"{found[1]} in {folder}", "xlfeed is tested from 7.4 on. Install a newer one."
        )
    return Check("LibreOffice", "ok", f"{found[1]} in {folder}")


def _scripting(folder: Path) -> Check:
    if any(any(place.glob("pythonloader.*")) for place in (folder, folder.parent / "Resources")):
        return Check("LibreOffice's Python", "ok", "present")
    remedy = "On Linux, install the package python3-uno. Elsewhere, install LibreOffice again, with all its parts."
    return Check("LibreOffice's Python", "failed", "missing", remedy)


def _extension() -> Check:
    status, listed = program.unopkg("list", extension.IDENTIFIER)
    if status:
        return Check("Extension", "failed", "not installed", _INSTALL)
    if extension.version() not in listed:
        return Check("Extension", "failed", "built for another xlfeed or Python", _INSTALL)
    if "is registered: no" in listed:
        return Check("Extension", "failed", "switched off", "Enable xlfeed under Tools > Extensions.")
    return Check("Extension", "ok", "current")


def _worker() -> Check:
    client = Client(sys.executable)
    reply = client.call(KNOWN_CALL[0], KNOWN_CALL[1:], None)
    client.stop()
    return known_answer("Worker", [reply.get("value", reply.get("error"))], "Install xlfeed again, as in the README.")


def _cell(path: str = "") -> Check:
    """LibreOffice itself opens a workbook that has a formula and no stored value, and saves what it computes."""
    from openpyxl import Workbook, load_workbook

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        book, folder = Workbook(), Path(name)
        book.worksheets[0]["A1"] = '={}("{}",{})'.format(*KNOWN_CALL)
        book.save(folder / "check.xlsx")
        program.soffice("--convert-to", "xlsx", "--outdir", str(folder / "out"), str(folder / "check.xlsx"), path=path)
        saved = folder / "out" / "check.xlsx"
        found = load_workbook(saved, data_only=True).worksheets[0]["A1"].value if saved.exists() else "no answer"
    return known_answer("A cell in LibreOffice", [found], _INSTALL)
