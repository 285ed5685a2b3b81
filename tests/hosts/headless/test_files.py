"""Files as Excel, LibreOffice and openpyxl save them: what is read, what is written, and what is refused."""

import datetime
import io
import re
import zipfile

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.worksheet.table import Table

from tests.hosts.headless.books import GRID, book, parts, raw_book, saved, stored, zipped
from xlfeed.errors import InputError
from xlfeed.hosts.headless import calculate, read_names, recalc
from xlfeed.readers.cells import CellError

SHEET = "xl/worksheets/sheet1.xml"


def test_only_the_values_change():
    workbook = openpyxl.load_workbook(io.BytesIO(book(GRID | {"F1": "=SUM(B:B)"}, others={"Mine": {"A1": "notes"}})))
    workbook["S"]["F1"].number_format = "0.000"
    chart = BarChart()
    chart.add_data(Reference(workbook["S"], 2, 1, 2, 5))
    workbook["S"].add_chart(chart)
    workbook.create_chartsheet("Picture", 0).add_chart(BarChart())
    before = parts(saved(workbook)) | {"customXml/item1.xml": b"<mine/>", "xl/media/a.bin": bytes(range(256))}
    result = calculate(zipped(before))
    after = parts(result.data)
    assert list(after) == list(before)
    assert [name for name in before if before[name] != after[name]] == [SHEET]
    values = re.compile(rb'<v ?/>|<v>[^<]*</v>| t="\w+"')
    assert values.sub(b"", after[SHEET]) == values.sub(b"", before[SHEET])
    assert stored(result.data)["F1"] == 16.5
    assert calculate(result.data).data == result.data


@pytest.mark.parametrize("prefix", ["", "x"])
def test_shared_formulas_and_stale_values(prefix):
    rows = (
        '<row r="1"><c r="A1"><v>2</v></c><c r="B1" t="e" vm="1"><f t="shared" ref="B1:C2" si="0">'
        'A1*$A$1+LEN(&quot;A1&quot;)+A$1</f><v>#N/A</v></c><c r="C1" t="str"><f t="shared" si="0"/><v>old</v></c></row>'
        '<row>\n <c><v>5</v></c> <c>\n<f t="shared" si="0"></f><v>99</v></c><!-- <c r="Z9"/> -->'
        "<c><f><![CDATA[IF(A2<6,B2,0)]]></f></c></row>"
    )
    data = calculate(raw_book(re.sub(r"<(/?)(?=[a-z])", rf"<\1{prefix}:", rows) if prefix else rows, prefix)).data
    assert stored(data) == {"A1": 2, "B1": 8, "C1": 8 * 2 + 2 + 8, "A2": 5, "B2": 14, "C2": 14}
    assert b"vm=" not in parts(data)[SHEET]


def test_array_formulas_fill_their_cells():
    cells = {"F1:G3": "{=B1:B2*{1,10}}", "H1": "=G2", "I1": "{=B1:B5*2}", "E9:F10": "{=RIM_ANGLE(0.25)}", "A10": 1}
    result = calculate(book(GRID | cells))
    found = stored(result.data)
    assert [found[cell] for cell in ("F1", "G1", "F2", "G2", "F3", "G3")] == [0.5, 5, 1.5, 15, "#N/A", "#N/A"]
    assert (found["H1"], found["I1"], found.get("I2")) == (15, 1, None)
    assert [found[cell] for cell in ("E9", "F9", "E10", "F10")] == pytest.approx([90] * 4)
    order = [(int(row), column) for column, row in re.findall(r'<c r="(\w)(\d+)"', parts(result.data)[SHEET].decode())]
    assert order == sorted(set(order))


def spill(count):
    return raw_book(
        f'<row r="1"><c r="A1" cm="1"><f t="array" ref="A1:A4">_xlfn.SEQUENCE({count})*2</f><v>9</v></c>'
        '<c r="B1"><f>SUM(_xlfn.ANCHORARRAY(A1))</f><v>9</v></c></row>'
        '<row r="2"><c r="A2"><v>9</v></c></row><row r="3" ht="30"/>'
    )


