import pytest

from coinsgen.model.identifiers import Identifier
from coinsgen.services.registry import Provides
from tests.support.services import Reply, fetch_records


def doaj_journal(issn, process):
    return {"bibjson": {"title": "Journal of Brine", "eissn": issn, "editorial": {"review_process": [process]}}}


def test_unpaywall_prefers_a_pdf_and_tells_a_closed_work_from_an_unknown_one(services, stage):
    location = {
        "url": "https://example.org/t",
        "url_for_pdf": "https://example.org/t.pdf",
        "version": "acceptedVersion",
    }
    stage.on("/unpaywall/10.5555/open", {"is_oa": True, "best_oa_location": location})
    stage.on("/unpaywall/10.5555/closed", {"is_oa": False, "best_oa_location": None})
    records = fetch_records(services.clients["unpaywall"], "10.5555/open", "10.5555/closed", "10.5555/unknown")
    assert {doi: record.facts for doi, record in records.items()} == {
        "10.5555/open": {"url": "https://example.org/t.pdf", "version": "acceptedVersion"},
        "10.5555/closed": {"url": "", "version": ""},
    }
    assert stage.requests[0].query == {"email": ["mq@example.org"]}


@pytest.mark.parametrize("status", [401, 422])
def test_a_refusal_is_quoted_and_ends_the_requests(services, stage, status):
    stage.on("/unpaywall", Reply({"error": True, "message": "Use your own\nemail address."}, status))
    results = list(services.look_up([Identifier("doi", f"10.5555/{n}") for n in range(20)], Provides.FREE_COPIES))
    assert len(results) == 20
    assert all('it says "Use your own email address."' in str(result.error) for result in results)
    assert len(stage.requests) == 1


def test_doaj_counts_only_peer_review_of_the_journal_that_was_asked_for(services, stage):
    journals = [
        doaj_journal("1234-5679", "Double anonymous peer review"),
        doaj_journal("2345-6787", "Editorial review"),
    ]
    stage.on("/doaj/search/journals/issn:", {"total": 2, "results": journals})
    records = fetch_records(services.doaj, "1234-5679", "2345-6787", "0028-0836")
    assert records["2345-6787"].facts == records["0028-0836"].facts == {"reviewed": False}
    assert records["1234-5679"].facts == {"reviewed": True}
