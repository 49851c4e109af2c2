"""Measuring an .xls file: a stream of records, as [MS-XLS] describes, in a compound file, as [MS-CFB] does."""

import io
import struct
from collections.abc import Iterator, Sequence

from coinsgen.formats.spreadsheet.workbook.budget import Budget

# The numbers from this one up end a chain of sectors.
_NO_SECTOR = 0xFFFFFFFA
# The size of a sector, by the power of two that the header gives.
_SECTOR_BYTES = {9: 512, 12: 4096}
# A stream that is shorter than this is stored in small sectors, within a stream of the root.
_SMALL_STREAM_BYTES = 4096
_SMALL_SECTOR_BYTES = 64
# A directory entry: the name, the first sector and the size.
_DIRECTORY_ENTRY = struct.Struct("<64s52xII4x")

# The types of records.
_END = 0x0A
_PASSWORD = 0x2F
_CONTINUATION = 0x3C
_SHEET = 0x85
_NUMBER_RUN = 0xBD
_SHARED_STRINGS = 0xFC
_SHARED_STRING_CELL = 0xFD
_DIMENSIONS = 0x200
# A formula, text in two forms, a number in two forms, and a truth value. Each starts with its row and column.
_OTHER_CELLS = frozenset({0x06, 0xD6, 0x204, 0x203, 0x27E, 0x205})
# A string's flags say whether it is in UTF-16, and whether phonetic text and formatting follow it.
_IS_WIDE, _HAS_PHONETICS, _HAS_FORMATTING = 1, 4, 8
# The format allows no larger sheet.
_MAX_ROWS, _MAX_COLUMNS = 65_536, 256


def measure_xls(data: bytes, budget: Budget) -> None:
    """Count every filled cell of an .xls file."""
    stream = _workbook_stream(data)
    sheets = []
    string_records: list[bytes] = []
    is_in_strings = False
    for kind, content in _records(stream, 0):
        is_in_strings = kind == _SHARED_STRINGS or (is_in_strings and kind == _CONTINUATION)
        if is_in_strings:
            string_records.append(content)
        elif kind == _SHEET:
            sheets.append(content)
        elif kind == _PASSWORD:
            raise ValueError("it has a password")
    lengths = _string_lengths(string_records, budget) if string_records else []
    for sheet in sheets:
        start, length, flags = struct.unpack_from("<I2xBB", sheet)
        # Before Excel 97, the name had no flags in front of it.
        name = sheet[8:].decode("utf-16-le", "replace") if flags == _IS_WIDE else sheet[-length:].decode("latin-1")
        budget.start_sheet(name)
        _measure_sheet(_records(stream, start), lengths, budget)


def _measure_sheet(records: Iterator[tuple[int, bytes]], lengths: list[int], budget: Budget) -> None:
    for kind, content in records:
        budget.unpack(len(content) + 4)  # any number of sheets can claim the same records
        if kind == _SHARED_STRING_CELL:
            row, column, index = struct.unpack_from("<HH2xI", content)
            budget.fill(row + 1, column + 1, lengths[index] if index < len(lengths) else 0)
        elif kind == _NUMBER_RUN:
            row, first = struct.unpack_from("<HH", content)
            count = len(content) // 6 - 1
            budget.fill(row + 1, first + count, count=count)
        elif kind in _OTHER_CELLS:
            row, column = struct.unpack_from("<HH", content)
            budget.fill(row + 1, column + 1)
        elif kind == _DIMENSIONS:
            first_row, rows, _, columns = struct.unpack_from("<IIHH" if len(content) > 10 else "<HHHH", content)
            if rows > _MAX_ROWS or columns > _MAX_COLUMNS:
                budget.fill(rows, columns)  # room is set aside for the size that a sheet claims
            if first_row > rows > 0:
                raise ValueError("a sheet ends before it starts")


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """Yield the type and the content of each record from a position to the end of that sheet."""
    while position < len(stream):
        kind, length = struct.unpack_from("<HH", stream, position)
        if kind == _END:
            return
        position += 4 + length
        yield kind, stream[position - length : position]


def _string_lengths(records: list[bytes], budget: Budget) -> list[int]:
    """Return the length of each shared string. One that runs into the next record repeats its flags there."""
    (claimed_count,) = struct.unpack_from("<4xI", records[0])
    budget.unpack(claimed_count)
    data = io.BytesIO(b"".join(records))
    sizes = map(len, records)
    record_end = next(sizes)
    total = sum(map(len, records))
    lengths = []
    data.seek(8)
    while data.tell() + 3 <= total:
        length, flags = struct.unpack("<HB", data.read(3))
        lengths.append(length)
        trailer = 4 * int.from_bytes(data.read(2), "little") if flags & _HAS_FORMATTING else 0
        trailer += int.from_bytes(data.read(4), "little") if flags & _HAS_PHONETICS else 0
        while record_end < data.tell():
            record_end += next(sizes, total)
        while True:
            width = 2 if flags & _IS_WIDE else 1
            here = min(length, (record_end - data.tell()) // width)
            data.seek(here * width, io.SEEK_CUR)
            length -= here
            if not length or record_end >= total:
                break
            data.seek(record_end)
            record_end += next(sizes, total)
            flags = int.from_bytes(data.read(1))
        data.seek(trailer, io.SEEK_CUR)
    return lengths


def _workbook_stream(data: bytes) -> bytes:
    """Return the stream of a compound file that holds the workbook."""
    shift, directory_start, small_table_start, index_start = struct.unpack_from("<30xH16xI8xI4xI", data)
    size = _SECTOR_BYTES[shift]
    sectors = _split(data + bytes(-len(data) % size), size)[1:]  # some programs do not fill the last
    # The index lists the sectors of the table that says which sector follows which. It starts in the header.
    index = list(_numbers(data[76:512]))
    while index_start < _NO_SECTOR:
        *more, index_start = _numbers(sectors[index_start])
        index += more
        if len(index) > len(data):
            raise ValueError("its sectors form a circle")
    table_sectors = [number for number in index if number < _NO_SECTOR]
    if len(table_sectors) > len(sectors):
        raise ValueError("it is cut short")
    table = _numbers(b"".join(sectors[number] for number in table_sectors))

    entries = list(_DIRECTORY_ENTRY.iter_unpack(_chain(sectors, table, directory_start)))
    for wanted in ("Workbook", "Book", "WORKBOOK", "BOOK"):
        for name, start, length in entries:
            if name.decode("utf-16-le", "replace").partition("\0")[0] == wanted:
                if length < _SMALL_STREAM_BYTES:
                    small_table = _numbers(_chain(sectors, table, small_table_start))
                    sectors, table = _split(_chain(sectors, table, entries[0][1]), _SMALL_SECTOR_BYTES), small_table
                return _chain(sectors, table, start)[:length]
    raise ValueError("it holds no sheets, or has a password")


def _chain(sectors: list[bytes], table: Sequence[int], number: int) -> bytes:
    """Return the content of the sector with this number and of all that follow it in the table."""
    chain: list[bytes] = []
    while number < _NO_SECTOR:
        if len(chain) > len(sectors):
            raise ValueError("its sectors form a circle")
        chain.append(sectors[number])
        number = table[number]
    return b"".join(chain)


def _split(data: bytes, size: int) -> list[bytes]:
    return [data[start : start + size] for start in range(0, len(data), size)]


def _numbers(data: bytes) -> tuple[int, ...]:
    return struct.unpack_from(f"<{len(data) // 4}I", data)
