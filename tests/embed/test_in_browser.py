"""An embedded list in Chromium, from a placeholder and from the script tag."""

import re
from pathlib import Path

import pytest

from tests.embed.samples import PLACEHOLDER, TITLES, html_page
from tests.support.browser import serving
from tests.support.command import REPOSITORY, write_files

pytestmark = pytest.mark.usefixtures("project")

HOSTS_OWN = """<ul class="works"><li class="work"><a class="find" href="#a">Find us</a>
<span class="badge">New</span></ul>
<details class="cite" open><summary>Quote</summary><pre>a</pre></details>"""
_ALL_STYLES = """() => [...document.querySelectorAll("html, body, #own, #own *")].map((element) => {
  const style = getComputedStyle(element);
  return [...style].filter((name) => !/size|height|origin/.test(name)).map((name) => style.getPropertyValue(name));
})"""


def open_list(cli, page, served, body=PLACEHOLDER, style=""):
    assert cli("embed", "p.html", "--in-place", files={"p.html": html_page(body, style)}).exit_code == 0
    page.goto(f"{served}/p.html")
    page.locator(".coinsgen-list[data-started]").last.wait_for()


@pytest.mark.parametrize(("text", "paper"), [("rgb(20, 30, 40)", "#fff"), ("rgb(220, 220, 210)", "#16181b")])
def test_it_takes_the_hosts_font_and_colours_and_is_accessible(cli, page, served, violations, text, paper):
    hostile = "main li { list-style: square; margin: 3em } main summary::before { content: 'x' } .badge { color: red }"
    page.set_viewport_size({"width": 340, "height": 700})
    open_list(cli, page, served, style=f"body {{ font: 17px Georgia; color: {text}; background: {paper} }} {hostile}")
    for summary in page.locator(".work summary").all()[:2]:
        summary.click()
    for part in (".work-title", ".work-links a", "input", "summary"):
        look = page.locator(part).first.evaluate("e => [getComputedStyle(e).fontFamily, getComputedStyle(e).color]")
        assert look == ["Georgia", text]
    assert page.locator(".work").first.evaluate("e => getComputedStyle(e).marginLeft") == "0px"
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    assert page.get_by_role("button", name="Copy").first.is_visible()
    assert violations() == []


def test_it_touches_nothing_outside_the_list(cli, page, served):
    body = f"<div id=own>{HOSTS_OWN}</div>{PLACEHOLDER}"
    write_files({"before.html": html_page(body)})
    page.goto(f"{served}/before.html")
    page.evaluate("""localStorage.setItem("coinsgen:library", '{"base": "https://resolver.example.edu/"}')""")
    before = page.evaluate(_ALL_STYLES), page.locator("#own").inner_html()
    open_list(cli, page, served, body)
    assert (page.evaluate(_ALL_STYLES), page.locator("#own").inner_html()) == before
    assert page.locator(".coinsgen-list .find").first.get_attribute("href").startswith("https://resolver.example.edu/")


def test_each_list_has_its_own_search_and_zotero_sees_them_all(cli, page, served, zotero):
    by_tag = "<div data-coinsgen-list data-group=tag data-filter='tag: sea'></div>"
    open_list(cli, page, served, f"<form action=gone>{by_tag}<div data-coinsgen-list=selected></div></form>")
    first, second = page.locator(".coinsgen-list").all()
    assert first.get_by_role("status").inner_text() == "2 of 2 works"
    assert sorted(item["title"] for item in zotero()[1]) == TITLES

    first.get_by_label("Year").select_option("2021")
    first.get_by_label("Search").press("Enter")
    assert first.locator("h2:visible").all_inner_texts() == ["sea"]
    assert second.locator(".work:visible").count() == 1
    with page.expect_download() as download:
        first.get_by_role("button", name="BibTeX").click()
    assert re.findall(r"@\w+\{(\w+),", Path(download.value.path()).read_text("utf-8")) == ["salt"]

    first.get_by_role("button", name="Clear").click()
    assert zotero()[0] == "unAPI"


