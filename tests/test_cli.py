import csv
import json
import os
import signal
import subprocess
import sys
import time
import zipfile

import openpyxl
import pytest

import xlfeed
from xlfeed.books import BOOKS
from xlfeed.cli import main, workbooks


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_demo_makes_a_new_folder(tmp_path, capsys):
    (tmp_path / "xlfeed-demo").mkdir()
    assert main(["demo"]) == 0
    page, *books = sorted((tmp_path / "xlfeed-demo-2").iterdir())
    assert {path.stem for path in books} == set(BOOKS)
    said = page.read_text(encoding="utf-8")
    assert all(f"<b>{name.removesuffix('-plain')}</b>" in said for name in BOOKS) and "is not connected" in said
    assert "8.21 dBi" in capsys.readouterr().out


@pytest.mark.parametrize("kind", ["can", "Choke", "helix"])
def test_a_kind_of_feed_alone_is_refused_with_a_name_that_works(kind, capsys):
    assert main(["report", kind]) == 1
    said = capsys.readouterr().err
    assert "FeedDesign" in said and xlfeed.pattern_check(said.split('"')[-2]).startswith("SIMULATED")


@pytest.mark.skipif(sys.platform == "win32", reason="needs the pipes of Linux or macOS")
def test_a_reader_that_stops_early_gets_no_traceback():
    command = [sys.executable, "-m", "xlfeed", "report", "cos^4", "--set", "solver=rays"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as run:
        run.stdout.close()
        assert run.stderr.read() == b""


def test_fill_marks_inputs_and_never_overwrites(tmp_path, capsys):
    command = ["fill", "dishcalcsf", "cos^4", "-o", "a.xlsx", "--set", "f_over_d=0,498", "--set", "method=Precise"]
    assert main(command) == 0
    marked = {line.split()[0] for line in capsys.readouterr().out.splitlines() if "example's" in line}
    assert "diameter_m" in marked and "f_over_d" not in marked
    results = xlfeed.read_results("a.xlsx")
    assert results["taper"] * results["spillover"] == pytest.approx(0.8196, abs=0.001)
    before = (tmp_path / "a.xlsx").read_bytes()
    assert main(command) == 1
    assert (tmp_path / "a.xlsx").read_bytes() == before
    assert main([*command, "--force"]) == 0


@pytest.mark.parametrize(
    ("setting", "cause"),
    [
        ("diameter_m=-1", "diameter_m is"),
        ("size=3", "no input"),
        ("blockage_m=2", "less than"),
        ("method=x", "one of"),
        ("freq_mhz=10,368", "10368 or 10.368"),
    ],
)
def test_refusal_writes_nothing(setting, cause, tmp_path, capsys):
    assert main(["fill", "DishCalcsF", "cantenna", "-o", "a.xlsx", "--set", setting]) == 1
    assert cause in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_wrong_usage():
    with pytest.raises(SystemExit, match="2"):
        main(["fill", "DishCalcsF"])


def test_a_file_name_stays_text(tmp_path):
    (tmp_path / "=1+1.csv").write_text("0,0\n60,-10\n180,-30\n")
    assert main(["fill", "DishCalcsF", "=1+1.csv", "-o", "a.xlsx"]) == 0
    cells = [c for row in openpyxl.load_workbook("a.xlsx")["Feed"].rows for c in row if "=1+1" in str(c.value)]
    assert [cell.data_type for cell in cells] == ["s"]


def test_batch_survives_a_bad_file_and_continues(tmp_path, capsys):
    for name, text in {
        "a/x.csv": "0,0\n180,-30",
        "b/x.csv": "0,0\n180,-60",
        "a/=y.csv": "0,0\n180,0",
        "a/z.csv": "?",
    }.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    command = ["fill", "DishCalcsF", "a", "b/*.csv", "-o", "out", "--set", "method=precise"]
    assert main(command) == 1
    assert "z.csv" in capsys.readouterr().err
    rows = list(csv.DictReader((tmp_path / "out/summary.csv").read_text("utf-8-sig").splitlines()))
    assert [row["file"] for row in rows] == ["_y.xlsx", "x.xlsx", "", "x-2.xlsx"]
    assert float(rows[0]["feed_directivity_dbi"]) == pytest.approx(0, abs=1e-9)
    assert openpyxl.load_workbook("out/summary.xlsx")["Cases"]["B2"].value == "x-2.xlsx"
    kept = (tmp_path / "out/x.xlsx").stat().st_mtime_ns
    (tmp_path / "out/x-2.xlsx").unlink()
    (tmp_path / "a/z.csv").write_text("0,0\n180,-20")
    assert main(command) == 0
    assert (tmp_path / "out/x.xlsx").stat().st_mtime_ns == kept
    assert main([*command, "--set", "diameter_m=3"]) == 1
    assert (tmp_path / "out/x.xlsx").stat().st_mtime_ns == kept


def test_cases(tmp_path):
    (tmp_path / "cases.csv").write_text("pattern;diameter_m\ncantenna;1,5\ncantenna;3\n")
    assert main(["fill", "DishCalcsF", "--cases", "cases.csv", "-o", "out"]) == 0
    small, large = (xlfeed.read_results(f"out/{name}.xlsx")["gain_dbi"] for name in ("cantenna", "cantenna-2"))
    assert large - small == pytest.approx(6.0206, abs=1e-4)


def test_fill_says_what_a_measurement_means(capsys):
    assert main(["fill", "StationCheck", "cos^3", "-o", "a.xlsx", "--set", "measured_sun_db=10.1"]) == 0
    printed = {line.split()[0] for line in capsys.readouterr().out.splitlines()}
    assert {"sun_gt_db", "if_noise_k"} <= printed and "moon_gt_db" not in printed


def test_report(tmp_path, capsys):
    assert main(["report", "cantenna", "--json", "--set", "solver=rays", "--set", "sky_k=5.7"]) == 0
    found = json.loads(capsys.readouterr().out)
    results = found["results"]
    assert results["aperture"] == pytest.approx(0.7696, abs=0.001)
    assert results["t_antenna_k"] == pytest.approx(24.01, abs=0.15)
    assert {"pattern", "inputs", "left_at_example", "results", "warnings"} <= set(found)
    assert set(RELEASED_RESULTS.split()) <= set(results) and set(RELEASED_INPUTS.split()) <= set(found["inputs"])


RELEASED_INPUTS = "method xpol_db diameter_m freq_mhz f_over_d blockage_m leakage tilt_deg sky_k t_receiver_k"
RELEASED_RESULTS = (
    "feed_directivity_dbi edge_db taper spillover cross_polar phase aperture gain_dbi spill_k t_antenna_k system_gt_db "
    "t_system_k"
)


def test_report_by_easts_method_is_easts_figure_8(capsys):
    settings = ["method=east", "xpol_db=-40", "diameter_m=1.2", "freq_mhz=1427.583", "f_over_d=0.39242", "tilt_deg=0"]
    settings += ["sky_k=0", "t_receiver_k=40"]
    assert main(["report", "cantenna", "--json", *(f"--set={each}" for each in settings)]) == 0
    assert json.loads(capsys.readouterr().out)["results"]["system_gt_db"] == pytest.approx(5.64, abs=0.015)


def test_report_prints_labels_and_units_and_draws(tmp_path, capsys):
    assert main(["report", "VE4MA", "--plot", "a.svg", "--set", "diameter_m=2"]) == 0
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert {"Inputs: Antenna", "diameter_m 2 m Dish diameter", "Noise"} <= set(lines)
    assert any(line.startswith("spill_k") and line.endswith("K Spillover and ground") for line in lines)
    picture = (tmp_path / "a.svg").read_text("utf-8")
    assert "±180°" in picture and "−90°" in picture and "270°" not in picture and "Full wave" in picture


def test_a_batch_for_excel_has_macros_and_windows_is_told_of_it(tmp_path, capsys, monkeypatch):
    assert main(["fill", "Cassegrain", "cos^90", "cos^99", "-o", "out", "--xlsm"]) == 0
    assert sorted(path.name for path in tmp_path.glob("out/cos*")) == ["cos^90.xlsm", "cos^99.xlsm"]
    assert "xl/vbaProject.bin" in zipfile.ZipFile(tmp_path / "out/cos^90.xlsm").namelist()
    assert main(["fill", "DishCalcsF-plain", "cos^4", "-o", "plain", "--xlsm"]) == 1
    monkeypatch.setattr(workbooks, "_ON_WINDOWS", True)
    capsys.readouterr()
    assert main(["fill", "Cassegrain", "cos^90", "-o", "a.xlsx"]) == 0
    assert "end the name after -o in .xlsm" in capsys.readouterr().err


def test_paths_among_the_cases_start_at_their_own_folder(tmp_path):
    (tmp_path / "site").mkdir()
    (tmp_path / "site/feed.csv").write_text("0,0\n90,-10\n180,-20\n")
    (tmp_path / "site/trees.csv").write_text("0,30\n")
    (tmp_path / "site/cases.csv").write_text("pattern,skyline,antenna\nfeed.csv,trees.csv,direct\n")
    assert main(["fill", "StationCheck", "--cases", "site/cases.csv", "-o", "out"]) == 0
    assert xlfeed.read_results("out/feed.xlsx")["skyline"][1] == [0, 30]


@pytest.mark.skipif(sys.platform == "win32", reason="needs process groups")
@pytest.mark.parametrize("how", ["SIGINT", "SIGKILL"])
def test_an_interrupted_batch_leaves_whole_files_and_continues(how, tmp_path):
    command = ["fill", "Cassegrain", *(f"cos^{n}" for n in range(80, 92)), "-o", "out"]
    with subprocess.Popen([sys.executable, "-m", "xlfeed", *command], start_new_session=True) as batch:
        while batch.poll() is None and not list(tmp_path.glob("out/*.xlsx")):
            time.sleep(0.01)
        os.killpg(batch.pid, getattr(signal, how))
    done = {path: path.stat().st_mtime_ns for path in tmp_path.glob("out/cos*.xlsx")}
    assert done and all(xlfeed.read_results(path)["problem"] == "" for path in done)
    assert main(command) == 0
    assert len(list(tmp_path.glob("out/cos*.xlsx"))) == 12
    assert {path: path.stat().st_mtime_ns for path in done} == done


def test_an_input_that_another_overrides_is_printed_as_not_in_use(capsys):
    assert main(["report", "cos^4", "--set", "noise_figure_db=0.8"]) == 0
    lines = {line.split()[0]: line for line in capsys.readouterr().out.splitlines()}
    assert lines["t_receiver_k"].endswith("(not in use)")
    assert "not in use" not in lines["noise_figure_db"] + lines["diameter_m"]


def printed_inputs(capsys, *more):
    assert main(["fill", "StationCheck", "cos^3", "-o", "a.xlsx", "--force", "--set", "solver=rays", *more]) == 0
    text = capsys.readouterr().out.partition("a.xlsx:")[0]
    return text, {line.split()[0]: line for line in text.splitlines() if line.startswith("  ")}


def test_fill_prints_the_inputs_that_count_and_the_rest_on_request(capsys):
    text, lines = printed_inputs(capsys, "--set", "aim_deg=3", "--set", "rms_m=0")
    assert len(text.splitlines()) < 25 and " blank " not in text and "--all-inputs" in text
    assert lines["diameter_m"].endswith("(the example's value)") and lines["aim_deg"].endswith("(not in use)")
    assert "rms_m" in lines and not {"width_m", "wire_m", "time_s", "hot_tilt_deg"} & set(lines)
    assert "line_loss_db" in text.partition("Left at the example's 0:")[2]
    assert "hot_tilt_deg" in printed_inputs(capsys, "--set", "measured_ground_db=5")[1]
    assert set(printed_inputs(capsys, "--all-inputs")[1]) == {
        each.station_name for each in BOOKS["StationCheck"].inputs
    }
