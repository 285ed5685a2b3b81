"""The registry: one definition gives a function's Python call, its entry in every host, and its manual page."""

from __future__ import annotations

import functools
import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import numpy as np

from xlfeed.errors import InputError
from xlfeed.functions.glossary import GLOSSARY
from xlfeed.functions.work import MOST_WITH_PATTERN, MOST_WITHOUT, refuse_many_frequencies, refuse_too_many
from xlfeed.readers.arguments import Argument
from xlfeed.readers.limits import MAX_VALUES
from xlfeed.readers.models import Simulated
from xlfeed.readers.moments import workbook_dates

#: A "value" is a number or a text, and the body itself takes ranges.
Result = Literal["number", "text", "table", "value"]
_LONGEST_IN_AN_ARRAY = 255
#: What ends a text that is too long for an array.
CUT_SHORT = "…"


@dataclass(frozen=True)
class Parameter:
    """An argument in its place in one function."""

    name: str
    argument: Argument
    required: bool
    default: Any

    @property
    def help(self) -> str:
        """For function wizards and the manual: at most 255 characters, which is Excel's limit."""
        return self.argument.describe(self.required, self.default)

    def convert(self, value: Any, folder: Path | None) -> Any:
        return self.argument.convert(self.name, value, self.required, self.default, folder)


def _shape_of(arrays: Mapping[str, Any]) -> tuple[int, ...]:
    try:
        return np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        sizes = " and ".join(f"{name} ({'×'.join(map(str, array.shape))})" for name, array in arrays.items())
        raise InputError(f"The shapes of {sizes} do not match. Use one size, or a row with a column.") from None


@dataclass(frozen=True)
class Function:
    """A cell function. Hosts read its description, and call `from_cells`."""

    name: str
    topic: str
    #: One sentence of at most 255 characters.
    summary: str
    notes: str
    equation: str
    source: str
    #: A formula, and its result to the digits shown.
    example: tuple[str, str]
    parameters: tuple[Parameter, ...]
    returns: Result
    body: Callable[..., Any]
    #: Arguments that the body takes as whole arrays. For the rest it is called once for each value.
    vectorised: frozenset[str]
    #: How many values it takes in the other arguments, which keeps any one call to seconds.
    most_calls: int
    #: Sees the arguments, with their arrays flat, before any is worked out. It may refuse them as too much work.
    check_arrays: Callable[[Mapping[str, Any]], None] | None

    @property
    def takes_dates(self) -> bool:
        """As an argument, in a station's table of inputs, or to hand on to another function."""
        return any(parameter.name in ("utc", "inputs", "function_name") for parameter in self.parameters)

    def call(self, values: Sequence[Any], folder: Path | None = None) -> Any:
        """Check the arguments and compute. A relative path starts at `folder`, or else the working directory."""
        if len(values) > len(self.parameters):
            raise InputError(f"{self.name} takes at most {len(self.parameters)} arguments, not {len(values)}.")
        if self._frequency_place and len(values) > self._frequency_place:
            name = Simulated.named_by(values[0], folder)
            if name and name.is_metal:
                return self._with_metal(name, values, folder)
        return self._computed(values, folder)

    @functools.cached_property
    def _frequency_place(self) -> int:
        """The place of freq_mhz among its arguments, if the first is a pattern. Otherwise 0."""
        names = [parameter.name for parameter in self.parameters]
        return names.index("freq_mhz") if "freq_mhz" in names and self.parameters[0].argument.kind == "pattern" else 0

    def _with_metal(self, name: Simulated, values: Sequence[Any], folder: Path | None) -> Any:
        """A name that is metal is solved at the function's own frequency, or at each of a range."""
        checked = {place: self.parameters[place].convert(values[place], folder) for place in range(1, len(values))}
        freq_mhz = checked[self._frequency_place]
        if type(freq_mhz) is not np.ndarray or self.returns != "number":
            return self._computed([name.at(float(np.min(freq_mhz))), *values[1:]], folder)
        arrays = {place: value for place, value in checked.items() if type(value) is np.ndarray}
        shape = _shape_of({self.parameters[place].name: array for place, array in arrays.items()})
        refuse_many_frequencies(math.prod(shape))
        rows = zip(*(np.broadcast_to(array, shape).ravel().tolist() for array in arrays.values()), strict=True)
        cases = (dict(enumerate(values)) | dict(zip(arrays, row, strict=True)) for row in rows)
        return np.reshape([self.call(list(case.values()), folder) for case in cases], shape)

    def _computed(self, values: Sequence[Any], folder: Path | None) -> Any:
        given = {
            parameter.name: parameter.convert(values[i] if i < len(values) else None, folder)
            for i, parameter in enumerate(self.parameters)
        }
        arrays = {name: value for name, value in given.items() if type(value) is np.ndarray}
        if self.returns != "number":
            if ranges := [p.name for p in self.parameters if p.name in arrays and p.argument.kind == "number"]:
                raise InputError(f"{ranges[0]} is a range, but {self.name} takes one number. Give a single cell.")
            return self.body(**given)
        if not arrays:
            return self._finite(float(self.body(**given)))
        return self._broadcast(given, arrays)

    def _broadcast(self, given: dict[str, Any], arrays: dict[str, Any]) -> Any:
        shape = _shape_of(arrays)
        if (count := math.prod(shape)) > MAX_VALUES:
            raise InputError(
                f"The result would hold {count:,} values; the limit is {MAX_VALUES:,}. Use smaller ranges."
            )
        flat = {name: np.broadcast_to(array, shape).ravel() for name, array in arrays.items()}
        if self.check_arrays:
            self.check_arrays(given | flat)
        if flat.keys() <= self.vectorised and all(array.dtype != object for array in flat.values()):
            result = np.broadcast_to(self.body(**given | flat), count).astype(float)
        else:
            refuse_too_many(self.name, count, self.most_calls, given | flat)
            rows = zip(*(array.tolist() for array in flat.values()), strict=True)
            result = np.fromiter((self.body(**given | dict(zip(flat, row, strict=True))) for row in rows), float, count)
        self._finite(float(result.sum()))
        return result.reshape(shape)

    def _finite(self, value: float) -> float:
        if not math.isfinite(value):
            raise InputError(f"{self.name} has no finite result for these values. Check their units.")
        return value

    def from_cells(
        self, values: Sequence[Any], folder: Path | None = None, day_zero: int = 0
    ) -> float | str | list[list[Any]]:
        """Compute for a spreadsheet: a number, a text, or rows of them ("" where a table is blank).

        Each value is None or "" (omitted or blank), a number, a text, a bool, a `CellError`, or rows of those.
        A refusal raises InputError, and is kept for XLFEED_LAST_ERROR. `day_zero` is that of `workbook_dates`.
        """
        try:
            with workbook_dates(day_zero):
                result = self.call([unwrap(value) for value in values], folder)
        except InputError as error:
            last_error[:] = [f"{self.name}: {error}"]
            raise
        if isinstance(result, np.ndarray):
            return np.atleast_2d(result).tolist()
        if isinstance(result, list):
            return [["" if cell is None else cell for cell in row] for row in result]
        return result

    @functools.cached_property
    def python(self) -> Callable[..., Any]:
        """The same function for Python programs, under its lower-case name."""
        signature = inspect.Signature(
            [p.replace(annotation=p.empty) for p in inspect.signature(self.body).parameters.values()]
        )
        least, most = sum(p.required for p in self.parameters), len(self.parameters)

        def call(*args: Any, **kwargs: Any) -> Any:
            if kwargs or not least <= len(args) <= most:
                bound = signature.bind(*args, **kwargs).arguments
                return self.call([bound.get(parameter.name) for parameter in self.parameters])
            return self.call(args)

        call.__name__ = call.__qualname__ = self.name.lower()
        call.__module__ = "xlfeed"
        call.__signature__ = signature  # type: ignore[attr-defined]
        arguments = "\n".join(f"{parameter.name}: {parameter.help}" for parameter in self.parameters)
        example = "={} gives {}".format(*self.example)
        parts = (self.summary, self.notes, arguments, self.equation, f"Source: {self.source}", example)
        call.__doc__ = "\n\n".join(part for part in parts if part)
        return call


