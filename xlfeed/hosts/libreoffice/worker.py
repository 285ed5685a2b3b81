"""The one process that computes for LibreOffice. It answers on its pipes, and ends when they close."""

from __future__ import annotations

import json
import os
import sys
from typing import Any

from xlfeed.errors import InputError
from xlfeed.functions import FUNCTIONS
from xlfeed.readers.paths import workbook_folder

#: The ranges that the extension has asked us to keep, by their numbers.
_kept: dict[int, Any] = {}


def _unpacked(value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    if "rows" in value:
        _kept[value["kept"]] = value["rows"]
    return _kept[value["kept"]]


def answer(line: bytes) -> dict[str, Any]:
    try:
        name, values, folder, *day_zero = json.loads(line)  # an extension from an earlier release sends none
        values = [_unpacked(value) for value in values]
        return {"value": FUNCTIONS[name].from_cells(values, workbook_folder(folder), *day_zero)}
    except InputError as error:
        return {"error": str(error)}
    except Exception as error:  # a fault of ours must cost one cell, not the worker
        return {"error": f"xlfeed failed ({type(error).__name__}: {error}). Run xlfeed doctor."}


def main() -> None:
    replies = os.fdopen(os.dup(1), "w", buffering=1)
    os.dup2(2, 1)  # a stray print cannot get into the replies
    print("ready", file=replies)
    for line in sys.stdin.buffer:
        print(json.dumps(answer(line)), file=replies)


if __name__ == "__main__":
    main()