def test_a_spilled_array_is_refreshed():
    assert stored(calculate(spill(4)).data) == {"A1": 2, "A2": 4, "A3": 6, "A4": 8, "B1": 20}


@pytest.mark.parametrize("count", [1, 3, 5])
def test_a_spilled_array_of_a_new_size_is_not_cut_to_fit(count):
    result = calculate(spill(count))
    assert set(stored(result.data).values()) == {"#VALUE!"}
    assert f"{count}×1 cells instead of 4×1" in result.errors[0].cause


def test_a_what_if_table_is_not_left_stale():
    rows = '<row r="1"><c r="B1"><f t="dataTable" ref="B1:C1" r1="A1"/><v>3</v></c><c r="C1"><v>4</v></c></row>'
    result = calculate(raw_book(rows))
    assert stored(result.data) == {"B1": "#NAME?", "C1": "#NAME?"}
    assert "data table" in result.errors[0].cause


def test_subtotal_is_refused_where_rows_are_hidden():
    rows = '<row r="1" hidden="1"><c r="A1"><v>3</v></c></row><row r="2"><c r="A2"><f>SUBTOTAL(109,A1)</f></c></row>'
    assert "hidden rows" in calculate(raw_book(rows)).errors[0].cause


def test_tables():
    cells = {"A1": "size", "B1": "twice", "A2": 3, "A3": 4, "D1": "=SUM(Dishes[twice])", "D2": "=COUNT(Dishes[])"}
    cells |= {"D3": "=COUNTA(Dishes[[#All],[size]:[twice]])", "D4": "=Dishes[[#Headers],[twice]]", "D5": "=SUM(dishes)"}
    cells |= dict.fromkeys(["B2", "B3"], "=Dishes[[#This Row],[size]]*2")
    workbook = openpyxl.load_workbook(io.BytesIO(book(cells)))
    workbook["S"].add_table(Table(displayName="Dishes", ref="A1:B3"))
    found = stored(calculate(saved(workbook)).data)
    assert [found[cell] for cell in ("B2", "B3", "D1", "D2", "D3", "D4", "D5")] == [6, 8, 14, 4, 6, "twice", 21]


def test_text_booleans_and_dates():
    cells = {"A1": '="=1+1"', "A2": '=" <a> & ""b"" 90° "', "A3": "=1<2", "A4": '="#N/A"', "A5": '="a"&CHAR(7)'}
    cells |= {"B1": datetime.date(2024, 2, 28), "B2": "=B1+2", "B3": 0.123456789012345, "B4": "=B3*1", "B5": '=""'}
    workbook = openpyxl.load_workbook(io.BytesIO(book(cells)))
    workbook["S"]["B2"].number_format, workbook["S"]["B3"].number_format = "yyyy-mm-dd", "hh:mm"
    result = calculate(saved(workbook))
    found = stored(result.data)
    assert [found[f"A{row}"] for row in range(1, 6)] == ["=1+1", ' <a> & "b" 90° ', True, "#N/A", "a_x0007_"]
    assert (found["B2"], found["B4"]) == (datetime.datetime(2024, 3, 1), 0.123456789012345)
    assert b'<c r="B5" t="str"><f>""</f><v></v></c>' in parts(result.data)[SHEET]
    assert not result.errors


def test_dates_from_1904_are_not_taken_for_dates_from_1900():
    workbook = openpyxl.load_workbook(
        io.BytesIO(book({"A1": "=YEAR(1)", "A2": '=TEXT(1,"yyyy")', "A3": '=TEXT(1,"0.0")'}))
    )
    workbook.epoch = datetime.datetime(1904, 1, 1)
    assert stored(calculate(saved(workbook)).data) == {"A1": "#NAME?", "A2": "#NAME?", "A3": "1.0"}


