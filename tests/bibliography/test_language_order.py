"""Names and titles in the order of each language that coinsgen has words for."""

import pytest

from coinsgen.bibliography.filing import Filing
from coinsgen.bibliography.filing_words import without_article
from coinsgen.bibliography.sorting import sort_alphabetically
from coinsgen.formats.values.names import read_name
from coinsgen.styles import STYLES


@pytest.mark.parametrize("style", [None, STYLES["apa"]], ids=["web", "apa"])
@pytest.mark.parametrize(
    ("language", "names"),
    [
        ("de", "Gott, A; Göttner, A; Gotz, A; von Humboldt, A; Maße, A; Mast, A; zur Mühlen, A; Ober, A; Vogel, A"),
        ("fr", "d'Alembert, J; de Beauvoir, S; Côté, A; Du Bellay, J; Étienne, A; Faure, A; de La Fontaine, J"),
        ("es", "de Cervantes, M; Chávez, A; Cruz, A; Muntaner, A; Muñoz, A; Nuño, A; de la Vega, G"),
        ("pt", "Álvares, A; Costa, A; Lima, A; dos Santos, A; Da Silva, A; Teles, A"),
        ("it", "Conti, A; D'Amico, A; De Luca, A; di Marco, A; Esposito, A"),
        ("nl", "Van der Berg, J; Dekker, A; 't Hart, M; de Jong, A; ter Meer, A; Vermeer, A; De Vries, A"),
        ("nl-BE", "Claes, A; De Vries, A; Peeters, A; Van der Berg, J"),
        (
            "ja",
            "あべ, あ; イトウ, ア; カート, ア; かい, あ; がとう, あ; かな, あ; 伊藤, 一; 佐藤, 一; 山田, 一; 鈴木, 一",
        ),
        ("zh", "陈, 一; 李, 一; 仇, 一; 单, 一; Smith, A; 汪, 中; 王, 安; 王, 中; 曾, 一; 张, 一"),
        ("zh-TW", "丁, 一; 李, 一; 王, 一; 陳, 一"),
    ],
)
def test_the_order_of_names(language, names, style):
    expected = [read_name(text) for text in names.split("; ")]
    assert sort_alphabetically(expected[::-1], Filing(language, style).by_name, language) == expected


def test_a_dutch_heading_starts_with_what_it_is_filed_under():
    assert Filing("nl").heading(read_name("van der Berg, Jan")) == "Berg, Jan van der"


def test_chinese_characters_without_a_known_reading_come_last():
    titles = ["中国", "\U0002ebe0\U0002ebdf", "重庆"]
    assert sort_alphabetically(titles, lambda title: (title,), "zh") == [titles[2], titles[0], titles[1]]


@pytest.mark.parametrize(
    ("language", "title", "filed"),
    [("de", "Die Seile", "Seile"), ("de", "The Rope", "Rope"), ("fr", "L’eau", "eau"), ("en", "Die Hard", "Die Hard")],
)
def test_a_leading_article_is_passed_over(language, title, filed):
    assert without_article(title, language) == filed
