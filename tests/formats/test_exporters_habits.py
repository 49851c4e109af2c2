"""What publishers, databases and reference managers leave in their exports."""

import pytest
from msgspec import structs

import coinsgen
from coinsgen.model import Date, Name, RichText
from tests.support.reading import bib, one, read


def escaped(html):
    return html.replace("<", r"{\textless}").replace(">", r"{\textgreater}")


def mathml(content):
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML">{content}</math>'


@pytest.mark.parametrize(
    ("typed", "html"),
    [
        (escaped("<i>Vibrio</i> in H<inf>2</inf>O"), "<i>Vibrio</i> in H<sub>2</sub>O"),
        (escaped("H<{SUB}>2</{SUB}>O"), "H<sub>2</sub>O"),
        (r"$<$i$>$Brine$<$/i$>$ \textless b\textgreater{}salt\textless/b\textgreater", "<i>Brine</i> <b>salt</b>"),
        (r"Salt {\&}amp; brine {\&}{\#}x2014; R{\&}Dnotes;", "Salt &amp; brine — R&amp;Dnotes;"),
        (r"Salt \&amp; brine \\&amp; rope", "Salt &amp; brine &amp; rope"),
        (escaped("<script>x</script> <i>y"), "&lt;script&gt;x&lt;/script&gt; &lt;i&gt;y"),
        (escaped('<i onclick="x">y</i>'), '&lt;i onclick="x"&gt;y&lt;/i&gt;'),
    ],
)
def test_html_escaped_for_tex(typed, html):
    assert bib(f"title={{{typed}}}").title.html() == html


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("<mml:math><mml:msub><mml:mi>WSe</mml:mi><mml:mn>2</mml:mn></mml:msub></mml:math> films", "WSe2 films"),
        (mathml("<mmultiscripts><mi>Ca</mi><mprescripts/><none/><mn>48</mn></mmultiscripts>"), "48Ca"),
        (mathml("<msqrt><mi>s</mi></msqrt><mo>&lt;</mo><mfrac><mn>1</mn><mn>2</mn></mfrac>"), "√s<1/2"),
        (mathml("<semantics><mover><mi>a</mi><mo>¯</mo></mover><annotation>a bar</annotation></semantics>"), "ā"),
        (r'3-<inline-formula> <tex-math notation="LaTeX">$\mu$ </tex-math></inline-formula>m', "3-μm"),
        (r'<formula formulatype="inline"><tex Notation="TeX">\pi</tex></formula> rope', "π rope"),
        (f"<inline-formula><tex-math>$x$</tex-math>{mathml('<mi>x</mi>')}</inline-formula> rays", "x rays"),
        ("<jats:italic>Vibrio</jats:italic>", "Vibrio"),
        ("<jats:sec><jats:p>Rope</jats:p></jats:sec>", "Rope"),
        ("The <math> element and <x:y>z</x:y>", "The <math> element and <x:y>z</x:y>"),
    ],
)
def test_publishers_xml(typed, plain):
    entries = bib(f"title={{{typed}}}"), one(f"TY  - JOUR\nTI  - {typed}\nER  -")
    assert [entry.title.plain for entry in entries] == [plain, plain]


def test_mathml_carries_no_markup_to_the_page():
    typed = mathml('<mi onclick="x">a</mi><mtext>&lt;script&gt;</mtext><img src="x"/>')
    html = bib(f"title={{{typed}}}").title.html()
    assert not any(word in html for word in ("<script", "<img", "onclick"))


@pytest.mark.parametrize("format", ["bibtex", "yaml", "csl-json"])
@pytest.mark.parametrize("text", ["<i>a</i> <SUB>b</SUB> &amp;", "<math><mi>x</mi></math>", "*a* _b_ [c](http://d.e)"])
def test_text_that_looks_like_markup_comes_back_as_text(format, text):
    entry = structs.replace(bib("title={x}"), title=RichText(text), container_title=RichText(text))
    back = one(coinsgen.write([entry], format), format)
    assert back.title.plain == back.container_title.plain == text


def test_mathscinet():
    (entry,), diagnostics = read(
        r"""@preamble{"\def\Dbar{\leavevmode\lower.6ex\hbox to 0pt{\accent22\hss}D}"}
        @article{a, author={\Dbar uri\'c, A. and W{\polhk{a}}s, B. and Nguy{\cftil{e}}n, C.},
        title={On $\Bbb Z\sb p$, $\scr L$ and $\germ{so}_3$}}"""
    )
    assert [name.family for name in entry.authors] == ["Đurić", "Wąs", "Nguyễn"]
    assert (entry.title.plain, entry.title.html().count("<math"), diagnostics) == ("On ℤp, L and so3", 3, [])


