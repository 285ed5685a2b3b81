"""Real headless LibreOffice, with and without the extension."""

import contextlib
import math
import os
import select
import shutil
import signal
import zipfile
from itertools import chain
from pathlib import Path

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName
from pytest import approx

import xlfeed
from tests.books.retyping import SHIPPED, shipped
from tests.station import logs
from tools.office import Office, is_available
from tools.walk_throughs import ROOT, SCAN
from xlfeed.books import BOOKS
from xlfeed.functions import FUNCTIONS
from xlfeed.hosts.headless import recalc
from xlfeed.hosts.libreoffice.extension import argument_help

#: A log in which there is no transit of the Sun.
HYDROGEN_LOG = {"Log!A4": str(ROOT / SCAN), "log_holds": "hydrogen line", "given_elevation_deg": 41}
HYDROGEN_LOG |= {"latitude_deg": 52.2, "longitude_deg": -1.5, "utc": "2027-06-01"}
pytestmark = pytest.mark.skipif(not is_available(), reason="needs Linux with LibreOffice and python3-uno")


@pytest.fixture(scope="module")
def live(tmp_path_factory):
    with contextlib.closing(Office(tmp_path_factory.mktemp("live"), extension=True)) as office:
        yield office


@pytest.fixture(scope="module")
def bare(tmp_path_factory):
    with contextlib.closing(Office(tmp_path_factory.mktemp("bare"), extension=False)) as office:
        yield office


def copy_of(name, path):
    return Path(shutil.copy(SHIPPED / f"{name}.xlsx", path))


@pytest.mark.parametrize("name", BOOKS)
def test_changed_inputs_give_the_python_result_and_survive_saving(name, request, tmp_path):
    design = BOOKS[name]
    office = request.getfixturevalue("bare" if design.plain else "live")
    changes = {"diameter_m": 5.1, "f_over_d": 0.43, "blockage_m": 0.3, "horizon_deg": 8}
    changes |= {"tilt_deg": 63, "depth_m": 0.047, "setback_mm": 20, "spacing_m": 0.006, "line_loss_db": 0.2}
    changes = {each.name: changes[each.name] for each in design.inputs if each.name in changes}
    path = copy_of(name, tmp_path / "a.xlsx")
    book = shipped(name, whole=True).book
    table = next(book.defined_names["pattern"].destinations)[0] if "pattern" in book.defined_names else None
    level = "F9" if "Yagi" in name else "B9"
    typed = table and book[table][level].value is not None
    lowered = {f"{table}!{level}": book[table][level].value - 0.4} if typed else {}
    (tmp_path / "expected.xlsx").write_bytes(shipped(name, whole=True).typed(changes | lowered))
    assert recalc(tmp_path / "expected.xlsx").errors == []

    office.run(f"doc = load({path.as_uri()!r})")
    if typed:
        office.run(f"doc.Sheets[{table!r}].getCellRangeByName({level!r}).Value -= 0.4")
    for key, value in changes.items():
        office.run(f"doc.NamedRanges[{key!r}].ReferredCells.setDataArray((({value},),))")
    for sheet in openpyxl.load_workbook(tmp_path / "expected.xlsx", data_only=True):
        rows = office.run(f"result = doc.Sheets[{sheet.title!r}].getCellRangeByName({sheet.dimensions!r}).DataArray")
        found = {
            c.coordinate: v
            for cells, row in zip(sheet.rows, rows, strict=True)
            for c, v in zip(cells, row, strict=True)
        }
        expected = {c.coordinate: "" if c.value is None else c.value for row in sheet.rows for c in row}
        expected = {key: float(value) if isinstance(value, bool) else value for key, value in expected.items()}
        differing = {
            key: (found[key], value)
            for key, value in expected.items()
            if found[key] != value and found[key] != approx(value, abs=1e-6)
        }
        assert differing == {}, sheet.title
    office.run("doc.store(); doc.close(True)")
    with zipfile.ZipFile(path) as saved:
        assert b"ORG.XLFEED" not in saved.read("xl/worksheets/sheet1.xml").upper()
    again, wanted = recalc(path), xlfeed.read_results(tmp_path / "expected.xlsx")[design.rank_by]
    assert again.errors == []
    assert again.names[design.rank_by] == approx(wanted)
    office.run(f"doc = load({path.as_uri()!r}); doc.calculateAll()")
    assert office.run(f"result = doc.NamedRanges[{design.rank_by!r}].ReferredCells.DataArray[0][0]") == approx(wanted)
    office.run("doc.close(True)")


