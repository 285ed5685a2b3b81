"""On Linux, LibreOffice borrows its Python library from the first python3 on PATH.

From a terminal with xlfeed's environment active, it would then miss its own module `uno`, and open no file at all.
"""

from __future__ import annotations

import os
import subprocess
import sys
import sysconfig
from pathlib import Path

from xlfeed.files import write_whole

SYSTEM_PYTHON = "/usr/bin/python3"


def without_environments() -> str:
    """PATH as a program that is started from the menu has it."""
    folders = os.environ.get("PATH", os.defpath).split(os.pathsep)
    if sys.platform == "linux":
        folders = [each for each in folders if not Path(each, "..", "pyvenv.cfg").exists()]
    return os.pathsep.join(folders)


def uno_folder() -> str:
    """Where the system's Python keeps `uno`, or "" if it has none."""
    line = [SYSTEM_PYTHON, "-I", "-c", "import os, uno; print(os.path.dirname(uno.__file__))"]
    try:
        return subprocess.run(line, capture_output=True, text=True, timeout=60).stdout.strip()
    except (OSError, subprocess.TimeoutExpired):
        return ""


def signpost() -> Path:
    return Path(sysconfig.get_path("purelib"), "xlfeed_libreoffice.pth")


def point_to_uno() -> None:
    """Leave a line in this environment that shows the way to `uno`. It acts only inside LibreOffice."""
    if sys.platform == "linux" and sys.prefix != sys.base_prefix and (folder := uno_folder()):
        inside = "os.path.realpath('/proc/self/exe').endswith('/soffice.bin')"
        if os.access(signpost().parent, os.W_OK):
            write_whole(signpost(), f"import os, sys; {inside} and sys.path.append({folder!r})\n".encode(), force=True)
