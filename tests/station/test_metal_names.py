"""A name in millimetres, or with its frequency, is metal. The released _FEED functions say what that metal gives."""

from pathlib import Path

import pytest
from pytest import approx

import xlfeed as x
from tests.books.retyping import SIDE_SHEETS, shipped, template
from xlfeed import Station
from xlfeed.cli import main

DISH = {"freq_mhz": 1296, "diameter_m": 2.4, "f_over_d": 0.38, "t_receiver_k": 30, "elevation_deg": 45}
CHOKE = "choke mhz=1420.4 diameter=150mm length=317mm width=127mm depth=95mm setback=32mm"
CHOKE_M = 0.15, 0.317, 0.127, 0.095, 0.032
ELEMENTS = [[0, 0.34, 0.004], [0.13, 0.325, 0.004], [0.24, 0.305, 0.004], [0.41, 0.301, 0.004]]
KINDS = {
    "can diameter=150mm length=280mm wall=1mm": (x.can_feed, 0.15, 0.28, 0.001),
    "choke diameter=15cm length=317mm width=5in depth=95mm setback=-5mm rings=2": (
        x.choke_feed,
        *(0.15, 0.317, 0.127, 0.095, -0.005, 2),
    ),
    "horn diameter=0.15m length=300mm mouth=280mm flare=110mm": (x.horn_feed, 0.15, 0.3, 0.28, 0.11),
    "pyramid guide_h=165mm guide_e=105mm length=240mm": (x.pyramid_feed, 0.165, 0.105, 0.24, 0, 0, 0),
    "helix diameter=70mm pitch=50mm turns=3 wire=2mm ground=180mm stub=6mm": (
        x.helix_feed,
        *(0.07, 0.05, 3, 0.002, 0.18, 0.006),
    ),
}


@pytest.mark.parametrize("name", KINDS)
def test_every_kind_is_solved_at_the_stations_frequency_or_else_at_its_own(name):
    named_by, *metres = KINDS[name]
    with_mhz = name.replace(" ", " mhz=1420.4 ", 1)
    right = Station(named_by(1296, *metres), **DISH, solver="rays")
    for each in (name, with_mhz, right.metal_name, Station(with_mhz, **DISH | {"freq_mhz": 1400}).metal_name):
        assert Station(each, **DISH, solver="rays").system_gt_db == right.system_gt_db, each
    assert x.directivity_db(with_mhz) == x.directivity_db(named_by(1420.4, *metres))
    with pytest.raises(x.InputError, match=r"no frequency here.*mhz="):
        x.directivity_db(name)


def test_a_station_at_another_frequency_has_the_same_metal_and_says_so():
    own = Station(CHOKE, **DISH | {"freq_mhz": 1420.4})
    moved, right = own.replace(freq_mhz=1296), Station(x.choke_feed(1296, *CHOKE_M), **DISH)
    assert [moved.system_gt_db, moved.gt_low_db] == [right.system_gt_db, right.gt_low_db]
    assert moved.metal_m == approx(own.metal_m, abs=1e-4) and own.metal_name == CHOKE
    assert "The name is for 1420.4 MHz, but freq_mhz is 1296" in moved.freq_doubt and not own.freq_doubt


def test_a_name_in_wavelengths_scales_unless_it_has_its_frequency():
    bare = Station("can diameter=0.71 length=1.5", **DISH)
    assert bare.metal_m == approx(0.71 * 0.231321, abs=1e-5) and not bare.feed_is_metal
    assert "can mhz=1296 diameter=164.24mm length=346.98mm" in str(bare)
    assert bare.replace(feed="can mhz=1420 diameter=0.71 length=1.5").metal_m == approx(0.71 * 0.211121, abs=3e-5)


def test_a_helix_keeps_the_stub_that_it_had_at_its_own_frequency():
    helix = Station("helix mhz=1500 diameter=70mm pitch=50mm turns=3 wire=2mm ground=180mm", **DISH)
    assert helix.metal_name.endswith("stub=6mm")  # 0.03 wavelengths


