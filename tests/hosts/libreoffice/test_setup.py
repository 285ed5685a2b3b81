"""install, doctor and uninstall, as commands, against real LibreOffice with a profile of its own."""

import os
import re
import shutil
import subprocess
import sys
import venv
import zipfile
from pathlib import Path

import openpyxl
import pytest

from tools.office import is_available
from xlfeed.cli import main
from xlfeed.hosts.libreoffice import environment, program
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


def script(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)
    return path


@pytest.fixture
def bare_computer(tmp_path, monkeypatch):
    """The folder on PATH of a computer with no LibreOffice in the usual places."""
    monkeypatch.delenv("XLFEED_SOFFICE", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setattr(program, "_usual_places", list)
    monkeypatch.setattr(environment, "point_to_uno", lambda: None)
    (tmp_path / "bin").mkdir()
    return tmp_path / "bin"


@pytest.mark.skipif(sys.platform == "win32", reason="needs a shell, as on macOS")
def test_homebrews_wrapper_leads_to_the_application(bare_computer, tmp_path):
    inside = tmp_path / "My Applications/LibreOffice.app/Contents/MacOS"
    script(inside / "unopkg", f"echo \"$@\" >'{tmp_path}/asked'")
    wrapper = script(
        tmp_path / "Caskroom/libreoffice/25.2.3/soffice.wrapper.sh", f"'{script(inside / 'soffice', '')}' \"$@\""
    )
    (bare_computer / "soffice").symlink_to(wrapper)
    assert program.program_folder() == inside
    assert main(["install", "libreoffice"]) == 0
    assert re.fullmatch(r"add .*xlfeed\.oxt\n", (tmp_path / "asked").read_text())


@pytest.mark.skipif(sys.platform == "win32", reason="needs a shell, as on Linux")
def test_a_sandboxed_edition_is_named_and_not_taken_for_a_broken_one(bare_computer, tmp_path, capsys):
    (tmp_path / ".local/share/flatpak/app/org.libreoffice.LibreOffice").mkdir(parents=True)
    script(bare_computer / "soffice", 'exec flatpak run org.libreoffice.LibreOffice "$@"')
    assert main(["install", "libreoffice"]) == 1
    assert "Flatpak edition" in capsys.readouterr().err
    assert "Flatpak edition" in doctor(capsys)[1]


def test_a_worker_that_cannot_start_says_why(tmp_path):
    assert "is gone" in Client(str(tmp_path / "python")).call("RIM_ANGLE", [1], None)["error"]
    venv.create(tmp_path, symlinks=sys.platform != "win32")
    python = next(tmp_path.glob("*/python.exe" if sys.platform == "win32" else "bin/python"))
    assert "No module named 'xlfeed'" in Client(str(python)).call("RIM_ANGLE", [1], None)["error"]


def test_a_call_that_takes_too_long_ends_its_worker_and_the_next_starts_afresh():
    client, table = Client(sys.executable), ((0.0, 0.0), (180.0, 0.0))
    try:
        assert client.call("SPILLOVER_EFF", [table, 0.25], None) == {"value": pytest.approx(0.5)}
        client.timeout_s = 0.01
        slow = client.call("WAVE_GAIN", ["cos^4", 0.4, ((96.0, 97.0, 98.0, 99.0),), 299.792458], None)
        assert "took too long" in slow["error"]
        client.timeout_s = 60
        # The new worker has not kept the table, so it is sent again. More tables follow than are kept.
        for depth in range(100):
            assert client.call("FD_FROM_DEPTH", [((16.0 * (depth + 1),),), 1.0], None) == {"value": depth + 1}
            assert client.call("SPILLOVER_EFF", [table, 0.25], None) == {"value": pytest.approx(0.5)}
    finally:
        client.stop()


def foreign_python(folder, has_library):
    """A python3 that is not the system's: with a library that lacks uno, or with none, which ends LibreOffice."""
    system = Path(environment.SYSTEM_PYTHON).resolve()
    (folder / "bin").mkdir(parents=True)
    shutil.copy(system, folder / "bin" / "python3")
    library = folder / "lib" / system.name
    if has_library:
        library.parent.mkdir()
        library.symlink_to(system.parent.parent / "lib" / system.name)
    else:
        (library / "lib-dynload").mkdir(parents=True)
        (library / "os.py").touch()
    return f"{folder / 'bin'}:{environment.without_environments()}"


@needs_office
@pytest.mark.parametrize("fault", ["another Python", "a broken Python", "a spoilt extension", "a missing extension"])
def test_other_documents_open_whatever_state_the_extension_is_in(fault, terminal, tmp_path):
    assert main(["install", "libreoffice"]) == 0
    path, unpacked = "", next(tmp_path.rglob("addin.py")).parent
    if "Python" in fault:
        path = foreign_python(tmp_path / "foreign", has_library="another" in fault)
    elif "spoilt" in fault:
        (unpacked / "addin.py").write_text("import os; os.abort()")
    else:
        shutil.rmtree(unpacked)
    (tmp_path / "text.csv").write_text("1,2\n")
    formulas = {"plain": "=1+1", "unknown": "=SOMEONE_ELSES(1)"}
    if path and int(re.search(r"Office (\d+)", program.soffice("--version")[1])[1]) < 25:
        formulas["ours"] = "=RIM_ANGLE(0.25)"  # later versions load its functions themselves, with no trial
    for name, formula in formulas.items():
        book = openpyxl.Workbook()
        book.active.append([7, formula, "RIM_ANGLE(as text)"])
        book.save(tmp_path / f"{name}.xlsx")
    files = [str(each) for each in (tmp_path / "text.csv", *tmp_path.glob("*.xlsx"))]
    program.soffice("--convert-to", "csv", "--outdir", str(tmp_path / "out"), *files, path=path)
    opened = {each.stem: each.read_text() for each in (tmp_path / "out").iterdir()}
    assert opened.keys() == {"text", *formulas}
    assert opened["plain"].startswith("7,2,")
