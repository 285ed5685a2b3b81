"""Neither a value that is typed but not used, nor an example's that is used for the user's antenna, passes unseen."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from xlfeed.books.kit.form import Input
from xlfeed.books.kit.formulas import said_if
from xlfeed.books.kit.sheet import Sheet

#: Once any of these is changed, the workbook is about the user's antenna and not the example.
_DEFINING = ("freq_mhz", "diameter_m", "width_m")


def still_the_example(entry: Input) -> str:
    return f"{entry.name} is still the example's {f'{entry.example:g} {entry.unit}'.strip()}: type your own."


class Watch:
    def __init__(self, inputs: Sequence[Input], chosen: Collection[str]) -> None:
        """`chosen` names the inputs whose values were given, and so are not the example's even if they equal it."""
        self._chosen = chosen
        changes = [f"{entry.name}<>{entry.example}" for entry in inputs if entry.name in _DEFINING]
        self._own_antenna = f"OR({','.join(changes)})" if changes else ""

    def legend(self) -> str:
        orange = said_if(self._own_antenna, "Orange: still the example's value. ")
        return f'{orange}&"Grey: not in use."'

    def mark(self, sheet: Sheet, cell: str, entry: Input) -> str:
        """Colour an input's cell when need be. Returns a test for an example's value that does not suit, if any."""
        if entry.unused:
            sheet.restyle_if(cell, entry.unused_if, ink="808080", paper="EDEDED")
        if entry.pasted_example_if:
            sheet.restyle_if(cell, f"AND({entry.pasted_example_if},{self._own_antenna})", ink="000000", paper="FCD5B4")
        is_a_number = entry.example and not isinstance(entry.example, str)
        if not self._own_antenna or not is_a_number or entry.name in self._chosen:
            return ""
        is_example = f"{entry.name}={entry.example}"
        sheet.restyle_if(cell, f"AND({is_example},{self._own_antenna})", ink="000000", paper="FCD5B4")
        return entry.example_unfit_if and f"AND({is_example},NOT({entry.unused_if}),{entry.example_unfit_if})"
