import pytest

from coinsgen import parse_openurl
from coinsgen.services.http import ServiceError
from coinsgen.services.resolvers import (
    Alma,
    FullText,
    Link360,
    NoFullText,
    OnlineCopy,
    ResolverDiagnostic,
    SeveralResults,
    Sfx,
)
from tests.support.library import DIAGNOSTIC, alma, alma_service, link360, result, sfx, sfx_work

CLIENTS = {"360link": Link360, "sfx": Sfx, "alma": Alma}
URL = "https://full.example/tides"


@pytest.fixture
def resolve(stage, http):
    """Return a function that gives the outcome of an OpenURL, from a resolver that replies with `body`."""

    def ask(body, system="360link", query="atitle=Tides"):
        stage.on("/", body)
        return CLIENTS[system](http, f"{stage.url}/r").resolve(parse_openurl(query).context)

    return ask


@pytest.mark.parametrize(
    ("name", "kind", "count"),
    [
        ("360link/article-direct-link", FullText, 4),
        ("360link/journal-level", FullText, 2),
        ("360link/several-results", SeveralResults, 4),
        ("sfx/article-full-text", FullText, 1),
        ("sfx/journal-coverage", FullText, 11),
        ("sfx/journal-coverage-2012", FullText, 13),
        ("sfx/book-no-full-text", NoFullText, 0),
        ("sfx/two-objects-no-full-text", SeveralResults, 2),
        ("alma/cto-book-sandbox", FullText, 6),
        ("alma/cto-no-match", NoFullText, 0),
    ],
)
def test_each_recorded_reply_gives_its_outcome(resolve, recorded, name, kind, count):
    outcome = resolve(recorded(f"{name}.xml"), name.partition("/")[0])
    assert type(outcome) is kind
    assert len(getattr(outcome, "candidates" if kind is SeveralResults else "copies", ())) == count


def test_the_best_link_comes_first_and_the_citation_fills_gaps(resolve, recorded):
    outcome = resolve(recorded("360link/article-direct-link.xml"))
    assert outcome.copies[0].level == "directLink"
    assert outcome.copies[0].coverage == "1987-12-01 – 2012-12-31"
    assert "docview" in outcome.best_link
    filled = parse_openurl("atitle=Ours").entry.completed_from(outcome.citation)
    assert filled.title.plain == "Ours"
    assert filled.container_title.plain == "Accounting horizons"
    assert filled.volume == "16"
    assert [name.inverted for name in filled.authors] == ["Hanlon, Michelle"]


@pytest.mark.parametrize(
    ("system", "body", "copy"),
    [
        ("360link", link360(result(url=URL)), OnlineCopy("SeaBase", URL, "1990 –", "article")),
        ("sfx", sfx(sfx_work(url=URL)), OnlineCopy("SeaBase", URL, "Available from 1990")),
        ("alma", alma(alma_service(URL)), OnlineCopy("SeaBase", URL, "Available from 1990")),
    ],
    ids=CLIENTS,
)
def test_each_resolver_gives_the_full_text_and_the_citation(resolve, system, body, copy):
    outcome = resolve(body, system)
    assert outcome.copies == (copy,)
    assert outcome.best_link == URL
    assert outcome.citation.title.plain == "Tides"
    assert outcome.citation.container_title.plain == "J. Sea"
    assert outcome.citation.volume == "4"


@pytest.mark.parametrize(
    ("system", "body"),
    [("360link", link360(result())), ("sfx", sfx(sfx_work())), ("alma", alma(alma_service(URL, is_filtered=True)))],
    ids=CLIENTS,
)
def test_each_resolver_can_say_that_there_is_no_full_text(resolve, system, body):
    outcome = resolve(body, system)
    assert isinstance(outcome, NoFullText)
    assert outcome.citation.title.plain == "Tides"


@pytest.mark.parametrize(
    ("system", "body"),
    [("360link", link360(result(url=URL), result())), ("sfx", sfx(sfx_work(url=URL), sfx_work()))],
    ids=["360link", "sfx"],
)
def test_several_works_become_candidates(resolve, system, body):
    assert [type(candidate) for candidate in resolve(body, system).candidates] == [FullText, NoFullText]


def test_sfx_is_asked_for_every_year_only_of_a_whole_journal(resolve, stage):
    resolve(sfx(sfx_work()), "sfx", "genre=journal&title=J.+Sea")
    resolve(sfx(sfx_work()), "sfx", "genre=article&atitle=Tides&title=J.+Sea")
    journal_request, article_request = stage.requests
    assert journal_request.query["sfx.ignore_date_threshold"] == ["1"]
    assert "sfx.ignore_date_threshold" not in article_request.query


def test_a_diagnostic(resolve):
    assert resolve(DIAGNOSTIC) == ResolverDiagnostic("sersol/diagnostics/8", "Not enough metadata supplied", "title")


def test_the_context_is_passed_on_but_cannot_steer_the_resolver(resolve, stage):
    resolve(link360(result()), query=f"atitle=A&version=9&local=1&rft_ref={stage.url}/x")
    (sent,) = [request.query for request in stage.requests]
    assert sent["version"] == ["1.0"]
    assert sent["local"] == ["1"]
    assert "rft_ref" not in sent


@pytest.mark.parametrize("system", CLIENTS)
def test_an_unusable_reply_is_an_error_and_never_means_no_full_text(resolve, stage, system):
    bomb = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{stage.url}/e">]><{CLIENTS[system].root_tag}>&e;</a>'
    for body in ("<html><body>Sign in</body></html>", "", bomb, link360(result(url="javascript:alert(1)"))):
        with pytest.raises(ServiceError):
            resolve(body, system)
    assert not stage.asked("/e")
    assert isinstance(resolve(f"<{CLIENTS[system].root_tag}/>", system), ResolverDiagnostic)
