"""What the VBA does, on an imitation of Windows whose DLL hands each call straight to the functions."""

import datetime
from pathlib import PureWindowsPath

import pytest
from pyopenvba import interpreter as vba

from tests.hosts.excel.examples import COS2
from tests.hosts.excel.macros import NOT_AVAILABLE, VALUE, excel_with, from_com, to_com
from tests.hosts.headless.books import book
from xlfeed.functions import FUNCTIONS
from xlfeed.hosts.excel import calls, launch
from xlfeed.hosts.excel.vba import modules

SETTINGS = r"C:\Users\me\.xlfeed\xlfeed.conf"
PREFIX = PureWindowsPath(r"C:\Dishes & feeds\.venv")
PYTHON = PREFIX / "Scripts" / "python.exe"
#: The DLL's own words.
EXITED = "Python process exited before it was possible to create the interface object.\n\nCommand: cmd.exe"
DENIED = "Could not create Python process.\nError message: Access is denied.\r\n\nCommand: cmd.exe"


class Windows(vba.VBAObject):
    def __init__(self):
        self.files = {SETTINGS: f'"INTERPRETER_WIN","{PYTHON}"\n"ADD_WORKBOOK_TO_PYTHONPATH","false"\n'}
        self.registry, self.dll_folder, self.failure = {}, str(PREFIX), ""
        self.starts, self.requests, self.running, self.is_blocked = [], [], False, False

    @vba.method
    def Variable(self, name):
        return {"USERPROFILE": r"C:\Users\me", "SystemRoot": r"C:\Windows"}[name]

    @vba.method
    def Remembered(self, name):
        return self.registry.get(name, "")

    @vba.method
    def Text(self, path):
        return self.files.get(path, "")

    @vba.method
    def HasLibrary(self, folder):
        return folder == self.dll_folder

    @vba.method
    def Loads(self, folder):
        return self.HasLibrary(folder) and not self.is_blocked

    @vba.method
    def Activate(self, line):
        self.starts.append(line)
        self.running = not self.failure
        return self.failure

    @vba.method
    def CallUDF(self, module, name, request):
        if not self.running:
            raise vba.VBARuntimeError(462, "The remote server machine does not exist")
        self.requests.append(to_com(request))
        function, folder, *arguments = self.requests[-1]
        answer = calls.answer(function, folder, arguments)
        return False if answer is None else from_com(answer)


@pytest.fixture
def excel():
    return excel_with(modules(), Windows())


def test_the_command_line_is_the_one_that_doctor_tries(excel):
    assert excel.call("RIM_ANGLE", 0.25) == pytest.approx(90)
    start = f'"{PYTHON}" -I -m xlfeed.hosts.excel.start'
    expected = rf'"C:\Windows\System32\cmd.exe" /D /S /C "{start} $(CLSID) || {start} 2>"{PREFIX}\xlfeed-start.log""'
    assert excel.system.starts == [expected] == [launch.command_line(r"C:\Windows", PYTHON, PREFIX, {})]


@pytest.mark.parametrize(("name", "prefix"), [("base", r"C:\My conda"), ("radio", r"C:\My conda\envs\radio")])
def test_conda_is_activated_first(excel, name, prefix):
    settings = {"INTERPRETER_WIN": "python", "CONDA PATH": r"C:\My conda", "CONDA ENV": name}
    excel.system.files[SETTINGS] = "".join(f'"{key}","{value}"\n' for key, value in settings.items())
    excel.system.dll_folder, folder = prefix, PureWindowsPath(prefix)
    excel.call("RIM_ANGLE", 0.25)
    assert excel.system.starts == [launch.command_line(r"C:\Windows", folder / "python.exe", folder, settings)]
    assert rf'"call "C:\My conda\condabin\conda.bat" activate "{name}" && "{prefix}' in excel.system.starts[0]


def test_the_registry_serves_where_the_file_cannot_be_opened(excel):
    excel.system.files, excel.system.registry = {}, {"INTERPRETER_WIN": str(PYTHON)}
    assert excel.call("RIM_ANGLE", 0.25) == pytest.approx(90)


@pytest.mark.parametrize(
    ("changes", "log", "reason"),
    [
        ({"files": {}}, "", "has not been set up"),
        ({"dll_folder": "elsewhere"}, "", f"no longer in {PREFIX}"),
        ({"failure": "Python process exited"}, "", "did not start: Python process exited"),
        ({"failure": EXITED}, "Traceback\n  import numpy\nImportError: no numpy\n\n", "start: ImportError: no numpy"),
        ({"failure": EXITED}, "'x' is not a command,\nor a file.\n", "start: 'x' is not a command, or a file."),
        ({"is_blocked": True}, "", f"would not load the DLL in {PREFIX}. Smart App Control"),
        ({"failure": DENIED}, "ImportError: long since mended\n", "Access is denied. Microsoft Defender may"),
        ({"failure": "Could not activate Python COM server"}, "Long since mended\n", "start: Could not activate"),
    ],
)
def test_a_failure_to_start_gives_its_reason(excel, changes, log, reason):
    excel.system.files[str(PREFIX / launch.LOG_NAME)] = log
    vars(excel.system).update(changes)
    assert excel.call("RIM_ANGLE", 0.25) == NOT_AVAILABLE
    assert reason in excel.call("XLFEED_WHY", "RIM_ANGLE", 0.25)


