"""Typed tables, files and model names, each read into a physics pattern; and skylines and a batch's cases."""

from xlfeed.readers.source import load

__all__ = ["load"]
