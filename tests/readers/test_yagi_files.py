"""What Yagi modellers export: raised beams, runs over ground, stated losses, and their programs' tables."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import xlfeed as x
from tests.readers.samples import CST, FILES, LEVEL, PHI, POLAR, SIZE, THETA, ZERO, rows

MORE = Path(__file__).parent.parent / "data/faults/more"
T, P = (each.ravel() for each in np.meshgrid(np.arange(0, 181, 5), np.arange(0, 360, 5)))
OUTWARD = np.array(
    [
        np.sin(np.radians(T)) * np.cos(np.radians(P)),
        np.sin(np.radians(T)) * np.sin(np.radians(P)),
        np.cos(np.radians(T)),
    ]
)
CARDIOID_DBI = 10 * np.log10(3)


def table(power, heading="gain (dB)", keep=slice(None)):
    db = np.where(power > 1e-30, 10 * np.log10(np.maximum(power, 1e-30)), -999)
    return [["theta", "phi", heading], *np.c_[T, P, db][keep].tolist()]


def beam(raised=0, turned=0, exponent=24, top=0.0):
    """((1 + cos)/2)^n about its beam, whose directivity is n + 1. `top` moves its back lobe's power upwards."""
    up, round_ = np.radians([raised, turned])
    along = np.array([np.cos(up) * np.cos(round_), np.cos(up) * np.sin(round_), np.sin(up)]) @ OUTWARD
    across = np.array([-np.sin(up) * np.cos(round_), -np.sin(up) * np.sin(round_), np.cos(up)]) @ OUTWARD
    return ((1 + along) / 2) ** exponent + top * ((1 - along) / 2) ** 4 * (1 + across)


# Raised beams


def test_a_yagi_that_is_raised_for_tant():
    path = MORE / "23-pretilted-a.csv"
    assert "raised 30° from +x, and is levelled" in (said := x.pattern_check(path)) and "Warning" not in said
    assert [x.directivity_db(path), x.directivity_db(x.read_pattern(path))] == approx([9.13, 9.13], abs=0.005)
    assert x.pattern_db(path, 0) == approx(0, abs=0.005) and "levelled" not in x.pattern_check(table(beam()))
    assert x.pattern_db(f"{path}?axis=+x", 0) == approx(7.02 - 9.13, abs=0.01)


@pytest.mark.parametrize(
    ("raised", "turned", "said"),
    [
        (30, 0, "raised 30° from +x"),
        (6, 90, "raised 6° from +y"),
        (-20, 180, "lowered 20° from -x"),
        (60, 0, "raised 60°"),
        (0, 40, "turned 40° aside from +x"),
        (33, 112, "raised 33° and turned 22° aside from +y"),
    ],
)
def test_a_beam_off_the_axes_is_levelled_with_its_top_side_up(raised, turned, said):
    level, off = table(beam(top=0.01)), table(beam(raised, turned, top=0.01))
    assert said in x.pattern_check(off) and "Warning" not in x.pattern_check(off)
    assert x.directivity_db(off) == approx(10 * np.log10(1 / (1 / 25 + 0.01 / 5)), abs=0.005)
    assert x.ground_temp(off, [0, 60, 90]) == approx(x.ground_temp(level, [0, 60, 90]), abs=0.1)
    assert x.aperture_eff(off, 0.8) == approx(x.aperture_eff(level, 0.8), abs=0.001)


def test_a_horn_that_is_tilted_from_z_has_no_top_side():
    said = x.pattern_check(tilted := table(beam(78)))
    assert "lies 12° off +z" in said and "No side is known to be up" in said
    assert x.pattern_db(tilted, 30) == approx(240 * np.log10((1 + np.cos(np.radians(30))) / 2), abs=0.01)


def test_a_feed_whose_peak_is_a_ring_is_on_its_axis():
    hollow = (1 + OUTWARD[2]) ** 2 * (1 + 2 * (1 - OUTWARD[2] ** 2))
    assert "beam along +z" in x.pattern_check(table(hollow))


# Runs over ground

