"""Wherever a file gives two polarisations apart, the unwanted one is cross-polar."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import xlfeed as x
from tests.readers.samples import CST, rows

MORE = Path(__file__).parent.parent / "data/faults/more"
THETA, PHI = (each.ravel() for each in np.meshgrid(np.arange(0, 181, 5), np.arange(0, 360, 15)))
#: A cardioid has an aperture efficiency of 3/4 at f/D 0.25. A fifth of this one's power is in the other polarisation.
EFFICIENCY = 0.75 * 0.8


def cardioid(cosine):
    return (1 + cosine) / 2 + 1e-6


FIELD = cardioid(np.cos(np.radians(THETA)))
TOTAL, WANTED, OTHER = (20 * np.log10(FIELD) + 10 * np.log10(3 * share) for share in (1, 0.8, 0.2))


def sphere(**columns):
    return [["theta", "phi", *columns], *np.column_stack([THETA, PHI, *columns.values()]).tolist()]


def test_two_hands_from_hfss():
    assert x.aperture_eff(path := MORE / "20-two-hands-a.csv", 0.4) == approx(0.505, abs=0.001)
    assert "right-hand" in x.pattern_check(path)


@pytest.mark.parametrize(
    ("columns", "said"),
    [
        ({"dB(GainRHCP)": OTHER, "dB(GainLHCP)": WANTED}, "left-hand"),
        ({"Right (dB)": WANTED, "Left (dB)": OTHER}, "right-hand"),
        ({"RH dBi": WANTED, "LH dBi": OTHER}, "right-hand"),
        ({"dB(GainTotal)": TOTAL, "dB(GainRHCP)": WANTED}, "right-hand"),
        ({"dB(GainTotal)": TOTAL, "dB(GainRHCP)": OTHER}, "left-hand"),
        (
            {
                "gain_total": TOTAL,
                "gain_horiz": TOTAL - 3,
                "gain_vert": TOTAL - 3,
                "gain_rhcp": WANTED,
                "gain_lhcp": OTHER,
            },
            "right-hand",
        ),
        ({"dB(GainL3X)": OTHER, "dB(GainL3Y)": WANTED}, "Ludwig's y"),
        ({"Ludwig 3 Horizontal (dB)": WANTED, "Ludwig 3 Vertical (dB)": OTHER}, "Ludwig's x"),
        ({"co (dB)": WANTED, "cross (dB)": OTHER}, "calls co-polar"),
        ({"co_dBi": WANTED, "cx_dBi": OTHER}, "calls co-polar"),
        ({"gain (dBi)": WANTED, "cross-pol (dBi)": OTHER}, "calls co-polar"),
        ({"dB(GainCoPolar)": OTHER, "dB(GainCrossPolar)": WANTED}, "which is the stronger"),
        ({"mag(rERHCP) [V]": 10 ** (WANTED / 20), "mag(rELHCP) [V]": 10 ** (OTHER / 20)}, "right-hand"),
    ],
    ids=lambda value: " ".join(value)[:40] if isinstance(value, dict) else "",
)
def test_a_table_over_the_sphere(columns, said):
    table = sphere(**columns)
    assert [x.aperture_eff(table, 0.25), x.xpol_eff(table, 0.25)] == approx([EFFICIENCY, 0.8], abs=0.001)
    assert x.directivity_db(table) == approx(10 * np.log10(3), abs=0.01) and said in x.pattern_check(table)
    assert x.aperture_eff(x.read_pattern(table), 0.25) == approx(EFFICIENCY, abs=0.001)


def test_hands_about_another_axis_and_ludwigs_components_only_about_z():
    total = 20 * np.log10(cardioid(np.sin(np.radians(THETA)) * np.cos(np.radians(PHI))))
    parts = total + 10 * np.log10(0.8), total + 10 * np.log10(0.2)
    hands, ludwig = (sphere(**dict(zip(names, parts, strict=True))) for names in (("rhcp", "lhcp"), ("l3x", "l3y")))
    assert [x.aperture_eff(hands, 0.25), x.aperture_eff(ludwig, 0.25)] == approx([EFFICIENCY, 0.75], abs=0.001)


def test_the_heading_that_comes_twice_is_named():
    table = [[*row, row[-1]] for row in sphere(lhcp=OTHER, rhcp=WANTED)]
    assert 'Two of its columns are headed "rhcp"' in x.pattern_check(table)


def test_a_linear_antenna_in_two_hands_loses_nothing():
    table = sphere(rhcp=TOTAL - 3.0103, lhcp=TOTAL - 3.0103)
    assert x.aperture_eff(table, 0.25) == approx(0.75, abs=0.001) and "Warning: Its two" in x.pattern_check(table)


ANGLES, ONE = THETA[:37], slice(37)
SIZES = np.sqrt(0.8) * FIELD, np.sqrt(0.2) * FIELD
ZERO = 0 * FIELD
ELEVATION, AZIMUTH = 90 - THETA, PHI - 180
ON_CSTS_GRID = cardioid(np.cos(np.radians(ELEVATION)) * np.cos(np.radians(AZIMUTH)))
FILES = {
    "a cut in hands": "angle,LHCP (dB),RHCP (dB)\n" + rows(ANGLES, OTHER[ONE], WANTED[ONE], separator=","),
    "a cut in left and right": "theta,Left,Right\n" + rows(ANGLES, WANTED[ONE], OTHER[ONE], separator=","),
    "a column for each plane and hand": "Theta [deg],"
    + ",".join(f"dB(Gain{hand}) [] - Phi='{phi}deg'" for hand in ("LHCP", "RHCP") for phi in (0, 90))
    + "\n"
    + rows(ANGLES, OTHER[ONE], OTHER[ONE], WANTED[ONE], WANTED[ONE], separator=","),
    **{
        f"ticra's {len(planes)} cuts in {name}": "".join(
            f"\n0 5 37 {phi} {code} 1 2\n" + rows(SIZES[0][ONE], ZERO[ONE], *other) for phi in planes
        )
        for planes in ([0], [0, 90])
        for name, code, other in (("ludwig 3", 3, (ZERO[ONE], SIZES[1][ONE])),)
    },
    "cst's elevation grid": CST.format("Cross", "Copol").replace("Theta [deg.] Phi", "Elev. [deg.] Azim.")
    + rows(ELEVATION, AZIMUTH, ON_CSTS_GRID, 0.2**0.5 * ON_CSTS_GRID, ZERO, 0.8**0.5 * ON_CSTS_GRID, ZERO, ZERO),
    "eznec": "".join(
        f"\nAzimuth Pattern  Elevation angle = {90 - THETA[i]} deg.\nDeg RH dB LH dB Tot dB\n"
        + rows(PHI[i::37], WANTED[i::37], OTHER[i::37], TOTAL[i::37])
        for i in range(37)
    ),
}


@pytest.mark.parametrize("name", FILES)
def test_cuts_and_other_formats(name, tmp_path):
    (path := tmp_path / "a.txt").write_text(FILES[name])
    # In TICRA's cuts the two are in quadrature. That ellipse has 0.9 of its power in one hand, which is then wanted.
    expected = 0.75 * 0.9 if name.startswith("ticra") else EFFICIENCY
    assert x.aperture_eff(path, 0.25) == approx(expected, abs=0.001)
    assert x.directivity_db(path) == approx(10 * np.log10(3), abs=0.01)


def test_one_cut_round_the_horizon(tmp_path):
    angle = np.arange(0, 360, 5)
    field, zero = cardioid(np.cos(np.radians(angle))), 0 * angle
    (path := tmp_path / "a.cut").write_text(
        "\n0 5 72 90 1 2 2\n" + rows(0.8**0.5 * field, zero, zero, 0.2**0.5 * field)
    )
    assert x.aperture_eff(path, 0.25) == approx(0.75 * 0.9, abs=0.001)
