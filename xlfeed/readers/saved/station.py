"""The station in a saved workbook of any format, as the inputs of a Station."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from xlfeed.errors import InputError
from xlfeed.readers.cells import CellError, is_blank
from xlfeed.readers.models import Simulated, is_model
from xlfeed.readers.saved.names import Saved

#: The cells that have another name than their input, since a result has that.
_CELLS = {"t_receiver_k": "given_receiver_k", "radiation_eff": "given_radiation_eff"}
#: While one of these cells holds its formula, it only follows another input.
_FOLLOWERS = ("tilt_deg", "latitude_deg", "longitude_deg")
_RECALCULATE = "Mend it there and save the workbook, or run xlfeed recalc on it."
#: Two G/Ts that differ by less than this are the same.
_SAME_DB = 0.005


class Stored(NamedTuple):
    #: None stands for a cell that is blank. An input that the workbook does not have is left out.
    inputs: dict[str, Any]
    #: Those that are not in use there.
    unused: list[str]
    warnings: list[str]
    saved: Saved

    def difference(self, gt_db: Any) -> list[str]:
        """A sentence, if today's G/T for these inputs is not the one that the workbook showed."""
        shown = self.saved.values.get("system_gt_db")
        if not (isinstance(shown, int | float) and isinstance(gt_db, float)) or abs(shown - gt_db) < _SAME_DB:
            return []
        return [
            f"{self.saved.path.name} showed a G/T of {shown:.2f} dB/K, and its station now gives {gt_db:.2f}. It was "
            "made by an earlier xlfeed, or a formula in it was typed over, or it was not recalculated."
        ]


def _held(saved: Saved, cell: str, is_needed: bool = False) -> Any:
    value = saved.values[cell]
    if isinstance(value, CellError) or (value is None and is_needed):
        raise InputError(f"In {saved.path.name}, the cell {cell} has no value. {_RECALCULATE}")
    return value


def file_or_name(saved: Saved, text: Any) -> Any:
    """A path in a cell starts at its workbook's folder."""
    is_path = isinstance(text, str) and not is_model(text.strip(), saved.path.parent)
    return str(saved.path.parent / text.strip().strip('"')) if is_path else text


def _tables(saved: Saved) -> dict[str, Any]:
    """A table is given as the workbook's own path, which each reader takes."""
    values, own = saved.values, str(saved.path)
    tables: dict[str, Any] = {}
    if "pattern" not in values:  # it designs its own feed
        name = _held(saved, "feed_in_use" if "feed_in_use" in values else "feed", is_needed=True)
        tables["feed"] = Simulated(name).as_metal(_held(saved, "freq_mhz", True))  # format 2's was in wavelengths
    else:
        tables["feed"] = own if is_blank(values.get("feed")) else file_or_name(saved, _held(saved, "feed"))
    if "skyline" in values:
        cells = [cell for row in values["skyline"][1:] for cell in row if cell is not None]
        is_path = len(cells) == 1 and isinstance(cells[0], str)
        tables["skyline"] = file_or_name(saved, cells[0]) if is_path else own if any(cells) else None
    elif "horizon_deg" in values:
        tables["skyline"] = _held(saved, "horizon_deg") or None
    if saved.log_start:
        tables["log"] = file_or_name(saved, saved.log_start[0]) if len(saved.log_start) == 1 else own
    return tables


def _cell_of(saved: Saved, name: str, kind: str) -> str | None:
    """The cell that gives an input, if the workbook has one that counts."""
    own_depth = "offset_depth_m" if kind == "offset" else "dish_depth_m"
    cell = {**_CELLS, "elevation_deg": "given_elevation_deg", "depth_m": own_depth}.get(name, name)
    cell = cell if cell in saved.values else name
    if cell not in saved.values:
        return None
    if cell not in saved.computed:
        return cell
    is_a_result = name in (*_CELLS, "elevation_deg") and cell == name
    follows_date = name in ("moon_deg", "observed_year") and saved.values.get("utc")
    follows_depth = name == "f_over_d" and saved.values.get(_cell_of(saved, "depth_m", "dish") or "")
    return None if is_a_result or follows_date or follows_depth or name in _FOLLOWERS else cell


def _is_of_the_depth(inputs: dict[str, Any]) -> bool:
    """Whether the f/D is only the depth's own, as it is after a paste."""
    f_over_d, diameter_m, depth_m = sizes = [inputs.get(name, "") for name in ("f_over_d", "diameter_m", "depth_m")]
    return all(isinstance(each, int | float) for each in sizes) and math.isclose(16 * f_over_d * depth_m, diameter_m)


def station_in(saved: Saved, names: Iterable[str], for_its_own_kind: bool = False) -> Stored:
    """`names` are those of a station's inputs. Some of what a workbook holds has a meaning only in its own kind."""
    values, file = saved.values, saved.path.name
    if "magnification" in values and not for_its_own_kind:
        raise InputError(f"{file} holds a Cassegrain, and a station has no subreflector. Give only its pattern.")
    implied = "dish" if "diameter_m" in values else "offset" if "width_m" in values else "direct"
    kind = str(values.get("antenna") or implied).strip().lower()
    cells = {name: _cell_of(saved, name, kind) for name in names if name not in ("feed", "skyline")}
    inputs = {name: _held(saved, cell, cell in saved.computed) for name, cell in cells.items() if cell}
    inputs = {**inputs, "antenna": kind, **_tables(saved)}
    if (tilt_deg := inputs.pop("tilt_deg", None)) is not None:  # it was typed, and counts
        if not isinstance(tilt_deg, int | float):
            raise InputError(f"In {file}, tilt_deg is not a number. {_RECALCULATE}")
        inputs["elevation_deg"], cells["elevation_deg"] = 90 - tilt_deg, "tilt_deg"
    if inputs.get("f_over_d") is None or (kind == "dish" and _is_of_the_depth(inputs)):
        inputs.pop("f_over_d", None)

    warnings = re.findall(r"\w+ is still the example's .*?: type your own\.", str(values.get("notice")))
    if kind == "dish" and "solver" not in values and ("system_gt_db" in values or not for_its_own_kind):
        inputs["solver"] = "rays"
        warnings.append(f"{file} worked by rays, so solver is rays. Set it to auto for the full wave.")
    if values["xlfeed_format"] == 1 and "receiver_reflection" in values:  # there, only the sheet Mesh used these
        left = "spacing_m", "wire_m", "hole_m", "hole_spacing_m", "thickness_m", "rms_m"
        inputs = {name: value for name, value in inputs.items() if name not in left}
        warnings.append(f"Left behind, since they were not in {file}'s G/T: {', '.join(left)}.")
    not_in_use = str(values.get("unused_inputs")).split()
    return Stored(inputs, [name for name, cell in cells.items() if cell in not_in_use], warnings, saved)
