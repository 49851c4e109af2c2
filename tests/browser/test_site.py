"""The built example, as a reader meets it."""

from pathlib import Path

import pytest

import coinsgen
from tests.support.browser import serving
from tests.support.command import REPOSITORY, run_command

expect = pytest.importorskip("playwright.sync_api", reason="playwright is not installed").expect


@pytest.fixture(scope="module")
def sites(tmp_path_factory):
    """Build the example in several ways, and return the URL of each site by name."""
    folder = tmp_path_factory.mktemp("sites")
    builds = {"whole": [], "single": ["--single-page"], "apa": ["--style", "apa"]}
    for name, flags in builds.items():
        assert run_command("build", "-c", REPOSITORY / "site.yaml", "-o", folder / name, *flags).exit_code == 0
    with serving(folder) as url:
        served_urls = {name: f"{url}/{name}/" for name in builds}
        yield served_urls | {"file": f"{folder.as_uri()}/whole/"}


def titles(page):
    """Return a locator for the titles of the works on the page."""
    return page.locator(".work cite")


@pytest.mark.parametrize("site", ["whole", "single", "file"])
def test_search_and_facets_keep_their_state_in_the_url(sites, page, site):
    page.goto(sites[site] + "index.html")
    page.fill("[name=q]", "GODEL satze")
    expect(titles(page)).to_contain_text(["Über formal"])
    expect(page.locator("#search-status")).to_have_text("1 of 42 works")
    expect(page.locator(".work .Z3988")).to_have_count(1)
    page.fill("[name=q]", "")
    page.select_option("[name=person]", "Claude E. Shannon")
    page.select_option("[name=type]", "Thesis")
    expect(page.locator("[name=type] option")).to_have_text(["All", "Journal article (1)", "Thesis (1)"])
    page.reload()
    expect(titles(page)).to_have_text(["A Symbolic Analysis of Relay and Switching Circuits"])
    page.click("[type=reset]")
    expect(titles(page)).to_have_count(42)
    assert "?" not in page.url


def test_search_covers_every_page_and_shows_more(cli, served, page):
    # A list of over 500 works is split into pages.
    bibtex = "".join(f"@misc{{k{n}, title={{Rope {n}x}}, year={1400 + n}}}" for n in range(520))
    cli("build", "a.bib", files={"a.bib": bibtex})
    page.goto(f"{served}/output/?q=rope+0x")
    expect(titles(page)).to_have_count(50)
    page.click("#more-results")
    expect(titles(page).last).to_have_text("Rope 0x")


def test_the_chart_filters_and_what_is_shown_is_exported(sites, page):
    page.goto(sites["whole"])
    page.click(".chart [data-year='1953']")
    expect(titles(page)).to_have_count(2)
    saved = {}
    for format in ("bib", "ris"):
        with page.expect_download() as download:
            page.click(f"[data-export={format}]")
        saved[format] = Path(download.value.path()).read_text("utf-8")
    assert [entry.key for entry in coinsgen.read_text(saved["bib"])] == ["watson1953", "franklin1953"]
    assert saved["ris"].count("TY  - JOUR") == 2


def test_cite_copies_and_downloads(sites, page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto(sites["whole"])
    page.click("#work-turing1937 .cite summary")
    for_reference, for_bibtex = page.locator("#work-turing1937 button[aria-live]").all()
    for_reference.click()
    expect(for_reference).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()").startswith("Turing, A. M. (1937). On Computable")
    html = page.evaluate("async () => (await (await navigator.clipboard.read())[0].getType('text/html')).text()")
    assert "<i>Proceedings" in html
    for_bibtex.click()
    expect(for_bibtex).to_have_text("Copied")
    copied = page.evaluate("navigator.clipboard.readText()")
    assert "{E}ntscheidungsproblem" in copied
    with page.expect_download() as download:
        page.click("#work-turing1937 button:text('Download')")
    assert download.value.suggested_filename == "turing1937.bib"
    assert Path(download.value.path()).read_text() == copied


def test_dark_mode_and_own_colours(cli, served, page):
    cli("build", files={"content/a.bib": "@misc{a, title={T}}", "site.yaml": "colors: {background: '#fffff0'}"})
    page.goto(f"{served}/output/")
    expect(page.locator("body")).to_have_css("background-color", "rgb(255, 255, 240)")
    page.emulate_media(color_scheme="dark")
    expect(page.locator("body")).to_have_css("background-color", "rgb(22, 24, 27)")


def test_reads_without_javascript(sites, browser):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(sites["whole"])
        expect(page.locator("#search")).to_be_hidden()
        page.click("#work-vaswani2017 .more summary")
        page.click("#work-vaswani2017 .cite summary")
        assert "Polosukhin" in page.inner_text("#work-vaswani2017 .work-authors")
        expect(page.locator("#work-vaswani2017 pre")).to_be_visible()


@pytest.mark.parametrize(("scheme", "width"), [("light", 1200), ("dark", 340)])
def test_every_kind_of_page_is_accessible_and_fits(sites, page, violations, scheme, width):
    page.emulate_media(color_scheme=scheme)
    page.set_viewport_size({"width": width, "height": 800})
    pages = "index.html index.html?q=nature works/he2016.html people/alan-m-turing.html lists/selected.html"
    urls = [sites["whole"] + name for name in [*pages.split(), "about.html", "browse.html", "find/"]]
    for url in [*urls, sites["apa"] + "about.html"]:
        page.goto(url, wait_until="networkidle")
        page.evaluate("document.querySelectorAll('.work:first-child details').forEach((d) => (d.open = true))")
        assert violations() == [], url
        assert page.evaluate("document.documentElement.scrollWidth") <= width, url
