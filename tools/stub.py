"""The text of xlfeed/__init__.pyi, from which editors and mypy take each function's signature and help."""

from __future__ import annotations

import inspect
import textwrap

from xlfeed.functions.registry import FUNCTIONS, Function, Parameter
from xlfeed.readers.coordinates import Coordinate
from xlfeed.readers.moments import Moment

_HEAD = """\
# Made from the registry by tools/refresh.py. Do not edit it.
# fmt: off
# ruff: noqa: E501
# mypy: disable-error-code="overload-overlap, overload-cannot-match"
from collections.abc import Sequence
from datetime import date
from os import PathLike
from typing import Any, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from xlfeed.errors import InputError as InputError
from xlfeed.jobs.filling import fill as fill
from xlfeed.jobs.filling import read_results as read_results
from xlfeed.station.station import Station as Station

__version__: str

_Path: TypeAlias = str | PathLike[str]
_Pattern: TypeAlias = _Path | Sequence[Sequence[Any]] | NDArray[Any]
_Skyline: TypeAlias = _Path | Sequence[Sequence[float | str]]
"""
_ONE = {
    "number": "float",
    "horizon": "float | _Skyline",
    "choice": "str",
    "pattern": "_Pattern",
    "table": "Any",
    "any": "Any",
}
_MANY = _ONE | {"number": "ArrayLike", "horizon": "ArrayLike | _Skyline"}
_RESULTS = {"number": "float", "text": "str", "table": "list[list[Any]]", "value": "Any"}


def _parameter(parameter: Parameter, types: dict[str, str]) -> str:
    kind = "str" if parameter.name == "function_name" else types[parameter.argument.kind]
    if isinstance(parameter.argument, Moment | Coordinate):
        kind += " | str | date" if isinstance(parameter.argument, Moment) else " | str"
    if parameter.required:
        return f"{parameter.name}: {kind}"
    return f"{parameter.name}: {kind}{'' if kind == 'Any' else ' | None'} = {parameter.default!r}"


def _definition(function: Function, types: dict[str, str], result: str) -> str:
    parameters = ", ".join(_parameter(each, types) for each in function.parameters)
    text = textwrap.indent(inspect.getdoc(function.python).replace("\\", "\\\\"), "    ").lstrip()
    return f'def {function.name.lower()}({parameters}) -> {result}:\n    """{text}\n    """\n'


def _definitions(function: Function) -> str:
    """A function that gives a number gives an array of them, if it is given one."""
    single = _definition(function, _ONE, _RESULTS[function.returns])
    if function.returns != "number" or all(each.argument.kind != "number" for each in function.parameters):
        return single
    return f"@overload\n{single}@overload\n{_definition(function, _MANY, 'NDArray[np.float64]')}"


def stub() -> str:
    return "\n".join([_HEAD, *map(_definitions, FUNCTIONS.values())])