def fit_for_an_array(cell: Any) -> Any:
    """In Excel, one text of over 255 characters makes a function's whole array #VALUE!. A report keeps its warnings."""
    if not isinstance(cell, str) or len(cell) <= _LONGEST_IN_AN_ARRAY:
        return cell
    start = max(cell.find("Warning:"), 0)
    return cell[start : start + _LONGEST_IN_AN_ARRAY - 1] + CUT_SHORT


def unwrap(value: Any) -> Any:
    """A range of one cell is that cell's value."""
    if (
        isinstance(value, list | tuple)
        and len(value) == 1
        and isinstance(value[0], list | tuple)
        and len(value[0]) == 1
    ):
        return value[0][0]
    return value


FUNCTIONS: dict[str, Function] = {}
#: The latest refusal of a cell's call in this process, if there has been one.
last_error: list[str] = []


def cell_function(
    topic: str,
    *,
    equation: str = "",
    source: str,
    example: tuple[str, str],
    returns: Result = "number",
    vectorised: Sequence[str] = (),
    most_calls: int | None = None,
    check_arrays: Callable[[Mapping[str, Any]], None] | None = None,
    **own: Any,
) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """Register a function. Its arguments are looked up by name in the glossary, unless it brings its `own`.

    The body gets checked values: floats, lower-case choices, and a physics pattern. Its docstring is the help text.
    """

    def register(body: Callable[..., Any]) -> Callable[..., Any]:
        summary, _, notes = (inspect.getdoc(body) or "").partition("\n\n")
        parameters = tuple(
            Parameter(name, own.get(name) or GLOSSARY[name], p.default is p.empty, p.default)
            for name, p in inspect.signature(body).parameters.items()
        )
        name, summary = body.__name__.upper(), " ".join(summary.split())
        FUNCTIONS[name] = Function(
            name=name,
            topic=topic,
            summary=summary,
            notes=notes,
            equation=equation,
            source=source,
            example=example,
            parameters=parameters,
            returns=returns,
            body=body,
            vectorised=frozenset(vectorised),
            most_calls=most_calls or (MOST_WITH_PATTERN if parameters[0].name == "pattern" else MOST_WITHOUT),
            check_arrays=check_arrays,
        )
        return body

    return register
