"""The files that let a macro workbook find Python: its settings, and xlwings' DLLs under lasting names."""

from __future__ import annotations

import csv
import importlib.metadata
from pathlib import Path

from xlfeed.errors import InputError
from xlfeed.files import write_whole
from xlfeed.hosts.excel.computer import Computer
from xlfeed.hosts.excel.launch import LOG_NAME

#: Where VBA's GetSetting looks. It holds a copy of the settings where VBA cannot spell the path of their file.
REGISTRY_KEY = r"Software\VB and VBA Program Settings\xlfeed\Excel"
STORE_PYTHON = "it is the Microsoft Store's, with which Excel would freeze for two minutes at every edit"
GET_PYTHON = 'Install Python from python.org, then double-click "Set up on Windows.cmd" again.'


def settings_file(computer: Computer, project: str = "xlfeed") -> Path:
    return computer.profile / f".{project}" / f"{project}.conf"


def read_settings(computer: Computer, project: str = "xlfeed") -> dict[str, str]:
    try:
        lines = settings_file(computer, project).read_text(computer.code_page, "replace").splitlines()
        return {row[0].upper(): row[1] for row in csv.reader(lines) if len(row) == 2}
    except (OSError, csv.Error):
        return {}


def is_remembered(computer: Computer) -> bool:
    return all(computer.registry(REGISTRY_KEY, name) == value for name, value in wanted_settings(computer).items())


def wanted_settings(computer: Computer) -> dict[str, str]:
    # With the workbook's folder on Python's path, any .py file beside it could take the place of a library.
    return (_conda(computer.prefix) or {"INTERPRETER_WIN": str(computer.python)}) | {
        "ADD_WORKBOOK_TO_PYTHONPATH": "false"
    }


def _conda(prefix: Path) -> dict[str, str]:
    if (prefix / "conda-meta").is_dir():
        for root, name in ((prefix, "base"), (prefix.parent.parent, prefix.name)):
            if (root / "condabin" / "conda.bat").is_file():
                return {"INTERPRETER_WIN": "python", "CONDA PATH": str(root), "CONDA ENV": name}
    return {}


def libraries(computer: Computer) -> dict[Path, Path]:
    """Each of our DLLs, for 32-bit and 64-bit Excel, and the one from xlwings that it is a copy of."""
    version = importlib.metadata.version("xlwings")
    return {
        computer.prefix / f"xlfeed{bits}.dll": computer.prefix / f"xlwings{bits}-{version}.dll" for bits in (32, 64)
    }


def is_current(copy: Path, original: Path) -> bool:
    return copy.is_file() and original.is_file() and copy.read_bytes() == original.read_bytes()


def connect(computer: Computer) -> None:
    if computer.has_store_python:
        raise InputError(f"Excel cannot use this Python: {STORE_PYTHON}. {GET_PYTHON}")
    settings = wanted_settings(computer)
    text = "".join(f'"{key}","{value}"\r\n' for key, value in settings.items())
    if not computer.vba_can_spell(f"{text}{computer.prefix}"):
        raise InputError(
            f"Excel's macros cannot read some letters in {computer.python}. "
            r"Install xlfeed in a folder with a plain name, such as C:\xlfeed."
        )
    for copy, original in libraries(computer).items():
        if not original.is_file():
            raise InputError(f"{original} is missing. Install xlfeed again, in a virtual environment of its own.")
        if not is_current(copy, original):  # a running Excel locks the file
            write_whole(copy, original.read_bytes(), force=True)
    write_whole(settings_file(computer), text.encode(computer.code_page), force=True)
    if not computer.vba_can_spell(computer.profile):
        computer.remember(REGISTRY_KEY, settings)


def disconnect(computer: Computer) -> bool:
    """Whether there was anything to remove."""
    computer.remember(REGISTRY_KEY, None)
    present = [
        path for path in (*libraries(computer), computer.prefix / LOG_NAME, settings_file(computer)) if path.exists()
    ]
    for path in present:
        try:
            path.unlink()
        except OSError as error:
            raise InputError(f"{path} could not be removed: {error.strerror}. Close Excel and try again.") from error
    return bool(present)
