"""FeedDesign's kinds of feed, its probe and its page for the workshop."""

import io
import math

import openpyxl
import pytest
from pytest import approx

import xlfeed as x
from tests.books.retyping import SHIPPED, shipped
from xlfeed import cli, progress
from xlfeed.hosts.headless import calculate

DISH = {"freq_mhz": 1296, "diameter_m": 3, "f_over_d": 0.38, "t_receiver_k": 30, "elevation_deg": 45}
CAN = {"start_from": "can", "freq_mhz": 1420, "guide_mm": 150, "length_mm": 280}
TYPED = CAN | {"probe": "typed", "probe_mm": 46, "from_back_mm": 90, "probe_wire_mm": 3}
HORN_MM = {"guide_h_mm": 165, "guide_e_mm": 105, "guide_length_mm": 240, "mouth_h_mm": 750, "mouth_e_mm": 600}
HORN = {"start_from": "pyramid", "freq_mhz": 1420, "antenna": "direct", **HORN_MM, "flare_mm": 700}


def typed(values):
    """The calculated workbook, and what was solved on triangles for it."""
    solved = []
    with progress.listening(lambda what, seconds: solved.append(what)):
        return calculate(shipped("FeedDesign", whole=True).typed(values)), solved


def sheet_of(done, name):
    return openpyxl.load_workbook(io.BytesIO(done.data), data_only=True)[name]


def rows(table):
    return {label: rest for label, *rest in table if label}


@pytest.mark.parametrize(
    ("start", "count", "last", "column"),
    [
        ("can", 3, "Wall thickness", "G"),
        ("Chaparral", 7, "Choke: setback from the mouth", "G"),
        ("horn", 6, "Horn: phasing section's length", "G"),
        ("pyramid", 6, "Flare's length (0: open guide)", "H"),
        ("septum", 6, "Flare's length (0: open guide)", "H"),
        ("Helix", 6, "Coil starts above the plate by", "I"),
    ],
)
def test_each_kind_shows_only_its_own_dimensions(start, count, last, column):
    done, _ = typed({"start_from": start})
    main = sheet_of(done, "Main")
    labels = [main.cell(row, 5).value for row in range(5, 15) if main.cell(row, 5).value]
    assert (len(labels), labels[-1]) == (count, last) and not done.errors
    assert [each for each in "GHI" if main[f"{each}4"].value] == [column]
    assert done.names["aperture"] == approx(x.aperture_eff(done.names["feed"], 0.38))


def test_a_size_that_was_typed_for_another_kind_is_pointed_out_and_not_used():
    names = shipped("FeedDesign").results({"start_from": "helix", "guide_mm": 150})
    sizes = "diameter=73.63mm pitch=53.2mm turns=3 wire=2.31mm ground=185.06mm stub=6.94mm"
    assert names["feed"] == f"helix mhz=1296 {sizes}"
    assert "guide_mm is not used, since the feed is not round" in names["notice"]


def test_a_square_guide_of_another_size_is_still_open():
    names = shipped("FeedDesign").results({"start_from": "septum", "guide_h_mm": 150, "guide_e_mm": 150})
    sizes = "guide_h=150mm guide_e=150mm length=346.98mm mouth_h=150mm mouth_e=150mm flare=0mm"
    assert names["feed"] == f"pyramid mhz=1296 {sizes}"


def test_a_horn_with_no_dish():
    done, _ = typed(HORN)
    names = done.names
    station = x.Station(names["feed"], antenna="direct", freq_mhz=1420, t_receiver_k=30, elevation_deg=45)
    assert names["gain_dbi"] == approx(18.57, abs=0.05) and not done.errors and not names["notice"]
    for name in ("ground_noise_k", "system_gt_db", "gt_low_db"):
        assert names[name] == approx(getattr(station, name))
    assert names["aperture"] == names["best_mouth_to_dish_mm"] == ""
    page = rows(sheet_of(done, "Workshop").iter_rows(max_col=2, values_only=True))
    assert page["The two panels that are H wide"] == approx([math.hypot(700, (600 - 105) / 2)], abs=0.05)
    assert page["The two panels that are E wide"] == approx([math.hypot(700, (750 - 165) / 2)], abs=0.05)


def test_a_large_horn_that_was_left_on_the_dish_is_pointed_out():
    assert "too narrow for a dish" in shipped("FeedDesign").results(HORN | {"antenna": "dish"})["notice"]


def test_nothing_slow_is_done_until_it_is_asked_for():
    done, solved = typed({"guide_mm": 163.21, "probe_mm": 50, "from_back_mm": 100})
    assert solved == [] and "probe_mm is not used, since the probe is off" in done.names["notice"]
    done, solved = typed({"start_from": "helix", "turns": 4.321})
    assert len(solved) == 6  # the helix, and a rough one at each of five sizes
    assert done.names["best_for_gt"] == done.names["sweep_verdict"] == "" and not done.errors


