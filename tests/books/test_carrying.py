"""A station is typed once: it goes to another workbook by a paste or by --from, and into a Station."""

import json
import shutil

import openpyxl
import pytest
from pytest import approx

import xlfeed as x
from tests.books.retyping import SHIPPED, SIDE_SHEETS, Template, shipped
from tests.station import logs
from tests.test_released import DATA, STORED
from xlfeed.books import BOOKS
from xlfeed.cli import main

STATIONS = ["StationCheck", "FeedDesign", "FeedGT", "OffsetDish", "YagiDesign"]
CHAIN = {"noise_figure_db": 0.6, "line_loss_db": 0.1, "lna_gain_db": 22, "cable_loss_db": 2, "second_figure_db": 5}
OFFSET = {"freq_mhz": 10368, "width_m": 0.75, "height_m": 0.82, "depth_m": 0.064, "arm": "above", "aim_deg": 3}
CHOKE = {"freq_mhz": 1420.4, "guide_mm": 152, "diameter_m": 2.4, "depth_m": 0.4, "feed_place_mm": "best"}
DESIGNS = {
    "a choke": ("FeedDesign", "choke", CHOKE | CHAIN | {"spacing_m": 0.01, "elevation_deg": 33, "f107_sfu": None}),
    "an offset dish": ("OffsetDish", "W2IMU", OFFSET | {"t_receiver_k": 70, "humidity_percent": 80}),
    "its own horn": ("FeedDesign", "horn", OFFSET | CHAIN | {"antenna": "offset", "mouth_mm": 55}),
    "four Yagis": ("YagiDesign", None, {"wide": 2, "high": 2, "wide_m": 4.3, "sweeps": "no"} | CHAIN),
}
TREES = [[0, 2], [90, 25], [180, 12], [270, 5]]


@pytest.fixture(scope="module")
def designs(tmp_path_factory):
    """Gives a design's file, which is filled when it is first asked for."""
    folder = tmp_path_factory.mktemp("designs")

    def path_of(case):
        if not (path := folder / f"{case}.xlsx").exists():
            x.fill(*DESIGNS[case][:2], path, **DESIGNS[case][2])
        return path

    return path_of


def pasted(names, into="StationCheck", **more):
    column = {f"Main!B{row}": value for row, (value,) in enumerate(names["your_station"], 4)}
    return shipped(into).results(column | more)


def test_an_input_has_the_same_cell_in_every_workbook():

    cells = set()
    for name in STATIONS:
        names = shipped(name).book.defined_names
        cells |= {(each, names[each].attr_text) for each in ("feed", "your_station")}
        cells |= {(e.declared.name, names[e.name].attr_text) for e in BOOKS[name].inputs if e.declared}
    in_column = {(name, cell) for name, cell in cells if cell.startswith("Main!$B$")}
    assert len(in_column) == len(dict(in_column)) == len({cell for _, cell in in_column}) > 45


@pytest.mark.parametrize("case", DESIGNS)
def test_a_design_has_the_same_figures_by_every_route(case, designs, tmp_path, capsys):
    design = x.read_results(path := designs(case))
    assert main(["fill", "StationCheck", "--from", str(path), "-o", str(tmp_path / "a.xlsx")]) == 0
    assert "does not give" not in (said := capsys.readouterr().err) and "showed a G/T" not in said
    assert main(["report", "--from", str(path), "--json"]) == 0
    station, names = x.Station.from_workbook(path), ("system_gt_db", "gt_low_db", "gt_high_db", "sun_y_db")
    routes = [
        paste := pasted(design, measured_sun_db=None),
        x.read_results(tmp_path / "a.xlsx"),
        json.loads(capsys.readouterr().out)["results"],
        {name: getattr(station, name) for name in names},
    ]
    for found in routes:  # YagiDesign's gain is straight from the currents, and a station's from the sampled pattern
        assert [found[name] for name in names] == approx([design[name] for name in names], abs=0.001)
    assert [paste["problem"], paste["notice"], paste["gt_is_for"]] == ["", "", design["gt_is_for"]]
    assert station.warnings == ()


def test_what_was_typed_reaches_a_station_even_while_it_is_not_in_use(tmp_path):
    typed = {"solver": "rays", "ground_share": 0.9, "strut_width_m": 0.03}  # the range assumes struts
    book = x.fill("FeedGT", "cos^4", path := tmp_path / "a.xlsx", **typed).results
    station = x.Station.from_workbook(path)
    assert station.gt_low_db == approx(book["gt_low_db"])
    assert x.Station.from_workbook(path, struts=4).strut_width_m == 0.03
    with pytest.raises(x.InputError, match="wire_m is not given"):  # there, it was only the example's
        _ = station.replace(spacing_m=0.01).gain_dbi


def test_after_a_paste_the_elevation_still_counts(designs):
    cells = pasted(x.read_results(designs("an offset dish")), given_elevation_deg=12)
    assert cells["system_gt_db"] == approx(x.Station.from_workbook(designs("an offset dish"), tilt_deg=78).system_gt_db)


