"""install, uninstall and doctor, on a Windows computer that is laid out in a temporary folder."""

import dataclasses
import importlib.metadata
import importlib.util
import shutil
import sys
from pathlib import Path

import pytest

from xlfeed.books import BOOKS
from xlfeed.cli import set_up
from xlfeed.errors import InputError
from xlfeed.hosts import excel
from xlfeed.hosts.checks import Check
from xlfeed.hosts.excel import connection, doctor
from xlfeed.hosts.excel.computer import Computer

VERSION = importlib.metadata.version("xlwings")
PROGRAM = r"SOFTWARE\Microsoft\Windows\CurrentVersion\App Paths\excel.exe", ""
SECURITY = r"SOFTWARE\Microsoft\Office\16.0\Excel\Security"
POLICY = r"SOFTWARE\Policies\Microsoft\Office\16.0\Excel\Security"


class Windows:
    def __init__(self, folder):
        self.registry = {PROGRAM: r"C:\Program Files\Microsoft Office\Root\Office16\EXCEL.EXE"}
        self.settings = folder / ".xlfeed" / "xlfeed.conf"
        places = folder, folder / "Roaming", folder / "Local", Path(sys.executable), folder
        self.computer = Computer(*places, "cp1252", lambda *key: self.registry.get(key), self.remember)
        self.move(folder / "venv", Path(sys.executable))

    def remember(self, key, values):
        kept = {place: value for place, value in self.registry.items() if place[0] != key}
        self.registry = kept | {(key, name): value for name, value in (values or {}).items()}

    def move(self, prefix, python=None):
        prefix.mkdir(parents=True)
        for bits in (32, 64):
            (prefix / f"xlwings{bits}-{VERSION}.dll").write_text(f"{bits} bits")
        self.computer = dataclasses.replace(self.computer, prefix=prefix, python=python or prefix / "python.exe")


@pytest.fixture
def windows(tmp_path, monkeypatch):
    windows = Windows(tmp_path)
    monkeypatch.setattr(excel, "this_computer", lambda: windows.computer)
    monkeypatch.setattr(doctor, "_call", lambda computer: Check("call", "ok", ""))  # needs Windows: see test_link
    return windows


def failures():
    failed = [check for check in excel.checks() if check.state == "failed"]
    assert all(check.remedy for check in failed)
    return " | ".join(f"{check.found}: {check.remedy}" for check in failed)


def test_elsewhere_than_windows(monkeypatch):
    monkeypatch.setattr(sys, "platform", "darwin")
    for command in (excel.install, excel.uninstall):
        with pytest.raises(InputError, match=r"only on Windows.*LibreOffice"):
            command()
    assert not excel.is_installed()
    assert [check.state for check in excel.checks()] == ["absent"]


def test_install_twice_and_uninstall(windows, tmp_path):
    windows.move(tmp_path / "José")
    before = {path for path in tmp_path.rglob("*") if path.is_file()}
    assert "xlfeed install excel" in failures()
    assert not excel.is_installed()
    assert "Enable Content" in excel.install() == excel.install()
    lines = f'"INTERPRETER_WIN","{windows.computer.python}"\r\n"ADD_WORKBOOK_TO_PYTHONPATH","false"\r\n'
    assert windows.settings.read_bytes() == lines.encode("cp1252")
    assert (tmp_path / "José" / "xlfeed64.dll").read_text() == "64 bits"
    assert excel.is_installed()
    assert not failures()
    assert "no longer" in excel.uninstall()
    assert {path for path in tmp_path.rglob("*") if path.is_file()} == before
    assert "was not" in excel.uninstall()


def test_a_folder_that_vba_cannot_spell(windows, tmp_path):
    windows.move(tmp_path / "Дом")
    with pytest.raises(InputError, match="plain name"):
        excel.install()
    assert not excel.is_installed()


def test_another_python_and_another_dll(windows, tmp_path):
    excel.install()
    (windows.computer.prefix / f"xlwings64-{VERSION}.dll").write_text("upgraded")
    assert "another version of xlwings" in failures()
    excel.install()
    assert not failures()
    windows.move(tmp_path / "new")
    assert "another copy of Python" in failures()
    (tmp_path / "new" / f"xlwings32-{VERSION}.dll").unlink()
    assert "Install xlfeed again" in failures()
    with pytest.raises(InputError, match="is missing"):
        excel.install()


def test_conda_is_activated(windows, tmp_path):
    windows.move(tmp_path / "conda" / "envs" / "radio")
    excel.install()
    (windows.computer.prefix / "conda-meta").mkdir()
    (tmp_path / "conda" / "condabin").mkdir()
    (tmp_path / "conda" / "condabin" / "conda.bat").touch()
    assert "without activating" in failures()
    excel.install()
    expected = ['"INTERPRETER_WIN","python"', f'"CONDA PATH","{tmp_path / "conda"}"', '"CONDA ENV","radio"']
    assert windows.settings.read_text("cp1252").splitlines()[:3] == expected
    assert not failures()


def test_no_excel_and_the_store_edition(windows, tmp_path):
    windows.registry.clear()
    assert [check.state for check in excel.checks()] == ["absent"]
    assert "not found" in excel.install()
    windows.registry[PROGRAM] = r"C:\Program Files\WindowsApps\Microsoft.Office.Desktop.Excel\EXCEL.EXE"
    assert "Microsoft Store" in failures()
    windows.registry.clear()
    (tmp_path / "Local" / "Packages" / "Microsoft.Office.Desktop_8wekyb3d8bbwe").mkdir(parents=True)
    assert "Microsoft Store" in failures()


