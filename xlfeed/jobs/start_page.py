"""The page that `demo` leaves among its workbooks, to say which one to open."""

from __future__ import annotations

from html import escape

from xlfeed.books.guide import QUESTIONS

#: The digits put it first in its folder.
NAME = "00 Start here.html"
_STYLE = "body{font:16px/1.4 sans-serif;max-width:56em;margin:1em auto;padding:0 1em}td{padding:.2em 1em .2em 0}"
_IN_EXCEL = "In <b>Excel</b>, open the file that ends in .xlsm (a Macro-Enabled Worksheet), and click Enable Content."
_NOT_IN_EXCEL = (
    "<b>Excel</b> is not connected, so it would show these numbers but not follow what you type. On Windows, "
    'double-click "Set up on Windows.cmd" to connect it.'
)
_STEPS = (
    "In <b>LibreOffice</b>, open the file that ends in .xlsx. On Windows, the set-up has connected it. Elsewhere, "
    "run <code>xlfeed install libreoffice</code> once.",
    'The second row should say "Self-check passed". If it says "NOT LIVE", run <code>xlfeed doctor</code>.',
    "Each workbook opens on an example. Type your own values over those in the yellow cells, and the blue ones follow.",
    "The two files whose names end in <b>-plain</b> are East's sheets in ordinary formulas. They need no connection.",
)
_MANUAL = (
    "The manual starts at README.md in xlfeed's download, and has three worked examples, from a ruler to a result."
)


def start_page(has_macro_workbooks: bool) -> bytes:
    """It has no links, since a browser would download a copy of a workbook and not open it."""
    lines = ['<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>xlfeed: start here</title>']
    lines += [f"<style>{_STYLE}</style>", "<h1>Which workbook answers your question?</h1>", "<table>"]
    for heading, questions in QUESTIONS.items():
        lines.append(f'<tr><td colspan="2"><h2>{escape(heading)}</h2></td></tr>')
        lines += [f"<tr><td><b>{name}</b></td><td>{escape(asked)}</td></tr>" for name, asked in questions.items()]
    steps = _IN_EXCEL if has_macro_workbooks else _NOT_IN_EXCEL, *_STEPS
    lines += ["</table>", "<h2>Opening one</h2>", "<ul>", *(f"<li>{step}</li>" for step in steps), "</ul>"]
    return "\n".join([*lines, f"<p>{_MANUAL}</p>", "</html>\n"]).encode()