def test_examples_paths_arrays_and_errors(live, tmp_path):
    (tmp_path / "feed.csv").write_text("0,0\n180,0\n")
    book = openpyxl.Workbook()
    for function in FUNCTIONS.values():
        book.active.append([f"={function.example[0]}"])
    book.save(path := tmp_path / "a.xlsx")
    live.run(f"doc = load({path.as_uri()!r}); doc.calculateAll()")
    rows = live.run(f"result = doc.Sheets[0].getCellRangeByName('A1:A{len(FUNCTIONS)}').DataArray")
    for (value,), function in zip(rows, FUNCTIONS.values(), strict=True):
        shown = function.example[1]
        assert (f"{value:.{len(shown.partition('.')[2])}f}" if isinstance(value, float) else value) == shown
    assert live.evaluate('=SPILLOVER_EFF("feed.csv";0.25;Y1;Y2)') == approx(0.5)
    assert live.evaluate('=DISH_TEMP("cos^4";0.25;;;0)') == approx(5.7)
    assert live.evaluate('=IFERROR(TAPER_EFF("cos^4";-1);"caught")') == "caught"
    assert "f_over_d is -1" in live.evaluate("=XLFEED_LAST_ERROR()")
    live.run("cells = doc.Sheets[0].getCellRangeByName('C1:D1'); cells.setArrayFormula('=FD_FROM_DEPTH({4;8};1)')")
    assert live.run("result = cells.DataArray") == [[0.25, 0.5]]
    live.run("doc.close(True)")


def test_wizard_has_help_for_every_argument(live):
    listed = live.run(
        "found = context.ServiceManager.createInstance('com.sun.star.sheet.FunctionDescriptions')\n"
        "entries = [{p.Name: p.Value for p in found.getByIndex(i)} for i in range(found.Count)]\n"
        "result = {e['Name']: [[a.Name, a.Description] for a in e['Arguments'] or ()] for e in entries}"
    )
    for name, function in FUNCTIONS.items():
        assert listed[name] == [[each.name, argument_help(each)] for each in function.parameters]
    warned = [name for name, text in listed["DISH_GT"] if "counts as 0" in text]
    assert warned == ["t_receiver_k", "sky_k"]


def test_a_killed_or_hung_worker_is_replaced(live):
    live.run("doc = load('private:factory/scalc')")
    assert live.evaluate("=RIM_ANGLE(0.25)") == approx(90)
    (worker,) = live.workers()
    assert not any("socket" in os.readlink(fd) for fd in Path(f"/proc/{worker}/fd").iterdir())
    os.kill(worker, signal.SIGSTOP)
    assert live.evaluate("=ISERROR(FD_FROM_RIM(90))*1") == 1
    assert "took too long" in live.evaluate("=XLFEED_LAST_ERROR()")
    assert live.evaluate("=FD_FROM_RIM(90)") == approx(0.25)
    os.kill(live.workers()[0], signal.SIGKILL)
    live.evaluate("=FD_FROM_RIM(80)")  # an error, if the worker was still dying
    assert live.evaluate("=RIM_ANGLE(0.25)") == approx(90)
    live.run("doc.close(True)")


