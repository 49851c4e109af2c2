"""A long file is read in pieces, which must give what reading it whole gives."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import coinsgen
from coinsgen.formats.bibtex import splitting
from coinsgen.formats.options import Document

WHOLE = "@book{KEY, title = {Knots}, publisher = press}\n"
MANY_WORKS = "@book{a, title = {Knots}}\n" * 50_000
CHUNKS = [
    "@book{KEY,\n  title = {Ropes}\n  year = 2020\n}",
    '@book(KEY, title = "Tides", note = "as in\n@book{inner, title = {Salt}}\n and so on")',
    "@book{KEY, title = {BibTeX}, abstract = {Type {this}\n@book{inner, title = {Salt}}\n}}",
    "@comment{\n" + WHOLE * 7 + "}",
    "@comment{jabref-meta: databaseType:bibtex;}",
    "@book{KEY, title = {Never closed,\n  year = 2020\n}",
    "@book{KEY, title = {Closed twice}},\n  year = 2020\n}",
    '@book{KEY, title = "No closing quote,\n  year = 2020\n}',
    r"@book{KEY, title = {\lab and \other}, publisher = nobody}",
    '@string{press = "Press KEY"}',
    r'@preamble{"\newcommand{\lab}{Brine Lab}"}',
    "@inbook{KEY, title = {Part}, crossref = {k0}}",
    "% @book{KEY, title = {Commented}}",
    "book{KEY, title = {No at sign}}",
]


def read(text, piece_length):
    """Return the entries and the sorted messages, when the text is cut into pieces of about this length."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(splitting, "PIECE_LENGTH", piece_length)
        problems = coinsgen.Diagnostics()
        return coinsgen.read_text(text, format="bibtex", diagnostics=problems), sorted(map(str, problems))


def split(text):
    (pieces,) = splitting.split_documents([Document(text, "a.bib")])
    return pieces


@given(st.lists(st.sampled_from(CHUNKS) | st.just(WHOLE) | st.just(WHOLE * 4), max_size=12))
def test_pieces_give_the_entries_and_problems_of_the_whole(chunks):
    text = "\n".join(chunk.replace("KEY", f"k{number}") for number, chunk in enumerate(chunks))
    assert read(text, 1) == read(text, 10**9)


def test_a_long_file_is_cut_only_after_its_last_string():
    first, *later = split(f'{MANY_WORKS}@string{{a = "b"}}\n{MANY_WORKS}')
    assert first.start == 0
    assert 50_001 < later[0].first_line < 50_010
    assert len(later) > 10


def test_a_long_file_is_cut_only_after_its_last_comment_that_hides_a_record():
    pieces = split(f"@comment{{\n{MANY_WORKS}}}\n{MANY_WORKS}@comment{{jabref-meta}}")
    assert 50_002 < pieces[1].first_line < 50_010


def test_a_file_with_a_crossref_is_not_cut():
    assert len(split(MANY_WORKS + "@inbook{part, crossref = {a}}")) == 1
