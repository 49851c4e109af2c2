"""Whatever the format, each record becomes a work, a reported merge or an error, and the counts say so."""

from collections.abc import Callable
from typing import NamedTuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from coinsgen.bibliography.pipeline import read_bibliography
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.registry import FORMATS
from coinsgen.model import Diagnostics
from coinsgen.model.text import MAX_VALUE_LENGTH
from tests.support import word, workbooks

TITLES = ["Growth of cells in cold brine", "Knots and splices at sea", "Salt marshes of the north", "Tides in a jar"]
TOO_LONG = "x" * (MAX_VALUE_LENGTH + 1)


class Sample(NamedTuple):
    """How to write a file: one record, one that cannot be read (if there is such a thing), and the whole."""

    record: str  # text with TITLE, DOI and KEY to fill in
    broken: str | None = None
    file: Callable = "\n".join


def between(start, end):
    return lambda records: start + "\n".join(records) + end


def workbook(rows):
    return workbooks.xlsx_of_rows(works=[["Title", "Authors", "Year", "DOI"], *(row.split("|") for row in rows)])


REFERENCE = "Quill, M., & Tarn, I. (2020). TITLE. Journal of Brine, 4(2), 10-19. https://doi.org/DOI"
SAMPLES = {
    "bibtex": Sample("@article{KEY, title={TITLE}, author={Quill, M.}, year=2020, doi={DOI}}", "@book{KEY, title {T}}"),
    "yaml": Sample("- {title: TITLE, authors: [Mara Quill], date: 2020, doi: DOI}", "- {title: [Tides}"),
    "csl-json": Sample('{"id": "KEY", "title": "TITLE", "doi": "DOI"}', '{"id" 1}'),
    "ris": Sample("TY  - JOUR\nTI  - TITLE\nPY  - 2020\nDO  - DOI\nER  - ", f"TY  - JOUR\nTI  - {TOO_LONG}\nER  - "),
    "pubmed": Sample("OWN - ERIC\nTI  - TITLE\nDP  - 2020\nAID - DOI [doi]\n", f"OWN - ERIC\nTI  - {TOO_LONG}\n"),
    "enw": Sample("%0 Journal Article\n%T TITLE\n%D 2020\n%R DOI\n", f"%0 Journal Article\n%T {TOO_LONG}\n"),
    "wos": Sample(
        "PT J\nTI TITLE\nPY 2020\nDI DOI\nER\n", f"PT J\nTI {TOO_LONG}\nER\n", between("FN WoS\nVR 1.0\n", "EF")
    ),
    "endnote-xml": Sample(
        "<record><titles><title>TITLE</title></titles><electronic-resource-num>DOI</electronic-resource-num></record>",
        "<record><titles><title>Tides</titles></record>",
        between("<xml><records>", "</records></xml>"),
    ),
    "pubmed-xml": Sample(
        "<PubmedArticle><MedlineCitation><Article><ArticleTitle>TITLE</ArticleTitle>"
        '<ELocationID EIdType="doi">DOI</ELocationID></Article></MedlineCitation></PubmedArticle>',
        "<PubmedArticle><MedlineCitation></PubmedArticle>",
        between("<PubmedArticleSet>", "</PubmedArticleSet>"),
    ),
    "csv": Sample("TITLE,Mara Quill,2020,DOI", ",Ada Venn,2019,", between("Title,Authors,Year,DOI\n", "")),
    "xlsx": Sample("TITLE|Mara Quill|2020|DOI", "|Ada Venn|2019|", workbook),
    "docx": Sample(REFERENCE, None, lambda records: word.docx(*(word.paragraph(text) for text in records))),
    "greene": Sample("- {id: 'doi:DOI', title: TITLE, date: 2020}", "- {title: [Tides}"),
    "academicpages": Sample("---\ntitle: TITLE\npaperurl: https://doi.org/DOI\n---\n", "---\ntitle: [\n---\n", list),
    "hugo": Sample('+++\ntitle = "TITLE"\ndoi = "DOI"\n+++\n', "+++\ntitle = =\n+++\n", list),
    "text": Sample(REFERENCE, TOO_LONG),
    "html": Sample(f"<li>{REFERENCE}</li>", None, between("<ul>", "</ul>")),
    "openurl": Sample("genre=article&atitle=TITLE&date=2020&id=doi:DOI", TOO_LONG),
}


def test_every_reader_has_a_sample():
    assert set(SAMPLES) == {format.name for format in FORMATS if format.reader}


@pytest.mark.parametrize("name", SAMPLES)
@settings(max_examples=12)
@given(works=st.lists(st.sampled_from([*TITLES, None]), min_size=1, max_size=8).filter(any))
def test_the_counts_add_up(name, works):
    """Each item of `works` is the title of a record, or None for a broken one. Equal titles are one work."""
    sample = SAMPLES[name]
    works = [title for title in works if title or sample.broken]
    records = []
    for number, title in enumerate(works):
        doi = f"10.5555/{TITLES.index(title)}" if title else ""
        text = (sample.record if title else sample.broken).replace("KEY", f"k{number}")
        records.append(text.replace("TITLE", title or "").replace("DOI", doi))
    content = sample.file(records)
    contents = content if isinstance(content, list) else [content]  # a list has a file for each record
    documents = [
        Document("", f"a{number}", data) if isinstance(data, bytes) else Document(data, f"a{number}")
        for number, data in enumerate(contents)
    ]

    bibliography = read_bibliography(documents, ReadOptions(format=name, public=True), Diagnostics(), merge=True)

    counts = bibliography.counts
    assert counts.records == len(works)
    assert counts.works == len(bibliography.works) == len(set(works) - {None})
    assert counts.left_out == works.count(None)
    assert counts.works + counts.merged + counts.left_out == counts.records
