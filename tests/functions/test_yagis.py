"""YAGI_MODEL and its companions, against a published row and against nec2c."""

import math
import shutil

import numpy as np
import pytest
from pytest import approx

import xlfeed as x
from tests.functions.yagi_reference import EF0213, SURROUNDINGS, nec2c, seeded
from xlfeed import progress

needs_nec = pytest.mark.skipif(not shutil.which("nec2c"), reason="nec2c is not installed")
FOUR = 2, 2, 4.3, 4.1
TREES = [[0, 2], [90, 25], [150, 5], [270, 12]]


def row_of(pattern, sky_k=200, ground_k=1000):
    return [x.ve7bqh_gt(pattern, sky_k, ground_k, term) for term in ("gain", "temperature", "gt")]


def test_the_ef0213_has_its_published_row():
    gain, temperature, gt = row_of(name := x.yagi_model(144.3, EF0213))
    assert [gain, x.yagi_result(name), gt] == approx([16.17, 16.17, -7.32], abs=0.05)
    assert temperature == approx(223.6, abs=2)


def test_four_of_them_have_the_row_that_nec2c_gave():
    gain, temperature, gt = row_of(name := x.yagi_model(144.3, EF0213, 2, *FOUR))
    assert [gain, gt] == approx([22.18, -1.28], abs=0.05) and temperature == approx(222.0, abs=2)
    assert x.radiation_eff(name) == approx(0.963, abs=0.004)


def test_with_no_loss_it_has_nec2cs_directivity():
    name = x.yagi_model(144.3, EF0213, conductivity_s_m=1e20)
    assert [x.yagi_result(name), x.radiation_eff(name)] == [approx(16.32, abs=0.05), approx(1, abs=1e-6)]


#: The band, the elements, their diameter in millimetres, and the stack with its distances in wavelengths.
SEEDED = [
    (50, 5, 12, ()),
    (50, 7, 16, (2, 1, 1.3, 0)),
    (50, 3, 10, (2, 2, 0.7, 0.5)),
    (144, 14, 4, ()),
    (144, 8, 8, (2, 2, 1.5, 1.4)),
    (144, 4, 6, (1, 3, 0, 0.7)),
    (432, 22, 4, ()),
    (432, 10, 8, (2, 2, 1.6, 1.5)),
    (432, 3, 5, (4, 4, 0.9, 0.8)),
    (1296, 30, 2, ()),
    (1296, 20, 4, ()),
    (1296, 11, 3, (2, 2, 1.8, 1.7)),
    (1296, 7, 2, (3, 2, 1.2, 1.1)),
]


@needs_nec
@pytest.mark.parametrize("seed", range(len(SEEDED)))
def test_seeded_yagis_and_stacks_against_nec2c(seed, tmp_path):
    band, count, diameter_mm, stack = SEEDED[seed]
    elements, stack = seeded(seed, band, count, diameter_mm), (*stack[:2], *(each * 299.8 / band for each in stack[2:]))
    name, nec = x.yagi_model(band, elements, 2, *stack), nec2c(tmp_path, band, elements, *stack)
    assert "Warning" not in x.pattern_check(name)
    assert x.yagi_result(name) == approx(nec.gain_dbi, abs=0.1)
    assert x.ve7bqh_gt(name, *SURROUNDINGS[band]) == approx(nec.gt(*SURROUNDINGS[band]), abs=0.25)
    assert complex(x.yagi_result(name, "resistance"), x.yagi_result(name, "reactance")) == approx(nec.ohms, abs=4)
    assert x.radiation_eff(name) == approx(nec.efficiency, abs=0.002)


@needs_nec
def test_on_thick_elements_nec2c_moves_with_its_segments_unless_it_has_its_kernel_for_them(tmp_path):
    elements = seeded(0, 1296, 16, 6)

    def gains(thick_kernel):
        runs = (
            nec2c(tmp_path, 1296, elements, segments=n, thick_kernel=thick_kernel, step_deg=90) for n in (11, 21, 41)
        )
        return [run.gain_dbi for run in runs]

    assert np.ptp(gains(False)) > 0.1
    assert gains(True)[:2] == approx([x.yagi_result(x.yagi_model(1296, elements))] * 2, abs=0.1)


