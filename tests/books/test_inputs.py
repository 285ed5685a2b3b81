"""Whatever a user can type reaches a headline result, unless it is declared to serve another result."""

import functools
import json

import openpyxl
import pytest
from pytest import approx

import xlfeed
from tests.books.retyping import SHIPPED, SIDE_SHEETS, Template, example
from xlfeed.books import BOOKS
from xlfeed.books.kit.common import DUAL_DIPOLE
from xlfeed.jobs.filling import make
from xlfeed.station.inputs.tolerances import TOLERANCES

STRUTS = {"struts": 3, "strut_width_m": 0.03}
INSIDE_THE_RIM = {**STRUTS, "strut_foot_m": 1.0, "strut_top_m": 0.2}
TWO_METRES = {"freq_mhz": 144}
HOLES = {"hole_m": 0.004}
HORN = {"start_from": "W2IMU"}
PYRAMID, HELIX = {"start_from": "pyramid"}, {"start_from": "helix"}
PROBE = {"start_from": "can", "probe": "typed", "probe_mm": 54, "from_back_mm": 100}
OFFSET = {"antenna": "offset"}
CHAIN = {"lna_gain_db": 20, "second_figure_db": 6}
PLACED = {"latitude_deg": 52, "longitude_deg": -1.5, "utc": "2027-03-14 15:30"}
#: A new value for an input, and the other inputs that it needs. Any other input is made a twentieth larger.
CHANGES = {
    "method": ("nrao", {}),
    "xpol_db": (-30, {}),
    "horizon_deg": (10, {}),
    "h_offset_wl": (0.3, {}),
    "blockage_m": (0.7, {}),
    "struts": (5, STRUTS),
    "strut_width_m": (0.05, STRUTS),
    "strut_foot_m": (1.2, INSIDE_THE_RIM),
    "strut_top_m": (0.3, INSIDE_THE_RIM),
    "ground_share": (0.9, {"blockage_m": 0.7}),
    "misplaced_wl": (0.2, {}),
    "solver": ("wave", {}),
    "spacing_m": (0.008, {}),
    "wire_m": (0.0005, {"spacing_m": 0.008}),
    "rms_m": (0.001, {}),
    "hole_m": (0.005, {}),
    "hole_spacing_m": (0.005, HOLES),
    "thickness_m": (0.0002, HOLES),
    "leakage": (0.02, {}),
    "sky_k": (30, {}),
    "ground_k": (250, {}),
    "surroundings": ("rural", TWO_METRES | {"diameter_m": 9, "width_m": 9, "height_m": 10, "depth_m": 0.8}),
    "humidity_percent": (95, {}),
    "air_c": (30, {"humidity_percent": 95}),
    "water_g_m3": (20, {}),
    "altitude_m": (2000, {}),
    "galaxy_k": (195, {"surroundings": "none"}),
    "solar_flux_sfu": (70, {}),
    "sun_deg": (0.7, {}),
    "moon_age_days": (15, {}),
    "azimuth_deg": (0, {"skyline": [[0, 30], [180, 0]]}),
    "noise_figure_db": (1.0, {}),
    "given_receiver_k": (60, {"noise_figure_db": None, "given_receiver_k": 30}),
    "given_radiation_eff": (0.9, {}),
    "line_loss_db": (0.2, {}),
    "lna_gain_db": (15, CHAIN),
    "cable_loss_db": (5, CHAIN),
    "second_figure_db": (9, CHAIN),
    "feed_place_mm": ("best", {"misplaced_wl": 0.2}),
    "locator": ("JO62qm", {"utc": PLACED["utc"]}),
    "offset_depth_m": (0.045, OFFSET),
    "antenna": ("direct", {"start_from": "can"}),
    "width_m": (0.47, OFFSET),
    "height_m": (0.51, OFFSET),
    "depth_m": (0.045, OFFSET),
    "arm": ("above", OFFSET),
    "aim_deg": (5, OFFSET),
    "guide_mm": (170, {}),
    "length_mm": (300, {}),
    "wall_mm": (3, {}),
    "rings": (2, {}),
    "ring_width_mm": (120, {}),
    "ring_depth_mm": (80, {}),
    "setback_mm": (10, {}),
    "mouth_mm": (320, HORN),
    "flare_length_mm": (140, HORN),
    "phasing_length_mm": (250, HORN),
    "guide_h_mm": (170, PYRAMID),
    "guide_e_mm": (100, PYRAMID),
    "guide_length_mm": (200, PYRAMID),
    "mouth_h_mm": (300, PYRAMID),
    "mouth_e_mm": (250, PYRAMID),
    "flare_mm": (200, PYRAMID),
    "coil_mm": (70, HELIX),
    "pitch_mm": (45, HELIX),
    "turns": (2.5, HELIX),
    "coil_wire_mm": (4, HELIX),
    "ground_mm": (220, HELIX),
    "stub_mm": (10, HELIX),
    "probe": ("off", PROBE),
    "probe_mm": (50, PROBE),
    "from_back_mm": (90, PROBE),
    "probe_wire_mm": (2, PROBE),
    "line_ohm": (75, PROBE),
    "find_tolerances": ("yes", {}),
    "sweep_slow": ("yes", HELIX),
    "sweep_of": ("wall", {}),
    "sweep_step": (3, {}),
    "driven": (3, {}),
    "wide": (2, {}),
    "high": (2, {}),
    "wide_m": (3, {"wide": 2}),
    "high_m": (3, {"high": 2}),
    "span_mhz": (1, {}),
    "sweeps": ("no", {}),
    "skirt_spacing_m": (0.02, {}),
    "dish_depth_m": (0.6, {}),
    **{name: (1.5, {}) for name in TOLERANCES},
    "size_error_percent": (5, {"feed": "VE4MA"}),
    "latitude_deg": (-30, PLACED),
    "longitude_deg": (100, PLACED),
    "utc": ("2027-03-14 07:00", PLACED),
    "utc_offset_h": (2, PLACED),
    "log_holds": ("hydrogen line", {}),
    "log_unit": ("dB", {}),
    "log_clock": ("UTC", {}),
    "log_dates": ("day first", {}),
    "measured_sun_db": (9, {}),
    "measured_moon_db": (0.2, {}),
    "measured_ground_db": (5, {}),
}


