"""Typed tables, files and model names, each read into a physics pattern."""

from xlfeed.readers.file import read_rows
from xlfeed.readers.source import load

__all__ = ["load", "read_rows"]
