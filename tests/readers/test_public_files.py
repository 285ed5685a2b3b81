"""Other people's files, against the directivities that were worked out for them independently."""

import csv
import os
from pathlib import Path

import pytest
from pytest import approx

import xlfeed as x

FOLDER = Path(os.environ.get("XLFEED_PATTERN_FILES", "unset"))
pytestmark = pytest.mark.skipif(not FOLDER.is_dir(), reason="XLFEED_PATTERN_FILES does not name the public files")
ROWS = (
    list(csv.DictReader((FOLDER / "MANIFEST.tsv").read_text("utf-8").splitlines(), delimiter="\t"))
    if FOLDER.is_dir()
    else []
)
CASES = [
    (f"{row['file']}?set={number}", float(value))
    for row in ROWS
    for number, value in enumerate(row["directivity_dbi"].split(";"), 1)
    if value and "Messdaten" not in row["file"]
]


@pytest.mark.parametrize(("name", "dbi"), CASES)
def test_directivity_and_the_table_that_stands_for_the_file(name, dbi):
    path = f"{FOLDER}/{name}"
    assert x.directivity_db(path) == approx(dbi, abs=0.06)
    table = x.read_pattern(path)
    for function in (x.spillover_eff, x.aperture_eff):
        assert function(table, [0.3, 0.5, 1]) == approx(function(path, [0.3, 0.5, 1]), abs=0.002)


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("nec/12-el.nout", "?freq=147.5, ?freq=148"),
        ("nec/12-el.nout?freq=148", "along +y and linear"),
        ("nec/diphalf.nout", "over ground"),
        ("cut/center_element_rhcp_excited.cut", "right-hand"),
        ("cut/single_cut.cut", "1 plane"),
        ("csv/Pattern.csv", "ends at 90"),
        ("csv/Messdaten.csv", "chamber"),
        ("csv/raw-data.csv", "two sides"),
        ("msi/80010465_0791_x_co.msi", "791 MHz"),
        ("msi/B800A065-18-4E.pln", "851 MHz"),
        ("ant/DB413-B.ant", "Radio Mobile"),
        ("refuse/lastz.eout", "EZNEC"),
        ("refuse/example_GRASP_10-0-1_spherical_polar_linear_farfield.cut", "TICRA cuts. The pattern stops at 7.157"),
        ("refuse/example_GRASP_10-0-1_spherical_conical_thetaphi_farfield.cut", "whole sphere"),
    ],
)
def test_what_is_found(name, said):
    assert said in x.pattern_check(f"{FOLDER}/{name}")


def test_one_antenna_in_every_cst_form():
    found = x.aperture_eff(f"{FOLDER}/ffs/FF.ffs?freq=1000", 0.4)
    assert [x.aperture_eff(path, 0.4) for path in (FOLDER / "cst").iterdir()] == approx([found] * 5, abs=0.005)


def test_spillover_against_ticra_utilities():
    path = FOLDER / "cut/center_element_rhcp_excited.cut"
    assert x.spillover_eff(path, x.fd_from_rim(48.441)) == approx(0.87274, abs=0.0001)


def test_spillover_against_phasepat():
    found = [x.spillover_eff(FOLDER / f"w1ghz/{name}_e.dat", 0.4) for name in ("Dipsplsh", "basic_radiator")]
    assert found == approx([1 - 0.3035, 1 - 0.6750], abs=0.002)
