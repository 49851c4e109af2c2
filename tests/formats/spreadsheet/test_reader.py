import datetime
import io

import openpyxl
import pytest

import coinsgen
from coinsgen.model import Date, Severity
from tests.support.command import write_files
from tests.support.one_work import AUTHORS, DOI, JOURNAL, SAVED_AS, TITLE, assert_is_the_work, save
from tests.support.reading import one, read

HEADER = ["Title", "Author(s)", "Journal", "Date", "Vol.", "Issue", "Pages", "DOI"]
ROW = [TITLE, AUTHORS, JOURNAL, "13 May 2020", "4", "2", "10-19", DOI]
ZOTERO = {
    "Key": "K1",
    "Item Type": "journalArticle",
    "Publication Year": "2020",
    "Author": AUTHORS,
    "Title": TITLE,
    "Publication Title": JOURNAL,
    "DOI": DOI,
    "Date": "2020-05-13",
    "Date Added": "2021-01-01 10:00",
    "Pages": "10-19",
    "Issue": "2",
    "Volume": "4",
    "Type": "",
}
SCOPUS = {
    "Authors": "Lévane O.; van Tarn I.",
    "Author full names": "Lévane, Odile (1); van Tarn, Ivo (2)",
    "Title": TITLE,
    "Date": "13 May 2020",
    "Source title": JOURNAL,
    "Volume": "4",
    "Issue": "2",
    "Page start": "10",
    "Page end": "19",
    "Cited by": "3",
    "DOI": DOI,
    "Abstract": "[No abstract available]",
    "Document Type": "Review",
    "EID": "2-s2.0-1",
}


def table(*rows, separator=","):
    return "".join(separator.join(f'"{cell}"' for cell in row) + "\n" for row in rows)


FILES = {
    "a.csv": table(HEADER, ROW),
    "semicolons.csv": "sep=;\n"
    + table(["Our papers"], [], [cell.upper() for cell in HEADER], ["", ""], ROW, separator=";"),
    "tabs.txt": table(HEADER, ROW, separator="\t"),
    "zotero.csv": table(ZOTERO.keys(), ZOTERO.values()),
    "scopus.csv": table(SCOPUS.keys(), SCOPUS.values()),
}


@pytest.mark.parametrize(("encoding", "line_end"), SAVED_AS)
@pytest.mark.parametrize("name", FILES)
def test_the_same_work_however_it_is_saved(folder, name, encoding, line_end):
    save(name, FILES[name], encoding, line_end)
    assert_is_the_work(name)


def test_a_workbook_with_real_dates_and_numbers(folder):
    workbook, saved = openpyxl.Workbook(), io.BytesIO()
    sheet = workbook.create_sheet()
    for row in (["Our papers"], [], HEADER, [*ROW[:3], datetime.datetime(2020, 5, 13), 4, 2.0, *ROW[6:]]):
        sheet.append(row)
    workbook.save(saved)
    write_files({"export.bin": saved.getvalue(), "cut.xlsx": saved.getvalue()[:500]})
    assert_is_the_work("export.bin")
    with pytest.raises(coinsgen.CoinsgenError, match="nor a workbook"):
        coinsgen.read("cut.xlsx")


@pytest.mark.parametrize("row", ['"Open,2020', "Too, many,2020"])
def test_a_broken_row_costs_only_itself(row):
    works, (error,) = read(f'title,year\nA,2020\n{row}\n"B, too",2021\n', "csv")
    assert [work.title.plain for work in works] == ["A", "B, too"]
    assert error.severity == Severity.ERROR
    assert error.origin.line == 3


def test_an_ambiguous_date_keeps_its_year():
    (entry,), (warning,) = read("title,date\nA,03/04/2020", "csv")
    assert entry.issued == Date(2020)
    assert "either way round" in warning.message


@pytest.mark.parametrize(
    "text",
    [
        "PMID,Title,Citation,First Author,Journal/Book,Publication Year,Create Date\n"
        "7,Rope,KNOTS. 2015 May 28;4(2):10-19. doi: 10.5555/a.,Quill M,KNOTS,2015,2015/06/01",
        "Publication Type,Article Title,Source Title,Document Type,Publication Date,Publication Year,Volume,Issue,"
        "Start Page,End Page,Supplement,UT (Unique WOS ID)\nJ,Rope,KNOTS,Letter,MAY 28,2015,4,2,10,19,1,W:1",
        "PT\tAU\tTI\tSO\tID\tPD\tPY\tVL\tIS\tBP\tEP\nJ\tQuill, M\tRope\tKNOTS\tHEMP\tMAY 28\t2015\t4\t2\t10\t19",
        "pub_date\ttitle\tjournal\tvolume\tissue\tpages\texcerpt\turl_slug\n"
        "2015-05-28\tRope\tKNOTS\t4\t2\t10-19\tOn it\tr",
        "Title,Journal,Volume,Issue,Pages,Date\nRope,KNOTS,4,2,10-19,42152",
        "Title,Journal,Volume,Issue,Pages,Year\nRope,KNOTS,4,2,10-19,42152.0",
    ],
)
def test_the_columns_of_each_export(text):
    (entry,), diagnostics = read(text)
    assert entry.type == "article-journal"
    assert entry.container_title.plain == "KNOTS"
    assert entry.issued == Date(2015, 5, 28)
    assert entry.volume == "4"
    assert entry.issue == "2"
    assert entry.pages == "10-19"
    assert entry.links == ()
    assert diagnostics == []


def test_a_serial_date_does_not_overrule_the_year():
    assert one("Title,Publication Date,Publication Year\nRope,44709,2015").issued == Date(2015)
