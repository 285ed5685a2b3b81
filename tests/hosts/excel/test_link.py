"""On Windows: the VBA's own command line, through xlwings' real DLL, cmd.exe and COM, to every function."""

import ctypes
import dataclasses
import math
import os
import re
import shutil
import sys
import sysconfig
import venv
from pathlib import Path

import pytest
from pyopenvba import interpreter as vba

from tests.functions.yagi_reference import EF0213
from tests.hosts.excel.com import OMITTED, needs_windows
from tests.hosts.excel.examples import COS2, NAMES, arguments
from tests.hosts.excel.macros import NOT_AVAILABLE, RELEASED, VALUE, excel_with, from_com, modules_of, to_com
from xlfeed.functions import FUNCTIONS
from xlfeed.hosts.excel import connection, doctor, launch, link
from xlfeed.hosts.excel.computer import this_computer
from xlfeed.hosts.excel.vba import modules

pytestmark = needs_windows


def listed(value):
    return [listed(each) for each in value] if isinstance(value, tuple | list) else value


class Windows(vba.VBAObject):
    def __init__(self, computer):
        self.computer, self.starts = computer, 0

    @vba.method
    def Variable(self, name):
        return str(self.computer.profile) if name == "USERPROFILE" else os.environ[name]

    @vba.method
    def Remembered(self, name):
        return ""

    @vba.method
    def Text(self, path):
        return Path(path).read_text("mbcs") if Path(path).is_file() else ""

    @vba.method
    def HasLibrary(self, folder):
        return Path(folder, link.library_name()).is_file()

    @vba.method
    def Loads(self, folder):
        self.library = Path(folder, link.library_name())
        try:
            return bool(ctypes.WinDLL(str(self.library)))
        except OSError:
            return False

    @vba.method
    def Activate(self, line):
        self.starts += 1
        try:
            self.server = link.activate(self.library, line)
        except link.NotStarted as error:
            return str(error)
        return ""

    @vba.method
    def CallUDF(self, module, name, request):
        return from_com(listed(self.server.CallUDF(module, name, to_com(request))))


def installed(folder):
    """A profile and a Python environment of the test's own, which borrows this one's libraries."""
    prefix = folder / "Dishes & feeds (new)"
    venv.create(prefix)
    borrowed = f"import site; site.addsitedir({sysconfig.get_path('purelib')!a})\n"
    (prefix / "Lib" / "site-packages" / "borrowed.pth").write_text(borrowed)
    for library in Path(sys.prefix).glob("xlwings*.dll"):
        shutil.copy(library, prefix)
    python = prefix / "Scripts" / "python.exe"
    computer = dataclasses.replace(
        this_computer(), profile=folder, prefix=prefix, python=python, remember=lambda *_: None
    )
    connection.connect(computer)
    return computer


@pytest.fixture(scope="module")
def computer(tmp_path_factory):
    return installed(tmp_path_factory.mktemp("link"))


@pytest.fixture(scope="module")
def excel(computer):
    excel = excel_with(modules(), Windows(computer))
    excel.save(computer.profile / "book.xlsx")
    return excel


def alike(found, expected):
    flat = [listed(each) if isinstance(each, tuple | list) else [each] for each in (found, expected)]
    found, expected = ([x for row in rows for x in (row if isinstance(row, list) else [row])] for rows in flat)
    return found == [each if isinstance(each, str) else pytest.approx(each, rel=1e-9) for each in expected]


def test_every_function_gives_what_python_does(excel, computer):
    for name in NAMES:
        expected = FUNCTIONS[name].from_cells(arguments(name), computer.profile)
        assert alike(to_com(excel.call(name, *map(from_com, arguments(name)))), expected), name
        omitted = [OMITTED] * (len(FUNCTIONS[name].parameters) - len(arguments(name)))
        imported = excel.system.server.CallUDF("xlfeed.udfs", name, (str(computer.profile), *arguments(name), *omitted))
        assert alike(imported, expected), name
    assert excel.call("RIM_ANGLE", -1.0) == VALUE
    assert "f_over_d is -1" in excel.call("XLFEED_LAST_ERROR")
    assert excel.system.starts == 1


def test_tables_errors_and_letters_of_any_alphabet_cross_com(excel, computer):
    expected = pytest.approx(1 - 0.6**3, abs=1e-4)
    assert excel.call("SPILLOVER_EFF", from_com(COS2), 0.5, vba.MISSING, vba.EMPTY) == expected
    (computer.profile / "Łukasz λ.csv").write_text("".join(f"{angle},{level}\n" for angle, level in COS2))
    assert excel.call("SPILLOVER_EFF", "Łukasz λ.csv", 0.5) == expected
    assert "#N/A" in excel.call("XLFEED_WHY", "GT_DB", 30.0, 50.0, NOT_AVAILABLE)


def test_a_yagis_long_name_crosses_com_both_ways(excel):
    name = excel.call("YAGI_MODEL", 144.3, from_com(EF0213))
    assert len(name) > 255 and excel.call("VE7BQH_GT", name, 200.0, 1000.0) == pytest.approx(-7.32, abs=0.05)


