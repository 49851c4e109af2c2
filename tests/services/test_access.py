from tests.support.services import fetch_records


def doaj_journal(issn, process):
    return {"bibjson": {"title": "Journal of Brine", "eissn": issn, "editorial": {"review_process": [process]}}}


def test_unpaywall_prefers_a_pdf_and_leaves_out_closed_and_unknown_works(services, stage):
    location = {"url": "https://example.org/tides", "url_for_pdf": "https://example.org/tides.pdf"}
    stage.on("/unpaywall/10.5555/open", {"is_oa": True, "best_oa_location": location})
    stage.on("/unpaywall/10.5555/closed", {"is_oa": False, "best_oa_location": None})
    records = fetch_records(services.clients["unpaywall"], "10.5555/open", "10.5555/closed", "10.5555/unknown")
    assert list(records) == ["10.5555/open"]
    assert records["10.5555/open"].facts == {"url": "https://example.org/tides.pdf"}
    assert stage.requests[0].query == {"email": ["mq@example.org"]}


def test_doaj_counts_only_peer_review_of_the_journal_that_was_asked_for(services, stage):
    journals = [
        doaj_journal("1234-5679", "Double anonymous peer review"),
        doaj_journal("2345-6787", "Editorial review"),
    ]
    stage.on("/doaj/search/journals/issn:", {"total": 2, "results": journals})
    records = fetch_records(services.doaj, "1234-5679", "2345-6787")
    assert list(records) == ["1234-5679"]
    assert records["1234-5679"].facts == {"reviewed": True}
