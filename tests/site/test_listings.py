from pathlib import Path

import pytest

BIB = r"""
@misc{note, title={Note}, author={L\'{e}vane, Odile}, year=2017, keywords={Sea, C++}, grant={Elm 7}}
@article{paper, title={Paper}, author={Quill, M. and Tarn, Ivo}, journal={J. Sea}, year=2017,
  keywords={sea}, selected={true}}
@article{older, title={Older}, author={Quill-Tarn, Mara}, journal={J. Rope}, year=2016, keywords={C\#}}
@book{ropes, title={Ropes}, editor={Venn, Ada}, year=2001}
@book{other, title={Äther}, author={Quill, Martin}, year=2000}
"""
PEOPLE = "people: [{name: 'Quill, Mara', aliases: ['Quill-Tarn, M.']}]\n"


def titles(page):
    return " ".join(cite.text for cite in page.select(".work cite"))


def headings(page):
    return [heading.text for heading in page.select(".group h2")]


@pytest.mark.parametrize(
    ("group", "expected"),
    [
        ("year", ["2017", "2016", "2001", "2000"]),
        ("type", ["Journal articles", "Books", "Other works"]),
        ("tag", ["C#", "C++", "Sea", "Other"]),
        ("author", ["Lévane, Odile", "Quill, M.", "Quill, Martin", "Quill-Tarn, Mara", "Venn, Ada (ed.)"]),
        ("none", []),
    ],
)
def test_groups(build, group, expected):
    page = build(BIB, f"group: {group}")()
    assert headings(page) == expected
    ids = [element["id"] for element in page.select("[id]")]
    assert len(ids) == len(set(ids))


@pytest.mark.parametrize(
    ("settings", "order", "numbers"),
    [
        ("sort: [year, type]\nnumbering: continuous", "Paper Note Older Ropes Äther", "12345"),
        (
            "sort: [year, type]\ngroup: none\ntype_order: [misc]\nnumbering: reverse",
            "Note Paper Older Ropes Äther",
            "54321",
        ),
        ("sort: date asc\nnumbering: group", "Äther Ropes Older Note Paper", "11112"),
        ("sort: title\ngroup: none", "Äther Note Older Paper Ropes", ""),
    ],
)
def test_order_and_numbering(build, settings, order, numbers):
    page = build(BIB, settings)()
    assert titles(page) == order
    assert "".join(item["value"] for item in page.select("ol > .work")) == numbers


@pytest.mark.parametrize(
    ("wanted", "expected"),
    [
        ("{author: Mara Quill}", "Paper Older"),
        ("{author: levane}", "Note"),
        ("{years: 2001-2016}", "Older Ropes"),
        ("{years: [2017-, 2000], type: [article, book]}", "Paper Äther"),
        ("{tag: SEA, selected: no}", "Note"),
        ("{fields: {journal: rope}}", "Older"),
        ("{fields: {grant: elm}}", "Note"),
        ("{tag: none}", ""),
    ],
)
def test_filters(build, wanted, expected):
    pages = build(BIB, f"{PEOPLE}lists: [{{name: mine, title: My list, filter: {wanted}}}]")
    assert titles(pages("lists/mine.html")) == titles(pages("fragments/lists/mine.html")) == expected
    assert pages().select_one("nav a[href='lists/mine.html']").text == "My list"


def test_pages_for_people_years_tags_and_types(build):
    pages = build(BIB, PEOPLE)
    assert titles(pages("people/mara-quill.html")) == "Paper Older"
    assert titles(pages("years/2017.html")) == "Paper Note"
    assert titles(pages("tags/sea.html")) == "Note Paper"
    assert titles(pages("types/book.html")) == "Ropes Äther"
    assert len(list(Path("output/tags").glob("c-*.html"))) == 2


def test_initials_that_fit_two_members_credit_neither(build):
    page = build(BIB, "people: ['Quill, Mara', 'Quill, Martin']")()
    assert [member.text for member in page.select(".member")] == ["Martin Quill"]


def test_paging_keeps_groups_and_numbers_going(build):
    pages = build(BIB, "page_size: 1\nnumbering: continuous")
    second = pages(pages().select_one("a[rel=next]")["href"])
    assert titles(second) == "Paper"
    assert headings(second) == ["2017"]
    assert second.select_one(".work")["value"] == "2"
    assert titles(build(BIB, "page_size: 1", "--single-page")()) == "Note Paper Older Ropes Äther"
    assert {path.name for path in Path("output").iterdir()} == {
        "index.html",
        "index.rdf",
        "find",
        "static",
        ".coinsgen-manifest.json",
    }


def test_keys_neither_collide_nor_move(build):
    keys = ["a", "A", "a:b", "a/b", "a-b", "../../x", "con", "漢", "x" * 300]
    bibtex = "".join(f"@misc{{{key}, title={{T{number}}}}}\n" for number, key in enumerate(keys))
    pages = build(bibtex)
    paths = [link["href"] for link in pages().select(".work-title a")]
    assert [pages(path).h1.text for path in paths] == [f"T{number}" for number in range(len(keys))]
    assert len({path.lower() for path in paths}) == len(keys)
    assert build("@misc{A, title={T}}")().select_one(".work-title a")["href"] == paths[1]
