"""Rows that are not works, and cells that a spreadsheet has damaged."""

import pytest

from tests.support.reading import codes, one, read

WORK = 'Rope,"Quill, Mara",2020\n'
HEADER = "Title,Authors,Year\n"


def titles(entries):
    return [entry.title.plain for entry in entries]


@pytest.mark.parametrize(
    "row",
    [
        *("2020,,", ",,2020", "Publications 2019-2020", "Book chapters,,", ",Journal articles,", "Buchbeiträge"),
        *("2. Peer-reviewed articles (14)", "Books,Books,Books", "Books,,3", "In press", "Marsh project:"),
        *("Total,,12", "Total: 12 publications", ",Grand total,12", "Summe,,3", "Total 2020,,4"),
    ],
)
def test_a_heading_or_total_is_not_a_work(row):
    entries, diagnostics = read(f"{HEADER}{WORK}{row}\n{WORK}", "csv")
    assert titles(entries) == ["Rope", "Rope"]
    assert codes(diagnostics) == ["heading-row"]


@pytest.mark.parametrize(
    "row", ['1984,"Venn, O.",', "Books,,1998", "Total synthesis,,2020", "Papers on the salt of old seas"]
)
def test_a_work_that_resembles_a_heading(row):
    entries, diagnostics = read(f"{HEADER}{WORK}{row}\n", "csv")
    assert len(entries) == 2
    assert diagnostics == []


def test_a_list_of_titles_is_a_list_of_works():
    entries, diagnostics = read("Title\nRope\n1984\nSalt marshes\n", "csv")
    assert titles(entries) == ["Rope", "1984", "Salt marshes"]
    assert diagnostics == []


def test_a_short_title_alone_among_full_rows_is_kept_with_a_warning():
    entries, diagnostics = read(f"{HEADER}Marsh project\n{WORK * 3}", "csv")
    assert len(entries) == 4
    assert codes(diagnostics) == ["possible-heading"]


@pytest.mark.parametrize(
    ("rows", "year", "entry_type"),
    [
        ("2019|W", 2019, "document"),
        ("2019|Book chapters|W", 2019, "chapter"),
        ("2019|Books|W|Conference papers|W", 2019, "paper-conference"),
        ("2019|Books|W|2018|W", 2018, "document"),
        ("Books|2019|W|2018|W", 2018, "book"),
        ("2019|W|Books|W", None, "book"),
        ("Books|W|Other publications|W", None, "document"),
        ("Books and chapters|W", None, "document"),
        ("Book reviews|W", None, "document"),
        ("Before 2010|W", None, "document"),
        ("2019/20|W", None, "document"),
        ("2019|W,2017", 2017, "document"),
    ],
)
def test_what_a_work_takes_from_its_headings(rows, year, entry_type):
    entries, _ = read(HEADER + rows.replace("W", 'Rope,"Quill, M."').replace("|", "\n"), "csv")
    assert (entries[-1].issued.year or None) == year
    assert entries[-1].type == entry_type


def test_tables_under_each_other_have_their_own_columns():
    (article, book), _ = read("Articles\nTitle,Journal\nRope,Knots\nBooks\nYear,Title,Publisher\n2020,Salt,Fen", "csv")
    assert article.container_title.plain == "Knots"
    assert book.title.plain == "Salt"
    assert book.type == "book"


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (f'{HEADER}{WORK},"Venn, O.",2019', "broken-entry"),
        ("No.,Title\n1,Rope\n2,", "empty-entry"),
        (WORK + HEADER + WORK, "unread-row"),
        ("Title,Year\nRope,2020,ask Otto", "surplus-cells"),
    ],
)
def test_what_is_not_read_is_reported(text, code):
    entries, diagnostics = read(text, "csv")
    assert titles(entries) == ["Rope"]
    assert codes(diagnostics) == [code]


@pytest.mark.parametrize(
    "text",
    [
        "Title,Year,DOI\nRope, knots,2020,",
        "Title,Year\nRope,1914,2020",
        "Title,URL\nRope,https://example.org/a,b",
        "Title,Year,Funding Text 1,EID\nRope, knots,2020,Grant,2-s2.0-1",
    ],
)
def test_cells_that_may_have_slipped_are_never_placed(text):
    entries, diagnostics = read(text, "csv")
    assert entries == []
    assert codes(diagnostics) == ["broken-entry"]


def test_scopus_has_more_funding_cells_than_headings():
    (entry,), diagnostics = read("Title,Year,Funding Text 1,Publisher,EID\nRope,2020,Grant A,Grant B,Fen,2-s2.0-1")
    assert entry.publisher == "Fen"
    assert diagnostics == []


def test_a_line_separator_stays_in_its_cell():
    assert one("Title,Year\nRope\u2028knots,2020", "csv").issued.year == 2020


@pytest.mark.parametrize(
    ("field", "cell", "value"),
    [
        *(
            ("pages", cell, "10-12")
            for cell in ("10-Dec", "12-Oct", "Oct-12", "10. Dez", "Okt 12", "10-déc.", "10-gru")
        ),
        *(("pages", cell, "10-12") for cell in ("10.дек", "10月12日", "2024-10-12", "10/12/2024", "10.12.2024")),
        ("pages", "Jan-45", "1-45"),
        ("pages", "1945-03-01", "3-45"),
        ("pages", "2019-01-01", "1-19"),
        ("pages", "2019-10-01", ""),
        ("issue", "01-Feb", "1-2"),
        ("issue", "2024-02-01", "1-2"),
        ("issue", "45355", "3-4"),
        ("volume", "04. Mrz", "3-4"),
    ],
)
def test_a_range_that_became_a_date(field, cell, value):
    (entry,), diagnostics = read(f"title,journal,{field}\nRope,Knots,{cell}", "csv")
    assert getattr(entry, field) == value
    assert codes(diagnostics) == ["damaged-cell"]


@pytest.mark.parametrize(
    ("field", "cell"),
    [("pages", "45355"), ("pages", "12-xii"), ("issue", "Jan-Feb"), ("issue", "12 May"), ("issue", "2020-05-13")],
)
def test_a_value_that_only_resembles_damage(field, cell):
    (entry,), diagnostics = read(f"title,journal,{field}\nRope,Knots,{cell}", "csv")
    assert getattr(entry, field) == cell
    assert diagnostics == []


@pytest.mark.parametrize("cell", ["9.78E+12", "9,78031E+12"])
def test_a_rounded_isbn_is_reported(cell):
    (entry,), (warning,) = read(f"Title;ISBN\nRope;{cell}", "csv")
    assert entry.isbns == ()
    assert "digits are lost" in warning.message


def test_an_isbn_with_an_exponent_and_all_its_digits():
    assert one("Title,ISBN\nRope,9.780306406157E+12", "csv").isbns == ("9780306406157",)


def test_an_article_number_does_not_hide_the_publication_type():
    assert one("Title,EID,Publication Type\nRope,e12,Book", "csv").type == "book"


@pytest.mark.parametrize("cell", ["1,204", "1.204", "1 204", "1204.0", "1,204.00", "1.2040E+03"])
def test_a_volume_that_is_formatted_as_an_amount(cell):
    assert one(f"Title;Volume\nRope;{cell}", "csv").volume == "1204"
