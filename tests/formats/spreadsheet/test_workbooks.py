import datetime
from pathlib import Path

import pytest

import coinsgen
from tests.support.reading import codes
from tests.support.workbooks import ods, ods_row, xls, xlsb, xlsx, xlsx_of_rows, zipped
from tests.test_limits import run

LIST = {(0, 0): "Title", (1, 0): "Brine growth"}
ODS_LIST = ods_row("Title") + ods_row("Brine growth")
SHARED = {(row, 0): "brine " * 3000 for row in range(2000)}
SOUND = {
    "a.xlsx": xlsx(LIST),
    "a.xlsb": xlsb(LIST),
    "a.xls": xls(LIST),
    "long.xls": xls(LIST | {(row, 0): " " for row in range(2, 500)}),
    "a.ods": ods(ODS_LIST, ods_row("", rows=1_048_574, columns=16_384)),
    "far-space.xlsx": xlsx(LIST | {(99_999, 25): " "}),
}
# By file name: the content, and some words that the message must have.
TOO_LARGE = {
    "wide.xlsx": (xlsx(LIST | {(0, 16_383): "x", (4999, 0): " "}), 'A5000 of the sheet "Works"'),
    "long.xlsx": (xlsx(LIST | {(1_048_575, 25): " "}), "Z1048576"),
    "shared.xlsx": (xlsx(SHARED), "repeated cells"),
    "claimed.xlsx": (xlsx(LIST, claimed_strings=10**12), "unpacks to"),
    "packed.xlsx": (xlsx({(0, 0): " " * 20_000_000}), "unpacks to"),
    "far.xlsb": (xlsb(LIST | {(1_048_575, 16_383): " "}), 'XFD1048576 of the sheet "Works"'),
    "shared.xlsb": (xlsb(SHARED), "repeated cells"),
    "far.xls": (xls(LIST | {(65_535, 255): " "}), 'IV65536 of the sheet "Works"'),
    "shared.xls": (xls(SHARED), "repeated cells"),
    "claimed.xls": (xls(LIST, claimed_rows=4_000_000_000), "4000000000"),
    "far.ods": (ods(ODS_LIST, ods_row("", rows=1_000_000), ods_row(" ", columns=26)), "Z1000003"),
    "block.ods": (ods(ODS_LIST, ods_row("x", rows=1_000_000, columns=16_384)), "XFD1000002"),
    "rows.ods": (ods(ODS_LIST, ods_row("x", rows=1_000_000)), "repeated cells"),
    "text.ods": (ods(ODS_LIST, ods_row("brine " * 10_000, rows=50_000)), "repeated cells"),
    "spaces.ods": (ods(ODS_LIST, ods_row('<text:s text:c="2000000000"/>')), "A3"),
}


def read(data):
    Path("works.xlsx").write_bytes(data)
    diagnostics = coinsgen.Diagnostics()
    return coinsgen.read("works.xlsx", diagnostics=diagnostics), list(diagnostics)


@pytest.mark.parametrize("name", SOUND)
def test_each_kind_of_workbook_is_read(folder, name):
    (entry,), diagnostics = read(SOUND[name])
    assert entry.title.plain == "Brine growth"
    assert diagnostics == []


@pytest.mark.parametrize("name", TOO_LARGE)
def test_a_small_workbook_that_needs_huge_memory_is_refused(folder, name):
    content, words = TOO_LARGE[name]
    Path(name).write_bytes(content)
    result = run("convert", name, "--to", "ris")
    assert result.returncode == 1
    assert "[too-large]" in result.stderr
    assert words in result.stderr


def test_a_workbook_at_the_limit_is_read_under_the_memory_cap(folder):
    Path("a.xlsx").write_bytes(xlsx(LIST | {(999_999, 9): " "}))
    assert "Brine growth" in run("convert", "a.xlsx", "--to", "ris").stdout


@pytest.mark.parametrize(
    "data", [xlsx(LIST, sheet_count=2), xls(LIST)[:1000], zipped({"xl/workbook.xml": "<"})], ids=len
)
def test_a_damaged_workbook_is_named(folder, data):
    assert codes(read(data)[1]) == ["not-text"]


def test_a_sheet_without_a_header_is_named(folder):
    sheets = {"Works": [["Title"], ["Brine growth"]], "Empty": [], "Counts": [["Year", "Count"], [2020, 1]]}
    (_entry,), (warning,) = read(xlsx_of_rows(**sheets))
    assert warning.code == "unread-sheet"
    assert '"Counts"' in warning.message


def test_a_row_without_a_title_is_reported_with_its_sheet(folder):
    _, (error,) = read(xlsx_of_rows(Talks=[["Title", "Authors"], ["Rope", "Quill, M."], [], [None, "Venn, O."]]))
    assert '"Talks"' in error.message
    assert error.origin.line == 4


def test_pages_that_became_a_real_date(folder):
    (entry,), diagnostics = read(xlsx_of_rows(Works=[["Title", "Pages"], ["Rope", datetime.date(2024, 12, 10)]]))
    assert entry.pages == "10-12"
    assert codes(diagnostics) == ["damaged-cell"]
