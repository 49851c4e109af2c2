"""The language files, and how they lie between English and a user's own words."""

import re
from urllib.parse import unquote

import pytest
import yaml

from coinsgen import Entry
from coinsgen.links.library import LibraryLinks, Loans, library_links
from coinsgen.model import Date, RichText
from coinsgen.model.strings import PLACEHOLDER
from coinsgen.project.theme import DEFAULT_THEME, Theme
from coinsgen.styles.web import WebStyle
from tests.support.command import parse_html

ENGLISH = Theme().strings
FILES = sorted((DEFAULT_THEME / "languages").glob("*.yaml"))
#: Strings that need no translation: names, bare placeholders, switches, and English's own ordinals.
NEUTRAL = {
    *"person_title year_title type_title date_open name_separator four_digits zero".split(),
    *"ordinal_1 ordinal_2 ordinal_3 menu_scholar desk_field_pmid desk_field_doi".split(),
    *(f"link_{name}" for name in "doi arxiv pubmed pdf html ulrichs github gitlab youtube openreview".split()),
    *(f"link_{name}" for name in "biorxiv medrxiv osf ssrn hal pmc dblp jstor researchgate huggingface".split()),
    *("link_cran", "link_epub"),
}
#: The placeholders of the strings that English leaves empty.
UNUSED_IN_ENGLISH = {"name_list_before_i": "{names}{last}", "style_day_and_month": "{day}{month}"}
REQUIRED = {name for name, text in ENGLISH.items() if text or name.startswith("phrase_")} - NEUTRAL
REQUIRED |= {"style_day_and_month", "desk_error_title"}
BOOK = "@book{a, title={Seile}, editor={Venn, Una}, edition=3, year=2020}"


def strings_in(file):
    return yaml.load(file.read_text("utf-8"), yaml.BaseLoader)


def strings_of(language):
    return Theme(language=language).strings


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_a_language_file_has_every_string_and_placeholder_and_no_others(file):
    own = strings_in(file)
    is_regional = re.search(r"-[A-Z]{2}$", file.stem)
    inherited = strings_in(file.with_stem(file.stem[:-3])) if is_regional else {}
    assert sorted(REQUIRED - {name for name, text in (inherited | own).items() if text}) == []
    assert sorted(own.keys() - ENGLISH.keys()) == []
    assert len(re.findall(r"^\w+:", file.read_text("utf-8"), re.MULTILINE)) == len(own), "a name is repeated"
    for name, text in own.items():
        expected = PLACEHOLDER.findall(UNUSED_IN_ENGLISH.get(name, ENGLISH[name]))
        assert sorted(PLACEHOLDER.findall(text)) == sorted(expected), name
        assert text.count("{") == text.count("}") == len(expected), name
    for name, length in {"months": 12, "style_months_short": 12, "seasons": 4}.items():
        assert name not in own or len(own[name].split(",")) == length
    loaded = strings_of(file.stem)
    assert {name: loaded[name] for name in own} == own


@pytest.mark.parametrize(
    ("tag", "name", "text"),
    [
        ("de-DE", "cite", "Zitieren"),
        ("DE-at", "cite", "Zitieren"),
        ("de-AT", "months", "Jänner"),
        ("pt-BR", "download", "Baixar"),
        ("pt-PT", "download", "Descarregar"),
        ("es-419", "download", "Descargar"),
        *((tag, "library", "我的图书馆") for tag in ("zh", "zh-CN", "zh-Hans", "zh-Hans-HK", "zh-SG")),
        *((tag, "library", "我的圖書館") for tag in ("zh-TW", "zh-HK", "zh-Hant", "zh-Hant-CN")),
        ("sv", "cite", "Cite"),
    ],
)
def test_a_tag_finds_the_nearest_file(tag, name, text):
    assert strings_of(tag)[name].startswith(text)


@pytest.mark.parametrize(
    ("language", "number", "text"),
    [
        ("en", 0, "0 works"),
        ("en", 1, "1 work"),
        ("de", 0, "0 Publikationen"),
        ("de", 1200, "1.200 Publikationen"),
        ("fr", 0, "0 publication"),
        ("fr", 1200, "1\u202f200 publications"),
        ("es", 1200, "1200 publicaciones"),
        ("es", 12000, "12\u202f000 publicaciones"),
        ("ja", 1, "1件"),
    ],
)
def test_counts(language, number, text):
    assert strings_of(language).count("works", number) == text


def test_a_singular_that_spells_out_its_number_is_not_used_for_none():
    strings = strings_of("fr")
    strings.update(works_one="Un travail", works="{count} travaux")
    assert strings.count("works", 0) == "0 travaux"