def test_the_stores_python_is_refused_and_one_that_was_connected_is_found_without_a_call(windows, monkeypatch):
    excel.install()
    store = Path(r"C:\Program Files\WindowsApps\PythonSoftwareFoundation.Python.3.11_3.11.2544.0_x64__qbz5n2kfra8p0")
    windows.computer = dataclasses.replace(windows.computer, base_prefix=store)
    monkeypatch.delattr(doctor, "_call")
    assert "Microsoft Store's" in failures() and "python.org" in failures()
    excel.uninstall()
    with pytest.raises(InputError, match=r"Microsoft Store's.*python\.org"):
        excel.install()
    assert not excel.is_installed()


RULE = "d4f940ab-401b-4efc-aadc-ad5f3c50688a"
RULES = r"Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"
BY_POLICY, LOCALLY = (rf"SOFTWARE\Policies\{RULES}", RULE), (rf"SOFTWARE\{RULES}", RULE)
BY_INTUNE = r"SOFTWARE\Policies\Microsoft\Windows Defender\Policy Manager", "ASRRules"


@pytest.mark.parametrize(
    ("entries", "blocks"),
    [
        ({BY_POLICY: "1"}, True),
        ({LOCALLY: 6}, True),
        ({BY_INTUNE: f"26190899-1602-49e8-8b27-eb1d0a1ce869=2|{RULE.upper()}=1"}, True),
        ({BY_INTUNE: "26190899-1602-49e8-8b27-eb1d0a1ce869=1"}, False),
        ({BY_POLICY: "2", LOCALLY: 1}, False),
    ],
)
def test_defenders_rule_against_office_starting_programs(windows, entries, blocks):
    excel.install()
    windows.registry |= entries
    assert ("child processes" in failures()) == blocks


@pytest.mark.parametrize("state", [0, 1, 2])
def test_smart_app_control_is_mentioned_when_it_is_on(windows, state):
    excel.install()
    windows.registry[r"SYSTEM\CurrentControlSet\Control\CI\Policy", "VerifiedAndReputablePolicyState"] = state
    assert not failures()
    assert any(check.link == "Smart App Control" for check in excel.checks()) == (state == 1)


def test_blocked_macros(windows):
    excel.install()
    windows.registry[SECURITY, "VBAWarnings"] = 2
    assert not failures()
    windows.registry[POLICY, "VBAWarnings"] = 4
    assert "blocks macros" in failures()


def test_onedrive_is_mentioned(windows, tmp_path, monkeypatch):
    windows.computer = dataclasses.replace(windows.computer, onedrive=(tmp_path.resolve(),))
    monkeypatch.chdir(windows.computer.prefix)
    assert "full path" in excel.checks()[-1].found


def test_the_import_route(windows, tmp_path):
    excel.install()
    settings, start = tmp_path / ".xlwings" / "xlwings.conf", tmp_path / "Roaming" / "Microsoft" / "Excel" / "XLSTART"
    settings.parent.mkdir()
    settings.write_text('"UDF Modules","xlfeed.udfs"\n')
    for remedy in ("xlwings addin install", "under Interpreter", "Trust access"):
        assert remedy in failures()
    start.mkdir(parents=True)
    shutil.copy(Path(importlib.util.find_spec("xlwings").origin).parent / "addin" / "xlwings.xlam", start)
    settings.write_text(f'"UDF Modules","xlfeed.udfs"\n"INTERPRETER_WIN","{sys.executable}"\n', "cp1252")
    windows.registry[SECURITY, "AccessVBOM"] = 1
    assert not failures()
    assert any("Add workbook to PYTHONPATH" in check.remedy for check in excel.checks())


def test_a_profile_that_vba_cannot_spell_is_served_from_the_registry(windows, tmp_path):
    windows.computer = dataclasses.replace(windows.computer, profile=tmp_path / "Łukasz")
    excel.install()
    assert windows.registry[connection.REGISTRY_KEY, "INTERPRETER_WIN"] == str(windows.computer.python)
    assert not failures()
    assert any(check.state == "note" and "xlfeed macros" in check.remedy for check in excel.checks())
    windows.remember(connection.REGISTRY_KEY, None)
    assert "cannot open the settings file" in failures()
    excel.install()
    excel.uninstall()
    assert list(windows.registry) == [PROGRAM]


@pytest.mark.parametrize("has_excel", [True, False])
def test_set_up_connects_what_is_there_and_writes_into_a_new_folder(has_excel, windows, tmp_path, monkeypatch, capsys):
    if not has_excel:
        windows.registry.clear()
    monkeypatch.setenv("XLFEED_SOFFICE", str(tmp_path / "nothing"))
    monkeypatch.setattr("xlfeed.books.BOOKS", {"Cassegrain": BOOKS["Cassegrain"]})
    monkeypatch.setattr(set_up, "_show", (shown := []).append)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "xlfeed-demo").mkdir()
    assert set_up.main() == 0
    assert [folder.name for folder in shown] == ["xlfeed-demo-2"]
    assert (shown[0] / "Cassegrain.xlsm").exists() == has_excel
    assert ("Enable Content" in (shown[0] / "00 Start here.html").read_text("utf-8")) == has_excel
    assert ("Enable Content" if has_excel else "libreoffice.org") in capsys.readouterr().out
