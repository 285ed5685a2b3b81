"""LibreOffice, through an extension that is built from the registry."""

from __future__ import annotations

import tempfile
from pathlib import Path

from xlfeed.errors import InputError
from xlfeed.files import write_whole
from xlfeed.hosts.checks import Check
from xlfeed.hosts.libreoffice import doctor, environment, extension
from xlfeed.hosts.libreoffice.program import program_folder, unopkg

__all__ = ["checks", "install", "program_folder", "uninstall", "write_extension"]


def _change(command: str, *arguments: str) -> None:
    status, said = unopkg(command, *arguments)
    if status:
        raise InputError(f"LibreOffice's installer failed: {' '.join(said.split())} Close LibreOffice, and try again.")


def write_extension(path: Path, force: bool = False) -> str:
    write_whole(path, extension.build(), force)
    return f"Wrote {path}. Add it in LibreOffice under Tools > Extensions. It works on this computer only."


def install() -> str:
    with tempfile.TemporaryDirectory() as folder:
        write_extension(path := Path(folder) / "xlfeed.oxt")
        _change("add", "-f", str(path))
    environment.point_to_uno()
    return "The extension is installed. Close every LibreOffice window, then open a workbook."


def uninstall() -> str:
    environment.signpost().unlink(missing_ok=True)
    if unopkg("list", extension.IDENTIFIER)[0]:
        return "The extension was not installed."
    _change("remove", extension.IDENTIFIER)
    return "The extension is removed."


def checks() -> list[Check]:
    return list(doctor.examine())
