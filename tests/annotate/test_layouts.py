"""Layouts in which a reference's parts are easily taken for one another."""

import pytest

from tests.annotate.samples import BIB, TITLES, listed

SHORT = "Wet rope"
EXCERPT = "We show that this is harder than it looks. The rest is left for later work."
LAYOUTS = {
    "two rows": listed("<tr><td rowspan=2>{y}<td><b>{t}</b><tr><td>{a}. <i>{j}</i>", "<table>{}</table>"),
    "flat headings": listed("<h4>{t}</h4><p>{a}</p><p><i>{j}</i> 4, 10-19 ({y})</p>"),
    "title last": listed(
        "<div><div><div>{a}</div><span class=date>June {y}</span><span>{j}</span></div>"
        f"<h3><a href=x>{{t}}</a></h3><p>{EXCERPT}</p></div>"
    ),
    "recommended citation": listed(
        f"<article><h2><a href=x>{{t}}</a></h2><p>Published in <i>{{j}}</i>, {{y}}<p>{EXCERPT}"
        '<p>Recommended citation: {a} ({y}). "{t}." <i>{j}</i>. 4(2).</article>'
    ),
    "type label": listed(
        "<tr><td><p>{a}<p class=title><a>{t}</a> <span class=type>Journal Article</span>"
        "<p>In: {j}, vol. 4, pp. 10-19, {y}.",
        "<table>{}</table>",
    ),
    "citation as headline": listed(
        "<li itemscope itemtype=http://schema.org/ScholarlyArticle><cite itemprop=headline>"
        "<span itemprop=author>{a}</span>:<br><span itemprop=name>{t}.</span> <span itemprop=isPartOf>{j}</span> "
        "(<span itemprop=datePublished>{y}</span>)</cite>"
    ),
    "wrapped in pre": listed('[1] {a}, "{t},"\n    {j}, vol. 4, {y}.\n', "<pre>{}</pre>"),
    "lines in pre": listed("{a}. {t}. <i>{j}</i>, {y}.", "<pre>\n{}\n\nWrite to mq@example.edu</pre>"),
}


def values(result, *keys):
    return [tuple(context.get(key) for key in keys) for context in result.contexts]


