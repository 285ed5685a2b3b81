"""What was written against an earlier release, or stored with it, still works."""

import io
import math
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

from tests.books.retyping import SHIPPED, SIDE_SHEETS, template
from xlfeed.functions import FUNCTIONS
from xlfeed.hosts.headless import recalc

DATA = Path(__file__).with_name("data")
RELEASED = {name: rest for name, *rest in map(str.split, (DATA / "released_names.txt").read_text().splitlines()[1:])}


@pytest.mark.parametrize("name", [name for name in RELEASED if name.isupper()])
def test_a_function_keeps_its_arguments_and_new_ones_are_optional(name):
    now = [p.name if p.required else f"{p.name}={p.default}" for p in FUNCTIONS[name].parameters]
    assert now[: len(RELEASED[name])] == RELEASED[name]
    assert all("=" in each for each in now[len(RELEASED[name]) :])


@pytest.mark.parametrize("name", [name for name in RELEASED if name.endswith(".xlsx")])
def test_a_workbook_keeps_its_defined_names(name):
    assert set(RELEASED[name]) <= set(template(SHIPPED / name).book.defined_names)


def perley_butler_jy(*coefficients):
    return 10 ** sum(c * math.log10(2.304) ** power for power, c in enumerate(coefficients))


def ratan_over_released_moon(ghz):
    cm = 29.9792458 / ghz
    return (206.06 + 1.6308 * cm - 0.043774 * cm**2 + 0.00043042 * cm**3) / (207.7 + 24.43 / ghz)


def station_corrections(stored):
    """At 2304 MHz in 2027: each source's flux, and its noise rise, in which Y − 1 goes as the flux."""
    fluxes = {
        # The Moon's formula held only from 1 to 10 GHz. The RATAN-600 handbook's is 1.2 % warmer here.
        5: stored["Sky", "G5"] * ratan_over_released_moon(2.304),
        # Baars' fading rate left Cas A 0.7 dB too weak.
        6: perley_butler_jy(3.3584, -0.7518, -0.035, -0.071) * (1 - 0.0067) ** (2027 - 2016),
        # Baars' Tau A was 0.5 dB too strong.
        8: perley_butler_jy(2.9516, -0.217, -0.047, -0.067),
    }
    corrected = {}
    for row, flux in fluxes.items():
        rise = (10 ** (stored["Sky", f"H{row}"] / 10) - 1) * flux / stored["Sky", f"G{row}"]
        corrected |= {("Sky", f"G{row}"): flux, ("Sky", f"H{row}"): 10 * math.log10(1 + rise)}
    return corrected


def feed_gt_corrections(stored):
    """At 1420 MHz the RATAN-600 handbook's Moon is 0.06 % warmer: its noise in O18, and the G/T with it in O19."""
    gain_dbi, gt_db = stored["Feed", "O10"], stored["Feed", "O12"]
    system_k, moon_k = 10 ** ((gain_dbi - gt_db) / 10), stored["Feed", "O18"] * ratan_over_released_moon(1.42)
    return {("Feed", "O18"): moon_k, ("Feed", "O19"): gain_dbi - 10 * math.log10(system_k + moon_k)}


#: The only stored cells that may change, with their right values worked out from what is stored.
CORRECTIONS = {
    "format-1/StationCheck.xlsx": station_corrections,
    "format-1/StationCheck-early.xlsx": station_corrections,
    "format-1/FeedGT.xlsx": feed_gt_corrections,
    "format-1/FeedGT.xlsm": feed_gt_corrections,
}


STORED = sorted(path.relative_to(DATA).as_posix() for path in DATA.glob("format-*/*.xls[xm]"))


@pytest.mark.parametrize("name", STORED)
def test_a_stored_workbook_recalculates_to_what_it_holds(name, tmp_path):
    def cells(file):
        book = openpyxl.load_workbook(io.BytesIO(file.read_bytes()), data_only=True, read_only=True)
        return {(s.title, c.coordinate): c.value for s in book for row in s.rows for c in row if c.value is not None}

    path = DATA / name
    expected = cells(path)
    if correct := CORRECTIONS.get(name):
        expected |= correct(expected)
    assert recalc(path, tmp_path / path.name).errors == []
    assert cells(tmp_path / path.name) == approx(expected, abs=1e-6)


TWO_HANDS = str(DATA / "faults/more/20-two-hands-a.csv")
DIRECT = {"antenna": "direct", "measured_sun_db": None}
FROM_SOUTH = {"Skyline!A3": "azimuth from south", "skyline": [[-90, 0], [-90, 90], [90, 90], [90, 0]]}


@pytest.mark.parametrize(
    ("book", "typed", "cell", "right"),
    [
        # The weaker hand was taken as co-polar, which gave 0.707.
        ("FeedGT", {"feed": TWO_HANDS, "f_over_d": 0.4}, "aperture", 0.505),
        # Azimuths from south were taken as from north, so this wall stood behind the beam and not before it.
        ("StationCheck", {"feed": "cos^4", "tilt_deg": 90, **DIRECT, **FROM_SOUTH}, "spill_k", 290),
    ],
)
def test_a_stored_workbook_now_reads_rightly_what_it_misread(book, typed, cell, right):
    results = template(DATA / f"format-2/{book}.xlsx", SIDE_SHEETS).results(typed)
    assert results[cell] == approx(right, abs=0.001)
