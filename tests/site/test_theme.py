from pathlib import Path

import pytest

BIB = "@article{a, title={Tides}, journal={J. Sea}, year=2020, month=mar}"


def test_an_override_may_extend_what_it_replaces(build):
    files = {
        "themes/mine/templates/base.html": '{% extends "default/base.html" %}{% block footer %}Ours{% endblock %}',
        "themes/mine/static/extra.css": "x",
    }
    page = build(BIB, "theme: mine", files=files)()
    assert page.cite.text == "Tides"
    assert page.footer is None
    assert "Ours" in page.text
    assert Path("output/static/extra.css").exists()
    assert Path("output/static/style.css").exists()


@pytest.mark.parametrize("mistake", ["{% if %}", "{{ nothing.here }}", '{% include "gone.html" %}'])
def test_a_mistake_in_a_template_has_a_line(build, mistake):
    files = {"themes/mine/templates/partials/footer.html": f"<p>\n{mistake}"}
    assert "footer.html:2: error:" in build(BIB, "theme: mine", files=files, status=2).stderr
    assert not Path("output").exists()


def test_words_language_and_logo_need_no_theme(build):
    settings = "language: de\nlogo: logo.svg\nstrings: {find: <Finden>, months: 'Jan, Feb, März', cite: Zitieren}"
    page = build(BIB, settings, files={"content/logo.svg": "<svg/>"})("years/2020.html")
    assert page.html["lang"] == "de"
    assert page.select_one(".brand img")["src"] == "../logo.svg"
    assert all(word in page.select_one(".work").text for word in ("<Finden>", "März 2020", "Zitieren"))


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("strings: {sarch: x}", 'did you mean "search"?'),
        ("strings: {works: '{Anzahl} Werke'}", "{Anzahl} is not filled in; use {count}"),
        ("colors: {accent: 'red}</style>'}", "must be a CSS colour"),
        ("theme: gone", "no folder"),
        ("style: chicgo", 'did you mean "chicago"?'),
    ],
)
def test_a_wrong_setting_for_the_appearance_is_an_error(build, settings, message):
    assert message in build(BIB, settings, status=2).stderr


def test_a_theme_can_show_any_field_on_a_single_page(build):
    template = "{% macro entry(work) %}{{ work.entry.get_extra('grant') }}{% endmacro %}"
    files = {"themes/own/templates/partials/entry.html": template}
    page = build("@book{a, title={Knots}, grant={ERC}}", "theme: own", "--single-page", files=files)()
    assert page.select_one(".work").text.strip() == "ERC"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_template_is_read_as_its_editor_saved_it(build, encoding):
    files = {"themes/own/templates/partials/footer.html": "<footer>Universität Zürich</footer>\r\n".encode(encoding)}
    assert build(BIB, "theme: own", files=files)().footer.text == "Universität Zürich"


def test_an_item_of_a_list_has_its_place_and_its_work(build):
    template = """{% for section in sections %}{% for item in section.items %}
    <p class="item" data-number="{{ item.number }}" data-anchor="{{ item.anchor }}">{{ item.work.title }}</p>
    {% endfor %}{% endfor %}"""
    files = {"themes/own/templates/partials/list.html": template}
    bibtex = "@book{a, title={Knots}, keywords={rope, sea}}"
    items = build(bibtex, "theme: own\ngroup: tag\nnumbering: continuous", files=files)().select(".item")
    assert [item.text for item in items] == ["Knots", "Knots"]
    assert [item["data-number"] for item in items] == ["1", "2"]
    assert [item["data-anchor"] for item in items] == ["work-a", ""]


def test_a_mistake_in_the_entry_macro_has_a_line_when_a_page_cites_a_work(build):
    files = {
        "themes/own/templates/partials/entry.html": "{% macro entry(work) %}\n{{ nothing.here }}{% endmacro %}",
        "content/about.md": "See [@a].",
    }
    assert "entry.html:2: error:" in build(BIB, "theme: own", files=files, status=2).stderr
