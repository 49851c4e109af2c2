import pytest
from msgspec.structs import replace

from coinsgen.formats.values.markup import read_markup
from coinsgen.model import Date, Entry, Name, RichText
from coinsgen.model.richtext import Math, Span, Style
from coinsgen.styles import STYLES

QUILL = Name(family="Quill", given="Ada B.")
TARN = Name(family="Tarn", given="Ivo", particle="van")
VENN = Name(family="Venn", given="Una")
BARE = Entry(key="k", title=RichText("On the strength of rope"), authors=(QUILL,), issued=Date(2020))
IN_KNOTS = replace(BARE, container_title=RichText("Knots"), pages="101-109")
ARTICLE = replace(
    IN_KNOTS,
    type="article-journal",
    authors=(QUILL, TARN),
    issued=Date(2020, 6),
    volume="12",
    issue="3",
    doi="10.1000/rope",
)
BOOK = replace(BARE, type="book", edition="2", publisher="Fen Press", place="Ely")
CHAPTER = replace(IN_KNOTS, type="chapter", editors=(VENN,), publisher="Fen Press", place="Ely")
PAPER = replace(IN_KNOTS, type="paper-conference")
THESIS = replace(BARE, type="thesis", genre="PhD thesis", publisher="Fen University")
REPORT = replace(BARE, type="report", number="7", publisher="Fen Lab")

EXPECTED = {
    "apa": """
Quill, A. B., &amp; van Tarn, I. (2020). On the strength of rope. <i>Knots</i>, <i>12</i>(3), 101–109. https://doi.org/10.1000/rope
Quill, A. B. (2020). <i>On the strength of rope</i> (2nd ed.). Fen Press.
Quill, A. B. (2020). On the strength of rope. In U. Venn (Ed.), <i>Knots</i> (pp. 101–109). Fen Press.
Quill, A. B. (2020). On the strength of rope. <i>Knots</i>, 101–109.
Quill, A. B. (2020). <i>On the strength of rope</i> [PhD thesis]. Fen University.
Quill, A. B. (2020). <i>On the strength of rope</i> (No. 7). Fen Lab.""",
    "chicago": """
Quill, Ada B., and Ivo van Tarn. 2020. “On the Strength of Rope.” <i>Knots</i> 12 (3): 101–9. https://doi.org/10.1000/rope.
Quill, Ada B. 2020. <i>On the Strength of Rope</i>. 2nd ed. Fen Press.
Quill, Ada B. 2020. “On the Strength of Rope.” In <i>Knots</i>, edited by Una Venn. Fen Press.
Quill, Ada B. 2020. “On the Strength of Rope.” <i>Knots</i>, 101–9.
Quill, Ada B. 2020. “On the Strength of Rope.” PhD thesis, Fen University.
Quill, Ada B. 2020. <i>On the Strength of Rope</i>. No. 7. Fen Lab.""",
    "mla": """
Quill, Ada B., and Ivo van Tarn. “On the Strength of Rope.” <i>Knots</i>, vol. 12, no. 3, June 2020, pp. 101–09, https://doi.org/10.1000/rope.
Quill, Ada B. <i>On the Strength of Rope</i>. 2nd ed., Fen Press, 2020.
Quill, Ada B. “On the Strength of Rope.” <i>Knots</i>, edited by Una Venn, Fen Press, 2020, pp. 101–09.
Quill, Ada B. “On the Strength of Rope.” <i>Knots</i>, 2020, pp. 101–09.
Quill, Ada B. <i>On the Strength of Rope</i>. 2020. Fen University, PhD thesis.
Quill, Ada B. <i>On the Strength of Rope</i>. no. 7, Fen Lab, 2020.""",
    "ieee": """
A. B. Quill and I. van Tarn, “On the strength of rope,” <i>Knots</i>, vol. 12, no. 3, pp. 101–109, Jun. 2020, \
doi: 10.1000/rope.
A. B. Quill, <i>On the strength of rope</i>, 2nd ed. Ely: Fen Press, 2020.
A. B. Quill, “On the strength of rope,” in <i>Knots</i>, U. Venn, Ed., Ely: Fen Press, 2020, pp. 101–109.
A. B. Quill, “On the strength of rope,” in <i>Knots</i>, 2020, pp. 101–109.
A. B. Quill, “On the strength of rope,” PhD thesis, Fen University, 2020.
A. B. Quill, “On the strength of rope,” Fen Lab, 7, 2020.""",
    "vancouver": """
Quill AB, van Tarn I. On the strength of rope. Knots. 2020 Jun;12(3):101–9. doi:10.1000/rope
Quill AB. On the strength of rope. 2nd ed. Ely: Fen Press; 2020.
Quill AB. On the strength of rope. In: Venn U, editor. Knots. Ely: Fen Press; 2020. p. 101–9.
Quill AB. On the strength of rope. In: Knots. 2020. p. 101–9.
Quill AB. On the strength of rope [PhD thesis]. Fen University; 2020.
Quill AB. On the strength of rope. Fen Lab; 2020. Report no.: 7.""",
}


