"""The workbooks that rest on a Station: their formulas, their sheets, and what a bad input does to them."""

import functools
import io

import openpyxl
import pytest
from pytest import approx

import xlfeed as x
from tests.books.pencil import make_the_beam_a_pencil
from tests.books.retyping import SHIPPED, held_by, shipped
from xlfeed.books import BOOKS
from xlfeed.jobs.filling import make
from xlfeed.jobs.report import report
from xlfeed.readers.cells import CellError
from xlfeed.station.inputs.declared import INPUTS, PLACE_AND_TIME
from xlfeed.station.inputs.quantity import IN_HEADLINES
from xlfeed.station.inputs.reasons import NOT_A_DISH, NOT_OFFSET

LIVE = [name for name, design in BOOKS.items() if not design.plain]
STATIONS = {
    "FeedDesign": ["dish", "offset"],
    "FeedGT": ["dish"],
    "OffsetDish": ["offset"],
    "StationCheck": ["dish", "offset"],
}


@functools.cache
def opened(name):
    return openpyxl.load_workbook(SHIPPED / f"{name}.xlsx")


def formula_lengths(book):
    return [len(held_by(cell)) for sheet in book for row in sheet.rows for cell in row if cell.data_type == "f"]


def cell_of(name, key):
    sheet, cell = next(opened(name).defined_names[key].destinations)
    return opened(name)[sheet][cell]


@pytest.mark.parametrize("name", LIVE)
def test_formulas_are_short_enough_to_read(name):
    lengths = formula_lengths(opened(name))
    assert max(lengths) <= 300 and sum(each < 120 for each in lengths) >= 0.95 * len(lengths)


def test_a_long_note_on_a_pattern_makes_no_long_formula(tmp_path):
    (path := tmp_path / f"{'long name ' * 9}.csv").write_text("0,0\n60,-10\n120,-30\n")
    data, filled = make(BOOKS["OffsetDish"], path, {})
    assert len(filled.results["pattern_origin"]) > 300
    assert max(formula_lengths(openpyxl.load_workbook(io.BytesIO(data)))) <= 300


@pytest.mark.parametrize("name", BOOKS)
def test_just_the_sheets_with_nothing_to_type_or_read_are_hidden_and_ten_at_most_are_left(name):
    hidden = {sheet.title for sheet in opened(name) if sheet.sheet_state != "visible"}
    only_feed_charts = ("Dimensions", " points", "Working", "Station", "Planes", *["Drawing"] * (name != "YagiDesign"))
    assert len(opened(name).sheetnames) - len(hidden) <= 10
    assert hidden == {title for title in opened(name).sheetnames if title.endswith(only_feed_charts)}


@pytest.mark.parametrize("name", STATIONS)
def test_the_budgets_lines_are_calls_and_its_totals_are_arithmetic(name):
    assert all(cell_of(name, line).value.startswith(f'=STATION_RESULT("{line}"') for line in ("taper", "spill_k"))
    assert not any("STATION" in cell_of(name, total).value for total in ("gain_dbi", "t_antenna_k", "t_system_k"))
    assert cell_of(name, "system_gt_db").value == "=GT_DB(gain_dbi,t_antenna_k,receiver_k)"
    results = x.read_results(SHIPPED / f"{name}.xlsx")
    budget = openpyxl.load_workbook(SHIPPED / f"{name}.xlsx", data_only=True)["Budget"]
    totals = {row[0]: row[1] for row in budget.iter_rows(values_only=True)}
    assert [totals["System temperature"], totals["System G/T (dB/K)"]] == approx(
        [results["t_system_k"], results["system_gt_db"]]
    )
    own = x.station_result("system_gt_db", results["station_inputs"], results["feed"] or results["pattern"])
    assert own == approx(results["system_gt_db"])


@pytest.mark.parametrize("name", STATIONS)
def test_every_input_that_changes_gt_or_sun_noise_is_taken(name):
    other_kind = {"dish": NOT_A_DISH, "offset": NOT_OFFSET}
    never = [reason for kind, reason in other_kind.items() if kind not in STATIONS[name]]
    wanted = {each.name for each in INPUTS.values() if each.acts_on & IN_HEADLINES and not {*never} & {*each.unused}}
    wanted -= {"locator", *PLACE_AND_TIME, "swing_error_k", "extra_strut_mm"}
    assert len(wanted) > 35 and wanted <= {entry.station_name for entry in BOOKS[name].inputs} and BOOKS[name].skyline


