"""Whether a log's power is in dB or linear."""

from __future__ import annotations

import re

from xlfeed.errors import InputError
from xlfeed.readers.logs.columns import Columns
from xlfeed.readers.reading import Remarks

UNITS = ("dB", "linear")
_IN_DB = re.compile(r"(?i)(?<![a-z])db(?:m|w|fs|u?v|µv)?(?![a-z])|decibel")
_LINEAR = re.compile(r"(?i)(?<![a-z])(linear|lin|kelvin|k|counts?|adu|[mnpuµ]?w|watts?|jy|v\^?2|v²)(?![a-z])")
#: A ratio of a million million. No receiver spans more.
_WIDEST_DB = 120
_LARGEST_DB = 400


def _stated(heading: str) -> str | None:
    found = [unit for unit, words in zip(UNITS, (_IN_DB, _LINEAR), strict=True) if words.search(heading)]
    return found[0] if len(found) == 1 else None


def is_in_db(columns: Columns, typed: str | None, remarks: Remarks) -> bool:
    """`typed` is the input log_unit."""
    stated, (low, high) = _stated(columns.power_heading), (columns.power.min(), columns.power.max())
    if stated and typed and stated != typed:
        raise InputError(
            f'The log\'s heading says that it is {stated}, but log_unit is "{typed}". Mend one of the two.'
        )
    unit = typed or stated or ("dB" if high < 0 else None)
    if unit is None:
        raise InputError(
            f"The log's power runs from {low:.4g} to {high:.4g}, which may be dB or linear, and no heading says which. "
            'Set log_unit to "dB" or "linear".'
        )
    if unit == "dB" and (high - low > _WIDEST_DB or max(high, -low) > _LARGEST_DB):
        raise InputError(
            f"The log's power runs from {low:.4g} to {high:.4g} dB, which no receiver gives. Remove any row that "
            "stands for no reading, or say that the power is linear."
        )
    if unit == "linear" and high < 0:
        remarks.warnings.append("All of the log's linear power is below zero. Is it in dB?")
    why = "" if typed or stated else ", since all of it is negative"
    remarks.notes.append(f"Its power is {'in dB' if unit == 'dB' else 'linear'}{why}.")
    return unit == "dB"