OVER_GROUND = beam(exponent=6) * np.sin(2 * np.pi * OUTWARD[2]) ** 2 * (OUTWARD[2] > 0) + 1e-4 * (OUTWARD[2] > 1e-9)
DB = 10 * np.log10(np.maximum(OVER_GROUND, 1e-10))
FIELD, NONE = np.sqrt(OVER_GROUND), 0 * T
CUT = np.arange(0, 360, 5)
RUNS = {
    "mmana": (MORE / "29-over-ground-a.csv").read_text(),
    "a floor of -100": "theta,phi,dBi\n" + rows(T, P, DB, separator=","),
    "a floor of -45": "theta,phi,dBi\n" + rows(T, P, np.maximum(DB, -45), separator=","),
    "the upper half alone": "phi,theta,gain_total\n" + rows(P[T <= 90], T[T <= 90], DB[T <= 90], separator=","),
    "no header": rows(T, P, DB),
    "cst": CST.format("Theta", "Phi") + rows(T, P, FIELD, NONE, NONE, FIELD, NONE, NONE),
    "ffd": "0 180 37\n0 355 72\n"
    + "".join(rows(NONE[i::37], NONE[i::37], FIELD[i::37], NONE[i::37]) for i in range(37)),
    "4nec2": "".join(
        f"\nPhi Pattern  Theta angle = {T[i]} deg\nDeg V dB H dB Tot dB\n" + rows(P[i::37], *[DB[i::37]] * 3)
        for i in range(37)
    ),
    "a vertical": "theta,phi,dBi\n"
    + rows(T, P, np.where(T <= 90, 20 * np.log10(np.sin(np.radians(T)) + 1e-3), -999), separator=","),
    "an elevation cut": rows(CUT, np.where((CUT > 0) & (CUT < 180), -CUT / 9, -99.99)),
}


@pytest.mark.parametrize("name", RUNS)
def test_a_run_over_ground_is_refused_in_every_format(name, tmp_path):
    (path := tmp_path / "a.txt").write_text(RUNS[name])
    with pytest.raises(x.InputError, match=r"over ground.*free space"):
        x.ground_temp(path, 90)


def test_what_only_looks_like_one():
    on_a_plane = table(np.maximum(OUTWARD[2], 0) ** 4)
    assert x.directivity_db(on_a_plane) == approx(10, abs=0.01) and "as over ground" in x.pattern_check(on_a_plane)
    for power in (np.maximum(OUTWARD[0], 0) ** 4, np.maximum(beam(40, exponent=100), 1e-4), beam(45, exponent=200)):
        assert "ground." not in x.pattern_check(table(power)) and "Refused" not in x.pattern_check(table(power))


# Loss


def test_necs_stated_efficiency():
    assert x.radiation_eff(path := MORE / "28-lossy-a.out") == x.radiation_eff(x.read_pattern(path)) == 0.8565
    assert x.radiation_eff("VE4MA") == x.radiation_eff(table(beam())) == 1


def test_each_frequency_has_its_own(tmp_path):
    def run(mhz, percent):
        budget = f"ANTENNA INPUT PARAMETERS\n   EFFICIENCY    =  {percent} PERCENT\n--- RAD"
        return FILES["nec"].replace("1.2960E+03", mhz).replace("--- RAD", budget)

    (path := tmp_path / "a.out").write_text(run("144", "96.30") + run("146", "91,25") + run("148", "-4.00"))
    assert [x.radiation_eff(f"{path}?freq={mhz}") for mhz in (144, 146, 148)] == [0.963, 0.9125, 1]
    assert "Warning: It states a radiation efficiency of -0.04" in x.pattern_check(f"{path}?freq=148")


SPHERE = FILES["hfss"]
STATED = {
    "cst, whose stimulated power has the mismatch": (
        FILES["ffs"].replace("\n1\n1\n1\n1.296", "\n0.36\n0.4\n0.5\n1.296"),
        0.9,
    ),
    "cst, when it does not know": (FILES["ffs"].replace("\n1\n1\n1\n1.296", "\n-1\n-1\n-1\n1.296"), 1),
    "cst, a little over 1": (FILES["ffs"].replace("\n1\n1\n1\n1.296", "\n0.4810\n0.4803\n0.5\n1.296"), 1),
    "feko": (FILES["ffe"].replace('# "Theta"', '#Efficiency: 9.0E-01\n# "Theta"'), 0.9),
    "a row of a cut": (FILES["table"] + "radiation efficiency;0,9\n", 0.9),
    "a row in percent": ("Radiation efficiency (%);90\n" + FILES["table"], 0.9),
    "a row over a sphere": ("radiation_eff,90%\n" + SPHERE, 0.9),
}


@pytest.mark.parametrize("name", STATED)
def test_other_files_that_state_it(name, tmp_path):
    (path := tmp_path / "a.txt").write_text(STATED[name][0])
    assert x.radiation_eff(path) == approx(STATED[name][1]) and "Warning" not in x.pattern_check(path)


def test_an_efficiency_that_is_no_share_is_refused():
    assert "Give a share up to 1" in x.pattern_check([["radiation efficiency", 90], [0, 0], [90, -9], [180, -20]])


LOSSY = LEVEL + CARDIOID_DBI - 1
CST_DB = (
    20 * np.log10(POLAR[0] + 1e-9) + CARDIOID_DBI - 1,
    POLAR[1],
    20 * np.log10(POLAR[2] + 1e-9) + CARDIOID_DBI - 1,
    POLAR[3],
)
FEKO = FILES["ffe"].partition('# "Theta"')[0] + '#Result Type: {}\n# "Theta""Phi" "Re(Etheta)" "Gain(Total)"\n'


