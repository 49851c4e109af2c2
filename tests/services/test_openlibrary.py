import pytest

from coinsgen.services.http import ServiceError
from tests.support.services import fetch_entry

EDITION = {
    "title": "The Book of Ropes",
    "subtitle": "A guide",
    "authors": [{"key": "/authors/OL1A"}],
    "works": [{"key": "/works/OL1W"}],
    "publish_date": "March 4, 2018",
    "publishers": ["Saltmarsh Press", "Another Press"],
    "publish_places": ["Tarnmouth"],
    "edition_name": "2",
    "number_of_pages": 212,
    "isbn_13": ["9781234567897"],
}


@pytest.fixture
def openlibrary(services, stage):
    stage.on("/openlibrary/authors/OL1A.json", {"name": "Mara Quill, PhD, Brine Institute"})
    stage.on("/openlibrary/authors/OL2A.json", {"name": "Ada Venn"})
    stage.on("/openlibrary/works/OL1W.json", {"authors": [{"author": {"key": "/authors/OL2A"}}]})
    return services.clients["openlibrary"]


def test_a_book(openlibrary, stage):
    stage.on("/openlibrary/isbn/123456789X.json", EDITION)
    entry = fetch_entry(openlibrary, "123456789X")
    assert entry.type == "book"
    assert entry.title.plain == "The Book of Ropes: A guide"
    assert [name.inverted for name in entry.authors] == ["Quill, Mara"]
    assert entry.issued.iso == "2018"
    assert entry.publisher == "Saltmarsh Press"
    assert entry.place == "Tarnmouth"
    assert entry.edition == "2"
    assert entry.number_of_pages == "212"
    assert entry.isbns == ("123456789X", "9781234567897")


def test_an_edition_without_authors_takes_those_of_its_work(openlibrary, stage):
    stage.on("/openlibrary/isbn/9781234567897.json", {**EDITION, "authors": []})
    entry = fetch_entry(openlibrary, "9781234567897")
    assert [name.inverted for name in entry.authors] == ["Venn, Ada"]
    assert entry.isbns == ("9781234567897",)


def merged_into(key):
    return {"type": {"key": "/type/redirect"}, "location": key}


def test_a_merged_author_is_followed_but_not_in_a_circle(openlibrary, stage):
    stage.on("/openlibrary/isbn", EDITION)
    stage.on("/openlibrary/authors/OL1A.json", merged_into("/authors/OL2A"), merged_into("/authors/OL1A"))
    assert [name.inverted for name in fetch_entry(openlibrary, "123456789X").authors] == ["Venn, Ada"]
    with pytest.raises(ServiceError, match="in a circle"):
        fetch_entry(openlibrary, "123456789X")


def test_a_list_that_lacks_an_author_says_so(openlibrary, stage):
    stage.on("/openlibrary/isbn", EDITION, {**EDITION, "authors": [{"key": "/authors/OL1A"}, {"key": "/authors/OL9A"}]})
    assert not fetch_entry(openlibrary, "123456789X").more_authors
    assert fetch_entry(openlibrary, "123456789X").more_authors