def test_several_addresses():
    addresses = "https://a.example/1 https://b.example/2; https://c.example/3"
    for entry in bib(f"url={{{addresses}}}"), one(f"TY  - JOUR\nTI  - Rope\nUR  - {addresses}"):
        assert [entry.url, *(link.url for link in entry.links)] == addresses.replace(";", "").split()


def test_endnotes_web_of_science_address_is_no_link():
    for entry in bib("url={<Go to ISI>://WOS:07}"), one("TY  - JOUR\nTI  - Rope\nUR  - <Go to ISI>://WOS:07"):
        assert (entry.url, entry.get_extra("wos-id")) == ("", "WOS:07")
    assert one("TY  - JOUR\nUR  - <Go to ISI>://WOS:07\nUR  - https://a.example").url == "https://a.example"


@pytest.mark.parametrize(("source", "pmid"), [("DB  - PubMed", "77"), ("DP  - NLM", "77"), ("DB  - Embase", "")])
def test_an_accession_number_from_pubmed(source, pmid):
    assert one(f"TY  - JOUR\nTI  - Rope\nAN  - 77\n{source}").pmid == pmid


@pytest.mark.parametrize(
    "text", ["TY\xa0\xa0-\xa0JOUR\n\xa0TI\xa0 - Rope\nVL\u202f\u202f- 4", "PMID-\xa07\nTI\xa0\xa0- Rope\nVI\xa0 -\xa04"]
)
def test_no_break_spaces_round_a_tag(text):
    assert (one(text).title.plain, one(text).volume) == ("Rope", "4")


def test_clutter_is_kept_but_not_published(cli):
    record = """@article{a, title={Rope}, Author-Email={mq@example.org},
        note={cited By 12; Conference Code:77; Best paper}}"""
    public = cli("convert", "a.bib", "--to", "bibtex", "--public", files={"a.bib": record}).stdout
    whole = cli("convert", "a.bib", "--to", "bibtex").stdout
    assert "note = {Best paper}" in public
    assert all(text in whole and text not in public for text in ("mq@", "cited By 12", "Code:77"))
    assert bib("note={Cited by 3 courts}").note.plain == "Cited by 3 courts"


def test_a_collaboration_is_shown_once():
    entry = bib("author={Quill, Mara and others}, collaboration={ROPE}")
    assert entry.note.plain == one(coinsgen.write([entry], "bibtex")).note.plain == "ROPE Collaboration"
    assert bib("title={Knots}, collaboration={ROPE}").authors == (Name(literal="ROPE Collaboration"),)


def test_dblps_namesake_numbers():
    assert set(bib("author={Mara Quill 0002 and Quill 0013, Mara}").authors) == {Name(family="Quill", given="Mara")}


@pytest.mark.parametrize(
    "table",
    [
        "PMID,Title,Citation,First Author,Journal/Book,Publication Year,Create Date\n"
        "7,Rope,KNOTS. 2015 May 28;4(2):10-19. doi: 10.5555/a.,Quill M,KNOTS,2015,2015/06/01",
        "Publication Type,Article Title,Source Title,Document Type,Publication Date,Publication Year,Volume,Issue,"
        "Start Page,End Page,Supplement,UT (Unique WOS ID)\nJ,Rope,KNOTS,Letter,MAY 28,2015,4,2,10,19,1,W:1",
        "PT\tAU\tTI\tSO\tID\tPD\tPY\tVL\tIS\tBP\tEP\nJ\tQuill, M\tRope\tKNOTS\tHEMP\tMAY 28\t2015\t4\t2\t10\t19",
        "pub_date\ttitle\tjournal\tvolume\tissue\tpages\texcerpt\turl_slug\n"
        "2015-05-28\tRope\tKNOTS\t4\t2\t10-19\tOn it\tr",
        "Title,Journal,Volume,Issue,Pages,Date\nRope,KNOTS,4,2,10-19,42152",
        "Title,Journal,Volume,Issue,Pages,Year\nRope,KNOTS,4,2,10-19,42152.0",
    ],
)
def test_tables(table):
    (entry,), diagnostics = read(table)
    assert (entry.type, entry.container_title.plain, entry.issued) == ("article-journal", "KNOTS", Date(2015, 5, 28))
    assert (entry.volume, entry.issue, entry.pages, entry.links, diagnostics) == ("4", "2", "10-19", (), [])


def test_a_serial_date_does_not_overrule_the_year():
    assert one("Title,Publication Date,Publication Year\nRope,44709,2015").issued == Date(2015)
