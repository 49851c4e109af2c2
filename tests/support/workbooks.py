"""Writing the smallest workbooks that can be read, from cells given as {(row, column): text}, counted from 0."""

import io
import struct
import zipfile

import openpyxl

END_OF_CHAIN = 0xFFFFFFFE


def zipped(members):
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return saved.getvalue()


def xlsx_of_rows(**sheets):
    """Return an .xlsx file with these rows in each named sheet."""
    workbook, saved = openpyxl.Workbook(), io.BytesIO()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    workbook.save(saved)
    return saved.getvalue()


def relationships(suffix):
    office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    one = f'<Relationships><Relationship Id="rId1" Type="{office}/{{}}" Target="{{}}.{suffix}"/></Relationships>'
    return {
        "_rels/.rels": one.format("officeDocument", "xl/workbook"),
        f"xl/_rels/workbook.{suffix}.rels": one.format("worksheet", "worksheets/sheet1"),
    }


def xlsx(cells, claimed_strings=1, sheet_count=1):
    strings = list(dict.fromkeys(cells.values()))
    letters = openpyxl.utils.get_column_letter
    rows = "".join(
        f'<row r="{row + 1}"><c r="{letters(column + 1)}{row + 1}" t="s"><v>{strings.index(text)}</v></c></row>'
        for (row, column), text in cells.items()
    )
    items = "".join(f'<si><t xml:space="preserve">{text}</t></si>' for text in strings)
    sheets = "".join(f'<sheet name="Works{number or ""}" r:id="rId1"/>' for number in range(sheet_count))
    members = {
        "xl/workbook.xml": f"<workbook><sheets>{sheets}</sheets></workbook>",
        "xl/sharedStrings.xml": f'<sst uniqueCount="{claimed_strings}">{items}</sst>',
        "xl/worksheets/sheet1.xml": f"<worksheet><sheetData>{rows}</sheetData></worksheet>",
    }
    return zipped(relationships("xml") | members)


def xlsb(cells):
    def seven_bits(number):
        return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + seven_bits(number >> 7)

    def record(kind, content=b""):
        return seven_bits(kind) + seven_bits(len(content)) + content

    def string(text):
        return struct.pack("<I", len(text)) + text.encode("utf-16-le")

    strings = list(dict.fromkeys(cells.values()))
    rows = b"".join(
        record(0, struct.pack("<I13x", row)) + record(7, struct.pack("<I4xI", column, strings.index(text)))
        for (row, column), text in cells.items()
    )
    items = b"".join(record(19, b"\0" + string(text)) for text in strings)
    members = {
        "xl/workbook.bin": record(156, bytes(8) + string("rId1") + string("Works")) + record(144) + record(132),
        "xl/sharedStrings.bin": record(159, struct.pack("<II", len(strings), len(strings))) + items,
        "xl/worksheets/sheet1.bin": record(129) + record(148, bytes(16)) + record(145) + rows + record(146),
    }
    return zipped(relationships("bin") | members)


def xls(cells, claimed_rows=1):
    def record(kind, content=b""):
        return struct.pack("<HH", kind, len(content)) + content

    def shared_string(text):
        """Each string starts a record of its own, and its second half goes on in another."""
        half = len(text) // 2 or 1
        start = record(0x3C, struct.pack("<HB", len(text), 0) + text[:half].encode("latin-1"))
        return start + (record(0x3C, b"\1" + text[half:].encode("utf-16-le")) if text[half:] else b"")

    def start(kind):
        return record(0x809, struct.pack("<HH12x", 0x600, kind))

    strings = list(dict.fromkeys(cells.values()))
    table = record(0xFC, struct.pack("<II", len(strings), len(strings))) + b"".join(map(shared_string, strings))
    sheet_start = len(start(5)) + len(record(0x85, bytes(8) + b"Works")) + len(table) + len(record(10))
    stream = start(5) + record(0x85, struct.pack("<I2xBB", sheet_start, 5, 0) + b"Works") + table + record(10)
    stream += start(16) + record(0x200, struct.pack("<IIHH2x", 0, claimed_rows, 0, 200))
    for (row, column), text in cells.items():
        stream += record(0xFD, struct.pack("<HH2xI", row, column, strings.index(text)))
    stream += record(10)
    return compound_file(stream) if len(stream) >= 4096 else small_compound_file(stream)


def directory_entry(name, kind, start, size):
    encoded = f"{name}\0".encode("utf-16-le")
    return struct.pack("<64sHBx3i36xIQ", encoded, len(encoded), kind, -1, -1, 1 if kind == 5 else -1, start, size)


def small_compound_file(stream):
    """Return a file with sectors of 512 bytes, whose stream is in the small sectors of the root's own."""
    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack("<16x5H6x", 62, 3, 0xFFFE, 9, 6)
    header += struct.pack("<10I", 0, 1, 1, 0, 4096, 2, 1, END_OF_CHAIN, 0, 0)
    table = struct.pack("<11I", 0xFFFFFFFD, END_OF_CHAIN, END_OF_CHAIN, *range(4, 11), END_OF_CHAIN)
    directory = directory_entry("Root Entry", 5, 3, 4096) + directory_entry("Workbook", 2, 0, len(stream))
    small_table = struct.pack("<64I", *range(1, 64), END_OF_CHAIN)
    sectors = (header, table, directory.ljust(512, b"\0"), small_table)
    return b"".join(sector.ljust(512, b"\xff") for sector in sectors) + stream.ljust(4096, b"\0")


def compound_file(stream):
    """Return a file with sectors of 4,096 bytes: the table of sectors, the directory, and then the stream."""
    count = len(stream) // 4096 + 1
    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack("<16x5H6x", 62, 4, 0xFFFE, 12, 6)
    header += struct.pack("<10I", 1, 1, 1, 0, 4096, END_OF_CHAIN, 0, END_OF_CHAIN, 0, 0).ljust(472, b"\xff")
    table = struct.pack(f"<{count + 2}I", 0xFFFFFFFD, END_OF_CHAIN, *range(3, count + 2), END_OF_CHAIN)
    directory = directory_entry("Root Entry", 5, END_OF_CHAIN, 0) + directory_entry("Workbook", 2, 2, count * 4096)
    sectors = header.ljust(4096, b"\0") + table.ljust(4096, b"\xff") + directory.ljust(4096, b"\0")
    return sectors + stream.ljust(count * 4096, b"\0")


def ods_row(content, rows=1, columns=1):
    """Return a row of an .ods file that repeats one cell, which is empty if `content` is."""
    value = f'office:value-type="string"><text:p>{content}</text:p>' if content else ">"
    cell = f'<table:table-cell table:number-columns-repeated="{columns}" {value}</table:table-cell>'
    return f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>'


def ods(*rows):
    table = f'<table:table table:name="Works">{"".join(rows)}</table:table>'
    members = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest:manifest/>",
        "content.xml": f"<office:document-content>{table}</office:document-content>",
    }
    return zipped(members)
