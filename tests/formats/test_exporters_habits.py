"""What publishers, databases and reference managers leave in their exports."""

import pytest
from msgspec import structs

import coinsgen
from coinsgen.model import Name, RichText
from tests.support.reading import bib, one, read


def escaped(html):
    return html.replace("<", r"{\textless}").replace(">", r"{\textgreater}")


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
    assert entry.title.plain == "On ℤp, L and so3"
    assert entry.title.html().count("<math") == 3
    assert diagnostics == []


def test_several_urls():
    urls = "https://a.example/1 https://b.example/2; https://c.example/3"
    for entry in bib(f"url={{{urls}}}"), one(f"TY  - JOUR\nTI  - Rope\nUR  - {urls}"):
        assert [entry.url, *(link.url for link in entry.links)] == urls.replace(";", "").split()


def test_endnotes_web_of_science_url_is_not_a_link():
    for entry in bib("url={<Go to ISI>://WOS:07}"), one("TY  - JOUR\nTI  - Rope\nUR  - <Go to ISI>://WOS:07"):
        assert entry.url == ""
        assert entry.get_extra("wos-id") == "WOS:07"
    assert one("TY  - JOUR\nUR  - <Go to ISI>://WOS:07\nUR  - https://a.example").url == "https://a.example"


@pytest.mark.parametrize(
    "text", ["TY\xa0\xa0-\xa0JOUR\n\xa0TI\xa0 - Rope\nVL\u202f\u202f- 4", "PMID-\xa07\nTI\xa0\xa0- Rope\nVI\xa0 -\xa04"]
)
def test_no_break_spaces_around_a_tag(text):
    assert one(text).title.plain == "Rope"
    assert one(text).volume == "4"


def test_a_databases_own_notes_are_kept_but_not_published(cli):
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
