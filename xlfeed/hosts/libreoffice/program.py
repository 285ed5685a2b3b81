"""Finding LibreOffice on this computer, and running its two programs."""

from __future__ import annotations

import os
import re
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
_INSTALLERS = ("unopkg.com", "unopkg")
#: Where these editions leave a trace. They run in a sandbox, which cannot start xlfeed's Python.
_SANDBOXED = {
    "Snap": ("/snap/libreoffice", "/var/lib/snapd/snap/libreoffice"),
    "Flatpak": (
        "/var/lib/flatpak/app/org.libreoffice.LibreOffice",
        "~/.local/share/flatpak/app/org.libreoffice.LibreOffice",
    ),
}


def _usual_places() -> list[str]:
    return [
        *(f"{os.environ.get(name)}/LibreOffice/program/soffice.exe" for name in ("PROGRAMFILES", "PROGRAMFILES(X86)")),
        *(os.path.expanduser(f"{top}/Applications/LibreOffice.app/Contents/MacOS/soffice") for top in ("", "~")),
        *map(str, Path("/opt").glob("libreoffice*/program/soffice")),
    ]


def _named_in(script: Path) -> list[Path]:
    """Homebrew's soffice is only a script that names the real one, in quotes."""
    try:
        with script.open(errors="replace") as file:
            start = file.read(1000)
    except OSError:
        return []
    return [Path(path).resolve() for path in re.findall(r"""['"]([^'"\n\0]+/soffice)['"]""", start)]


def program_folder() -> Path | None:
    """The first that holds LibreOffice's installer of extensions."""
    chosen = os.environ.get("XLFEED_SOFFICE")
    for found in filter(None, map(shutil.which, [chosen] if chosen else ["soffice", *_usual_places()])):
        for program in (Path(found).resolve(), *_named_in(Path(found))):
            if any((program.parent / name).exists() for name in _INSTALLERS):
                return program.parent
    return None


def why_not_found() -> str:
    """The cause and the remedy."""
    for edition, traces in _SANDBOXED.items():
        if any(os.path.exists(os.path.expanduser(trace)) for trace in traces):
            return (
                f"Only the {edition} edition of LibreOffice is here, and its sandbox shuts xlfeed out. Install it from "
                "libreoffice.org, or your system's own packages: on Ubuntu, libreoffice-calc and python3-uno."
            )
    return GET_IT


def _run(names: tuple[str, ...], *arguments: str, path: str = "") -> tuple[int, str]:
    """The exit status and output of the first of these programs that LibreOffice has."""
    if (folder := program_folder()) is None:
        raise InputError(f"LibreOffice was not found. {why_not_found()}")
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
    return _run(_INSTALLERS, command, *shared, *arguments)


def soffice(*arguments: str, path: str = "") -> tuple[int, str]:
    return _run(("soffice.com", "soffice"), "--headless", "--norestore", *arguments, path=path)
