import pytest

import coinsgen
from coinsgen.model import Date, Link
from tests.support.one_work import JOURNAL, SAVED_AS, TITLE, assert_is_the_work, save
from tests.support.reading import one, read

JEKYLL = f"""2020:
  - name: {TITLE}
    authors: "<b>Odile Lévane</b>, Ivo van Tarn"
    venue: {JOURNAL}
    date: 13.5.2020
    volume: 4
    number: 2
    page: pp. 10 – 19
    link: https://doi.org/10.5555/tides
    award: null
"""


def work(fields):
    return one(f"- {{authors: Mara Quill, {fields}}}", "yaml")


@pytest.mark.parametrize(("encoding", "line_end"), SAVED_AS)
def test_the_same_work_however_it_is_saved(folder, encoding, line_end):
    save("jekyll.yml", JEKYLL, encoding, line_end)
    assert_is_the_work("jekyll.yml")


def test_a_page_that_is_a_url_and_the_notes_beside_it():
    entry = work("title: Rope, page: 'https://a.example', notes: Oral")
    assert entry.pages == ""
    assert entry.links == (Link("website", "https://a.example"),)
    assert entry.note.plain == "Oral"
    assert not work("title: Rope, page: 10-19, notes: ask Ivo").note


def test_notes_that_the_user_calls_private_stay_so(cli):
    files = {"site.yaml": "private_fields: [notes]", "a.yml": "- {title: Rope, conference_short: K, notes: ask Ivo}"}
    shown = cli("convert", "a.yml", "--to", "yaml", "--public", files=files).stdout
    assert "Rope" in shown
    assert "Ivo" not in shown


def test_a_venue_with_parts():
    entry = work("title: Rope, venue: {name: Knot Workshop, short: KW, year: 2019, room: B}")
    assert entry.container_title.plain == "Knot Workshop"
    assert entry.abbr == "KW"
    assert entry.issued == Date(2019)
    assert entry.get_extra("venue-room") == "B"


@pytest.mark.parametrize(
    ("typed", "html", "url"),
    [
        (
            "[**Rope** of *Agave ficta*](https://a.example/r_(1))",
            "<b>Rope</b> of <i>Agave ficta</i>",
            "https://a.example/r_(1)",
        ),
        ("**Rope**", "Rope", ""),
        *((text, text, "") for text in ("A* and B* search", "*-rings and C*-rings", "[18F](2S)-rope", "a_b_c")),
    ],
)
def test_markdown_in_a_title(typed, html, url):
    entry = work(f"title: '{typed}', venue: '*Knots*'")
    assert entry.title.html() == html
    assert entry.url == url
    assert entry.container_title.html() == "Knots"


@pytest.mark.parametrize(
    ("display", "journal", "volume", "issue", "pages"),
    [
        ("Rope Physics 14, 1183 (2018)", "Rope Physics", "14", "", "1183"),
        ("Rope Rev. B <b>9</b>(2), 10–19, 2018", "Rope Rev. B", "9", "2", "10-19"),
        ("J. Rope 7 (2018) e12", "J. Rope", "7", "", "e12"),
        ("Knot Seminar 12, 2018", "Knot Seminar 12, 2018", "", "", ""),
        ("KNOT 2018, 1-9 (2018)", "KNOT 2018, 1-9 (2018)", "", "", ""),
    ],
)
def test_a_journal_with_its_numbers(display, journal, volume, issue, pages):
    entry = work(f"title: Rope, link: {{url: 'https://a.example', display: '{display}'}}")
    assert entry.container_title.plain == journal
    assert entry.volume == volume
    assert entry.issue == issue
    assert entry.pages == pages
    assert entry.issued.year == 2018


def test_manubot_ids():
    text = "- {id: 'doi:10.5555/a', title: Rope, publisher: Knots}\n- id: pubmed:77\n- id: arxiv:1901.00001"
    (first, second, third), _ = read(text, "yaml")
    assert first.key == "doi:10.5555/a"
    assert first.doi == "10.5555/a"
    assert first.container_title.plain == "Knots"
    assert second.pmid == "77"
    assert third.arxiv == "1901.00001"


def test_a_citation_beside_a_title_is_reported_for_its_authors():
    text = """- {title: Rope at sea, citation: 'Quill, Mara. (2009). "Rope at sea." <i>Journal of Knots</i>. 1(1).'}"""
    _, (warning,) = read(text, "yaml")
    assert "authors were taken" in warning.message


@pytest.mark.parametrize(
    "authors", ["Ada M&uuml;ller, Odile&nbsp;L&#233;vane", "['M&uuml;ller, Ada', 'L&eacute;vane, Odile&nbsp;']"]
)
def test_entities_in_names_are_read(authors):
    (entry,) = coinsgen.read_text(f"- title: Tides\n  authors: {authors}", format="yaml")
    assert [name.inverted for name in entry.authors] == ["Müller, Ada", "Lévane, Odile"]
