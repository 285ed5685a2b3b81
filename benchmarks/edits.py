"""How long a workbook takes to follow one edit in LibreOffice: on Main and on every sheet, against its format 3.

    python benchmarks/edits.py [PYTHON]

Linux only. PYTHON is one that has the release of format 3 installed. Without it, the old workbooks run on today's
functions.
"""

import contextlib
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from timing import show

ROOT = Path(__file__).parent.parent
sys.path.insert(0, str(ROOT))
from tools.office import Office  # noqa: E402

#: Each input, and a value near which it is typed.
ANY = {"tilt_deg": 40, "rms_m": 0.001, "spacing_m": 0.005, "ground_k": 280, "noise_figure_db": 0.6, "f107_sfu": 130}
DISH = ANY | {"f_over_d": 0.4, "diameter_m": 3.1, "blockage_m": 0.5, "misplaced_wl": 0.1}
EDITS = {
    "FeedDesign": {"setback_mm": 40, "ring_depth_mm": 100, "freq_mhz": 1400, **DISH},
    "OffsetDish": {"depth_m": 0.045, "freq_mhz": 10400, "aim_deg": 3, **ANY},
    "FeedGT": {"freq_mhz": 1400, "moon_deg": 0.5, **DISH},
    # As a stack of four.
    "YagiDesign": {"elements": 50, "freq_mhz": 143, "wide_m": 4.3, "ground_k": 1500, "t_receiver_k": 40},
    "StationCheck": {"freq_mhz": 2320, "measured_sun_db": 14, "azimuth_deg": 100, **DISH},
}
TRIES = 5


def started(folder, python):
    """LibreOffice, connected to the xlfeed of a Python."""
    folder.mkdir()
    extension = folder / "xlfeed.oxt"
    install = [python, "-I", "-m", "xlfeed", "install", "libreoffice", "--oxt", extension]
    subprocess.run(install, check=True, stdout=subprocess.DEVNULL)
    return contextlib.closing(Office(folder, extension))


def seconds(office, value):
    """Until Main has followed, and until every sheet has. By itself, Calc computes only what is looked at."""
    start = time.perf_counter()
    office.run(f"cell.Value = {value}; doc.Sheets[0].getCellRangeByName('A1:R60').getDataArray()")
    main = time.perf_counter() - start
    office.run("doc.calculate()")
    return main, time.perf_counter() - start


def compare(book, new, old):
    for office, folder in ((new, ROOT / "workbooks"), (old, ROOT / "tests/data/format-3")):
        copy = Path(shutil.copy(folder / f"{book}.xlsx", office.folder))
        office.run(f"doc = load({copy.as_uri()!r}); doc.calculateAll()")
        for name in ("wide", "high") if book == "YagiDesign" else ():
            office.run(f"doc.NamedRanges[{name!r}].ReferredCells[0, 0].Value = 2; doc.calculateAll()")
    for name, near in EDITS[book].items():
        for office in (new, old):
            office.run(f"cell = doc.NamedRanges[{name!r}].ReferredCells[0, 0]; example = cell.Formula")
        unseen = [near * (1 + step / 1000) for step in range(TRIES)]  # no cache holds these
        tries = [(*seconds(new, value), *seconds(old, value)) for value in unseen]
        main, whole, old_main, old_whole = map(min, zip(*tries, strict=True))
        show(f"{book}, {name}: Main", main, old_main)
        show(f"{book}, {name}: every sheet", whole, old_whole)
        for office in (new, old):
            office.run("cell.Formula = example; doc.calculate()")
    for office in (new, old):
        office.run("doc.close(True)")


if __name__ == "__main__":
    old_python = sys.argv[1] if sys.argv[1:] else sys.executable
    with (
        tempfile.TemporaryDirectory() as name,
        started(Path(name, "new"), sys.executable) as new,
        started(Path(name, "old"), old_python) as old,
    ):
        for book in EDITS:
            compare(book, new, old)
