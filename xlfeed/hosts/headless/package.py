"""A workbook as a zip of XML parts: its sheets and defined names, and a copy with some parts replaced."""

from __future__ import annotations

import io
import posixpath
import zipfile
import zlib
from collections.abc import Mapping
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree

from xlfeed.errors import InputError
from xlfeed.readers.limits import MAX_BYTES

SAVE_AS = "Open it in Excel or LibreOffice, and use Save As to make an Excel Workbook (.xlsx)."
_COMPOUND_FILE = bytes.fromhex("D0CF11E0A1B11AE1")


class DefinedName(NamedTuple):
    name: str
    #: The sheet that it belongs to, or "" for the whole workbook.
    sheet: str
    formula: str


def damaged(detail: object) -> InputError:
    return InputError(f"The workbook is damaged ({detail}). {SAVE_AS}")


def _unzip(data: bytes) -> dict[str, bytes]:
    if data.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise InputError("The workbook is protected by a password. Save a copy without the password, and use that.")
        raise InputError(f"The workbook is in the old .xls format. {SAVE_AS}")
    if not data.startswith(b"PK"):
        raise InputError(f"The file is {'not a workbook' if data else 'empty'}. Give an .xlsx or .xlsm file.")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            if (size := sum(member.file_size for member in members)) > MAX_BYTES:
                raise InputError(
                    f"The workbook unpacks to {size / 1e6:,.0f} MB; the limit is {MAX_BYTES / 1e6:.0f} MB. "
                    "Move the sheets that xlfeed does not need to another file."
                )
            parts = {}
            for member in members:
                with archive.open(member) as file:
                    parts[member.filename] = file.read(member.file_size + 1)
            return parts
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError, ValueError) as error:
        raise damaged(error) from error


def zipped(parts: Mapping[str, bytes], compression: int = zipfile.ZIP_DEFLATED) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content, compression)
    return buffer.getvalue()


def relationships_of(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


class Package:
    def __init__(self, data: bytes) -> None:
        self.parts = _unzip(data)
        if self.parts.get("mimetype", b"").startswith(b"application/vnd.oasis"):
            raise InputError(f"The workbook is in LibreOffice's own format (.ods). {SAVE_AS}")
        main = [part for kind, part in self.related("").values() if kind == "officeDocument"]
        if main and main[0].endswith(".bin"):
            raise InputError(f"The workbook is in Excel's binary format (.xlsb). {SAVE_AS}")
        if not main or not (root := self.xml(main[0])).tag.endswith("}workbook"):
            raise InputError("The file is not a workbook. Give an .xlsx or .xlsm file.")
        self.workbook = main[0]
        self.counts_from_1904 = any(p.get("date1904") in ("1", "true") for p in root.iterfind("{*}workbookPr"))
        related = self.related(self.workbook)
        #: The part that holds each worksheet, by the sheet's name. Chart sheets are left out.
        self.sheets: dict[str, str] = {}
        titles = []
        try:
            for sheet in root.iterfind("{*}sheets/{*}sheet"):
                titles.append(sheet.attrib["name"])
                kind, part = related["".join(value for key, value in sheet.items() if key.endswith("}id"))]
                if kind == "worksheet":
                    self.sheets[titles[-1]] = part
            self.names = tuple(
                DefinedName(
                    name.attrib["name"],
                    titles[int(name.attrib["localSheetId"])] if "localSheetId" in name.attrib else "",
                    (name.text or "").strip().removeprefix("="),
                )
                for name in root.iterfind("{*}definedNames/{*}definedName")
            )
        except (LookupError, ValueError) as error:
            raise damaged("its list of sheets is broken") from error

    def text(self, part: str) -> str:
        try:
            return self.parts[part].decode()
        except KeyError:
            raise damaged(f"{part} is missing") from None
        except UnicodeDecodeError:
            raise damaged(f"{part} is not UTF-8") from None

    def xml(self, part: str) -> ElementTree.Element:
        try:
            return ElementTree.fromstring(self.text(part))
        except ElementTree.ParseError as error:
            raise damaged(f"{part}: {error}") from error

    def related(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and name of each part that `part` links to, by the link's id."""
        if relationships_of(part) not in self.parts:
            return {}
        found = {}
        for link in self.xml(relationships_of(part)):
            target = posixpath.normpath(posixpath.join("/", posixpath.dirname(part), link.get("Target", "")))[1:]
            kind = link.get("Type", "").rpartition("/")[2]
            found[link.get("Id", "")] = kind, target if target in self.parts else unquote(target)
        return found

    def with_parts(self, replaced: Mapping[str, str]) -> bytes:
        return zipped(self.parts | {name: text.encode() for name, text in replaced.items()})
