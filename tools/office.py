"""LibreOffice with a profile of its own, for the tests, the benchmarks and the pictures. Linux only."""

import contextlib
import json
import os
import signal
import subprocess
import threading
import uuid
from pathlib import Path
from unittest import mock

from xlfeed.hosts import libreoffice
from xlfeed.hosts.libreoffice import environment, program

PROGRAM = libreoffice.program_folder()


def is_available():
    return bool(PROGRAM and Path("/proc").exists() and environment.uno_folder())


class Office:
    def __init__(self, folder, extension, visible=False):
        """`extension` is True for this xlfeed's, False for none, or the file of another."""
        self.folder = folder
        profile, pipe = (folder / "profile").as_uri(), uuid.uuid4().hex
        self.env = {"UserInstallation": profile, "UNO_SHARED_PACKAGES_CACHE": f"{profile}.shared"}
        if extension is True:
            self.do(libreoffice.install)
        elif extension:
            self.do(lambda: program.unopkg("add", "-f", str(extension)))
        line = [
            PROGRAM / "soffice.bin",
            "--nologo" if visible else "--headless",
            "--norestore",
            f"--accept=pipe,name={pipe};urp;",
        ]
        line += [f"-env:{name}={value}" for name, value in self.env.items()]
        env = os.environ | {"XLFEED_TIMEOUT_S": "60" if visible else "8", "PATH": environment.without_environments()}
        self.process = subprocess.Popen(line, env=env, start_new_session=True)

        def relaunch():
            while self.process.wait() == 81:  # a new profile or extension asks for a restart
                self.process = subprocess.Popen(line, env=env, start_new_session=True)

        threading.Thread(target=relaunch, daemon=True).start()
        driver = [environment.SYSTEM_PYTHON, Path(__file__).with_name("office_driver.py"), pipe]
        self.driver = subprocess.Popen(driver, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def do(self, action):
        """Run one of xlfeed's own calls against this profile."""
        signpost = mock.patch.object(environment, "signpost", lambda: self.folder / "signpost.pth")
        with mock.patch.dict(os.environ, self.env), signpost:
            return action()

    def run(self, code):
        (watchdog := threading.Timer(120, self.driver.kill)).start()
        try:
            print(json.dumps(code), file=self.driver.stdin, flush=True)
            reply = json.loads(self.driver.stdout.readline())
        finally:
            watchdog.cancel()
        if "error" in reply:
            raise RuntimeError(f"{reply['error']} from: {code}")
        return reply["result"]

    def evaluate(self, formula):
        self.run(f"cell = doc.Sheets[0].getCellRangeByName('Z1'); cell.setFormula({formula!r})")
        return self.run("result = cell.getDataArray()[0][0]")

    def workers(self):
        children = Path(f"/proc/{self.process.pid}/task").glob("*/children")
        pids = [int(pid) for path in children for pid in path.read_text().split()]
        return [pid for pid in pids if b"worker" in Path(f"/proc/{pid}/cmdline").read_bytes()]

    def close(self):
        self.driver.kill()
        self.driver.communicate()
        with contextlib.suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