def test_the_worker_ends_with_libreoffice(tmp_path):
    with contextlib.closing(Office(tmp_path, extension=True)) as office:
        office.run("doc = load('private:factory/scalc')")
        assert office.evaluate("=RIM_ANGLE(0.25)") == approx(90)
        worker = os.pidfd_open(office.workers()[0])
        office.process.kill()
        assert select.select([worker], [], [], 60)[0]


def test_functions_in_defined_names_and_a_copy_that_keeps_long_names(live, tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "RIM_ANGLE(s)"
    book.defined_names["rim"] = DefinedName("rim", attr_text="RIM_ANGLE('RIM_ANGLE(s)'!$A$1)")
    book.active.defined_names["back"] = DefinedName("back", attr_text="FD_FROM_RIM(rim)")
    book.active.append([0.5, "=rim", "=back", "=FD_FROM_DEPTH(4,'RIM_ANGLE(s)'!A1)"])
    book.save(path := tmp_path / "a.xlsx")
    live.run(f"doc = load({path.as_uri()!r}); doc.Sheets[0][0, 0].Value = 0.25")
    assert live.run("result = doc.Sheets[0]['B1:D1'].DataArray[0]") == approx([90, 0.25, 1])
    live.run(
        f"doc.storeToURL({(copy := tmp_path / 'b.xlsx').as_uri()!r}, options(FilterName='Calc MS Excel 2007 XML'))"
    )
    live.run("doc.store(); doc.close(True)")
    assert recalc(copy).errors == []
    for saved in (path, copy):
        assert openpyxl.load_workbook(saved).defined_names["rim"].attr_text.startswith("RIM_ANGLE(")
        live.run(f"doc = load({saved.as_uri()!r}); doc.Sheets[0][0, 0].Value = 0.5")
        assert live.run("result = doc.Sheets[0]['C1:D1'].DataArray[0]; doc.close(True)") == approx([0.5, 0.5])


def test_a_blank_range_of_one_cell_is_blank_and_a_new_workbook_has_no_folder(live):
    live.run("doc = load('private:factory/scalc')")
    assert live.evaluate('=DISH_TEMP("cos^4";0.25;0;Y1:Y1)') == approx(5.7)
    assert "gain_dbi is blank" in live.evaluate('=XLFEED_WHY("GT_DB";Y1:Y1;30)')
    assert "Save it" in live.evaluate('=PATTERN_CHECK("feed.csv")')
    live.run("doc.close(True)")


@pytest.mark.parametrize("name", BOOKS)
def test_clearing_an_input_never_leaves_a_plausible_number(name, request, tmp_path):
    """Calc passes a blank as 0. Either the results are struck out, or they are what Python makes of a blank."""
    design = BOOKS[name]
    office = request.getfixturevalue("bare" if design.plain else "live")
    example = xlfeed.read_results(path := copy_of(name, tmp_path / "a.xlsx"))[design.rank_by]
    office.run(f"doc = load({path.as_uri()!r}); named = lambda name: doc.NamedRanges[name].ReferredCells")
    for entry in design.inputs:
        office.run(f"cell = named({entry.name!r}); old = cell.FormulaArray; cell.clearContents(7)")
        faults, found = office.run(f"result = [named(n).DataArray[0][0] for n in ('input_faults', {design.rank_by!r})]")
        problem = office.run("result = named('problem').String") if faults else ""  # this one waits for every sheet
        office.run("cell.FormulaArray = old")
        if entry.example is None or (entry.unused and not entry.may_be_blank and not faults):
            assert found == approx(example), entry.name
        elif entry.may_be_blank:
            assert found == approx(shipped(name).results({entry.name: None})[design.rank_by]), entry.name
        else:
            assert faults == 1 and f"({entry.name})" in problem, entry.name
    office.run("doc.close(True)")


def test_a_place_a_date_and_a_pasted_log_give_the_python_result_in_either_date_system(live, tmp_path):
    log = logs.sun_transit(logs.dish(), rise_db=12, beam_deg=5.0, late_s=60)
    typed = {"feed": "cos^4", "solver": "rays", "latitude_deg": "52 N", "longitude_deg": "1.5 W", "measured_sun_db": ""}
    typed |= {name: logs.DISH[name] for name in ("freq_mhz", "diameter_m", "f_over_d")} | {"log_unit": "linear"}
    typed["given_elevation_deg"] = logs.SUN_AT_NOON_DEG
    live.run(f"doc = load({copy_of('StationCheck', tmp_path / 'a.xlsx').as_uri()!r})")
    live.run("named = lambda name: doc.NamedRanges[name].ReferredCells")
    for name, value in typed.items():
        live.run(f"named({name!r})[0, 0].Formula = {str(value)!r}")
    for year, month, day, later in ((1899, 12, 30, 0), (1904, 1, 1, 1462)):
        live.run(f"start = doc.NullDate; start.Year, start.Month, start.Day = {year, month, day}; doc.NullDate = start")
        rows = tuple((utc - later, power) for utc, power in log)
        live.run(f"named('utc')[0, 0].Value = {logs.MARCH_14 - later}")
        live.run(f"doc.Sheets['Log']['A4:B{3 + len(rows)}'].DataArray = {rows}")
        names = "log_sun_db", "log_beam_deg", "sun_db_in_use", "problem"
        found = live.run(f"result = [named(name).DataArray[0][0] for name in {names}]")
        assert found == [approx(12, abs=0.1), approx(5.0, rel=0.03), found[0], ""]
        assert live.run("result = named('transit_table').DataArray[0][:3]") == ["Sun", "06:29–18:03", "12:15"]
        assert live.run("result = named('moon_table').DataArray[0][0]") == "2027-03-14"
    live.run("doc.store(); doc.close(True)")
    again = recalc(tmp_path / "a.xlsx")
    assert again.errors == [] and again.names["log_sun_db"] == approx(found[0], abs=1e-4)


ANGLES = {
    "every degree": range(181),
    "every 15°": range(0, 181, 15),
    "uneven": [0, 2, 5, 9, 14, 20, 33, 47, 58, 66, 71, 90, 104, 133, 170, 180],
}


@pytest.mark.parametrize("angles", ANGLES)
@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("DishCalcsF", {"diameter_m": 5.1, "freq_mhz": 2304, "f_over_d": 0.47, "blockage_m": 0.3, "xpol_db": -33}),
        ("Side-lobeTempYagi", {"horizon_deg": 8, "ground_k": 275}),
    ],
)
def test_plain_formulas_agree_with_the_functions_on_a_retyped_pattern(name, changes, angles, live, bare, tmp_path):
    rows = [[float(a), 3 - 28 * (1 - math.exp(-((a / 75) ** 2))) + math.cos(a / 9)] for a in ANGLES[angles]]
    found = []
    for office, edition in ((live, name), (bare, f"{name}-plain")):
        path = copy_of(edition, tmp_path / f"{edition}.xlsx")
        office.run(f"doc = load({path.as_uri()!r}); named = lambda name: doc.NamedRanges[name].ReferredCells")
        office.run(
            "table = named('pattern'); top = int(isinstance(table.DataArray[0][0], str))\n"
            "table[top:, :].clearContents(7)\n"
            f"table[top : top + {len(rows)}, 0:2].DataArray = {rows}"
        )
        for key, value in changes.items():
            office.run(f"named({key!r}).DataArray = (({value},),)")
        assert office.run("result = named('problem').String") == ""
        found.append(
            office.run("result = {n.Name: n.ReferredCells.DataArray for n in doc.NamedRanges if n.ReferredCells}")
        )
        office.run("doc.close(True)")
    shared = (found[0].keys() & found[1].keys()) - {"self_check", "pattern", "doubts"}  # notice joins the doubts
    assert {each.name for each in BOOKS[f"{name}-plain"].results} <= shared
    for key in shared:
        assert list(chain(*found[1][key])) == approx(list(chain(*found[0][key])), abs=1e-6), key


