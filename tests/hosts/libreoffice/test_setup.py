"""install, doctor and uninstall, as commands, against real LibreOffice with a profile of its own."""

import os
import subprocess
import sys
import venv
import zipfile

import pytest

from tools.office import is_available
from xlfeed.cli import main
from xlfeed.hosts.libreoffice import environment
from xlfeed.hosts.libreoffice.inside.xlfeed_client import Client

needs_office = pytest.mark.skipif(not is_available(), reason="needs Linux with LibreOffice and python3-uno")


@pytest.fixture
def terminal(tmp_path, monkeypatch):
    """A new profile, and a terminal in which a new Python environment is active."""
    monkeypatch.setenv("UserInstallation", (tmp_path / "profile").as_uri())
    monkeypatch.setenv("UNO_SHARED_PACKAGES_CACHE", (tmp_path / "shared").as_uri())
    subprocess.run([environment.SYSTEM_PYTHON, "-m", "venv", "--without-pip", tmp_path / "env"], check=True)
    monkeypatch.setenv("PATH", f"{tmp_path}/env/bin:{os.environ['PATH']}")
    signpost = next(tmp_path.glob("env/lib/*/site-packages")) / "xlfeed.pth"
    monkeypatch.setattr(environment, "signpost", lambda: signpost)
    monkeypatch.setattr(sys, "base_prefix", "elsewhere")
    return signpost


def doctor(capsys):
    capsys.readouterr()
    return main(["doctor"]), capsys.readouterr().out


@needs_office
def test_install_doctor_and_uninstall(terminal, capsys, tmp_path):
    status, said = doctor(capsys)
    assert status == 1 and "failed  Extension: not installed" in said and "xlfeed install libreoffice" in said
    assert main(["install", "libreoffice"]) == 0
    status, said = doctor(capsys)
    assert status == 0 and "ok      A cell in LibreOffice" in said and "This terminal" not in said

    terminal.unlink()
    assert "note    This terminal" in doctor(capsys)[1]

    next(tmp_path.rglob("xlfeed.json")).write_text('{"python": "gone", "functions": ["APERTURE_EFF"]}')
    status, said = doctor(capsys)
    assert status == 1 and "ok      Worker" in said and "failed  A cell in LibreOffice" in said

    assert main(["uninstall", "libreoffice"]) == 0
    assert "Extension: not installed" in doctor(capsys)[1]


def test_without_libreoffice_only_the_extension_can_be_written(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("XLFEED_SOFFICE", str(tmp_path / "nothing"))
    assert main(["install", "libreoffice"]) == 1
    assert "libreoffice.org" in capsys.readouterr().err
    assert "absent  LibreOffice" in doctor(capsys)[1]
    command = ["install", "libreoffice", "--oxt", str(tmp_path / "a.oxt")]
    assert [main(command), main(command), main([*command, "--force"])] == [0, 1, 0]
    with zipfile.ZipFile(tmp_path / "a.oxt") as package:
        assert b"SPILLOVER_EFF" in package.read("CalcAddIns.xcu")


def test_a_worker_that_cannot_start_says_why(tmp_path):
    assert "is gone" in Client(str(tmp_path / "python")).call("RIM_ANGLE", [1], None)["error"]
    venv.create(tmp_path, symlinks=sys.platform != "win32")
    python = next(tmp_path.glob("*/python.exe" if sys.platform == "win32" else "bin/python"))
    assert "No module named 'xlfeed'" in Client(str(python)).call("RIM_ANGLE", [1], None)["error"]
