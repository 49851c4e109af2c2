import pytest

from tests.annotate.samples import BIB, PAGE, TITLES, listed

LAYOUTS = {
    "list": PAGE,
    "unclosed": listed("<LI>{a}</br><b>{t}</b></br>{j}, {y}.<p>", "<ol>{}"),
    "paragraphs": listed("<p>{a} ({y}). “{t}.” {j} 4(2): 10–19. [<a href=x.pdf>pdf</a> | <a href=y>code</a>]"),
    "table": listed("<tr><td>{y}<td><a href=x>{t}</a><td>{a}<td>{j}", "<table><tr><th>Year<th>Title{}</table>"),
    "definitions": listed("<dt>{t}</dt><dd>{a}. <i>{j}</i>, {y}</dd>", "<dl>{}</dl>"),
    "numbered definitions": listed("<dt>[7]<dd>{a}. {t}. <i>{j}</i>, {y}.", "<dl>{}</dl>"),
    "cards": listed(
        "<div><div><img src=x></div><div><h3><a href=x>{t}</a></h3><div>{a}</div><div><em>{j}</em> {y}</div>"
        "<div><a href=a>PDF</a> <a href=b>Code</a></div>"
        "<details><summary>Abstract</summary>Abstract: We show {t}.</details>"
        "</div></div>"
    ),
    "blank lines": listed("{a}<br>{t}<br>{j}, {y}<br><br>", "<body><h1>Papers</h1>{}"),
    "single breaks": listed("{a}. {t}. {j}, {y}.<br>", "<p>{}</p>"),
    "flat blocks": listed("<h4>{t}</h4><p>{a}</p><p>{j}, {y}</p>", "<div>{}</div>"),
    "word": listed(
        "<p class=MsoNormal><![if !supportLists]><span>1.<span>&nbsp;&nbsp;</span></span><![endif]><span>{a}, "
        "&quot;<span class=SpellE>{t}</span>,&quot; {j}, {y}.<o:p></o:p></span></p><p><o:p>&nbsp;</o:p></p>"
    ),
    "year headings": listed("<h2>{y}</h2><ul><li>{a}. {t}. <i>{j}</i>.</li></ul>"),
    "folded section": listed("<li>{a}. {t}. <i>{j}</i>, {y}.", "<details><summary>Older</summary><ul hidden>{}</ul>"),
}


@pytest.mark.parametrize("bib", [BIB, None], ids=["matched", "parsed"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_one_span_for_each_reference_placed_after_it(annotate, layout, bib):
    result = annotate(LAYOUTS[layout], "--resolver", "https://r.example/", bib=bib)
    assert result.titles == TITLES
    assert [(c.get("rft.aulast"), c.get("rft.date")) for c in result.contexts] == [("Quill", "2020"), ("Osk", "2018")]
    assert TITLES[0].encode() in result.content.split(b"Z3988")[0]
    assert TITLES[1].encode() in result.content.split(b"Z3988")[1]
    assert len(result.soup.select(".coinsgen-find > a")) == 2


@pytest.mark.parametrize("bib", [BIB, None], ids=["matched", "parsed"])
@pytest.mark.parametrize(
    "page",
    [
        f"<nav>{PAGE}</nav>",
        f"<p>x</p><script>{PAGE}</script><!-- {PAGE} --><textarea>{PAGE}</textarea><?php echo '{PAGE}' ?>",
        listed("<li>May {y}: Our paper “{t}” with {a} was accepted in {j}!"),
        listed("<li>{t}", "<ul>{}</ul>"),
        "<ul><li>2015–2020 Assistant Professor, Elm University, Basel.<li>Reviewer: Journal of Brine Research, 2020."
        "<li>Ph.D. in Marine Biology, Elm University, 2012. Advisor: Ada Venn."
        "<li>PI: Mara Quill. Rope at sea. National Science Foundation, 2019, $500,000.</ul>",
    ],
    ids=["navigation", "code", "news", "contents", "cv"],
)
def test_what_is_not_a_reference(annotate, page, bib):
    assert annotate(page, bib=bib).content == page.encode()


def test_folded_bibtex_is_used_and_the_span_stays_out_of_it(annotate):
    bibtex = "@misc{b, author={Tarn, Ivo}, title={Grasping ropes}, year=2013, doi = {10.5555/rope.2013.023}}"
    result = annotate(f"<ul><li>I. Tarn. Grasping ropes. 2013. <pre>{bibtex}</pre></li></ul>")
    (context,) = result.contexts
    assert result.spans[0].parent.name == "li"
    assert context.get("rft_id") == "info:doi/10.5555/rope.2013.023"
    assert context.get("rft.creator") == "Tarn, Ivo"


def test_a_doi_in_folded_bibtex_is_enough(annotate):
    result = annotate("<li>I. Tarn. Grasping ropes. 2013. <pre>@misc{b30, doi = {10.5555/rope.2013.023}}</pre></li>")
    assert [context.get("rft_id") for context in result.contexts] == ["info:doi/10.5555/rope.2013.023"]
    assert result.spans[0].parent.name == "li"


def test_microdata(annotate):
    page = """<div itemscope itemtype="https://schema.org/ScholarlyArticle">
      <span itemprop="name">Tides of the north</span>
      by <span itemprop="author" itemscope><span itemprop="name">Ada Venn</span></span>,
      <span itemprop="isPartOf" itemscope><span itemprop="name">J. Sea</span></span>
      <time itemprop="datePublished" datetime="2020-05">May</time></div>"""
    (context,) = annotate(page).contexts
    assert context.get("rft.atitle") == "Tides of the north"
    assert context.get("rft.aulast") == "Venn"
    assert context.get("rft.jtitle") == "J. Sea"
    assert context.get("rft.date") == "2020-05"


def test_selector_and_data_cite(annotate):
    assert annotate(PAGE, "--selector", "li:last-child", bib=BIB).titles == TITLES[1:]
    page = '<p>As <span data-cite="k2018">they</span> found.</p><div data-cite="k2020"></div><p data-cite="k2021">x</p>'
    result = annotate(page, bib=BIB)
    assert result.titles == TITLES[::-1]
    assert result.status == 1
    assert 'page.html:1: error: no work has the key "k2021"' in result.stderr


def test_co_authors_alone_are_not_passed_off_as_the_authors(annotate):
    (context,) = annotate("<p>12. (with P. Osk) Partitions of wet rope. Ann. Rope Sci. 14:173-188 (2007)</p>").contexts
    assert context.get("rft.atitle") == "Partitions of wet rope"
    assert context.get("rft.aulast") == ""
