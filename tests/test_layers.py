"""Imports run one way, under TYPE_CHECKING and inside functions too."""

import ast
import graphlib
import re
from pathlib import Path

import pytest

import xlfeed.station

PACKAGE = Path(__file__).parents[1] / "xlfeed"
LAYERS = ["cli", "jobs", "books", "hosts", "functions", "station", "readers", "physics"]
MODULES = {
    ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__"): path
    for path in PACKAGE.rglob("*.py")
}


def imported_by(module):
    found = set()
    for node in ast.walk(ast.parse(MODULES[module].read_text("utf-8"))):
        if isinstance(node, ast.Import):
            found |= {each.name for each in node.names}
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, module
            found |= {name if (name := f"{node.module}.{each.name}") in MODULES else node.module for each in node.names}
    return found & MODULES.keys()


IMPORTS = {module: imported_by(module) for module in MODULES}


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_none_above_it(layer):
    source = "\n".join(path.read_text("utf-8") for path in (PACKAGE / layer).rglob("*.py"))
    imported = set(re.findall(r"(?m)^\s*(?:from|import) xlfeed(?:\.| import )(\w+)", source))
    assert imported and not imported & set(LAYERS[: LAYERS.index(layer)])


def test_no_module_imports_itself_by_way_of_others():
    assert "xlfeed.station.parts" in IMPORTS["xlfeed.station.station"]
    assert len(list(graphlib.TopologicalSorter(IMPORTS).static_order())) == len(MODULES)


def test_the_parts_of_a_station_import_in_the_order_that_it_states():
    order = xlfeed.station.__doc__.strip().splitlines()[-1].strip().split(" → ")
    rank = {module: order.index(module.split(".")[2]) for module in MODULES if module.startswith("xlfeed.station.")}
    assert [(one, other) for one in rank for other in IMPORTS[one] if rank.get(other, 0) > rank[one]] == []
