"""Checks each link between Excel and the functions, without starting Excel."""

from __future__ import annotations

import importlib.metadata
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from xlfeed.hosts.checks import Check, known_answer
from xlfeed.hosts.excel import connection, launch, protection
from xlfeed.hosts.excel.computer import Computer

ELSEWHERE = "Use LibreOffice (xlfeed install libreoffice), or a -plain workbook, which needs nothing installed."
_INSTALL = "Close Excel, then run: xlfeed install excel"
_PROGRAM = r"SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
_STORE_PACKAGE = "Microsoft.Office.Desktop_8wekyb3d8bbwe"
_TRUST_CENTER = "In Excel, open File > Options > Trust Center > Trust Center Settings > Macro Settings"
_PATIENCE_S = 120


def program(computer: Computer) -> Check:
    path = str(computer.registry(_PROGRAM, "") or "")
    if "windowsapps" in path.lower() or (not path and (computer.local / "Packages" / _STORE_PACKAGE).is_dir()):
        remedy = f"Remove it, and install Office from your account at office.com. Or: {ELSEWHERE}"
        return Check("Excel", "failed", "the Microsoft Store's edition, which cannot start Python", remedy)
    return Check("Excel", "ok", path) if path else Check("Excel", "absent", "not found on this computer", ELSEWHERE)


def examine(computer: Computer) -> Iterator[Check]:
    yield (excel := program(computer))
    if excel.state == "absent" and not connection.settings_file(computer).exists():
        return
    if computer.has_store_python:  # a call would only wait
        yield Check("Python, for Excel", "failed", connection.STORE_PYTHON, connection.GET_PYTHON)
        return
    yield _settings(computer)
    if not computer.vba_can_spell(computer.profile):
        yield _profile(computer)
    yield (libraries := _libraries(computer))
    yield _macros(computer)
    yield from _protections(computer)
    if libraries.state == "ok":
        yield _call(computer)
    if "xlfeed.udfs" in connection.read_settings(computer, "xlwings").get("UDF MODULES", ""):
        yield from _import_route(computer)
    if any(Path.cwd().is_relative_to(folder) for folder in computer.onedrive):
        yield Check("OneDrive", "ok", "this folder is in OneDrive, so give pattern files by their full path in cells")


def _settings(computer: Computer) -> Check:
    link, found, wanted = "Excel's settings", connection.read_settings(computer), connection.wanted_settings(computer)
    if not found:
        return Check(link, "failed", "Excel has not been told where xlfeed is", _INSTALL)
    if "CONDA ENV" in wanted and "CONDA ENV" not in found:
        return Check(link, "failed", "Excel would start conda's Python without activating it", _INSTALL)
    if any(found.get(key, "").lower() != value.lower() for key, value in wanted.items()):
        python = found.get("CONDA ENV") or found.get("INTERPRETER_WIN", "none")
        return Check(link, "failed", f"they were made for another copy of Python: {python}", _INSTALL)
    return Check(link, "ok", str(connection.settings_file(computer)))


def _profile(computer: Computer) -> Check:
    link, found = (
        "Your profile",
        f"Excel's macros cannot spell {computer.profile}, and so cannot open the settings file",
    )
    if not connection.is_remembered(computer):
        return Check(link, "failed", found, _INSTALL)
    remedy = "They use a copy in the registry. A workbook with older macros cannot: renew them with xlfeed macros FILE."
    return Check(link, "note", found, remedy)


def _libraries(computer: Computer) -> Check:
    link = "xlwings' DLL"
    for copy, original in connection.libraries(computer).items():
        if not original.is_file():
            return Check(link, "failed", f"{original} is missing", "Install xlfeed again, then: xlfeed install excel")
        if not connection.is_current(copy, original):
            state = "comes from another version of xlwings" if copy.exists() else "is missing"
            return Check(link, "failed", f"{copy} {state}", _INSTALL)
    return Check(link, "ok", f"version {importlib.metadata.version('xlwings')}")


def _security(computer: Computer, name: str) -> Any:
    """One of Excel's security settings. An administrator's policy beats the user's choice."""
    current = str(computer.registry(r"SOFTWARE\Classes\Excel.Application\CurVer", "") or "16").rpartition(".")[2]
    keys = (rf"SOFTWARE\{policy}Microsoft\Office\{current}.0\Excel\Security" for policy in ("Policies\\", ""))
    return next((value for key in keys if (value := computer.registry(key, name)) is not None), None)


