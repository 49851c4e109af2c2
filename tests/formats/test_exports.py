"""RIS, PubMed, Hayagriva and tables: each says the same thing its own way."""

import datetime
import io
import re

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import coinsgen
from coinsgen.model import Date, Severity
from tests.support.command import write_files
from tests.support.reading import codes, one, placeless, read
from tests.support.strategies import any_text, entries

RIS = """TY  - JOUR
AU  - Lévane, Odile
AU  - van Tarn, Ivo
TI  - Tides of the
      northern sea
T2  - Journal of the Sea
PY  - 2020
DA  - MAY 13
VL  - 4
IS  - 2
SP  - 10
EP  - 19
DO  - 10.5555/tides
ER  -
"""
PUBMED = """PMID- 7
VI  - 4
IP  - 2
DP  - 2020 May 13
TI  - Tides of the
      northern sea.
PG  - 10-19
LID - 10.5555/tides [doi]
FAU - Lévane, Odile
AU  - Lévane O
FAU - van Tarn, Ivo
AU  - van Tarn I
JT  - Journal of the Sea
"""
HAYAGRIVA = """tides:
  type: Article
  title: {value: Tides of the northern sea, short: Tides}
  author: ["Lévane, Odile", {name: Tarn, given-name: Ivo, prefix: van}]
  date: 2020-05-13
  page-range: 10-19
  serial-number: {doi: 10.5555/tides}
  parent: {type: Periodical, title: Journal of the Sea, volume: 4, issue: 2}
"""
HEADER = ["Title", "Author(s)", "Journal", "Date", "Vol.", "Issue", "Pages", "DOI"]
ROW = [
    "Tides of the northern sea",
    "Lévane, Odile; van Tarn, Ivo",
    "Journal of the Sea",
    "13 May 2020",
    "4",
    "2",
    "10-19",
    "10.5555/tides",
]


def table(*rows, separator=","):
    return "".join(separator.join(f'"{cell}"' for cell in row) + "\n" for row in rows)


SAME = {
    "a.ris": RIS,
    "no-er.ris": RIS.replace("ER  -\n", ""),
    "spacing.ris": "Provider: Elm\n\n" + re.sub(r"(?m)^(\w\w)  - ", r" \1 -\t", RIS).replace("\n", "\n\n"),
    "ris.txt": RIS,
    "a.nbib": PUBMED,
    "pubmed.txt": PUBMED,
    "hayagriva.yml": HAYAGRIVA,
    "a.csv": table(HEADER, ROW),
    "semicolons.csv": "sep=;\n"
    + table(["Our papers"], [], [cell.upper() for cell in HEADER], ["", ""], ROW, separator=";"),
    "tabs.txt": table(HEADER, ROW, separator="\t"),
    "zotero.csv": table(
        [
            "Key",
            "Item Type",
            "Publication Year",
            "Author",
            "Title",
            "Publication Title",
            "DOI",
            "Date",
            "Date Added",
            "Pages",
            "Issue",
            "Volume",
            "Type",
        ],
        [
            "K1",
            "journalArticle",
            "2020",
            ROW[1],
            ROW[0],
            ROW[2],
            ROW[7],
            "2020-05-13",
            "2021-01-01 10:00",
            "10-19",
            "2",
            "4",
            "",
        ],
    ),
    "scopus.csv": table(
        [
            "Authors",
            "Author full names",
            "Title",
            "Date",
            "Source title",
            "Volume",
            "Issue",
            "Page start",
            "Page end",
            "Cited by",
            "DOI",
            "Abstract",
            "Document Type",
            "EID",
        ],
        [
            "Lévane O.; van Tarn I.",
            "Lévane, Odile (1); van Tarn, Ivo (2)",
            ROW[0],
            ROW[3],
            ROW[2],
            "4",
            "2",
            "10",
            "19",
            "3",
            ROW[7],
            "[No abstract available]",
            "Review",
            "2-s2.0-1",
        ],
    ),
    "jekyll.yml": f"""2020:
  - name: {ROW[0]}
    authors: "<b>Odile Lévane</b>, Ivo van Tarn"
    venue: {ROW[2]}
    date: 13.5.2020
    volume: 4
    number: 2
    page: pp. 10 – 19
    link: https://doi.org/10.5555/tides
    award: null
""",
}


