import pytest
from msgspec.structs import replace

from coinsgen.model import Date, Entry, Name, RichText
from coinsgen.model.entry import Contributor
from coinsgen.styles import STYLES

QUILL = Name(family="Quill", given="Ada")
TARN = Name(family="Tarn", given="Ivo")
BOOK = Entry(key="k", type="book", title=RichText("Rope"), authors=(QUILL,), issued=Date(2004), publisher="Fen")
CHAPTER = replace(BOOK, type="chapter", container_title=RichText("Knots"))
ARTICLE = replace(CHAPTER, type="article-journal", volume="12", publisher="")
REPRINT = replace(BOOK, original_date=Date(1867))
IN_SPECIAL_ISSUE = replace(ARTICLE, issue_title=RichText("Sea"))
SPECIAL_ISSUE = replace(BOOK, type="periodical", title=RichText("Knots"), issue_title=RichText("Sea"), volume="12")
IN_ANOTHERS_BOOK = replace(CHAPTER, contributors=(Contributor("container-author", TARN),))
UNTITLED_REVIEW = replace(ARTICLE, type="review-book", contributors=(Contributor("reviewed-author", TARN),))
REVIEW = replace(UNTITLED_REVIEW, extra=(("reviewed-title", "Tides"),))


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize(
    ("date", "shown"),
    [
        (Date(1723, is_approximate=True), "ca. 1723"),
        (Date(1988, is_open_ended=True), "1988–"),
        (Date(-344, 5), "344 BCE"),
        (Date(-384, end=Date(-322)), "384–322 BCE"),
    ],
)
@pytest.mark.parametrize("entry", [BOOK, ARTICLE], ids=["book", "article"])
def test_dates(style, date, shown, entry):
    assert shown in STYLES[style].reference(replace(entry, issued=date)).plain


@pytest.mark.parametrize(
    ("style", "entry", "shown"),
    [
        ("apa", REPRINT, "(2004). Rope. Fen. (Original work published 1867)"),
        ("chicago", REPRINT, "Ada. (1867) 2004. Rope."),
        ("mla", REPRINT, "Rope. 1867. Fen, 2004."),
        ("apa", IN_SPECIAL_ISSUE, "Rope. Knots, 12."),
        ("chicago", IN_SPECIAL_ISSUE, "“Rope.” In “Sea.” Special issue, Knots 12."),
        ("mla", IN_SPECIAL_ISSUE, "“Rope.” Sea, special issue of Knots, vol. 12"),
        ("apa", SPECIAL_ISSUE, "Sea [Special issue]. Knots, 12."),
        ("chicago", SPECIAL_ISSUE, "“Sea.” Special issue, Knots 12."),
        ("mla", SPECIAL_ISSUE, "Sea. Special issue of Knots, vol. 12"),
        ("ieee", SPECIAL_ISSUE, "“Sea,” Knots, vol. 12"),
        ("vancouver", SPECIAL_ISSUE, "Sea. Knots. 2004;12"),
        ("apa", IN_ANOTHERS_BOOK, "In I. Tarn, Knots."),
        ("chicago", IN_ANOTHERS_BOOK, "In Knots, by Ivo Tarn."),
        ("mla", IN_ANOTHERS_BOOK, "Knots, by Ivo Tarn, Fen"),
        ("ieee", IN_ANOTHERS_BOOK, "in Knots, by I. Tarn, Fen"),
        ("vancouver", IN_ANOTHERS_BOOK, "In: Tarn I. Knots."),
        ("apa", REVIEW, "Rope [Review of the book Tides, by I. Tarn]. Knots"),
        ("chicago", REVIEW, "“Rope.” Review of Tides, by Ivo Tarn. Knots"),
        ("mla", REVIEW, "“Rope.” Review of Tides, by Ivo Tarn. Knots"),
        ("ieee", REVIEW, "“Rope,” Review of Tides, by I. Tarn, Knots"),
        ("vancouver", REVIEW, "2004;12. Review of: Tarn I. Tides."),
        ("apa", UNTITLED_REVIEW, "(2004). [Review of the book Rope, by I. Tarn]. Knots"),
        ("chicago", UNTITLED_REVIEW, "2004. Review of Rope, by Ivo Tarn. Knots"),
        ("vancouver", UNTITLED_REVIEW, "Quill A. [Review of: Tarn I. Rope]. Knots"),
        ("apa", replace(ARTICLE, type="review"), "(2004). Rope. Knots"),
        ("apa", replace(UNTITLED_REVIEW, title=RichText("Review of Rope")), "(2004). Review of Rope. Knots"),
    ],
)
def test_references(style, entry, shown):
    assert shown in STYLES[style].reference(entry).plain


@pytest.mark.parametrize(("style", "cited"), [("apa", "Quill, 1867/2004"), ("chicago", "Quill [1867] 2004")])
def test_a_reprint_is_cited_by_both_years(style, cited):
    assert STYLES[style].in_text(REPRINT) == cited


@pytest.mark.parametrize("number", ["", "7"])
@pytest.mark.parametrize("kind", ["book", "chapter", "paper-conference", "article-journal", "dataset"])
def test_ieee_gives_the_volume_of_a_series_once(kind, number):
    entry = replace(CHAPTER, type=kind, collection_title="Studies", collection_number=number, volume="4")
    assert STYLES["ieee"].reference(entry).plain.count("vol. 4") == 1
