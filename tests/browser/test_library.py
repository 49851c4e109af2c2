"""How a reader chooses a library, and how the site's links follow that choice."""

import pytest

BIB = "@article{a, author={Quill, Mara}, title={Tides}, journal={J. Sea}, year=2020}"


def test_a_reader_enters_a_resolver_once_and_is_sent_on(cli, served, page):
    cli("build", "a.bib", "--single-page", files={"a.bib": BIB, "resolver.html": "<title>Resolver</title>"})
    page.goto(f"{served}/output/")
    page.click("a.find")
    assert page.inner_text("#wanted:visible cite") == "Tides"
    find_url = page.url
    page.fill("#library-address", f"{served}/resolver.html?inst=EX")
    page.click("button[name=save]")
    page.wait_for_url(f"{served}/resolver.html?inst=EX&url_ver=*Tides*")
    page.goto(f"{served}/output/")
    assert page.get_attribute("a.find", "href").startswith(f"{served}/resolver.html?inst=EX&url_ver=")
    page.goto(find_url)
    page.wait_for_url(f"{served}/resolver.html?*")


@pytest.mark.parametrize("url", ["javascript:alert(1)", "library.example.edu", "data:text/html,x"])
def test_only_web_urls_are_taken(cli, served, page, url):
    cli("build", "a.bib", files={"a.bib": BIB})
    page.goto(f"{served}/output/find/?resolver={served}/x&base={served}/x")
    page.fill("#library-address", url)
    page.click("button[name=save]")
    assert "whole address" in page.inner_text("#library-status")
    assert page.evaluate("localStorage.length") == 0


def test_every_link_follows_the_chosen_library_until_it_is_forgotten(cli, served, page):
    settings = """
resolver: {base: "https://own.example/r", version: 0.1, proxy: "https://ez.example/login?qurl="}
resolvers: [{name: Elm Library, base: "https://elm.example/r?i=1", proxy: "https://ez.elm.example"}]
"""
    cli("build", files={"content/a.bib": BIB, "site.yaml": settings})
    page.goto(f"{served}/output/find/")
    page.select_option("[name=listed]", label="Elm Library")
    page.click("button[name=save]")
    for path in ("", "works/a.html", "?q=tides"):
        page.goto(f"{served}/output/{path}")
        page.wait_for_selector("a.find[href^='https://ez.elm.example/login?url=https://elm.example/r?i=1&url_ver=']")
    page.goto(f"{served}/output/find/")
    page.click("button[name=forget]")
    page.goto(f"{served}/output/")
    assert page.get_attribute("a.find", "href").startswith("https://ez.example/login?qurl=https%3A%2F%2Fown.example")