def test_a_station_crosses_com_with_its_blanks_errors_and_words(excel):
    """A cos^4 feed at its best f/D has Boualleg's 0.8196. With no sky and a cold ground, the noise is 50 K."""
    rows = [["freq_mhz", 299.792458], ["diameter_m", 100.0], ["f_over_d", 0.498], ["t_receiver_k", 50.0]]
    rows += [["solver", "rays"], ["sky_k", 0.0], ["ground_k", 1.0], ["rms_m", vba.EMPTY], ["sun_deg", NOT_AVAILABLE]]
    table, gain_dbi = from_com(rows), 10 * math.log10(0.8196 * (100 * math.pi) ** 2)

    def result(name, *more):
        return excel.call("STATION_RESULT", name, table, "cos^4", *more)

    assert result("system_gt_db") == pytest.approx(gain_dbi - 10 * math.log10(50), abs=0.01)
    assert result("gain_dbi", vba.MISSING, "diameter_m", 200.0) == pytest.approx(gain_dbi + 6.0206, abs=0.001)
    assert to_com(result("elevation_deg", vba.EMPTY, "tilt_deg", from_com([[10.0], [30.0]]))) == ((80.0,), (60.0,))
    assert [result("solved_as"), result("sun_gt_db"), result("sun_y_db")] == ["By rays, as you chose.", "", VALUE]
    assert "sun_deg is the error #N/A" in excel.call("XLFEED_LAST_ERROR")


def test_a_date_from_1904_and_a_table_of_transits_cross_com(excel):
    excel.counts_from_1904 = True
    try:
        assert excel.call("SKY_POSITION", "Moon", 44998 + 15.5 / 24, "52 N", -1.5) == pytest.approx(58.124, abs=0.005)
        rows = [["antenna", "direct"], ["freq_mhz", 432.0], ["t_receiver_k", 50.0], ["bandwidth_mhz", 1.0]]
        rows += [["latitude_deg", 52.0], ["longitude_deg", -1.5], ["utc", 44998.0]]
        table = to_com(excel.call("STATION_TABLE", "transits", from_com(rows), "cos^40"))
    finally:
        excel.counts_from_1904 = False
    assert table[1][:3] == ("Sun", "06:29–18:03", "12:15")


def test_a_stray_file_in_excels_folder_is_not_run(tmp_path, monkeypatch):
    excel = excel_with(modules(), Windows(installed(tmp_path)))
    (tmp_path / "random.py").write_text("open('was run', 'w'); raise SystemExit(1)")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    assert excel.call("RIM_ANGLE", 0.25) == pytest.approx(90)
    assert not (tmp_path / "was run").exists()


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (lambda prefix: (prefix / "Lib/site-packages/borrowed.pth").unlink(), "No module named 'xlfeed'"),
        (lambda prefix: (prefix / "Lib/site-packages/numpy.py").write_text("raise OSError('spoilt')"), "spoilt"),
        (lambda prefix: (prefix / "pyvenv.cfg").write_text("home = C:\\absent\n"), "absent"),
        (lambda prefix: (prefix / "Scripts/python.exe").unlink(), "python.exe"),
        (lambda prefix: (prefix / link.library_name()).write_text("not a DLL"), "would not load"),
    ],
)
def test_a_python_that_cannot_start_is_reported_by_its_end_and_not_by_a_time_out(spoil, reason, tmp_path):
    computer = installed(tmp_path)
    spoil(computer.prefix)
    excel = excel_with(modules(), Windows(computer))
    assert excel.call("RIM_ANGLE", 0.25) == NOT_AVAILABLE
    said = excel.call("XLFEED_WHY", "RIM_ANGLE", 0.25)
    assert reason in said and "Could not activate" not in said
    check = doctor._call(computer)
    assert check.state == "failed" and reason in check.found


def test_doctor_goes_the_same_way_and_a_good_start_clears_an_old_complaint(computer):
    (log := computer.prefix / launch.LOG_NAME).write_text("ImportError: long since mended")
    assert doctor._call(computer).state == "ok"
    assert not log.exists()


def test_an_old_complaint_does_not_hide_that_cmd_could_not_be_started(tmp_path, monkeypatch):
    """The DLL says the same when Defender forbids it, but for Windows' own reason."""
    computer = installed(tmp_path)
    (computer.prefix / launch.LOG_NAME).write_text("ImportError: long since mended")
    monkeypatch.setattr(launch, "START_LINE", launch.START_LINE.replace("cmd.exe", "absent.exe"))
    for said in (
        excel_with(modules(), Windows(computer)).call("XLFEED_WHY", "RIM_ANGLE", 0.25),
        doctor._call(computer).found,
    ):
        assert "Could not create Python process" in said and "mended" not in said


def test_the_macros_of_a_released_workbook_still_reach_the_functions(computer):
    """Their command line is xlwings' own, which is copied here from the workbook."""
    source = modules_of(RELEASED.read_bytes())["xlwings"]
    settings = connection.read_settings(computer)
    interpreter = vba.Interpreter()
    tail = re.search(r"(?m)^ *tail = .*$", source)[0].strip()
    interpreter.add_module(f"Function Ending(PYTHONPATH, LicenseKeyEnvString)\n{tail}\nEnding = tail\nEnd Function")
    paths = f"{settings['ADD_WORKBOOK_TO_PYTHONPATH']};book.xlsm;book.xlsm;;;;"
    line = f'cmd.exe  /K ""{settings["INTERPRETER_WIN"]}"{interpreter.run("Ending", [paths, ""])}"'
    server = link.activate(computer.prefix / link.library_name(), line)
    found = server.CallUDF("xlfeed.hosts.excel.server", "call", ("APERTURE_EFF", "", "cos^4", 0.498, OMITTED))
    assert found == pytest.approx(0.8196, abs=1e-4)


def test_the_registry_keeps_and_forgets():
    computer, key = this_computer(), rf"Software\xlfeed-test-{os.getpid()}"
    computer.remember(key, {"INTERPRETER_WIN": "here"})
    assert computer.registry(key, "INTERPRETER_WIN") == "here"
    computer.remember(key, None)
    assert computer.registry(key, "INTERPRETER_WIN") is None
