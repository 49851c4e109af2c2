import pytest

from coinsgen.model.identifiers import Identifier
from coinsgen.services import http as http_module
from coinsgen.services.http import Http, Service, ServiceError
from coinsgen.services.lookup import Services
from coinsgen.services.settings import Addresses
from tests.support.services import Reply


def test_retries_obey_retry_after_and_name_the_user(stage, http, waits):
    stage.on("/", Reply("<html>Slow down</html>", 429, {"Retry-After": 7}), "fine")
    assert http.request(Service("S", stage.url)).body == b"fine"
    assert waits == [7]
    assert stage.requests[0].headers["User-Agent"].endswith("(mailto:mq@example.org)")


@pytest.mark.parametrize(
    ("headers", "pause"),
    [({"Backoff": 30}, 30), ({"x-rate-limit-limit": 1, "x-rate-limit-interval": "5s"}, 5), ({}, 2)],
)
def test_keeps_to_the_pace_that_is_asked(stage, http, waits, headers, pause):
    stage.on("/", Reply("fine", headers=headers))
    for _ in range(3):
        http.request(Service("S", stage.url, 2))
    assert waits[-1] - waits[-2] == pytest.approx(2 if "Backoff" in headers else pause, abs=1)
    assert waits[-1] > pause


def test_gives_up_on_a_long_pause_and_on_a_dead_service(stage, http):
    stage.on("/pause", Reply(status=503, headers={"Retry-After": 86400}))
    stage.on("/dead", Reply(status=500))
    for name in ("pause", "dead") * 10:
        with pytest.raises(ServiceError):
            http.request(Service(name, f"{stage.url}/{name}"))
    assert (len(stage.asked("/pause")), len(stage.asked("/dead"))) == (1, 6)


def test_a_reply_is_capped(stage, http, monkeypatch):
    monkeypatch.setattr(http_module, "MAX_REPLY_BYTES", 1000)
    stage.on("/", b"x" * 2000)
    with pytest.raises(ServiceError, match="sent more than"):
        http.request(Service("S", stage.url))


def test_a_redirect_stays_with_the_service(stage, http):
    stage.on("/", Reply(status=302, headers={"Location": stage.url.replace("127.0.0.1", "localhost")}))
    with pytest.raises(ServiceError, match="another host"):
        http.request(Service("S", stage.url))
    assert len(stage.requests) == 1


CLIENTS = {
    "crossref": lambda services: services.crossref.works(["10.5555/a", "10.5555/b"]),
    "datacite": lambda services: services.datacite.work("10.5555/a"),
    "pubmed": lambda services: services.pubmed.works(["7"]),
    "arxiv": lambda services: services.arxiv.works(["2101.00001"]),
    "openlibrary": lambda services: services.openlibrary.book("0201134489"),
    "orcid": lambda services: services.orcid.summaries("0000-0002-1825-0097"),
    "zotero": lambda services: list(services.zotero.pages("groups/1")),
    "unpaywall": lambda services: services.unpaywall.free_copy("10.5555/a"),
    "doaj": lambda services: services.doaj.is_peer_reviewed("0028-0836"),
}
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
@pytest.mark.parametrize("client", CLIENTS)
def test_a_failure_is_never_taken_for_an_answer(stage, waits, monkeypatch, client, failure):
    for variable in ("NCBI_API_KEY", "ZOTERO_API_KEY", "ORCID_TOKEN"):
        monkeypatch.setenv(variable, "secret-key")
    stage.on("/", FAILURES[failure])
    with Http(timeout=0.1 if failure == "time-out" else 5, retries=0) as http, pytest.raises(ServiceError) as raised:
        CLIENTS[client](Services(http, Addresses(**stage.addresses)))
    assert "secret-key" not in str(raised.value) + stage.requests[0].target


def test_an_unknown_identifier_is_an_answer(stage, http):
    stage.on("/pubmed", "<PubmedArticleSet/>")
    stage.on("/arxiv", "<feed/>")
    wanted = [
        Identifier(*pair)
        for pair in (("doi", "10.5555/a"), ("pmid", "7"), ("arxiv", "2101.00001"), ("isbn", "0201134489"))
    ]
    answers = Services(http, Addresses(**stage.addresses)).look_up(wanted)
    assert [(answer.identifier, answer.entry, answer.error) for answer in answers] == [
        (item, None, None) for item in wanted
    ]