@pytest.mark.parametrize("tilt", [40, 70])
def test_one_set_of_inputs_serves_every_workbook_the_report_and_a_station(tilt, monkeypatch):
    if tilt == 70:  # the side-lobes reach the skyline, and DISH_TEMP has none
        make_the_beam_a_pencil(monkeypatch)
    inputs = {"freq_mhz": 1296, "diameter_m": 3, "f_over_d": 0.4, "t_receiver_k": 30, "line_loss_db": 0.1}
    inputs |= {"tilt_deg": tilt, "skyline": [[0, 2], [180, 16]], "azimuth_deg": 150}
    inputs |= {"method": "collin", "xpol_db": -30}
    filled = [
        make(BOOKS[name], "cos^3" if "Design" not in name else "W2IMU", inputs)[1]
        for name in STATIONS
        if "Off" not in name
    ]
    design, *others = filled
    assert all("not used" not in " ".join(each.warnings) for each in filled)
    assert design.results["system_gt_db"] == approx(x.Station("W2IMU", **inputs).system_gt_db)

    gain = x.dish_gain_bessel("cos^3", 0.4, 3, 1296, 0, 0, "collin", -30)
    noise = x.dish_temp("cos^3", 0.4, tilt, x.sky_temp(1296, tilt), 0, inputs["skyline"], 290, "collin", -30, 150)
    expected = x.gt_db(gain, noise, 30 + (10**0.01 - 1) * 320)
    found = [each.results["system_gt_db"] for each in (*others, report("cos^3", inputs))]
    assert [*found, x.Station("cos^3", **inputs).system_gt_db] == approx([expected] * 4)


def test_in_station_check_a_noise_figure_beats_a_temperature_and_says_so():
    both = shipped("StationCheck").results({"given_receiver_k": 90})
    assert both["receiver_k"] == approx(x.receiver_temp(0.49)) and "given_receiver_k is not used" in both["notice"]
    alone = shipped("StationCheck").results({"given_receiver_k": 90, "noise_figure_db": None})
    assert [alone["t_receiver_k"], alone["problem"]] == [90, ""]


#: An input, and results that do not depend on it.
UNRELATED = {
    "given_elevation_deg": ("gain_dbi", "beam_deg", "receiver_k", "sun_jy"),
    "line_loss_db": ("gain_dbi", "t_antenna_k", "receiver_noise_k"),
    "rms_m": ("t_system_k", "taper", "beam_deg"),
    "sun_deg": ("system_gt_db", "sun_jy"),
    "freq_mhz": ("taper", "spillover", "receiver_k", "elevation_deg"),
}


@pytest.mark.parametrize("bad", ["much", -1, None, "=1/0"])
@pytest.mark.parametrize("name", STATIONS)
def test_a_bad_input_is_an_error_named_in_the_banner_and_spares_the_rest(name, bad):
    sound = shipped(name).results({})
    for key, unrelated in UNRELATED.items():
        found, cell = shipped(name).results({key: bad}), cell_of(name, key)
        assert isinstance(found["sun_y_db"], CellError), key
        assert found["problem"].startswith(f"Main {cell.coordinate} ({key}): ")
        assert found["input_faults"] == (2 if (key, bad) == ("given_elevation_deg", -1) else 1)  # the tilt follows it
        if (name, key) == ("FeedDesign", "freq_mhz"):  # its feed's size in wavelengths depends on that
            unrelated = unrelated[2:]
        assert [found[each] for each in unrelated] == [sound[each] for each in unrelated], key


@pytest.mark.parametrize(
    ("name", "typed", "cause"),
    [
        ("FeedGT", {"spacing_m": 0.002}, "wire_m is 0.001"),
        ("FeedGT", {"solver": "=1/0"}, "(solver)"),
        ("OffsetDish", {"arm": "left"}, "(arm)"),
        ("FeedGT", {"feed_b": "lost.csv"}, "no file"),
        ("StationCheck", {"struts": 2.5, "strut_width_m": 0.01}, "struts is 2.5"),
        ("StationCheck", {"skyline": [[0, 95]]}, "The skyline's row 4"),
        ("FeedDesign", {"guide_mm": 100}, "cut off"),
        ("OffsetDish", {"depth_m": 0.43}, "depth_m is 0.43"),
    ],
)
def test_inputs_that_do_not_go_together_are_explained(name, typed, cause):
    found = shipped(name).results(typed)
    assert cause in found["problem"] and isinstance(found["receiver_k"], float)
