import pytest

from coinsgen.services.http import ServiceError
from tests.support.services import fetch_entry, fetch_records

REPLY = """<?xml version="1.0"?>
<PubmedArticleSet>
  <PubmedArticle>
    <MedlineCitation>
      <PMID Version="1">7</PMID>
      <Article>
        <Journal>
          <ISSN IssnType="Electronic">2345-6787</ISSN>
          <JournalIssue>
            <Volume>4</Volume><Issue>2</Issue>
            <PubDate><Year>2020</Year><Month>05</Month><Day>17</Day></PubDate>
          </JournalIssue>
          <Title>Journal of Brine</Title><ISOAbbreviation>J Brine</ISOAbbreviation>
        </Journal>
        <ArticleTitle>Growth of <i>Vibrio ficta</i> in brine.</ArticleTitle>
        <Pagination><MedlinePgn>10-19</MedlinePgn></Pagination>
        <Abstract>
          <AbstractText Label="METHODS">We waded.</AbstractText>
          <AbstractText Label="RESULTS">It grows.</AbstractText>
        </Abstract>
        <AuthorList>
          <Author><LastName>Quill</LastName><ForeName>Mara</ForeName></Author>
          <Author><CollectiveName>Moss and Fern Survey Group</CollectiveName></Author>
        </AuthorList>
      </Article>
      <MedlineJournalInfo><ISSNLinking>1234-5679</ISSNLinking></MedlineJournalInfo>
    </MedlineCitation>
    <PubmedData>
      <ArticleIdList>
        <ArticleId IdType="doi">10.5555/brine.1</ArticleId><ArticleId IdType="pmc">PMC70</ArticleId>
      </ArticleIdList>
    </PubmedData>
  </PubmedArticle>
  <PubmedBookArticle>
    <BookDocument>
      <PMID Version="1">8</PMID>
      <Book>
        <Publisher><PublisherName>Saltmarsh Press</PublisherName></Publisher>
        <BookTitle>The Book of Ropes</BookTitle><PubDate><Year>2018</Year></PubDate>
      </Book>
      <ArticleTitle>Knots in the U.S.</ArticleTitle>
    </BookDocument>
  </PubmedBookArticle>
  <PubmedBookArticle>
    <BookDocument><PMID Version="1">9</PMID><Book><BookTitle>The Book of Ropes</BookTitle></Book></BookDocument>
  </PubmedBookArticle>
</PubmedArticleSet>"""


@pytest.fixture
def pubmed(services, stage):
    stage.on("/pubmed/efetch.fcgi", REPLY)
    return services.clients["pubmed"]


def test_an_article(pubmed):
    entry = fetch_entry(pubmed, "7")
    assert entry.type == "article-journal"
    assert entry.title.html() == "Growth of <i>Vibrio ficta</i> in brine"
    assert [name.inverted for name in entry.authors] == ["Quill, Mara", "Moss and Fern Survey Group"]
    assert entry.container_title.plain == "Journal of Brine"
    assert entry.container_title_short == "J Brine"
    assert entry.issued.iso == "2020-05-17"
    assert entry.volume == "4"
    assert entry.issue == "2"
    assert entry.pages == "10-19"
    assert entry.issns == ("1234-5679",)
    assert entry.eissn == "2345-6787"
    assert entry.doi == "10.5555/brine.1"
    assert entry.pmcid == "PMC70"
    assert entry.abstract.plain == "Methods: We waded.\n\nResults: It grows."


def test_a_chapter(pubmed):
    entry = fetch_entry(pubmed, "8")
    assert entry.type == "chapter"
    assert entry.title.plain == "Knots in the U.S."
    assert entry.container_title.plain == "The Book of Ropes"
    assert entry.publisher == "Saltmarsh Press"
    assert entry.issued.iso == "2018"


def test_a_book(pubmed):
    entry = fetch_entry(pubmed, "9")
    assert entry.type == "book"
    assert entry.title.plain == "The Book of Ropes"
    assert not entry.container_title


def test_the_key_is_posted_and_hidden_in_errors(pubmed, stage, monkeypatch):
    monkeypatch.setenv("NCBI_API_KEY", "secret-key")
    stage.on("/pubmed/efetch.fcgi", "<eFetchResult><ERROR>secret-key has expired</ERROR></eFetchResult>")
    with pytest.raises(ServiceError, match="reports an error: … has expired"):
        fetch_records(pubmed, "7", "8")
    (request,) = stage.requests
    assert request.method == "POST"
    assert request.query["id"] == ["7,8"]
    assert request.query["api_key"] == ["secret-key"]
