"""The second half of "Set up on Windows.cmd": connects what is there, writes the workbooks and opens their folder."""

from __future__ import annotations

import contextlib
import io
import os
import sys
from pathlib import Path

from xlfeed import cli
from xlfeed.cli.workbooks import new_demo_folder
from xlfeed.hosts import excel, libreoffice
from xlfeed.jobs.start_page import NAME as START_PAGE

_FIRST = "FeedDesign"


def _quietly(*command: str) -> bool:
    """Whether a command of xlfeed's went well. What it says is shown only if not."""
    with contextlib.redirect_stdout(io.StringIO()) as said:
        status = cli.main(command)
    if status:
        print(said.getvalue())
    return status == 0


def _programs() -> list[str]:
    found = {"Excel": excel.is_present(), "LibreOffice": libreoffice.program_folder() is not None}
    return [name for name, is_there in found.items() if is_there]


def _show(folder: Path) -> None:
    if sys.platform == "win32":
        with contextlib.suppress(OSError):  # its name has been printed
            os.startfile(folder)


def main() -> int:
    programs, connected = _programs(), []
    for name in programs:
        print(f"Connecting {name} ...")
        if _quietly("install", name):
            connected.append(name)
    print("Checking each link ...")
    is_sound = _quietly("doctor")

    print("Writing the workbooks ...")
    folder = new_demo_folder().resolve()
    if not _quietly("demo", "-o", str(folder)):
        return 1
    print(f"\nThe workbooks are in {folder}.")
    print(f'There, "{START_PAGE}" says which of them answers which question.')
    if "Excel" in connected:
        print(f"In Excel, open those that end in .xlsm, such as {_FIRST}.xlsm, and click Enable Content.")
    if "LibreOffice" in connected:
        print(f"In LibreOffice, open those that end in .xlsx, such as {_FIRST}.xlsx. Close it first if it is open.")
    if not programs:
        print("Neither Excel nor LibreOffice was found. Get LibreOffice from libreoffice.org, then set up again.")
    _show(folder)
    return int(not is_sound or connected != programs)


if __name__ == "__main__":
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace", line_buffering=True)
    sys.exit(main())
