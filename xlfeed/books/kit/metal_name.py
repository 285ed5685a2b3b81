"""A Feed cell's name as metal: in millimetres, at the workbook's frequency."""

from __future__ import annotations

from xlfeed.books.kit.book import Book
from xlfeed.books.kit.formulas import as_text, quoted
from xlfeed.readers.models import IN_MILLIMETRES


def of_the_name(result: str, name: str) -> str:
    """A formula for what a station says of a model's name at the workbook's frequency. It solves nothing."""
    return as_text(f'STATION_RESULT("{result}","",{name},"","freq_mhz",freq_mhz)')


def name_as_metal(book: Book, name: str, where: str) -> None:
    """A name that is metal gets the workbook's frequency, so that functions which take none solve the same feed."""
    in_mm, retuned = f"{name}_as_metal", f"{name}_retuned"
    is_metal = f'STATION_RESULT("feed_is_metal","",{name})=1'
    book.sentence(in_mm, f"{where}: in millimetres", f'IF(TRIM({name})="","",{of_the_name("metal_name", name)})')
    book.sentence(retuned, f"{where}: as it is solved, if it is metal", f'IF({in_mm}="","",IF({is_metal},{in_mm},""))')
    read_back = f'IF(OR({in_mm}="",{retuned}<>""),"",{quoted(IN_MILLIMETRES)}&{in_mm}&". ")'
    book.sentence(f"{name}_read_back", f"{where}: read back, if it scales", read_back)
    book.doubt(f"{where}: its frequency", f'IF({retuned}="","",{of_the_name("freq_doubt", name)})')
