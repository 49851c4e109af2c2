"""PubMed's XML."""

import pytest

from coinsgen.formats.values.markup import write_markup
from tests.support.reading import one, read

DOCTYPE = '<?xml version="1.0" ?>\n<!DOCTYPE PubmedArticleSet PUBLIC "-//NLM//DTD PubMedArticle//EN" "pubmed.dtd">\n'
ARTICLE = """<PubmedArticle><MedlineCitation><PMID Version="1">1234567</PMID><Article>
<Journal><ISSN IssnType="Print">1234-5679</ISSN><JournalIssue><Volume>4</Volume>
<PubDate><Year>2020</Year><Month>05</Month></PubDate></JournalIssue><Title>Journal of brine</Title></Journal>
<ArticleTitle>CO<sub>2</sub> and <i>Vibrio ficta</i>.</ArticleTitle>
<Pagination><StartPage>10</StartPage><EndPage>19</EndPage></Pagination>
<Abstract><AbstractText Label="AIM">Salt &lt; 3.</AbstractText>
<AbstractText Label="RESULTS">Wet.</AbstractText></Abstract>
<AuthorList><Author><LastName>Quill</LastName><ForeName>Mara J</ForeName><AffiliationInfo>
<Affiliation>secret@example.org</Affiliation></AffiliationInfo></Author>
<Author ValidYN="N"><LastName>Qill</LastName></Author><Author><CollectiveName>Moss and Fern</CollectiveName></Author>
</AuthorList></Article></MedlineCitation><PubmedData><ArticleIdList><ArticleId IdType="doi">10.5555/a</ArticleId>
</ArticleIdList><ReferenceList><Reference><Citation>secret</Citation><ArticleIdList>
<ArticleId IdType="doi">10.5555/secret</ArticleId></ArticleIdList></Reference></ReferenceList></PubmedData>
</PubmedArticle>
"""
CHAPTER = """<PubmedBookArticle><BookDocument><PMID>7654321</PMID><Book>
<Publisher><PublisherName>Fen Press</PublisherName>
</Publisher><BookTitle>Moss</BookTitle><PubDate><Year>2019</Year></PubDate><AuthorList Type="editors"><Author>
<LastName>Tarn</LastName><ForeName>Ivo</ForeName></Author></AuthorList></Book><ArticleTitle>Ferns</ArticleTitle>
</BookDocument></PubmedBookArticle>
"""


def xml(*records):
    return f"{DOCTYPE}<PubmedArticleSet>\n{''.join(records)}</PubmedArticleSet>"


@pytest.mark.parametrize(
    ("record", "attribute", "expected"),
    [
        (ARTICLE, "container_title", "Journal of brine"),
        (ARTICLE, "issued", "2020-05"),
        (ARTICLE, "pages", "10-19"),
        (ARTICLE, "doi", "10.5555/a"),
        (ARTICLE, "pmid", "1234567"),
        (ARTICLE, "abstract", "Aim: Salt < 3.\n\nResults: Wet."),
        (CHAPTER, "type", "chapter"),
        (CHAPTER, "container_title", "Moss"),
        (CHAPTER, "publisher", "Fen Press"),
        (CHAPTER.replace("<ArticleTitle>Ferns</ArticleTitle>", ""), "type", "book"),
    ],
    ids=lambda value: value[:16],
)
def test_a_field_is_read(record, attribute, expected):
    assert str(getattr(one(xml(record)), attribute)) == expected


def test_a_title_keeps_its_markup_and_loses_its_full_stop():
    assert write_markup(one(xml(ARTICLE)).title) == "CO<sub>2</sub> and <i>Vibrio ficta</i>"


def test_mathml_becomes_maths():
    formula = '<mml:math xmlns:mml="http://www.w3.org/1998/Math/MathML"><mml:mi>x</mml:mi></mml:math> rays'
    assert one(xml(CHAPTER.replace("Ferns", formula))).title.plain == "x rays"


def test_a_title_without_a_translation_is_the_original():
    titles = "[Not Available].</ArticleTitle><VernacularTitle>Farne.</VernacularTitle>"
    assert one(xml(CHAPTER.replace("Ferns</ArticleTitle>", titles))).title.plain == "Farne"


def test_a_group_is_an_author_and_a_withdrawn_name_is_not():
    assert [name.inverted for name in one(xml(ARTICLE)).authors] == ["Quill, Mara J", "Moss and Fern"]


def test_a_books_editors_are_not_its_chapters_authors():
    entry = one(xml(CHAPTER))
    assert (len(entry.authors), len(entry.editors)) == (0, 1)


@pytest.mark.parametrize("date", ["2019 Nov-Dec", "2019 Dec-2020 Jan", "2019 Spring", "Winter 2019"])
def test_a_date_in_words_gives_its_year(date):
    assert one(xml(CHAPTER.replace("<Year>2019</Year>", f"<MedlineDate>{date}</MedlineDate>"))).issued.year == 2019


def test_each_entry_has_its_line():
    entries, diagnostics = read(xml(ARTICLE, CHAPTER))
    assert [entry.origin.line for entry in entries] == [4, 4 + ARTICLE.count("\n")]
    assert diagnostics == []


def test_addresses_and_cited_works_are_dropped():
    assert "secret" not in repr(one(xml(ARTICLE)))
