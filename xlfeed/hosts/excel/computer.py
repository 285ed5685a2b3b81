"""What the set-up needs to know about a Windows computer."""

from __future__ import annotations

import contextlib
import os
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Computer:
    profile: Path
    roaming: Path
    local: Path
    #: The interpreter that runs xlfeed, and the top folder of its environment.
    python: Path
    prefix: Path
    #: The encoding in which VBA reads a text file.
    code_page: str
    #: A value in the registry, from the key's path and the value's name; None if there is none.
    registry: Callable[[str, str], Any]
    #: Replaces the values in one of the user's registry keys, from its path and the new values. None removes the key.
    remember: Callable[[str, Mapping[str, str] | None], None]
    onedrive: tuple[Path, ...] = ()
    #: The folder of the Python from which its environment was made.
    base_prefix: Path = Path()

    @property
    def has_store_python(self) -> bool:
        """That Python runs in a container, where its server starts but Excel never finds it, and waits two minutes."""
        return "windowsapps" in str(self.base_prefix).lower()

    def vba_can_spell(self, text: object) -> bool:
        return str(text).encode(self.code_page, "replace").decode(self.code_page) == str(text)


def this_computer() -> Computer | None:
    """None anywhere but on Windows."""
    if sys.platform != "win32":
        return None
    profile = Path(os.environ.get("USERPROFILE") or Path.home())
    return Computer(
        profile,
        Path(os.environ.get("APPDATA") or profile / "AppData" / "Roaming"),
        Path(os.environ.get("LOCALAPPDATA") or profile / "AppData" / "Local"),
        Path(sys.executable),
        Path(sys.prefix),
        "mbcs",
        _registry,
        _remember,
        tuple(Path(folder) for name, folder in os.environ.items() if name.startswith("ONEDRIVE") and folder),
        Path(sys.base_prefix),
    )


def _registry(key: str, name: str) -> Any:
    """The user's own value, or else the computer's."""
    if sys.platform == "win32":
        import winreg

        for hive in (winreg.HKEY_CURRENT_USER, winreg.HKEY_LOCAL_MACHINE):
            try:
                with winreg.OpenKey(hive, key) as opened:
                    return winreg.QueryValueEx(opened, name)[0]
            except OSError:
                continue
    return None


def _remember(key: str, values: Mapping[str, str] | None) -> None:
    if sys.platform == "win32":
        import winreg

        with contextlib.suppress(FileNotFoundError):
            winreg.DeleteKey(winreg.HKEY_CURRENT_USER, key)
        if values is not None:
            with winreg.CreateKey(winreg.HKEY_CURRENT_USER, key) as opened:
                for name, value in values.items():
                    winreg.SetValueEx(opened, name, 0, winreg.REG_SZ, value)