def test_names_are_the_same_calculated_and_read_back(tmp_path):
    names = {
        "one": "S!$F$1",
        "rows": "S!$A$2:$A$7",
        "column": "S!$B:$B",
        "S!own": "S!$D$1",
        "k": "2.5",
        "gone": "#REF!",
    }
    path = tmp_path / "a.xlsx"
    path.write_bytes(book(GRID | {"F1": "=B1*3"}, names))
    assert read_names(path)["one"] is None
    expected = {
        "one": 1.5,
        "rows": [[2], [None], ["x"], [""], [CellError("#N/A")], [True]],
        "column": [[0.5], [1.5], [2.5], [4], [8], [None], [None]],
        "S!own": "ant",
        "k": 2.5,
        "gone": CellError("#REF!"),
    }
    assert recalc(path).names == expected
    assert read_names(path) == expected


def test_reading_names_evaluates_nothing(tmp_path):
    members = parts(calculate(book({"A1": "=1+1"}, {"sum": "S!$A$1"})).data)
    (tmp_path / "a.xlsx").write_bytes(zipped(members | {SHEET: members[SHEET].replace(b"1+1", b"5+5")}))
    assert read_names(tmp_path / "a.xlsx") == {"sum": 2}


def test_writing_elsewhere(tmp_path):
    source, out, data = tmp_path / "a.xlsx", tmp_path / "b.xlsx", book({"A1": "=1+1"})
    source.write_bytes(data)
    out.write_bytes(b"mine")
    with pytest.raises(InputError, match="--force"):
        recalc(source, out)
    assert out.read_bytes() == b"mine"
    with pytest.raises(InputError, match=r"must end in \.xlsx"):
        recalc(source, tmp_path / "c.xlsm")
    recalc(source, out, force=True)
    assert (source.read_bytes(), stored(out.read_bytes())) == (data, {"A1": 2})
    assert sorted(tmp_path.iterdir()) == [source, out]


def huge():
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("big", b"")
        archive.getinfo("big").file_size = 200_000_001
    return buffer.getvalue()


OLD = bytes.fromhex("D0CF11E0A1B11AE1") + bytes(500)
GOOD = parts(book({"A1": "=1+1"}))
REFUSED = {
    "empty": b"",
    "not a workbook": b"angle,level\n0,0\n",
    "Give an .xlsx": zipped({"a.txt": "a"}),
    "old .xls format": OLD,
    "password": OLD + "EncryptedPackage".encode("utf-16-le"),
    ".ods": zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet"}),
    ".xlsb": zipped(GOOD | {"_rels/.rels": GOOD["_rels/.rels"].replace(b"workbook.xml", b"workbook.bin")}),
    "damaged": zipped(GOOD)[:-300],
    "is missing": zipped({name: content for name, content in GOOD.items() if name != SHEET}),
    "Save As": zipped(GOOD | {SHEET: GOOD[SHEET][: GOOD[SHEET].index(b"</f>")]}),
    "limit is 200 MB": huge(),
}


@pytest.mark.parametrize("use", [recalc, read_names])
@pytest.mark.parametrize("remedy", REFUSED)
def test_other_files_are_refused_and_left_alone(tmp_path, use, remedy):
    path = tmp_path / "book.xlsx"
    path.write_bytes(REFUSED[remedy])
    with pytest.raises(InputError, match=rf"book\.xlsx: .*{re.escape(remedy)}"):
        use(path)
    assert path.read_bytes() == REFUSED[remedy]


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        recalc(tmp_path / "a.xlsx")
    with pytest.raises(InputError, match="not a file"):
        recalc(tmp_path)


def test_a_function_counts_a_date_as_its_workbook_does():
    workbook = openpyxl.load_workbook(io.BytesIO(book({"A2": '=ROUND(SKY_POSITION("Moon",A1,52,-1.5),2)'})))
    workbook.epoch, workbook.active["A1"] = datetime.datetime(1904, 1, 1), datetime.datetime(2027, 3, 14, 15, 30)
    assert stored(calculate(saved(workbook)).data)["A2"] == 58.12
