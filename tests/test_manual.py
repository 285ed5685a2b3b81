"""What is made from the package is current, and the manual's examples and links work."""

import ast
import doctest
import io
import re

import openpyxl
import pytest
from pytest import approx

import xlfeed
from tests.books.retyping import example, held_by
from tools.refresh import ROOT, function_pages
from tools.stub import stub
from xlfeed.books import BOOKS
from xlfeed.books.guide import QUESTIONS
from xlfeed.functions import FUNCTIONS
from xlfeed.hosts.headless import calculate


def test_function_pages_are_current():
    pages = {path.name: path.read_text(encoding="utf-8") for path in (ROOT / "udf_docs/functions").iterdir()}
    assert pages == function_pages(), "run python tools/refresh.py"


def test_the_stub_is_current_and_has_every_public_name():
    text = (ROOT / "xlfeed/__init__.pyi").read_text(encoding="utf-8")
    assert text == stub(), "run python tools/refresh.py"
    nodes = ast.parse(text).body
    defined = {node.name: ast.get_docstring(node) for node in nodes if isinstance(node, ast.FunctionDef)}
    imported = {alias.asname for node in nodes if isinstance(node, ast.ImportFrom) for alias in node.names}
    assert (set(defined) | imported) - {None} == set(xlfeed.__all__)
    assert defined["taper_eff"].startswith("Illumination taper efficiency")


@pytest.mark.parametrize("name", FUNCTIONS)
def test_example_in_a_cell(name):
    formula, shown = FUNCTIONS[name].example
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = f"={formula}"
    book.save(file)
    value = openpyxl.load_workbook(io.BytesIO(calculate(file.getvalue()).data), data_only=True).active["A1"].value
    assert (value if isinstance(value, str) else f"{value:.{len(shown.partition('.')[2])}f}") == shown


@pytest.mark.parametrize("data_only", [False, True])
@pytest.mark.parametrize("name", BOOKS)
def test_shipped_workbook_is_current(name, data_only):
    def cells(data):
        book = openpyxl.load_workbook(io.BytesIO(data), data_only=data_only, read_only=True)
        return {(s.title, c.coordinate): held_by(c) for s in book for row in s.rows for c in row if c.value is not None}

    fresh = cells(example(name)[0])
    shipped = cells((ROOT / "workbooks" / f"{name}.xlsx").read_bytes())
    assert shipped == approx(fresh, abs=1e-6), "run python tools/refresh.py"


@pytest.mark.parametrize("page", ["README.md", "udf_docs/station.md", "udf_docs/observing.md"])
def test_the_python_examples_print_what_the_page_says(page):
    outcome = doctest.testfile(str(ROOT / page), module_relative=False, encoding="utf-8")
    assert outcome.attempted > 3 and not outcome.failed


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links_lead_somewhere_and_every_page_and_picture_is_linked():
    pages, linked = [ROOT / "README.md", *(ROOT / "udf_docs").rglob("*.md")], set()
    for page in pages:
        for link, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
            linked.add(target := (page.parent / link).resolve() if link else page)
            assert target.exists() and (not anchor or anchor in anchors(target)), (page.name, link, anchor)
    assert {path.resolve() for path in (ROOT / "udf_docs").rglob("*.*")} <= linked


def test_the_readme_asks_the_start_pages_questions():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    asked = {name: question for group in QUESTIONS.values() for name, question in group.items()}
    assert set(asked) == {name for name, design in BOOKS.items() if not design.plain}
    assert [name for name, question in asked.items() if f"| {question} | [{name}]" not in readme] == []
