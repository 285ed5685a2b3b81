import gc
import os
from collections import Counter

# The matrices are small, and the tests already fill the cores: idle threads would only spin. numpy is not yet loaded.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# A workbook is tens of thousands of small objects, which the collector would search again and again as they are made.
gc.set_threshold(200_000, 10, 10)

#: What concerns Windows: Excel, the set-up, commands, paths, encodings and files, and the solver's rounding.
FOR_WINDOWS = (
    "tests/hosts/excel/",
    "tests/hosts/libreoffice/",
    "tests/hosts/headless/test_files.py",
    "tests/readers/test_limits.py",
    "tests/readers/test_typed.py",
    "tests/physics/",
    "tests/test_cli.py",
)
ONE_IN = 10


def pytest_addoption(parser):
    text = f"run what concerns Windows, and one test in {ONE_IN} of every other file"
    parser.addoption("--cross-section", action="store_true", help=text)


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--cross-section"):
        return
    seen, kept, dropped = Counter(), [], []
    for item in items:
        file = item.nodeid.partition("::")[0]
        (kept if file.startswith(FOR_WINDOWS) or seen[file] % ONE_IN == 0 else dropped).append(item)
        seen[file] += 1
    config.hook.pytest_deselected(items=dropped)
    items[:] = kept
