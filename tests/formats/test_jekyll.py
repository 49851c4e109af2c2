import pytest

import coinsgen
from coinsgen.model import Date, Link
from tests.support.reading import one, read


def work(fields):
    return one(f"- {{authors: Mara Quill, {fields}}}", "yaml")


def test_a_page_that_is_an_address_and_the_notes_beside_it():
    entry = work("title: Rope, page: 'https://a.example', notes: Oral")
    assert (entry.pages, entry.links, entry.note.plain) == ("", (Link("website", "https://a.example"),), "Oral")
    assert not work("title: Rope, page: 10-19, notes: ask Ivo").note


def test_notes_that_the_user_calls_private_stay_so(cli):
    files = {"site.yaml": "private_fields: [notes]", "a.yml": "- {title: Rope, conference_short: K, notes: ask Ivo}"}
    shown = cli("convert", "a.yml", "--to", "yaml", "--public", files=files).stdout
    assert ("Rope" in shown, "Ivo" in shown) == (True, False)


def test_a_venue_with_parts():
    entry = work("title: Rope, venue: {name: Knot Workshop, short: KW, year: 2019, room: B}")
    assert (entry.container_title.plain, entry.abbr, entry.issued) == ("Knot Workshop", "KW", Date(2019))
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
    assert (entry.title.html(), entry.url, entry.container_title.html()) == (html, url, "Knots")


@pytest.mark.parametrize(
    ("display", "parts"),
    [
        ("Rope Physics 14, 1183 (2018)", ("Rope Physics", "14", "", "1183")),
        ("Rope Rev. B <b>9</b>(2), 10–19, 2018", ("Rope Rev. B", "9", "2", "10-19")),
        ("J. Rope 7 (2018) e12", ("J. Rope", "7", "", "e12")),
        ("Knot Seminar 12, 2018", ("Knot Seminar 12, 2018", "", "", "")),
        ("KNOT 2018, 1-9 (2018)", ("KNOT 2018, 1-9 (2018)", "", "", "")),
    ],
)
def test_a_journal_with_its_numbers(display, parts):
    entry = work(f"title: Rope, link: {{url: 'https://a.example', display: '{display}'}}")
    assert (entry.container_title.plain, entry.volume, entry.issue, entry.pages, entry.issued.year) == (*parts, 2018)


def test_manubot_ids():
    text = "- {id: 'doi:10.5555/a', title: Rope, publisher: Knots}\n- id: pubmed:77\n- id: arxiv:1901.00001"
    (first, second, third), _ = read(text, "yaml")
    assert (first.key, first.doi, first.container_title.plain) == ("doi:10.5555/a", "10.5555/a", "Knots")
    assert (second.pmid, third.arxiv) == ("77", "1901.00001")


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
