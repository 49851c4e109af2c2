"""A long file is read in pieces, which must give what reading it whole gives."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import coinsgen
from coinsgen.formats.bibtex import splitting
from coinsgen.formats.options import Document

WHOLE = "@book{KEY, title = {Knots}, publisher = press}\n"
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
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(splitting, "PIECE_LENGTH", piece_length)
        problems = coinsgen.Diagnostics()
        return coinsgen.read_text(text, format="bibtex", diagnostics=problems), sorted(map(str, problems))


@given(st.lists(st.sampled_from(CHUNKS) | st.just(WHOLE) | st.just(WHOLE * 4), max_size=12))
def test_pieces_give_the_entries_and_problems_of_the_whole(chunks):
    text = "\n".join(chunk.replace("KEY", f"k{number}") for number, chunk in enumerate(chunks))
    assert read(text, 1) == read(text, 10**9)


def test_an_ordinary_file_is_cut_after_its_last_string_and_last_comment_that_hides_a_record():
    works = "@book{a, title = {Knots}}\n" * 50_000
    first, *others = splitting.split(Document(f'{works}@string{{a = "b"}}\n{works}', "a.bib"))
    assert (first.start, 50_001 < others[0].line < 50_010, len(others) > 10) == (0, True, True)
    _, second, *_ = splitting.split(Document(f"@comment{{\n{works}}}\n{works}@comment{{jabref-meta}}", "a.bib"))
    assert 50_002 < second.line < 50_010