def test_a_record_does_not_hide_the_pages_other_coins(cli, page, served, zotero):
    span = (
        '<span class="Z3988" title="ctx_ver=Z39.88-2004&rft_val_fmt=info:ofi/fmt:kev:mtx:book&rft.btitle=Moss"></span>'
    )
    open_list(cli, page, served, PLACEHOLDER + span)
    assert [item["title"] for item in zotero()[1]] == [*TITLES, "Moss"]


@pytest.fixture
def cms(cli, project, served):
    """Publish the site, and return a function that serves a page with the manual's tags from a second origin."""
    Path("site.yaml").write_text(Path("site.yaml").read_text() + f"\nurl: {served}/output/\nnumbering: reverse")
    cli("build")
    manual = (REPOSITORY / "docs/embedding.md").read_text("utf-8")
    tags = re.search("<script src.*?</noscript>", manual, re.DOTALL)[0]
    tags = tags.replace("https://example.edu/publications", f"{served}/output")

    with serving(project / "cms") as url:

        def publish(*names):
            body = "".join(tags.replace('"index"', f'"{name}"') for name in names)
            write_files({"cms/news/page.html": html_page(body).replace("utf-8", "windows-1252")})
            return f"{url}/news/page.html"

        yield publish


def test_the_script_shows_a_list_from_another_origin_and_stays_current(cms, cli, page, served, zotero, violations):
    page.add_init_script("document.addEventListener('ZoteroItemUpdated', () => (window.isZoteroTold = true))")
    page.goto(cms("index"))
    page.wait_for_function("window.isZoteroTold")
    assert page.locator(".work-title").all_inner_texts() == TITLES
    assert [work.get_attribute("value") for work in page.locator("ol > .work").all()] == ["3", "2", "1"]
    assert page.locator("img").get_attribute("src") == f"{served}/output/salt.png"
    assert violations() == []

    # Zotero's extension may read from any origin. The translators run in the page here, so they need a header for it.
    def allow_any_origin(route):
        route.fulfill(response=route.fetch(), headers={"Access-Control-Allow-Origin": "*"})

    page.route(re.compile(r"\.rdf"), allow_any_origin)
    translator, items = zotero()
    assert (translator, [item["title"] for item in items]) == ("unAPI", TITLES)
    page.get_by_label("Search").fill("goettingen")
    assert [item["title"] for item in zotero()[1]] == [TITLES[1]]

    Path("_data/works.yaml").write_text("[{title: Knots, date: 2022}]")
    cli("build")
    page.reload()
    page.get_by_role("link", name="Knots").wait_for()


def test_two_script_tags_offer_zotero_both_lists(cms, page, zotero):
    page.goto(cms("selected", "tags/rope"))
    page.locator(".coinsgen-list[data-started]").nth(1).wait_for()
    assert [item["title"] for item in zotero()[1]] == [TITLES[2], TITLES[1]]


def test_a_wrong_name_or_no_scripts_leave_a_link(cms, page, browser, served):
    page.goto(cms("selectd"))
    assert page.get_by_role("link").get_attribute("href") == f"{served}/output/"
    with browser.new_context(java_script_enabled=False) as context:
        tab = context.new_page()
        tab.goto(cms("index"))
        assert tab.get_by_role("link").inner_text() == "Our publications"


@pytest.mark.parametrize("is_from_script", [False, True])
def test_search_hides_the_headings_that_it_empties(cms, cli, page, served, is_from_script):
    Path("site.yaml").write_text(Path("site.yaml").read_text() + "\ngroup: [type, year]")
    if is_from_script:
        cli("build")
        page.goto(cms("index"))
    else:
        open_list(cli, page, served)
    page.get_by_label("Search").fill("quill")
    assert page.locator("h2:visible, h3:visible").all_inner_texts() == ["Journal articles", "2019", "Books", "2020"]
    page.get_by_label("Search").fill("tides")
    assert page.locator("h2:visible, h3:visible").all_inner_texts() == ["Journal articles", "2019"]