def plain(style, entry=ARTICLE, **changes):
    """Return the reference without markup, after changing the given fields of the entry."""
    return STYLES[style].reference(replace(entry, **changes)).plain


@pytest.mark.parametrize("style", STYLES)
def test_the_common_types(style):
    entries = (ARTICLE, BOOK, CHAPTER, PAPER, THESIS, REPORT)
    printed = [STYLES[style].reference(entry).html(links=False) for entry in entries]
    assert printed == EXPECTED[style].strip().splitlines()


@pytest.mark.parametrize(
    ("style", "count", "start"),
    [
        ("apa", 20, "Venn, U., " * 19 + "& Venn, U. (2020)"),
        ("apa", 21, "Venn, U., " * 19 + "… Venn, U. (2020)"),
        ("chicago", 6, "Venn, Una, " + "Una Venn, " * 4 + "and Una Venn. "),
        ("chicago", 7, "Venn, Una, Una Venn, Una Venn, et al. 2020"),
        ("mla", 3, "Venn, Una, et al. “"),
        ("ieee", 6, "U. Venn, " * 5 + "and U. Venn, “"),
        ("ieee", 7, "U. Venn et al., “"),
        ("vancouver", 7, "Venn U, " * 6 + "et al. On"),
    ],
)
def test_long_lists_of_authors(style, count, start):
    assert plain(style, authors=(VENN,) * count).startswith(start)


@pytest.mark.parametrize("style", STYLES)
def test_a_list_that_the_source_cut_short(style):
    assert "et al." in plain(style, more_authors=True)


@pytest.mark.parametrize(
    ("style", "name", "start"),
    [
        ("apa", Name(family="Tarn", given="Jean-Paul", suffix="Jr."), "Tarn, J.-P., Jr. (2020)"),
        ("apa", Name(family="王", given="小明"), "王小明. (2020)"),
        ("chicago", TARN, "Tarn, Ivo van. 2020"),
        ("chicago", Name(family="van der Tarn", given="Ivo R"), "Tarn, Ivo R. van der. 2020"),
        ("ieee", Name(family="O'Tarn", given="Ph. Ivo"), "Ph. I. O’Tarn, “"),
        ("vancouver", Name(family="Tarn", given="Jean-Paul R."), "Tarn JPR. On"),
        ("vancouver", Name(literal="Fen Lab"), "Fen Lab. On"),
    ],
)
def test_names(style, name, start):
    assert plain(style, authors=(name,)).startswith(start)


@pytest.mark.parametrize(
    ("title", "language", "printed"),
    [
        ("rope: a k-means study of mRNA and what it is for", "", "“Rope: A k-Means Study of mRNA and What It Is For.”"),
        ('the <span class="nocase">ggrope</span> package', "en-GB", "“The ggrope Package.”"),
        ("α-helices in <i>sisal</i> rope", "", "“α-Helices in Sisal Rope.”"),
        ("Über das alte Seil", "de", "“Über das alte Seil.”"),
        ('is it "rope" or isn\'t it?', "", "“Is It ‘Rope’ or Isn’t It?” Knots"),
    ],
)
def test_title_case_and_quotation_marks(title, language, printed):
    assert printed in plain("chicago", title=read_markup(title), language=language)


