"""The find page: picking a library by name, pasting its search page, and the ways that need no library."""

import json

import pytest

BIB = """@article{a, author={Quill, Mara}, title={Tides & "salt"}, journal={J. Sea}, year=2020, doi={10.5555/a#1}}
@book{b, author={Venn, Ada}, title={Rope}, year=2019, isbn={9780306406157}}""".replace("&", r"\&")


@pytest.fixture
def site(cli, served):
    cli("build", "a.bib", files={"a.bib": BIB})
    return f"{served}/output/"


def saved(page):
    return json.loads(page.evaluate("localStorage.getItem('coinsgen:library')") or "{}")


def test_a_reader_picks_a_library_by_its_name(site, page, violations):
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.goto(site)
    assert not any("libraries.js" in url for url in requested)

    page.goto(f"{site}find/")
    name = page.get_by_label("Your library or university")
    name.fill("zzzz")
    assert "No library of that name" in page.inner_text("#library-count")
    name.fill("kentucky univ")
    assert violations() == []
    name.press("ArrowDown")
    page.keyboard.press("Enter")
    assert "University of Kentucky" in page.inner_text("#library-status")
    page.goto(site)
    assert page.get_attribute("a.find", "href").startswith(saved(page)["base"] + "&url_ver=")
    assert "/discovery/openurl?institution=" in saved(page)["base"]


@pytest.mark.parametrize(
    ("pasted", "resolver"),
    [
        (
            "https://a.example/discovery/search?query=any,contains,sea&vid=01EX_INST%3AVU1&lang=en",
            "https://a.example/discovery/openurl?institution=01EX_INST&vid=01EX_INST:VU1",
        ),
        ("https://a.example/nde/home?vid=EX:NDE", "https://a.example/discovery/openurl?institution=EX&vid=EX:NDE"),
        ("https://a.example/primo-explore/search?query=a&vid=EX", "https://a.example/primo-explore/openurl?vid=EX"),
        ("https://a.example/sfx?sid=a&url_ver=Z39.88-2004&rft.title=Moss", "https://a.example/sfx?sid=a"),
        ("https://a.example/catalog?q=sea", None),
    ],
)
def test_a_resolver_follows_from_what_is_pasted(site, page, pasted, resolver):
    page.goto(f"{site}find/")
    page.fill("#library-address", pasted)
    page.click("button[name=save]")
    assert saved(page).get("base") == resolver
    assert ("cannot take a reference" in page.inner_text("#library-status")) == (resolver is None)


@pytest.mark.parametrize(
    ("key", "urls"),
    [
        (
            "a",
            [
                "https://unpaywall.org/10.5555/a%231",
                "https://doi.org/10.5555/a%231",
                "https://libkey.io/10.5555/a%231",
                "https://search.worldcat.org/search?q=ti%3AJ.%20Sea",
                "https://scholar.google.com/scholar?q=%22Tides%20%26%20%20salt%20%22%20Quill",
            ],
        ),
        (
            "b",
            [
                "https://search.worldcat.org/search?q=bn%3A9780306406157",
                "https://scholar.google.com/scholar?q=%22Rope%22%20Venn",
            ],
        ),
    ],
)
def test_the_page_offers_what_needs_no_library(site, page, violations, key, urls):
    page.goto(site)
    page.click(f"#work-{key} a.find")
    page.wait_for_selector("#other-ways")
    assert [link.get_attribute("href") for link in page.locator("#other-ways a").all()] == urls
    assert violations() == []
