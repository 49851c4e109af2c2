"""The extension for Python-Markdown, and the functions that it is made of."""

import os
from pathlib import Path

import pytest
from bs4 import BeautifulSoup
from markdown import Markdown

import coinsgen
from tests.embed.samples import TITLES, WORKS, titles_in

pytestmark = pytest.mark.usefixtures("project")


def convert(text, markdown=None):
    markdown = markdown or Markdown(extensions=["extra", "toc", "smarty", "coinsgen"])
    return BeautifulSoup(markdown.convert(text), "html5lib")


def test_citations_and_lists_on_one_page():
    page = convert(
        "# Sea [@rope]\n\nAs [see *also* @tides, p. 3; @rope] and `[@salt]`.\n\n```works\nname: selected\n```"
    )
    assert [citation.text for citation in page.select(".citation")] == ["[1]", "[see also 2, p. 3; 1]"]
    assert page.select_one(".citation em").text == "also"
    assert titles_in(page) == [TITLES[2], TITLES[1], TITLES[2]]
    assert [link["href"] for link in page.select("link[rel=stylesheet]")] == ["/coinsgen/static/list.css"]
    assert page.h1["id"] == "sea"


def test_a_block_inside_code_is_code():
    assert convert("````\n```works\n```\n````").select(".coinsgen-list") == []


def test_one_converter_serves_many_pages_and_sees_a_changed_file():
    markdown = Markdown(extensions=["coinsgen.markdown"])
    assert titles_in(convert("[@tides]", markdown)) == ["Tides"]
    Path("_data/works.yaml").write_text(WORKS.replace("title: Tides", "title: Ebb"), "utf-8")
    os.utime("_data/works.yaml", (1, 1))
    assert titles_in(convert("```works\nfilter: {years: 2019}\n```", markdown.reset())) == ["Ebb"]


def test_render_list_takes_a_placeholders_options_and_writes_only_when_asked():
    project = coinsgen.load_project()
    html = coinsgen.render_list(project, filter={"years": [2019, 2020]}, sort="year asc", limit=5)
    assert titles_in(BeautifulSoup(html, "html5lib")) == [TITLES[2], TITLES[1]]
    assert not Path("coinsgen").exists()
    coinsgen.render_list(project, assets="out")
    assert Path("out/files/salt.pdf").exists()
    with pytest.raises(coinsgen.CoinsgenError, match="limit"):
        coinsgen.render_list(project, limt=5)
    with pytest.raises(coinsgen.CoinsgenError, match="no work has the key"):
        coinsgen.Embedder(project).render(citations=[[coinsgen.CitedWork("none")]])


def test_a_narrative_citation_needs_a_known_key():
    assert convert("As @tides shows, write to @mara.").p.text == "As Quill [1] shows, write to @mara."
