"""What Zotero's COinS translator makes of built pages."""

import pytest

import coinsgen
from tests.support.command import REPOSITORY

ZOTERO_TYPES = {
    "article-journal": "journalArticle",
    "article-magazine": "magazineArticle",
    "article": "preprint",
    "book": "book",
    "chapter": "bookSection",
    "dataset": "dataset",
    "paper-conference": "conferencePaper",
    "patent": "patent",
    "report": "report",
    "software": "computerProgram",
    "speech": "presentation",
    "standard": "standard",
    "thesis": "thesis",
    "webpage": "webpage",
}


@pytest.fixture
def capture(cli, served, zotero):
    """Return a function that builds one page without RDF records and returns the items that Zotero finds there."""

    def run(*sources, files=None):
        cli("build", *sources, "--single-page", files={"site.yaml": "zotero_records: false", **(files or {})})
        translator, items = zotero(f"{served}/output/")
        assert translator == "COinS"
        return items

    return run


def authors(item):
    """Return the surname and given name of each author of a Zotero item."""
    people = [person for person in item["creators"] if person.get("creatorType") != "contributor"]
    return [(person["lastName"], person.get("firstName", "")) for person in people]


def test_an_entry_of_each_type(capture):
    sources = sorted((REPOSITORY / "content").glob("classics.*"))
    items = {item["title"]: item for item in capture(*sources)}
    entries = coinsgen.read(*sources)
    assert {entry.type for entry in entries} == ZOTERO_TYPES.keys()
    for entry in entries:
        item = items[entry.title.plain]
        assert item["itemType"] == ZOTERO_TYPES[entry.type]
        assert authors(item) == [(name.surname, name.given) for name in entry.authors]
        assert (item.get("date") or item["issueDate"]) == entry.issued.iso
        assert item.get("pages", "") == entry.pages
        assert item.get("DOI", "") == entry.doi
        assert item.get("publicationTitle", "") == (entry.container_title.plain or entry.event_title)


@pytest.mark.parametrize(
    ("raw_authors", "surnames"),
    [
        ("Tarn, J.R. and Venn, Ada", ["Tarn", "Venn"]),
        ("Wang, J. and Osk, Pell and Wang, J. K.", ["Wang", "Osk", "Wang"]),
        ("Wang, J.R. and Wang, Jun", ["Wang", "Wang"]),
        ("Li, Yi and Li, Yi", ["Li", "Li"]),
        ("Osk and Osk, Pell", ["Osk", "Osk"]),
        ("Venn, Ada and Osk, Pell and {Osk}", ["Venn", "Osk", "Osk"]),
        ("{Moss and Fern Group} and van der Berg, Jan", ["Moss and Fern Group", "van der Berg"]),
    ],
)
def test_every_author_arrives_once(capture, raw_authors, surnames):
    (item,) = capture("a.bib", files={"a.bib": f"@article{{a, title={{T}}, journal={{J}}, author={{{raw_authors}}}}}"})
    assert [surname for surname, _ in authors(item)] == surnames
