"""Each field's direction and language."""

import pytest

HEBREW = """@article{a, author={לוי, דנה}, title={חבלים של CSS בים?}, journal={ים}, volume=4, number=2, pages={10--19},
  year=2020, langid={hebrew}, note={הערה}, abstract={תקציר}}"""
ENGLISH = "@article{a, author={Venn, Ada}, title={Ropes?}, journal={Sea}, year=2020, language={English}}"
PAGES = ["index.html", "works/a.html", "fragments/index.html"]


@pytest.mark.parametrize("path", PAGES)
@pytest.mark.parametrize("field", ["cite, .work-page h1", ".work-authors", ".work-note"])
def test_a_hebrew_field_has_its_direction_and_language(build, path, field):
    element = build(HEBREW)(path).select_one(field)
    assert (element["dir"], element["lang"]) == ("auto", "he")


@pytest.mark.parametrize("path", PAGES)
def test_in_a_venue_only_the_journal_is_in_the_works_language(build, path):
    assert build(HEBREW)(path).select_one(".work-venue[dir=auto]:not([lang]) [lang=he]").text == "ים"


@pytest.mark.parametrize("path", PAGES)
def test_a_reference_has_its_direction_and_language(build, path):
    assert "(2020)" in build(HEBREW, "style: apa")(path).select_one("[dir=auto][lang=he]:has(i)").text


@pytest.mark.parametrize("path", PAGES[:2])
def test_an_abstract_has_its_direction_and_language(build, path):
    assert build(HEBREW)(path).select_one(":is(.abstract p, .prose)[dir=auto][lang=he]").text == "תקציר"


@pytest.mark.parametrize("path", PAGES)
def test_a_work_in_the_pages_language_needs_no_attributes(build, path):
    assert build(ENGLISH)(path).select(":not(html):is([dir], [lang]), bdi") == []


def test_english_on_a_hebrew_page(build):
    assert build(ENGLISH, "language: he")().cite.attrs == {"dir": "auto", "lang": "en"}


@pytest.mark.parametrize(
    ("title", "language", "attributes"),
    [
        ("Seile", "ger", {"lang": "de"}),
        ("Seile", "Sprache unbekannt", {}),
        ("Ropes", "rus", {}),
        ("[Ropes]", "ger", {}),
        ("حبال", "", {"dir": "auto"}),
        ("CSS בים", "he", {"dir": "rtl", "lang": "he"}),
        ("ים as a word", "en", {"dir": "ltr"}),
    ],
)
def test_a_titles_attributes(build, title, language, attributes):
    assert build(f"@misc{{a, title={{{title}}}, language={{{language}}}}}")().cite.attrs == attributes
