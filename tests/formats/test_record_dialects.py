"""Telling a list that somebody typed from one in CSL's form, and reporting its unknown fields."""

import pytest

import coinsgen


@pytest.mark.parametrize(
    ("fields", "entry_type"),
    [
        ("issued: 2020", "article-journal"),
        ("issued: 2020, authors: [Mara Quill], venue: Brine", "article-journal"),
        ("id: a, issued: 2020-05, author: Mara Quill, container-title: Brine", "article-journal"),
        ("id: a, issued: 2020-05, author: [{family: Quill, given: Mara}]", "article"),
        ("issued: {date-parts: [[2020]]}", "article"),
    ],
)
def test_an_article_in_yaml_is_a_preprint_only_in_real_csl(fields, entry_type):
    assert coinsgen.read_text(f"- {{type: article, title: Tides, {fields}}}")[0].type == entry_type


def test_an_article_in_csl_json_is_a_preprint():
    assert coinsgen.read_text('[{"type": "article", "title": "Tides", "issued": "2020"}]')[0].type == "article"


def test_an_unknown_field_that_is_shown_as_a_link_is_not_reported():
    diagnostics = coinsgen.Diagnostics()
    (entry,) = coinsgen.read_text("- {title: Tides, press_release: 'https://example.org/p'}", diagnostics=diagnostics)
    assert entry.get_link("press-release") == "https://example.org/p"
    assert list(diagnostics) == []