def _macros(computer: Computer) -> Check:
    if _security(computer, "VBAWarnings") in (3, 4):  # only signed macros, or none
        remedy = f'{_TRUST_CENTER}, and choose "Disable VBA macros with notification". If it is greyed out: {ELSEWHERE}'
        return Check("Excel's macros", "failed", "Excel blocks macros without asking", remedy)
    return Check("Excel's macros", "ok", "allowed, after Enable Content")


def _protections(computer: Computer) -> Iterator[Check]:
    if protection.stops_office_starting_programs(computer):
        found = 'its rule "Block all Office applications from creating child processes" stops Excel starting Python'
        yield Check("Microsoft Defender", "failed", found, f"Ask whoever manages this computer. Or: {ELSEWHERE}")
    if protection.has_smart_app_control(computer):
        remedy = f"If a workbook says that Windows would not load its DLL: {ELSEWHERE}"
        yield Check("Smart App Control", "note", "it is on, and may block xlwings' DLL", remedy)


def _call(computer: Computer) -> Check:
    link = "A call through the DLL, cmd.exe and COM"
    remedy = (
        "Install xlfeed again, then: xlfeed install excel. If that does not help, a virus scanner or an "
        f"administrator may be stopping cmd.exe or Python. {ELSEWHERE}"
    )
    settings = connection.wanted_settings(computer)
    line = launch.command_line(os.environ.get("SYSTEMROOT", ""), computer.python, computer.prefix, settings)
    probe = [sys.executable, "-I", "-m", "xlfeed.hosts.excel.probe", str(computer.prefix), line]
    try:
        run = subprocess.run(probe, capture_output=True, text=True, errors="replace", timeout=_PATIENCE_S)
    except (OSError, subprocess.TimeoutExpired) as error:
        return Check(link, "failed", f"Python did not answer: {error}", remedy)
    if run.returncode:
        return Check(link, "failed", (run.stderr.strip().splitlines() or ["Python stopped"])[-1], remedy)
    return known_answer(link, run.stdout.split()[-2:], remedy)


def _import_route(computer: Computer) -> Iterator[Check]:
    """For those who use xlwings' Import Functions in their own workbooks."""
    link, wanted = "xlwings' add-in", importlib.metadata.version("xlwings")
    found = _add_in_version(computer.roaming / "Microsoft" / "Excel" / "XLSTART" / "xlwings.xlam")
    if found == wanted:
        yield Check(link, "ok", f"version {found}")
    else:
        state = f"version {found}, but Python has xlwings {wanted}" if found else "not installed"
        yield Check(link, "failed", state, "Close Excel, then run: xlwings addin install")

    link, settings = "xlwings' interpreter", connection.read_settings(computer, "xlwings")
    python = settings.get("INTERPRETER_WIN") or settings.get("INTERPRETER") or "python"
    conda = connection.wanted_settings(computer).get("CONDA ENV")
    if Path(python).parent == computer.python.parent or (conda and settings.get("CONDA ENV") == conda):
        yield Check(link, "ok", python)
    else:
        remedy = f"In Excel's xlwings tab, type this under Interpreter: {computer.python}"
        yield Check(link, "failed", f"{python}, where the module xlfeed.udfs may not be found", remedy)

    if settings.get("ADD_WORKBOOK_TO_PYTHONPATH", "true").lower() != "false":
        remedy = 'In the xlwings tab, untick "Add workbook to PYTHONPATH". It fails for a workbook in OneDrive.'
        yield Check("xlwings' path", "note", "each workbook's folder is searched for Python files", remedy)

    link = "Import Functions"
    if _security(computer, "AccessVBOM") == 1:
        yield Check(link, "ok", "allowed")
    else:
        remedy = f'{_TRUST_CENTER}, and tick "Trust access to the VBA project object model".'
        yield Check(link, "failed", "Excel does not let xlwings add functions to a workbook", remedy)


def _add_in_version(path: Path) -> str:
    from pyopenvba import ExcelFile

    try:
        with ExcelFile(path) as add_in:
            found = re.search(r'XLWINGS_VERSION As String = "([^"]+)"', "".join(add_in.vba_modules().values()))
    except Exception:  # missing or unreadable: the remedy is the same
        return ""
    return found[1] if found else ""