def test_feed_design_agrees_with_offset_dish_and_says_where_the_horn_goes(designs):
    design = x.read_results(designs("its own horn"))
    dish = shipped("OffsetDish").results({"feed": design["feed"], **OFFSET, **CHAIN})
    for name in ("aperture", "gain_dbi", "system_gt_db", "center_mm", "near_m", "far_m"):
        assert design[name] == approx(dish[name]), name
    assert "505 mm by string" in design["place_in_short"] and design["problem"] == ""


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ({"skyline": TREES}, "the table on Skyline"),
        ({"tilt_deg": 70}, "tilt_deg 70"),
        ({"gain_error_db": 1}, "the tolerances on Budget"),
    ],
)
def test_what_a_paste_leaves_behind_is_said_until_it_is_copied_too(typed, said):
    design = shipped("OffsetDish").results(typed)
    assert said in design["not_copied"] and said in pasted(design)["notice"]
    whole = pasted(design, **typed)
    assert "The pasted station" not in whole["notice"]
    assert [whole["system_gt_db"], whole["gt_low_db"]] == approx([design["system_gt_db"], design["gt_low_db"]])


def test_a_paste_never_takes_the_examples_table_or_the_wrong_dish_in_silence():
    own_table = shipped("StationCheck").results({"feed": None, "Pattern!A7": 0, "Pattern!B7": 0})
    assert "the table on Pattern" in pasted(own_table, "FeedGT")["notice"]
    offset = shipped("OffsetDish").results({})
    assert "(antenna)" in pasted(offset, "FeedGT")["problem"]
    assert "is not this design" in pasted(offset, "FeedDesign")["notice"]


@pytest.mark.parametrize("name", [name for name in STORED if "Cassegrain" not in name and "plain" not in name])
def test_every_released_format_gives_its_station(name):
    stored = x.read_results(DATA / name)
    if "system_gt_db" not in stored:
        with pytest.raises(x.InputError, match=r"(t_receiver_k|freq_mhz) is not given"):
            x.Station.from_workbook(DATA / name)
        station = x.Station.from_workbook(DATA / name, t_receiver_k=40, freq_mhz=stored.get("freq_mhz", 144))
        assert station.gain_dbi == approx(stored.get("gain_dbi") or x.directivity_db(DATA / name), abs=0.1)
        return
    station = x.Station.from_workbook(DATA / name)
    assert [station.gain_dbi, station.system_gt_db] == approx([stored["gain_dbi"], stored["system_gt_db"]], abs=0.01)
    assert any("worked by rays" in said for said in station.warnings) == name.startswith("format-1")


@pytest.mark.parametrize(
    ("old", "typed"),
    [
        ("format-1/FeedGT.xlsx", {"diameter_m": 3.1, "tilt_deg": 20, "leakage": 0.01}),
        ("format-2/FeedDesign.xlsx", {"start_from": "can", "guide_mm": 170, "sweep_of": "wall", "solver": "rays"}),
        ("format-3/StationCheck.xlsx", {"dish_depth_m": 0.6, "skyline": TREES, "solver": "rays", "sun_error_db": 1}),
        ("format-3/YagiDesign.xlsx", {"wide": 2, "freq_mhz": 144.1, "line_ohm": 75, "sweeps": "no"}),
    ],
)
def test_an_old_workbook_gets_todays_sheets_with_all_that_was_typed(old, typed, tmp_path, capsys):
    (path := tmp_path / "old.xlsx").write_bytes(Template((DATA / old).read_bytes(), SIDE_SHEETS).typed(typed))
    assert main(["recalc", str(path)]) == 0
    assert main(["fill", old[9:-5], "--from", str(path), "-o", str(tmp_path / "new.xlsx")]) == 0
    before, after = x.read_results(path), x.read_results(tmp_path / "new.xlsx")
    assert after["xlfeed_format"] == 4 and after["system_gt_db"] == approx(before["system_gt_db"], abs=0.01)
    assert [after[name] for name in typed] == [before[name] for name in typed]
    assert ("Left behind" in capsys.readouterr().err) == old.startswith("format-1")


def test_tables_and_a_log_are_carried_and_what_is_set_wins(tmp_path, capsys):
    (pattern := tmp_path / "feed.csv").write_text("0,0\n30,-2\n60,-9\n90,-20\n180,-30\n")
    given = logs.DISH | logs.PLACE | logs.RECEIVER | {"elevation_deg": logs.SUN_AT_NOON_DEG, "log_unit": "linear"}
    log = logs.sun_transit(logs.dish(), 9, 5.6, 60, (11, 15))
    first = x.fill("StationCheck", pattern, a := tmp_path / "a.xlsx", **given, log=log, skyline=TREES).results
    pattern.unlink()
    station = x.Station.from_workbook(a)
    assert [station.system_gt_db, station.log_late_s] == approx([first["system_gt_db"], first["log_late_s"]], abs=1e-3)

    command = ["--from", str(a), "--set", "t_receiver_k=99", "--set", "f_over_d=0.45"]
    assert main(["fill", "StationCheck", *command, "-o", str(tmp_path / "b.xlsx")]) == 0
    second = x.read_results(tmp_path / "b.xlsx")
    assert [second["receiver_k"], second["fd_used"], second["skyline"]] == [99, 0.45, first["skyline"]]
    assert second["log_late_s"] == approx(first["log_late_s"], abs=5)
    capsys.readouterr()
    assert main(["report", *command]) == 0 and "log_late_s" in capsys.readouterr().out
    assert main(["fill", "FeedGT", *command, "-o", str(tmp_path / "c.xlsx")]) == 0
    left = next(line for line in capsys.readouterr().err.splitlines() if "Left behind" in line)
    assert all(name in left for name in ("latitude_deg", "utc", "log"))