def test_slow_work_is_kept_through_an_edit_of_the_dish():
    typed(TYPED)
    assert typed(TYPED | {"diameter_m": 2.2, "t_receiver_k": 50})[1] == []


def test_a_helix_is_swept_when_asked():
    done, _ = typed({"start_from": "helix", "antenna": "direct", "sweep_slow": "yes"})
    for turns, _, gain_dbi, *_ in done.names["sweep_table"][::4]:
        assert gain_dbi == approx(x.directivity_db(x.helix_feed(299.792458, 0.3183, 0.23, turns, 0.01, 0.8)))


def test_a_typed_probe():
    done, _ = typed(TYPED)
    names = done.names
    case = names["feed"], 1420, 0.046, 0.09, 0.003
    assert names["return_loss_db"] == approx(x.probe_match(*case)) and not done.errors
    mhz, _, _, resistance, reactance = names["band_table"][10]
    assert mhz == 1420 and complex(resistance, reactance) == approx(30.8 - 17.5j, abs=5)  # by openEMS
    assert [row[0] for row in names["trim_table"]] == [48, 47, 46, 45, 44]
    assert names["trim_table"][3][1] == approx(x.probe_match(names["feed"], 1420, 0.045, 0.09, 0.003))
    assert names["system_gt_db"] == shipped("FeedDesign").results(CAN)["system_gt_db"]
    drawing = list(sheet_of(done, "Drawing").iter_rows(max_col=3, values_only=True))
    foot = [row[0] for row in drawing].index("Probe")
    assert [*drawing[foot][1:], *drawing[foot + 1][1:]] == approx([-0.19, -0.075, -0.19, -0.029], abs=1e-4)


def test_the_workshops_page_has_the_feed_the_probe_and_the_place():
    names = typed(CAN | {"probe": "best", "probe_wire_mm": 3})[0].names
    assert rows(names["workshop_table"])["Guide's inside length"][:2] == [280, 5.6]
    length_mm, within_mm, _ = rows(names["workshop_probe"])["Length"]
    assert length_mm == approx(1000 * x.best_probe(names["feed"], 1420, 0.003), abs=0.05) and 0.5 < within_mm < 2
    best = names["best_mouth_to_dish_mm"], names["best_within_mm"]
    assert names["workshop_place"][0][1:3] == approx(best, abs=0.05)
    setup = openpyxl.load_workbook(SHIPPED / "FeedDesign.xlsx")["Workshop"].page_setup
    assert setup.fitToHeight in (None, 1) and setup.fitToWidth in (None, 1)


def test_a_tolerance_that_is_found_costs_a_tenth_of_a_db():
    names = typed({"find_tolerances": "yes"})[0].names
    depth_mm, within_mm, _ = rows(names["workshop_table"])["Choke: depth of a ring"]

    def gt_db(error_mm):
        depth = (depth_mm + error_mm) * 1296 / 299_792.458
        station = x.Station(f"choke diameter=0.71 length=1.5 width=0.6 depth={depth} setback=0.15", **DISH)
        move_wl = (names["best_mouth_to_dish_mm"] - station.mouth_to_dish_mm) * 1296 / 299_792.458
        return station.replace(misplaced_wl=move_wl).system_gt_db

    assert gt_db(0) - min(gt_db(-within_mm), gt_db(within_mm)) == approx(0.1, abs=0.02)


@pytest.mark.parametrize(
    ("values", "said"),
    [
        (CAN | {"probe": "typed", "probe_mm": 46}, "Type the probe's length and its distance"),
        (TYPED | {"from_back_mm": 400}, "To stand on its wall"),
        (TYPED | {"guide_mm": 165, "length_mm": 190}, "carries TM01"),
        (CAN | {"guide_mm": 200, "length_mm": 211, "probe": "best"}, "Make the guide narrower"),
        ({"start_from": "helix", "probe": "best"}, "only in a round feed"),
    ],
)
def test_trouble_with_the_probe_is_said_at_the_top_and_leaves_the_results(values, said):
    done, _ = typed(values)
    assert said in sheet_of(done, "Probe")["A2"].value and isinstance(done.names["system_gt_db"], float)


def test_the_command_shows_its_progress_and_prints_the_probe(tmp_path, capsys):
    settings = ["--set", "probe=best", "--set", "probe_wire_mm=2.5"]
    assert cli.main(["fill", "FeedDesign", "can", "-o", str(tmp_path / "can.xlsx"), *settings]) == 0
    printed, progress_lines = capsys.readouterr()
    assert "used_probe_mm" in printed and "Cut the probe long" in printed
    assert "Working: solving the probe" in progress_lines