@functools.cache
def template(name):
    """A workbook with only what its headlines need. Those that take planes get two, so that H offset matters."""
    design = BOOKS[name]
    pattern = DUAL_DIPOLE.source if any(each.name == "h_offset_wl" for each in design.inputs) else None
    inputs = {"solver": "rays"} if any(each.name == "solver" for each in design.inputs) else {}
    # In the plain edition, only Figure 11 needs the sheet Bessel.
    side_sheets = ("Beam", "Bessel") if design.plain else SIDE_SHEETS
    return Template(make(design, pattern, inputs)[0], without=(*side_sheets, "Checks"))


def headlines(name, inputs):
    book = template(name)
    known = book.book.defined_names.keys() - ({"feed"} if BOOKS[name].kinds else set())
    names = book.results({key: value for key, value in inputs.items() if key in known})
    found = {each.name: names[each.name] for each in BOOKS[name].results if each.headline}
    is_without_dish = name == "FeedDesign" and inputs.get("antenna") in ("direct", "offset")
    assert all(isinstance(value, float) or (is_without_dish and value == "") for value in found.values()), found
    return found


@functools.cache
def baseline(name, needs_as_json):
    return headlines(name, json.loads(needs_as_json))


@pytest.mark.parametrize("name", BOOKS)
def test_every_input_reaches_a_headline_or_says_that_it_does_not(name):
    design, wrong = BOOKS[name], []
    for entry in design.inputs:
        if len(getattr(entry.argument, "choices", "many")) == 1:
            continue
        value, needs = CHANGES.get(entry.name) or (entry.example * 1.05 if entry.name != "observed_year" else 2000, {})
        if entry.name == "depth_m" and entry.example is None:  # a prime-focus dish's
            value, needs = next(each.example for each in design.inputs if each.name == "diameter_m") / 8, {}
        if entry.name == "freq_mhz" and design.takes_elements:  # a twentieth is far outside a Yagi's band
            value = entry.example * 1.002
        before = baseline(name, json.dumps(needs))
        after = headlines(name, needs | {entry.name: value})
        changed = {key for key in after if after[key] != approx(before[key], abs=1e-9)}
        if entry.name in ("sun_error_db", "reading_error_db"):  # the Sun's range is a headline, but is not G/T
            changed -= {"sun_low_db", "sun_high_db"}
        if bool(changed) == entry.is_aside:
            wrong.append(entry.name)
    assert wrong == []


