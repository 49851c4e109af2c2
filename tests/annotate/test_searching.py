"""With a bibliography, its titles are searched for first, so that no layout hides a work."""

import json
import re
from pathlib import Path

import pytest

BIB = """
@book{salt, author={Quill, Mara}, title={Salt and Memory}, publisher={Elm Press}, year=2010}
@article{silt, author={Venn, Ada}, title={Thirty years of silt}, journal={Brine Letters}, volume=4, year=1992}
"""
TITLES = ["Salt and Memory", "Thirty years of silt"]


def marked_text(result):
    """Return the page's text with "@" for each span."""
    for span in result.spans:
        span.replace_with("@")
    return re.sub(r"\s+", " ", result.soup.body.get_text(" ")).replace(" @", "@").strip()


@pytest.mark.parametrize(
    ("page", "ends"),
    [
        pytest.param(
            "<div>Salt and Memory<br>Quill<br>Elm Press, 2010<br>"
            "Thirty years of silt<br>Venn<br>Brine Letters 4, 1992</div>",
            ["Elm Press, 2010@", "4, 1992@"],
            id="title first, with nothing between the works",
        ),
        pytest.param(
            "<p>quill</p><p>salt and memory</p><p>2010</p><p>venn</p><p>thirty years of silt</p><p>1992, p. 3</p>",
            ["2010@", "p. 3@"],
            id="authors first, in lower case",
        ),
        pytest.param(
            "<ol><li>Quill, <i>Salt and Memory</i> (Oslo, 2010), 8; Venn, “Thirty years of silt,” "
            "<i>Brine Letters</i> 4 (1992): 10.</li></ol>",
            ["2010), 8;@", "(1992): 10.@"],
            id="two in one footnote",
        ),
        pytest.param(
            "<p>M. Quill, Salt and Memory, 2010. A. Venn, Thirty years of silt, Brine Letters 4, 1992.</p>",
            ["2010.@", "1992.@"],
            id="two in one text without markup",
        ),
        pytest.param(
            "<ul><li><span>1</span>Quill, M., Salt and Memory, 2010.</li>"
            "<li><span>2</span>Venn, A., Thirty years<br>of silt, 1992.</li></ul>",
            ["2010.@", "1992.@"],
            id="labels that touch the names, and a broken title",
        ),
        pytest.param(
            "<dl><dt>Qui10</dt><dd>Mara Quill. Salt and Memory. Elm Press, 2010.</dd>"
            "<dt>Ven92</dt><dd>Ada Venn. Thirty years of silt. Brine Letters, 4, 1992.</dd></dl>",
            ["2010.@", "1992.@"],
            id="the next entry's label",
        ),
        pytest.param(
            "<div>[1] Quill, Mara. <em>Salt and Memory</em>. Elm Press, 2010.<br>[2] Ibid.<br>"
            "[3] Venn, Ada. Thirty years of silt. Brine Letters, 1992.<br>[4] Ibid.</div>",
            ["2010.@", "1992.@"],
            id="a short note that follows",
        ),
        pytest.param(
            "<ol><li><cite>Quill, Mara (2010). <i>Salt and Memory</i> Elm Press.</cite></li>"
            "<li><cite>Venn, Ada (1992). <i>Thirty years of silt</i> Brine Letters.</cite></li></ol>",
            ["Elm Press.@", "Brine Letters.@"],
            id="a whole reference in a cite element",
        ),
        pytest.param(
            "<title>Quill and Venn</title><ul><li>2010: Salt and Memory, Oslo</li>"
            "<li>1992: Thirty years of silt, Bergen</li></ul>",
            ["Oslo@", "Bergen@"],
            id="an author's own list",
        ),
    ],
)
def test_each_span_ends_its_own_reference(annotate, page, ends):
    result = annotate(page, bib=BIB)
    assert result.titles == TITLES
    assert annotate(result.content, bib=BIB).content == result.content
    assert annotate(result.content, "--remove").content == page.encode()
    text = marked_text(result)
    assert [end for end in ends if end not in text] == []


def test_a_card_in_chinese(annotate):
    bib = "@article{a, author={{林海}}, title={海盐结晶研究}, journal={海洋学报}, year=2004}"
    page = "<meta charset=utf-8><h3>海盐结晶研究</h3><p>林海, 王石</p><p>海洋学报; 2004; 15(8):12-19</p><h3>潮汐</h3>"
    assert "12-19@" in marked_text(annotate(page, bib=bib))


def test_a_work_without_authors_needs_its_year(annotate):
    bib = "@book{a, title={Handbook of knots}, year=1965}"
    assert annotate("<p>Handbook of knots. 1965.</p>", bib=bib).titles == ["Handbook of knots"]
    assert annotate("<p>Handbook of knots. 1981.</p>", bib=bib).titles == []


def test_the_book_that_a_chapter_is_in_is_not_a_reference_of_its_own(annotate):
    bib = BIB + "@incollection{c, author={Tarn, Ivo}, title={Knots at sea}, booktitle={Salt and Memory}, year=2010}"
    page = "<p>Tarn, I. 2010. Knots at sea. In: Quill, M.; Osk, P. (eds), <i>Salt and Memory</i>, 10–19.</p>"
    assert annotate(page, bib=bib).titles == ["Knots at sea"]


def test_a_similar_title_is_another_work_if_the_real_one_is_there(annotate):
    page = """<ul><li>A. Venn. Thirty years of silts. Brine Letters, 1992.</li>
    <li>A. Venn. Thirty years of silt. Brine Letters, 1992, p. 7.</li></ul>"""
    result = annotate(page, bib=BIB)
    assert result.titles == TITLES[1:]
    assert "p. 7.@" in marked_text(result)


@pytest.mark.parametrize(
    "mention",
    [
        "<p>Our book <i>Salt and Memory</i> (Quill, 2010) was awarded a prize.</p>",
        "<p>Next week: <b>Salt and Memory</b></p>",
    ],
)
def test_a_title_that_gets_no_span_is_in_the_report(annotate, mention):
    assert annotate(mention, "--report", "report.json", bib=BIB).titles == []
    (reference,) = json.loads(Path("report.json").read_text("utf-8"))["pages"][0]["references"]
    assert reference["decision"] == "left"
    assert reference["work"]["key"] == "salt"


def test_the_summary_counts_the_works_and_verbose_names_the_missing(annotate):
    page = "<p>Mara Quill. Salt and Memory. Elm Press, 2010.</p>"
    assert "Works of the bibliography found: 1 of 2; -v names the others" in annotate(page, bib=BIB).stderr
    named = annotate(page, "-v", bib=BIB).stderr
    assert 'refs.bib:3: note: silt: no reference to "Thirty years of silt" was found' in named
    assert "salt: no reference" not in named


def test_a_work_with_another_program_s_span_counts_as_found(annotate):
    span = '<span class="Z3988" title="ctx_ver=Z39.88-2004&amp;rft.btitle=Salt+and+Memory"></span>'
    result = annotate(f"<p>Mara Quill. Salt and Memory. Elm Press, 2010.{span}</p>", bib=BIB)
    assert "found: 1 of 2" in result.stderr
    assert len(result.spans) == 1


@pytest.mark.parametrize("opening", ["New paper is out", "New Paper Is Out", "NEW PAPER IS OUT"])
def test_news_gets_no_span_however_it_is_capitalised(annotate, opening):
    page = f"<ul><li>{opening}: A. Venn. Thirty years of silt. Brine Letters 4, 1992.</li></ul>"
    assert annotate(page, bib=BIB).titles == []
    assert annotate(page).titles == []
