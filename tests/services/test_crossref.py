import pytest
from msgspec import structs

from coinsgen.model import Date, Entry, Name, RichText
from coinsgen.model.identifiers import Identifier
from coinsgen.services.protocol import Notice
from coinsgen.services.registry import Provides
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
    assert sorted(fetch_records(services.crossref, *dois)) == dois
    assert [request.path for request in stage.requests] == ["/crossref/works", "/crossref/works/10.5555/a,1"]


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


def look_up(services, dois):
    return list(services.look_up([Identifier("doi", doi) for doi in dois], Provides.NOTICES))


def test_an_alias_that_a_batch_misses_is_asked_for_singly(services, stage):
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/a"), crossref_item("10.5555/prime")))
    moved = Reply(status=301, headers={"Location": "https://api.crossref.org/works/10.5555/prime"})
    stage.on("/crossref/works/10.5555/old", moved)
    assert [result.entry.doi for result in look_up(services, ["10.5555/old", "10.5555/a"])] == [
        "10.5555/prime",
        "10.5555/a",
    ]


def test_an_odd_record_fails_alone(services, stage):
    ror_only = crossref_item("10.5555/ror", institution=[{"id": [{"id-type": "ROR"}]}], publisher="Saltmarsh Press")
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/odd", author=[7]), ror_only))
    odd, ror = look_up(services, ["10.5555/odd", "10.5555/ror"])
    assert "unexpected shape" in str(odd.error)
    assert ror.entry.publisher == "Saltmarsh Press"


@pytest.mark.parametrize(
    ("doi", "subtitle", "is_kept"),
    [
        ("10.1111/a", "NORTH SEA CURRENTS", False),
        ("10.1111/a", "Northern tides revisited", False),
        ("10.1111/a", "Quill", False),
        ("10.5555/a", "M. Quill <i>et al.</i>", False),
        ("10.5555/a", "Northern sea tides", False),
        ("10.1111/a", "A field study of tides", True),
        ("10.5555/a", "THE ROLE OF THE MOON", True),
    ],
)
def test_a_running_head_is_not_a_subtitle(services, stage, doi, subtitle, is_kept):
    stage.on("/crossref", crossref_knowing(crossref_item(doi, subtitle=[subtitle])))
    assert fetch_entry(services.crossref, doi).title.plain == "Tides of the northern sea" + is_kept * f": {subtitle}"


def test_lists_and_single_works_keep_separate_paces(services, stage, waits):
    def limited(body, limit):
        return Reply({"message": body}, headers={"x-rate-limit-limit": limit, "x-rate-limit-interval": "50s"})

    stage.on("/crossref/works", limited({"items": []}, 1))
    stage.on("/crossref/works/", limited(crossref_item("10.5555/a"), 5))
    for _ in range(3):
        services.crossref.confirm(CITED)
    assert waits[-1] == pytest.approx(50, abs=3)
    for _ in range(3):
        fetch_records(services.crossref, "10.5555/a")
    assert waits[-1] == pytest.approx(10, abs=3)


def test_thousands_of_dois_go_in_batches_with_their_citation_counts(services, stage):
    dois = [f"10.5555/{number}" for number in range(5000)]
    stage.on("/crossref", crossref_knowing(*(crossref_item(doi, **{"is-referenced-by-count": 3}) for doi in dois)))
    assert [result.record.citations for result in look_up(services, dois)] == [3] * 5000
    assert len(stage.requests) == 100


@pytest.mark.parametrize(("agency", "requests"), [("datacite", 4 + 4 + 1), ("crossref", 4 + 200 + 6)])
def test_another_agencys_dois_are_not_all_asked_for_singly(services, stage, agency, requests):
    def answer(request):
        return {"message": {"agency": {"id": agency}}} if request.path.endswith("/agency") else Reply(status=404)

    stage.on("/crossref/works", crossref_knowing())
    stage.on("/crossref/works/", answer)
    results = look_up(services, [f"10.5555/{number}" for number in range(200)])
    assert not any(result.error or result.entry for result in results)
    assert len(stage.requests) == requests
