import pytest

import coinsgen
from coinsgen.bibliography import duplicates
from coinsgen.model import Date, Entry, Name, RichText
from tests.support.command import parse_html

PAPER = {
    "author": "Quill, Mara and Tarn, Ivo",
    "title": "Knots and splices at sea",
    "journal": "Journal of Rope Science",
    "year": "2020",
}
CHAPTER = {"kind": "incollection", "journal": "", "booktitle": "Rope", "doi": "10.5555/book"}


def merged(*changes):
    records = [PAPER | change for change in changes]
    text = "".join(
        f"@{record.pop('kind', 'article')}{{k{number}, "
        f"{', '.join(f'{name}={{{value}}}' for name, value in record.items())}}}\n"
        for number, record in enumerate(records)
    )
    return duplicates.merge_duplicates(coinsgen.read_text(text), coinsgen.Diagnostics())


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ({}, {"author": "M. Quill and I. Tarn", "title": r"KNOTS \& SPLICES AT SEA.", "journal": "J. Rope Sci."}),
        ({"doi": "10.5555/a"}, {"doi": "https://doi.org/10.5555/A", "year": "2019", "title": "Knots and splices"}),
        (
            {"author": 'Kr{\\"o}ger, M.', "title": r"The $\alpha$-helix of rope", "journal": "Natl Rope Rev U S A"},
            {"author": "Kroeger, M.", "title": "The alpha helix of rope", "journal": "National Rope Review"},
        ),
        ({"doi": "10.5555/a", "title": "The colour of rope"}, {"doi": "10.5555/a", "title": "The color of rope"}),
        (CHAPTER | {"title": "Knots: a history"}, CHAPTER | {"title": "Knots"}),
        ({"pmid": "7"}, {"pmid": "7", "title": "", "author": ""}),
        ({"journal": "NeurIPS"}, {"journal": "Advances in Neural Information Processing Systems"}),
        ({"title": "Editorial", "pages": "1-2"}, {"title": "Editorial", "pages": "1"}),
    ],
)
def test_what_is_one_work(first, second):
    (work,) = merged(first, second)
    assert work.key == "k0"
    assert work.other_keys == ("k1",)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ({"title": "Knots. Part I", "doi": "10.5555/a"}, {"title": "Knots. Part II", "doi": "10.5555/a"}),
        ({"kind": "book", "isbn": "0201134489"}, {"kind": "book", "edition": "Second"}),
        ({}, {"title": "Erratum: Knots and splices at sea"}),
        (CHAPTER | {"title": "Knots in the north"}, CHAPTER | {"title": "Knots in the south"}),
        (CHAPTER | {"title": "Knots"}, CHAPTER | {"title": "Knots at sea"}),
        (CHAPTER | {"title": "Knots"}, CHAPTER | {"title": "Knots", "kind": "book"}),
        (CHAPTER | {"title": "Introduction", "pages": "1"}, CHAPTER | {"title": "Introduction", "pages": "90"}),
        ({"doi": "10.5555/a"}, {"doi": "10.5555/a", "title": "Knots and splices at home"}),
        ({"pages": "10-19"}, {"pages": "400"}),
        ({"title": "Editorial"}, {"title": "Editorial"}),
        ({"doi": "10.5555/a"}, {"doi": "10.5555/b"}),
        ({"doi": "10.5555/a"}, {"doi": "10.5555/a", "title": "Another chapter altogether"}),
        ({}, {"kind": "inproceedings", "journal": "", "booktitle": "Workshop on Sailing"}),
        ({}, {"kind": "phdthesis", "journal": ""}),
    ],
)
def test_what_is_two(first, second):
    assert len(merged(first, second)) == 2


def test_earlier_sources_win_field_by_field():
    (work,) = merged(
        {"volume": "4", "note": "first"},
        {"note": "second", "month": "5", "doi": "10.5555/a"},
        {"doi": "10.5555/a", "title": ""},
    )
    assert work.volume == "4"
    assert work.note.plain == "first"
    assert work.issued == Date(2020, 5)
    assert work.doi == "10.5555/a"
    assert work.other_keys == ("k1", "k2")


def test_a_preprint_is_linked_instead():
    preprint, paper = merged(
        {"kind": "misc", "journal": "", "eprint": "1901.00001v2", "year": "2019"}, {"eprint": "1901.00001"}
    )
    assert preprint.published_key == "k1"
    assert paper.preprint_key == "k0"


def test_comparisons_grow_linearly_even_when_all_look_alike(monkeypatch):
    calls, decide = [], duplicates.decide
    monkeypatch.setattr(duplicates, "decide", lambda *pair: calls.append(1) or decide(*pair))
    alike = [
        Entry(key=str(n), title=RichText("Editorial"), authors=(Name(family="Venn"),), pages=str(n))
        for n in range(2000)
    ]
    assert len(duplicates.merge_duplicates(alike, coinsgen.Diagnostics())) == 2000
    assert len(calls) <= 2000 * 5


def test_in_a_project(cli):
    record = "title={Knots and splices at sea}, author={Quill, Mara}, journal={J}, year=2020"
    files = {
        "content/a.bib": f"@article{{a, {record}}}",
        "content/b.bib": f"@article{{b, {record}}}",
        "content/p.md": "[@b; @a]",
    }
    assert cli("build", "--strict", files=files).exit_code == 0
    assert [link["href"] for link in parse_html("output/p.html").select(".citation a")] == ["#ref-a", "#ref-a"]
    assert "b: merged into a" in cli("check").stderr
    assert [cli("convert", "content", "--to", "bibtex", *flag).stdout.count("@") for flag in ([], ["--merge"])] == [
        2,
        1,
    ]
    assert "2 works" in cli("build", files={"site.yaml": "merge_duplicates: no"}).stderr


def test_a_typed_key_wins_over_a_made_up_one(cli):
    files = {
        "content/a.csv": "title,authors,journal,year\nKnots and splices at sea,Mara Quill,J,2020",
        "content/b.bib": "@article{ours, title={Knots and splices at sea}, author={Quill, M.}, journal={J}, year=2020}",
    }
    assert "1 work" in cli("build", "--strict", files=files).stderr
    assert "Mara Quill" in parse_html("output/works/ours.html").text
    assert cli("convert", "content", "--to", "bibtex", "--merge").stdout.startswith("@article{ours,")


@pytest.mark.parametrize("shared", [{"url": "https://example.org/knots.pdf"}, {"booktitle": "Ropecon"}])
@pytest.mark.parametrize("genre", ["Poster", "Invited talk"])
def test_a_poster_or_talk_is_not_its_paper_although_they_share_a_url_or_venue(genre, shared):
    paper = {"kind": "inproceedings", "journal": "", "booktitle": "Ropecon"}
    assert len(merged(paper | shared, {"kind": "misc", "journal": "", "type": genre} | shared)) == 2