@pytest.mark.parametrize(
    "name",
    [
        "Can MHz = 1420,4  Diameter = 150 mm, length = 28 cm;",
        "can diameter=150mm length=0,28m wall=0 mhz=1.4204GHz",
        'can mhz=1420.4 diameter=5.9055" length=280 millimetres',
        "can mhz=1420.4 diameter=0.7107wl length=1.3266",
    ],
)
def test_a_name_as_people_type_it(name):
    assert x.feed_size(name, 1296, "diameter_m") == approx(0.15, abs=2e-5)
    assert x.feed_size(name, 1296, "length_m") == approx(0.28, abs=3e-5)


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("can diameter=150mm length=280", "its length has none"),
        ("can diameter=150 length=280", "as in 150mm"),
        ("can mhz=1420 diameter=150 length=280", "Check the frequency"),
        ("can mhz=1,420 diameter=150mm length=280mm", "may mean 1420 or 1.420"),
        ("can diameter=150mm length=1,020mm", "may mean 1020 or 1.020"),
        ("can mhz=0 diameter=150mm length=280mm", "mhz is 0"),
        ("can diameter=150MHz length=280mm", "which is a frequency"),
        ("choke diameter=150mm length=317mm width=127mm depth=95mm setback=32mm rings=2mm", "a plain number"),
        ("can mhz=2304 diameter=92mm length=200mm", r"At 1296 MHz: The guide is 92.0 mm across, but is cut off"),
        ("yagi mhz=1296 position=0,45mm length=0.49,0.47 diameter=2,2mm", "some have none"),
        ("yagi mhz=1296 position=0mm,45 length=112,108mm diameter=2,2mm", "not understood"),
    ],
)
def test_a_name_that_is_in_doubt_is_refused_with_its_cause(name, cause):
    with pytest.raises(x.InputError, match=cause):
        Station(name, **DISH)


def test_a_function_that_has_a_frequency_solves_metal_at_that():
    right = [x.dish_gain_bessel(x.choke_feed(mhz, *CHOKE_M), 0.38, 2.4, mhz) for mhz in (1296, 1420.4)]
    assert x.dish_gain_bessel(CHOKE, 0.38, 2.4, 1296) == right[0]
    assert x.dish_gain_bessel(CHOKE, [[0.38], [0.38]], 2.4, [1296, 1420.4]).tolist() == [right, right]
    assert x.station_result("ray_gain_dbi", DISH, CHOKE, None, "freq_mhz", [1296])[0] < right[0]  # with its shadow
    probe = 1400, 0.046, 0.09, 0.003
    assert x.probe_match("can diameter=150mm length=280mm", *probe) == x.probe_match(
        x.can_feed(1400, 0.15, 0.28), *probe
    )
    for ask in (
        lambda band: x.feed_size(CHOKE, band),
        lambda band: x.station_result("gain_dbi", DISH, CHOKE, None, "freq_mhz", band),
    ):
        with pytest.raises(x.InputError, match="at most 50"):
            ask(list(range(1300, 1400)))


def test_a_stack_keeps_its_elements_and_its_distances_at_another_frequency():
    site = {"antenna": "direct", "freq_mhz": 440, "t_receiver_k": 35, "elevation_deg": 30}
    apart_m = [x.yagi_result(x.yagi_model(432, ELEMENTS), f"dl6wu_{way}_m") for way in ("wide", "high")]
    right = Station(x.yagi_model(440, ELEMENTS, 2, 2, 2, *apart_m), **site)
    in_mm = "position=0,130,240,410 mm length=340mm,325mm,305mm,301mm diameter=4,4,4,4mm wide=2 high=2"
    for name in (
        x.yagi_model(432, ELEMENTS, 2, 2, 2),
        f"yagi mhz=432 {in_mm}",
        f"yagi {in_mm} across={apart_m[0]}m up={apart_m[1]}m",
    ):
        found = Station(name, **site)
        assert [found.gain_dbi, found.system_gt_db] == approx([right.gain_dbi, right.system_gt_db], abs=0.003), name
    assert (
        abs(right.system_gt_db - right.replace(feed=x.yagi_model(432, ELEMENTS, 2, 2, 2), freq_mhz=432).system_gt_db)
        > 0.1
    )


