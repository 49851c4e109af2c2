"""Measuring Excel's zipped workbooks: .xlsx, whose parts are XML, and .xlsb, whose parts are binary records."""

import posixpath
import re
import struct
from collections.abc import Iterator
from functools import lru_cache
from zipfile import ZipFile, ZipInfo

from coinsgen.formats.spreadsheet.workbook.budget import Budget
from coinsgen.formats.spreadsheet.workbook.elements import elements

# The part that lists the sheets: "xl/workbook.xml".
_WORKBOOK_PART = re.compile(r"(?:.*/)?workbook\d*\.(?:xml|bin)")
# "AB12"
_CELL_REFERENCE = re.compile(r"([A-Za-z]{1,7})(\d{1,10})")

# The types of .xlsb's records, from [MS-XLSB] 2.3.2. Each record of a cell starts with its column.
_ROW = 0
_FILLED_CELLS = range(2, 12)
_SHARED_STRING_CELL = 7
_SHARED_STRING = 19
_SHEET = 156
# A record's type, in one or two bytes, and its length, in up to four. A set high bit means that a byte follows.
_RECORD_START = re.compile(rb"([\x80-\xff]?[\x00-\x7f])([\x80-\xff]{0,3}[\x00-\x7f])")


def measure_excel(archive: ZipFile, budget: Budget) -> bool:
    """Count every filled cell of an .xlsx or .xlsb file. Return False if the archive is neither."""
    parts = {part.filename.replace("\\", "/").lower(): part for part in archive.infolist()}
    workbooks = [path for path in parts if _WORKBOOK_PART.fullmatch(path)]
    for path in workbooks:
        folder, name = posixpath.split(path)
        paths = _paths_by_id(archive, parts[posixpath.join(folder, "_rels", f"{name}.rels")], folder)
        is_binary = name.endswith(".bin")
        strings = parts.get(posixpath.join(folder, "sharedstrings.bin" if is_binary else "sharedstrings.xml"))
        if is_binary:
            sheets = _binary_sheets(archive.read(parts[path]))
            lengths = _binary_string_lengths(archive.read(strings)) if strings else []
        else:
            sheets = _xml_sheets(archive, parts[path])
            lengths = _xml_string_lengths(archive, strings, budget) if strings else []
        measured = set()
        for sheet_name, sheet_id in sheets:
            part = parts[paths[sheet_id]]
            if part in measured:
                raise ValueError("two of its sheets are one")
            measured.add(part)
            budget.start_sheet(sheet_name)
            if is_binary:
                _measure_binary_sheet(archive.read(part), lengths, budget)
            else:
                _measure_xml_sheet(archive, part, lengths, budget)
    return bool(workbooks)


def _paths_by_id(archive: ZipFile, relationships: ZipInfo, folder: str) -> dict[str, str]:
    """Return the path, in lower case, of each part that the workbook refers to."""
    paths = {}
    for element in elements(archive.open(relationships)):
        if element.name == "Relationship":
            target = element.attributes["Target"].lower()
            path = target if target.startswith(f"{folder}/") else posixpath.join(folder, target)
            paths[element.attributes["Id"]] = posixpath.normpath(path).lstrip("/")
    return paths


def _xml_sheets(archive: ZipFile, workbook: ZipInfo) -> Iterator[tuple[str, str]]:
    """Yield the name of each sheet and the id of its part."""
    for element in elements(archive.open(workbook)):
        if element.name == "sheet":
            for attribute, value in element.attributes.items():
                if attribute.endswith(":id") and value:
                    yield element.attributes["name"], value


def _xml_string_lengths(archive: ZipFile, strings: ZipInfo, budget: Budget) -> list[int]:
    """Return the length of each string that cells can share."""
    lengths: list[int] = []
    for element in elements(archive.open(strings)):
        if element.name == "sst":
            budget.unpack(max(0, int(element.attributes.get("uniqueCount") or 0)))  # room is set aside for so many
        elif element.name == "si":
            lengths.append(0)
        elif lengths:
            lengths[-1] += len(element.text)
    return lengths


def _measure_xml_sheet(archive: ZipFile, sheet: ZipInfo, lengths: list[int], budget: Budget) -> None:
    """Count the cells that have a value. A row or cell that does not state its place follows the one before."""
    row = cell_row = column = 0
    is_shared = False
    for element in elements(archive.open(sheet)):
        if element.name == "c":
            is_shared = element.attributes.get("t") == "s"
            if "r" not in element.attributes:
                cell_row, column = row, column + 1
            elif reference := _CELL_REFERENCE.fullmatch(element.attributes["r"]):
                cell_row, column = int(reference[2]), _column_number(reference[1])
            else:
                raise ValueError("a cell has no proper address")
        elif element.name in {"v", "is"}:
            index = element.text.strip()
            budget.fill(cell_row, column, lengths[int(index)] if is_shared and index else 0)
        elif element.name == "row":
            row, column = int(element.attributes.get("r", row + 1)), 0


@lru_cache(maxsize=1024)
def _column_number(letters: str) -> int:
    """Return 1 for "A" and 27 for "AA"."""
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number


def _binary_records(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Yield the type and the content of each record in a part of an .xlsb file."""
    position = 0
    while position < len(data):
        start = _RECORD_START.match(data, position)
        if not start:
            raise ValueError("a record is damaged")
        position = start.end() + _seven_bit_number(start[2])
        if position > len(data):
            raise ValueError("a record is cut short")
        yield _seven_bit_number(start[1]), data[start.end() : position]


@lru_cache(maxsize=1024)
def _seven_bit_number(data: bytes) -> int:
    return sum((byte & 0x7F) << (7 * index) for index, byte in enumerate(data))


def _binary_sheets(workbook: bytes) -> Iterator[tuple[str, str]]:
    """Yield the name of each sheet and the id of its part. Each is stored as its length and then as UTF-16."""
    for kind, content in _binary_records(workbook):
        if kind == _SHEET:
            (id_length,) = struct.unpack_from("<8xi", content)
            if id_length > 0:
                id_end = 12 + 2 * id_length
                yield content[id_end + 4 :].decode("utf-16-le", "replace"), content[12:id_end].decode("utf-16-le")


def _binary_string_lengths(strings: bytes) -> list[int]:
    return [len(content) // 2 for kind, content in _binary_records(strings) if kind == _SHARED_STRING]


def _measure_binary_sheet(sheet: bytes, lengths: list[int], budget: Budget) -> None:
    row = 0
    for kind, content in _binary_records(sheet):
        if kind == _ROW:
            (row,) = struct.unpack_from("<I", content)
        elif kind == _SHARED_STRING_CELL:
            column, index = struct.unpack_from("<I4xI", content)
            budget.fill(row + 1, column + 1, lengths[index])
        elif kind in _FILLED_CELLS:
            (column,) = struct.unpack_from("<I", content)
            budget.fill(row + 1, column + 1)