@pytest.mark.parametrize("suffix", [".xlsx", ".xlsm"])
def test_a_workbook_is_live_with_its_macros_switched_off(suffix, live, tmp_path):
    xlfeed.fill("Cassegrain", None, path := tmp_path / f"a{suffix}")
    live.run(f"doc = desktop.loadComponentFromURL({path.as_uri()!r}, '_blank', 0, options(MacroExecutionMode=0))")
    assert live.run("result = doc.NamedRanges['self_check'].ReferredCells.String").startswith("Self-check passed")
    live.run("doc.close(True)")


@pytest.mark.parametrize(
    ("name", "spoilt", "kept"),
    [
        ("StationCheck", "tilt_deg", ("gain_dbi", "receiver_k")),
        ("FeedGT", "t_receiver_k", ("gain_dbi", "t_antenna_k")),
        ("FeedDesign", "guide_mm", ("sky_used_k", "receiver_k", "ideal_dbi")),
        ("OffsetDish", "freq_mhz", ("focal_m", "aperture")),
    ],
)
def test_an_error_in_one_input_leaves_the_results_that_do_not_need_it(name, spoilt, kept, live, tmp_path):
    """Calc makes no call at all if a range holds an error."""
    before = xlfeed.read_results(path := copy_of(name, tmp_path / "a.xlsx"))
    live.run(f"doc = load({path.as_uri()!r}); named = lambda name: doc.NamedRanges[name].ReferredCells[0, 0]")
    live.run(f"named({spoilt!r}).Formula = '=1/0'")
    assert live.run("result = named('system_gt_db').getError()") != 0
    assert live.run(f"result = [named(each).Value for each in {kept}]") == approx([before[each] for each in kept])
    assert f"({spoilt})" in live.run("result = doc.Sheets[0]['A2'].String")
    live.run("doc.close(True)")


