"""Pages that are annotated without a bibliography."""

import pytest

import coinsgen
from coinsgen.openurl.to_entry import to_entry

ARTICLE = "Osk, P. (2018). The strength of wet rope in winter. <i>Annals of Rope Science</i>, 14(2), 173-188."


def works(result):
    return [to_entry(context) for context in result.contexts]


def brief(entry):
    names = "; ".join(name.inverted for name in entry.authors)
    return "|".join((names, entry.title.plain, entry.container_title.plain, entry.volume, str(entry.issued.year)))


def bulleted(*items, heading="References"):
    return f"<meta charset=utf-8><h2>{heading}</h2><ul>{''.join(f'<li>{item}</li>' for item in items)}</ul>"


@pytest.mark.parametrize(
    ("reference", "expected"),
    [
        (
            "Osk, Pell, Odile Lévane, and Jon Reed. 2017. “Knots That Hold in Ice.” <i>Rope Review</i> 8 (3): 21–34.",
            "Osk, Pell; Lévane, Odile; Reed, Jon|Knots That Hold in Ice|Rope Review|8|2017",
        ),
        (
            "P. Osk, J.R. Reed, Phys. Rev. E <b>61</b>, 2201 (2000).",
            "Osk, P.; Reed, J.R.||Phys. Rev. E|61|2000",
        ),
        (
            "Оск П.В., Рид И.А. Оценка прочности мокрого каната // Вестник морской техники. – 2021. – Т. 12. – С. 5-9.",
            "Оск, П.В.; Рид, И.А.|Оценка прочности мокрого каната|Вестник морской техники|12|2021",
        ),
        (
            "田中一郎「漁網の強度に関する研究」『水産工学』12, 21-30, (1995)．",
            "田中一郎|漁網の強度に関する研究|水産工学|12|1995",
        ),
    ],
    ids=["chicago", "physics", "gost", "japanese"],
)
def test_articles_in_many_styles(annotate, reference, expected):
    assert list(map(brief, works(annotate(bulleted(reference))))) == [expected]


@pytest.mark.parametrize(
    ("reference", "title", "publisher"),
    [
        (
            "Osk, Pell. <em>A Short History of Rope</em>. U of Chicago P, 2004.",
            "A Short History of Rope",
            "U of Chicago P",
        ),
        ("Osk, P., &amp; Reed, J. (2019). <em>Harbour Work</em>. Polity Press.", "Harbour Work", "Polity Press"),
        (
            "Reed, Jon. <em>Nets and Men</em>. New York University Press, 1988, p. 41.",
            "Nets and Men",
            "New York University Press",
        ),
        ("Odile Lévane, <i>Les Cordiers du roi</i>, Paris, Gallimard, 2001.", "Les Cordiers du roi", "Gallimard"),
    ],
)
def test_a_book_has_its_publisher(annotate, reference, title, publisher):
    (book,) = works(annotate(bulleted(reference, heading="Works Cited")))
    assert (book.type, book.title.plain, book.publisher) == ("book", title, publisher)


def test_german_chapters_under_their_own_headings(annotate):
    chapter = "<h4>{}</h4><p>In: <i>{}</i><br>Hg. von Pell Osk und Jon Reed<br>Bielefeld: transcript {}, S. 41-63.</p>"
    page = "<meta charset=utf-8><h2>Aufsätze</h2>" + "".join(
        chapter.format(*values)
        for values in [
            ("Das Seil als Metapher der Ordnung", "Dinge der Seefahrt", 2011),
            ("Über das Knüpfen von Netzen", "Handwerk und Wissen", 2014),
        ]
    )
    assert list(map(brief, works(annotate(page)))) == [
        "|Das Seil als Metapher der Ordnung|Dinge der Seefahrt||2011",
        "|Über das Knüpfen von Netzen|Handwerk und Wissen||2014",
    ]


def test_a_library_guide_s_cards(annotate):
    card = (
        "<div><a href=x><span>{}</span> by <span>{}</span></a><div>Call Number: VM 533</div>"
        "<div>ISBN: {}</div><div>Publication Date: {}-03-01</div></div>"
    )
    first = card.format("Rope at Sea", "Pell Osk", "9780306406157", 2012)
    second = card.format("A World of Knots", "Odile Lévane", "9781861972712", 2016)
    books = works(annotate(bulleted(first, second, heading="Good places to start")))
    assert list(map(brief, books)) == ["Osk, Pell|Rope at Sea|||2012", "Lévane, Odile|A World of Knots|||2016"]
    assert [(book.type, *book.isbns) for book in books] == [("book", "9780306406157"), ("book", "9781861972712")]


def test_a_card_is_read_from_its_labels_in_any_order(annotate):
    card = "<div>Year: 2018<br>Journal: Rope<br>Title: Wet Knots<br>Authors: Pell Osk, Jon Reed<br>Volume: 14</div>"
    assert list(map(brief, works(annotate(f"<h2>Publications</h2>{card}")))) == [
        "Osk, Pell; Reed, Jon|Wet Knots|Rope|14|2018"
    ]


def test_each_reference_in_a_footnote_gets_its_own_span(annotate):
    page = (
        "<h2>Notes</h2><ol><li>See Pell Osk, <i>A Short History of Rope</i> (Leeds: Elm Press, 2004), 17; "
        "Jon Reed, “Knots That Hold in Ice,” <i>Rope Review</i> 8, no. 3 (2017): 21–34.</li></ol>"
    )
    result = annotate(page)
    assert result.titles == ["A Short History of Rope", "Knots That Hold in Ice"]
    assert result.content.index(b"Z3988") < result.content.index(b"Jon Reed")


def test_a_span_stays_out_of_the_next_note(annotate):
    book = "[{}] Osk, Pell. <em>{}</em>. Oxford University Press, 2004, p. 17.<br>"
    page = f"<h2>Endnotes</h2><div>{book.format(1, 'Rope at Sea')}[2] Ibid.<br>{book.format(3, 'Nets')}[4] Ibid.</div>"
    notes = annotate(page).content.split(b"<br>")
    assert [b"Z3988" in note for note in notes] == [True, False, True, False]


def test_a_menu_or_heading_does_not_silence_the_references_after_it(annotate):
    page = f"<table><tr><td><p><a href=t.htm>Teaching</a><td><p>[1] {ARTICLE}</table>"
    assert annotate(page).titles == ["The strength of wet rope in winter"]


@pytest.mark.parametrize(
    "other",
    [
        "<h4>Seile in der Dichtung</h4><p>Vortrag zur Tagung <i>Maritime Dinge</i>, Universität Kiel, 4.10.2008</p>",
        "<ul><li>P. Osk. “How ropes fail.” Physics Seminar, University of Leeds, March 9, 2019.</ul>",
        "<ul><li>MATH 210. Knot Theory for Engineers (Prof. Jon Reed, spring 2011)</ul>",
        "<ul><li>Required: (Osk and Reed 2013), (Lévane 2009), (Venn 2011).</ul>",
    ],
    ids=["dotted date", "talk", "course", "in-text citations"],
)
def test_what_is_no_publication_gets_no_span_beside_one_that_is(annotate, other):
    page = f"<meta charset=utf-8><h3>Activities</h3>{other}{bulleted(ARTICLE, heading='Publications')}"
    assert annotate(page).titles == ["The strength of wet rope in winter"]


def test_the_api_gives_the_same_page(annotate):
    page = bulleted(ARTICLE)
    assert coinsgen.annotate_html(page).encode() == annotate(page).content != page.encode()
