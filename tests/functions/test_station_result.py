"""STATION_RESULT: how it takes a table of inputs, and what it refuses."""

import math

import numpy as np
import pytest
from pytest import approx

import xlfeed as x
from xlfeed.functions import FUNCTIONS
from xlfeed.readers.cells import CellError

ROWS = [["freq_mhz", 1420], ["diameter_m", 1.2], ["f_over_d", 0.39], ["t_receiver_k", 40], ["solver", "rays"]]
ROWS += [["tilt_deg", 45], ["sky_k", 5.7]]
#: DISH_GT's example, which is Wade's sum for East's feed.
GT_DB = 5.84


@pytest.mark.parametrize(
    "table",
    [
        ROWS,
        dict(ROWS),
        iter(ROWS),
        np.array(ROWS, object),
        [["Name", "Value"], ["", None], *([f" {name.upper()} ", str(value)] for name, value in ROWS), ["rms_m", ""]],
    ],
)
def test_rows_a_dict_or_cells_as_people_type_them(table):
    assert x.station_result("System_GT_dB ", table, "cantenna") == approx(GT_DB, abs=0.005)


def test_the_feed_and_the_skyline_may_be_rows_and_a_changed_file_is_read_again(tmp_path):
    rows = [*ROWS, ["pattern", "feed.csv"], ["skyline", 30], ["antenna", "direct"]]
    (tmp_path / "feed.csv").write_text("0,0\n180,0\n")
    call = FUNCTIONS["STATION_RESULT"].from_cells
    assert call(["spill_k", rows], tmp_path) == approx(290 * 0.75)  # three quarters of the sphere lie below 30°
    (tmp_path / "feed.csv").write_text("0,0\n90,-30\n180,-30\n")
    assert call(["gain_dbi", rows], tmp_path) > 6


def test_one_or_two_inputs_are_changed_for_one_cell():
    changed = x.station_result("system_gt_db", ROWS, "cantenna", None, "tilt_deg", 10, "t_receiver_k", 90)
    assert changed == approx(x.dish_gt("cantenna", 0.39, 1.2, 1420, 90, 10))
    assert x.station_result("sky_used_k", ROWS, name="sky_k", value=None) == approx(x.sky_temp(1420, 45))
    assert x.station_result("system_gt_db", ROWS, "cantenna") == approx(GT_DB, abs=0.005)


def test_ranges_of_values_give_their_shape():
    tilts, receivers = [[0], [30], [60]], [[20, 40]]
    found = x.station_result("system_gt_db", ROWS, "cantenna", None, "tilt_deg", tilts, "t_receiver_k", receivers)
    assert found == approx(x.dish_gt("cantenna", 0.39, 1.2, 1420, receivers, tilts))
    fluxes = FUNCTIONS["STATION_RESULT"].from_cells(["sun_used_sfu", ROWS, "", "", "freq_mhz", [[28.0, 2800.0]]])
    assert fluxes == [["not available at this frequency", approx(x.sun_flux_sfu(2800))]]


def test_a_cell_gets_numbers_and_text_only():
    found = [x.station_result(name, ROWS, "cantenna") for name in ("in_wave", "sun_gt_db", "solved_as")]
    assert found == [0, "", "By rays, as you chose."] and type(found[0]) is float


@pytest.mark.parametrize("bad", ["tall", -1e9, CellError("#DIV/0!"), True])
@pytest.mark.parametrize(
    ("name", "kept"),
    [
        ("t_receiver_k", ["gain_dbi", "t_antenna_k"]),
        ("tilt_deg", ["gain_dbi", "receiver_k"]),
        ("rms_m", ["t_antenna_k", "taper"]),
        ("diameter_m", ["aperture", "mesh_k", "sky_used_k"]),
        ("freq_mhz", ["aperture", "rim_deg"]),
    ],
)
def test_a_bad_input_spoils_only_what_depends_on_it(name, kept, bad):
    spoilt = [*(row for row in ROWS if row[0] != name), [name, bad]]
    with pytest.raises(x.InputError, match=f"^{name} is"):
        x.station_result("system_gt_db", spoilt, "cantenna")
    for result in kept:
        assert x.station_result(result, spoilt, "cantenna") == x.station_result(result, ROWS, "cantenna")


def test_the_site_and_the_receiver_need_no_pattern():
    assert x.station_result("receiver_k", {"noise_figure_db": 10 * math.log10(2)}, "lost.csv") == approx(290)


def test_a_part_of_a_station_gives_no_result_that_needs_the_rest():
    part = [*ROWS[:3], ["antenna", "dish"], ["method", None], ["xpol_db", None], ["other_inputs", "withheld"]]
    assert x.station_result("spillover", part, "cantenna") == approx(0.876, abs=0.001)
    with pytest.raises(x.InputError, match=r"withheld.*station_inputs"):
        x.station_result("ray_t_antenna_k", part, "cantenna")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["gt", ROWS], 'no result "gt"'),
        (["gain_db", ROWS], "The nearest is gain_dbi"),
        ([3, ROWS], "result is 3"),
        (["gain_dbi", ROWS], "feed is not given"),
        (["receiver_k", [*ROWS, ["line_los_db", 1]]], "The nearest is line_loss_db"),
        (["receiver_k", [*ROWS, ["Freq_MHz", 1296]]], "Row 8 of the table gives freq_mhz a second time"),
        (["receiver_k", [*ROWS, [None, 3]]], "Row 8 of the table has the value 3, but no name"),
        (["receiver_k", [*ROWS, [CellError("#REF!"), 3]]], "is the error #REF!"),
        (["receiver_k", [["t_receiver_k", 3, "°C"]]], "two columns"),
        (["receiver_k", "t_receiver_k"], "two columns"),
        (["receiver_k", CellError("#REF!")], "inputs is the error"),
        (["receiver_k", ROWS, "", "", "tilt", 3], "The nearest is tilt_deg"),
        (["receiver_k", ROWS, "", "", None, 3], "name is blank"),
        (["receiver_k", ROWS, "", "", "sky_k", 3, "SKY_K", 4], "both sky_k"),
        (["receiver_k", ROWS, "", "", "sky_k", [1, 2], "ground_k", [1, 2, 3]], "differ in shape"),
        (["receiver_k", ROWS, "", "", "sky_k", np.arange(2000.0)], "from 1 to 1,000"),
        (["wave_gain_dbi", ROWS, "cos^4", "", "diameter_m", np.linspace(15, 20, 50)], "would take too long"),
    ],
)
def test_refusals(arguments, cause):
    with pytest.raises(x.InputError, match=cause):
        x.station_result(*arguments)