def test_ranges_blanks_and_omitted_arguments(excel):
    for row, (angle, level) in enumerate(COS2, 3):
        excel.sheet(1).set_value(f"A{row}", angle)
        excel.sheet(1).set_value(f"B{row}", level)
    excel.sheet(1).set_value("D3", 0.5)
    for table, rows in (("A3:B183", 181), ("A:B", 183)):
        found = excel.call("SPILLOVER_EFF", excel.range(table), excel.range("D3"), vba.MISSING, excel.range("D9"))
        assert found == pytest.approx(1 - 0.6**3, abs=1e-4)
        assert len(excel.system.requests[-1][2]) == rows
    assert to_com(excel.call("FD_FROM_DEPTH", excel.range("A4:A5"), 0.25)) == ((0.25,), (0.5,))
    assert excel.call("FD_FROM_DEPTH", excel.range("A4,A6"), 1.25) == VALUE


@pytest.mark.parametrize("cells", ["A2", "A1:A2", "A1:B3", "A:B"])
def test_python_is_not_asked_until_excel_has_calculated_the_arguments(excel, monkeypatch, cells):
    """Until then, Excel gives a formula's value as Empty."""
    excel.sheet(1).set_value("A1", 4.0)
    excel.range("A2").vba_set("Formula", "=2*A1")
    calculated = type(excel.range("A2")).vba_get

    def not_yet(cells, name, *more, **named):
        value = calculated(cells, name, *more, **named)
        if name.lower() == "value2" and isinstance(value, vba.VBAArray):
            value.set([2, 1], vba.EMPTY)
        return vba.EMPTY if name.lower() == "value2" and value == 8 else value

    with monkeypatch.context() as patch:
        patch.setattr(type(excel.range("A2")), "vba_get", not_yet)
        assert excel.call("FD_FROM_DEPTH", excel.range(cells), 1.0) == NOT_AVAILABLE
    assert not excel.system.requests
    excel.call("FD_FROM_DEPTH", excel.range(cells), 1.0)
    assert len(excel.system.requests) == 1


@pytest.mark.parametrize(("from_1904", "days"), [(False, 46460), (True, 44998)])
def test_a_date_is_counted_as_its_workbook_counts(excel, from_1904, days):
    excel.counts_from_1904 = from_1904
    assert excel.call("SKY_POSITION", "Moon", days + 15.5 / 24, 52.0, -1.5) == pytest.approx(58.124, abs=0.005)


def test_a_refusal_is_a_real_error_with_a_sentence(excel):
    assert excel.call("RIM_ANGLE", -1.0) == VALUE
    assert "f_over_d is -1" in excel.call("XLFEED_LAST_ERROR")
    assert excel.call("GT_DB", 30.0, 50.0, NOT_AVAILABLE) == VALUE
    assert "#N/A" in excel.call("XLFEED_WHY", "GT_DB", 30.0, 50.0, NOT_AVAILABLE)


def test_a_path_starts_at_the_workbook_of_the_calling_cell(excel, tmp_path):
    (tmp_path / "feed.csv").write_text("".join(f"{angle},{level}\n" for angle, level in COS2))
    assert excel.call("SPILLOVER_EFF", "feed.csv", 0.5) == VALUE
    (tmp_path / "other.xlsx").write_bytes(book({}))
    excel.caller = excel.open_workbook(tmp_path / "other.xlsx").vba_get("Worksheets", [1]).vba_get("Range", ["A1"])
    assert excel.call("SPILLOVER_EFF", "feed.csv", 0.5) == pytest.approx(1 - 0.6**3, abs=1e-4)


def test_python_is_started_again_after_it_ends(excel):
    excel.call("RIM_ANGLE", 0.25)
    excel.system.running = False
    assert excel.call("RIM_ANGLE", 0.25) == pytest.approx(90)
    assert len(excel.system.starts) == 2


def test_a_python_that_cannot_start_is_tried_once_a_recalculation(excel):
    excel.freeze_clock(datetime.datetime(2030, 1, 1, 12, 0))
    excel.system.failure = "Python process exited"
    assert [excel.call("RIM_ANGLE", 0.25) for _ in range(5)] == [NOT_AVAILABLE] * 5
    assert len(excel.system.starts) == 1
    excel.freeze_clock(datetime.datetime(2030, 1, 1, 12, 0, 11))
    excel.system.failure = ""
    assert excel.call("RIM_ANGLE", 0.25) == pytest.approx(90)


def test_a_macro_registers_the_help(excel):
    excel.run("xlfeed_help")
    assert {macro.partition("!")[2]: given for macro, given in excel.described.items()} == {
        name: (function.summary, f"xlfeed: {function.topic}", tuple(p.help for p in function.parameters))
        for name, function in FUNCTIONS.items()
    }
