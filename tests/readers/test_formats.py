"""Each format, on a small file written here: a cardioid along +z, whose directivity is 3."""

import shutil
import subprocess

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import xlfeed as x
from tests.readers.samples import ANGLE, CST, FILES, LOSS, NEC, rows
from xlfeed.books.kit.common import EXAMPLES
from xlfeed.cli import main

PLANE = rows(ANGLE[:181:5], LOSS[:181:5], 0 * ANGLE[:181:5])


@pytest.mark.parametrize("name", FILES)
@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8", "\n"), ("utf-16", "\r\n"), ("utf-16-le", "\r")])
def test_cardioid(name, encoding, line_end, tmp_path):
    (path := tmp_path / "a.txt").write_text(FILES[name], encoding, newline=line_end)
    assert x.directivity_db(path) == approx(10 * np.log10(3), abs=0.01)
    assert x.aperture_eff(path, 0.25) == approx(0.75, abs=0.002)  # 3·(1 − cos²45°)² · cot²45°


@pytest.mark.parametrize("name", [name for name in FILES if not name.startswith(("hfss", "table"))])
def test_a_truncated_file_is_refused(name, tmp_path):
    (path := tmp_path / "a.txt").write_text(FILES[name][: len(FILES[name]) * 7 // 10])
    assert x.pattern_check(path).startswith("Refused")


@pytest.mark.parametrize("name", [*FILES, "w1ghz"])
@settings(derandomize=True, deadline=None, database=None, max_examples=60)
@given(st.floats(0, 1), st.integers(0, 40), st.sampled_from(["", "\n", "-", " 9e99 ", "nan", "0", "999999999", ","]))
def test_a_mutated_file_gives_a_result_or_a_refusal(name, tmp_path_factory, place, cut, text):
    whole = FILES.get(name, PLANE)
    at = int(place**3 * len(whole))
    (path := tmp_path_factory.mktemp("m") / ("a_e.dat" if name == "w1ghz" else "a.txt")).write_text(
        whole[:at] + text + whole[at + cut :]
    )
    path.with_name("a_h.dat").write_text(PLANE)
    assert x.pattern_check(path).startswith("Refused") or 0 <= x.spillover_eff(path, 5) <= 1


def test_w1ghz_pair_is_read_again_when_either_changes(tmp_path):
    for plane in "eh":
        (tmp_path / f"a_{plane}.dat").write_text(PLANE)
    assert x.directivity_db(tmp_path / "a_h.dat") == approx(10 * np.log10(3), abs=0.01)
    (tmp_path / "a_e.dat").write_text("0 0 0\n90 0 0\n180 0 0\n")
    assert x.directivity_db(tmp_path / "a_h.dat") == approx(10 * np.log10(1.5), abs=0.01)


def test_the_files_frequency_beats_the_examples(tmp_path):
    (path := tmp_path / "a.out").write_text(NEC)
    assert x.fill("DishCalcsF", path, tmp_path / "a.xlsx").inputs["freq_mhz"] == 1296


def test_the_true_ground_side(tmp_path, capsys):
    """Power (1 + x)²(1 + 0.3z), lying level along +x: the lower half holds 1/2 − 0.3·(5/4)π/(16π/3) of it."""
    theta, phi = (np.radians(each.ravel()) for each in np.meshgrid(np.arange(0, 181, 5), np.arange(0, 360, 5)))
    power = (1 + np.sin(theta) * np.cos(phi)) ** 2 * (1 + 0.3 * np.cos(theta))
    text = "Theta[deg],Phi[deg],GainTotal\n" + rows(np.degrees(theta), np.degrees(phi), power, separator=",")
    (path := tmp_path / "a.csv").write_text(text)
    assert x.ground_temp(path, 90) == approx(290 * (0.5 - 0.3 * 15 / 64), abs=0.05)
    assert main(["fill", "StationCheck", str(path), "-o", str(tmp_path / "a.xlsx"), "--set", "antenna=direct"]) == 0
    assert "beam along +x" in capsys.readouterr().out
    assert x.ground_temp(tmp_path / "a.xlsx", 90) == approx(290 * (0.5 - 0.3 * 15 / 64), abs=0.05)
    assert x.ground_temp(f"{path}?up=-z", 90) == approx(290 * (0.5 + 0.3 * 15 / 64), abs=0.05)


@pytest.mark.skipif(not shutil.which("nec2c"), reason="nec2c is not installed")
def test_a_real_nec_run_and_its_deck(tmp_path):
    shutil.copy(EXAMPLES / "yagi-22.nec", tmp_path / "a.nec")
    subprocess.run(["nec2c", "-i", "a.nec", "-o", "a.out"], cwd=tmp_path, check=True, timeout=120)
    assert "input deck" in x.pattern_check(tmp_path / "a.nec")
    assert x.directivity_db(tmp_path / "a.out") == approx(x.directivity_db(EXAMPLES / "yagi-22.csv"), abs=0.02)


def test_half_of_a_w1ghz_pair_is_refused(tmp_path):
    (tmp_path / "a_e.dat").write_text(PLANE)
    assert "Put a_h.dat beside it" in x.pattern_check(tmp_path / "a_e.dat")
    (tmp_path / "a_h.dat").write_text(PLANE[: PLANE.index("120.0")])
    assert "out to 180°" in x.pattern_check(tmp_path / "a_e.dat")


def huygens(outward, beam, feed, turn=1.0):
    """The field of a Huygens source: a cardioid about `beam`, polarised along `feed`, `turn` wavelengths ahead."""
    across = np.cross(beam, feed)
    field = feed - outward * (outward @ feed)[:, None] + np.cross(across, outward)
    return field * np.exp(2j * np.pi * turn * (outward @ beam))[:, None] + 1e-6


def cst_export(grid, first, second, beam=(0, 0, 1), feed=(1, 0, 0), circular=False):
    """Directions and components are as in CST's own exports of one antenna on all three grids."""
    a, b = (each.ravel() for each in np.meshgrid(first, second))

    def direction(a, b):
        sa, ca, sb, cb = (f(np.radians(each)) for each in (a, b) for f in (np.sin, np.cos))
        axes = {"Theta": (sa * cb, sa * sb, ca), "Elev.": (ca * sb, sa, ca * cb), "Alpha": (sa, ca * sb, ca * cb)}
        return np.stack(axes[grid], -1)

    outward = direction(a, b)
    along = direction(a + 90, b)
    across = np.cross(outward, along) * (-1 if grid == "Elev." else 1)
    field = huygens(outward, np.array(beam), np.array(feed), 0.3)
    one, two = ((field * axis).sum(1) for axis in ((across, along) if grid == "Elev." else (along, across)))
    names = {"Theta": ("Theta", "Phi"), "Elev.": ("Azimu", "Eleva"), "Alpha": ("Alpha", "Epsil")}[grid]
    if circular:
        one, two, names = (one - 1j * two) / 2**0.5, (one + 1j * two) / 2**0.5, ("Left ", "Right")
    polar = abs(one), np.angle(one, deg=True), abs(two), np.angle(two, deg=True)
    return CST.format(*names).replace("Theta", grid, 1) + rows(a, b, np.hypot(polar[0], polar[2]), *polar, 0 * a)


UPRIGHT, FOLDED = (np.arange(-90, 91, 5), np.arange(0, 360, 5)), (np.arange(-180, 180, 5), np.arange(-90, 91, 5))


@pytest.mark.parametrize("circular", [False, True])
@pytest.mark.parametrize(
    ("grid", "angles", "beam"),
    [
        *((grid, angles, (0, 0, 1)) for grid in ("Elev.", "Alpha") for angles in (UPRIGHT, FOLDED)),
        ("Theta", FOLDED, (0, 0, 1)),
        ("Theta", (np.arange(0, 360, 5), np.arange(0, 181, 5)), (0, 0, -1)),
        ("Theta", (np.arange(0, 360, 10), np.arange(0, 361, 10)), (0, 1, 0)),
        ("Theta", (np.arange(181), np.arange(-180, 180)), (0, -1, 0)),
    ],
)
def test_one_antenna_on_every_grid_and_axis(grid, angles, beam, circular, tmp_path):
    (path := tmp_path / "a.txt").write_text(cst_export(grid, *angles, beam, circular=circular))
    said = x.pattern_check(path)
    assert f"along {'+' if sum(beam) > 0 else '-'}{'xyz'[np.flatnonzero(beam)[0]]} and linear" in said
    assert "Warning" not in said
    assert [x.aperture_eff(path, 0.25), x.xpol_eff(path, 0.25)] == approx([0.75, 1], abs=0.001)
    assert x.phase_center(path, 0.4) == approx(0.3, abs=0.001)


def test_a_nec_sphere_is_not_spoilt_by_a_finer_cut_beside_it(tmp_path):
    cut = rows(ANGLE[:181], *[0 * ANGLE[:181] + 1] * 10)
    (path := tmp_path / "a.out").write_text(f"{NEC}--- RADIATION PATTERNS ---\n{cut}\nRUN TIME\n")
    assert x.directivity_db(path) == approx(10 * np.log10(3), abs=0.01)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (FILES["ffs"].replace("\nFarfield\n", "\nMultipoles\n"), "multipoles"),
        (FILES["ffs"].replace("0 0 1\n1 0 0", "1 0 0\n0 1 0"), "axes are turned"),
        (FILES["ffe"].replace("#Freq", "#Result Type: RCS\n#Freq"), "no far field"),
        (FILES["cut"].replace(" 1 1 2\n", " 4 1 2\n"), "ratios"),
        (FILES["ffd with keywords"].replace("CIES 1", "CIES 2"), "2 frequencies are announced and 1 follow"),
        (FILES["hfss"] + FILES["hfss"].partition("\n")[2], "twice"),
        (FILES["hfss"].replace("Total", "Phi"), "total gain"),
        (
            FILES["hfss in radians"] + FILES["hfss in radians"].partition("\n")[2].replace("1.296,", "2.3,"),
            "?freq=2300",
        ),
        ("! a horn\n# MHz S RI R 50\n1296 0.1 0.2\n", "Touchstone"),
        ("Level;Turntable;Positioner\n-80;0;0\n", "chamber"),
    ],
    ids=lambda value: value[:20],
)
def test_what_a_file_is(text, said, tmp_path):
    (path := tmp_path / "a.txt").write_text(text)
    assert said in x.pattern_check(path)
