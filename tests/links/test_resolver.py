from urllib.parse import parse_qs, unquote, urlsplit

import pytest
from hypothesis import given
from msgspec import structs

from coinsgen import Name, Resolver, RichText, library_link
from tests.support.reading import bib
from tests.support.strategies import entries

BASE = "https://resolver.example.edu/openurl"
ENTRY = bib("author={Quill, Mara}, title={Tides}, journal={J. Sea}, year=2020, doi={10.5555/t}, abstract={Long}")


def query(link):
    return parse_qs(urlsplit(link).query)


@pytest.mark.parametrize(("ending", "joined"), [("", "?"), ("?", "?"), ("?vid=A:B", "?vid=A:B&"), ("?a=1&", "?a=1&")])
def test_any_shape_of_base(ending, joined):
    link = library_link(ENTRY, Resolver(base=BASE + ending))
    assert link.startswith(f"{BASE}{joined}url_ver=Z39.88-2004&ctx_ver=")
    assert "Long" not in link


def test_version_01():
    assert query(library_link(ENTRY, Resolver(base=BASE, version="0.1"), site_url="https://example.edu/")) == {
        "sid": ["example.edu:coinsgen"],
        "id": ["doi:10.5555/t"],
        "genre": ["article"],
        "atitle": ["Tides"],
        "title": ["J. Sea"],
        "date": ["2020"],
        "aulast": ["Quill"],
        "aufirst": ["Mara"],
        "auinit": ["M."],
    }


@pytest.mark.parametrize(
    ("proxy", "prefix", "is_encoded"),
    [
        ("https://ez.example.edu/login?url=", "https://ez.example.edu/login?url=", False),
        ("https://ez.example.edu/login?url=$@", "https://ez.example.edu/login?url=", False),
        ("https://ez.example.edu", "https://ez.example.edu/login?url=", False),
        ("https://ez.example.edu/login?qurl=", "https://ez.example.edu/login?qurl=", True),
        (
            "https://go.openathens.net/redirector/example.edu",
            "https://go.openathens.net/redirector/example.edu?url=",
            True,
        ),
    ],
)
def test_proxies(proxy, prefix, is_encoded):
    direct = library_link(ENTRY, Resolver(base=BASE))
    target = library_link(ENTRY, Resolver(base=BASE, proxy=proxy)).removeprefix(prefix)
    assert (unquote(target) if is_encoded else target) == direct
    assert ("&" in target) is not is_encoded


def test_later_authors_are_dropped_first():
    authors = tuple(Name(family=f"Name{number}", given="Ada") for number in range(3000))
    link = library_link(structs.replace(ENTRY, authors=authors), Resolver(base=BASE))
    kept = query(link)
    assert 2000 < len(link) < 2048
    assert kept["rft.aulast"] == ["Name0"]
    assert kept["rft.au"][0] == "Name1, Ada"
    assert kept["rft.atitle"] == ["Tides"]


@given(entries())
def test_a_link_is_always_short_enough_and_keeps_its_doi(entry):
    long = structs.replace(entry, title=RichText(entry.title.plain * 300), volume="漢" * 300, doi="10.5555/t")
    link = library_link(long, Resolver(base=BASE, proxy="https://ez.example.edu/login?qurl="))
    assert len(link.encode()) < 2048
    assert "info:doi/10.5555/t" in unquote(unquote(link))