@pytest.mark.parametrize(
    ("name", "typed", "read"),
    [
        (
            "FeedDesign",
            {
                "start_from": "can",
                "depth_m": 0.45,
                "given_elevation_deg": 20,
                "sweep_of": "guide_mm",
                "t_receiver_k": 0.5,
            },
            (
                "sweep_to_build",
                "feeds_to_build",
                "sweep_verdict",
                "f_over_d",
                "tilt_deg",
                "gt_low_db",
                "tolerance_table",
            ),
        ),
        (
            "FeedDesign",
            {"start_from": "can", "probe": "best", "find_tolerances": "yes", "t_receiver_k": 0.5},
            ("used_probe_mm", "trim_table", "band_table", "probe_in_words", "workshop_table", "workshop_probe"),
        ),
        (
            "FeedDesign",
            {"start_from": "helix", "antenna": "direct", "turns": 6, "sweep_slow": "yes", "guide_mm": 150},
            ("feed", "gain_dbi", "aperture", "sweep_to_build", "workshop_table", "workshop_place"),
        ),
        (
            "StationCheck",
            {"tilt_deg": 70, "given_elevation_deg": 30, "measured_sun_db": 11, "measured_moon_db": 0.3},
            ("sun_verdict", "verdict", "place_advice", "elevation_deg", "sun_high_db"),
        ),
        (
            "StationCheck",
            {"measured_sun_db": None, "freq_mhz": 1420.4, "diameter_m": 1.5, "noise_figure_db": 30, **HYDROGEN_LOG},
            ("log_correlation", "sun_db_in_use", "sun_verdict", "sun_gt_db"),
        ),
        (
            "YagiDesign",
            {"wide": 2, "high": 2, "wide_m": 4.3, "Main!G11": 915, "t_receiver_k": 0.5, "span_mhz": 1},
            ("feed", "ve7bqh_gt_db", "system_gt_db", "wide_table", "high_table", "band_table", "elements_report"),
        ),
        ("DishCalcsF-plain", {"Feed!B20": -1.132, "depth_m": 0.2, "t_receiver_a_k": 0.5}, ("gain_dbi", "f_over_d")),
    ],
)
def test_advice_and_warnings_follow_what_is_typed_as_they_do_headlessly(name, typed, read, live, tmp_path):
    live.run(f"doc = load({copy_of(name, tmp_path / 'a.xlsx').as_uri()!r})")
    for key, value in typed.items():
        cell = (
            "doc.Sheets[{!r}][{!r}]".format(*key.split("!"))
            if "!" in key
            else f"doc.NamedRanges[{key!r}].ReferredCells[0, 0]"
        )
        live.run(f"{cell}.Formula = ''" if value is None else f"{cell}.DataArray = (({value!r},),)")
    expected = shipped(name, whole=True).results(typed)
    assert expected["notice"]
    for key in (*read, "notice", "problem"):
        found = list(chain(*live.run(f"result = doc.NamedRanges[{key!r}].ReferredCells.DataArray")))
        wanted = list(chain(*expected[key])) if isinstance(expected[key], list) else [expected[key]]
        assert found == approx(wanted, abs=1e-6), key
    live.run("doc.close(True)")


