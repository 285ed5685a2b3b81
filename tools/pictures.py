"""Pictures of the workbooks in real LibreOffice, on a screen of 1366 × 768. It needs Debian's xvfb and openbox.

python tools/pictures.py          renews the manual's pictures
python tools/pictures.py FOLDER   takes every visible sheet of every workbook, to look over
"""

import contextlib
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from PIL import ImageGrab

sys.path.insert(0, str(Path(__file__).parent.parent))
from tools import walk_throughs
from tools.office import Office
from tools.walk_throughs import ROOT

#: The screen, less a task bar, and the part of it from the columns' letters down to the sheets' tabs.
SCREEN, CELLS_AND_TABS = "1366x728x24", (0, 126, 1304, 708)
#: Each picture's workbook, its sheet, and the first row that shows if that is not the top. A workbook is either one
#: of ours, or one that a walk-through writes.
PICTURES = {
    "FeedDesign": ("FeedDesign", "Main"),
    "Workshop": ("FeedDesign", "Workshop"),
    "OffsetDish": ("OffsetDish", "Main"),
    "StationCheck": ("StationCheck", "Main"),
    "Range": ("StationCheck", "Budget", 33),
    "FeedGT": ("FeedGT", "Curves"),
    "FeedEfficiency": ("FeedEfficiency", "Sweep"),
    "Cassegrain": ("Cassegrain", "Sweeps"),
    "DishCalcsF": ("DishCalcsF", "Feed"),
    "Side-lobeTempYagi": ("Side-lobeTempYagi", "Tilt"),
    "can-main": ("can", "Main"),
    "can-probe": ("can", "Probe"),
    "can-workshop": ("can", "Workshop", 22),
    "can-day": ("day", "Day"),
    "can-log": ("scan", "Day", 25),
    "dish-main": ("feed", "Main"),
    "dish-sky": ("sun", "Sky"),
    "dish-moon": ("moon", "Moon"),
    "yagis-main": ("four", "Main"),
    "yagis-stacking": ("four", "Stacking"),
    "yagis-band": ("four", "Band"),
}
_QUIETLY = """
settings = context.ServiceManager.createInstanceWithContext("com.sun.star.configuration.ConfigurationProvider", context)
for path, name, value in (
    ("Office.Common/Misc", "ShowTipOfTheDay", False),
    ("Setup/Product", "ooSetupLastVersion", "99.9"),
):
    where = options(nodepath="/org.openoffice." + path)
    node = settings.createInstanceWithArguments("com.sun.star.configuration.ConfigurationUpdateAccess", where)
    node.setPropertyValue(name, value)
    node.commitChanges()
"""


@contextlib.contextmanager
def office_on_a_screen(folder):
    line = ["Xvfb", "-displayfd", "1", "-screen", "0", SCREEN, "-dpi", "96", "-nolisten", "tcp"]
    with contextlib.ExitStack() as stack:
        screen = subprocess.Popen(line, stdout=subprocess.PIPE, text=True)
        stack.callback(screen.terminate)
        os.environ.update(DISPLAY=f":{screen.stdout.readline().strip()}", SAL_USE_VCLPLUGIN="gen")
        stack.callback(subprocess.Popen(["openbox"], stderr=subprocess.DEVNULL).terminate)
        office = stack.enter_context(contextlib.closing(Office(folder, extension=True, visible=True)))
        office.run(_QUIETLY)
        yield office


def show(office, book):
    """Opens a workbook over the whole screen. Returns its visible sheets."""
    office.run(f"doc = desktop.loadComponentFromURL({book.as_uri()!r}, '_blank', 0, ()); view = doc.CurrentController")
    office.run("view.Frame.ContainerWindow.IsMaximized = True; view.ShowPageBreaks = False")
    return office.run("result = [sheet.Name for sheet in doc.Sheets if sheet.IsVisible]")


def take(office, out, sheet, row=0):
    office.run(f"view.setActiveSheet(doc.Sheets.getByName({sheet!r}))")
    office.run("view.select(view.ActiveSheet['A500'])")  # out of sight, or the cursor would cut through the title
    office.run(f"view.getByIndex(view.Count - 1).setFirstVisibleRow(max({row - 1}, view.SplitRow))")
    for _ in range(2):  # it draws in its own time, and answers only when it has
        time.sleep(1)
        office.run("result = view.ActiveSheet.Name")
    ImageGrab.grab(CELLS_AND_TABS, xdisplay=os.environ["DISPLAY"]).quantize(128, method=2).save(out, optimize=True)


def take_the_manuals(office, folder):
    for page in walk_throughs.PAGES:
        walk_throughs.run(page, folder)
    for name, (book, *place) in PICTURES.items():
        show(office, folder / f"{book}.xlsx")
        take(office, ROOT / "udf_docs/pictures" / f"{name}.png", *place)
        office.run("doc.close(True)")


def take_every_sheet(office, folder, out):
    out.mkdir(parents=True, exist_ok=True)
    for book in sorted(folder.glob("*.xlsx")):
        for sheet in show(office, book):
            take(office, out / f"{book.stem} {sheet}.png", sheet)
        office.run("doc.close(True)")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        folder = Path(shutil.copytree(ROOT / "workbooks", Path(name, "books")))
        with office_on_a_screen(Path(name)) as office:
            if len(sys.argv) > 1:
                take_every_sheet(office, folder, Path(sys.argv[1]))
            else:
                take_the_manuals(office, folder)
