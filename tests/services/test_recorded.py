"""Each client against what its service really sent."""

import json

import pytest

from coinsgen.model import Entry, Name, RichText
from coinsgen.services.http import ServiceError
from coinsgen.services.lookup import Services
from coinsgen.services.remote import entry_from, reduced
from coinsgen.services.settings import Addresses
from tests.support.services import Reply


@pytest.fixture
def services(stage, http):
    return Services(http, Addresses(**stage.addresses))


def summary(entry):
    return entry.type, entry.creators[0].surname, entry.issued.year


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
    work = services.crossref.work("10.5555/any")
    assert (summary(work.entry), [notice.kind for notice in work.notices]) == (expected, notices)
    assert "jats" not in work.entry.abstract.plain
    assert not work.entry.abstract.plain.lower().startswith("abstract")


def test_crossrefs_unrelated_search_result_is_not_taken(services, stage, recorded):
    stage.on("/crossref", recorded("crossref/search-title-author.json"), recorded("crossref/search-empty.json"))
    asked = Entry(key="", title=RichText("Attention is all you need"), authors=(Name(family="Vaswani"),))
    assert [services.crossref.confirm(asked) for _ in range(2)] == [None, None]


def test_datacite(services, stage, recorded):
    stage.on("/datacite", recorded("datacite/software.json"), recorded("datacite/arxiv-preprint.json"))
    software, preprint = (services.datacite.work("10.5555/any") for _ in range(2))
    assert (summary(software), software.version) == (("software", "Jones", 2022), "2.2.2")
    assert (summary(preprint), preprint.arxiv) == (("article", "Yin", 2023), "2311.16162")


def test_pubmed(services, stage, recorded):
    stage.on("/pubmed", *(recorded(f"pubmed/efetch{name}.xml") for name in ("", "-2022", "-empty", "-error-with-200")))
    entry = services.pubmed.works(["37953305"])["37953305"]
    assert (entry.issued.iso, entry.doi, entry.eissn, entry.pages) == (
        "2023-11",
        "10.1038/d41586-023-03497-2",
        "1476-4687",
        "669",
    )
    assert {bool(entry.authors and entry.abstract) for entry in services.pubmed.works(["1"]).values()} == {True}
    assert services.pubmed.works(["1"]) == {}
    with pytest.raises(ServiceError, match="id parameter is empty"):
        services.pubmed.works([])


def test_arxiv(services, stage, recorded):
    stage.on("/arxiv", *(recorded(f"arxiv/{name}.xml") for name in ("entry", "entry-old-style-id", "empty", "400")))
    assert summary(services.arxiv.works(["1707.08567"])["1707.08567"]) == ("article", "Immink", 2017)
    assert [list(services.arxiv.works(["x"])) for _ in range(2)] == [["astro-ph/0601001"], []]
    with pytest.raises(ServiceError, match="reports an error"):
        services.arxiv.works(["abc"])


def test_open_library(services, stage, recorded):
    stage.on(
        "/openlibrary/isbn/9780081021330",
        Reply(status=302, headers={"Location": "https://openlibrary.org/books/OL1M.json"}),
    )
    stage.on("/openlibrary/books", recorded("openlibrary/edition.json"))
    stage.on("/openlibrary/authors", recorded("openlibrary/author.json"))
    assert summary(services.openlibrary.book("978-0-08-102133-0")) == ("book", "Curtis", 2019)


def test_orcid(services, stage, recorded):
    bulk = {"bulk": [{"work": json.loads(recorded("orcid/work.json"))}, {"error": {}}]}
    stage.on("/orcid", recorded("orcid/works.json"), recorded("orcid/works-empty.json"), bulk)
    assert services.orcid.summaries("x")["15536015"].doi == "10.3233/ISU-130714"
    assert services.orcid.summaries("x") == {}
    assert summary(services.orcid.works("x", ["1", "2"])["40038622"]) == ("article-journal", "Kreutzer", 2012)


def test_zotero(services, stage, recorded):
    stage.on("/zotero", recorded("zotero/items.json"))
    (page,) = services.zotero.pages("users/1")
    assert (len(page.items), page.items["PQKBRC33"].issued.iso, page.items["PQKBRC33"].issns) == (
        20,
        "1980-05-01",
        ("0002-9890",),
    )
    assert all(entry.title for entry in page.items.values())


def test_unpaywall_and_doaj(services, stage, recorded):
    stage.on(
        "/unpaywall",
        recorded("unpaywall/open.json"),
        recorded("unpaywall/closed.json"),
        Reply(recorded("unpaywall/404.json"), 404),
    )
    assert [services.unpaywall.free_copy("10.5555/a")[-4:] for _ in range(3)] == [".pdf", "", ""]
    stage.on("/doaj", recorded("doaj/v2-journals-search.json"))
    assert [services.doaj.is_peer_reviewed(issn) for issn in ("2220-721X", "0028-0836")] == [True, False]


def test_remote_markup_is_reduced():
    title = "<jats:italic>E. coli</jats:italic> &lt;b&gt;x&lt;/b&gt; "
    title += '<script>alert(1)</script><a href="javascript:x">p < 1</a>'
    assert entry_from({"title": reduced(title)}).title.html() == "<i>E. coli</i> &lt;b&gt;x&lt;/b&gt; p &lt; 1"
