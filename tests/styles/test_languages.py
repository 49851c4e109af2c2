"""The built-in styles in other languages than English."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec import structs

from coinsgen import format_reference, read_text
from coinsgen.model import Date
from coinsgen.model.entry import TYPES
from coinsgen.project.theme import DEFAULT_THEME, Theme
from coinsgen.styles import STYLES
from tests.support.strategies import dates, entries

LANGUAGES = sorted(file.stem for file in (DEFAULT_THEME / "languages").glob("*.yaml"))
ARTICLE, CHAPTER, THESIS, PAGE, FULL = read_text(
    """
    @article{a, author={Müller, Jörg and Iglesias, Ana}, title={Vom "Seil" und anderem}, journal={Knoten}, volume=12,
      number=3, pages={101-109}, date={2020-03-01}}
    @incollection{b, author={Quill, Ada}, title={Seile}, booktitle={Knoten}, editor={Venn, Una and Osk, Pell},
      edition={2nd}, pages={3-9}, publisher={Fen}, year=2019}
    @phdthesis{c, author={山田, 太郎 and 鈴木, 花子}, title={縄}, school={東京大学}, year={in press}}
    @online{d, author={Quill, Ada}, title={Seile}, url={https://example.org/x}, urldate={2021-05-04}}
    @book{e, author={山, 一 and 川, 二}, editor={森, 三 and 林, 四}, translator={谷, 五}, title={縄}, booktitle={結},
      edition=2, version=3, volume=4, number=5, pages={6-7}, pagetotal=8, chapter=9, volumes=2, series={叢},
      publisher={社}, eventtitle={会}, date={2020-05-04}, origdate=1990,
      urldate={2021-06-07}, url={https://1.2/3}}
    """
)


@pytest.mark.parametrize(
    ("language", "style", "entry", "text"),
    [
        ("de", "apa", CHAPTER, "Quill, A. (2019). Seile. In U. Venn & P. Osk (Hrsg.), Knoten (2. Aufl., S. 3–9). Fen."),
        ("de", "apa", PAGE, "Quill, A. (o. J.). Seile. Abgerufen am 4. Mai 2021 von https://example.org/x"),
        ("de", "chicago", ARTICLE, "Müller, Jörg und Ana Iglesias. 2020. „Vom ‚Seil‘ und anderem“. Knoten 12 (3)"),
        ("de", "apa", THESIS, "(im Druck). 縄 [Dissertation]."),
        ("fr", "mla", CHAPTER, "«\xa0Seile\xa0». Knoten, dirigé par Una Venn et Pell Osk, 2e éd., Fen, 2019, p. 3–9."),
        ("fr", "vancouver", ARTICLE, "Knoten. 1er mars 2020;12(3):101–9."),
        ("es", "ieee", ARTICLE, "J. Müller y A. Iglesias, «Vom “Seil” und anderem», Knoten, vol. 12, n.º 3"),
        ("es", "apa", ARTICLE, "Müller, J. e Iglesias, A. (2020)."),
        ("pt", "chicago", CHAPTER, "“Seile”. Em Knoten, 2ª ed., organizado por Una Venn e Pell Osk. Fen."),
        ("it", "chicago", CHAPTER, "«Seile». In Knoten, 2ª ed., a cura di Una Venn e Pell Osk. Fen."),
        ("nl", "apa", PAGE, "(z.d.). Seile. Geraadpleegd op 4 mei 2021, van https://example.org/x"),
        ("ja", "chicago", THESIS, "山田太郎・鈴木花子. 印刷中. 「縄」. 博士論文, 東京大学."),
        ("zh", "ieee", CHAPTER, "“Seile”, 载于 Knoten, 第2版, U. Venn 和 P. Osk, 编, Fen, 2019, 第3–9页."),
        ("sv", "chicago", CHAPTER, "“Seile.” In Knoten, 2nd ed., edited by Una Venn and Pell Osk. Fen."),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 10 else "",
)
def test_a_reference(language, style, entry, text):
    assert text in format_reference(entry, style, language=language).plain


def test_a_citation():
    chicago = STYLES["chicago"].in_language(Theme(language="de").strings)
    assert chicago.in_text(ARTICLE) == "Müller und Iglesias 2020"
    assert STYLES["apa"].in_language(Theme(language="de").strings).in_text(PAGE, "pp. 3-4") == "Quill, o. J., S. 3–4"


def test_only_a_work_that_is_marked_as_english_gets_title_case():
    assert "Und Anderem" in format_reference(structs.replace(ARTICLE, language="en"), "mla", language="de").plain
    assert "und anderem" in format_reference(ARTICLE, "mla", language="de").plain


@pytest.mark.parametrize("style", STYLES)
def test_no_english_word_is_left_in_any_kind_of_work(style):
    bare = structs.replace(FULL, container_title=type(FULL.title)(), issued=Date(), more_authors=True)
    for entry_type in TYPES:
        for entry in (FULL, bare):
            text = format_reference(structs.replace(entry, type=entry_type), style, language="zh").plain
            assert re.findall("[A-Za-z]+", text.replace("https", "")) == [], text


@settings(max_examples=40)
@given(
    entries(issued=st.one_of(dates, st.builds(Date, st.integers(-500, 2100), st.integers(0, 12), end=dates))),
    st.sampled_from(LANGUAGES),
)
def test_any_entry_formats_with_no_placeholder_left(entry, language):
    for style in STYLES:
        assert not re.search(
            r"\{(day|month|year|date|number|title|names)\}", format_reference(entry, style, language=language).plain
        )
