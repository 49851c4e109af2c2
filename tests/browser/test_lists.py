"""Sections, search on every list, and the first screen of a phone."""

import json

import pytest
from playwright.sync_api import expect

AUTHORS = " and ".join(f"{name}, A." for name in "Abel Birch Cole Dunn Quill Fox".split())
BIB = "".join(
    f"@{'book' if n % 3 else 'misc'}{{k{n}, title={{Tides {n}}}, year={2000 + n % 8},"
    f"author={{{AUTHORS}}}, keywords={{t{n % 2}}}}}"
    for n in range(24)
)
SETTINGS = """title: The Laboratory of Brine, Rope and Tides
description: We study how salt water moves, and what it does to rope.
logo: logo.svg
max_authors: 1
merge_duplicates: false
nav: [{title: Lab home, url: "https://example.edu/"}]
people: [{name: A. Quill, role: Head}, {name: Ivo Tarn, former: true}]
sections: [{title: Books, filter: {type: book}}]
filter: {not: {key: k1}}
"""


@pytest.fixture
def site(cli, served):
    def build(settings=""):
        logo = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>'
        cli("build", files={"content/a.bib": BIB, "content/logo.svg": logo, "site.yaml": SETTINGS + settings})
        return f"{served}/output/"

    return build


def test_on_a_phone_the_first_work_is_on_the_first_screen(site, page, violations):
    page.set_viewport_size({"width": 375, "height": 667})
    page.goto(site())
    expect(page.locator(".work-title").first).to_be_in_viewport(ratio=1)
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    assert violations() == []
    page.get_by_role("button", name="Filters").click()
    page.get_by_label("Year", exact=False).last.select_option("2001")
    expect(page.locator("#search-status")).to_have_text("2 of 23 works")


def test_jump_links_lead_to_sections_and_a_member_is_shown_once(site, page, violations):
    page.goto(site())
    page.locator(".jump").get_by_text("Other works").click()
    expect(page.get_by_role("heading", name="Other works")).to_be_in_viewport()
    authors = page.locator(".work-authors").first
    assert authors.inner_text().count("Quill") == 1
    authors.locator("summary").click()
    assert authors.inner_text().count("Quill") == 1
    assert "Fox" in authors.inner_text()
    for path in ("people/", "people/a-quill.html"):
        page.goto(page.url.partition("output/")[0] + f"output/{path}")
        assert violations() == []


@pytest.mark.parametrize("settings", ["", "page_size: 5"])
def test_another_list_is_searched_by_itself(site, page, settings):
    url = site(settings)
    page.goto(f"{url}tags/t1.html?q=tides+2")
    page.fill("[name=q]", "tides 23")
    expect(page.locator("#search-status")).to_have_text("1 of 11 works")
    page.wait_for_selector("#results .work-links")
    page.click("#results .work-title a")
    assert page.url == f"{url}works/k23.html"


def test_readers_can_put_the_most_cited_works_first(cli, served, page, violations):
    counts = {"a": 1, "b": 40, "c": 0}
    records = {f"doi:10.5555/{key}": {"Crossref": {"count": n, "date": "2026-05-17"}} for key, n in counts.items()}
    files = {
        "site.yaml": "citation_counts: true\nlists: [{title: Cited, sort: citations, group: none}]",
        "content/a.bib": "".join(f"@misc{{{key}, title={{Tides {key}}}, doi={{10.5555/{key}}}}}" for key in "dcab"),
        "content/fetched/citation-counts.json": json.dumps({"format_version": 1, "records": records}),
    }
    assert cli("build", files=files).exit_code == 0
    most_cited_first = [f"Tides {key}" for key in "bacd"]
    page.goto(f"{served}/output/lists/cited.html")
    expect(page.locator(".work-title")).to_have_text(most_cited_first)
    page.goto(f"{served}/output/")
    page.get_by_label("Most cited first").check()
    expect(page.locator("#results .work-title")).to_have_text(most_cited_first)
    expect(page.locator("#results .cited")).to_have_text(
        ["Cited 40 times (Crossref, 2026-05-17)", "Cited once (Crossref, 2026-05-17)"]
    )
    assert violations() == []
    page.reload()
    expect(page.locator("#results .work-title")).to_have_text(most_cited_first)
