import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from coinsgen import parse_openurl
from coinsgen.desk import availability, upstream
from coinsgen.desk.availability import AvailabilityLookup
from coinsgen.model import Diagnostics
from coinsgen.model.access import FreeCopy
from coinsgen.project.loading import load_project
from coinsgen.services.http import Http
from coinsgen.services.resolvers import FullText, NoFullText, OnlineCopy
from tests.support.desk import ARTICLE, until
from tests.support.library import DIAGNOSTIC, link360, result, shelved, sru
from tests.support.services import Reply, crossref_item, crossref_knowing

DOI = "id=doi:10.5555/a"
BOOK = "genre=book&title=Tides+of+the+far+northern+sea&aulast=Quill&date=2020"
HELD = link360(result(url="https://full.example/"))
CONTACT = {"contact": "desk@example.edu"}
FAILURE = Reply(b"", 500)


@pytest.fixture
def start(configure):
    """Return a function that makes a look-up, and returns a function that asks it about an OpenURL."""
    with ExitStack() as stack:

        def make(library=None, site=None, knowledge_base=None, timeout=60):
            configure(library, site, timeout=timeout)
            project = load_project(None, (), Diagnostics())
            http = stack.enter_context(Http(project.config.contact, timeout=90, retries=0))
            lookup = AvailabilityLookup(project, http, knowledge_base)
            stack.callback(lookup.close)

            def ask(query):
                return lookup.look_up(parse_openurl(query))

            ask.lookup = lookup
            return ask

        yield make


@pytest.fixture
def gate():
    """Return an event for which the answers of `gate.holding(answer)` wait."""
    event = threading.Event()
    event.holding = lambda answer: lambda _: event.wait(90) and answer
    yield event
    event.set()


def at_once(function, arguments):
    with ThreadPoolExecutor(len(arguments)) as pool:
        return list(pool.map(function, arguments))


def test_ten_patrons_with_one_doi_get_filled_forms_from_one_request(open_desk, stage):
    stage.on("/crossref", Reply({"message": crossref_item("10.5555/a")}, delay=0.2))
    stage.on("/360", link360(result()))
    app = open_desk(timeout=60).application
    pages = at_once(lambda number: app.test_client().get(f"/resolve?{DOI}&sid=base:{number}").text, range(10))
    assert all('value="Tides of the northern sea"' in page for page in pages)
    assert len(stage.asked("/crossref")) == len(stage.asked("/360")) == 1


def test_dois_that_gather_are_asked_for_together(start, stage):
    dois = [f"10.5555/{number}" for number in range(20)]
    stage.on("/crossref", crossref_knowing(*map(crossref_item, dois)))
    found = at_once(start(), [f"id=doi:{doi}" for doi in dois])
    assert all(one.entry.title for one in found)
    assert len(stage.asked("/crossref")) < len(dois)


def test_a_senders_keys_reach_neither_the_resolver_nor_another_patron(start, stage):
    stage.on("/360", HELD)
    ask = start()
    first = ask(f"{ARTICLE}&sid=secret:base&pid=secret&req_id=mailto:secret@example.edu&rfe_dat=secret")
    second = ask(f"sid=other:base&{ARTICLE}")
    (request,) = stage.asked("/360")
    assert "secret" not in request.target + repr(second)
    assert first.context.get("rft_dat") == "secret"


def test_a_journals_name_and_kind_are_filled_in(start, stage, recorded):
    stage.on("/360", recorded("360link/journal-level.xml"))
    ask = start()
    journal = ask("issn=0010-0277").entry
    assert (journal.type, journal.title.plain) == ("periodical", "Cognition")
    for query, title in (("atitle=Tides", "Tides"), ("genre=article&volume=4&spage=7", "")):
        article = ask(f"issn=0010-0277&{query}").entry
        assert (article.type, article.title.plain, article.container_title.plain) == (
            "article-journal",
            title,
            "Cognition",
        )


def test_a_failed_request_is_retried_once_and_costs_no_other_answer(start, stage, caplog):
    stage.on("/360", *[FAILURE] * 7, HELD)
    stage.on("/sru", sru(shelved("Tides of the far northern sea")))
    ask = start()
    for _ in range(3):
        found = ask(BOOK)
        assert found.outcome is None
        assert found.shelved
    assert isinstance(ask(BOOK).outcome, FullText)
    assert len(stage.asked("/360")) == 8
    assert "status 500" in caplog.text
    assert "Tides" not in caplog.text


