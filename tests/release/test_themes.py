"""Themes written for the release still render. An undefined name is an error, so this pins all that they use."""

import shutil
from pathlib import Path

import pytest
import yaml

import coinsgen
from tests.release.paths import DEFAULT_THEME
from tests.support.command import REPOSITORY, parse_html, write_files

TEMPLATES = DEFAULT_THEME / "templates"
TEMPLATE_NAMES = sorted(path.relative_to(TEMPLATES).as_posix() for path in TEMPLATES.rglob("*.*"))
PARTIALS = [name for name in TEMPLATE_NAMES if name.startswith("partials/")]
# A user who copies some templates gets today's for the rest, so old and new must work together both ways.
COPIED_TEMPLATES = {
    "all": TEMPLATE_NAMES,
    "partials": [*PARTIALS, "base.html"],
    "pages": [name for name in TEMPLATE_NAMES if name not in PARTIALS and name != "base.html"],
}
SITE_URL = "https://brine.example.edu/publications/"


def build(cli, *options):
    result = cli("build", *options)
    assert result.exit_code == 0, result.stderr


def facts_of(path, key):
    """Return the element in which the project's theme prints every attribute of a work."""
    return parse_html(path).select_one(f'.lab-work[data-key="{key}"]')


def test_the_base_template_has_its_blocks_and_variables(project, cli):
    build(cli)
    page = parse_html("public/lists/chosen.html")
    header = page.find(id="lab-header")
    assert header.attrs == {
        "id": "lab-header",
        "data-title": "Chosen works",
        "data-address": "lists/chosen.html",
        "data-logo": "../logo.svg",
        "data-root": "../",
        "data-has-pages": "True",
        "data-site": "Brine Laboratory",
        "data-cite": "Quote it",  # from site.yaml
        "data-abstract": "Summary",  # from the theme's strings.yaml
        "data-skip": "Skip to the content",  # from the default theme
    }
    navigation = {link.text: link["href"] for link in header.select("a")}
    assert navigation["Chosen works"] == "../lists/chosen.html"
    assert navigation["Research"] == "../about.html"
    assert "Theses" not in navigation
    assert page.select_one("meta[name=lab-description]")["content"] == "Salt, rope and tides"
    assert page.find(id="lab-footer").text == "Brine Laboratory"
    assert parse_html("public/about.html").find(id="lab-style")["href"] == "static/lab.css"
    assert Path("public/static/style.css").read_text("utf-8") == "body { font-family: serif; }\n"


def test_the_list_and_page_templates_have_their_variables(project, cli):
    build(cli)
    kinds = {
        "index.html": "main",
        "lists/chosen.html": "list",
        "people/mara-quill.html": "person",
        "years/2020.html": "year",
        "types/book.html": "type",
        "tags/moss.html": "tag",
    }
    assert {path: parse_html(f"public/{path}").find(id="lab-list")["data-kind"] for path in kinds} == kinds
    listing = parse_html("public/people/mara-quill_2.html").find(id="lab-list")
    assert listing["data-count"] == "5"
    assert listing["data-pages"] == "people/mara-quill.html people/mara-quill_2.html people/mara-quill_3.html"
    assert listing["data-page-number"] == "2"
    assert listing["data-sections"] == "2020 2018"
    assert listing["data-person"] == "Quill, Mara"

    page = parse_html("public/about.html").find(id="lab-page")
    assert page["data-description"] == "What the laboratory studies"
    assert page.p.text.startswith("We began with salt")
    cited_and_listed = {work["data-key"] for work in page.select(".lab-work")}
    assert cited_and_listed == {"quill2020", "tarn2021", "venn2022", "survey2018"}


