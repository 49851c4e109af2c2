import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import coinsgen
from tests.support.one_work import SAVED_AS, assert_is_the_work, save
from tests.support.reading import one, read, without_origins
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
FILES = {
    "a.ris": RIS,
    "no-er.ris": RIS.replace("ER  -\n", ""),
    "spacing.ris": "Provider: Elm\n\n" + re.sub(r"(?m)^(\w\w)  - ", r" \1 -\t", RIS).replace("\n", "\n\n"),
    "ris.txt": RIS,
}


@pytest.mark.parametrize(("encoding", "line_end"), SAVED_AS)
@pytest.mark.parametrize("name", FILES)
def test_the_same_work_however_it_is_saved(folder, name, encoding, line_end):
    save(name, FILES[name], encoding, line_end)
    assert_is_the_work(name)


def test_books_and_chapters():
    book, chapter = read(
        "TY  - EDBOOK\nAU  - Venn, A.\nTI  - B\nSP  - 99\nSN  - 0201134489\nTY  - CHAP\nA2  - Venn, A.\nT2  - B\n"
    )[0]
    assert book.editors == chapter.editors
    assert book.number_of_pages == "99"
    assert book.isbns == ("0201134489",)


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
    assert without_origins(back) == [entry]


def test_the_indexing_that_endnote_copies_from_pubmed_is_not_a_note():
    ris = "TY  - JOUR\nTI  - Tides\nN1  - Venn, A\neng\nReview\nN1  - Best paper\nER  - "
    (entry,) = coinsgen.read_text(ris, format="ris")
    assert entry.note.plain == "Best paper"
    assert entry.get_extra("comment") == "Venn, A eng Review"


@pytest.mark.parametrize(("source", "pmid"), [("DB  - PubMed", "77"), ("DP  - NLM", "77"), ("DB  - Embase", "")])
def test_an_accession_number_from_pubmed(source, pmid):
    assert one(f"TY  - JOUR\nTI  - Rope\nAN  - 77\n{source}").pmid == pmid