def marked(capsys):
    return {line.split()[0] for line in capsys.readouterr().out.splitlines() if line.endswith("(the example's value)")}


def test_an_example_is_never_taken_in_silence(tmp_path, capsys):
    assert main(["report", "--from", str(DATA / "format-2/DishCalcsF.xlsx")]) == 0
    said = capsys.readouterr().err
    assert "so the example's are used: elevation_deg 45, t_receiver_k 45, f107_sfu 117" in said
    assert main(["report", "--from", str(SHIPPED / "OffsetDish.xlsx"), "--set", "t_receiver_k=50"]) == 0
    assert {"freq_mhz", "width_m", "f107_sfu"} <= marked(capsys)
    x.fill("OffsetDish", "cos^10", tmp_path / "a.xlsx", freq_mhz=10368)
    assert main(["report", "--from", str(tmp_path / "a.xlsx")]) == 0
    assert {"freq_mhz", "t_receiver_k"} & marked(capsys) == {"t_receiver_k"}


def test_a_path_in_a_cell_starts_at_its_workbooks_folder(tmp_path):
    (tmp_path / "even.csv").write_text("0,0\n90,0\n180,0\n")
    (tmp_path / "trees.csv").write_text("0,30\n")
    typed = {"feed": "even.csv", "f_over_d": 0.25, "Skyline!A4": "trees.csv", "Skyline!B4": None, "solver": "rays"}
    (path := tmp_path / "a.xlsx").write_bytes(shipped("FeedGT").typed(typed))
    station = x.Station.from_workbook(path)
    assert station.spillover == approx(0.5) and station.skyline.endswith("trees.csv")
    assert "showed a G/T of" in station.warnings[0]  # it was typed into, and not recalculated


def test_what_holds_no_station_is_refused_with_the_remedy(tmp_path, capsys):
    openpyxl.Workbook().save(tmp_path / "other.xlsx")
    openpyxl.load_workbook(SHIPPED / "FeedDesign.xlsx").save(tmp_path / "no values.xlsx")
    (tmp_path / "cut.xlsx").write_bytes((SHIPPED / "FeedGT.xlsx").read_bytes()[:-200])
    (tmp_path / "a.csv").write_text("0,0\n")
    for name in ("Cassegrain", "OffsetDish"):
        shutil.copy(SHIPPED / f"{name}.xlsx", tmp_path)
    causes = {"other.xlsx": "not one of xlfeed's", "a.csv": "not one of xlfeed's", "lost.xlsx": "no file"}
    causes |= {"no values.xlsx": "xlfeed recalc", "cut.xlsx": "cannot be opened", "Cassegrain.xlsx": "subreflector"}
    for file, cause in (causes | {"OffsetDish.xlsx": 'antenna is "offset"'}).items():
        assert main(["fill", "FeedGT", "--from", str(tmp_path / file), "-o", str(tmp_path / "out.xlsx")]) == 1
        assert cause in capsys.readouterr().err and not (tmp_path / "out.xlsx").exists(), file
    yagi = ["--from", str(SHIPPED / "YagiDesign.xlsx"), "-o", str(tmp_path / "out.xlsx")]
    for name, remedy in (("OffsetDish", "Use StationCheck"), ("FeedDesign", "is not a feed with dimensions")):
        assert main(["fill", name, *yagi]) == 1 and remedy in capsys.readouterr().err


def test_an_old_design_stays_the_same_metal_at_another_frequency():
    station = x.Station.from_workbook(DATA / "format-2/FeedDesign.xlsx", freq_mhz=1420)
    assert x.feed_size(station.metal_name, 1420, "diameter_m") == approx(0.71 * 299.792458 / 1296, abs=1e-5)


@pytest.mark.parametrize(("name", "typed"), [("Cassegrain", "magnification"), ("DishCalcsF", "t_receiver_a_k")])
def test_a_workbook_with_no_station_is_carried_to_its_own_kind(name, typed, tmp_path, capsys):
    (path := tmp_path / "old.xlsx").write_bytes(
        Template((DATA / f"format-1/{name}.xlsx").read_bytes()).typed({typed: 7})
    )
    assert main(["recalc", str(path)]) == main(["fill", name, "--from", str(path), "-o", str(tmp_path / "a.xlsx")]) == 0
    before, after = x.read_results(path), x.read_results(tmp_path / "a.xlsx")
    assert [after[typed], after["gain_dbi"]] == approx([7, before["gain_dbi"]], abs=0.001)
    assert "old.xlsx" not in capsys.readouterr().err
