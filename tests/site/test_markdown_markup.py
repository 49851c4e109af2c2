import pytest

BIB = '@book{a, author={Tarn, Ivo}, title={Knots}, year=2023} @book{b_c, title={The "Rope" book}, year=1999}'


@pytest.fixture
def page_of(build):
    return lambda text: build(BIB, "style: apa", files={"content/p.md": text})("p.html")


@pytest.mark.parametrize(
    ("text", "selector", "attribute", "value"),
    [
        ("![From [@a]](x.png)", "img", "alt", "From (Tarn, 2023)"),
        ('![From [see *also* "x" @a]](x.png)', "img", "alt", 'From (see also "x" Tarn, 2023)'),
        ('[x](https://example.org "As in [@a]")', "a", "title", "As in (Tarn, 2023)"),
        ('A <span title="[@a, p. 3]">word</span>', "span", "title", "(Tarn, 2023, p. 3)"),
        ("[x](https://example.org/[@a]/y)", "a", "href", "https://example.org/[@a]/y"),
        ("Text\n\n## Knots [@a]", "h2", "id", "knots"),
    ],
)
def test_a_citation_in_an_attribute_is_text(page_of, text, selector, attribute, value):
    assert page_of(text).select_one(f".prose {selector}")[attribute] == value


def test_a_citation_in_a_link_has_no_link_of_its_own(page_of):
    link = page_of("[As in [@a] here](https://example.org)").select_one(".prose p a")
    assert link.decode_contents() == 'As in <span class="citation">(Tarn, 2023)</span> here'


def test_a_citation_after_a_link_has_its_link(page_of):
    assert page_of("[x](https://example.org) [@a]").select_one(".citation a")["href"] == "#ref-a"


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("[see *also* @a]", "(see <em>also</em> Tarn, 2023)"),
        ("[@a, pp. 3-4, *passim*]", "(Tarn, 2023, pp. 3–4, <em>passim</em>)"),
        ("[@a, *passim*]", "(Tarn, 2023, <em>passim</em>)"),
        ("[@a, s.v. _rope_ and `<b>`]", "(Tarn, 2023, s.v. <em>rope</em> and <code>&lt;b&gt;</code>)"),
        (r"[see \*not\* @a]", "(see *not* Tarn, 2023)"),
        ("[Q &amp; A, 1 < 2 @a]", "(Q &amp; A, 1 &lt; 2 Tarn, 2023)"),
        ("[1. @a]", "(1. Tarn, 2023)"),
        (r"[@b\_c]", "(<i>The “Rope” Book</i>, 1999)"),
    ],
)
def test_markup_in_a_citation(page_of, text, html):
    citation = page_of(text).select_one(".citation")
    citation.a.unwrap()
    assert citation.decode_contents() == html


@pytest.mark.parametrize(
    ("text", "title"),
    [
        ("# Life of *E. coli*\nText", "Life of E. coli"),
        ("# Q &amp; A on `<b>` {#top}", "Q & A on <b>"),
        ("# On knots [@a]", "On knots (Tarn, 2023)"),
        ("# 1. Knots[^n]\n\n[^n]: Note", "1. Knots"),
        ("---\ntitle: 2 * 3 * 4\n---\n", "2 * 3 * 4"),
    ],
)
def test_a_title_is_plain_in_the_tab_and_the_navigation(page_of, text, title):
    page = page_of(text)
    assert page.title.text.startswith(f"{title} · ")
    assert page.select_one('nav a[href$="p.html"]').text == title


@pytest.mark.parametrize("front_matter", ["", "---\ntitle: Life of E. coli\n---\n"])
def test_a_theme_gets_the_title_with_its_italics(build, front_matter):
    files = {
        "content/p.md": front_matter + "# Life of *E. coli*",
        "themes/own/templates/page.html": "<main><h1>{{ page.title_html }}</h1>{{ page.html }}</main>",
    }
    page = build(BIB, "theme: own", files=files)("p.html")
    assert page.main.decode_contents() == "<h1>Life of <em>E. coli</em></h1>"


@pytest.mark.parametrize(
    "link", ["[x](gone.md)", "[x](gone.md#top)", "[x](draft.md)", "[x](../README.md)", '<a id="x" href="gone.md">x</a>']
)
def test_a_link_to_no_page_is_reported_with_its_line(build, link):
    files = {"content/p.md": f"# T\n`[x](gone.md)`\n\n{link}", "content/draft.md": "---\ndraft: true\n---\n"}
    assert "p.md:4: warning: the link to" in build(BIB, files=files).stderr


@pytest.mark.parametrize("target", ["../a%20b.md", "p.md#top", "/sub/p.md", "../index.md", "https://example.org/x.md"])
def test_a_link_to_a_page_is_quiet(build, target):
    files = {"content/sub/p.md": f"[x]({target})", "content/a b.md": "Text"}
    assert "missing-link" not in build(BIB, "", "-v", files=files).stderr
