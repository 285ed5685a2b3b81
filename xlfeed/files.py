"""Writing files whole or not at all."""

from __future__ import annotations

import contextlib
import os
import shutil
import uuid
from pathlib import Path

from xlfeed.errors import InputError

#: Ends the name of a file that is still being written. Only a kill or a power cut leaves one behind.
PARTIAL_SUFFIX = ".xlfeed-partial"


class WriteError(InputError):
    """A file could not be written: the disk is full, the folder is closed to us, or the file is in use."""


def refuse_existing(path: Path, force: bool) -> None:
    """Stop before any work is done if `path` may not be written."""
    if path.is_dir():
        raise InputError(f"{path} is a folder. Give a file name.")
    if not force and os.path.lexists(path):
        raise InputError(f"{path} already exists. Choose another name, or add --force (in Python, force=True).")


def write_whole(path: Path, data: bytes, force: bool = False) -> None:
    """Write `data` beside `path`, then rename it, so that `path` is never seen half written."""
    refuse_existing(path, force)
    target = Path(os.path.realpath(path))
    partial = target.with_name(f".{uuid.uuid4().hex}{PARTIAL_SUFFIX}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with partial.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, partial)
        refuse_existing(path, force)
        os.replace(partial, target)
    except OSError as error:
        raise WriteError(
            f"{path} could not be written: {error.strerror or error}. "
            "Close it if it is open in another program, and check the folder and the free space."
        ) from error
    finally:
        with contextlib.suppress(OSError):
            partial.unlink()
