"""Reading KBART files, and resolving works with them."""

from datetime import date

import pytest

from coinsgen.kbart.index import KbartIndex
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.dates import Date
from coinsgen.project.knowledge_base import KnowledgeBase
from coinsgen.services.resolvers import NoFullText

TABLE = """\
publication_title|print_identifier|online_identifier|date_first_issue_online|num_first_vol_online|\
date_last_issue_online|title_url|embargo_info|coverage_depth
Marées|1111-1119|2222-222X|1990-06-01|5|2000|https://sea.example/marées||fulltext
Marées|1111-1119||2010|||https://sea.example/new|P1Y|Full text
Summaries|3333-3335||1990|||https://sea.example/s||abstracts
Some|4444-4443||1990|||https://sea.example/some||selected articles
Book|0-306-40615-2|5555-5551||||https://sea.example/book||fulltext
No link|6666-6669||1990|||javascript:alert(1)||fulltext
""".replace("|", "\t")
TODAY = date(2020, 5, 17)


@pytest.fixture
def load(tmp_path):
    def load(content=TABLE, **options):
        path = tmp_path / "Seabase_Global_All_2020-05-01.txt"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        index, diagnostics = KbartIndex(), Diagnostics()
        index.add_file(path, diagnostics)
        return KnowledgeBase(index, **options), list(diagnostics)

    return load


def article(issn, year=0, **fields):
    return Entry(key="a", type="article-journal", issns=(issn,), issued=Date(year), **{"doi": "10.5555/a", **fields})


def answer(knowledge_base, entry):
    outcome = knowledge_base.resolve(entry, TODAY)
    if outcome is None:
        return "unknown"
    return "no" if isinstance(outcome, NoFullText) else "yes" if outcome.copies[0].is_certain else "perhaps"


@pytest.mark.parametrize(
    ("entry", "expected"),
    [
        (article("2222-222x", 1995), "yes"),
        (article("1111-1119", 1990), "perhaps"),
        (article("1111-1119", 1990, volume="5"), "yes"),
        (article("1111-1119", 1990, volume="4"), "no"),
        (article("1111-1119", 1960, volume="7"), "no"),
        (article("1111-1119", 2005), "no"),
        (article("1111-1119", 2019), "yes"),
        (article("1111-1119", 2020), "no"),
        (article("1111-1119"), "perhaps"),
        (article("3333-3335", 2000), "no"),
        (article("4444-4443", 2000), "perhaps"),
        (article("5555-5551", 2000), "no"),
        (article("6666-6669", 2000, doi=""), "unknown"),
        (article("", 2000), "unknown"),
        (Entry(key="a", type="periodical", issns=("1111-1119",)), "yes"),
        (Entry(key="a", type="chapter", isbns=("978-0-306-40615-7",)), "yes"),
        (Entry(key="a", type="book", isbns=("979-0-306-40615-6",)), "no"),
        (Entry(key="a", type="chapter", issns=("5555-5551",)), "unknown"),
    ],
)
def test_answers(load, entry, expected):
    assert answer(load(is_complete=True)[0], entry) == expected
    assert answer(load()[0], entry) == ("unknown" if expected == "no" else expected)


def test_links_go_through_the_proxy(load):
    knowledge_base, _ = load(proxy="ez.example.edu")
    (copy,) = knowledge_base.resolve(article("1111-1119", 2015), TODAY).copies
    assert (copy.provider, copy.coverage, copy.level) == ("Seabase", "2010\u20132019", "article")
    assert copy.url == "https://ez.example.edu/login?url=https://doi.org/10.5555/a"
    assert knowledge_base.resolve(article("1111-1119", 2015, doi="")).best_link.endswith("=https://sea.example/new")


@pytest.mark.parametrize(
    "content",
    [
        TABLE.encode("utf-8-sig"),
        TABLE.encode("utf-16"),
        TABLE.encode("utf-16-be"),
        TABLE.encode("cp1252"),
        TABLE.replace("\n", "\r\n"),
        TABLE.replace("\t", ","),
        TABLE.replace("\t", ";").replace("Marées", '"Marées; ""a""\nb"'),
        TABLE.replace("Marées", '"Marées', 1).replace("Summaries", 'Summaries"'),
        TABLE.replace("\nMarées", "\n\tMarées"),
        TABLE.replace("1990-06-01", "01.06.1990"),
        TABLE.replace("1990-06-01", "1 Jun 1990"),
        TABLE.replace("1990-06-01", "June 1, 1990"),
        TABLE.replace("1990-06-01", "33025"),
        TABLE.replace("2010", "2,010").replace("2000", "\uff12000"),
        "Our titles\n\n" + TABLE.replace("print_identifier", '"Print Identifier"') + "\t\t\n",
    ],
    ids=range(15),
)
def test_a_file_reads_the_same_however_it_was_saved(load, content):
    knowledge_base, problems = load(content)
    assert problems == []
    for entry in (article("1111-1119", year, doi="") for year in (1990, 1995, 2015)):
        assert knowledge_base.resolve(entry, TODAY) == load()[0].resolve(entry, TODAY)


def test_a_date_with_two_readings_is_perhaps_between_them(load):
    knowledge_base, _ = load(TABLE.replace("1990-06-01", "01/06/1990"), is_complete=True)
    entries = [Entry(key="a", type="article-journal", issns=("1111-1119",), issued=Date(1990, n)) for n in (3, 7)]
    assert [answer(knowledge_base, entry) for entry in entries] == ["perhaps", "yes"]


def test_bad_rows_are_counted_and_named(load):
    knowledge_base, problems = load(TABLE.replace("P1Y", "soon") + "Lost\t9.78E+12\n" * 7, is_complete=True)
    named = {problem.origin.line: problem.message for problem in problems}
    assert "soon" in named[3]
    assert "9.78E+12" in named[8]
    assert named[0].startswith('8 rows are bad: 1 kept as "perhaps" and 7 left out')
    assert answer(knowledge_base, article("1111-1119", 2015)) == "perhaps"


@pytest.mark.parametrize(
    "content", [b"", b"print_identifier,title_url\n,\n", b"PK\x03\x04\xff\x00", "a\tb\n".encode("utf-16")[:-1]]
)
def test_nothing_is_ruled_out_if_a_file_cannot_be_read(load, content):
    knowledge_base, problems = load(content, is_complete=True)
    assert [problem.code for problem in problems] == ["kbart-file"]
    assert answer(knowledge_base, article("1111-1119", 2005)) == "unknown"


def test_every_real_file_loads(corpus):
    counts = {}
    for path in (corpus / "kbart").iterdir():
        index = KbartIndex()
        index.add_file(path, Diagnostics())
        assert index.is_whole, path.name
        counts[path.name] = index.row_count
    assert counts["cambridge-journals-2015.txt"] == 468
    assert counts["cambridge-books-utf16.tsv"] == 369
    assert counts["elsevier-books-bom.txt"] == 262
    assert counts["annual-reviews.tsv"] == 71
