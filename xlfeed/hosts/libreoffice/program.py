"""Finding LibreOffice on this computer, and running its two programs."""

from __future__ import annotations

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

from xlfeed.errors import InputError
from xlfeed.hosts.libreoffice.environment import without_environments

GET_IT = "Install it from libreoffice.org, or set XLFEED_SOFFICE to the path of its soffice program."
_PATIENCE_S = 120


def program_folder() -> Path | None:
    usual = [
        f"{os.environ.get(name)}/LibreOffice/program/soffice.exe" for name in ("PROGRAMFILES", "PROGRAMFILES(X86)")
    ]
    usual += [
        "/Applications/LibreOffice.app/Contents/MacOS/soffice",
        *map(str, Path("/opt").glob("libreoffice*/program/soffice")),
    ]
    chosen = os.environ.get("XLFEED_SOFFICE")
    found = (shutil.which(name) for name in ([chosen] if chosen else ["soffice", *usual]))
    return next((Path(path).resolve().parent for path in found if path), None)


def _run(names: tuple[str, ...], *arguments: str, path: str = "") -> tuple[int, str]:
    """The exit status and output of the first of these programs that LibreOffice has."""
    if (folder := program_folder()) is None:
        raise InputError(f"LibreOffice was not found. {GET_IT}")
    program = next((folder / name for name in names if (folder / name).exists()), folder / names[-1])
    profile = [
        f"-env:{n}={os.environ[n]}" for n in ("UserInstallation", "UNO_SHARED_PACKAGES_CACHE") if n in os.environ
    ]
    with tempfile.TemporaryFile() as output:  # a pipe would stay open for as long as any of its children lives
        try:
            process = subprocess.Popen(
                [str(program), *arguments, *profile],
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                env=os.environ | {"PATH": path or without_environments()},
                start_new_session=True,
            )
        except OSError as error:
            raise InputError(f"{program} did not start: {error.strerror}. Install LibreOffice again.") from error
        try:
            process.wait(_PATIENCE_S)
        except subprocess.TimeoutExpired:
            raise InputError(f"{program.name} did not answer. Close LibreOffice, and try again.") from None
        finally:
            if process.poll() is None:
                process.kill() if sys.platform == "win32" else os.killpg(process.pid, signal.SIGKILL)
                process.wait()
        output.seek(0)
        return process.returncode, output.read().decode(errors="replace")


def unopkg(command: str, *arguments: str) -> tuple[int, str]:
    shared = ["--shared"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []  # root is refused anything else
    return _run(("unopkg.com", "unopkg"), command, *shared, *arguments)


def soffice(*arguments: str, path: str = "") -> tuple[int, str]:
    return _run(("soffice.com", "soffice"), "--headless", "--norestore", *arguments, path=path)
