import pytest
from msgspec import structs

from coinsgen.model import Date, Entry, Name, RichText
from coinsgen.services.protocol import Notice
from tests.support.services import Reply, crossref_item, crossref_knowing, fetch_entry, fetch_records

ARTICLE = {
    "DOI": "10.5555/brine.1",
    "type": "journal-article",
    "title": ["Growth of <i>Vibrio ficta</i>"],
    "subtitle": ["A field study"],
    "author": [{"given": "Mara", "family": "Quill", "sequence": "first"}, {"name": "Moss and Fern Survey Group"}],
    "editor": [{"given": "Ada", "family": "Venn"}],
    "container-title": ["Journal of Brine"],
    "short-container-title": ["J. Brine"],
    "published-print": {"date-parts": [[2020, 5]]},
    "issued": {"date-parts": [[2019, 12, 30]]},
    "volume": "4",
    "issue": "2",
    "page": "10-19",
    "publisher": "Saltmarsh Press",
    "ISSN": ["1234-5679", "2345-6787"],
    "issn-type": [{"value": "1234-5679", "type": "print"}, {"value": "2345-6787", "type": "electronic"}],
    "abstract": "<jats:title>Abstract</jats:title><jats:p>It grows.</jats:p>",
    "updated-by": [{"type": "retraction", "DOI": "10.5555/r"}, {"type": "correction", "DOI": "10.5555/c"}],
}
CHAPTER = {
    "DOI": "10.5555/ropes.3",
    "type": "book-section",
    "title": ["Knots"],
    "editor": [{"given": "Ada", "family": "Venn"}],
    "container-title": ["Harbour Studies", "The Book of Ropes"],
    "issued": {"date-parts": [[None]]},
    "approved": {"date-parts": [[2018]]},
    "edition-number": "2",
    "publisher": "Saltmarsh Press",
    "institution": [{"name": "Brine Institute"}],
}
CITED = Entry(key="", title=RichText("Tides of the Northern Sea"), authors=(Name(family="Quill"),), issued=Date(2020))


def test_an_article_with_its_notices(services, stage):
    stage.on("/crossref", crossref_knowing(ARTICLE))
    record = fetch_records(services.crossref, "10.5555/brine.1")["10.5555/brine.1"]
    entry = record.entry
    assert entry.type == "article-journal"
    assert entry.title.html() == "Growth of <i>Vibrio ficta</i>: A field study"
    assert [name.inverted for name in entry.authors] == ["Quill, Mara", "Moss and Fern Survey Group"]
    assert entry.editors == ()
    assert entry.container_title.plain == "Journal of Brine"
    assert entry.container_title_short == "J. Brine"
    assert entry.issued.iso == "2020-05"
    assert entry.volume == "4"
    assert entry.issue == "2"
    assert entry.pages == "10-19"
    assert entry.issns == ("1234-5679",)
    assert entry.eissn == "2345-6787"
    assert entry.abstract.plain == "It grows."
    assert record.notices == (Notice("correction", "10.5555/c"), Notice("retraction", "10.5555/r"))


def test_a_chapter_in_a_series(services, stage):
    stage.on("/crossref", crossref_knowing(CHAPTER))
    entry = fetch_entry(services.crossref, "10.5555/ropes.3")
    assert entry.type == "chapter"
    assert entry.container_title.plain == "The Book of Ropes"
    assert entry.collection_title == "Harbour Studies"
    assert [name.inverted for name in entry.editors] == ["Venn, Ada"]
    assert entry.issued.iso == "2018"
    assert entry.edition == "2"
    assert entry.publisher == "Brine Institute"


def test_a_doi_with_a_comma_has_a_request_of_its_own(services, stage):
    dois = ["10.5555/a,1", "10.5555/b", "10.5555/c"]
    stage.on("/crossref", crossref_knowing(*map(crossref_item, dois)))
    assert list(fetch_records(services.crossref, *dois)) == dois
    assert [request.path for request in stage.requests] == ["/crossref/works/10.5555/a,1", "/crossref/works"]


def test_a_refused_filter_is_split(services, stage):
    dois = [f"10.5555/{letter}" for letter in "abcd"]
    stage.on("/crossref", Reply(status=400), crossref_knowing(*map(crossref_item, dois)))
    assert list(fetch_records(services.crossref, *dois)) == dois
    assert [request.query["rows"] for request in stage.requests] == [["4"], ["2"], ["2"]]


def test_a_search_prefers_the_result_of_the_same_year(services, stage):
    earlier = crossref_item("10.5555/earlier", issued={"date-parts": [[2019]]})
    stage.on("/crossref", crossref_knowing(earlier, crossref_item("10.5555/same")))
    assert services.crossref.confirm(CITED).doi == "10.5555/same"


@pytest.mark.parametrize(
    "difference",
    [
        {"title": RichText("Ropes"), "doi": "10.5555/a"},
        {"authors": (Name(family="Venn"),)},
        {"authors": ()},
        {"issued": Date(2018)},
        {"type": "article"},
    ],
)
def test_another_work_is_not_confirmed(services, stage, difference):
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/a")))
    assert services.crossref.confirm(structs.replace(CITED, **difference)) is None
