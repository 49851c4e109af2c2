"""A German and a Japanese site in a browser."""

import pytest

expect = pytest.importorskip("playwright.sync_api", reason="playwright is not installed").expect

WORKS = r"""
@article{a, author={Müller, Jörg}, title={Seile aus Göttingen}, journal={Knoten}, volume=12, date={2020-03-01}}
@phdthesis{b, author={山田, 太郎}, title={縄の\emph{強度} と \emph{Vibrio ficta}}, school={東京大学}, year=2019}
"""


@pytest.fixture
def site(cli, served):
    def build(settings):
        assert cli("build", files={"content/a.bib": WORKS, "site.yaml": settings}).exit_code == 0
        return f"{served}/output"

    return build


@pytest.mark.parametrize(
    ("language", "label", "found", "kind"),
    [("de", "Suche", "1 von 2 Publikationen", "Dissertation"), ("ja", "検索", "2件中1件", "博士論文")],
)
def test_a_site_is_accessible_and_finds_an_umlaut_by_two_letters(site, page, violations, language, label, found, kind):
    url = site(f"language: {language}")
    for path in ("browse.html", "find.html", "works/b.html", "index.html"):
        page.goto(f"{url}/{path}")
        assert violations() == [], path
    expect(page.locator("#work-b .work-venue")).to_contain_text(kind)
    page.get_by_role("searchbox", name=label).fill("Goettingen")
    expect(page.locator("#search-status")).to_have_text(found)
    expect(page.locator(".work:visible cite")).to_have_text(["Seile aus Göttingen"])
    assert violations() == []


@pytest.mark.parametrize("settings", ["language: ja", "language: en", "language: ja\nstyle: ieee"])
def test_latin_letters_are_italic_and_japanese_is_not_slanted(site, page, settings):
    page.goto(f"{site(settings)}/index.html")

    def is_slanted(text):
        element = page.locator("#work-b i", has_text=text)
        before = element.screenshot()
        element.evaluate("element => element.style.fontStyle = 'normal'")
        return element.screenshot() != before

    assert not is_slanted("強度")
    assert is_slanted("Vibrio ficta")