def test_an_empty_result_equals_the_empty_text_as_in_format_2(live, tmp_path):
    live.run(f"doc = load({copy_of('StationCheck', tmp_path / 'a.xlsx').as_uri()!r}); doc.calculateAll()")
    empty = ("moon_gt_db", "measured_tsys_k", "measured_eff", "caution", "wave_not_wanted", "notice")
    assert [live.evaluate(f'=({name}="")*1') for name in empty] == [1] * len(empty)
    live.run("doc.close(True)")


def test_a_call_that_is_not_at_fault_is_not_given_as_the_cause(live, tmp_path):
    """The gain's call is sound, but its formula takes the logarithm of a cell that is overwritten with 0."""
    live.run(f"doc = load({copy_of('Cassegrain', tmp_path / 'a.xlsx').as_uri()!r})")
    live.run("named = lambda name: doc.NamedRanges[name].ReferredCells[0, 0]; named('interference').Value = 0")
    error, problem = live.run("result = [named('gain_dbi').getError(), named('problem').String]; doc.close(True)")
    assert error and problem != "OK"


def test_a_design_goes_to_station_check_by_one_copy_and_one_paste_of_values(live, tmp_path):
    named = "doc.NamedRanges[{!r}].ReferredCells".format
    dispatch = "context.ServiceManager.createInstance('com.sun.star.frame.DispatchHelper').executeDispatch"
    live.run(f"doc = load({copy_of('OffsetDish', tmp_path / 'a.xlsx').as_uri()!r}); view = doc.CurrentController")
    typed = {"width_m": 0.75, "height_m": 0.82, "depth_m": 0.064, "noise_figure_db": 0.8}
    live.run("; ".join(f"{named(name)}.Value = {value}" for name, value in typed.items()))
    live.run(f"view.select({named('your_station')}); {dispatch}(view.Frame, '.uno:Copy', '', 0, ()); first = doc")
    live.run(f"doc = load({copy_of('StationCheck', tmp_path / 'b.xlsx').as_uri()!r}); view = doc.CurrentController")
    # Cleared, so that Calc does not ask whether to overwrite them.
    live.run(f"{named('your_station')}.clearContents(23); {named('measured_sun_db')}.Formula = ''")
    values = "options(Flags='SVD', FormulaCommand=0, SkipEmptyCells=False, Transpose=False, AsLink=False, MoveMode=4)"
    live.run(f"view.select({named('feed')}); {dispatch}(view.Frame, '.uno:InsertContents', '', 0, {values})")
    found = [live.run(f"result = {named(name)}.DataArray[0][0]") for name in ("system_gt_db", "notice", "problem")]
    live.run("doc.close(True); first.close(True)")
    expected = xlfeed.Station("W2IMU", freq_mhz=10368, elevation_deg=45, **typed).system_gt_db
    assert found == [approx(expected), "", ""]