def test_a_stuck_reply_costs_neither_the_shelf_nor_the_next_patron(start, stage, gate):
    stage.on("/360", gate.holding(HELD), HELD)
    stage.on("/sru", sru(shelved("Tides of the far northern sea")))
    ask = start(timeout=2)
    first = ask(BOOK)
    assert first.outcome is None
    assert first.shelved
    assert isinstance(ask(BOOK).outcome, FullText)


def test_a_late_answer_fills_the_cache(start, stage, gate):
    stage.on("/360", gate.holding(HELD), FAILURE)
    ask = start(timeout=1)
    assert ask(ARTICLE).outcome is None
    gate.set()
    until(lambda: isinstance(ask(ARTICLE).outcome, FullText))


def test_a_slow_resolver_holds_only_so_many_pages_and_no_form(start, stage, gate, monkeypatch):
    monkeypatch.setattr(availability, "MAX_WAITING_PAGES", 1)
    stage.on("/360", gate.holding(HELD))
    stage.on("/crossref", crossref_knowing(crossref_item("10.5555/a")))
    ask = start()
    with ThreadPoolExecutor(1) as pool:
        waiting = pool.submit(ask, ARTICLE)
        until(lambda: stage.asked("/360"))
        assert ask(DOI).entry.title
        assert ask.lookup.complete_entry(parse_openurl(DOI).entry).title
        assert not waiting.done()
        gate.set()
        assert isinstance(waiting.result().outcome, FullText)


@pytest.mark.parametrize(
    ("limits", "reply", "requests"),
    [({}, HELD, 1), ({"CACHE_SECONDS": 0}, HELD, 2), ({"CACHE_CHARACTERS": 99}, HELD, 2), ({}, DIAGNOSTIC, 2)],
    ids=["kept", "expired", "too large", "diagnostic"],
)
def test_only_answers_are_cached_and_only_within_the_limits(start, stage, monkeypatch, limits, reply, requests):
    for name, limit in limits.items():
        monkeypatch.setattr(upstream, name, limit)
    stage.on("/360", reply)
    ask = start()
    assert ask(ARTICLE).outcome == ask(ARTICLE).outcome is not None
    assert len(stage.asked("/360")) == requests


@pytest.mark.parametrize(
    ("site", "expected"),
    [
        (CONTACT, FreeCopy("free.example", "https://free.example/a", "accepted")),
        ({}, None),
        (CONTACT | {"free_copies": False}, None),
    ],
)
def test_unpaywall_is_asked_only_with_a_contact(start, stage, site, expected):
    stage.on("/unpaywall", {"best_oa_location": {"url": "https://free.example/a", "version": "acceptedVersion"}})
    assert start(site=site)(f"{ARTICLE}&{DOI}").free == expected
    assert bool(stage.asked("/unpaywall")) is bool(expected)


def test_an_arxiv_id_leads_to_a_free_copy(start):
    assert start()(f"{ARTICLE}&rft_id=info:arxiv/2101.00001").free.provider == "arXiv"


@pytest.mark.parametrize(
    ("query", "routes", "is_unknown"),
    [
        (DOI, {}, True),
        (f"{DOI}&atitle=Tides", {}, False),
        (DOI, {"/datacite": FAILURE}, False),
        (DOI, {"/doi": Reply(b"", 204)}, False),
        (DOI, {"/360": HELD}, False),
        (DOI, {"/360": link360(result())}, False),
        ("isbn=9780262033848", {}, False),
    ],
)
def test_an_identifier_is_unknown_only_if_everyone_says_so(start, stage, query, routes, is_unknown):
    for path, answer in ({"/360": link360(result("", title=""))} | routes).items():
        stage.on(path, answer)
    assert start()(query).is_unknown_identifier is is_unknown


@pytest.mark.parametrize(
    ("reply", "is_listed", "kind", "providers"),
    [
        (HELD, True, FullText, ["SeaBase", "Listed"]),
        (HELD, False, FullText, ["SeaBase"]),
        (link360(result()), True, FullText, ["Listed"]),
        (FAILURE, True, FullText, ["Listed"]),
        (FAILURE, False, type(None), []),
        (None, True, FullText, ["Listed"]),
        (None, False, NoFullText, []),
    ],
    ids=range(7),
)
def test_the_knowledge_base_joins_the_resolver(start, stage, reply, is_listed, kind, providers):
    def knowledge_base(entry):
        return FullText(entry, (OnlineCopy("Listed", "https://listed.example/"),)) if is_listed else NoFullText(entry)

    stage.on("/360", reply)
    outcome = start(None if reply else {"resolver_api": None}, knowledge_base=knowledge_base)(ARTICLE).outcome
    assert type(outcome) is kind
    assert [copy.provider for copy in getattr(outcome, "copies", ())] == providers