@pytest.mark.parametrize(
    ("path", "root"),
    [("lists/chosen.html", "../"), ("works/quill2020.html", "../"), ("fragments/lists/chosen.html", SITE_URL)],
)
def test_a_work_has_its_attributes(project, cli, path, root):
    build(cli)
    work = facts_of(f"public/{path}", "quill2020")
    assert work["data-year"] == "2020"
    assert work["data-href"] == f"{root}works/quill2020.html"
    assert work["data-thumbnail"] == f"{root}files/cells.svg"
    assert work.select_one(".lab-title").decode_contents() == "Growth of <i>Vibrio ficta</i> in brine"
    assert work.select_one(".lab-authors").text == "Mara Quill, Ivo van Tarn"
    assert work.select_one(".lab-authors a")["href"] == "https://brine.example.edu/~mq"
    assert work.select_one(".lab-folded-authors").text == "Inès Lévane, Ada Venn"
    assert work.select_one(".lab-all-authors").text == "Mara Quill, Ivo van Tarn, Inès Lévane, Ada Venn"
    assert work.select_one(".lab-venue i").text == "Journal of Brine"
    assert work.select_one(".lab-reference").text == ""
    assert work.select_one(".lab-note").text == "Cover story"
    assert work.select_one(".lab-abstract").text == "Cells grow in salt & water."
    assert work.select_one(".lab-award").text == "Salt Medal"
    assert coinsgen.read_text(work.select_one(".lab-bibtex").text)[0].doi == "10.5555/brine.2020.1"
    assert coinsgen.parse_span(work.select_one(".lab-coins").decode_contents()).get("rft.volume") == "4"

    find_link = work.select_one(".lab-find-link a")
    assert find_link.text == "Find it at Brine"
    assert find_link["href"].startswith("https://proxy.example.edu/login?url=https://resolver.example.edu/openurl?")
    pdf_link = work.select_one(".lab-links [data-kind=pdf]")
    assert pdf_link.text == "PDF"
    assert pdf_link["href"] == f"{root}files/quill2020.pdf"


def test_the_macros_see_the_settings_the_strings_and_the_root_of_each_page(project, cli):
    build(cli)
    home_link = parse_html("public/index.html").select_one(".lab-home")
    assert home_link.text == "Brine Laboratory: Quote it"
    assert home_link["href"] == "index.html"
    assert parse_html("public/tags/moss.html").select_one(".lab-home")["href"] == "../index.html"
    assert parse_html("public/fragments/index.html").select_one(".lab-bare")["href"] == f"{SITE_URL}index.html"


def test_a_single_page_in_a_citation_style(project, cli):
    build(cli, "--single-page", "--style", "apa")
    page = parse_html("public/index.html")
    assert page.find(id="lab-header")["data-has-pages"] == "False"
    assert page.select_one(".lab-home")["data-has-pages"] == "False"
    assert "(2021). Rope and its knots." in facts_of("public/index.html", "tarn2021").select_one(".lab-reference").text
    assert facts_of("public/index.html", "venn2022").select_one("[data-kind=recipe]").text == "Recipe"


@pytest.mark.parametrize("copied", COPIED_TEMPLATES)
@pytest.mark.parametrize("options", [[], ["--style", "apa"], ["--single-page"]], ids=["web", "apa", "single"])
def test_copies_of_the_releases_default_templates_render(project, cli, copied, options):
    shutil.rmtree("themes/lab")
    write_files({f"themes/lab/templates/{name}": (TEMPLATES / name).read_bytes() for name in COPIED_TEMPLATES[copied]})
    build(cli, *options)
    main_list = "".join(parse_html(path).text for path in Path("public").glob("index*.html"))
    for fact in ("Rope and its knots", "Cover story", "Retracted", "Peer reviewed", "SeaBase", "QA76 .Q5"):
        assert fact in main_list


def test_each_page_is_still_made_from_the_template_of_the_same_name(project, cli):
    templates = {
        "index.html": "list.html",
        "works/tarn2021.html": "work.html",
        "about.html": "page.html",
        "browse.html": "browse.html",
        "find/index.html": "find.html",
        "fragments/index.html": "fragment.html",
        "feed.xml": "feed.xml",
        "sitemap.xml": "sitemap.xml",
    }
    write_files({f"themes/lab/templates/{name}": name for name in templates.values()})
    build(cli)
    assert {path: Path("public", path).read_text("utf-8") for path in templates} == templates


def test_every_default_template_remains_for_a_theme_to_extend():
    assert [name for name in TEMPLATE_NAMES if not (REPOSITORY / "themes/default/templates" / name).is_file()] == []


def test_every_string_can_still_be_replaced_with_the_same_placeholders(cli):
    strings = yaml.safe_load((DEFAULT_THEME / "strings.yaml").read_bytes())
    current_strings = yaml.safe_load((REPOSITORY / "themes/default/strings.yaml").read_bytes())
    assert strings.keys() - current_strings.keys() == set()
    write_files({"site.yaml": yaml.safe_dump({"strings": strings}), "content/a.yaml": "- title: Rope"})
    build(cli)