@pytest.mark.parametrize(
    ("language", "date", "text"),
    [
        ("de", Date(2020, 5, 4, end=Date(2020, 5, 6)), "4.–6. Mai 2020"),
        ("de", Date(text="In press"), "im Druck"),
        ("fr", Date(2020, 5, 1), "1er mai 2020"),
        ("es", Date(2020, 5, 4), "4 de mayo de 2020"),
        ("it", Date(-44), "44 a.C."),
        ("nl", Date(2020, season=3), "najaar 2020"),
        ("ja", Date(2020, 5, 4), "2020年5月4日"),
        ("zh", Date(2020, 5, end=Date(2020, 6)), "2020年5月–6月"),
    ],
)
def test_dates(language, date, text):
    assert WebStyle(strings_of(language)).date(date) == text


@pytest.mark.parametrize(
    ("language", "edition", "text"),
    [
        ("de", "3", "3. Aufl."),
        ("de", "Second edition", "2. Aufl."),
        ("fr", "1", "1re éd."),
        ("fr", "21", "21e éd."),
        ("es", "2nd", "2.ª ed."),
        ("ja", "1", "初版"),
        ("zh", "2", "第2版"),
    ],
)
def test_editions(language, edition, text):
    assert WebStyle(strings_of(language)).venue(Entry(key="a", type="book", edition=edition)) == text


def test_an_e_mail_to_the_library():
    library = LibraryLinks(ill=Loans(base="ill@example.edu"), problems="help@example.edu", scholar=False)
    entry = Entry(key="a", type="book", title=RichText("Seile"), volume="2")
    loan, problem = (unquote(link.href) for link in library_links(entry, library, strings=strings_of("de")))
    assert loan.endswith("?subject=Fernleihbestellung: Seile&body=Titel: Seile\r\nBand: 2")
    assert "?subject=Problem mit: Seile&body=Was nicht funktioniert hat:" in problem


@pytest.fixture
def built(cli):
    """Give the main page of a site with one book."""

    def run(settings, files=None):
        result = cli("build", files={"content/a.bib": BOOK, "site.yaml": settings, **(files or {})})
        assert result.exit_code == 0, result.stderr
        return parse_html("output/index.html")

    return run


@pytest.mark.parametrize(("settings", "title"), [("", "Publikationen"), ("title: Publications", "Publications")])
def test_a_site_without_a_title_gets_its_language_s(built, settings, title):
    assert built(f"language: de\n{settings}").title.text == title


def test_a_theme_wins_over_the_language_and_the_settings_over_both(built):
    theme = {"themes/own/strings.yaml": "cite: Thema\nskip: Thema\n", "themes/own/languages/de.yaml": "cite: Sprache"}
    page = built("language: de\ntheme: own\nstyle: apa\nstrings: {skip: Eigen, style_editor_short: Hg.}", theme)
    assert page.select_one(".cite summary").text == "Thema"
    assert page.select_one(".skip").text == "Eigen"
    assert page.select_one(".work-reference").text == "Venn, U. (Hg.). (2020). Seile (3. Aufl.)."


def test_an_older_partial_translation_is_not_mixed_with_the_language_s_refinements(built):
    page = built("language: de\ngroup: type\nstrings: {edition: '{edition}. Auflage', type_book: Monografie}")
    assert page.select_one(".work-venue").text == "3. Auflage, 2020"
    assert page.select_one("#listing h2").text.startswith("Monografie")


def test_a_refinement_counts_although_it_is_worded_as_in_the_language_file():
    strings = strings_of("de")
    strings.update(edited_by="hg. v. {names}", name_list=strings["name_list"])
    assert strings.goes_with("name_list", "edited_by")


def test_a_theme_adds_a_language_with_one_file(built):
    swedish = "cite: Citera\nedition: '{edition} uppl.'\nordinal: '{number}:e'\n"
    page = built("language: sv-FI\ntheme: own", {"themes/own/languages/sv.yaml": swedish})
    assert page.select_one(".cite summary").text == "Citera"
    assert page.select_one(".work-venue").text == "3:e uppl., 2020"


def test_the_annotator_s_link(cli):
    page = "<ul><li>Quill, M. (2020). On the strength of wet rope. Knots, 12, 3-9.</li></ul>"
    bibtex = "@article{a, author={Quill, Mara}, title={On the strength of wet rope}, journal={Knots}, year=2020}"
    files = {"page.html": page, "content/a.bib": bibtex, "site.yaml": "language: fr"}
    result = cli("annotate", "page.html", "-o", "out.html", "--resolver", "https://example.edu/r", files=files)
    assert result.exit_code == 0, result.stderr
    assert parse_html("out.html").a.text == "Trouver dans ma bibliothèque"