@pytest.mark.parametrize("bib", [BIB.replace(TITLES[1], SHORT), None], ids=["matched", "parsed"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_part_is_what_it_is(annotate, layout, bib):
    # Two words after a journal's name are too few for the parser to tell from the rest of that name.
    second = TITLES[1] if layout == "title last" and not bib else SHORT
    result = annotate(LAYOUTS[layout].replace(TITLES[1], second), bib=bib)
    assert values(result, "rft.atitle", "rft.aulast", "rft.jtitle") == [
        (TITLES[0], "Quill", "Journal of Brine Research"),
        (second, "Osk", "Annals of Rope Science"),
    ]
    assert second.encode() in result.content.split(b"Z3988")[1]


def test_a_title_that_looks_like_a_section_s_heading_is_matched(annotate):
    page = (
        f"<h2>Papers</h2><h3>{SHORT}</h3><p>Pell Osk and Odile Lévane. <i>Annals of Rope Science</i> 4, 10 (2018).</p>"
    )
    assert annotate(page, bib=BIB.replace(TITLES[1], SHORT)).titles == [SHORT]


def test_a_short_title_with_only_its_authors_is_matched(annotate):
    page = f"<div><div><a href=x>{SHORT}</a></div><div>{EXCERPT}</div><div>Pell Osk, Odile Lévane</div></div>"
    bib = BIB.replace(TITLES[1], SHORT)
    assert annotate(page, bib=bib).titles == [SHORT]
    assert annotate(page.replace("Pell Osk", "Ada Venn"), bib=bib).titles == []


def test_a_topic_is_not_a_title(annotate):
    rows = listed("<tr><td><b>Work on the northern sea</b><tr><td>{a}. {t}. <i>{j}</i>, {y}.", "<table>{}</table>")
    assert annotate(rows).titles == TITLES
    assert annotate(listed("<h3>Sea life</h3><p>{a}. {t}. <i>{j}</i>, {y}.")).titles == TITLES


def test_research_portal(annotate):
    page = (
        f"<li><div><h3><a href=x>{SHORT}</a></h3>Osk, P. &amp; Venn, A., <span class=date>1 Jun 2015</span>, "
        "In: <span>Brine Letters.</span> 52, 7553, p. 436-444 9 p."
        "<p>Research output: Contribution to journal › Article</p></div><div>12 Citations (Scopus)</div></li>"
    )
    keys = (f"rft.{key}" for key in ("atitle", "aulast", "jtitle", "date", "volume", "issue", "spage"))
    assert values(annotate(page), *keys) == [(SHORT, "Osk", "Brine Letters", "2015-06-01", "52", "7553", "436")]


@pytest.mark.parametrize("flags", [(), ("--selector", "p")])
def test_paragraphs_stay_apart_and_a_dash_is_the_author_before(annotate, flags):
    page = (
        "<p>Quill, Mara. <i>Salt and Its Uses at Sea</i>. New York: Elm Press, 1990.</p>"
        "<p>———. “Knots in Theory and Practice.” <i>Rope Journal</i> 40, no. 4 (1988): 519–31.</p>"
        "<p>World Brine Organization. (2020). <i>Global brine report</i>. Geneva: Elm Press.</p>"
    )
    result = annotate(page, *flags)
    assert result.titles == ["Salt and Its Uses at Sea", "Knots in Theory and Practice", "Global brine report"]
    assert values(result, "rft.aulast")[1] == ("Quill",)


def test_an_authors_own_list(annotate):
    page = (
        '<h2>Publications</h2><p>"The Price of Salt: Evidence from Ports" (with Ada Venn), <i>Brine Review</i>, 2013.'
        '<p>"Rope and Wages, 1940-2018" (with P. Osk), forthcoming, <i>Journal of Rope</i>.'
        '<p>"Tides and the Price of Fish" (with P. Osk). Revise and resubmit, <i>Journal of Rope</i>, 2020.'
    )
    result = annotate(page)
    assert result.titles == [
        "The Price of Salt: Evidence from Ports",
        "Rope and Wages, 1940-2018",
        "Tides and the Price of Fish",
    ]
    assert values(result, "rft.jtitle") == [("Brine Review",), ("Journal of Rope",), ("",)]


def test_a_linked_author_is_no_part_of_a_linked_title(annotate):
    page = f"<p><a href=x>{TITLES[0]}</a>. <a href=y>Mara R. Quill</a> and Ada Venn. Brine Letters, vol. 6, 2015.</p>"
    assert annotate(page).titles == TITLES[:1]


@pytest.mark.parametrize(
    ("links", "doi"),
    [
        ("Commentary: <a href={other}>A new view of brine</a>", ""),
        ("[<a href={other}>News and Views</a>]", ""),
        ("[<a href={other}>preprint</a>]", ""),
        ("[<a href={other}>data</a>] [<a href={own}>link</a>]", "info:doi/10.5555/own"),
        ("[<a href={other}>more</a>] [<a href={own}>paper</a>]", "info:doi/10.5555/own"),
    ],
)
def test_only_the_works_own_doi_is_taken(annotate, links, doi):
    links = links.format(own="https://doi.org/10.5555/own", other="https://doi.org/10.5555/other")
    result = annotate(f"<li>Quill M, Venn A. {TITLES[0]}. <i>J Brine Res</i> 2019;4:1-9. {links}</li>")
    assert values(result, "rft.atitle", "rft_id") == [(TITLES[0], doi)]


@pytest.mark.parametrize(
    "page",
    [
        "<div><h3>Ada Venn</h3><p>Growth of bacteria in cold brine</p><p>B.A., Elm University, 2020</p></div>",
        "<h1>People</h1><h3>Ada Venn</h3><p>A. Venn. Growth of bacteria in brine. Elm University, 2020.</p>",
        "<p>Venn, A. (2019). View of the harbour at dawn. Licensed CC BY 4.0.</p>",
        f"<article><h2><a href=x>{TITLES[0]}</a></h2><p>Ada Venn, Pell Osk<p>March 3, 2021<p>{EXCERPT}</article>",
        "<h2>Vorträge</h2><ul><li>Das Seil und seine Geschichte, Universität München, 4. Mai 2009.</ul>",
    ],
    ids=["degree", "people", "photograph", "post", "talk"],
)
def test_what_only_looks_like_a_reference(annotate, page):
    assert annotate(page).titles == []


def test_a_note_names_the_nearest_work_and_what_is_against_it(annotate):
    page = f"<li>A. Venn. {TITLES[1]}. Elm Press, 2001.<li>M. Quill. Erratum: {TITLES[0]}. Brine Letters, 2021."
    notes = annotate(page, "-v", bib=BIB).stderr
    assert "it is like k2018, but the year and the venue differ" in notes
    assert "it has the title of k2020, but" in notes


def test_encoding_names_the_code_page_of_a_page_that_declares_none(annotate):
    page = f"<li>M. Dvořák and A. Venn. {TITLES[0]}. <i>Brine Letters</i>, 2020.</li>".encode("cp1250")
    result = annotate(page, "--encoding", "cp1250")
    assert values(result, "rft.aulast") == [("Dvořák",)]
    assert "guessed-encoding" not in result.stderr