@needs_nec
def test_a_stack_is_the_same_antenna_as_its_nec_file(tmp_path):
    elements, stack = seeded(3, 144, 8, 5), (2, 2, 3.3, 2.2)
    name, nec = x.yagi_model(144, elements, 2, *stack), nec2c(tmp_path, 144, elements, *stack, step_deg=1)
    assert row_of(nec.path) == approx([nec.gain_dbi, nec.temperature(200, 1000), nec.gt(200, 1000)], abs=0.1)

    planes = {"E": nec.dbi[:181, 90] - nec.gain_dbi, "H": np.r_[nec.dbi[0, 90::-1], nec.dbi[180, 1:91]] - nec.gain_dbi}
    for plane, levels in planes.items():
        for pattern in (name, nec.path):
            assert 10 ** (x.plane_db(pattern, plane, np.arange(181)) / 20) == approx(10 ** (levels / 20), abs=0.01)
        half_width = np.interp(3.0103, -levels[:15], np.arange(15))
        assert x.yagi_result(name, f"{plane}_beam_deg") == approx(2 * half_width, abs=0.1)
    assert x.yagi_result(name, "front_to_back_db") == approx(-planes["E"][180], abs=0.5)

    tilts, site = [[30], [60], [75]], {"horizon_deg": TREES, "azimuth_deg": [[0, 100, 200]]}
    assert x.ground_temp(name, tilts, **site) == approx(x.ground_temp(nec.path, tilts, **site), abs=0.3)


def test_a_station_gives_ve7bqhs_figure_when_it_has_no_receiver():
    name = x.yagi_model(144.3, EF0213, 2, *FOUR)
    site = {"antenna": "direct", "freq_mhz": 144.3, "elevation_deg": 30, "surroundings": "before 2018"}
    station = x.Station(name, t_receiver_k=0, **site)
    assert [station.gain_dbi, station.t_antenna_k, station.system_gt_db] == approx(row_of(name))
    assert "is for 144.3 MHz" in " ".join(station.replace(freq_mhz=136, surroundings=None).warnings)
    with pytest.raises(x.InputError, match=r"do not suit 432 MHz.*about 144"):
        station.replace(freq_mhz=432)


def test_ve7bqhs_figure_in_closed_form():
    even = [["radiation efficiency", 0.8], [0, 0], [90, 0], [180, 0]]
    kelvin, dbi = 0.8 * 600 + 0.2 * 290, 10 * math.log10(0.8)
    assert row_of(even) == approx([dbi, kelvin, dbi - 10 * math.log10(kelvin)])


def test_dl6wus_distances_are_used_when_none_is_given():
    one = x.yagi_model(144.3, EF0213)
    rule = [
        299.792458 / 144.3 / (2 * math.sin(math.radians(x.yagi_result(one, f"{each}_beam_deg") / 2))) for each in "eh"
    ]
    assert [x.yagi_result(one, f"dl6wu_{way}_m") for way in ("wide", "high")] == approx(rule)
    assert x.yagi_model(144.3, EF0213, 2, 2, 2) == x.yagi_model(144.3, EF0213, 2, 2, 2, *rule)
    assert x.yagi_model(144.3, EF0213, 0, 0, 0, 5, 5, 0) == one  # LibreOffice gives a blank cell as 0


def test_the_swr_is_that_of_the_impedance():
    name = x.yagi_model(144.3, EF0213)
    ohms = complex(x.yagi_result(name, "resistance"), x.yagi_result(name, "reactance"))
    reflected = abs((ohms - 28) / (ohms + 28))
    assert x.yagi_result(name, "swr", 28) == approx((1 + reflected) / (1 - reflected))
    assert np.array(x.yagi_elements(name)) == approx(np.array(EF0213), abs=2e-5)


def test_sixty_elements_in_sixteen_bays():
    """Six wavelengths apart, sixteen have 12 dB more than one."""
    elements = seeded(0, 432, 60, 4)
    one, stack = (x.yagi_model(432, elements, 2, bays, bays, 4.2, 4.2) for bays in (1, 4))
    assert x.ve7bqh_gt(stack, 20, 350, "gain") == approx(x.yagi_result(one) + 12.04, abs=0.4)


