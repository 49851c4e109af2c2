"""Each client against what its service really sent."""

import json

import pytest

from coinsgen.model import Entry, Name, RichText
from coinsgen.services.http import ServiceError
from tests.support.services import Reply, fetch_entry, fetch_records


def assert_work(entry, kind, surname, year):
    assert entry.type == kind
    assert entry.creators[0].surname == surname
    assert entry.issued.year == year


@pytest.mark.parametrize(
    ("name", "expected", "notices"),
    [
        ("work-corrected-updated-by", ("article-journal", "Sadasivan", 2012), ["correction"]),
        ("work-jats-abstract", ("article-journal", "Sankar", 2014), []),
        ("work-book-chapter", ("chapter", "Diercks", 2015), []),
        ("work-book", ("book", "Leung", 2019), []),
        ("work-preprint", ("article", "Herger", 2024), []),
        ("work-proceedings", ("paper-conference", "Arya", 0), []),
    ],
)
def test_crossref(services, stage, recorded, name, expected, notices):
    stage.on("/crossref", recorded(f"crossref/{name}.json"))
    (record,) = fetch_records(services.crossref, "10.5555/any").values()
    assert_work(record.entry, *expected)
    assert [notice.kind for notice in record.notices] == notices
    assert "jats" not in record.entry.abstract.plain
    assert not record.entry.abstract.plain.lower().startswith("abstract")


@pytest.mark.parametrize("name", ["search-title-author", "search-empty"])
def test_crossrefs_unrelated_search_result_is_not_taken(services, stage, recorded, name):
    stage.on("/crossref", recorded(f"crossref/{name}.json"))
    cited = Entry(key="", title=RichText("Attention is all you need"), authors=(Name(family="Vaswani"),))
    assert services.crossref.confirm(cited) is None


def test_datacite(services, stage, recorded):
    stage.on("/datacite", recorded("datacite/software.json"), recorded("datacite/arxiv-preprint.json"))
    software = fetch_entry(services.clients["datacite"], "10.5555/any")
    assert_work(software, "software", "Jones", 2022)
    assert software.version == "2.2.2"
    preprint = fetch_entry(services.clients["datacite"], "10.5555/any")
    assert_work(preprint, "article", "Yin", 2023)
    assert preprint.arxiv == "2311.16162"


def test_pubmed(services, stage, recorded):
    pubmed = services.clients["pubmed"]
    stage.on("/pubmed", *(recorded(f"pubmed/efetch{name}.xml") for name in ("", "-2022", "-empty", "-error-with-200")))
    entry = fetch_entry(pubmed, "37953305")
    assert entry.issued.iso == "2023-11"
    assert entry.doi == "10.1038/d41586-023-03497-2"
    assert entry.eissn == "1476-4687"
    assert entry.pages == "669"
    records = fetch_records(pubmed, "1").values()
    assert records
    assert all(record.entry.authors and record.entry.abstract for record in records)
    assert fetch_records(pubmed, "1") == {}
    with pytest.raises(ServiceError, match="id parameter is empty"):
        fetch_records(pubmed)


def test_arxiv(services, stage, recorded):
    arxiv = services.clients["arxiv"]
    stage.on("/arxiv", *(recorded(f"arxiv/{name}.xml") for name in ("entry", "entry-old-style-id", "empty", "400")))
    assert_work(fetch_entry(arxiv, "1707.08567"), "article", "Immink", 2017)
    paper = fetch_entry(arxiv, "astro-ph/0601001")
    assert (paper.container_title.plain, paper.volume, paper.pages) == ("ActaAstron.", "56", "1-50")
    assert fetch_records(arxiv, "x") == {}
    with pytest.raises(ServiceError, match="reports an error"):
        fetch_records(arxiv, "abc")


def test_open_library(services, stage, recorded):
    stage.on(
        "/openlibrary/isbn/9780081021330",
        Reply(status=302, headers={"Location": "https://openlibrary.org/books/OL1M.json"}),
    )
    stage.on("/openlibrary/books", recorded("openlibrary/edition.json"))
    stage.on("/openlibrary/authors", recorded("openlibrary/author.json"))
    assert_work(fetch_entry(services.clients["openlibrary"], "978-0-08-102133-0"), "book", "Curtis", 2019)