@pytest.mark.parametrize("name", BOOKS)
def test_no_cell_to_type_in_is_missing_from_the_inputs(name):
    """Any shaded cell is an input, a feed's name or part of a table, so that the test above sees them all."""
    book, named = openpyxl.load_workbook(SHIPPED / f"{name}.xlsx"), set()
    tables = ("pattern", "pattern_b", "pattern_c", "skyline", "sectors", "feed", "feed_b", "feed_c", "start_from")
    for key in (*tables, "element_table", *(entry.name for entry in BOOKS[name].inputs)):
        for title, cells in book.defined_names[key].destinations if key in book.defined_names else ():
            named |= {(title, *place) for place in openpyxl.worksheet.cell_range.CellRange(cells).cells}
    shaded = {
        (sheet.title, *place)
        for sheet in book
        for place, cell in sheet._cells.items()
        if cell.fill.fgColor.rgb == "00FFF9DB" and cell.coordinate not in sheet.merged_cells and sheet.title != "Log"
    }
    assert shaded - named == set()


def warnings(tmp_path, name, pattern, **inputs):
    return " ".join(xlfeed.fill(name, pattern, tmp_path / "a.xlsx", force=True, **inputs).warnings)


def test_a_value_that_is_typed_but_not_used_is_pointed_out(tmp_path):
    said = warnings(tmp_path, "StationCheck", "cos^40", antenna="direct", diameter_m=2, spacing_m=0.01, azimuth_deg=10)
    assert "diameter_m is not used, since antenna is not dish" in said
    assert "spacing_m is not used, since antenna is direct" in said
    assert "azimuth_deg is not used, since the skyline is flat" in said
    said = warnings(
        tmp_path, "FeedGT", "cos^4", solver="rays", leakage=0.01, spacing_m=0.01, noise_figure_db=1, t_receiver_k=9
    )
    assert "spacing_m is not used, since leakage is typed" in said and "t_receiver_k is not used" in said


@pytest.mark.parametrize(
    ("name", "inputs", "left"),
    [
        ("FeedGT", {"freq_mhz": 24048, "diameter_m": 1.2}, "t_receiver_k"),
        ("StationCheck", {"freq_mhz": 24048, "diameter_m": 1.2}, "noise_figure_db"),
        ("StationCheck", {"antenna": "offset"}, "depth_m"),
        ("StationCheck", {"diameter_m": 9, "measured_sun_db": 20}, "f107_sfu"),
        ("OffsetDish", {"width_m": 0.6, "height_m": 0.66}, "depth_m"),
        ("Cassegrain", {"diameter_m": 8}, "sub_diameter_m"),
    ],
)
def test_an_example_that_does_not_suit_is_pointed_out_until_it_is_typed(name, inputs, left, tmp_path):
    value = next(entry.example for entry in BOOKS[name].inputs if entry.name == left)
    assert f"{left} is still the example's" in warnings(tmp_path, name, "cos^8", **inputs)
    assert f"{left} is still" not in warnings(tmp_path, name, "cos^8", **inputs, **{left: value})


def test_the_examples_measurement_is_not_taken_for_another_stations(tmp_path):
    assert "measured_sun_db is still the example's" in warnings(tmp_path, "StationCheck", None, diameter_m=9)


@pytest.mark.parametrize("name", BOOKS)
def test_an_example_has_nothing_to_warn_of(name):
    assert example(name)[1].warnings == ()
