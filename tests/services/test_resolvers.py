import pytest

from coinsgen import parse_openurl
from coinsgen.services.http import ServiceError
from coinsgen.services.resolvers import Alma, FullText, Link360, NoFullText, ResolverDiagnostic, SeveralResults, Sfx
from tests.support.library import DIAGNOSTIC, link360, result

CLIENTS = {"360link": Link360, "sfx": Sfx, "alma": Alma}


@pytest.fixture
def resolve(stage, http):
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
    assert (type(outcome), len(getattr(outcome, "copies", getattr(outcome, "candidates", ())))) == (kind, count)


def test_the_best_link_comes_first_and_the_citation_fills_gaps(resolve, recorded):
    outcome = resolve(recorded("360link/article-direct-link.xml"))
    assert (outcome.copies[0].level, outcome.copies[0].coverage) == ("directLink", "1987-12-01 – 2012-12-31")
    assert "docview" in outcome.best_link
    filled = parse_openurl("atitle=Ours").entry.completed_from(outcome.citation)
    assert (filled.title.plain, filled.container_title.plain, filled.volume) == ("Ours", "Accounting horizons", "16")
    assert [name.inverted for name in filled.authors] == ["Hanlon, Michelle"]


def test_a_diagnostic(resolve):
    assert resolve(DIAGNOSTIC) == ResolverDiagnostic("sersol/diagnostics/8", "Not enough metadata supplied", "title")


def test_the_context_is_passed_on_but_cannot_steer_the_resolver(resolve, stage):
    resolve(link360(result()), query=f"atitle=A&version=9&local=1&rft_ref={stage.url}/x")
    (sent,) = [request.query for request in stage.requests]
    assert (sent["version"], sent["local"], "rft_ref" in sent) == (["1.0"], ["1"], False)


@pytest.mark.parametrize("system", CLIENTS)
def test_what_is_no_answer_is_an_error_and_never_a_lack(resolve, stage, system):
    bomb = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{stage.url}/e">]><{CLIENTS[system].root_tag}>&e;</a>'
    for body in ("<html><body>Sign in</body></html>", "", bomb, link360(result(url="javascript:alert(1)"))):
        with pytest.raises(ServiceError):
            resolve(body, system)
    assert not stage.asked("/e")
    assert isinstance(resolve(f"<{CLIENTS[system].root_tag}/>", system), ResolverDiagnostic)