def assert_is_the_work(path):
    diagnostics = coinsgen.Diagnostics()
    (entry,) = coinsgen.read(path, diagnostics=diagnostics)
    assert (entry.type, entry.title.plain, entry.container_title.plain) == ("article-journal", ROW[0], ROW[2])
    assert "; ".join(name.inverted for name in entry.authors) == ROW[1]
    assert (entry.issued, entry.volume, entry.issue, entry.pages, entry.doi) == (Date(2020, 5, 13), *ROW[4:])
    assert (entry.abstract.plain, entry.number) == ("", "")
    assert set(codes(diagnostics)) <= {"guessed-encoding"}


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")]
)
@pytest.mark.parametrize("name", SAME)
def test_the_same_work_however_it_is_saved(folder, name, encoding, line_end):
    write_files({name: SAME[name].replace("\n", line_end).encode(encoding)})
    assert_is_the_work(name)


def test_a_workbook_with_real_dates_and_numbers(folder):
    workbook, saved = openpyxl.Workbook(), io.BytesIO()
    workbook.active.append(["Notes"])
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
    assert ([work.title.plain for work in works], error.severity, error.origin.line) == (
        ["A", "B, too"],
        Severity.ERROR,
        3,
    )


def test_an_ambiguous_date_keeps_its_year():
    (entry,), (warning,) = read("title,date\nA,03/04/2020", "csv")
    assert (entry.issued, "either way round" in warning.message) == (Date(2020), True)


def test_ris_books_and_chapters():
    book, chapter = read(
        "TY  - EDBOOK\nAU  - Venn, A.\nTI  - B\nSP  - 99\nSN  - 0201134489\nTY  - CHAP\nA2  - Venn, A.\nT2  - B\n"
    )[0]
    assert (book.editors, book.number_of_pages, book.isbns) == (chapter.editors, "99", ("0201134489",))


@given(
    entries(
        type=st.sampled_from(["article-journal", "book", "chapter", "paper-conference", "report", "thesis"]),
        pages=st.just("1-2"),
        edition=st.just(""),
        issue=any_text,
    )
)
def test_ris_keeps_all_that_it_can_hold(entry):
    back, _ = read(coinsgen.write([entry], "ris"), "ris")
    assert placeless(back) == [entry]


def test_a_whole_citation_in_one_string():
    citation = "Quill, M., & Tarn, I. (2020). Growth of marine bacteria in brine. Journal of Brine, 4(2), 10-19."
    works, diagnostics = read(f"- {citation}\n- {{name: '{citation}', url: 'https://example.org/a'}}\n", "yaml")
    assert [(work.title.plain, work.volume) for work in works] == [("Growth of marine bacteria in brine", "4")] * 2
    assert (works[1].url, codes(diagnostics)) == ("https://example.org/a", ["parsed-citation"] * 2)


def test_sections_give_their_year():
    assert one("- year: 2019\n  papers:\n  - {title: T, authors: Ada Venn}\n").issued == Date(2019)


def test_an_unknown_field_is_reported_once_and_can_be_mapped(cli):
    files = {"a.yaml": "- {title: A, wo: J. Sea}\n- {title: B, wo: J. Sea}"}
    result = cli("convert", "a.yaml", "--to", "yaml", files=files)
    assert (result.stderr.count('"wo"'), result.stdout.count("wo: J. Sea")) == (1, 2)
    result = cli(
        "convert",
        "a.yaml",
        "b.csv",
        "--to",
        "yaml",
        files={"site.yaml": "fields: {Wo: journal, Titel: title}", "b.csv": "Titel;Wo\nC;J. Sea"},
    )
    assert (result.stderr, result.stdout.count("journal: J. Sea")) == ("", 3)


def test_real_exports_are_read_whole(corpus):
    starts = {
        ".ris": r"^ER  -",
        ".nbib": r"^PMID-",
        ".json": r'^ {2,4}"id":',
        ".csv": r"\n(?=.)",
        ".yml": r"^(?:- (?:title|key|\{name)|  - name|[\w-]+:\s*\n +(?!- ))",
    }
    for path in sorted((corpus / "other").iterdir()):
        works = coinsgen.read(path)
        assert len(works) == len(re.findall(starts[path.suffix], path.read_text("utf-8"), re.MULTILINE)), path
        assert all(work.title for work in works), path


def test_the_indexing_that_endnote_copies_from_pubmed_is_not_a_note():
    ris = "TY  - JOUR\nTI  - Tides\nN1  - Venn, A\neng\nReview\nN1  - Best paper\nER  - "
    (entry,) = coinsgen.read_text(ris, format="ris")
    assert (entry.note.plain, entry.get_extra("comment")) == ("Best paper", "Venn, A eng Review")
