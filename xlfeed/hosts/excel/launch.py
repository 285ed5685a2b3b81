"""The command line with which a macro workbook starts Python. The VBA and `doctor` fill in the same one."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

# -I keeps Excel's current folder off Python's path, where a stray random.py would be run in the library's place.
_START = '"<python>" -I -m xlfeed.hosts.excel.start'
#: With /C, cmd.exe ends when Python does, and the DLL reports that at once. With /K it would wait for two minutes.
#: The DLL cannot see why Python ended, so a start that has failed is tried once more, to keep its complaint in a file.
#: The first try writes no file, as a second Excel would find it locked. The DLL fills in $(CLSID).
START_LINE = f'"<windows>\\System32\\cmd.exe" /D /S /C "<activation>{_START} $(CLSID) || {_START} 2>"<log>""'
#: A conda environment must be activated, or numpy does not find its DLLs.
CONDA_LINE = 'call "<conda>\\condabin\\conda.bat" activate "<name>" && '
LOG_NAME = "xlfeed-start.log"
#: How the DLL's message starts when Python ran and ended. Only then is the log about this start, and not an old one.
PYTHON_ENDED = "Python process exited"


def command_line(windows: str, python: Path, prefix: Path, settings: Mapping[str, str]) -> str:
    activation = ""
    if "CONDA PATH" in settings:
        activation = CONDA_LINE.replace("<conda>", settings["CONDA PATH"]).replace("<name>", settings["CONDA ENV"])
    line = START_LINE
    for place, text in (
        ("windows", windows),
        ("activation", activation),
        ("python", python),
        ("log", prefix / LOG_NAME),
    ):
        line = line.replace(f"<{place}>", str(text))
    return line