def test_orcid_summaries(services, stage, recorded):
    stage.on("/orcid/x/works", recorded("orcid/works.json"), recorded("orcid/works-empty.json"))
    groups = json.loads(recorded("orcid/works.json"))["group"]
    stage.on("/orcid/x/works/", {"bulk": [{"work": work} for group in groups for work in group["work-summary"]]})
    assert fetch_records(services.clients["orcid"], list_id="x")["15536015"].entry.doi == "10.3233/ISU-130714"
    assert fetch_records(services.clients["orcid"], list_id="x") == {}


def test_orcid_full_record(services, stage, recorded):
    stage.on("/orcid/x/works", {"group": [{"work-summary": [{"put-code": 40038622}]}]})
    stage.on("/orcid/x/works/", {"bulk": [{"work": json.loads(recorded("orcid/work.json"))}, {"error": {}}]})
    records = fetch_records(services.clients["orcid"], list_id="x")
    assert_work(records["40038622"].entry, "article-journal", "Kreutzer", 2012)


def test_zotero(services, stage, recorded):
    stage.on("/zotero", recorded("zotero/items.json"))
    records = fetch_records(services.clients["zotero"], list_id="users/1")
    assert len(records) == 20
    assert records["PQKBRC33"].entry.issued.iso == "1980-05-01"
    assert records["PQKBRC33"].entry.issns == ("0002-9890",)
    assert all(record.entry.title for record in records.values())


def test_unpaywall(services, stage, recorded):
    unpaywall = services.clients["unpaywall"]
    unknown = Reply(recorded("unpaywall/404.json"), 404)
    stage.on("/unpaywall", recorded("unpaywall/open.json"), recorded("unpaywall/closed.json"), unknown)
    free, closed = fetch_records(unpaywall, "10.5555/open", "10.5555/closed", "10.5555/unknown").values()
    assert free.facts["url"].endswith(".pdf")
    assert free.facts["version"] == "publishedVersion"
    assert closed.facts == {"url": "", "version": ""}
    assert unpaywall.free_copy("10.5555/unknown") == ""


def test_doaj(services, stage, recorded):
    stage.on("/doaj", recorded("doaj/v2-journals-search.json"))
    assert services.doaj.is_peer_reviewed("2220-721X")
    assert not services.doaj.is_peer_reviewed("0028-0836")


def test_crossrefs_running_head_and_escaped_abstracts(services, stage, recorded):
    names = ("running-head-subtitle", "double-escaped-abstract", "escaped-html-abstract")
    stage.on("/crossref", *(recorded(f"crossref/{name}.json") for name in names))
    headed, twice, html = (fetch_entry(services.crossref, "10.5555/any") for _ in names)
    assert headed.title.plain.endswith("Spoilage Management")
    assert "(<1" in twice.abstract.plain
    assert "<i>numerical analysis.</i>" in html.abstract.html()
    assert "<" not in html.abstract.plain


@pytest.mark.parametrize(
    ("name", "expected", "editors"),
    [
        ("journal-article", ("article-journal", "Die Geowissenschaften", "7", "181-186", ("0933-0704",)), 0),
        (
            "conference-paper-lipics",
            ("paper-conference", "LIPIcs, Volume 22, TQC 2013", "22", "93-105", ("1868-8969",)),
            2,
        ),
        ("text-dissertation", ("thesis", "", "", "", ()), 0),
    ],
)
def test_datacites_venues(services, stage, recorded, name, expected, editors):
    stage.on("/datacite", recorded(f"datacite/{name}.json"))
    entry = fetch_entry(services.clients["datacite"], "10.5555/any")
    assert (entry.type, entry.container_title.plain, entry.volume, entry.pages, entry.issns) == expected
    assert len(entry.editors) == editors


def test_doi_org(services, stage, recorded):
    stage.on("/doi", recorded("doi/crossref-csl.json"), Reply(recorded("doi/404.html"), 404))
    (record,) = fetch_records(services.clients["doi"], "10.5555/any", "10.5555/unknown").values()
    assert_work(record.entry, "article-journal", "Frank", 1970)
    assert (record.entry.container_title.plain, record.citations) == ("Science", 92)
