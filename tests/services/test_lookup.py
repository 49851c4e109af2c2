import pytest

from coinsgen.config.fetching import ServiceUrls
from coinsgen.model.identifiers import Identifier
from coinsgen.services.http import Http, ServiceError
from coinsgen.services.lookup import Services
from coinsgen.services.registry import SOURCES, Provides
from tests.support.services import Reply, crossref_item, crossref_knowing, fetch_records

EXAMPLES = {"doi": "10.5555/a", "pmid": "7", "arxiv": "2101.00001", "isbn": "0201134489", "issn": "0028-0836"}
LISTS = {"openalex": "ror/05gq02987"}
FAILURES = {
    "429": Reply("<html>Too many</html>", 429),
    "503": Reply("", 503),
    "html": Reply("<html><body>Sign in to the network</body></html>"),
    "error as 200": Reply({"error": "secret-key is not valid", "message": "no"}),
    "truncated": Reply('{"message": {', headers={"Content-Length": 500}),
    "time-out": Reply("{}", delay=0.3),
    "entities": Reply('<!DOCTYPE a [<!ENTITY b "c">]><feed>&b;</feed>'),
}


@pytest.mark.parametrize("failure", FAILURES)
@pytest.mark.parametrize("source", SOURCES, ids=lambda source: source.name)
def test_a_failure_is_never_taken_for_an_answer(stage, waits, monkeypatch, source, failure):
    for variable in ("NCBI_API_KEY", "ZOTERO_API_KEY", "ORCID_TOKEN", "OPENALEX_API_KEY"):
        monkeypatch.setenv(variable, "secret-key")
    stage.on("/", FAILURES[failure])
    with Http(timeout=0.1 if failure == "time-out" else 5, retries=0) as http:
        client = Services(http, ServiceUrls(**stage.addresses)).clients[source.name]
        with pytest.raises(ServiceError) as raised:
            fetch_records(client, EXAMPLES.get(source.identifier_kind), list_id=LISTS.get(source.name, "groups/1"))
    assert "secret-key" not in str(raised.value)
    assert "secret-key" not in stage.requests[0].target


@pytest.mark.parametrize("kind", ["doi", "pmid", "arxiv", "isbn"])
def test_an_unknown_identifier_is_not_an_error(stage, services, kind):
    stage.on("/pubmed", "<PubmedArticleSet/>")
    stage.on("/arxiv", "<feed/>")
    identifier = Identifier(kind, EXAMPLES[kind])
    (result,) = services.look_up([identifier, identifier])
    assert result.identifier == identifier
    assert result.entry is None
    assert result.error is None


def test_the_next_source_is_asked_only_for_what_the_first_lacks(stage, services):
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/b")))
    stage.on("/datacite", {"data": {"attributes": {"doi": "10.5555/a", "types": {}, "titles": [{"title": "Data"}]}}})
    results = services.look_up([Identifier("doi", "10.5555/a"), Identifier("doi", "10.5555/b")])
    assert [result.entry.title.plain for result in results] == ["Data", "Tides of the northern sea"]
    assert [request.path for request in stage.requests] == [
        "/crossref/works",
        "/crossref/works/10.5555/a",
        "/datacite/dois/10.5555/a",
    ]


def test_a_failure_is_not_passed_to_the_next_source(stage, services):
    stage.on("/crossref", Reply(status=500))
    (result,) = services.look_up([Identifier("doi", "10.5555/a")])
    assert "Crossref answered with status 500" in str(result.error)
    assert not stage.asked("/datacite")


def test_only_sources_that_provide_notices_are_asked_for_them(stage, services):
    list(services.look_up([Identifier("doi", "10.5555/a")], Provides.NOTICES))
    assert [request.path for request in stage.requests] == ["/crossref/works/10.5555/a"]


@pytest.mark.parametrize("name", ["pubmed", "orcid", "zotero"])
def test_a_quoted_refusal_hides_the_key(stage, services, monkeypatch, name):
    for variable in ("NCBI_API_KEY", "ZOTERO_API_KEY", "ORCID_TOKEN"):
        monkeypatch.setenv(variable, "secret-key")
    stage.on("/", Reply({"error_description": "Invalid: secret-key"}, 401))
    with pytest.raises(ServiceError, match='it says "Invalid: …"'):
        fetch_records(services.clients[name], "7", list_id="groups/1")


def test_an_odd_pubmed_record_fails_alone(stage, services):
    articles = ["<PMID>7</PMID>", "<PMID>8</PMID><Article><ArticleTitle>Tides</ArticleTitle></Article>"]
    body = "".join(f"<PubmedArticle><MedlineCitation>{one}</MedlineCitation></PubmedArticle>" for one in articles)
    stage.on("/pubmed", f"<PubmedArticleSet>{body}</PubmedArticleSet>")
    odd, sound = services.look_up([Identifier("pmid", "7"), Identifier("pmid", "8")])
    assert "a record for 7 that cannot be read" in str(odd.error)
    assert sound.entry.title.plain == "Tides"
