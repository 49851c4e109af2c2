"""Web of Science's plain text."""

import pytest

from coinsgen.formats.values.capitals import with_ordinary_case
from tests.support.reading import codes, one, read

HEADER = "FN Clarivate Analytics Web of Science\nVR 1.0\n"
ARTICLE = """PT J
AU Quill, MJ
   Tärn, I
AF Quill, Mara J.
   Tarn, Ivo
CA Moss Survey Grp
TI Tides in shallow
   water: a survey
SO JOURNAL OF BRINE
DE salt; shallow
   water
C1 [Quill, Mara J.] Secret Univ, Marshtown.
EM secret@example.org
FU Secret Council
CR Secret A, 2001, BRINE, V1, P1
   Secret B, 2002, BRINE, V2, P2
PD MAY 17
PY 2020
BP 10
EP 19
DI 10.5555/brine.1
UT WOS:secret
ER

"""


def work(lines, letter="J"):
    return one(f"{HEADER}PT {letter}\n{lines}\nER\n\nEF")


@pytest.mark.parametrize(
    ("attribute", "expected"),
    [
        ("title", "Tides in shallow water: a survey"),
        ("container_title", "Journal of Brine"),
        ("issued", "2020-05-17"),
        ("pages", "10-19"),
        ("doi", "10.5555/brine.1"),
        ("tags", "('salt', 'shallow water')"),
    ],
)
def test_an_article_is_read(attribute, expected):
    assert str(getattr(one(HEADER + ARTICLE + "EF"), attribute)) == expected


def test_authors_have_their_full_names_and_accents():
    assert [name.inverted for name in one(ARTICLE).authors] == ["Quill, Mara J.", "Tärn, Ivo", "Moss Survey Grp"]


@pytest.mark.parametrize(
    ("name", "expected"),
    [("Quill, MJ", "Quill, M. J."), ("MCQUILL, MJ", "McQuill, M. J."), ("Quill, Mara, Jr.", "Quill, Mara, Jr.")],
)
def test_a_name_gets_its_usual_form(name, expected):
    assert work(f"AU {name}\nTI Tides").authors[0].inverted == expected


def test_an_anonymous_work_has_no_author():
    assert work("AU [Anonymous]\nTI Tides").authors == ()


@pytest.mark.parametrize(
    ("letter", "document_type", "expected"),
    [
        ("J", "Article; Proceedings Paper", "article-journal"),
        ("C", "Proceedings Paper", "paper-conference"),
        ("S", "Proceedings Paper", "paper-conference"),
        ("B", "Article; Book Chapter", "chapter"),
        ("B", "Book", "book"),
    ],
)
def test_the_type_comes_from_two_tags(letter, document_type, expected):
    assert work(f"TI Tides\nSO MOSS\nDT {document_type}", letter).type == expected


def test_early_access_dates_a_work_without_an_issue():
    assert str(work("TI Tides\nEA FEB 2021").issued) == "2021-02"


def test_a_title_in_capitals_takes_its_spellings_from_the_abstract():
    entries, diagnostics = read("PT J\nTI EFFECTS OF NACL ON DNA\nAB We added NaCl.\nER\n")
    assert entries[0].title.plain == "Effects of NaCl on DNA"
    assert codes(diagnostics) == ["changed-case"]


@pytest.mark.parametrize(
    "text",
    [
        "Physical Brine A",
        "IEEE Transactions on Knots",
        "Brine Part A-Salt",
        "Tides II: The 12th Wave of CO2",
        "BMC Moss",
    ],
)
def test_capitals_become_title_case(text):
    assert with_ordinary_case(text.upper()) == text


def test_files_that_were_joined_give_each_record_with_its_line():
    entries, diagnostics = read(f"{HEADER}{ARTICLE}EF\n" * 2)
    assert [entry.origin.line for entry in entries] == [3, 30]
    assert diagnostics == []


def test_a_record_that_is_cut_off_is_an_error():
    entries, diagnostics = read(HEADER + ARTICLE + ARTICLE.partition("0\nEP")[0])
    assert len(entries) == 1
    assert codes(diagnostics) == ["broken-entry"]


def test_housekeeping_is_not_published(cli):
    result = cli("convert", "savedrecs.txt", "--to", "yaml", "--public", files={"savedrecs.txt": HEADER + ARTICLE})
    assert "Tides" in result.stdout
    assert "secret" not in result.stdout.lower()


def test_no_break_spaces_are_spaces():
    assert read((HEADER + ARTICLE).replace(" ", "\xa0")) == read(HEADER + ARTICLE)
