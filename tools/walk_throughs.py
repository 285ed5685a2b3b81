"""The manual's walk-throughs: their commands, the output that they show, and the simulated log of one of them."""

import contextlib
import io
import os
import re
import shlex
import shutil
from pathlib import Path

import numpy as np

import xlfeed
from xlfeed.cli import main

ROOT = Path(__file__).parent.parent
PAGES = ("hydrogen-line", "moonbounce", "four-yagis")
#: The files that the commands read, from xlfeed's folder.
SCAN, YAGI = "udf_docs/examples/simulated-scan.csv", "xlfeed/books/examples/ef0213.csv"
#: A command is a block of one line. The next block, if it is text, has some of the lines that the command prints.
_COMMAND_AND_OUTPUT = re.compile(r"```\n(xlfeed .*)\n```\n(?:(?:(?!```)[\s\S])*?```text\n([\s\S]*?)```)?")


def page_text(page):
    return (ROOT / "udf_docs" / f"{page}.md").read_text(encoding="utf-8")


def run(page, folder):
    """Runs a page's commands in a folder. For each: the lines that the page shows, its status, output and warnings."""
    for name in (SCAN, YAGI):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(ROOT / name, folder / name)
    outcomes, before = [], Path.cwd()
    os.chdir(folder)
    try:
        for command, shown in _COMMAND_AND_OUTPUT.findall(page_text(page)):
            with contextlib.redirect_stdout(io.StringIO()) as said, contextlib.redirect_stderr(io.StringIO()) as warned:
                status = main(shlex.split(command)[1:])
            warnings = [line for line in warned.getvalue().splitlines() if line.startswith(("Warning", "xlfeed"))]
            outcomes.append((shown.splitlines(), status, said.getvalue(), warnings))
    finally:
        os.chdir(before)
    return outcomes


#: The simulated telescope's beam is a Gaussian. It points a little west of south, so the sky passes it late.
SCAN_BEAM_DEG, SCAN_LATE_MINUTES = 9.5, 8
#: Sidereal time at Greenwich as 1 June 2027 starts, and the precession of right ascension since J2000.
_SIDEREAL_H, _PRECESSION_DEG = 16.6170, 0.35


def simulated_scan():
    """A day of the hydrogen line at 52.2° N, 1.5° W and 41° of elevation, in a receiver's own units and with noise."""
    noise = np.random.default_rng(1)
    lines = [f"# SIMULATED: the survey under a beam of {SCAN_BEAM_DEG} deg, with noise", "time,power (counts)"]
    for minute in range(0, 1440, 10):
        ra_deg = 15 * (_SIDEREAL_H + 1.0027379 * (minute - SCAN_LATE_MINUTES) / 60) - 1.5 - _PRECESSION_DEG
        area = xlfeed.hydrogen_line(ra_deg % 360, 41 - (90 - 52.2), SCAN_BEAM_DEG)
        lines.append(f"2027-06-01T{minute // 60:02}:{minute % 60:02}:00Z,{200 + area / 2 + noise.normal(0, 15):.0f}")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    (ROOT / SCAN).write_text(simulated_scan(), encoding="utf-8", newline="\n")
