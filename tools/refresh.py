"""Rebuilds what is made from the package.

`python tools/refresh.py` writes workbooks/, the function pages and the stub.
"""

from __future__ import annotations

import sys
from pathlib import Path

from xlfeed.books import BOOKS
from xlfeed.functions.registry import FUNCTIONS, Function
from xlfeed.jobs.filling import make
from xlfeed.readers.arguments import Number
from xlfeed.readers.moments import Moment
from xlfeed.station import results
from xlfeed.station.inputs import declared
from xlfeed.station.inputs.quantity import NEEDED, Quantity

ROOT = Path(__file__).parent.parent


def _array_limit(function: Function) -> str:
    numbers = [p.name for p in function.parameters if p.argument.kind in ("number", "horizon")]
    if function.returns != "number" or set(numbers) <= function.vectorised:
        return ""
    but = f", apart from ranges of {' and '.join(sorted(function.vectorised))} alone" if function.vectorised else ""
    return f"Ranges may make up to {function.most_calls:,} cases{but}: see [Limits](../limits.md)."


def _page(function: Function) -> str:
    names = ", ".join(p.name if p.required else f"[{p.name}]" for p in function.parameters)
    rows = "\n".join(f"| `{p.name}` | {p.help} |" for p in function.parameters)
    parts = [
        f"# {function.name}",
        function.summary,
        f"    ={function.name}({names})",
        function.notes,
        f"| Argument | Meaning |\n|---|---|\n{rows}",
        _array_limit(function),
        function.equation and f"## Equation\n\n    {function.equation}\n\nThe symbols are in [Methods](../methods.md).",
        "## Example\n\n`={}` gives `{}`.".format(*function.example),
        f"In Python it is `xlfeed.{function.name.lower()}`. Source: {function.source}.",
    ]
    return "\n\n".join(filter(None, parts)) + "\n"


def _left_out(entry: Quantity) -> str:
    if entry.default is NEEDED:
        return "needed"
    return (
        f"`{entry.default:g}`"
        if isinstance(entry.default, float)
        else f"`{entry.default}`" * isinstance(entry.default, str)
    )


def _ranges(entry: Quantity) -> str:
    """Its legal range and its usual one, as two cells of a table."""
    if isinstance(entry.rule, Moment):
        return "1960 to 2099 | "
    if not isinstance(entry.rule, Number):
        return " | "
    usual = (f"{'from' if each.is_least else 'up to'} {each.amount(entry.unit)}" for each in entry.usual)
    return f"{entry.rule.low:,.12g} to {entry.rule.high:,.12g} | {', '.join(usual)}"


def _names_page() -> str:
    page = "# A station's inputs and results\n\n"
    page += (
        "These are the names that [`xlfeed.Station` and STATION_RESULT](../station.md) take and give.\n\n## Inputs\n\n"
    )
    page += 'An input that is "needed" has no default, so a result that depends on it is refused until it is given.\n'
    page += "A value outside its legal range is refused, and one outside its usual range draws a warning. A\n"
    page += "prime-focus dish's usual depth is that of its usual f/D.\n"
    for title, inputs in declared.GROUPS.items():
        page += f"\n### {title}\n\n| Name | Meaning | Unit | Default | Legal | Usual |\n|---|---|---|---|---|---|\n"
        page += "".join(
            f"| `{each.name}` | {each.label} | {each.unit} | {_left_out(each)} | {_ranges(each)} |\n" for each in inputs
        )
    page += "\n## Results\n"
    for title, group in results.GROUPS.items():
        page += f"\n### {title}\n\n| Name | Meaning | Unit |\n|---|---|---|\n"
        page += "".join(f"| `{each.name}` | {each.label} | {each.unit} |\n" for each in group)
    return page


def function_pages() -> dict[str, str]:
    index = "# Functions\n"
    for topic in dict.fromkeys(function.topic for function in FUNCTIONS.values()):
        index += f"\n## {topic}\n\n| Function | Result |\n|---|---|\n"
        index += "".join(f"| [{f.name}]({f.name}.md) | {f.summary} |\n" for f in FUNCTIONS.values() if f.topic == topic)
    return {"README.md": index, "names.md": _names_page()} | {
        f"{name}.md": _page(function) for name, function in FUNCTIONS.items()
    }


if __name__ == "__main__":
    sys.path.insert(0, str(ROOT))
    from tools.stub import stub

    (ROOT / "xlfeed/__init__.pyi").write_text(stub(), encoding="utf-8", newline="\n")
    for page in (ROOT / "udf_docs/functions").glob("*.md"):
        page.unlink()
    for name, text in function_pages().items():
        (ROOT / "udf_docs/functions" / name).write_text(text, encoding="utf-8", newline="\n")
    for name, design in BOOKS.items():
        (ROOT / "workbooks" / f"{name}.xlsx").write_bytes(make(design, None, {})[0])
