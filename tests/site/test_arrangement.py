"""Lists as people keep them: levels, sections, `not`, works that are only cited, and jump links."""

from pathlib import Path

import pytest

BIB = """
@article{a, title={Tides}, author={Quill, Mara}, journal={Brine}, year=2021, selected={true}}
@book{b, title={Rope}, author={Quill, Mara}, year=2021}
@article{c, title={Salt}, author={Venn, Ada}, journal={Brine}, year=2020}
@book{other, title={Knots}, author={Tarn, Ivo}, year=1990, keywords={cited}}
"""


def outline(page):
    """Return the headings, each after its level, and the titles."""
    parts = page.select("#listing :is(h2, h3, h4, cite), .coinsgen :is(h2, h3, h4, cite)")
    return " ".join(part.text if part.name == "cite" else f"{part.name[1]}:{part.text}" for part in parts)


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        (
            "group: [year, type]\nfilter: {years: 2020-}",
            "2:2021 3:Journal articles Tides 3:Books Rope 2:2020 3:Journal articles Salt",
        ),
        (
            "group: none\nsections: [{title: Best, filter: {selected: on}}, {title: Papers, filter: {type: article}}]",
            "2:Best Tides 2:Papers Salt 2:Other works Rope Knots",
        ),
        (
            "sections: [{title: None, filter: {tag: x}}, {title: Papers, filter: {not: {type: book}}}, Books]",
            "2:Papers 3:2021 Tides 3:2020 Salt 2:Books 3:2021 Rope 3:1990 Knots",
        ),
        ("group: none\nfilter: {not: {type: book, years: 2021}}", "Tides Salt Knots"),
        ("group: none\nfilter: {not: [{type: book}, {years: 2021}]}", "Salt"),
    ],
)
def test_the_outline_of_a_list(build, settings, expected):
    site = build(BIB, settings)
    assert outline(site()) == outline(site("fragments/index.html")) == expected
    ids = [element["id"] for element in site().select("[id]")]
    assert len(ids) == len(set(ids))


def test_a_page_that_goes_on_repeats_its_headings_and_numbers_go_on(build):
    site = build(BIB, "group: [year, type]\npage_size: 1\nnumbering: reverse")
    assert outline(site("index_2.html")) == "2:2021 3:Books Rope"
    assert site("index_2.html").select_one(".work")["value"] == "3"
    assert outline(site("years/2021.html")) == "2:Journal articles Tides"


@pytest.mark.parametrize("group", ["[year, year]", "[year, type, tag]", "[year, tpye]"])
def test_a_wrong_grouping_is_refused_with_its_line(build, group):
    assert "site.yaml:2: error: group" in build(BIB, f"title: A\ngroup: {group}", status=2).stderr


def test_a_work_can_be_cited_without_being_listed(build):
    settings = (
        "filter: {not: {tag: cited}}\nlists: [{name: books, filter: {type: book}}, {name: read, filter: {tag: cited}}]"
    )
    site = build(BIB, settings, "--strict", files={"content/a.md": "See [@other]."})
    assert site("a.html").select_one("#ref-other a")["href"] == "works/other.html"
    assert site("works/other.html").select("[name=citation_title], .labels a") == []
    assert (outline(site("lists/books.html")), outline(site("lists/read.html"))) == ("2:2021 Rope", "2:1990 Knots")
    for file in ("index.html", "publications.bib", "feed.xml", "index.rdf"):
        assert "Knots" not in Path("output", file).read_text("utf-8")
    assert not Path("output/years/1990.html").exists()


def test_a_long_list_links_to_its_headings_on_every_page(build):
    bibtex = "".join(f"@misc{{k{n}, title={{Work {n}}}, year={2000 + n // 12}}}" for n in range(30))
    site = build(bibtex, "page_size: 10\nmerge_duplicates: false")
    links = [(" ".join(link.text.split()), link["href"]) for link in site("index_2.html").select(".jump a")]
    assert links == [
        ("2002 6", "index.html#group-2002"),
        ("2001 12", "index.html#group-2001"),
        ("2000 12", "#group-2000"),
    ]
    assert build(BIB)().select(".jump") == []