def lossy(heading):
    return f"theta,phi,{heading}\n" + rows(THETA, PHI, LOSSY, separator=",")


def cst(quantity):
    return CST.format("Theta", "Phi").replace("(V )", quantity).replace("[V ]", "[dBi]") + rows(
        THETA, PHI, LOSSY, *CST_DB, ZERO
    )


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (lossy("TOTAL(dBi)"), "type 0.794 as radiation_eff"),
        (lossy("dB(GainTotal)"), "type 0.794 as radiation_eff"),
        (lossy("dB(RealizedGainTotal)"), "mismatch, which is no noise"),
        (lossy("dB(DirTotal)"), ""),
        (lossy("level (dB)"), ""),
        (cst("(Gain)"), "type 0.794 as radiation_eff"),
        (cst("(Grlz)"), "mismatch, which is no noise"),
        (cst("(Dir.)"), ""),
        (FEKO.format("Gain") + rows(THETA, PHI, SIZE, ZERO, ZERO, ZERO, ZERO, ZERO, LOSSY), "type 0.794"),
        ("Reference = 3.7712 dBi\n" + FILES["eznec"], "type 0.794 as radiation_eff"),
        ("152,1,D\n" + rows(THETA, PHI, ZERO, ZERO, LOSSY, separator=","), "type 0.794 as radiation_eff"),
    ],
    ids=range(11),
)
def test_a_loss_that_is_only_implied_is_said_and_not_counted(text, said, tmp_path):
    (path := tmp_path / "a.txt").write_text(text)
    report = x.pattern_check(path)
    assert x.radiation_eff(path) == 1 and said in report and ("implies a loss of 1.00 dB" in report) == bool(said)


# Their programs' tables


def test_4nec2s_own_table():
    assert x.directivity_db(MORE / "22-4nec2-fftab-a.txt") == approx(12.07, abs=0.005)


def slices(title, first_heading, fixed, moving, theta_and_phi):
    """A cardioid along +x."""

    def level(each):
        theta, phi = np.radians(np.broadcast_arrays(*theta_and_phi(each, moving)))
        return 20 * np.log10((1 + np.sin(theta) * np.cos(phi)) / 2 + 1e-5)

    return "".join(
        f"\n{title} = {each} deg.\n {first_heading}  V dB  H dB  Tot dB\n" + rows(moving, *[level(each)] * 3)
        for each in fixed
    )


ROUND = np.arange(0, 361, 10)


@pytest.mark.parametrize(
    "text",
    [
        slices("Azimuth Pattern   Elevation angle", "Bear", range(-90, 91, 10), ROUND, lambda el, b: (90 - el, 90 - b)),
        slices(
            "Azimuth Pattern   Elevation angle", "Bearing", range(-90, 91, 10), ROUND, lambda el, b: (90 - el, 90 - b)
        ),
        slices("Elevation Pattern   Bearing", "Deg", range(0, 180, 10), ROUND, lambda b, el: (90 - el, 90 - b)),
        slices("Theta Pattern   Phi angle", "Deg", range(0, 181, 10), ROUND - 180, lambda phi, theta: (theta, phi)),
        slices("Phi Pattern   Theta angle", "Deg", range(-180, 1, 10), ROUND, lambda theta, phi: (theta, phi)),
        "elevation,bearing,gain (dB)\n"
        + rows(90 - T, 90 - P, 20 * np.log10((1 + OUTWARD[0]) / 2 + 1e-5), separator=","),
    ],
    ids=range(6),
)
def test_tables_by_bearing_and_by_theta(text, tmp_path):
    (path := tmp_path / "a.txt").write_text(text)
    assert x.directivity_db(path) == approx(CARDIOID_DBI, abs=0.01) and "along +x" in x.pattern_check(path)


@pytest.mark.parametrize(
    "header",
    [
        ["theta_deg", "phi0_dBi", "phi90_dBi"],
        ["angle", "Phi 0", "Phi 90"],
        ["Angle (deg)", "Gain phi=0° (dB)", "Gain phi=90° (dB)"],
        ["theta", "gain_dBi_phi_0", "gain_dBi_phi_90"],
        ["theta", "phi90_dB", "phi180_dB"],
    ],
)
def test_two_cuts_headed_by_their_phi(header):
    angle = np.arange(-180, 181, 5)
    planes = np.c_[angle, 20 * np.log10((1 + np.cos(np.radians(angle[:, None]))) / 2 + 1e-6) * [1, 2]].tolist()
    assert x.directivity_db([header, *planes]) == approx(10 * np.log10(2 / (1 / 3 + 1 / 5)), abs=0.005)
    assert x.aperture_eff([header, *planes], 0.4) == approx(x.aperture_eff([["angle", "E", "H"], *planes], 0.4))
