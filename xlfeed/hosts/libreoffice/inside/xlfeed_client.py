"""Talks to the worker over its pipes, a line of JSON each way, and replaces one that has died or hung."""

from __future__ import annotations

import contextlib
import json
import math
import os
import subprocess
import tempfile
import threading
import time
from typing import Any

_START_S, _WATCH_S = 60, 0.5
#: Cell after cell passes the same ranges. The worker keeps this many, of up to this many cells, under their numbers.
_MOST_KEPT, _LARGEST_KEPT = 64, 50_000


def _environment() -> dict[str, str]:
    inherited = {name: value for name, value in os.environ.items() if name not in ("PYTHONHOME", "PYTHONPATH")}
    # The matrices are small, and idle threads would spin on the cores that the spreadsheet needs.
    return {"OPENBLAS_NUM_THREADS": "1", **inherited}


class Client:
    def __init__(self, python: str) -> None:
        self.python = python
        self.timeout_s = float(os.environ.get("XLFEED_TIMEOUT_S", 60))
        self.process: Any = None
        self._deadline = math.inf
        self._lock = threading.Lock()
        self._kept: dict[Any, int] = {}

    def _start(self) -> None:
        if not os.path.exists(self.python):
            raise OSError(f"{self.python} is gone, so run xlfeed install libreoffice again")
        with tempfile.TemporaryFile() as complaints:
            # -I ignores PYTHONHOME and PYTHONPATH, which point at LibreOffice's own Python.
            self.process = subprocess.Popen(
                [self.python, "-I", "-m", "xlfeed.hosts.libreoffice.worker"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=complaints,
                env=_environment(),
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
            self._kept = {}
            threading.Thread(target=self._watch, args=(self.process,), daemon=True).start()
            if not self._exchange(b"", _START_S):
                complaints.seek(0)
                last = complaints.read().decode(errors="replace").strip().rpartition("\n")[2]
                raise OSError(f"it stopped as it started ({last or 'with no message'})")

    def stop(self) -> None:
        if self.process is not None:
            self.process.kill()
            self.process.wait()
            with contextlib.suppress(OSError):
                self.process.stdin.close()
            self.process.stdout.close()
            self.process = None

    def _watch(self, process: Any) -> None:
        """End a worker that is past its deadline, which closes its pipes and so frees whoever waits on them."""
        while process is self.process:
            if time.monotonic() > self._deadline:
                process.kill()
            time.sleep(_WATCH_S)

    def _exchange(self, request: bytes, timeout_s: float) -> bytes:
        """The reply, or nothing if the worker has died. It is read here: waking another thread would slow each call."""
        self._deadline = deadline = time.monotonic() + timeout_s
        try:
            with contextlib.suppress(OSError):
                self.process.stdin.write(request)
                self.process.stdin.flush()
            reply = self.process.stdout.readline()
        finally:
            self._deadline = math.inf
        if not reply and time.monotonic() > deadline:
            raise OSError("it took too long")
        return reply

    def _packed(self, value: Any) -> Any:
        """A range is sent with a number the first time, and after that as the number alone."""
        if not isinstance(value, tuple) or not value or len(value) * len(value[0]) > _LARGEST_KEPT:
            return value
        if (number := self._kept.get(value)) is not None:
            return {"kept": number}
        number = self._kept[value] = len(self._kept)
        return {"kept": number, "rows": value}

    def _request(self, name: str, values: Any, folder: str | None, day_zero: int) -> bytes:
        if len(self._kept) >= _MOST_KEPT:
            self._kept.clear()
        packed = [self._packed(value) for value in values]
        return json.dumps([name, packed, folder, day_zero], default=str).encode() + b"\n"

    def call(self, name: str, values: Any, folder: str | None, day_zero: int = 0) -> dict[str, Any]:
        """{"value": …}, or {"error": a sentence}."""
        with self._lock:
            try:
                if self.process is None or self.process.poll() is not None:
                    self.stop()
                    self._start()
                if reply := self._exchange(self._request(name, values, folder, day_zero), self.timeout_s):
                    return json.loads(reply)
                cause = "it stopped"
            except (OSError, ValueError) as error:
                cause = str(error)
            self.stop()
        remedy = "Press Ctrl+Shift+F9 to try again, or run xlfeed doctor."
        return {"error": f"xlfeed's worker failed: {cause}. {remedy}"}
