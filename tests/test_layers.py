"""Imports run one way."""

import re
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1] / "xlfeed"
LAYERS = ["cli", "jobs", "books", "hosts", "functions", "station", "readers", "physics"]


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_none_above_it(layer):
    source = "\n".join(path.read_text("utf-8") for path in (PACKAGE / layer).rglob("*.py"))
    imported = set(re.findall(r"(?m)^\s*(?:from|import) xlfeed(?:\.| import )(\w+)", source))
    assert imported and not imported & set(LAYERS[: LAYERS.index(layer)])