@pytest.mark.parametrize("book", ["StationCheck", "FeedGT", "OffsetDish", "FeedEfficiency", "Cassegrain"])
@pytest.mark.parametrize("name", [CHOKE, CHOKE.replace(" mhz=1420.4", "")], ids=["with mhz", "without"])
def test_every_cell_of_a_workbook_is_for_the_same_metal(book, name):
    found, right = (
        shipped(book).results({"feed": each, "freq_mhz": 1296}) for each in (name, x.choke_feed(1296, *CHOKE_M))
    )
    numbers = [each for each in right if isinstance(right[each], float)]
    assert {each: found[each] for each in numbers} == {each: right[each] for each in numbers}
    assert isinstance(right["gain_dbi"], float) and ("name is for 1420.4" in found["notice"]) == ("mhz" in name)
    assert right["feed_read_back"] == f"In millimetres it is: {CHOKE.replace('1420.4', '1296')}. "


def test_the_design_workbooks_give_metal_and_take_it_back(tmp_path):
    design = x.fill("FeedDesign", CHOKE, tmp_path / "a.xlsx", solver="rays")
    assert [design.results["feed"], design.inputs["freq_mhz"]] == [CHOKE, 1420.4]
    assert shipped("FeedDesign").results({"start_from": CHOKE})["feed"] == CHOKE.replace("1420.4", "1296")
    horn = x.read_results(Path(x.__file__).parents[1] / "workbooks/OffsetDish.xlsx")
    assert horn["best_horn"].startswith("horn mhz=10368 diameter=20.53mm")
    assert x.feed_size(horn["best_horn"], 10000, "mouth_m") == approx(horn["horn_mouth_mm"] / 1000, abs=1e-5)


def test_easts_sheet_is_filled_at_its_own_frequency(tmp_path):
    found, right = (
        x.fill("DishCalcsF", each, tmp_path / "a.xlsx", force=True, freq_mhz=1296).results["spill_k"]
        for each in (CHOKE, x.choke_feed(1296, *CHOKE_M))
    )
    assert found == right


def test_the_commands_read_a_name_back_in_millimetres(capsys, tmp_path):
    for command in (["report"], ["fill", "-o", str(tmp_path / "a.xlsx"), "FeedEfficiency"]):
        assert main([*command, "can diameter=0.71 length=1.5", "--set", "freq_mhz=1296"]) == 0
        assert "In millimetres it is: can mhz=1296 diameter=164.24mm length=346.98mm." in capsys.readouterr().out


def test_a_part_of_the_table_refuses_metal_for_another_frequency():
    """A stored workbook of format 3 hands on the name as it is typed, and asks for the taper with no frequency."""
    part = DISH | {"antenna": "dish", "other_inputs": "withheld"}
    with pytest.raises(x.InputError, match="write mhz=1296"):
        x.station_result("feed_directivity_dbi", part | {"method": "precise", "xpol_db": 0}, CHOKE)


def test_a_workbook_of_format_2_takes_metal_at_its_own_frequency():
    old = template(Path(__file__).parents[1] / "data/format-2/FeedGT.xlsx", SIDE_SHEETS)
    found, right = (old.results({"feed": each, "freq_mhz": 1420.4}) for each in (CHOKE, x.choke_feed(1420.4, *CHOKE_M)))
    assert found["system_gt_db"] == right["system_gt_db"]