def changed(row, column, value):
    elements = np.array(EF0213)
    elements[row - 1, column] = value
    return elements


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ((changed(3, 0, 0.409),), r"Row 2 of the table \(element 2\) and row 3 .* touch: their centres are 6 mm"),
        ((changed(9, 0, 3.643),), r"Row 8 .* and row 9 .* touch"),
        ((EF0213, 2, 2, 1, 1.0), r"bays overlap: wide_m is 1 m, and row 1 of the table \(element 1\) is 1014 mm long"),
        ((EF0213, 2, 1, 2, 0, 0.009), r"bays overlap: high_m is 0.009 m, and row 2 .* is 10.* mm thick"),
        ((EF0213, 2, 2, 2, 0, 0.3), "too close to solve.*at least 0.416 m"),
        ((EF0213, 2, 2, 2, 430, 0), "Check that wide_m and high_m are in metres"),
        ((EF0213, 2, 8, 8), "32 or fewer"),
        ((EF0213, 2, 9), "wide is 9"),
        ((EF0213, 14), "ends at element 13"),
        ((changed(5, 1, 9.34),), r"Row 5 .* is 9340 mm long"),
        ((changed(5, 1, -0.934),), r"Row 5 .* is -934 mm long"),
        ((changed(5, 2, 0.4),), r"Row 5 .* is 400 mm thick"),
        ((changed(5, 2, 0),), r"Row 5 .* is 0 mm thick"),
        ((changed(2, 1, 0.0976),), "Check that length, and which element is driven"),
        ((changed(13, 0, 815),), r"Row 13 .* makes the boom 815 m long"),
        ((seeded(0, 144.3, 61, 4),), "61 elements, and the most is 60"),
        ((seeded(0, 144.3, 60, 4), 2, 5, 5), "stack is too large to solve"),
        ((np.array(EF0213) * 1000,), r'do not suit 144.31 MHz.*head their column "length \(mm\)"'),
        ((np.array(EF0213) * [1, 0.5, 1],), "half length"),
        ((np.array(EF0213) / 3,), "would suit about 433"),
        ((5,), "not a table"),
    ],
)
def test_what_cannot_be_is_refused_before_anything_is_solved(arguments, said):
    solved = []
    with progress.listening(lambda what, _: solved.append(what)), pytest.raises(x.InputError, match=said):
        x.yagi_model(144.31, *arguments)  # no cache holds this frequency
    assert solved == []


@pytest.mark.parametrize(
    ("freq_mhz", "elements", "said"),
    [
        (160, EF0213, "do not seem to suit 160 MHz"),
        (125, EF0213, "may not suit 125 MHz"),
        (
            144.3,
            [["position", "length", "diameter"], *(np.array(EF0213) * [-1, 1, 1]).tolist()],
            "rise from the reflector",
        ),
        (144.3, changed(7, 1, 0.313), "Element 7 is 0.151 wavelengths long"),
        (144.3, changed(13, 0, 18.15), "Element 13 is 5.22 wavelengths from the one behind"),
        (144.3, changed(3, 0, 0.418), "under 3 diameters apart"),
        (144.3, np.array(EF0213) * [1, 1, 0.05], "Check the diameter's unit"),
        (144.3, np.array(EF0213) * [0.1, 1, 0.5], "unusually close"),
        (1296, seeded(0, 1296, 5, 8), "over 0.03 wavelengths thick"),
    ],
)
def test_what_is_more_likely_a_slip_draws_a_warning(freq_mhz, elements, said):
    assert said in x.pattern_check(x.yagi_model(freq_mhz, elements)).partition("Warning:")[2]


def test_a_name_of_this_release_stays_a_pattern():
    name = "Yagi mhz=144.3 wide=2 across=1 position=0, 0.2 length=0.5,0.47 diameter=0.002,0.002"
    assert "2 elements for 144.3 MHz, 0.4155 m long, stacked 2 wide at 2.078 m" in x.pattern_check(name)
    for spoilt in (name[:-6], name.replace("wide=2", "wide=2.5"), name.replace("mhz", "ghz"), f"{name} up=x"):
        assert "Copy the whole name again" in x.pattern_check(spoilt)
    with pytest.raises(x.InputError, match="not a Yagi's name"):
        x.yagi_result("VE4MA")