@pytest.mark.parametrize(
    ("pages", "apa", "chicago", "mla", "vancouver"),
    [
        ("71-72", "71–72", "71–72", "71–72", "71–2"),
        ("100-104", "100–104", "100–104", "100–04", "100–4"),
        ("321-8", "321–328", "321–28", "321–28", "321–8"),
        ("1496-1504", "1496–1504", "1496–504", "1496–504", "1496–504"),
        ("99-102", "99–102", "99–102", "99–102", "99–102"),
        ("ix-xii", "ix–xii", "ix–xii", "ix–xii", "ix–xii"),
        ("8-8", "8–8", "8–8", "8–8", "8–8"),
    ],
)
def test_page_ranges(pages, apa, chicago, mla, vancouver):
    for style, printed in {"apa": apa, "chicago": chicago, "mla": mla, "vancouver": vancouver}.items():
        assert plain(style, pages=pages, doi="").endswith(f"{printed}.")


@pytest.mark.parametrize(
    ("edition", "printed"), [("1", "1st ed."), ("12", "12th ed."), ("23", "23rd ed."), ("Rev.", "Rev.")]
)
def test_editions(edition, printed):
    assert f"({printed})" in plain("apa", BOOK, edition=edition)


def test_markup_is_kept_and_italics_flip():
    formula = Math("n", ("n",), "<math><mi>n</mi></math>")
    title = RichText.of(("on ", Span(Style.ITALIC, ("Agave",)), " and ", formula))
    html = STYLES["chicago"].reference(replace(BOOK, title=title)).html()
    assert "<i>On </i>Agave<i> and <math><mi>n</mi></math></i>." in html


@pytest.mark.parametrize("style", STYLES)
def test_dois_and_urls_are_links(style):
    assert '<a href="https://doi.org/10.1000/rope">' in STYLES[style].reference(ARTICLE).html()
    preprint = replace(BARE, type="article", arxiv="2001.00001")
    assert '<a href="https://arxiv.org/abs/2001.00001">' in STYLES[style].reference(preprint).html()


def test_authors_and_editors_are_marked():
    html = STYLES["apa"].reference(CHAPTER, lambda name, text: Span(Style.LINK, (text,), name.family)).html()
    assert html.startswith('<a href="Quill">Quill, A. B.</a> (2020)')
    assert 'In <a href="Venn">U. Venn</a> (Ed.)' in html


@pytest.mark.parametrize(
    ("style", "changes", "locator", "cited"),
    [
        ("apa", {}, "p. 3", "Quill & van Tarn, 2020a, p. 3"),
        ("apa", {"authors": (QUILL,) * 3, "issued": Date()}, "3-5", "Quill et al., n.d.-a, pp. 3–5"),
        ("apa", {"authors": ()}, "", "“On the Strength of Rope,” 2020a"),
        ("chicago", {}, "pp. 321-328", "Quill and van Tarn 2020a, 321–28"),
        ("chicago", {"more_authors": True}, "chap. 2", "Quill et al. 2020a, chap. 2"),
        ("mla", {}, "p. 3", "Quill and van Tarn 3"),
        ("mla", {}, "ch. 2", "Quill and van Tarn, ch. 2"),
    ],
)
def test_in_text(style, changes, locator, cited):
    assert STYLES[style].in_text(replace(ARTICLE, **changes), locator, year_suffix="a") == cited


def test_the_year_suffix_is_in_the_reference():
    assert "(2020b)" in STYLES["apa"].reference(BOOK, year_suffix="b").plain
    assert " 2020b. " in STYLES["chicago"].reference(BOOK, year_suffix="b").plain
