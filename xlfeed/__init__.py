"""Antenna feed, dish and ground-noise calculations.

Every cell function is here in lower case: ``xlfeed.spillover_eff("cantenna", 0.39)``. `Station` is a whole station.
"""

from __future__ import annotations

import importlib
from typing import Any

from xlfeed.errors import InputError as InputError

__version__ = "0.1.0"

# Names load on first use, so that `xlfeed --help` does not wait for numpy.
_MODULES = {"Station": "xlfeed.station.station", "fill": "xlfeed.jobs.filling", "read_results": "xlfeed.jobs.filling"}


def _functions() -> dict[str, Any]:
    from xlfeed.functions import FUNCTIONS

    return {name.lower(): function.python for name, function in FUNCTIONS.items()}


def __getattr__(name: str) -> Any:
    if name == "__all__":
        return ["InputError", *_MODULES, *_functions()]
    if name in _MODULES:
        found = getattr(importlib.import_module(_MODULES[name]), name)
    elif name.startswith("_") or "_" not in name or (found := _functions().get(name)) is None:
        raise AttributeError(f"module 'xlfeed' has no attribute {name!r}")
    globals()[name] = found
    return found


def __dir__() -> list[str]:
    return sorted([*__getattr__("__all__"), "__version__"])
